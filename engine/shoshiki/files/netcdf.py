"""Arrow batches as a CF netCDF file: a variable a column, lists as contiguous ragged arrays."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from shoshiki.errors import ShoshikiError

_ROWS = "row"
_TIME_UNITS = {"s": "seconds", "ms": "milliseconds", "us": "microseconds", "ns": "nanoseconds"}
_ATTRIBUTES = {"unit": "units", "title": "long_name", "descriptor": "bufr_descriptor"}
_Path = tuple[str, ...]


@dataclass(slots=True)
class _Column:
    """The values at one path: of a plain column, or the lengths of the lists there."""

    path: _Path
    field: pa.Field
    owner: _Path
    counts: bool
    length: int = 0
    nulls: bool = False
    lowest: bool = False
    highest: bool = False
    written: int = 0
    variable: Any = None


def netcdf_library() -> Any:
    """Import netCDF4, or say how to get it."""
    try:
        import netCDF4
    except ImportError:
        raise ShoshikiError(
            "writing netCDF needs the package netCDF4", hint="pip install 'shoshiki[xarray]'"
        ) from None
    return netCDF4


def write_netcdf(
    batches: Callable[[], Iterable[pa.RecordBatch]], schema: pa.Schema, path: Path
) -> None:
    """Write what `batches()` gives. A first pass finds the sizes and which columns have nulls."""
    columns: dict[_Path, _Column] = {}
    empty = pa.RecordBatch.from_pylist([], schema)
    for source in ([empty], batches()):
        for batch in source:
            for column, array in _leaves(schema, batch.columns, (), ()):
                _survey(columns.setdefault((*column.path, str(column.counts)), column), array)
    try:
        with netcdf_library().Dataset(path, "w") as dataset:
            dataset.Conventions = "CF-1.11"
            _define(dataset, list(columns.values()))
            for batch in batches():
                for column, array in _leaves(schema, batch.columns, (), ()):
                    _append(columns[*column.path, str(column.counts)], array)
    except RuntimeError as error:
        raise OSError(f"cannot write netCDF: {error}") from None


def _leaves(
    fields: Iterable[pa.Field], arrays: Iterable[pa.Array], outer: _Path, owner: _Path
) -> Iterator[tuple[_Column, pa.Array]]:
    for field, array in zip(fields, arrays, strict=True):
        path = (*outer, field.name)
        if pa.types.is_struct(field.type):
            yield from _leaves(field.type, array.flatten(), path, owner)
        elif pa.types.is_nested(field.type):
            yield _Column(path, field, owner, True), pc.list_value_length(array).fill_null(0)
            item = field.with_type(field.type.value_type)
            if pa.types.is_struct(item.type):
                yield from _leaves([item], [array.flatten()], outer, path)
            else:
                item = item.with_name("item") if pa.types.is_nested(item.type) else item
                inner = path if item.name == "item" else outer
                yield from _leaves([item], [array.flatten()], inner, path)
        else:
            yield _Column(path, field, owner, False), _storable(array)


def _storable(array: pa.Array) -> pa.Array:
    """Return integers, floats or text."""
    if pa.types.is_dictionary(array.type):
        array = array.dictionary_decode()
    kind = array.type
    if pa.types.is_integer(kind) or pa.types.is_floating(kind):
        return array
    if pa.types.is_boolean(kind) or pa.types.is_null(kind):
        return array.cast(pa.int8())
    if pa.types.is_timestamp(kind):
        return array.cast(pa.int64())
    if pa.types.is_date(kind):
        return array.cast(pa.date32()).cast(pa.int32())
    if pa.types.is_decimal(kind):
        return array.cast(pa.string()).cast(pa.float64())
    if kind in (pa.binary(), pa.large_binary()) or pa.types.is_fixed_size_binary(kind):
        return pa.array([each.hex() if each else "" for each in array.to_pylist()], pa.string())
    # netCDF's strings end at a zero byte.
    return pc.replace_substring(array.cast(pa.string()), "\0", "\u2400")


def _survey(column: _Column, array: pa.Array) -> None:
    column.length += len(array)
    column.nulls |= array.null_count > 0
    if pa.types.is_integer(array.type):
        bounds, found = np.iinfo(array.type.to_pandas_dtype()), pc.min_max(array).as_py()
        column.lowest |= found["min"] == bounds.min
        column.highest |= found["max"] == bounds.max


def _define(dataset: Any, columns: list[_Column]) -> None:
    taken = {_ROWS}
    uses = Counter(column.path[-1] for column in columns if not column.counts)
    # Outer columns choose their names first.
    names = {
        column.path: _unique(column.path[-1:] if uses[column.path[-1]] == 1 else column.path, taken)
        for column in sorted(columns, key=lambda column: len(column.path))
        if not column.counts
    }
    dimensions: dict[_Path, str] = {(): _ROWS}
    lengths = {column.owner: column.length for column in columns}
    dataset.createDimension(_ROWS, lengths.get((), 0))
    for column in columns:
        attributes = {} if column.counts else _attributes(column.field)
        if column.counts:
            own = (column.path[-1], "item") if column.path in names else column.path[-1:]
            dimension = dimensions[column.path] = _unique(own, taken)
            dataset.createDimension(dimension, lengths.get(column.path, 0))
            name = _unique((column.path[-1], "count"), taken)
            attributes = {"long_name": f"number of {dimension}", "sample_dimension": dimension}
        else:
            name = names[column.path]
        dtype, fill = _storage(column)
        column.variable = dataset.createVariable(
            name, dtype, (dimensions[column.owner],), fill_value=fill
        )
        if "flag_values" in attributes:
            attributes["flag_values"] = np.array(attributes["flag_values"]).astype(dtype)
        column.variable.setncatts(attributes)


def _unique(parts: _Path, taken: set[str]) -> str:
    stem = re.sub(r"\W", "_", "_".join(parts))[:200] or "column"
    name, number = stem, 1
    while name in taken:
        number += 1
        name = f"{stem}_{number}"
    taken.add(name)
    return name


def _storage(column: _Column) -> tuple[Any, Any]:
    """Choose a type and a fill value that no value equals. Without nulls, integers stay so."""
    kind = pa.int32() if column.counts else _storable(pa.nulls(0, column.field.type)).type
    if kind == pa.string():
        return str, None
    dtype = np.dtype(kind.to_pandas_dtype())
    if pa.types.is_floating(kind):
        return dtype, np.nan
    if not column.nulls:
        return dtype, False
    bounds = np.iinfo(dtype)
    if bounds.min and not column.lowest:
        return dtype, bounds.min
    if not column.highest:
        return dtype, bounds.max
    if dtype.itemsize < 8:
        return np.int64, np.iinfo(np.int64).min
    raise ShoshikiError(
        f"the column {column.path[-1]} leaves netCDF no 64-bit value to mark its nulls with",
        hint="write Parquet instead",
    )


def _attributes(field: pa.Field) -> dict[str, Any]:
    notes = {key.decode(): text.decode() for key, text in (field.metadata or {}).items()}
    attributes: dict[str, Any] = {
        new: notes[old] for old, new in _ATTRIBUTES.items() if old in notes
    }
    if pa.types.is_timestamp(field.type) or pa.types.is_date(field.type):
        step = _TIME_UNITS[field.type.unit] if pa.types.is_timestamp(field.type) else "days"
        attributes["units"] = f"{step} since 1970-01-01 00:00:00"
        attributes["calendar"] = "proleptic_gregorian"
    elif pa.types.is_integer(field.type) and "meanings" in notes:
        meanings = json.loads(notes["meanings"])
        if all(re.fullmatch(r"-?\d+", code) for code in meanings):
            attributes["flag_values"] = [int(code) for code in meanings]
            words = (re.sub(r"[^\w.+@-]+", "_", text) or "_" for text in meanings.values())
            attributes["flag_meanings"] = " ".join(words)
    return attributes


def _append(column: _Column, array: pa.Array) -> None:
    variable = column.variable
    if array.type == pa.string():
        array = array.fill_null("")
    elif array.null_count:
        array = array.cast(pa.from_numpy_dtype(variable.dtype)).fill_null(variable._FillValue)
    if len(array):
        variable[column.written : column.written + len(array)] = array.to_numpy(False)
        column.written += len(array)
