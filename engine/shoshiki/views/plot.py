"""From inputs to a picture of the kind that their spec or template hints at."""

import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from shoshiki.errors import DecodeError, ShoshikiError, did_you_mean
from shoshiki.files.extras import optional_module
from shoshiki.files.output import atomic
from shoshiki.files.sources import Input, OnError
from shoshiki.formats.bufr_handler import BufrHandler
from shoshiki.formats.handler import Handler
from shoshiki.formats.spec_handler import SpecHandler
from shoshiki.views.plots.hints import Hint, read_hint

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from shoshiki.views.plots.observations import Observations

ENDINGS = ("png", "svg", "pdf")
Inputs = Iterable[tuple[Handler, Input]]

_FIRST_MESSAGE_BYTES = 1 << 24


@dataclass(frozen=True, slots=True)
class Choice:
    """What the user asks for beyond the hint. `values` are columns, or a grid's array."""

    kind: str | None = None
    values: Sequence[str] = ()
    station: str | None = None
    time: datetime | None = None


def plot(
    inputs: Inputs, output: str | Path, choice: Choice, on_error: OnError | None = None
) -> None:
    """Draw `inputs` to `output`, whose ending is one of ENDINGS. `on_error` takes damage."""
    optional_module("matplotlib", needed_for="plotting", extra="plot")
    from shoshiki.views.plots import style

    with style.styled():
        figure = draw(inputs, choice, on_error)
        with atomic(output) as file:
            style.save(figure, file, Path(output).suffix[1:].lower())


def draw(inputs: Inputs, choice: Choice, on_error: OnError | None = None) -> "Figure":
    """Return the picture of `inputs`. The first one's format gives the hint."""
    inputs = iter(inputs)
    if (first := next(inputs, None)) is None:
        raise ShoshikiError("nothing to plot: no input could be read")
    if not first[1].among_several and not first[0].schema_varies:
        # As in `decode`: a part of one file would pass for all of it.
        on_error = None
    title, hint = _title_and_hint(*first)
    inputs = chain([first], inputs)
    arrays = _arrays(first[0])
    kind = choice.kind or hint.kind or ("grid" if arrays else None)
    if kind == "grid":
        name = next(iter(choice.values), hint.names.get("array"))
        return _draw_grid(inputs, name, arrays, choice, title, on_error)
    if choice.values and kind in ("barbs", "sounding"):
        raise ShoshikiError(f"the kind {kind} takes no --values", hint="add --kind series or map")
    if choice.values:
        hint = replace(hint, values=tuple((name,) for name in choice.values))
    data = _observations(inputs, hint, choice, on_error)
    return _drawer(kind or _likely_kind(data), data, choice)(data, title)


def _title_and_hint(handler: Handler, input_: Input) -> tuple[str, Hint]:
    if isinstance(handler, SpecHandler):
        spec = handler.spec
        return handler.title or handler.name, read_hint(spec.plot, spec.root.location.file)
    assert isinstance(handler, BufrHandler)
    from shoshiki.bufr.templates import by_name

    template = handler.template
    if template is None:
        head = Input(io.BytesIO(input_.head(_FIRST_MESSAGE_BYTES)), input_.name)
        # Damage is reported when the whole input is read.
        message = next(handler.stream(head, on_error=lambda _: None), None)
        template = by_name(message.template) if message and message.template else None
    if template is None:
        return Path(input_.name).name, Hint()
    return template.title, read_hint(template.plot, str(template.path))


def _arrays(handler: Handler) -> list[str]:
    from shoshiki.columns.grids.model import arrays_of

    return list(arrays_of(handler.spec)) if isinstance(handler, SpecHandler) else []


def _draw_grid(
    inputs: Inputs,
    name: str | None,
    arrays: list[str],
    choice: Choice,
    title: str,
    on_error: OnError | None,
) -> "Figure":
    from shoshiki.columns.grids.model import Grid, read_grids
    from shoshiki.views.plots.grid import choose_grid, draw_grid

    if not arrays:
        raise ShoshikiError("this format has no arrays to draw as a grid")
    if name and name not in arrays:
        hint = did_you_mean(name, arrays) or f"the arrays are {', '.join(arrays)}"
        raise ShoshikiError(f"there is no array named {name!r}", hint=hint)

    def grids() -> Iterator[Grid]:
        for handler, input_ in inputs:
            if not isinstance(handler, SpecHandler):
                raise ShoshikiError(f"{input_.name} has no arrays to draw as a grid")
            try:
                yield from read_grids(input_, handler.codec)
            except DecodeError as error:
                if on_error is None:
                    raise
                on_error(error)

    return draw_grid(choose_grid(grids(), name or arrays[0], choice.station, choice.time), title)


def _observations(
    inputs: Inputs, hint: Hint, choice: Choice, on_error: OnError | None
) -> "Observations":
    from shoshiki.columns.request import Request
    from shoshiki.columns.union import concat
    from shoshiki.formats.tables import batches_of
    from shoshiki.views.plots.observations import Observations

    request = Request(rows=hint.names.get("rows"), where=hint.where)
    data = Observations(concat(batches_of(inputs, request, on_error)), hint)
    if not len(data):
        raise ShoshikiError("nothing to plot: the input has no rows")
    if choice.station is not None:
        data = data.of_station(choice.station)
    return data if choice.time is None else data.at_time(choice.time)


def _likely_kind(data: "Observations") -> str:
    import numpy as np

    places = [data.optional(part) for part in ("latitude", "longitude")]
    moves = any(len(np.unique(each.values[~np.isnan(each.values)])) > 1 for each in places if each)
    return "map" if all(places) and (moves or len(data.distinct_times) < 2) else "series"


def _drawer(
    kind: str, data: "Observations", choice: Choice
) -> Callable[["Observations", str], "Figure"]:
    from shoshiki.views.plots import series, sounding, station_map, wind

    # One station of a network, over time, says more as a series than as a dot.
    if kind == "map" and not choice.kind and choice.station and len(data.distinct_times) > 1:
        kind = "series"
    return {
        "barbs": wind.draw_barbs,
        "sounding": sounding.draw_sounding,
        "series": series.draw_series,
        "map": station_map.draw_map,
    }[kind]
