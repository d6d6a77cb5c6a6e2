"""A record as dicts and lists: what JSON shows, and what the writer starts from.

All that the writer can work out is left out. All that it would write otherwise than the file did
is put under `_stored`, `_skipped`, `_padding`, `_unread`, `_size` and `_unreadable`.
"""

from collections import deque
from collections.abc import Mapping
from typing import Any

from shoshiki.codec.attributes import Items, current_stored
from shoshiki.codec.collector import collector_paused
from shoshiki.codec.documents import spellings
from shoshiki.codec.documents.coverage import Coverage, Visits
from shoshiki.codec.documents.implied import Implied
from shoshiki.codec.faults import DATA_FAULTS, counted, over_limit
from shoshiki.codec.plans import MemberPlan, TypePlan
from shoshiki.codec.read.run import allow_depth
from shoshiki.codec.read.streams import Stream
from shoshiki.codec.records import Code, Record, is_edit
from shoshiki.codec.values.conversions import json_value
from shoshiki.codec.values.numbers import meaning
from shoshiki.errors import DecodeError, EncodeError, warn
from shoshiki.limits import current_limits, how_to_raise

Plain = dict[str, Any]
# An expression may load a positional instance, which raises DecodeError itself.
_FAILURES = (*DATA_FAULTS, DecodeError)


@collector_paused()
def to_plain(record: Record, language: str | None = None, for_writer: bool = False) -> Plain:
    """`language` turns enum ids into labels. The writer takes bytes as they are."""
    return _Walk(language, for_writer).run(record)


