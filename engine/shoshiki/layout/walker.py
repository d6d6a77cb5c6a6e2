"""The plain walker: unrolls a Layout, field by field, into the Shape of one record.

Reading and writing share it. They differ only in the Source that says how long each group is.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any

from shoshiki.errors import ShoshikiError
from shoshiki.layout.model import Field, Group, Member
from shoshiki.layout.shapes import Path, Shape
from shoshiki.limits import current_limits, how_to_raise

# The walk runs about this many fields ahead of its source at most.
_MOST_AHEAD = 1000


class Source(ABC):
    """Where the values that decide a shape come from: bits, or a record to be written."""

    @abstractmethod
    def count(self, shape: Shape, path: Path, usual: int = 0) -> int:
        """Return the stored count of the group at `path`, which is the shape's last field."""

    @abstractmethod
    def stored(self, shape: Shape, path: Path) -> int:
        """Return the bits of the shape's last field, whose value belongs at `path`."""

    @abstractmethod
    def catch_up(self, shape: Shape) -> None:
        """Take the fields so far, so that a source that has run out ends the walk."""

    @abstractmethod
    def error(
        self, shape: Shape, path: Path, message: str, rule: str, hint: str | None = None
    ) -> ShoshikiError:
        """Return the error for a fault at `path`, met at the shape's last field."""


class Budget:
    """What the records of one message may still use of the limits."""

    def __init__(self) -> None:
        limits = current_limits()
        self.values = limits.message_values
        self.record_values = limits.values_in_memory
        self.empty_rows = limits.empty_repeats


class Walker:
    """Builds the shape of one record, which counts `times` against the budget."""

    def __init__(self, source: Source, budget: Budget, times: int = 1) -> None:
        self.source = source
        self.shape = Shape()
        self._budget = budget
        self._times = times
        self._uncounted = 0
        self._caught_up = 0

    def walk(self, members: Sequence[Any]) -> Shape:
        self.members(members, self.shape.record, ())
        self.shape.size = self.size()
        return self.finish(self.shape)

    def finish(self, shape: Shape) -> Shape:
        """Take a whole shape: the one just walked, or a known one that needs no walk."""
        self.claim(shape.size - self.size(), ())
        self.shape = shape
        self._budget.values -= shape.size * self._times
        self.source.catch_up(shape)
        return shape

    def members(self, members: Sequence[Any], record: dict[str, Any], path: Path) -> None:
        fields = self.shape.fields
        for member in members:
            if type(member) is not Field:
                self._group(member, record, path)
                continue
            if member.describes:
                record.setdefault(member.describes)  # The described value is shown first.
            record[member.name] = len(fields)
            fields.append(member)

    def count(self, field: Field, path: Path, usual: int = 0) -> int:
        """Add the stored count of the group at `path`, and return it."""
        self.shape.fields.append(field)
        stored = self.source.count(self.shape, path, usual)
        self.shape.deciding[len(self.shape.fields) - 1] = stored
        return max(0, stored + field.reference)

    def rows(self, members: Sequence[Any], count: int, path: Path) -> list[dict[str, Any]]:
        """Unroll `count` rows of the group at `path`."""
        shape = self.shape
        rows: list[dict[str, Any]] = []
        for number in range(count):
            start, row_path = len(shape.fields), (*path, number)
            shape.rows.append((start, row_path))
            rows.append({})
            self.members(members, rows[-1], row_path)
            if len(shape.fields) == start:
                self._count_empty_row(path)
            elif len(shape.fields) > self._caught_up + _MOST_AHEAD:
                self._caught_up = len(shape.fields)
                self.source.catch_up(shape)
        shape.rows.append((len(shape.fields), path[:-1]))
        return rows

    def size(self) -> int:
        """Return how many values the record has so far."""
        return len(self.shape.fields) + self._uncounted

    def charge(self, values: int, path: Path) -> None:
        """Count values, or work as costly, that the shape's fields do not show."""
        self._uncounted += values
        self.claim(0, path)

    def claim(self, values: int, path: Path, records: int = 1) -> None:
        """Refuse `values` more values, in each of `records`, if they would pass a limit."""
        size = self.size() + values
        if (total := size * records * self._times) > self._budget.values:
            limit = "message_values"
        elif (total := size) > self._budget.record_values:
            limit = "values_in_memory"
        else:
            return
        message = f"too many values: {total:,} or more are claimed"
        raise self.source.error(self.shape, path, message, "limit", how_to_raise(limit))

    def _group(self, group: Group, record: dict[str, Any], path: Path) -> None:
        path = (*path, group.name)
        count = self.count(group.count, path) if isinstance(group.count, Field) else group.count
        if count > 1:
            self.claim(count * least_values(group.members), path)
        record[group.name] = self.rows(group.members, count, path)

    def _count_empty_row(self, path: Path) -> None:
        self.charge(1, path)
        self._budget.empty_rows -= 1
        if self._budget.empty_rows < 0:
            message = "a group that holds no data repeats too often"
            raise self.source.error(
                self.shape, path, message, "limit", how_to_raise("empty_repeats")
            )


def least_values(members: Sequence[Member]) -> int:
    """Return how many fields `members` hold when every stored count is 0."""
    return sum(
        member.count * least_values(member.members)
        if isinstance(member, Group) and isinstance(member.count, int)
        else 1
        for member in members
    )
