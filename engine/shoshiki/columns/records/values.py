"""The codec's conversions for many values at once: bytes to stored values to physical ones.

Numbers are converted as arrays. A text goes through the codec's own conversion, once for each
distinct one.
"""

from datetime import date
from typing import Any, NamedTuple

import numpy as np

from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.values.numbers import Integer, scaled_by_pair
from shoshiki.codec.values.texts import Digits
from shoshiki.columns.records import vectors
from shoshiki.columns.records.vectors import Array, NeedsCodecError, Vector, each, mapped, single
from shoshiki.columns.times import timestamps
from shoshiki.layout.arrow_buffers import to_numpy
from shoshiki.layout.record_bytes import RecordBytes
from shoshiki.spec import data_types as dt

# Larger powers of ten are not exact as floats, or do not fit an int64.
LARGEST_SCALE = 18
_DAY_SECONDS = 86400
# A second before the first and after the last that Python's dates have.
_NO_TIME = int(np.datetime64(date.min, "s").astype(np.int64)) - 1
_END_OF_TIME = int(np.datetime64(date.max, "s").astype(np.int64)) + _DAY_SECONDS


class Physical(NamedTuple):
    """Values, and where there are none. Dates count days, and times seconds, from 1970."""

    vector: Vector
    null: Vector | None = None

    def nulls(self) -> Vector:
        """Tell where there is no value; this fails where the value does."""
        failed = Vector(np.zeros(len(self.vector.values), bool), *self.vector[1:])
        return failed if self.null is None else vectors.binary("or", self.null, failed)

    def without(self, absent: Vector | None) -> "Physical":
        """Drop the values that are absent; those cannot fail."""
        if absent is None:
            return self
        vector = self.vector
        if vector.failed is not None:
            vector = vectors.chosen(absent, vector._replace(failed=None), vector)
        null = absent if self.null is None else vectors.binary("or", absent, self.null)
        return Physical(vector, null)


def is_moment(plan: MemberPlan) -> bool:
    """Tell whether a member is a date or a time that is made of parts."""
    return plan.dash.as_ in ("date", "time") and plan.member.value_type.kind in ("array", "bytes")


def stored(plan: MemberPlan, data: RecordBytes) -> Vector:
    """Read a field that holds no records."""
    data_type = plan.field.data_type
    if isinstance(data_type, dt.IntType):
        return Vector(data.numbers(plan.name))
    if isinstance(data_type, dt.FloatType):
        with np.errstate(invalid="ignore"):
            return Vector(data.numbers(plan.name).view(f"f{data_type.size}").astype(np.float64))
    if isinstance(data_type, dt.BitsType):
        bits = data.numbers(plan.name)
        if plan.field.item_type.kind == "bool":
            return Vector(bits.astype(bool))
        return Vector(bits.astype(np.int64) if data_type.width < 64 else bits)
    vector = vectors.distinct_bytes(data.cut(plan.name))
    if plan.frames[0].is_trimmed:
        vector = each(plan.frames[0].content, b"", vector)
    if isinstance(data_type, dt.StrType):
        vector = each(lambda raw: raw.decode(data_type.codec), "", vector)
    return vector


