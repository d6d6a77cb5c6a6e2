"""The options that several commands share."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import click

from shoshiki.errors import ShoshikiError
from shoshiki.limits import parse_limits, using_limits

_Command = TypeVar("_Command", bound=Callable[..., Any])

#: Offers files to shell completion, but leaves globs, folders and "-" to the library.
FILE = click.Path(readable=False)
FOLDER = click.Path(exists=True, file_okay=False)


def complete_format(_context: click.Context, _parameter: Any, typed: str) -> list[Any]:
    from click.shell_completion import CompletionItem

    from shoshiki.formats.catalogue import entries

    names = [CompletionItem(e.name, help=e.title) for e in entries() if e.name.startswith(typed)]
    return names or [CompletionItem(typed, type="file")]


def split_names(_context: click.Context, _parameter: Any, lists: Iterable[str]) -> list[str]:
    """Read an option that repeats, or holds names with commas between them."""
    return [name.strip() for each in lists for name in each.split(",") if name.strip()]


def split_pairs(_context: click.Context, _parameter: Any, pairs: Iterable[str]) -> dict[str, str]:
    """Read a repeated NAME=VALUE option."""
    found: dict[str, str] = {}
    for pair in pairs:
        name, equals, value = (part.strip() for part in pair.partition("="))
        if not (name and equals):
            raise click.BadParameter(f"expected NAME=VALUE, found {pair!r}")
        if name in found:
            raise click.BadParameter(f"{name} is given twice")
        found[name] = value
    return found


def definition_at(output: str) -> str | None:
    """Return a format's output path if it is named like a spec, template or table.

    Documents, specs and mappings name further ones, so any of them may be an input.
    """
    return output if output.lower().endswith((".ksy", ".yaml", ".yml")) else None


def _set_limits(context: click.Context, _parameter: Any, settings: Iterable[str]) -> None:
    try:
        context.with_resource(using_limits(**parse_limits(",".join(settings))))
    except ShoshikiError as error:
        raise click.BadParameter(str(error)) from None


format_option = click.option(
    "-f",
    "--format",
    metavar="FORMAT",
    shell_complete=complete_format,
    help="A shipped format's name, or the path of a .ksy or a template. Detected if left out.",
)
language_option = click.option(
    "--language",
    type=click.Choice(["en", "ja"]),
    default="en",
    help="The language of titles and meanings.",
)
master_version_option = click.option(
    "--master-version",
    type=click.IntRange(0, 255),
    metavar="N",
    help="BUFR: the version of WMO's tables.",
)
tables_option = click.option(
    "--tables",
    type=click.Path(exists=True),
    multiple=True,
    help="A folder or file of your own BUFR tables; SHOSHIKI_TABLES names more.",
)
import_path_option = click.option(
    "--import-path",
    "import_paths",
    type=FOLDER,
    multiple=True,
    help="A folder of specs to import; KSPATH names more.",
)
limit_option = click.option(
    "--limit",
    metavar="NAME=N",
    multiple=True,
    expose_value=False,
    callback=_set_limits,
    help="Change a limit on sizes or nesting.",
)


def finding_options(command: _Command) -> _Command:
    """Add the options that say where tables and imports are, and how much work is allowed."""
    return tables_option(import_path_option(limit_option(command)))
