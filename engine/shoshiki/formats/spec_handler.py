"""A format that a .ksy describes."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shoshiki.codec import Codec, Record
from shoshiki.errors import EncodeError
from shoshiki.files.archives import packing_of
from shoshiki.files.sources import Input, OnError
from shoshiki.formats.handler import Handler, Wording, Writing
from shoshiki.spec.model import Field, Spec, TypeDef
from shoshiki.trace import Trace

if TYPE_CHECKING:
    import pyarrow as pa

    from shoshiki.columns.request import Request
    from shoshiki.files.given.csv_cells import KindOf

_ARCHIVE_ENDINGS = frozenset({"7z", "bz2", "gz", "rar", "tar", "xz", "zip", "zst"})


class SpecHandler(Handler):
    body_keys = ("data", "text")

    def __init__(self, spec: Spec, own_file: Path | None = None) -> None:
        self.spec = spec
        self.codec = Codec(spec)
        self.name = spec.id
        self.title = spec.title
        self.own_file = own_file
        self.unpacks = not _describes_an_archive(spec)

    @property
    def python_source(self) -> str:
        return self.codec.source

    def decode(self, input_: Input, on_error: OnError | None = None) -> Record:
        return self.codec.decode(input_.read(), input_.name)

    def stream(self, input_: Input, on_error: OnError | None = None) -> Iterator[Any]:
        return self.codec.stream(input_.stream, input_.name)

    def read_body(
        self, input_: Input, wording: Wording, on_error: OnError | None = None
    ) -> dict[str, Any]:
        if input_.is_live and (feed := self._feed()):
            items = self.stream(input_)
            plain = (self.codec.to_plain(item, wording.labels, wording.language) for item in items)
            return {"data": {feed.name: plain}}
        return self.body_of(self.decode(input_), wording)

    def body_of(self, decoded: Any, wording: Wording) -> dict[str, Any]:
        if not isinstance(decoded, Record):
            raise EncodeError(f"expected a decoded record, found {type(decoded).__name__}")
        text = self.codec.text_form(decoded)
        data = self.codec.to_plain(decoded, wording.labels, wording.language)
        return {"text": text, "data": data} if text else {"data": data}

    def body_around(self, value: Any) -> dict[str, Any]:
        lists = [field for field in self.spec.root.seq if field.repeat]
        if isinstance(value, list) and len(lists) == 1:
            return {"data": {lists[0].name: value}}
        return {"data": value}

    def encode_body(self, body: Mapping[str, Any], writing: Writing) -> Iterable[bytes]:
        self._refuse_header(writing)
        return [self.codec.encode(body["data"], body.get("text"))]

    def batches(
        self, inputs: Iterable[Input], request: "Request", on_error: OnError | None = None
    ) -> Iterator["pa.RecordBatch"]:
        from shoshiki.columns.records.table import record_batches

        return record_batches(inputs, self.codec, request, on_error=on_error)

    def column_kinds(self, writing: Writing) -> "KindOf":
        from shoshiki.columns.records.encoding import column_kinds

        return column_kinds(self.codec)

    def encode_table(self, table: "pa.Table", writing: Writing) -> bytes:
        from shoshiki.columns.records.encoding import encode_table

        self._refuse_header(writing)
        return encode_table(table, self.codec, rows=writing.rows)

    def trace(self, input_: Input, language: str = "en") -> Trace:
        return self.codec.trace(input_.read(), input_.name, language)

    def _feed(self) -> Field | None:
        """Return the list that a serial feed consists of, if the format is one."""
        root = self.spec.root
        if len(root.members) == 1 and self.codec.can_stream and root.seq[0].dash.scan:
            return root.seq[0] if root.seq[0].item_type.struct else None
        return None

    def _refuse_header(self, writing: Writing) -> None:
        if writing.header:
            given = ", ".join(writing.header)
            raise EncodeError(f"{self.name} is not BUFR, so it has no header to take {given}")


def _describes_an_archive(spec: Spec) -> bool:
    endings = spec.meta.get("file-extension", [])
    if _ARCHIVE_ENDINGS.intersection(map(str, endings if isinstance(endings, list) else [endings])):
        return True
    magic = _magic(spec.root, set())
    return magic == b"PK" or packing_of(magic) is not None


def _magic(type_: TypeDef, seen: set[TypeDef]) -> bytes:
    """Return the constant bytes with which a type starts."""
    if type_ in seen or not type_.seq:
        return b""
    first = type_.seq[0]
    inner = first.item_type.struct
    return first.contents or (_magic(inner, seen | {type_}) if inner else b"")
