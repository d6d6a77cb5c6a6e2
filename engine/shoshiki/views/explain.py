"""From an input to the trace that `explain` shows."""

import io
import re
from dataclasses import replace

from shoshiki.errors import DecodeError, Finding
from shoshiki.files.sources import Input
from shoshiki.formats.handler import Handler
from shoshiki.formats.spec_handler import SpecHandler
from shoshiki.trace import Trace, TraceNode
from shoshiki.views.trace_tree import descend

_QUICK_BYTES = 1 << 17


def traced(handler: Handler, input_: Input, language: str = "en", path: str | None = None) -> Trace:
    """Trace an input, with a note where the bytes shown are not the file's own.

    With `path`, the trace may hold no more than the record that it names.
    """
    data = input_.read()
    if path and len(data) > _QUICK_BYTES and isinstance(handler, SpecHandler):
        one = _one_record(handler, data, input_.name, language, path)
        if one is not None:
            return one
    trace = handler.trace(Input(io.BytesIO(data), input_.name, input_.file_name), language)
    # A faulty line only cuts the text short.
    if not data.startswith(trace.data) or (data != trace.data and not trace.errors):
        said = (
            f"the file was re-saved: offsets and raw bytes are those of the form that "
            f"{handler.name} declares, while faults name the file's own bytes and lines"
        )
        trace.findings.insert(0, Finding("note", "declared-form", said, input_.name))
    return trace


def _one_record(
    handler: SpecHandler, data: bytes, name: str, language: str, path: str
) -> Trace | None:
    """Trace a record of a sound file of fixed records alone: decoding is far quicker."""
    from shoshiki.columns.records.pieces import fixed_file

    fixed, named = fixed_file(handler.codec), re.match(r"(\w+)\[(-?\d{1,9})\]", path)
    if handler.spec.text or not (named and fixed and fixed.listed and fixed.has_free_items):
        return None
    head, size = fixed.head_bytes, fixed.item_bytes
    count, index = (len(data) - head) // size, int(named[2])
    if named[1] != fixed.listed.name or not -count <= index < count:
        return None
    try:
        handler.codec.decode(data)
    except DecodeError:
        return None
    index %= count
    skipped = index * size
    trace = handler.codec.trace(data[:head] + data[head + skipped :][:size], name, language)
    (listed,) = (node for node in trace.root.children or () if node.name == named[1])
    for _, node in descend(listed):
        node.start = None if node.start is None else node.start + 8 * skipped
    (record,) = listed.children or []
    record.name, first = f"[{index}]", f"{listed.name}[0]"
    # Empty stand-ins keep the record at its index, counted from either end.
    listed.children = [TraceNode(f"[{number}]") for number in range(count)]
    listed.children[index] = record
    findings = [
        replace(
            each,
            offset=None if each.offset is None else each.offset + skipped,
            path=listed.name + record.name + each.path.removeprefix(first),
        )
        for each in trace.findings
        if each.path.startswith(first)
    ]
    return None if trace.errors else Trace(data, trace.root, findings=findings)
