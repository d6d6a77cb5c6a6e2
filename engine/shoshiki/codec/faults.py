"""What goes wrong inside a reader or a writer, before its place is known."""

import struct
from typing import Any

from shoshiki.limits import how_to_raise

# A field path: () at the top, else the parent's path, the field's name and the item's index.
Path = tuple[()] | tuple["Path", str, int | None]

_LONGEST_SHOWN = 60


class Fault(Exception):  # noqa: N818
    """A value or a layout that is wrong. Whoever catches it knows the field and adds that.

    `place` is the record and the member at fault, if that is not the field in hand.
    """

    def __init__(self, message: str, rule: str = "unreadable", hint: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.rule = rule
        self.hint = hint
        self.place: tuple[Any, Any] | None = None


# Expressions run as plain Python, so bad data shows as Python's own errors too.
DATA_FAULTS = (
    Fault,
    ArithmeticError,
    AttributeError,
    LookupError,
    MemoryError,
    RecursionError,
    TypeError,
    ValueError,
    struct.error,
)


def over_limit(message: str, limit: str) -> Fault:
    return Fault(message, "limit", how_to_raise(limit))


def as_fault(error: BaseException) -> Fault:
    """Say in the spec's terms what one of `DATA_FAULTS` means."""
    match error:
        case Fault():
            return error
        case RecursionError():
            return over_limit("instances depend on each other, or nest too deeply", "nesting")
        case MemoryError():
            return Fault("there is not enough memory for this value", "limit")
        case ZeroDivisionError():
            problem = "divides by zero"
        case TypeError() | AttributeError() if "NoneType" in str(error):
            problem = "uses a field or a parent that is absent"
        case AttributeError(name=str(name)):
            problem = f"uses {name.strip('_')!r}, which this record does not hold at this point"
        case _:
            problem = f"fails: {error}"
    return Fault(f"an expression {problem}", "expression")


def path_text(path: Path) -> str:
    """Spell a path: `records[30].height`."""
    parts = []
    while path:
        path, name, index = path
        parts.append(item_name(name, index))
    return ".".join(reversed(parts))


def item_name(name: str, index: int | None) -> str:
    return name if index is None else f"{name}[{index}]"


def shown(value: object) -> str:
    """Spell a value for a message, briefly."""
    match value:
        case None:
            return "null"
        case bool():
            return str(value).lower()
        case int() if value.bit_length() > 4 * _LONGEST_SHOWN:
            return f"a number of {value.bit_length()} bits"
        case dict():
            return "a mapping"
        case list() | tuple():
            return f"a list of {counted(len(value), 'item')}"
        case bytes() | bytearray():
            text = value[:_LONGEST_SHOWN].hex(" ") or "no bytes"
        case str():
            cut = value[:_LONGEST_SHOWN] + "..." * (len(value) > _LONGEST_SHOWN)
            return f'"{cut}"' if cut.isprintable() else repr(cut)
        case _:
            text = str(value)
    return text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN].rstrip() + "..."


def counted(count: int, noun: str) -> str:
    return f"{shown(count)} {noun}" + "s" * (count != 1)