def physical(
    plan: MemberPlan, vector: Vector, scale: Vector | None, reference: Vector | None
) -> Physical:
    """Convert stored values."""
    conversion = plan.conversion
    if conversion.is_as_stored:
        return Physical(vector)
    if isinstance(conversion, Integer):
        numbers = _digits(plan, vector) if isinstance(conversion, Digits) else _signed(plan, vector)
        if plan.dash.as_ == "date":
            parts = (lambda n: n // 10000, lambda n: n // 100 % 100, lambda n: n % 100)
            whole = mapped(vectors.integers, numbers.vector)
            return moment(plan, [mapped(part, whole) for part in parts]).without(numbers.null)
        if conversion.enum or (scale is None and reference is None):
            return numbers
        return Physical(_scaled(numbers.vector, scale, reference), numbers.null)
    scaling = [scale or single(0), reference or single(0)]
    convert: Any = scaled_by_pair(conversion).physical
    return _with_nulls(each(lambda value, *pair: convert(value, pair), None, vector, *scaling))


def _with_nulls(vector: Vector) -> Physical:
    return Physical(vector, each(lambda value: value is None, False, vector))


def _digits(plan: MemberPlan, texts: Vector) -> Physical:
    conversion = plan.conversion
    assert isinstance(conversion, Digits)
    numbers = each(conversion.number, None, texts)
    return Physical(each(lambda number: number or 0, 0, numbers), _with_nulls(numbers).null)


def _signed(plan: MemberPlan, vector: Vector) -> Physical:
    null = None
    for missing in plan.dash.missing:
        found = Vector(vector.values == missing, *vector[1:])
        null = found if null is None else vectors.binary("or", null, found)
    bounds = plan.field.stored_bounds if plan.dash.signed and plan.in_seq else None
    if bounds and bounds[0] == 0:
        sign = single((bounds[1] + 1) >> 1)
        negative = vectors.binary("-", sign, vector)
        if plan.dash.signed == "twos-complement":
            negative = vectors.binary("-", vector, single(bounds[1] + 1))
        vector = vectors.chosen(vectors.binary("<", vector, sign), vector, negative)
    return Physical(vector, null)


def _scaled(numbers: Vector, scale: Vector | None, reference: Vector | None) -> Vector:
    if reference:
        numbers = vectors.binary("+", numbers, reference)
    if scale is None:
        return numbers
    power = vectors.constant(scale)
    if power is not None and 0 <= power <= LARGEST_SCALE:
        # A quotient of two exact floats is rounded once, as Python's of two integers is.
        return mapped(lambda v: vectors.floats(v) / 10.0**power, numbers) if power else numbers
    if vectors.magnitude(scale.values) > LARGEST_SCALE:
        raise NeedsCodecError
    if scale.values.min(initial=0) < 0:
        factor = mapped(lambda each: 10 ** np.maximum(-vectors.integers(each), 0), scale)
        numbers = vectors.binary("*", numbers, factor)
    if scale.values.max(initial=0) <= 0:
        return (
            mapped(lambda values, _: values, numbers, scale)
            if scale.failed is not None
            else numbers
        )
    divisor = mapped(lambda each: 10 ** np.maximum(vectors.integers(each), 0), scale)
    return mapped(lambda values, by: vectors.floats(values) / by.astype(float), numbers, divisor)


def moment(plan: MemberPlan, parts: list[Vector]) -> Physical:
    """Make dates or times from years, months, days and so on. Parts that make none give null."""
    is_date = plan.dash.as_ == "date"
    if not 3 <= len(parts) <= 6 or any(part.values.dtype.kind not in "iu" for part in parts):
        raise NeedsCodecError
    # A part that a date does not use can still fail.
    seconds = mapped(lambda *all_: _seconds(all_[:3] if is_date else all_), *parts)
    null = mapped(lambda values: values == _NO_TIME, seconds)
    if is_date:
        return Physical(mapped(lambda values: values // _DAY_SECONDS, seconds), null)
    shift = int(plan.dash.zone.total_seconds())
    return Physical(mapped(lambda values: values - shift, seconds), null)


def _seconds(parts: tuple[Array, ...]) -> Array:
    """Count seconds from 1970. Unlike BUFR's times, a spec's have no 60th second."""
    filled = np.broadcast_arrays(*map(vectors.integers, parts), *[0] * (6 - len(parts)))
    year, month, day, hour, minute, second = filled
    zeros = np.zeros(len(year), np.int64)
    midnight = to_numpy(timestamps(year, month, day, zeros, zeros, zeros), _NO_TIME)
    seconds = midnight + hour * 3600 + minute * 60 + second
    valid = (hour >= 0) & (minute >= 0) & (minute < 60) & (second >= 0) & (second < 60)
    valid &= (hour < 24) | ((hour == 24) & (minute == 0) & (second == 0))
    return np.where(valid & (midnight != _NO_TIME) & (seconds < _END_OF_TIME), seconds, _NO_TIME)
