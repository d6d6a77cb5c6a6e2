"""Compressed subsets as columns.

For each field, a message stores a run: a minimum, the width of the increments, and an increment a
subset. The widths alone are walked; a run is then known by the bit at which its width stands.
"""

from collections.abc import Container, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from shoshiki.bufr.data_section import WIDTH_BITS, gap_values, increment_unit
from shoshiki.columns.bufr.spread import Spread
from shoshiki.layout.arrow_buffers import from_numpy
from shoshiki.layout.bit_arrays import (
    PIECE_VALUES,
    WIDE,
    WIDEST_IN_RUNS,
    Array,
    Bits,
    Positions,
    are_long,
    new_array,
    progressions,
    running_total,
)
from shoshiki.layout.bits import read_bits
from shoshiki.layout.gather import Gathered
from shoshiki.layout.model import Field, Member
from shoshiki.layout.value_arrays import (
    arrow_type,
    number_array,
    number_dtype,
    numbers,
    physical_array,
    text_array,
)

_MOST_UNROLLED = 1 << 12
_PIECE_OF_LONG_RUNS = 3 * PIECE_VALUES


class Runs(NamedTuple):
    """The place, the increments' width and the minimum of some runs; of a wide one, only a part."""

    places: Positions
    sizes: Array
    minima: Array

    @classmethod
    def at(cls, bits: Bits, places: Positions, widths: Array | int) -> "Runs":
        """Read the runs of fields that have these widths."""
        minima = bits.read(places - widths, np.minimum(widths, WIDE))
        return cls(places, bits.read(places, WIDTH_BITS), minima)

    def only(self, chosen: Array | slice) -> "Runs":
        """Return some of the runs."""
        return Runs(self.places[chosen], self.sizes[chosen], self.minima[chosen])


class _Stretch(NamedTuple):
    """Fields that follow each other, and then perhaps a group.

    A step is a field's width and the bits that its increments' width counts in. `repeats` is the
    group's fixed count, or None if the last of the fields holds it.
    """

    steps: list[tuple[int, int]]
    numbers: list[int]
    repeats: int | None = 0
    body: Sequence["_Stretch"] = ()


class RunFinder:
    """Finds the runs of messages of one layout. Its `fields` are numbered, counts included."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.fields: list[Field] = []
        self._stretches = self._plan(members)
        self.widths = np.array([field.width for field in self.fields], np.int64)
        self.is_text = np.array([field.kind == "text" for field in self.fields], bool)

    def walk(
        self, data: bytes, at: int, limit: int, subsets: int, runs: list[int], numbers: list[int]
    ) -> int:
        """Add each run and its field's number. Return the end: past `limit` if there is a doubt."""
        try:
            return _walk(self._stretches, data, at, limit, subsets, runs, numbers)
        except IndexError:
            return limit + 1

    def _plan(self, members: Sequence[Member]) -> list[_Stretch]:
        stretches = [_Stretch([], [])]
        for member in members:
            last = stretches[-1]
            field = member if isinstance(member, Field) else member.count
            if isinstance(field, Field):
                last.steps.append((field.width, increment_unit(field)))
                last.numbers.append(len(self.fields))
                self.fields.append(field)
            if isinstance(member, Field):
                continue
            body = self._plan(member.members)
            count = field if isinstance(field, int) else None
            if count and len(body) == 1 and count * len(body[0].steps) <= _MOST_UNROLLED:
                last.steps.extend(body[0].steps * count)
                last.numbers.extend(body[0].numbers * count)
            else:
                stretches[-1:] = last._replace(repeats=count, body=body), _Stretch([], [])
        return stretches


run_finder = lru_cache(maxsize=256)(RunFinder)


def _walk(
    stretches: Sequence[_Stretch],
    data: bytes,
    at: int,
    limit: int,
    subsets: int,
    runs: list[int],
    numbers: list[int],
) -> int:
    add = runs.append
    for steps, field_numbers, count, body in stretches:
        for width, unit in steps:
            at += width
            add(at)
            byte = at >> 3
            size = (data[byte] << 8 | data[byte + 1]) >> (10 - (at & 7)) & 63
            at += size * unit * subsets + 6 if size else 6
        numbers += field_numbers
        if count is None:
            if size:
                return limit + 1
            count = read_bits(data, runs[-1] - width, width)
        for _ in range(count):
            if at > limit:
                break
            at = _walk(body, data, at, limit, subsets, runs, numbers)
    return at


def doubtful_runs(bits: Bits, runs: Positions, widths: Array, is_text: Array, n: Array) -> Array:
    """Return the indexes of the runs, of `n` subsets each, that may hold too wide a value."""
    sizes = bits.read(runs, WIDTH_BITS)
    is_odd = np.where(is_text, 8 * sizes > widths, (sizes > 0) & (np.maximum(sizes, widths) > WIDE))
    varying = np.flatnonzero((sizes > 0) & ~is_text & ~is_odd)
    runs, widths, sizes = runs[varying], widths[varying], sizes[varying]
    room = (1 << widths) - 1 - bits.read(runs - widths, widths)
    tight = np.flatnonzero((1 << sizes) - 2 > room)
    for piece in _pieces(n[varying[tight]]):
        some = tight[piece]
        counts = n[varying[some]]
        increments = _increments(bits, runs[some], sizes[some], counts)
        # Adding 1 turns all ones, which stand for a missing value, into the least of all.
        increments += 1
        increments &= ((1 << sizes[some]) - 1).astype(increments.dtype).repeat(counts)
        largest = np.maximum.reduceat(increments, running_total(counts)[:-1])
        is_odd[varying[some]] = largest > room[some] + 1
    return np.flatnonzero(is_odd)


