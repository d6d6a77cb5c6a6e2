"""Numbers, dates and times as people and spreadsheets spell them.

Each parser raises `SpellingError` rather than choose between two readings.
"""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date, datetime, timedelta, timezone

_GROUPED = r"[1-9]\d{{0,2}}(?:[{0} '’]\d{{3}})+"
_NUMBERS = {
    point: re.compile(
        rf"[-+]?(?=[{point}]?\d)(?:\d*|{_GROUPED.format(other)})(?:[{point}]\d*)?(?:[eE][-+]?\d+)?",
        re.ASCII,
    )
    for point, other in (".,", ",.")
}
_MONTHS = "january february march april may june july august september october november december"
# The year before each era's first.
_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_ERAS |= dict(zip("MTSHR", _ERAS.values(), strict=True))
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})")
_CLOCK = re.compile(
    r"(?P<date>.+?)(?:T|,? +|(?<=日))(?P<hour>\d\d?)[:時](?:(?P<minute>\d\d?)分?)?"
    r"(?::?(?P<second>\d\d?)(?:[.,](?P<fraction>\d+))?秒?)? ?(?P<half>[AP]M)?"
    r" ?(?:(?P<zone>Z|UTC|GMT|JST)|(?:UTC|GMT)?(?P<sign>[-+])(?P<h>\d\d?):?(?P<m>\d\d)?)?",
    re.IGNORECASE,
)
_ISO_HINT = "write dates as year-month-day, such as 2024-01-31"
_EXCEL_SHORTENS_FROM = 1e11


class SpellingError(ValueError):
    """Text that is not the value wanted, or that could be two values."""

    def __init__(self, message: str, hint: str | None = None) -> None:
        super().__init__(message)
        self.hint = hint


def tidy(text: str) -> str:
    """Return `text` trimmed, with full-width characters and typographic minus signs in ASCII."""
    if text.isascii():
        return text.strip()
    # NFKC would also turn 10² into 102 and ① into 1.
    narrow = (
        c if unicodedata.category(c) == "No" else unicodedata.normalize("NFKC", c) for c in text
    )
    return re.sub("[\u2010-\u2013\u2212]", "-", "".join(narrow)).strip(" \t\r\n\u200b\ufeff")


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """Return the decimal marks that some of the tidy `texts` prove to be in use."""
    marks = set()
    for text in texts:
        fitting = [mark for mark, pattern in _NUMBERS.items() if pattern.fullmatch(text)]
        if len(fitting) == 1:
            marks.add(fitting[0])
    return marks


def parse_number(text: str, mark: str | None = ".") -> int | float:
    """Read tidy `text`. `mark` settles 1,234 and 1.234; with None they are refused."""
    if text.lower().lstrip("+-") in ("inf", "infinity"):
        return float(text)
    readings = {
        point: _number(text, point) for point, form in _NUMBERS.items() if form.fullmatch(text)
    }
    if not readings:
        raise SpellingError(f"expected a number, found {text!r}")
    if len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    if mark is None:
        raise SpellingError(
            f"{text!r} may mean {readings['.']} or {readings[',']}",
            "save the file with commas between columns, decimal points and no thousands separators",
        )
    return readings[mark]


def _number(text: str, point: str) -> int | float:
    plain = re.sub(rf"[^-+\deE{point}]", "", text).replace(point, ".")
    if len(plain) < 100 and plain.lstrip("+-").isdigit():
        return int(plain)
    return float(plain)


def parse_integer(text: str, mark: str | None = ".") -> int | float:
    """Like `parse_number`, but 12.0 is 12. A fraction is kept, for the encoder to judge."""
    number = parse_number(text, mark)
    if isinstance(number, int) or not number.is_integer():
        return number
    if abs(number) >= _EXCEL_SHORTENS_FROM and "E" in text:
        hint = "a spreadsheet shortened it; format the column as text and enter it again"
        raise SpellingError(f"{text!r} has lost its last digits", hint)
    return int(number)


def is_day_first(texts: Iterable[str]) -> bool | None:
    """Tell whether tidy `texts` put the day first; None if they prove neither order, or both."""
    orders = set()
    for match in filter(None, map(_YEAR_LAST.match, texts)):
        if max(int(match[1]), int(match[3])) > 12:
            orders.add(int(match[1]) > 12)
    return orders.pop() if len(orders) == 1 else None


