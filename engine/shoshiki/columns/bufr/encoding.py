"""A table to BUFR messages."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np
import pyarrow as pa

from shoshiki.bufr import bulletins, documents, sections
from shoshiki.bufr.expansion import MATCH, Expansion, expand
from shoshiki.bufr.file_tables import FileTables, TableFolders
from shoshiki.bufr.header import Header
from shoshiki.bufr.labels import code_to_write
from shoshiki.bufr.message import Message
from shoshiki.bufr.tables import Tables
from shoshiki.bufr.templates import Template
from shoshiki.columns.bufr.compressing import compressed_piece, shape_changes
from shoshiki.columns.bufr.given import (
    apply_times,
    first_times,
    given_schema,
    header_columns,
    plain_subsets,
)
from shoshiki.columns.bufr.headers import HEADER_TYPES, TEMPLATE
from shoshiki.columns.bufr.schema import Columns, columns_for
from shoshiki.columns.bufr.storing import stored_rows
from shoshiki.columns.cells import Cells
from shoshiki.columns.nesting import Rows, changes, kind_finder, nest
from shoshiki.errors import DecodeError, EncodeError
from shoshiki.files.given.csv_cells import KindOf
from shoshiki.layout import scatter
from shoshiki.layout.bit_arrays import WIDE, Array, running_total
from shoshiki.layout.model import Field, descend
from shoshiki.layout.placing import can_place

MOST_SUBSETS = 65535
# Well inside the 16 MB that a message can have, even if compression makes it grow.
_MOST_DATA_BITS = 8 * 4_000_000
_CHOOSING_THE_LAYOUT = (
    TEMPLATE,
    "centre",
    "subcentre",
    "master_version",
    "local_version",
    "compressed",
)

# Each message's first subset, and what makes its bytes of its header's fields.
_Unfinished = Iterator[tuple[int, Callable[[dict[str, Any]], bytes]]]


def encode_table(
    table: pa.Table,
    template: Template | None,
    header: Mapping[str, Any],
    *,
    tables: TableFolders = (),
    rows: str | None = None,
    subsets_per_message: int = MOST_SUBSETS,
) -> bytes:
    """Write a table in any form that decoding gives; docs/tables.md says where messages part.

    `header` has the keys of `Message.to_dict`. It overrides the table's header columns, and those
    override the template's defaults. Without a template, it or the table has to name the layout.
    """
    if not len(table):
        raise EncodeError("the table has no rows")
    if not 1 <= subsets_per_message <= MOST_SUBSETS:
        raise EncodeError(f"a message holds 1 to {MOST_SUBSETS} subsets, not {subsets_per_message}")
    shared = tables if isinstance(tables, Tables) else Tables(tables)
    document = {**_named(template), **header}
    messages: list[bytes] = []
    for first, part, layout_fields in _parts(table, document, shared):
        writer = _Writer({**layout_fields, **document}, shared)
        nested = nest(part, writer.schema(part), rows, first_row=first + 1)
        messages += writer.messages(nested, subsets_per_message)
    return b"".join(messages)


def column_kinds(
    template: Template | None, header: Mapping[str, Any], *, tables: TableFolders = ()
) -> KindOf:
    """Return the function by which a CSV file's columns get their types."""
    shared = tables if isinstance(tables, Tables) else Tables(tables)
    return kind_finder(_Writer({**_named(template), **header}, shared).columns.schema)


def _named(template: Template | None) -> dict[str, Any]:
    return {TEMPLATE: template} if template else {}


def _parts(
    table: pa.Table, document: dict[str, Any], tables: Tables
) -> Iterator[tuple[int, pa.Table, dict[str, Any]]]:
    """Cut the table where its header columns choose other tables or another template."""
    names = {name: name for name in HEADER_TYPES}
    if TEMPLATE not in table.column_names or document.keys() & {TEMPLATE, "descriptors"}:
        # A layout may have an element of the same name as a header's field.
        names = _Writer(document, tables).columns.from_header
    columns = {
        field: table[name].combine_chunks()
        for name, field in names.items()
        if field in _CHOOSING_THE_LAYOUT and name in table.column_names
    }
    cuts = np.flatnonzero(np.any([changes(each) for each in columns.values()], axis=0)) + 1
    for first, end in pairwise([0, *cuts.tolist(), len(table)]):
        part = table[first:end]
        if len(cuts):
            # The other parts' columns are in this one too, as nulls.
            part = part.select([n for n, each in enumerate(part) if each.null_count < len(part)])
        yield first, part, {field: column[first].as_py() for field, column in columns.items()}


