"""Many records of one Layout as columns: each field is read for all of them at once."""

from collections.abc import Container
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa

from shoshiki.layout.bit_arrays import WIDE, Array, Bits, Positions, running_total
from shoshiki.layout.model import Field, Group, Member
from shoshiki.layout.placing import place_rows, route_over
from shoshiki.layout.value_arrays import is_plain_text, physical_array, text_array


@dataclass(slots=True)
class Gathered:
    """The rows of one level. A group has the offsets of each row's items, and those items."""

    length: int
    values: dict[str, pa.Array] = field(default_factory=dict)
    groups: dict[str, tuple[Array, "Gathered"]] = field(default_factory=dict)


def gather(
    bits: Bits, members: tuple[Member, ...], starts: Positions, wanted: Container[str]
) -> Gathered:
    """Read the `wanted` fields and groups of the rows at `starts`, which `place_rows` has found."""
    gathered = Gathered(len(starts))
    last = max((index for index, each in enumerate(members) if each.name in wanted), default=-1)
    # Fields lie at fixed offsets from `starts`, which moves on past each group of varying size.
    fields: list[tuple[int, Field]] = []
    offset = 0
    for member in members[: last + 1]:
        if isinstance(member, Field):
            if member.name in wanted:
                fields.append((offset, member))
            offset += member.width
            continue
        ends = _gather_group(bits, member, starts + offset, wanted, gathered)
        if isinstance(member.count, int) and member.width is not None:
            offset += member.count * member.width
        else:
            gathered.values |= _gather_fields(bits, starts, fields)
            starts, fields, offset = ends, [], 0
    gathered.values |= _gather_fields(bits, starts, fields)
    return gathered


def gather_field(bits: Bits, field: Field, positions: Positions) -> pa.Array:
    """Read one field at each position."""
    if is_plain_text(field):
        return text_array(field, bits.read_octets(positions, field.width // 8))
    return physical_array(field, bits.read_any(positions, field.width))


def _gather_group(
    bits: Bits, group: Group, firsts: Positions, wanted: Container[str], into: Gathered
) -> Positions:
    """Add the group if it is wanted, and return where it ends in each row."""
    if isinstance(group.count, Field):
        counts = bits.read(firsts, group.count.width)
        firsts = firsts + group.count.width
    else:
        counts = np.full(len(firsts), group.count)
    if group.name not in wanted and group.width is not None:
        return np.asarray(firsts + counts * group.width, np.int64)
    limits = np.full(len(firsts), 8 * len(bits.data))
    starts, ends = place_rows(bits, route_over(group.members), firsts, counts, limits)
    if group.name in wanted:
        into.groups[group.name] = running_total(counts), gather(bits, group.members, starts, wanted)
    return ends


def _gather_fields(
    bits: Bits, starts: Positions, fields: list[tuple[int, Field]]
) -> dict[str, pa.Array]:
    arrays = {}
    numeric = []
    for offset, each in fields:
        if each.kind == "text" or each.width > WIDE:
            arrays[each.name] = gather_field(bits, each, starts + offset)
        else:
            numeric.append((offset, each))
    columns = bits.read_rows(starts, [(offset, each.width) for offset, each in numeric])
    for (_, each), stored in zip(numeric, columns, strict=True):
        arrays[each.name] = physical_array(each, stored)
    return arrays
