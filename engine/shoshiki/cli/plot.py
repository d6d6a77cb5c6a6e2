"""shoshiki plot"""

from datetime import datetime
from pathlib import Path
from typing import Any

import click

from shoshiki.cli import options
from shoshiki.cli.reporting import fail, report_error
from shoshiki.files.output import refuse_overwriting
from shoshiki.files.sources import list_sources
from shoshiki.files.spellings import SpellingError, parse_time
from shoshiki.formats.decoding import Damage
from shoshiki.formats.finder import Finder
from shoshiki.views import plot as plotting
from shoshiki.views.plots.hints import KEYS


def _picture_name(_context: click.Context, _parameter: Any, name: str) -> str:
    if Path(name).suffix[1:].lower() not in plotting.ENDINGS:
        raise click.BadParameter(f"expected a name that ends in .{', .'.join(plotting.ENDINGS)}")
    return name


def _time(_context: click.Context, _parameter: Any, text: str | None) -> datetime | None:
    try:
        return None if text is None else parse_time(text)
    except SpellingError as error:
        raise click.BadParameter(f"{error}; write it as 2020-07-28T04:00") from None


@click.command(short_help="Draw a file as a picture.")
@click.argument("files", type=options.FILE, nargs=-1, required=True)
@options.format_option
@click.option(
    "-o",
    "--output",
    type=options.FILE,
    required=True,
    callback=_picture_name,
    help="The picture to write: .png, .svg or .pdf.",
)
@click.option("--kind", type=click.Choice(list(KEYS)), help="Another kind than the format's own.")
@click.option(
    "--values",
    metavar="NAME,...",
    multiple=True,
    callback=options.split_names,
    help="The columns of a series or a map, or the array of a grid.",
)
@click.option("--station", metavar="STATION", help="One station, by its number or name.")
@click.option("--time", metavar="TIME", callback=_time, help="One time, such as 2020-07-28T04:00.")
@click.option("--strict", is_flag=True, help="Stop at the first damaged message or file.")
@options.finding_options
def plot(
    files: tuple[str, ...],
    format: str | None,
    output: str,
    kind: str | None,
    values: list[str],
    station: str | None,
    time: datetime | None,
    strict: bool,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Draw FILES as a grid, wind barbs, a sounding, a time series or a station map.

    The format's spec or template chooses the kind and the columns.

    \b
    Examples:
      shoshiki plot wind_profiler.bufr -o wind.png
      shoshiki plot sfc_10minh_202002.47999 --values air_temperature,snow_depth -o month.svg
    """
    sources = list_sources(files)
    refuse_overwriting(output, [*sources, format])
    damage = None if strict else Damage(report_error)
    inputs = Finder(tables, import_paths).inputs(sources, format, damage)
    plotting.plot(inputs, output, plotting.Choice(kind, values, station, time), damage)
    if damage and damage.count:
        fail()
