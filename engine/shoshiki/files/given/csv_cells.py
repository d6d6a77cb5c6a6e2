"""The cells of a sheet as typed Arrow columns."""

import json
import re
from collections.abc import Callable
from datetime import UTC, datetime
from functools import partial
from typing import Any, Literal

import pyarrow as pa

from shoshiki.errors import DecodeError
from shoshiki.files import spellings
from shoshiki.files.formula_guard import unguarded
from shoshiki.files.given.csv_rows import Sheet
from shoshiki.files.spellings import SpellingError, tidy

#: A column of the kind "code" holds integers, or else is text: words that stand for them.
ColumnKind = Literal["int", "code", "float", "text", "date", "time", "bool", "bytes", "list"]
KindOf = Callable[[str], ColumnKind | None]

_NULLS = frozenset({"", "na", "n/a", "#n/a", "nan", "null", "none", "nat", "<na>"})
_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_TYPES = {"float": pa.float64(), "text": pa.string(), "date": pa.date32(), "bytes": pa.binary()}


def sheet_table(sheet: Sheet, name: str, kind_of: KindOf) -> pa.Table:
    """Convert each column to its kind; one of no known kind stays text."""
    kinds: dict[str, ColumnKind] = {column: kind_of(column) or "text" for column in sheet.columns}
    # Each distinct cell is read once.
    encoded = {
        column: pa.array(cells, pa.string()).dictionary_encode()
        for column, cells in sheet.columns.items()
    }
    distinct = {column: array.dictionary.to_pylist() for column, array in encoded.items()}
    for column, kind in kinds.items():
        if kind == "code":
            kinds[column] = "text" if any(map(_is_words, distinct[column])) else "int"

    def texts_of(*wanted: ColumnKind) -> set[str]:
        return {_bare(cell) for c, kind in kinds.items() if kind in wanted for cell in distinct[c]}

    marks = spellings.decimal_marks(texts_of("int", "float"))
    day_first = spellings.is_day_first(texts_of("date", "time"))
    parsers = _parsers(marks, day_first, sheet.delimiter)
    arrays = {}
    for column, kind in kinds.items():
        values: list[Any] = []
        try:
            for cell in distinct[column]:
                values.append(_value(cell, kind, parsers, values))
            arrays[column] = _array(values, kind).take(encoded[column].indices)
        except SpellingError as error:
            cell = distinct[column][min(len(values), len(distinct[column]) - 1)]
            line = sheet.lines[sheet.columns[column].index(cell)]
            raise DecodeError(
                str(error), source=name, line=line, path=column, rule="syntax", hint=error.hint
            ) from None
    return pa.table(arrays)


def _is_words(cell: str) -> bool:
    """NONE in capitals is the meaning of several codes, and not a way to write null."""
    text = _bare(cell)
    return text == "NONE" or (any(map(str.isalpha, text)) and text.lower() not in _NULLS)


def _bare(cell: str) -> str:
    """Remove what keeps a spreadsheet from changing a value: '012 and ="012"."""
    return _unwrapped(tidy(cell)).removeprefix("'")


def _unwrapped(cell: str) -> str:
    return cell[2:-1] if cell.startswith('="') and re.fullmatch(r'="[^"]*"', cell) else cell


def _value(cell: str, kind: ColumnKind, parsers: dict[str, Any], earlier: list[Any]) -> Any:
    if kind == "text":
        return unguarded(_unwrapped(cell)) or None
    text = cell.strip() if kind == "list" else _bare(cell)
    if text.lower() in _NULLS:
        return None
    value = parsers[kind](text)
    if kind == "time":
        first = next(filter(None, earlier), value)
        if (first.tzinfo is None) != (value.tzinfo is None):
            hint = "give every time of the column a zone, or none"
            raise SpellingError(f"{text!r} and an earlier time do not both have a zone", hint)
    return value


def _parsers(marks: set[str], day_first: bool | None, delimiter: str) -> dict[str, Any]:
    def mark_for(text: str, whole: bool) -> str | None:
        if marks:
            return next(iter(marks)) if len(marks) == 1 else None
        # Semicolons come from the countries of the decimal comma, but not only from them.
        is_point = delimiter == "," if whole else delimiter != ";" and "," not in text
        return "." if is_point else None

    return {
        "int": lambda text: _in_range(spellings.parse_integer(text, mark_for(text, True))),
        "float": lambda text: float(spellings.parse_number(text, mark_for(text, False))),
        "date": partial(spellings.parse_date, day_first=day_first),
        "time": lambda text: _in_utc(spellings.parse_time(text, day_first)),
        "bool": partial(_by, lambda text: _BOOLEANS[text.lower()], "true or false"),
        "bytes": partial(_by, bytes.fromhex, "pairs of hexadecimal digits"),
        "list": partial(_by, json.loads, "a list in JSON"),
    }


def _by(parse: Callable[[str], Any], expected: str, text: str) -> Any:
    try:
        return parse(text)
    except (KeyError, ValueError, RecursionError):
        raise SpellingError(f"expected {expected}, found {text[:60]!r}") from None


def _in_range(number: int | float) -> int | float:
    if not -(1 << 63) <= number < 1 << 64:
        raise SpellingError(f"{number} does not fit in 64 bits")
    return number


def _in_utc(time: datetime) -> datetime:
    try:
        return time.astimezone(UTC) if time.tzinfo else time
    except OverflowError:
        raise SpellingError(f"{time} is not in the calendar") from None


def array_of(values: list[Any]) -> pa.Array:
    """Make a column of JSON values. Where no one type holds them, all are text, to be read later.

    Numbers may stand beside "Infinity", and be too large for int64.
    """
    try:
        return pa.array(values)
    except (pa.ArrowException, OverflowError):
        return pa.array(_as_text(values))


def _as_text(value: Any) -> Any:
    if isinstance(value, list):
        return [_as_text(item) for item in value]
    if isinstance(value, dict):
        return {key: _as_text(item) for key, item in value.items()}
    return json.dumps(value) if isinstance(value, int | float) else value


def _array(values: list[Any], kind: ColumnKind) -> pa.Array:
    wanted = _TYPES.get(kind)
    if kind == "int" and not any(isinstance(value, float) for value in values):
        wanted = pa.uint64() if max(filter(None, values), default=0) >> 63 > 0 else pa.int64()
    try:
        return array_of(values) if kind == "list" else pa.array(values, wanted)
    except (pa.ArrowException, OverflowError, TypeError, UnicodeError) as error:
        raise SpellingError(f"the column's values are not of one type: {error}") from None
