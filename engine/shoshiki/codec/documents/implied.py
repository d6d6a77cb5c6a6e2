"""The lengths, counts and offsets that `to_plain` leaves out, since the writer finds them again."""

from typing import Any

from shoshiki.codec.analysis import Implication
from shoshiki.codec.documents.coverage import Slot
from shoshiki.codec.faults import DATA_FAULTS
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.records import Record
from shoshiki.codec.write.formulas import is_empty, source_record
from shoshiki.errors import DecodeError

Plain = dict[str, Any]
# An expression may load a positional instance, which raises DecodeError itself.
_FAILURES = (*DATA_FAULTS, DecodeError)


class Implied:
    """Where the writer needs a first guess of one, that goes under `_stored`."""

    def __init__(self, for_writer: bool) -> None:
        self.derivable: list[Slot] = []
        self._for_writer = for_writer
        self._holders: dict[int, tuple[Record, Plain]] = {}
        self._negative: set[tuple[int, MemberPlan]] = set()
        self._conditional: list[tuple[Slot, Plain, str]] = []

    def add_holder(self, record: Record, plain: Plain) -> None:
        self._holders[id(record)] = record, plain

    def note(self, record: Record, plan: MemberPlan, stored: Any, plain: Plain) -> None:
        """Take in a field that is shown in `plain`, and that measures or is measured."""
        # With nothing to measure, the writer takes `_stored`, or else 0.
        if plan.follows_its_uses and (
            self._for_writer or (stored == 0 and not plan.dash.has_default)
        ):
            self.derivable.append((record, plan))
        for measure, implication in plan.implications.items():
            if measure != "pos" and plan.program.plan_of(implication.source).follows_its_uses:
                slots = self._measured(record, plan, stored, implication)
                self.derivable += slots
                if slots and plan.condition_is_unsettled:
                    self._conditional.append((slots[0], plain, plan.name))

    def _measured(
        self, record: Record, plan: MemberPlan, stored: Any, implication: Implication
    ) -> list[Slot]:
        if implication.measure == "size":
            # A number under a switch ignores the size.
            items = enumerate(stored if plan.is_list else [stored])
            sized = (index for index, each in items if isinstance(each, Record | bytes | str))
            return [_slot(record, plan, implication, index) for index in sized]
        slot = _slot(record, plan, implication, None)
        if not stored and not _is_zero_count(record, plan):
            self._negative.add((id(slot[0]), slot[1]))
        return [slot]

    def offset_of(self, record: Record, plan: MemberPlan) -> Slot | None:
        """Return the field that gives an instance's position, if the writer could choose it."""
        implication, analysis = plan.implications.get("pos"), plan.program.analysis
        if implication is None or plan.member in analysis.needed or not analysis.places_in_order:
            return None
        holder, source = slot = _slot(record, plan, implication, None)
        is_free = id(holder) in self._holders and source.name not in vars(holder)
        return slot if is_free and len(analysis.uses[implication.source]) == 1 else None

    def leave_out(self) -> None:
        left_out = set()
        for record, plan in self.derivable:
            key, (_, plain) = (id(record), plan), self._holders.get(id(record), (None, {}))
            if plan.name in plain and plan.name not in vars(record) and key not in self._negative:
                del plain[plan.name]
                left_out.add(key)
                if self._for_writer or plan.member in plan.program.analysis.steering:
                    self._keep_as_guess(record, plan)
        # Under `if: len > 0`, an empty value could as well be an absent one.
        for (record, plan), plain, name in self._conditional:
            if (id(record), plan) in left_out and is_empty(plain.get(name)):
                self._keep_as_guess(record, plan)

    def _keep_as_guess(self, record: Record, plan: MemberPlan) -> None:
        spellings = self._holders[id(record)][1].setdefault("_stored", {})
        spellings.setdefault(plan.name, getattr(record, plan.slot))


def _slot(record: Record, plan: MemberPlan, implication: Implication, index: int | None) -> Slot:
    key = f"source of {implication.measure}"
    if key not in plan.formulas:
        plan.formulas[key] = plan.program.compile_function(
            "self, index", source_record(implication)
        )
    try:
        holder = plan.formulas[key](record, index)
    except _FAILURES:  # An edit has taken it away.
        holder = None
    return holder, plan.program.plan_of(implication.source)


def _is_zero_count(record: Record, plan: MemberPlan) -> bool:
    """A negative count gives an empty list too, which does not give the count back."""
    repeat = plan.field.repeat
    assert repeat and repeat.expr
    try:
        return bool(plan.program.evaluate(repeat.expr, record) >= 0)
    except _FAILURES:
        return False
