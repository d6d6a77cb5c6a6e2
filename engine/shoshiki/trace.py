"""Where each value of a file lies: what both codecs record for `explain` and `check`."""

from dataclasses import dataclass, field

from shoshiki.errors import DecodeError, Finding


@dataclass(slots=True)
class TraceNode:
    """A field, or a group or list of fields.

    `start` and `width` count bits of the input. `start` is None for a value that has no place
    there: a computed one, or one inside decompressed data. A list's items are named "[0]", "[1]".
    """

    name: str
    start: int | None = None
    width: int = 0
    stored: object = None
    value: object = None
    unit: str | None = None
    meaning: str | None = None
    original_name: str | None = None
    descriptor: str | None = None
    doc: str | None = None
    children: list["TraceNode"] | None = None


@dataclass(slots=True)
class Trace:
    """The fields of `data`, as far as it could be read, and the faults met on the way."""

    data: bytes
    root: TraceNode
    errors: list[DecodeError] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
