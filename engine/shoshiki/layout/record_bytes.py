"""Many records of one fixed Layout as a matrix of bytes, read and written a field at a time."""

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shoshiki.layout.model import Field, Group, Member, fixed_width

Array = NDArray[Any]
Members = tuple[Member, ...]


@lru_cache(maxsize=1024)
def _arranged(members: Members) -> tuple[dict[str, tuple[Member, int]], np.dtype[Any]]:
    """Return each member with its first bit, and a structured dtype of the whole-byte numbers."""
    places, numbers, bit = {}, {}, 0
    for member in members:
        places[member.name] = member, bit
        whole = isinstance(member, Field) and bit % 8 == 0 and member.width in (8, 16, 32, 64)
        if whole and isinstance(member, Field) and member.kind == "number":
            order, kind = "<" if member.little_endian else ">", "i" if member.signed else "u"
            numbers[member.name] = f"{order}{kind}{member.width // 8}", bit // 8
        bit += fixed_width((member,)) or 0
    described: Any = {
        "names": list(numbers),
        "formats": [code for code, _ in numbers.values()],
        "offsets": [offset for _, offset in numbers.values()],
        "itemsize": bit // 8,
    }
    return places, np.dtype(described)


class RecordBytes:
    """`raw` has a row for each record. A float is given and taken as the integer of its bits."""

    def __init__(self, raw: Array, members: Members) -> None:
        self.raw = raw
        self._places, dtype = _arranged(members)
        self._numbers: Array | None = raw.view(dtype)[:, 0] if dtype.names else None

    @classmethod
    def zeros(cls, length: int, members: Members) -> "RecordBytes":
        """Return records to be written."""
        return cls(np.zeros((length, (fixed_width(members) or 0) // 8), np.uint8), members)

    def holds(self, name: str) -> bool:
        """Tell whether the layout has such a member."""
        return name in self._places

    def count(self, name: str) -> int:
        """Return how many items a member has in each record."""
        member = self._places[name][0]
        return member.count if isinstance(member, Group) and isinstance(member.count, int) else 1

    def bits(self, name: str) -> range:
        """Return the bits of a record that a member takes."""
        member, start = self._places[name]
        return range(start, start + (fixed_width((member,)) or 0))

    def item_bytes(self, name: str) -> int:
        """Return the size of one item of a member that lies on whole bytes."""
        return len(self.bits(name)) // 8 // self.count(name)

    def cut(self, name: str) -> Array:
        """Return the bytes of a member that lies on whole bytes, a row for each of its items."""
        bits, count = self.bits(name), self.count(name)
        block = self.raw[:, bits.start // 8 : bits.stop // 8]
        return block if count == 1 else block.reshape(-1, self.item_bytes(name))

    def paste(self, name: str, items: Array) -> None:
        """Write what `cut` reads."""
        bits = self.bits(name)
        self.raw[:, bits.start // 8 : bits.stop // 8] = items.reshape(len(self.raw), len(bits) // 8)

    def members_of(self, name: str) -> Members:
        """Return the members of a group's items."""
        group = self._places[name][0]
        assert isinstance(group, Group)
        return group.members

    def items(self, name: str) -> "RecordBytes":
        """Return the items of a group, those of the first record first."""
        return RecordBytes(self.cut(name), self.members_of(name))

    def numbers(self, name: str) -> Array:
        """Return a number field's stored values, or those of a repeated one item by item."""
        if self._numbers is not None and name in (self._numbers.dtype.fields or ()):
            values = self._numbers[name]
            return values.astype(values.dtype.newbyteorder("="))
        if self._has_whole_items(name):
            return self.items(name).numbers(name)
        field, starts = self._bit_fields(name)
        values = np.zeros((len(self.raw), len(starts)), np.uint64)
        for index, start in enumerate(starts):
            for byte, byte_shift, mask, value_shift in _pieces(field, start):
                piece = (self.raw[:, byte] >> byte_shift) & mask
                values[:, index] |= piece.astype(np.uint64) << value_shift
        return values.ravel()

    def put_numbers(self, name: str, values: Array) -> None:
        """Write what `numbers` reads, into bits that are still zero. The values must fit."""
        if self._numbers is not None and name in (self._numbers.dtype.fields or ()):
            self._numbers[name] = values
        elif self._has_whole_items(name):
            items = self.items(name)
            items.put_numbers(name, values)
            self.paste(name, items.raw)
        else:
            field, starts = self._bit_fields(name)
            table = values.astype(np.uint64).reshape(-1, len(starts))
            for index, start in enumerate(starts):
                for byte, byte_shift, mask, value_shift in _pieces(field, start):
                    piece = (table[:, index] >> value_shift) & mask
                    self.raw[:, byte] |= (piece << byte_shift).astype(np.uint8)

    def _has_whole_items(self, name: str) -> bool:
        member, start = self._places[name]
        return isinstance(member, Group) and start % 8 == 0 and (member.width or 0) % 8 == 0

    def _bit_fields(self, name: str) -> tuple[Field, range]:
        member = self._places[name][0]
        field = member.members[0] if isinstance(member, Group) else member
        assert isinstance(field, Field)
        return field, self.bits(name)[:: field.width]


def _pieces(field: Field, start: int) -> list[tuple[int, int, int, int]]:
    """For each byte that a bit field touches: its index, shift and mask, and the value's shift.

    A little-endian field fills bytes from their lowest bit, with its own lowest bits first.
    """
    pieces, stop = [], start + field.width
    for byte in range(start // 8, (stop + 7) // 8):
        low, high = max(start, byte * 8), min(stop, byte * 8 + 8)
        mask = (1 << high - low) - 1
        if field.little_endian:
            pieces.append((byte, low - byte * 8, mask, low - start))
        else:
            pieces.append((byte, byte * 8 + 8 - high, mask, stop - high))
    return pieces
