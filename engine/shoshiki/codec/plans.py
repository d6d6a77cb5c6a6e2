"""How each type and member is read, shown and written: what the generated code is handed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from shoshiki.codec.generation.translation import Translator, slot_name
from shoshiki.codec.implications import Implication
from shoshiki.codec.records import Record
from shoshiki.codec.values.conversions import Conversion
from shoshiki.codec.values.forms import Form, forms_of
from shoshiki.codec.values.frames import Frame
from shoshiki.codec.values.numbers import Scaling
from shoshiki.spec import data_types as dt
from shoshiki.spec import expressions as ex
from shoshiki.spec.constants import constant
from shoshiki.spec.model import Field, Member, Param, TypeDef, ValueInstance
from shoshiki.spec.usage import user_types

if TYPE_CHECKING:
    from shoshiki.codec.program import Program

# Where a member's value comes from when writing:
#   given     the user                       constant  `contents` or `valid: eq`
#   implied   the size, count or position    derived   its -derive
#             that it is named in            packing   its -derive, of packed instances
#   packed    the user, for a packing field  computed  nowhere: a value instance
#   param     the record above
Role = Literal["given", "constant", "implied", "derived", "packing", "packed", "computed", "param"]


class MemberPlan:
    def __init__(self, member: Member, owner: TypePlan) -> None:
        self.member = member
        self.owner = owner
        self.program = owner.program
        self.name = member.name
        self.dash = member.dash
        self.slot = slot_name(member)
        # What the writer compiles and works out about this member, once it needs them.
        self.formulas: dict[str, Callable[..., Any]] = {}
        self.readiness: dict[str, bool] = {}
        self.in_seq = isinstance(member, Field) and not member.is_instance
        self.is_list = member.value_type.kind == "array" and member.dash.as_ not in ("date", "time")
        if isinstance(member, Field):
            self.is_list = member.repeat is not None
        self.is_worked_out = not isinstance(member, Field)

    @property
    def field(self) -> Field:
        assert isinstance(self.member, Field)
        return self.member

    @cached_property
    def role(self) -> Role:
        member = self.member
        if isinstance(member, Param):
            return "param"
        if not isinstance(member, Field):
            return "packed" if self in self.owner.packed else "computed"
        if self.dash.derive:
            return "packing" if self.packs else "derived"
        if member.valid and member.valid.eq and self._is_constant(member.valid.eq):
            return "constant"
        return "implied" if member in self.program.analysis.uses else "given"

    def _is_constant(self, eq: ex.Expr) -> bool:
        """`valid: 'last ? false : flag'` allows either value of the field `flag`."""
        is_own = any(isinstance(node, ex.Special) and node.name == "_" for node in ex.walk(eq))
        is_own |= self.member in ex.own_members(eq)
        return not (is_own or isinstance(self.field.data_type, dt.SwitchType))

    @cached_property
    def packs(self) -> list[MemberPlan]:
        """The value instances that this field's -derive names and that are read from the field."""
        named = ex.own_members(self.dash.derive) if self.dash.derive else []
        reach = self.program.analysis.reach
        return [
            self.owner.members[each.name]
            for each in named
            if isinstance(each, ValueInstance)
            and self.member in reach(each.value, each.condition).members
        ]

    @cached_property
    def packed_into(self) -> list[MemberPlan]:
        return [plan for plan in self.owner.members.values() if self in plan.packs]

    @cached_property
    def forms(self) -> list[Form]:
        return forms_of(self.member, self._scaling)

    @cached_property
    def conversion(self) -> Conversion:
        return self.forms[0].conversion

    @cached_property
    def is_as_stored(self) -> bool:
        return all(form.conversion.is_as_stored for form in self.forms)

    @cached_property
    def is_respelled(self) -> bool:
        return any(form.conversion.has_spellings for form in self.forms)

    @cached_property
    def holds_records(self) -> bool:
        return isinstance(self.member, Field) and bool(user_types(self.member))

    @cached_property
    def is_watched(self) -> bool:
        """Whether other values follow from this field's or may share its bytes, so edits matter."""
        if self.is_worked_out:
            return False
        return not self.in_seq or self.member in self.program.analysis.watched

    @cached_property
    def is_handed_data(self) -> bool:
        """Whether some argument of this parameter depends on a field."""
        analysis = self.program.analysis
        members = analysis.reach(*analysis.sources(self.member)).members
        return any(isinstance(each, Field) for each in members)

    @cached_property
    def fixed_width(self) -> int | None:
        """The bytes that each value of a field takes, if they are always as many."""
        bits = None if self.is_worked_out else self.field.item_bit_size
        return bits // 8 if bits and bits % 8 == 0 else None

    @cached_property
    def is_spare_zero(self) -> bool:
        """Whether this is a spare integer that is blank just when it is 0: a common, quick case."""
        dash = self.dash
        is_bare = self.in_seq and isinstance(self.field.data_type, dt.IntType | dt.BitsType)
        is_bare = is_bare and self.field.item_type.kind != "bool"
        is_plain = self.role == "given" and not (self.is_list or self.member.condition)
        return dash.spare and is_bare and is_plain and not (dash.has_default or dash.default_expr)

    def form_of(self, stored: Any) -> Form:
        """Tell from a stored value which case of a switch it came from, as far as that matters."""
        if len(self.forms) == 1:
            return self.forms[0]
        fitting = (form for form in self.forms if isinstance(stored, form.stored_type))
        return next(fitting, self.forms[0])

    def physical(self, stored: Any, record: Record | None) -> Any:
        """Convert the member's whole value, be it a list."""
        if stored is None or self.is_as_stored:
            return stored
        if self.is_list:
            return [self.physical_item(item, record) for item in stored]
        return self.form_of(stored).conversion.physical(stored, record)

    def physical_item(self, stored: Any, record: Record | None) -> Any:
        return None if stored is None else self.form_of(stored).conversion.physical(stored, record)

    @cached_property
    def implications(self) -> dict[str, Implication]:
        """The fields that this one's size, count and position say the values of."""
        return self.program.analysis.implied.of_field.get(self.member, {})

    @cached_property
    def frames(self) -> list[Frame]:
        """The frame of each form. They differ only in a `strz` case's terminator."""
        field = self.field
        size = field.extent.size if field.extent else None
        reach = self.program.analysis.reach(size)
        follows = reach.needs_the_end or any(self._is_derived(each) for each in reach.members)
        natural = size is None or self.sets_its_size or follows
        extents = map(field.extent_of, dt.alternatives(field.data_type))
        return [Frame(field, extent or dt.Extent(), natural) for extent in extents]

    def frame_of(self, stored: Any) -> Frame:
        form = self.form_of(stored)
        return next(f for f, each in zip(self.frames, self.forms, strict=True) if each is form)

    @cached_property
    def is_paddable(self) -> bool:
        """Whether a value may be shorter than the field."""
        extent, process = self.field.extent, self.field.process
        is_trimmed = extent and (extent.terminator is not None or extent.pad_right is not None)
        is_padded = self.dash.pad or self.dash.as_ or (process and process.name == "zlib")
        return bool(is_trimmed or is_padded or self.holds_records)

    @cached_property
    def sets_its_size(self) -> bool:
        """Whether the field that its size names follows from the value, so JSON need not show it.

        A size that several padded values share is a fact of its own.
        """
        implication = self.implications.get("size")
        if implication is None or not self.is_paddable:
            return implication is not None
        if not implication.is_direct:
            return self.holds_records
        nodes = [node for step in implication.scope for node in ex.walk(step)]
        if self.is_list or any(isinstance(n, ex.Special) and n.name == "_root" for n in nodes):
            return False
        goes_up = any(isinstance(node, ex.Method) for node in nodes)
        is_sole = len(self.program.analysis.uses[implication.source]) == 1
        return self.holds_records or (is_sole and not goes_up)

    @cached_property
    def follows_its_uses(self) -> bool:
        """Whether this is a length or count that what it measures is sure to give back."""
        uses = self.program.analysis.uses.get(self.member, [])
        return bool(uses) and all(
            use.measure == "count"
            or (use.measure == "size" and self.program.plan_of(use.user).sets_its_size)
            for use in uses
        )

    def is_unsettled(self, expr: ex.Expr | None) -> bool:
        """Say whether the writer may have to guess `expr` until it has written more."""
        reach = self.program.analysis.reach(expr)
        uses = self.program.analysis.uses
        guessed = (each in uses or self._is_derived(each) for each in reach.members)
        return reach.needs_the_end or any(guessed)

    @cached_property
    def size_is_unsettled(self) -> bool:
        return self.is_unsettled(self.field.extent.size if self.field.extent else None)

    @cached_property
    def condition_is_unsettled(self) -> bool:
        return self.is_unsettled(self.member.condition)

    @cached_property
    def counts_from_the_end(self) -> bool:
        return self.program.analysis.reach(self.field.pos).needs_the_end

    @cached_property
    def presence_is_data(self) -> bool:
        """Whether the field is there just if its stream goes on, which only its value can tell."""
        return self.program.analysis.reach(self.member.condition).needs_the_end

    @cached_property
    def is_measured(self) -> bool:
        """Whether records keep the place of this field's bytes."""
        return self.member in self.program.analysis.measured or self.role == "derived"

    def looks_back_only(self, *exprs: ex.Expr) -> bool:
        """Say whether all that the expressions need stands before this field in its record."""
        reach = self.program.analysis.reach(*exprs)
        fields = self.owner.type.fields
        later = fields[fields.index(self.field) :] if self.in_seq else [self.field]
        return self.is_list or (not reach.goes_up and reach.members.isdisjoint(later))

    def translate_derive(self, translate: Translator) -> str:
        """Return the source of the field's -derive. A bare sum wraps around, as checksums do."""
        expr, bounds = self.dash.derive, self.field.stored_bounds
        assert expr
        source = replace(translate, deriving=self.member)(expr)
        wraps = isinstance(expr, ex.Function) and expr.name == "sum"
        return f"{source} & {bounds[1]:#x}" if wraps and bounds and not bounds[0] else source

    def _is_derived(self, member: Member) -> bool:
        return member.dash.derive is not None and self.program.plan_of(member).role == "derived"

    @cached_property
    def _scaling(self) -> Scaling | None:
        exprs = (self.dash.scale, self.dash.reference)
        if exprs == (None, None):
            return None
        fixed: Any = tuple(0 if expr is None else constant(expr) for expr in exprs)
        if None not in fixed:
            return lambda _: fixed
        scale, reference = ("0" if each is None else Translator()(each) for each in exprs)
        return self.program.compile_function("self", f"({scale}, {reference})")


