"""A spec's arrays as one xarray Dataset."""

from collections.abc import Iterable
from datetime import UTC, date, datetime
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from shoshiki.codec.records import Code
from shoshiki.columns.grids import Grid, axis, layer_notes
from shoshiki.spec.arrays import ArrayDef
from shoshiki.spec.model import Member

_UNTIMED = "record"


def to_dataset(grids: Iterable[Grid]) -> xr.Dataset:
    """Stack grids along their time coordinate, or along "record" if they have none.

    Arrays with the same coordinates share a step; where one of them did not come, it is NaN.
    """
    steps = _steps(grids)
    arrays = list(dict.fromkeys(grid.definition for step in steps for grid in step.values()))
    members = {name: path[-1] for array in arrays for name, path in array.coords.items()}
    along = next((name for name, each in members.items() if each.dash.as_ == "time"), _UNTIMED)
    coords: dict[str, Any] = {}
    for name, member in members.items():
        values = [next(iter(step.values())).coords.get(name) for step in steps]
        coords[name] = (along, _coordinate(values, member), _attributes(member.dash.unit, ""))
    variables = {}
    for array in arrays:
        dims = (along, *(dim.name for dim in array.dims))
        coords |= {d.name: (d.name, axis(d), _attributes(d.unit, d.doc)) for d in array.dims}
        layers = _stacked(array, [step.get(array.name) for step in steps])
        for name, (unit, title) in layer_notes(array).items():
            variables[name] = (dims, layers[name], _attributes(unit, title))
    return xr.Dataset(variables, coords)


def _steps(grids: Iterable[Grid]) -> list[dict[str, Grid]]:
    steps: list[dict[str, Grid]] = []
    latest: dict[tuple[Any, ...], dict[str, Grid]] = {}
    for grid in grids:
        place = tuple(grid.coords.items())
        # An array that comes again is kept too, as a step of its own.
        if place not in latest or grid.name in latest[place]:
            latest[place] = {}
            steps.append(latest[place])
        latest[place][grid.name] = grid
    return steps


def _stacked(array: ArrayDef, grids: list[Grid | None]) -> dict[str, NDArray[Any]]:
    layers = [grid.layers() if grid else {} for grid in grids]
    absent = np.full(array.shape, np.nan, np.float32)
    return {
        name: np.stack([each.get(name, absent) for each in layers]) for name in layer_notes(array)
    }


def _coordinate(values: list[Any], member: Member) -> NDArray[Any]:
    if member.dash.as_ in ("date", "time"):
        return np.array([_naive(value) for value in values], "M8[s]")
    if member.enum or (member.value_type.kind in ("str", "bytes") and not member.dash.as_):
        return np.array([_word(value) for value in values], object)
    return np.array(values, float if None in values else None)


def _naive(moment: date | None) -> date | None:
    """NumPy's times have no zone; xarray takes them for UTC."""
    return moment.astimezone(UTC).replace(tzinfo=None) if isinstance(moment, datetime) else moment


def _word(value: object) -> str:
    if isinstance(value, Code | bytes):
        return value.name if isinstance(value, Code) else value.hex()
    return "" if value is None else str(value)


def _attributes(unit: str | None, title: str) -> dict[str, str]:
    return {key: text for key, text in (("units", unit), ("long_name", title)) if text}
