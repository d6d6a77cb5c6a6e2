"""A Shape: one record of a Layout with its groups unrolled."""

from bisect import bisect_right
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import Any, TypeAlias

from shoshiki.layout.model import Field

#: The way into a record: names of groups and fields, and numbers of rows.
Path: TypeAlias = tuple[str | int, ...]


@dataclass(eq=False)
class Shape:
    """The fields of one record in the order of their bits, and where each belongs.

    `record` has the record's own structure, with an index into `fields` at each leaf; a text leaf
    stands for itself. Every record that stores the values of `deciding` (by index) has this shape.
    `rows` gives the index at which the fields move on to another row, and that row's path.
    `repeats` lists (first index, end, times) for rows stored once that stand for several, inner
    ones first. `size` is what the record counts towards the limit on values.
    """

    fields: list[Field] = field(default_factory=list)
    record: dict[str, Any] = field(default_factory=dict)
    deciding: dict[int, int] = field(default_factory=dict)
    rows: list[tuple[int, Path]] = field(default_factory=list)
    repeats: list[tuple[int, int, int]] = field(default_factory=list)
    size: int = 0

    @cached_property
    def starts(self) -> list[int]:
        """The first bit of each field, and last the end of the record."""
        return list(accumulate((member.width for member in self.fields), initial=0))

    @property
    def width(self) -> int:
        return self.starts[-1]

    def row_of(self, index: int) -> Path:
        """Return the path of the row whose bits hold field number `index`."""
        after = bisect_right(self.rows, index, key=lambda row: row[0])
        return self.rows[after - 1][1] if after else ()


def path_text(path: Path) -> str:
    """Spell a path as errors do: `levels[3].height`."""
    steps = (f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)
    return "".join(steps).removeprefix(".")
