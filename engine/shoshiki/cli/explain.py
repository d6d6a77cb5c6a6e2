"""shoshiki explain"""

import click

from shoshiki.cli import options
from shoshiki.cli.reporting import fail, report_error, say
from shoshiki.files.output import atomic, refuse_overwriting
from shoshiki.files.sources import list_sources
from shoshiki.formats.finder import Finder
from shoshiki.views.explain import traced
from shoshiki.views.explain_page import explain_page
from shoshiki.views.explain_text import explain_lines


@click.command(short_help="Show each field of a file with its bytes.")
@click.argument("file", type=options.FILE)
@click.argument("path", required=False)
@options.format_option
@click.option("-o", "--output", type=options.FILE, help="A page (.html) or text file to write.")
@options.language_option
@options.finding_options
def explain(
    file: str,
    path: str | None,
    format: str | None,
    output: str | None,
    language: str,
    tables: tuple[str, ...],
    import_paths: tuple[str, ...],
) -> None:
    """Show FILE as a tree: offset, bytes or bits, stored value, physical value, unit and meaning.

    PATH narrows it to a part. A broken file is shown up to its fault.

    \b
    Examples:
      shoshiki explain smaster.index 'records[30]'
      shoshiki explain bulletin.bufr -o page.html
    """
    refuse_overwriting(output, [*list_sources(file), format, *tables])
    inputs = Finder(tables, import_paths).only_input(file, format)
    ((name, trace),) = (
        (input_.name, traced(each, input_, language, path)) for each, input_ in inputs
    )
    if output is None:
        say(explain_lines(trace, path))
    else:
        with atomic(output) as written:
            if output.lower().endswith((".html", ".htm")):
                written.write(explain_page(trace, name, path).encode())
            else:
                written.writelines(f"{line}\n".encode() for line in explain_lines(trace, path))
        for error in trace.errors:
            report_error(error)
    if trace.errors:
        fail()
