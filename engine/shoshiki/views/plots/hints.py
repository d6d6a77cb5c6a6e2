"""The `-plot` of a spec and the `plot` of a template, checked."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from shoshiki.errors import SpecError, did_you_mean

_TABLE_KEYS = ("rows", "where", "station", "time")
_WIND_KEYS = ("u", "v", "direction", "speed")
KEYS = {
    "grid": ("array",),
    "barbs": (*_TABLE_KEYS, "height", *_WIND_KEYS),
    "sounding": (*_TABLE_KEYS, "pressure", "height", "temperature", "dewpoint", *_WIND_KEYS),
    "series": (*_TABLE_KEYS, "values"),
    "map": (*_TABLE_KEYS, "latitude", "longitude", "values"),
}


@dataclass(frozen=True, slots=True)
class Hint:
    """`names` maps a part, such as "height", to a column. Each item of `values` is one panel.

    With no `kind`, the data decides.
    """

    kind: str | None = None
    names: Mapping[str, str] = field(default_factory=dict)
    station: tuple[str, ...] = ()
    values: tuple[tuple[str, ...], ...] = ()
    where: Mapping[str, Any] = field(default_factory=dict)


def read_hint(raw: Mapping[str, Any] | None, file: str) -> Hint:
    """Check the mapping that `file` gives."""
    if not raw:
        return Hint()
    kind, where = raw.get("kind"), raw.get("where", {})
    if not isinstance(kind, str) or kind not in KEYS:
        message = f"plot: expected a kind among {', '.join(KEYS)}, found {kind!r}"
        raise SpecError(message, file=file)
    for key in raw:
        if key not in ("kind", *KEYS[kind]):
            hint = did_you_mean(str(key), KEYS[kind]) or f"its keys are {', '.join(KEYS[kind])}"
            raise SpecError(f"plot: the kind {kind} has no key {key!r}", file=file, hint=hint)
    if not isinstance(where, Mapping):
        raise SpecError("plot: where must map columns to values", file=file)
    single = set(raw) - {"kind", "station", "values", "where"}
    return Hint(
        kind,
        {key: _name(raw[key], key, file) for key in single},
        tuple(_name(each, "station", file) for each in _listed(raw.get("station"))),
        tuple(
            tuple(_name(each, "values", file) for each in _listed(panel))
            for panel in _listed(raw.get("values"))
            if panel
        ),
        where,
    )


def _listed(value: Any) -> list[Any]:
    return [] if value is None else value if isinstance(value, list) else [value]


def _name(value: Any, key: str, file: str) -> str:
    if type(value) is int:
        # A descriptor without quotes.
        return f"{value:06d}"
    if not isinstance(value, str):
        raise SpecError(f"plot: expected a name for {key}, found {value!r}", file=file)
    return value
