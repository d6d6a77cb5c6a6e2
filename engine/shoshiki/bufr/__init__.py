"""WMO BUFR, read and written: `messages(source)`, and `Message.from_dict(...).encode()`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from shoshiki.bufr.message import Message
    from shoshiki.bufr.reading import messages
    from shoshiki.bufr.subsets import Item, Subset

__all__ = ["Item", "Message", "Subset", "messages"]
_HOMES = {"Item": "subsets", "Message": "message", "Subset": "subsets", "messages": "reading"}


def __getattr__(name: str) -> Any:
    """Import on first use, so that work on the tables alone does not load the codec."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
