"""`check`: every way in which files depart from their formats."""

import warnings
from collections.abc import Iterator
from dataclasses import replace

from shoshiki.conformance.check_bufr import check_bufr
from shoshiki.errors import DecodeError, Finding, ShoshikiWarning, finding_from
from shoshiki.files.sources import Input, Sources
from shoshiki.formats.bufr_handler import BufrHandler
from shoshiki.formats.finder import Finder, Folders, FormatName
from shoshiki.formats.format import Format, unwrapped
from shoshiki.formats.handler import Handler


def check(
    source: Sources, format: FormatName | Format | None = None, *, tables: Folders = ()
) -> list[Finding]:
    """Return all findings in a file, or in several, in the order of their places.

    Bad data raises nothing: it is a finding whose `severity` is "error".

    >>> [(each.rule, each.offset) for each in check(b"BUFR")]
    [('truncated', 0)]
    """
    checked = check_inputs(Finder(tables), source, unwrapped(format, tables))
    return [finding for findings in checked for finding in findings]


def check_inputs(
    finder: Finder, sources: Sources, format: FormatName | Handler | None
) -> Iterator[list[Finding]]:
    """Yield the findings of each input. One that cannot be opened or detected has that one."""
    unreadable: list[DecodeError] = []
    for handler, input_ in finder.inputs(sources, format, unreadable.append):
        yield from map(_unreadable, unreadable)
        unreadable.clear()
        yield sorted(_findings(handler, input_), key=lambda each: (each.offset or 0, each.bit or 0))
    yield from map(_unreadable, unreadable)


def _unreadable(error: DecodeError) -> list[Finding]:
    """Keep the hint: it says how the file can be checked at all."""
    message = "; ".join(filter(None, (error.message, error.hint)))
    return [replace(finding_from(error), message=message)]


def _findings(handler: Handler, input_: Input) -> list[Finding]:
    found: list[Finding] = []
    with warnings.catch_warnings(record=True, action="always", category=ShoshikiWarning) as said:
        try:
            if isinstance(handler, BufrHandler):
                found.extend(check_bufr(input_, handler.tables, handler.template))
            else:
                trace = handler.trace(input_)
                found += [*map(finding_from, trace.errors), *trace.findings]
        except DecodeError as error:
            found.append(finding_from(error))
    return found + [Finding("warning", "assumed", str(each.message), input_.name) for each in said]
