"""Candidates for one value of a spec, spelled as decoded JSON spells them."""

import math
import string
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal
from functools import cached_property, lru_cache
from random import Random
from typing import Any

from shoshiki.codec.faults import DATA_FAULTS
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.records import Record
from shoshiki.codec.values.conversions import Flag, Moment
from shoshiki.codec.values.forms import Form
from shoshiki.codec.values.numbers import Float, Integer
from shoshiki.codec.values.texts import Digits, Text
from shoshiki.conformance.samples.recipes import EnumId, Style
from shoshiki.spec.data_types import BitsType, IntType, Valid
from shoshiki.spec.expressions import Expr
from shoshiki.spec.model import EnumDef, Field

Range = tuple[Decimal | None, Decimal | None]

SMALL = 12
_USUAL_LENGTH = 16
_FREE_DIGITS = 6
_MISSING_SHARE = 0.06
_NEAR_AN_END = 4
# Floats are eighths up to this, so that each has one short spelling at either precision.
_LARGEST_FLOAT = 1 << 16
_FIRST_DAY, _LAST_DAY = date(1980, 1, 1), date(2099, 12, 31)
_BEYOND_ASCII = "気象雨あアｱｷéü"


@dataclass
class Wish:
    """What is known of the value that is wanted.

    Text or bytes take `width` bytes exactly, or else at most `most`. `hints` are stored values, of
    which one is taken with the chance `hint_share`. `opening` and `ending` are terminators that
    fall to this value. `bounds` stand in for a type's where there is no type. `breaks` names the
    rule that the value is to break.
    """

    plan: MemberPlan
    form: Form
    record: Record
    style: Style
    range: Range | None = None
    width: int | None = None
    most: int | None = None
    hints: Sequence[Any] = ()
    hint_share: float = 0.5
    avoided: Sequence[Any] = ()
    opening: bytes = b""
    ending: bytes = b""
    is_small: bool = False
    is_numeral: bool = False
    is_redrawn: bool = False
    bounds: tuple[int, int] | None = None
    breaks: str | None = None

    def candidates(self, random: Random, index: int | None = None) -> Iterator[Any]:
        """Yield values without end, the most wanted first. Not all of them fit."""
        avoided = self._spelled_all(self.avoided)
        for value in self._candidates(random, index):
            # There may be no other.
            if value not in avoided or random.random() < 0.02:
                yield value

    def _candidates(self, random: Random, index: int | None) -> Iterator[Any]:
        conversion = self.form.conversion
        if self.breaks in ("range", "enum"):
            yield from self._outside()
        if conversion.can_be_missing and not self.is_small and self.hint_share < 1:
            is_chosen = self.style == "random" and random.random() < _MISSING_SHARE
            if is_chosen or self.style == "missing":
                yield None
        allowed = self._allowed(index)
        if self.style in ("minimum", "maximum") and self.hint_share < 1:
            yield from self._extremes(allowed, self.style == "maximum")
        while True:
            if self._hinted and random.random() < self.hint_share:
                yield random.choice(self._hinted)
            yield random.choice(allowed) if allowed else self._any(random)

    def is_in_range(self, value: Any) -> bool:
        if self.range is None or type(value) not in (int, float):
            return True
        (lowest, highest), number = self.range, Decimal(repr(value))
        return (lowest is None or number >= lowest) and (highest is None or number <= highest)

    def is_named(self, value: Any) -> bool:
        return value is None or not self.form.conversion.enum or isinstance(value, str)

    def spelled(self, stored: Any) -> Any:
        """Return the JSON value of a stored one."""
        conversion = self.form.conversion
        if isinstance(conversion, Digits) and isinstance(stored, int):
            stored = str(stored)
        value = None if stored is None else conversion.plain(stored, self.record)
        if conversion.enum and isinstance(value, str):
            return self._from_number(conversion.enum.by_name[value].value)
        return value

    @cached_property
    def _valid(self) -> Valid:
        member = self.plan.member
        valid = member.valid if isinstance(member, Field) and self.breaks != "valid" else None
        return valid or Valid()

    @cached_property
    def _hinted(self) -> list[Any]:
        return self._spelled_all(self.hints)

    def _spelled_all(self, hints: Sequence[Any]) -> list[Any]:
        found = []
        for hint in hints:
            with suppress(*DATA_FAULTS):
                kinds = (int, str) if isinstance(self.form.conversion, Digits) else ()
                if isinstance(hint, (self.form.stored_type, *kinds)):
                    found.append(self.spelled(hint))
        return found

    def _evaluate(self, expr: Expr | None, index: int | None = None) -> Any:
        return None if expr is None else self.plan.program.evaluate(expr, self.record, None, index)

    def _allowed(self, index: int | None) -> list[Any]:
        if listed := [self._valid.eq] if self._valid.eq else self._valid.any_of:
            return [self.spelled(self._evaluate(each, index)) for each in listed]
        enum = self.form.conversion.enum
        return list(_ids_of(enum).values()) if enum else []

    def _extremes(self, allowed: list[Any], is_maximum: bool) -> Iterator[Any]:
        conversion = self.form.conversion
        if allowed:
            numbers = all(type(each) in (int, float) for each in allowed)
            ordered = sorted(allowed) if numbers else allowed
            yield from reversed(ordered) if is_maximum else ordered
        elif isinstance(conversion, Moment) or self.plan.dash.as_ == "date":
            yield self._moment(_LAST_DAY if is_maximum else _FIRST_DAY, 86399 * is_maximum)
        elif isinstance(conversion, Flag):
            yield is_maximum
        elif isinstance(conversion, Integer | Float):
            lowest, highest = self._numbers
            for step in range(_NEAR_AN_END):  # The very end may mean missing.
                yield self._from_number(highest - step if is_maximum else lowest + step)
        elif not isinstance(conversion, Text):
            yield self._ended(bytes([255 * is_maximum]) * self._size(is_maximum * self._longest))
        elif not (self._valid.min or self._valid.max or self.is_numeral):
            yield self._text(Random(0), self._longest if is_maximum else 0, "AZ"[is_maximum])

    def _outside(self) -> Iterator[Any]:
        if enum := self.form.conversion.enum:
            near = (code + step for code in enum.values for step in (1, -1))
            yield from (code for code in near if code not in enum.values)
        lowest, highest = self._range_numbers
        for step in (1, 2, 10, 100):
            ends = (highest + step, lowest - step)
            yield from (self._from_number(int(end)) for end in ends if math.isfinite(end))

    def _any(self, random: Random) -> Any:
        conversion = self.form.conversion
        if isinstance(conversion, Moment) or self.plan.dash.as_ == "date":
            day = _FIRST_DAY + timedelta(random.randint(0, (_LAST_DAY - _FIRST_DAY).days))
            return self._moment(day, random.randrange(86400))
        if isinstance(conversion, Flag):
            return random.random() < 0.5
        if isinstance(conversion, Integer | Float):
            return self._from_number(self._any_number(random))
        length = random.randint(0, min(self._longest, 4 * _USUAL_LENGTH))
        if (between := self._between(random)) is not None:
            return between
        if isinstance(conversion, Text):
            return self._text(random, length, self._alphabet(random))
        return self._ended(random.randbytes(self._size(length)))

    def _any_number(self, random: Random) -> int:
        lowest, highest = self._numbers
        if not self.range and (self.is_redrawn or random.random() < 0.5):
            # Every order of magnitude gets its turn.
            reach = 1 << random.randint(1, max(highest - lowest, 2).bit_length())
            centre = min(max(lowest, 0), highest)
            lowest, highest = max(lowest, centre - reach), min(highest, centre + reach)
        return random.randint(lowest, max(lowest, highest))

    @cached_property
    def _numbers(self) -> tuple[int, int]:
        """The ends of the number that is stored, before its reference and scale."""
        lowest, highest = self._type_numbers()
        ends = [self._range_numbers]
        if not self.plan.dash.signed:
            least, most = self._evaluate(self._valid.min), self._evaluate(self._valid.max)
            ends.append((self._steps_of(least, -math.inf), self._steps_of(most, math.inf)))
        lowest = math.ceil(max(lowest, *(end[0] for end in ends)))
        highest = math.floor(min(highest, *(end[1] for end in ends)))
        if self.is_small and highest >= 0:
            lowest = max(lowest, 0)
            highest = min(highest, lowest + SMALL)
        return lowest, highest

    def _steps_of(self, stored: Any, otherwise: float) -> Any:
        return stored * self._steps if isinstance(stored, int | float) else otherwise

    @cached_property
    def _steps(self) -> int:
        return 8 if isinstance(self.form.conversion, Float) else 1

    def _type_numbers(self) -> tuple[int, int]:
        match self.form.data_type:
            case BitsType(bits):
                signed = self.plan.dash.signed
            case IntType(size, is_signed):
                bits, signed = 8 * size, "twos-complement" if is_signed else self.plan.dash.signed
            case _ if isinstance(self.form.conversion, Float):
                return -8 * _LARGEST_FLOAT, 8 * _LARGEST_FLOAT
            case _:
                digits = min(self.width or self.most or _FREE_DIGITS, 18)
                return self.bounds or (1 - 10 ** (digits - 1), 10**digits - 1)
        half = 1 << bits - 1
        return (-half + (signed == "sign-magnitude"), half - 1) if signed else (0, 2 * half - 1)

    @cached_property
    def _scaling(self) -> tuple[int, int]:
        dash = self.plan.dash
        return self._evaluate(dash.scale) or 0, self._evaluate(dash.reference) or 0

    @cached_property
    def _range_numbers(self) -> tuple[Any, Any]:
        scale, reference = self._scaling
        lowest, highest = (
            None if end is None else (end.scaleb(scale) - reference) * self._steps
            for end in self.range or (None, None)
        )
        return (
            -math.inf if lowest is None else math.ceil(lowest),
            math.inf if highest is None else math.floor(highest),
        )

    def _from_number(self, number: int) -> Any:
        enum = self.form.conversion.enum
        if enum and number in enum.values:
            return _ids_of(enum)[number]
        scale, reference = self._scaling
        if self._steps > 1:
            return float((Decimal(number) / self._steps + reference).scaleb(-scale))
        return (number + reference) / 10**scale if scale > 0 else (number + reference) * 10**-scale

    def _moment(self, day: date, seconds: int) -> str:
        if self.plan.dash.as_ == "date":
            return day.isoformat()
        midnight = datetime(day.year, day.month, day.day, tzinfo=timezone(self.plan.dash.zone))
        return (midnight + timedelta(seconds=seconds)).isoformat()

    @cached_property
    def _longest(self) -> int:
        if self.width is not None:
            return self.width
        return _USUAL_LENGTH if self.most is None else max(self.most, 0)

    def _size(self, wanted: int) -> int:
        return wanted if self.width is None else self.width

    def _ended(self, content: bytes) -> str:
        return (self.opening + content[len(self.opening + self.ending) :] + self.ending).hex()

    def _between(self, random: Random) -> Any:
        """Return text or bytes of which each unit lies between those of `valid`'s ends."""
        ends = [self._evaluate(self._valid.min), self._evaluate(self._valid.max)]
        if None in ends or random.random() < 0.05:
            return next((self.spelled(end) for end in ends if end is not None), None)
        is_text = isinstance(ends[0], str)
        pairs = zip(*(map(ord, end) if is_text else end for end in ends), strict=False)
        units = [random.randint(*sorted(pair)) for pair in pairs]
        return self.spelled("".join(map(chr, units)) if is_text else bytes(units))

    def _alphabet(self, random: Random) -> str:
        if self.is_numeral:
            return string.digits
        if self.width is not None and not self.plan.dash.pad and self.breaks != "valid":
            return string.ascii_uppercase
        plain = string.ascii_letters + string.digits
        return plain + 4 * _BEYOND_ASCII if random.random() < 0.5 else plain

    def _text(self, random: Random, length: int, alphabet: str) -> str:
        """Return text of `length` bytes or a little fewer, or of the width if nothing pads it."""
        codec = self.form.conversion.codec  # type: ignore[attr-defined]
        left = length if self.plan.dash.pad else self._size(length)
        left -= len(self.opening + self.ending)
        characters = [self.opening.decode(codec)]
        for character in random.choices(alphabet, k=max(left, 0)):
            size = len(character.encode(codec, "ignore"))
            if not 0 < size <= left:
                character, size = alphabet[0], len(alphabet[0].encode(codec))
            if size <= left:
                characters.append(character)
                left -= size
        return "".join(characters) + self.ending.decode(codec)


@lru_cache(maxsize=256)
def _ids_of(enum: EnumDef) -> dict[int, EnumId]:
    ids = {code: EnumId(enum.values[code].name) for code in sorted(enum.values)}
    for code, named in ids.items():
        named.code = code
    return ids


def keeps_valid(plan: MemberPlan, record: Record, stored: Any, index: int | None) -> bool:
    """Say whether a field's `valid` accepts a stored value."""
    valid = plan.member.valid if isinstance(plan.member, Field) else None
    if valid is None:
        return True

    def of(expr: Expr) -> Any:
        return plan.program.evaluate(expr, record, stored, index)

    # Its expressions may name the field itself.
    if not plan.is_list and plan.in_seq:
        setattr(record, plan.slot, stored)
    enum = plan.member.enum
    return bool(
        (not valid.eq or stored == of(valid.eq))
        and (not valid.min or stored >= of(valid.min))
        and (not valid.max or stored <= of(valid.max))
        and (not valid.any_of or stored in map(of, valid.any_of))
        and (not (valid.in_enum and enum) or stored in enum.values)
        and (not valid.expr or of(valid.expr))
    )
