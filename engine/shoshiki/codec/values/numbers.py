"""Integers and floats, with their sign, scale, reference, enum or date."""

import math
import struct
from collections.abc import Callable
from copy import copy
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

from shoshiki.codec.faults import Fault, shown
from shoshiki.codec.records import Code, Record
from shoshiki.codec.values.conversions import Conversion, given_date, given_number, json_value
from shoshiki.errors import did_you_mean
from shoshiki.spec.model import EnumDef, EnumValue, Member

# The scale and the reference that hold in a record.
Scaling = Callable[[Any], tuple[int, int]]

_LARGEST_SCALE = 300
# Below this, a float tells all scaled integers apart.
_EXACT_BELOW = 1 << 50
_ENUM_NAMES_SHOWN = 12


class Integer(Conversion):
    """An integer between `bounds`, which are None for a value instance.

    Its "number" is the stored value with the sign applied, before the scale.
    """

    blank_is_none = True

    def __init__(
        self,
        member: Member,
        bounds: tuple[int, int] | None,
        scaling: Scaling | None,
        enum: EnumDef | None = None,
    ) -> None:
        super().__init__(member)
        self.enum = enum or member.enum
        self._bounds = bounds
        self._scaling = scaling
        self._signed = member.dash.signed if bounds and bounds[0] == 0 else None
        self._sign_bit = (bounds[1] + 1) >> 1 if bounds else 0
        self._is_date = self.needs_check = member.dash.as_ == "date"
        self._is_bare = not (scaling or self.enum or self._signed or self._is_date)
        self.is_as_stored = self._is_bare and not self.missing

    @property
    def has_spellings(self) -> bool:
        is_wide = self._scaling and (self._bounds is None or self._bounds[1] >= _EXACT_BELOW)
        return bool(is_wide or self._signed or self._bounds is None or len(self.missing) > 1)

    def check(self, stored: Any) -> None:
        number = self.number(stored)
        if self._is_date and number is not None and _as_date(number) is None:
            raise Fault(f"expected a date as YYYYMMDD, found {shown(stored)}", "date")

    def physical(self, stored: Any, record: Record | None) -> Any:
        number = self.number(stored)
        if number is None or self._is_bare:
            return number
        if self.enum:
            return self._codes.get(number, number)
        return _as_date(number) if self._is_date else self._scaled(number, record)

    def plain(self, stored: Any, record: Record | None) -> Any:
        if stored in self._names:
            return self._names[stored]
        value = self.physical(stored, record)
        if self.enum:
            return value.name if isinstance(value, Code) else value
        return json_value(value) if self._is_date else value

    def stored(self, value: Any, record: Record | None, width: int | None) -> Any:
        if type(value) is str and value in self._numbers:
            return self._numbers[value]
        return Conversion.stored(self, value, record, width)

    def is_usual(self, stored: Any, record: Record | None, width: int | None) -> bool:
        if stored in self.missing:
            return bool(stored == self.missing[0])
        is_plain = not self._signed and not self._is_date and abs(stored) < _EXACT_BELOW
        return is_plain or super().is_usual(stored, record, width)

    def spelled(self, stored: Any) -> Any:
        lowest, highest = self._bounds or (-math.inf, math.inf)
        if not isinstance(stored, int) or not lowest <= stored <= highest:
            raise Fault(f"{shown(stored)} does not fit; the field stores {lowest} to {highest}")
        return int(stored)

    def _stored(self, value: Any, record: Record | None, width: int | None) -> Any:
        is_bare = type(value) is int and self._is_bare
        number = value if is_bare else self._given(value, record)
        if number is None:
            return self.stored(None, record, width)
        bounds = self._number_bounds(width)
        if bounds and not bounds[0] <= number <= bounds[1]:
            raise Fault(f"{shown(value)} does not fit; {self._range(bounds, record)}")
        return self._spelling(number, width)

    def _is_mistaken_for_missing(self, value: Any, stored: Any, record: Record | None) -> bool:
        return self.number(stored) is None and self._given(value, record) is not None

    def number(self, stored: Any) -> int | None:
        """Return a stored value with its sign, before the scale; None if it is missing."""
        number: int = stored
        if number in self.missing:
            return None
        if not self._signed or number < self._sign_bit:
            return number
        if self._signed == "twos-complement":
            return number - 2 * self._sign_bit
        return self._sign_bit - number

    def _spelling(self, number: int, width: int | None) -> Any:
        if number >= 0 or not self._signed:
            return number
        if self._signed == "twos-complement":
            return number + 2 * self._sign_bit
        return self._sign_bit - number

    def _number_bounds(self, width: int | None) -> tuple[int, int] | None:
        if not self._signed:
            return self._bounds
        return -self._sign_bit + (self._signed == "sign-magnitude"), self._sign_bit - 1

    def _scaled(self, number: int, record: Record | None) -> int | float:
        if self._scaling is None:
            return number
        scale, reference = _checked(self._scaling(record))
        # Python rounds a quotient of integers once, so 28315 / 100 is the float nearest 283.15.
        scaled: int | float = (
            (number + reference) / 10**scale if scale > 0 else (number + reference) * 10**-scale
        )
        return scaled

    def _given(self, value: Any, record: Record | None) -> int | None:
        """Return the number for a physical value; None for NaN, which is how tables say missing."""
        if self._is_date:
            day = given_date(value)
            return day.year * 10000 + day.month * 100 + day.day
        if self.enum and isinstance(value, str):
            return self._named(self.enum, value)
        number = value if type(value) in (int, float) else given_number(value)
        if number != number:
            return None
        if number in (math.inf, -math.inf) or abs(number) > 1e308:
            raise Fault(f"{shown(value)} does not fit in an integer field")
        if self._scaling:
            scale, reference = _checked(self._scaling(record))
            return round_scaled(number, scale) - reference
        if number != int(number):
            raise Fault(f"expected a whole number, found {shown(value)}")
        return int(number)

    def _named(self, enum: EnumDef, text: str) -> int | None:
        name = text.strip().rpartition("::")[2]
        if name in enum.by_name:
            return enum.by_name[name].value
        try:
            return self._given(given_number(text), None)
        except Fault:
            pass
        labelled = [
            each.value
            for each in enum.values.values()
            if name.lower() in (each.name, label(each.doc).lower(), each.orig_id.lower())
        ]
        if len(labelled) == 1:
            return labelled[0]
        names = list(enum.by_name)
        listed = ", ".join(names[:_ENUM_NAMES_SHOWN]) + ", ..." * (len(names) > _ENUM_NAMES_SHOWN)
        problem = "several values named" if labelled else "no value"
        hint = did_you_mean(name, names) or f"its values are {listed}"
        raise Fault(f"the enum {enum.name!r} has {problem} {shown(text)}", hint=hint)

    def _range(self, bounds: tuple[int, int], record: Record | None) -> str:
        lowest, highest = bounds
        while lowest < highest and self._spelling(highest, None) in self.missing:
            highest -= 1
        while lowest < highest and self._spelling(lowest, None) in self.missing:
            lowest += 1
        unit = f" {self.member.dash.unit}" if self.member.dash.unit else ""
        ends = self._scaled(lowest, record), self._scaled(highest, record)
        return f"the field holds {ends[0]} to {ends[1]}{unit}"

    @cached_property
    def _names(self) -> dict[Any, str]:
        """The ids of the enum's values by what the field stores, where that is their number."""
        if self.enum is None or self._bounds is None or self._signed:
            return {}
        (lowest, highest), values = self._bounds, self.enum.values
        fitting = (n for n in values if lowest <= n <= highest and n not in self.missing)
        return {number: values[number].name for number in fitting}

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {name: number for number, name in self._names.items()}

    @cached_property
    def _codes(self) -> dict[int, Code]:
        assert self.enum
        codes = {number: Code(number) for number in self.enum.values}
        for number, code in codes.items():
            code.name, code._enum = self.enum.values[number].name, self.enum.name
        return codes


