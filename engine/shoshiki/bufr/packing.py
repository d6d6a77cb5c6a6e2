"""How one field of compressed subsets is written: a minimum, a width, and an increment a subset.

An encoder is free to choose these. Where one chose otherwise than we would, the message's
`_stored` notes the choice, so that the same values give the same bytes again.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from shoshiki.bufr.data_section import WIDTH_BITS, CompressedSubsets, gap_values, increment_unit
from shoshiki.errors import EncodeError
from shoshiki.layout.bits import BitWriter
from shoshiki.layout.model import Field

_WIDEST_INCREMENT = (1 << WIDTH_BITS) - 1


class Packing(NamedTuple):
    """`width` is in bits. With `adds_up_to_missing`, a missing value is stored like any other."""

    minimum: int
    width: int
    adds_up_to_missing: bool = False


def write_compressed(
    writer: BitWriter, field: Field, column: Sequence[int], noted: Packing | None = None
) -> None:
    """Write one field of all subsets: as `noted` while that holds the values, else as usual."""
    distinct = set(column)
    packing = noted if noted and _holds(noted, field, distinct) else _usual(field, distinct)
    if packing.width > _WIDEST_INCREMENT * increment_unit(field):
        raise EncodeError(
            "the values differ too widely between subsets to be compressed",
            path=field.name,
            hint="write the message uncompressed",
        )
    writer.write(packing.minimum, field.width)
    writer.write(packing.width // increment_unit(field), WIDTH_BITS)
    if packing.width:
        increments = {stored: _increment(packing, field, stored) for stored in distinct}
        writer.write_all((increments[stored], packing.width) for stored in column)


def key_of(index: int, field: Field) -> str:
    """The descriptor keeps a note from passing to another field when a list changes its length."""
    return f"{field.descriptor} at {index}"


def unusual_packings(fields: Sequence[Field], source: CompressedSubsets) -> dict[str, Any]:
    """Return the packings of `source` that we would not choose."""
    found = {}
    for index, (field, column) in enumerate(zip(fields, source.columns, strict=True)):
        if isinstance(column, int):
            continue
        minimum, width = source.minimum(index, field), source.places[index][2]
        distinct = set(column)
        adds_up = False
        if field.kind != "text" and (gaps := distinct.intersection(gap_values(field))):
            adds_up = source.increment(index, column.index(gaps.pop())) != (1 << width) - 1
        if Packing(minimum, width, adds_up) != _usual(field, distinct):
            entry = {"minimum": f"{minimum:x}", "width": width}
            found[key_of(index, field)] = entry | {"adds_up_to_missing": True} if adds_up else entry
    return found


def noted_packings(noted: Mapping[str, Any]) -> dict[str, Packing]:
    """Read what `unusual_packings` gave, or raise ValueError."""
    try:
        found = {
            key: Packing(**{**entry, "minimum": int(entry["minimum"], 16)})
            for key, entry in noted.items()
        }
    except (KeyError, TypeError) as error:
        raise ValueError(error) from None
    if any(type(each.width) is not int for each in found.values()):
        raise ValueError("a width is no integer")
    return found


def _usual(field: Field, distinct: set[int]) -> Packing:
    if len(distinct) == 1:
        return Packing(min(distinct), 0)
    if field.kind == "text":
        return Packing(0, field.width)
    minimum, most = min(distinct), max(distinct)
    if most in gap_values(field):
        most = max(distinct - {most})
    # All ones would say "missing", so it stays unused even where nothing is missing.
    return Packing(minimum, (most - minimum + 1).bit_length())


def _holds(packing: Packing, field: Field, distinct: set[int]) -> bool:
    """Tell whether every value would read back, which after an edit it may not."""
    steps, rest = divmod(packing.width, increment_unit(field))
    if rest or not 0 < steps <= _WIDEST_INCREMENT or not 0 <= packing.minimum < 1 << field.width:
        return False
    if field.kind == "text":
        cut = max(0, field.width - packing.width) // 8
        texts = distinct.difference(field.missing)
        return all(text.to_bytes(field.width // 8).endswith(b" " * cut) for text in texts)
    # Where nothing is ever missing, all ones is an increment like the others.
    end = (1 << packing.width) - bool(gap_values(field))
    added = distinct if packing.adds_up_to_missing else distinct.difference(gap_values(field))
    return all(0 <= stored - packing.minimum < end for stored in added)


def _increment(packing: Packing, field: Field, stored: int) -> int:
    if stored in gap_values(field) and (field.kind == "text" or not packing.adds_up_to_missing):
        return (1 << packing.width) - 1
    if field.kind != "text":
        return stored - packing.minimum
    size = packing.width // 8
    return int.from_bytes(stored.to_bytes(field.width // 8)[:size].ljust(size))
