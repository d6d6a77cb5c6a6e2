"""`dask_frame`: the table of many files as a lazy Dask DataFrame."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

import pyarrow as pa

from shoshiki.columns import union
from shoshiki.columns.fields import is_group, members
from shoshiki.columns.request import Request
from shoshiki.columns.tally import Tally
from shoshiki.errors import ShoshikiError
from shoshiki.files.extras import optional_module
from shoshiki.files.sources import OnError, Source, Sources, list_sources
from shoshiki.formats.finder import Finder, Folders, FormatName
from shoshiki.formats.lots import Lot, Opener, lots_of
from shoshiki.formats.tables import batches_of
from shoshiki.limits import Limits, current_limits, using_limits

_PARTITION_FILES = 4096


def dask_frame(
    sources: Sources,
    format: FormatName | None = None,
    columns: Sequence[str] | None = None,
    rows: str | None = None,
    *,
    where: Mapping[str, Any] | None = None,
    labels: bool = False,
    language: str = "en",
    tables: Folders = (),
    on_error: OnError | None = None,
    like: Sources | None = None,
    partition_bytes: int = 1 << 23,
) -> Any:
    """Return the rows of `shoshiki.table` as a Dask DataFrame, a few files to a partition.

    Dask needs the columns beforehand. They come from the spec if `format` names one, or else from
    the files `like`; without either, the cluster first goes through all the files to find them.
    docs/large-archives.md says more.
    """
    dataframes = optional_module("dask.dataframe", needed_for="dask_frame", extra="dask")
    listed = _shared(sources)
    request = Request(columns, rows, where or {}, labels, language)
    reader = _Reader(_opener(format, tables), request, len(listed) > 1, current_limits(), on_error)
    lots = list(lots_of(listed, partition_bytes, _PARTITION_FILES))
    samples = lots if like is None else list(lots_of(_shared(like), partition_bytes, 1))
    schema = reader.schema(samples)
    return dataframes.from_map(
        _Partitions(reader, schema),
        lots,
        meta=_frame_of(schema.empty_table()),
        label="shoshiki",
        enforce_metadata=False,
    )


def _shared(sources: Sources) -> list[Source]:
    """List sources so that a worker in another folder finds them."""
    listed = list_sources(sources)
    if not listed or not all(isinstance(each, Path | bytes) for each in listed):
        raise ShoshikiError("dask_frame takes paths or bytes, at least one, and no streams")
    return [each.absolute() if isinstance(each, Path) else each for each in listed]


def _opener(format: FormatName | None, tables: Folders) -> Opener:
    finder = Finder(tables)
    own_file = None if format is None else finder.named(format).own_file
    folders = tuple(Path(folder).absolute() for folder in finder.tables.folders)
    return Opener(own_file.absolute() if own_file else format, folders)


@dataclass(frozen=True)
class _Reader:
    opener: Opener
    request: Request
    is_several: bool
    limits: Limits
    on_error: OnError | None

    def batches(self, lot: Lot, tally: Tally, on_error: OnError | None) -> Iterator[pa.RecordBatch]:
        with using_limits(**asdict(self.limits)):
            inputs = self.opener.inputs(lot.sources, on_error, several=self.is_several)
            request = replace(self.request, source=self.is_several, tally=tally)
            yield from batches_of(inputs, request, on_error)

    def schema(self, lots: list[Lot]) -> pa.Schema:
        """Return the union of the lots' schemas, having refused names that none of them has."""
        import dask

        spec = self.opener.spec()
        if spec and self.is_several:
            return union.concat(spec.batches([], replace(self.request, source=True))).schema
        tally, schemas = Tally(), []
        for met, found in dask.compute(*(dask.delayed(self._survey)(lot) for lot in lots)):
            tally.add(met)
            schemas += found
        tally.refuse_unknown(self.request.columns, self.request.rows)
        return union.union_schema(schemas)

    def _survey(self, lot: Lot) -> tuple[Tally, list[pa.Schema]]:
        tally = Tally()
        # Damage is reported when the rows are read, and only then.
        batches = self.batches(lot, tally, (lambda _: None) if self.on_error else None)
        return tally, [union.union_schema(batch.schema for batch in batches)]


@dataclass(frozen=True)
class _Partitions:
    reader: _Reader
    schema: pa.Schema

    def __call__(self, lot: Lot) -> Any:
        batches = []
        for batch in filter(len, self.reader.batches(lot, Tally(), self.reader.on_error)):
            self._refuse_unforeseen(batch.schema, lot)
            batches.append(union.conform(batch, self.schema))
        return _frame_of(pa.Table.from_batches(batches, self.schema))

    def _refuse_unforeseen(self, schema: pa.Schema, lot: Lot) -> None:
        """Fitting such a batch in would lose its values."""
        known = set(_leaves(self.schema))
        needed = _leaves(union.union_schema([self.schema, schema]))
        if unknown := [name for name, type_ in needed if (name, type_) not in known]:
            first = lot.sources[0] if isinstance(lot.sources[0], Path) else "<bytes>"
            raise ShoshikiError(
                f"the partition that starts with {first} has a column that the frame lacks, or "
                f"holds in a narrower type: {unknown[0]}",
                hint="add such a file to `like`, or leave `like` out",
            )


def _leaves(fields: Any, outer: str = "") -> Iterator[tuple[str, pa.DataType]]:
    for field in fields:
        if is_group(field):
            yield from _leaves(members(field), f"{outer}{field.name}.")
        else:
            yield outer + field.name, field.type


def _frame_of(table: pa.Table) -> Any:
    """Keep Arrow's types, so that integers with nulls stay integers in every partition."""
    import pandas as pd

    return table.to_pandas(types_mapper=pd.ArrowDtype)
