"""The conditions of `where`: a value, a list, a slice, a function, or text as it was typed."""

import json
from collections.abc import Callable
from datetime import date, datetime
from fnmatch import fnmatchcase
from functools import partial
from numbers import Real
from typing import Any

import numpy as np
import pyarrow as pa

from shoshiki.columns.fields import note
from shoshiki.errors import ShoshikiError
from shoshiki.files.spellings import parse_number, parse_time
from shoshiki.layout.arrow_buffers import to_numpy

Test = Callable[[Any], bool]

_TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def value_test(field: pa.Field, wanted: Any, codes: dict[str, int] | None = None) -> Test:
    """Return what tells whether a value of `field` meets a condition. `codes` names its codes."""
    if callable(wanted):
        return lambda value: value is not None and bool(wanted(value))
    if isinstance(wanted, list | tuple | set | frozenset | range | np.ndarray):
        tests = [value_test(field, each, codes) for each in wanted]
        return lambda value: any(test(value) for test in tests)
    is_text = field.type == pa.string()
    if isinstance(wanted, str) and ".." in wanted and not is_text:
        wanted = slice(*(end.strip() or None for end in wanted.split("..", 1)))
    if not isinstance(wanted, slice) and _end_of_day(field, wanted):
        wanted = slice(wanted, wanted)
    if isinstance(wanted, slice):
        ends = wanted.start, _end_of_day(field, wanted.stop) or wanted.stop
        return partial(_is_between, *(_value(field, end, codes) for end in ends))
    wanted = _value(field, wanted, codes)
    if is_text and wanted is not None:
        return lambda value: value is not None and (value == wanted or fnmatchcase(value, wanted))
    return lambda value: bool(value == wanted)


def passes(column: pa.Array, test: Test) -> Any:
    """Test each distinct value once, and return a boolean for each row."""
    distinct = column.dictionary_encode("encode")
    results = np.array(list(map(test, distinct.dictionary.to_pylist())), bool)
    return results[to_numpy(distinct.indices)]


def _is_between(first: Any, last: Any, value: Any) -> bool:
    if value is None:
        return False
    return (first is None or first <= value) and (last is None or value <= last)


def _end_of_day(field: pa.Field, given: Any) -> datetime | None:
    """Return the last moment of a date without a time, which stands for the whole day."""
    if not pa.types.is_timestamp(field.type):
        return None
    try:
        return parse_time(f"{given} 23:59:59.999999")
    except ValueError:
        return None


def _value(field: pa.Field, given: Any, codes: dict[str, int] | None) -> Any:
    """Bring a value, perhaps as typed on a command line, to the type of its field."""
    type_, text = field.type, str(given).strip()
    if given is None or type_ == pa.string():
        return given if given is None else str(given)
    expected = "a number"
    try:
        if pa.types.is_temporal(type_):
            expected = "a time"
            return _time(given, type_)
        if type_ == pa.bool_():
            expected = "true or false"
            return _TRUTHS[text.lower()]
        if type_ == pa.binary():
            expected = "hexadecimal digits"
            return given if isinstance(given, bytes) else bytes.fromhex(text)
        if isinstance(given, Real):
            return given
        meanings = json.loads(note(field, "meanings") or "{}")
        named = {**{words: int(code) for code, words in meanings.items()}, **(codes or {})}
        expected = f"a number or one of {', '.join(list(codes)[:12])}" if codes else expected
        return named[text] if text in named else parse_number(text)
    except (KeyError, ValueError):
        message = f"the filter on {field.name} expects {expected}, found {given!r}"
        raise ShoshikiError(message) from None


def _time(given: Any, type_: pa.DataType) -> date:
    """Read a date, or a time; one without a zone is in the column's."""
    if not isinstance(given, datetime):
        given = parse_time(given.isoformat() if isinstance(given, date) else str(given))
    time: datetime = given
    if pa.types.is_date(type_):
        return time.date()
    return time if time.tzinfo else time.replace(tzinfo=pa.scalar(0, type_).as_py().tzinfo)
