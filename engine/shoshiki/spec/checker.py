"""Resolves the names in an expression and infers its type."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

from shoshiki.errors import did_you_mean
from shoshiki.files.located_yaml import Node, text_node
from shoshiki.spec import expressions as ex
from shoshiki.spec import operations
from shoshiki.spec.keys import kaitai_integer
from shoshiki.spec.model import Field, Member, TypeDef, ValueInstance
from shoshiki.spec.names import NUMBER_TYPE, find_enum, find_type, find_value_type
from shoshiki.spec.scope import UNCHECKED, FollowOnError, Loading, Scope
from shoshiki.spec.sizeof import SizeOf
from shoshiki.spec.syntax import ExpressionError, Syntax, TypeName, parse_expression
from shoshiki.spec.value_types import (
    BOOL,
    BYTES,
    FLOAT,
    INT,
    STR,
    ValueType,
    accepts,
    enum_of,
    struct_of,
)

_LITERAL_TYPES = {bool: BOOL, int: INT, float: FLOAT, str: STR}
_ONLY_SOMETIMES = {
    "_": "_ is the item in repeat-until, valid/expr and -order only",
    "_index": "_index exists in the type, size and process of a repeated field only",
}


def compile_expression(
    source: str | Node,
    scope: TypeDef,
    names: Mapping[str, ValueType] | None = None,
    *,
    dash: bool = False,
    wanted: ValueType | None = None,
) -> ex.Expr:
    """Check an expression that stands outside a spec as if it stood in the type `scope`.

    Each of `names` becomes a Special of that name, and hides a member of the same. With `dash`,
    it is read as a dash key's expression is. A mistake is a SpecError.
    """
    node = text_node(source, "expression") if isinstance(source, str) else source
    return check(node, Scope(scope, Loading(), names or {}, dash), wanted)


def check(node: Node, scope: Scope, wanted: ValueType | None = None) -> ex.Expr:
    """Check the expression that a YAML value spells."""
    with located(node):
        return check_syntax(parse(node), scope, wanted)


def check_syntax(syntax: Syntax, scope: Scope, wanted: ValueType | None = None) -> ex.Expr:
    expr = _RULES[syntax.kind](syntax, scope)
    if wanted and not accepts(wanted, expr.type):
        raise ExpressionError(f"expected {wanted}, found {expr.type}", _start(syntax))
    return expr


def parse(node: Node) -> Syntax:
    if node.kind in ("map", "seq", "null"):
        quotes = "put the expression in quotes: YAML reads [, { and ': ' itself"
        raise node.expected("an expression", None if node.kind == "null" else quotes)
    if node.kind in ("int", "bool"):
        return Syntax("literal", node.as_bool() if node.kind == "bool" else kaitai_integer(node), 0)
    with located(node):
        return parse_expression(node.as_text())


@contextmanager
def located(node: Node) -> Iterator[None]:
    """Turn a mistake in the text of `node` into a SpecError that points into the file."""
    try:
        yield
    except ExpressionError as error:
        raise node.location_of(error.position).error(error.message, error.hint) from None


def _start(syntax: Syntax) -> int:
    return min([syntax.position, *map(_start, syntax.children[:1])])


def _all(nodes: tuple[Syntax, ...], scope: Scope) -> tuple[ex.Expr, ...]:
    return tuple(check_syntax(node, scope) for node in nodes)


def _self(scope: Scope) -> ex.Expr:
    return ex.Special(struct_of(scope.type), "self")


def _name(syntax: Syntax, scope: Scope) -> ex.Expr:
    name = syntax.value
    if name in scope.names:
        return ex.Special(scope.names[name], name)
    if name in scope.type.members or name in ("_root", "_parent", "_io", "_sizeof"):
        return _select(_self(scope), syntax, scope)
    message = f"the type {scope.type.name!r} has no {name!r}"
    raise ExpressionError(message, syntax.position, _name_hint(name, scope))


def _name_hint(name: str, scope: Scope) -> str | None:
    for prefix, type_ in (("_parent", scope.type.parent), ("_root", scope.type.spec.root)):
        if type_ and name in type_.members:
            return f"did you mean '{prefix}.{name}'?"
    known = [*scope.type.members, *scope.names, "_root", "_parent", "_io", "true", "false"]
    return _ONLY_SOMETIMES.get(name) or did_you_mean(name.lower(), known)


def _attribute(syntax: Syntax, scope: Scope) -> ex.Expr:
    return _select(check_syntax(syntax.children[0], scope), syntax, scope)


def _select(of: ex.Expr, syntax: Syntax, scope: Scope) -> ex.Expr:
    name, struct = syntax.value, of.type.struct
    if struct and name in struct.members:
        return _as_seen(_reference(of, struct.members[name], syntax.position, scope), scope)
    if name == "_sizeof":
        return _size_of_value(_as_stored(of), syntax.position, scope)
    if name == "_root" and of.type.kind == "struct":
        root = (struct or scope.type).spec.root
        if root is scope.type.spec.root:
            return ex.Special(struct_of(root), "_root")
    if name == "to_i" and scope.dash and of.type == INT:
        return of
    return _as_seen(operations.method(of, name, (), syntax.position), scope)


def _reference(of: ex.Expr, member: Member, position: int, scope: Scope) -> ex.Ref:
    loading = scope.loading
    if isinstance(member, ValueInstance):
        if member.dash_only and not scope.dash:
            message = f"{member.name!r} is one of -instances, which only dash keys can name"
            raise ExpressionError(message, position)
        if member in loading.settling:
            circle = [*loading.settling[loading.settling.index(member) :], member]
            message = f"{member.name!r} depends on itself: {' -> '.join(m.name for m in circle)}"
            hint = "to use the same instance of another record, state its type: other.total.as<s4>"
            raise ExpressionError(message, position, None if of == _self(scope) else hint)
        loading.settle(member)
    if member in loading.broken:
        raise FollowOnError
    return ex.Ref(member.value_type, of, member)


def _as_seen(expr: ex.Expr, scope: Scope) -> ex.Expr:
    """In a dash expression, apply the `-as: int` and `-enum` of a member or of its item."""
    source = expr.of if isinstance(expr, ex.Subscript | ex.Method) and expr.of.type.item else expr
    if not (scope.dash and isinstance(source, ex.Ref)):
        return expr
    if source is not expr and isinstance(expr, ex.Method) and expr.name == "size":
        return expr
    if expr.type == STR and source.member.dash.as_ == "int":
        expr = ex.Digits(INT, expr)
    enum = source.member.enum
    return ex.ToEnum(enum_of(enum), expr) if enum and expr.type == INT else expr


def _as_stored(expr: ex.Expr) -> ex.Expr:
    while isinstance(expr, ex.ToEnum | ex.Digits):
        expr = expr.operand
    return expr


def _call(syntax: Syntax, scope: Scope) -> ex.Expr:
    callee, position = syntax.children[0], syntax.position
    arguments = _all(syntax.children[1:], scope)
    if callee.kind == "attribute" and not arguments:
        return _attribute(callee, scope)
    if callee.kind == "attribute":
        of = check_syntax(callee.children[0], scope)
        return operations.method(of, callee.value, arguments, position)
    if callee.kind != "name":
        raise ExpressionError("only a method or a function takes arguments", position)
    if callee.value not in operations.FUNCTIONS:
        hint = did_you_mean(callee.value, operations.FUNCTIONS) if scope.dash else None
        raise ExpressionError(f"there is no function {callee.value!r}", position, hint)
    if not scope.dash:
        message = f"{callee.value}() exists in the expressions of dash keys only"
        raise ExpressionError(message, position)
    return operations.function(callee.value, tuple(map(_as_stored, arguments)), position)


def _subscript(syntax: Syntax, scope: Scope) -> ex.Expr:
    of = check_syntax(syntax.children[0], scope)
    item = INT if of.type == BYTES else of.type.item
    if item is None:
        raise ExpressionError(f"{of.type} has no items", syntax.position)
    return _as_seen(ex.Subscript(item, of, check_syntax(syntax.children[1], scope, INT)), scope)


def _conditional(syntax: Syntax, scope: Scope) -> ex.Expr:
    condition = check_syntax(syntax.children[0], scope, BOOL)
    if_true, if_false = _all(syntax.children[1:], scope)
    result = operations.either(if_true.type, if_false.type, _start(syntax.children[2]))
    return ex.Conditional(result, condition, if_true, if_false)


def _enum(syntax: Syntax, scope: Scope) -> ex.Expr:
    *path, name = syntax.value.parts
    if not path:
        raise ExpressionError("expected an enum's value, as in enum::name", syntax.position)
    enum = find_enum(TypeName(tuple(path), syntax.value.absolute), scope.type, syntax.position)
    if name not in enum.by_name:
        message = f"the enum {enum.name!r} has no {name!r}"
        raise ExpressionError(message, syntax.position, did_you_mean(name, enum.by_name))
    return ex.EnumLiteral(enum_of(enum), enum.by_name[name])


def _cast(syntax: Syntax, scope: Scope) -> ex.Expr:
    target = find_value_type(syntax.value, scope.type, syntax.position)
    (operand,) = syntax.children
    if scope.skip_casts:
        return ex.Cast(target, UNCHECKED)
    spelling = str(syntax.value) + ("[]" if target.item else "")
    if operand.kind == "list" and target == BYTES:
        return operations.byte_array(_all(operand.children, scope), operand.position)
    if operand.kind == "list" and target.item:
        return ex.ArrayLiteral(target, _all(operand.children, scope), spelling=spelling)
    return ex.Cast(target, check_syntax(operand, scope), spelling=spelling)


def _fstring(syntax: Syntax, scope: Scope) -> ex.Expr:
    parts = _all(syntax.children, scope)
    for child, part in zip(syntax.children, parts, strict=True):
        if part.type not in (STR, INT):
            message = f"an f-string takes strings and integers, not {part.type}"
            raise ExpressionError(message, _start(child))
    return ex.FString(STR, parts)


def _size_of_type(syntax: Syntax, scope: Scope) -> ex.Expr:
    name = str(syntax.value)
    bits: int | None
    if NUMBER_TYPE.fullmatch(name):
        bits = int(name[1:].rstrip("bel")) * (1 if name[0] == "b" else 8)
    else:
        bits = SizeOf(scope.loading).type(find_type(syntax.value, scope.type, syntax.position))
    if bits is None or syntax.value.is_array:
        raise ExpressionError(f"the type {name!r} has no fixed size", syntax.position)
    return ex.Literal(INT, bits if syntax.kind == "bitsizeof" else -(-bits // 8))


def _size_of_value(of: ex.Expr, position: int, scope: Scope) -> ex.Expr:
    size_of, bits, what = SizeOf(scope.loading), None, str(of.type)
    match of:
        case ex.Ref(_, _, Field() as field):
            bits, what = size_of.field(field), repr(field.name)
        case ex.Subscript(_, ex.Ref(_, _, Field() as field), _) if field.repeat:
            bits, what = size_of.item(field), f"an item of {field.name!r}"
        case _ if of.type.struct:
            bits = size_of.type(of.type.struct)
    if bits is None:
        raise ExpressionError(f"{what} has no fixed size", position)
    return ex.Literal(INT, -(-bits // 8))


def _literal(syntax: Syntax, _: Scope) -> ex.Expr:
    return ex.Literal(_LITERAL_TYPES[type(syntax.value)], syntax.value)


def _list(syntax: Syntax, scope: Scope) -> ex.Expr:
    return operations.array(_all(syntax.children, scope), syntax.position)


def _unary(syntax: Syntax, scope: Scope) -> ex.Expr:
    return operations.unary(syntax.value, check_syntax(syntax.children[0], scope), syntax.position)


def _binary(syntax: Syntax, scope: Scope) -> ex.Expr:
    left = check_syntax(syntax.children[0], scope)
    right = check_syntax(syntax.children[1], scope)
    return operations.binary(syntax.value, left, right, syntax.position)


_RULES: dict[str, Callable[[Syntax, Scope], ex.Expr]] = {
    "literal": _literal,
    "name": _name,
    "attribute": _attribute,
    "call": _call,
    "subscript": _subscript,
    "conditional": _conditional,
    "enum": _enum,
    "cast": _cast,
    "fstring": _fstring,
    "list": _list,
    "sizeof": _size_of_type,
    "bitsizeof": _size_of_type,
    "unary": _unary,
    "binary": _binary,
}
