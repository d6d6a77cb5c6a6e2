"""shoshiki describe"""

import shutil
from pathlib import Path

import click

from shoshiki.bufr import describe as bufr_describe
from shoshiki.cli import options
from shoshiki.cli.reporting import say
from shoshiki.export.description import describe_markdown, describe_text
from shoshiki.formats import catalogue
from shoshiki.formats.bufr_handler import BufrHandler
from shoshiki.formats.finder import Finder, shipped_spec
from shoshiki.formats.spec_handler import SpecHandler


@click.command(short_help="Show a format, a BUFR descriptor or a heading.")
@click.argument(
    "words", metavar="WHAT", nargs=-1, required=True, shell_complete=options.complete_format
)
@click.option("--markdown", is_flag=True, help="Give a spec's byte tables as Markdown.")
@click.option("--python", is_flag=True, help="Give the Python that is generated from a spec.")
@options.master_version_option
@options.language_option
@options.finding_options
def describe(
    words: tuple[str, ...],
    markdown: bool,
    python: bool,
    master_version: int | None,
    language: str,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Show a format's fields, a BUFR descriptor, a heading or a code table, or search by word.

    \b
    Examples:
      shoshiki describe jma_smaster
      shoshiki describe 012101
      shoshiki describe ISMC01
      shoshiki describe wind gust
    """
    what = " ".join(words)
    is_format = any(what.lower() == entry.name for entry in catalogue.entries())
    is_file = Path(what).suffix.lower() in (".ksy", ".yaml", ".yml")
    handler = Finder(tables, import_paths).named(what) if is_format or is_file else None
    if what.lower() == catalogue.BUFR:
        handler = shipped_spec(catalogue.BUFR)
    if isinstance(handler, SpecHandler):
        say(_spec_text(handler, markdown, python))
    elif markdown or python:
        raise click.UsageError(f"--markdown and --python are for .ksy specs, and {what} is not one")
    elif isinstance(handler, BufrHandler) and handler.template:
        say(
            bufr_describe.describe_template(
                handler.template, language=language, tables=tables, master_version=master_version
            )
        )
    else:
        say(
            bufr_describe.describe(
                what, language=language, tables=tables, master_version=master_version
            )
        )


def _spec_text(handler: SpecHandler, markdown: bool, python: bool) -> str:
    if python:
        return handler.python_source
    if markdown:
        return describe_markdown(handler.spec)
    return describe_text(handler.spec, shutil.get_terminal_size((100, 24)).columns)
