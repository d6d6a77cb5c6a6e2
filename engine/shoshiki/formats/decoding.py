"""From inputs to an output file, as a document or as a table."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, cast, get_args

from shoshiki.columns.request import Request
from shoshiki.errors import DecodeError
from shoshiki.files.documents import write_json, write_yaml
from shoshiki.files.output import Target, atomic, folder_of
from shoshiki.files.sources import Input, OnError
from shoshiki.formats.documents import document_of
from shoshiki.formats.handler import Handler, Wording
from shoshiki.formats.tables import batches_of

if TYPE_CHECKING:
    import pyarrow as pa

    from shoshiki.files.table_writers import TableKind

OutputKind = Literal["json", "yaml", "jsonl", "csv", "parquet", "netcdf"]
Inputs = Iterator[tuple[Handler, Input]]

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


def decode_to(inputs: Inputs, output: Output, request: Request, damage: Damage | None) -> None:
    """Write what the inputs hold. Without `damage`, the first fault is raised."""
    first = next(inputs, None)
    if first is None:
        raise NothingReadError
    handler, input_ = first
    if not input_.among_several and not handler.schema_varies:
        # Only messages and files can be done without: a part of one file would pass for all of it.
        damage = None
    if output.kind in DOCUMENT_KINDS:
        wording = Wording(request.labels, request.language)
        _write_documents(first, inputs, output, wording, damage)
    else:
        request = replace(request, flat=output.kind == "csv")
        batches = batches_of(chain([first], inputs), request, damage)
        is_uniform = not (handler.schema_varies or input_.among_several)
        write_batches(batches, output, damage, is_uniform=is_uniform)


def write_batches(
    batches: Iterator["pa.RecordBatch"], output: Output, damage: Damage | None, *, is_uniform: bool
) -> None:
    """Write a table, unless damage is all that there was."""
    from shoshiki.columns import union
    from shoshiki.files.table_writers import write_table

    def counted() -> Iterator["pa.RecordBatch"]:
        rows = 0
        for batch in batches:
            rows += len(batch)
            yield batch
        if damage and damage.count and not rows:
            raise NothingReadError

    kind = cast("TableKind", output.kind)
    write_table(
        counted(), output.path, kind, union=None if is_uniform else union, excel=output.excel
    )


def _write_documents(
    first: tuple[Handler, Input],
    rest: Inputs,
    output: Output,
    wording: Wording,
    damage: Damage | None,
) -> None:
    """Write one input as a document, and several as a list of them."""
    is_several = first[1].among_several
    found = _documents(chain([first], rest), folder_of(output.path), wording, damage, is_several)
    document = next(found, None)
    if document is None:
        raise NothingReadError
    write = write_json if output.kind == "json" else write_yaml
    with atomic(output.path) as file:
        write(chain([document], found) if is_several else document, file)
        # An archive's own damage may only show once its last file has been read.
        next(found, None)


def _documents(
    inputs: Inputs, folder: Path | None, wording: Wording, damage: Damage | None, named: bool
) -> Iterator[dict[str, Any]]:
    for handler, input_ in inputs:
        faults_before = damage.count if damage else 0
        try:
            body = handler.read_body(input_, wording, damage)
        except DecodeError as error:
            if damage is None:
                raise
            damage(error)
            continue
        if isinstance(entries := body.get("messages"), Iterator):
            start = [entry] if (entry := next(entries, None)) else []
            if not start and damage and damage.count > faults_before:
                continue
            body["messages"] = chain(start, entries)
        yield document_of(handler, body, folder=folder, source=input_.name if named else None)
