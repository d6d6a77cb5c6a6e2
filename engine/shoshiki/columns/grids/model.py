"""A spec's `-arrays` with their coordinates and bounds: what tables, xarray and plots share."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from shoshiki.codec import Codec, Record
from shoshiki.codec.arrays import values_along
from shoshiki.files.sources import Input
from shoshiki.spec.arrays import ArrayDef, Dimension
from shoshiki.spec.data_types import UserType, alternatives
from shoshiki.spec.model import Field, Spec, TypeDef


@dataclass(frozen=True, eq=False)
class Grid:
    """One record's array. `coords` holds the physical values of the definition's `coords`."""

    definition: ArrayDef
    values: NDArray[Any]
    coords: dict[str, Any]

    @property
    def name(self) -> str:
        return self.definition.name

    def layer(self, name: str) -> NDArray[Any]:
        """Return the values, or another of `layer_names`: floats, NaN where there is none."""
        array = self.definition
        tables: list[Mapping[int, float | None]] = []
        if array.levels:
            tables += [{level: ends[i] for level, ends in array.levels.items()} for i in (0, 1)]
        tables += array.groups.values()
        index = layer_names(array).index(name)
        return _looked_up(self.values, tables[index - 1]) if index else self.values


def layer_names(array: ArrayDef) -> list[str]:
    """Name the values, their levels' lower and upper bounds, and each coarser scale."""
    suffixes = [*(["lower", "upper"] if array.levels else []), *array.groups]
    return [array.name, *(f"{array.name}_{suffix}" for suffix in suffixes)]


def layer_notes(array: ArrayDef) -> dict[str, tuple[str | None, str]]:
    """Give each layer's unit and title."""
    title = array.doc.strip() or array.name
    notes = [(None if array.levels else array.unit, title)]
    if array.levels:
        notes += [(array.unit, f"{title}: at least"), (array.unit, f"{title}: below")]
    notes += [(None, f"{title}: {name.replace('_', ' ')}") for name in array.groups]
    return dict(zip(layer_names(array), notes, strict=True))


def axis(dim: Dimension) -> NDArray[Any]:
    """Return the coordinates of a dimension's cells."""
    # Rounding keeps 0.1 * 3 from showing as 0.30000000000000004.
    return np.round(dim.start + dim.step * np.arange(dim.size), 12)


def arrays_of(spec: Spec) -> dict[str, ArrayDef]:
    """Return a spec's arrays by name, the first of each."""
    found: dict[str, ArrayDef] = {}
    for type_ in spec.all_types():
        for name, array in type_.arrays.items():
            found.setdefault(name, array)
    return found


def grids(record: Record) -> dict[str, Grid]:
    """Return the arrays that this record has."""
    found = {}
    for name, array in record._type.arrays.items():
        if (values := getattr(record, name)) is not None:
            coords = {
                key: (values_along(record, path) or [None])[0] for key, path in array.coords.items()
            }
            found[name] = Grid(array, values, coords)
    return found


def grids_within(record: Record) -> Iterator[Grid]:
    """Yield the arrays of a record and of all records inside it, in the order of the file."""
    yield from grids(record).values()
    for field in _leading_to_arrays(record._type):
        value = getattr(record, field.name)
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, Record):
                yield from grids_within(item)


def read_grids(input_: Input, codec: Codec) -> Iterator[Grid]:
    """Yield an input's arrays; from a feed, each as soon as its record is complete."""
    root = codec.spec.root
    if codec.can_stream and not root.arrays and _leading_to_arrays(root) == (root.seq[-1],):
        for item in codec.stream(input_.stream, input_.name):
            if isinstance(item, Record):
                yield from grids_within(item)
    else:
        yield from grids_within(codec.decode(input_.read(), input_.name))


@lru_cache(maxsize=256)
def _leading_to_arrays(type_: TypeDef) -> tuple[Field, ...]:
    def leads(field: Field) -> bool:
        reached = _types_of(field)
        for each in reached:
            inner = dict.fromkeys(t for other in each.fields for t in _types_of(other))
            reached.extend([t for t in inner if t not in reached])
        return any(each.arrays for each in reached)

    return tuple(filter(leads, type_.fields))


def _types_of(field: Field) -> list[TypeDef]:
    return [each.type for each in alternatives(field.data_type) if isinstance(each, UserType)]


def _looked_up(levels: NDArray[Any], table: Mapping[int, float | None]) -> NDArray[Any]:
    distinct, places = np.unique(levels, return_inverse=True)
    values = np.array([table.get(level) for level in distinct.tolist()], float)
    found: NDArray[Any] = values[places].reshape(levels.shape)
    return found
