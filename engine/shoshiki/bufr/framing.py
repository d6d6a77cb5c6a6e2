"""Finds the messages in a stream, in bounded memory, and says what else was there."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import BinaryIO

from shoshiki.bufr import bulletins, sections, segments
from shoshiki.bufr.bulletins import LONGEST_LEAD, SHORT_HEADING
from shoshiki.bufr.sections import EDITION, EDITIONS, END, LENGTH, START
from shoshiki.errors import DecodeError, warn
from shoshiki.limits import current_limits, how_to_raise

BLOCK_BYTES = 1 << 22
# Fewer stray bytes than the shortest message has are padding, and not worth a word.
SHORTEST_MESSAGE = 40

#: Given a buffer and the longest length, returns the starts and ends of some of the messages at
#: its start that the scanner's clean run would take. Array code has a quicker way to them.
Shortcut = Callable[[bytes, int], tuple[list[int], list[int]]]


@dataclass(slots=True)
class Block:
    """Bytes from `offset` of the source on, with whole messages at `starts` to `ends` in them.

    A message's heading is in its block. `fault` is damage that follows the messages; the bytes
    before the next message are then what is left of the damaged one.
    """

    data: bytes
    offset: int
    starts: list[int] = field(default_factory=list)
    ends: list[int] = field(default_factory=list)
    fault: DecodeError | None = None


def blocks(
    stream: BinaryIO, source: str | None = None, shortcut: Shortcut | None = None
) -> Iterator[Block]:
    """Yield the stream block by block. From a pipe, a message comes as soon as it is whole."""
    scanner = _Scanner(stream, source, shortcut)
    while not scanner.is_done:
        if block := scanner.clean_run() or scanner.next_obstacle():
            yield block


class _Scanner:
    def __init__(self, stream: BinaryIO, source: str | None, shortcut: Shortcut | None) -> None:
        self.is_done = False
        self._shortcut = shortcut
        self._read = getattr(stream, "read1", stream.read)
        self._source = source
        self._longest = current_limits().message_bytes
        self._data = b""
        self._offset = 0  # Of the buffer in the source.
        self._position = 0  # Where the bytes that no block has taken begin.
        self._searched = 0  # No message starts before this.
        self._is_at_end = False
        self._gap_is_reported = False
        self._has_found_any = False

    def clean_run(self) -> Block | None:
        """Take the messages ahead about which there is no doubt. Feeds of tiny ones live here."""
        data, first, longest = self._data, self._position, self._longest
        find, has_end, from_bytes = data.find, data.startswith, int.from_bytes
        starts: list[int] = []
        ends: list[int] = []
        if self._shortcut and not first and self._searched < SHORTEST_MESSAGE:
            starts, ends = self._shortcut(data, longest)
        end = ends[-1] if ends else first
        start = find(START, max(end, self._searched))
        while start >= 0:
            length = from_bytes(data[start + 4 : start + 7])
            stop = start + length
            if not (SHORTEST_MESSAGE <= length <= longest and has_end(END, stop - 4)):
                break
            following = find(START, start + 4)
            if 0 <= following < stop or not 2 <= data[start + 7] <= 4:
                break
            if start - end >= SHORTEST_MESSAGE and not _is_ordinary(data[end:start]):
                break
            starts.append(start - first)
            ends.append(stop - first)
            end, start = stop, following
        return self._take(end, starts, ends) if starts else None

    def next_obstacle(self) -> Block | None:
        """Deal with whatever stopped the clean run, or read on."""
        data = self._data
        start = data.find(START, self._searched)
        while 0 <= start < len(data) - EDITION and data[start + EDITION] > max(EDITIONS):
            start = data.find(START, start + 1)
        if start < 0:
            self._searched = max(self._searched, len(data) - len(START) + 1)
            return self._gap_without_message()
        self._searched = start
        length = int.from_bytes(data[start + LENGTH.start : start + LENGTH.stop])
        if self._read_up_to(start + EDITION + 1):
            return None
        if length <= self._longest and self._read_up_to(start + length):
            return None
        if fault := self._judge_gap(start):
            return self._take(self._position, fault=fault)
        return self._doubtful_message(start, length)

    def _doubtful_message(self, start: int, length: int) -> Block | None:
        data, first = self._data, self._position
        if start + EDITION >= len(data):
            return self._damage(start, "the input ends inside section 0", "truncated")
        if data[start + EDITION] not in EDITIONS:
            message = f"expected edition 2, 3 or 4, found {data[start + EDITION]}"
            return self._damage(start, message, "edition")
        if length > self._longest:
            message = f"the message claims {length:,} bytes"
            return self._damage(start, message, "limit", how_to_raise("message_bytes"))
        if end := self._end_of(start, start + length):
            return self._take(end, [start - first], [end - first])
        lead = bulletins.lead_of(data[first:start])
        if lead.heading and data.find(lead.heading[:SHORT_HEADING].encode(), start) >= 0:
            # The headings between the parts make the whole longer than the message.
            if self._read_up_to(start + length + length // 4 + 16 * LONGEST_LEAD):
                return None
            if joined := segments.join(data, start, length, lead):
                return self._take_joined(start, joined, lead)
        return self._unfinished(start, length, lead.heading)

    def _end_of(self, start: int, stated_end: int) -> int | None:
        """Return where the message ends, if its lengths agree but for spare bytes."""
        data = self._data
        data_end = sections.end_of_data(data, start)
        if data_end is None or not data_end + len(END) <= stated_end <= len(data):
            # Reading the sections will say which length is wrong.
            is_alone = data.find(START, start + 1, stated_end) < 0
            has_end = stated_end > start + EDITION and data.startswith(END, stated_end - len(END))
            return stated_end if is_alone and has_end else None
        if data.find(START, data_end, stated_end + len(START) - 1) >= 0:
            return None
        if data.startswith(END, stated_end - len(END)):
            return stated_end
        return data_end + len(END) if data.startswith(END, data_end) else None

    def _unfinished(self, start: int, length: int, heading: str | None) -> Block:
        if segments.is_part(heading):
            message = f"{heading} is one part of a message of {length:,} bytes; others are missing"
            return self._damage(start, message, "part", segments.JOIN_HINT)
        hint = heading and f"if it is the first part of a split message, {segments.JOIN_HINT}"
        if (left := len(self._data) - start) < length:
            message = f"the message claims {length:,} bytes, but the input ends after {left:,}"
            return self._damage(start, message, "truncated", hint)
        message = f"the message does not end with 7777 after the {length:,} bytes that it claims"
        return self._damage(start, message, "message-length", hint)

    def _gap_without_message(self) -> Block | None:
        if not self._is_at_end:
            if len(self._data) - self._position <= BLOCK_BYTES:
                self._read_up_to(len(self._data) + 1)
                return None
            end = len(self._data) - 2 * LONGEST_LEAD
            return self._take(end, fault=self._judge_gap(end))
        self.is_done = True
        return self._take(len(self._data), fault=self._judge_gap(len(self._data)))

    def _judge_gap(self, end: int) -> DecodeError | None:
        """Return the fault in the bytes up to `end`, or warn of them if they deserve it. Once."""
        gap = self._data[self._position : end]
        if self._gap_is_reported or (not self.is_done and _is_ordinary(gap)):
            return None
        self._gap_is_reported = True
        found, at = bulletins.survey(gap), self._position
        if segments.is_part(found.first_heading):
            message = f"{found.first_heading} is one part of a message whose start is missing"
            return self._error(at, message, "part", segments.JOIN_HINT)
        if _holds_an_end(gap):
            hint = f"if it is the last part of a split message, {segments.JOIN_HINT}"
            message = "these bytes hold a message's 7777, but not the start of edition 2, 3 or 4"
            return self._error(at, message, "no-start", hint if found.first_heading else None)
        if self.is_done and found.unanswered:
            return self._error(at, f"no message follows {found.unanswered}", "truncated")
        if self.is_done and not (self._has_found_any or found.nil_bulletins):
            hint = f"if it is a part of a split message, {segments.JOIN_HINT}"
            message = "there is no BUFR message" if gap or self._offset else "the input is empty"
            return self._error(at, message, "no-message", hint if found.first_heading else None)
        if found.unexplained >= SHORTEST_MESSAGE:
            place = f"{self._source}, " * bool(self._source) + f"byte {self._offset + at}"
            warn(f"{place}: skipped {len(gap):,} bytes that are no BUFR message")
        return None

    def _take(
        self,
        end: int,
        starts: list[int] | None = None,
        ends: list[int] | None = None,
        fault: DecodeError | None = None,
    ) -> Block:
        data = self._data[self._position : end]
        block = Block(data, self._offset + self._position, starts or [], ends or [], fault)
        self._position, self._searched = end, max(self._searched, end)
        self._has_found_any |= bool(starts or fault)
        self._gap_is_reported = fault is not None
        return block

    def _take_joined(self, start: int, joined: segments.Joined, lead: bulletins.Lead) -> Block:
        gap, offset = self._data[self._position : start], self._offset + start
        if lead.heading and segments.is_part(lead.heading):
            before, heading, after = gap.rpartition(lead.heading.encode())
            gap = before + heading[:SHORT_HEADING] + after
        self._take(joined.end, [0])
        data = gap + joined.message
        return Block(data, offset - len(gap), [len(gap)], [len(data)])

    def _damage(self, start: int, message: str, rule: str, hint: str | None = None) -> Block:
        block = self._take(start, fault=self._error(start, message, rule, hint))
        self._searched = start + len(START)
        return block

    def _error(self, at: int, message: str, rule: str, hint: str | None = None) -> DecodeError:
        offset = self._offset + at
        return DecodeError(message, source=self._source, offset=offset, rule=rule, hint=hint)

    def _read_up_to(self, end: int) -> bool:
        """Read on if the buffer ends before `end`, and tell so: positions in it then change."""
        if end <= len(self._data) or self._is_at_end:
            return False
        pieces, wanted = [self._data[self._position :]], end - len(self._data)
        while wanted > 0 and not self._is_at_end:
            pieces.append(self._read(BLOCK_BYTES))
            wanted -= len(pieces[-1])
            self._is_at_end = not pieces[-1]
        self._data = b"".join(filter(None, pieces))  # A single piece is not copied.
        self._offset += self._position
        self._searched -= self._position
        self._position = 0
        return True


def _is_ordinary(gap: bytes) -> bool:
    """Tell whether a gap holds nothing but headings, envelopes, NIL bulletins and padding."""
    if _holds_an_end(gap):
        return False
    return len(gap) <= LONGEST_LEAD or bulletins.survey(gap).unexplained < SHORTEST_MESSAGE


def _holds_an_end(gap: bytes) -> bool:
    """Look for 7777 far enough in to end a message, among bytes that are not all text."""
    return gap.find(END, SHORTEST_MESSAGE - len(END)) >= 0 and b"\0" in gap.lstrip(b"\0")
