"""The types of values, as expressions see them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    from shoshiki.spec.model import EnumDef, TypeDef

Kind = Literal["int", "float", "bool", "str", "bytes", "enum", "struct", "array", "stream", "any"]


class ValueType(NamedTuple):
    """A kind of value. A struct without `struct` is of some user type, known only when read."""

    kind: Kind
    enum: EnumDef | None = None
    struct: TypeDef | None = None
    item: ValueType | None = None

    def __str__(self) -> str:
        if self.item:
            return f"a list of which each item is {self.item}"
        if self.enum:
            return f"the enum {self.enum.name!r}"
        return f"the type {self.struct.name!r}" if self.struct else _DESCRIPTIONS[self.kind]

    @property
    def is_number(self) -> bool:
        return self.kind in ("int", "float")


INT = ValueType("int")
FLOAT = ValueType("float")
BOOL = ValueType("bool")
STR = ValueType("str")
BYTES = ValueType("bytes")
STRUCT = ValueType("struct")
STREAM = ValueType("stream")
ANY = ValueType("any")

_DESCRIPTIONS = {
    "int": "an integer",
    "float": "a float",
    "bool": "a boolean",
    "str": "a string",
    "bytes": "a byte array",
    "struct": "a value of no single user type",
    "stream": "a stream",
    "any": "a value of no single type",
}


def array_of(item: ValueType) -> ValueType:
    return ValueType("array", item=item)


def enum_of(enum: EnumDef) -> ValueType:
    return ValueType("enum", enum=enum)


def struct_of(type_: TypeDef | None) -> ValueType:
    return ValueType("struct", struct=type_)


def combine(first: ValueType, second: ValueType) -> ValueType:
    """Return the type of a value that may be either: a switch's, or a conditional's."""
    if first == second:
        return first
    if first.is_number and second.is_number:
        return FLOAT
    if first.item and second.item:
        return array_of(combine(first.item, second.item))
    return STRUCT if first.kind == second.kind == "struct" else ANY


def accepts(wanted: ValueType, given: ValueType) -> bool:
    """Say whether a parameter of the type `wanted` takes a value of the type `given`."""
    if wanted.item and given.item:
        return accepts(wanted.item, given.item)
    return wanted in (given, ANY) or (wanted, given.kind) in ((FLOAT, "int"), (STRUCT, "struct"))
