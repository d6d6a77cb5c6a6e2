"""Reads and checks the dash keys of a field or an instance."""

import re
from collections.abc import Callable
from datetime import timedelta
from decimal import Decimal
from functools import partial
from typing import Any, cast

from shoshiki.errors import did_you_mean
from shoshiki.files.located_yaml import Node
from shoshiki.spec import expressions as ex
from shoshiki.spec import keys
from shoshiki.spec.checker import check
from shoshiki.spec.data_types import BitsType, IntType, StrType
from shoshiki.spec.members import read_enum
from shoshiki.spec.model import Field, Member, ValueInstance
from shoshiki.spec.scope import FollowOnError, Scope
from shoshiki.spec.value_types import BOOL, BYTES, FLOAT, INT, STR, ValueType, accepts, enum_of

_LARGEST_SCALE = 300
_FLAGS = ("-fill", "-spare", "-hidden", "-verify")
_PARTS = {"date": (3,), "time": (3, 5, 6)}


def read_dash_keys(member: Member, entries: dict[str, Node], scope: Scope) -> None:
    """Read now what other members' expressions depend on, and the rest when types are known."""
    dash = member.dash
    if node := entries.get("-as"):
        dash.as_ = cast(Any, keys.choice(node, "int", "date", "time"))
    if node := entries.get("-enum"):
        _require("enum" not in entries, node, "a member has enum or -enum, not both")
        member.enum = read_enum(node, scope)
    for key in _FLAGS:
        if key in entries:
            setattr(dash, key[1:], entries[key].as_bool())
    for key, read in _READERS.items():
        if key in entries:
            scope.loading.later(partial(_unless_broken, read, member, entries[key], scope))


def check_start(field: Field) -> None:
    """Hold `-at` against the offset that the fields before this one add up to."""
    if field.dash.at is None:
        return
    if field.bit_offset is None:
        hint = "it can be checked only where all the fields before have a fixed size"
        raise field.location.error(f"-at: {field.name!r} has no fixed start", hint)
    start = field.bit_offset // 8 + field.owner.origin
    if start != field.dash.at:
        message = f"{field.name!r} starts at byte {start}, but -at says {field.dash.at}"
        hint = f"check the sizes before it; bytes count from {field.owner.origin} (see -origin)"
        raise field.location.error(message, hint)


def _unless_broken(read: Callable[..., None], member: Member, node: Node, scope: Scope) -> None:
    if member in scope.loading.broken:
        raise FollowOnError
    read(member, node, scope)


def _require(holds: object, node: Node, message: str) -> None:
    if not holds:
        raise node.error(message)


def _stored(member: Member) -> ValueType:
    """Return the type of one item, as dash expressions see it."""
    if member.enum:
        return enum_of(member.enum)
    return INT if member.dash.as_ == "int" else member.value_type.item or member.value_type


def _shown(member: Member) -> Member:
    """Follow `-value` to the member that this one stands for."""
    seen = [member]
    while (struct := _stored(member).struct) and (inner := struct.value_member):
        if inner in seen:
            break
        seen.append(member := inner)
    return member


def _as(member: Member, node: Node, _: Scope) -> None:
    kind, found = member.dash.as_, member.value_type.item or member.value_type
    if kind == "int":
        is_text = isinstance(member, Field) and isinstance(member.data_type, StrType)
        _require(is_text, node, f"`-as: int` reads digits from a text field, not from {found}")
    elif isinstance(member, ValueInstance) and (member.value_type.item or found == BYTES):
        parts = _part_count(member.value)
        holds = found in (INT, BYTES) and (parts is None or parts in _PARTS[str(kind)])
        form = "[year, month, day]" + (", then hour, minute and second" if kind == "time" else "")
        _require(holds, node, f"`-as: {kind}` needs the integers {form}")
    elif kind == "time":
        raise node.error("`-as: time` needs a value instance [year, month, day, hour, minute]")
    else:
        _require(found in (INT, STR), node, f"`-as: date` needs YYYYMMDD, not {found}")


def _enum(member: Member, node: Node, _: Scope) -> None:
    computed = isinstance(member, ValueInstance) and member.value_type == INT
    message = "-enum needs `-as: int` or an integer value instance; an integer field takes `enum`"
    _require(computed or member.dash.as_ == "int", node, message)


