"""shoshiki test"""

import click

from shoshiki.cli import options
from shoshiki.cli.reporting import fail, say
from shoshiki.conformance.cases import run_cases
from shoshiki.conformance.cases_report import junit_xml, summary
from shoshiki.files.output import atomic, refuse_overwriting


@click.command(short_help="Run .kst test cases.")
@click.argument("cases", metavar="CASE...", nargs=-1, required=True, type=options.FILE)
@click.option("--specs", type=options.FOLDER, multiple=True, help="A folder of the cases' specs.")
@click.option("--data", type=options.FOLDER, multiple=True, help="A folder of their data files.")
@click.option("--junit", type=options.FILE, help="A file to write the results to as JUnit XML.")
@click.option("-v", "--verbose", is_flag=True, help="List the cases that pass too.")
@options.import_path_option
@options.limit_option
def test(
    cases: tuple[str, ...],
    specs: tuple[str, ...],
    data: tuple[str, ...],
    junit: str | None,
    verbose: bool,
    import_paths: tuple[str, ...],
) -> None:
    """Run Kaitai Struct's .kst test cases. A folder stands for all below it.

    Specs and data are also looked for beside each case.

    \b
    Examples:
      shoshiki test my_format.kst
      shoshiki test cases/ --specs formats/ --data src/ --junit results.xml
    """
    results = run_cases(cases, specs, data, import_paths)
    if junit:
        refuse_overwriting(junit, {result.file for result in results})
        with atomic(junit) as file:
            file.write(junit_xml(results))
    if junit != "-":
        say(summary(results, verbose))
    if any(result.outcome != "passed" for result in results):
        fail()
