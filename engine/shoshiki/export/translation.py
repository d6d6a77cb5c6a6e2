"""Writes expressions, those of dash keys too, in the names of the lowered spec."""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, Literal

from shoshiki.export.expression_text import ATOM, ExpressionWriter, Piece
from shoshiki.export.naming import Naming, is_converted
from shoshiki.export.omissions import Omissions
from shoshiki.spec import expressions as ex
from shoshiki.spec.model import EnumDef, Field, Member, Spec, TypeDef, ValueInstance
from shoshiki.spec.usage import expressions_of
from shoshiki.spec.value_types import FLOAT, INT

Yaml = dict[str, Any]
# The instances that are added to a member only if an expression asks for them: the stored
# integer of its digits, its stored value as an enum, and whether its value is null.
Extra = Literal["number", "code", "is_missing"]

_WIDEST = {INT: "s8", FLOAT: "f8"}


class NotLowerableError(Exception):
    """Plain Kaitai cannot say this. The message says why."""


class Context:
    """What the parts of one lowering share."""

    def __init__(self, naming: Naming) -> None:
        self.naming = naming
        self.omissions = Omissions()
        self.extras: list[tuple[Member, Extra]] = []
        self.helper_types: dict[Spec, set[str]] = {}
        self._obstacles: dict[Member, str | None] = {}

    @property
    def failure(self) -> Yaml:
        """The keys of a field that fails whenever it is read.

        `valid/expr` would be plainer, but the compiler cannot write it for every language.
        """
        if self.naming.language.validates:
            return {"size": 0, "valid": "[0]"}
        return {"size": "_io.size + 1"}

    def extra(self, member: Member, role: Extra) -> str:
        if (member, role) not in self.extras:
            self.extras.append((member, role))
        return self.naming.helper(member, role)

    def is_asked_about(self, member: Member) -> bool:
        """Say whether any expression hands `member` to a function, such as missing()."""
        return self._uses[member, True] > 0

    def is_named(self, member: Member) -> bool:
        """Say whether any expression needs the value of `member`."""
        return self._uses[member, False] > self._uses[member, True]

    @cached_property
    def _uses(self) -> Counter[tuple[Member, bool]]:
        """Count all references to each member (False), and those inside functions (True)."""
        exprs = [each for type_ in self.naming.spec.all_types() for each in expressions_of(type_)]
        calls = [node for each in exprs for node in ex.walk(each) if isinstance(node, ex.Function)]
        return Counter(
            (node.member, inside)
            for inside, outermost in ((False, exprs), (True, calls))
            for each in outermost
            for node in ex.walk(each)
            if isinstance(node, ex.Ref)
        )

    def helper_type(self, name: str, scope: TypeDef, *arguments: str) -> str:
        """Return a use of one of the types in helpers.ksy."""
        self.helper_types.setdefault(self.naming.file_of(scope), set()).add(name)
        return f"{name}({', '.join(arguments)})"

    def obstacle(self, member: Member) -> str | None:
        """Say why a member is left out of the lowered spec, as one of `-instances` may be."""
        if not (isinstance(member, ValueInstance) and member.dash_only):
            return None
        if member not in self._obstacles:
            self._obstacles[member] = None
            try:
                for expr in filter(None, (member.value, member.condition)):
                    Translator(self, member.owner)(expr)
            except NotLowerableError as error:
                self._obstacles[member] = str(error)
        return self._obstacles[member]


def is_stored_as_integer(member: Member) -> bool:
    """Say whether an enum is dropped from what is stored: Java makes null of an unlisted code."""
    if not (member.value_type.enum and is_converted(member)):
        return False
    return not (isinstance(member, Field) and member.valid)


