"""Finding the subsets of many messages of one kind, and reading them as columns."""

from abc import ABC, abstractmethod
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import pyarrow as pa

from shoshiki.bufr.data_section import WIDTH_BITS
from shoshiki.bufr.expansion import Expansion
from shoshiki.bufr.subsets import shape_at
from shoshiki.columns.bufr.compressed import (
    RunFinder,
    Runs,
    doubtful_runs,
    gather_runs,
    read_column,
    run_finder,
)
from shoshiki.columns.bufr.parcels import Parcel
from shoshiki.columns.bufr.spread import Spread, second_thread
from shoshiki.layout.bit_arrays import Array, Bits, Positions, progressions, running_total
from shoshiki.layout.gather import Gathered, gather, gather_field
from shoshiki.layout.model import Field, Layout
from shoshiki.layout.placing import place_rows, route_over
from shoshiki.layout.shapes import Shape
from shoshiki.layout.unrolled import Unrolled


@dataclass(eq=False)
class Subsets(ABC):
    """Spans of subsets that have the same columns, in the order of the input.

    Span i is `counts[i]` subsets of `messages[i]`, from its subset `numbers[i]` on, and holds about
    `sizes[i]` values.
    """

    layout: Layout
    messages: Positions
    numbers: Array
    counts: Array
    sizes: Array

    @abstractmethod
    def gather(self, bits: Bits, spans: Positions, wanted: Container[str]) -> Gathered:
        """Read the `wanted` fields and groups of some spans."""


@dataclass(eq=False)
class _Plain(Subsets):
    starts: Positions
    slots: Positions

    def gather(self, bits: Bits, spans: Positions, wanted: Container[str]) -> Gathered:
        starts = self.starts[progressions(self.slots[spans], 1, self.counts[spans])]
        return gather(bits, self.layout.members, starts, wanted)


@dataclass(eq=False)
class _Compressed(Subsets):
    runs: Positions
    field_numbers: Array
    slots: Positions

    def gather(self, bits: Bits, spans: Positions, wanted: Container[str]) -> Gathered:
        finder = run_finder(self.layout.members)
        chosen = progressions(self.slots[spans], 1, np.diff(self.slots)[spans])
        numbers = self.field_numbers[chosen]
        places = self.runs[chosen[np.argsort(numbers, kind="stable")]]
        lengths = np.bincount(numbers, minlength=len(finder.fields))
        runs = Runs.at(bits, places, finder.widths.repeat(lengths))
        edges = running_total(lengths).tolist()
        by_field = {f: runs.only(slice(*edges[n : n + 2])) for n, f in enumerate(finder.fields)}
        with second_thread() as helper:
            spread = Spread(self.counts[spans], helper=helper)
            return gather_runs(bits, self.layout.members, by_field, spread, wanted)


@dataclass(eq=False)
class _PlainShaped(Subsets):
    unrolled: Unrolled
    starts: Positions

    def gather(self, bits: Bits, spans: Positions, wanted: Container[str]) -> Gathered:
        starts, offsets = self.starts[spans, None], np.array(self.unrolled.shape.starts)

        def read(field: Field, indexes: Array) -> pa.Array:
            return gather_field(bits, field, (starts + offsets[indexes]).ravel())

        return self.unrolled.gather(read, len(spans), wanted)


@dataclass(eq=False)
class _CompressedShaped(Subsets):
    unrolled: Unrolled
    runs: Positions

    def gather(self, bits: Bits, spans: Positions, wanted: Container[str]) -> Gathered:
        runs, counts = self.runs[spans], self.counts[spans]
        spread = lru_cache(None)(lambda items: Spread(counts, np.full(len(spans), items)))

        def read(field: Field, indexes: Array) -> pa.Array:
            own = Runs.at(bits, runs[:, indexes].ravel(), field.width)
            return read_column(bits, field, own, spread(len(indexes)))

        return self.unrolled.gather(read, int(counts.sum()), wanted)