def gather_runs(
    bits: Bits,
    members: Sequence[Member],
    runs: dict[Field, Runs],
    spread: Spread,
    wanted: Container[str],
) -> Gathered:
    """Read the `wanted` fields and groups of one level."""
    gathered = Gathered(spread.length)
    # Groups first: their long columns can then be filled while the others are unpacked.
    for member in sorted(members, key=lambda member: isinstance(member, Field)):
        if member.name not in wanted:
            continue
        if isinstance(member, Field):
            gathered.values[member.name] = read_column(bits, member, runs[member], spread)
            continue
        if isinstance(count := member.count, Field):
            counts = runs[count].minima
            offsets = running_total(spread.column(counts))
            items = np.diff(running_total(counts)[running_total(spread.items)])
        else:
            offsets, items = (
                np.arange(spread.length + 1) * count,
                spread.items * count,
            )
        inner = gather_runs(bits, member.members, runs, spread.within(items), wanted)
        gathered.groups[member.name] = offsets, inner
    return gathered


def read_column(bits: Bits, field: Field, runs: Runs, spread: Spread) -> pa.Array:
    """Read one field. A run without increments is converted once, and then repeated."""
    (varying,) = runs.sizes.nonzero()
    if not number_dtype(field):
        both = _odd_values(bits, field, runs, varying, spread.subsets_by_run[varying])
        numbered = np.arange(len(both))
        order = spread.column(numbered[: len(runs.sizes)], varying, numbered[len(runs.sizes) :])
        return both.take(from_numpy(order))
    if spread.is_single and 2 * len(varying) > len(runs.sizes):
        return physical_array(field, _stored(bits, field, runs, spread.subsets))
    values, present = numbers(field, runs.minima.copy())
    changing, changing_present = None, None
    if len(varying):
        stored = _stored(bits, field, runs.only(varying), spread.subsets_by_run[varying])
        changing, changing_present = numbers(field, stored)
    if present is not None:
        present[varying] = True
        count = np.count_nonzero(present)
        if not count:
            return spread.nulls(arrow_type(field))
        is_whole = count == len(present) and (changing_present is None or changing_present.all())
        present = None if is_whole else spread.column(present, varying, changing_present)
    return number_array(field, spread.column_later(values, varying, changing), present)


def _stored(bits: Bits, field: Field, runs: Runs, counts: Array) -> Array:
    """Return the stored value of each subset in each run."""
    is_wide = max(field.width, runs.sizes.max(initial=0)) > WIDE
    dtype = object if is_wide else np.uint32 if field.width < 32 else np.int64
    parts = [_added(bits, field, runs.only(p), counts[p], dtype) for p in _pieces(counts)]
    if len(parts) == 1:
        return parts[0]
    stored = np.empty(counts.sum(), object) if is_wide else new_array(counts.sum(), dtype)
    return np.concatenate(parts, out=stored) if parts else stored


def _added(bits: Bits, field: Field, runs: Runs, counts: Array, dtype: type) -> Array:
    """Add the increments of one piece to their minima."""
    increments = _increments(bits, runs.places, runs.sizes, counts)
    # A run without increments reads as zeros, which must not pass for all ones.
    all_ones = np.maximum((1 << runs.sizes.astype(increments.dtype)) - 1, 1)
    gaps = None
    if increments.max() >= all_ones.min():
        (gaps,) = (increments == all_ones.repeat(counts)).nonzero()
        largest = increments[gaps].astype(object if dtype is object else np.int64)
    stored: Array = increments.astype(dtype, copy=False)
    lows: Array = runs.minima.astype(dtype).repeat(counts)
    stored += lows
    if gaps is not None:
        top = (1 << field.width) - 1
        stored[gaps] = top if gap_values(field) else np.minimum(lows[gaps] + largest, top)
    return stored


def _increments(bits: Bits, runs: Positions, sizes: Array, counts: Array) -> Array:
    if sizes.max() <= WIDEST_IN_RUNS:
        return bits.read_runs(runs + WIDTH_BITS, sizes, counts)
    return bits.read_any(progressions(runs + WIDTH_BITS, sizes, counts), sizes.repeat(counts))


def _pieces(counts: Array) -> list[slice]:
    """Part runs into pieces whose temporaries stay in the cache; long runs need fewer of them."""
    size = _PIECE_OF_LONG_RUNS if are_long(counts) else PIECE_VALUES
    if counts.sum() <= size:
        return [slice(0, len(counts))] if len(counts) else []
    cuts = np.flatnonzero(np.diff(np.cumsum(counts) // size)) + 1
    edges = [0, *cuts.tolist(), len(counts)]
    return list(map(slice, edges, edges[1:]))


def _odd_values(bits: Bits, field: Field, runs: Runs, varying: Array, counts: Array) -> pa.Array:
    """Return the minimum of every run, and after them the values of the varying ones."""
    places, sizes = runs.places, runs.sizes[varying]
    if field.kind != "text":
        minima = bits.read_any(places - field.width, field.width)
        stored = _stored(bits, field, runs._replace(minima=minima).only(varying), counts)
        return physical_array(field, np.concatenate([minima, stored]))
    size = field.width // 8
    starts = progressions(places[varying] + WIDTH_BITS, 8 * sizes, counts)
    octets = bits.read_octets(np.concatenate([places - field.width, starts]), size)
    if (sizes < size).any():
        texts = octets[len(places) :]
        is_past = np.arange(size) >= sizes.repeat(counts)[:, None]
        is_missing = (is_past | (texts == 0xFF)).all(axis=1)
        np.copyto(texts, np.where(is_missing, 0xFF, 0x20).astype(np.uint8)[:, None], where=is_past)
    return text_array(field, octets)
