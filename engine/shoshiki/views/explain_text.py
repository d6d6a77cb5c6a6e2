"""A trace as a text tree: each field's offset, raw bits, stored and physical value and meaning."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, islice

from shoshiki.files.terminal import printable
from shoshiki.trace import Trace, TraceNode
from shoshiki.views.trace_tree import Placed, placed_faults, shown_fields, shown_value, spelt

_HEADER = ("offset", "field", "raw", "stored", "value", "meaning")
_WIDEST = (12, 48, 24, 20, 28, 0)
_WIDEST_PATH = 100
_MEASURED_ROWS = 2000
_RAW_BYTES = 8
_RAW_BITS = 24
_CONTEXT_BYTES = 8
_LONGEST_VALUE = 200
# The cells of a field, or a line about a fault.
_Row = tuple[str, ...] | str


def explain_lines(trace: Trace, path: str | None = None) -> Iterator[str]:
    """Yield the lines of the tree, or of the fields that `path` names. Every fault is shown."""
    rows = _rows(trace, path)
    # Narrowed, the field column holds whole paths.
    limits = (_WIDEST[0], _WIDEST_PATH, *_WIDEST[2:]) if path else _WIDEST
    first = [_HEADER, *islice(rows, _MEASURED_ROWS)]
    columns = zip(*(row for row in first if isinstance(row, tuple)), strict=True)
    widths = [
        max((width for width in map(_width, cells) if width <= widest), default=0)
        for cells, widest in zip(columns, limits, strict=True)
    ]
    for row in chain(first, rows):
        yield row if isinstance(row, str) else _aligned(row, widths)


def _rows(trace: Trace, path: str | None) -> Iterator[_Row]:
    faults: dict[int, list[Placed]] = defaultdict(list)
    for placed in placed_faults(trace):
        faults[id(placed.node)].append(placed)
    tops = shown_fields(trace, path)
    whole = faults[id(trace.root)]
    for placed in [each for each in whole if each.fault.severity == "note"]:
        whole.remove(placed)
        yield from _fault_lines(placed, trace.data)
    # Entries without a label close a node: its faults follow all that it holds.
    waiting: list[tuple[str | None, TraceNode, int]] = [(name, top, 0) for name, top in tops[::-1]]
    while waiting:
        label, node, depth = waiting.pop()
        if label is None:
            for placed in faults.pop(id(node), ()):
                yield from _fault_lines(placed, trace.data)
            continue
        yield _cells(node, "  " * depth + label, trace.data)
        if id(node) in faults:
            waiting.append((None, node, depth))
        waiting += [(child.name, child, depth + 1) for child in reversed(node.children or ())]
    for placed in chain.from_iterable(faults.values()):
        if not path or placed.fault.severity == "error":
            yield from _fault_lines(placed, trace.data)


def _cells(node: TraceNode, label: str, data: bytes) -> tuple[str, ...]:
    value, stored = shown_value(node), spelt(node.stored)
    if isinstance(node.stored, bytes) and node.start is not None:
        stored = ""
    if len(value) > _LONGEST_VALUE:
        value, stored = value[:_LONGEST_VALUE] + "…", ""
    if node.unit and node.unit != "1" and node.value is not None:
        value = f"{value} {node.unit}"
    offset = (
        ""
        if node.start is None
        else f"{node.start // 8}" + f".{node.start % 8}" * bool(node.start % 8)
    )
    cells = (
        offset,
        f"{label} {node.descriptor}" if node.descriptor else label,
        "" if node.children is not None else _raw(node, data),
        stored,
        value,
        "; ".join(filter(None, (node.meaning, node.original_name))),
    )
    return tuple(map(printable, cells))


def _raw(node: TraceNode, data: bytes) -> str:
    """Spell whole bytes in hexadecimal, and what is counted in bits as bits."""
    if node.start is None or node.start + node.width > 8 * len(data):
        return ""
    in_bits = node.start % 8 or node.width % 8 or node.descriptor
    as_bits = in_bits and (node.width <= _RAW_BITS or node.width % 8)
    width = min(node.width, _RAW_BITS - 1 if node.width > _RAW_BITS else _RAW_BITS)
    if not as_bits:
        width = node.width if node.width <= 8 * _RAW_BYTES else 8 * (_RAW_BYTES - 1)
    end = node.start + width
    bits = int.from_bytes(data[node.start // 8 : (end + 7) // 8]) >> (-end % 8) & ((1 << width) - 1)
    text = f"{bits:0{width}b}" if as_bits and width else bits.to_bytes(width // 8).hex(" ")
    return text + "…" * (width < node.width)


def _fault_lines(placed: Placed, data: bytes) -> Iterator[str]:
    fault, _, offset = placed
    yield from (f">>> {printable(line)}" for line in str(fault).split("\n"))
    if fault.severity == "error" and offset is not None and offset <= len(data):
        start = max(offset - _CONTEXT_BYTES, 0)
        around = data[start : offset + _CONTEXT_BYTES].hex(" ")
        end = " (end)" * (offset + _CONTEXT_BYTES >= len(data))
        yield f">>>   {start}: {around}{end}"
        yield f">>>   {' ' * (len(str(start)) + 2 + 3 * (offset - start))}^^"


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(character) in "WF") for character in text)


def _aligned(cells: tuple[str, ...], widths: list[int]) -> str:
    """Pad each cell to its column. After one that is too wide, later ones catch up."""
    line, owed = "", 0
    for cell, width in zip(cells, widths, strict=True):
        owed += width + 2 - _width(cell)
        gap = max(owed, 2 if cell else 0)
        line += cell + " " * gap
        owed -= gap
    return line.rstrip(" ")
