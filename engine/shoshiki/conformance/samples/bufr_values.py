"""Subsets for a BUFR layout, from Table B's widths, references and scales."""

import string
from calendar import monthrange
from dataclasses import dataclass, field
from decimal import Decimal
from random import Random
from typing import Any

from shoshiki.bufr.tables import TableSet
from shoshiki.conformance.samples.recipes import LONG_LIST, Style
from shoshiki.layout.model import Field, Group, Member

_YEAR, _MONTH, _DAY = "004001", "004002", "004003"
_TIMES = {
    _YEAR: (1980, 2099),
    _MONTH: (1, 12),
    _DAY: (1, 31),
    "004004": (0, 23),
    "004005": (0, 59),
    "004006": (0, 59),
}
# Table B has room for latitudes and longitudes that the earth has not.
_PLACES = {"005001": 90, "005002": 90, "006001": 180, "006002": 180}
_MISSING_SHARE = 0.1
_EXACT_IN_A_FLOAT = 10**15


@dataclass
class SubsetMaker:
    """`counts` fixes delayed replications by their names; `count`, all the others."""

    table_set: TableSet
    random: Random
    style: Style = "random"
    count: int | None = None
    counts: dict[str, int] = field(default_factory=dict)
    _date: dict[str, Any] = field(default_factory=dict)

    def record(self, members: tuple[Member, ...]) -> dict[str, Any]:
        return {
            each.name: self._value(each) if isinstance(each, Field) else self._rows(each)
            for each in members
        }

    def _rows(self, group: Group) -> list[dict[str, Any]]:
        count = group.count
        if isinstance(count, Field):
            usual = (
                self.random.randint(self.style != "random", 3) if self.count is None else self.count
            )
            count = min(self.counts.get(group.name, usual), longest(count))
        return [self.record(group.members) for _ in range(count)]

    def _value(self, element: Field) -> Any:
        descriptor = element.descriptor or ""
        is_missing = self.style == "random" and self.random.random() < _MISSING_SHARE
        if element.missing and (
            self.style == "missing" or (is_missing and descriptor not in _TIMES)
        ):
            return None
        if element.kind == "text":
            return self._text(element.width // 8)
        if listed := codes(element, self.table_set):
            if element.kind == "code":
                return listed[self._between(0, len(listed) - 1)]
            flags = sum(bit for bit in listed if self._between(0, 1))
            return None if flags in element.missing else flags
        number = self._between(*self._numbers(element))
        self._date[descriptor] = value = _scaled(number, element.scale)
        return value

    def _numbers(self, element: Field) -> tuple[int, int]:
        """Return the least and greatest value, times 10^scale."""
        lowest = element.reference
        highest = lowest + (1 << element.width) - 1 - bool(element.missing)
        if not (ends := self._sensible(element.descriptor or "")):
            return lowest, highest
        least, most = (int(Decimal(end).scaleb(element.scale)) for end in ends)
        is_within = lowest <= most and least <= highest
        return (max(lowest, least), min(highest, most)) if is_within else (lowest, highest)

    def _sensible(self, descriptor: str) -> tuple[int, int] | None:
        if descriptor in _PLACES:
            return -_PLACES[descriptor], _PLACES[descriptor]
        if descriptor == _DAY and self._date.get(_MONTH) in range(1, 13):
            year = int(self._date.get(_YEAR) or 2001)
            return 1, monthrange(year, int(self._date[_MONTH]))[1]
        return _TIMES.get(descriptor)

    def _between(self, lowest: int, highest: int) -> int:
        ends = {"minimum": lowest, "maximum": highest}
        return ends.get(self.style, self.random.randint(lowest, highest))

    def _text(self, size: int) -> str:
        length = self._between(min(size, 1), size)
        return "".join(self.random.choices(string.ascii_uppercase + string.digits, k=length))


def longest(count: Field) -> int:
    """Return the length of a long list that this replication factor can count."""
    return min((1 << count.width) - 1, LONG_LIST)


def codes(element: Field, table_set: TableSet) -> list[int]:
    """List the codes that an element's table assigns, or the value of each flag that it does."""
    descriptor = element.descriptor or ""
    if element.kind not in ("code", "flags") or not table_set.find_element(descriptor):
        return []
    meanings = sorted(table_set.codes(descriptor).items())
    assigned = [code for code, meaning in meanings if meaning.casefold() != "reserved"]
    if element.kind == "flags":
        return [1 << element.width - bit for bit in assigned if 0 < bit < element.width]
    return [code for code in assigned if code < 1 << element.width and code not in element.missing]


def _scaled(number: int, scale: int) -> int | float | Decimal:
    if scale <= 0:
        return int(number * 10**-scale)
    exact = Decimal(f"{number}e-{scale}")
    return float(exact) if abs(number) < _EXACT_IN_A_FLOAT else exact
