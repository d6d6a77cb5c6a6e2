"""A message that was cut into parts, each sent as a bulletin under the same heading."""

from itertools import pairwise
from typing import NamedTuple

from shoshiki.bufr import bulletins
from shoshiki.bufr.bulletins import LONG_HEADING, SHORT_HEADING, Lead
from shoshiki.bufr.sections import END

JOIN_HINT = "put all its parts, with their headings, into one file in order"
_TRAILERS = (b"", bulletins.TRAILER, b"\n\x03", b"\x03", bulletins.LINE_END)
_PREFIX_DIGITS = 10


class Joined(NamedTuple):
    """The whole message, and the position after its last part."""

    message: bytes
    end: int


def is_part(heading: str | None) -> bool:
    """Tell whether the indicator is one of PAA, PAB ... PZx, which mark parts."""
    return heading is not None and heading[SHORT_HEADING:].startswith(" P")


def join(data: bytes, start: int, length: int, lead: Lead) -> Joined | None:
    """Join the message at `start`, if later parts follow in order and make up its exact length."""
    for trailer in _TRAILERS:
        if (joined := _join(data, start, length, lead, trailer)) and joined.message.endswith(END):
            return joined
    return None


def _join(data: bytes, start: int, length: int, lead: Lead, trailer: bytes) -> Joined | None:
    assert lead.heading is not None
    stem = lead.heading[:SHORT_HEADING].encode()
    pieces, indicators = [], [lead.heading[SHORT_HEADING + 1 :].encode()]
    while (found := data.find(stem + b" ", start, start + length + bulletins.LONGEST_LEAD)) >= 0:
        body = found + LONG_HEADING + len(lead.heading_end)
        own = bulletins.lead_of(data[start:body])
        end = start + own.start
        if own.envelope and not data.endswith(trailer, start, end):
            end -= _PREFIX_DIGITS
        if end - start - len(trailer) >= length:
            break
        if not data.endswith(trailer, start, end) or not data.endswith(lead.heading_end, 0, body):
            return None
        pieces.append(data[start : end - len(trailer)])
        indicators.append(data[found + SHORT_HEADING + 1 : found + LONG_HEADING])
        start, length = body, length - len(pieces[-1])
    if not pieces or start + length > len(data) or not _ascend(indicators):
        return None
    return Joined(b"".join([*pieces, data[start : start + length]]), start + length)


def _ascend(indicators: list[bytes]) -> bool:
    return all(earlier < later for earlier, later in pairwise(indicators))
