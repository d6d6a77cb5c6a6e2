"""Checked expressions: each name is resolved and each node knows its `type`.

Nodes compare by structure. `sizeof` and its kin are already literals, and `_sizeof` too.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from shoshiki.spec.value_types import ValueType

if TYPE_CHECKING:
    from shoshiki.spec.model import EnumValue, Member


@dataclass(frozen=True, slots=True)
class Expr:
    type: ValueType
    # How the spec wrote what the model has resolved: a cast's type, or the encoding of to_s.
    spelling: str = field(default="", compare=False, kw_only=True)


@dataclass(frozen=True, slots=True)
class Literal(Expr):
    value: int | float | bool | str | bytes


@dataclass(frozen=True, slots=True)
class EnumLiteral(Expr):
    """`animal::cat`; the enum is `type.enum`."""

    value: EnumValue


@dataclass(frozen=True, slots=True)
class ArrayLiteral(Expr):
    """`[a, b]`. When `type` is BYTES the items are integers and the result is a byte array."""

    items: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class FString(Expr):
    """`f"{a} of {b}"`: the parts, strings and integers, joined as text."""

    parts: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Special(Expr):
    """`name` is "self" (the record that bare names belong to), "_root", "_" or "_index".

    In a stand-alone expression it may also be one of the extra names that were offered.
    """

    name: str


@dataclass(frozen=True, slots=True)
class Ref(Expr):
    """`of.member`. For a bare name, `of` is the Special "self"."""

    of: Expr
    member: Member

    @property
    def is_own(self) -> bool:
        return isinstance(self.of, Special) and self.of.name == "self"


@dataclass(frozen=True, slots=True)
class Method(Expr):
    """`of.name(arguments)`. The names, by `of.type.kind`:

    struct: _parent, _io. stream: eof, size, pos. int: to_s. float, bool, enum: to_i.
    str: length, reverse, to_i (with a radix or without), substring(from, to).
    bytes: length, first, last, min, max, to_s(the name of a Python codec, as a Literal).
    array: size, first, last, min, max.
    """

    of: Expr
    name: str
    arguments: tuple[Expr, ...] = ()


@dataclass(frozen=True, slots=True)
class Unary(Expr):
    """`operator` is -, ~ or not."""

    operator: str
    operand: Expr


@dataclass(frozen=True, slots=True)
class Binary(Expr):
    """`operator` is one of + - * / % << >> & | ^ == != < <= > >= and or.

    When `type` is INT, / rounds down; % takes the sign of the divisor. Python does the same.
    """

    operator: str
    left: Expr
    right: Expr


@dataclass(frozen=True, slots=True)
class Conditional(Expr):
    condition: Expr
    if_true: Expr
    if_false: Expr


@dataclass(frozen=True, slots=True)
class Subscript(Expr):
    of: Expr
    index: Expr


@dataclass(frozen=True, slots=True)
class Cast(Expr):
    """`operand.as<type>`: the same value, seen as `type`."""

    operand: Expr


@dataclass(frozen=True, slots=True)
class ToEnum(Expr):
    """An integer as a value of `type.enum`: what `enum` and `-enum` make of one."""

    operand: Expr


@dataclass(frozen=True, slots=True)
class Digits(Expr):
    """In a dash expression, the stored integer of an `-as: int` text; 0 when that is missing."""

    operand: Expr


@dataclass(frozen=True, slots=True)
class Function(Expr):
    """In a dash expression: xor, sum, crc32, size, offset, length or missing, of members."""

    name: str
    arguments: tuple[Ref, ...]


def children(expr: Expr) -> tuple[Expr, ...]:
    """Return the expressions directly inside `expr`."""
    match expr:
        case ArrayLiteral(_, inner) | FString(_, inner) | Function(_, _, inner):
            return inner
        case Ref(_, only) | Unary(_, _, only) | Cast(_, only) | ToEnum(_, only) | Digits(_, only):
            return (only,)
        case Method(_, of, _, arguments):
            return (of, *arguments)
        case Binary(_, _, left, right) | Subscript(_, left, right):
            return (left, right)
        case Conditional(_, condition, if_true, if_false):
            return (condition, if_true, if_false)
    return ()


def walk(expr: Expr) -> Iterator[Expr]:
    """Yield `expr` and all that is inside it."""
    pending = [expr]
    while pending:
        yield (current := pending.pop())
        pending.extend(reversed(children(current)))


def own_members(expr: Expr) -> list[Member]:
    """List the members of its own record that `expr` names, each once."""
    refs = (node for node in walk(expr) if isinstance(node, Ref) and node.is_own)
    return list(dict.fromkeys(ref.member for ref in refs))
