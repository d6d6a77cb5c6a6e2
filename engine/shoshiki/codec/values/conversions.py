"""Between a stored value, the physical value that users see, and its spelling in JSON.

Both directions of each kind stand side by side. A value that does not fit raises `Fault`.
"""

import math
import struct
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from shoshiki.codec.faults import Fault, shown
from shoshiki.codec.records import Record
from shoshiki.spec.model import EnumDef, Member

_NOT_FINITE = {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}


class Conversion:
    """A value that is the same in all three forms, unless it is missing.

    `record` holds what -scale and -reference name. `width` is the number of bytes that a text
    has to fill, or None if it may be as long as it likes.
    """

    # Whether reading must `check` each value, and whether an empty cell of a CSV means "none".
    needs_check = False
    blank_is_none = False
    holds_nan = False
    enum: EnumDef | None = None

    def __init__(self, member: Member) -> None:
        self.member = member
        self.missing = member.dash.missing
        self.can_be_missing = bool(self.missing)
        self.is_as_stored = not self.missing

    @property
    def has_spellings(self) -> bool:
        """Whether two stored values may have the same physical value."""
        return not self.is_as_stored

    def check(self, stored: Any) -> None:
        """Refuse a stored value that has no physical one."""

    def physical(self, stored: Any, record: Record | None) -> Any:
        return None if stored in self.missing else stored

    def plain(self, stored: Any, record: Record | None) -> Any:
        return json_value(self.physical(stored, record))

    def stored(self, value: Any, record: Record | None, width: int | None) -> Any:
        """Return what is stored for a physical value, in any spelling that `encode` takes."""
        if value is None:
            if not self.can_be_missing:
                raise Fault("expected a value, found null; this field has no way to say missing")
            return self._stored_missing(width)
        stored = self._stored(value, record, width)
        if self.missing and stored != "" and self._is_mistaken_for_missing(value, stored, record):
            message = f"{shown(value)} would be stored as {shown(stored)}, which means missing"
            raise Fault(message, hint="give null for a missing value")
        return stored

    def is_usual(self, stored: Any, record: Record | None, width: int | None) -> bool:
        """Say whether writing the physical value gives this stored value back."""
        try:
            return same(self.stored(self.physical(stored, record), record, width), stored)
        except Fault:
            return False

    def to_expression(self, stored: Any) -> Any:
        """Return a stored value as dash expressions see it."""
        return stored

    def from_expression(self, value: Any, width: int | None) -> Any:
        """Return what is stored for the result of an expression."""
        return self.spelled(value)

    def spelled(self, stored: Any) -> Any:
        """Check a stored value that comes from outside, as those of `_stored` do."""
        return self._stored(stored, None, None)

    def zero(self, width: int | None) -> Any:
        """Return the stored value of a spare field."""
        return 0

    def length(self, stored: Any) -> int:
        return len(stored)

    def _stored(self, value: Any, record: Record | None, width: int | None) -> Any:
        return value

    def _stored_missing(self, width: int | None) -> Any:
        return self.missing[0]

    def _is_mistaken_for_missing(self, value: Any, stored: Any, record: Record | None) -> bool:
        return self.physical(stored, record) is None


class Flag(Conversion):
    blank_is_none = True

    def zero(self, width: int | None) -> bool:
        return False

    def _stored(self, value: Any, record: Record | None, width: int | None) -> bool:
        truth = _TRUTHS.get(str(value).strip().lower())
        if truth is None:
            raise Fault(f"expected true or false, found {shown(value)}")
        return truth


class Bytes(Conversion):
    def zero(self, width: int | None) -> bytes:
        return bytes(width or 0)

    def _stored(self, value: Any, record: Record | None, width: int | None) -> bytes:
        return given_bytes(value)


