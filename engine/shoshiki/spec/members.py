"""The second pass: Kaitai's keys of each parameter, field and instance."""

from collections.abc import Callable
from functools import partial
from typing import Any, cast

from shoshiki.files.located_yaml import Node
from shoshiki.spec import expressions as ex
from shoshiki.spec import keys
from shoshiki.spec.checker import check, check_syntax, located
from shoshiki.spec.data_types import BitsType, IntType, Process, Repeat, Valid
from shoshiki.spec.definitions import Source
from shoshiki.spec.model import EnumDef, Field, Member, Param, ValueInstance
from shoshiki.spec.names import find_enum, find_value_type
from shoshiki.spec.operations import check_comparable, is_byte
from shoshiki.spec.scope import UNCHECKED, Loading, Scope
from shoshiki.spec.storage import read_storage, stored_type
from shoshiki.spec.syntax import parse_call
from shoshiki.spec.value_types import BOOL, BYTES, INT, STREAM, STRUCT, ValueType, array_of, enum_of

_PROCESS_ARGUMENTS: dict[str, list[tuple[ValueType, ...]]] = {
    "zlib": [],
    "xor": [(INT, BYTES)],
    "rol": [(INT,)],
    "ror": [(INT,)],
}


def read_member(member: Member, source: Source, loading: Loading) -> None:
    """Give a member its type, and put off its expressions until all members have theirs."""
    scope = Scope(
        member.owner, loading, dash=isinstance(member, ValueInstance) and member.dash_only
    )
    check_later(member, "condition", source.entries.get("if"), scope, BOOL)
    if "enum" in source.entries:
        member.enum = read_enum(source.entries["enum"], scope)
    if isinstance(member, Param):
        _read_param(member, source.entries, scope)
    elif isinstance(member, ValueInstance):
        loading.on_demand(member, lambda: _type_instance(member, source.entries, scope))
    elif isinstance(member, Field):
        _read_field(member, source, scope)


def read_enum(node: Node, scope: Scope) -> EnumDef:
    with located(node):
        return find_enum(parse_call(node.as_text()).name, scope.type)


def check_later(
    holder: object, attribute: str, node: Node | None, scope: Scope, wanted: ValueType | None
) -> None:
    """Set an attribute to the expression in `node`, if there is one, once that can be checked."""
    if node:
        scope.loading.later(lambda: setattr(holder, attribute, check(node, scope, wanted)))


def _read_param(param: Param, entries: dict[str, Node], scope: Scope) -> None:
    param.value_type = BYTES
    if node := entries.get("type"):
        param.declared_type = node.as_text()
        with located(node):
            param.value_type = find_value_type(parse_call(node.as_text()).name, scope.type)
    if param.enum:
        item = param.value_type.item
        _require_integer(INT if param.declared_type == "b1" else item or param.value_type, entries)
        param.value_type = array_of(enum_of(param.enum)) if item else enum_of(param.enum)


def _type_instance(instance: ValueInstance, entries: dict[str, Node], scope: Scope) -> None:
    def evaluate(scope: Scope) -> None:
        value = check(entries["value"], scope)
        if instance.enum and "enum" in entries:
            _require_integer(value.type, entries)
            value = ex.ToEnum(enum_of(instance.enum), value)
        instance.value, instance.value_type, instance.is_byte = value, value.type, is_byte(value)

    evaluate(scope._replace(skip_casts=True))
    if any(node is UNCHECKED for node in ex.walk(instance.value)):
        scope.loading.later(lambda: evaluate(scope))


def _require_integer(found: ValueType, entries: dict[str, Node]) -> None:
    if found != INT:
        hint = "digits in a text take `-as: int` and `-enum`" if found.kind == "str" else None
        raise entries["enum"].error(f"an enum needs an integer, not {found}", hint)


def _read_field(field: Field, source: Source, scope: Scope) -> None:
    entries, loading = source.entries, scope.loading
    field.repeat = _repeat(source)
    each = scope.offering("_index", INT) if field.repeat else scope
    read_storage(field, source, each)
    item = stored_type(field.data_type)
    if field.enum:
        is_integer = isinstance(field.data_type, IntType | BitsType)
        _require_integer(INT if is_integer else STRUCT if item == INT else item, entries)
        item = enum_of(field.enum)
    field.value_type = array_of(item) if field.repeat else item

    loading.on_demand(field, lambda: _check_size(field, entries, scope, each))
    check_later(field, "pos", entries.get("pos"), scope, INT)
    check_later(field, "io", entries.get("io"), scope, STREAM)
    with_item = each.offering("_", item)
    steps: dict[str, Callable[[Field, Node, Scope], None]] = {
        "repeat-until": _check_until,
        "process": _check_process,
        "valid": _check_valid,
        "contents": _check_contents,
    }
    for key, step in steps.items():
        if key in entries:
            loading.later(partial(step, field, entries[key], with_item))
    if "contents" in entries and "valid" in entries:
        raise entries["valid"].error("a field has contents or valid, not both")