def _part_count(value: ex.Expr) -> int | None:
    if isinstance(value, ex.Literal) and isinstance(value.value, bytes):
        return len(value.value)
    return len(value.items) if isinstance(value, ex.ArrayLiteral) else None


def _zone(member: Member, node: Node, _: Scope) -> None:
    _require(member.dash.as_ == "time", node, "-zone needs `-as: time`")
    match = re.fullmatch(r"([-+])([01][0-9]|2[0-3]):([0-5][0-9])", node.as_text())
    if not match:
        raise node.expected('an offset from UTC such as "+09:00"')
    sign, hours, minutes = match.groups()
    member.dash.zone = timedelta(hours=int(sign + hours), minutes=int(sign + minutes))


def _scaling(attribute: str, member: Member, node: Node, scope: Scope) -> None:
    found = _stored(member)
    if not found.is_number or member.dash.as_ in _PARTS:
        hint = "digits in a text take `-as: int`" if found == STR else None
        what = f"a {member.dash.as_}" if member.dash.as_ in _PARTS else found
        raise node.error(f"-{attribute} needs a number, not {what}", hint)
    if node.kind == "float":
        raise node.expected("an integer", "value = (stored + reference) / 10^scale")
    expr = ex.Literal(INT, node.as_int()) if node.kind == "int" else check(node, scope, INT)
    if attribute == "scale" and isinstance(expr, ex.Literal):
        message = f"-scale is a power of ten from -{_LARGEST_SCALE} to {_LARGEST_SCALE}"
        _require(abs(int(expr.value)) <= _LARGEST_SCALE, node, message)
    setattr(member.dash, attribute, expr)


def _missing(member: Member, node: Node, _: Scope) -> None:
    values = tuple(_stored_value(member, each) for each in keys.one_or_more(node))
    _require(values, node, "-missing needs one value at least")
    member.dash.missing = values


def _stored_value(member: Member, node: Node) -> int | float | str | bytes:
    found = _stored(member)
    is_text = STR in (member.value_type, member.value_type.item)
    if member.enum and node.kind == "str" and (not is_text or node.as_text().isidentifier()):
        return _enum_code(member, node)
    if is_text and (node.kind != "int" or member.dash.as_ is None):
        return node.as_text()
    if found == BYTES and member.dash.as_ is None:
        if not re.fullmatch(r"([0-9a-fA-F]{2})*", node.as_text()):
            raise node.expected("bytes in hexadecimal")
        return bytes.fromhex(node.as_text())
    if found == FLOAT and node.kind == "float":
        return float(node.plain())
    _require(found.is_number or found.enum or is_text, node, f"{found} cannot be -missing")
    value, bounds = node.as_int(), member.stored_bounds if isinstance(member, Field) else None
    if bounds and not bounds[0] <= value <= bounds[1]:
        message = f"{member.name!r} stores {bounds[0]} to {bounds[1]}, so it is never {value}"
        raise node.error(message, "-missing is the stored value, before -signed and -scale")
    return value


def _enum_code(member: Member, node: Node) -> int:
    assert member.enum
    name = node.as_text().rpartition("::")[2]
    if name not in member.enum.by_name:
        message = f"the enum {member.enum.name!r} has no {name!r}"
        raise node.error(message, did_you_mean(name, member.enum.by_name))
    return member.enum.by_name[name].value


def _signed(field: Field, node: Node, _: Scope) -> None:
    field.dash.signed = cast(Any, keys.choice(node, "twos-complement", "sign-magnitude"))
    stored = field.data_type
    unsigned = isinstance(stored, BitsType) or (isinstance(stored, IntType) and not stored.signed)
    message = "-signed needs an unsigned integer or a bit field of two bits or more, with no enum"
    _require(unsigned and field.item_type == INT, node, message)


def _pad(field: Field, node: Node, _: Scope) -> None:
    pad, stored = node.as_text(), field.data_type
    if not isinstance(stored, StrType):
        raise node.error("-pad needs a text field", "bytes take pad-right")
    if field.dash.as_ and pad not in (" ", "0"):
        raise node.expected('" " or "0" to pad digits')
    encodable = pad.encode(stored.codec or "utf-8", "ignore").decode(stored.codec or "utf-8")
    _require(pad and pad == encodable, node, f"-pad needs characters that {stored.encoding} has")
    field.dash.pad = pad


