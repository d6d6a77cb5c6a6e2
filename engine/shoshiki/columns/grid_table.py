"""A spec's array as a table with a row for each cell."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import timedelta
from typing import Any

import numpy as np
import pyarrow as pa

from shoshiki.codec import Codec
from shoshiki.codec.arrays import number_type
from shoshiki.columns.fields import Path, batch_of, value_field
from shoshiki.columns.grids import Grid, arrays_of, axis, layer_notes, read_grids
from shoshiki.columns.record_shaping import RecordShape
from shoshiki.columns.request import SOURCE_COLUMN, Request
from shoshiki.errors import DecodeError
from shoshiki.files.sources import Input, OnError
from shoshiki.spec.arrays import ArrayDef
from shoshiki.spec.model import Member


def grid_batches(
    inputs: Iterable[Input], codec: Codec, request: Request, *, on_error: OnError | None = None
) -> Iterator[pa.RecordBatch]:
    """Yield a batch for each array named `request.rows`, and at least one."""
    array = arrays_of(codec.spec)[str(request.rows)]

    def codes(path: Path) -> dict[str, int]:
        enum = array.coords[path[0]][-1].enum if path[0] in array.coords else None
        return {name: each.value for name, each in enum.by_name.items()} if enum else {}

    schema = pa.schema(_fields(array, request.language))
    shape = RecordShape(schema, replace(request, rows=None), codes)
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


def _fields(array: ArrayDef, language: str) -> list[pa.Field]:
    fields = [value_field(SOURCE_COLUMN, pa.string(), on_request=True)]
    fields += [_coordinate(name, path[-1], language) for name, path in array.coords.items()]
    for dim in array.dims:
        type_ = pa.from_numpy_dtype(axis(dim).dtype)
        fields.append(value_field(dim.name, type_, unit=dim.unit, title=dim.doc))
    for name, (unit, title) in layer_notes(array).items():
        type_ = pa.int64() if name.removeprefix(f"{array.name}_") in array.groups else pa.float64()
        if name == array.name:
            type_ = pa.from_numpy_dtype(np.dtype(number_type(array)))
        fields.append(value_field(name, type_, unit=unit, title=title))
    return fields


def _coordinate(name: str, member: Member, language: str) -> pa.Field:
    meanings = None
    if member.enum:
        meanings = {
            code: (language == "ja" and value.orig_id) or value.doc.strip() or value.name
            for code, value in member.enum.values.items()
        }
    title = (language == "ja" and member.orig_id) or None
    return value_field(
        name, _type_of(member), unit=member.dash.unit, title=title, meanings=meanings
    )


def _type_of(member: Member) -> pa.DataType:
    dash, kind = member.dash, member.value_type.kind
    if dash.as_ in ("date", "time"):
        return pa.date32() if dash.as_ == "date" else pa.timestamp("s", _zone(dash.zone))
    if dash.scale or kind == "float":
        return pa.float64()
    others = {"str": pa.string(), "bytes": pa.binary(), "bool": pa.bool_()}
    return pa.int64() if dash.as_ == "int" else others.get(kind, pa.int64())


def _zone(offset: timedelta) -> str:
    hours, minutes = divmod(abs(int(offset.total_seconds())) // 60, 60)
    return f"{'-' if offset < timedelta(0) else '+'}{hours:02}:{minutes:02}" if offset else "UTC"


def _batch(grid: Grid, fields: list[pa.Field], source: str) -> pa.RecordBatch:
    dims, size = grid.definition.dims, grid.values.size
    constants: dict[str, Any] = {SOURCE_COLUMN: source, **grid.coords}
    axes = np.meshgrid(*map(axis, dims), indexing="ij")
    cells = dict(zip((dim.name for dim in dims), axes, strict=True)) | grid.layers()
    columns = [
        pa.array(cells[field.name].ravel(), from_pandas=True).cast(field.type)
        if field.name in cells
        else pa.repeat(pa.scalar(constants[field.name], field.type), size)
        for field in fields
    ]
    return batch_of(fields, columns, size)
