"""From an input to the trace that `explain` shows."""

import io

from shoshiki.errors import Finding
from shoshiki.files.sources import Input
from shoshiki.formats.handler import Handler
from shoshiki.trace import Trace


def traced(handler: Handler, input_: Input, language: str = "en") -> Trace:
    """Trace an input, with a note where the bytes shown are not the file's own."""
    data = input_.read()
    trace = handler.trace(Input(io.BytesIO(data), input_.name, input_.file_name), language)
    # A faulty line only cuts the text short.
    if not data.startswith(trace.data) or (data != trace.data and not trace.errors):
        said = (
            f"the file was re-saved: offsets and raw bytes are those of the form that "
            f"{handler.name} declares, while faults name the file's own bytes and lines"
        )
        trace.findings.insert(0, Finding("note", "declared-form", said, input_.name))
    return trace
