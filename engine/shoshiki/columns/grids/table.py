"""A spec's array as a table with a row for each cell."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import pyarrow as pa

from shoshiki.codec import Codec
from shoshiki.codec.arrays import number_type
from shoshiki.codec.plans import MemberPlan
from shoshiki.columns.fields import batch_of, value_field
from shoshiki.columns.grids.model import Grid, arrays_of, axis, layer_names, layer_notes, read_grids
from shoshiki.columns.records.shaping import RecordShape
from shoshiki.columns.records.types import column_type, meanings_of
from shoshiki.columns.request import SOURCE_COLUMN, Request
from shoshiki.errors import DecodeError
from shoshiki.files.sources import Input, OnError
from shoshiki.spec.arrays import ArrayDef


def grid_batches(
    inputs: Iterable[Input], codec: Codec, request: Request, *, on_error: OnError | None = None
) -> Iterator[pa.RecordBatch]:
    """Yield a batch for each array named `request.rows`, and at least one."""
    array = arrays_of(codec.spec)[str(request.rows)]
    schema = pa.schema(_fields(array, codec, request.language))
    shape = RecordShape(schema, replace(request, rows=None), lambda path: codes_of(array, path[0]))
    request.settle(shape.met)
    fields = shape.needed
    is_empty = True
    for input_ in inputs:
        try:
            for grid in read_grids(input_, codec):
                if grid.definition is array:
                    is_empty = False
                    yield shape.apply(_batch(grid, fields, input_.name))
        except DecodeError as error:
            if on_error is None:
                raise
            on_error(error)
    if is_empty:
        yield shape.apply(batch_of(fields, [pa.array([], field.type) for field in fields], 0))


def codes_of(array: ArrayDef, name: str) -> dict[str, int]:
    """Return the ids of the enum that a coordinate has, if any."""
    enum = array.coords[name][-1].enum if name in array.coords else None
    return {name: each.value for name, each in enum.by_name.items()} if enum else {}


def _fields(array: ArrayDef, codec: Codec, language: str) -> list[pa.Field]:
    fields = [value_field(SOURCE_COLUMN, pa.string(), on_request=True)]
    for name, path in array.coords.items():
        fields.append(coordinate_field(name, codec.program.plan_of(path[-1]), language))
    for dim in array.dims:
        type_ = pa.from_numpy_dtype(axis(dim).dtype)
        fields.append(value_field(dim.name, type_, unit=dim.unit, title=dim.doc))
    for name, (unit, title) in layer_notes(array).items():
        type_ = pa.int64() if name.removeprefix(f"{array.name}_") in array.groups else pa.float64()
        if name == array.name:
            type_ = pa.from_numpy_dtype(np.dtype(number_type(array)))
        fields.append(value_field(name, type_, unit=unit, title=title))
    return fields


def coordinate_field(name: str, plan: MemberPlan, language: str) -> pa.Field:
    """Describe one of an array's `coords`."""
    enum = plan.conversion.enum
    return value_field(
        name,
        column_type(plan, plan.forms, None) or pa.string(),
        unit=plan.dash.unit,
        title=(language == "ja" and plan.member.orig_id) or None,
        meanings=meanings_of(enum, language) if enum else None,
    )


def _batch(grid: Grid, fields: list[pa.Field], source: str) -> pa.RecordBatch:
    dims, size = grid.definition.dims, grid.values.size
    constants: dict[str, Any] = {SOURCE_COLUMN: source, **grid.coords}
    axes = np.meshgrid(*map(axis, dims), indexing="ij")
    cells = dict(zip((dim.name for dim in dims), axes, strict=True))
    layers = layer_names(grid.definition)
    cells |= {field.name: grid.layer(field.name) for field in fields if field.name in layers}
    columns = [
        pa.array(cells[field.name].ravel(), from_pandas=True).cast(field.type)
        if field.name in cells
        else pa.repeat(pa.scalar(constants[field.name], field.type), size)
        for field in fields
    ]
    return batch_of(fields, columns, size)
