"""From sources to an output file, as a document or as a table."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import chain
from typing import TYPE_CHECKING, Literal, cast, get_args

from shoshiki.columns.request import Request
from shoshiki.errors import DecodeError, warn
from shoshiki.files.documents import ListWriter, write_json, write_yaml
from shoshiki.files.output import Target, atomic, atomic_path, folder_of
from shoshiki.files.sources import OnError, Source
from shoshiki.formats.grids import gives_grids, stack_of
from shoshiki.formats.handler import Wording
from shoshiki.formats.lots import Inputs, Opener
from shoshiki.formats.reading import Progress, Reading, documents_of, saying_once
from shoshiki.formats.tables import batches_of, refusing_at_once, without_blanks

if TYPE_CHECKING:
    import pyarrow as pa

    from shoshiki.files.table_writers import TableKind

OutputKind = Literal["json", "yaml", "jsonl", "csv", "parquet", "netcdf"]

OUTPUT_KINDS: tuple[OutputKind, ...] = get_args(OutputKind)
DOCUMENT_KINDS = ("json", "yaml")
ENDINGS: dict[str, OutputKind] = {
    ".json": "json",
    ".yaml": "yaml",
    ".yml": "yaml",
    ".jsonl": "jsonl",
    ".ndjson": "jsonl",
    ".csv": "csv",
    ".parquet": "parquet",
    ".nc": "netcdf",
}


class NothingReadError(Exception):
    """All of the input was damage, which has been reported. No output is to appear."""


@dataclass(slots=True)
class Damage:
    """Passes damage on to `report`, and counts it."""

    report: OnError
    count: int = 0

    def __call__(self, error: DecodeError) -> None:
        self.count += 1
        self.report(error)


@dataclass(frozen=True, slots=True)
class Output:
    """Where the result goes, and as what. `excel` is for CSV."""

    path: Target
    kind: OutputKind
    excel: bool = False


def decode_to(
    sources: list[Source],
    opener: Opener,
    output: Output,
    request: Request,
    damage: Damage | None,
    *,
    jobs: int = 1,
    progress: Progress | None = None,
) -> None:
    """Write what the sources hold. Without `damage`, the first fault is raised."""
    request = replace(request, flat=output.kind == "csv")
    reading = Reading(sources, opener, jobs, folder_of(output.path), progress or Progress())
    opener.spec()
    with saying_once():
        if len(sources) == 1 or (output.kind == "netcdf" and reading.starts_with_grids(request)):
            _write_inputs(reading, output, request, damage)
        elif output.kind in DOCUMENT_KINDS:
            _write_list(reading, output, Wording(request.labels, request.language), damage)
        else:
            with closing(reading.batches(request, damage)) as batches:
                _write_batches(batches, output, damage, is_uniform=False)


def _write_inputs(
    reading: Reading, output: Output, request: Request, damage: Damage | None
) -> None:
    """Write inputs that are read in one go: a file, a stream, or the members of an archive."""
    inputs = reading.inputs(damage)
    first = next(inputs, None)
    if first is None:
        raise NothingReadError
    (handler, input_), inputs = first, chain([first], inputs)
    if not input_.among_several and not handler.schema_varies:
        # Only messages and files can be done without: a part of one file would pass for all of it.
        damage = None
    if output.kind in DOCUMENT_KINDS:
        wording = Wording(request.labels, request.language)
        _write_documents(inputs, output, wording, damage, input_.among_several)
    elif output.kind == "netcdf" and gives_grids(handler, request):
        _write_grids(inputs, output, request, damage)
    else:
        if reading.opener.format is not None:
            inputs = refusing_at_once(inputs, request)
        is_uniform = not (handler.schema_varies or input_.among_several)
        _write_batches(batches_of(inputs, request, damage), output, damage, is_uniform=is_uniform)


def _write_batches(
    batches: Iterator["pa.RecordBatch"], output: Output, damage: Damage | None, *, is_uniform: bool
) -> None:
    """Write a table, unless damage is all that there was."""
    from shoshiki.columns import union
    from shoshiki.files.table_writers import write_table

    def counted() -> Iterator["pa.RecordBatch"]:
        rows = 0
        for batch in without_blanks(batches):
            rows += len(batch)
            yield batch
        if damage and damage.count and not rows:
            raise NothingReadError
        if not rows:
            warn("the table has no rows")

    kind = cast("TableKind", output.kind)
    write_table(
        counted(), output.path, kind, union=None if is_uniform else union, excel=output.excel
    )


def _write_grids(inputs: Inputs, output: Output, request: Request, damage: Damage | None) -> None:
    from shoshiki.columns.grids.dataset import write_grids
    from shoshiki.files.netcdf import netcdf_library

    netcdf_library()
    stack = stack_of(inputs, request, damage)
    if damage and damage.count and not stack.steps:
        raise NothingReadError
    with atomic_path(output.path) as draft:
        write_grids(stack, draft)


def _write_documents(
    inputs: Inputs, output: Output, wording: Wording, damage: Damage | None, is_several: bool
) -> None:
    """Write one input as a document, and several as a list of them."""
    found = documents_of(inputs, wording, damage, folder=folder_of(output.path))
    document = next(found, None)
    if document is None:
        raise NothingReadError
    write = write_json if output.kind == "json" else write_yaml
    with atomic(output.path) as file:
        write(chain([document], found) if is_several else document, file)
        # An archive's own damage may only show once its last file has been read.
        next(found, None)


def _write_list(reading: Reading, output: Output, wording: Wording, damage: Damage | None) -> None:
    as_yaml = output.kind == "yaml"
    with atomic(output.path) as file:
        writer = ListWriter(file, as_yaml=as_yaml)
        reading.write_documents(writer.write, wording, damage, as_yaml=as_yaml)
        if writer.is_empty:
            raise NothingReadError
        writer.finish()
