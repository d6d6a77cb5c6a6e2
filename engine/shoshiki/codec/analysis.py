"""What a spec's expressions depend on, and what follows from that for the whole spec."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from shoshiki.codec.implications import Implication, Implications
from shoshiki.spec import expressions as ex
from shoshiki.spec.data_types import SwitchType
from shoshiki.spec.model import EndianSwitch, Field, Member, Param, Spec, TypeDef, ValueInstance
from shoshiki.spec.usage import user_types, valid_expressions

_UPWARDS = ("_parent", "_root")


class Reach(NamedTuple):
    """The members, and the methods of streams, that an expression needs, however indirectly."""

    members: frozenset[Member]
    stream_methods: frozenset[str]
    goes_up: bool
    # Divisors, indexes, and lists that need an item: a wrong guess makes the expression fail.
    risks: tuple[ex.Expr, ...]

    @property
    def needs_position(self) -> bool:
        """Whether it matters where the stream stands when the expression is evaluated."""
        placed = (each for each in self.members if isinstance(each, Field) and each.is_instance)
        return bool(self.stream_methods) or any(placed)

    @property
    def needs_the_end(self) -> bool:
        return bool(self.stream_methods & {"size", "eof"})


class Analysis:
    """The facts about one member that only the whole spec shows."""

    def __init__(self, spec: Spec, implies_indirectly: bool = True) -> None:
        self.spec = spec
        self.implies_indirectly = implies_indirectly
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
                risks += _risky_operands(node)
                if isinstance(node, ex.Method) and node.of.type.kind == "stream":
                    methods.add(node.name)
                elif isinstance(node, ex.Ref) and node.member not in members:
                    members.add(node.member)
                    pending.extend(self.sources(node.member))
        return Reach(frozenset(members), frozenset(methods), goes_up, tuple(risks))

    def sources(self, member: Member) -> list[ex.Expr]:
        """List what gives a value instance or a parameter its value."""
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
    def implied(self) -> Implications:
        return Implications(self)

    @cached_property
    def uses(self) -> dict[Member, list[Implication]]:
        """The implied fields, and the parameters that carry them, each with what it measures."""
        return self.implied.uses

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
    def watched(self) -> frozenset[Member]:
        """The members that value instances and parameters follow from, and the implied ones."""
        members = (member for type_ in self.types for member in type_.members.values())
        exprs = [expr for member in members for expr in self.sources(member)]
        return self.reach(*exprs).members.union(self.uses)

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


def _risky_operands(node: ex.Expr) -> tuple[ex.Expr, ...]:
    match node:
        case ex.Binary(_, "/" | "%", _, operand) | ex.Subscript(_, _, operand):
            return (operand,)
        case ex.Method(_, items, "first" | "last" | "min" | "max"):
            return (items,)
    return ()


def _dash_expressions(type_: TypeDef) -> Iterator[ex.Expr]:
    exprs: list[ex.Expr | None] = [check.expr for check in type_.checks]
    exprs.append(type_.spec.table.skip_if if type_.spec.table else None)
    for member in type_.members.values():
        dash = member.dash
        exprs += [dash.derive, dash.default_expr, dash.null_if, dash.scale, *dash.order]
        if isinstance(member, ValueInstance) and member.dash_only:
            exprs += [member.value, member.condition]
    return filter(None, exprs)