def _repeat(source: Source) -> Repeat | None:
    entries = source.entries
    kind = keys.choice(entries["repeat"], "eos", "expr", "until") if "repeat" in entries else None
    for other in ("expr", "until"):
        key = f"repeat-{other}"
        if key in entries and kind != other:
            raise keys.key_location(source.node, key).error(f"{key} needs `repeat: {other}`")
        if key not in entries and kind == other:
            raise entries["repeat"].error(f"`repeat: {other}` needs {key}")
    return Repeat(cast(Any, kind)) if kind else None


def _check_size(field: Field, entries: dict[str, Node], scope: Scope, each: Scope) -> None:
    with scope.loading.attempt():
        if field.extent and field.extent.size is UNCHECKED:
            field.extent.size = _not_negative(entries["size"], each)
    with scope.loading.attempt():
        if "repeat-expr" in entries:
            field.repeat = Repeat("expr", _not_negative(entries["repeat-expr"], scope))


def _not_negative(node: Node, scope: Scope) -> ex.Expr:
    expr = check(node, scope, INT)
    if isinstance(expr, ex.Literal) and int(expr.value) < 0:
        scope.loading.remarks.append(node.error("a size or count cannot be negative"))
    return expr


def _check_until(field: Field, node: Node, scope: Scope) -> None:
    field.repeat = Repeat("until", check(node, scope, BOOL))


def _check_process(field: Field, node: Node, scope: Scope) -> None:
    with located(node):
        call = parse_call(node.as_text(), separator=".")
        arguments = tuple(check_syntax(syntax, _without_item(scope)) for syntax in call.arguments)
    name = ".".join(call.name.parts)
    if (wanted := _PROCESS_ARGUMENTS.get(name)) is not None:
        pairs = zip(arguments, wanted, strict=False)
        if len(arguments) != len(wanted) or any(each.type not in types for each, types in pairs):
            takes = " or ".join(map(str, wanted[0])) if wanted else "no argument"
            raise node.error(f"{name} takes {takes}")
    field.process = Process(name, arguments)


def _check_contents(field: Field, node: Node, _: Scope) -> None:
    with located(node):
        check_comparable(field.item_type, BYTES, 0, ordered=False)
    field.valid = Valid(eq=ex.Literal(BYTES, field.contents or b""))


def _check_valid(field: Field, node: Node, scope: Scope) -> None:
    entries = {"eq": node}
    if node.kind == "map":
        entries = keys.read_keys(node, keys.VALID, "valid", scope.loading)
    if len(entries.keys() - {"max"} | ({"min"} if "max" in entries else set())) != 1:
        raise node.error("valid takes one of eq, min and max, any-of, in-enum and expr")
    rules: dict[str, Any] = {}
    for key, value in entries.items():
        with scope.loading.attempt():
            rules[key.replace("-", "_")] = _valid_rule(field, key, value, scope)
    field.valid = Valid(**rules)


def _valid_rule(field: Field, key: str, node: Node, scope: Scope) -> object:
    if key == "expr":
        return check(node, scope, BOOL)
    if key == "in-enum":
        if not keys.kaitai_boolean(node):
            raise node.error("in-enum can only be true", "leave `valid` out to allow any value")
        if not field.enum:
            raise node.error("in-enum needs the key 'enum'")
        return True
    if key != "any-of":
        return _comparable(field, node, scope, ordered=key != "eq")
    if not node.as_list():
        raise node.error("any-of needs one value at least")
    values = []
    for item in node.as_list():
        with scope.loading.attempt():
            values.append(_comparable(field, item, scope, ordered=False))
    return tuple(values)


def _comparable(field: Field, node: Node, scope: Scope, ordered: bool) -> ex.Expr:
    expr = check(node, _without_item(scope))
    with located(node):
        check_comparable(field.item_type, expr.type, 0, ordered)
    return expr


def _without_item(scope: Scope) -> Scope:
    return scope._replace(names={name: type_ for name, type_ in scope.names.items() if name != "_"})
