"""Stations by latitude and longitude, coloured by a value."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator
from numpy.typing import NDArray

from shoshiki.views.plots import style
from shoshiki.views.plots.observations import Floats, Observations, nothing_to_plot

_LABELLED_UP_TO = 15
_FAR_IN_SPANS = 1.5


def draw_map(data: Observations, title: str) -> Figure:
    """Return the figure. A station with several rows shows its latest value."""
    placed = ~np.isnan(data.required("latitude").values + data.required("longitude").values)
    if not placed.any():
        raise nothing_to_plot("a latitude and a longitude")
    data = _latest(data.take(placed))
    y, x = data.required("latitude").values, _unbroken(data.required("longitude").values)
    near = _is_near(x) & _is_near(y)
    what = "station" if data.hint.station else "place"
    notes = [data.period, f"{len(x):,} {what}{'s' * (len(x) > 1)}"]
    if not near.all():
        notes.append(f"{(~near).sum()} far outside the map")
    data, x, y = data.take(near), x[near], y[near]
    (west, east), (south, north) = _bounds(x, y), np.clip(_bounds(y, x), -90, 90)
    stretch = 1 / max(np.cos(np.radians((south + north) / 2)), 0.2)
    height = 1.1 + min(6.1 * stretch * (north - south) / (east - west), 7)
    figure = style.new_figure(8, height, title, ", ".join(filter(None, notes)))
    axes = figure.subplots()
    axes.set(xlim=(west, east), ylim=(south, north), aspect=stretch)
    size = float(np.clip(400 / np.sqrt(len(x)), 2, 70))
    dots: dict[str, Any] = {"s": size, "linewidths": 0.4 * (size > 50), "edgecolors": style.INK}
    quantity = next((panel[0] for panel in data.panels()), None)
    if quantity is None or np.isnan(quantity.values).all():
        axes.scatter(x, y, color=style.BLUE, **dots)
    else:
        known = ~np.isnan(quantity.values)
        if not known.all():
            axes.scatter(x[~known], y[~known], size / 2, "#b8bfca", lw=0, label="No value")
            axes.legend(loc="best")
        values = quantity.values[known]
        # One mountain top must not leave all other stations the same colour.
        low, high = np.percentile(values, [2, 98], method="nearest")
        low, high = (low, high) if low < high else (values.min(), values.max())
        drawn = axes.scatter(x[known], y[known], c=values, vmin=low, vmax=high, **dots)
        beyond = ("neither", "min", "max", "both")[(values.min() < low) + 2 * (values.max() > high)]
        figure.colorbar(drawn, label=quantity.label, extend=beyond, aspect=30)
    if len(x) <= _LABELLED_UP_TO:
        for station, *place in zip(data.stations, x, y, strict=True):
            axes.annotate(station, (*place,), (5, 4), textcoords="offset points", size=8)
    _graticule(axes)
    return figure


def _latest(data: Observations) -> Observations:
    if not all(data.stations):
        return data
    newest_first = np.argsort(data.times, stable=True)[::-1]
    for panel in data.panels()[:1]:
        is_missing = np.isnan(panel[0].values[newest_first])
        newest_first = newest_first[np.argsort(is_missing, stable=True)]
    _, firsts = np.unique(data.stations[newest_first], return_index=True)
    return data.take(newest_first[firsts])


def _unbroken(longitudes: Floats) -> Floats:
    """Keep a network that straddles the date line in one piece."""
    eastward = longitudes % 360
    return eastward if np.ptp(eastward) < np.ptp(longitudes) - 30 else longitudes


def _is_near(values: Floats) -> NDArray[np.bool_]:
    """Mark all but the few so far off that the others would shrink to a speck."""
    low, high = np.percentile(values, [2, 98])
    reach = _FAR_IN_SPANS * max(high - low, 1)
    near: NDArray[np.bool_] = (values >= low - reach) & (values <= high + reach)
    return near


def _bounds(values: Floats, across: Floats) -> tuple[float, float]:
    """Leave a margin, and more where the map would be a narrow strip."""
    span = max(np.ptp(values), np.ptp(across), 0.5)
    margin = 0.07 * span + max(0.6 * span - np.ptp(values), 0) / 2
    return values.min() - margin, values.max() + margin


def _graticule(axes: Any) -> None:
    for axis, sides in ((axes.xaxis, "WE"), (axes.yaxis, "SN")):
        axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(
            FuncFormatter(lambda at, _, sides=sides: style.degrees_text(at, sides))
        )
    axes.grid()
