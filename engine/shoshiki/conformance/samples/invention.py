"""Runs a spec's own writer over drafts that invent the structure as it goes.

The writer knows positions, switches, lengths and checksums, so none of that is worked out twice. A
record that breaks a rule is taken back, and the members that the rule names are drawn again.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from random import Random
from typing import Any, NamedTuple

from shoshiki.codec.faults import DATA_FAULTS, Fault, counted, over_limit
from shoshiki.codec.plans import MemberPlan, TypePlan
from shoshiki.codec.program import Function, Program
from shoshiki.codec.records import Record
from shoshiki.codec.write.drafts import Draft
from shoshiki.codec.write.formulas import ABSENT
from shoshiki.codec.write.output import Link, Output
from shoshiki.conformance.samples.choices import Chooser
from shoshiki.conformance.samples.recipes import LONG_LIST
from shoshiki.conformance.samples.search import OutOfPatienceError, Pass, Search, Tries
from shoshiki.conformance.samples.survey import Branch
from shoshiki.limits import current_limits
from shoshiki.spec import expressions as ex
from shoshiki.spec.constants import constant
from shoshiki.spec.data_types import SwitchType
from shoshiki.spec.expressions import Expr
from shoshiki.spec.model import Field, Member, ValueInstance

_MOST_PASSES = 60
_MOST_TRIES = 80
_TRIES_AT_A_FAULT = 6
# A record is drawn again for a mere warning until it has cost this many values.
_WORK_FOR_A_WARNING = 20_000
_BRANCHING_DEPTH, _DEEPEST = 6, 40
_LONG_BYTES = 40_000
_MOST_UNTIL = 2000


class Objection(NamedTuple):
    """Why a record will not do, and the members to draw again; None stands for all."""

    fault: BaseException
    members: Sequence[Member | None]
    is_warning: bool = False
    most_tries: int = _MOST_TRIES


class InventingProgram(Program):
    """Each record is written through `Inventor.attempt`."""

    # A length in a list or an argument is drawn first, and its content is made to fit.
    implies_indirectly = False

    def _run(self, source: str) -> None:
        before = dict(self._names)
        super()._run(source)
        for type_ in self.plans:
            name = self.function_name("write", type_)
            if name in before and self._names[name] is not before[name]:
                self._names[name] = _attempting(self._names[name])


def _attempting(write: Function) -> Function:
    def attempt(draft: Draft, io: Output, *arguments: Any) -> Any:
        if isinstance(draft, Inventor):
            return draft.attempt(lambda: write(draft, io, *arguments), io)
        return write(draft, io, *arguments)

    return attempt


def invent(program: InventingProgram, search: Search) -> tuple[bytes, dict[str, Any], Pass] | None:
    """Return a file's bytes and values, or None after leaving the reason in `search.failure`."""
    write, run = program.function("write", program.spec.root), None
    for _ in range(_MOST_PASSES):
        run = Pass(current_limits(), run, search)
        top, draft = Output(run, (), None), Inventor(run, (), 0, search.recipe.seed)
        try:
            write(draft, top, None, None)
            data = run.finish(top)
        except OutOfPatienceError:
            return None
        except DATA_FAULTS as error:
            _remember(run, error)
            return None
        if not run.has_changed and run.deferred is None:
            return data, draft.given, run
        search.failure = run.deferred or search.failure
        if not (run.has_changed or run.adopt_overlaps() or _redraw_suspect(run)):
            break
    return None


def _redraw_suspect(run: Pass) -> bool:
    """Once the lengths have settled, a fault that was deferred is one of the values."""
    draft, plan = run.suspect or (None, None)
    run.search.patience -= run.work
    if not isinstance(draft, Inventor) or run.search.patience < 0:
        return False
    named = ex.own_members(plan.dash.derive) if plan and plan.dash.derive else []
    draft.tries.redrawn.update([None] if not named or any(m.dash.derive for m in named) else named)
    return True


def _remember(run: Pass, error: BaseException) -> None:
    """Keep a fault with its own place, not that of the records above which it passes through."""
    if error is not run.last_error:
        run.last_error, run.search.failure = error, run.error(error)


