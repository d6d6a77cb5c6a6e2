"""Codes as words, by the meanings that a column's metadata holds."""

import json

import pyarrow as pa

from shoshiki.columns.fields import (
    batch_of,
    group_array,
    is_group,
    labelled,
    members,
    note,
    with_members,
)


def with_labels(batch: pa.RecordBatch) -> pa.RecordBatch:
    """Replace the codes of every enum, inside groups too."""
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
