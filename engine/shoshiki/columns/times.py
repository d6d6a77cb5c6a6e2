"""Timestamps from arrays of their parts, and back."""

import numpy as np
import pyarrow as pa

from shoshiki.layout.arrow_buffers import wrapped
from shoshiki.layout.bit_arrays import Array

_DAY = 86400
_LAST_YEAR = 9999
_LAST_MINUTE = np.datetime64(f"{_LAST_YEAR}-12-31T23:59", "s").astype(np.int64)


def timestamps(*parts: Array) -> pa.Array:
    """Join year, month, day, hour, minute and second, in UTC; null where they make no time.

    24:00 and a 60th second run on into the next day or minute. Seconds given as floats are kept to
    the microsecond.
    """
    year, month, day, hour, minute = map(_shortened, parts[:5])
    second = parts[5]
    days, is_date = _days(*np.broadcast_arrays(year, month, day))
    clock = (hour * 60 + minute) * 60
    ticks = days * _DAY + clock
    is_valid = is_date & (hour >= 0) & (minute >= 0) & (minute < 60) & (ticks < _LAST_MINUTE)
    is_valid = is_valid & (second >= 0) & (second < 61)
    is_valid &= (clock < _DAY) | ((clock == _DAY) & (second == 0))
    if second.dtype.kind != "f":
        return wrapped(pa.timestamp("s", "UTC"), len(second), is_valid, ticks + second)
    ticks = ticks * 10**6 + np.rint(second * 1e6).astype(np.int64)
    return wrapped(pa.timestamp("us", "UTC"), len(second), is_valid, ticks)


def _shortened(part: Array) -> Array:
    """Most parts are the same in all rows, and one value then does the work of them all."""
    return (part[:1] if len(part) and part.min() == part.max() else part).astype(np.int64)


def _days(year: Array, month: Array, day: Array) -> tuple[Array, Array]:
    """Return the days since 1970, and which of them are dates at all."""
    is_date = (year >= 1) & (year <= _LAST_YEAR) & (month >= 1) & (month <= 12) & (day >= 1)
    months = (year - 1970) * 12 + month - 1
    # NumPy's calendar is slow, so it is asked only for the months from the first to the last.
    first, last = (months[is_date].min(), months[is_date].max()) if is_date.any() else (0, 0)
    month_starts = np.arange(first, last + 2).astype("M8[M]").astype("M8[D]").view(np.int64)
    days = month_starts.take(months - first, mode="clip") + day - 1
    return days, is_date & (days < month_starts[1:].take(months - first, mode="clip"))


def time_parts(times: pa.Array) -> list[pa.Array]:
    """Return the year, month, day, hour, minute and second of each time, in UTC."""
    import pyarrow.compute as pc

    times = times.cast(pa.timestamp(times.type.unit))
    parts = [part(times) for part in (pc.year, pc.month, pc.day, pc.hour, pc.minute, pc.second)]
    if times.type.unit != "s":
        parts[-1] = pc.round(pc.add(parts[-1], pc.subsecond(times)), 6)
    return parts
