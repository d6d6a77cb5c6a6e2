"""`Codec`: a spec made ready to read and write."""

from collections.abc import Iterator, Mapping
from typing import Any, BinaryIO

from shoshiki.codec.faults import DATA_FAULTS, as_fault
from shoshiki.codec.program import Program
from shoshiki.codec.read import decoding
from shoshiki.codec.read.cursor import path_of
from shoshiki.codec.read.scanning import warn_of
from shoshiki.codec.records import Record
from shoshiki.errors import ShoshikiError, SpecError
from shoshiki.spec.expressions import Expr
from shoshiki.spec.model import Spec
from shoshiki.trace import Trace


class Codec:
    """Reads and writes the format that a spec describes."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.program = Program(spec)

    @property
    def source(self) -> str:
        """The generated Python."""
        return self.program.source()

    def decode(self, data: bytes | bytearray | memoryview, source: str | None = None) -> Record:
        """Read a whole file. `source` names it in messages.

        A DecodeError's `partial` is the record as far as it was read.
        """
        self._require_no_params()
        record, run = decoding.decode(self.program, _as_bytes(data), source)
        warn_of(run.skips)
        return record

    @property
    def can_stream(self) -> bool:
        """Whether the top level ends in a `repeat: eos`."""
        return self.program.analysis.streamed is not None

    def stream(self, stream: BinaryIO, source: str | None = None) -> Iterator[Any]:
        """Yield the items of the top-level `repeat: eos`, each as soon as it is complete."""
        self._require_no_params()
        if not self.can_stream:
            message = f"{self.spec.id} cannot be streamed: its last field has no `repeat: eos`"
            raise ShoshikiError(message, hint="decode the whole file instead")
        return decoding.stream_items(self.program, stream, source)

    def to_plain(
        self, record: Record, labels: bool = False, language: str = "en"
    ) -> dict[str, Any]:
        """Return a record as JSON's dicts, lists, strings and numbers, which `encode` takes."""
        from shoshiki.codec.documents.walk import to_plain

        return to_plain(record, language if labels else None)

    def encode(self, value: Any, text: Mapping[str, Any] | None = None) -> bytes:
        """Write a record, or dicts and lists.

        `text` is what `text_form` gave. Without it, a decoded record keeps its own form.
        """
        from shoshiki.codec.write.encoding import encode

        self._require_no_params()
        if text is None and isinstance(value, Record):
            text = self.text_form(value)
        return encode(self.program, value, text)

    def text_form(self, record: Record) -> dict[str, Any]:
        """Say how a decoded text departed from its spec's `-text`: empty if it did not."""
        text = record._io.run.text
        return text.form.to_json() if text else {}

    def trace(
        self, data: bytes | bytearray | memoryview, source: str | None = None, language: str = "en"
    ) -> Trace:
        """Say where each value lies and what is wrong with the file. Bad data raises nothing."""
        from shoshiki.codec.read.tracing import trace

        self._require_no_params()
        return trace(self.program, _as_bytes(data), source, language)

    def _require_no_params(self) -> None:
        if params := self.spec.root.params:
            hint = "import it from a spec that gives them: `type: name(arguments)`"
            message = f"{self.spec.id} has parameters, so it is not a whole file's format"
            place = params[0].location
            raise SpecError(message, file=place.file, line=place.line, hint=hint)


def evaluate(expr: Expr, record: Record, names: Mapping[str, Any] | None = None) -> Any:
    """Return the stored value of a checked expression in the scope of `record`.

    `names` holds its extra names, and `_` and `_index` if it uses them. Raises DecodeError.
    """
    names = names or {}
    try:
        return record._plan.program.evaluate(
            expr, record, names.get("_"), names.get("_index"), names
        )
    except DATA_FAULTS as error:
        place = path_of(record), str(record._type.location)
        raise record._io.run.placed(as_fault(error), None, *place) from None


def _as_bytes(data: object) -> bytes:
    if not isinstance(data, bytes | bytearray | memoryview):
        raise ShoshikiError(f"expected bytes to decode, found {type(data).__name__}")
    return bytes(data)
