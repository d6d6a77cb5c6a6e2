"""Reading unsigned integers from many bit positions at once.

Fancy indexing at an odd address costs about the same for 8 bytes as for 64, and ten times as much
as arithmetic. So a whole row is fetched once, and its fields are cut from strided views of it.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
from numpy.typing import DTypeLike, NDArray

from shoshiki.layout.bits import read_bits

Array: TypeAlias = NDArray[Any]
Positions: TypeAlias = NDArray[np.int64]

# Work in pieces whose temporaries stay in the processor's cache.
PIECE_BYTES = 1 << 19
PIECE_VALUES = 1 << 15
# The widest fields that fit a word wherever in a byte they start.
NARROW = 25
WIDE = 57
WIDEST_IN_RUNS = 32
_LONG_RUN = 400
_FEWEST_FROM_POOL = 1 << 9
_LONGEST_ROW = 512
_SLACK = _LONGEST_ROW + 32


def new_array(length: int, dtype: DTypeLike) -> Array:
    """Allocate from Arrow's pool, which reuses pages where NumPy would fault new ones in."""
    if length < _FEWEST_FROM_POOL:
        return np.empty(length, dtype)
    return np.frombuffer(pa.allocate_buffer(length * np.dtype(dtype).itemsize), dtype)


def running_total(counts: Array) -> Positions:
    """Return where each of several runs starts, and at the end their total length."""
    totals = np.zeros(len(counts) + 1, np.int64)
    counts.cumsum(out=totals[1:])
    return totals


def progressions(firsts: Array, steps: Array | int, counts: Array) -> Positions:
    """Join arithmetic progressions: `counts[i]` terms from `firsts[i]`, `steps[i]` apart."""
    totals = running_total(counts)
    terms: Positions = np.arange(totals[-1])
    terms *= steps if isinstance(steps, int) else steps.repeat(counts)
    terms += (firsts - totals[:-1] * steps).repeat(counts)
    return terms


def are_long(counts: Array) -> bool:
    """Tell whether a slice for each of these runs is cheaper than an index for each value."""
    return bool(counts.sum() >= _LONG_RUN * len(counts))


def _slices(firsts: Positions, lengths: Array) -> list[slice]:
    return list(map(slice, firsts.tolist(), (firsts + lengths).tolist()))


