"""BUFR messages to Arrow batches, a row for each subset."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from shoshiki.bufr.expansion import MATCH, Expansion
from shoshiki.bufr.file_tables import TableFolders
from shoshiki.bufr.reading import Decoder, OnError
from shoshiki.bufr.tables import Tables
from shoshiki.bufr.tables.table_set import check_language
from shoshiki.bufr.templates import Template
from shoshiki.columns.bufr.headers import SUBSET_NUMBER, TEMPLATE, Filter, header_column
from shoshiki.columns.bufr.parcels import Parcel, parcels
from shoshiki.columns.bufr.schema import Columns, columns_for
from shoshiki.columns.bufr.subsets import Subsets
from shoshiki.columns.bufr.survey import Kinds, Survey
from shoshiki.columns.fields import batch_of
from shoshiki.columns.request import Request
from shoshiki.columns.shaping import Shape, Shaper
from shoshiki.columns.union import concat
from shoshiki.files.sources import Input
from shoshiki.layout.arrow_buffers import from_numpy, from_texts, to_numpy
from shoshiki.layout.bit_arrays import Array, Positions, progressions, running_total

_SUBSET_BITS = 16


def bufr_batches(
    inputs: Iterable[Input],
    request: Request,
    *,
    tables: TableFolders = (),
    template: Template | None = None,
    on_error: OnError | None = None,
) -> Iterator[pa.RecordBatch]:
    """Yield the rows of all inputs in their order: at least one batch, whose schemas may differ.

    Damage is raised after the rows before it, or passed to `on_error` at the cost of its own
    message. With a `template`, a message that does not follow it is damage too.
    """
    check_language(request.language)
    shared = tables if isinstance(tables, Tables) else Tables(tables)
    where, kinds, builder = Filter(request.where), Kinds(request.labels), _Builder(request)
    is_empty = True
    for parcel in parcels(inputs, lambda name: Decoder(shared, name, template or MATCH)):
        survey = Survey(parcel, kinds, where)
        if survey.faults and not on_error:
            survey.is_kept[survey.faults[0][0] :] = False
        for batch in builder.batches(parcel, survey):
            is_empty = False
            yield batch
        for _, fault in survey.faults:
            if not on_error:
                raise fault
            on_error(fault)
    builder.shaper.finish()
    if is_empty:
        yield batch_of([], [], 0)


class _Plan(NamedTuple):
    """How the subsets of one layout become rows."""

    columns: Columns
    shape: Shape
    needed: list[pa.Field]
    wanted: set[str]
    template: str | None


class _Builder:
    def __init__(self, request: Request) -> None:
        self.shaper = Shaper(request)
        self._request = request

    def batches(self, parcel: Parcel, survey: Survey) -> Iterator[pa.RecordBatch]:
        """Yield the rows of the messages that are kept."""
        found = [(self._plan(expansion, each), each) for expansion, each in survey.found]
        found = [(plan, each) for plan, each in found if plan.shape.has_rows]
        batch_numbers = _values_before(len(parcel), found) // self._request.batch_values
        for number in sorted(set(batch_numbers[survey.is_kept].tolist())):
            is_chosen = survey.is_kept & (batch_numbers == number)
            chosen = [(*pair, np.flatnonzero(is_chosen[pair[1].messages])) for pair in found]
            parts = [_rows(parcel, *each) for each in chosen if len(each[-1])]
            yield from _in_input_order(parts)

    def _plan(self, expansion: Expansion, subsets: Subsets) -> _Plan:
        request, template = self._request, expansion.template
        columns = columns_for(subsets.layout, expansion.table_set, request.labels, request.language)
        flat_rows = template.table.get("rows") if template else None
        shape = self.shaper.shape(columns.schema, flat_rows)
        needed = list(shape.needed)
        return _Plan(
            columns, shape, needed, columns.names_to_read(needed), template.id if template else None
        )


class _Rows(NamedTuple):
    """A batch, with the spans that it was read from and the subset that gave each of its rows."""

    batch: pa.RecordBatch
    firsts: Positions
    counts: Array
    origins: pa.Array | None

    def order(self) -> Positions:
        """Return for each row a number that grows with its subset's place in the input."""
        places = progressions(self.firsts, 1, self.counts)
        return places if self.origins is None else places[to_numpy(self.origins)]


def _values_before(messages: int, found: list[tuple[_Plan, Subsets]]) -> Positions:
    """Count the values before each message, and a share of the nulls of mixed layouts."""
    width = len({name for plan, _ in found for name in plan.wanted}) if len(found) > 1 else 1
    sizes = np.zeros(messages, np.int64)
    for _, subsets in found:
        np.add.at(sizes, subsets.messages, np.maximum(subsets.sizes, subsets.counts * width // 4))
    return running_total(sizes)[:-1]


def _rows(parcel: Parcel, plan: _Plan, subsets: Subsets, spans: Positions) -> _Rows:
    gathered = subsets.gather(parcel.bits, spans, plan.wanted)
    messages, numbers, counts = (
        a[spans] for a in (subsets.messages, subsets.numbers, subsets.counts)
    )
    ready = {}
    for name, field in plan.columns.from_header.items():
        if name not in plan.wanted:
            continue
        if field == SUBSET_NUMBER:
            ready[name] = from_numpy(progressions(numbers + 1, 1, counts).astype(np.int32))
        elif field == TEMPLATE:
            ready[name] = pa.repeat(from_texts([plan.template])[0], gathered.length)
        else:
            column = header_column(parcel, field, messages)
            ready[name] = column.take(from_numpy(np.arange(len(spans)).repeat(counts)))
    arrays = plan.columns.arrays(plan.needed, gathered, ready)
    batch, origins = plan.shape.apply_with_origins(
        batch_of(plan.shape.needed, arrays, gathered.length)
    )
    return _Rows(batch, (messages << _SUBSET_BITS) + numbers, counts, origins)


def _in_input_order(parts: list[_Rows]) -> Iterator[pa.RecordBatch]:
    parts.sort(key=lambda part: part.firsts[0])
    if all(one.firsts[-1] < other.firsts[0] for one, other in pairwise(parts)):
        yield from (part.batch for part in parts)
        return
    order = np.argsort(np.concatenate([part.order() for part in parts]), kind="stable")
    table = concat(part.batch for part in parts)
    if table.num_columns and len(order):
        yield from table.take(from_numpy(order)).combine_chunks().to_batches()
    else:
        yield from (part.batch for part in parts)
