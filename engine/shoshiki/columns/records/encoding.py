"""A table as a file of any spec: by arrays if records are of fixed size, else by the codec."""

import json
import re
from collections.abc import Callable, Iterable
from typing import Any

import pyarrow as pa

from shoshiki.codec import Codec
from shoshiki.codec.plans import MemberPlan
from shoshiki.columns.cells import Cells
from shoshiki.columns.fields import is_group, members, note, with_members
from shoshiki.columns.nesting import Rows, kind_finder, nest
from shoshiki.columns.records.pieces import fixed_file
from shoshiki.columns.records.schema import Nested, Part, Value
from shoshiki.columns.records.table import schema_of
from shoshiki.columns.records.vectors import NeedsCodecError
from shoshiki.columns.records.writing import LEFT_OUT, null_means, write_arrays
from shoshiki.columns.request import SOURCE_COLUMN
from shoshiki.columns.selection import Selection
from shoshiki.errors import EncodeError
from shoshiki.files.given.csv_cells import KindOf


def encode_table(table: pa.Table, codec: Codec, *, rows: str | None = None) -> bytes:
    """Write a table in any form that `record_batches` gives. Its values may be text."""
    nested = _nested_rows(table, codec, rows)
    root = schema_of(codec).root
    if fixed := fixed_file(codec):
        try:
            return write_arrays(fixed, root, nested)
        except (NeedsCodecError, RecursionError):
            pass
    try:
        return codec.encode(_record(root, nested.to_plain()[0], False))
    except EncodeError as error:
        if row := _row_of(error.path, nested):
            error.path = f"{row}, {error.path}"
        raise


def _row_of(path: str, rows: Rows) -> str | None:
    """Return the table's row that a path such as `records[3].hours[5].rain` came from."""
    index, found = 0, None
    for name, item in re.findall(r"(\w+)\[(\d+)\]", path):
        if name not in rows.groups:
            break
        counts, rows = rows.groups[name]
        if int(item) >= counts.array[index].as_py():
            break
        index = int(counts.array.to_numpy()[:index].sum()) + int(item)
        for cells in list(rows.values.values())[:1]:
            found = re.match(r"row \d+", cells.place(index))
    return found[0] if found else None


def column_kinds(codec: Codec) -> KindOf:
    """Return what tells a reader of CSV the kind of each column. Codes may be given as words."""
    fields = _as_text(schema_of(codec).fields, lambda field: bool(note(field, "meanings")))
    return kind_finder(pa.schema(fields))


def _nested_rows(table: pa.Table, codec: Codec, rows: str | None) -> Rows:
    """Arrange a table as the one row of a file."""
    schema = schema_of(codec)
    table = table.select([i for i, name in enumerate(table.column_names) if name != SOURCE_COLUMN])
    fields = schema.fields
    if not any(map(_holds_binary, table.schema.types)):
        # Bytes are then given as hexadecimal digits.
        fields = _as_text(fields, lambda field: bool(field.type == pa.binary()))
    if rows is None and schema.rows:
        usual = Selection(fields, schema.rows, flat=False)
        rows = ".".join(schema.rows) if all(map(usual.only, table.column_names)) else None
    nested = nest(table, pa.schema(fields), rows and schema.rows_named(rows))
    if nested.length == 0 and schema.rows and not nested.values:
        none = Cells(pa.array([0]), lambda _: "the table")
        return Rows(1, groups={schema.rows[0]: (none, Rows(0))})
    if nested.length != 1:
        outer = ", ".join(list(nested.values)[:5])
        hint = f"the columns that describe a whole file ({outer}) must agree" if outer else None
        raise EncodeError(f"the table holds {nested.length} files, not one", hint=hint)
    return nested


def _holds_binary(type_: pa.DataType) -> bool:
    inner = (type_.field(index).type for index in range(type_.num_fields))
    return "binary" in str(type_).partition("<")[0] or any(map(_holds_binary, inner))


def _as_text(fields: Iterable[pa.Field], is_text: Callable[[pa.Field], bool]) -> list[pa.Field]:
    changed = []
    for field in fields:
        if is_group(field):
            field = with_members(field, _as_text(members(field), is_text))
        changed.append(field.with_type(pa.string()) if is_text(field) else field)
    return changed


class _EmptyCase(dict[str, Any]):
    """A record without values, of whichever case the codec picks. Any list in it has no items."""

    def __init__(self, lists: set[str]) -> None:
        self._lists = lists

    def get(self, name: str, default: Any = None) -> Any:
        return [] if name in self._lists else default


def _record(nested: Nested, row: dict[str, Any], is_case: bool) -> dict[str, Any]:
    """Return what `encode` takes. In a switch's case, a null may belong to another case."""
    record = {}
    for part in nested.parts:
        if part.names.isdisjoint(row):
            continue
        if not part.group:
            value = _value(part, row, is_case)
        elif part.plan.role == "computed":
            value = LEFT_OUT
        else:
            items = (_value(part, item, False) for item in row[part.group])
            value = [None if item is LEFT_OUT else item for item in items]
        if value is not LEFT_OUT:
            record[part.plan.name] = value
    return record


def _value(part: Part, row: dict[str, Any], is_case: bool) -> Any:
    names = frozenset().union(*(shape.names for shape in part.shapes))
    filled = {name for name in names if row.get(name) not in (None, [])}
    is_switch = len(part.shapes) > 1
    if not filled and not part.group and (is_switch or is_case):
        records = [shape for shape in part.shapes if isinstance(shape, Nested)]
        lists = {inner.plan.name for each in records for inner in each.parts if inner.group}
        return _EmptyCase(lists) if lists else LEFT_OUT
    is_record = isinstance(part.shapes[0], Nested)
    if not filled and not part.group and is_record and part.plan.member.condition:
        # Nulls alone stand for a record whose `if` is false.
        return LEFT_OUT
    # Of a switch's cases, take the one that has the columns that hold values.
    shape = max(part.shapes, key=lambda shape: len(filled & shape.names))
    if stray := filled - shape.names:
        one, other = min(filled & shape.names), min(stray)
        message = f"a row has values in {one} and in {other}, which no one record holds together"
        raise EncodeError(message, defined_at=str(part.plan.member.location))
    if isinstance(shape, Nested):
        return _record(shape, row, is_case or is_switch)
    return _scalar(part.plan, shape, row)


def _scalar(plan: MemberPlan, shape: Value, row: dict[str, Any]) -> Any:
    value = row.get(shape.name, LEFT_OUT)
    if value is None:
        return null_means(plan)
    if value is LEFT_OUT or not shape.is_json:
        return value
    try:
        return LEFT_OUT if plan.role == "computed" else json.loads(value)
    except (ValueError, RecursionError):
        raise EncodeError("expected JSON text", path=f"column {shape.name}") from None
