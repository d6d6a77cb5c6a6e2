"""What a generated writer calls for one record: lists, extents, substreams and instances."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from struct import Struct
from typing import Any, NamedTuple

from shoshiki.codec.faults import Fault, counted, item_name, over_limit, shown
from shoshiki.codec.origins import find_origin
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.records import Record
from shoshiki.codec.values.conversions import given_bytes
from shoshiki.codec.values.frames import Frame, wrong_size
from shoshiki.codec.write.formulas import ABSENT, is_empty
from shoshiki.codec.write.given import Given
from shoshiki.codec.write.output import Link, Output, Piece


class Room(NamedTuple):
    """A field's size, the `width` that its content is to fill, and the field that may say both."""

    frame: Frame
    size: int | None
    width: int | None
    link: Link | None = None


class Draft(Given):
    outer: Given | None = None
    _length = 0

    def start(self, class_: type[Record], io: Output) -> Record:
        """Return the record that gathers the stored values, for later expressions to use."""
        type_plan, run = class_._plan, self.run
        self.outer, run.current = run.current, self
        self.record = record = class_()
        self._first_pos = io.pos if self.given is ABSENT else None
        self.accept(type_plan)
        if type_plan.has_implied:
            record._path = self.path
        if type_plan.is_handed_lengths and self.outer and self.outer.plan:
            record._caller = self.outer.record, self.outer.plan, self.outer.index
        if type_plan.positional:
            record._draft = self
            run.waiting.append(self)
        for key in ("_unread", "_size"):
            if key in self.given and io.path != self.path:
                raise Fault(f"{key} belongs to the top level, or to a field that has a size")
        if "_size" in self.given:
            io.keep_size(self.given["_size"])
        return record

    def finish(self) -> Record:
        self.run.current = self.outer
        if self._first_pos is not None and self._first_pos == self.record._io.pos:
            self.run.count_empty()
        return self.record

    def at(self, plan: MemberPlan) -> None:
        self.plan = plan

    def link(self, plan: MemberPlan, measure: str) -> Link | None:
        """Return the field that a size, count or position names, if it is ours to choose."""
        origin = find_origin(plan.implications[measure], self.record, self.index)
        return origin and self.run.link(origin)

    def wanted(self, plan: MemberPlan, condition: bool) -> bool:
        """Say whether to write a field that has an `if`."""
        value = self.value(plan)
        if condition or value is ABSENT:
            return bool(condition)
        if plan.presence_is_data:
            if value is None and not plan.conversion.can_be_missing:
                return False
        elif is_empty(value):
            return False
        hint = "leave it out, or change the fields that the condition names"
        fault = Fault("a value is given, but the field's `if` is false", hint=hint)
        if not plan.condition_is_unsettled:
            raise fault
        self.run.defer(fault)
        return True

    def no_case(self, plan: MemberPlan, on: Any) -> None:
        if not is_empty(self.value(plan)):
            self.run.defer(Fault(f"a value is given, but its switch has no case for {shown(on)}"))

    def items(
        self, plan: MemberPlan, io: Output, count: int | None = None, link: Link | None = None
    ) -> Iterator[int]:
        """Go through the items of a list; `count` is its `repeat-expr`."""
        items = self._listed(plan, count, is_free=link is not None)
        self._length = len(items)
        fits = count is None or max(count, 0) == len(items)
        is_left_out = self._is_left_out(plan)
        if link and not is_left_out:
            self.run.demand(link.key, link.inverse(len(items)))
        if not fits:
            message = f"expected {counted(max(count or 0, 0), 'item')}, found {len(items)}"
            self.run.defer(Fault(message, hint=self._leave_out(plan, "count", link)))
        repeat = plan.field.repeat
        assert repeat
        if repeat.kind == "until" and not items:
            raise Fault("expected one item at least: the last is the one that ends the list")
        for index, self.item in enumerate(items):
            self.plan, self.index = plan, index
            yield index
        self.index = None
        if link and is_left_out and plan.role == "implied":
            written = getattr(self.record, plan.slot)
            setattr(self.record, plan.slot, self.run.growing(written, self.path, plan.name, link))
        io.is_open_ended |= repeat.kind == "eos"
        for key, skipped in self.skipped.items():
            name, _, number = key.partition("[")
            if name == plan.name and number[:-1].isdecimal() and int(number[:-1]) >= len(items):
                io.write(skipped)

    def _is_left_out(self, plan: MemberPlan) -> bool:
        value = self.given.get(plan.name, ABSENT)
        if value is None:
            return plan.role == "implied"
        return value is ABSENT and not isinstance(plan.dash.default, list)

    def _listed(self, plan: MemberPlan, count: int | None, is_free: bool) -> list[Any]:
        value, dash, is_left_out = self.value(plan), plan.dash, self._is_left_out(plan)
        value = dash.default if value is ABSENT else value
        is_optional = dash.fill or dash.spare or plan.role != "given"
        if is_left_out and (count is None or is_free) and not is_optional:
            raise Fault("no list is given", hint="give [] for an empty one")
        if not is_left_out and (
            isinstance(value, str | Mapping) or not isinstance(value, Iterable)
        ):
            raise Fault(f"expected a list, found {shown(value)}")
        items = [] if is_left_out else list(value)
        if iter(value if not is_left_out else ()) is value:
            # An iterator has nothing left for the next pass.
            raise Fault("expected a list, found an iterator", hint="give list(...) of it")
        if count is not None and (is_left_out or (dash.fill and not is_free)):
            self.run.defaults_made += max(count - len(items), 0)
            if self.run.defaults_made > self.run.limits.message_values:
                raise over_limit(
                    f"it would be filled to {counted(count, 'item')}", "message_values"
                )
            items += [ABSENT] * (count - len(items))
        return items

    def until(self, ends: bool) -> None:
        is_last = self.index == self._length - 1
        if ends and not is_last:
            self.run.defer(Fault("this item ends the list (`repeat-until`), but more follow it"))
        elif is_last and not ends:
            self.run.defer(Fault("the last item must end the list (`repeat-until`), but does not"))

    def skip(self, plan: MemberPlan, io: Output) -> None:
        """Write what a scan had skipped before this field or item."""
        io.write(self.skipped.get(item_name(plan.name, self.index), b""))
        if io.space is None:
            self.run.sure_items.add(io.base + io.pos)

    def pad_bits(self, plan: MemberPlan, io: Output) -> None:
        padding = self.padding.get(plan.name, 0)
        if not isinstance(padding, int):
            raise Fault(f"expected a number in _padding, found {shown(padding)}")
        io.padding = padding

    def put_float(self, io: Output, layout: Struct, value: float) -> None:
        raw = self.spelling.get("bytes", b"")
        is_nan = value != value and len(raw) == layout.size and (v := layout.unpack(raw)[0]) != v
        io.write(raw if is_nan else layout.pack(value))

    def room(self, plan: MemberPlan, case: int, size: int, link: Link | None = None) -> Room:
        frame = plan.frames[case]
        self.run.require_room(size)
        is_blank = plan.dash.spare and self.value(plan) is ABSENT
        follows = link is not None and frame.natural and not is_blank
        width = size if frame.is_filled and not follows and size >= 0 else None
        return Room(frame, size, width, link)

    def rest(self, plan: MemberPlan, case: int, io: Output) -> Room:
        """Return the room of a field that has `size-eos`, or only a terminator."""
        frame = plan.frames[case]
        size = None if io.room is None else io.room - io.pos
        return Room(frame, size, size if frame.is_filled and (size or 0) >= 0 else None)

    def encoded(self, plan: MemberPlan, case: int, text: str) -> bytes:
        encoding = plan.forms[case].encoding
        assert encoding
        return encoding.encode(text, self.spelling.get("bytes"))

    def processed(
        self, plan: MemberPlan, io: Output, content: bytes, arguments: Callable[[], tuple[Any, ...]]
    ) -> bytes:
        return plan.frames[0].reprocess(content, io.ahead(len(content), arguments), self.spelling)

    def put(self, plan: MemberPlan, io: Output, content: bytes, room: Room) -> None:
        """Write a field's content with its terminator and padding."""
        frame, size = room.frame, room.size
        after = self.spelling.get("after")
        if not frame.is_sized:
            self._put_terminated(frame, io, content, size, after)
            return
        if room.link:
            natural = frame.wrap(content, None, after) if frame.is_trimmed else content
            demand = self.run.demand_at_least if plan.is_paddable else self.run.demand
            demand(room.link.key, room.link.inverse(len(natural)))
        raw = self._wrapped(frame, content, size, after)
        if size is not None and len(raw) != size:
            fault = wrong_size(len(raw), size)
            fault.hint = self._leave_out(plan, "size", room.link)
            if len(raw) < size and not fault.hint and not plan.holds_records:
                fault.hint = "fill it, or give the field `pad-right` or `-pad` in the spec"
            self.run.defer(fault)
            raw = self._wrapped(frame, content, None, after)
        io.write(raw)
        io.is_open_ended |= frame.extent.size_eos

    def _wrapped(self, frame: Frame, content: bytes, size: int | None, after: Any) -> bytes:
        if not frame.is_trimmed:
            # zlib's data says where it ends, so zeros may follow it.
            return content.ljust(size or 0, b"\0") if frame.process == "zlib" else content
        try:
            return frame.wrap(content, size, after)
        except Fault as fault:
            self.run.defer(fault)
            return content

    def _put_terminated(
        self, frame: Frame, io: Output, content: bytes, room: int | None, after: Any
    ) -> None:
        extent = frame.extent
        try:
            io.write(frame.wrap_terminated(content, room, after))
        except Fault as fault:
            self.run.defer(fault)
            io.write(content)
        is_cut = extent.include and not content.endswith(extent.terminator or b"")
        if not extent.consume and (extent.eos_error or (extent.include and not is_cut)):
            io.owed = io.pos, extent.terminator or b""

    def _leave_out(self, plan: MemberPlan, measure: str, link: Link | None) -> str | None:
        if measure not in plan.implications:
            return None
        origin = find_origin(plan.implications[measure], self.record, self.index)
        if origin and link:
            if any(step.operator == "*" for step in plan.implications[measure].steps):
                return f"{origin.plan.name} counts whole units, and all that it measures must agree"
            return f"{origin.plan.name} measures other fields too, which must agree"
        return origin and f"leave out {origin.plan.name} to have it derived"

    def child(self, plan: MemberPlan) -> Draft:
        value = self.value(plan)
        if value is ABSENT and plan.dash.has_default:
            is_whole_list = plan.is_list and isinstance(plan.dash.default, list)
            value = ABSENT if is_whole_list else plan.dash.default
        return Draft(self.run, (self.path, plan.name, self.index), value, self.depth + 1)

    def substream(self, plan: MemberPlan, io: Output, room: Room) -> Output:
        io.align()
        if plan.field.process:
            return Output(self.run, self.here, room.width, 0, object())
        return Output(self.run, self.here, room.width, io.base + io.pos, io.space)

    def close(self, io: Output) -> bytes:
        """Return the bytes of the substream that was made for this record."""
        self.restore_unread(io)
        return io.finish(self.run.pieces_for(io))

    def restore_unread(self, io: Output) -> None:
        unread = self.given.get("_unread", b"")
        path = (self.path, "_unread", None)
        try:
            if not isinstance(unread, Mapping):
                io.tail = given_bytes(unread)
                return
            for pos, data in unread.items():
                if not str(pos).isdecimal():
                    raise Fault(f"expected a position as the key, found {shown(pos)}")
                self.run.add_piece(io, Piece(int(pos), given_bytes(data), path))
        except Fault as fault:
            self.run.defer(fault, path)

    def place_instances(self) -> None:
        for plan in self.record._plan.positional:
            if plan.slot not in vars(self.record):
                self.place(plan, is_needed=False)

    def place(self, plan: MemberPlan, is_needed: bool) -> Any:
        """Write a positional instance, perhaps in the middle of another field."""
        run = self.run
        outer = run.current, self.plan, self.index, self.item, self._length
        run.current, self.plan, self.index = self, plan, None
        value = plan.program.function("write", plan)(self, self.record, is_needed)
        run.current, self.plan, self.index, self.item, self._length = outer
        return value

    def is_placed(self, plan: MemberPlan, is_needed: bool) -> bool:
        """An instance that is left out may be a view of other fields: reading back will tell."""
        dash = plan.dash
        if self.is_unreadable(plan) and not is_needed:
            return False
        has_default = dash.has_default or dash.default_expr or plan.role in ("constant", "derived")
        if is_needed or self.value(plan) is not ABSENT or (has_default and not dash.hidden):
            return True
        implication = plan.implications.get("pos")
        return implication is not None and self._has_no_offset(plan)

    def _has_no_offset(self, plan: MemberPlan) -> bool:
        implication = plan.implications["pos"]
        is_own = implication.is_direct and not implication.scope
        is_sole = len(plan.program.analysis.uses[implication.source]) == 1
        return is_own and is_sole and self.link(plan, "pos") is not None

    @contextmanager
    def placing(
        self, plan: MemberPlan, io: Output, pos: int | None, link: Link | None = None
    ) -> Iterator[None]:
        """Put what is written inside at `pos`; without one, where the stream stands."""
        if pos is None and not io.is_closed:
            yield
            return
        start = io.pos if pos is None else pos
        with io.diverted(max(start, 0)) as data:
            yield
        path = (self.path, plan.name, None)
        from_end = io.size - start if plan.counts_from_the_end and io.room is None else None
        if start < 0 and link is None:
            self.run.defer(Fault(f"its position comes to {shown(start)}", "position"), path, plan)
            if io.is_open_ended:
                return
            # It counts from the end, which is not known yet: make the stream long enough.
            link = Link((path, ""), int)
        self.run.add_piece(io, Piece(start, bytes(data), path, plan, link, from_end))
        if pos is None:
            io.origin += len(data)
