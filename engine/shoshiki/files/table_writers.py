"""A stream of Arrow batches to a CSV, JSON Lines, Parquet or netCDF file, in bounded memory."""

import codecs
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO, Literal, Protocol

import pyarrow as pa

from shoshiki.files.output import Target, atomic, atomic_path, folder_of
from shoshiki.files.spool import Spool, held_bytes, release_memory, same_schema
from shoshiki.files.terminal import printable

TableKind = Literal["csv", "jsonl", "parquet", "netcdf"]
Batches = Iterable[pa.RecordBatch]

# Larger groups take memory themselves, and smaller ones through the footer kept to the end.
_ROW_GROUP_BYTES = 1 << 25


class Union(Protocol):
    """How batches of different schemas make one table; `shoshiki.columns.union` is one."""

    def union_schema(self, schemas: Iterable[pa.Schema]) -> pa.Schema: ...

    def conform(self, batch: pa.RecordBatch, schema: pa.Schema) -> pa.RecordBatch: ...


def write_table(
    batches: Batches,
    path: Target,
    kind: TableKind,
    *,
    union: Union | None = None,
    excel: bool = False,
) -> None:
    """Write `batches` to `path`, whole or not at all.

    Without `union` they must share a schema, and CSV goes out as it comes rather than at the end.
    `excel` gives CSV the byte-order mark and line ends that Excel needs.
    """
    joining = union or _OneSchema()
    if kind == "parquet":
        with atomic_path(path) as draft:
            _write_parquet(iter(batches), draft, joining)
    elif kind == "netcdf":
        from shoshiki.files.netcdf import netcdf_library, write_netcdf

        netcdf_library()
        with atomic_path(path) as draft, Spool(draft.parent) as spool:
            schema = _spooled(batches, spool, joining)
            write_netcdf(lambda: (joining.conform(each, schema) for each in spool), schema, draft)
    elif kind == "jsonl":
        with atomic(path) as file:
            _write_json_lines(_growing(batches, joining), file)
    elif union is None:
        with atomic(path) as file:
            _write_csv(_growing(batches, joining), file, excel)
    else:
        with atomic(path) as file, Spool(folder_of(path)) as spool:
            schema = _spooled(batches, spool, union)
            _write_csv((union.conform(each, schema) for each in spool), file, excel)


class _OneSchema:
    def union_schema(self, schemas: Iterable[pa.Schema]) -> pa.Schema:
        first, *others = schemas
        if others:
            raise ValueError("batches of different schemas need a union")
        return first

    def conform(self, batch: pa.RecordBatch, schema: pa.Schema) -> pa.RecordBatch:
        return batch


def _spooled(batches: Batches, spool: Spool, union: Union) -> pa.Schema:
    for batch in batches:
        spool.add(batch)
    return union.union_schema(spool.schemas) if spool.schemas else pa.schema([])


def _growing(batches: Batches, union: Union) -> Iterator[pa.RecordBatch]:
    """Give each batch the columns seen so far."""
    seen: list[pa.Schema] = []
    for batch in batches:
        if not any(same_schema(batch.schema, each) for each in reversed(seen)):
            seen.append(batch.schema)
            schema = union.union_schema(seen)
        yield union.conform(batch, schema)


def _write_csv(batches: Batches, file: BinaryIO, excel: bool) -> None:
    from shoshiki.files.table_text import csv_header, csv_lines

    line_end, terminal = "\r\n" if excel else "\n", file.isatty()
    for number, batch in enumerate(batches):
        if number == 0:
            file.write(codecs.BOM_UTF8 * excel + csv_header(batch.schema, line_end))
        for lines in csv_lines(batch, "\n" if terminal else line_end):
            if terminal:
                lines = printable(lines.to_pybytes().decode(), keep_lines=True).encode()
            file.write(lines)
        file.flush()


def _write_json_lines(batches: Batches, file: BinaryIO) -> None:
    from shoshiki.files.table_text import json_lines

    for batch in batches:
        file.writelines(json_lines(batch))
        file.flush()


def _write_parquet(batches: Iterator[pa.RecordBatch], path: Path, union: Union) -> None:
    """Write straight away; only if another schema turns up, read that back and start again."""
    import pyarrow.parquet as pq

    first = next(batches, pa.record_batch([], pa.schema([])))
    different: list[pa.RecordBatch] = []

    def while_alike() -> Iterator[pa.RecordBatch]:
        for batch in chain([first], batches):
            if not same_schema(batch.schema, first.schema):
                different.append(batch)
                return
            yield batch

    _write_row_groups(while_alike(), first.schema, path)
    if not different:
        return
    with Spool(path.parent) as spool:
        spool.add(first.slice(0, 0))
        with path.open("rb") as file, pq.ParquetFile(file) as written:
            for index in range(written.num_row_groups):
                group = written.read_row_group(index, use_threads=False)
                for batch in group.cast(first.schema).to_batches():
                    spool.add(pa.RecordBatch.from_arrays(batch.columns, schema=first.schema))
        schema = _spooled(chain(different, batches), spool, union)
        _write_row_groups((union.conform(each, schema) for each in spool), schema, path)


def _write_row_groups(batches: Batches, schema: pa.Schema, path: Path) -> None:
    import pyarrow.parquet as pq

    with path.open("wb") as file, pq.ParquetWriter(file, schema, compression="zstd") as writer:
        group, size = [], 0
        for batch in batches:
            group.append(batch)
            size += held_bytes(batch)
            if size > _ROW_GROUP_BYTES:
                writer.write_table(pa.Table.from_batches(group, schema))
                group, size = [], 0
                release_memory()
        if group:
            writer.write_table(pa.Table.from_batches(group, schema))
