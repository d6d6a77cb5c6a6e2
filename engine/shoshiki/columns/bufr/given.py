"""The columns of a table to be written that are no plain element: times, header fields, marks."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from shoshiki.bufr.documents import TIME_KEYS
from shoshiki.bufr.operators import ATTACHED
from shoshiki.bufr.outline import BITMAP_BIT
from shoshiki.columns.bufr.headers import SUBSET_NUMBER, TYPICAL_TIME
from shoshiki.columns.bufr.schema import Columns, time_column
from shoshiki.columns.cells import Cells
from shoshiki.columns.fields import is_group, members, note, value_field, with_members
from shoshiki.columns.nesting import Rows, changes
from shoshiki.columns.request import SOURCE_COLUMN
from shoshiki.columns.times import time_parts
from shoshiki.layout.bit_arrays import Array, Positions, running_total

# These tell messages apart, but a message does not store them.
_PLACES = (SOURCE_COLUMN, "message_offset")


def apply_times(columns: Columns, rows: Rows, group: str | None = None) -> None:
    """Turn each time column into the elements that the table lacks, and hold it to the others."""
    for name, (_, items) in rows.groups.items():
        apply_times(columns, items, name)
    if group not in columns.times or columns.time_name not in rows.values:
        return
    times, fields = rows.values.pop(columns.time_name), columns.times[group]
    for field, part in zip(fields, time_parts(times.array), strict=False):
        rows.values.setdefault(field.name, Cells(part, times.place))
    stored = time_column([rows.values[field.name].array for field in fields])
    index = pc.index(pc.not_equal(stored, times.array), True).as_py()
    if index >= 0:
        names = ", ".join(field.name for field in fields)
        message = f"{times.array[index]} is not the {stored[index]} that {names} give"
        raise times.error(index, message, "give either the time or its parts, to their precision")


def first_times(columns: Columns, rows: Rows, subsets: Positions) -> list[dict[str, Any]]:
    """Return the parts of the first time in each of these subsets, as far as it has one."""
    if found := _first_times(columns, rows, subsets, None):
        return found
    return [{}] * len(subsets)


def header_columns(columns: Columns, rows: Rows) -> tuple[Array, dict[str, Cells]]:
    """Take the header's columns out of the rows.

    Return for each subset whether they make it start a message, and their cells by header key.
    """
    starts = np.zeros(rows.length, bool)
    found: dict[str, Cells] = {}
    for name, field in columns.from_header.items():
        cells = rows.values.pop(name, None)
        if cells is None or field == SUBSET_NUMBER:
            continue
        starts[1:] |= changes(cells.array)
        if field == TYPICAL_TIME:
            parts = (Cells(part, cells.place) for part in time_parts(cells.array))
            found |= dict(zip(TIME_KEYS, parts, strict=True))
        elif field not in _PLACES:
            found[field] = cells
    return starts, found


def given_schema(fields: Iterable[pa.Field], given: Iterable[pa.Field]) -> pa.Schema:
    """Add the bitmaps and the attached values that a table has to the schema of an outline."""
    by_name = {field.name: field for field in given}
    result = []
    for field in fields:
        own = by_name.get(field.name)
        if is_group(field) and [note(each, "descriptor") for each in members(field)] == [
            BITMAP_BIT
        ]:
            field = field if own and is_group(own) else value_field(field.name, pa.string())
        elif is_group(field):
            # With a row for each item, its columns stand beside the outer ones.
            inner = members(own) if own and is_group(own) else by_name.values()
            field = with_members(field, given_schema(members(field), inner))
        result.append(field)
    names = {field.name for field in result}
    names |= {f"num_{field.name}" for field in result if is_group(field)}
    for name, field in by_name.items():
        if name not in names and name.partition(ATTACHED)[0] in names:
            result.append(value_field(name, field.type))
    return pa.schema(result)


def plain_subsets(rows: Rows) -> list[dict[str, Any]]:
    """Return the rows as the walker takes them."""
    return [_without_nulls(row) for row in rows.to_plain()]


def _without_nulls(row: dict[str, Any]) -> dict[str, Any]:
    """A null may stand for a field that this row lacks, such as an element's unmarked quality."""
    return {
        name: list(map(_without_nulls, value)) if isinstance(value, list) else value
        for name, value in row.items()
        if value is not None
    }


def _first_times(
    columns: Columns, rows: Rows, indexes: Positions, group: str | None
) -> list[dict[str, Any]] | None:
    if group in columns.times:
        chosen = pa.array(indexes, mask=indexes >= rows.length)
        parts = {
            key: rows.values[field.name].array.take(chosen)
            for key, field in zip(TIME_KEYS, columns.times[group], strict=False)
            if field.name in rows.values
        }
        return list(pa.table(parts).to_pylist())
    for name, (counts, items) in rows.groups.items():
        firsts = running_total(counts.array.to_numpy()).take(indexes, mode="clip")
        if found := _first_times(columns, items, firsts, name):
            return found
    return None
