"""Unsigned integers of any width in a run of bytes, the most significant bit first."""

from collections.abc import Iterable

_BATCH = 64


def read_bits(data: bytes, start: int, width: int) -> int:
    """Return the `width` bits from bit `start` on. The caller has checked that they are there."""
    end = start + width
    return int.from_bytes(data[start >> 3 : (end + 7) >> 3]) >> (-end & 7) & ((1 << width) - 1)


def read_run(data: bytes, start: int, width: int, count: int) -> list[int]:
    """Return `count` integers of one width that follow each other."""
    mask = (1 << width) - 1
    found: list[int] = []
    for first in range(0, count, _BATCH):
        bits = min(_BATCH, count - first) * width
        batch = read_bits(data, start + first * width, bits)
        found += [batch >> shift & mask for shift in range(bits - width, -1, -width)]
    return found


class BitWriter:
    """Collects integers, each of which must fit its width."""

    def __init__(self) -> None:
        self._done = bytearray()
        self._pending = 0
        self._pending_width = 0

    @property
    def spare_bits(self) -> int:
        """How many more bits would complete the last byte."""
        return -self._pending_width & 7

    def write(self, stored: int, width: int) -> None:
        self.write_all([(stored, width)])

    def write_all(self, pairs: Iterable[tuple[int, int]]) -> None:
        """Write (integer, width) pairs."""
        pending, bits = self._pending, self._pending_width
        for stored, width in pairs:
            pending = pending << width | stored
            bits += width
            if bits > 512:
                self._done += (pending >> (bits & 7)).to_bytes(bits >> 3)
                bits &= 7
                pending &= (1 << bits) - 1
        self._pending, self._pending_width = pending, bits

    def to_bytes(self) -> bytes:
        """Return what was written, with zeros to complete the last byte."""
        size = (self._pending_width + 7) >> 3
        return bytes(self._done) + (self._pending << self.spare_bits).to_bytes(size)
