"""A followed reading as a tree of fields with their places, for `explain` and `check`."""

from functools import cache, partial
from typing import Any, NamedTuple

from shoshiki.codec.collector import collector_paused
from shoshiki.codec.documents.coverage import Coverage, Visits
from shoshiki.codec.faults import DATA_FAULTS, Path, as_fault, over_limit
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.program import Program
from shoshiki.codec.read import decoding
from shoshiki.codec.read.cursor import Cursor, Step, path_of
from shoshiki.codec.read.findings import Inspector, Place, without_echoes
from shoshiki.codec.read.run import Reading
from shoshiki.codec.read.streams import Stream
from shoshiki.codec.records import Code, Record
from shoshiki.codec.values.numbers import meaning
from shoshiki.errors import DecodeError, Finding
from shoshiki.spec.model import DashKeys
from shoshiki.trace import Trace, TraceNode


@collector_paused()
def trace(program: Program, data: bytes, source: str | None, language: str) -> Trace:
    text = decoding.normalised(program.spec, data, source)
    data, text_error = decoding.declared_form(data, text)
    run = Reading(program, source, text)
    run.cursor = Cursor(run, tracing=True)
    try:
        run.read(Stream(data, run))
        run.errors += [text_error] if text_error else []
    except DATA_FAULTS as fault:
        run.errors.append(decoding.first_error(decoding.stopped(run, fault), text_error))
    run.is_busy = True
    root = TraceNode(program.spec.id, 0, len(data) * 8, doc=program.spec.title or None, children=[])
    tracer = _Tracer(run, language, is_whole=not (run.is_partial or text_error))
    if run.root is not None:
        root.children = tracer.members(run.root, _Context())
    findings = tracer.finish()
    run.cursor, run.is_busy = None, False
    errors = sorted(without_echoes(run.errors), key=lambda error: error.offset or 0)
    return Trace(data, root, errors, findings)


class _Context(NamedTuple):
    """`outer` is the field that a `-value` record stands for, whose unit and range it takes."""

    depth: int = 0
    bit: int | None = 0
    outer: DashKeys | None = None
    is_skipped: bool = False


