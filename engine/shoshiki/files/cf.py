"""A nested table as CF variables: their names, types, fill values and attributes.

Each column of values is a variable, and so are the lengths of each list. netCDF files lay the
lists end to end, and xarray pads them.
"""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from shoshiki.errors import ShoshikiError
from shoshiki.files.names import numbered_if_taken

CONVENTIONS = "CF-1.11"
_TIME_UNITS = {"s": "seconds", "ms": "milliseconds", "us": "microseconds", "ns": "nanoseconds"}
# Of two notes that give the same attribute, the later wins.
_ATTRIBUTES = {
    "unit": "units",
    "doc": "long_name",
    "title": "long_name",
    "descriptor": "bufr_descriptor",
    "orig_id": "original_name",
}
_STANDARD_NAMES = {("latitude", "degrees_north"), ("longitude", "degrees_east")}
_Path = tuple[str, ...]


@dataclass(eq=False)
class Variable:
    """The values at one path, or with `counts` the lengths of the lists there.

    `owner` is the path of the list that it has a value for each item of, and `dimension` the name
    for the items that it counts.
    """

    path: _Path
    field: pa.Field
    owner: _Path
    counts: bool
    name: str = ""
    dimension: str = ""
    length: int = 0
    _has_nulls: bool = False
    _has_lowest: bool = False
    _has_highest: bool = False

    def survey(self, array: pa.Array) -> None:
        self.length += len(array)
        self._has_nulls |= array.null_count > 0
        if pa.types.is_integer(array.type):
            bounds, found = np.iinfo(array.type.to_pandas_dtype()), pc.min_max(array).as_py()
            self._has_lowest |= found["min"] == bounds.min
            self._has_highest |= found["max"] == bounds.max

    def expect_gaps(self) -> None:
        """Ask for a fill value even if no value is null."""
        self._has_nulls = True

    @cached_property
    def storage(self) -> tuple[Any, Any]:
        """A type and a fill value that no value equals. Integers without nulls have None."""
        kind = pa.int32() if self.counts else _storable(pa.nulls(0, self.field.type)).type
        if kind == pa.string():
            return str, None
        dtype = np.dtype(kind.to_pandas_dtype())
        if pa.types.is_floating(kind):
            return dtype, np.nan
        if not self._has_nulls:
            return dtype, None
        bounds = np.iinfo(dtype)
        if bounds.min and not self._has_lowest:
            return dtype, bounds.min
        if not self._has_highest:
            return dtype, bounds.max
        if dtype.itemsize < 8:
            return np.dtype(np.int64), np.iinfo(np.int64).min
        raise ShoshikiError(
            f"the column {self.path[-1]} leaves netCDF no 64-bit value to mark its nulls with",
            hint="write Parquet instead",
        )

    def filled(self, array: pa.Array) -> NDArray[Any]:
        """Return values as they are stored."""
        dtype, fill = self.storage
        if dtype is not str:
            array = array.cast(pa.from_numpy_dtype(dtype))
        if array.null_count:
            array = array.fill_null("" if dtype is str else fill)
        values: NDArray[Any] = array.to_numpy(zero_copy_only=False)
        return values

    def encoding(self) -> dict[str, Any]:
        """Return the attributes with the fill value, where one other than NaN is needed."""
        dtype, fill = self.storage
        is_marked = fill is not None and dtype.kind != "f"
        return self.attributes() | ({"_FillValue": dtype.type(fill)} if is_marked else {})

    def attributes(self) -> dict[str, Any]:
        if self.counts:
            return {"long_name": f"number of {self.dimension}"}
        kind = self.field.type
        notes = {key.decode(): text.decode() for key, text in (self.field.metadata or {}).items()}
        found: dict[str, Any] = {
            new: notes[old] for old, new in _ATTRIBUTES.items() if old in notes
        }
        if pa.types.is_timestamp(kind) or pa.types.is_date(kind):
            step = _TIME_UNITS[kind.unit] if pa.types.is_timestamp(kind) else "days"
            found["units"] = f"{step} since 1970-01-01 00:00:00"
            found["calendar"] = "proleptic_gregorian"
            if self.name == "time":
                found["standard_name"] = self.name
        elif (self.name, notes.get("unit")) in _STANDARD_NAMES:
            found["standard_name"] = self.name
        elif pa.types.is_integer(kind) and "meanings" in notes:
            found |= _flags(notes, self.storage[0])
        return found


