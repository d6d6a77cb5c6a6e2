"""Table rows from the codec's records, one value at a time. This path takes any spec."""

import json
from typing import Any

import pyarrow as pa

from shoshiki.codec import Codec, Record, evaluate
from shoshiki.codec.values.conversions import json_value
from shoshiki.columns.fields import batch_of, is_group, members
from shoshiki.columns.records.schema import Nested, Part, RecordSchema, Value
from shoshiki.errors import DecodeError

Row = dict[str, Any]
# The names of the columns to build; for a group, with those of its members.
Wanted = dict[str, Any]


def wanted_of(fields: list[pa.Field]) -> Wanted:
    """Name these fields and all that they hold."""
    return {field.name: wanted_of(members(field)) if is_group(field) else {} for field in fields}


class RowMaker:
    """Makes a dict for each row, with a list of dicts for each group. `cells` counts its work."""

    def __init__(self, codec: Codec, schema: RecordSchema) -> None:
        self._codec = codec
        self._schema = schema
        self.cells = 0

    def fill(self, row: Row, nested: Nested, record: Record, wanted: Wanted) -> Row:
        """Add the wanted columns of `record` to `row`."""
        names = wanted.keys()
        for part in nested.parts:
            if names.isdisjoint(part.names):
                continue
            plan = part.plan
            value = getattr(record, plan.name)
            if value is None:
                continue
            if part.group:
                items = (self.item(part, item, record, wanted[part.group]) for item in value)
                row[part.group] = [item for item in items if item is not None]
            else:
                self._put(row, part, value, record, wanted)
        return row

    def item(self, part: Part, item: Any, owner: Record | None, wanted: Wanted) -> Row | None:
        """Return the row of a list's item; None if the spec says to skip it."""
        skip_if = self._schema.skip_if
        if skip_if and part.plan is self._schema.rows_plan and evaluate(skip_if, item):
            return None
        self.cells += 1
        row: Row = {}
        if item is not None:
            self._put(row, part, item, owner, wanted)
        return row

    def _put(self, row: Row, part: Part, value: Any, owner: Record | None, wanted: Wanted) -> None:
        null_if = part.plan.dash.null_if
        if null_if and owner is not None and evaluate(null_if, owner):
            return
        shape = part.shapes[0] if len(part.shapes) == 1 else _shape_of(part, value)
        if isinstance(shape, Nested):
            self.fill(row, shape, value, wanted)
        elif shape and shape.name in wanted:
            row[shape.name] = self._json(value) if shape.is_json else value
            self.cells += 1 + (len(value) >> 6 if isinstance(value, bytes | str) else 0)

    def _json(self, value: Any) -> str:
        def plain(each: Any) -> Any:
            return self._codec.to_plain(each) if isinstance(each, Record) else json_value(each)

        return json.dumps(value, default=plain, ensure_ascii=False)


def _shape_of(part: Part, value: Any) -> Value | Nested | None:
    """Find the case of a switch that a value came from."""
    if isinstance(value, Record):
        for shape in part.shapes:
            if value._type is (shape.plan.type if isinstance(shape, Nested) else shape.json_of):
                return shape
        return None
    values = [shape for shape in part.shapes if isinstance(shape, Value) and not shape.json_of]
    # A scale makes a float of an integer, and -as a number or a date of a text.
    fitting = (shape for shape in values if isinstance(value, shape.stored_type))
    return next(fitting, values[0])


def batch_from(rows: list[Row], fields: list[pa.Field], source: str) -> pa.RecordBatch:
    """Turn rows into arrays."""
    return batch_of(fields, [_array(rows, field, source) for field in fields], len(rows))


def _array(rows: list[Row], field: pa.Field, source: str) -> pa.Array:
    name = field.name
    values = [row.get(name) for row in rows]
    if is_group(field):
        offsets = [0]
        items: list[Row] = []
        for value in values:
            items += value or ()
            offsets.append(len(items))
        inner = batch_from(items, members(field), source).to_struct_array()
        absent = pa.array([value is None for value in values], pa.bool_())
        return pa.ListArray.from_arrays(offsets, inner, field.type, mask=absent)
    try:
        if field.type == pa.float64():
            values = [value if value is None else float(value) for value in values]
        return pa.array(values, field.type)
    except (OverflowError, UnicodeError, pa.ArrowException):
        raise DecodeError(
            f"a value does not fit a table's column of type {field.type}",
            source=source,
            path=name,
            rule="column",
            hint="leave this column out, or decode to JSON",
        ) from None