class _Tracer:
    def __init__(self, run: Reading, language: str, is_whole: bool) -> None:
        self._meaning = cache(partial(meaning, language=language))
        self._run = run
        self._is_whole = is_whole
        self._inspector = Inspector(run)
        self._coverages: dict[Stream, Coverage] = {}
        self._visits = Visits()
        self._is_over_limit = any(error.rule == "limit" for error in run.errors)
        table = run.program.spec.table
        self._skip_if = table.skip_if if table else None
        self._rows = table.rows[-1] if table and table.rows else None

    def finish(self) -> list[Finding]:
        for skip in self._run.skips:
            self._inspector.skipped(skip)
        for io, coverage in self._coverages.items():
            if io.owner is not None and (self._is_whole or io is not self._run.top):
                self._inspector.unread(io, coverage.gaps())
        return sorted(self._inspector.findings, key=lambda finding: finding.offset or 0)

    def members(self, record: Record, context: _Context) -> list[TraceNode]:
        type_plan, steps = record._plan, vars(record).get("_steps", {})
        if record._io.owner is record:
            self._coverage(record._io)
        last = steps.get(type_plan.seq[-1].name) if type_plan.seq else None
        is_whole = not type_plan.seq or (last is not None and last.end is not None)
        nodes = [self._field(steps[p.name], context) for p in type_plan.seq if p.name in steps]
        if is_whole:
            for plan in type_plan.instances:
                is_placed = plan in type_plan.positional
                nodes.append((self._placed if is_placed else self._computed)(record, plan, context))
            if not context.is_skipped:
                self._inspector.record(record, context.bit)
        return [node for node in nodes if node]

    def _field(self, step: Step, context: _Context) -> TraceNode | None:
        plan = step.plan
        if (step.end is not None and step.value is None) or self._is_flood(step):
            return None
        node = _node(plan.name, step)
        member = plan.member
        node.original_name, node.doc = member.orig_id or None, member.doc or None
        if not plan.is_list:
            self._fill(node, step, context)
        else:
            node.children = []
            step.items = [item for item in step.items or () if not self._is_flood(item)]
            for item in step.items:
                node.children.append(_node(f"[{item.index}]", item))
                self._fill(node.children[-1], item, context)
            if plan.dash.order and not context.is_skipped:
                self._order(step, node, context)
        if step.end is None:
            _stretch(node)
        return node

    def _is_flood(self, step: Step) -> bool:
        """The empty records that ran into a limit are too many to show."""
        return self._is_over_limit and step.end == step.start

    def _order(self, step: Step, node: TraceNode, context: _Context) -> None:
        pairs = zip(step.items or (), node.children or (), strict=True)
        items = [
            (item.value, _place(item.path, child, context))
            for item, child in pairs
            if item.value is not None and not self._is_skipped_row(item)
        ]
        self._inspector.order(step.record, step.plan, items)

    def _fill(self, node: TraceNode, step: Step, context: _Context) -> None:
        plan, inner = step.plan, step.child
        if inner is None:
            if step.value is not None:
                self._leaf(node, step.record, plan, step.value, step.index, context)
            return
        bit = context.bit if node.start is None else node.start
        if context.depth >= self._run.limits.nesting:
            fault = over_limit("records are nested too deeply", "nesting")
            self._run.errors.append(self._run.placed(fault, bit, step.path, ""))
            self._run.is_partial, self._is_whole = True, False
            return
        outer = self._dash(step.record, plan, context) if inner._plan.value else None
        is_skipped = context.is_skipped or self._is_skipped_row(step)
        node.children = self.members(inner, _Context(context.depth + 1, bit, outer, is_skipped))
        if step.end is None:
            _stretch(node)

    def _is_skipped_row(self, step: Step) -> bool:
        if self._skip_if is None or step.plan.member is not self._rows or step.child is None:
            return False
        try:
            return bool(self._run.program.evaluate(self._skip_if, step.child))
        except DATA_FAULTS:
            return False

    def _dash(self, record: Record, plan: MemberPlan, context: _Context) -> DashKeys:
        outer, own = context.outer, plan.dash
        if outer is None or plan is not record._plan.value or not (outer.unit or outer.range):
            return own
        return DashKeys(unit=outer.unit or own.unit, range=outer.range or own.range)

    def _leaf(
        self,
        node: TraceNode,
        record: Record,
        plan: MemberPlan,
        stored: Any,
        index: int | None,
        context: _Context,
    ) -> None:
        dash = self._dash(record, plan, context) if context.outer else plan.dash
        node.stored, node.unit = stored, dash.unit
        try:
            node.value = value = stored if plan.is_as_stored else plan.physical_item(stored, record)
        except DATA_FAULTS as error:
            where = node.start, (path_of(record), plan.name, index), str(plan.member.location)
            self._run.errors.append(self._run.placed(as_fault(error), *where))
            return
        enum = plan.form_of(stored).conversion.enum
        is_known = isinstance(value, Code)
        if enum and is_known:
            node.value, node.meaning = int(value), self._meaning(enum.values[value])
        is_filled_spare = plan.dash.spare and (stored or not plan.is_spare_zero)
        is_ruled = dash.range or (enum and not is_known) or is_filled_spare
        if (is_ruled or plan.role == "derived") and not context.is_skipped:
            place = _place((path_of(record), plan.name, index), node, context)
            self._inspector.value(record, plan, stored, value, dash, place)

    def _computed(self, record: Record, plan: MemberPlan, context: _Context) -> TraceNode | None:
        if plan.dash.hidden:
            return None
        member, path = plan.member, (path_of(record), plan.name, None)
        node = TraceNode(plan.name, original_name=member.orig_id or None, doc=member.doc or None)
        try:
            stored = getattr(record, plan.slot)
        except DATA_FAULTS as error:
            self._inspector.failed(error, Place(context.bit, path), is_value=plan.role == "packed")
            return node
        items = stored if plan.is_list and stored is not None else [stored]
        if stored is None or any(isinstance(each, Record | Stream) for each in items):
            return node if plan.role == "packed" else None
        if plan.is_list:
            node.stored, node.value = stored, plan.physical(stored, record)
            return node
        if plan.role == "packed":
            # Its bytes are those of the fields that it is packed into.
            fields = (s for s in record._steps.values() if plan in s.plan.packs)
            bits = [_node("", step).start for step in fields]
            context = context._replace(bit=bits[0]) if bits and bits[0] is not None else context
        self._leaf(node, record, plan, stored, None, context)
        return node

    def _placed(self, record: Record, plan: MemberPlan, context: _Context) -> TraceNode | None:
        run = self._run
        assert run.cursor
        if run.is_partial and plan.slot not in vars(record):
            return None
        run.depth = 0
        try:
            stored = getattr(record, plan.slot)
            run.settle(0)
        except (*DATA_FAULTS, DecodeError) as error:
            run.errors.append(error if isinstance(error, DecodeError) else run.error(error))
            run.cursor.unwind(0)
            run.is_partial |= run.errors[-1].rule == "limit"
            self._is_whole, stored = False, None
        if stored is not None:
            io, start, end = record._notes[plan.name, None]["visit"]
            self._coverage(io).place(start, end, None)
            if not self._visits.is_first(plan, stored, io, start):
                return None
        step = vars(record).get("_steps", {}).get(plan.name)
        return self._field(step, context) if step else None

    def _coverage(self, io: Stream) -> Coverage:
        if io not in self._coverages:
            self._coverages[io] = Coverage(io)
        return self._coverages[io]


def _node(name: str, step: Step) -> TraceNode:
    if step.io.space is not None:
        return TraceNode(name)
    first = step.first_bit
    return TraceNode(name, step.io.base * 8 + first, max((step.end or 0) - first, 0))


def _stretch(node: TraceNode) -> None:
    """An unfinished field reaches as far as what was read of it."""
    if node.start is not None and node.children:
        end = max((child.start or 0) + child.width for child in node.children)
        node.width = max(end - node.start, 0)


def _place(path: Path, node: TraceNode, context: _Context) -> Place:
    return Place(context.bit if node.start is None else node.start, path)
