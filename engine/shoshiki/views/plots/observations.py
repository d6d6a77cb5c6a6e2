"""A table's columns in the parts that a hint gives them."""

from dataclasses import dataclass
from datetime import UTC, datetime, timezone
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from shoshiki.columns.fields import note
from shoshiki.errors import ShoshikiError, did_you_mean, warn
from shoshiki.views.plots.hints import Hint
from shoshiki.views.plots.style import unit_text

Floats = NDArray[np.float64]

_PLACE_UNITS = {"latitude": "degrees_north", "longitude": "degrees_east"}
# BUFR's classes of identifiers, instruments, times and horizontal positions.
_UNMEASURED = ("001", "002", "004", "005", "006")
_MOST_PANELS = 4
_MOST_LISTED = 8
# In a station's number, such as 47 and 5, each part after the first has at least three digits.
_PART_DIGITS = 3


@dataclass(frozen=True, slots=True)
class Quantity:
    """A column of numbers, with NaN for null."""

    name: str
    unit: str
    values: Floats

    @property
    def title(self) -> str:
        words = self.name.replace("_", " ")
        return words[:1].upper() + words[1:]

    @property
    def label(self) -> str:
        return f"{self.title} ({unit_text(self.unit)})" if unit_text(self.unit) else self.title

    def converted(self, conversions: dict[str, tuple[float, float]]) -> Floats:
        """Return the values times a factor plus an offset, both looked up by the unit."""
        if self.unit not in conversions:
            raise ShoshikiError(
                f"to be plotted so, {self.name} needs a unit among {', '.join(conversions)}; "
                f"it has {self.unit or 'none'}"
            )
        factor, offset = conversions[self.unit]
        return self.values * factor + offset


