"""Batches kept for a second pass: in memory while they are few, and then in a temporary file."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO

import pyarrow as pa

MEMORY_BYTES = 1 << 24


class Spool(ExitStack):
    """Takes batches of any schemas and gives them back in order, as often as asked.

    The file lies in `folder`, by the output, because the system's temporary folder may be memory.
    """

    def __init__(self, folder: Path | None) -> None:
        super().__init__()
        self.schemas: list[pa.Schema] = []
        self._folder = folder
        self._held: list[pa.RecordBatch] = []
        self._held_bytes = 0
        self._file: IO[bytes] | None = None
        self._sizes: list[int] = []

    def add(self, batch: pa.RecordBatch) -> None:
        """Keep `batch`."""
        if not any(same_schema(batch.schema, seen) for seen in reversed(self.schemas)):
            self.schemas.append(batch.schema)
        self._held.append(batch)
        self._held_bytes += held_bytes(batch)
        if self._held_bytes > MEMORY_BYTES:
            self._spill()

    def __iter__(self) -> Iterator[pa.RecordBatch]:
        if self._file:
            self._file.seek(0)
            for size in self._sizes:
                yield unpacked(self._file.read(size))
        yield from self._held

    def _spill(self) -> None:
        if self._file is None:
            self._file = self.enter_context(tempfile.TemporaryFile(dir=self._folder))  # noqa: SIM115
        self._sizes += [self._file.write(packed(batch)) for batch in self._held]
        self._held, self._held_bytes = [], 0
        release_memory()


def packed(batch: pa.RecordBatch) -> pa.Buffer:
    """Return a batch with its schema as compressed bytes."""
    sink = pa.BufferOutputStream()
    options = pa.ipc.IpcWriteOptions(compression="lz4", use_threads=False)
    with pa.ipc.new_stream(sink, batch.schema, options=options) as writer:
        writer.write_batch(batch)
    return sink.getvalue()


def unpacked(data: bytes | pa.Buffer) -> pa.RecordBatch:
    """Return the batch that was `packed`."""
    return pa.ipc.open_stream(data).read_next_batch()


def release_memory() -> None:
    """Hand back the pages that Arrow's pool has freed, of which it would keep over 100 MB."""
    pa.default_memory_pool().release_unused()


def same_schema(one: pa.Schema, other: pa.Schema) -> bool:
    """Compare units and the other metadata too."""
    return bool(one.equals(other, check_metadata=True))


def held_bytes(batch: pa.RecordBatch) -> int:
    """Estimate the memory that a batch keeps alive; a column costs some even when it is short."""
    return int(batch.get_total_buffer_size() + 512 * batch.num_columns)