def parse_date(text: str, day_first: bool | None = None) -> date:
    """Read a date in ISO, Japanese, English or numeric spelling, with no time but midnight."""
    time = parse_time(text, day_first)
    if time.time() != datetime.min.time():
        raise SpellingError(f"expected a date without a time of day, found {text!r}")
    return time.date()


def parse_time(text: str, day_first: bool | None = None) -> datetime:
    """Read a date with an optional time and zone. 24:00 is the next day's start."""
    text = tidy(text)
    clock = _CLOCK.fullmatch(text)
    try:
        if re.fullmatch(r"\d{8}T\d{4,6}(Z|[-+]\d{4})?", text):
            return datetime.fromisoformat(text)
        day = datetime(*_date_parts(clock["date"] if clock else text, day_first))
        return _at_clock(day, clock) if clock else day
    except SpellingError:
        raise
    except (ValueError, OverflowError) as error:
        raise SpellingError(f"{text!r} is not in the calendar: {error}") from None


def _at_clock(day: datetime, clock: re.Match[str]) -> datetime:
    hour, minute, second = (int(clock[part] or 0) for part in ("hour", "minute", "second"))
    if clock["half"]:
        if hour > 12:
            raise ValueError("the hour must be at most 12")
        hour = hour % 12 + 12 * (clock["half"].upper() == "PM")
    if (hour, minute, second) == (24, 0, 0):
        day, hour = day + timedelta(days=1), 0
    zone = None
    if clock["zone"]:
        zone = timezone(timedelta(hours=9 * (clock["zone"].upper() == "JST")))
    elif clock["sign"]:
        offset = timedelta(hours=int(clock["h"]), minutes=int(clock["m"] or 0))
        zone = timezone(-offset if clock["sign"] == "-" else offset)
    microsecond = int((clock["fraction"] or "").ljust(6, "0")[:6])
    return day.replace(
        hour=hour, minute=minute, second=second, microsecond=microsecond, tzinfo=zone
    )


def _date_parts(text: str, day_first: bool | None) -> tuple[int, int, int]:
    if match := re.fullmatch(r"(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)日?", text) or re.fullmatch(
        r"(\d{4})(\d\d)(\d\d)", text
    ):
        return int(match[1]), int(match[2]), int(match[3])
    era = rf"({'|'.join(_ERAS)})(\d\d?|元)[/.年](\d\d?)[/.月](\d\d?)日?"
    if match := re.fullmatch(era, text):
        return _ERAS[match[1]] + int(match[2].replace("元", "1")), int(match[3]), int(match[4])
    if match := _YEAR_LAST.fullmatch(text):
        return _year_last(match, day_first)
    if parts := _with_month_name(text):
        return parts
    if re.fullmatch(r"\d{5}([.,]\d+)?", text):
        message = f"expected a date, found {text!r}, which looks like a spreadsheet's day number"
        raise SpellingError(message, f"format the column as dates; {_ISO_HINT}")
    if re.fullmatch(r"\d\d?[-/. ]\w+[-/. ]\d\d", text):
        raise SpellingError(f"{text!r} does not give its year in four digits", _ISO_HINT)
    raise SpellingError(f"expected a date, found {text!r}", _ISO_HINT)


def _year_last(match: re.Match[str], day_first: bool | None) -> tuple[int, int, int]:
    first, second, year = int(match[1]), int(match[3]), int(match[4])
    if max(first, second) > 12 or first == second:
        day_first = first > 12
    elif day_first is None and match[2] == ".":
        day_first = True
    elif day_first is None:
        raise SpellingError(
            f"{match[0]!r} may mean {year}-{first:02}-{second:02} or {year}-{second:02}-{first:02}",
            _ISO_HINT,
        )
    return (year, second, first) if day_first else (year, first, second)


def _with_month_name(text: str) -> tuple[int, int, int] | None:
    match = re.fullmatch(
        r"(?:[a-z]{3,9},? )??(?:(\d\d?)(?:st|nd|rd|th)?[-. ]*([a-z]{3,9})"
        r"|([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?)[-.,]? ?(\d{4})",
        text.lower(),
    )
    for number, month in enumerate(_MONTHS.split(), 1):
        if match and month.startswith(match[2] or match[3]):
            return int(match[5]), number, int(match[1] or match[4])
    return None
