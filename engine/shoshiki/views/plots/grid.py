"""A spec's two-dimensional array as an image, with a legend of its levels."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure

from shoshiki.columns.grids.model import Grid
from shoshiki.errors import ShoshikiError, warn
from shoshiki.spec.arrays import ArrayDef, Bounds, Dimension
from shoshiki.views.plots import style
from shoshiki.views.plots.observations import listed

_MOST_CLASSES = 24
_SIDES = {"degrees_north": "SN", "degrees_east": "WE"}
_NOTHING = "#ffffff"
_UNDEFINED = "#b8bfca"


def choose_grid(grids: Iterable[Grid], name: str, place: str | None, time: datetime | None) -> Grid:
    """Return the first array `name` that has `place` and `time` among its coordinates."""
    chosen, captions = None, []
    for grid in grids:
        if grid.name == name:
            captions.append(_caption(grid))
            if chosen is None and _matches(grid, place, time):
                chosen = grid
    if chosen is None:
        hint = f"it has {listed([f'({each})' for each in captions])}" if captions else None
        which = " of that station and time" * bool(captions)
        raise ShoshikiError(f"nothing to plot: the input holds no {name}{which}", hint=hint)
    if len(captions) > 1 and place is None and time is None:
        warn(f"showing the first of {len(captions)} arrays; --time and --station choose")
    return chosen


def draw_grid(grid: Grid, title: str) -> Figure:
    """Return the figure."""
    array = grid.definition
    if len(array.dims) != 2:
        raise ShoshikiError(f"a grid needs two dimensions, and {grid.name} has {len(array.dims)}")
    figure = style.new_figure(7.6, 7, title, _caption(grid))
    axes = figure.subplots()
    rows, columns = array.dims
    image: dict[str, Any] = {
        "extent": (*_edges(columns), *_edges(rows)),
        "origin": "lower",
        "interpolation": "nearest",
        "aspect": "equal" if rows.unit == columns.unit else "auto",
    }
    label = array.doc.strip().split("\n")[0] or grid.name
    label += f" ({style.unit_text(array.unit)})" if array.unit else ""
    levels = _levels(grid)
    if levels:
        colours = _colours(array, levels)
        positions = np.full(grid.values.shape, np.nan)
        for position, level in enumerate(levels):
            positions[grid.values == level] = position
        drawn = axes.imshow(positions, colours, vmin=-0.5, vmax=len(levels) - 0.5, **image)
        legend = figure.colorbar(drawn, label=label, aspect=24, drawedges=True)
        names = [_range_text(array.levels[n]) if n in array.levels else str(n) for n in levels]
        legend.set_ticks(range(len(levels)), labels=names)
        legend.ax.tick_params(length=0)
    else:
        figure.colorbar(axes.imshow(grid.values.astype(float), **image), label=label, aspect=24)
    # An image's first row is at the top, unless the spec gives coordinates.
    axes.set_ylim(*sorted(_edges(rows), reverse=not rows.unit and rows.step == 1))
    axes.set_xlim(*sorted(_edges(columns)))
    axes.set(xlabel=_axis_label(columns), ylabel=_axis_label(rows), axisbelow=False)
    axes.grid(color=style.FAINT, alpha=0.25)
    return figure


def _levels(grid: Grid) -> list[int]:
    """List the declared levels and any others that occur, or a few integers; else none."""
    if grid.values.dtype.kind not in "iu":
        return []
    levels = sorted({*grid.definition.levels, *np.unique(grid.values).tolist()})
    return levels if grid.definition.levels or len(levels) <= _MOST_CLASSES else []


def _colours(array: ArrayDef, levels: list[int]) -> ListedColormap:
    def is_nothing(level: int) -> bool:
        return not any(array.levels.get(level, (level,)))

    graded = [n for n in levels if not is_nothing(n) and (n in array.levels or not array.levels)]
    scale = colormaps["turbo"](np.linspace(0.12, 1, len(graded)))
    # The weakest levels cover most of the picture, so they are the palest.
    scale[:2, :3] += (1 - scale[:2, :3]) * np.array([[0.72], [0.35]])[: len(graded)]
    colours = dict(zip(graded, map(tuple, scale), strict=True))
    return ListedColormap(
        [colours.get(n, _NOTHING if is_nothing(n) else _UNDEFINED) for n in levels]
    )


def _range_text(bounds: Bounds) -> str:
    lower, upper = bounds
    if lower is None:
        return "none" if upper is None else f"< {upper:g}"
    if upper is None:
        return f"≥ {lower:g}"
    return f"{lower:g}" if lower == upper else f"{lower:g} – {upper:g}"


def _edges(dim: Dimension) -> tuple[float, float]:
    return dim.start - dim.step / 2, dim.start + dim.step * (dim.size - 0.5)


def _axis_label(dim: Dimension) -> str:
    return (dim.doc.strip() or dim.name) + (f" ({style.unit_text(dim.unit)})" if dim.unit else "")


def _caption(grid: Grid) -> str:
    given = ((name, value) for name, value in grid.coords.items() if value is not None)
    paths = grid.definition.coords
    return ", ".join(_coordinate_text(n, value, paths[n][-1].dash.unit) for n, value in given)


def _coordinate_text(name: str, value: Any, unit: str | None) -> str:
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M %Z}".strip()
    if label := getattr(value, "name", None):
        return str(label).replace("_", " ").title()
    if unit in _SIDES and isinstance(value, int | float):
        return style.degrees_text(value, _SIDES[unit])
    return f"{name.replace('_', ' ')} {value} {style.unit_text(unit or '')}".strip()


def _matches(grid: Grid, place: str | None, time: datetime | None) -> bool:
    values = list(grid.coords.values())
    names = {str(getattr(value, "name", value)).casefold().replace(" ", "_") for value in values}
    names |= {str(int(value)) for value in values if isinstance(value, int)}
    times = [value for value in values if isinstance(value, datetime)]
    if time is not None and time.tzinfo is None:
        times = [each.replace(tzinfo=None) for each in times]
    return (place is None or place.casefold().replace(" ", "_") in names) and (
        time is None or time in times
    )