class TypePlan:
    def __init__(self, type_: TypeDef, program: Program) -> None:
        self.type = type_
        self.program = program
        every: list[Member] = [*type_.params, *type_.seq, *type_.instances]
        self.members = {member.name: MemberPlan(member, self) for member in every}
        self.by_slot = {plan.slot: plan for plan in self.members.values()}
        self.seq = [self.members[field.name] for field in type_.seq]
        self.instances = [self.members[each.name] for each in type_.instances]
        self.positional = [plan for plan in self.instances if isinstance(plan.member, Field)]
        self.value = self.members[type_.value_member.name] if type_.value_member else None

    @cached_property
    def packed(self) -> list[MemberPlan]:
        found = {each for plan in self.members.values() for each in plan.packs}
        return [plan for plan in self.instances if plan in found]

    @cached_property
    def in_order(self) -> list[MemberPlan]:
        """The `seq`, with each packed instance after the last field that it is packed into."""
        last = {each: plan for plan in self.seq for each in plan.packs}
        ordered: list[MemberPlan] = []
        for plan in self.seq:
            ordered += [plan, *(each for each in self.packed if last.get(each) is plan)]
        return [*ordered, *(each for each in self.packed if each not in last)]

    @cached_property
    def listed(self) -> list[MemberPlan]:
        """The members that say what a record holds: no constants, spares or packing fields."""
        told = (plan for plan in self.in_order if plan.role not in ("constant", "packing"))
        return [plan for plan in told if not plan.dash.spare]

    @cached_property
    def accepted(self) -> frozenset[str]:
        """The keys that `encode` takes as they are."""
        taken = (plan for plan in self.members.values() if plan.role not in ("param", "computed"))
        return frozenset(plan.name for plan in taken)

    @cached_property
    def computed(self) -> list[MemberPlan]:
        """The value instances that `_computed` shows."""
        return [plan for plan in self.instances if plan.role == "computed" and not plan.dash.hidden]

    @cached_property
    def respelled(self) -> list[MemberPlan]:
        """The fields in which two stored values may mean the same."""
        return [plan for plan in self.seq if plan.role == "packing" or plan.is_respelled]

    @cached_property
    def has_implied(self) -> bool:
        return any(plan.role == "implied" for plan in self.members.values())

    @cached_property
    def is_handed_lengths(self) -> bool:
        return any(param in self.program.analysis.uses for param in self.type.params)

    def is_own_mapping(self, given: Any) -> bool:
        """Tell a mapping of this type's members from one that is the bare `-value` member."""
        if self.value is None or not self.value.holds_records or self.value.is_list:
            return True
        inner = {name for user in user_types(self.value.field) for name in user.type.members}
        own = self.members.keys() - inner
        return self.value.name in given or not own.isdisjoint(given)
