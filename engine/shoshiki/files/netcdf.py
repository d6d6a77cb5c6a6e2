"""Arrow batches as a CF netCDF file: a variable a column, lists as contiguous ragged arrays."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyarrow as pa

from shoshiki.files.cf import CONVENTIONS, Variable, Variables
from shoshiki.files.extras import optional_module

_ROWS = "row"


def netcdf_library() -> Any:
    """Import netCDF4, or say how to get it."""
    return optional_module("netCDF4", needed_for="writing netCDF", extra="xarray")


@contextmanager
def new_netcdf(path: Path) -> Iterator[Any]:
    """Open a netCDF4.Dataset for writing."""
    try:
        with netcdf_library().Dataset(path, "w") as dataset:
            dataset.Conventions = CONVENTIONS
            yield dataset
    except RuntimeError as error:
        raise OSError(f"cannot write netCDF: {error}") from None


def write_netcdf(
    batches: Callable[[], Iterable[pa.RecordBatch]], schema: pa.Schema, path: Path
) -> None:
    """Write what `batches()` gives, which is gone through twice."""
    variables = Variables(schema, batches(), _ROWS)
    lengths = {variable.owner: variable.length for variable in variables.all}
    with new_netcdf(path) as dataset:
        for owner, dimension in variables.dimensions.items():
            dataset.createDimension(dimension, lengths.get(owner, 0))
        for variable in variables.all:
            _define(dataset, variable, variables.dimensions[variable.owner])
        written: Counter[Variable] = Counter()
        for batch in batches():
            for variable, array in variables.of(batch):
                start = written[variable]
                written[variable] += len(array)
                if len(array):
                    dataset[variable.name][start : written[variable]] = variable.filled(array)


def _define(dataset: Any, variable: Variable, dimension: str) -> None:
    dtype, fill = variable.storage
    # False keeps the library from taking one of the values for its default fill value.
    fill = False if fill is None and dtype is not str else fill
    stored = dataset.createVariable(variable.name, dtype, (dimension,), fill_value=fill)
    stored.setncatts(variable.attributes())
    if variable.counts:
        stored.sample_dimension = variable.dimension
