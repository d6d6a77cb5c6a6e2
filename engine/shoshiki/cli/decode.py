"""shoshiki decode"""

import os
from pathlib import Path
from typing import Any

import click

from shoshiki.cli import options
from shoshiki.cli.progress import progress_bar
from shoshiki.cli.reporting import fail, report_error
from shoshiki.columns.request import Request
from shoshiki.files.output import refuse_overwriting
from shoshiki.files.sources import list_sources
from shoshiki.formats import decoding
from shoshiki.formats.decoding import Damage, NothingReadError, Output, OutputKind
from shoshiki.formats.lots import Opener


@click.command(short_help="Read files as JSON or YAML, or as a table.")
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=options.FILE)
@options.format_option
@click.option("-o", "--output", type=options.FILE, help="Where to write; its ending says as what.")
@click.option("--to", type=click.Choice(decoding.OUTPUT_KINDS), help="What to write.")
@click.option(
    "--columns",
    metavar="NAMES",
    multiple=True,
    callback=options.split_names,
    help="A table's columns, with commas between: names, ecCodes keys or descriptors.",
)
@click.option("--rows", metavar="GROUP", help="Give a row for each item of this group.")
@click.option(
    "--where",
    metavar="NAME=VALUES",
    multiple=True,
    callback=options.split_pairs,
    help="Keep the messages or records with one of these values.",
)
@click.option("--labels", is_flag=True, help="Give codes and flags as words.")
@options.language_option
@click.option("--excel", is_flag=True, help="Write CSV so that Excel shows Japanese correctly.")
@click.option("--strict", is_flag=True, help="Stop at the first damaged message or file.")
@click.option(
    "-j",
    "--jobs",
    type=click.IntRange(0),
    default=1,
    metavar="N",
    help="Read files in N processes; 0 for one a core. The output is the same.",
)
@options.finding_options
def decode(
    files: tuple[str, ...],
    format: str | None,
    output: str | None,
    to: OutputKind | None,
    columns: list[str],
    rows: str | None,
    where: dict[str, str],
    labels: bool,
    language: str,
    excel: bool,
    strict: bool,
    jobs: int,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Read files, folders, globs, archives or - for standard input.

    JSON and YAML hold all of a file, and `encode` writes it back. The other kinds are tables.

    \b
    Examples:
      shoshiki decode bulletin.bufr
      shoshiki decode smaster.index -o stations.csv
      shoshiki decode profiler.tar.gz --rows levels -o winds.parquet
      shoshiki decode archive/ --jobs 4 -o all.parquet
    """
    kind = to or _kind_of(output)
    if kind in decoding.DOCUMENT_KINDS and (columns or rows or where):
        raise click.UsageError(
            "--columns, --rows and --where are for tables: add --to csv or jsonl"
        )
    if excel and kind != "csv":
        raise click.UsageError("--excel is for CSV")
    sources = list_sources(files)
    refuse_overwriting(output, [*sources, format, *tables])
    wanted: dict[str, Any] = {name: values.split(",") for name, values in where.items()}
    request = Request(columns or None, rows, wanted, labels, language)
    damage = None if strict else Damage(report_error)
    opener, target = Opener(format, tables, import_paths), Output(output, kind, excel)
    try:
        with progress_bar(sources, output) as progress:
            decoding.decode_to(
                sources, opener, target, request, damage, jobs=jobs or _cores(), progress=progress
            )
    except NothingReadError:
        fail()
    if damage and damage.count:
        fail()


def _kind_of(output: str | None) -> OutputKind:
    if output in (None, "-", "/dev/stdout"):
        return "json"
    if kind := decoding.ENDINGS.get(Path(str(output)).suffix.lower()):
        return kind
    endings = ", ".join(decoding.ENDINGS)
    raise click.UsageError(f"{output} does not say what to write: end it in {endings}, or add --to")


def _cores() -> int:
    is_confined = hasattr(os, "sched_getaffinity")
    return len(os.sched_getaffinity(0)) if is_confined else os.cpu_count() or 1
