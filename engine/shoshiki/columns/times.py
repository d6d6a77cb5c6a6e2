"""Timestamps from arrays of their parts, and back."""

import numpy as np
import pyarrow as pa

from shoshiki.layout.bit_arrays import Array
from shoshiki.layout.value_arrays import wrapped

_DAY = 86400
_LAST_YEAR = 9999


def timestamps(*parts: Array) -> pa.Array:
    """Join year, month, day, hour, minute and second, in UTC; null where they make no time.

    24:00 and a 60th second run on into the next day or minute. Seconds given as floats are kept to
    the microsecond.
    """
    year, month, day, hour, minute = (part.astype(np.int64) for part in parts[:5])
    second = parts[5]
    clock = (hour * 60 + minute) * 60
    is_valid = (year >= 1) & (year <= _LAST_YEAR) & (month >= 1) & (month <= 12) & (day >= 1)
    is_valid &= (hour >= 0) & (minute >= 0) & (minute < 60) & (second >= 0) & (second < 61)
    is_valid &= (clock < _DAY) | ((clock == _DAY) & (second == 0))
    months = (year - 1970) * 12 + month - 1
    # NumPy's calendar is slow, so it is asked only for the months between the first and the last.
    valid_months = months[is_valid]
    first, last = (valid_months.min(), valid_months.max()) if len(valid_months) else (0, 0)
    month_starts = np.arange(first, last + 2).astype("M8[M]").astype("M8[D]").view(np.int64)
    months -= first
    days = month_starts.take(months, mode="clip") + day - 1
    is_valid &= days < month_starts[1:].take(months, mode="clip")
    ticks = days * _DAY + clock
    is_valid &= ticks + 60 < np.datetime64(f"{_LAST_YEAR + 1}", "s").astype(np.int64)
    if second.dtype.kind != "f":
        return wrapped(pa.timestamp("s", "UTC"), len(ticks), is_valid, ticks + second)
    ticks = ticks * 10**6 + np.rint(second * 1e6).astype(np.int64)
    return wrapped(pa.timestamp("us", "UTC"), len(ticks), is_valid, ticks)


def time_parts(times: pa.Array) -> list[pa.Array]:
    """Return the year, month, day, hour, minute and second of each time, in UTC."""
    import pyarrow.compute as pc

    times = times.cast(pa.timestamp(times.type.unit))
    parts = [part(times) for part in (pc.year, pc.month, pc.day, pc.hour, pc.minute, pc.second)]
    if times.type.unit != "s":
        parts[-1] = pc.round(pc.add(parts[-1], pc.subsecond(times)), 6)
    return parts
