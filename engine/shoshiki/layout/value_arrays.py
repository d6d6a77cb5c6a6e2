"""From a field's stored integers to an Arrow array: `values.physical` for many at once."""

from decimal import Decimal
from functools import lru_cache

import numpy as np
import pyarrow as pa

from shoshiki.layout.arrow_buffers import wrapped
from shoshiki.layout.bit_arrays import WIDE, Array, new_array, running_total
from shoshiki.layout.model import Field
from shoshiki.layout.values import physical

# Up to here a float keeps every decimal digit, and 10^scale is itself a float.
_FLOAT_DIGITS = 15
_EXACT_POWER = 22
_DECIMAL_DIGITS = 38
_INT32, _INT64, _FLOAT64 = pa.int32(), pa.int64(), pa.float64()


@lru_cache(maxsize=1 << 14)
def arrow_type(field: Field) -> pa.DataType:
    """Return a type that holds every value of the field exactly.

    No integer is narrower than 32 bits, so that `block * 1000 + station` does not overflow.
    """
    if field.kind in ("text", "bytes"):
        return pa.string() if field.kind == "text" else pa.binary()
    top = (1 << field.width) - 1
    least = field.reference - top * bool(field.signed)
    largest = max(abs(least), abs(field.reference + top), top) * 10 ** max(0, -field.scale)
    if field.scale <= 0 and largest < 1 << 63:
        return _INT32 if largest < 1 << 31 else _INT64
    if field.scale > 0 and largest < 10**_FLOAT_DIGITS:
        return _FLOAT64
    if largest < 10**_DECIMAL_DIGITS and field.scale <= _DECIMAL_DIGITS:
        return pa.decimal128(_DECIMAL_DIGITS, max(0, field.scale))
    return pa.string()


@lru_cache(maxsize=1 << 14)
def number_dtype(field: Field) -> "np.dtype[np.generic] | None":
    """Return the dtype in which NumPy gets the field's numbers exactly, if there is one."""
    is_plain = not (field.signed or field.little_endian) and len(field.missing) <= 1
    if not is_plain or field.width > WIDE or field.scale > _EXACT_POWER:
        return None
    name = {_INT32: "i4", _INT64: "i8", _FLOAT64: "f8"}.get(arrow_type(field))
    return np.dtype(name) if name else None


def is_plain_text(field: Field) -> bool:
    """Tell whether `text_array` reads the field."""
    all_ones = ((1 << field.width) - 1,)
    return field.kind == "text" and field.encoding == "latin-1" and field.missing in ((), all_ones)


def physical_array(field: Field, stored: Array) -> pa.Array:
    """Convert stored integers, which may be overwritten. Very wide ones are Python's own."""
    if number_dtype(field):
        return number_array(field, *numbers(field, stored))
    distinct, indexes = np.unique(stored, return_inverse=True)
    values = [physical(field, each) for each in distinct.tolist()]
    type = arrow_type(field)
    if pa.types.is_decimal(type):
        values = [None if value is None else Decimal(str(value)) for value in values]
    elif type == pa.string():
        values = [None if value is None else str(value) for value in values]
    return pa.array(values, type).take(indexes)


def numbers(field: Field, stored: Array) -> tuple[Array, Array | None]:
    """Return the values of a field that has a `number_dtype`, and which of them are not missing."""
    dtype = number_dtype(field)
    assert dtype
    present = stored != field.missing[0] if field.missing else None
    fits_int32 = dtype.itemsize == 4 or (dtype.kind == "f" and field.width < 31)
    if stored.itemsize == 4 and fits_int32 and abs(field.reference) < 1 << 30:
        values = stored.view(np.int32)
    else:
        values = stored.astype(np.int64, copy=False)
    if field.reference:
        values += field.reference
    if field.scale < 0:
        values *= 10**-field.scale
    if field.scale <= 0:
        return values.astype(dtype, copy=False), present
    # Both operands are exact, so the one rounding gives the float nearest to the decimal.
    fractions = new_array(len(values), dtype)
    return np.divide(values, float(10**field.scale), out=fractions), present


def number_array(field: Field, values: Array, present: Array | None) -> pa.Array:
    """Wrap numbers without copying them."""
    return wrapped(arrow_type(field), len(values), present, values)


def text_array(field: Field, octets: Array) -> pa.Array:
    """Convert Latin-1 text, a row of `octets` each, without its padding."""
    # Transposed, so that each step runs along all texts and not along a few characters.
    columns = np.ascontiguousarray(octets.T)
    size = len(columns)
    places = np.arange(1, size + 1, dtype=np.min_scalar_type(size))[:, None]
    is_full = columns == 0xFF
    is_kept = ~(is_full | (columns == 0x20) | (columns == 0))
    lengths = (is_kept * places).max(axis=0)
    is_inside = places <= lengths
    data = octets[is_inside.T]
    if len(data) and data.max() > 0x7F:
        lengths = lengths + np.count_nonzero(is_inside & (columns > 0x7F), axis=0)
        data = np.frombuffer(data.tobytes().decode("latin-1").encode(), np.uint8)
    present = ~is_full.all(axis=0) if field.missing else None
    offsets = running_total(lengths).astype(np.int32)
    return wrapped(pa.string(), len(octets), present, offsets, data)