class Bits:
    """Bytes, read by bit position. Reading a little past their end gives zeros."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.octets = new_array(len(data) + _SLACK, np.uint8)
        self.octets[: len(data)] = np.frombuffer(data, np.uint8)
        self.octets[len(data) :] = 0
        self._words = self._at_every_byte(">u8")

    def read(self, positions: Positions, width: int | Array) -> Array:
        """Read one field, of up to WIDE bits, at each position."""
        words: Array = self._words[positions >> 3].astype(np.uint64)
        words <<= (positions & 7).view(np.uint64)
        words >>= np.asarray(64 - width, np.uint64)
        return words.view(np.int64)

    def read_any(self, positions: Positions, width: int | Array) -> Array:
        """Read fields of any width; past WIDE, as Python's integers."""
        if np.max(width, initial=0) <= WIDE:
            return self.read(positions, width)
        pairs = zip(
            positions.tolist(), np.broadcast_to(width, len(positions)).tolist(), strict=True
        )
        return np.array([read_bits(self.data, *pair) for pair in pairs], object)

    def read_rows(self, starts: Positions, spans: Sequence[tuple[int, int]]) -> list[Array]:
        """Read fields, given in order as (offset, width up to WIDE), from the row at each start."""
        columns = [new_array(len(starts), np.uint32 if w < 32 else np.int64) for _, w in spans]
        first = 0
        for last, (offset, _) in enumerate(spans, 1):
            origin = spans[first][0] & ~7
            if last == len(spans) or spans[last][0] - origin > 8 * _LONGEST_ROW:
                size = (offset - origin) // 8 + 16 & ~7
                near = [(at - origin, width) for at, width in spans[first:last]]
                self._cut_rows(
                    starts + origin if origin else starts, size, near, columns[first:last]
                )
                first = last
        return columns

    def read_bytes(self, offsets: Positions, size: int) -> Array:
        """Read `size` bytes from each byte offset, as the rows of a matrix."""
        if not 0 < size < _SLACK:
            return self.octets.take(offsets[:, None] + np.arange(size), mode="clip")
        return self._at_every_byte(f"V{size}")[offsets].view(np.uint8).reshape(-1, size)

    def read_octets(self, positions: Positions, size: int) -> Array:
        """Read `size` bytes from each bit position, as the rows of a matrix."""
        # As one long row, since NumPy is slow to start on a short one.
        octets = self.read_bytes(positions >> 3, size + 1).ravel()
        pairs = octets.astype(np.uint16)
        pairs <<= 8
        pairs[:-1] |= octets[1:]
        pairs >>= (8 - (positions & 7)).astype(np.uint16).repeat(size + 1)
        return pairs.astype(np.uint8).reshape(-1, size + 1)[:, :size]

    def read_runs(self, starts: Positions, widths: Array, counts: Array) -> Array:
        """Read runs of `counts[i]` adjacent values of `widths[i]` bits, up to WIDEST_IN_RUNS."""
        if not are_long(counts):
            return self._read_short_runs(starts, widths, counts)
        runs: dict[int, Array] = {}
        for width in set(widths.tolist()):
            same = (widths == width).nonzero()[0]
            found = self._read_long_runs(starts[same], width, counts[same])
            runs.update(zip(same.tolist(), found, strict=True))
        values = new_array(counts.sum(), np.uint32)
        return np.concatenate([runs[n] for n in range(len(runs))], out=values)

    def _read_long_runs(self, starts: Positions, width: int, counts: Array) -> list[Array]:
        """Eight values fill `width` bytes, so every eighth value lies in one strided view."""
        # Seven more values cover the bits by which a run is shifted within its first byte.
        eights = (counts + 14) >> 3
        sources = _slices(starts >> 3, eights * width)
        octets = b"".join([*map(self.octets.data.__getitem__, sources), bytes(8)])
        # A value is shifted by its run's start, and by up to 7 bits for its place among the eight.
        size = 4 if width + 7 <= NARROW else 8
        values = np.empty((eights.sum(), 8), f"u{size}")
        for place in range(8):
            at = place * width >> 3
            values[:, place] = np.ndarray(len(values), f">u{size}", octets, at, (width,))
        shifts = (starts[:, None] & 7) + (np.arange(8) * width & 7)
        values <<= shifts.astype(values.dtype).repeat(eights, axis=0)
        values >>= 8 * size - width
        flat = values.ravel().astype(np.uint32, copy=False)
        return list(map(flat.__getitem__, _slices(8 * running_total(eights)[:-1], counts)))

    def _read_short_runs(self, starts: Positions, widths: Array, counts: Array) -> Array:
        totals = running_total(counts)
        steps = widths.astype(np.uint32).repeat(counts)
        # The origins wrap around 2^32, and the sums wrap back.
        positions = (starts - totals[:-1] * widths).astype(np.uint32).repeat(counts)
        positions += np.arange(totals[-1], dtype=np.uint32) * steps
        places = (positions >> 3).astype(np.intp)
        values: Array = self._narrow_words.take(places, mode="wrap")
        positions &= 7
        values <<= positions
        if widths.max() > NARROW:
            values |= self.octets[4:].take(places, mode="wrap") >> (8 - positions)
        values >>= 32 - steps
        return values

    @cached_property
    def _narrow_words(self) -> Array:
        """The 32 bits that start at each byte, aligned, so that taking from them is quick."""
        view = self._at_every_byte(">u4")
        words = new_array(len(view), np.uint32)
        words[:] = view
        return words

    def _at_every_byte(self, dtype: str) -> Array:
        length = len(self.octets) - np.dtype(dtype).itemsize + 1
        return np.ndarray(length, dtype, self.octets, 0, (1,))

    def _cut_rows(
        self, starts: Positions, size: int, spans: list[tuple[int, int]], columns: list[Array]
    ) -> None:
        source = self._at_every_byte(f"V{size}")
        step = min(PIECE_BYTES // size, PIECE_VALUES)
        for first in range(0, len(starts), step):
            piece = starts[first : first + step]
            rows = source[piece >> 3]
            phases = piece.astype(np.uint32)
            phases &= 7
            for (offset, width), column in zip(spans, columns, strict=True):
                out = column[first : first + step]
                used = (offset & 7) + width
                if used <= NARROW:
                    out[:] = np.ndarray(len(rows), ">u4", rows, offset >> 3, (size,))
                    out <<= phases
                    out >>= 32 - used
                elif used <= WIDE:
                    words = np.ndarray(len(rows), ">u8", rows, offset >> 3, (size,)) << phases
                    np.right_shift(words, 64 - used, out=out, casting="unsafe")
                else:
                    out[:] = self.read(piece + offset, width)
                if offset & 7:
                    out &= (1 << width) - 1
