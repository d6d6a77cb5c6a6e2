"""What a spec's expressions depend on, and which lengths, counts and offsets they imply."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from shoshiki.spec import expressions as ex
from shoshiki.spec.data_types import BitsType, IntType, SwitchType, UserType, alternatives
from shoshiki.spec.model import EndianSwitch, Field, Member, Param, Spec, TypeDef, ValueInstance

Measure = Literal["size", "count", "pos"]
_UPWARDS = ("_parent", "_root")


class Reach(NamedTuple):
    """The members, and the methods of streams, that an expression needs, however indirectly."""

    members: frozenset[Member]
    stream_methods: frozenset[str]
    goes_up: bool
    # The divisors and indexes: a wrong value of one makes the expression fail.
    risks: tuple[ex.Expr, ...]

    @property
    def needs_position(self) -> bool:
        """Whether it matters where the stream stands when the expression is evaluated."""
        placed = (each for each in self.members if isinstance(each, Field) and each.is_instance)
        return bool(self.stream_methods) or any(placed)

    @property
    def needs_the_end(self) -> bool:
        return bool(self.stream_methods & {"size", "eof"})


class Step(NamedTuple):
    """One operation between a field and what it measures. `scope` leads to `operand`'s record."""

    operator: Literal["+", "-", "*", "from"]
    operand: ex.Expr
    scope: tuple[ex.Expr, ...]


@dataclass(frozen=True, eq=False)
class Implication:
    """`user`'s size, count or position is `source` after `steps`, the outermost first.

    Each of `scope` leads from one record to the next, from `user`'s to `source`'s.
    """

    user: Field
    measure: Measure
    source: Field
    scope: tuple[ex.Expr, ...]
    steps: tuple[Step, ...]


class Analysis:
    """The facts about one member that only the whole spec shows."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.types = [
            *spec.all_types(),
            *(type_ for each in spec.all_specs() for type_ in each.opaque_types.values()),
        ]
        self.fields = [field for type_ in self.types for field in type_.fields]

    def reach(self, *exprs: ex.Expr | None) -> Reach:
        members: set[Member] = set()
        methods: set[str] = set()
        risks: list[ex.Expr] = []
        goes_up = False
        pending = [expr for expr in exprs if expr]
        while pending:
            for node in ex.walk(pending.pop()):
                goes_up |= isinstance(node, ex.Method | ex.Special) and node.name in _UPWARDS
                risks += ex.children(node)[1:] if _may_fail(node) else ()
                if isinstance(node, ex.Method) and node.of.type.kind == "stream":
                    methods.add(node.name)
                elif isinstance(node, ex.Ref) and node.member not in members:
                    members.add(node.member)
                    pending.extend(self._sources(node.member))
        return Reach(frozenset(members), frozenset(methods), goes_up, tuple(risks))

    def _sources(self, member: Member) -> list[ex.Expr]:
        if isinstance(member, ValueInstance):
            return [expr for expr in (member.value, member.condition) if expr]
        return self._arguments.get(member, []) if isinstance(member, Param) else []

    @cached_property
    def _arguments(self) -> dict[Member, list[ex.Expr]]:
        found: dict[Member, list[ex.Expr]] = {}
        for field in self.fields:
            for user in user_types(field):
                for param, argument in zip(user.type.params, user.arguments, strict=False):
                    found.setdefault(param, []).append(argument)
        return found

    @cached_property
    def implications(self) -> dict[Member, dict[str, Implication]]:
        found: dict[Member, dict[str, Implication]] = {}
        for field in self.fields:
            for measure, expr in _measures(field):
                if implication := self._implication(field, measure, expr):
                    found.setdefault(field, {})[measure] = implication
        return found

    @cached_property
    def uses(self) -> dict[Member, list[Implication]]:
        """The implied fields, each with what it measures."""
        found: dict[Member, list[Implication]] = {}
        for of_field in self.implications.values():
            for implication in of_field.values():
                found.setdefault(implication.source, []).append(implication)
        return found

    def _implication(self, field: Field, measure: Measure, expr: ex.Expr) -> Implication | None:
        terms = list(_linear_terms(expr, (), (), set()))
        if len(terms) != 1:
            return None
        source, scope, steps = terms[0]
        others = self.reach(*scope, *(step.operand for step in steps))
        if not _may_be_implied(source) or source in others.members or others.needs_the_end:
            return None
        if measure != "size" and others.stream_methods:
            return None
        # `size: 80 - len_name` is what is left over; it does not say what the length is.
        if any(step.operator == "from" for step in steps):
            return None
        return Implication(field, measure, source, scope, steps)

    @cached_property
    def steering(self) -> frozenset[Member]:
        """The members that the writer cannot start with a wrong guess of."""
        risks = self.reach(*self._writers_expressions()).risks
        return self.reach(*self._selectors(), *risks).members

    @cached_property
    def needed(self) -> frozenset[Member]:
        """The members that the writer may need the values of."""
        return self.reach(*self._selectors(), *self._writers_expressions()).members

    @cached_property
    def places_in_order(self) -> bool:
        """Whether no expression makes the writer place a record's instance before its turn."""
        return not any(f.is_instance and f in self.needed and user_types(f) for f in self.fields)

    def _selectors(self) -> Iterator[ex.Expr | None]:
        for type_ in self.types:
            if isinstance(type_.endian, EndianSwitch):
                yield type_.endian.on
        for field in self.fields:
            yield from (field.io, field.dash.scale, field.dash.reference)
            if isinstance(field.data_type, SwitchType):
                yield field.data_type.on
                yield from (label for label, _ in field.data_type.cases)

    def _writers_expressions(self) -> Iterator[ex.Expr | None]:
        for field in self.fields:
            yield from (field.condition, field.pos, field.parent or None)
            yield from (field.dash.derive, field.dash.default_expr)
            yield field.extent.size if field.extent else None
            yield field.repeat.expr if field.repeat else None
            yield field.valid.eq if field.valid else None
            yield from field.process.arguments if field.process else ()
            for user in user_types(field):
                yield from user.arguments

    @cached_property
    def measured(self) -> set[Member]:
        """The fields whose bytes some function needs."""
        found: set[Member] = set()
        for type_ in self.types:
            for expr in _dash_expressions(type_):
                for node in ex.walk(expr):
                    if isinstance(node, ex.Function) and node.name not in ("missing", "length"):
                        found.update(ref.member for ref in node.arguments)
        return found

    @cached_property
    def recursive(self) -> set[TypeDef]:
        return {type_ for type_ in self.types if type_ in _inner_types([type_], lambda _: True)}

    @cached_property
    def streamed(self) -> Field | None:
        """The top-level `repeat: eos`, whose items `Codec.stream` yields."""
        last = self.spec.root.seq[-1] if self.spec.root.seq else None
        return last if last and last.repeat and last.repeat.kind == "eos" else None

    @cached_property
    def can_forget(self) -> bool:
        """Whether each streamed item can be read without the bytes and the items before it."""
        root = self.spec.root
        sharing = _inner_types([root], lambda field: field.extent is None and not field.is_instance)
        placed = [field for field in self.fields if field.is_instance]
        if root in self.recursive or any(f.io or f.owner in {root, *sharing} for f in placed):
            return False
        checks = [expr for field in self.fields for expr in valid_expressions(field)]
        inner = [
            each.value
            for type_ in self.types[1:]
            for each in type_.instances
            if isinstance(each, ValueInstance)
        ]
        return self.streamed not in self.needed | self.reach(*checks, *inner).members


