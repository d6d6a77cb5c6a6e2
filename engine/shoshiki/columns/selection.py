"""Which columns a user's names mean: ours, dotted paths, ecCodes' keys or descriptors."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import pyarrow as pa

from shoshiki.columns.fields import Path, descend, is_group, members, note, with_members
from shoshiki.columns.naming import Column, columns_of

EVERYTHING = "*"
_RANKED_KEY = re.compile(r"#([1-9][0-9]{0,8})#(.+)")

# A column, and the paths of the values wanted from it: its own, or some inside a group.
_Match = tuple[Column, set[Path]]


class Selection:
    """The columns of one schema under one choice of rows."""

    def __init__(self, fields: Sequence[pa.Field], rows: Path, flat: bool) -> None:
        self._fields = fields
        self._rows = rows
        self._flat = flat
        self._columns = columns_of(fields, rows, flat)

    def choose(self, names: Iterable[str]) -> tuple[list[Column], set[str]]:
        """Return the columns in the order asked for, and the names that meant something."""
        chosen: dict[str, _Match] = {}
        found = set()
        for name in names:
            for column, paths in self._matches(name):
                found.add(name)
                chosen.setdefault(column.name, (column, set()))[1].update(paths)
        return [_narrowed(*match) for match in chosen.values()], found

    def only(self, name: str) -> Column | None:
        """Return the one whole column that a table's heading means, in any case and spacing."""
        if name in self._by_name:
            return self._by_name[name]
        by_name, by_field = self._loosely
        found = by_name.get(_bare(name)) or by_field.get(_bare(name), [])
        return found[0] if len(found) == 1 else None

    def known_names(self) -> Iterator[str]:
        """Yield the names to suggest after a misspelling."""
        yield from self._by_name
        for path, field in descend(self._fields):
            yield from filter(None, (path[-1], note(field, "descriptor")))

    def _matches(self, name: str) -> list[_Match]:
        if name == EVERYTHING:
            return [_whole(column) for column in self._columns if self._is_default(column)]
        return (
            [_whole(column) for column in self._columns if column.name == name]
            or self._by_attribute(name)
            or self._by_rank(name)
            or self._by_field(name)
            or [_whole(column) for column in self._spread if column.name == name]
        )

    @cached_property
    def _spread(self) -> list[Column]:
        return columns_of(self._fields, self._rows, flat=True)

    @cached_property
    def _by_name(self) -> dict[str, Column]:
        return {column.name: column for column in (*self._spread, *self._columns)}

    @cached_property
    def _loosely(self) -> tuple[dict[str, list[Column]], dict[str, list[Column]]]:
        """The columns by their bare names, and the columns of values by their other spellings."""
        by_name: dict[str, list[Column]] = {}
        by_field: dict[str, list[Column]] = {}
        for name, column in self._by_name.items():
            by_name.setdefault(_bare(name), []).append(column)
            if not is_group(column.field):
                paths = (".".join(column.path[first:]) for first in range(len(column.path)))
                for spelling in {*map(_bare, paths), *_element_spellings(column.field)}:
                    by_field.setdefault(spelling, []).append(column)
        return by_name, by_field

    def _is_default(self, column: Column) -> bool:
        # A flat table keeps the groups beside its rows in this list, so as to warn of them.
        return not note(column.field, "on_request") and (self._flat or not self._is_aside(column))

    def _is_aside(self, column: Column) -> bool:
        """Tell whether this is an outer group, which every row would have to repeat in full."""
        return column.depth < len(self._rows) and is_group(column.field)

    def _by_field(self, name: str) -> list[_Match]:
        matches = []
        for column in self._columns:
            paths = {path for path, field in _leaves(column) if _is_called(name, path, field)}
            if paths:
                matches.append((column, paths))
        return [match for match in matches if not self._is_aside(match[0])] or matches

    def _by_attribute(self, name: str) -> list[_Match]:
        """Find `airTemperature->percentConfidence`: what describes the values of a key."""
        key, arrow, attribute = name.rpartition("->")
        if not arrow:
            return []
        described = {path[-1] for _, paths in self._matches(key) for path in paths}
        return [
            match
            for path, field in descend(self._fields)
            if note(field, "describes") in described
            and _bare(path[-1].rpartition("__")[2]) == _bare(attribute)
            for match in self._matches(path[-1])
        ]

    def _by_rank(self, name: str) -> list[_Match]:
        """Find `#2#airTemperature`, as long as no count in the data can change what it means."""
        ranked = _RANKED_KEY.fullmatch(name)
        if not ranked:
            return []
        rank = int(ranked[1])
        unsure = [p for p, f in descend(self._fields) if is_group(f) and not note(f, "count")]
        for column in columns_of(self._fields, (), flat=True):
            if not any(_is_element(ranked[2], field) for _, field in _leaves(column)):
                continue
            if is_group(column.field) or any(column.path[: len(p)] == p for p in unsure):
                break
            rank -= 1
            if not rank:
                place = (column.path, column.items)
                return [_whole(c) for c in self._spread if (c.path, c.items) == place]
        return []


def pruned(fields: Iterable[pa.Field], wanted: set[Path], path: Path = ()) -> list[pa.Field]:
    """Keep the fields whose paths are wanted, and the groups that lead to them."""
    kept = []
    for field in fields:
        inner = (*path, field.name)
        if is_group(field):
            remaining = pruned(members(field), wanted, inner)
            if remaining or inner in wanted:
                kept.append(with_members(field, remaining))
        elif inner in wanted:
            kept.append(field)
    return kept


def paths_in(column: Column) -> set[Path]:
    """Return the path of a column and of all that it holds."""
    return {path for path, _ in descend([column.field], column.path[:-1])}


def _leaves(column: Column) -> Iterator[tuple[Path, pa.Field]]:
    found = descend([column.field], column.path[:-1])
    return ((path, field) for path, field in found if not is_group(field))


def _whole(column: Column) -> _Match:
    return column, paths_in(column)


def _narrowed(column: Column, paths: set[Path]) -> Column:
    if not is_group(column.field):
        return column
    return replace(column, field=pruned([column.field], paths, column.path[:-1])[0])


def _is_called(name: str, path: Path, field: pa.Field) -> bool:
    return f".{name}." in f".{'.'.join(path)}." or _is_element(name, field)


def _is_element(name: str, field: pa.Field) -> bool:
    return _bare(name) in _element_spellings(field)


def _element_spellings(field: pa.Field) -> list[str]:
    return [_bare(text) for text in (note(field, "element"), note(field, "descriptor")) if text]


def _bare(name: str) -> str:
    """Make `airTemperature` and `air_temperature` alike, and `0 12 101` and `012101`."""
    return re.sub(r"[\s_-]", "", name).lower()
