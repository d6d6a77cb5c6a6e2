"""Evaluates the expressions that do not depend on the data."""

import operator
from collections.abc import Callable, Mapping
from typing import Any

from shoshiki.spec import expressions as ex
from shoshiki.spec.model import Member, Param, ValueInstance

Constant = int | float | bool | str | bytes

_LARGEST = 4096  # In bits of an integer, or items of a string: a spec must not exhaust memory.
_UNARY: dict[str, Callable[[Any], Any]] = {
    "-": operator.neg,
    "~": operator.invert,
    "not": operator.not_,
}
COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_BINARY: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda a, b: a // b if isinstance(a, int) and isinstance(b, int) else a / b,
    "%": operator.mod,
    "<<": lambda a, b: a << b if b <= _LARGEST else None,
    ">>": operator.rshift,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    **COMPARISONS,
    "and": operator.and_,
    "or": operator.or_,
}


def constant(expr: ex.Expr, params: Mapping[Param, Constant] | None = None) -> Constant | None:
    """Return the value of `expr`, or None if only the data can tell. An enum is its integer.

    `params` holds the arguments that are known of the record that `expr` belongs to.
    """
    if isinstance(expr, ex.Literal):
        return expr.value
    try:
        return _evaluate(expr, dict((params or {}).items()))
    except (ArithmeticError, TypeError, ValueError, RecursionError):
        return None


def _evaluate(expr: ex.Expr, known: dict[Member, Constant | None]) -> Constant | None:
    value: Any = None
    match expr:
        case ex.Literal(_, value):
            pass
        case ex.EnumLiteral(_, member):
            value = member.value
        case ex.Ref() if expr.is_own:
            value = _member(expr.member, known)
        case ex.Cast(_, operand) | ex.ToEnum(_, operand):
            value = _evaluate(operand, known)
        case ex.Method(_, of, "to_i") if of.type.kind == "enum":
            value = _evaluate(of, known)
        case ex.Conditional(_, condition, if_true, if_false):
            if (chosen := _evaluate(condition, known)) is not None:
                value = _evaluate(if_true if chosen else if_false, known)
        case ex.Unary(_, name, _) | ex.Binary(_, name, _, _):
            operands = [_evaluate(child, known) for child in ex.children(expr)]
            table: Mapping[str, Callable[..., Any]] = _UNARY if len(operands) == 1 else _BINARY
            value = None if None in operands else table[name](*operands)
    return None if _too_large(value) else value


def _member(member: Member, known: dict[Member, Constant | None]) -> Constant | None:
    if member not in known:
        known[member] = None
        present = member.condition is None or _evaluate(member.condition, known)
        if isinstance(member, ValueInstance) and present:
            known[member] = _evaluate(member.value, known)
    return known[member]


def _too_large(value: Constant | None) -> bool:
    if isinstance(value, int):
        return value.bit_length() > _LARGEST
    return isinstance(value, str | bytes) and len(value) > _LARGEST