class Observations:
    """Rows to be plotted, each perhaps with a station and a time."""

    def __init__(self, table: pa.Table, hint: Hint) -> None:
        self.table = table
        self.hint = hint

    def __len__(self) -> int:
        return len(self.table)

    def take(self, rows: NDArray[Any]) -> "Observations":
        """Return the rows that a mask or a list of indices picks."""
        indices = np.flatnonzero(rows) if rows.dtype == bool else rows
        return Observations(self.table.take(indices), self.hint)

    def field(self, name: str) -> pa.Field:
        """Find a column by its name, or else the first with values of an element or descriptor."""
        schema = self.table.schema
        if name in schema.names:
            return schema.field(name)
        found = [f for f in schema if name in (note(f, "element"), note(f, "descriptor"))]
        if not found:
            hint = did_you_mean(name, schema.names)
            raise ShoshikiError(f"there is no column {name!r} to plot", hint=hint)
        return next(filter(self._has_values, found), found[0])

    def quantity(self, name: str) -> Quantity:
        """Return a column of numbers."""
        field = self.field(name)
        if not _is_number(field):
            raise ShoshikiError(f"the column {field.name} does not hold numbers")
        values = np.asarray(self.table[field.name].cast(pa.float64(), safe=False))
        values = np.where(np.isfinite(values), values, np.nan)
        return Quantity(field.name, note(field, "unit") or "", values)

    def optional(self, part: str) -> Quantity | None:
        """Return the column that plays `part`. Latitude and longitude need no hint."""
        if part in self.hint.names:
            return self.quantity(self.hint.names[part])
        for field in self.table.schema if part in _PLACE_UNITS else ():
            called = part in (field.name, note(field, "element"))
            if (called or note(field, "unit") == _PLACE_UNITS[part]) and _is_number(field):
                return self.quantity(field.name)
        return None

    def required(self, part: str) -> Quantity:
        """Like `optional`, but the picture cannot do without it."""
        quantity = self.optional(part)
        if quantity is None:
            hint = f"name it with `{part}:` in the spec's -plot, or choose another --kind"
            raise ShoshikiError(f"this picture needs a column for the {part}", hint=hint)
        return quantity

    def panels(self) -> list[list[Quantity]]:
        """Return the hint's values, or else the first measurements that vary."""
        if self.hint.values:
            return [[self.quantity(name) for name in panel] for panel in self.hint.values]
        places = [each.name for each in map(self.optional, _PLACE_UNITS) if each]
        measured = [
            field.name
            for field in self.table.schema
            if _is_number(field)
            and field.name not in places
            and not (note(field, "descriptor") or "").startswith(_UNMEASURED)
            and (pa.types.is_floating(field.type) or note(field, "unit"))
            and pc.count_distinct(self.table[field.name]).as_py() > 1
        ]
        measured.sort(key=lambda name: not pa.types.is_floating(self.field(name).type))
        return [[self.quantity(name)] for name in measured[:_MOST_PANELS]]

    @cached_property
    def time_field(self) -> pa.Field | None:
        if "time" in self.hint.names:
            field = self.field(self.hint.names["time"])
            if not (_is_time(field) or _is_number(field)):
                raise ShoshikiError(f"the column {field.name} holds neither times nor numbers")
            return field
        times = [field for field in self.table.schema if _is_time(field)]
        return next((field for field in times if field.name == "time"), next(iter(times), None))

    @cached_property
    def zone(self) -> timezone | None:
        field = self.time_field
        if not (field and getattr(field.type, "tz", None)):
            return None
        # Arrow gives pytz's zones where that is installed, and those have no readable name.
        return timezone(pa.scalar(0, field.type).as_py().utcoffset())

    @cached_property
    def times(self) -> NDArray[Any]:
        """Each row's time on the clock of `zone`, or its number. All NaT without such a column."""
        field = self.time_field
        if field is None:
            return np.full(len(self), np.datetime64("NaT", "s"))
        if not _is_time(field):
            return self.quantity(field.name).values
        column = self.table[field.name]
        local = pc.local_timestamp(column) if self.zone else column
        return np.asarray(local).astype("datetime64[ms]")

    @cached_property
    def distinct_times(self) -> NDArray[Any]:
        return np.unique(self.times[~np.isnan(self.times)])

    @property
    def time_label(self) -> str:
        if self.time_field and not _is_time(self.time_field):
            return self.quantity(self.time_field.name).label
        return f"Time ({self.zone})" if self.zone else "Time"

    @property
    def period(self) -> str:
        """The time or the span of times, for a title."""
        times = self.distinct_times
        if not len(times) or times.dtype.kind != "M":
            return ""
        whole_days = not self.zone and (times == times.astype("datetime64[D]")).all()
        first, last = (str(t)[: 10 if whole_days else 16].replace("T", " ") for t in times[[0, -1]])
        span = first if first == last else f"{first} to {last.removeprefix(first[:10] + ' ')}"
        return f"{span} {self.zone}" if self.zone else span

    @cached_property
    def stations(self) -> NDArray[np.str_]:
        """Each row's station as text: numbers run together, as in 47646, and then names."""
        labels = np.full(len(self), "")
        after_number = False
        for field in map(self.field, self.hint.station):
            number = pa.types.is_integer(field.type)
            part = self.table[field.name].cast(pa.string())
            if number and after_number:
                part = pc.utf8_lpad(part, _PART_DIGITS, "0")
            texts = np.asarray(part.fill_null(""), str)
            labels = np.strings.strip(labels + ("" if number and after_number else " ") + texts)
            after_number = number
        return labels

    def of_station(self, station: str) -> "Observations":
        """Return the rows of the station with this number or name."""
        known = list(dict.fromkeys(self.stations.tolist()))
        wanted = station.casefold().lstrip("0")
        matching = [s for s in known if wanted in (s.casefold().lstrip("0"), *s.casefold().split())]
        if not matching:
            hint = f"the stations are {listed(known)}" if any(known) else "the plot hint names none"
            raise ShoshikiError(f"there is no station {station!r}", hint=hint)
        return self.take(np.isin(self.stations, matching))

    def at_time(self, time: datetime) -> "Observations":
        """Return the rows of one time. One without a zone is on the data's own clock."""
        local = time.astimezone(self.zone or UTC) if time.tzinfo else time
        wanted = np.datetime64(local.replace(tzinfo=None))
        if self.times.dtype.kind != "M" or wanted not in self.distinct_times:
            hint = f"the data is of {self.period}" if self.period else "the data has no times"
            raise ShoshikiError(f"there is no data at {time.isoformat()}", hint=hint)
        return self.take(self.times == wanted)

    def first_station(self) -> "Observations":
        """Return the rows of the first station, and tell of the others."""
        known = list(dict.fromkeys(self.stations.tolist()))
        if len(known) < 2:
            return self
        warn(f"showing the first of {len(known)} stations ({listed(known)}); --station chooses")
        return self.take(self.stations == known[0])

    def caption(self) -> str:
        """Name the station, if there is just one, and the period."""
        known = set(self.stations.tolist())
        station = f"Station {known.pop()}" if len(known) == 1 and any(known) else ""
        return ", ".join(filter(None, (station, self.period)))

    def _has_values(self, field: pa.Field) -> bool:
        return bool(self.table[field.name].null_count < len(self))


def listed(names: list[str]) -> str:
    """Return the first few of `names`, for a message."""
    return ", ".join(names[:_MOST_LISTED]) + ", ..." * (len(names) > _MOST_LISTED)


def nothing_to_plot(what: str) -> ShoshikiError:
    """Return the error for data in which `what` is missing throughout."""
    return ShoshikiError(f"nothing to plot: no row has {what}")


def _is_number(field: pa.Field) -> bool:
    return bool(pa.types.is_integer(field.type) or pa.types.is_floating(field.type))


def _is_time(field: pa.Field) -> bool:
    return bool(pa.types.is_timestamp(field.type) or pa.types.is_date(field.type))
