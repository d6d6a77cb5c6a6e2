"""The columns of a spec's records: their names and types, and the members that they come from.

A nested record's members become columns of the record around it, and a list becomes a group.
The cases of a switch give the union of their columns.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import pyarrow as pa

from shoshiki.codec.plans import MemberPlan, TypePlan
from shoshiki.codec.program import Program
from shoshiki.codec.values.forms import Form
from shoshiki.codec.values.numbers import label
from shoshiki.columns.fields import Path, group_field, note, value_field
from shoshiki.columns.naming import group_paths
from shoshiki.columns.records.types import column_type, meanings_of
from shoshiki.columns.request import SOURCE_COLUMN
from shoshiki.spec import data_types as dt
from shoshiki.spec.constants import constant
from shoshiki.spec.model import Field, Member, TypeDef
from shoshiki.spec.sizes import Params, bound_params

# Past these, as where a type holds itself, a nested record is one column of JSON text.
_MOST_COLUMNS = 10_000
_DEEPEST = 12
_JSON = "json"

# A switch, and the case of it that was taken.
_Cases = frozenset[tuple[MemberPlan, int]]


@dataclass(frozen=True, eq=False)
class Value:
    """A column. It takes the values that are of `stored_type`."""

    field: pa.Field
    stored_type: type | tuple[type, ...] = object
    json_of: TypeDef | None = None

    @cached_property
    def name(self) -> str:
        return str(self.field.name)

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset([self.name])

    @cached_property
    def is_json(self) -> bool:
        return note(self.field, "encoding") == _JSON


@dataclass(frozen=True, eq=False)
class Nested:
    """A record of one type, as the members that it shows."""

    plan: TypePlan
    parts: tuple[Part, ...]

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset().union(*(part.names for part in self.parts))


@dataclass(frozen=True, eq=False)
class Part:
    """A member, with each shape that its value may have; for a `group`, each of its items."""

    plan: MemberPlan
    shapes: tuple[Value | Nested, ...]
    group: str | None = None

    @cached_property
    def names(self) -> frozenset[str]:
        if self.group:
            return frozenset([self.group])
        return frozenset().union(*(shape.names for shape in self.shapes))


class RecordSchema:
    """A file as one row. `rows` leads to the group whose items are a table's usual rows."""

    def __init__(self, program: Program, language: str = "en") -> None:
        builder, level = _Builder(program, language), _Level()
        source = level.claim(value_field(SOURCE_COLUMN, pa.string(), on_request=True), frozenset())
        self.root = builder.nested(program.root, level, _Context())
        self.fields: list[pa.Field] = [source, *list(level.fields.values())[1:]]
        self.arrow = pa.schema(self.fields)
        self._plans: dict[Path, MemberPlan] = dict(_sources(self.root, ()))
        self.groups = {path: self._plans[path] for path in group_paths(self.fields)}
        hint = program.spec.table
        self.skip_if = hint.skip_if if hint else None
        self.rows_plan = program.plan_of(hint.rows[-1]) if hint else self._last_list_of_records()
        leads = (path for path, plan in self.groups.items() if plan is self.rows_plan)
        self.rows: Path = next(leads, ())

    def rows_named(self, name: str | None) -> str | None:
        """Spell a choice of rows as the schema does: a list's own id leaves out its prefix."""
        if name is None:
            return ".".join(self.rows) or None
        if any(path[-1] == name for path in self.groups):
            return name
        return next((".".join(p) for p, plan in self.groups.items() if plan.name == name), name)

    def codes(self, path: Path) -> dict[str, int]:
        """Return the ids of the enum that a column has, if any."""
        enum = self._plans[path].conversion.enum if path in self._plans else None
        return {name: each.value for name, each in enum.by_name.items()} if enum else {}

    def _last_list_of_records(self) -> MemberPlan | None:
        lists = [p.plan for p in self.root.parts if p.group and p.plan.holds_records]
        return next(reversed([plan for plan in lists if plan.in_seq] or lists), None)


def _sources(nested: Nested, path: Path) -> Iterator[tuple[Path, MemberPlan]]:
    """Yield the path of each column and group, with the member that it comes from."""
    for part in nested.parts:
        inner = (*path, part.group) if part.group else path
        if part.group:
            yield inner, part.plan
        for shape in part.shapes:
            if isinstance(shape, Nested):
                yield from _sources(shape, inner)
            else:
                yield (*inner, shape.name), part.plan


class _Level:
    """The columns of one list's items, or of the file."""

    def __init__(self) -> None:
        self.fields: dict[str, pa.Field] = {}
        self._users: dict[str, list[_Cases]] = {}

    def claim(self, field: pa.Field, cases: _Cases) -> pa.Field:
        """Give a field a free name. Alike fields that no record has both of share a column."""
        stem, number = field.name, 1
        while (name := field.name) in self.fields and not self._can_share(field, cases):
            number += 1
            field = field.with_name(f"{stem}_{number}")
        self._users.setdefault(name, []).append(cases)
        return self.fields.setdefault(name, field)

    def _can_share(self, field: pa.Field, cases: _Cases) -> bool:
        other, taken = self.fields[field.name], dict(cases)
        notes = ("unit", "meanings", "count", "encoding")
        alike = all(note(field, key) == note(other, key) for key in notes)
        apart = all(
            any(taken.get(switch, case) != case for switch, case in user)
            for user in self._users[field.name]
        )
        return alike and apart and bool(field.type.equals(other.type, check_metadata=True))


