"""From nested batches to the table that was asked for: its rows, its columns, flat or not.

A reader describes all that it could give as a nested schema, builds only `Shape.needed`, and
passes each batch through `Shape.apply`:

    shaper = Shaper(request)
    shape = shaper.shape(schema)
    yield shape.apply(read(shape.needed))
    shaper.finish()
"""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

import numpy as np
import pyarrow as pa

from shoshiki.columns.fields import (
    Path,
    SchemaKey,
    batch_of,
    descend,
    group_array,
    is_group,
    members,
)
from shoshiki.columns.naming import Column, can_spread, find_group, group_paths
from shoshiki.columns.request import SOURCE_COLUMN, Request
from shoshiki.columns.selection import EVERYTHING, Selection, paths_in, pruned
from shoshiki.columns.tally import Tally
from shoshiki.errors import warn
from shoshiki.layout.arrow_buffers import from_numpy, to_numpy


class Shaper:
    """Applies one request to every schema in the input, and knows which names none of them had."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.names = [SOURCE_COLUMN] if request.source else []
        self.names += [EVERYTHING] if request.columns is None else request.columns
        self._shapes: list[Shape] = []
        self._by_names: dict[tuple[str | None, ...], list[tuple[pa.Schema, Shape]]] = {}
        self._said: set[str] = set()

    def shape(self, schema: pa.Schema, flat_rows: str | None = None) -> "Shape":
        """Plan for one schema. `flat_rows` names the group that suits a flat table, if known."""
        alike = self._by_names.setdefault((flat_rows, *schema.names), [])
        for seen, shape in alike:
            if seen is schema or seen.equals(schema, check_metadata=True):
                return shape
        self._shapes.append(shape := Shape(self, schema, flat_rows))
        alike.append((schema, shape))
        return shape

    def finish(self) -> None:
        """Refuse a group or a column that was asked for and that no schema had."""
        self.request.settle(self.tally())

    def tally(self) -> Tally:
        """Return what the request's names have met in these schemas."""
        usable = [shape for shape in self._shapes if shape.has_rows]
        found = {name for shape in usable for name in shape.choice.found}
        tally = Tally(bool(self._shapes), bool(usable), found)
        if not usable:
            paths = (path for shape in self._shapes for path in group_paths(shape.schema))
            tally.groups = list(dict.fromkeys(path[-1] for path in paths))
        if not found.issuperset(self.request.columns or ()):
            tally.columns = {name for shape in usable for name in shape.selection.known_names()}
        return tally

    def say_once(self, message: str) -> None:
        """Warn, unless an earlier batch gave the same warning."""
        if message not in self._said:
            self._said.add(message)
            warn(message)


class _Choice:
    """What names select from a schema, for some rows. It depends on no data, so it is kept."""

    def __init__(self, known: SchemaKey, names: tuple[str, ...], rows: Path, flat: bool) -> None:
        fields = list(known.schema)
        self.rows = rows
        self.selection = Selection(fields, rows, flat)
        self.columns, self.found = self.selection.choose(names)
        wanted = {rows[:depth] for depth in range(len(rows) + 1)}
        wanted.update(*map(paths_in, self.columns))
        self.needed = pa.schema(pruned(fields, wanted))
        self.is_as_read = not (rows or flat) and _schema_of(self.columns).equals(self.needed)


_choice = lru_cache(maxsize=256)(_Choice)


