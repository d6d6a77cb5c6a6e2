"""The dash key `-arrays`: named N-dimensional arrays, each joined from the items of fields."""

import re
from dataclasses import dataclass, field
from math import isfinite, prod

from shoshiki.errors import did_you_mean
from shoshiki.files.located_yaml import Node
from shoshiki.limits import current_limits, how_to_raise
from shoshiki.spec.checker import check
from shoshiki.spec.expressions import Expr
from shoshiki.spec.model import Definition, Field, Member, TypeDef
from shoshiki.spec.scope import FollowOnError, Scope
from shoshiki.spec.value_types import BOOL

Bounds = tuple[float | None, float | None]

_KEYS = ["doc", "-orig-id", "if", "fill", "coords", "unit", "levels", "groups"]
_MOST_DIMENSIONS = 32


@dataclass(frozen=True, slots=True)
class Dimension:
    """An axis. The coordinate of its cell `i` is `start + i * step`."""

    name: str
    size: int
    start: float = 0
    step: float = 1
    unit: str | None = None
    doc: str = ""


@dataclass(eq=False, repr=False, kw_only=True)
class ArrayDef(Definition):
    """`path` leads through records and lists to the numbers that fill `dims`, the last fastest.

    `coords` are paths to single values. `levels` gives each level's bounds in `unit`, and
    `groups` each level's value on a coarser scale.
    """

    path: tuple[Member, ...]
    dims: tuple[Dimension, ...]
    condition: Expr | None = None
    fill: float | None = None
    coords: dict[str, tuple[Member, ...]] = field(default_factory=dict)
    unit: str | None = None
    levels: dict[int, Bounds] = field(default_factory=dict)
    groups: dict[str, dict[int, int]] = field(default_factory=dict)

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(dim.size for dim in self.dims)


def read_arrays(node: Node, scope: Scope) -> dict[str, ArrayDef]:
    """Check the `-arrays` of the type `scope.type`."""
    arrays: dict[str, ArrayDef] = {}
    dims: dict[str, Dimension] = {}
    for key, definition in node.as_pairs():
        with scope.loading.attempt():
            if (name := _name(key)) in scope.type.members:
                raise key.error(f"the type {scope.type.name!r} has a member {name!r} too")
            arrays[name] = array = _array(name, definition, scope)
            for dim in array.dims:
                if dims.setdefault(dim.name, dim) != dim:
                    message = f"another array has a different dimension named {dim.name!r}"
                    raise definition.error(message, "give each its own id")
    return arrays


def _array(name: str, node: Node, scope: Scope) -> ArrayDef:
    entries = node.as_mapping(["from", "dims"], _KEYS)
    array = ArrayDef(
        name=name,
        location=node.location,
        doc=_text(entries, "doc") or "",
        orig_id=_text(entries, "-orig-id") or "",
        path=_numbers(entries["from"], scope),
        dims=_dimensions(entries["dims"]),
        condition=check(entries["if"], scope, BOOL) if "if" in entries else None,
        fill=_number(entries["fill"]) if "fill" in entries else None,
        coords={_name(key): _single(path, scope) for key, path in _pairs(entries, "coords")},
        unit=_text(entries, "unit"),
        levels={key.as_int(): _bounds(bounds) for key, bounds in _pairs(entries, "levels")},
        groups={_name(key): _group(group) for key, group in _pairs(entries, "groups")},
    )
    names = [name, *(dim.name for dim in array.dims), *array.coords]
    if twice := [each for each in names if names.count(each) > 1]:
        raise node.error(f"{twice[0]!r} names two of this array, its dims and its coords")
    return array


def _dimensions(node: Node) -> tuple[Dimension, ...]:
    dims = tuple(map(_dimension, node.as_list()))
    if not 1 <= len(dims) <= _MOST_DIMENSIONS:
        raise node.error(f"an array has 1 to {_MOST_DIMENSIONS} dimensions, not {len(dims)}")
    if prod(dim.size for dim in dims) > current_limits().message_values:
        raise node.error("the array has too many cells", how_to_raise("message_values"))
    return dims


def _dimension(node: Node) -> Dimension:
    entries = node.as_mapping(["id", "size"], ["start", "step", "unit", "doc"])
    if entries["size"].as_int() < 1:
        raise entries["size"].expected("a size of 1 or more")
    if "step" in entries and not _number(entries["step"]):
        raise entries["step"].expected("a step other than 0")
    return Dimension(
        _name(entries["id"]),
        entries["size"].as_int(),
        _number(entries["start"]) if "start" in entries else 0,
        _number(entries["step"]) if "step" in entries else 1,
        _text(entries, "unit"),
        _text(entries, "doc") or "",
    )


def _path(node: Node, scope: Scope) -> tuple[Member, ...]:
    path: list[Member] = []
    holder: TypeDef | None = scope.type
    for name in node.as_text().split("."):
        if holder is None:
            raise node.error(f"{path[-1].name!r} is not of one user type, so it has no {name!r}")
        if name not in holder.members:
            hint = did_you_mean(name, holder.members)
            raise node.error(f"the type {holder.name!r} has no {name!r}", hint)
        member = holder.members[name]
        if not isinstance(member, Field):
            scope.loading.settle(member)
        if member in scope.loading.broken:
            raise FollowOnError
        path.append(member)
        holder = (member.value_type.item or member.value_type).struct
    return tuple(path)


def _numbers(node: Node, scope: Scope) -> tuple[Member, ...]:
    path = _path(node, scope)
    leaf = path[-1]
    item = leaf.value_type.item or leaf.value_type
    numeric = item.kind in ("int", "float", "enum", "bool") or leaf.dash.as_ == "int"
    if not numeric or leaf.dash.as_ in ("date", "time"):
        raise node.error(f"an array is made of numbers, which {leaf.name!r} does not hold")
    return path


def _single(node: Node, scope: Scope) -> tuple[Member, ...]:
    path = _path(node, scope)
    lists = [each for each in path if each.value_type.item and each.dash.as_ in (None, "int")]
    if lists or path[-1].value_type.kind in ("struct", "stream", "any"):
        raise node.error(f"a coordinate is one value, which {(lists or path)[-1].name!r} is not")
    return path


def _bounds(node: Node) -> Bounds:
    if node.kind != "seq" or len(node.as_list()) != 2:
        raise node.expected("[lower, upper], with null for an open end")
    lower, upper = (None if end.kind == "null" else _number(end) for end in node.as_list())
    if lower is not None and upper is not None and lower > upper:
        raise node.error(f"the lower bound {lower} is above the upper bound {upper}")
    return lower, upper


def _group(node: Node) -> dict[int, int]:
    group: dict[int, int] = {}
    for value, levels in node.as_pairs():
        for level in levels.as_list():
            if level.as_int() in group:
                raise level.error(f"the level {level.as_int()} is listed twice")
            group[level.as_int()] = value.as_int()
    return group


def _name(node: Node) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", node.as_text()):
        raise node.expected("a name of small letters, digits and _")
    return node.as_text()


def _number(node: Node) -> float:
    number = node.as_scalar()
    if isinstance(number, bool) or not isinstance(number, int | float):
        raise node.expected("a number")
    if abs(number) >= 2**63 or not isfinite(number):
        raise node.expected("a number between -2^63 and 2^63")
    return number


def _text(entries: dict[str, Node], key: str) -> str | None:
    return entries[key].as_text() if key in entries else None


def _pairs(entries: dict[str, Node], key: str) -> list[tuple[Node, Node]]:
    return entries[key].as_pairs() if key in entries else []
