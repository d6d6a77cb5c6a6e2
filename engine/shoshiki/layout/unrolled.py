"""A Shape as columns, for records whose data decide their fields."""

from collections.abc import Callable, Container, Sequence
from dataclasses import replace
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa

from shoshiki.layout.arrow_buffers import from_numpy, from_texts
from shoshiki.layout.bit_arrays import Array, running_total
from shoshiki.layout.bits import read_bits
from shoshiki.layout.gather import Gathered
from shoshiki.layout.model import Field, Group, Layout, Member, descend
from shoshiki.layout.shapes import Shape
from shoshiki.layout.value_arrays import arrow_type

#: Reads the fields of a shape at some indexes, all alike, for each record: the index runs fastest.
Read: TypeAlias = Callable[[Field, Array], pa.Array]
_Row: TypeAlias = dict[str, Any]


class Unrolled:
    """Finds for each name of a shape the fields that make its column.

    `layout` has the names and types of the columns, but not the order of their bits. `outline` is
    the layout before the data had their say; it describes the groups that are empty here.
    """

    def __init__(self, shape: Shape, outline: Layout) -> None:
        self.shape = shape
        self._outline = {m.name: m for m, _ in descend(outline.members) if isinstance(m, Group)}
        # For each name, what each row of its level holds: an index, a text, a list, or None.
        self._places: dict[str, list[Any]] = {}
        self._alike: dict[str, list[tuple[Field, Array, Array]]] = {}
        self.layout = Layout(self._members([shape.record]))
        self._constants = _constant_bits(shape)

    def fits(self, data: bytes, start: int, limit: int) -> bool:
        """Tell whether the record at bit `start` has this shape and ends by bit `limit`."""
        if start + self.shape.width > limit:
            return False
        return all(read_bits(data, start + at, n) == bits for at, n, bits in self._constants)

    def gather(self, read: Read, records: int, wanted: Container[str]) -> Gathered:
        """Read the `wanted` fields and groups of so many records."""
        return self._level(self.layout.members, 1, read, records, wanted)

    def _members(self, rows: Sequence[_Row]) -> tuple[Member, ...]:
        members: list[Member] = []
        for name in _names_in(rows):
            self._places[name] = places = [row.get(name) for row in rows]
            first = next((place for place in places if place is not None), "")
            if isinstance(first, list):
                members.append(self._group(name, places))
            elif isinstance(first, str):
                members.append(Field(name, 8, "text"))
            else:
                members.append(self._field(name, places))
        return tuple(members)

    def _group(self, name: str, places: list[Any]) -> Group:
        usual = self._outline[name]
        members = self._members([row for rows in places for row in rows or ()])
        return replace(usual, members=members or usual.members)

    def _field(self, name: str, places: list[Any]) -> Field:
        """Sort a column's fields by their bits' meaning, which an operator may change by row."""
        fields = self.shape.fields
        alike: dict[object, list[int]] = {}
        for row, index in enumerate(places):
            if index is not None:
                each = fields[index]
                key = each.width, each.scale, each.reference, each.missing, each.kind, each.signed
                alike.setdefault(key, []).append(row)
        self._alike[name] = [
            (fields[places[rows[0]]], np.array([places[row] for row in rows]), np.array(rows))
            for rows in alike.values()
        ]
        return max((field for field, _, _ in self._alike[name]), key=_generality)

    def _level(
        self, members: Sequence[Member], rows: int, read: Read, times: int, wanted: Container[str]
    ) -> Gathered:
        gathered = Gathered(rows * times)
        for member in members:
            if member.name not in wanted:
                continue
            places = self._places.get(member.name) or [None] * rows
            if isinstance(member, Group):
                counts = np.array([len(place or ()) for place in places], np.int64)
                items = self._level(member.members, int(counts.sum()), read, times, wanted)
                gathered.groups[member.name] = running_total(np.tile(counts, times)), items
            elif member.name in self._alike:
                gathered.values[member.name] = self._column(member, rows, read, times)
            else:
                once = (
                    from_texts(places)
                    if member.kind == "text"
                    else pa.nulls(rows, arrow_type(member))
                )
                gathered.values[member.name] = once.take(
                    from_numpy(np.tile(np.arange(rows), times))
                )
        return gathered

    def _column(self, member: Field, rows: int, read: Read, times: int) -> pa.Array:
        parts = self._alike[member.name]
        arrays = [read(field, indexes) for field, indexes, _ in parts]
        if len(arrays[0]) == rows * times:
            return arrays[0]
        order = np.full((times, rows), -1)
        first = 0
        for array, (_, _, part_rows) in zip(arrays, parts, strict=True):
            order[:, part_rows] = np.arange(first, first + len(array)).reshape(times, -1)
            first += len(array)
        joined = pa.concat_arrays([array.cast(arrow_type(member), False) for array in arrays])
        return joined.take(from_numpy(order.ravel(), order.ravel() >= 0))


def _names_in(rows: Sequence[_Row]) -> list[str]:
    """Return the names of all rows, each after the one that it follows in its first row."""
    names: list[str] = []
    for keys in dict.fromkeys(map(tuple, rows)):
        if not names:
            names += keys
            continue
        after = 0
        for name in keys:
            if name not in names:
                names.insert(after, name)
            after = names.index(name) + 1
    return names


def _generality(field: Field) -> tuple[bool, bool, int, int]:
    """Rank fields so that the type of the highest holds the values of all."""
    type = arrow_type(field)
    is_text = type == pa.string()
    return is_text, field.scale > 0, 0 if is_text else type.bit_width, field.scale


def _constant_bits(shape: Shape) -> list[tuple[int, int, int]]:
    """Join the deciding fields that touch, as a bitmap's do, into (start, width, bits)."""
    joined: list[tuple[int, int, int]] = []
    for index, stored in shape.deciding.items():
        start, width = shape.starts[index], shape.fields[index].width
        if joined and joined[-1][0] + joined[-1][1] == start:
            start, before, bits = joined.pop()
            width, stored = before + width, bits << width | stored
        joined.append((start, width, stored))
    return joined
