"""From a spec's model to generated Python that reads and writes its format."""

from shoshiki.codec.api import Codec, evaluate
from shoshiki.codec.processes import register_process
from shoshiki.codec.records import Record

__all__ = ["Codec", "Record", "evaluate", "register_process"]
