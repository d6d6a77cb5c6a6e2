"""Which bytes of a stream the spec reads, so that `to_plain` can keep the others."""

import re
from typing import Any

from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.read.streams import Stream
from shoshiki.codec.records import Record

# An implied field, and the record that holds it.
Slot = tuple[Record, MemberPlan]


class Coverage:
    def __init__(self, io: Stream) -> None:
        self._io = io
        self._plain: dict[str, Any] | None = None
        self._fills_zeros = False
        self._mask: bytearray | None = None
        self._placed: list[tuple[int, int, Slot | None]] = []
        self._has_overlap = self._counts_from_the_end = False

    def own(self, plain: dict[str, Any], fills_zeros: bool) -> None:
        """`plain` is the record that the stream was made for, and gets `_unread`."""
        self._plain, self._fills_zeros = plain, fills_zeros

    def covers(self, start: int, end: int) -> bool:
        if self._mask is None:
            return start < end <= self._io.consumed
        return start < end and self._mask.find(0, start, end) < 0

    def place(self, start: int, end: int, offset: Slot | None, from_the_end: bool = False) -> None:
        """Count a positional instance in. `offset` is the field that says where it is."""
        if self._mask is None:
            self._mask = bytearray(b"\1" * self._io.consumed).ljust(self._io.size, b"\0")
        self._has_overlap |= 0 < self._mask.count(1, start, end) < end - start
        self._counts_from_the_end |= from_the_end
        self._mask[start:end] = b"\1" * (end - start)
        self._placed.append((start, end, offset))

    def gaps(self) -> list[tuple[int, int]]:
        if self._mask is not None:
            return [match.span() for match in re.finditer(b"\0+", self._mask)]
        return [(self._io.consumed, self._io.size)] if self._io.consumed < self._io.size else []

    def finish(self, as_bytes: bool) -> list[Slot]:
        """Add `_unread` and `_size`, and return the offsets that the writer would choose."""
        if self._plain is None:
            return []
        spell = bytes if as_bytes else memoryview.hex
        data, gaps = memoryview(self._io.data), self.gaps()
        if self._fills_zeros:
            gaps = [(start, end) for start, end in gaps if any(data[start:end])]
        if gaps and self._mask is None:
            self._plain["_unread"] = spell(data[self._io.consumed :])
        elif gaps:
            self._plain["_unread"] = {str(start): spell(data[start:end]) for start, end in gaps}
        if self._has_overlap and self._counts_from_the_end:
            # The writer would put the fields one after another, and make the stream longer.
            self._plain["_size"] = self._io.size
        fixed = [end for _, end, offset in self._placed if offset is None]
        return self._chosen_offsets(max([self._io.consumed, *fixed, *(end for _, end in gaps)]))

    def _chosen_offsets(self, free: int) -> list[Slot]:
        """The writer puts instances that have no offset one after another, behind all else."""
        slots = []
        for start, end, offset in self._placed:
            if offset is not None:
                if start != free:
                    return []
                free = end
                slots.append(offset)
        is_each_once = len({(id(record), plan) for record, plan in slots}) == len(slots)
        return slots if is_each_once else []


class Visits:
    """Records that point at each other are followed once."""

    def __init__(self) -> None:
        self._seen: set[object] = set()

    def is_first(self, plan: MemberPlan, stored: Any, io: Stream, start: int) -> bool:
        first = stored[0] if isinstance(stored, list) and stored else stored
        if not (isinstance(first, Record) and first._type in plan.program.analysis.recursive):
            return True
        params = (getattr(first, first._plan.members[p.name].slot) for p in first._type.params)
        key = (plan, io.space, io.base + start, *(p for p in params if isinstance(p, int | str)))
        is_new = key not in self._seen
        self._seen.add(key)
        return is_new