class Inventor(Chooser):
    _has_ended = False

    def attempt(self, write: Callable[[], Record], io: Output) -> Record:
        """Write the record until nothing speaks against it."""
        run, search = self.run, self.search
        tries = self.tries = search.tries.setdefault((self.seed, self.inherited.total()), Tries())
        go_back, deferred = run.bookmark(io), run.deferred
        while True:
            work = run.work
            self.clear()
            objection = self._tried(write)
            if objection is None and run.deferred is not deferred and not run.is_guessing:
                search.failure, run.last_error = run.deferred, Fault("")
                objection = Objection(run.last_error, [None], most_tries=_TRIES_AT_A_FAULT)
            if objection is None:
                return self.record
            is_spent = tries.count >= objection.most_tries
            if objection.is_warning and (
                is_spent or (tries.count > 2 and tries.work > _WORK_FOR_A_WARNING)
            ):
                return self.record
            if is_spent:
                raise objection.fault
            tries.count += 1
            tries.work += run.work - work
            search.patience -= 0 if objection.is_warning else run.work - work + 1
            if search.patience < 0:
                raise OutOfPatienceError
            self._blame(objection.members)
            go_back()

    def _tried(self, write: Callable[[], Record]) -> Objection | None:
        try:
            write()
        except DATA_FAULTS as error:
            _remember(self.run, error)
            if self.plan and self.plan.packs:
                return Objection(error, [each.member for each in self.plan.packs])
            return Objection(error, [None], most_tries=_TRIES_AT_A_FAULT)
        objection = min(self._objections(), key=lambda each: each.is_warning, default=None)
        if objection and not objection.is_warning:
            current, self.run.current, self.plan = self.run.current, self, None
            _remember(self.run, objection.fault)
            self.run.current = current
        return objection

    def _blame(self, members: Sequence[Member | None]) -> None:
        if len(members) > 1 and self.search.recipe.style != "random" and self.tries.count < 4:
            # Give up as few of the extremes as can be: the later a part, the finer it is.
            members = [Random(f"{self.seed}#{self.tries.count}").choice(members)]
        self.tries.redrawn.update(members)

    def _objections(self) -> Iterator[Objection]:
        type_plan, survey = self.record._plan, self.search.survey
        if type_plan.packed and (wrong := self._badly_packed(type_plan)):
            yield Objection(Fault("no packed value was found that reads back in its range"), wrong)
            return
        is_flawed = False
        for check in type_plan.type.checks:
            is_warning = check.severity != "error"
            must_fail = bool(self.breaks(check))
            is_flawed |= must_fail
            is_waived = is_warning and self.search.recipe.is_brief and survey.is_about_length(check)
            # A rule that looks upwards could keep a record from the branch that is wanted.
            is_waived |= is_warning and self.search.is_late and self._looks_up(check.expr)
            if (must_fail or not is_waived) and self._holds(check.expr) is must_fail:
                fault = Fault(f"no values were found that keep the rule {check.id}")
                members: Sequence[Member | None] = survey.behind(check.expr) or (None,)
                yield Objection(fault, members, is_warning and not must_fail)
        for plan in () if is_flawed else type_plan.computed:
            if plan.dash.as_ in ("date", "time") and self._is_no_time(plan):
                assert isinstance(plan.member, ValueInstance)
                own = [m for m in survey.behind(plan.member.value) if m.owner is type_plan.type]
                if own and not self._looks_up(plan.member.value):
                    yield Objection(Fault("no such time"), own, is_warning=True)
        for plan in type_plan.seq:
            if plan.dash.order and self._reorders(plan):
                yield Objection(Fault("out of order"), [], is_warning=True)

    def _badly_packed(self, type_plan: TypePlan) -> list[Member]:
        try:
            wrong = [plan for plan in type_plan.packed if not self.settle_packed(plan)]
            fields = [plan for plan in type_plan.seq if plan.packs and not wrong]
            wrong += [each for plan in fields if not self.packs_again(plan) for each in plan.packs]
        except DATA_FAULTS:
            wrong = type_plan.packed
        return [plan.member for plan in wrong]

    def _holds(self, expr: Expr) -> bool | None:
        """None if it cannot be told yet: then only the finished file can say."""
        program = self.record._plan.program
        if not program.analysis.uses.keys().isdisjoint(self.search.survey.behind(expr)):
            return None
        try:
            return bool(program.evaluate(expr, self.record))
        except DATA_FAULTS:
            return None

    def _looks_up(self, expr: Expr) -> bool:
        return self.record._plan.program.analysis.reach(expr).goes_up

    def _is_no_time(self, plan: MemberPlan) -> bool:
        with suppress(*DATA_FAULTS):
            return plan.physical(getattr(self.record, plan.slot), self.record) is None
        return False

    def _reorders(self, plan: MemberPlan) -> bool:
        """Give the items each other's seeds so that they ascend; say whether that changes any."""
        items, evaluate = getattr(self.record, plan.slot) or [], plan.program.evaluate
        try:
            keys = [
                [evaluate(e, self.record, it, n) for e in plan.dash.order]
                for n, it in enumerate(items)
            ]
        except DATA_FAULTS:
            return False
        descends = len(items) > 1 and self.breaks(plan.member) == "order"
        ranks = sorted(range(len(items)), key=keys.__getitem__, reverse=descends)
        if ranks == list(range(len(items))):
            return False
        seeds = self._item_seeds(plan, len(items))
        self.tries.orders[plan.name] = [seeds[rank] for rank in ranks]
        return True

    def _item_seeds(self, plan: MemberPlan, length: int) -> list[int]:
        order = self.tries.orders.get(plan.name, [])
        return [*order, *range(len(order), length)]

    def accept(self, type_plan: TypePlan) -> None:
        if self.depth > min(_DEEPEST, self.run.limits.nesting):
            raise Fault("its records go on holding each other")

    def wanted(self, plan: MemberPlan, condition: bool) -> bool:
        self.plan, is_present = plan, bool(condition)
        # The stream goes on just if the field is written, so the next pass may agree.
        is_open = plan.presence_is_data and plan.in_seq and not plan.dash.spare
        if not is_present and is_open and self.random(plan, "?").random() < 0.5:
            is_present = True
            self.run.defer(Fault("the field's `if` is false"))
        self.run.reached[Branch(plan.field, "present" if is_present else "absent")] = None
        if not is_present and plan.role == "given" and not (plan.dash.spare or plan.dash.hidden):
            self.run.absent.append((self.given, plan.name))
        return is_present

    def stored(self, plan: MemberPlan, case: int = 0, width: int | None = None) -> Any:
        if isinstance(plan.field.data_type, SwitchType):
            self.run.reached[Branch(plan.field, case)] = None
        return super().stored(plan, case, width)

    def no_case(self, plan: MemberPlan, on: Any) -> None:
        self.run.reached[Branch(plan.field, len(plan.forms))] = None
        self.keep(plan, None)

    def child(self, plan: MemberPlan) -> Draft:
        self.plan = plan
        if plan.dash.spare:
            return super().child(plan)
        if isinstance(switch := plan.field.data_type, SwitchType):
            on, *labels = (
                plan.program.evaluate(expr, self.record, None, self.index)
                for expr in (switch.on, *(label for label, _ in switch.cases))
            )
            self.run.reached[Branch(plan.field, [*labels, on].index(on))] = None
        seed = f"{self.seed}.{plan.name}{self.item_seed}"
        child = Inventor(self.run, self.here, self.depth + 1, seed)
        redrawn = self.tries.redrawn
        child.inherited = self.inherited + redrawn if redrawn else self.inherited
        child.urges = {**self.urges, **self.item_urges}
        extent = plan.field.extent
        child.ending = (extent.terminator or b"") * extent.include if extent else self.ending
        holder = self.range_holder(plan)
        child.ranged = holder if holder.dash.range else None
        self.keep(plan, child.given)
        return child

    def items(
        self, plan: MemberPlan, io: Output, count: int | None = None, link: Link | None = None
    ) -> Iterator[int]:
        self.plan, repeat, start = plan, plan.field.repeat, io.pos
        assert repeat
        is_free = count is None or (link is not None and link.key not in self.run.claimed)
        if link:
            self.run.claimed[link.key] = None
        length = self._length_for(plan, link) if is_free else count or 0
        if length > self.run.limits.message_values:
            raise over_limit(f"it would have {counted(length, 'item')}", "message_values")
        if repeat.kind != "expr" or (plan.role == "given" and not plan.dash.spare):
            self.given[plan.name] = []
        seeds, index = self._item_seeds(plan, 0), 0
        self._has_ended = False
        while self._goes_on(plan, io, index, length):
            if is_free and length >= LONG_LIST and io.pos - start > _LONG_BYTES:
                length = index + 1
            self.plan, self.index, self.item = plan, index, ABSENT
            self.item_seed = f"[{seeds[index] if index < len(seeds) else index}]"
            if repeat.kind == "until":
                ending, is_last = self.search.survey.ending(plan.field), index + 1 >= length
                self.item_urges = {member: (values, is_last) for member, values in ending.items()}
            yield index
            index += 1
        self.index, self.item_seed, self.item_urges = None, "", {}
        io.is_open_ended |= repeat.kind == "eos"
        if link:
            self.run.demand(link.key, link.inverse(index))
        if index == 0 or index >= LONG_LIST - 5 or (is_free and io.pos - start > _LONG_BYTES):
            self.run.reached[Branch(plan.field, "long" if index else "empty")] = None

    def until(self, ends: bool) -> None:
        self._has_ended = ends

    def _goes_on(self, plan: MemberPlan, io: Output, index: int, length: int) -> bool:
        assert plan.field.repeat
        kind = plan.field.repeat.kind
        if kind == "expr":
            return index < length
        if kind == "eos" and io.room is None:
            return index < length or (io.bit_count > 0 and index < length + 8)
        if index > _MOST_UNTIL + (io.room or 0) * 8:
            raise Fault("no item was found that ends the list")
        return not (self._has_ended if kind == "until" else io.eof)

    def _length_for(self, plan: MemberPlan, link: Link | None) -> int:
        recipe, random = self.search.recipe, self.random(plan, "*")
        lengths = self.search.survey.lengths.get(plan.member, [])
        length = random.randint(1, 2 if recipe.is_brief else 4)
        if self.depth > _BRANCHING_DEPTH:
            length = random.randint(0, 1)
        elif lengths and self.redrawn(plan.member) % 2:
            length = max(random.choice(lengths), 1)
        elif self.redrawn(plan.member) > 2:
            length = random.randint(1, 8)
        if recipe.flaw and (recipe.flaw.subject, recipe.flaw.rule) == (plan.member, "order"):
            length = max(length, 2)
        branch = recipe.branch
        if branch and branch.field is plan.member and branch not in self.run.reached:
            length = {"empty": 0, "long": LONG_LIST}.get(str(branch.outcome), length)
        return _countable(plan, link, length) if link else length

    def is_placed(self, plan: MemberPlan, is_needed: bool) -> bool:
        """An instance that lies on other fields is left to show them, unless it is needed now."""
        if is_needed and (plan.dash.hidden or self._lies_on_others(plan)):
            self.run.unshown.append((self.given, plan.name))
        return is_needed or not self._lies_on_others(plan)

    def _lies_on_others(self, plan: MemberPlan) -> bool:
        field, evaluate = plan.field, plan.program.evaluate
        if field.pos is None or "pos" in plan.implications:
            return False
        try:
            io = evaluate(field.io, self.record) if field.io else self.record._io
            pos = evaluate(field.pos, self.record)
        except DATA_FAULTS:
            return False  # Its `if` guards these expressions, or the writer reports them.
        pieces = ((piece.pos, piece.pos + len(piece.data)) for piece in io.pieces)
        return any(start <= pos < end for start, end in ((0, len(io.buffer)), *pieces))


def _countable(plan: MemberPlan, link: Link, length: int) -> int:
    """Return the length nearest to `length` whose count the counting field may hold."""
    source = plan.implications["count"].source
    assert isinstance(source, Field)
    lowest, highest = source.stored_bounds or (0, 10 ** ((source.item_bit_size or 24) // 8) - 1)
    ends: list[Any] = [source.dash.range or (None, None)] if not source.dash.scale else []
    if source.valid:
        ends.append(tuple(each and constant(each) for each in (source.valid.min, source.valid.max)))
    lowest = max([lowest, *(end[0] for end in ends if end[0] is not None)])
    highest = min([highest, *(end[1] for end in ends if end[1] is not None)])
    nearest = sorted(range(max(length, int(lowest)) + LONG_LIST), key=lambda n: abs(n - length))
    return next((n for n in nearest if lowest <= link.inverse(n) <= highest), length)
