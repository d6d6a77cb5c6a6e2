"""shoshiki completion"""

import click
from click.shell_completion import get_completion_class


@click.command(short_help="Print a shell's completion script.")
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
@click.pass_context
def completion(context: click.Context, shell: str) -> None:
    """Print the script that completes commands, options and format names in SHELL.

    \b
    Example, for ~/.bashrc:
      eval "$(shoshiki completion bash)"
    """
    completer = get_completion_class(shell)
    assert completer
    print(completer(context.find_root().command, {}, "shoshiki", "_SHOSHIKI_COMPLETE").source())
