"""`table` and `batches`: any inputs, of any formats, as Arrow rows."""

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, groupby
from typing import TYPE_CHECKING, Any

from shoshiki.columns.request import Request
from shoshiki.columns.tally import Tally
from shoshiki.errors import ShoshikiError, ShoshikiWarning
from shoshiki.files.sources import Input, OnError, Sources
from shoshiki.formats.finder import Finder, Folders, FormatName
from shoshiki.formats.format import Format, unwrapped
from shoshiki.formats.handler import Handler
from shoshiki.formats.lots import Inputs

if TYPE_CHECKING:
    import pyarrow as pa

# The values in a batch when all batches are kept anyway: larger ones are faster.
_KEPT_BATCH = 1 << 24


def table(
    sources: Sources,
    format: FormatName | Format | None = None,
    columns: Sequence[str] | None = None,
    rows: str | None = None,
    *,
    where: Mapping[str, Any] | None = None,
    labels: bool = False,
    language: str = "en",
    tables: Folders = (),
    on_error: OnError | None = None,
) -> "pa.Table":
    """Read files, folders, globs or archives as one table, with a row for each record or subset.

    `rows` names a group that is to give a row for each of its items instead. `where` keeps what
    has the given values. Damage raises a DecodeError, unless `on_error` is there to take it.
    docs/tables.md says more.
    """
    from shoshiki.columns.union import concat

    request = Request(columns, rows, where or {}, labels, language, batch_values=_KEPT_BATCH)
    return concat(_batches(sources, format, request, tables, on_error))


def batches(
    sources: Sources,
    format: FormatName | Format | None = None,
    columns: Sequence[str] | None = None,
    rows: str | None = None,
    *,
    where: Mapping[str, Any] | None = None,
    labels: bool = False,
    language: str = "en",
    tables: Folders = (),
    on_error: OnError | None = None,
) -> Iterator["pa.RecordBatch"]:
    """Yield the rows of `table` in bounded memory. Each batch has its own layout's columns."""
    request = Request(columns, rows, where or {}, labels, language)
    return _batches(sources, format, request, tables, on_error)


def _batches(
    sources: Sources,
    format: FormatName | Format | None,
    request: Request,
    tables: Folders,
    on_error: OnError | None,
) -> Iterator["pa.RecordBatch"]:
    inputs = Finder(tables).inputs(sources, unwrapped(format, tables), on_error)
    if format is not None:
        inputs = refusing_at_once(inputs, request)
    return without_blanks(batches_of(inputs, request, on_error))


def refusing_at_once(inputs: Inputs, request: Request) -> Inputs:
    """Pass on inputs of one given format, if it has the columns and the rows asked for."""
    for handler, input_ in inputs:
        refuse_unknown_names(handler, request)
        yield handler, input_
        yield from inputs


def refuse_unknown_names(handler: Handler, request: Request) -> None:
    """Hold the columns and the rows asked for against a spec, without any input.

    BUFR is left to the end, since any message may add elements around a template's own.
    """
    if not handler.schema_varies and (request.columns or request.rows):
        with warnings.catch_warnings(action="ignore", category=ShoshikiWarning):
            next(handler.batches([], replace(request, where={})))


def batches_of(
    inputs: Iterable[tuple[Handler, Input]], request: Request, on_error: OnError | None
) -> Iterator["pa.RecordBatch"]:
    """Hand each run of inputs of one format to its handler, which batches across them.

    A column or a group that is asked for need only be in one of the formats.
    """
    tally = request.tally or Tally()
    for handler, run in groupby(inputs, key=lambda pair: pair[0]):
        members = (input_ for _, input_ in run)
        first = next(members)
        wanted = replace(request, source=True, tally=tally) if first.among_several else request
        try:
            yield from handler.batches(chain([first], members), wanted, on_error)
        except ShoshikiError as error:
            # A filter must suit every format, so say which one it does not.
            if type(error) is ShoshikiError and request.where and first.among_several:
                error.message += f" (reading {first.name} as {handler.name})"
            raise
    if request.tally is None:
        tally.refuse_unknown(request.columns, request.rows)


def without_blanks(batches: Iterable["pa.RecordBatch"]) -> Iterator["pa.RecordBatch"]:
    """Leave out the batches that have neither rows nor columns, unless there are no others."""
    blank, is_empty = None, True
    for batch in batches:
        if batch.num_rows or batch.num_columns:
            is_empty = False
            yield batch
        else:
            blank = batch
    if is_empty and blank is not None:
        yield blank
