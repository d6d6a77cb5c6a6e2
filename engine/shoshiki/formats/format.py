"""`load` and `read`, and the Format that users hold."""

import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Final

from shoshiki.errors import ShoshikiError
from shoshiki.files.sources import Input, OnError, Source
from shoshiki.formats.documents import document_of
from shoshiki.formats.finder import Finder, Folders, FormatName
from shoshiki.formats.handler import Handler, Wording, Writing


class Format:
    """A format that is ready to read and write. `shoshiki.load` makes one."""

    def __init__(self, handler: Handler) -> None:
        self._handler: Final = handler

    def __repr__(self) -> str:
        return f"<Format {self.name}>"

    @property
    def name(self) -> str:
        return self._handler.name

    @property
    def python_source(self) -> str:
        """The Python that was generated from the spec."""
        return self._handler.python_source

    def decode(self, source: Source) -> Any:
        """Read a file: a record whose fields are attributes, or a list of BUFR messages."""
        (decoded,) = (self._handler.decode(input_) for input_ in self._input(source))
        return decoded

    def stream(self, source: Source) -> Iterator[Any]:
        """Yield a file's records or messages one at a time, each as soon as it is complete."""
        for input_ in self._input(source):
            yield from self._handler.stream(input_)

    def to_dict(self, decoded: Any, *, labels: bool = False, language: str = "en") -> Any:
        """Return what `decode` gave as the document that the command writes as JSON."""
        body = self._handler.body_of(decoded, Wording(labels, language))
        return document_of(self._handler, body, folder=Path.cwd())

    def encode(self, value: Any, *, rows: str | None = None, **header: Any) -> bytes:
        """Write what `decode` or `to_dict` gave, dicts and lists, or a table or DataFrame.

        `rows` names the group whose items a table's rows are, where its columns do not tell.
        For BUFR, `header` sets fields of each message, such as `edition=3` or `compressed=True`.
        """
        from shoshiki.formats.encoding import encode_value

        return b"".join(encode_value(self._handler, value, Writing(rows, header)))

    def _input(self, source: Source) -> Iterator[Input]:
        if isinstance(source, bytes | bytearray | memoryview):
            # Bytes are taken as they are: a format's own may happen to start as gzip does.
            yield Input(io.BytesIO(source), "<bytes>")
        else:
            yield from (input_ for _, input_ in Finder().only_input(source, self._handler))


def load(format: FormatName, *, tables: Folders = (), import_paths: Folders = ()) -> Format:
    """Load a shipped format by its name, or a .ksy or a BUFR template by its path.

    `tables` names folders of BUFR tables, and `import_paths` folders of specs to import.

    >>> load("jma_smaster")
    <Format jma_smaster>
    """
    return Format(Finder(tables, import_paths).named(format))


def read(
    source: Source,
    format: FormatName | Format | None = None,
    *,
    tables: Folders = (),
    on_error: OnError | None = None,
) -> Any:
    """Decode a file, whose format is detected unless it is given.

    With `on_error`, a damaged BUFR message is passed to it as a DecodeError and the rest are read.
    """
    inputs = Finder(tables).only_input(source, unwrapped(format, tables))
    (decoded,) = (handler.decode(input_, on_error) for handler, input_ in inputs)
    return decoded


def unwrapped(
    format: FormatName | Format | None, tables: Folders = ()
) -> FormatName | Handler | None:
    """Return a public function's `format` argument as a Finder takes it."""
    if not isinstance(format, Format):
        return format
    if tables:
        raise ShoshikiError("a loaded format has its tables already", hint="give them to `load`")
    return format._handler
