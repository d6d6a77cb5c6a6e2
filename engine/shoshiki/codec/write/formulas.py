"""The expressions that give a stored value when writing, and the packed values that they name."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, Literal

from shoshiki.codec.faults import Fault
from shoshiki.codec.generation.translation import Translator
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.records import Record
from shoshiki.codec.values.conversions import Conversion
from shoshiki.codec.values.numbers import is_outside
from shoshiki.spec import expressions as ex
from shoshiki.spec.model import Field

ABSENT: Any = object()
Kind = Literal["derive", "default", "constant"]
# Whether the member that these names lead to was given as None or left out.
Missing = Callable[..., bool]


class Packed(dict[str, Any]):
    """The stored values of a record's packed instances, each worked out when a formula asks."""

    def __init__(self, record: Record, given: Mapping[str, Any], missing: Missing) -> None:
        self.record = record
        self.given = given
        self.missing = missing

    def __missing__(self, name: str) -> Any:
        plan = self.record._plan.members[name]
        try:
            stored = self[name] = self._stored(plan)
        except Fault as fault:
            fault.place = fault.place or (self.record, plan)
            raise
        return stored

    def value(self, plan: MemberPlan) -> Any:
        return meant(self.given.get(plan.name, ABSENT), plan.conversion, can_be_missing=True)

    def is_none(self, plan: MemberPlan) -> bool:
        """Say whether an instance is given as None, or is left out and has no default."""
        value, dash = self.value(plan), plan.dash
        has_default = dash.default is not None or dash.default_expr or dash.spare
        return value is None or (value is ABSENT and not has_default)

    def pack(self, plan: MemberPlan, conversion: Conversion, width: int | None) -> Any:
        """Return the stored value of a packing field."""
        if conversion.can_be_missing and all(map(self.is_none, plan.packs)):
            return conversion.stored(None, self.record, width)
        value = formula(plan, "derive")(self.record, None, self, self.missing)
        try:
            return conversion.from_expression(value, width)
        except Fault as fault:
            raise self._too_large(plan, fault) from None

    def _stored(self, plan: MemberPlan) -> Any:
        value, conversion, dash = self.value(plan), plan.conversion, plan.dash
        if value is None and conversion.missing:
            return conversion.missing[0]
        if value is None or value is ABSENT:
            value = dash.default
        if value is not None:
            return conversion.stored(value, self.record, None)
        if dash.default_expr:
            return formula(plan, "default")(self.record, None, self, self.missing)
        return conversion.missing[0] if conversion.missing else conversion.zero(None)

    def _too_large(self, plan: MemberPlan, cause: Fault) -> Fault:
        """Blame the instance that the user gave, rather than the field that they never see."""
        given = [each for each in plan.packs if not self.is_none(each)] or plan.packs
        blamed = max(given, key=lambda each: _magnitude(self.get(each.name)))
        value, declared = self.value(blamed), blamed.dash.range
        message = f"{value} does not fit"
        if declared and isinstance(value, int | float) and not is_outside(value, *declared):
            message += " together with the record's other values"
        elif bounds := declared or self._bounds(plan, blamed):
            lowest, highest = ("any" if each is None else each for each in bounds)
            message += f"; the field holds {lowest} to {highest}"
        fault = Fault(message, hint=f"it is packed into {plan.name}, where {cause.message}")
        fault.place = self.record, blamed
        return fault

    def _bounds(self, plan: MemberPlan, blamed: MemberPlan) -> tuple[Any, Any] | None:
        """Search for how far the instance can go each way from 0, the others staying as given."""
        if not isinstance(self.get(blamed.name), int) or blamed.conversion.enum:
            return None
        trial = Packed(self.record, self.given, self.missing)

        def fits(number: int) -> bool:
            trial[blamed.name] = number
            try:
                value = formula(plan, "derive")(self.record, None, trial, self.missing)
                plan.conversion.from_expression(value, plan.fixed_width)
            except Fault:
                return False
            return True

        ends = [_furthest(fits, sign) for sign in (-1, 1)] if fits(0) else [None]
        if None in ends:
            return None
        return blamed.physical(ends[0], self.record), blamed.physical(ends[1], self.record)


