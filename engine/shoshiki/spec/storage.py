"""Reads how a field is stored: its `type`, and the keys that bound its bytes."""

import re
from collections.abc import Iterator
from functools import partial, reduce
from typing import Any

from shoshiki.errors import SpecError
from shoshiki.files.located_yaml import Node
from shoshiki.spec import keys
from shoshiki.spec.checker import check, check_syntax, located, parse
from shoshiki.spec.data_types import (
    BitsType,
    BytesType,
    DataType,
    Extent,
    FloatType,
    IntType,
    StrType,
    SwitchType,
    UserType,
    alternatives,
)
from shoshiki.spec.definitions import Source
from shoshiki.spec.encodings import null_terminator, python_codec
from shoshiki.spec.expressions import Expr, Literal
from shoshiki.spec.model import Field, TypeDef
from shoshiki.spec.names import NUMBER_TYPE, find_type
from shoshiki.spec.operations import check_comparable
from shoshiki.spec.scope import UNCHECKED, Loading, Scope
from shoshiki.spec.syntax import Call, ExpressionError, TypeName, parse_call
from shoshiki.spec.value_types import (
    ANY,
    BOOL,
    BYTES,
    FLOAT,
    INT,
    STR,
    ValueType,
    combine,
    struct_of,
)

_OF_BYTES = ("contents", "size", "size-eos", "pad-right", "parent", "process")
_OF_TEXT = ("size", "size-eos", "pad-right", "encoding")


def read_storage(field: Field, source: Source, scope: Scope) -> None:
    """Set `data_type`, `extent` and `contents`. Their expressions are checked later."""
    entries = source.entries
    field.extent = _extent(entries)
    if "contents" in entries:
        field.contents = keys.byte_string(entries["contents"])
        if "type" not in entries:
            field.extent = Extent(Literal(INT, len(field.contents)))
    node = entries.get("type")
    if node and node.kind == "map":
        field.data_type = _switch(field, node, source, scope)
    else:
        field.data_type = _single(field, node, source, scope)
    _refuse_unused_keys(field, source)
    if isinstance(field.data_type, IntType | FloatType | BitsType):
        field.extent = None
    elif "process" in entries and field.extent is None:
        raise entries["process"].error("process needs size, size-eos or terminator")


def stored_type(data_type: DataType) -> ValueType:
    """Return the type of the value that is read, before any enum."""
    match data_type:
        case BitsType(1):
            return BOOL
        case BitsType() | IntType():
            return INT
        case FloatType():
            return FLOAT
        case StrType():
            return STR
        case UserType(type_):
            return struct_of(type_)
        case SwitchType():
            return reduce(combine, [stored_type(each) for each in alternatives(data_type)] or [ANY])
    return BYTES


def switch_parts(node: Node, loading: Loading) -> tuple[Node, list[tuple[Node, Node]]]:
    """Return a switch's `switch-on`, and its cases."""
    entries = keys.read_keys(node, keys.SWITCH, "a switch", loading)
    for key in keys.SWITCH:
        if key not in entries:
            raise node.error(f"a switch needs the key {key!r}")
    parse(entries["switch-on"])
    return entries["switch-on"], entries["cases"].as_pairs()


def check_case(node: Node, on: Expr, scope: Scope) -> Expr:
    label = check(node, scope)
    with located(node):
        check_comparable(on.type, label.type, 0, ordered=False)
    return label


def undefined_types(node: Node | None, scope: TypeDef) -> Iterator[str]:
    """Yield the first names of the types that a `type` key uses and that nothing defines."""
    plain = node.plain() if node else None
    cases = plain.get("cases") if isinstance(plain, dict) else {"_": plain}
    for text in cases.values() if isinstance(cases, dict) else ():
        name = re.match(r"\s*([a-z][a-z0-9_]*)", text) if isinstance(text, str) else None
        if name and name[1] not in ("str", "strz") and not NUMBER_TYPE.fullmatch(name[1]):
            try:
                find_type(TypeName((name[1],)), scope)
            except ExpressionError:
                yield name[1]


def _extent(entries: dict[str, Node]) -> Extent | None:
    flags = {
        key.replace("-", "_"): keys.kaitai_boolean(entries[key])
        for key in ("size-eos", "include", "consume", "eos-error")
        if key in entries
    }
    extent = Extent(UNCHECKED if "size" in entries else None, **dict[str, Any](flags))
    if "terminator" in entries:
        extent.terminator = bytes([keys.byte(entries["terminator"])])
    if "pad-right" in entries:
        extent.pad_right = keys.byte(entries["pad-right"])
    if extent.size and extent.size_eos:
        raise entries["size-eos"].error("a field has size or size-eos, not both")
    is_strz = "type" in entries and entries["type"].plain() == "strz"
    return extent if extent.size or extent.size_eos or extent.terminator or is_strz else None


