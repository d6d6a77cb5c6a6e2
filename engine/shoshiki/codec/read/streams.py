"""The bytes that a generated reader takes its fields from."""

from __future__ import annotations

import struct
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from shoshiki.codec.faults import Fault, counted, shown
from shoshiki.codec.records import Record, note

if TYPE_CHECKING:
    from shoshiki.codec.read.run import Reading

_PIPE_BYTES = 1 << 16
_BITS_AT_ONCE = 64


class Span(NamedTuple):
    """A field's bytes, their `pos` in its stream, and their `offset` in their `space`."""

    data: bytes | memoryview
    pos: int
    offset: int
    space: object


class Stream:
    """A file or a substream: what `_io` is to an expression.

    `base` is where position 0 lies in `space`, which is None for the file itself and an object
    of its own for the result of a `process`. A read that fails leaves the position unchanged.
    """

    __slots__ = (
        *("base", "bit_count", "bits", "bits_owner", "consumed", "data"),
        *("index", "origin", "owner", "run", "space"),
    )

    def __init__(self, data: bytes, run: Reading, base: int = 0, space: object = None) -> None:
        self.data: Any = data
        self.run = run
        self.base = base
        self.space = space
        self.index = 0
        self.origin = 0  # The position of data[0]: a pipe forgets what it has delivered.
        self.bits = 0
        self.bit_count = 0
        self.bits_owner: tuple[Record, str] | None = None
        self.owner: Record | None = None
        self.consumed = 0

    @property
    def pos(self) -> int:
        return self.origin + self.index

    @property
    def size(self) -> int:
        return self.origin + len(self.data)

    @property
    def eof(self) -> bool:
        return not self.bit_count and self.index >= len(self.data) and not self._more()

    def tell(self) -> int:
        """Return the position in bits."""
        return (self.origin + self.index) * 8 - self.bit_count

    def seek(self, pos: int) -> None:
        self.bits = self.bit_count = 0
        self.index = pos - self.origin

    def align(self) -> None:
        """Drop the rest of a byte that bit fields began, and keep it if it is not zeros."""
        if self.bits and self.bits_owner:
            record, name = self.bits_owner
            note(record, name, None, "padding", self.bits)
        self.bits = self.bit_count = 0

    def take(self, size: int) -> bytes:
        start = self._advance(size)
        return bytes(self.data[start : start + size])

    def take_rest(self) -> bytes:
        return self.take(max(self.size - self.pos, 0))

    def unpack(self, layout: struct.Struct) -> tuple[Any, ...]:
        start = self.index
        if self.bit_count or start + layout.size > len(self.data):
            self._advance(layout.size)
        else:
            self.index = start + layout.size
        return layout.unpack_from(self.data, start)

    def numbers(self, layout: struct.Struct, count: int) -> list[Any]:
        """Read `count` numbers of one kind."""
        if count <= 0:
            return []
        start = self._advance(count * layout.size)
        order, code = layout.format[0], layout.format[1:]
        return list(struct.unpack_from(f"{order}{count}{code}", self.data, start))

    def bits_be(self, width: int) -> int:
        size = (width - self.bit_count + 7) >> 3
        bits = self.bits << size * 8 | int.from_bytes(self._whole_bytes(size), "big")
        self.bit_count = left = self.bit_count + size * 8 - width
        self.bits = bits & (1 << left) - 1
        return bits >> left

    def bits_le(self, width: int) -> int:
        size = (width - self.bit_count + 7) >> 3
        bits = self.bits | int.from_bytes(self._whole_bytes(size), "little") << self.bit_count
        self.bit_count += size * 8 - width
        self.bits = bits >> width
        return bits & (1 << width) - 1

    def bit_fields(self, width: int, endian: str, count: int) -> list[int]:
        """Read `count` bit fields of one width."""
        self._require((count * width - self.bit_count + 7) >> 3)
        values: list[int] = []
        mask = (1 << width) - 1
        for done in range(0, count, _BITS_AT_ONCE):
            total = min(count - done, _BITS_AT_ONCE) * width
            if endian == "be":
                bits, shifts = self.bits_be(total), range(total - width, -1, -width)
            else:
                bits, shifts = self.bits_le(total), range(0, total, width)
            values += [bits >> shift & mask for shift in shifts]
        return values

    def distance_to(self, marker: bytes, step: int = 1) -> int | None:
        """Return how many bytes ahead `marker` is, looking at every `step`-th, or None."""
        self.align()
        start = self.index
        while True:
            found: int = self.data.find(marker, start)
            if found >= 0 and (found - self.index) % step == 0:
                return found - self.index
            start = found + 1 if found >= 0 else max(start, len(self.data) - len(marker) + 1)
            if found < 0 and not self._more():
                return None

    def move_to(self, marker: bytes) -> bool:
        """Go on to `marker`, or to the end if there is none, and say which it was."""
        distance = self.distance_to(marker)
        self.index = len(self.data) if distance is None else self.index + distance
        return distance is not None

    def substream(self, content: bytes, pos: int, processed: bool = False) -> Stream:
        """Return a stream of `content`, which was read at `pos`."""
        if processed:
            return Stream(content, self.run, 0, object())
        return Stream(content, self.run, self.base + pos, self.space)

    def close(self, owner: Record) -> None:
        """Note how far the `seq` of the record that this stream was made for has read."""
        self.align()
        self.owner = owner
        self.consumed = self.pos

    def span_from(self, pos: int) -> Span:
        return Span(self.between(pos, self.pos), pos, self.base + pos, self.space)

    def between(self, start: int, end: int) -> bytes | memoryview:
        return memoryview(self.data)[start:end]

    def _whole_bytes(self, size: int) -> bytes:
        self._require(size)
        self.index += size
        return self.data[self.index - size : self.index]  # type: ignore[no-any-return]

    def _advance(self, size: int) -> int:
        if size < 0:
            raise Fault(f"its size comes to {shown(size)} bytes", "size")
        self._require(size)
        if self.bit_count:
            self.align()
        self.index += size
        return self.index - size

    def _require(self, size: int) -> None:
        while self.index + size > len(self.data) and size > 0:
            if not self._more():
                left = counted(max(len(self.data) - self.index, 0), "byte")
                whole = "the input" if self is self.run.top else "the field that holds it"
                message = f"expected {counted(size, 'byte')}, but {whole} has {left} left"
                raise Fault(message, "truncated")

    def _more(self) -> bool:
        return False


class Pipe(Stream):
    """A stream that asks `read` for bytes only when a field needs them."""

    __slots__ = ("_read",)

    def __init__(self, read: Callable[[int], bytes], run: Reading) -> None:
        super().__init__(b"", run)
        self.data = bytearray()
        self._read: Callable[[int], bytes] | None = read

    @property
    def size(self) -> int:
        while self._more():
            pass
        return self.origin + len(self.data)

    def forget(self) -> None:
        """Let go of all that has been read."""
        del self.data[: self.index]
        self.origin += self.index
        self.index = 0

    def move_to(self, marker: bytes) -> bool:
        self.align()
        while (found := self.data.find(marker, self.index)) < 0:
            self.index = max(self.index, len(self.data) - len(marker) + 1)
            self.forget()
            if not self._more():
                self.index = len(self.data)
                return False
        self.index = found
        return True

    def between(self, start: int, end: int) -> bytes:
        return bytes(self.data[max(start - self.origin, 0) : max(end - self.origin, 0)])

    def _more(self) -> bool:
        piece = self._read(_PIPE_BYTES) if self._read else b""
        if not piece:
            self._read = None
            return False
        self.data += piece
        return True
