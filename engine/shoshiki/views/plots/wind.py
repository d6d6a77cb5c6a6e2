"""Wind barbs by time and height; or by station and height, where all are of one time."""

from typing import Any

import numpy as np
from matplotlib import colormaps, dates
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from shoshiki.views.plots import style
from shoshiki.views.plots.observations import Floats, Observations, nothing_to_plot

KNOT = 1852 / 3600
BARB_KEY = "Barbs: half 5 kt, full 10 kt, pennant 50 kt"
KILOMETRES = {"m": (0.001, 0.0), "gpm": (0.001, 0.0), "km": (1.0, 0.0), "ft": (0.0003048, 0.0)}

_METRES_A_SECOND = {"m s-1": (1.0, 0.0), "km h-1": (1 / 3.6, 0.0)} | dict.fromkeys(
    ("knot", "knots", "kt"), (KNOT, 0.0)
)
_MOST_COLUMNS, _MOST_LEVELS = 40, 45


def wind_of(data: Observations) -> tuple[Floats, Floats]:
    """Return the eastward and northward wind in m/s."""
    if "u" in data.hint.names:
        u, v = (data.required(part).converted(_METRES_A_SECOND) for part in "uv")
        return u, v
    speed = data.required("speed").converted(_METRES_A_SECOND)
    blowing_from = np.radians(data.required("direction").values)
    return -speed * np.sin(blowing_from), -speed * np.cos(blowing_from)


def spaced(values: NDArray[Any], least: float) -> NDArray[np.bool_]:
    """Mark those whose value is kept when distinct values must lie `least` apart."""
    kept: list[float] = []
    for value in np.unique(values):
        if not kept or value - kept[-1] >= least:
            kept.append(value)
    return np.isin(values, kept)


def draw_barbs(data: Observations, title: str) -> Figure:
    """Return the figure."""
    data = data.take(~np.isnan(sum(wind_of(data)) + data.required("height").values))
    if not len(data):
        raise nothing_to_plot("a wind and a height")
    by_station = len(data.distinct_times) < 2
    library: Any = dates
    if by_station:
        stations, x = np.unique(data.stations, return_inverse=True)
    else:
        data = data.take(~np.isnan(data.times)).first_station()
        x = library.date2num(data.times) if data.times.dtype.kind == "M" else data.times
    height = data.required("height")
    y, (u, v) = height.converted(KILOMETRES), wind_of(data)
    kept = spaced(x, np.ptp(x) / _MOST_COLUMNS)
    for column in np.unique(x[kept]):
        kept[x == column] = spaced(y[x == column], np.ptp(y) / _MOST_LEVELS)
    speed = np.hypot(u, v)
    figure = style.new_figure(9, 6, title, ". ".join(filter(None, (data.caption(), BARB_KEY))))
    axes = figure.subplots()
    bounds = MaxNLocator(8, steps=[1, 2, 5, 10]).tick_values(0, max(speed.max(), 1))
    colours = ListedColormap(colormaps["plasma"](np.linspace(0, 0.82, len(bounds) - 1)))
    barbs = axes.barbs(
        *(each[kept] for each in (x, y, u / KNOT, v / KNOT, speed)),
        cmap=colours,
        norm=BoundaryNorm(bounds, colours.N),
        length=5.2 if len(set(x[kept])) > 15 else 6.8,
        linewidth=0.9,
        sizes={"emptybarb": 0.1},
    )
    figure.colorbar(barbs, label="Wind speed (m s⁻¹)", aspect=30, pad=0.02)
    axes.set_ylabel(f"{height.title} (km)")
    axes.set_ylim(min(y.min() - 0.08 * np.ptp(y), 0), y.max() * 1.06 + 0.1)
    axes.grid(axis="y")
    if by_station:
        style.station_axis(axes, stations.tolist())
        axes.set_xlim(-1.3, len(stations) + 0.3)
    else:
        axes.margins(x=0.06)
        style.time_axis(axes, data.time_label, data.times.dtype.kind == "M")
    return figure
