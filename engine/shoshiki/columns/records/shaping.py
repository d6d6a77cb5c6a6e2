"""What a request makes of a spec's nested batches: its rows and columns, filters and labels."""

import json
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pyarrow as pa

from shoshiki.columns.conditions import Test, passes, value_test
from shoshiki.columns.fields import (
    Path,
    batch_of,
    group_array,
    is_group,
    labelled,
    members,
    note,
    with_members,
)
from shoshiki.columns.request import SOURCE_COLUMN, Request
from shoshiki.columns.selection import EVERYTHING
from shoshiki.columns.shaping import Shaper
from shoshiki.errors import ShoshikiError


class RecordShape:
    """`needed` are the fields to read. `codes` gives the ids of a column's enum, for filters.

    `met` is for `Request.settle`. A filter's column must be there: rows cannot pass it untested.
    """

    def __init__(
        self, schema: pa.Schema, request: Request, codes: Callable[[Path], dict[str, int]]
    ) -> None:
        shown = [EVERYTHING] if request.columns is None else list(request.columns)
        columns = [*shown, *request.where] if request.where else request.columns
        shaper = Shaper(replace(request, columns=columns))
        self._shape = shaper.shape(schema)
        self.met = shaper.tally()
        self.met.refuse_unknown(list(request.where), None)
        self.needed: list[pa.Field] = list(self._shape.needed)
        self._labels = request.labels
        self._tests: dict[str, Test] = {}
        self._only_tested: set[str] = set()
        for name, wanted in request.where.items():
            column = self._shape.selection.only(name)
            if column is None or is_group(column.field):
                hint = "it must be one column of values; for one inside a list, choose those rows"
                raise ShoshikiError(f"there can be no filter on {name!r}", hint=hint)
            self._tests[column.name] = value_test(column.field, wanted, codes(column.path))
        if self._tests:
            kept = self._shape.selection.choose([SOURCE_COLUMN] * request.source + shown)[0]
            self._only_tested = self._tests.keys() - {column.name for column in kept}

    def apply(self, batch: pa.RecordBatch) -> pa.RecordBatch:
        """Reshape a batch of the needed fields."""
        batch = self._shape.apply(batch)
        if self._tests:
            results = [passes(batch[name], test) for name, test in self._tests.items()]
            batch = batch.filter(np.all(results, axis=0)).drop_columns(list(self._only_tested))
        if not self._labels:
            return batch
        pairs = list(map(_labelled, batch.schema, batch.columns))
        return batch_of([field for field, _ in pairs], [array for _, array in pairs], len(batch))


def _labelled(field: pa.Field, array: pa.Array) -> tuple[pa.Field, pa.Array]:
    if is_group(field):
        pairs = list(map(_labelled, members(field), array.values.flatten()))
        field = with_members(field, [member for member, _ in pairs])
        return field, group_array(field.type, array, [values for _, values in pairs])
    if meanings := note(field, "meanings"):
        words = json.loads(meanings)
        return field.with_type(pa.string()), labelled(array, lambda code: words.get(str(code)))
    return field, array
