"""Inputs whose spec has `-arrays`, as one stack of grids for xarray and netCDF."""

from typing import TYPE_CHECKING

from shoshiki.columns.request import Request
from shoshiki.errors import DecodeError, ShoshikiError
from shoshiki.files.sources import OnError
from shoshiki.formats.handler import Handler
from shoshiki.formats.lots import Inputs

if TYPE_CHECKING:
    from shoshiki.columns.grids.dataset import Stack


def gives_grids(handler: Handler, request: Request) -> bool:
    """Tell whether a format has arrays, and `rows` does not ask for something else."""
    from shoshiki.columns.grids.model import arrays_of
    from shoshiki.formats.spec_handler import SpecHandler

    arrays = arrays_of(handler.spec) if isinstance(handler, SpecHandler) else {}
    return bool(arrays) and (request.rows is None or request.rows in arrays)


def stack_of(inputs: Inputs, request: Request, on_error: OnError | None) -> "Stack":
    """Read the grids of at least one input. The first must be one that `gives_grids`."""
    from shoshiki.columns.grids.dataset import Stack
    from shoshiki.columns.grids.model import read_grids
    from shoshiki.formats.spec_handler import SpecHandler

    stack = None
    for handler, input_ in inputs:
        if not isinstance(handler, SpecHandler) or (stack and stack.codec is not handler.codec):
            raise ShoshikiError(
                f"{input_.name} is of the format {handler.name}, unlike the grids before it",
                hint="grids cannot share a dataset with another format: read them apart",
            )
        stack = stack or Stack(handler.codec, request)
        try:
            for grid in read_grids(input_, handler.codec):
                stack.add(grid)
        except DecodeError as error:
            if on_error is None:
                raise
            on_error(error)
    assert stack
    return stack
