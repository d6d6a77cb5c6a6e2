"""Data present bitmaps: which earlier element each quality or marker value belongs to."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from shoshiki.bufr.table_c import Operator
from shoshiki.errors import DecodeError
from shoshiki.layout.model import Field

#: How a bitmap is spelt, by stored bit: 0 marks an element.
MARKS = "+-"
PRIMITIVES = (
    "attach",
    "mark",
    "keep-bitmap",
    "reuse-bitmap",
    "forget-bitmap",
    "forget-back-reference",
)


class Target(NamedTuple):
    """An element that a bitmap can mark, and the row that it is shown in."""

    field: Field
    row: dict[str, Any]


@dataclass(slots=True)
class _Bitmap:
    end: int
    length: int = 0
    marked: list[int] = field(default_factory=list)


class Bitmaps:
    """Follows the bitmap operators through one subset."""

    def __init__(self) -> None:
        self.elements: list[Target] = []
        #: The classes of Table B whose elements now attach to marked ones.
        self.attaching: frozenset[int] = frozenset()
        self.is_open = False
        self._end: int | None = None
        self._current: _Bitmap | None = None
        self._latest: _Bitmap | None = None
        self._kept: _Bitmap | None = None
        self._used = 0

    def apply(self, operator: Operator) -> None:
        if operator.does == "attach":
            self.attaching = operator.classes
            self._open()
        elif operator.does == "keep-bitmap":
            self._kept = self._open()
        elif operator.does == "reuse-bitmap":
            # Some encoders reuse a bitmap that they never asked to keep.
            self._current, self._used, self.is_open = self._kept or self._latest, 0, False
            if self._current is None:
                raise _fault(f"{operator.descriptor} reuses a bitmap, but none is defined")
        elif operator.does == "forget-bitmap":
            self._kept = self._latest = None
        elif operator.does == "forget-back-reference":
            self._end = self._current = self._latest = self._kept = None
            self.attaching, self.is_open = frozenset(), False

    def add_bit(self, stored: int) -> None:
        """Extend the open bitmap."""
        bitmap = self._latest = self._current
        assert bitmap is not None
        if stored == 0:
            bitmap.marked.append(bitmap.length)
        bitmap.length += 1
        if bitmap.length > bitmap.end:
            raise _fault(f"the bitmap is longer than the {bitmap.end} elements before it")

    def close(self) -> None:
        """End the open bitmap, once it has begun: something else has come."""
        if self._current and self._current.length:
            self.is_open = False

    def targets_left(self) -> int:
        return len(self._current.marked) - self._used if self._current else 0

    def next_target(self) -> Target | None:
        """Return the next marked element, or None when all have had their value."""
        bitmap = self._current
        if bitmap is None or not self.targets_left():
            return None
        self._used += 1
        return self.elements[bitmap.end - bitmap.length + bitmap.marked[self._used - 1]]

    def _open(self) -> _Bitmap:
        # Every bitmap ends at the element before the first one's operator.
        if self._end is None:
            self._end = len(self.elements)
        self._current, self._used, self.is_open = _Bitmap(self._end), 0, True
        return self._current


def _fault(message: str) -> DecodeError:
    return DecodeError(message, rule="bitmap")
