"""Between the bytes that a field takes and its content: terminator, padding, process, encoding.

Whatever the usual way of writing would not give back is noted on the record: `after`, the bytes
that follow the content, and `bytes`, the content as it was encoded.
"""

from collections.abc import Mapping
from typing import Any

from shoshiki.codec.faults import Fault, counted, shown
from shoshiki.codec.read.streams import Stream
from shoshiki.codec.records import Record, note
from shoshiki.codec.values import processes
from shoshiki.spec.data_types import Extent, StrType
from shoshiki.spec.model import Field

_ONE_SPELLING = {"ascii", "utf-8", "iso8859-1", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"}


class Frame:
    """A field's extent. It is `natural` if its content decides its size, so it needs no padding."""

    def __init__(self, field: Field, extent: Extent, natural: bool) -> None:
        self.name = field.name
        self.extent = extent
        self.process = field.process.name if field.process else ""
        self.natural = natural
        self.is_sized = extent.size is not None or extent.size_eos
        self.is_trimmed = extent.terminator is not None or extent.pad_right is not None
        # Whether the content, be it text or a substream, is as long as the field.
        keeps_length = not self.process or processes.is_exact(self.process)
        self.is_filled = self.is_sized and not self.is_trimmed and keeps_length
        self._terminator = extent.terminator or b""
        self._pad = bytes([extent.pad_right or 0])
        self._strips = extent.pad_right is not None and self._pad != self._terminator

    def trim(self, raw: bytes, record: Record, index: int | None) -> bytes:
        """Return the content of a sized field."""
        content = self.content(raw)
        after = raw[len(content) :]
        if after != self._usual_after(content, None if self.natural else len(raw)):
            note(record, self.name, index, "after", after)
        return content

    def read_terminated(self, io: Stream, record: Record, index: int | None) -> bytes:
        """Return the content of a field that has no size."""
        extent, terminator = self.extent, self._terminator
        distance = io.distance_to(terminator, len(terminator))
        if distance is None:
            if extent.eos_error:
                message = f"expected the terminator {shown(terminator)} before the end"
                raise Fault(message, "truncated")
            if extent.consume and not extent.include:
                note(record, self.name, index, "after", b"")
            return io.take_rest()
        content = io.take(distance)
        if extent.consume:
            io.take(len(terminator))
        return content + terminator if extent.include else content

    def wrap(self, content: bytes, size: int | None, after: bytes | None) -> bytes:
        """Return a sized field's bytes; too many if the content needs more than `size`."""
        raw = content + (after or b"")
        if after is not None and size in (None, len(raw)) and self.content(raw) == content:
            return raw
        raw = content + self._usual_after(content, size)
        if self.content(raw) != content:
            raise self._misread(content)
        return raw

    def wrap_terminated(self, content: bytes, room: int | None, after: bytes | None) -> bytes:
        """Return the bytes of a field that has no size. `room` is what its stream has left."""
        extent, terminator = self.extent, self._terminator
        end = _find(content, terminator)
        if extent.include and end == len(content) - len(terminator):
            return content if extent.consume else content[:end]
        if end is not None or (extent.include and extent.eos_error):
            raise self._misread(content)
        ends_the_stream = not extent.eos_error and (after == b"" or room == len(content))
        if extent.include or not extent.consume or ends_the_stream:
            return content
        return content + terminator

    def unprocess(
        self, raw: bytes, arguments: tuple[Any, ...], record: Record, index: int | None
    ) -> bytes:
        run = record._io.run
        job = self.process, raw, arguments, run.process_allowance
        if run.refused and run.refused[0] == job:
            raise run.refused[1]
        try:
            content = processes.decode(*job)
        except Fault as fault:
            if fault.rule == "limit":
                run.refused = job, fault
            raise
        if not processes.is_exact(self.process):
            run.processed(len(content))
            note(record, self.name, index, "processed", (raw, content, arguments))
        return content

    def reprocess(
        self, content: bytes, arguments: tuple[Any, ...], spelling: Mapping[str, Any]
    ) -> bytes:
        """Apply the process, or give back the bytes that were read if the content is the same."""
        raw = spelling.get("processed")
        try:
            if raw and processes.decode(self.process, raw, arguments, len(content)) == content:
                return bytes(raw)
        except Fault:
            pass
        return processes.encode(self.process, content, arguments, spelling.get("level"))

    def content(self, raw: bytes) -> bytes:
        """Return the bytes without their terminator and padding."""
        end = _find(raw, self._terminator) if self._terminator else None
        unpadded = raw.rstrip(self._pad) if self._strips else raw
        # Padding goes first, so a terminator within it does not count; unless it is of zeros
        # that end a wide character too.
        if end is None or (end >= len(unpadded) and len(self._terminator) == 1):
            return unpadded
        return raw[: end + len(self._terminator) * self.extent.include]

    def _usual_after(self, content: bytes, size: int | None) -> bytes:
        terminator = b"" if self.extent.include else self._terminator
        if size is None:
            return terminator
        left = max(size - len(content), 0)
        return (terminator if len(terminator) <= left else b"").ljust(left, self._pad)

    def _misread(self, content: bytes) -> Fault:
        terminator = shown(self._terminator)
        if self._terminator and _find(content, self._terminator) is not None:
            return Fault(f"the value holds its terminator {terminator}, which would cut it short")
        if self._strips and content.endswith(self._pad):
            return Fault(f"the value ends in its padding {shown(self._pad)}, which would be lost")
        return Fault(f"the value must end in its terminator {terminator}, which it includes")


class Encoding:
    """A string's bytes."""

    def __init__(self, field: Field, type_: StrType) -> None:
        self.name = field.name
        self._type = type_
        self._may_differ = type_.codec not in _ONE_SPELLING

    def decode(self, raw: bytes, record: Record, index: int | None = None) -> str:
        codec = self._codec()
        try:
            text = raw.decode(codec)
        except UnicodeError:
            message = f"expected text in {self._type.encoding}, found {shown(raw)}"
            record._io.run.report(Fault(message, "encoding"))
            return raw.decode(codec, "replace")
        if self._may_differ and text.encode(codec, "replace") != raw:
            note(record, self.name, index, "bytes", raw)
        return text

    def encode(self, text: str, raw: bytes | None) -> bytes:
        codec = self._codec()
        if raw is not None and raw.decode(codec, "replace") == text:
            return raw
        return text.encode(codec)

    def _codec(self) -> str:
        if self._type.codec is None:
            raise Fault(f"the encoding {shown(self._type.encoding)} is unknown", "encoding")
        return self._type.codec


def wrong_size(found: int, size: int) -> Fault:
    return Fault(f"the value takes {counted(found, 'byte')}, but the field has {shown(size)}")


def _find(data: bytes, terminator: bytes) -> int | None:
    found = data.find(terminator)
    while found > 0 and found % len(terminator):
        found = data.find(terminator, found + 1)
    return None if found < 0 else found
