"""shoshiki test"""

from pathlib import Path

import click

from shoshiki.cli import options
from shoshiki.cli.reporting import fail, remark, say
from shoshiki.conformance.cases.report import junit_xml, summary
from shoshiki.conformance.cases.running import CaseResult, run_cases
from shoshiki.conformance.suites import running
from shoshiki.conformance.suites.commands import Command
from shoshiki.conformance.suites.manifest import MANIFEST, is_suite
from shoshiki.errors import ShoshikiError
from shoshiki.files.output import atomic, refuse_overwriting
from shoshiki.formats.finder import Finder


@click.command(short_help="Run .kst test cases, or a test suite on any parser.")
@click.argument("cases", metavar="CASE...", nargs=-1, required=True, type=options.FILE)
@click.option("--specs", type=options.FOLDER, multiple=True, help="A folder of the cases' specs.")
@click.option("--data", type=options.FOLDER, multiple=True, help="A folder of their data files.")
@click.option("--against", metavar="COMMAND", help="Suites: the parser to test; {} is the file.")
@click.option("--validator", is_flag=True, help="COMMAND prints no values, but knows every rule.")
@click.option(
    "--timeout",
    type=click.FloatRange(0, 86400, min_open=True),
    default=30,
    show_default=True,
    metavar="SECONDS",
    help="How long COMMAND may take over one file.",
)
@click.option("--skip", metavar="GLOB", multiple=True, help="Suites: cases to leave out, by name.")
@click.option("-f", "--format", metavar="FORMAT", help="Suites: another than the manifest's.")
@click.option("--junit", type=options.FILE, help="A file to write the results to as JUnit XML.")
@click.option("-v", "--verbose", is_flag=True, help="List the cases that pass too.")
@options.finding_options
def test(
    cases: tuple[str, ...],
    specs: tuple[str, ...],
    data: tuple[str, ...],
    against: str | None,
    validator: bool,
    timeout: float,
    skip: tuple[str, ...],
    format: str | None,
    junit: str | None,
    verbose: bool,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Run Kaitai Struct's .kst test cases, or a suite that `shoshiki sample --suite` wrote.

    Any other folder stands for all the .kst files below it. Specs and data are also looked for
    beside each case.

    COMMAND prints a file's values as JSON, or refuses the file with a status other than 0.

    \b
    Examples:
      shoshiki test my_format.kst
      shoshiki test cases/ --specs formats/ --data src/ --junit results.xml
      shoshiki test suite/ --against 'node parse.js {}'
    """
    folders = [Path(each) for each in cases if is_suite(Path(each))]
    others = [each for each in cases if Path(each) not in folders]
    if validator and against is None:
        raise click.UsageError("--validator describes the command of --against")
    if (others and against is not None) or (not folders and (skip or format)):
        raise click.UsageError(f"expected a suite, but there is no {Path(others[0]) / MANIFEST}")
    results = run_cases(others, specs, data, import_paths) if others else []
    other = None
    if against is not None:
        kind = running.OtherValidator if validator else running.OtherParser
        other = kind(Command(against, timeout))
    if folders:
        results += _run_suites(folders, other, skip, Finder(tables, import_paths), format)
    if junit:
        refuse_overwriting(junit, {result.file for result in results})
        with atomic(junit) as file:
            file.write(junit_xml(results))
    if junit != "-":
        say(summary(results, verbose))
    if any(result.outcome != "passed" for result in results):
        fail()


def _run_suites(
    folders: list[Path],
    other: running.Subject | None,
    skip: tuple[str, ...],
    finder: Finder,
    format: str | None,
) -> list[CaseResult]:
    suites = [running.Suite(folder) for folder in folders]
    running.refuse_idle_patterns(suites, skip)
    results: list[CaseResult] = []
    for suite in suites:
        results += suite.run(other or running.OwnParser(suite, finder, format), skip)
    if not results:
        raise ShoshikiError("no case is left to run")
    if left_out := sum(len(suite.manifest["cases"]) for suite in suites) - len(results):
        remark(f"left out: {left_out}, skipped or not asked of this kind of program")
    return results
