"""Checked expressions as Python source.

No text of a spec reaches the source but through `repr`, or as an id that `slot_name` has checked.
"""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from shoshiki.errors import SpecError
from shoshiki.spec import expressions as ex
from shoshiki.spec.model import Member, ValueInstance

_ID = re.compile(r"[a-z][a-z0-9_]*|_unnamed[0-9]+")

# Python's levels of precedence, loosest first.
_IF, _OR, _AND, _NOT, _COMPARE, _BIT_OR, _XOR, _BIT_AND, _SHIFT, _SUM, _TERM, _SIGN, _ATOM = range(
    13
)
_LEVELS = {
    "or": _OR,
    "and": _AND,
    "|": _BIT_OR,
    "^": _XOR,
    "&": _BIT_AND,
    **dict.fromkeys(["==", "!=", "<", "<=", ">", ">="], _COMPARE),
    **dict.fromkeys(["<<", ">>"], _SHIFT),
    **dict.fromkeys("+-", _SUM),
    **dict.fromkeys("*/%", _TERM),
}
_SMALL_SHIFT = 64
_NUMERIC = ("int", "float", "bool", "enum")
_METHODS = {
    "_parent": "{0}._parent",
    "_io": "{0}._io",
    "stream.eof": "{0}.eof",
    "stream.size": "{0}.size",
    "stream.pos": "{0}.pos",
    "int.to_s": 'format({bare}, "d")',
    "bytes.to_s": "{0}.decode({arguments})",
    "str.to_i": "to_integer({every})",
    "to_i": "int({bare})",
    "length": "len({bare})",
    "size": "len({bare})",
    "reverse": "{0}[::-1]",
    "substring": "{0}[{1}:{2}]",
    "first": "{0}[0]",
    "last": "{0}[-1]",
    "min": "min({bare})",
    "max": "max({bare})",
}


def slot_name(member: Member) -> str:
    """Name the attribute that holds a member's stored value."""
    if not _ID.fullmatch(member.name):
        raise SpecError(f"{member.name!r} is not a valid id")
    return f"_{member.name.replace('_u', 'U', 1) if member.name[0] == '_' else member.name}_"


def literal(value: object) -> str:
    if isinstance(value, float) and not math.isfinite(value):
        return f'float("{value}")'
    if isinstance(value, int) and not isinstance(value, bool):
        return hex(value) if value.bit_length() > 64 else str(int(value))
    return repr(value)


class _Source(NamedTuple):
    text: str
    level: int = _ATOM


