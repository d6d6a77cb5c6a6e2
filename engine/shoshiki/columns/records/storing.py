"""The reverse of `values`: physical values to stored ones, and those to bytes."""

from typing import Any

import numpy as np
import pyarrow as pa

from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.values.numbers import Integer, scaled_by_pair
from shoshiki.columns.records import vectors
from shoshiki.columns.records.values import LARGEST_SCALE
from shoshiki.columns.records.vectors import Array, NeedsCodecError, Vector, each, single
from shoshiki.layout.record_bytes import RecordBytes
from shoshiki.spec import data_types as dt

# Below this, a product's rounding error is far too small to move it past a quarter.
_SURE_BELOW = 1e12
_STAND_INS = {"bool": False, "float": 0.0, "str": "", "bytes": b""}


def stored_values(
    plan: MemberPlan,
    given: pa.Array | Vector,
    width: int | None,
    scale: Vector | None,
    reference: Vector | None,
) -> Vector:
    """Convert a column, or plain values. What a column's nulls give is not to be used."""
    if not isinstance(given, Vector):
        if (numbers := _as_arrays(plan, given, scale, reference)) is not None:
            return Vector(numbers)
        distinct = given.dictionary_encode(null_encoding="encode")
        given = Vector(
            vectors.objects(distinct.dictionary.to_pylist()), distinct.indices.to_numpy()
        )
    convert: Any = scaled_by_pair(plan.conversion).stored
    value_type = plan.member.value_type
    stand_in = _STAND_INS.get((value_type.item or value_type).kind, 0)
    scaling = scale or single(0), reference or single(0)
    return each(lambda value, *pair: convert(value, pair, width), stand_in, given, *scaling)


def _as_arrays(
    plan: MemberPlan, cells: pa.Array, scale: Vector | None, reference: Vector | None
) -> Array | None:
    """Convert numbers for an integer, unless one is near a half or otherwise needs care."""
    is_number = cells.type in (pa.int64(), pa.float64())
    if type(plan.conversion) is not Integer or not is_number or plan.dash.signed or plan.dash.as_:
        return None
    power, offset = (vectors.constant(each) if each else 0 for each in (scale, reference))
    if power is None or offset is None or max(abs(power), abs(offset) >> 40) > LARGEST_SCALE:
        return None
    values = cells.fill_null(0).to_numpy()
    with np.errstate(all="ignore"):
        near = values * 10.0**power
        whole = np.rint(near)
        distance = 0.25 if scale or reference else 0
        if not (np.abs(near - whole) <= distance).all() or (np.abs(near) > _SURE_BELOW).any():
            return None
    numbers: Array = whole.astype(np.int64) - offset
    if (np.isin(numbers, plan.dash.missing) & np.asarray(cells.is_valid())).any():
        raise NeedsCodecError
    return numbers


def put(plan: MemberPlan, data: RecordBytes, stored: Vector, length: int) -> None:
    """Write a field that holds no records; for a list, `length` counts the items."""
    data_type, bounds = plan.field.data_type, plan.field.stored_bounds
    if isinstance(data_type, dt.FloatType):
        floats = stored.array(length).astype(f"f{data_type.size}")
        data.put_numbers(plan.name, floats.view(f"u{data_type.size}"))
    elif bounds:
        values = stored.array(length)
        if values.dtype.kind not in "iub":
            raise NeedsCodecError
        if int(values.min(initial=0)) < bounds[0] or int(values.max(initial=0)) > bounds[1]:
            raise NeedsCodecError
        data.put_numbers(plan.name, values)
    else:
        size = data.item_bytes(plan.name)
        raws = each(lambda value: _raw(plan, value, size), bytes(size), stored)
        rows = Vector(np.arange(len(raws.values)), raws.codes, raws.failed).array(length)
        matrix = np.frombuffer(b"".join(raws.values), np.uint8).reshape(-1, size)
        data.paste(plan.name, matrix[rows])


def _raw(plan: MemberPlan, stored: Any, size: int) -> bytes:
    data_type, frame = plan.field.data_type, plan.frames[0]
    raw: bytes = stored
    if isinstance(data_type, dt.StrType):
        raw = stored.encode(data_type.codec)
        if raw.decode(data_type.codec or "") != stored:
            raise ValueError("it would be read back as another text")
    raw = frame.wrap(raw, size, None) if frame.is_trimmed else raw
    if len(raw) != size:
        raise ValueError("it does not fill the field")
    return raw
