"""Where a reader is. Only the `follow_` functions keep one, so that reading good data is fast."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from shoshiki.codec.faults import Path, as_fault
from shoshiki.codec.read.streams import Stream
from shoshiki.codec.records import Record
from shoshiki.spec.data_types import BitsType, UserType, alternatives

if TYPE_CHECKING:
    from shoshiki.codec.plans import MemberPlan
    from shoshiki.codec.read.run import Reading


class Step:
    """The reading of one field or item. `start` and `end` are positions in bits in `io`."""

    __slots__ = ("child", "end", "index", "io", "items", "plan", "record", "start", "value")

    def __init__(self, plan: MemberPlan, record: Record, io: Stream, index: int | None) -> None:
        self.plan = plan
        self.record = record
        self.index = index
        self.io = io
        self.start = io.tell()
        self.end: int | None = None
        self.value: Any = None
        self.child: Record | None = None
        self.items: list[Step] | None = None

    @property
    def path(self) -> Path:
        return path_of(self.record), self.plan.name, self.index

    @property
    def first_bit(self) -> int:
        """Where the field starts: all but bit fields, and records of them, wait for a new byte."""
        if self.start % 8 == 0:
            return self.start
        field = self.plan.field
        kinds = (BitsType, UserType) if field.extent is None else BitsType
        stays = any(isinstance(each, kinds) for each in alternatives(field.data_type))
        return self.start if stays else self.start + -self.start % 8


class Cursor:
    """A `tracing` cursor keeps each record's steps; a `tolerant` one goes on after a fault."""

    def __init__(self, run: Reading, tracing: bool = False) -> None:
        self.run = run
        self.tracing = self.tolerant = tracing
        self.stack: list[Step] = []

    def begin(self, record: Record, io: Stream) -> None:
        record._io = io
        if self.stack:
            self.stack[-1].child = record
            record._path = self.stack[-1].path
        else:
            record._path = ()
            self.run.root = record

    def enter(self, plan: MemberPlan, record: Record, io: Stream) -> None:
        step = Step(plan, record, io, None)
        self.stack.append(step)
        if self.tracing:
            vars(record).setdefault("_steps", {})[plan.name] = step

    def item(self, io: Stream, index: int) -> None:
        whole = self.stack[-1]
        step = Step(whole.plan, whole.record, io, index)
        self.stack.append(step)
        if self.tracing:
            whole.items = whole.items or []
            whole.items.append(step)

    def moved(self, io: Stream) -> None:
        """The field in hand starts here after all."""
        self.stack[-1].io, self.stack[-1].start = io, io.tell()

    def leave(self, value: Any) -> None:
        step = self.stack.pop()
        step.value, step.end = value, step.io.tell()

    def mark(self) -> tuple[int, int]:
        return len(self.stack), self.run.depth

    def recover(self, error: Exception, mark: tuple[int, int]) -> Record | None:
        """Go on after a fault in a substream, whose end is known; return what was read of it."""
        if not self.tolerant or as_fault(error).rule == "limit":
            raise error
        self.run.errors.append(self.run.error(error))
        self.unwind(mark[0])
        self.run.depth = mark[1]
        return self.stack[-1].child

    def unwind(self, height: int) -> None:
        """Give up the open fields. An unfinished record is kept, but not as an item of a list."""
        while len(self.stack) > height:
            step = self.stack.pop()
            if step.child is not None and step.index is None and step.plan.in_seq:
                setattr(step.record, step.plan.slot, step.child)


def path_of(record: Record) -> Path:
    """Find a record's path. The fast reader keeps none, so it may take a search."""
    if record._path is not None:
        return record._path
    above = record
    while above._path is None and getattr(above, "_parent", None) is not None:
        above = above._parent
    for start in (above, record._io.run.root, record._io.run.last_item):
        if start is not None and start._path is not None and (found := _search(start, record)):
            return found
    return ()


def _search(start: Record, wanted: Record) -> Path | None:
    pending: list[tuple[Record, Path]] = [(start, start._path or ())]
    while pending:
        record, path = pending.pop()
        if record is wanted:
            return path
        for plan in record._plan.members.values():
            if plan.holds_records:
                value = (
                    getattr(record, plan.slot, None) if plan.in_seq else vars(record).get(plan.slot)
                )
                pairs = enumerate(value) if isinstance(value, list) else [(None, value)]
                pending += [(v, (path, plan.name, i)) for i, v in pairs if isinstance(v, Record)]
    return None
