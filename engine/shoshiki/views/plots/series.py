"""Values against time, a panel for each; or against stations, where all are of one time."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import NDArray

from shoshiki.views.plots import style
from shoshiki.views.plots.observations import Observations, Quantity, nothing_to_plot

_COLOURS = (style.RED, style.BLUE, style.GREEN, style.ORANGE, style.PURPLE)
_MARKED_UP_TO = 70
_GAP_IN_STEPS = 2.5


def draw_series(data: Observations, title: str) -> Figure:
    """Return the figure."""
    by_station = (
        len(data.distinct_times) < 2
        and any(data.stations)
        and (len(set(data.stations)) > 1 or len(data) == 1)
    )
    by_time = len(data.distinct_times) > 1 or len(data.distinct_times) == len(data)
    if by_station:
        stations, x = np.unique(data.stations, return_inverse=True)
    elif by_time:
        data = data.first_station()
        data = data.take(np.argsort(data.times, stable=True)[: (~np.isnan(data.times)).sum()])
        x = data.times
    else:
        x = np.arange(len(data))
    panels = [[q for q in panel if not np.isnan(q.values).all()] for panel in data.panels()]
    panels = [panel for panel in panels if panel]
    if not panels:
        raise nothing_to_plot("a value in the chosen columns; name others with --values")
    figure = style.new_figure(9, 1.7 + 1.65 * len(panels), title, data.caption())
    column = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
    for axes, panel in zip(column, panels, strict=True):
        _draw_panel(axes, x, panel, by_station)
    if by_station:
        style.station_axis(column[-1], stations.tolist())
    else:
        label = data.time_label if by_time else "Row"
        style.time_axis(column[-1], label, x.dtype.kind == "M")
    return figure


def _draw_panel(axes: Axes, x: NDArray[Any], panel: list[Quantity], by_station: bool) -> None:
    # A line must not bridge a stretch without records.
    steps = np.diff(x).astype(float)
    usual = np.median(steps[steps > 0]) if (steps > 0).any() else np.inf
    gaps = np.flatnonzero(steps > _GAP_IN_STEPS * usual) + 1
    for index, quantity in enumerate(panel):
        y = np.insert(quantity.values, gaps, np.nan)
        missing = np.pad(np.isnan(y), 1, constant_values=True)
        lone = missing[:-2] & missing[2:] | (by_station or len(x) <= _MARKED_UP_TO)
        axes.plot(
            np.insert(x, gaps, x[gaps]),
            y,
            color=_COLOURS[index % len(_COLOURS)] if len(panel) > 1 else style.BLUE,
            linewidth=0 if by_station else 1.2,
            marker="o",
            markersize=3,
            markevery=lone.tolist(),
            label=quantity.label,
        )
    if not any(np.nan_to_num(quantity.values).any() for quantity in panel):
        axes.set_ylim(-0.05, 1)
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3, borderaxespad=0, handlelength=1.2)
    axes.spines[["top", "right"]].set_visible(False)
    axes.margins(x=0.01)
    axes.grid()
