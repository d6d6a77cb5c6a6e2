"""Tables and grids as xarray Datasets, with values as a CF file would store them."""

import math
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import xarray as xr
from numpy.typing import NDArray

from shoshiki.columns.fields import batch_of, is_group, note
from shoshiki.columns.grids.dataset import Stack
from shoshiki.columns.request import SOURCE_COLUMN, TIME_COLUMN, Request
from shoshiki.columns.union import concat
from shoshiki.errors import ShoshikiError
from shoshiki.files.cf import CONVENTIONS, Variable, Variables
from shoshiki.files.sources import OnError
from shoshiki.formats.grids import gives_grids, stack_of
from shoshiki.formats.lots import Inputs
from shoshiki.formats.tables import batches_of, without_blanks
from shoshiki.limits import current_limits, how_to_raise

_STATION = "station_number"
_COORDINATES = (TIME_COLUMN, SOURCE_COLUMN, "block_number", _STATION, "latitude", "longitude")
# BUFR's class of vertical locations.
_VERTICAL = "007"
_CELL_BYTES = 8


def stored_dataset(
    inputs: Inputs, request: Request, on_error: OnError | None, dropped: frozenset[str]
) -> xr.Dataset:
    """Read inputs, without the variables that are `dropped`."""
    first = next(inputs, None)
    if first is None:
        return xr.Dataset()
    handler, inputs = first[0], chain([first], inputs)
    if gives_grids(handler, request):
        dataset = _of_grids(stack_of(inputs, request, on_error), dropped)
    else:
        table = concat(without_blanks(batches_of(inputs, request, on_error)))
        are_subsets = handler.schema_varies and request.rows is None
        dataset = _of_table(table, _row_dimension(table, are_subsets), dropped)
    return dataset.assign_attrs(Conventions=CONVENTIONS)


def _of_grids(stack: Stack, dropped: frozenset[str]) -> xr.Dataset:
    variables = {}
    for layer in stack.layers():
        if layer.name not in dropped:
            values = np.empty((len(stack.steps), *layer.array.shape), layer.dtype)
            stack.fill(layer, values)
            variables[layer.name] = (layer.dimensions, values, layer.attributes)
    coordinates = {name: tuple(c) for name, c in stack.coordinates().items() if name not in dropped}
    return xr.Dataset(variables, coordinates)


def _row_dimension(table: pa.Table, are_subsets: bool) -> str:
    if are_subsets:
        return "station" if _STATION in table.column_names else "record"
    if TIME_COLUMN in table.column_names and pa.types.is_timestamp(table[TIME_COLUMN].type):
        times = table[TIME_COLUMN]
        if not times.null_count and len(times.unique()) == len(times):
            return TIME_COLUMN
    return "record"


class _Items(NamedTuple):
    """Where the items of a list lie in the padded array of each of its members."""

    dimensions: tuple[str, ...]
    shape: tuple[int, ...]
    places: NDArray[np.int64]

    @property
    def gaps(self) -> int:
        return math.prod(self.shape) - len(self.places)

    def inner(self, counts: Variable, lengths: NDArray[Any]) -> "_Items":
        """Place the items of the lists that these items have. An optional one adds no dimension."""
        width = 1 if _is_optional(counts) else int(lengths.max(initial=0))
        starts = self.places * width - (lengths.cumsum() - lengths)
        places = starts.repeat(lengths) + np.arange(lengths.sum())
        if _is_optional(counts):
            return self._replace(places=places)
        return _Items((*self.dimensions, counts.dimension), (*self.shape, width), places)

    def padded(self, variable: Variable, array: pa.Array) -> NDArray[Any]:
        if self.gaps and not variable.counts:
            variable.expect_gaps()
        values = variable.filled(array)
        if not self.gaps:
            return values.reshape(self.shape).copy()
        fill = "" if values.dtype == object else variable.storage[1] or 0
        cells = np.full(math.prod(self.shape), fill, values.dtype)
        cells[self.places] = values
        return cells.reshape(self.shape)


def _of_table(table: pa.Table, rows: str, dropped: frozenset[str]) -> xr.Dataset:
    """Give each list a dimension as long as the longest one, and pad the others."""
    batch = batch_of(table.schema, [each.combine_chunks() for each in table.columns], len(table))
    items: dict[tuple[str, ...], _Items] = {
        (): _Items((rows,), (len(batch),), np.arange(len(batch)))
    }
    kept = []
    for variable, array in Variables(batch.schema, [batch], rows).of(batch):
        if variable.counts:
            items[variable.path] = items[variable.owner].inner(variable, array.to_numpy())
        if variable.name not in dropped and not (variable.counts and _has_set_count(variable)):
            kept.append((variable, array, items[variable.owner]))
    _refuse_sparse(sum(within.gaps for _, _, within in kept))
    variables = {
        variable.name: (within.dimensions, within.padded(variable, array), variable.encoding())
        for variable, array, within in kept
    }
    coordinates = [variable.name for variable, _, _ in kept if _is_coordinate(variable)]
    return xr.Dataset(variables).set_coords(coordinates)


def _is_optional(counts: Variable) -> bool:
    return is_group(counts.field) and note(counts.field, "optional") is not None


def _has_set_count(counts: Variable) -> bool:
    return _is_optional(counts) or note(counts.field, "count") is not None


def _is_coordinate(variable: Variable) -> bool:
    is_vertical = (note(variable.field, "descriptor") or "").startswith(_VERTICAL)
    return variable.path[-1] in _COORDINATES or (is_vertical and bool(variable.owner))


def _refuse_sparse(gaps: int) -> None:
    if gaps * _CELL_BYTES > current_limits().unpacked_in_memory:
        raise ShoshikiError(
            f"padding the lists to the longest would add {gaps:,} empty cells",
            hint=f"choose rows= or fewer columns=; {how_to_raise('unpacked_in_memory')}",
        )
