"""From a table in any form that we write (nested, a row per item, or flat) back to nested rows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from shoshiki.columns.cells import Cells, Indices, joined, typed
from shoshiki.columns.fields import Path, is_group, members, note
from shoshiki.columns.naming import Column, find_group, group_paths
from shoshiki.columns.selection import Selection
from shoshiki.errors import EncodeError, did_you_mean
from shoshiki.files.given.csv_cells import ColumnKind, KindOf

_KINDS: list[tuple[Callable[[pa.DataType], bool], ColumnKind]] = [
    (pa.types.is_integer, "int"),
    (pa.types.is_floating, "float"),
    (pa.types.is_timestamp, "time"),
    (pa.types.is_date, "date"),
    (pa.types.is_boolean, "bool"),
    (pa.types.is_binary, "bytes"),
    (pa.types.is_list, "list"),
]
# The cells given for each field: by its path from some level, and by the items taken on the way.
_Given = dict[tuple[Path, tuple[int, ...]], Cells]


@dataclass(slots=True)
class Rows:
    """The items of one level, as columns. A field or group that the table lacks is not here.

    A group has the number of items in each row, as cells, and all those items in order.
    """

    length: int
    values: dict[str, Cells] = field(default_factory=dict)
    groups: dict[str, tuple[Cells, "Rows"]] = field(default_factory=dict)

    def to_plain(self) -> list[dict[str, Any]]:
        """Return a dict for each row, with a list of dicts for each group."""
        columns = {name: cells.array.to_pylist() for name, cells in self.values.items()}
        for name, (counts, items) in self.groups.items():
            plain = iter(items.to_plain())
            columns[name] = [[next(plain) for _ in range(n)] for n in counts.array.to_pylist()]
        return [{name: column[i] for name, column in columns.items()} for i in range(self.length)]


def nest(table: pa.Table, schema: pa.Schema, rows: str | None = None, first_row: int = 1) -> Rows:
    """Arrange a table by the nested `schema`.

    With a row per item of a group, which `rows` names or the columns show, neighbouring rows that
    agree in all outer columns make one record. Errors count rows from `first_row`.
    """
    fields = list(schema)
    path, columns = _recognise(table.column_names, fields, rows)
    levels: list[_Given] = [{} for _ in range(len(path) + 1)]
    for name, array, column in zip(table.column_names, table.columns, columns, strict=True):
        cells = Cells(array.combine_chunks(), _in_column(name, first_row))
        cells = _typed(cells, column.field)
        levels[column.depth][column.path[column.depth :], column.items] = cells
    if not path:
        return _level(fields, levels[0], len(table))
    return _regrouped(fields, path, levels, np.arange(len(table)) == 0, first_row)[1]


def kind_finder(schema: pa.Schema) -> KindOf:
    """Return the function that tells a CSV reader what a column holds, under any choice of rows."""
    fields = list(schema)
    selections = [Selection(fields, path, flat=False) for path in [(), *group_paths(fields)]]

    @cache
    def kind_of(name: str) -> ColumnKind | None:
        column = next(filter(None, (selection.only(name) for selection in selections)), None)
        if column is None:
            return None
        if pa.types.is_integer(column.field.type) and note(column.field, "meanings"):
            return "code"
        return next((kind for is_it, kind in _KINDS if is_it(column.field.type)), "text")

    return kind_of


def _in_column(name: str, first_row: int) -> Callable[[int], str]:
    return lambda index: f"row {index + first_row}, column {name}"


def _typed(cells: Cells, field: pa.Field) -> Cells:
    if is_group(field):
        return cells
    try:
        return typed(cells, field.type)
    except EncodeError:
        if not note(field, "meanings"):
            raise
        # Perhaps the meanings stand for the codes, which is for the format to find out.
        return typed(cells, pa.string())


def _recognise(
    names: Sequence[str], fields: list[pa.Field], rows: str | None
) -> tuple[Path, list[Column]]:
    """Find the outermost choice of rows under which each name means one column."""
    paths = [(), *group_paths(fields)]
    if rows:
        path = find_group(fields, rows)
        if path is None:
            hint = did_you_mean(rows, [path[-1] for path in paths[1:]])
            raise EncodeError(f"there is no repeated group named {rows!r}", hint=hint)
        paths = [path]
    attempts = []
    for path in paths:
        selection = Selection(fields, path, flat=False)
        columns = [selection.only(name) for name in names]
        if all(columns):
            return path, _distinct(names, list(filter(None, columns)))
        attempts.append((columns.count(None), names[columns.index(None)], selection))
    _, name, selection = min(attempts, key=lambda attempt: attempt[0])
    meant = [column.name for column in selection.choose([name])[0]]
    if meant:
        hint = f"it is found in {', '.join(meant)}; use the name that decoding gives it"
        raise EncodeError(f"the column {name!r} does not name one field of these rows", hint=hint)
    hint = did_you_mean(name, set(selection.known_names()))
    hint = hint or "remove or rename the column; `shoshiki describe FORMAT` lists the names"
    raise EncodeError(f"there is no field named {name!r}", hint=hint)


def _distinct(names: Sequence[str], columns: list[Column]) -> list[Column]:
    for index, column in enumerate(columns):
        for name, other in zip(names, columns[:index], strict=False):
            shared = min(len(column.path), len(other.path))
            if column.path[:shared] == other.path[:shared] and all(
                one == two for one, two in zip(column.items, other.items, strict=False)
            ):
                raise EncodeError(f"the columns {name!r} and {names[index]!r} give the same field")
    return columns


def _regrouped(
    fields: list[pa.Field], path: Path, levels: list[_Given], outer_starts: Any, first_row: int
) -> tuple[Indices, Rows]:
    """Return the table rows at which this level's items start, and those items."""
    if not path:
        return np.arange(len(outer_starts)), _level(fields, levels[0], len(outer_starts))
    starts = outer_starts.copy()
    for cells in levels[0].values():
        starts[1:] |= changes(cells.array)
    group = next(field for field in fields if field.name == path[0])
    count = 1 if note(group, "optional") else int(note(group, "count") or 0)
    if count and len(path) == 1:
        numbers = np.arange(len(starts))
        starts = (numbers - np.maximum.accumulate(numbers * starts)) % count == 0
    firsts = np.flatnonzero(starts)
    rows = _level(fields, {key: c.take(firsts) for key, c in levels[0].items()}, len(firsts))
    item_firsts, items = _regrouped(members(group), path[1:], levels[1:], starts, first_row)
    counts = np.diff(np.searchsorted(item_firsts, firsts), append=len(item_firsts))
    place = _in_column(group.name, first_row)
    rows.groups[group.name] = Cells(pa.array(counts), lambda i: place(firsts[i])), items
    return firsts, rows


