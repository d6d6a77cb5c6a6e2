"""Arrow batches as lines of CSV or JSON, spelt a column at a time."""

import re
from collections.abc import Callable, Iterator
from datetime import timedelta, timezone
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from shoshiki.files.documents import json_text
from shoshiki.files.formula_guard import guarded

_SLICE_BYTES = 1 << 21
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]|^\s|\s$|^$')


def csv_header(schema: pa.Schema, line_end: str) -> bytes:
    """Return the line of column names."""
    return (",".join(map(_csv_text, schema.names)) + line_end).encode()


def csv_lines(batch: pa.RecordBatch, line_end: str) -> Iterator[pa.Buffer]:
    """Yield the rows of `batch` as UTF-8. A null is an empty cell, and a list is JSON."""
    empty = "," * (batch.num_columns - 1)
    for part in _slices(batch) if batch.num_columns else ():
        cells = [_csv_cells(column) for column in part.columns]
        rows = pc.binary_join_element_wise(*cells, ",", null_handling="replace")
        # The quotes tell a row of nulls from a spreadsheet's empty row, which readers skip.
        if pc.any(is_empty := pc.equal(rows, empty)).as_py():
            rows = pc.if_else(is_empty, '""' + empty, rows)
        yield _bytes_of(_joined(rows, line_end))


def json_lines(batch: pa.RecordBatch) -> Iterator[pa.Buffer]:
    """Yield the rows of `batch` as UTF-8, one object a line."""
    for part in _slices(batch):
        yield _bytes_of(_joined(_json_cells(part.to_struct_array()), "\n"))


def _slices(batch: pa.RecordBatch) -> Iterator[pa.RecordBatch]:
    rows = max(len(batch) * _SLICE_BYTES // max(batch.nbytes, 1), 1024)
    return (batch.slice(start, rows) for start in range(0, len(batch), rows))


def _joined(*parts: Any) -> pa.Array:
    return pc.binary_join_element_wise(*parts, "")


def _bytes_of(texts: pa.Array) -> pa.Buffer:
    return texts.buffers()[2].slice(0, pc.sum(pc.binary_length(texts)).as_py())


def _by_distinct(array: pa.Array, spell: Callable[[pa.Array], pa.Array]) -> pa.Array:
    """Spell each distinct value once: observations repeat theirs, and spelling is the slow part."""
    if not pa.types.is_dictionary(array.type):
        array = array.dictionary_encode()
    return spell(array.dictionary).take(array.indices)


def _in_python(values: pa.Array, spell: Callable[[Any], str]) -> pa.Array:
    return pa.array([None if v is None else spell(v) for v in values.to_pylist()], pa.string())


def _csv_cells(array: pa.Array) -> pa.Array:
    if array.null_count == len(array):
        return pa.nulls(len(array), pa.string())
    if pa.types.is_nested(array.type):
        quoted = _joined('"', pc.replace_substring(_json_cells(array), '"', '""'), '"')
        return pc.if_else(array.is_valid(), quoted, None)
    return _by_distinct(array, _csv_values)


def _csv_values(values: pa.Array) -> pa.Array:
    return _in_python(values, _csv_text) if _is_text(values.type) else _spelt(values)


def _csv_text(text: str) -> str:
    text = guarded(text)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def _json_cells(array: pa.Array) -> pa.Array:
    if array.null_count == len(array):
        return pa.repeat("null", len(array))
    if pa.types.is_struct(array.type):
        parts: list[Any] = [pa.repeat("{", len(array))]
        for index, (field, member) in enumerate(zip(array.type, array.flatten(), strict=True)):
            parts += [f"{', ' * (index > 0)}{json_text(field.name)}: ", _json_cells(member)]
        cells = _joined(*parts, "}")
    elif pa.types.is_nested(array.type):
        lengths = pc.list_value_length(array).fill_null(0).cast(pa.int32())
        offsets = pa.concat_arrays([pa.array([0], pa.int32()), pc.cumulative_sum(lengths)])
        items = pa.ListArray.from_arrays(offsets, _json_cells(array.flatten()))
        cells = _joined("[", pc.binary_join(items, ", "), "]")
    else:
        cells = _by_distinct(array, _json_values)
    return pc.if_else(array.is_valid(), cells, "null") if array.null_count else cells


def _json_values(values: pa.Array) -> pa.Array:
    kind = values.type
    if _is_text(kind):
        return _in_python(values, json_text)
    texts = _spelt(values)
    if pa.types.is_floating(kind):
        return pc.if_else(pc.is_finite(values), texts, _joined('"', texts, '"'))
    bare = pa.types.is_integer(kind) or pa.types.is_decimal(kind) or pa.types.is_boolean(kind)
    return texts if bare else _joined('"', texts, '"')


def _is_text(kind: pa.DataType) -> bool:
    return kind in (pa.string(), pa.large_string(), pa.string_view())


def _spelt(values: pa.Array) -> pa.Array:
    """Spell numbers, times and bytes, which need no escaping."""
    kind = values.type
    if pa.types.is_timestamp(kind):
        return _iso_times(values)
    if kind in (pa.binary(), pa.large_binary()) or pa.types.is_fixed_size_binary(kind):
        return _in_python(values, bytes.hex)
    texts = values.cast(pa.string())
    if pa.types.is_floating(kind) and not pc.all(pc.is_finite(values)).as_py():
        return pc.replace_substring(pc.replace_substring(texts, "inf", "Infinity"), "nan", "NaN")
    return texts


def _iso_times(times: pa.Array) -> pa.Array:
    zone = pa.scalar(0, times.type).as_py().tzinfo
    offset = zone.utcoffset(None) if zone else timedelta()
    if offset is None:
        return _in_python(times, lambda time: time.isoformat())
    local = pc.add(times.cast(pa.timestamp(times.type.unit)), pa.scalar(offset, pa.duration("s")))
    texts = pc.replace_substring(local.cast(pa.string()), " ", "T")
    if times.type.unit != "s":
        texts = pc.replace_substring_regex(texts, r"\.0+$", "")
    return _joined(texts, (timezone(offset).tzname(None)[3:] or "Z") if zone else "")
