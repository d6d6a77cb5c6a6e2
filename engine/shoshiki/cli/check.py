"""shoshiki check"""

import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict

import click

from shoshiki.cli import options
from shoshiki.cli.reporting import fail, say
from shoshiki.codec.faults import counted
from shoshiki.conformance.checking import check_inputs
from shoshiki.errors import Finding
from shoshiki.files.documents import write_json
from shoshiki.formats.finder import Finder


@click.command(short_help="Report all that is wrong in files.")
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=options.FILE)
@options.format_option
@click.option("--to", type=click.Choice(["text", "json"]), default="text", help="How to report.")
@options.finding_options
def check(
    files: tuple[str, ...],
    format: str | None,
    to: str,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Report every violation of a format's rules, with its severity, rule id, offset and field.

    The exit status is 1 if one of them is an error.

    \b
    Examples:
      shoshiki check smaster.index
      shoshiki check temp.bufr -f tm309052 --to json
    """
    tally: Counter[str] = Counter()

    def findings() -> Iterator[Finding]:
        for found in check_inputs(Finder(tables, import_paths), files, format):
            tally.update(["file", *(each.severity for each in found)])
            yield from found

    if to == "json":
        write_json(map(asdict, findings()), sys.stdout.buffer)
    else:
        say(map(str, findings()))
        counts = ", ".join(counted(tally[each], each) for each in ("error", "warning", "note"))
        say(f"{counts} in {counted(tally['file'], 'file')}")
    if tally["error"]:
        fail()