class Translator(ExpressionWriter):
    """For expressions in the type `scope`. `measure` writes the functions over bytes."""

    def __init__(
        self, context: Context, scope: TypeDef, measure: Callable[[ex.Function], str] | None = None
    ) -> None:
        self._context = context
        self._scope = scope
        self._measure = measure
        self._casts_operands = context.naming.language.casts_operands

    def enum_name(self, enum: EnumDef) -> str:
        return self._context.naming.reference(enum, self._scope)

    def enum_id(self, enum: EnumDef, name: str) -> str:
        return self._context.naming.enum_id(enum, name)

    def cast_name(self, expr: ex.Expr) -> str:
        struct = (expr.type.item or expr.type).struct
        if struct is None:
            return expr.spelling
        return self._context.naming.reference(struct, self._scope) + "[]" * bool(expr.type.item)

    def piece(self, expr: ex.Expr) -> Piece:
        match expr:
            case ex.Ref(_, of, member):
                return self.select(of, self._name(member)), ATOM
            case ex.Method(_, of, "to_i", ()):
                with suppress(LookupError):
                    return self._integer(of)
            case ex.Digits(_, ex.Ref(_, of, member)):
                self._name(member)
                return self.select(of, self._context.extra(member, "number")), ATOM
            case ex.ToEnum(_, ex.Ref() as ref) | ex.ToEnum(_, ex.Digits(_, ex.Ref() as ref)):
                self._name(ref.member)
                return self.select(ref.of, self._context.extra(ref.member, "code")), ATOM
            case ex.Digits() | ex.ToEnum():
                raise NotLowerableError("it names an item of a list of numbers in text")
            case ex.Function(_, "missing", (ref,)):
                return self._missing(ref)
            case ex.Function(_, name, _):
                if self._measure is None:
                    raise NotLowerableError(f"Kaitai has nothing like {name}()")
                return f"({self._measure(expr)})", ATOM
        return self._with_casts(expr) if self._casts_operands else super().piece(expr)

    def _with_casts(self, expr: ex.Expr) -> Piece:
        match expr:
            case ex.Unary() | ex.Binary() | ex.Conditional():
                text, binding = super().piece(_with_cast_operands(expr))
                if expr.type.is_number:
                    return f"({text}).as<{_WIDEST[expr.type]}>", ATOM
                return text, binding
            case ex.Method(_, _, "substring", arguments):
                expr = replace(expr, arguments=tuple(map(_as_index, arguments)))
            case ex.Subscript(_, _, index):
                expr = replace(expr, index=_as_index(index))
        return super().piece(expr)

    def _name(self, member: Member) -> str:
        if obstacle := self._context.obstacle(member):
            raise NotLowerableError(obstacle)
        if is_stored_as_integer(member):
            return self._context.extra(member, "code")
        return self._context.naming.stored(member)

    def _integer(self, of: ex.Expr) -> Piece:
        """Write a `.to_i` that some language would get wrong; LookupError for any other."""
        naming = self._context.naming
        match of:
            case ex.ToEnum(_, operand):
                return self.piece(operand)
            case ex.Ref(_, holder, member) if is_stored_as_integer(member):
                return self.select(holder, naming.stored(member)), ATOM
            case ex.Ref(_, holder, member) if member.dash.as_ == "int":
                # Java and others refuse the blanks around a number.
                return self.select(holder, f"{naming.helper(member, 'digits')}.value"), ATOM
        raise LookupError

    def _missing(self, ref: ex.Ref) -> Piece:
        self._name(ref.member)
        own = self.select(ref.of, self._context.extra(ref.member, "is_missing"))
        if isinstance(ref.of, ex.Ref):
            return f"({self._missing(ref.of)[0]} or {own})", ATOM
        return own, ATOM


def _with_cast_operands(expr: ex.Unary | ex.Binary | ex.Conditional) -> ex.Expr:
    """Cast the numbers that an operator works on to one 64-bit type."""
    common = FLOAT if any(each.type == FLOAT for each in ex.children(expr)) else INT
    spelling = _WIDEST[common]

    def cast(operand: ex.Expr) -> ex.Expr:
        is_cast = isinstance(operand, ex.Unary | ex.Binary | ex.Conditional)
        is_cast = (is_cast and operand.type == common) or operand.spelling == spelling
        if is_cast or not operand.type.is_number:
            return operand
        return ex.Cast(common, operand, spelling=spelling)

    if isinstance(expr, ex.Unary):
        return replace(expr, operand=cast(expr.operand))
    if isinstance(expr, ex.Conditional):
        return replace(expr, if_true=cast(expr.if_true), if_false=cast(expr.if_false))
    left, right = (each if _is_small(each) else cast(each) for each in (expr.left, expr.right))
    return replace(expr, left=left, right=right)


def _is_small(expr: ex.Expr) -> bool:
    """A small literal adapts to the other operand; the compiler gives a large one a type."""
    return isinstance(expr, ex.Literal) and expr.type == INT and abs(int(expr.value)) < 2**31


def _as_index(expr: ex.Expr) -> ex.Expr:
    return expr if _is_small(expr) else ex.Cast(INT, expr, spelling="s4")
