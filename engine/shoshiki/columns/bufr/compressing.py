"""Columns of stored values as the compressed subsets of many messages."""

from collections.abc import Sequence

import numpy as np

from shoshiki.bufr.data_section import WIDTH_BITS, gap_values, increment_unit
from shoshiki.columns.bufr.spread import Spread
from shoshiki.errors import EncodeError
from shoshiki.layout.bit_arrays import Array, Positions, progressions, running_total
from shoshiki.layout.model import Field, Member
from shoshiki.layout.scatter import Canvas, Piece, Stored, in_sequence, repeated

_POWERS = 1 << np.arange(63)


def shape_changes(stored: Stored) -> Array:
    """Tell for each subset whether any of its counts differs from those of the one before."""
    changes = np.zeros(stored.length, bool)
    _mark_changes(stored, np.ones(stored.length, np.int64), changes)
    return changes


def compressed_piece(members: Sequence[Member], stored: Stored, subsets: Array) -> Piece:
    """Return a row for each message, which takes so many subsets, all of one shape."""
    return _level(members, stored, Spread(subsets))


def _mark_changes(level: Stored, items: Array, changes: Array) -> None:
    """Compare each row of a level, which has `items` rows a subset, with its twin a subset back."""
    subset_of = np.arange(len(items)).repeat(items)
    twins = np.maximum(np.arange(level.length) - items[subset_of], 0)
    for counts, inner in level.groups.values():
        changes[subset_of[counts != counts[twins]]] = True
        _mark_changes(inner, np.diff(running_total(counts)[running_total(items)]), changes)


def _level(members: Sequence[Member], stored: Stored, spread: Spread) -> Piece:
    by_run = spread.rows_of(np.arange(len(spread.subsets_by_run)))
    counts = spread.subsets_by_run
    pieces = []
    for member in members:
        if isinstance(member, Field):
            pieces.append(_runs(member, stored.values[member.name][by_run], counts))
            continue
        row_counts, items = stored.groups[member.name]
        if isinstance(member.count, Field):
            pieces.append(_runs(member.count, row_counts[by_run], counts))
        run_counts = row_counts[by_run[running_total(counts)[:-1]]]
        inner_items = np.diff(running_total(run_counts)[running_total(spread.items)])
        inner = _level(member.members, items, spread.within(inner_items))
        pieces.append(repeated(inner, run_counts))
    return in_sequence(pieces)


def _runs(field: Field, values: Array, counts: Array) -> Piece:
    """Return runs of `counts[i]` values each, with the narrowest increments that hold them."""
    if not len(counts):
        return Piece(0, lambda canvas, positions: None)
    firsts = running_total(counts)[:-1]
    differs = values != values[firsts].repeat(counts, axis=0)
    varies = np.logical_or.reduceat(differs.reshape(len(values), -1).any(axis=1), firsts)
    compress = _texts if field.kind == "text" else _numbers
    minima, sizes, increments = compress(field, values, firsts, counts, varies)
    steps = sizes * increment_unit(field)

    def write(canvas: Canvas, positions: Positions) -> None:
        canvas.put(positions, field.width, minima)
        canvas.put(positions + field.width, WIDTH_BITS, sizes)
        starts = positions + field.width + WIDTH_BITS
        written = counts * varies
        places = progressions(starts, steps, written)
        canvas.put(places, steps.repeat(written), increments[varies.repeat(counts)])

    return Piece(field.width + WIDTH_BITS + steps * counts, write)


def _numbers(
    field: Field, values: Array, firsts: Positions, counts: Array, varies: Array
) -> tuple[Array, Array, Array]:
    is_missing = values == min(gap_values(field), default=-1)
    minima = np.minimum.reduceat(values, firsts)
    maxima = np.maximum.reduceat(np.where(is_missing, 0, values), firsts)
    # All ones would say "missing", so it stays unused even where nothing is missing.
    sizes = np.searchsorted(_POWERS, maxima - minima + 1, "right") * varies
    all_ones = ((1 << sizes) - 1).repeat(counts)
    return minima, sizes, np.where(is_missing, all_ones, values - minima.repeat(counts))


def _texts(
    field: Field, values: Array, firsts: Positions, counts: Array, varies: Array
) -> tuple[Array, Array, Array]:
    size = field.width // 8
    if size >> WIDTH_BITS and varies.any():
        message = "the values differ too widely between subsets to be compressed"
        raise EncodeError(message, path=field.name, hint="write the message uncompressed")
    return values[firsts] * ~varies[:, None], size * varies, values
