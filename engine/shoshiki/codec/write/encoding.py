"""Writing a document, and reading it back to be sure that the bytes say what was given."""

from collections.abc import Mapping
from typing import Any

from shoshiki.codec.collector import collector_paused
from shoshiki.codec.documents.walk import to_plain
from shoshiki.codec.faults import DATA_FAULTS, Fault, Path, counted, shown
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.program import Program
from shoshiki.codec.read import decoding
from shoshiki.codec.read.run import allow_depth
from shoshiki.codec.records import Record
from shoshiki.codec.values.conversions import same
from shoshiki.codec.write.drafts import Draft
from shoshiki.codec.write.output import Output
from shoshiki.codec.write.passes import Writing, placed
from shoshiki.errors import DecodeError, EncodeError
from shoshiki.limits import current_limits

# Each level of checksums or substreams with instances may take a pass of its own.
_MOST_PASSES = 24


@collector_paused()
def encode(program: Program, value: Any, text: Mapping[str, Any] | None) -> bytes:
    if isinstance(value, Record):
        value = to_plain(value, for_writer=True)
    data, written, run = _write(program, value)
    rules = decoding.text_rules(program.spec)
    try:
        read, _ = decoding.decode(program, data, None, frozenset(run.sure_items))
    except DecodeError as error:
        if not error.path and rules and rules.line_length:
            _refuse_line_breaks(written, ())
        message = error.message if error.path else f"the result cannot be read: {error.message}"
        raise EncodeError(
            message, path=error.path, defined_at=error.defined_at, hint=error.hint
        ) from None
    _compare(written, read)
    if text and rules is None:
        raise EncodeError(f"{program.spec.id} is not a text format", path="text")
    if not text or rules is None:
        return data
    from shoshiki.files.lines.form import TextForm, restore

    return restore(data, TextForm.from_json(text, rules))


def _write(program: Program, value: Any) -> tuple[bytes, Record, Writing]:
    limits = current_limits()
    allow_depth(limits.nesting)
    write = program.function("write", program.spec.root)
    run, failure = None, None
    for _ in range(_MOST_PASSES):
        run = Writing(limits, run)
        top, draft = Output(run, (), None), Draft(run, (), value, 0)
        try:
            record = write(draft, top, None, None)
            draft.restore_unread(top)
            data = run.finish(top)
            failure = run.deferred
        except DATA_FAULTS as error:
            failure = run.error(error)
            run.solve(is_complete=False)
        if not run.has_changed:
            if failure:
                raise failure
            return data, record, run
    hint = "give one of the lengths, offsets or checksums that depend on each other"
    raise failure or EncodeError("the derived fields do not settle", hint=hint)


def _refuse_line_breaks(record: Record, path: Path) -> None:
    """Find the given text that breaks its line, which reading back can place only in the bytes."""
    for plan in record._plan.seq:
        stored = getattr(record, plan.slot)
        for index, item in enumerate(stored) if isinstance(stored, list) else [(None, stored)]:
            here = (path, plan.name, index)
            if isinstance(item, Record):
                _refuse_line_breaks(item, here)
            elif plan.role == "given" and isinstance(item, str) and {"\r", "\n"} & set(item):
                message = "the text holds a line break, which would split its line"
                raise placed(Fault(message), here, plan) from None


def _compare(written: Record, read: Record) -> None:
    pending: list[tuple[Record, Record, Path]] = [(written, read, ())]
    while pending:
        written, read, path = pending.pop()
        inner: list[tuple[Record, Record, Path]] = []
        for plan in written._plan.seq:
            first, second = getattr(written, plan.slot), getattr(read, plan.slot)
            if plan.holds_records or first != second:
                _compare_field(plan, first, second, read, path, inner)
        for plan in written._plan.positional:
            _compare_instance(plan, written, read, path, inner)
        pending += reversed(inner)


def _compare_instance(
    plan: MemberPlan, written: Record, read: Record, path: Path, inner: list[Any]
) -> None:
    is_written = plan.slot in vars(written)
    if not is_written and (plan.dash.hidden or written._draft.is_unreadable(plan)):
        return
    try:
        second = getattr(read, plan.slot)
    except DecodeError as error:
        lead = "" if is_written else "no value is given, and no other field holds one: "
        fault = Fault(lead + error.message, hint=error.hint)
        raise placed(fault, (path, plan.name, None), plan) from None
    if is_written:
        _compare_field(plan, vars(written)[plan.slot], second, read, path, inner)


def _compare_field(
    plan: MemberPlan, first: Any, second: Any, read: Record, path: Path, inner: list[Any]
) -> None:
    pairs: Any = [(None, (first, second))]
    if isinstance(first, list) and isinstance(second, list):
        if len(first) != len(second):
            message = f"{counted(len(first), 'item')} would be read back as {len(second)}"
            raise placed(_contradiction(message), (path, plan.name, None), plan)
        pairs = enumerate(zip(first, second, strict=True))
    for index, (ours, theirs) in pairs:
        if isinstance(ours, Record) and type(ours) is type(theirs):
            inner.append((ours, theirs, (path, plan.name, index)))
        elif not same(ours, theirs):
            message = f"{shown(ours)} would be read back as {shown(theirs)}"
            raise placed(_contradiction(message), (path, plan.name, index), plan)


def _contradiction(message: str) -> Fault:
    return Fault(message, hint="the layout cannot hold this value together with the others")
