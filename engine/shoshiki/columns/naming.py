"""The columns that a nested schema shows for one choice of rows, and what each is called.

Names are given on the whole schema, so they do not depend on which columns a user selects.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import pyarrow as pa

from shoshiki.columns.fields import Path, descend, is_group, members, note
from shoshiki.columns.request import TIME_COLUMN
from shoshiki.files.names import numbered_if_taken

# A flat table spreads a group of fixed count over columns only up to this many.
MOST_SPREAD_COLUMNS = 256


@dataclass(frozen=True, slots=True)
class Column:
    """One column of a table.

    `path` leads to its field in the nested schema. The first `depth` groups on the way give rows;
    from each further one, the item whose index is in `items` is taken.
    """

    name: str
    field: pa.Field
    path: Path
    depth: int = 0
    items: tuple[int, ...] = ()


def columns_of(fields: Iterable[pa.Field], rows: Path, flat: bool) -> list[Column]:
    """List the columns when each item of the group `rows` is a row, outer columns first.

    The innermost of those levels that has a time keeps the name for it.
    With `flat`, small groups are spread over columns; the others are still listed as groups.
    """
    columns: list[Column] = []
    taken: set[str] = set()
    levels = [list(fields)]
    for group in rows:
        levels.append(members(next(field for field in levels[-1] if field.name == group)))
    timed = [depth for depth, level in enumerate(levels) if TIME_COLUMN in (f.name for f in level)]
    for depth, level in enumerate(levels):
        here = [field for field in level if (field.name,) != rows[depth : depth + 1]]
        # Named first, so that a column has the same name in the flat and the nested form.
        usual = {TIME_COLUMN: f"outer_{TIME_COLUMN}"} if depth in timed[:-1] else {}
        names = {f.name: _claim(usual.get(f.name, f.name), rows[:depth], taken) for f in here}
        for field in here:
            path = (*rows[:depth], field.name)
            if not (flat and is_group(field) and can_spread(field)):
                columns.append(Column(names[field.name], field, path, depth))
                continue
            for name, leaf, leaf_path, items in _spread(field, path):
                name = _claim(name, leaf_path[:-1], taken)
                columns.append(Column(name, leaf, leaf_path, depth, items))
    return columns


def group_paths(fields: Iterable[pa.Field]) -> list[Path]:
    """Return the path of every group, the shallowest first."""
    return sorted((path for path, field in descend(fields) if is_group(field)), key=len)


def find_group(fields: Iterable[pa.Field], name: str) -> Path | None:
    """Find a group by its name or its dotted path."""
    wanted = tuple(name.split("."))
    return next((path for path in group_paths(fields) if path[-len(wanted) :] == wanted), None)


def can_spread(group: pa.Field) -> bool:
    """Tell whether a group has a known, small number of values in all."""
    width = _spread_width(group)
    return width is not None and width <= MOST_SPREAD_COLUMNS


def _spread_width(field: pa.Field) -> int | None:
    if not is_group(field):
        return 1
    count = _most_items(field)
    if count is None:
        return None
    return count * sum(_spread_width(member) or 0 for member in members(field))


def _most_items(group: pa.Field) -> int | None:
    count = note(group, "count")
    return 1 if note(group, "optional") else None if count is None else int(count)


def _spread(group: pa.Field, path: Path) -> Iterator[tuple[str, pa.Field, Path, tuple[int, ...]]]:
    count = _most_items(group) or 0
    for index in range(count):
        prefix = f"{group.name}_{index + 1}_" if count > 1 else ""
        for member in members(group):
            inner = (*path, member.name)
            if is_group(member) and can_spread(member):
                for name, leaf, leaf_path, items in _spread(member, inner):
                    yield prefix + name, leaf, leaf_path, (index, *items)
            elif prefix and member.name == group.name:
                yield prefix[:-1], member, inner, (index,)
            else:
                yield prefix + member.name, member, inner, (index,)


def _claim(name: str, groups: Path, taken: set[str]) -> str:
    """Make a name unique by putting the groups around it in front, or failing that a number."""
    for group in reversed(groups):
        if name in taken:
            name = f"{group}_{name}"
    return numbered_if_taken(name, taken)
