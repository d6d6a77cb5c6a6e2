"""shoshiki formats"""

import click

from shoshiki.cli.reporting import say
from shoshiki.formats import catalogue


@click.command(short_help="List the formats that ship.")
def formats() -> None:
    """List the specs and BUFR templates that ship, by the names that -f takes.

    \b
    Example:
      shoshiki formats
    """
    entries = catalogue.entries()
    width = max(len(entry.name) for entry in entries)
    say(f"{entry.name:{width}}  {entry.kind:8}  {entry.title}" for entry in entries)
