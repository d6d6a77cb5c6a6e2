"""How one value of a field is stored."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from shoshiki.spec.expressions import Expr

if TYPE_CHECKING:
    from shoshiki.spec.model import TypeDef

Endian = Literal["be", "le"]


@dataclass(frozen=True, slots=True)
class IntType:
    """`size` bytes. `endian` is None when the data decides it; a single byte is "be"."""

    size: int
    signed: bool
    endian: Endian | None


@dataclass(frozen=True, slots=True)
class FloatType:
    size: int
    endian: Endian | None


@dataclass(frozen=True, slots=True)
class BitsType:
    """`width` bits. One bit without an enum is a boolean, as the field's `item_type` says."""

    width: int
    endian: Endian


@dataclass(frozen=True, slots=True)
class BytesType:
    """The bytes of the field's extent."""


@dataclass(frozen=True, slots=True)
class StrType:
    """The bytes of the field's extent as text.

    `encoding` is as the spec spells it; `codec` is Python's name, or None if Python has none.
    `terminator` is set for a `strz` case of a switch, as the other cases do not share it.
    """

    encoding: str
    codec: str | None
    terminator: bytes | None = None


@dataclass(eq=False, slots=True)
class UserType:
    """A record, read from the field's extent as a substream if it has one."""

    type: TypeDef
    arguments: tuple[Expr, ...] = ()


@dataclass(eq=False, slots=True)
class SwitchType:
    """One of several types.

    When no case matches and there is no default, the value is None. A field with a size
    or `size-eos` always has a default: BytesType, unless the spec gives one.
    Numbers ignore the extent.
    """

    on: Expr
    cases: list[tuple[Expr, DataType]] = field(default_factory=list)
    default: DataType | None = None


DataType = IntType | FloatType | BitsType | BytesType | StrType | UserType | SwitchType


def bounds_of(data_type: DataType) -> tuple[int, int] | None:
    """Return the lowest and highest value of an integer or a bit field."""
    match data_type:
        case BitsType(width):
            return 0, (1 << width) - 1
        case IntType(size, signed):
            lowest = -(1 << size * 8 - 1) if signed else 0
            return lowest, lowest + (1 << size * 8) - 1
    return None


def alternatives(data_type: DataType) -> list[DataType]:
    """List the types that a value may have: a switch's cases, or else the type itself."""
    if not isinstance(data_type, SwitchType):
        return [data_type]
    cases = [case for _, case in data_type.cases]
    return [*cases, data_type.default] if data_type.default else cases


@dataclass(eq=False, slots=True)
class Extent:
    """Which bytes one item takes: `size` of them, all (`size_eos`), or those up to `terminator`.

    With a size, `pad_right` is stripped and `terminator` cuts the value short. A terminator of
    several bytes is found only at multiples of its length.
    """

    size: Expr | None = None
    size_eos: bool = False
    terminator: bytes | None = None
    include: bool = False
    consume: bool = True
    eos_error: bool = True
    pad_right: int | None = None


@dataclass(frozen=True, slots=True)
class Process:
    """xor(key), rol(bits), ror(bits), zlib, or a custom one by its dotted name."""

    name: str
    arguments: tuple[Expr, ...] = ()


@dataclass(frozen=True, slots=True)
class Repeat:
    """`expr` is the count, or the condition on `_` that ends the list; None for "eos"."""

    kind: Literal["eos", "expr", "until"]
    expr: Expr | None = None


@dataclass(frozen=True, slots=True)
class Valid:
    """What each item's stored value must satisfy. In `expr`, `_` is the item."""

    eq: Expr | None = None
    min: Expr | None = None
    max: Expr | None = None
    any_of: tuple[Expr, ...] = ()
    in_enum: bool = False
    expr: Expr | None = None
