"""From the rows of a table to the integers that a Layout stores: `stored_form` for many at once."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyarrow as pa

from shoshiki.columns.cells import Cells
from shoshiki.columns.nesting import Rows
from shoshiki.layout.bit_arrays import Array, Positions, progressions
from shoshiki.layout.model import Field, Group, Member
from shoshiki.layout.records import Unlabel
from shoshiki.layout.scatter import Stored
from shoshiki.layout.values import stored_form

# A scaled float below this size and this near to an integer can only have meant that integer.
_SAFE_SIZE = 1e12
_SAFE_DISTANCE = 0.49
_SAFE_SCALE = 20


def stored_rows(members: Sequence[Member], rows: Rows, unlabel: Unlabel) -> Stored:
    """Convert rows. What they lack is missing, and a group of fixed count is filled up."""
    return _level(members, rows, np.arange(rows.length), rows.length, unlabel)


def _level(
    members: Sequence[Member], rows: Rows, slots: Positions, length: int, unlabel: Unlabel
) -> Stored:
    """Make `length` rows, of which those at `slots` are the ones given."""
    stored = Stored(length)
    for member in members:
        if isinstance(member, Group):
            stored.groups[member.name] = _group(member, rows, slots, length, unlabel)
            continue
        nothing = _as_array(member, [stored_form(member, None)])
        stored.values[member.name] = values = nothing.repeat(length, axis=0)
        if cells := rows.values.get(member.name):
            values[slots if len(slots) < length else ...] = _column(member, cells, unlabel)
    return stored


def _group(
    group: Group, rows: Rows, slots: Positions, length: int, unlabel: Unlabel
) -> tuple[Array, Stored]:
    counts = np.zeros(length, np.int64)
    given, items = rows.groups.get(group.name, (None, Rows(0)))
    most = group.count if isinstance(group.count, int) else (1 << group.count.width) - 1
    if given:
        counts[slots] = found = given.array.to_numpy()
        for row in np.flatnonzero(found > most)[:1]:
            raise given.error(row, f"there are {found[row]} entries, but at most {most} fit")
    if isinstance(group.count, Field):
        return counts, stored_rows(group.members, items, unlabel)
    item_slots = progressions(np.arange(length) * most, 1, counts)
    return np.full(length, most), _level(group.members, items, item_slots, length * most, unlabel)


def _column(field: Field, cells: Cells, unlabel: Unlabel) -> Array:
    is_number = pa.types.is_integer(cells.array.type) or pa.types.is_floating(cells.array.type)
    if field.kind == "text" or not is_number or abs(field.scale) > _SAFE_SCALE:
        return _one_by_one(field, cells, unlabel)
    given = cells.array.to_numpy(zero_copy_only=False)
    with np.errstate(invalid="ignore", over="ignore"):
        scaled = given * 10.0**field.scale
        whole = np.rint(scaled)
        distance = np.abs(scaled - whole)
        is_clear = distance < _SAFE_DISTANCE if field.kind == "number" else distance == 0
        is_clear &= np.abs(whole) < _SAFE_SIZE
        whole -= field.reference
        is_clear &= (whole >= 0) & (whole < min(2.0**field.width - len(field.missing), _SAFE_SIZE))
    stored = np.where(is_clear, whole, 0).astype(np.int64)
    is_null = np.isnan(scaled)
    stored[is_null] = stored_form(field, None)
    # Halves, huge numbers and mistakes are left to exact arithmetic.
    unclear = np.flatnonzero(~(is_clear | is_null))
    if len(unclear):
        stored[unclear] = _one_by_one(field, cells.take(unclear), unlabel)
    return stored


def _one_by_one(field: Field, cells: Cells, unlabel: Unlabel) -> Array:
    """Convert each distinct value with the walker's own function."""
    distinct = cells.array.dictionary_encode("encode")
    indexes = distinct.indices.to_numpy()
    stored: list[int] = []
    for value in distinct.dictionary.to_pylist():
        try:
            stored.append(_stored(field, value, unlabel))
        except ValueError as error:
            raise cells.error(int(np.argmax(indexes == len(stored))), str(error)) from None
    found: Array = _as_array(field, stored)[indexes]
    return found


def _stored(field: Field, value: Any, unlabel: Unlabel) -> int:
    try:
        return stored_form(field, value)
    except ValueError:
        is_words = isinstance(value, str) and field.kind in ("code", "flags")
        if not is_words or (code := unlabel(field, value)) is None:
            raise
        return stored_form(field, code)


def _as_array(field: Field, stored: list[int]) -> Array:
    if field.kind != "text":
        return np.array(stored, np.int64)
    size = field.width // 8
    octets = b"".join(each.to_bytes(size) for each in stored)
    return np.frombuffer(octets, np.uint8).reshape(-1, size)
