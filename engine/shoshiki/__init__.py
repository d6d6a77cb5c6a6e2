"""Parsers, encoders and tables from declarative format specs.

>>> import shoshiki
>>> stations = shoshiki.table("smaster.index")  # doctest: +SKIP

The names in `__all__` are the public interface, which docs/python.md describes.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from shoshiki.errors import (
    DecodeError,
    EncodeError,
    Finding,
    ShoshikiError,
    ShoshikiWarning,
    SpecError,
)
from shoshiki.limits import using_limits

if TYPE_CHECKING:
    from shoshiki import bufr
    from shoshiki.codec import register_process
    from shoshiki.conformance.checking import check
    from shoshiki.formats.conversions.converting import convert
    from shoshiki.formats.format import Format, load, read
    from shoshiki.formats.tables import batches, table
    from shoshiki.integrations.dask_frames import dask_frame

__version__ = "0.1.0"
__all__ = [
    "DecodeError",
    "EncodeError",
    "Finding",
    "Format",
    "ShoshikiError",
    "ShoshikiWarning",
    "SpecError",
    "batches",
    "bufr",
    "check",
    "convert",
    "dask_frame",
    "load",
    "read",
    "register_process",
    "table",
    "using_limits",
]

# Imported on first use, so that each piece of work pays only for what it needs.
_HOMES = {
    "Format": "formats.format",
    "batches": "formats.tables",
    "check": "conformance.checking",
    "convert": "formats.conversions.converting",
    "dask_frame": "integrations.dask_frames",
    "load": "formats.format",
    "read": "formats.format",
    "register_process": "codec",
    "table": "formats.tables",
}


def __getattr__(name: str) -> Any:
    if name == "bufr":
        return import_module("shoshiki.bufr")
    if name not in _HOMES:
        raise AttributeError(f"module 'shoshiki' has no attribute {name!r}")
    return getattr(import_module(f"shoshiki.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
