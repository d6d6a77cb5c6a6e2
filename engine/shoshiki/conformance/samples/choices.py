"""A draft that chooses each single value when the writer asks for it."""

from collections import Counter
from collections.abc import Mapping
from decimal import Decimal
from itertools import islice
from random import Random
from typing import Any

from shoshiki.codec.faults import DATA_FAULTS, Fault, Path, shown
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.values.conversions import Conversion
from shoshiki.codec.write.drafts import Draft, Room
from shoshiki.codec.write.formulas import Packed
from shoshiki.codec.write.output import Link, Output
from shoshiki.conformance.samples import flaws
from shoshiki.conformance.samples.search import Pass, Tries
from shoshiki.conformance.samples.values import SMALL, Wish, keeps_valid
from shoshiki.spec import expressions as ex
from shoshiki.spec.model import Check, Member

_CANDIDATES = 300
# How eagerly a value is one that expressions name, at each try in turn.
_HINT_SHARES = (0.4, 0.0, 0.9)
_SHRINKING_TRIES = 12

#: For some members, the values that end a `repeat-until`, and whether this item is its last.
Urges = Mapping[Member, tuple[list[Any], bool]]


class Chooser(Draft):
    """`given` starts empty, and ends as the record's values in the form that `encode` takes.

    `ranged` is the field above whose -range holds for this record's -value. `ending` is a
    terminator that the record's stream includes.
    """

    run: Pass
    tries: Tries
    ranged: Member | None = None
    ending = b""

    def __init__(self, run: Pass, path: Path, depth: int, seed: str) -> None:
        super().__init__(run, path, {}, depth)
        self.search = run.search
        self.seed = seed
        self.item_seed = ""
        self.inherited: Counter[Member | None] = Counter()
        self.urges: Urges = {}
        self.item_urges: Urges = {}
        self._room: Room | None = None
        self._packed_wishes: dict[MemberPlan, Wish] = {}
        self._list_wish: tuple[Wish, Random] | None = None

    def clear(self) -> None:
        self.given.clear()
        self.plan = self.index = self._packed = self._list_wish = None
        self._packed_wishes = {}

    def redrawn(self, member: Member | None) -> int:
        if not self.inherited and not self.tries.redrawn:
            return 0
        return sum(
            each[key] for each in (self.inherited, self.tries.redrawn) for key in {member, None}
        )

    def random(self, plan: MemberPlan, purpose: str = "") -> Random:
        return Random(f"{self.seed}.{plan.name}{purpose}#{self.redrawn(plan.member)}")

    def keep(self, plan: MemberPlan, value: Any) -> None:
        if self.index is None:
            self.given[plan.name] = value
        elif plan.name in self.given:
            self.given[plan.name].append(value)

    def breaks(self, subject: Member | Check | None) -> str | None:
        """Return the rule that is to be broken here. It is broken only once in a file."""
        flaw = self.search.recipe.flaw
        if flaw is None or flaw.subject is not subject or flaw in self.run.reached:
            return None
        if self.search.is_late and Random(self.seed + self.item_seed).random() < 0.5:
            return None
        self.run.reached[flaw] = None
        return flaw.rule

    def range_holder(self, plan: MemberPlan) -> Member:
        return self.ranged if self.ranged and plan is plan.owner.value else plan.member

    def room(self, plan: MemberPlan, case: int, size: int, link: Link | None = None) -> Room:
        room = super().room(plan, case, size, link)
        if link and link.key in self.run.claimed and room.frame.is_filled and size >= 0:
            room = room._replace(width=size)
        self._room = room._replace(size=None) if link else room
        if link:
            self.run.claimed[link.key] = None
        return room

    def rest(self, plan: MemberPlan, case: int, io: Output) -> Room:
        room = self._room = super().rest(plan, case, io)
        if room.size is not None and not room.frame.is_sized and room.frame.extent.eos_error:
            self._room = room._replace(size=min(room.size // 2, SMALL))
        return room

    def stored(self, plan: MemberPlan, case: int = 0, width: int | None = None) -> Any:
        self.plan = plan
        self.run.work += 1
        if (
            (plan.role == "given" and not plan.dash.spare)
            or _announces(plan)
            or self._is_unpacked(plan)
        ):
            return self._chosen_freely(plan, case, width)
        conversion = plan.forms[case].conversion
        if plan.role == "implied":
            return self._measure(plan, conversion, width)
        for each in plan.packs:
            self._choose_packed(each, plan, width)
        stored = self._left_out(plan, conversion, width)
        if plan.is_list or (plan.presence_is_data and not plan.dash.spare):
            self.keep(plan, conversion.plain(stored, self.record))
        if plan.role == "packing" and not keeps_valid(plan, self.record, stored, self.index):
            raise Fault(f"its `valid` refuses {shown(stored)}")
        rule = self.breaks(plan.member)
        return flaws.spoiled(stored, rule) if rule else stored

    def _is_unpacked(self, plan: MemberPlan) -> bool:
        """A packing formula never breaks a rule about the field that it packs."""
        flaw = self.search.recipe.flaw
        check = flaw.subject if flaw and plan.packs else None
        return isinstance(check, Check) and plan.member in ex.own_members(check.expr)

    def encoded(self, plan: MemberPlan, case: int, text: str) -> bytes:
        data, flaw = super().encoded(plan, case, text), self.search.recipe.flaw
        if flaw and flaw.rule == "encoding" and self.breaks(plan.member):
            return flaws.undecodable(data, plan.forms[case].conversion.codec)  # type: ignore[attr-defined]
        return data

    def settle_packed(self, plan: MemberPlan) -> bool:
        """Take the value that a packed instance reads back as, and say whether it will do.

        The field may be coarser than the instance, and one instance may blank another.
        """
        if (wish := self._packed_wishes.get(plan)) is None:
            return True
        wanted = self.given[plan.name]
        value = self.given[plan.name] = wish.spelled(getattr(self.record, plan.slot))
        is_right = wish.is_in_range(value) and wish.is_named(value)
        is_lost = value is None and wanted is not None and wish.style != "random"
        return is_right != bool(wish.breaks) and not is_lost

    def packs_again(self, plan: MemberPlan) -> bool:
        """Say whether the settled instances give the field that they were read from."""
        stored = getattr(self.record, plan.slot)
        if stored is None or self.search.recipe.flaw:
            return True
        width = len(self.encoded(plan, 0, stored)) if isinstance(stored, str) else None
        packed = Packed(self.record, self.given, self.is_missing)
        return bool(packed.pack(plan, plan.conversion, width) == stored)

    def _wish(self, plan: MemberPlan, case: int, width: int | None) -> Wish:
        member, survey, tries = plan.member, self.search.survey, self.redrawn(plan.member)
        wish = Wish(plan, plan.forms[case], self.record, self.search.recipe.style, width=width)
        wish.range = self.range_holder(plan).dash.range
        if plan.in_seq or plan in plan.owner.positional:
            self._fit_between_terminators(wish)
        wish.is_small = member in survey.measuring
        wish.is_numeral = member in survey.numerals
        wish.hints, wish.hint_share = survey.hints.get(member, ()), _HINT_SHARES[tries % 3]
        if tries:
            wish.style, wish.is_redrawn = "random", True
        wish.avoided = () if wish.hint_share else wish.hints
        if member in self.search.steering and not tries:
            wish.hints, wish.hint_share = self.search.steering[member], 1
        endings, is_last = self.item_urges.get(member) or self.urges.get(member) or ([], False)
        if is_last:
            wish.hints, wish.hint_share, wish.avoided = endings, 1, ()
        elif endings:
            wish.avoided = [*wish.avoided, *endings]
        if wish.opening and wish.form.stored_type is int:
            wish.hints, wish.hint_share, wish.avoided = wish.opening[:1], 1, ()
        flaw = self.search.recipe.flaw
        if flaw and flaw.rule != "encoding" and flaw.rule != "order":
            wish.breaks = self.breaks(self.range_holder(plan) if flaw.rule == "range" else member)
        return wish

    def _fit_between_terminators(self, wish: Wish) -> None:
        io = self.record._io
        if io.owed and io.owed[0] == io.pos and wish.plan.in_seq:
            wish.opening = io.owed[1]
        if self._room is None or wish.form.stored_type not in (str, bytes):
            return
        extent, wish.most = self._room.frame.extent, self._room.size
        if extent.include:
            wish.ending = extent.terminator or b""
        elif extent.size_eos:
            wish.ending = self.ending
        if wish.most is not None and wish.most < len(wish.ending):
            wish.ending = b""
        if not extent.eos_error and wish.most is not None and self.redrawn(None) % 2:
            wish.width = wish.most  # It may run to the end of its stream.
        if wish.opening and wish.opening == extent.terminator:
            wish.opening, wish.most = b"", 0

    def _chosen_freely(self, plan: MemberPlan, case: int, width: int | None) -> Any:
        if self.search.adopted and (adopted := self.search.adopted.get(self.here)) is not None:
            self.keep(plan, self._wish(plan, case, width).spelled(adopted))
            return adopted
        wish, random = self._wish_and_random(plan, case, width)
        conversion, refusal = wish.form.conversion, "its `valid`, -range and enum refuse them"
        for value in islice(wish.candidates(random, self.index), _CANDIDATES):
            try:
                stored = conversion.stored(value, self.record, width)
                if self._suits(wish, value, stored):
                    break
            except DATA_FAULTS as error:
                refusal = str(error)
            self.run.work += 1
        else:
            raise Fault(f"none of {_CANDIDATES} values would do: {refusal}")
        if plan.role == "given":
            self.keep(plan, value)
        if wish.breaks in (None, "range", "enum", "valid"):
            return stored
        return flaws.spoiled(stored, wish.breaks)

    def _wish_and_random(
        self, plan: MemberPlan, case: int, width: int | None
    ) -> tuple[Wish, Random]:
        """The plain numbers of one list share both, since there may be very many."""
        is_plain = self.index and plan.field.repeat.kind == "expr" and not plan.dash.order  # type: ignore[union-attr]
        last = self._list_wish
        if is_plain and last and last[0].form is plan.forms[case] and not last[0].breaks:
            return last
        wish, random = self._wish(plan, case, width), self.random(plan, self.item_seed)
        self._list_wish = (wish, random) if plan.field.extent is None else None
        return wish, random

    def _suits(self, wish: Wish, value: Any, stored: Any) -> bool:
        plan, conversion = wish.plan, wish.form.conversion
        broken = {
            "range": not wish.is_in_range(value),
            "enum": not wish.is_named(value),
            "valid": not keeps_valid(plan, self.record, stored, self.index),
        }
        if wish.breaks == "enum":
            del broken["valid"]
        if any(is_broken != (rule == wish.breaks) for rule, is_broken in broken.items()):
            return False
        if isinstance(stored, str | bytes) and not self._fits_its_frame(wish, stored):
            return False
        return bool(conversion.plain(stored, self.record) == value)

    def _fits_its_frame(self, wish: Wish, stored: str | bytes) -> bool:
        assert self._room
        frame, encoding = self._room.frame, wish.form.encoding
        content = encoding.encode(stored, None) if encoding and isinstance(stored, str) else stored
        assert isinstance(content, bytes)
        if not frame.is_sized:
            frame.wrap_terminated(content, None, None)  # It raises if the content is cut short.
            return True
        if frame.is_trimmed and not frame.process:
            content = frame.wrap(content, self._room.size, None)
        size = self._room.size if frame.is_trimmed else wish.width
        return size is None or len(content) == size or frame.process != ""

    def _measure(self, plan: MemberPlan, conversion: Conversion, width: int | None) -> Any:
        """A length, count or offset follows what it measures; until then it is anything small."""
        first = self.random(plan).randint(0, 3)
        stored = self._chosen(self.run.guess((self.path, plan.name), first), conversion, width)
        self.keep(plan, conversion.plain(stored, self.record))
        uses = plan.program.analysis.uses[plan.member]
        if plan.follows_its_uses or any(use.measure == "pos" for use in uses):
            self.run.unshown.append((self.given, plan.name))
        rule = self.breaks(plan.member)
        return flaws.spoiled(stored, rule) if rule else stored

    def _choose_packed(self, plan: MemberPlan, field: MemberPlan, width: int | None) -> None:
        if plan.name in self.given or plan.dash.spare:
            return
        wish = self._packed_wishes[plan] = self._wish(plan, 0, None)
        tries, style = self.redrawn(plan.member), self.search.recipe.style
        # Only the formula knows how much fits: start from all that the field holds, and shrink.
        digits = width or 3
        lowest, highest = field.field.stored_bounds or (1 - 10 ** (digits - 1), 10**digits - 1)
        if wish.range and None not in wish.range:
            lowest, highest = -(1 << 63), 1 << 63
        elif not wish.form.conversion.enum:
            factor = _coarseness(plan) / 10 ** (tries % _SHRINKING_TRIES)
            lowest, highest = int(lowest * factor), int(highest * factor)
            wish.style = style if tries < _SHRINKING_TRIES else "random"
        wish.bounds = lowest, highest
        random = self.random(plan)
        is_missing = wish.style == "missing" or (wish.style == "random" and random.random() < 0.04)
        is_missing &= plan.member.condition is not None and not wish.breaks
        self.given[plan.name] = None if is_missing else next(wish.candidates(random))


def _coarseness(plan: MemberPlan) -> Decimal:
    """Return about how many of an instance's steps make one of its field's."""
    scale = plan.dash.scale
    digits = scale.value if isinstance(scale, ex.Literal) and isinstance(scale.value, int) else 0
    return max(2 * (plan.dash.tolerance or Decimal(0)).scaleb(digits), Decimal(1))


def _announces(plan: MemberPlan) -> bool:
    """Say whether a derived field tells which fields follow. It is chosen, and they obey."""
    derive, valid = plan.dash.derive, plan.field.valid
    if plan.role != "derived" or derive is None or not (valid and valid.any_of):
        return False
    return any(isinstance(node, ex.Function) and node.name == "missing" for node in ex.walk(derive))
