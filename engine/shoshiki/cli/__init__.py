"""The command line: arguments in, one library call, text out."""

import atexit
import gc
import os
from importlib import import_module
from typing import Any

import click

from shoshiki import __version__
from shoshiki.cli.reporting import reporting

# Each is a function in the module of its name, imported only when it is wanted.
_COMMANDS = (
    "decode",
    "encode",
    "convert",
    "check",
    "explain",
    "plot",
    "formats",
    "describe",
    "lint",
    "sample",
    "test",
    "export",
    "completion",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"{__name__}.{cmd_name}"), cmd_name)
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in _COMMANDS and not ctx.resilient_parsing and args[0][:1] != "-":
            from shoshiki.errors import did_you_mean

            hint = did_you_mean(args[0], _COMMANDS) or "a file is read with `shoshiki decode FILE`"
            ctx.fail(f"there is no command {args[0]!r}; {hint}")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with reporting():
            return super().invoke(ctx)


@click.group(
    "shoshiki",
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, prog_name="shoshiki", message="%(prog)s %(version)s")
def commands() -> None:
    """Read, write and check files from their format's spec: BUFR, JMA's formats or your own.

    \b
    Example:
      shoshiki decode smaster.index -o stations.csv

    Exit status: 0 fine, 1 bad data or a bad spec, 2 bad usage.
    """


def main() -> None:
    # Arrow's own allocator holds about 100 MB more, and is no faster here.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    # The last collection would spend a tenth of a short run on memory that is about to be freed.
    atexit.register(gc.freeze)
    commands(prog_name="shoshiki")