class Moment(Conversion):
    """`-as: date` or `-as: time` of a list of parts."""

    blank_is_none = True

    def __init__(self, member: Member) -> None:
        super().__init__(member)
        self.is_as_stored = False
        self._zone = timezone(member.dash.zone)
        self._is_date = member.dash.as_ == "date"

    def physical(self, stored: Any, record: Record | None) -> date | None:
        try:
            parts = list(stored)
            if self._is_date:
                return date(*parts[:3])
            if parts[3:4] == [24] and not any(parts[4:]):
                return datetime(*parts[:3], tzinfo=self._zone) + timedelta(days=1)  # type: ignore[misc]
            return datetime(*parts, tzinfo=self._zone)  # type: ignore[misc]
        except (TypeError, ValueError, OverflowError):
            return None

    def zero(self, width: int | None) -> list[int]:
        return [0] * 6

    def _stored(self, value: Any, record: Record | None, width: int | None) -> list[int]:
        if self._is_date:
            return list(given_date(value).timetuple()[:3])
        time = _given_time(value)
        local = time.astimezone(self._zone) if time.tzinfo else time
        return list(local.timetuple()[:6])


def same(first: Any, second: Any) -> bool:
    """Compare stored values: NaN equals NaN, and 0.0 is not -0.0."""
    if isinstance(first, float) and isinstance(second, float):
        both_nan = math.isnan(first) and math.isnan(second)
        return both_nan or struct.pack("d", first) == struct.pack("d", second)
    return bool(first == second)


def json_value(value: Any) -> Any:
    """Spell one physical value for JSON."""
    match value:
        case float():
            return value if math.isfinite(value) else _NOT_FINITE[str(value)]
        case bytes() | bytearray() | memoryview():
            return value.hex()
        case date():
            return value.isoformat()
        case Decimal():
            return str(value)
        case list():
            return [json_value(each) for each in value]
    return value


def given_bytes(value: Any) -> bytes:
    hint = None
    try:
        if isinstance(value, bytes | bytearray | memoryview | list | tuple):
            return bytes(value)
        if isinstance(value, str):
            return bytes.fromhex(value.removeprefix("0x"))
    except (TypeError, ValueError):
        pass
    if isinstance(value, int | float):
        # A number has lost its spelling: 16 may have been typed as 16 or as 0x10.
        hint = "put the digits in quotes"
    raise Fault(f"expected bytes, or pairs of hexadecimal digits, found {shown(value)}", hint=hint)


def given_number(value: Any) -> int | float | Decimal:
    """Take a number of any type, or one that is spelled as text."""
    if isinstance(value, str):
        return _spelled_number(value)
    if isinstance(value, Decimal):
        return value if value.is_finite() else float(value)
    if isinstance(value, Real) and not isinstance(value, bool):
        # Through its text, NumPy's float32 0.1 stays 0.1.
        is_narrow = getattr(value, "itemsize", 8) < 8
        if isinstance(value, Integral):
            return int(value)
        return float(str(value)) if is_narrow else float(value)
    raise Fault(f"expected a number, found {shown(value)}")


def _spelled_number(text: str) -> int | float:
    from shoshiki.files.spellings import SpellingError, parse_number, tidy

    text = tidy(text)
    try:
        if text.lower() == "nan":
            return math.nan
        if text.lower().lstrip("+-").startswith(("0x", "0b", "0o")):
            return int(text, 0)
        if "," in text:
            return parse_number(text, None)
        return parse_number(text)
    except SpellingError as error:
        raise Fault(str(error), hint=error.hint) from None
    except ValueError:
        raise Fault(f"expected a number, found {shown(text)}") from None


def given_date(value: Any) -> date:
    time = _given_time(value)
    if time.time() != datetime.min.time():
        raise Fault(f"expected a date without a time of day, found {shown(value)}")
    return time.date()


def _given_time(value: Any) -> datetime:
    if isinstance(value, datetime):
        return value
    if isinstance(value, date):
        return datetime(value.year, value.month, value.day)
    if not isinstance(value, str | int):
        raise Fault(f"expected a date, found {shown(value)}")
    from shoshiki.files.spellings import SpellingError, parse_time

    try:
        return parse_time(str(value))
    except SpellingError as error:
        raise Fault(str(error), hint=error.hint) from None