class Float(Conversion):
    """A float of `size` bytes."""

    blank_is_none = holds_nan = True

    def __init__(self, member: Member, size: int, scaling: Scaling | None) -> None:
        super().__init__(member)
        self._layout = struct.Struct("<f" if size == 4 else "<d")
        self._scaling = scaling
        self.is_as_stored = not (self.missing or scaling)
        self.missing = tuple(self.spelled(each) for each in self.missing)
        self._nan_is_missing = any(each != each for each in self.missing)

    def physical(self, stored: Any, record: Record | None) -> Any:
        if stored in self.missing or (self._nan_is_missing and stored != stored):
            return None
        if self._scaling is None or not math.isfinite(stored):
            return stored
        scale, reference = _checked(self._scaling(record))
        return float((Decimal(repr(stored)) + reference).scaleb(-scale))

    def is_usual(self, stored: Any, record: Record | None, width: int | None) -> bool:
        return self.is_as_stored or super().is_usual(stored, record, width)

    def zero(self, width: int | None) -> float:
        return 0.0

    def spelled(self, stored: Any) -> float:
        try:
            rounded: float = self._layout.unpack(self._layout.pack(float(given_number(stored))))[0]
        except OverflowError:
            largest = "3.4e38" if self._layout.size == 4 else "1.8e308"
            message = f"{shown(stored)} does not fit; the field holds -{largest} to {largest}"
            raise Fault(message) from None
        return rounded

    def _stored(self, value: Any, record: Record | None, width: int | None) -> float:
        number = given_number(value)
        if self._scaling and math.isfinite(number):
            scale, reference = _checked(self._scaling(record))
            number = Decimal(str(number)).scaleb(scale) - reference
        return self.spelled(number)


