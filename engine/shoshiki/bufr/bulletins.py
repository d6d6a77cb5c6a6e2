"""What surrounds a message on the GTS: its heading, its envelope, and bulletins with no message.

specs/wmo/wmo_bulletin.ksy decides what is a heading.
"""

import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from shoshiki.bufr.header import Envelope, Header
from shoshiki.errors import DecodeError
from shoshiki.shipped import SPECS

if TYPE_CHECKING:
    from shoshiki.codec import Codec

LINE_END = b"\r\r\n"
TRAILER = LINE_END + b"\x03"
#: The length of a heading without its BBB indicator, and with it.
SHORT_HEADING, LONG_HEADING = 18, 22
#: No more bytes than these before a message can be its own.
LONGEST_LEAD = 64

_SOH = b"\x01"
_STARTING_LINE = re.compile(rb"\x01\r\r\n([0-9]{1,8})\r\r\n\Z")
_CONTROL = re.compile(rb"[\0-\x1f]+")


class Lead(NamedTuple):
    """What stands before a message and belongs to it: the bytes of a gap from `start` on."""

    start: int
    heading: str | None = None
    heading_end: bytes = LINE_END
    envelope: Envelope | None = None


@cache
def codec() -> "Codec":
    from shoshiki.codec import Codec
    from shoshiki.spec import load_spec

    return Codec(load_spec(SPECS / "wmo" / "wmo_bulletin.ksy"))


@lru_cache(maxsize=1024)
def is_heading(line: bytes) -> bool:
    if len(line) not in (SHORT_HEADING, LONG_HEADING) or not line.replace(b" ", b"").isalnum():
        return False
    if line != b" ".join(line.upper().split()):
        return False
    try:
        return not codec().decode(line).text
    except DecodeError:
        return False


def lead_of(gap: bytes, message_length: int = 0) -> Lead:
    """Find the heading and envelope at the end of `gap`, the bytes before a message."""
    tail = gap[-LONGEST_LEAD:]
    text = tail.rstrip(b"\r\n \x02")
    line = next((text[-n:] for n in (LONG_HEADING, SHORT_HEADING) if is_heading(text[-n:])), None)
    if line is None:
        return Lead(len(gap))
    heading_end = tail[len(text) :]
    start = len(gap) - len(heading_end) - len(line)
    envelope = None
    if starting_line := _STARTING_LINE.search(gap, max(0, start - LONGEST_LEAD), start):
        start = starting_line.start()
        prefix = _length_prefix(len(gap) - start + message_length)
        envelope = Envelope(starting_line[1].decode(), gap.endswith(prefix, 0, start))
        start -= len(prefix) * envelope.length_prefix
    return Lead(start, line.decode(), heading_end, envelope)


def heading_before(gap: bytes) -> str | None:
    """Return the heading of the message that follows `gap`."""
    return lead_of(gap).heading if len(gap) >= SHORT_HEADING else None


def wrapped(header: Header, message: bytes, trailer: bytes = TRAILER) -> bytes:
    """Return the message behind its heading, and inside its envelope if it has one."""
    if header.heading is None:
        return message
    heading_end = header.stored.get("heading_end", LINE_END.decode()).encode("latin-1")
    bulletin: bytes = header.heading.encode() + heading_end + message
    if header.envelope is None:
        return bulletin
    bulletin = _SOH + LINE_END + header.envelope.sequence.encode() + LINE_END + bulletin
    return _length_prefix(len(bulletin)) * header.envelope.length_prefix + bulletin + trailer


class Between(NamedTuple):
    """What bytes between messages hold. `unanswered` is a last heading with nothing after it."""

    nil_bulletins: int
    unexplained: int
    unanswered: str | None
    first_heading: str | None


def survey(gap: bytes) -> Between:
    """Tell NIL bulletins, envelopes and padding from bytes that have no business in a feed."""
    nil_bulletins = unexplained = 0
    heading = first_heading = None
    for line in filter(None, (line.strip() for line in _CONTROL.split(gap))):
        if is_heading(line):
            heading = line.decode()
        elif line.upper() in (b"NIL", b"NIL="):
            nil_bulletins += 1
            heading = None
        elif not (line.isdigit() and len(line) <= 10):
            unexplained += len(line)
            first_heading = first_heading or heading
    return Between(nil_bulletins, unexplained, None if unexplained > 8 else heading, first_heading)


def _length_prefix(length_before_trailer: int) -> bytes:
    """Eight digits for the bytes from SOH to ETX, and 00 to say that those two are there."""
    return b"%08d00" % (length_before_trailer + len(TRAILER))