class Shape:
    """How batches of one schema are reshaped. Without `has_rows`, it lacks the group asked for."""

    def __init__(self, shaper: Shaper, schema: pa.Schema, flat_rows: str | None) -> None:
        self.schema = schema
        self._shaper = shaper
        request = shaper.request
        rows = find_group(schema, request.rows) if request.rows else ()
        self.has_rows = rows is not None
        self._rows_are_open = request.flat and not request.rows
        if self._rows_are_open and flat_rows and request.columns is None:
            rows, self._rows_are_open = find_group(schema, flat_rows), False
        self.choice = self._choose(rows or ())
        self.needed, self.selection = self.choice.needed, self.choice.selection
        self._rows, self._columns = self.choice.rows, self.choice.columns

    def apply(self, batch: pa.RecordBatch) -> pa.RecordBatch:
        """Reshape a batch that has at least the fields in `needed`."""
        return self.apply_with_origins(batch)[0]

    def apply_with_origins(self, batch: pa.RecordBatch) -> tuple[pa.RecordBatch, pa.Array | None]:
        """Also give the row of `batch` that each new row came from; None if they are the same."""
        if self.choice.is_as_read and batch.schema.equals(self.needed, check_metadata=True):
            return batch, None
        if self._rows_are_open:
            self._open_rows(batch)
        levels = [batch.to_struct_array()]
        origins: list[pa.Array | None] = [None]
        for name in self._rows:
            lists = levels[-1].field(name)
            parents = self._parents(name, lists)
            origins = [parents if rows is None else rows.take(parents) for rows in origins]
            origins.append(None)
            levels.append(lists.flatten())
        arrays = []
        for column in self._shown:
            array, rows = _extract(levels[column.depth], column), origins[column.depth]
            arrays.append(array if rows is None else array.take(rows))
        return batch_of(self._schema, arrays, len(levels[-1])), origins[0]

    def _choose(self, rows: Path) -> _Choice:
        known = SchemaKey(self.schema)
        return _choice(known, tuple(self._shaper.names), rows, self._shaper.request.flat)

    def _open_rows(self, batch: pa.RecordBatch) -> None:
        """Give a flat table the rows of the group that holds most of the values, if one does."""
        self._rows_are_open = False
        # A name that means nothing outside groups asks for the rows of one.
        meant = (self.selection.choose([n])[0] for n in self._shaper.names if n != EVERYTHING)
        named = any(columns and all(is_group(c.field) for c in columns) for columns in meant)
        self._rows = _bulk_of(batch.schema, batch.columns, always=named)
        kept = {path for path, _ in descend(batch.schema)}
        if whole := self._shaper.request.tally:
            self._rows = whole.flat_rows.setdefault(tuple(sorted(kept)), self._rows)
        # The names were settled without these rows, and only what they meant then was read.
        self._columns = [c for c in self._choose(self._rows).columns if paths_in(c) <= kept]

    @cached_property
    def _shown(self) -> list[Column]:
        if not self._shaper.request.flat:
            return self._columns
        groups = list(dict.fromkeys(c.path[-1] for c in self._columns if is_group(c.field)))
        if groups:
            self._shaper.say_once(
                f"a flat table leaves out the repeated group{'s' * (len(groups) > 1)} "
                f"{', '.join(groups)}; use --rows {groups[0]} for a row per item, or Parquet or "
                "JSON for everything"
            )
        return [column for column in self._columns if not is_group(column.field)]

    @cached_property
    def _schema(self) -> pa.Schema:
        return _schema_of(self._shown)

    def _parents(self, name: str, lists: pa.Array) -> pa.Array:
        counts = to_numpy(lists.value_lengths())
        if not self._shaper.request.rows and not counts.all():
            self._shaper.say_once(
                f"a flat table has a row per item of {name}, and so none for a record without any"
            )
        return from_numpy(np.repeat(np.arange(len(lists)), counts))


def _schema_of(columns: Iterable[Column]) -> pa.Schema:
    return pa.schema(column.field.with_name(column.name) for column in columns)


def _extract(level: pa.Array, column: Column) -> pa.Array:
    first, *inner = column.path[column.depth :]
    array = level.field(first)
    for name, index in zip(inner, column.items, strict=True):
        counts = to_numpy(array.value_lengths())
        places = from_numpy(to_numpy(array.offsets)[:-1] + index, counts > index)
        array = array.values.field(name).take(places)
    return _trimmed(array, column.field)


def _trimmed(array: pa.Array, field: pa.Field) -> pa.Array:
    """Drop the members of a group that were read only for another column's sake."""
    if array.type == field.type or not is_group(field):
        return array
    kept = [_trimmed(array.values.field(member.name), member) for member in members(field)]
    return group_array(field.type, array, kept)


def _bulk_of(fields: Iterable[pa.Field], arrays: Sequence[pa.Array], always: bool) -> Path:
    """Find the group that cannot be spread and holds most values; `always` takes any such."""
    sizes = [_count_values(array) for array in arrays]
    found: Path = ()
    best_size = -1 if always else sum(sizes) / 2
    for field, array, size in zip(fields, arrays, sizes, strict=True):
        if is_group(field) and size > best_size:
            inner = _bulk_of(members(field), array.flatten().flatten(), always)
            if inner or not can_spread(field):
                found, best_size = (field.name, *inner), size
    return found


def _count_values(array: pa.Array) -> int:
    if is_group(pa.field("", array.type)):
        return sum(map(_count_values, array.flatten().flatten()))
    return int(len(array) - array.null_count)
