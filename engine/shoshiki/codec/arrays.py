"""`-arrays`: a record's attribute that joins the items of its fields into one NumPy array."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import prod
from typing import TYPE_CHECKING, Any

from shoshiki.codec.faults import DATA_FAULTS, Fault, as_fault, counted
from shoshiki.codec.read.cursor import path_of
from shoshiki.codec.records import Record
from shoshiki.spec.arrays import ArrayDef
from shoshiki.spec.data_types import BitsType, IntType
from shoshiki.spec.model import Field, Member

if TYPE_CHECKING:
    from numpy.typing import NDArray


class Joined:
    """An array as users see it. It is made anew from the fields each time, edits included."""

    def __init__(self, array: ArrayDef) -> None:
        self._array = array

    def __get__(self, record: Record | None, owner: type) -> Any:
        if record is None:
            return self
        try:
            return _joined(self._array, record)
        except DATA_FAULTS as error:
            path = (path_of(record), self._array.name, None)
            raise record._io.run.placed(
                as_fault(error), None, path, str(self._array.location)
            ) from None

    def __set__(self, record: Record, value: object) -> None:
        source = ".".join(member.name for member in self._array.path)
        raise AttributeError(f"{self._array.name} is a view of {source}; change that instead")


def values_along(record: Record, path: Iterable[Member]) -> list[Any] | None:
    """List the physical values at the end of a path, or return None if a step is absent."""
    found: list[Any] = [record]
    for member in path:
        values = [getattr(holder, member.name) for holder in found]
        if any(value is None for value in values) and _has_parts(member):
            return None
        is_list = bool(values) and isinstance(values[0], list)
        found = [item for items in values for item in items] if is_list else values
    return found


def _has_parts(member: Member) -> bool:
    return member.value_type.kind in ("struct", "array")


def _joined(array: ArrayDef, record: Record) -> NDArray[Any] | None:
    import numpy as np

    if array.condition and not record._plan.program.evaluate(array.condition, record):
        return None
    values = values_along(record, array.path)
    type_ = number_type(array)
    if values is None and array.fill is None:
        return None
    if values is None:
        cells = np.full(array.shape, array.fill, type_)
    elif len(values) == prod(array.shape):
        cells = np.array(values, type_).reshape(array.shape)
    else:
        raise Fault(f"{_cells(array.shape)}, but its fields hold {len(values)}", "size")
    cells.flags.writeable = False  # A change to this copy would never reach `encode`.
    return cells


def _cells(shape: Sequence[int]) -> str:
    return f"the array has {' x '.join(map(str, shape))} = {counted(prod(shape), 'cell')}"


def number_type(array: ArrayDef) -> str:
    """Keep integers that are as stored at their size. All else is a float, and NaN if missing."""
    leaf, fill = array.path[-1], array.fill
    dash = leaf.dash
    is_changed = dash.scale or dash.reference or dash.missing or dash.signed or dash.as_
    if is_changed or not isinstance(leaf, Field) or (leaf.condition and not leaf.repeat):
        return "f8"
    bounds = leaf.stored_bounds if isinstance(leaf.data_type, IntType | BitsType) else None
    if bounds is None or not (fill is None or (fill % 1 == 0 and bounds[0] <= fill <= bounds[1])):
        return "f8"
    size = next((size for size in (1, 2, 4, 8) if bounds[1] - bounds[0] < 256**size), None)
    return "f8" if size is None else f"{'i' if bounds[0] else 'u'}{size}"
