"""A spec's arrays stacked along time, as CF variables for xarray and for a netCDF file."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from shoshiki.codec import Codec
from shoshiki.codec.arrays import number_type
from shoshiki.columns.conditions import passes, value_test
from shoshiki.columns.grids.model import Grid, arrays_of, axis, layer_names, layer_notes
from shoshiki.columns.grids.table import codes_of, coordinate_field
from shoshiki.columns.request import Request
from shoshiki.columns.selection import EVERYTHING
from shoshiki.errors import ShoshikiError, did_you_mean
from shoshiki.files.cf import Variables
from shoshiki.files.netcdf import new_netcdf
from shoshiki.spec.arrays import ArrayDef

_UNTIMED = "record"


class Coordinate(NamedTuple):
    """A variable of one dimension, as a file stores it."""

    dimension: str
    values: NDArray[Any]
    attributes: dict[str, Any]


class Layer(NamedTuple):
    """A variable that has a grid at each step."""

    name: str
    array: ArrayDef
    dimensions: tuple[str, ...]
    dtype: np.dtype[Any]
    attributes: dict[str, Any]


class Stack:
    """Grids along their time coordinate, or along "record" if they have none.

    Arrays with the same coordinates share a step; where one of them did not come, it is NaN.
    """

    def __init__(self, codec: Codec, request: Request) -> None:
        self.codec = codec
        self.steps: list[dict[str, Grid]] = []
        self._latest: dict[tuple[Any, ...], dict[str, Grid]] = {}
        arrays = [a for a in arrays_of(codec.spec).values() if request.rows in (None, a.name)]
        self._owners = {name: array for array in arrays for name in array.coords}
        self._fields = {
            name: coordinate_field(
                name, codec.program.plan_of(a.coords[name][-1]), request.language
            )
            for name, a in self._owners.items()
        }
        times = (name for name, each in self._fields.items() if pa.types.is_timestamp(each.type))
        self._along = next(times, _UNTIMED)
        self._wanted = self._chosen(arrays, request)
        self._tests = {}
        for name, wanted in request.where.items():
            _refuse_unknown(name, list(self._fields), "coordinate")
            codes = codes_of(self._owners[name], name)
            self._tests[name] = value_test(self._fields[name], wanted, codes)

    def add(self, grid: Grid) -> None:
        """Take a grid, if it was asked for."""
        is_taken = all(passes(self._column(n, [grid]), test)[0] for n, test in self._tests.items())
        if not (is_taken and grid.definition in self._wanted):
            return
        place = tuple(grid.coords.items())
        # An array that comes again is kept too, as a step of its own.
        if place not in self._latest or grid.name in self._latest[place]:
            self._latest[place] = {}
            self.steps.append(self._latest[place])
        self._latest[place][grid.name] = grid

    def coordinates(self) -> dict[str, Coordinate]:
        """Return the coordinates of the steps, with codes as their ids, and of the cells."""
        found = {}
        firsts = [next(iter(step.values())) for step in self.steps]
        for name, field in self._fields.items():
            column = self._column(name, firsts)
            if ids := {code: id_ for id_, code in codes_of(self._owners[name], name).items()}:
                words = [None if c is None else ids.get(c, str(c)) for c in column.to_pylist()]
                field, column = field.with_type(pa.string()), pa.array(words, pa.string())
            batch = pa.record_batch([column], pa.schema([field]))
            ((variable, values),) = Variables(batch.schema, [batch], _UNTIMED).of(batch)
            found[name] = Coordinate(self._along, variable.filled(values), variable.encoding())
        for array in self._arrays():
            for dim in array.dims:
                found[dim.name] = Coordinate(dim.name, axis(dim), _attributes(dim.unit, dim.doc))
        return found

    def layers(self) -> Iterator[Layer]:
        """Yield the variables that hold the grids."""
        for array in self._arrays():
            dimensions = (self._along, *(dim.name for dim in array.dims))
            own: np.dtype[Any] = np.dtype(number_type(array))
            if not all(array.name in step for step in self.steps):
                own = np.promote_types(own, np.float32)
            notes = layer_notes(array)
            for name in self._wanted[array]:
                dtype = own if name == array.name else np.dtype(float)
                yield Layer(name, array, dimensions, dtype, _attributes(*notes[name]))

    def fill(self, layer: Layer, target: Any) -> None:
        """Put a layer's values into an array or a file's variable, a step at a time."""
        for index, step in enumerate(self.steps):
            grid = step.get(layer.array.name)
            target[index] = grid.layer(layer.name) if grid else np.nan

    def _chosen(self, arrays: list[ArrayDef], request: Request) -> dict[ArrayDef, list[str]]:
        names = request.columns or [EVERYTHING]
        known = [name for array in arrays for name in layer_names(array)]
        known += [*self._fields, *(dim.name for array in arrays for dim in array.dims), EVERYTHING]
        for name in names:
            _refuse_unknown(name, known, "variable")
        chosen = {
            array: [name for name in layer_names(array) if name in names or EVERYTHING in names]
            for array in arrays
        }
        return {array: layers for array, layers in chosen.items() if layers} or chosen

    def _arrays(self) -> list[ArrayDef]:
        present = {grid.definition for step in self.steps for grid in step.values()}
        return [array for array in self._wanted if array in present or not present]

    def _column(self, name: str, grids: list[Grid]) -> pa.Array:
        return pa.array([grid.coords.get(name) for grid in grids], self._fields[name].type)


def write_grids(stack: Stack, path: Path) -> None:
    """Write a netCDF file. Only the grids as they were read are held in memory."""
    coordinates = stack.coordinates()
    beside = [name for name, each in coordinates.items() if name != each.dimension]
    with new_netcdf(path) as dataset:

        def define(name: str, dtype: Any, sizes: dict[str, int], **options: Any) -> Any:
            for dimension in [each for each in sizes if each not in dataset.dimensions]:
                dataset.createDimension(dimension, sizes[dimension])
            return dataset.createVariable(name, dtype, tuple(sizes), **options)

        for name, (dimension, values, attributes) in coordinates.items():
            dtype = str if values.dtype == object else values.dtype
            fill = attributes.pop("_FillValue", None)
            variable = define(name, dtype, {dimension: len(values)}, fill_value=fill)
            variable.setncatts(attributes)
            variable[:] = values
        for layer in stack.layers():
            shape = layer.array.shape
            sizes = dict(zip(layer.dimensions, (len(stack.steps), *shape), strict=True))
            fill = np.nan if layer.dtype.kind == "f" else False
            options = {"fill_value": fill, "zlib": True, "complevel": 1, "chunksizes": (1, *shape)}
            variable = define(layer.name, layer.dtype, sizes, **options)
            variable.setncatts(
                layer.attributes | ({"coordinates": " ".join(beside)} if beside else {})
            )
            stack.fill(layer, variable)


def _refuse_unknown(name: str, known: list[str], what: str) -> None:
    if name not in known:
        hint = did_you_mean(name, known) or f"they have {', '.join(known) or 'none'}"
        raise ShoshikiError(f"the grids have no {what} named {name!r}", hint=hint)


def _attributes(unit: str | None, title: str) -> dict[str, Any]:
    return {key: text for key, text in (("units", unit), ("long_name", title)) if text}
