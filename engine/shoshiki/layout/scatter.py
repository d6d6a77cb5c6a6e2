"""Columns of stored integers into bits: each field is written for all records at once.

A layout becomes a tree of pieces. Widths add up from the leaves, and positions are then handed
down from the root.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from shoshiki.layout.bit_arrays import Array, Positions, running_total
from shoshiki.layout.model import Field, Member


@dataclass(slots=True)
class Stored:
    """The rows of one level as stored: integers, or for text a matrix of bytes, and groups.

    A group has the number of items in each row, and all those items.
    """

    length: int
    values: dict[str, Array] = field(default_factory=dict)
    groups: dict[str, tuple[Array, "Stored"]] = field(default_factory=dict)


class Canvas:
    """Zero bits, on which each position is written once."""

    def __init__(self, bits: int) -> None:
        self._words = np.zeros(bits // 64 + 2, np.uint64)

    def put(self, positions: Positions, width: int | Array, values: Array) -> None:
        """Write integers of up to 64 bits; for a matrix, its rows of bytes."""
        if values.ndim == 2:
            places = positions[:, None] + np.arange(0, 8 * values.shape[1], 8)
            positions, width, values = places.ravel(), 8, values.ravel()
        aligned = values.astype(np.uint64) << np.asarray(64 - width, np.uint64)
        words, phases = positions >> 6, (positions & 63).view(np.uint64)
        # The bits of different values never meet, so adding them is as good as or-ing, and quicker.
        np.add.at(self._words, words, aligned >> phases)
        np.add.at(self._words[1:], words, aligned << (64 - phases))

    def to_bytes(self) -> bytes:
        """Return the bits, and some zeros after them."""
        return self._words.astype(">u8").tobytes()


class Piece(NamedTuple):
    """Something that each of many rows holds: its width in each, and how to write it there."""

    widths: Array | int
    write: Callable[[Canvas, Positions], None]


def plain_piece(members: Sequence[Member], stored: Stored) -> Piece:
    """Return the rows as a Layout has them."""
    pieces = []
    for member in members:
        if isinstance(member, Field):
            pieces.append(_field_piece(member, stored.values[member.name]))
            continue
        counts, items = stored.groups[member.name]
        if isinstance(member.count, Field):
            pieces.append(_field_piece(member.count, counts))
        pieces.append(repeated(plain_piece(member.members, items), counts))
    return in_sequence(pieces)


def in_sequence(pieces: Sequence[Piece]) -> Piece:
    """Return pieces that follow each other."""

    def write(canvas: Canvas, positions: Positions) -> None:
        for piece in pieces:
            piece.write(canvas, positions)
            positions = positions + piece.widths

    return Piece(sum(piece.widths for piece in pieces), write)


def repeated(item: Piece, counts: Array) -> Piece:
    """Return `counts[i]` of the item's rows as row i."""
    slots = running_total(counts)
    offsets = running_total(np.broadcast_to(item.widths, slots[-1]))

    def write(canvas: Canvas, positions: Positions) -> None:
        item.write(canvas, offsets[:-1] + (positions - offsets[slots[:-1]]).repeat(counts))

    return Piece(np.diff(offsets[slots]), write)


def to_bytes(piece: Piece) -> list[bytes]:
    """Write each row as bytes of its own, with zeros to complete the last."""
    edges = running_total((np.asarray(piece.widths) + 7) // 8)
    canvas = Canvas(8 * edges[-1])
    piece.write(canvas, 8 * edges[:-1])
    data, listed = canvas.to_bytes(), edges.tolist()
    return [data[start:end] for start, end in pairwise(listed)]


def _field_piece(field: Field, values: Array) -> Piece:
    return Piece(field.width, lambda canvas, positions: canvas.put(positions, field.width, values))