@dataclass(frozen=True)
class _Context:
    """Where a record stands. `owners` are the fields that name it, the outermost first."""

    name: str = ""
    # What `name` got from the records around it.
    prefix: str = ""
    owners: tuple[Member, ...] = ()
    params: Params | None = None
    cases: _Cases = frozenset()
    within: tuple[TypePlan, ...] = ()


class _Builder:
    def __init__(self, program: Program, language: str) -> None:
        self._program = program
        self._language = language
        self._columns = 0

    def nested(self, plan: TypePlan, level: _Level, at: _Context) -> Nested:
        parts = []
        for member in _shown(plan):
            inner = replace(at, within=(*at.within, plan), owners=(*at.owners, member.member))
            if member is not plan.value or not at.name:
                prefix = at.prefix if plan.type.inline or not at.name else f"{at.name}_"
                inner = replace(inner, name=prefix + member.name, prefix=prefix)
            parts.append(self._part(member, level, inner))
        return Nested(plan, tuple(parts))

    def _part(self, plan: MemberPlan, level: _Level, at: _Context) -> Part:
        self._columns += 1
        if not plan.is_list:
            return Part(plan, self._shapes(plan, level, at))
        items = _Level()
        shapes = self._shapes(plan, items, replace(at, prefix="", cases=frozenset()))
        repeat = plan.member.repeat if isinstance(plan.member, Field) else None
        is_counted = repeat and repeat.kind == "expr" and plan.member.condition is None
        count = constant(repeat.expr, at.params) if is_counted and repeat and repeat.expr else None
        fixed = count if isinstance(count, int) and count > 0 and not at.cases else None
        group = level.claim(group_field(at.name, items.fields.values(), count=fixed), at.cases)
        return Part(plan, shapes, group.name)

    def _shapes(self, plan: MemberPlan, level: _Level, at: _Context) -> tuple[Value | Nested, ...]:
        shapes: list[Value | Nested] = []
        for case, forms in enumerate(kinds := _kinds(plan)):
            inner = replace(at, cases=at.cases | {(plan, case)}) if len(kinds) > 1 else at
            user = forms[0].data_type
            if isinstance(user, dt.UserType):
                shapes.append(self._record(plan, forms, level, inner))
                continue
            type_ = column_type(plan, forms, at.params)
            field = level.claim(self._field(plan, type_, inner), inner.cases)
            taken = tuple(form.stored_type for form in forms)
            shapes.append(Value(field, taken if len(kinds) > 1 else object))
        return tuple(shapes)

    def _record(
        self, plan: MemberPlan, forms: list[Form], level: _Level, at: _Context
    ) -> Value | Nested:
        users = [form.data_type for form in forms if isinstance(form.data_type, dt.UserType)]
        inner = self._program.plans[users[0].type]
        if inner in at.within or len(at.within) > _DEEPEST or self._columns > _MOST_COLUMNS:
            return Value(level.claim(self._field(plan, None, at), at.cases), json_of=inner.type)
        first, *others = (bound_params(user, at.params).items() for user in users)
        at = replace(at, params=dict(p for p in first if all(p in each for each in others)))
        if plan.is_list and inner.value is None:
            at = replace(at, name="", owners=())
        return self.nested(inner, level, at)

    def _field(self, plan: MemberPlan, type_: pa.DataType | None, at: _Context) -> pa.Field:
        japanese = " ".join(each.orig_id for each in at.owners if each.orig_id)
        # A field of a type with `-value` describes that member.
        speakers = [at.owners[-1]]
        for outer in reversed(at.owners[:-1]):
            if speakers[-1].owner.value_member is not speakers[-1]:
                break
            speakers.append(outer)
        enum = plan.conversion.enum
        field = value_field(
            at.name,
            type_ or pa.string(),
            unit=next((each.dash.unit for each in reversed(speakers) if each.dash.unit), None),
            title=japanese if self._language == "ja" else None,
            meanings=meanings_of(enum, self._language) if enum else None,
        )
        doc = next((label(each.doc) for each in reversed(speakers) if each.doc), "")
        notes = {"orig_id": japanese, "doc": doc, "encoding": "" if type_ else _JSON}
        return field.with_metadata({**field.metadata, **{k: v for k, v in notes.items() if v}})


def _shown(plan: TypePlan) -> list[MemberPlan]:
    """List the members that JSON shows, each instance after the last field that it needs."""
    places = {member.member: index for index, member in enumerate(plan.seq)}

    def place(member: MemberPlan) -> int:
        if isinstance(member.member, Field):
            return places.get(member.member, len(places))
        needed = plan.program.analysis.reach(getattr(member.member, "value", None)).members
        return max((places.get(each, -1) for each in needed), default=-1)

    return sorted(filter(_is_shown, (*plan.seq, *plan.instances)), key=place)


def _is_shown(plan: MemberPlan) -> bool:
    member = plan.member
    if plan.dash.hidden or plan.dash.spare or plan.role in ("constant", "derived", "packing"):
        return False
    if plan.role == "implied" and plan.follows_its_uses:
        return False
    if isinstance(member, Field):
        return not member.anonymous
    # Such an instance points at a record that has its columns already.
    return (member.value_type.item or member.value_type).kind not in ("struct", "stream")


def _kinds(plan: MemberPlan) -> list[list[Form]]:
    """Sort the cases of a switch: all numbers go together, and so do the records of one type."""
    kinds: dict[object, list[Form]] = {}
    for form in plan.forms:
        kind: object = int if form.stored_type is float else form.stored_type
        if isinstance(form.data_type, dt.UserType):
            kind = form.data_type.type
        kinds.setdefault(kind, []).append(form)
    return list(kinds.values())