class Variables:
    """The variables of a table whose rows lie along the dimension `rows`."""

    def __init__(self, schema: pa.Schema, batches: Iterable[pa.RecordBatch], rows: str) -> None:
        """Go through `batches` to find the sizes, and which variables have nulls."""
        self._schema = schema
        self._by_place: dict[tuple[_Path, bool], Variable] = {}
        for source in ([pa.RecordBatch.from_pylist([], schema)], batches):
            for batch in source:
                for variable, array in self.of(batch):
                    variable.survey(array)
        self.all = list(self._by_place.values())
        self._give_names(rows)
        self.dimensions = {(): rows} | {v.path: v.dimension for v in self.all if v.counts}

    def of(self, batch: pa.RecordBatch) -> Iterator[tuple[Variable, pa.Array]]:
        """Yield each variable with its values in a batch, a list's counts before its members."""
        for new, array in _leaves(self._schema, batch.columns, (), ()):
            yield self._by_place.setdefault((new.path, new.counts), new), array

    def _give_names(self, rows: str) -> None:
        # A column may share the name of the rows' dimension only as its coordinate.
        taken = set() if rows == "time" else {rows}
        plain = [each for each in self.all if not each.counts]
        uses = Counter(each.path[-1] for each in plain)
        # Outer columns choose their names first.
        for each in sorted(plain, key=lambda each: len(each.path)):
            is_short = uses[each.path[-1]] == 1
            each.name = _unique(each.path[-1:] if is_short else each.path, taken)
        for each in self.all:
            if each.counts:
                is_taken = (each.path, False) in self._by_place or each.path[-1] in taken
                each.dimension = _unique((each.path[-1], *["item"] * is_taken), taken)
                each.name = _unique((each.path[-1], "count"), taken)


def _flags(notes: dict[str, str], dtype: Any) -> dict[str, Any]:
    meanings = json.loads(notes["meanings"])
    if not all(re.fullmatch(r"-?\d+", code) for code in meanings):
        return {}
    codes, kind = {int(code): text for code, text in meanings.items()}, "flag_values"
    if width := int(notes.get("flag_bits", 0)):
        # A flag table numbers its bits from 1, the most significant.
        codes = {1 << width - bit: text for bit, text in codes.items() if 0 < bit <= width}
        kind = "flag_masks"
    words = (re.sub(r"[^\w.+@-]+", "_", text) or "_" for text in codes.values())
    return {kind: np.array(list(codes)).astype(dtype), "flag_meanings": " ".join(words)}


def _leaves(
    fields: Iterable[pa.Field], arrays: Iterable[pa.Array], outer: _Path, owner: _Path
) -> Iterator[tuple[Variable, pa.Array]]:
    for field, array in zip(fields, arrays, strict=True):
        path = (*outer, field.name)
        if pa.types.is_struct(field.type):
            yield from _leaves(field.type, array.flatten(), path, owner)
        elif pa.types.is_nested(field.type):
            yield Variable(path, field, owner, True), pc.list_value_length(array).fill_null(0)
            item = field.with_type(field.type.value_type)
            if pa.types.is_struct(item.type):
                yield from _leaves([item], [array.flatten()], outer, path)
            else:
                item = item.with_name("item") if pa.types.is_nested(item.type) else item
                inner = path if item.name == "item" else outer
                yield from _leaves([item], [array.flatten()], inner, path)
        else:
            yield Variable(path, field, owner, False), _storable(array)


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


def _unique(parts: _Path, taken: set[str]) -> str:
    return numbered_if_taken(re.sub(r"\W", "_", "_".join(parts))[:200] or "column", taken)
