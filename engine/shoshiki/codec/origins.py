"""Follows an implication through actual records, to the one value that it implies."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from shoshiki.codec.generation.translation import Translator
from shoshiki.codec.implications import Implication, Scope
from shoshiki.codec.records import Record
from shoshiki.spec.model import Field

if TYPE_CHECKING:
    from shoshiki.codec.plans import MemberPlan


class Origin(NamedTuple):
    """A field of `holder`, or an `item` of it, and its value for a size, count or position."""

    holder: Record
    plan: MemberPlan
    item: int | None
    inverse: Callable[[int], int]


def find_origin(implication: Implication, record: Record, index: int | None) -> Origin | None:
    """Return None if a parameter on the way was handed no field. Raises `DATA_FAULTS`."""
    program, source = record._plan.program, implication.source
    follow = program.compiled(implication, "self, index", lambda: _source(implication))
    holder, item, inverse = follow(record, index)
    if isinstance(source, Field):
        return Origin(holder, program.plan_of(source), item, inverse)
    if holder._caller is None:
        return None
    caller, plan, caller_index = holder._caller
    argument = program.analysis.implied.arguments.get(source, {}).get(plan.member)
    if argument is None or argument.source not in program.analysis.uses:
        return None
    outer = find_origin(argument, caller, caller_index)
    return outer and outer._replace(inverse=lambda n: outer.inverse(inverse(n)))


def _source(implication: Implication) -> str:
    inverse, item = "n", implication.item
    for operator, operand, scope in implication.steps:
        other = Translator(_scoped(scope)).atom(operand)
        undone = {"+": f"{inverse} - {other}", "-": f"{inverse} + {other}"}
        inverse = undone.get(operator) or f"({inverse} + {other} - 1) // {other}"
    index = Translator(_scoped(item.scope))(item.operand) if item else "None"
    return f"({_scoped(implication.scope)}, {index}, lambda n: {inverse})"


def _scoped(scope: Scope) -> str:
    this = "self"
    for step in scope:
        this = Translator(this).atom(step)
    return this