@dataclass(frozen=True)
class Translator:
    """`this` is the source of the record that bare names belong to.

    `_` is `value`, `_index` is `index`, and the extra names of a stand-alone expression are in
    `names`. `deriving` counts as zeros in a checksum. `replace` may give other source for a node.
    """

    this: str = "self"
    item: str = "value"
    deriving: Member | None = None
    replace: Callable[[ex.Expr], str | None] | None = None

    def __call__(self, expr: ex.Expr) -> str:
        return self._source(expr).text

    def atom(self, expr: ex.Expr) -> str:
        """Translate `expr` so that it can stand beside any operator."""
        return self._within(expr, _ATOM)

    def _within(self, expr: ex.Expr, level: int) -> str:
        source = self._source(expr)
        return source.text if source.level >= level else f"({source.text})"

    def _source(self, expr: ex.Expr) -> _Source:
        if self.replace and (text := self.replace(expr)):
            return _Source(text)
        match expr:
            case ex.Literal() | ex.EnumLiteral():
                value = expr.value if isinstance(expr, ex.Literal) else expr.value.value
                return _Source(literal(value), _SIGN if isinstance(value, int | float) else _ATOM)
            case ex.Cast(type_, operand) if type_.is_number and operand.type.kind not in _NUMERIC:
                return _Source(f"as_number({self(operand)})")
            case ex.Cast() | ex.ToEnum():
                return self._source(expr.operand)
            case ex.Unary(_, "not", operand):
                return _Source(f"not {self._within(operand, _NOT)}", _NOT)
            case ex.Unary(_, operator, operand):
                return _Source(operator + self._within(operand, _SIGN), _SIGN)
            case ex.Binary():
                return self._binary(expr)
            case ex.Conditional(_, condition, if_true, if_false):
                choice = f"{self._within(if_true, _OR)} if {self._within(condition, _OR)}"
                return _Source(f"{choice} else {self(if_false)}", _IF)
        return _Source(self._primary(expr))

    def _primary(self, expr: ex.Expr) -> str:
        match expr:
            case ex.Special(_, name):
                known = {"self": self.this, "_root": f"{self.this}._root", "_": self.item}
                return {**known, "_index": "index"}.get(name) or f"names[{name!r}]"
            case ex.Ref(type_, of, member):
                text = f"{self.atom(of)}.{slot_name(member)}"
                return f"as_number({text})" if type_.is_number and _is_cast(of) else text
            case ex.ArrayLiteral(type_, items):
                listed = f"[{', '.join(map(self, items))}]"
                return f"bytes({listed})" if type_.kind == "bytes" else listed
            case ex.FString(_, parts):
                return f'"".join([{", ".join(map(self._as_text, parts))}])'
            case ex.Subscript(_, of, index):
                return f"item_at({self(of)}, {self(index)})"
            case ex.Method():
                return self._method(expr)
            case ex.Digits(_, operand):
                ref = next(node for node in ex.walk(operand) if isinstance(node, ex.Ref))
                return f"digits_of({self._named(ref)}, {self(operand)})"
            case ex.Function():
                return self._function(expr)
        raise NotImplementedError(type(expr).__name__)

    def _as_text(self, part: ex.Expr) -> str:
        return self(part) if part.type.kind == "str" else f'format({self(part)}, "d")'

    def _binary(self, expr: ex.Binary) -> _Source:
        operator, right = expr.operator, expr.right
        is_small = isinstance(right, ex.Literal) and right.value in range(_SMALL_SHIFT + 1)
        if operator == "<<" and not is_small:
            return _Source(f"shift_left({self(expr.left)}, {self(right)})")
        level = _LEVELS[operator]
        if operator == "/" and expr.type.kind == "int":
            operator = "//"
        # Python would chain a == b == c.
        left = self._within(expr.left, level + (level == _COMPARE))
        return _Source(f"{left} {operator} {self._within(right, level + 1)}", level)

    def _method(self, expr: ex.Method) -> str:
        template = _METHODS.get(f"{expr.of.type.kind}.{expr.name}") or _METHODS[expr.name]
        if "{0}" in template:
            operands = [self.atom(expr.of), *map(self, expr.arguments)]
        else:
            operands = [self(expr.of), *map(self, expr.arguments)]
        return template.format(
            *operands,
            bare=operands[0],
            arguments=", ".join(operands[1:]),
            every=", ".join(operands),
        )

    def _function(self, expr: ex.Function) -> str:
        members = [self._named(ref) for ref in expr.arguments]
        match expr.name:
            case "missing":
                return self._missing(expr.arguments[0])
            case "length":
                return _added([f"length_of({member})" for member in members])
            case "size":
                return _added([f"len(span_of({member}).data)" for member in members])
            case "offset":
                return f"span_of({members[0]}).pos"
        spans = ", ".join(f"span_of({member})" for member in members)
        own = f"{self.this}._spans.get({self.deriving.name!r})" if self.deriving else "None"
        return f"checksum({expr.name!r}, [{spans}], {own})"

    def _missing(self, ref: ex.Ref) -> str:
        """A member of an absent record is missing too."""
        own = f"is_missing({self._named(ref)})"
        return f"({self._missing(ref.of)} or {own})" if isinstance(ref.of, ex.Ref) else own

    def _named(self, ref: ex.Ref) -> str:
        return f"{self(ref.of)}, {ref.member.name!r}"


def _is_cast(expr: ex.Expr) -> bool:
    while isinstance(expr, ex.Ref) and isinstance(expr.member, ValueInstance):
        expr = expr.member.value
    return isinstance(expr, ex.Cast)


def _added(terms: list[str]) -> str:
    return terms[0] if len(terms) == 1 else f"({' + '.join(terms)})"
