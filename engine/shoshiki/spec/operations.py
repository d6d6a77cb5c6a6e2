"""The typing rules of operators, methods and functions."""

from shoshiki.errors import did_you_mean
from shoshiki.spec import expressions as ex
from shoshiki.spec.data_types import IntType
from shoshiki.spec.encodings import python_codec
from shoshiki.spec.model import Field, Param, ValueInstance
from shoshiki.spec.syntax import ExpressionError
from shoshiki.spec.value_types import (
    ANY,
    BOOL,
    BYTES,
    FLOAT,
    INT,
    STR,
    STREAM,
    ValueType,
    array_of,
    combine,
    struct_of,
)

_ORDERINGS = ("<", "<=", ">", ">=")
_ARITHMETIC = ("+", "-", "*", "/", "%")
_ENDS = ("first", "last", "min", "max")
_NO_ARGUMENTS: list[tuple[ValueType, ...]] = [()]
# ANY stands for a result that depends on the value: its item type, or its parent's.
_METHODS: dict[str, dict[str, ValueType]] = {
    "struct": {"_parent": ANY, "_io": STREAM},
    "stream": {"eof": BOOL, "size": INT, "pos": INT},
    "int": {"to_s": STR},
    "float": {"to_i": INT},
    "bool": {"to_i": INT},
    "enum": {"to_i": INT},
    "str": {"length": INT, "reverse": STR, "to_i": INT, "substring": STR},
    "bytes": {"length": INT, "size": INT, "to_s": STR} | dict.fromkeys(_ENDS, INT),
    "array": {"size": INT} | dict.fromkeys(_ENDS, ANY),
    "any": {},
}
_SIGNATURES: dict[tuple[str, str], list[tuple[ValueType, ...]]] = {
    ("str", "to_i"): [(), (INT,)],
    ("str", "substring"): [(INT, INT)],
    ("bytes", "to_s"): [(STR,)],
}
_CHECKSUMS = ("xor", "sum", "crc32")
FUNCTIONS = (*_CHECKSUMS, "size", "offset", "length", "missing")


def unary(operator: str, operand: ex.Expr, position: int) -> ex.Expr:
    allowed = {"-": (INT, FLOAT), "~": (INT,), "not": (BOOL,)}[operator]
    if operand.type not in allowed:
        raise ExpressionError(f"cannot apply {operator!r} to {operand.type}", position)
    if operator == "-" and isinstance(operand, ex.Literal):
        assert isinstance(operand.value, int | float)
        return ex.Literal(operand.type, -operand.value)
    return ex.Unary(operand.type, operator, operand)


def binary(operator: str, left: ex.Expr, right: ex.Expr, position: int) -> ex.Expr:
    first, second = left.type, right.type
    if operator in ("==", "!=", *_ORDERINGS):
        check_comparable(first, second, position, ordered=operator in _ORDERINGS)
        return ex.Binary(BOOL, operator, left, right)
    if operator in ("and", "or"):
        fits = first == second == BOOL
    elif operator in _ARITHMETIC:
        fits = (first.is_number and second.is_number) or (
            operator == "+" and first == second == STR
        )
    else:
        fits = first == second == INT
    if not fits:
        message = f"cannot apply {operator!r} to {first} and {second}"
        raise ExpressionError(message, position, _conversion_hint(first, second))
    return ex.Binary(combine(first, second), operator, left, right)


def check_comparable(first: ValueType, second: ValueType, position: int, ordered: bool) -> None:
    if first.is_number and second.is_number:
        return
    if first != second or first.kind not in ("str", "bytes", "bool", "enum"):
        message = f"cannot compare {first} with {second}"
        raise ExpressionError(message, position, _conversion_hint(first, second))
    if ordered and first.kind in ("bool", "enum"):
        raise ExpressionError(f"{first} has no order", position, "compare its .to_i")


def either(first: ValueType, second: ValueType, position: int) -> ValueType:
    """Return the type of a value that may be either, if the two have anything in common."""
    combined = combine(first, second)
    if combined == ANY and ANY not in (first, second):
        raise ExpressionError(f"{first} and {second} have no type in common", position)
    return combined


def array(items: tuple[ex.Expr, ...], position: int) -> ex.Expr:
    """Type a list literal. One of nothing but bytes is a byte array."""
    if not items:
        raise ExpressionError("an empty list has no type", position, "write [].as<u4[]>")
    if all(map(is_byte, items)):
        return byte_array(items, position)
    item_type = items[0].type
    for item in items:
        item_type = either(item_type, item.type, position)
    return ex.ArrayLiteral(array_of(item_type), items)


