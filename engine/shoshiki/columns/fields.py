"""Arrow fields as all our tables have them: values with metadata, and groups as list<struct>."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import pyarrow as pa

Path = tuple[str, ...]


class SchemaKey:
    """A schema as a key for caches. Comparing by identity costs nothing, and sees its metadata."""

    def __init__(self, schema: pa.Schema) -> None:
        self.schema = schema

    def __hash__(self) -> int:
        return id(self.schema)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SchemaKey) and other.schema is self.schema


def value_field(
    name: str,
    type: pa.DataType,
    *,
    unit: str | None = None,
    descriptor: str | None = None,
    element: str | None = None,
    title: str | None = None,
    meanings: Mapping[Any, str] | None = None,
    flag_bits: int | None = None,
    context: Iterable[str] = (),
    describes: str | None = None,
    on_request: bool = False,
) -> pa.Field:
    """Describe a column of values.

    docs/tables.md explains the metadata. A column that is `on_request` is left out unless the user
    names it.
    """
    metadata = {
        "unit": unit,
        "descriptor": descriptor,
        "element": element,
        "title": title,
        "meanings": meanings and json.dumps(meanings, ensure_ascii=False),
        "flag_bits": flag_bits and str(flag_bits),
        "context": ",".join(context),
        "describes": describes,
        "on_request": on_request and "true",
    }
    return pa.field(name, type, metadata={key: text for key, text in metadata.items() if text})


def group_field(
    name: str, members: Iterable[pa.Field], *, count: int | None = None, optional: bool = False
) -> pa.Field:
    """Describe a repeated group: of a fixed `count`, `optional` (one item or none), or neither."""
    metadata = {"count": str(count)} if count is not None else {}
    if optional:
        metadata["optional"] = "true"
    return pa.field(name, pa.list_(pa.struct(members)), metadata=metadata)


def note(field: pa.Field, key: str) -> str | None:
    """Return one entry of a field's metadata."""
    text: bytes | None = (field.metadata or {}).get(key.encode())
    return None if text is None else text.decode()


def is_group(field: pa.Field) -> bool:
    """Tell a repeated group from a column of values."""
    return bool(pa.types.is_list(field.type) and pa.types.is_struct(field.type.value_type))


def members(group: pa.Field) -> list[pa.Field]:
    """Return the fields of a group's items."""
    return list(group.type.value_type)


def with_members(group: pa.Field, fields: Iterable[pa.Field]) -> pa.Field:
    """Return the group with other members."""
    return group.with_type(pa.list_(pa.struct(fields)))


def descend(fields: Iterable[pa.Field], path: Path = ()) -> Iterator[tuple[Path, pa.Field]]:
    """Yield every field at every depth with its path, each group before its members."""
    for field in fields:
        yield (*path, field.name), field
        if is_group(field):
            yield from descend(members(field), (*path, field.name))


def group_array(type: pa.DataType, like: pa.Array, columns: list[pa.Array]) -> pa.Array:
    """Return the lists `like` with other members, each as long as `like.values`."""
    items = pa.Array.from_buffers(type.value_type, len(like.values), [None], children=columns)
    return pa.Array.from_buffers(
        type, len(like), like.buffers()[:2], offset=like.offset, children=[items]
    )


def batch_of(fields: Iterable[pa.Field], arrays: list[pa.Array], length: int) -> pa.RecordBatch:
    """Make a batch that has its rows even when it has no columns."""
    if not arrays:
        return pa.RecordBatch.from_struct_array(
            pa.Array.from_buffers(pa.struct([]), length, [None], children=[])
        )
    schema = fields if isinstance(fields, pa.Schema) else pa.schema(fields)
    return pa.RecordBatch.from_arrays(arrays, schema=schema)


def labelled(codes: pa.Array, label: Callable[[int], str | None]) -> pa.Array:
    """Turn codes into words. A code that has no meaning is written as its number."""
    distinct = codes.dictionary_encode()
    words = [label(code) or str(code) for code in distinct.dictionary.to_pylist()]
    return pa.array(words, pa.string()).take(distinct.indices)