def find_plain(
    parcel: Parcel, layout: Layout, messages: Positions, ends: Positions, most_values: int
) -> Subsets:
    """Find the subsets of uncompressed messages, and set the `ends` of those beyond doubt."""
    route = route_over(layout.members)
    counts = parcel.number("subset_count")[messages]
    room = (parcel.limits - parcel.firsts)[messages]
    fits = (counts * route.least <= room) & (room <= most_values)
    messages, counts, room = messages[fits], counts[fits], room[fits]
    limits = parcel.limits[messages]
    starts, found_ends = place_rows(parcel.bits, route, parcel.firsts[messages], counts, limits)
    fits = found_ends <= limits
    messages, slots = messages[fits], running_total(counts)[:-1][fits]
    ends[messages] = found_ends[fits]
    zeros = np.zeros(len(messages), np.int64)
    return _Plain(layout, messages, zeros, counts[fits], room[fits] // 8, starts, slots)


def find_compressed(
    parcel: Parcel, layout: Layout, messages: Positions, ends: Positions, most_values: int
) -> tuple[Subsets, Positions]:
    """Find the runs of compressed messages, and set the `ends` of those that hold them all.

    Also return the messages whose values the walker has to judge.
    """
    finder = run_finder(layout.members)
    runs: list[int] = []
    numbers: list[int] = []
    found, slots = [], [0]
    for message, first, limit, count in _extents(parcel, messages):
        end = finder.walk(parcel.bits.data, first, limit, count, runs, numbers)
        if end <= limit and (len(runs) - slots[-1]) * count <= most_values:
            found.append(message)
            slots.append(len(runs))
            ends[message] = end
        else:
            del runs[slots[-1] :], numbers[slots[-1] :]
    messages, lengths = np.array(found, np.int64), np.diff(slots)
    counts = parcel.number("subset_count")[messages]
    subsets = _Compressed(
        *(layout, messages, np.zeros(len(found), np.int64), counts, counts * lengths),
        runs=np.array(runs, np.int64),
        field_numbers=np.array(numbers, np.min_scalar_type(len(finder.fields))),
        slots=np.array(slots),
    )
    by_run = messages.repeat(lengths)
    return subsets, _doubtful(parcel, finder, subsets.runs, subsets.field_numbers, by_run)


class ShapedSubsets:
    """Collects the subsets of an expansion by their shape, trying the latest shapes first."""

    _TRIED = 8

    def __init__(self, parcel: Parcel, expansion: Expansion, most_values: int) -> None:
        self._parcel = parcel
        self._expansion = expansion
        self._most_values = most_values
        self._latest: list[Unrolled] = []
        self._plain: dict[Unrolled, list[tuple[int, int, int]]] = {}
        self._compressed: dict[Unrolled, dict[int, Positions]] = {}
        if expansion.latest_shape:
            self._use(expansion.latest_shape)

    def add(self, message: int) -> int | None:
        """Take a message and return the bit at which it ends, or None if there is a doubt.

        A DecodeError from here has no place yet.
        """
        ((_, at, limit, count),) = _extents(self._parcel, np.array([message]))
        if self._parcel.number("compressed")[message]:
            for unrolled in self._latest:
                if end := self._add_compressed(message, unrolled, is_sure=False):
                    self._use(unrolled.shape)
                    return end
            return None
        data, found, size = self._parcel.bits.data, [], 0
        for number in range(count):
            if not (self._latest and self._latest[0].fits(data, at, limit)):
                known = next((u.shape for u in self._latest if u.fits(data, at, limit)), None)
                self._use(known or shape_at(self._expansion, data, at, limit))
            unrolled = self._latest[0]
            found.append((unrolled, (message, number, at)))
            at += unrolled.shape.width
            size += unrolled.shape.size
            if size > self._most_values:
                return None
        for unrolled, subset in found:
            self._plain.setdefault(unrolled, []).append(subset)
        return at

    def add_walked(self, message: int, shapes: list[Shape]) -> None:
        """Take a message in whose subsets the walker has found these shapes."""
        if self._parcel.number("compressed")[message]:
            self._add_compressed(message, self._use(shapes[0]), is_sure=True)
            return
        at = int(self._parcel.firsts[message])
        for number, shape in enumerate(shapes):
            self._plain.setdefault(self._use(shape), []).append((message, number, at))
            at += shape.width

    def found(self) -> Iterator[tuple[Subsets, Positions]]:
        """Yield the subsets of each shape, with the messages that the walker has to judge."""
        for unrolled, subsets in self._plain.items():
            messages, numbers, starts = np.array(subsets).T
            ones = np.ones(len(messages), np.int64)
            spans = messages, numbers, ones, ones * unrolled.shape.size
            yield _PlainShaped(unrolled.layout, *spans, unrolled, starts), messages[:0]
        for unrolled, by_message in self._compressed.items():
            messages, runs = np.array(list(by_message)), np.array(list(by_message.values()))
            counts = self._parcel.number("subset_count")[messages]
            spans = messages, 0 * counts, counts, counts * unrolled.shape.size
            finder, fields = _flat_finder(unrolled.shape), np.arange(runs.shape[1])
            numbers, by_run = np.tile(fields, len(runs)), messages.repeat(len(fields))
            doubtful = _doubtful(self._parcel, finder, runs.ravel(), numbers, by_run)
            yield _CompressedShaped(unrolled.layout, *spans, unrolled, runs), doubtful

    def _use(self, shape: Shape) -> Unrolled:
        unrolled = _unrolled(shape, self._expansion.layout)
        others = [each for each in self._latest if each is not unrolled]
        self._latest = [unrolled, *others[: self._TRIED - 1]]
        return unrolled

    def _add_compressed(self, message: int, unrolled: Unrolled, is_sure: bool) -> int | None:
        ((_, at, limit, count),) = _extents(self._parcel, np.array([message]))
        bits, shape = self._parcel.bits, unrolled.shape
        listed: list[int] = []
        finder = _flat_finder(shape)
        end = finder.walk(bits.data, at, limit, count, listed, [])
        if end > limit or shape.size * count > self._most_values:
            return None
        runs = np.array(listed, np.int64)
        if not is_sure:
            indexes = list(shape.deciding)
            widths = finder.widths[indexes]
            heads = bits.read_any(runs[indexes] - widths, widths + WIDTH_BITS).tolist()
            if heads != [stored << WIDTH_BITS for stored in shape.deciding.values()]:
                return None
        self._compressed.setdefault(unrolled, {})[message] = runs
        return end


_unrolled = lru_cache(maxsize=32)(Unrolled)


@lru_cache(maxsize=32)
def _flat_finder(shape: Shape) -> RunFinder:
    return RunFinder(shape.fields)


def _extents(parcel: Parcel, messages: Positions) -> Iterator[tuple[int, int, int, int]]:
    """Yield each message with its first bit of data, its limit and its number of subsets."""
    arrays = parcel.firsts, parcel.limits, parcel.number("subset_count")
    return zip(messages.tolist(), *(array[messages].tolist() for array in arrays), strict=True)


def _doubtful(
    parcel: Parcel, finder: RunFinder, runs: Positions, numbers: Array, messages: Positions
) -> Positions:
    counts = parcel.number("subset_count")[messages]
    widths, is_text = finder.widths[numbers], finder.is_text[numbers]
    return np.asarray(messages[doubtful_runs(parcel.bits, runs, widths, is_text, counts)], np.int64)
