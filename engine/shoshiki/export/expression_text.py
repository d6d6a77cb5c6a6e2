"""Writes a checked expression as text again."""

import re
from datetime import timedelta

from shoshiki.spec import expressions as ex
from shoshiki.spec.model import EnumDef
from shoshiki.spec.syntax import BINDING, COMPARISON, NOT, UNARY
from shoshiki.spec.value_types import BYTES

# Text, and how tightly its outermost operator binds.
Piece = tuple[str, int]

_CONDITIONAL, ATOM = -1, UNARY + 1


class ExpressionWriter:
    """Writes names as the spec has them. A subclass can put others in their place."""

    def __call__(self, expr: ex.Expr, weakest: int = _CONDITIONAL) -> str:
        """Return the text, in brackets if it binds more weakly than `weakest`."""
        text, binding = self.piece(expr)
        return text if binding >= weakest else f"({text})"

    def piece(self, expr: ex.Expr) -> Piece:
        match expr:
            case ex.Binary(_, operator, left, right):
                level = BINDING[operator]
                first = self(left, level + (level == COMPARISON))
                return f"{first} {operator} {self(right, level + 1)}", level
            case ex.Unary(_, "not", operand):
                return f"not {self(operand, ATOM)}", NOT
            case ex.Unary(_, operator, operand):
                return operator + self(operand, ATOM), UNARY
            case ex.Conditional(_, condition, if_true, if_false):
                return f"{self(condition, 0)} ? {self(if_true, 0)} : {self(if_false)}", _CONDITIONAL
            case ex.Literal(_, value):
                text = literal(expr.spelling or value)
                return text, UNARY if text[0] == "-" else ATOM
            case ex.Digits(_, operand) | ex.ToEnum(_, operand):
                return self.piece(operand)
        return self._atom(expr), ATOM

    def enum_name(self, enum: EnumDef) -> str:
        return enum.name

    def enum_id(self, enum: EnumDef, name: str) -> str:
        return name

    def cast_name(self, expr: ex.Expr) -> str:
        return expr.spelling

    def select(self, of: ex.Expr, name: str) -> str:
        """Write `of.name`, or the bare name if `of` is the record itself."""
        is_self = isinstance(of, ex.Special) and of.name == "self"
        return name if is_self else f"{self(of, ATOM)}.{name}"

    def listed(self, exprs: tuple[ex.Expr, ...]) -> str:
        return ", ".join(map(self, exprs))

    def _atom(self, expr: ex.Expr) -> str:
        match expr:
            case ex.EnumLiteral(type_, value) if type_.enum:
                return f"{self.enum_name(type_.enum)}::{self.enum_id(type_.enum, value.name)}"
            case ex.ArrayLiteral(type_, items):
                cast = "bytes" if type_ == BYTES else expr.spelling and self.cast_name(expr)
                return f"[{self.listed(items)}]" + (f".as<{cast}>" if cast else "")
            case ex.FString(_, parts):
                return f'f"{"".join(map(self._interpolated, parts))}"'
            case ex.Ref(_, of, member):
                return self.select(of, member.name)
            case ex.Method(_, of, name, arguments):
                return self.select(of, f"{name}({self.listed(arguments)})" if arguments else name)
            case ex.Subscript(_, of, index):
                return f"{self(of, ATOM)}[{self(index)}]"
            case ex.Cast(_, operand):
                return self.select(operand, f"as<{self.cast_name(expr)}>")
            case ex.Function(_, name, arguments):
                return f"{name}({self.listed(arguments)})"
        assert isinstance(expr, ex.Special)
        return expr.name

    def _interpolated(self, part: ex.Expr) -> str:
        if isinstance(part, ex.Literal) and isinstance(part.value, str):
            return literal(part.value)[1:-1].replace("{", r"\u007b")
        return f"{{{self(part)}}}"


def literal(value: int | float | bool | str | bytes) -> str:
    match value:
        case bool():
            return str(value).lower()
        case bytes():
            return f"[{', '.join(f'{byte:#04x}' for byte in value)}]" if value else "[].as<bytes>"
        case str():
            escaped = re.sub(r'["\\]', r"\\\g<0>", value).replace("\n", r"\n").replace("\r", r"\r")
            unprintable = r"[\0-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]"
            return '"' + re.sub(unprintable, lambda c: rf"\u{ord(c[0]):04x}", escaped) + '"'
    return repr(value)


def zone_text(zone: timedelta) -> str:
    hours, minutes = divmod(abs(zone) // timedelta(minutes=1), 60)
    return f"{'-' if zone < timedelta(0) else '+'}{hours:02}:{minutes:02}"
