"""Compressed subsets as columns.

For each field, a message stores a run: a minimum, the width of the increments, and an increment a
subset. The widths alone are walked; a run is then known by the bit at which its width stands.
"""

from collections.abc import Container, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from shoshiki.columns.bufr_spread import Spread
from shoshiki.layout.arrow_buffers import from_numpy
from shoshiki.layout.bit_arrays import (
    PIECE_VALUES,
    WIDE,
    WIDEST_IN_RUNS,
    Array,
    Bits,
    Positions,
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

WIDTH_BITS = 6
_MOST_UNROLLED = 1 << 12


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
        self.number_of = {field: number for number, field in enumerate(self.fields)}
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
                last.steps.append((field.width, 8 if field.kind == "text" else 1))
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
    runs: dict[Field, Positions],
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
            counts = bits.read(runs[count] - count.width, count.width)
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


def read_column(bits: Bits, field: Field, runs: Positions, spread: Spread) -> pa.Array:
    """Read one field. A run without increments is converted once, and then repeated."""
    sizes = bits.read(runs, WIDTH_BITS)
    varying = np.flatnonzero(sizes)
    counts = spread.subsets_by_run[varying]
    if not number_dtype(field):
        both = _odd_values(bits, field, runs, sizes, varying, counts)
        numbered = np.arange(len(both))
        order = spread.column(numbered[: len(runs)], varying, numbered[len(runs) :])
        return both.take(from_numpy(order))
    minima = bits.read(runs - field.width, field.width)
    if spread.is_single and 2 * len(varying) > len(runs):
        return physical_array(field, _stored(bits, field, runs, minima, sizes, spread.subsets))
    values, present = numbers(field, minima.copy())
    if present is not None:
        present[varying] = True
        if not present.any():
            return pa.nulls(spread.length, arrow_type(field))
    changing, changing_present = None, None
    if len(varying):
        stored = _stored(bits, field, runs[varying], minima[varying], sizes[varying], counts)
        changing, changing_present = numbers(field, stored)
    if changing_present is not None and changing_present.all():
        changing_present = None
    if present is not None:
        is_whole = changing_present is None and present.all()
        present = None if is_whole else spread.column(present, varying, changing_present)
    if changing is None:
        return number_array(field, spread.column_later(values), present)
    return number_array(field, spread.column(values, varying, changing), present)


def _stored(
    bits: Bits, field: Field, runs: Positions, minima: Array, sizes: Array, counts: Array
) -> Array:
    """Return the stored value of each subset in each run."""
    totals = running_total(counts)
    if field.width > WIDE or sizes.max(initial=0) > WIDE:
        sizes, minima, stored = (
            sizes.astype(object),
            minima.astype(object),
            np.empty(totals[-1], object),
        )
    else:
        stored = new_array(totals[-1], np.uint32 if field.width < 32 else np.int64)
    top = (1 << field.width) - 1
    # A run without increments reads as zeros, which must not pass for all ones.
    all_ones = np.maximum((1 << sizes) - 1, 1)
    for piece in _pieces(counts):
        some, out = counts[piece], stored[totals[piece.start] : totals[piece.stop]]
        increments = _increments(bits, runs[piece], sizes[piece].astype(np.int64), some)
        lows = minima[piece].astype(out.dtype).repeat(some)
        np.add(increments, lows, out=out, casting="unsafe")
        if increments.max() < all_ones[piece].min():
            continue
        gaps = np.flatnonzero(increments == all_ones[piece].astype(increments.dtype).repeat(some))
        out[gaps] = top if field.missing else np.minimum(lows[gaps] + increments[gaps], top)
    return stored


def _increments(bits: Bits, runs: Positions, sizes: Array, counts: Array) -> Array:
    if sizes.max() <= WIDEST_IN_RUNS:
        return bits.read_runs(runs + WIDTH_BITS, sizes, counts)
    return bits.read_any(progressions(runs + WIDTH_BITS, sizes, counts), sizes.repeat(counts))


def _pieces(counts: Array) -> list[slice]:
    """Part runs into pieces of about PIECE_VALUES values."""
    if not len(counts):
        return []
    cuts = np.flatnonzero(np.diff(np.cumsum(counts) // PIECE_VALUES)) + 1
    edges = [0, *cuts.tolist(), len(counts)]
    return list(map(slice, edges, edges[1:]))


def _odd_values(
    bits: Bits, field: Field, runs: Positions, sizes: Array, varying: Array, counts: Array
) -> pa.Array:
    """Return the minimum of every run, and after them the values of the varying ones."""
    sizes = sizes[varying]
    if field.kind != "text":
        minima = bits.read_any(runs - field.width, field.width)
        stored = _stored(bits, field, runs[varying], minima[varying], sizes, counts)
        return physical_array(field, np.concatenate([minima, stored]))
    size = field.width // 8
    starts = progressions(runs[varying] + WIDTH_BITS, 8 * sizes, counts)
    octets = bits.read_octets(np.concatenate([runs - field.width, starts]), size)
    if (sizes < size).any():
        texts = octets[len(runs) :]
        is_past = np.arange(size) >= sizes.repeat(counts)[:, None]
        is_missing = (is_past | (texts == 0xFF)).all(axis=1)
        np.copyto(texts, np.where(is_missing, 0xFF, 0x20).astype(np.uint8)[:, None], where=is_past)
    return text_array(field, octets)