def round_scaled(number: int | float | Decimal, scale: int) -> int:
    """Return `number` x 10^scale, with halves rounded away from zero as its decimals spell them."""
    if scale >= 0 and not isinstance(number, Decimal) and abs(number) < 1e12 / 10**scale:
        near = number * 10**scale
        if abs(near - (whole := round(near))) < 0.25:
            return int(whole)
    if abs(float(number)) < 1e-310:
        return 0
    above, below = Decimal(str(number)).as_integer_ratio()
    above, below = above * 10 ** max(scale, 0), below * 10 ** max(-scale, 0)
    rounded: int = (2 * abs(above) + below) // (2 * below)
    return rounded if above >= 0 else -rounded


def label(doc: str) -> str:
    """Return an enum value's `doc` on one line."""
    return " ".join(doc.split())


def meaning(value: EnumValue, language: str) -> str:
    return (language == "ja" and value.orig_id) or label(value.doc) or value.name


def scaled_by_pair(conversion: Conversion) -> Conversion:
    """Return a conversion that takes a scale and a reference in a record's place."""
    changed = copy(conversion)
    if isinstance(changed, Integer | Float) and changed._scaling:
        changed._scaling = lambda pair: pair
    return changed


def _checked(scaling: tuple[int, int]) -> tuple[int, int]:
    if abs(scaling[0]) > _LARGEST_SCALE:
        raise Fault(f"its scale comes to {shown(scaling[0])}", "expression")
    return scaling


def _as_date(number: int) -> date | None:
    try:
        return date(number // 10000, number // 100 % 100, number % 100)
    except (ValueError, OverflowError):
        return None


def is_outside(value: Any, lowest: Decimal | None, highest: Decimal | None) -> bool:
    """Hold a physical value against a `-range`. What is no number is never outside."""
    if not isinstance(value, int | float) or value != value:
        return False
    number = Decimal(repr(value)) if isinstance(value, float) else int(value)
    return (lowest is not None and number < lowest) or (highest is not None and number > highest)
