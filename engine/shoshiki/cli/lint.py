"""shoshiki lint"""

from pathlib import Path

import click

from shoshiki import spec
from shoshiki.cli import options
from shoshiki.cli.reporting import fail, say
from shoshiki.codec.faults import counted
from shoshiki.errors import SpecError
from shoshiki.files.sources import list_sources
from shoshiki.formats.finder import Finder, is_template_file
from shoshiki.views.plot_lint import hint_problems


@click.command(short_help="Report all the problems of specs.")
@click.argument("specs", metavar="SPEC...", nargs=-1, required=True, type=options.FILE)
@options.finding_options
def lint(specs: tuple[str, ...], tables: tuple[str, ...], import_paths: tuple[str, ...]) -> None:
    """Report every problem of .ksy files and BUFR templates. A folder stands for its .ksy files.

    \b
    Example:
      shoshiki lint my_format.ksy
    """
    finder = Finder(tables, import_paths)
    paths = [
        path
        for named in specs
        for path in map(Path, map(str, list_sources(named)))
        if path.suffix == ".ksy" or not Path(named).is_dir()
    ]
    if not paths:
        raise SpecError(f"there is no .ksy file in {', '.join(specs)}")
    # Specs that share an import share its problems.
    problems = dict.fromkeys(str(each) for path in paths for each in _problems(path, finder))
    say(f"error: {problem}" for problem in problems)
    say(f"{counted(len(problems), 'problem')} in {counted(len(paths), 'spec')}")
    if problems:
        fail()


def _problems(path: Path, finder: Finder) -> list[SpecError]:
    try:
        if not is_template_file(path) and (found := spec.lint(path, finder.import_paths)):
            return found
        return hint_problems(path, finder.named(path))
    except SpecError as error:
        return [error, *error.others]
