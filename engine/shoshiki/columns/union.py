"""One table from batches of different schemas: the union of their columns, in input order.

Columns are joined when they have one name and one unit. Where the units differ, or one is a group
and the other not, the later column gets a name of its own, so that no value changes its meaning.
"""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple

import pyarrow as pa

from shoshiki.columns.fields import (
    SchemaKey,
    batch_of,
    group_array,
    is_group,
    members,
    note,
    with_members,
)
from shoshiki.files.names import numbered_if_taken

_FIRST_NAME = "renamed_from"
_Identity = tuple[str, bytes | None, bool]


def concat(batches: Iterable[pa.RecordBatch]) -> pa.Table:
    """Join batches into one table. A column that a batch lacks is null in its rows."""
    batches = list(batches)
    schema = union_schema(batch.schema for batch in batches)
    return pa.Table.from_batches([conform(batch, schema) for batch in batches], schema)


def union_schema(schemas: Iterable[pa.Schema]) -> pa.Schema:
    """Return the schema that can hold batches of all these."""
    distinct: list[pa.Schema] = []
    for schema in schemas:
        if not any(_same(schema, seen) for seen in distinct):
            distinct.append(schema)
    if len(distinct) == 1:
        return distinct[0]
    return pa.schema(_union(field for schema in distinct for field in schema))


def conform(batch: pa.RecordBatch, schema: pa.Schema) -> pa.RecordBatch:
    """Give a batch the schema of a union that it is part of."""
    if _same(batch.schema, schema):
        return batch
    arrays = _conformed(batch.schema, batch.columns, _schema_targets(SchemaKey(schema)), len(batch))
    return batch_of(schema, arrays, len(batch))


def _same(one: pa.Schema, other: pa.Schema) -> bool:
    return one is other or bool(one.equals(other, check_metadata=True))


def _identity(field: pa.Field) -> _Identity:
    notes = field.metadata or {}
    # Two code tables under one name are as different as two units.
    kind = notes.get(b"descriptor" if b"meanings" in notes else b"unit")
    return notes.get(_FIRST_NAME.encode(), b"").decode() or field.name, kind, is_group(field)


def _union(fields: Iterable[pa.Field]) -> list[pa.Field]:
    alike: dict[_Identity, list[pa.Field]] = {}
    for field in fields:
        alike.setdefault(_identity(field), []).append(field)
    taken = {name for name, _, _ in alike}
    named: set[str] = set()
    joined = []
    for (name, _, _), same in alike.items():
        field = _joined(same).with_name(name)
        joined.append(_renamed(field, taken) if name in named else field)
        named.add(name)
    return joined


def _joined(fields: Sequence[pa.Field]) -> pa.Field:
    first = fields[0]
    # Only what holds for all of them may be said of the joined column.
    agreed = {
        key: text
        for key, text in (first.metadata or {}).items()
        if key != _FIRST_NAME.encode()
        and (key in (b"meanings", b"title") or all(_says(field, key, text) for field in fields))
    }
    first = first.with_metadata(agreed)
    if is_group(first):
        return with_members(first, _union(member for one in fields for member in members(one)))
    return first.with_type(common_type({field.type for field in fields}))


def _says(field: pa.Field, key: bytes, text: bytes) -> bool:
    return bool((field.metadata or {}).get(key) == text)


def common_type(types: set[pa.DataType]) -> pa.DataType:
    """Return a type that holds the values of all these; text, if nothing else does."""
    if len(types) == 1:
        return types.pop()
    schemas = [pa.schema([("value", type)]) for type in types]
    try:
        return pa.unify_schemas(schemas, promote_options="permissive").field(0).type
    except pa.ArrowException:
        return pa.string()


def _renamed(field: pa.Field, taken: set[str]) -> pa.Field:
    name = numbered_if_taken(f"{field.name}_{note(field, 'descriptor') or 'other'}", taken)
    return field.with_name(name).with_metadata({**(field.metadata or {}), _FIRST_NAME: field.name})


class _Target(NamedTuple):
    """A column of the union. Asking Arrow for all this again for each batch would be slow."""

    identity: _Identity
    type: pa.DataType
    members: list["_Target"] | None


@lru_cache(maxsize=4)
def _schema_targets(key: SchemaKey) -> list[_Target]:
    return _targets(key.schema)


def _targets(fields: Iterable[pa.Field]) -> list[_Target]:
    return [
        _Target(_identity(field), field.type, _targets(members(field)) if is_group(field) else None)
        for field in fields
    ]


def _conformed(
    fields: Iterable[pa.Field], arrays: Sequence[pa.Array], targets: list[_Target], length: int
) -> list[pa.Array]:
    present = dict(zip(map(_identity, fields), arrays, strict=True))
    # One array of nulls a type serves all the columns that are absent.
    nulls = cache(partial(pa.nulls, length))
    result = []
    for identity, type, inner in targets:
        array = present.get(identity)
        if array is None:
            result.append(nulls(type))
        elif inner is not None:
            items = array.values
            columns = _conformed(items.type, items.flatten(), inner, len(items))
            result.append(group_array(type, array, columns))
        else:
            result.append(array if array.type == type else array.cast(type, False))
    return result
