"""A Layout: a tree of bit fields and repeated groups, with no gaps between them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

Kind: TypeAlias = Literal["number", "code", "flags", "text", "bytes"]
Signed: TypeAlias = Literal["twos-complement", "sign-magnitude"]


@dataclass(frozen=True, slots=True, eq=False)
class Field:
    """`width` bits, the most significant first, that stand for (stored + reference) / 10^scale.

    `missing` lists the bit patterns, as unsigned integers, that read as None; None writes the
    first. `little_endian` is for whole bytes only. Text is padded with blanks on the right.
    `context` names the earlier fields, in this group or one around it, that tell this field from
    others of its kind: a period, a sensor's height. `describes` names the field that this one is
    attached to, as a quality mark is.
    """

    name: str
    width: int
    kind: Kind = "number"
    scale: int = 0
    reference: int = 0
    missing: tuple[int, ...] = ()
    signed: Signed | None = None
    little_endian: bool = False
    encoding: str = "latin-1"
    unit: str | None = None
    title: str | None = None
    descriptor: str | None = None
    context: tuple[str, ...] = ()
    describes: str | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Group:
    """Members that repeat `count` times, or as often as the field `count`, just before them, says.

    `width` is the bits of one row, or None where stored counts inside it decide that.
    """

    name: str
    count: int | Field
    members: tuple["Member", ...]
    descriptor: str | None = None
    width: int | None = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "width", fixed_width(self.members))


Member: TypeAlias = Field | Group


@dataclass(frozen=True, slots=True, eq=False)
class Layout:
    """The members of one record. Layouts hash by identity, so they are cheap keys for caches."""

    members: tuple[Member, ...]
    width: int | None = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "width", fixed_width(self.members))


def fixed_width(members: tuple[Member, ...]) -> int | None:
    """Return the bits that `members` take, or None if a stored count decides it."""
    total = 0
    for member in members:
        if isinstance(member, Field):
            total += member.width
        elif isinstance(member.count, Field) or member.width is None:
            return None
        else:
            total += member.count * member.width
    return total


def descend(
    members: tuple[Member, ...], within: tuple[Group, ...] = ()
) -> Iterator[tuple[Member, tuple[Group, ...]]]:
    """Yield each field and group once, in order, with the groups around it. Counts are left out."""
    for member in members:
        yield member, within
        if isinstance(member, Group):
            yield from descend(member.members, (*within, member))
