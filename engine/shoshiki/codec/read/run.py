"""One reading of one input: its limits, its lazy instances, and the place of its faults."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import TYPE_CHECKING, Any, NamedTuple

from shoshiki.codec.faults import (
    DATA_FAULTS,
    Fault,
    Path,
    as_fault,
    counted,
    over_limit,
    path_text,
    shown,
)
from shoshiki.codec.read import scanning
from shoshiki.codec.read.cursor import Cursor, Step, path_of
from shoshiki.codec.read.streams import Pipe, Stream
from shoshiki.codec.read.validation import verify
from shoshiki.codec.records import Record, note
from shoshiki.errors import DecodeError
from shoshiki.limits import current_limits

if TYPE_CHECKING:
    from shoshiki.codec.plans import MemberPlan
    from shoshiki.codec.program import Program
    from shoshiki.files.lines.form import NormalisedText

# What Python's stack may need for each level of records, and for all else.
_FRAMES_A_LEVEL = 8
_OTHER_FRAMES = 200
_FAIR_VISITS = 16
# A record or an instance costs about as much as this many empty items.
_RECORD_COST = 10


class Mark(NamedTuple):
    """All that is needed to read an item again."""

    pos: int
    bits: tuple[int, int]
    depth: int
    pending: int
    skips: int
    spent: tuple[int, int, tuple[int, int]]


class Reading:
    """`text` is what made the declared form of a text format; it knows the original's places."""

    def __init__(
        self, program: Program, source: str | None, text: NormalisedText | None = None
    ) -> None:
        self.program = program
        self.source = source
        self.text = text
        self.limits = current_limits()
        self.top: Stream
        self.root: Record | None = None
        self.last_item: Record | None = None
        self.cursor: Cursor | None = None
        self.is_streaming = False
        self.is_busy = False
        self.is_partial = False
        self.is_edited = False
        self.depth = 0
        self.errors: list[DecodeError] = []
        self.skips: list[scanning.Skip] = []
        # Where the writer put items that are scanned for: a fault there is no noise.
        self.sure_items: frozenset[int] = frozenset()
        # A process that passed its limit, which the pass that places the fault need not run again.
        self.refused: tuple[object, Fault] | None = None
        self._pending: list[tuple[Record, MemberPlan, Callable[[], Any]]] = []
        self._free_work = 0
        self._processed = 0
        self._visited = 0
        # A position in bits, and how many records or items in a row have been empty there.
        self._stall = (0, 0)
        allow_depth(self.limits.nesting)

    def read(self, top: Stream) -> Record:
        """Read the top-level record, with the cursor if there is one. Raises `DATA_FAULTS`."""
        self.top, self.is_busy = top, True
        try:
            function = self.program.function(self._verb, self.program.spec.root)
            record: Record = function(top, None, None)
            self.root, record._path = record, ()
            if not self.is_streaming:
                top.close(record)
                self.settle(0)
            return record
        finally:
            self.is_busy = False

    @property
    def _verb(self) -> str:
        return "follow" if self.cursor else "read"

    def items(self, plan: MemberPlan, record: Record, io: Stream) -> Iterator[Any]:
        """Yield the items of a `repeat: eos` that is scanned for or may be streamed."""
        if plan.dash.scan is not None:
            yield from scanning.scanned_items(self, plan, record, io)
            return
        for index in count():
            if isinstance(io, Pipe):
                io.forget()
            if io.eof:
                return
            first_bit = io.tell()
            value = self.read_item(plan, record, io, index, settles=self.is_streaming)
            self.count_if_empty(io, first_bit)
            yield value

    def read_item(
        self, plan: MemberPlan, record: Record, io: Stream, index: int, settles: bool
    ) -> Any:
        """Read an item fast, and follow it only if that fails or a trace needs it."""
        cursor, mark = self.cursor, self.mark(io)
        if cursor is None or not cursor.tracing:
            self.cursor = None
            try:
                value = self.program.function("read_item", plan)(record, io, index)
                if settles:
                    self.settle(mark.pending, keep_unready=True)
                return value
            except DATA_FAULTS:
                if cursor is None:
                    raise
                self.rewind(io, mark)
                self._free_work, self._processed, self._stall = mark.spent
            finally:
                self.cursor = cursor
        cursor.item(io, index)
        value = self.program.function("follow_item", plan)(record, io, index)
        if settles:
            self.settle(mark.pending, keep_unready=True)
        cursor.leave(value)
        return value

    def mark(self, io: Stream) -> Mark:
        counts = self.depth, len(self._pending), len(self.skips)
        return Mark(
            io.pos,
            (io.bits, io.bit_count),
            *counts,
            (self._free_work, self._processed, self._stall),
        )

    def rewind(self, io: Stream, mark: Mark) -> None:
        io.seek(mark.pos)
        io.bits, io.bit_count = mark.bits
        self.depth = mark.depth
        del self._pending[mark.pending :], self.skips[mark.skips :]

    def scan(self, plan: MemberPlan, record: Record, io: Stream, index: int | None) -> None:
        scanning.scan(self, plan, record, io, index)

    def load(self, record: Record, plan: MemberPlan) -> Any:
        """Read a positional instance."""
        if self.is_busy:
            return self._load(record, plan)
        self.is_busy, known_skips, pending = True, len(self.skips), len(self._pending)
        try:
            for cursor in (None, Cursor(self)):
                self.cursor, self.depth = cursor, 0
                del self._pending[pending:], self.skips[known_skips:]
                try:
                    value = self._load(record, plan)
                    self.settle(pending)
                    break
                except DATA_FAULTS as fault:
                    vars(record).pop(plan.slot, None)
                    if cursor:
                        raise self.error(fault) from None
        finally:
            self.cursor, self.is_busy = None, False
        scanning.warn_of(self.skips[known_skips:])
        return value

    def _load(self, record: Record, plan: MemberPlan) -> Any:
        try:
            return self.program.function(self._verb, plan)(record)
        except DATA_FAULTS:
            vars(record).pop(plan.slot, None)
            raise

    @contextmanager
    def visiting(
        self, record: Record, plan: MemberPlan, io: Stream, pos: int | None
    ) -> Iterator[None]:
        """Read an instance at `pos`, then go back; without one, read on."""
        saved = io.pos, io.bits, io.bit_count, io.bits_owner
        if pos is not None:
            if not 0 <= pos <= io.size:
                message = f"its position comes to {shown(pos)}, in {counted(io.size, 'byte')}"
                raise Fault(message, "position")
            io.seek(pos)
            if self.cursor:
                self.cursor.moved(io)
        start = io.pos
        self._count_free(_RECORD_COST)
        try:
            yield
            note(record, plan.name, None, "visit", (io, start, io.pos))
            self._count_visited(io.pos - start)
            if pos is not None:
                io.align()
        finally:
            if pos is not None:
                io.seek(saved[0])
                io.bits, io.bit_count, io.bits_owner = saved[1:]

    def verify_later(self, record: Record, plan: MemberPlan, derive: Callable[[], Any]) -> None:
        self._pending.append((record, plan, derive))

    def settle(self, first: int, keep_unready: bool = False) -> None:
        """Verify the derived fields that had to wait for later ones."""
        unready = []
        while len(self._pending) > first:
            waiting = self._pending[first:]
            del self._pending[first:]
            for record, plan, derive in waiting:
                try:
                    expected = derive()
                except DATA_FAULTS as error:
                    if keep_unready and isinstance(error, AttributeError):
                        unready.append((record, plan, derive))
                        continue
                    fault = as_fault(error)
                    fault.place = fault.place or (record, plan)
                    self.report(fault)
                else:
                    verify(record, plan, getattr(record, plan.slot), expected)
        self._pending += unready

    def descend(self) -> None:
        self.depth += 1
        if self.depth > self.limits.nesting:
            raise over_limit("records are nested too deeply", "nesting")

    def count_if_empty(self, io: Stream, first_bit: int, is_record: bool = False) -> None:
        if io.tell() != first_bit:
            return
        place = io.base * 8 + first_bit
        self._stall = place, self._stall[1] + 1 if self._stall[0] == place else 1
        if self._stall[1] > self.limits.empty_repeats:
            raise over_limit("it repeats without consuming any input", "empty_repeats")
        self._count_free(_RECORD_COST if is_record else 1)

    def _count_free(self, cost: int) -> None:
        """The input's size bounds all that consumes it. This bounds what does not."""
        self._free_work += cost
        if self._free_work > self.limits.empty_repeats + _RECORD_COST * self._input_size:
            message = "too many records are read without consuming any input"
            raise over_limit(message, "empty_repeats")

    def _count_visited(self, size: int) -> None:
        self._visited += size
        if self._visited > self.limits.message_values + _FAIR_VISITS * self._input_size:
            raise over_limit("instances read the same bytes again and again", "message_values")

    @property
    def _input_size(self) -> int:
        return self.top.origin + len(self.top.data) + self._processed

    @property
    def process_allowance(self) -> int:
        return max(self.limits.processed_bytes - self._processed, 0)

    def processed(self, size: int) -> None:
        self._processed += size

    def forget_processed(self) -> None:
        """A stream holds one item at a time, so each has the whole allowance."""
        self._processed = 0

    def report(self, fault: Fault) -> None:
        """Raise a fault that leaves the position known, unless a trace collects it."""
        if self.cursor is None or not self.cursor.tolerant:
            raise fault
        self.errors.append(self.error(fault))

    def error(self, error: BaseException) -> DecodeError:
        """Give a fault the place where the cursor stands."""
        fault = as_fault(error)
        if isinstance(fault, scanning.NothingFound) and fault.cause:
            return fault.cause
        if fault.place:
            record, plan = fault.place
            return self.error_in(record, plan, fault)
        if self.cursor is None or not self.cursor.stack:
            return self.placed(fault, 0, (), str(self.program.spec.root.location))
        stack = self.cursor.stack
        place = stack[-1].path, str(stack[-1].plan.member.location)
        return self.placed(fault, self.bit_of(stack), *place)

    def error_in(self, record: Record, plan: MemberPlan, error: BaseException) -> DecodeError:
        """Give a fault the place of a member that is not being read."""
        span = record._spans.get(plan.name)
        bit = span.offset * 8 if span and span.space is None else None
        path = path_of(record), plan.name, None
        return self.placed(as_fault(error), bit, path, str(plan.member.location))

    def bit_of(self, stack: list[Step]) -> int | None:
        """Inside processed data, the nearest place in the file is the field that holds it."""
        step = next((step for step in reversed(stack) if step.io.space is None), None)
        return None if step is None else step.io.base * 8 + step.first_bit

    def placed(self, fault: Fault, bit: int | None, path: Path, defined_at: str) -> DecodeError:
        offset, line = self.locate(None if bit is None else bit >> 3)
        return DecodeError(
            fault.message,
            source=self.source,
            offset=offset,
            bit=(bit & 7 or None) if bit else None,
            line=line,
            path=path_text(path),
            rule=fault.rule,
            defined_at=defined_at,
            hint=fault.hint,
        )

    def locate(self, offset: int | None) -> tuple[int | None, int | None]:
        """Return the original file's byte, and its line if it is text."""
        return (offset, None) if offset is None or self.text is None else self.text.locate(offset)


def allow_depth(nesting: int) -> None:
    """Make Python's stack deep enough for the limit in force."""
    needed = min(nesting, 100_000) * _FRAMES_A_LEVEL + _OTHER_FRAMES
    if needed > sys.getrecursionlimit():
        sys.setrecursionlimit(needed)