class _Walk:
    def __init__(self, language: str | None, for_writer: bool) -> None:
        self._language = language
        self._for_writer = for_writer
        self._deepest = current_limits().nesting
        allow_depth(self._deepest)
        self._implied = Implied(for_writer)
        # Positional instances wait until all of `seq` is known, in the order of the writer.
        self._waiting: deque[tuple[Record, Plain, int]] = deque()
        self._coverages: dict[Stream, Coverage] = {}
        self._visits = Visits()
        self._bare: list[tuple[Any, Any, TypePlan, bool]] = []
        self._unreadable: list[DecodeError] = []
        self._unfinished: dict[int, Plain] = {}
        self._in_view = False
        self._edits = 0

    def run(self, record: Record) -> Plain:
        plain = self._record(record, 0)
        if record._io.owner is record:
            self._coverage(record._io).own(plain, fills_zeros=False)
        while self._waiting:
            self._instances(*self._waiting.popleft())
        for coverage in self._coverages.values():
            self._implied.derivable += coverage.finish(self._for_writer)
        self._implied.leave_out()
        for container, key, type_plan, may_be_none in self._bare:
            _collapse(container, key, type_plan, may_be_none)
        if self._unreadable and not self._for_writer:
            self._warn_of_unreadable()
        return plain

    def _record(self, record: Record, depth: int) -> Plain:
        """An edit may put a record in several places. What is added later must reach them all."""
        type_plan = record._plan
        is_unfinished = type_plan.has_implied or type_plan.positional or record._io.owner is record
        if self._in_view or not is_unfinished:
            return self._members(record, depth)
        if id(record) not in self._unfinished:
            self._unfinished[id(record)] = self._members(record, depth)
        return self._unfinished[id(record)]

    def _members(self, record: Record, depth: int) -> Plain:
        type_plan = record._plan
        plain: Plain = {}
        if type_plan.has_implied:
            self._implied.add_holder(record, plain)
        for plan in type_plan.in_order:
            if not plan.in_seq:
                self._packed(record, plan, plain)
            # A partial record lacks the fields after the fault.
            elif (stored := getattr(record, plan.slot, None)) or not plan.is_spare_zero:
                self._field(record, plan, stored, plain, depth)
        if type_plan.positional and self._in_view:
            self._instances(record, plain, depth)
        elif type_plan.positional:
            self._waiting.append((record, plain, depth))
        if vars(record):
            self._edit(record, plain, depth)
        if type_plan.computed and not self._for_writer:
            self._computed(record, plain)
        if record._notes or type_plan.respelled:
            spellings.add_to(plain, record, self._for_writer)
        return plain

    def _field(
        self, record: Record, plan: MemberPlan, stored: Any, plain: Plain, depth: int
    ) -> None:
        if stored is None or plan.role == "packing":
            return
        is_optional = plan.role not in ("given", "implied") or plan.dash.spare
        if is_optional and self._goes_without_saying(record, plan, stored):
            return
        if plan.is_list:
            plain[plan.name] = self._list(record, plan, stored, depth)
        elif isinstance(stored, Record):
            self._nested(record, plan, stored, plain, plan.name, depth)
        else:
            plain[plan.name] = self._value(record, plan, stored)
        if (plan.implications or plan.follows_its_uses) and not self._in_view:
            self._implied.note(record, plan, stored, plain)

    def _goes_without_saying(self, record: Record, plan: MemberPlan, stored: Any) -> bool:
        repeat = plan.field.repeat
        if plan.presence_is_data or (repeat and repeat.kind != "expr"):
            return False
        if plan.is_list and self._edited_list(record, plan, stored) is not None:
            return False
        if plan.role == "derived":
            return plan.dash.verify or spellings.is_as_derived(record, plan, stored)
        if plan.role == "constant":
            return True
        items = stored if plan.is_list else [stored]
        return all(
            not to_plain(item, None, True)
            if isinstance(item, Record)
            else spellings.is_blank(record, plan, item)
            for item in items
        )

    def _list(self, record: Record, plan: MemberPlan, stored: list[Any], depth: int) -> list[Any]:
        if (edited := self._edited_list(record, plan, stored)) is not None:
            self._edits += 1
            return [self._loose(item, depth) for item in edited]
        self._edits += isinstance(stored, Items) and stored.is_edited
        if plan.is_as_stored and plan.field.item_type.kind in ("int", "str", "bool"):
            return list(stored)
        items: list[Any] = [None] * len(stored)
        for index, item in enumerate(stored):
            if isinstance(item, Record):
                self._nested(record, plan, item, items, index, depth)
            elif plan.is_as_stored:
                items[index] = self._loose(item, depth)
            elif item is not None:
                items[index] = self._value(record, plan, item)
        return items

    def _edited_list(self, record: Record, plan: MemberPlan, stored: Any) -> list[Any] | None:
        """Return the list of physical values that the user was handed, if they changed it."""
        handed: list[Any] | None = vars(record).get("_lists", {}).get(plan.name)
        return None if handed is None or handed == plan.physical(stored, record) else handed

    def _nested(
        self, record: Record, plan: MemberPlan, inner: Record, container: Any, key: Any, depth: int
    ) -> None:
        if depth >= self._deepest:
            fault = over_limit("records are nested too deeply", "nesting")
            raise inner._io.run.placed(fault, None, (), str(plan.member.location))
        if inner._plan.is_handed_lengths:
            inner._caller = record, plan, key if plan.is_list else None
        plain = container[key] = self._record(inner, depth + 1)
        if inner._io.owner is inner and not self._in_view:
            frame = plan.frame_of(inner)
            self._coverage(inner._io).own(plain, frame.is_filled and not frame.natural)
        if inner._plan.value and not self._for_writer:
            self._bare.append((container, key, inner._plan, plan.member.condition is None))

    def _value(self, record: Record, plan: MemberPlan, stored: Any) -> Any:
        conversion = plan.form_of(stored).conversion
        if conversion.is_as_stored and (self._for_writer or type(stored) in (int, str)):
            return stored
        try:
            value = conversion.plain(stored, record)
        except DATA_FAULTS as error:
            raise record._io.run.error_in(record, plan, error) from None
        if self._language and conversion.enum and isinstance(value, str):
            return meaning(conversion.enum.by_name[value], self._language)
        return value

    def _packed(self, record: Record, plan: MemberPlan, plain: Plain) -> None:
        fields = plan.packed_into
        # Neither read nor wanted: the field is absent, or the user has set it directly.
        if any(each.name in vars(record) for each in fields):
            return
        if all(getattr(record, each.slot, None) is None for each in fields) or (
            record._io.run.is_partial and not all(hasattr(record, each.slot) for each in fields)
        ):
            return
        try:
            stored = getattr(record, plan.slot)
        except DATA_FAULTS as error:
            raise record._io.run.error_in(record, plan, error) from None
        if stored is None:
            plain[plan.name] = None
        elif not (plan.dash.spare and spellings.is_blank(record, plan, stored)):
            plain[plan.name] = self._value(record, plan, stored)

    def _computed(self, record: Record, plain: Plain) -> None:
        is_edited = record._io.run.is_edited
        for plan in record._plan.computed:
            try:
                stored = current_stored(record, plan) if is_edited else getattr(record, plan.slot)
                items = stored if plan.is_list and stored is not None else [stored]
                if stored is None or any(isinstance(each, Record | Stream) for each in items):
                    continue
                values = [
                    None if each is None else self._value(record, plan, each) for each in items
                ]
                value = values if plan.is_list else values[0]
            except _FAILURES:
                # The fields are all there; only this view of them has no value.
                value = None
            plain.setdefault("_computed", {})[plan.name] = value

    def _edit(self, record: Record, plain: Plain, depth: int) -> None:
        for name in [key for key in vars(record) if is_edit(key)]:
            self._edits += 1
            plain[name] = self._loose(vars(record)[name], depth)

    def _loose(self, value: Any, depth: int) -> Any:
        """Convert what the user put into a record. The writer judges it."""
        if depth > self._deepest:
            raise EncodeError("the values are nested too deeply", hint=how_to_raise("nesting"))
        if isinstance(value, Record):
            plain = self._record(value, depth + 1)
            if value._io.owner is value:
                self._coverage(value._io).own(plain, fills_zeros=False)
            return plain
        if isinstance(value, Mapping):
            return {key: self._loose(each, depth + 1) for key, each in value.items()}
        if isinstance(value, list | tuple):
            return [self._loose(each, depth + 1) for each in value]
        if self._for_writer:
            return value
        return value.name if isinstance(value, Code) else json_value(value)

    def _instances(self, record: Record, plain: Plain, depth: int) -> None:
        if record._io.run.is_partial:
            return
        for plan in record._plan.positional:
            is_needed = plan.member in plan.program.analysis.needed
            was_loaded, is_edited = plan.slot in vars(record), plan.name in vars(record)
            if plan.dash.hidden and not (is_needed or is_edited):
                continue
            stored = self._instance(record, plan, plain)
            if stored is None:
                continue
            io, start, end = record._notes[plan.name, None]["visit"]
            is_new = self._visits.is_first(plan, stored, io, start)
            is_view = self._in_view or not is_new or self._coverage(io).covers(start, end)
            if is_view and not (is_new and is_needed and not self._in_view):
                if is_new and not is_edited and (was_loaded or not self._for_writer):
                    self._view(record, plan, stored, plain, depth)
                continue
            offset = self._implied.offset_of(record, plan)
            self._coverage(io).place(start, end, offset, plan.counts_from_the_end)
            self._field(record, plan, stored, {} if is_edited else plain, depth)
            spellings.add_field(plain, record, plan, stored, self._for_writer)

    def _instance(self, record: Record, plan: MemberPlan, plain: Plain) -> Any:
        try:
            return getattr(record, plan.slot)
        except DecodeError as error:
            if error.rule == "limit":
                raise
            # Nobody has seen it, so nobody has changed it: its bytes are kept as unread.
            if plan.name not in vars(record):
                plain.setdefault("_unreadable", {})[plan.name] = error.message
                self._unreadable.append(error)
            return None

    def _warn_of_unreadable(self) -> None:
        first, *others = self._unreadable
        place = str(first).partition("\n")[0]
        more = f" ({counted(len(others), 'other')} too)" if others else ""
        warn(f"{place}: {first.message}; its instance is listed under _unreadable{more}")

    def _view(
        self, record: Record, plan: MemberPlan, stored: Any, plain: Plain, depth: int
    ) -> None:
        """Show an instance whose bytes other fields hold. An edit to it must agree with them."""
        was_in_view, self._in_view, edits = self._in_view, True, self._edits
        is_aside = not was_in_view and not self._for_writer
        holder = plain.setdefault("_computed", {}) if is_aside else plain
        self._field(record, plan, stored, holder, depth)
        self._in_view = was_in_view
        if self._for_writer and self._edits == edits:
            plain.pop(plan.name, None)
        elif is_aside and not holder:
            del plain["_computed"]

    def _coverage(self, io: Stream) -> Coverage:
        if io not in self._coverages:
            self._coverages[io] = Coverage(io)
        return self._coverages[io]


def _collapse(container: Any, key: Any, type_plan: TypePlan, may_be_none: bool) -> None:
    """Show a `-value` record as that member alone, where that cannot be mistaken."""
    plain = container[key]
    assert type_plan.value
    if isinstance(plain, dict) and len(plain) == 1 and type_plan.value.name in plain:
        value = plain[type_plan.value.name]
        is_mistaken = isinstance(value, dict) and type_plan.is_own_mapping(value)
        if not is_mistaken and (may_be_none or value not in (None, "", [], {})):
            container[key] = value
