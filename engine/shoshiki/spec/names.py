"""Finds what a name of a type or an enum means, from where it is used."""

import re
from collections.abc import Iterator

from shoshiki.errors import did_you_mean
from shoshiki.spec.model import EnumDef, TypeDef
from shoshiki.spec.syntax import ExpressionError, TypeName
from shoshiki.spec.value_types import (
    ANY,
    BOOL,
    BYTES,
    FLOAT,
    INT,
    STR,
    STREAM,
    STRUCT,
    ValueType,
    array_of,
    struct_of,
)

NUMBER_TYPE = re.compile(r"([us]1)|([us][248]|f[48]|b[0-9]{1,4})(be|le)?")
_PLAIN_TYPES = {
    "bytes": BYTES,
    "str": STR,
    "bool": BOOL,
    "struct": STRUCT,
    "io": STREAM,
    "any": ANY,
}
_STORED_TYPES = ("u1", "u2", "u4", "u8", "s1", "s2", "s4", "s8", "f4", "f8", "str", "strz")


def find_type(name: TypeName, scope: TypeDef, position: int = 0) -> TypeDef:
    """Look outwards from `scope`, then among the top levels of this file and its imports.

    Each further step of `a::b` looks outwards too, from the step before.
    """
    first, *rest = name.parts
    for start in _types_named(first, scope.spec.root if name.absolute else scope):
        found: TypeDef | None = start
        for part in rest:
            found = next((h.types[part] for h in _outwards(found) if part in h.types), None)
        if found:
            return found
    raise ExpressionError(f"there is no type {str(name)!r}", position, _type_hint(name, scope))


def find_enum(name: TypeName, scope: TypeDef, position: int = 0) -> EnumDef:
    *path, last = name.parts
    holders = list(_outwards(scope.spec.root if name.absolute else scope))
    if path:
        holders = list(_outwards(find_type(TypeName(tuple(path), name.absolute), scope, position)))
    for holder in holders:
        if last in holder.enums:
            return holder.enums[last]
    hint = did_you_mean(last, [known for holder in holders for known in holder.enums])
    elsewhere = [each.enums[last].path for each in scope.spec.all_types() if last in each.enums]
    raise ExpressionError(
        f"there is no enum {str(name)!r}", position, _full_name_hint(elsewhere) or hint
    )


def find_value_type(name: TypeName, scope: TypeDef, position: int = 0) -> ValueType:
    """Resolve the type of a parameter or a cast, which says nothing of how a value is stored."""
    text = str(name)
    if name.is_array:
        return array_of(find_value_type(name._replace(is_array=False), scope, position))
    if text in _PLAIN_TYPES:
        return _PLAIN_TYPES[text]
    if NUMBER_TYPE.fullmatch(text):
        return BOOL if text in ("b1", "b1be", "b1le") else FLOAT if text[0] == "f" else INT
    return struct_of(find_type(name, scope, position))


def _outwards(scope: TypeDef | None) -> Iterator[TypeDef]:
    while scope:
        yield scope
        scope = scope.outer


def _types_named(name: str, scope: TypeDef) -> Iterator[TypeDef]:
    yield from (holder.types[name] for holder in _outwards(scope) if name in holder.types)
    yield from (spec.root for spec in scope.spec.all_specs() if spec.id == name)


def _type_hint(name: TypeName, scope: TypeDef) -> str | None:
    last = name.parts[-1]
    if re.fullmatch(r"[us][0-9]{1,2}(be|le)?", last):
        return "an integer has 1, 2, 4 or 8 bytes, as u4 has; other widths are bits, as in b24"
    types = scope.spec.all_types()
    hint = _full_name_hint([each.path for each in types if each.name == last])
    return hint or did_you_mean(last, dict.fromkeys([*(t.name for t in types), *_STORED_TYPES]))


def _full_name_hint(paths: list[tuple[str, ...]]) -> str | None:
    return f"did you mean {'::'.join(paths[0])!r}?" if paths else None
