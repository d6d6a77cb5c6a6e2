"""A trace as one HTML page that needs nothing else, where hex dump and tree highlight each other.

The fields travel as compressed columns, and the page draws only the rows in view. Text from the
file or the spec is inside that data, never in the markup; only the title is, escaped.
"""

import base64
import gzip
import hashlib
import html
import json
import sys
from array import array
from collections import defaultdict
from importlib.resources import files
from itertools import count
from string import Template
from typing import Any

from shoshiki.files.terminal import printable
from shoshiki.trace import Trace, TraceNode
from shoshiki.views.trace_tree import (
    Located,
    placed_faults,
    shown_fields,
    shown_value,
    spelt,
)

_LONGEST_TEXT = 2000
_COLUMNS = ("depth", "kind", "start", "width", "stored", "value", "meaning")


def explain_page(trace: Trace, title: str, path: str | None = None) -> str:
    """Return the page for the whole trace, or for the fields that `path` names."""
    tops = shown_fields(trace, path)
    script = _asset("explain.js")
    return Template(_asset("explain.html")).substitute(
        title=html.escape(printable(title)),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        data=base64.b64encode(gzip.compress(_packed(trace, tops), 4, mtime=0)).decode(),
    )


def _asset(name: str) -> str:
    return files("shoshiki.views").joinpath(name).read_text("utf-8")


def _packed(trace: Trace, tops: list[Located]) -> bytes:
    """Return the size of a JSON index, the index, the columns as int32, and the file's bytes."""
    kinds: dict[tuple[Any, ...], int] = defaultdict(count().__next__)
    texts: dict[str, int] = defaultdict(count().__next__)
    faults = placed_faults(trace)
    row_of = {id(node): -1 for _, node, _ in faults}
    cells = array("i")
    previous = 0
    waiting: list[tuple[str, TraceNode, int]] = [(name, node, 0) for name, node in tops[::-1]]
    while waiting:
        label, node, depth = waiting.pop()
        if id(node) in row_of:
            row_of[id(node)] = len(cells) // len(_COLUMNS)
        start = previous if node.start is None else node.start
        cells.extend(
            (
                depth,
                kinds[label, node.unit, node.original_name, node.descriptor, node.doc],
                # Steps compress far better than positions. They wrap as the page's integers do.
                _int32(start - previous),
                -1 if node.start is None else _int32(node.width),
                texts[spelt(node.stored)],
                texts[shown_value(node)],
                texts[node.meaning or ""],
            )
        )
        previous = start
        if node.children:
            waiting += [(child.name, child, depth + 1) for child in reversed(node.children)]
    index = {
        "rows": len(cells) // len(_COLUMNS),
        "columns": _COLUMNS,
        "kinds": [[_safe(text or "") for text in kind] for kind in kinds],
        "texts": [_safe(text) for text in texts],
        "faults": [
            {
                "row": row_of[id(node)],
                "offset": offset,
                "level": f.severity,
                "text": _safe(str(f)),
            }
            for f, node, offset in faults
        ],
    }
    if sys.byteorder == "big":
        cells.byteswap()
    head = json.dumps(index).encode()
    head += b" " * (-len(head) % 4)
    columns = (cells[i :: len(_COLUMNS)].tobytes() for i in range(len(_COLUMNS)))
    return b"".join([len(head).to_bytes(4, "little"), head, *columns, trace.data])


def _int32(number: int) -> int:
    return (number + (1 << 31)) % (1 << 32) - (1 << 31)


def _safe(text: str) -> str:
    return printable(text[:_LONGEST_TEXT], keep_lines=True) + "…" * (len(text) > _LONGEST_TEXT)