def changes(array: pa.Array) -> Any:
    """Tell for each value after the first whether it differs from the one before."""
    if pa.types.is_nested(array.type):
        values = array.to_pylist()
        return np.array([values[i] != values[i - 1] for i in range(1, len(values))], bool)
    if pa.types.is_dictionary(array.type):
        array = array.dictionary_decode()
    codes = array.dictionary_encode(null_encoding="encode").indices.to_numpy(zero_copy_only=False)
    return codes[1:] != codes[:-1]


def _level(fields: Iterable[pa.Field], given: _Given, length: int) -> Rows:
    rows = Rows(length)
    for member in fields:
        whole = given.get(((member.name,), ()))
        if whole and is_group(member):
            rows.groups[member.name] = _from_lists(member, whole)
        elif whole:
            rows.values[member.name] = whole
        elif is_group(member):
            spread = {key: cells for key, cells in given.items() if key[0][0] == member.name}
            if spread:
                rows.groups[member.name] = _from_spread(member, spread, length)
    return rows


def _from_spread(group: pa.Field, given: _Given, length: int) -> tuple[Cells, Rows]:
    """Collect a group from its columns. An optional one is there if it has any value."""
    count = int(note(group, "count") or 1)
    counts = np.full(length, count)
    order = np.arange(count * length).reshape(count, length).T.ravel()
    if note(group, "optional"):
        present = np.any([np.asarray(cells.array.is_valid()) for cells in given.values()], axis=0)
        counts, order = present.astype(np.int64), np.flatnonzero(present)
    inner: _Given = {}
    for path, items in dict.fromkeys((path, items[1:]) for path, items in given):
        parts = [given.get((path, (index, *items))) for index in range(count)]
        inner[path[1:], items] = joined(parts, length).take(order)
    place = next(iter(given.values())).place
    return Cells(pa.array(counts), place), _level(members(group), inner, len(order))


def _from_lists(group: pa.Field, cells: Cells) -> tuple[Cells, Rows]:
    array = cells.array
    if array.null_count == len(array):
        array = pa.nulls(len(array), pa.list_(pa.null()))
    item_type = getattr(array.type, "value_type", None)
    is_lists = pa.types.is_nested(array.type) and item_type is not None
    if not (is_lists and (pa.types.is_struct(item_type) or pa.types.is_null(item_type))):
        raise cells.error(0, f"expected a list of records, found {array.type}")
    counts = pc.list_value_length(array).fill_null(0).cast(pa.int64())
    items = array.flatten()
    known = {member.name: member for member in members(group)}
    given: _Given = {}
    for child in items.type if pa.types.is_struct(item_type) else ():
        values = Cells(pc.struct_field(items, child.name), _in_item(cells, counts, child.name))
        if child.name in known:
            member = known[child.name]
            given[(child.name,), ()] = _typed(values, member)
        elif values.array.null_count < len(items):
            message = f"{group.name} has no field named {child.name!r}"
            raise values.error(0, message, did_you_mean(child.name, known))
    return Cells(counts, cells.place), _level(known.values(), given, len(items))


def _in_item(lists: Cells, counts: pa.Array, name: str) -> Callable[[int], str]:
    def place(index: int) -> str:
        ends = np.cumsum(counts.to_numpy())
        row = int(np.searchsorted(ends, index, "right"))
        return f"{lists.place(row)}[{index - (ends[row - 1] if row else 0)}].{name}"

    return place
