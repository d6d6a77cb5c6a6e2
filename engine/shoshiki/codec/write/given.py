"""What the user gave for one record, and the stored value that each of its fields gets."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any

from shoshiki.codec.documents.spellings import given_mapping, given_spellings
from shoshiki.codec.documents.walk import to_plain
from shoshiki.codec.faults import DATA_FAULTS, Fault, Path, item_name, over_limit, shown
from shoshiki.codec.plans import MemberPlan, TypePlan
from shoshiki.codec.records import NOTHING, Record
from shoshiki.codec.values.conversions import Conversion, given_bytes, same
from shoshiki.codec.write.formulas import ABSENT, Kind, Packed, formula, is_ready, meant
from shoshiki.errors import did_you_mean

if TYPE_CHECKING:
    from shoshiki.codec.write.passes import Writing

_RESERVED = ("_stored", "_computed", "_skipped", "_padding", "_unread", "_size", "_unreadable")
_NAMES_SHOWN = 12


class Given:
    """`plan`, `index` and `item` are the field, and the item of it, that is being written."""

    record: Record
    spellings: Mapping[str, Mapping[str, Any]] = NOTHING
    skipped: Mapping[str, bytes] = NOTHING
    padding: Mapping[str, Any] = NOTHING
    unreadable: Mapping[str, Any] = NOTHING
    plan: MemberPlan | None = None
    index: int | None = None
    item: Any = ABSENT
    _packed: Packed | None = None
    _respelled: frozenset[MemberPlan] = frozenset()

    def __init__(self, run: Writing, path: Path, given: Any, depth: int) -> None:
        self.run = run
        self.path = path
        self.given = given
        self.depth = depth

    @property
    def here(self) -> Path:
        assert self.plan
        return self.path, self.plan.name, self.index

    @property
    def spelling(self) -> Mapping[str, Any]:
        if not self.spellings or self.plan is None:
            return NOTHING
        return self.spellings.get(item_name(self.plan.name, self.index), NOTHING)

    @property
    def packed(self) -> Packed:
        if self._packed is None:
            self._packed = Packed(self.record, self.given, self.is_missing)
        return self._packed

    def accept(self, type_plan: TypePlan) -> None:
        """Bring what was given to a mapping of the type's members."""
        if self.depth > self.run.limits.nesting:
            raise over_limit("records are nested too deeply", "nesting")
        given = self.given = as_members(self.given, type_plan)
        if not type_plan.accepted.issuperset(given):
            for key in given:
                if key not in type_plan.accepted:
                    self._accept_other(type_plan, key, given[key])
        for plan in type_plan.packed:
            self.run.last_checks.append((self, plan, partial(self._check_packed, plan)))

    def _accept_other(self, type_plan: TypePlan, key: Any, value: Any) -> None:
        plan = type_plan.members.get(key)
        if key == "_stored":
            self.spellings = given_spellings(value)
        elif key == "_skipped":
            self.skipped = {k: given_bytes(v) for k, v in given_mapping(key, value).items()}
        elif key == "_padding":
            self.padding = given_mapping(key, value)
        elif key == "_unreadable":
            self.unreadable = given_mapping(key, value)
        elif plan and plan.role == "computed":
            self.run.last_checks.append((self, plan, partial(self._check_computed, plan, value)))
        elif key not in _RESERVED:
            names = [each.name for each in (*type_plan.listed, *type_plan.positional)]
            listed = ", ".join(names[:_NAMES_SHOWN]) + ", ..." * (len(names) > _NAMES_SHOWN)
            hint = did_you_mean(str(key), [*type_plan.accepted, *_RESERVED])
            message = f"{type_plan.type.name} has no field {shown(key)}"
            raise Fault(message, hint=hint or f"its fields are {listed or 'none'}")

    def value(self, plan: MemberPlan) -> Any:
        self.plan = plan
        return self.given.get(plan.name, ABSENT) if self.index is None else self.item

    def is_unreadable(self, plan: MemberPlan) -> bool:
        """Say whether an instance could not be read from the file, and is still not given."""
        return plan.name in self.unreadable and plan.name not in self.given

    def is_missing(self, *names: str) -> bool:
        """Say whether the member that `names` lead to is given as None or left out."""
        given, type_plan = self.given, self.record._plan
        for number, name in enumerate(names, 1):
            plan = type_plan.members[name]
            value = meant(given.get(name, ABSENT), plan.conversion, can_be_missing=True)
            if value is None or value is ABSENT:
                return True
            if number < len(names) and plan.member.value_type.struct:
                type_plan = plan.program.plans[plan.member.value_type.struct]
                given = as_members(value, type_plan)
        return False

    def stored(self, plan: MemberPlan, case: int = 0, width: int | None = None) -> Any:
        """Return the stored value of a number, a string or bytes."""
        value = self.value(plan)
        if value is ABSENT and plan.is_spare_zero:
            return 0
        conversion = plan.forms[case].conversion
        if type(value) is not int:
            value = meant(value, conversion, conversion.can_be_missing)
            if value is None and (plan.role != "given" or plan.dash.spare):
                is_told = conversion.can_be_missing and plan.role in ("given", "implied")
                value = None if is_told else ABSENT
        try:
            if value is ABSENT:
                return self._left_out(plan, conversion, width)
            return self._converted(value, conversion, width)
        except Fault as fault:
            if width is None or not plan.size_is_unsettled:
                raise
            self.run.defer(fault)
            return self.stored(plan, case)

    def _converted(self, value: Any, conversion: Conversion, width: int | None) -> Any:
        if not self.spellings or "value" not in self.spelling:
            return conversion.stored(value, self.record, width)
        spelled = self._spelled(conversion, width)
        if spelled is not ABSENT:
            reads_as = conversion.physical(spelled, self.record)
            # Some values can be read from a field, but not be written to it in the usual way.
            if same(reads_as, value) or same(conversion.plain(spelled, self.record), value):
                return spelled
        stored = conversion.stored(value, self.record, width)
        is_same = spelled is not ABSENT and same(conversion.physical(stored, self.record), reads_as)
        return spelled if is_same else stored

    def _spelled(self, conversion: Conversion, width: int | None) -> Any:
        """Return the stored value that `_stored` offers, if the field can hold it."""
        assert self.plan
        try:
            spelled = conversion.spelled(self.spelling["value"])
            encoding = self.plan.form_of(spelled).encoding
            size = len(encoding.encode(spelled, self.spelling.get("bytes"))) if encoding else width
        except (Fault, KeyError):
            return ABSENT
        return spelled if width in (None, size) or self.plan.size_is_unsettled else ABSENT

    def _left_out(self, plan: MemberPlan, conversion: Conversion, width: int | None) -> Any:
        dash = plan.dash
        match plan.role:
            case "packing":
                return self._packing(plan, conversion, width)
            case "derived":
                return self._by_formula(plan, "derive", conversion, width)
            case "constant":
                return self._by_formula(plan, "constant", conversion, width)
            case "implied":
                return self._implied(plan, conversion, width)
        if dash.has_default and not (plan.is_list and isinstance(dash.default, list)):
            return self._converted(dash.default, conversion, width)
        if dash.default_expr:
            return self._by_formula(plan, "default", conversion, width)
        if dash.spare:
            return conversion.zero(width)
        if conversion.can_be_missing:
            return self._converted(None, conversion, width)
        raise self.no_value()

    def no_value(self) -> Fault:
        return Fault("no value is given, and the field has no default")

    def _by_formula(
        self, plan: MemberPlan, kind: Kind, conversion: Conversion, width: int | None
    ) -> Any:
        index, io = self.index, self.record._io

        def evaluate() -> Any:
            return formula(plan, kind)(self.record, index, self.packed, self.is_missing)

        if not is_ready(plan, kind):
            key = (self.path, plan.name)
            self.run.late.append((self, plan, lambda: self.run.demand(key, evaluate())))
            first = conversion.to_expression(conversion.zero(width))
            return self._chosen(self.run.guess(key, first), conversion, width)
        # The reader evaluates a constant or a check after the field, which `_io.pos` shows.
        ahead = 0 if kind == "default" else (plan.field.item_bit_size or 0) // 8
        value = io.ahead(ahead, evaluate)
        return self._chosen(value, conversion, width)

    def _implied(self, plan: MemberPlan, conversion: Conversion, width: int | None) -> Any:
        first = self._spelled(conversion, width)
        if first is ABSENT and plan.dash.has_default and not isinstance(plan.dash.default, list):
            first = conversion.stored(plan.dash.default, self.record, width)
        first = 0 if first is ABSENT else conversion.to_expression(first)
        key = (self.path, item_name(plan.name, self.index))
        return self._chosen(self.run.guess(key, first), conversion, width)

    def _chosen(self, value: Any, conversion: Conversion, width: int | None) -> Any:
        """Store a value that comes from other fields, and so may change in the next pass."""
        spelled = self._spelled(conversion, width) if self.spellings else ABSENT
        if spelled is not ABSENT and same(conversion.to_expression(spelled), value):
            return spelled
        try:
            return conversion.from_expression(value, width)
        except Fault as fault:
            assert self.plan
            uses = self.plan.program.analysis.uses.get(self.plan.member)
            fault.hint = f"it is the {uses[0].measure} of {uses[0].user.name}" if uses else None
            self.run.defer(fault)
            return conversion.zero(width)

    def _packing(self, plan: MemberPlan, conversion: Conversion, width: int | None) -> Any:
        spelled = self._spelled(conversion, width) if self.spellings else ABSENT
        is_stale = any((self.path, each.name) in self.run.stale for each in plan.packs)
        if spelled is ABSENT or is_stale:
            return self.packed.pack(plan, conversion, width)
        self._respelled |= frozenset(plan.packs)
        return spelled

    def _check_packed(self, plan: MemberPlan) -> None:
        """A packed instance must read back as it was given."""
        packed, record = self.packed, self.record
        if plan in self._respelled:
            if not self._reads_as_given(plan):
                self.run.stale.add((self.path, plan.name))
                self.run.has_changed = True
            return
        value = packed.value(plan)
        if value is None or value is ABSENT:
            self._check_left_out(plan)
            return
        wanted, found = packed[plan.name], getattr(record, plan.slot)
        if isinstance(wanted, int | float) and found is not None and plan.dash.tolerance:
            ends = (Decimal(str(plan.physical(each, record) or 0)) for each in (wanted, found))
            if abs(next(ends) - next(ends)) <= plan.dash.tolerance:
                return
        if not _agree(plan, record, wanted, found):
            read_back = shown(plan.conversion.plain(found, record) if found is not None else None)
            hint = None
            if bounds := plan.dash.range:
                hint = f"the field holds {bounds[0]} to {bounds[1]}"
            raise Fault(
                f"{shown(value)} does not fit: it would be read back as {read_back}", hint=hint
            )

    def _check_left_out(self, plan: MemberPlan) -> None:
        """Where a flag is what says "missing", the 0 that is written must not pass for a value."""
        record, null_if = self.record, plan.dash.null_if
        if null_if is None or not self.packed.is_none(plan):
            return
        found = plan.physical(getattr(record, plan.slot), record)
        if found is not None and not plan.program.evaluate(null_if, record):
            message = f"no value is given, but it would be read back as {shown(found)}"
            raise Fault(message, hint="give the value, or a remark or flag that means missing")

    def _reads_as_given(self, plan: MemberPlan) -> bool:
        try:
            found = getattr(self.record, plan.slot)
            if self.packed.is_none(plan):
                return plan.physical(found, self.record) is None
            return _agree(plan, self.record, self.packed[plan.name], found)
        except DATA_FAULTS:
            return False

    def _check_computed(self, plan: MemberPlan, value: Any) -> None:
        """A value instance may be given too, as a table's column is, if the fields agree."""
        value = meant(value, plan.conversion, can_be_missing=True)
        if value is None:
            return
        record, conversion = self.record, plan.conversion
        found = getattr(record, plan.slot)
        items = value if plan.is_list and isinstance(value, list) else [value]
        wanted = [conversion.stored(each, record, None) for each in items]
        if not _agree(plan, record, wanted if plan.is_list else wanted[0], found):
            message = f"it is given as {shown(value)}, but the fields that it is computed from give"
            hint = "change those fields instead, and leave it out"
            raise Fault(f"{message} {shown(plan.physical(found, record))}", hint=hint)


def _agree(plan: MemberPlan, record: Record, first: Any, second: Any) -> bool:
    return same(plan.physical(first, record), plan.physical(second, record))


def as_members(given: Any, type_plan: TypePlan) -> Mapping[str, Any]:
    if type(given) is not dict:
        if given is ABSENT:
            return NOTHING
        if isinstance(given, Record):
            is_inner = type_plan.value and given._type.name != type_plan.type.name
            given = to_plain(given, for_writer=True)
            return {type_plan.value.name: given} if is_inner and type_plan.value else given
    is_mapping = type(given) is dict or isinstance(given, Mapping)
    if is_mapping and (type_plan.value is None or type_plan.is_own_mapping(given)):
        return given  # type: ignore[no-any-return]
    if type_plan.value:
        return {type_plan.value.name: given}
    raise Fault(f"expected a mapping of the fields of {type_plan.type.name}, found {shown(given)}")
