"""A loaded spec: its types, their members and its enums, checked and linked to each other.

These objects compare and hash by identity. Nothing changes them once the spec is loaded.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import timedelta
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from shoshiki.errors import Severity
from shoshiki.files.located_yaml import Location
from shoshiki.spec.data_types import (
    BytesType,
    DataType,
    Endian,
    Extent,
    Process,
    Repeat,
    StrType,
    Valid,
    bounds_of,
)
from shoshiki.spec.expressions import Expr
from shoshiki.spec.value_types import ANY, ValueType

if TYPE_CHECKING:
    from shoshiki.spec.arrays import ArrayDef


@dataclass(eq=False, repr=False, kw_only=True)
class Definition:
    """Anything that a spec names and documents."""

    name: str
    location: Location
    doc: str = ""
    doc_ref: tuple[str, ...] = ()
    orig_id: str = ""

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"


@dataclass(eq=False, repr=False, kw_only=True)
class EnumValue(Definition):
    value: int


@dataclass(eq=False, repr=False, kw_only=True)
class EnumDef(Definition):
    owner: TypeDef
    values: dict[int, EnumValue] = field(default_factory=dict)
    by_name: dict[str, EnumValue] = field(default_factory=dict)

    @property
    def path(self) -> tuple[str, ...]:
        return (*self.owner.path, self.name)


@dataclass(eq=False, repr=False, slots=True)
class DashKeys:
    """A member's dash keys, each None, empty or false if not given; see docs/dash-keys.md."""

    at: int | None = None
    unit: str | None = None
    scale: Expr | None = None
    reference: Expr | None = None
    # Stored values. An enum's id is already its integer.
    missing: tuple[int | float | str | bytes, ...] = ()
    as_: Literal["int", "date", "time"] | None = None
    zone: timedelta = timedelta(0)
    signed: Literal["twos-complement", "sign-magnitude"] | None = None
    pad: str | None = None
    # A physical value as plain data, the way that `encode` takes it; it may be null.
    has_default: bool = False
    default: Any = None
    default_expr: Expr | None = None
    fill: bool = False
    spare: bool = False
    derive: Expr | None = None
    verify: bool = True
    tolerance: Decimal | None = None
    null_if: Expr | None = None
    hidden: bool = False
    range: tuple[Decimal | None, Decimal | None] | None = None
    scan: bytes | None = None
    order: tuple[Expr, ...] = ()


@dataclass(eq=False, repr=False, kw_only=True)
class Member(Definition):
    """A parameter, field or instance.

    `enum` is set by `enum` and by `-enum`. The second leaves `value_type` a string or an integer.
    """

    owner: TypeDef
    value_type: ValueType = ANY
    enum: EnumDef | None = None
    condition: Expr | None = None
    dash: DashKeys = field(default_factory=DashKeys)


@dataclass(eq=False, repr=False, kw_only=True)
class Param(Member):
    declared_type: str = "bytes"


@dataclass(eq=False, repr=False, kw_only=True)
class ValueInstance(Member):
    value: Expr
    # Whether it is typed as one byte, which makes a list of such values a byte array.
    is_byte: bool = False
    # One of `-instances`: its expressions are dash expressions, and only those may name it.
    dash_only: bool = False


@dataclass(eq=False, repr=False, kw_only=True)
class Field(Member):
    """An entry of `seq`, or an instance that is read from a stream.

    A field without an id is `anonymous` and named `_unnamed<index>`. One with `contents` is also
    described as bytes of that size with `valid.eq`.

    The bit counts are None where the data decides them. `bit_offset` counts from the start of the
    owner; `bit_size` covers all items, and is None under an `if`.
    """

    data_type: DataType = field(default_factory=BytesType)
    extent: Extent | None = None
    contents: bytes | None = None
    process: Process | None = None
    repeat: Repeat | None = None
    valid: Valid | None = None
    # The `parent` key: False for none, or what to pass instead of the owner.
    parent: Expr | Literal[False] | None = None
    anonymous: bool = False
    is_instance: bool = False
    pos: Expr | None = None
    io: Expr | None = None
    bit_offset: int | None = None
    bit_size: int | None = None
    item_bit_size: int | None = None

    @property
    def item_type(self) -> ValueType:
        """The type of one item, whether the field repeats or not."""
        return self.value_type.item or self.value_type

    def extent_of(self, data_type: DataType) -> Extent | None:
        """Return the extent for one of the field's alternatives."""
        if isinstance(data_type, StrType) and data_type.terminator:
            return replace(self.extent or Extent(), terminator=data_type.terminator)
        return self.extent

    @property
    def stored_bounds(self) -> tuple[int, int] | None:
        """The lowest and highest stored value of an integer or a bit field."""
        return bounds_of(self.data_type)


