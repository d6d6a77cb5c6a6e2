"""The bytes that a generated writer puts its fields into: `_io` while writing."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from struct import Struct
from typing import TYPE_CHECKING, Any, NamedTuple

from shoshiki.codec.faults import Fault, Path, counted, shown
from shoshiki.codec.read.streams import Span

if TYPE_CHECKING:
    from shoshiki.codec.plans import MemberPlan
    from shoshiki.codec.write.passes import Key, Writing


class Link(NamedTuple):
    """An implied field that is ours to choose, and its value for a size, count or position."""

    key: Key
    inverse: Callable[[int], int]


class Piece(NamedTuple):
    """Bytes that have a position of their own: an instance's, or some of `_unread`."""

    pos: int
    data: bytes
    path: Path
    plan: MemberPlan | None = None
    link: Link | None = None
    # How far before the stream's end it lies, if its position counts from there.
    from_end: int | None = None


class Output:
    """`path` names the stream from one pass to the next. `room` is its size, if that is fixed."""

    def __init__(
        self, run: Writing, path: Path, room: int | None, base: int = 0, space: object = None
    ) -> None:
        self.run = run
        self.path = path
        self.room = room
        self.least_size = 0
        self.base = base
        self.space = space
        self.buffer = bytearray()
        self.origin = 0
        self.bits = 0
        self.bit_count = 0
        self.bits_are_little = False
        self.padding = 0
        self.is_open_ended = False
        self.is_closed = False
        # A terminator that was not consumed, which the next field must begin with.
        self.owed: tuple[int, bytes] | None = None
        self.tail = b""
        self.pieces: list[Piece] = []

    @property
    def pos(self) -> int:
        return self.origin + len(self.buffer) + (self.bit_count > 0)

    @property
    def size(self) -> int:
        return max(self.run.size_of(self), self.least_size) if self.room is None else self.room

    @property
    def eof(self) -> bool:
        return not self.bit_count and self.pos >= self.size

    def keep_size(self, size: Any) -> None:
        """Make the stream no shorter than it was."""
        if type(size) is not int or size < 0:
            raise Fault(f"expected a number of bytes in _size, found {shown(size)}")
        self.run.require_room(size)
        self.least_size = size

    def write(self, data: bytes) -> None:
        if self.bit_count:
            self.align()
        self.buffer += data

    def pack(self, layout: Struct, value: Any) -> None:
        if self.bit_count:
            self.align()
        self.buffer += layout.pack(value)

    def bits_be(self, width: int, value: int) -> None:
        bits = self.bits << width | value
        size, self.bit_count = divmod(self.bit_count + width, 8)
        self.buffer += (bits >> self.bit_count).to_bytes(size, "big")
        self.bits, self.bits_are_little, self.padding = bits & (1 << self.bit_count) - 1, False, 0

    def bits_le(self, width: int, value: int) -> None:
        bits = self.bits | value << self.bit_count
        size, self.bit_count = divmod(self.bit_count + width, 8)
        self.buffer += (bits & (1 << size * 8) - 1).to_bytes(size, "little")
        self.bits, self.bits_are_little, self.padding = bits >> size * 8, True, 0

    def align(self) -> None:
        if self.bit_count:
            width = 8 - self.bit_count
            write = self.bits_le if self.bits_are_little else self.bits_be
            write(width, self.padding & (1 << width) - 1)

    def span_from(self, pos: int) -> Span:
        data = bytes(self.buffer[pos - self.origin :])
        if self.bit_count:
            data += bytes([self.bits if self.bits_are_little else self.bits << 8 - self.bit_count])
        return Span(data, pos, self.base + pos, self.space)

    def ahead(self, size: int, evaluate: Callable[[], Any]) -> Any:
        """Evaluate an expression where the reader does: after `size` more bytes."""
        self.origin += size
        try:
            return evaluate()
        finally:
            self.origin -= size

    @contextmanager
    def diverted(self, pos: int) -> Iterator[bytearray]:
        """Collect what is written inside, as if at `pos`, and leave the stream as it was."""
        state = dict(vars(self))
        self.buffer, self.origin, self.bits, self.bit_count = bytearray(), pos, 0, 0
        try:
            yield self.buffer
            self.align()
        finally:
            vars(self).update(state)

    def end_of_seq(self) -> int:
        return self.pos + len(self.tail)

    def finish(self, pieces: list[Piece]) -> bytes:
        """Return the bytes: the `seq`, what was unread, `pieces`, and zeros up to the size."""
        self.align()
        self.is_closed = True
        data = self.buffer + self.tail
        if self.owed and self.owed[0] == len(data) and not pieces:
            data += self.owed[1]
        written = bytearray(b"\1" * len(data)) if pieces else bytearray()
        for piece in pieces:
            self._lay(piece, data, written)
        if self.room is not None and len(data) < self.room and not self.is_open_ended:
            data += bytes(self.room - len(data))
        data += bytes(max(self.least_size - len(data), 0))
        self.run.sizes[self.path] = len(data)
        return bytes(data)

    def _lay(self, piece: Piece, data: bytearray, written: bytearray) -> None:
        start, end = piece.pos, piece.pos + len(piece.data)
        self.run.require_room(end)
        if end > len(data):
            written += bytes(end - len(data))
            data += bytes(end - len(data))
        if written.find(1, start, end) >= 0 and data[start:end] != piece.data:
            pairs = enumerate(piece.data, start)
            clash = next((at for at, byte in pairs if written[at] and data[at] != byte), None)
            if clash is not None:
                place = f"its {counted(len(piece.data), 'byte')} at {start}"
                hint = "give both the same value, or leave out the offset to have one chosen"
                fault = Fault(f"{place} overlap another field, which differs at {clash}", hint=hint)
                self.run.defer(fault, piece.path, piece.plan)
        data[start:end] = piece.data
        written[start:end] = b"\1" * len(piece.data)