def _magnitude(value: Any) -> float:
    return abs(value) if isinstance(value, int | float) else 0


def _furthest(fits: Callable[[int], bool], sign: int) -> int | None:
    inside, outside = 0, 1 << 80
    if fits(sign * outside):
        return None
    while outside - inside > 1:
        middle = (inside + outside) // 2
        inside, outside = (middle, outside) if fits(sign * middle) else (inside, middle)
    return sign * inside


def meant(value: Any, conversion: Conversion, can_be_missing: bool) -> Any:
    """Read an empty cell, and a table's NaN, as None, or as left out where None cannot be."""
    if isinstance(value, str):
        is_blank = conversion.blank_is_none and not value.strip()
    else:
        is_blank = isinstance(value, float) and value != value and not conversion.holds_nan
    return (None if can_be_missing else ABSENT) if is_blank else value


def is_empty(value: Any) -> bool:
    """A table gives an absent field as a null, an empty cell, or a group of them."""
    if isinstance(value, Mapping):
        return all(is_empty(each) for key, each in value.items() if key != "_computed")
    if isinstance(value, str | list | bytes):
        return not value
    return value is None or value is ABSENT or (isinstance(value, float) and value != value)


def expression(plan: MemberPlan, kind: Kind) -> ex.Expr:
    valid = plan.member.valid if isinstance(plan.member, Field) else None
    constant = valid.eq if valid else None
    expr = {"derive": plan.dash.derive, "default": plan.dash.default_expr}.get(kind, constant)
    assert expr
    return expr


def formula(plan: MemberPlan, kind: Kind) -> Callable[[Record, int | None, Packed, Missing], Any]:
    """Compile a member's -derive, -default-expr or constant."""
    if kind not in plan.formulas:
        packed = {each.member for each in plan.owner.packed}

        def replace(node: ex.Expr) -> str | None:
            if names := _given_names(node, plan):
                return f"missing({', '.join(map(repr, names))})"
            if isinstance(node, ex.Ref) and node.is_own and node.member in packed:
                return f"packed[{node.member.name!r}]"
            return None

        translate = Translator(replace=None if kind == "constant" else replace)
        is_derive = kind == "derive"
        source = (
            plan.translate_derive(translate) if is_derive else translate(expression(plan, kind))
        )
        plan.formulas[kind] = plan.program.compile_function("self, index, packed, missing", source)
    return plan.formulas[kind]


def is_ready(plan: MemberPlan, kind: Kind) -> bool:
    """Say whether a formula can be evaluated when its field's turn comes."""
    if kind not in plan.readiness:
        needs = _needs(expression(plan, kind), plan)
        plan.readiness[kind] = kind == "constant" or plan.looks_back_only(*needs)
    return plan.readiness[kind]


def _needs(expr: ex.Expr, plan: MemberPlan) -> Iterator[ex.Expr]:
    """Yield the parts of `expr` that come from the record, not from what was given."""
    if isinstance(expr, ex.Ref):
        if not (expr.is_own and plan.owner.members[expr.member.name].role == "packed"):
            yield expr
    elif isinstance(expr, ex.Special) or (isinstance(expr, ex.Method) and expr.name == "_parent"):
        yield expr
    elif not _given_names(expr, plan):
        for child in ex.children(expr):
            yield from _needs(child, plan)


def _given_names(node: ex.Expr, plan: MemberPlan) -> list[str]:
    """For `missing(a.b)` of members that the user gives, return their names."""
    if not (isinstance(node, ex.Function) and node.name == "missing"):
        return []
    names: list[str] = []
    step: ex.Expr = node.arguments[0]
    while isinstance(step, ex.Ref) and plan.program.plan_of(step.member).role in (
        "given",
        "packed",
    ):
        names.insert(0, step.member.name)
        if step.is_own:
            return names
        step = step.of
    return []
