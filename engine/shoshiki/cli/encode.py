"""shoshiki encode"""

from typing import Any

import click

from shoshiki.cli import options
from shoshiki.files.output import atomic, refuse_overwriting
from shoshiki.formats.encoding import encode_file
from shoshiki.formats.finder import Finder
from shoshiki.formats.handler import Writing


@click.command(short_help="Write a file from JSON, YAML or a table.")
@click.argument("data", type=options.FILE)
@click.option(
    "-f",
    "--format",
    metavar="FORMAT",
    shell_complete=options.complete_format,
    help="A shipped format's name, or the path of a .ksy or a template. JSON names its own.",
)
@click.option("-o", "--output", type=options.FILE, required=True, help="The file to write, or -.")
@click.option("--rows", metavar="GROUP", help="The group whose items a table's rows are.")
@click.option("--edition", type=click.IntRange(2, 4), help="BUFR: the edition to write.")
@click.option("--compress/--no-compress", default=None, help="BUFR: whether to compress the data.")
@click.option("--heading", metavar="TEXT", help='BUFR: a heading, such as "ISMC01 RJTD".')
@click.option(
    "--header",
    metavar="NAME=VALUE",
    multiple=True,
    callback=options.split_pairs,
    help="BUFR: another field of the header, such as centre=34.",
)
@click.option(
    "--encoding",
    metavar="NAME",
    help="DATA's text encoding where it cannot be told, such as cp1252.",
)
@options.finding_options
def encode(
    data: str,
    format: str | None,
    output: str,
    rows: str | None,
    edition: int | None,
    compress: bool | None,
    heading: str | None,
    header: dict[str, Any],
    encoding: str | None,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Write DATA in a format: what `decode` wrote, or values typed by hand.

    DATA is JSON, YAML, JSON Lines, CSV or Parquet. Lengths, counts and checksums are worked out.

    \b
    Examples:
      shoshiki encode edited.json -o bulletin.bufr
      shoshiki encode obs.yaml -f tm307080 --heading "ISMC01 RJTD" -o synop.bufr
    """
    refuse_overwriting(output, [data, format, options.definition_at(output), *tables])
    chosen = {"edition": edition, "compressed": compress, "heading": heading}
    header |= {name: value for name, value in chosen.items() if value is not None}
    with atomic(output) as file:
        finder = Finder(tables, import_paths)
        file.writelines(encode_file(data, format, finder, Writing(rows, header), encoding))
