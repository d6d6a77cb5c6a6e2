"""One ascent: a skew-T log-p diagram, or the wind alone where there is no temperature."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator

from shoshiki.errors import warn
from shoshiki.views.plots import style
from shoshiki.views.plots.observations import Floats, Observations, nothing_to_plot
from shoshiki.views.plots.wind import BARB_KEY, KILOMETRES, KNOT, spaced, wind_of

_HECTOPASCALS = {"Pa": (0.01, 0.0), "hPa": (1.0, 0.0), "mbar": (1.0, 0.0), "kPa": (10.0, 0.0)}
_FREEZING = 273.15
_CELSIUS = {"K": (1.0, -_FREEZING), "degC": (1.0, 0.0)}
_BOTTOM, _TOP = 1050, 100
_ISOBARS = (1000, 850, 700, 500, 400, 300, 250, 200, 150, 100, 70, 50, 30, 20, 10, 5)
# Degrees that an isotherm leans to the right while the pressure falls by a factor of e.
_SKEW = 33
_COLDEST, _WARMEST = -40, 50
_GAS_CONSTANT, _SPECIFIC_HEAT, _LATENT_HEAT, _MASS_RATIO = 287.04, 1005.7, 2.501e6, 0.622
_MOST_BARBS = 28


def draw_sounding(data: Observations, title: str) -> Figure:
    """Return the figure for the first station and its first time."""
    by_pressure = "pressure" in data.hint.names
    part = "pressure" if by_pressure else "height"
    vertical = data.required(part).values
    usable = np.flatnonzero(vertical > 0 if by_pressure else ~np.isnan(vertical))
    if not len(usable):
        raise nothing_to_plot(f"a {part}")
    data = data.take(usable).first_station()
    if len(data.distinct_times) > 1:
        warn(f"showing the first of {len(data.distinct_times)} times; --time chooses")
        data = data.take(data.times == data.distinct_times[0])
    data = data.take(np.argsort(data.required(part).values, stable=True))
    has_wind = bool({"u", "speed"} & set(data.hint.names))
    caption = ". ".join(filter(None, (data.caption(), BARB_KEY * has_wind)))
    figure = style.new_figure(7.5, 7.8, title, caption)
    axes, side = figure.subplots(1, 2, sharey=True, width_ratios=(9, 1))
    temperature = data.optional("temperature")
    if temperature and has_wind and np.isnan(temperature.values).all():
        temperature = None
    is_skewed = False
    if by_pressure:
        y = data.required("pressure").converted(_HECTOPASCALS)
        # Parts C and D of a TEMP begin where the skew-T diagram ends.
        is_aloft = y.max() < 2 * _TOP
        is_skewed = temperature is not None and not is_aloft
        top = _TOP if is_skewed else min(y.min() * 0.9, 500)
        _pressure_axis(axes, y.max() * 1.1 if is_aloft else _BOTTOM, top)
    else:
        y = data.required("height").converted(KILOMETRES)
        axes.set(ylabel="Height (km)", ylim=(min(y.min(), 0), y.max() * 1.04 + 0.1))
    if temperature:
        _temperatures(axes, data, y, is_skewed)
    else:
        _line(axes, np.hypot(*wind_of(data)), y, color=style.BLUE, marker="o", markersize=2.5)
        axes.set(xlabel="Wind speed (m s⁻¹)", xlim=(0, None))
        axes.grid()
    if has_wind:
        _barbs(side, y, *wind_of(data), np.log if by_pressure else np.asarray)
    side.set_axis_off()
    return figure


def _pressure_axis(axes: Axes, bottom: float, top: float) -> None:
    isobars = [each for each in _ISOBARS if bottom >= each >= top]
    axes.set_yscale("log")
    axes.set_yticks(isobars, map(str, isobars))
    axes.yaxis.set_minor_locator(NullLocator())
    axes.set(ylim=(bottom, top), ylabel="Pressure (hPa)")


def _temperatures(axes: Axes, data: Observations, y: Floats, skewed: bool) -> None:
    lean = _lean(y) if skewed else 0
    for part, colour in (("temperature", style.RED), ("dewpoint", style.BLUE)):
        if quantity := data.optional(part):
            x = quantity.converted(_CELSIUS) + lean
            _line(axes, x, y, color=colour, linewidth=1.8, label=part.capitalize(), zorder=3)
    if skewed:
        _background(axes)
    axes.set_xlabel("Temperature (°C)")
    axes.grid(axis="y" if skewed else "both")
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.075), ncols=4, columnspacing=1.2)


def _line(axes: Axes, x: Floats, y: Floats, **look: Any) -> None:
    """Join the levels that have this value; those reported for another are not gaps."""
    known = ~np.isnan(x)
    axes.plot(x[known], y[known], **look)


def _lean(pressure: Floats) -> Floats:
    return _SKEW * np.log(_BOTTOM / pressure)


def _background(axes: Axes) -> None:
    pressure = np.geomspace(_BOTTOM, _TOP, 200)
    lean = _lean(pressure)
    for celsius in range(-120, _WARMEST + 1, 10):
        colour = style.FAINT if celsius == 0 else "#cdd3dd"
        axes.plot(celsius + lean, pressure, color=colour, linewidth=0.7)
    starts = np.arange(-30, 200, 20) + _FREEZING
    dry = starts * (pressure[:, None] / 1000) ** (_GAS_CONSTANT / _SPECIFIC_HEAT)
    moist = moist_adiabats(np.linspace(_FREEZING, _FREEZING + 32, 5), pressure)
    for kelvin, colour, dashes, label in (
        (dry, style.ORANGE, "-", "Dry adiabats"),
        (moist, style.GREEN, "--", "Moist adiabats"),
    ):
        x = kelvin - _FREEZING + lean[:, None]
        lines = axes.plot(x, pressure, dashes, color=colour, linewidth=0.7, alpha=0.5)
        lines[0].set_label(label)
    axes.set_xlim(_COLDEST, _WARMEST)


def moist_adiabats(starts: Floats, pressure: Floats) -> Floats:
    """Return the temperature in K of saturated air lifted from `pressure[0]`, a row a level."""
    rows = [starts]
    for hectopascals, step in zip(pressure, np.diff(np.log(pressure)), strict=False):
        kelvin = rows[-1]
        vapour = 6.112 * np.exp(17.67 * (kelvin - _FREEZING) / (kelvin - 29.65))
        heat = _LATENT_HEAT * _MASS_RATIO * vapour / (hectopascals - vapour)
        capacity = _SPECIFIC_HEAT + heat * _LATENT_HEAT * _MASS_RATIO / (_GAS_CONSTANT * kelvin**2)
        rows.append(kelvin + step * (_GAS_CONSTANT * kelvin + heat) / capacity)
    return np.array(rows)


def _barbs(axes: Axes, y: Floats, u: Floats, v: Floats, scale: Any) -> None:
    low, high = sorted(axes.get_ylim())
    known = ~np.isnan(u + v) & (y >= low) & (y <= high)
    y, u, v = y[known], u[known], v[known]
    kept = spaced(scale(y), (scale(high) - scale(low)) / _MOST_BARBS)
    if kept.any():
        axes.axvline(0, color=style.RULE, linewidth=0.8, zorder=0)
        where = (np.zeros(kept.sum()), y[kept], u[kept] / KNOT, v[kept] / KNOT)
        axes.barbs(*where, length=6, linewidth=0.8, color=style.INK, clip_on=False)
        axes.set_xlim(-1, 1)