@dataclass(frozen=True, slots=True)
class EndianSwitch:
    """A byte order that the data decides. No match and no default is an error."""

    on: Expr
    cases: tuple[tuple[Expr, Endian], ...]
    default: Endian | None


@dataclass(frozen=True, slots=True)
class Check:
    """A rule of `-checks`: `expr` is true for a record that keeps it."""

    id: str
    expr: Expr
    severity: Severity
    message: str
    location: Location


@dataclass(eq=False, repr=False, kw_only=True)
class TypeDef(Definition):
    """A record type: the top level of a file, or one under `types`.

    `outer` is the type that it is defined in, and `parent` the type of its `_parent` where that
    is always the same. "inherited" as `endian` means the order that an outer type's switch chose,
    handed down by the record that reads this one. An `opaque` type has no definition at all.
    """

    spec: Spec
    outer: TypeDef | None = None
    parent: TypeDef | None = None
    params: list[Param] = field(default_factory=list)
    seq: list[Field] = field(default_factory=list)
    instances: list[Field | ValueInstance] = field(default_factory=list)
    members: dict[str, Member] = field(default_factory=dict)
    types: dict[str, TypeDef] = field(default_factory=dict)
    enums: dict[str, EnumDef] = field(default_factory=dict)
    endian: Endian | EndianSwitch | Literal["inherited"] | None = None
    bit_endian: Endian = "be"
    encoding: str | None = None
    to_string: Expr | None = None
    opaque: bool = False
    bit_size: int | None = None
    origin: int = 1
    value_member: Member | None = None
    checks: list[Check] = field(default_factory=list)
    inline: bool = False
    arrays: dict[str, ArrayDef] = field(default_factory=dict)

    @property
    def path(self) -> tuple[str, ...]:
        """The names from the file's id down to this type: unique among a spec and its imports."""
        return (*self.outer.path, self.name) if self.outer else (self.name,)

    @property
    def fields(self) -> list[Field]:
        """All that is read from a stream: `seq`, then the positional instances."""
        return [*self.seq, *(each for each in self.instances if isinstance(each, Field))]

    def walk(self) -> Iterator[TypeDef]:
        """Yield this type and all that are defined inside it."""
        yield self
        for inner in self.types.values():
            yield from inner.walk()


@dataclass(frozen=True, slots=True)
class TextLayout:
    """`meta/-text`. `line_length` counts bytes, without the line end."""

    line_end: str
    line_length: int | None = None
    last_line_end: bool = True
    trailing_blanks: bool = True


@dataclass(frozen=True, slots=True)
class TableHint:
    """`meta/-table`. `rows` leads from the top level to a repeated field, in whose items' scope
    `skip_if` is."""

    rows: tuple[Field, ...]
    skip_if: Expr | None = None


@dataclass(eq=False, repr=False, kw_only=True)
class Spec:
    """One .ksy file. `meta` is its `meta` as plain data.

    The `_root` of a type is a record of its own file's `root`: a type from another file is read
    with neither `_root` nor `_parent` handed to it.
    """

    id: str
    path: Path
    root: TypeDef = field(init=False)
    title: str = ""
    meta: dict[str, Any] = field(default_factory=dict)
    imports: list[Spec] = field(default_factory=list)
    opaque_types: dict[str, TypeDef] = field(default_factory=dict)
    detect_names: tuple[str, ...] = ()
    text: TextLayout | None = None
    table: TableHint | None = None
    plot: dict[str, Any] | None = None

    def __repr__(self) -> str:
        return f"<Spec {self.id}>"

    def all_specs(self) -> list[Spec]:
        """List this spec and all that it imports, however indirectly, each once."""
        found = [self]
        for spec in found:
            found.extend([each for each in dict.fromkeys(spec.imports) if each not in found])
        return found

    def all_types(self) -> list[TypeDef]:
        """List the types of `all_specs`, this spec's root first."""
        return [type_ for spec in self.all_specs() for type_ in spec.root.walk()]
