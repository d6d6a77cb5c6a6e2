"""shoshiki export"""

import click

from shoshiki.cli import options
from shoshiki.cli.reporting import remark, say
from shoshiki.export.languages import LANGUAGES
from shoshiki.export.template_spec import export_template
from shoshiki.export.writing import export_spec
from shoshiki.formats import catalogue
from shoshiki.formats.bufr_handler import BufrHandler
from shoshiki.formats.finder import Finder, shipped_spec
from shoshiki.formats.spec_handler import SpecHandler


@click.command(short_help="Write a format's parser in another language.")
@click.argument("format", shell_complete=options.complete_format)
@click.option(
    "--lang",
    required=True,
    type=click.Choice(list(LANGUAGES), case_sensitive=False),
    help="The language. ksy is the plain Kaitai spec, and needs no other tool.",
)
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="DIR",
    type=click.Path(file_okay=False),
    help="The folder to write into.",
)
@options.master_version_option
@options.finding_options
def export(
    format: str,
    lang: str,
    output: str,
    master_version: int | None,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Write a parser for a spec or a BUFR template, with the official Kaitai Struct compiler.

    \b
    Examples:
      shoshiki export jma_smaster --lang java -o src
      shoshiki export tm307080 --master-version 13 --lang javascript -o parsers
    """
    handler = Finder(tables, import_paths).named(format)
    if isinstance(handler, BufrHandler) and handler.template:
        exported = export_template(
            handler.template, lang, output, master_version=master_version, tables=tables
        )
    elif master_version is not None:
        raise click.UsageError(f"--master-version is for BUFR templates, and {format} is not one")
    elif isinstance(handler, SpecHandler):
        exported = export_spec(handler.spec, lang, output)
    else:
        exported = export_spec(shipped_spec(catalogue.BUFR).spec, lang, output)
        remark("this parser reads BUFR's sections only; export a template to read the data too")
    say(map(str, exported.files))
    if exported.omissions:
        remark("\n  ".join(["not carried over:", *map(str, exported.omissions)]))