def _default(member: Member, node: Node, _: Scope) -> None:
    member.dash.has_default, member.dash.default = True, node.plain()
    shown = _shown(member)
    if shown.enum and node.kind == "str":
        _enum_code(shown, node)
    elif _stored(shown).is_number and shown.dash.as_ not in _PARTS and node.kind in ("str", "bool"):
        raise node.expected("a number", "an expression goes in -default-expr")


def _stored_expression(attribute: str, member: Member, node: Node, scope: Scope) -> None:
    expr, wanted = check(node, scope), _stored(member)
    is_date_text = member.dash.as_ == "date" and wanted == STR
    as_integer = expr.type == INT and (wanted.enum or is_date_text)
    if not (accepts(wanted, expr.type) or as_integer or expr.type == member.value_type):
        raise node.error(f"{member.name!r} stores {wanted}, but this is {expr.type}")
    setattr(member.dash, attribute, expr)


def _null_if(member: Member, node: Node, scope: Scope) -> None:
    member.dash.null_if = check(node, scope, BOOL)


def _number(node: Node) -> Decimal:
    if node.kind == "int":
        return Decimal(node.as_int())
    if node.kind != "float" or not Decimal(str(node.plain())).is_finite():
        raise node.expected("a number")
    return Decimal(node.as_text().replace("_", ""))


def _range(member: Member, node: Node, _: Scope) -> None:
    found = _stored(_shown(member))
    _require(found.is_number, node, f"-range needs a number, not {found}")
    if node.kind != "seq" or len(node.as_list()) != 2:
        raise node.expected("[lowest, highest]", "null leaves an end open")
    low, high = (None if end.kind == "null" else _number(end) for end in node.as_list())
    _require(low is None or high is None or low <= high, node, "-range has its lowest value first")
    member.dash.range = (low, high)


def _tolerance(member: Member, node: Node, _: Scope) -> None:
    member.dash.tolerance = _number(node)
    _require(member.dash.tolerance >= 0, node, "-tolerance cannot be negative")


def _scan(field: Field, node: Node, _: Scope) -> None:
    field.dash.scan = keys.byte_string(node)
    _require(field.dash.scan, node, "-scan needs a marker of one byte or more")


def _order(field: Field, node: Node, scope: Scope) -> None:
    _require(field.repeat, node, "-order needs a repeated field")
    scope = scope.offering("_", field.item_type)
    for each in keys.one_or_more(node):
        expr = check(each, scope)
        sortable = expr.type.kind in ("int", "float", "bool", "str", "bytes", "enum")
        _require(sortable or expr.type.item == INT, each, f"{expr.type} has no order")
        field.dash.order += (expr,)


def _fill(field: Field, node: Node, _: Scope) -> None:
    _require(field.repeat and field.repeat.kind == "expr", node, "-fill needs `repeat: expr`")


def _verify(field: Field, node: Node, scope: Scope) -> None:
    _require(field.dash.derive or scope.loading.errors, node, "-verify needs -derive")


def _at(field: Field, node: Node, _: Scope) -> None:
    field.dash.at = node.as_int()


def _unit(member: Member, node: Node, _: Scope) -> None:
    member.dash.unit = node.as_text()


_READERS: dict[str, Callable[[Any, Node, Scope], None]] = {
    "-at": _at,
    "-unit": _unit,
    "-as": _as,
    "-enum": _enum,
    "-zone": _zone,
    "-scale": partial(_scaling, "scale"),
    "-reference": partial(_scaling, "reference"),
    "-missing": _missing,
    "-signed": _signed,
    "-pad": _pad,
    "-default": _default,
    "-default-expr": partial(_stored_expression, "default_expr"),
    "-derive": partial(_stored_expression, "derive"),
    "-verify": _verify,
    "-null-if": _null_if,
    "-range": _range,
    "-tolerance": _tolerance,
    "-scan": _scan,
    "-order": _order,
    "-fill": _fill,
}
