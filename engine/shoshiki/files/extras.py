"""The packages that only some work needs."""

from importlib import import_module
from typing import Any

from shoshiki.errors import ShoshikiError


def optional_module(name: str, *, needed_for: str, extra: str) -> Any:
    """Import a module, or say how to get it."""
    try:
        return import_module(name)
    except ImportError:
        raise ShoshikiError(
            f"{needed_for} needs the package {name.partition('.')[0]}",
            hint=f'in a clone of Shoshiki, run: pip install ".[{extra}]"',
        ) from None
