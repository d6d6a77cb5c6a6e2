"""The values of a table that is to be encoded, each able to say where it stood."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from shoshiki.columns.union import common_type
from shoshiki.errors import EncodeError

Indices = NDArray[np.int64]


@dataclass(frozen=True, slots=True)
class Cells:
    """An array, and `place(i)`, which names the row and column of its i-th value."""

    array: pa.Array
    place: Callable[[int], str]

    def take(self, indices: Indices) -> "Cells":
        """Return the values at `indices`."""
        return Cells(self.array.take(indices), lambda i: self.place(int(indices[i])))

    def error(self, index: int, message: str, hint: str | None = None) -> EncodeError:
        """Return an error about one value."""
        return EncodeError(message, path=self.place(index), hint=hint)


def joined(parts: Sequence[Cells | None], length: int) -> Cells:
    """Join parts of `length` values each; one that is None gives nulls."""
    given = [part for part in parts if part]
    type = common_type({part.array.type for part in given})
    arrays = [part.array.cast(type, False) if part else pa.nulls(length, type) for part in parts]
    return Cells(
        pa.concat_arrays(arrays), lambda i: (parts[i // length] or given[0]).place(i % length)
    )


def typed(cells: Cells, wanted: pa.DataType) -> Cells:
    """Give values the kind of type wanted: text, time, or for any number int64 or float64."""
    array = cells.array
    if pa.types.is_dictionary(array.type):
        array = array.dictionary_decode()
    if pa.types.is_floating(array.type):
        if array.type != pa.float64():
            # By way of text, a float32 that shows as 283.15 stays 283.15.
            array = array.cast(pa.float32()).cast(pa.string()).cast(pa.float64())
        if pc.any(not_numbers := pc.is_nan(array)).as_py():
            array = pc.if_else(not_numbers, None, array)
    numeric = pa.types.is_integer(wanted) or pa.types.is_floating(wanted)
    if array.null_count == len(array):
        return Cells(pa.nulls(len(array), pa.int64() if numeric else wanted), cells.place)
    cells = Cells(array, cells.place)
    if pa.types.is_date(array.type) or pa.types.is_timestamp(array.type):
        _refuse_far_dates(cells)
    if _is_text(array.type) and not _is_text(wanted):
        trimmed = pc.utf8_trim_whitespace(array.cast(pa.string()))
        cells = Cells(pc.if_else(pc.equal(trimmed, ""), None, trimmed), cells.place)
    if numeric:
        return Cells(_numbers(cells), cells.place)
    if pa.types.is_timestamp(wanted):
        return Cells(_times(cells, wanted), cells.place)
    return Cells(_cast(cells, wanted, "text" if _is_text(wanted) else str(wanted)), cells.place)


def _refuse_far_dates(cells: Cells) -> None:
    """Arrow's calendar is longer than Python's."""
    for extreme in pc.min_max(cells.array).values():
        try:
            extreme.as_py()
        except OverflowError:
            index = pc.index(cells.array, extreme).as_py()
            raise cells.error(index, "expected a year from 1 to 9999") from None
        except ValueError:
            # Nanoseconds, which are for the cast to judge.
            continue


def _is_text(type: pa.DataType) -> bool:
    return type in (pa.string(), pa.large_string(), pa.string_view())


def _numbers(cells: Cells) -> pa.Array:
    array = cells.array
    if pa.types.is_temporal(array.type):
        raise cells.error(_first_valid(array), f"expected a number, found a {array.type}")
    if pa.types.is_decimal(array.type):
        array = array.cast(pa.string())
    if array.type in (pa.int64(), pa.uint64(), pa.float64()):
        return array
    for whole in (pa.int64(), pa.uint64()):
        with suppress(pa.ArrowException):
            return array.cast(whole)
    return _cast(Cells(array, cells.place), pa.float64(), "a number")


def _times(cells: Cells, wanted: pa.DataType) -> pa.Array:
    """Read times; one without a zone is in the zone of `wanted`."""
    array = cells.array
    if _is_text(array.type):
        distinct = array.dictionary_encode()
        texts = distinct.dictionary.to_pylist()
        times = [_time(text, wanted, cells) for text in texts]
        exact = pa.array(times, pa.timestamp("us", wanted.tz)).take(distinct.indices)
        return _cast(Cells(exact, cells.place), wanted, "a time in whole seconds")
    if not pa.types.is_temporal(array.type):
        raise cells.error(_first_valid(array), f"expected a time, found a value of {array.type}")
    if wanted.tz and not getattr(array.type, "tz", None):
        naive = _cast(cells, pa.timestamp(wanted.unit), "a time in whole seconds")
        return pc.assume_timezone(naive, wanted.tz)
    return _cast(cells, wanted, "a time in whole seconds")


def _time(text: str, wanted: pa.DataType, cells: Cells) -> datetime:
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        message = f"expected a time such as 2020-07-28T04:00:00Z, found {text!r}"
        raise cells.error(pc.index(cells.array, text).as_py(), message) from None
    zone = pa.scalar(0, wanted).as_py().tzinfo or UTC
    return time if time.tzinfo else time.replace(tzinfo=zone)


def _cast(cells: Cells, type: pa.DataType, expected: str) -> pa.Array:
    try:
        return cells.array.cast(type)
    except pa.ArrowException:
        index = _first_refused(cells.array, type)
        found = cells.array[index].as_py()
        raise cells.error(index, f"expected {expected}, found {found!r}") from None


def _first_refused(array: pa.Array, type: pa.DataType) -> int:
    """Find by halving the value that a cast failed on, since Arrow does not say."""
    low, high = 0, len(array)
    while high - low > 1:
        middle = (low + high) // 2
        try:
            array[low:middle].cast(type)
            low = middle
        except pa.ArrowException:
            high = middle
    return low


def _first_valid(array: pa.Array) -> int:
    return int(pc.index(array.is_valid(), True).as_py())
