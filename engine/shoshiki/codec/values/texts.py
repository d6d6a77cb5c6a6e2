"""Strings with their padding, and integers that are written as text."""

import re
from typing import Any

from shoshiki.codec.faults import Fault, counted, shown
from shoshiki.codec.records import Record
from shoshiki.codec.values.conversions import Conversion
from shoshiki.codec.values.numbers import Integer, Scaling
from shoshiki.spec.model import Member

_NUMBER = re.compile(r" *([-+]?) *([0-9]{1,300}) *")
_MOST_DIGITS = 300


class Text(Conversion):
    """A string, whose stored value still has the padding of `-pad`."""

    def __init__(self, member: Member, codec: str | None) -> None:
        super().__init__(member)
        self.codec = codec or "utf-8"
        self._pad = member.dash.pad or ""
        self.is_as_stored = not (self.missing or self._pad)

    def physical(self, stored: Any, record: Record | None) -> Any:
        text = stored.rstrip(self._pad)
        return None if text in self.missing or stored in self.missing else text

    def is_usual(self, stored: Any, record: Record | None, width: int | None) -> bool:
        return self.is_as_stored or super().is_usual(stored, record, width)

    def from_expression(self, value: Any, width: int | None) -> str:
        return self._stored(value, None, width)

    def zero(self, width: int | None) -> str:
        return self._filled("", self._pad or " ", width)

    def length(self, stored: Any) -> int:
        return len((self.physical(stored, None) or "").encode(self.codec))

    def _stored(self, value: Any, record: Record | None, width: int | None) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int):
            raise Fault(f"expected text, found {shown(value)}", hint="put it in quotes")
        text = str(value)
        if not text.isascii():
            # Some encodings have one code for two characters, and read it as one of them.
            text = self._encoded(text).decode(self.codec)
        return self._filled(text, self._pad, width)

    def _stored_missing(self, width: int | None) -> str:
        return self._stored(self.missing[0], None, width)

    def _is_mistaken_for_missing(self, value: Any, stored: Any, record: Record | None) -> bool:
        return bool(str(value).rstrip(self._pad)) and self.physical(stored, record) is None

    def _filled(self, text: str, pad: str, width: int | None) -> str:
        if width is None or not pad:
            return text
        size = len(self._encoded(text))
        if size > width:
            message = f"{shown(text)} takes {counted(size, 'byte')} in {self.codec}"
            raise Fault(f"{message}; the field holds {width}")
        for character in pad:
            count = (width - size) // (step := len(self._encoded(character)))
            text += character * count
            size += step * count
        return text

    def _encoded(self, text: str) -> bytes:
        try:
            return text.encode(self.codec)
        except UnicodeEncodeError as error:
            found = error.object[error.start]
            message = f"{shown(found)} (U+{ord(found):04X}) cannot be written in {self.codec}"
            raise Fault(message) from None


class Digits(Integer):
    """`-as: int` or `-as: date` on a string. All blanks or all slashes are missing."""

    def __init__(self, member: Member, codec: str | None, scaling: Scaling | None) -> None:
        super().__init__(member, None, scaling)
        self.needs_check = self.can_be_missing = True
        self.is_as_stored = False
        self._pad = "0" if self._is_date else member.dash.pad or " "
        self._unit = len("00".encode(codec or "ascii")) - len("0".encode(codec or "ascii"))
        self._marks = [" ", "/", *(each for each in self.missing if isinstance(each, str))]

    def check(self, stored: Any) -> None:
        bare = stored.lstrip(" ")
        if self._is_date or not (bare.isascii() and bare.isdigit() and len(bare) < _MOST_DIGITS):
            if not _NUMBER.fullmatch(stored) and not self._is_mark(stored):
                raise Fault(f"expected digits or blanks, found {shown(stored)}", "digits")
            super().check(stored)

    def is_usual(self, stored: Any, record: Record | None, width: int | None) -> bool:
        number = self.number(stored)
        if number is None:
            return bool(stored == self._stored_missing(width))
        if self._is_date or len(stored) > 14:
            return Conversion.is_usual(self, stored, record, width)
        return bool(stored == self._spelling(number, width))

    def to_expression(self, stored: Any) -> int:
        return self.number(stored) or 0

    def from_expression(self, value: Any, width: int | None) -> str:
        if isinstance(value, str):
            return value
        bounds = self._number_bounds(width)
        if bounds and not bounds[0] <= value <= bounds[1]:
            raise Fault(f"{shown(value)} does not fit; the field stores {bounds[0]} to {bounds[1]}")
        return self._spelling(value, width)

    def spelled(self, stored: Any) -> str:
        if not isinstance(stored, str):
            raise Fault(f"expected text, found {shown(stored)}")
        self.check(stored)
        return stored

    def zero(self, width: int | None) -> str:
        return " " * ((width or 0) // self._unit)

    def length(self, stored: Any) -> int:
        return len(stored.strip(" ")) * self._unit

    def number(self, stored: Any) -> int | None:
        match = _NUMBER.fullmatch(stored)
        if match is None or (len(self._marks) > 2 and self._is_mark(stored)):
            return None
        number = int(match[1] + match[2])
        return None if number in self.missing else number

    def _is_mark(self, stored: str) -> bool:
        return any(
            stored == mark * len(stored) or stored.strip(" ") == mark for mark in self._marks
        )

    def _spelling(self, number: int, width: int | None) -> str:
        digits = (width or 0) // self._unit or 8 * self._is_date
        return str(number).zfill(digits) if self._pad == "0" else str(number).rjust(digits)

    def _stored_missing(self, width: int | None) -> str:
        mark = self.missing[0] if self.missing else " "
        if isinstance(mark, int):
            return self._spelling(mark, width)
        count = (width or 0) // self._unit
        return (
            str(mark) * max(count, bool(self.missing))
            if len(str(mark)) == 1
            else str(mark).rjust(count)
        )

    def _number_bounds(self, width: int | None) -> tuple[int, int]:
        digits = min(_MOST_DIGITS if width is None else width // self._unit, _MOST_DIGITS)
        return (1 - 10 ** (digits - 1), 10**digits - 1) if digits > 0 else (0, -1)
