"""Which field a size, a count or a position names, so that the writer can derive that field."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from shoshiki.spec import expressions as ex
from shoshiki.spec.data_types import BitsType, IntType, alternatives
from shoshiki.spec.model import Field, Member, Param, ValueInstance
from shoshiki.spec.usage import user_types

if TYPE_CHECKING:
    from shoshiki.codec.analysis import Analysis

Measure = Literal["size", "count", "pos", "argument"]
# Each expression leads from one record to the next.
Scope = tuple[ex.Expr, ...]
_WIDEST_SHIFT = 32


class Step(NamedTuple):
    """One operation between a field and what it measures. `scope` leads to `operand`'s record."""

    operator: Literal["+", "-", "*", "from", "[]"]
    operand: ex.Expr
    scope: Scope


@dataclass(frozen=True, eq=False)
class Implication:
    """`user`'s size, count, position or argument is `source` after `steps`, the outermost first.

    `scope` leads from `user`'s record to `source`'s. If `source` is a list, `item` picks from it.
    """

    user: Field
    measure: Measure
    source: Field | Param
    scope: Scope
    steps: tuple[Step, ...]
    item: Step | None = None

    @property
    def is_direct(self) -> bool:
        """Whether it names one field, rather than a parameter or an item of a list."""
        return isinstance(self.source, Field) and self.item is None


class Implications:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self.of_field: dict[Member, dict[str, Implication]] = {}
        self.uses: dict[Member, list[Implication]] = {}
        # For each parameter, the fields that hand it an argument which is implied in its turn.
        self.arguments: dict[Member, dict[Member, Implication]] = {}
        for field in analysis.fields:
            self._add_arguments(field)
        for field in analysis.fields:
            for measure, expr in _measures(field):
                self._add(self._implication(field, measure, expr))

    def _add_arguments(self, field: Field) -> None:
        passed: dict[Param, set[ex.Expr]] = {}
        for user in user_types(field):
            for param, argument in zip(user.type.params, user.arguments, strict=False):
                if param.value_type.kind == "int":
                    passed.setdefault(param, set()).add(argument)
        for param, (argument, *others) in passed.items():
            # A record cannot tell which of two cases of its type it came from.
            if not others and (implication := self._implication(field, "argument", argument)):
                self.arguments.setdefault(param, {})[field] = implication

    def _add(self, implication: Implication | None) -> None:
        if implication is None:
            return
        sources: list[Member] = [implication.source]
        for each in sources:
            passed = {argument.source for argument in self.arguments.get(each, {}).values()}
            sources += passed.difference(sources)
        fields = [each for each in sources if isinstance(each, Field)]
        others = self._analysis.reach(*_other_parts(implication)).members
        if fields and others.isdisjoint(fields):
            self.of_field.setdefault(implication.user, {})[implication.measure] = implication
            for each in sources:
                self.uses.setdefault(each, []).append(implication)

    def _implication(self, field: Field, measure: Measure, expr: ex.Expr) -> Implication | None:
        terms = list(_linear_terms(expr, Implication(field, measure, field, (), ()), set()))
        direct = [term for term in terms if term.is_direct]
        terms = terms if self._analysis.implies_indirectly and not direct else direct
        # `size: len_all - len_name` says what the first is, but not the second: it is left over.
        if len({term.scope for term in terms}) == 1:
            terms = [term for term in terms if all(s.operator != "from" for s in term.steps)]
        if len(terms) != 1 or not _may_be_implied(terms[0]):
            return None
        others = self._analysis.reach(*_other_parts(terms[0]))
        if terms[0].source in others.members or others.needs_the_end:
            return None
        return None if measure != "size" and others.stream_methods else terms[0]


def _other_parts(implication: Implication) -> list[ex.Expr]:
    steps = filter(None, (*implication.steps, implication.item))
    return [*implication.scope, *(step.operand for step in steps)]


def _measures(field: Field) -> Iterator[tuple[Measure, ex.Expr]]:
    if field.extent and field.extent.size:
        yield "size", field.extent.size
    if field.repeat and field.repeat.kind == "expr" and field.repeat.expr:
        yield "count", field.repeat.expr
    if field.pos:
        yield "pos", field.pos


def _linear_terms(expr: ex.Expr, way: Implication, seen: set[Member]) -> Iterator[Implication]:
    """Find the members that `expr` is a sum of, each perhaps times a positive constant.

    `way` holds the scope and the steps that have led to `expr`.
    """

    def after(step: Step) -> Implication:
        return replace(way, steps=(*way.steps, step))

    match expr:
        case ex.Cast(_, operand):
            yield from _linear_terms(operand, way, seen)
        case ex.Method(_, ex.Ref(_, _, Field() as text) as ref, "to_i", ()):
            if text.dash.as_ == "int":
                yield from _linear_terms(ref, way, seen)
        case ex.Subscript(_, ex.Ref(_, _, Field()) as ref, index):
            yield from _linear_terms(ref, replace(way, item=Step("[]", index, way.scope)), seen)
        case ex.Ref(_, of, member):
            inner = way if expr.is_own else replace(way, scope=(*way.scope, of))
            if isinstance(member, Field | Param):
                yield replace(inner, source=member)
            elif isinstance(member, ValueInstance) and member not in seen:
                seen.add(member)
                yield from _linear_terms(member.value, inner, seen)
        case ex.Binary(_, "+" | "-" as operator, left, right):
            adds = operator == "+"
            yield from _linear_terms(
                left, after(Step("+" if adds else "-", right, way.scope)), seen
            )
            yield from _linear_terms(
                right, after(Step("+" if adds else "from", left, way.scope)), seen
            )
        case ex.Binary(type_, "<<", left, ex.Literal(_, int(bits))) if 0 <= bits <= _WIDEST_SHIFT:
            unit = ex.Literal(type_, 1 << bits)
            yield from _linear_terms(left, after(Step("*", unit, way.scope)), seen)
        case ex.Binary(_, "*", left, right):
            for term, factor in ((left, right), (right, left)):
                number = factor.value if isinstance(factor, ex.Literal) else None
                if isinstance(number, int) and number > 0:
                    yield from _linear_terms(term, after(Step("*", factor, way.scope)), seen)


def _may_be_implied(term: Implication) -> bool:
    field, dash = term.source, term.source.dash
    if isinstance(field, Param):
        return True
    is_integer = dash.as_ == "int" or all(
        isinstance(each, IntType | BitsType) for each in alternatives(field.data_type)
    )
    is_converted = field.enum or dash.scale or dash.reference or dash.signed or dash.as_ == "date"
    is_fixed = dash.derive or dash.spare or (field.valid and field.valid.eq)
    repeats_aptly = (field.repeat and field.repeat.kind) == ("expr" if term.item else None)
    return is_integer and repeats_aptly and not (is_converted or is_fixed)
