"""shoshiki sample"""

import secrets
import sys
from pathlib import Path

import click

from shoshiki.cli import options
from shoshiki.cli.reporting import remark, say
from shoshiki.conformance import sampling
from shoshiki.files.output import atomic, refuse_overwriting
from shoshiki.formats.finder import Finder
from shoshiki.formats.handler import Handler

_SEEDS = 1_000_000


@click.command(short_help="Write a valid random file, or a test suite.")
@click.argument("format", shell_complete=options.complete_format)
@click.option("-o", "--output", type=options.FILE, help="The file to write.")
@click.option(
    "--suite", type=click.Path(file_okay=False), help="A folder to write a test suite to."
)
@click.option(
    "--seed",
    type=click.IntRange(min=0),
    metavar="N",
    help="The same seed gives the same files. Chosen and printed if left out.",
)
@options.finding_options
def sample(
    format: str,
    output: str | None,
    suite: str | None,
    seed: int | None,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Write a random file that keeps every rule of FORMAT: a shipped name, a .ksy or a template.

    A suite holds valid files with their values as JSON, and invalid files that each break one
    rule. `shoshiki test` runs any parser over it.

    \b
    Examples:
      shoshiki sample tm307080 -o synop.bufr --seed 1
      shoshiki sample my_format.ksy --suite suite/
    """
    if output and suite:
        raise click.UsageError("give -o or --suite, not both")
    if not (output or suite) and sys.stdout.isatty():
        raise click.UsageError("give -o FILE or --suite DIR")
    handler = Finder(tables, import_paths).named(format)
    if seed is None:
        remark(f"seed: {(seed := secrets.randbelow(_SEEDS))}")
    if suite:
        _write_suite(handler, Path(suite), seed)
        return
    refuse_overwriting(output, [handler.own_file, *tables])
    data = sampling.sample(handler, seed)
    with atomic(output) as file:
        file.write(data)


def _write_suite(handler: Handler, folder: Path, seed: int) -> None:
    from shoshiki.conformance.suites.writing import write_suite

    manifest = write_suite(handler, folder, seed)
    for wanted in manifest["not_covered"]:
        remark(f"not covered: {wanted}")
    valid = sum("expected" in case for case in manifest["cases"])
    say(f"{folder}: {valid} valid and {len(manifest['cases']) - valid} invalid files")
