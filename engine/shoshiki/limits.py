"""Bounds on the work that one input or spec may ask for."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, fields, replace

from shoshiki.errors import ShoshikiError, did_you_mean

ENVIRONMENT_VARIABLE = "SHOSHIKI_LIMITS"


@dataclass(frozen=True, slots=True)
class Limits:
    """The limits in force; docs/limits.md says what each one bounds."""

    message_bytes: int = 1 << 24
    message_values: int = 50_000_000
    values_in_memory: int = 4_000_000
    expanded_descriptors: int = 100_000
    nesting: int = 100
    empty_repeats: int = 100_000
    processed_bytes: int = 1 << 27
    decompressed_bytes: int = 1 << 34
    compression_ratio: int = 500
    unpacked_in_memory: int = 1 << 29
    archive_nesting: int = 8
    written_bytes: int = 1 << 32
    yaml_nodes: int = 1_000_000


_overridden: ContextVar[Limits | None] = ContextVar("limits", default=None)


def current_limits() -> Limits:
    """Return the limits in force. Fetch them once for a file, not once for a value."""
    return _overridden.get() or _changed(
        Limits(), parse_limits(os.environ.get(ENVIRONMENT_VARIABLE, ""))
    )


@contextmanager
def using_limits(**limits: int) -> Iterator[None]:
    """Change limits inside a `with` block: `with using_limits(nesting=500): ...`."""
    token = _overridden.set(_changed(current_limits(), limits))
    try:
        yield
    finally:
        _overridden.reset(token)


def parse_limits(text: str) -> dict[str, int]:
    """Read `name=number` pairs that commas separate."""
    limits = {}
    for pair in filter(str.strip, text.split(",")):
        name, _, number = pair.partition("=")
        try:
            limits[name.strip().replace("-", "_")] = int(number)
        except ValueError:
            raise ShoshikiError(f"expected a limit as name=number, found {pair!r}") from None
    return limits


def how_to_raise(name: str) -> str:
    """Return the hint that goes with a refusal under the limit `name`."""
    value = getattr(current_limits(), name)
    return (
        f"the limit {name} is {value}; raise it with --limit {name}=N "
        f"or shoshiki.using_limits({name}=N)"
    )


def _changed(limits: Limits, changes: Mapping[str, int]) -> Limits:
    known = [field.name for field in fields(Limits)]
    for name, value in changes.items():
        if name not in known:
            hint = did_you_mean(name, known) or f"the limits are {', '.join(known)}"
            raise ShoshikiError(f"there is no limit named {name!r}", hint=hint)
        if value < 1:
            raise ShoshikiError(f"the limit {name} must be at least 1, not {value}")
    return replace(limits, **changes)
