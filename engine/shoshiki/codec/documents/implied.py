"""The lengths, counts and offsets that `to_plain` leaves out, since the writer finds them again."""

from typing import Any

from shoshiki.codec.attributes import Items
from shoshiki.codec.documents.coverage import Slot
from shoshiki.codec.faults import DATA_FAULTS
from shoshiki.codec.implications import Implication
from shoshiki.codec.origins import Origin, find_origin
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.records import Record
from shoshiki.codec.write.formulas import is_empty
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
        self._kept: set[tuple[int, MemberPlan]] = set()
        # Of each list of lengths, the items that measure something.
        self._items: dict[tuple[int, MemberPlan], set[int]] = {}
        self._conditional: list[tuple[Slot, Plain, str]] = []

    def add_holder(self, record: Record, plain: Plain) -> None:
        self._holders[id(record)] = record, plain

    def note(self, record: Record, plan: MemberPlan, stored: Any, plain: Plain) -> None:
        """Take in a field that is shown in `plain`, and that measures or is measured."""
        # With nothing to measure, the writer takes `_stored`, or else 0.
        is_known = self._for_writer or (stored == 0 and not plan.dash.has_default)
        if plan.follows_its_uses and is_known and not plan.is_list:
            self.derivable.append((record, plan))
        for measure, implication in plan.implications.items():
            if measure == "pos":
                continue
            for index in _measured(plan, stored, measure):
                self._note_origin(implication, record, index, stored, plain)

    def _note_origin(
        self, implication: Implication, record: Record, index: int | None, stored: Any, plain: Plain
    ) -> None:
        origin, user = (
            _origin(implication, record, index),
            record._plan.members[implication.user.name],
        )
        if origin is None or not origin.plan.follows_its_uses:
            return
        slot, key = (origin.holder, origin.plan), (id(origin.holder), origin.plan)
        if key not in self._items:
            self.derivable.append(slot)
        if origin.item is not None:
            self._items.setdefault(key, set()).add(origin.item)
        if implication.measure == "count" and not stored and not _is_zero_count(record, user):
            self._kept.add(key)
        if user.condition_is_unsettled and origin.item is None:
            self._conditional.append((slot, plain, user.name))
        elif user.condition_is_unsettled and is_empty(plain.get(user.name)):
            self._kept.add(key)

    def offset_of(self, record: Record, plan: MemberPlan) -> Slot | None:
        """Return the field that gives an instance's position, if the writer could choose it."""
        implication, analysis = plan.implications.get("pos"), plan.program.analysis
        if implication is None or plan.member in analysis.needed or not analysis.places_in_order:
            return None
        origin = _origin(implication, record, None) if implication.is_direct else None
        if origin is None:
            return None
        holder, source = slot = origin.holder, origin.plan
        is_free = id(holder) in self._holders and source.name not in vars(holder)
        return slot if is_free and len(analysis.uses[implication.source]) == 1 else None

    def leave_out(self) -> None:
        left_out = set()
        for record, plan in self.derivable:
            key, (_, plain) = (id(record), plan), self._holders.get(id(record), (None, {}))
            if plan.name not in plain or plan.name in vars(record) or key in self._kept:
                continue
            if plan.is_list:
                self._leave_out_list(record, plan, plain)
            else:
                del plain[plan.name]
                left_out.add(key)
                if self._for_writer or plan.member in plan.program.analysis.steering:
                    self._keep_as_guess(record, plan)
        # Under `if: len > 0`, an empty value could as well be an absent one.
        for (record, plan), plain, name in self._conditional:
            if (id(record), plan) in left_out and is_empty(plain.get(name)):
                self._keep_as_guess(record, plan)

    def _leave_out_list(self, record: Record, plan: MemberPlan, plain: Plain) -> None:
        """An item that measures nothing, or that steers the writer, could not be found again."""
        is_covered = self._items[id(record), plan].issuperset(range(len(plain[plan.name])))
        handed = vars(record).get("_lists", {}).get(plan.name, getattr(record, plan.slot))
        is_edited = isinstance(handed, Items) and handed.is_edited
        if is_covered and not is_edited and plan.member not in plan.program.analysis.steering:
            del plain[plan.name]

    def _keep_as_guess(self, record: Record, plan: MemberPlan) -> None:
        spellings = self._holders[id(record)][1].setdefault("_stored", {})
        spellings.setdefault(plan.name, getattr(record, plan.slot))


def _measured(plan: MemberPlan, stored: Any, measure: str) -> list[int | None]:
    """List the items that have a size, which a number under a switch does not, or else None."""
    if measure == "count":
        return [None]
    items = enumerate(stored if plan.is_list else [stored])
    return [index for index, each in items if isinstance(each, Record | bytes | str)]


def _origin(implication: Implication, record: Record, index: int | None) -> Origin | None:
    try:
        return find_origin(implication, record, index)
    except _FAILURES:  # An edit has taken it away.
        return None


def _is_zero_count(record: Record, plan: MemberPlan) -> bool:
    """A negative count gives an empty list too, which does not give the count back."""
    repeat = plan.field.repeat
    assert repeat and repeat.expr
    try:
        return bool(plan.program.evaluate(repeat.expr, record) >= 0)
    except _FAILURES:
        return False
