"""What a spec's expressions say about the values that are worth trying."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from shoshiki.codec.analysis import Analysis
from shoshiki.spec import expressions as ex
from shoshiki.spec.constants import constant
from shoshiki.spec.data_types import SwitchType, UserType, alternatives
from shoshiki.spec.model import Check, EndianSwitch, Field, Member, TypeDef
from shoshiki.spec.usage import expressions_of

#: Stored values, as expressions see them, that a member is compared with.
Hints = dict[Member, list[Any]]

_COMPARISONS = {"==": (0,), "!=": (0,), **dict.fromkeys(["<", "<=", ">", ">="], (-1, 0, 1))}


@dataclass(frozen=True)
class Branch:
    """One way in which a field can turn out. A number is a switch's case; the last, its default."""

    field: Field
    outcome: Literal["present", "absent", "empty", "long"] | int

    def __str__(self) -> str:
        return f"{name_of(self.field)}: {self.label}"

    @property
    def label(self) -> str:
        switch = self.field.data_type
        if not isinstance(self.outcome, int) or not isinstance(switch, SwitchType):
            return str(self.outcome)
        if self.outcome == len(switch.cases):
            return "default"
        case = switch.cases[self.outcome][0]
        value = case.value.name if isinstance(case, ex.EnumLiteral) else _literal(case)
        return f"case {value.hex() if isinstance(value, bytes) else value}"


class Survey:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis = analysis
        self._behind: dict[int, list[Member]] = {}
        self._ways_in = _ways_in(analysis.spec.root)
        self.types = list(self._ways_in)
        self.hints: Hints = {}
        self.lengths: Hints = {}
        self.numerals: set[Member] = set()
        for type_ in self.types:
            self._add_type(type_)
        measures = (expr for field in self._fields() for expr in _measures(field))
        #: The members that say how large something is, which a random value would make huge.
        self.measuring = analysis.reach(*measures).members
        self.branches = [branch for field in self._fields() for branch in self._branches(field)]
        self._endings: dict[Field, Hints] = {}

    def ending(self, field: Field) -> Hints:
        """Return the values that may end a `repeat-until`."""
        if field not in self._endings:
            assert field.repeat
            self._endings[field] = self._compared(field.repeat.expr, field)
        return self._endings[field]

    def way_to(self, type_: TypeDef, branch: Branch | None = None) -> Hints:
        """Return the values that make the switches lead to a type, and then to one of its cases."""
        steps = [branch] if branch else []
        while step := self._ways_in.get(type_):
            steps.append(step)
            type_ = step.field.owner
        chosen: Hints = {}
        for step in reversed(steps):
            switch, case = step.field.data_type, step.outcome
            if isinstance(switch, SwitchType) and case in range(len(switch.cases)):
                label = _literal(switch.cases[int(case)][0])
                chosen |= {member: [label] for member in self.behind(switch.on)}
        return chosen

    def behind(self, expr: ex.Expr | None) -> list[Member]:
        """List the members whose choice decides an expression, in an order that never varies."""
        if id(expr) not in self._behind:
            members = self._analysis.reach(expr).members
            chosen = (each for each in members if each.value_type.kind not in ("struct", "stream"))
            self._behind[id(expr)] = sorted(chosen, key=lambda each: (each.owner.path, each.name))
        return self._behind[id(expr)]

    def is_about_length(self, check: Check) -> bool:
        return any(_is_length(node) for node in ex.walk(check.expr))

    def _fields(self) -> Iterator[Field]:
        return (field for type_ in self.types for field in type_.fields)

    def _add_type(self, type_: TypeDef) -> None:
        for expr in (*expressions_of(type_), *(check.expr for check in type_.checks)):
            _merge(self.hints, self._compared(expr, None))
            for node in ex.walk(expr):
                if isinstance(node, ex.Method) and (node.of.type.kind, node.name) == (
                    "str",
                    "to_i",
                ):
                    self.numerals.update(self.behind(node.of))
        for field in type_.fields:
            _merge(self.hints, self._compared(field.valid.expr if field.valid else None, field))
        for switch in (type_.endian, *(field.data_type for field in type_.fields)):
            if isinstance(switch, SwitchType | EndianSwitch):
                labels = [_literal(label) for label, _ in switch.cases]
                _merge(self.hints, dict.fromkeys(self.behind(switch.on), labels))

    def _compared(self, expr: ex.Expr | None, item: Field | None) -> Hints:
        """`item` is the field that `_` stands for."""
        found: Hints = {}
        for side, values in _comparisons(expr) if expr else ():
            is_item = any(isinstance(n, ex.Special) and n.name == "_" for n in ex.walk(side))
            members = self.behind(side) + ([item] if item and is_item else [])
            _merge(self.lengths if _is_length(side) else found, dict.fromkeys(members, values))
        return found

    def _branches(self, field: Field) -> Iterator[Branch]:
        if field.dash.hidden or field.dash.spare:
            return
        if field.condition and constant(field.condition) is None:
            yield from (Branch(field, "present"), Branch(field, "absent"))
        if isinstance(field.data_type, SwitchType):
            yield from (Branch(field, case) for case in range(len(field.data_type.cases) + 1))
        repeat = field.repeat
        if repeat and not (repeat.kind == "expr" and constant(repeat.expr) is not None):  # type: ignore[arg-type]
            if repeat.kind != "until":
                yield Branch(field, "empty")
            yield Branch(field, "long")


def name_of(member: Member) -> str:
    return ".".join([*member.owner.path[1:][-1:], member.name])


def _ways_in(root: TypeDef) -> dict[TypeDef, Branch | None]:
    """Find each type that a file can hold, with the field on the shortest way to it."""
    ways: dict[TypeDef, Branch | None] = {root: None}
    pending = [root]
    for type_ in pending:
        for field in type_.fields:
            for case, each in enumerate(alternatives(field.data_type)):
                if isinstance(each, UserType) and each.type not in ways:
                    ways[each.type] = Branch(field, case)
                    pending.append(each.type)
    return ways


def _measures(field: Field) -> Iterator[ex.Expr | None]:
    yield from (field.pos, field.dash.scale, field.extent.size if field.extent else None)
    if field.repeat and field.repeat.kind == "expr":
        yield field.repeat.expr


def _comparisons(expr: ex.Expr) -> Iterator[tuple[ex.Expr, list[Any]]]:
    """Yield what is compared with a constant, with the values on and beside that border."""
    for node in ex.walk(expr):
        if isinstance(node, ex.Binary) and node.operator in _COMPARISONS:
            for side, other in ((node.left, node.right), (node.right, node.left)):
                value = _literal(other)
                if type(value) is int:
                    yield side, [value + step for step in _COMPARISONS[node.operator]]
                elif value is not None:
                    yield side, [value]


def _literal(expr: ex.Expr) -> Any:
    if isinstance(expr, ex.ArrayLiteral) and expr.type.kind == "bytes":
        items = [constant(item) for item in expr.items]
        return bytes(items) if all(item in range(256) for item in items) else None  # type: ignore[arg-type]
    return constant(expr)


def _is_length(expr: ex.Expr) -> bool:
    return isinstance(expr, ex.Method) and (expr.of.type.kind, expr.name) == ("array", "size")


def _merge(hints: Hints, more: Hints) -> None:
    for member, values in more.items():
        known = hints.setdefault(member, [])
        known += [each for each in dict.fromkeys(values) if each is not None and each not in known]
