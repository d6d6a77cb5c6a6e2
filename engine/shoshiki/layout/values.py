"""Between a field's bits, held as an unsigned integer, and the value that they stand for."""

import math
import unicodedata
from decimal import ROUND_HALF_UP, Context, Decimal, InvalidOperation
from numbers import Integral, Real
from typing import TypeAlias

from shoshiki.layout.model import Field

Value: TypeAlias = int | float | Decimal | str | bytes | None

_TEXT_PADDING = b" \0\xff"
# A float tells apart all decimals of up to 15 digits.
_FLOAT_EXACT = 10**15
_EXACT = Context(prec=2000, rounding=ROUND_HALF_UP)


def physical(field: Field, stored: int) -> Value:
    """Return what `stored` means. A fraction with more digits than a float keeps is a Decimal."""
    if stored in field.missing:
        return None
    if field.kind == "text":
        return as_bytes(field, stored).rstrip(_TEXT_PADDING).decode(field.encoding, "replace")
    if field.kind == "bytes":
        return as_bytes(field, stored)
    if field.signed or field.little_endian:
        stored = _integer(field, stored)
    return _scaled(stored + field.reference, field.scale)


def stored_form(field: Field, value: object) -> int:
    """Return the bits for `value`, rounding halves away from zero, or raise ValueError."""
    if field.kind in ("text", "bytes") and value is not None:
        return _stored_bytes(field, value)
    number = None if value is None else _unscaled(field, value)
    if number is None:
        # Where no pattern is set aside, all ones is the nearest thing to saying nothing.
        return field.missing[0] if field.missing else (1 << field.width) - 1
    low, high = _integer_range(field)
    integer = number - field.reference
    if not low <= integer <= high or (stored := _bits(field, integer)) in field.missing:
        raise _out_of_range(field, value)
    return stored


def value_range(field: Field) -> tuple[int | float | Decimal, int | float | Decimal]:
    """Return the least and the greatest number that the field holds."""
    low, high = _integer_range(field)
    while low < high and _bits(field, high) in field.missing:
        high -= 1
    while low < high and _bits(field, low) in field.missing:
        low += 1
    return _scaled(low + field.reference, field.scale), _scaled(high + field.reference, field.scale)


def as_bytes(field: Field, stored: int) -> bytes:
    """Return the bytes of a text field, padding and all."""
    return stored.to_bytes((max(field.width, stored.bit_length()) + 7) // 8)


def _scaled(number: int, scale: int) -> int | float | Decimal:
    factor: int = 10 ** abs(scale)
    if scale <= 0:
        return number * factor
    if -_FLOAT_EXACT < number < _FLOAT_EXACT and scale < 300:
        return number / factor  # Python rounds this once, so 28315 / 100 is 283.15.
    return Decimal(number).scaleb(-scale, _EXACT)


def _unscaled(field: Field, value: object) -> int | None:
    """Return value x 10^scale as an integer, or None for a blank or NaN."""
    if type(value) is int and field.scale >= 0:
        return int(value * 10**field.scale)
    if type(value) is float and field.kind == "number" and abs(field.scale) < 20:
        near = value * 10.0**field.scale
        if abs(near) < 1e13 and abs(near - round(near)) < 0.25:
            return round(near)
    number = _decimal(value)
    if number is None:
        return None
    if not number.is_finite() or number.adjusted() > 1000:
        raise _out_of_range(field, value)
    whole = number.scaleb(field.scale, _EXACT).to_integral_value(context=_EXACT)
    if field.kind != "number" and not field.scale and whole != number:
        raise ValueError(f"expected a whole number, found {_shown(value)}")
    return int(whole)


def _decimal(value: object) -> Decimal | None:
    if isinstance(value, Decimal):
        return None if value.is_nan() else value
    if isinstance(value, Integral) and not isinstance(value, bool):
        return Decimal(int(value))
    if isinstance(value, str | Real) and not isinstance(value, bool):
        # The shortest spelling of a float is the number that its writer meant.
        text = unicodedata.normalize("NFKC", str(value)).replace("−", "-").strip()
        try:
            return _decimal(Decimal(text)) if text else None
        except InvalidOperation:
            pass
    raise ValueError(f"expected a number, found {_shown(value)}")


def _stored_bytes(field: Field, value: object) -> int:
    size = field.width // 8
    if isinstance(value, float) and math.isnan(value):
        return stored_form(field, None)
    if field.kind == "bytes":
        data = bytes.fromhex(value) if isinstance(value, str) else value
        if not isinstance(data, bytes) or len(data) != size:
            raise ValueError(f"expected {size} bytes, found {_shown(value)}")
        return int.from_bytes(data)
    if isinstance(value, bool) or not isinstance(value, str | Integral):
        raise ValueError(f"expected text, found {_shown(value)}")
    try:
        # macOS and some editors spell ö as o and a combining mark.
        data = unicodedata.normalize("NFC", str(value)).encode(field.encoding).rstrip(b" ")
    except UnicodeEncodeError as error:
        character = error.object[error.start]
        raise ValueError(f"{character!r} cannot be written in {field.encoding}") from None
    if len(data) > size:
        raise ValueError(f"{_shown(value)} takes {len(data)} bytes, but the field holds {size}")
    return int.from_bytes(data.ljust(size))


def _integer(field: Field, stored: int) -> int:
    if field.little_endian:
        stored = _reversed_bytes(field, stored)
    sign = 1 << (field.width - 1)
    if not field.signed or stored < sign:
        return stored
    return stored - 2 * sign if field.signed == "twos-complement" else sign - stored


def _bits(field: Field, integer: int) -> int:
    if integer < 0:
        sign = 1 << (field.width - 1)
        integer = integer + 2 * sign if field.signed == "twos-complement" else sign - integer
    return _reversed_bytes(field, integer) if field.little_endian else integer


def _reversed_bytes(field: Field, bits: int) -> int:
    return int.from_bytes(bits.to_bytes(field.width // 8), "little")


def _integer_range(field: Field) -> tuple[int, int]:
    if not field.signed:
        return 0, (1 << field.width) - 1
    sign = 1 << (field.width - 1)
    return (-sign if field.signed == "twos-complement" else 1 - sign), sign - 1


def _out_of_range(field: Field, value: object) -> ValueError:
    low, high = value_range(field)
    unit = f" {field.unit}" if field.unit else ""
    return ValueError(f"{_shown(value)} is outside the range {low} to {high}{unit}")


def _shown(value: object) -> str:
    if isinstance(value, int) and value.bit_length() > 256:
        return f"a number of {value.bit_length()} bits"
    text = str(value) if isinstance(value, Real | Decimal) else repr(value)
    return text if len(text) <= 60 else f"{text[:57]}..."
