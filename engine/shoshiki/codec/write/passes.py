"""One writing of one document.

A length may stand before what it measures, a checksum may cover that length, and an offset may
point anywhere. So the writer runs in passes: each uses the values that the last one found, until
none changes. A fault that may come from a wrong guess is deferred: only the last pass's counts.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from shoshiki.codec.faults import (
    DATA_FAULTS,
    Fault,
    Path,
    as_fault,
    item_name,
    over_limit,
    path_text,
    shown,
)
from shoshiki.codec.generation.functions import GrowingList
from shoshiki.codec.origins import Origin
from shoshiki.codec.records import Record
from shoshiki.codec.write.output import Link, Output, Piece
from shoshiki.errors import EncodeError
from shoshiki.limits import Limits

if TYPE_CHECKING:
    from shoshiki.codec.plans import MemberPlan
    from shoshiki.codec.write.drafts import Draft
    from shoshiki.codec.write.given import Given

# A field of one record, the same in each pass.
Key = tuple[Path, str]
Later = tuple["Given", "MemberPlan", Callable[[], None]]


class Writing:
    """One pass. `last` is the one before it."""

    def __init__(self, limits: Limits, last: Writing | None) -> None:
        self.limits = limits
        self.guesses: dict[Key, Any] = last.solutions if last else {}
        self.stale: set[Key] = last.stale if last else set()
        self._last_sizes: dict[Path, int] = last.sizes if last else {}
        self._last_pieces: dict[Path, list[Piece]] = last.pieces if last else {}
        self.solutions: dict[Key, Any] = {}
        self.sizes: dict[Path, int] = {}
        self.pieces: dict[Path, list[Piece]] = {}
        self.current: Given | None = None
        self.deferred: EncodeError | None = None
        self.has_changed = False
        self.waiting: deque[Draft] = deque()
        self.late: list[Later] = []
        self.last_checks: list[Later] = []
        self.with_pieces: dict[Path, Output] = {}
        self.sure_items: set[int] = set()
        self.defaults_made = 0
        self._empty_records = 0
        self._free: dict[Key, tuple[Any, Any]] = {}
        self._exact: dict[Key, Any] = {}
        self._least: dict[Key, int] = {}
        self._asked_sizes: dict[Path, int] = {}

    def guess(self, key: Key, first: Any) -> Any:
        """Return the value of a field that is ours to choose. It stays `first` if nothing asks."""
        value = self.guesses.get(key, first)
        self._free[key] = value, first
        return value

    def link(self, origin: Origin) -> Link | None:
        stored = getattr(origin.holder, origin.plan.slot)  # An instance is free once it is placed.
        if origin.item is not None and isinstance(stored, GrowingList):
            stored.reach(stored, origin.item)
        key = (origin.holder._path or (), item_name(origin.plan.name, origin.item))
        return Link(key, origin.inverse) if key in self._free else None

    def growing(self, items: list[Any], path: Path, name: str, count: Link) -> GrowingList:
        """Let a list of lengths, and the field that counts it, follow the items that are used."""

        def reach(items: list[Any], index: int) -> None:
            if 0 <= index < len(items) + self.limits.empty_repeats:
                self.demand_at_least(count.key, count.inverse(index + 1))
                keys = [(path, item_name(name, n)) for n in range(len(items), index + 1)]
                items += [self.guess(key, 0) for key in keys]

        return GrowingList(items, reach)

    def demand(self, key: Key, value: Any) -> None:
        """If two demands differ, the first wins and the second's field does not fit."""
        self._exact.setdefault(key, value)

    def demand_at_least(self, key: Key, value: int) -> None:
        self._least[key] = max(value, self._least.get(key, value))

    def size_of(self, io: Output) -> int:
        return self._asked_sizes.setdefault(io.path, self._last_sizes.get(io.path, 0))

    def pieces_for(self, io: Output) -> list[Piece]:
        """A substream is closed before all its instances are known, so it takes the last pass's."""
        return self._last_pieces.get(io.path, [])

    def add_piece(self, io: Output, piece: Piece) -> None:
        io.pieces.append(piece)
        self.with_pieces[io.path] = io

    def load(self, record: Record, plan: MemberPlan) -> Any:
        """Write a positional instance now, since an expression needs its value."""
        return record._draft.place(plan, is_needed=True)

    def count_empty(self) -> None:
        self._empty_records += 1
        if self._empty_records > self.limits.empty_repeats:
            raise over_limit("too many records that were left out take no bytes", "empty_repeats")

    def require_room(self, size: int) -> None:
        if size > self.limits.written_bytes:
            raise over_limit(f"it would take {shown(size)} bytes", "written_bytes")

    def finish(self, top: Output) -> bytes:
        """Do all that had to wait for the top-level `seq`, and return the bytes."""
        top.align()
        top.is_closed = True
        while self.waiting:
            self.waiting.popleft().place_instances()
        self._run(self.late)
        self.pieces = {path: self._allocate(io) for path, io in self.with_pieces.items()}
        data = top.finish(self.pieces.pop(top.path, []))
        self.solve(is_complete=True)
        self.has_changed |= any(self.sizes.get(p) != size for p, size in self._asked_sizes.items())
        self.has_changed |= _laid(self.pieces) != _laid(self._last_pieces)
        if not self.has_changed:
            self._run(self.last_checks)
        return data

    def solve(self, is_complete: bool) -> None:
        """Work out the next guesses. A pass that failed keeps those that it did not reach."""
        self.solutions = {} if is_complete else dict(self.guesses)
        for key, (value, first) in self._free.items():
            unasked = first if is_complete else value
            self.solutions[key] = self._exact.get(key, self._least.get(key, unasked))
            self.has_changed |= self.solutions[key] != value
        if not is_complete:
            self.sizes, self.pieces = self._last_sizes, self._last_pieces

    def _run(self, tasks: list[Later]) -> None:
        for draft, plan, task in tasks:
            self.current, draft.plan = draft, plan
            try:
                task()
            except DATA_FAULTS as error:
                self.deferred = self.deferred or self.error(error)

    def _allocate(self, io: Output) -> list[Piece]:
        """Put the instances that were given no offset one after another, behind all else."""
        # Those that count from the end come last, once the others have shown where that is.
        is_open = any(piece.link and piece.from_end is None for piece in io.pieces)
        last = [piece for piece in io.pieces if is_open and piece.from_end is not None]
        pieces = [piece for piece in io.pieces if not (is_open and piece.from_end is not None)]
        laid = [piece for piece in pieces if piece.link is None]
        free = max([io.end_of_seq(), *(piece.pos + len(piece.data) for piece in laid)])
        chosen: set[Key] = set()
        for piece in pieces:
            if piece.link is None:
                continue
            key, pos = piece.link.key, piece.pos
            if key not in chosen:
                chosen.add(key)
                self.demand(key, offset := piece.link.inverse(free))
                pos = pos if key in self._free and self._free[key][0] == offset else free
            laid.append(piece._replace(pos=max(pos, 0)))
            free = max(free, pos + len(piece.data))
        if last:
            end = free + max(piece.from_end or 0 for piece in last)
            laid += [piece._replace(pos=end - (piece.from_end or 0)) for piece in last]
            laid.append(Piece(end, b"", io.path))
        return laid

    def defer(self, fault: Fault, path: Path | None = None, plan: MemberPlan | None = None) -> None:
        if self.deferred is None:
            self.deferred = self.error(fault) if path is None else placed(fault, path, plan)

    def error(self, error: BaseException) -> EncodeError:
        """Give a fault the place of the field in hand."""
        fault, draft = as_fault(error), self.current
        if draft is None:
            return placed(fault, (), None)
        if fault.place:
            return placed(fault, (draft.path, fault.place[1].name, None), fault.place[1])
        if draft.plan is None:
            return placed(fault, draft.path, None)
        return placed(fault, draft.here, draft.plan)


def placed(fault: Fault, path: Path, plan: MemberPlan | None) -> EncodeError:
    defined_at = str(plan.member.location) if plan else None
    return EncodeError(fault.message, path=path_text(path), defined_at=defined_at, hint=fault.hint)


def _laid(pieces: dict[Path, list[Piece]]) -> dict[Path, list[tuple[int, bytes]]]:
    return {path: [(piece.pos, piece.data) for piece in each] for path, each in pieces.items()}