def user_types(field: Field) -> list[UserType]:
    return [each for each in alternatives(field.data_type) if isinstance(each, UserType)]


def _inner_types(types: Iterable[TypeDef], follows: Callable[[Field], bool]) -> set[TypeDef]:
    """Collect the types that can be read inside `types`, through the fields that `follows`."""
    found: set[TypeDef] = set()
    pending = list(types)
    while pending:
        fields = filter(follows, pending.pop().fields)
        inner = {user.type for field in fields for user in user_types(field)} - found
        found |= inner
        pending.extend(inner)
    return found


def _measures(field: Field) -> Iterator[tuple[Measure, ex.Expr]]:
    if field.extent and field.extent.size:
        yield "size", field.extent.size
    if field.repeat and field.repeat.kind == "expr" and field.repeat.expr:
        yield "count", field.repeat.expr
    if field.pos:
        yield "pos", field.pos


def _may_fail(node: ex.Expr) -> bool:
    divides = isinstance(node, ex.Binary) and node.operator in ("/", "%")
    return divides or isinstance(node, ex.Subscript)


def valid_expressions(field: Field) -> list[ex.Expr]:
    valid = field.valid
    exprs = (valid.eq, valid.min, valid.max, valid.expr, *valid.any_of) if valid else ()
    return [expr for expr in exprs if expr]


def _dash_expressions(type_: TypeDef) -> Iterator[ex.Expr]:
    exprs: list[ex.Expr | None] = [check.expr for check in type_.checks]
    exprs.append(type_.spec.table.skip_if if type_.spec.table else None)
    for member in type_.members.values():
        dash = member.dash
        exprs += [dash.derive, dash.default_expr, dash.null_if, dash.scale, *dash.order]
        if isinstance(member, ValueInstance) and member.dash_only:
            exprs += [member.value, member.condition]
    return filter(None, exprs)


def _linear_terms(
    expr: ex.Expr, scope: tuple[ex.Expr, ...], steps: tuple[Step, ...], seen: set[Member]
) -> Iterator[tuple[Field, tuple[ex.Expr, ...], tuple[Step, ...]]]:
    """Find the fields that `expr` is a sum of, each perhaps times a positive constant."""
    match expr:
        case ex.Cast(_, operand):
            yield from _linear_terms(operand, scope, steps, seen)
        case ex.Method(_, ex.Ref(_, _, Field() as text) as ref, "to_i", ()):
            if text.dash.as_ == "int":
                yield from _linear_terms(ref, scope, steps, seen)
        case ex.Ref(_, of, member):
            inner = scope if expr.is_own else (*scope, of)
            if isinstance(member, Field):
                yield member, inner, steps
            elif isinstance(member, ValueInstance) and member not in seen:
                seen.add(member)
                yield from _linear_terms(member.value, inner, steps, seen)
        case ex.Binary(_, "+" | "-" as operator, left, right):
            first = Step("+" if operator == "+" else "-", right, scope)
            second = Step("+" if operator == "+" else "from", left, scope)
            yield from _linear_terms(left, scope, (*steps, first), seen)
            yield from _linear_terms(right, scope, (*steps, second), seen)
        case ex.Binary(_, "*", left, right):
            for term, factor in ((left, right), (right, left)):
                number = factor.value if isinstance(factor, ex.Literal) else None
                if isinstance(number, int) and number > 0:
                    yield from _linear_terms(term, scope, (*steps, Step("*", factor, scope)), seen)


def _may_be_implied(field: Field) -> bool:
    dash = field.dash
    is_integer = dash.as_ == "int" or all(
        isinstance(each, IntType | BitsType) for each in alternatives(field.data_type)
    )
    is_converted = field.enum or dash.scale or dash.reference or dash.signed or dash.as_ == "date"
    is_fixed = dash.derive or dash.spare or (field.valid and field.valid.eq)
    return is_integer and not (is_converted or is_fixed or field.repeat)