def _single(field: Field, node: Node | None, source: Source, scope: Scope) -> DataType:
    if node and node.kind in ("map", "seq", "null"):
        raise node.expected("the name of a type")
    name = node.as_text() if node else None
    if node and name and NUMBER_TYPE.fullmatch(name):
        return _number(node, field.owner)
    if node and name not in ("str", "strz"):
        return _user_type(node, scope)
    if field.extent is None and name != "strz":
        needs = "a string needs" if node else "a field without a type needs"
        raise source.node.error(f"{needs} size, size-eos or terminator")
    if node is None:
        return BytesType()
    text = _text(field, source, scope.loading)
    if name == "str" or (field.extent and field.extent.terminator):
        return text
    if field.extent and node is source.entries["type"]:
        field.extent.terminator = null_terminator(text.codec)
        return text
    return StrType(text.encoding, text.codec, null_terminator(text.codec))


def _number(node: Node, owner: TypeDef) -> DataType:
    name = node.as_text()
    kind, size = name[0], int(name[1:].rstrip("bel"))
    stated: Any = name[-2:] if name.endswith(("be", "le")) else None
    if kind == "b":
        if size == 0:
            raise node.error("a bit field has one bit at least")
        return BitsType(size, stated or owner.bit_endian)
    endian = "be" if size == 1 else stated or owner.endian
    if endian is None:
        hint = f"write {name}be or {name}le, or give `endian` in meta"
        raise node.error(f"{name} needs a byte order", hint)
    endian = endian if endian in ("be", "le") else None
    return FloatType(size, endian) if kind == "f" else IntType(size, kind == "s", endian)


def _text(field: Field, source: Source, loading: Loading) -> StrType:
    node = source.entries.get("encoding")
    encoding = node.as_text() if node else field.owner.encoding
    if encoding is None:
        raise source.node.error("a string needs an encoding", "give `encoding` here or in meta")
    codec = python_codec(encoding)
    if codec is None:
        loading.remarks.append((node or source.node).error(f"unknown encoding {encoding!r}"))
    return StrType(encoding, codec)


def _user_type(node: Node, scope: Scope) -> UserType:
    with located(node):
        call = parse_call(node.as_text())
        if call.name.is_array:
            raise ExpressionError("a field cannot be of a list type", 0, "use `repeat`")
        try:
            user = UserType(find_type(call.name, scope.type))
        except ExpressionError:
            if scope.type.spec.meta.get("ks-opaque-types") is not True:
                raise
            spec = scope.type.spec
            opaque = TypeDef(name=str(call.name), location=node.location, spec=spec, opaque=True)
            user = UserType(spec.opaque_types.setdefault(opaque.name, opaque))
    scope.loading.later(partial(_check_arguments, user, call, node, scope))
    return user


def _check_arguments(user: UserType, call: Call, node: Node, scope: Scope) -> None:
    wanted: list[ValueType | None] = [param.value_type for param in user.type.params]
    if user.type.opaque:
        wanted = [None] * len(call.arguments)
    if len(wanted) != len(call.arguments):
        names = ", ".join(param.name for param in user.type.params)
        takes = f"the arguments ({names})" if names else "no arguments"
        raise node.error(f"{user.type.name!r} takes {takes}, but is given {len(call.arguments)}")
    with located(node):
        pairs = zip(call.arguments, wanted, strict=True)
        user.arguments = tuple(check_syntax(syntax, scope, type_) for syntax, type_ in pairs)
    for param, argument in zip(user.type.params, user.arguments, strict=False):
        # Other keys take an integer for a float, but the official compiler does not here.
        if (param.value_type.kind, argument.type.kind) == ("float", "int"):
            message = f"the parameter {param.name!r} is a float, but is given an integer"
            raise node.error(message, hint="write 1.0 for 1, or multiply by 1.0")


def _switch(field: Field, node: Node, source: Source, scope: Scope) -> SwitchType:
    on, cases = switch_parts(node, scope.loading)
    if not cases:
        raise node.error("a switch needs one case at least")
    switch = SwitchType(UNCHECKED)
    labels: list[Node] = []
    scope.loading.later(lambda: _check_switch(switch, on, labels, scope))
    for label, case in cases:
        with scope.loading.attempt(field):
            data_type = _single(field, case, source, scope)
            if label.as_text() == "_":
                switch.default = data_type
            else:
                switch.cases.append((UNCHECKED, data_type))
                labels.append(label)
    if field.extent and (field.extent.size or field.extent.size_eos):
        switch.default = switch.default or BytesType()
    return switch


def _check_switch(switch: SwitchType, on: Node, labels: list[Node], scope: Scope) -> None:
    switch.on = check(on, scope)
    for index, label in enumerate(labels):
        with scope.loading.attempt():
            switch.cases[index] = (check_case(label, switch.on, scope), switch.cases[index][1])


def _refuse_unused_keys(field: Field, source: Source) -> None:
    allowed: tuple[str, ...] = _OF_BYTES
    if isinstance(field.data_type, IntType | FloatType | BitsType):
        allowed = ()
    elif isinstance(field.data_type, StrType):
        allowed = _OF_TEXT
    for key in source.entries:
        if key in _OF_BYTES + _OF_TEXT and key not in allowed:
            raise _unused(key, field, source)


def _unused(key: str, field: Field, source: Source) -> SpecError:
    hint = "give `type: str` to read text" if key == "encoding" else None
    message = f"{key} does not apply to {stored_type(field.data_type)}"
    return keys.key_location(source.node, key).error(message, hint)
