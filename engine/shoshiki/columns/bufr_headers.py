"""The fields of messages' headers, as columns and as filters."""

from collections.abc import Callable, Mapping
from datetime import UTC, date, datetime
from fnmatch import fnmatchcase
from functools import partial
from numbers import Integral
from typing import Any

import numpy as np
import pyarrow as pa

from shoshiki.bufr import sections
from shoshiki.columns.bufr_parcels import Parcel
from shoshiki.columns.request import SOURCE_COLUMN
from shoshiki.columns.times import timestamps
from shoshiki.errors import ShoshikiError, did_you_mean
from shoshiki.files.spellings import parse_time
from shoshiki.layout.bit_arrays import Array, Positions
from shoshiki.layout.value_arrays import wrapped

TYPICAL_TIME = "typical_time"
TEMPLATE = "template"
SUBSET_NUMBER = "subset_number"
_NUMBERS = (
    *("edition", "centre", "subcentre", "update_sequence", "data_category"),
    *("international_subcategory", "local_subcategory", "master_version", "local_version"),
)
_FLAGS = ("observed", "compressed")
_TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}

#: What a message says of all its subsets.
HEADER_TYPES: dict[str, pa.DataType] = {
    SOURCE_COLUMN: pa.string(),
    "message_offset": pa.int64(),
    "heading": pa.string(),
    TEMPLATE: pa.string(),
    **dict.fromkeys(_NUMBERS, pa.int32()),
    TYPICAL_TIME: pa.timestamp("s", "UTC"),
    **dict.fromkeys(_FLAGS, pa.bool_()),
}

_Test = Callable[[Any], bool]


def header_column(parcel: Parcel, name: str, messages: Positions) -> pa.Array:
    """Return one field, other than the template, of each of these messages."""
    if name == SOURCE_COLUMN:
        names = pa.array([part.decoder.source for part in parcel.parts], pa.string())
        return names.take(parcel.part_of[messages])
    if name == "heading":
        return pa.array([parcel.headings[each] for each in messages.tolist()], pa.string())
    if name == "message_offset":
        return pa.array(parcel.offsets[messages])
    if name == TYPICAL_TIME:
        return _typical_times(parcel, messages)
    values = (parcel.editions if name == "edition" else parcel.number(name))[messages]
    if name in _FLAGS:
        return pa.array(values > 0)
    if name == "subcentre":
        values = values.clip(0)
    return wrapped(pa.int32(), len(values), values >= 0, values.astype(np.int32))


class Filter:
    """The conditions of `where`, all of which a message has to meet."""

    def __init__(self, where: Mapping[str, Any]) -> None:
        for name in where:
            if name not in HEADER_TYPES:
                hint = did_you_mean(name, HEADER_TYPES) or f"they are {', '.join(HEADER_TYPES)}"
                raise ShoshikiError(f"there is no header field named {name!r}", hint=hint)
        self._tests = {name: _test(name, wanted) for name, wanted in where.items()}
        self.takes_template = self._tests.pop(TEMPLATE, lambda _: True)

    def taken(self, parcel: Parcel, messages: Positions) -> Positions:
        """Return the messages that pass, but for their template. Each value is tested once."""
        for name, test in self._tests.items():
            column = header_column(parcel, name, messages).dictionary_encode("encode")
            passes = np.array(list(map(test, column.dictionary.to_pylist())), bool)
            messages = messages[passes[column.indices.to_numpy()]]
        return messages


def _typical_times(parcel: Parcel, messages: Positions) -> pa.Array:
    def part(name: str) -> Array:
        return parcel.number(name)[messages]

    full_years = np.array([sections.full_year(year) for year in range(256)])
    years = np.where(part("year") < 0, full_years[part("year_of_century")], part("year"))
    rest = map(part, ("month", "day", "hour", "minute"))
    return timestamps(years, *rest, part("second").clip(0))


def _test(name: str, wanted: Any) -> _Test:
    if callable(wanted):
        return lambda value: value is not None and bool(wanted(value))
    if isinstance(wanted, list | tuple | set | frozenset | range | np.ndarray):
        tests = [_test(name, each) for each in wanted]
        return lambda value: any(test(value) for test in tests)
    is_text = HEADER_TYPES[name] == pa.string()
    if isinstance(wanted, str) and ".." in wanted and not is_text:
        wanted = slice(*(end.strip() or None for end in wanted.split("..", 1)))
    if isinstance(wanted, slice):
        return partial(_is_between, _value(name, wanted.start), _value(name, wanted.stop))
    wanted = _value(name, wanted)
    if is_text and wanted is not None:
        return lambda value: value is not None and (value == wanted or fnmatchcase(value, wanted))
    return lambda value: bool(value == wanted)


def _is_between(first: Any, last: Any, value: Any) -> bool:
    if value is None:
        return False
    return (first is None or first <= value) and (last is None or value <= last)


def _value(name: str, given: Any) -> Any:
    """Bring a value, perhaps as typed on a command line, to the type of its field."""
    if given is None:
        return None
    try:
        if name == TYPICAL_TIME:
            return _time(given)
        if name in _FLAGS:
            return _TRUTHS[str(given).strip().lower()]
        if HEADER_TYPES[name] == pa.string():
            return str(given)
        return int(given if isinstance(given, Integral) else str(given))
    except (KeyError, ValueError):
        kind = (
            "a time" if name == TYPICAL_TIME else "true or false" if name in _FLAGS else "a number"
        )
        raise ShoshikiError(f"the filter on {name} expects {kind}, found {given!r}") from None


def _time(given: Any) -> datetime:
    if not isinstance(given, datetime):
        given = parse_time(given.isoformat() if isinstance(given, date) else str(given))
    time: datetime = given
    return time if time.tzinfo else time.replace(tzinfo=UTC)
