"""BUFR as a format: any messages, or those of one template."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shoshiki.bufr import parts, sections
from shoshiki.bufr.expansion import MATCH, TemplateChoice
from shoshiki.bufr.message import Message
from shoshiki.bufr.reading import Decoder
from shoshiki.bufr.tables import Tables
from shoshiki.bufr.templates import Template
from shoshiki.errors import EncodeError
from shoshiki.files.sources import Input, OnError
from shoshiki.formats.catalogue import BUFR
from shoshiki.formats.handler import Handler, Wording, Writing
from shoshiki.trace import Trace

if TYPE_CHECKING:
    import pyarrow as pa

    from shoshiki.columns.request import Request
    from shoshiki.files.given.csv_cells import KindOf


class BufrHandler(Handler):
    body_keys = ("messages",)
    schema_varies = True

    def __init__(
        self, tables: Tables, template: Template | None = None, own_file: Path | None = None
    ) -> None:
        self.tables = tables
        self.template = template
        self.own_file = own_file
        self.name = template.id if template else BUFR
        self.title = template.title if template else sections.codec().spec.title
        self._choice: TemplateChoice = template or MATCH

    @property
    def document_name(self) -> str:
        return BUFR

    @property
    def python_source(self) -> str:
        return sections.codec().source

    def decode(self, input_: Input, on_error: OnError | None = None) -> list[Message]:
        return list(self.stream(input_, on_error))

    def stream(self, input_: Input, on_error: OnError | None = None) -> Iterator[Message]:
        for piece in Decoder(self.tables, input_.name, self._choice).pieces(input_.stream):
            piece.report(on_error)
            if piece.message is not None:
                yield piece.message

    def read_body(
        self, input_: Input, wording: Wording, on_error: OnError | None = None
    ) -> dict[str, Any]:
        entries = parts.read_parts(
            input_.stream,
            input_.name,
            tables=self.tables,
            template=self._choice,
            on_error=on_error,
            labels=wording.labels,
            language=wording.language,
        )
        return {"messages": entries}

    def body_of(self, decoded: Any, wording: Wording) -> dict[str, Any]:
        messages = decoded if isinstance(decoded, list) else [decoded]
        if not all(isinstance(each, Message) for each in messages):
            raise EncodeError(f"expected decoded messages, found {type(decoded).__name__}")
        return {"messages": [each.to_dict(wording.labels, wording.language) for each in messages]}

    def body_around(self, value: Any) -> dict[str, Any]:
        """Take messages, or the subsets of one message; a single one needs no list."""
        if isinstance(value, Mapping) and value.keys() == {"messages"}:
            return dict(value)
        items = list(value) if isinstance(value, list | tuple | Iterator) else [value]
        items = [each.to_dict() if isinstance(each, Message) else each for each in items]
        if not items or any(isinstance(each, Mapping) and "subsets" in each for each in items):
            return {"messages": items}
        return {"messages": [{"subsets": items}]}

    def encode_body(self, body: Mapping[str, Any], writing: Writing) -> Iterable[bytes]:
        messages = body["messages"]
        if not isinstance(messages, list):
            raise EncodeError("expected a list of messages", path="messages")
        changed = (_with_header(each, writing.header) for each in messages)
        return parts.write_parts(changed, tables=self.tables, template=self.template)

    def batches(
        self, inputs: Iterable[Input], request: "Request", on_error: OnError | None = None
    ) -> Iterator["pa.RecordBatch"]:
        from shoshiki.columns.bufr.table import bufr_batches

        return bufr_batches(
            inputs, request, tables=self.tables, template=self.template, on_error=on_error
        )

    def column_kinds(self, writing: Writing) -> "KindOf":
        from shoshiki.columns.bufr.encoding import column_kinds

        return column_kinds(self.template, writing.header, tables=self.tables)

    def encode_table(self, table: "pa.Table", writing: Writing) -> bytes:
        from shoshiki.columns.bufr.encoding import encode_table

        return encode_table(
            table, self.template, writing.header, tables=self.tables, rows=writing.rows
        )

    def trace(self, input_: Input, language: str = "en") -> Trace:
        from shoshiki.bufr.tracing import trace

        return trace(input_.read(), input_.name, tables=self.tables, language=language)


def _with_header(entry: Any, header: Mapping[str, Any]) -> Any:
    is_message = isinstance(entry, Mapping) and parts.OTHER_BYTES not in entry
    return {**entry, **header} if is_message else entry
