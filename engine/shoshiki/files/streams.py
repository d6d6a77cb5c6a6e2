"""Streams that can be looked into before they are read, whether or not they can seek."""

import io
from collections.abc import Callable
from typing import Any

from shoshiki.errors import DecodeError

CHUNK_BYTES = 1 << 20
Read = Callable[[int], bytes]


class Lookahead(io.RawIOBase):
    """A stream over a function that returns what it has, up to a size.

    Damage met while looking ahead is raised only when reading gets there, and on each read after.
    """

    def __init__(self, read: Read) -> None:
        self._read = read
        self._ahead = b""
        self._used = 0
        self._damage: DecodeError | None = None
        self.raised: DecodeError | None = None
        self.taken = 0

    def readable(self) -> bool:
        return True

    def head(self, size: int, at_least: int | None = None) -> bytes:
        """Return the first `size` bytes, but wait for no more than `at_least`."""
        while len(self._ahead) < (at_least or size):
            if not (more := self._more(max(size - len(self._ahead), 1 << 16))):
                break
            self._ahead += more
        if not self._ahead:
            self._raise_damage()
        return self._ahead[:size]

    def readinto(self, buffer: Any) -> int:
        data = self._ahead[self._used : self._used + len(buffer)]
        self._used += len(data)
        data = data or self._more(len(buffer))
        if not data:
            self._raise_damage()
        buffer[: len(data)] = data
        return len(data)

    def readall(self) -> bytes:
        return b"".join(iter(lambda: self.read(CHUNK_BYTES), b""))

    def _more(self, size: int) -> bytes:
        if self._damage is None:
            try:
                data = self._read(size)
            except DecodeError as error:
                self._damage = error
            else:
                self.taken += len(data)
                return data
        return b""

    def _raise_damage(self) -> None:
        if self._damage:
            self.raised = self._damage
            raise self._damage
