"""`-scan`: finding a field by its marker, and keeping what lay before it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from shoshiki.codec.faults import DATA_FAULTS, Fault, as_fault, counted, path_text, shown
from shoshiki.codec.read.cursor import Cursor, path_of
from shoshiki.codec.read.streams import Pipe, Stream
from shoshiki.codec.records import Record, note
from shoshiki.errors import DecodeError, warn

if TYPE_CHECKING:
    from shoshiki.codec.plans import MemberPlan
    from shoshiki.codec.read.run import Reading


class Skip(NamedTuple):
    """Bytes that no item holds. `cause` is why the first item that began in them failed."""

    plan: MemberPlan
    record: Record
    before: int | None
    io: Stream
    start: int
    end: int
    cause: DecodeError | None

    def described(self) -> DecodeError:
        io = self.io
        fault = Fault(f"skipped {counted(self.end - self.start, 'byte')}", "skipped")
        bit = (io.base + self.start) * 8 if io.space is None else None
        path = path_of(self.record), self.plan.name, None
        error: DecodeError = io.run.placed(fault, bit, path, "")
        return error


def warn_of(skips: list[Skip]) -> None:
    for skip in skips:
        cause = skip.cause
        if cause:
            place = "" if cause.offset is None else f"byte {cause.offset}, "
            # The fast reader did not know yet where the record itself would hang.
            above = path_text(path_of(skip.record))
            path = cause.path if cause.path.startswith(above) else f"{above}.{cause.path}"
            warn(f"{skip.described()}, because of {place}{path}: {cause.message}")
        else:
            warn(f"{skip.described()} that hold no marker {shown(skip.plan.dash.scan)}")


def scan(run: Reading, plan: MemberPlan, record: Record, io: Stream, index: int | None) -> None:
    """Go on to the marker of a field that must be there."""
    marker = plan.dash.scan or b""
    distance = io.distance_to(marker)
    if distance is None:
        raise Fault(f"expected the marker {shown(marker)} before the end", "marker")
    start = io.pos
    io.seek(start + distance)
    _skip(run, Skip(plan, record, index, io, start, io.pos, None))
    if run.cursor:
        run.cursor.moved(io)


def scanned_items(run: Reading, plan: MemberPlan, record: Record, io: Stream) -> Iterator[Any]:
    """Yield each item that can be read. After one that cannot, look on from its second byte."""
    marker = plan.dash.scan or b""
    index, gap, cause = 0, io.pos, None
    while io.move_to(marker):
        if isinstance(io, Pipe):
            io.forget()
        start, known_skips = io.pos, len(run.skips)
        failure, value = _attempt(run, plan, record, io, index, explain=cause is None)
        if failure:
            cause = cause or value
            io.seek(start + 1)
            continue
        _skip(run, Skip(plan, record, index, io, gap, start, cause), known_skips)
        run.count_if_empty(io, start * 8)
        yield value
        index, gap, cause = index + 1, io.pos, None
    if index == 0 and io.pos > gap:
        raise NothingFound(cause, f"expected the marker {shown(marker)} before the end")
    _skip(run, Skip(plan, record, index, io, gap, io.pos, cause))


class NothingFound(Fault):
    """There were bytes, but no item in them. The first item's failure says most."""

    def __init__(self, cause: DecodeError | None, message: str) -> None:
        super().__init__(message, "marker")
        self.cause = cause


def _attempt(
    run: Reading, plan: MemberPlan, record: Record, io: Stream, index: int, explain: bool
) -> tuple[bool, Any]:
    """Return False and the item, or True and the error if it was to be explained."""
    outer, mark = run.cursor, run.mark(io)
    tracing = outer is not None and outer.tracing
    cursor = outer or Cursor(run)
    height, tolerant = len(cursor.stack), cursor.tolerant
    if outer is None:
        cursor.enter(plan, record, io)
    run.cursor, cursor.tolerant = cursor if explain or tracing else None, False
    try:
        return False, run.read_item(plan, record, io, index, settles=True)
    except DATA_FAULTS as error:
        run.cursor = cursor
        is_sure = io.space is None and io.base + mark.pos in run.sure_items
        if is_sure or as_fault(error).rule == "limit":
            raise
        cause = run.error(error) if explain else None
        del cursor.stack[height:]
        if tracing and (items := cursor.stack[-1].items):
            items.pop()
        run.rewind(io, mark)
        return True, cause
    finally:
        run.cursor, cursor.tolerant = outer, tolerant


def _skip(run: Reading, skip: Skip, position: int | None = None) -> None:
    if skip.end == skip.start:
        return
    run.skips.insert(len(run.skips) if position is None else position, skip)
    if not isinstance(skip.io, Pipe):
        skipped = bytes(skip.io.between(skip.start, skip.end))
        note(skip.record, skip.plan.name, skip.before, "skipped", skipped)
