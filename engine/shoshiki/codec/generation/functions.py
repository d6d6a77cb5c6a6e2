"""The methods and functions of the expression language that Python has no operator for."""

import zlib
from collections.abc import Callable, Sequence
from functools import reduce
from operator import xor
from typing import Any

from shoshiki.codec.faults import Fault, counted, shown
from shoshiki.codec.read.streams import Span
from shoshiki.codec.records import Record

_LONGEST_SHIFT = 8192


class GrowingList(list[Any]):
    """While writing, a list of lengths that was left out. It gets each item that is asked for."""

    def __init__(self, items: list[Any], reach: Callable[[list[Any], int], None]) -> None:
        super().__init__(items)
        self.reach = reach


def item_at(items: Sequence[Any], index: int) -> Any:
    if type(items) is GrowingList:
        items.reach(items, index)
    if not 0 <= index < len(items):
        asked = f"an expression asks for item {shown(index)} of {counted(len(items), 'item')}"
        raise Fault(asked, "expression")
    return items[index]


def as_number(value: Any) -> Any:
    """A cast may be wrong about the data, and Python would multiply a string without complaint."""
    if value is None or isinstance(value, int | float):
        return value
    raise Fault(f"a cast promises a number, but the data gives {shown(value)}", "expression")


def shift_left(value: int, bits: int) -> int:
    if bits > _LONGEST_SHIFT:
        raise Fault(f"an expression shifts by {shown(bits)} bits", "expression")
    return value << bits


def to_integer(text: str, radix: int = 10) -> int:
    try:
        # Python alone would read 1_000.
        return int(text.replace("_", "?"), radix)
    except ValueError:
        raise Fault(f"an expression needs a number, found {shown(text)}", "expression") from None


def digits_of(record: Record, name: str, stored: str | None) -> int:
    """Return the stored integer of an `-as: int` text; 0 when it is missing."""
    return 0 if stored is None else record._plan.members[name].conversion.to_expression(stored)


def is_missing(record: Record | None, name: str) -> bool:
    if record is None:
        return True
    plan = record._plan.members[name]
    return plan.physical(getattr(record, plan.slot), record) is None


def length_of(record: Record, name: str) -> int:
    """Count the bytes of a text's value, without its padding."""
    plan = record._plan.members[name]
    stored = getattr(record, plan.slot)
    return 0 if stored is None else plan.form_of(stored).conversion.length(stored)


def span_of(record: Record, name: str) -> Span:
    plan = record._plan.members[name]
    getattr(record, plan.slot)  # An instance has its span once it is read.
    return record._spans.get(name) or Span(b"", 0, 0, None)


def checksum(kind: str, spans: Sequence[Span], own: Span | None) -> int:
    """Return the xor, sum or crc32 of `spans`, in which the bytes of `own` count as zeros."""
    pieces = [_without(span, own) for span in spans]
    if kind == "crc32":
        return reduce(lambda crc, piece: zlib.crc32(piece, crc), pieces, 0)
    if kind == "sum":
        return sum(map(sum, pieces))
    return reduce(xor, (reduce(xor, piece, 0) for piece in pieces), 0)


def _without(span: Span, hole: Span | None) -> bytes | memoryview:
    if hole is None or hole.space is not span.space:
        return span.data
    start = max(hole.offset - span.offset, 0)
    end = min(hole.offset + len(hole.data) - span.offset, len(span.data))
    if start >= end:
        return span.data
    return b"".join([span.data[:start], bytes(end - start), span.data[end:]])