def byte_array(items: tuple[ex.Expr, ...], position: int) -> ex.Expr:
    if any(item.type != INT or (isinstance(item, ex.Literal) > is_byte(item)) for item in items):
        raise ExpressionError("a byte array holds integers from 0 to 255", position)
    values = [int(item.value) for item in items if isinstance(item, ex.Literal)]
    if len(values) == len(items):
        return ex.Literal(BYTES, bytes(values))
    return ex.ArrayLiteral(BYTES, items)


def method(of: ex.Expr, name: str, arguments: tuple[ex.Expr, ...], position: int) -> ex.Expr:
    kind = of.type.kind
    if name not in _METHODS[kind]:
        raise ExpressionError(f"{of.type} has no {name!r}", position, _method_hint(of, name))
    signatures = _SIGNATURES.get((kind, name), _NO_ARGUMENTS)
    given = tuple(argument.type for argument in arguments)
    if given not in signatures:
        wanted = " or ".join(map(_describe_arguments, signatures))
        raise ExpressionError(f"{name} takes {wanted}, not {_describe_arguments(given)}", position)
    result = _METHODS[kind][name]
    if name == "_parent":
        result = struct_of(of.type.struct.parent if of.type.struct else None)
    elif result == ANY and of.type.item:
        result = of.type.item
    elif (kind, name) == ("bytes", "size"):
        name = "length"
    elif (kind, name) == ("bytes", "to_s"):
        arguments = (_codec_literal(arguments[0], position),)
    return ex.Method(result, of, name, arguments)


def function(name: str, arguments: tuple[ex.Expr, ...], position: int) -> ex.Expr:
    """Type one of the functions that dash expressions add."""
    if not arguments or (len(arguments) > 1 and name not in _CHECKSUMS):
        count = "one field or more" if name in _CHECKSUMS else "one field"
        raise ExpressionError(f"{name}() takes {count}", position)
    refs = tuple(argument for argument in arguments if isinstance(argument, ex.Ref))
    stored = name == "missing" or all(isinstance(ref.member, Field) for ref in refs)
    if len(refs) < len(arguments) or not stored:
        raise ExpressionError(f"{name}() takes the names of fields, not computed values", position)
    if name == "length" and refs[0].type != STR:
        raise ExpressionError(f"length() takes a text field, not {refs[0].type}", position)
    return ex.Function(BOOL if name == "missing" else INT, name, refs)


def is_byte(expr: ex.Expr) -> bool:
    match expr:
        case ex.Literal(_, int(value)):
            return expr.type == INT and 0 <= value <= 255
        case ex.Ref(_, _, Field() as field):
            return field.value_type == INT and field.data_type == IntType(1, False, "be")
        case ex.Ref(_, _, Param() as param):
            return param.value_type == INT and param.declared_type == "u1"
        case ex.Ref(_, _, ValueInstance() as instance):
            return instance.is_byte
        case ex.Conditional(_, _, if_true, if_false):
            return is_byte(if_true) and is_byte(if_false)
        case ex.Subscript(_, of, _) | ex.Method(_, of, "first" | "last" | "min" | "max"):
            if isinstance(of, ex.Ref) and isinstance(of.member, Field) and of.member.repeat:
                return expr.type == INT and of.member.data_type == IntType(1, False, "be")
            return of.type == BYTES
    return False


def _codec_literal(argument: ex.Expr, position: int) -> ex.Literal:
    if not isinstance(argument, ex.Literal):
        raise ExpressionError("the encoding of to_s must be a string literal", position)
    # An unknown encoding is an error only if the text is ever read, as it is on a field.
    encoding = str(argument.value)
    return ex.Literal(STR, python_codec(encoding) or f"unknown: {encoding}", spelling=encoding)


def _describe_arguments(types: tuple[ValueType, ...]) -> str:
    return " and ".join(map(str, types)) or "no argument"


def _conversion_hint(first: ValueType, second: ValueType) -> str | None:
    for one, other in ((first, second), (second, first)):
        if one.enum and other == INT:
            return f"name the value, as in {one.enum.name}::name, or use the enum's .to_i"
        if one in (STR, BOOL) and other.is_number:
            return ".to_i makes an integer of a string or a boolean"
    return None


def _method_hint(of: ex.Expr, name: str) -> str | None:
    if of.type.struct:
        return did_you_mean(name, [*of.type.struct.members, "_parent", "_io", "_root"])
    if isinstance(of, ex.Method) and of.name == "_parent":
        return "no single type reads this one, so say which is meant: _parent.as<name>"
    if of.type.kind in ("struct", "any"):
        return "say which type is meant: .as<name>"
    known = _METHODS[of.type.kind]
    return did_you_mean(name, known) or f"it has {', '.join(known)}"
