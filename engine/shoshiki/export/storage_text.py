"""Writes Kaitai's own keys of a field again, in the names of the lowered spec."""

from typing import Any

from shoshiki.export.translation import Context, Translator, Yaml, is_stored_as_integer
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
    Valid,
)
from shoshiki.spec.expressions import Cast, Expr, Literal
from shoshiki.spec.model import Field
from shoshiki.spec.value_types import INT


def storage_keys(field: Field, context: Context) -> Yaml:
    """Return all of a field's keys but its id, its `if` and its documentation."""
    text = Translator(context, field.owner)
    keys: Yaml = {key: text(expr) for key, expr in (("io", field.io), ("pos", field.pos)) if expr}
    if field.contents is not None:
        keys["contents"] = list(field.contents)
    else:
        keys |= _type_keys(field, context) | _extent_keys(field.extent or Extent(), text)
        keys |= {"valid": _valid(field.valid, field, context)} if field.valid else {}
    if field.enum and field.item_type.enum and not is_stored_as_integer(field):
        keys["enum"] = text.enum_name(field.enum)
    if process := field.process:
        arguments = f"({text.listed(process.arguments)})" if process.arguments else ""
        keys["process"] = process.name + arguments
    if field.parent is not None:
        keys["parent"] = field.parent and text(field.parent)
    if repeat := field.repeat:
        keys["repeat"] = repeat.kind
        keys |= {f"repeat-{repeat.kind}": text(repeat.expr)} if repeat.expr else {}
    return keys


def _type_keys(field: Field, context: Context) -> Yaml:
    data_type, text = field.data_type, Translator(context, field.owner)
    if isinstance(data_type, BytesType):
        return {}
    if isinstance(data_type, SwitchType):
        cases: dict[str, str] = {}
        for label, case in data_type.cases:
            cases.setdefault(text(label), _type_name(case, field, context))
        if data_type.default and not isinstance(data_type.default, BytesType):
            cases["_"] = _type_name(data_type.default, field, context)
        return {"type": {"switch-on": text(data_type.on), "cases": cases}}
    keys = {"type": _type_name(data_type, field, context)}
    if isinstance(data_type, StrType) and data_type.encoding != field.owner.encoding:
        keys["encoding"] = data_type.encoding
    return keys


def _type_name(data_type: DataType, field: Field, context: Context) -> str:
    match data_type:
        case BitsType(width, endian):
            return f"b{width}{'le' if endian == 'le' else ''}"
        case IntType(size, _, order) | FloatType(size, order):
            kind = "f" if isinstance(data_type, FloatType) else "s" if data_type.signed else "u"
            is_default = size == 1 or order in (None, field.owner.endian)
            return f"{kind}{size}{'' if is_default else order}"
        case UserType(type_, arguments):
            name = type_.name if type_.opaque else context.naming.reference(type_, field.owner)
            return f"{name}({_arguments(data_type, field, context)})" if arguments else name
    extent = field.extent_of(data_type)
    is_wide = extent and len(extent.terminator or b"") > 1
    return "strz" if is_wide or extent is not field.extent else "str"


def _arguments(user: UserType, field: Field, context: Context) -> str:
    arguments = user.arguments
    if context.naming.language.casts_arguments and not user.type.opaque:
        arguments = tuple(
            Cast(INT, each, spelling=param.declared_type) if param.value_type == INT else each
            for param, each in zip(user.type.params, arguments, strict=True)
        )
    return Translator(context, field.owner).listed(arguments)


def _extent_keys(extent: Extent, text: Translator) -> Yaml:
    usual = Extent()
    keys: Yaml = {"size": text(extent.size)} if extent.size else {}
    if extent.terminator and len(extent.terminator) == 1:
        keys["terminator"] = extent.terminator[0]
    for name in ("size_eos", "include", "consume", "eos_error", "pad_right"):
        if getattr(extent, name) != getattr(usual, name):
            keys[name.replace("_", "-")] = getattr(extent, name)
    return keys


def _valid(valid: Valid, field: Field, context: Context) -> dict[str, Any]:
    def text(expr: Expr) -> str:
        is_computed = expr.type == INT and not isinstance(expr, Literal)
        if is_computed and field.stored_bounds and context.naming.language.casts_operands:
            own_type = _type_name(field.data_type, field, context).rstrip("ble")
            expr = Cast(INT, expr, spelling=own_type)
        return Translator(context, field.owner)(expr)

    if valid.in_enum:
        return {"in-enum": True}
    if valid.any_of:
        return {"any-of": [text(each) for each in valid.any_of]}
    rules = {"eq": valid.eq, "min": valid.min, "max": valid.max, "expr": valid.expr}
    return {key: text(expr) for key, expr in rules.items() if expr}
