"""shoshiki convert"""

import click

from shoshiki.cli import options
from shoshiki.cli.reporting import say
from shoshiki.errors import ShoshikiError
from shoshiki.files.output import atomic, refuse_overwriting
from shoshiki.files.sources import list_sources
from shoshiki.formats.conversions.converting import find_conversion
from shoshiki.formats.finder import Finder


@click.command(
    short_help="Convert a file to another format.",
    # A mapping declares options of its own, which arrive among the files.
    context_settings={"ignore_unknown_options": True},
)
@click.argument("words", metavar="FILE... [--PARAMETER VALUE]...", nargs=-1, type=options.FILE)
@click.option(
    "--to", metavar="FORMAT", shell_complete=options.complete_format, help="The format to write."
)
@options.format_option
@click.option("--mapping", type=options.FILE, help="A YAML mapping of your own.")
@click.option("-o", "--output", type=options.FILE, help="The file to write, or -.")
@click.option("--parameters", "lists", is_flag=True, help="List the mapping's parameters and exit.")
@options.finding_options
def convert(
    words: tuple[str, ...],
    to: str | None,
    format: str | None,
    mapping: str | None,
    output: str | None,
    lists: bool,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Convert FILE by a YAML mapping: a shipped one that --to finds, or your own.

    The parameters that the mapping declares are options too, as --month is here.

    \b
    Examples:
      shoshiki convert bulletin.txt --to jma_amedas_2003 --month 1997-08 -o out.bufr
      shoshiki convert --to jma_amedas_2003 --parameters
      shoshiki convert log.dat --mapping log_to_synop.yaml -o out.bufr
    """
    files, params = _split(words)
    if not (to or mapping):
        raise click.UsageError("give --to FORMAT or --mapping FILE")
    conversion = find_conversion(to, format, mapping, Finder(tables, import_paths))
    if lists:
        say(param.usage for param in conversion.rules.params.values())
        return
    try:
        conversion.parse(params)
    except ShoshikiError as error:
        raise click.UsageError(str(error)) from None
    if not files or output is None:
        raise click.UsageError("give the FILE to convert, and with -o the file to write")
    definitions = [format, to, conversion.path, options.definition_at(output), *tables]
    refuse_overwriting(output, [*list_sources(files), *definitions])
    converted = conversion.run(files, params)
    with atomic(output) as file:
        file.write(converted)


def _split(words: tuple[str, ...]) -> tuple[list[str], dict[str, str]]:
    """Tell the files from `--name value` and `--name=value`."""
    files, params = [], {}
    rest = iter(words)
    for word in rest:
        if word == "-" or not word.startswith("-"):
            files.append(word)
            continue
        option, equals, given = word.partition("=")
        name, value = option.lstrip("-").replace("-", "_"), given if equals else next(rest, None)
        if value is None or value.startswith("--"):
            raise click.UsageError(f"{option} needs a value")
        if name in params:
            raise click.UsageError(f"{option} is given twice")
        params[name] = value
    return files, params