class _Writer:
    """Writes rows of one layout."""

    def __init__(self, document: dict[str, Any], tables: Tables) -> None:
        self._document = document
        self._tables = tables
        self._header = documents.undated_header(document)
        self._expansion = _expansion(self._header, document, tables)
        layout = self._expansion.layout
        self.columns: Columns = columns_for(layout, self._expansion.table_set, False, "en")

    def schema(self, table: pa.Table) -> pa.Schema:
        if self._expansion.is_static:
            return self.columns.schema
        return given_schema(self.columns.schema, table.schema)

    def messages(self, rows: Rows, most_subsets: int) -> Iterator[bytes]:
        """Yield each message with its heading."""
        apply_times(self.columns, rows)
        starts, given = header_columns(self.columns, rows)
        given = {key: cells for key, cells in given.items() if key not in self._document}
        write = self._scattered if _is_vectorised(self._expansion) else self._walked
        for first, finish in write(rows, starts, most_subsets):
            own = {key: cells.array[first].as_py() for key, cells in given.items()}
            try:
                yield finish(own | self._document)
            except EncodeError as error:
                error.path = _place(error.path, first, given)
                raise

    def _scattered(self, rows: Rows, starts: Array, most_subsets: int) -> _Unfinished:
        members = self._expansion.layout.members
        stored = stored_rows(members, rows, partial(code_to_write, self._expansion.table_set))
        subsets = scatter.plain_piece(members, stored)
        widths = np.broadcast_to(subsets.widths, rows.length)
        starts[1:] |= np.diff(running_total(widths)[:-1] // _MOST_DATA_BITS) > 0
        if self._header.compressed:
            starts |= shape_changes(stored)
        edges = _edges(starts, most_subsets)
        counts = np.diff(edges)
        if self._header.compressed:
            piece = compressed_piece(members, stored, counts)
        else:
            piece = scatter.repeated(subsets, counts)
        times = first_times(self.columns, rows, np.array(edges[:-1]))
        contents = zip(times, counts.tolist(), scatter.to_bytes(piece), strict=True)
        for first, content in zip(edges[:-1], contents, strict=True):
            yield first, partial(_with_sections, *content)

    def _walked(self, rows: Rows, starts: Array, most_subsets: int) -> _Unfinished:
        def finish(subsets: list[dict[str, Any]], document: dict[str, Any]) -> bytes:
            return Message.from_dict(document | {"subsets": subsets}, tables=self._tables).encode()

        subsets = plain_subsets(rows)
        for first, end in pairwise(_edges(starts, most_subsets)):
            yield first, partial(finish, subsets[first:end])


def _with_sections(
    time: dict[str, Any], count: int, data: bytes, document: dict[str, Any]
) -> bytes:
    header = documents.header_from(document, time)
    return bulletins.wrapped(header, sections.write(header, count, data))


def _place(path: str, first: int, header_cells: Mapping[str, Cells]) -> str:
    """Turn a path in the message that starts with subset `first` into a place in the table."""
    if path in header_cells:
        return header_cells[path].place(first)
    number, _, inner = path.removeprefix("subsets[").partition("].")
    return f"record {first + int(number) + 1}, column {inner}" if number.isdigit() else path


def _expansion(header: Header, document: Mapping[str, Any], tables: Tables) -> Expansion:
    template = documents.template_of(document) if TEMPLATE in document else MATCH
    try:
        return expand(header.descriptors, FileTables(tables).table_set(header), template)
    except DecodeError as error:
        raise EncodeError(error.message, path="descriptors", hint=error.hint) from None


def _is_vectorised(expansion: Expansion) -> bool:
    members = expansion.layout.members
    fields = [member for member, _ in descend(members) if isinstance(member, Field)]
    fit_words = all(field.kind == "text" or field.width <= WIDE for field in fields)
    return expansion.is_static and fit_words and can_place(members)


def _edges(starts: Array, most_subsets: int) -> list[int]:
    """Return the subset with which each message starts, and the number of subsets in all."""
    stretches = pairwise([0, *(np.flatnonzero(starts[1:]) + 1).tolist(), len(starts)])
    return [n for first, end in stretches for n in range(first, end, most_subsets)] + [len(starts)]
