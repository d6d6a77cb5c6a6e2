"""The look that all pictures share, and saving them."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO

import matplotlib
from matplotlib import dates, font_manager
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from shoshiki.errors import warn
from shoshiki.files.terminal import printable

INK, FAINT, RULE = "#1c2330", "#667085", "#dfe3ea"
# Okabe and Ito's colours, which stay apart under colour blindness.
RED, BLUE, GREEN, ORANGE, PURPLE = "#d55e00", "#0072b2", "#009e73", "#e69f00", "#cc79a7"

_JAPANESE_FONTS = (
    "Noto Sans CJK JP",
    "Noto Sans JP",
    "Hiragino Sans",
    "Yu Gothic",
    "Meiryo",
    "IPAexGothic",
    "IPAGothic",
)
_UNITS = {
    "degC": "°C",
    "degree": "°",
    "degrees": "°",
    "degree_true": "°",
    "percent": "%",
    "1": "",
    "0.1": "tenths",
}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SETTINGS: dict[Any, Any] = {
    "font.size": 10,
    # Names come from files, and a dollar sign in one is not mathematics.
    "text.parse_math": False,
    "text.usetex": False,
    **dict.fromkeys(("text.color", "axes.labelcolor", "xtick.labelcolor", "ytick.labelcolor"), INK),
    **dict.fromkeys(("axes.edgecolor", "xtick.color", "ytick.color"), FAINT),
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-5, 8),
    "grid.color": RULE,
    "grid.linewidth": 0.6,
    "legend.frameon": False,
    "savefig.dpi": 130,
    "svg.hashsalt": "shoshiki",
}


@contextmanager
def styled() -> Iterator[None]:
    """Draw and save figures inside this block."""
    installed = set(font_manager.get_font_names())
    fonts = ["DejaVu Sans", *(name for name in _JAPANESE_FONTS if name in installed)]
    with matplotlib.rc_context({**_SETTINGS, "font.family": fonts}):
        yield


def new_figure(width: float, height: float, title: str, caption: str) -> Figure:
    """Return a figure of a size in inches, with a title and a line below it."""
    figure = Figure((width, height))
    figure.set_layout_engine("compressed", rect=(0.01, 0.01, 0.98, 0.99 - 0.62 / height))
    left, top = 0.14 / width, 1 - 0.12 / height
    figure.text(left, top, _fitted(title, width * 8.5), size=13, weight="bold", va="top")
    figure.text(left, top - 0.27 / height, _fitted(caption, width * 13), color=FAINT, va="top")
    return figure


def save(figure: Figure, file: BinaryIO, ending: str) -> None:
    """Write the figure, with no date in it, so that the same data gives the same file."""
    metadata: Any = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(ending)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        figure.savefig(file, format=ending, metadata=metadata, bbox_inches="tight", pad_inches=0.14)
    if any("missing from" in str(each.message) for each in caught):
        warn("some characters are drawn as boxes; install a font such as Noto Sans CJK JP")


def unit_text(unit: str) -> str:
    """Return a UDUNITS spelling as print has it: `m s-1` becomes m s⁻¹."""
    raised = re.sub(r"(?<=[A-Za-z])-?\d+\b", lambda power: power[0].translate(_SUPERSCRIPTS), unit)
    return _UNITS.get(unit, raised)


def degrees_text(value: float, sides: str) -> str:
    """Spell a latitude (`sides` "SN") or a longitude ("WE")."""
    value = round((value + 180) % 360 - 180, 6)
    return f"{abs(value):g}°{sides[int(value > 0)] if value % 180 else ''}"


def time_axis(axes: Axes, label: str, of_times: bool) -> None:
    """Label the horizontal axis, which holds times or plain numbers."""
    axes.set_xlabel(label)
    if of_times:
        library: Any = dates
        locator = library.AutoDateLocator(minticks=4, maxticks=10)
        axes.xaxis.set_major_locator(locator)
        axes.xaxis.set_major_formatter(library.ConciseDateFormatter(locator, show_offset=False))


def station_axis(axes: Axes, stations: list[str]) -> None:
    """Label the horizontal axis, on which station i stands at i."""
    step = len(stations) // 45 + 1
    labels = [printable(station) for station in stations[::step]]
    axes.set_xticks(range(0, len(stations), step), labels, rotation=90 * (len(labels) > 10))
    axes.set_xlim(-0.8, len(stations) - 0.2)
    axes.set_xlabel("Station")


def _fitted(text: str, most: float) -> str:
    return printable(text if len(text) <= most else text[: int(most) - 1] + "…")
