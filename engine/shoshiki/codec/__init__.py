"""From a spec's model to generated Python that reads and writes its format.

`analysis` and `plans` work out how each member is handled, `generation` turns that into source,
and `program` compiles it. That code runs on `read` or `write`, which both use `values`, and gives
`records`. `documents` turns those into what JSON shows.
"""

from shoshiki.codec.api import Codec, evaluate
from shoshiki.codec.records import Record
from shoshiki.codec.values.processes import register_process

__all__ = ["Codec", "Record", "evaluate", "register_process"]
