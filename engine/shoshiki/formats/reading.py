"""Many sources read lot by lot, here or by workers.

The lots are the same for any number of jobs, and each is read by the same code: that is why the
output is the same.
"""

import warnings
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shoshiki.columns.request import Request
from shoshiki.columns.tally import Tally
from shoshiki.errors import DecodeError, ShoshikiWarning
from shoshiki.files.documents import write_item
from shoshiki.files.sources import Input, OnError, Source
from shoshiki.formats.documents import document_of
from shoshiki.formats.grids import gives_grids
from shoshiki.formats.handler import Wording
from shoshiki.formats.lots import Inputs, Lot, Opener, lots_of, size_of
from shoshiki.formats.tables import batches_of, refuse_unknown_names

if TYPE_CHECKING:
    import pyarrow as pa

    from shoshiki.formats.workers import Lots, Recorder, Task

# A lot is worth its fixed costs at these sizes. Documents take far longer a byte than tables do.
_TABLE_LOT_BYTES = 1 << 21
_DOCUMENT_LOT_BYTES = 1 << 16
_LOT_FILES = 256

Write = Callable[[bytes], object]


@dataclass(slots=True)
class Progress:
    """How many of the sources' bytes have been read. Another thread may ask."""

    _finished: int = 0
    _in_lot: int = 0
    _input: Input | None = None

    @property
    def done(self) -> int:
        position, input_ = 0, self._input
        with suppress(ValueError, OSError):
            position = input_.stream.tell() if input_ and input_.size else 0
        return self._finished + self._in_lot + position

    def following(self, inputs: Inputs) -> Inputs:
        """Follow the reading of inputs that lie on disk as they are."""
        for handler, input_ in inputs:
            self._input = input_
            yield handler, input_
            self._input, self._in_lot = None, self._in_lot + (input_.size or 0)

    def finish(self, lot: Lot) -> None:
        self._in_lot, self._finished = 0, self._finished + lot.size


@dataclass(frozen=True, slots=True)
class Reading:
    """One pass over sources, whose output lands in `folder`."""

    sources: list[Source]
    opener: Opener
    jobs: int
    folder: Path | None
    progress: Progress

    def inputs(self, on_error: OnError | None) -> Inputs:
        """Yield all inputs, for work that is not done in lots."""
        return self.progress.following(self.opener.inputs(self.sources, on_error, several=False))

    def starts_with_grids(self, request: Request) -> bool:
        """Look ahead at the first input's format, unless that would use a stream up."""
        if spec := self.opener.spec():
            return gives_grids(spec, request)
        files = [source for source in self.sources if size_of(source) is not None]
        with warnings.catch_warnings(action="ignore", category=ShoshikiWarning):
            inputs = self.opener.inputs(files, lambda _: None, several=True)
            return next((gives_grids(handler, request) for handler, _ in inputs), False)

    def batches(
        self, request: Request, on_error: OnError | None
    ) -> Generator["pa.RecordBatch", None, None]:
        """Yield the rows of all sources."""
        from shoshiki.files.spool import unpacked

        if spec := self.opener.spec():
            refuse_unknown_names(spec, request)
        tally = Tally()
        with closing(self._lots(_Table(self.opener, request), _TABLE_LOT_BYTES, on_error)) as lots:
            for lot, recording in lots:
                # A worker is overruled if it gave a flat table other rows than earlier lots did.
                if recording and tally.agrees_with(recording.outcome):
                    tally.add(recording.outcome)
                    yield from map(unpacked, recording.play())
                else:
                    inputs = self._inputs_of(lot, on_error)
                    yield from batches_of(inputs, replace(request, tally=tally), on_error)
        tally.refuse_unknown(request.columns, request.rows)

    def write_documents(
        self, write: Write, wording: Wording, on_error: OnError | None, *, as_yaml: bool
    ) -> None:
        """Write each input's document as an item of a list."""
        task = _Documents(self.opener, wording, self.folder, as_yaml)
        with closing(self._lots(task, _DOCUMENT_LOT_BYTES, on_error)) as lots:
            for lot, recording in lots:
                if recording is None:
                    task.write(self._inputs_of(lot, on_error), write, on_error)
                    continue
                for text in recording.play():
                    write(text)

    def _inputs_of(self, lot: Lot, on_error: OnError | None) -> Inputs:
        return self.progress.following(self.opener.inputs(lot.sources, on_error, several=True))

    def _lots(self, task: "Task", most_bytes: int, on_error: OnError | None) -> "Lots":
        lots = list(lots_of(self.sources, most_bytes, _LOT_FILES))
        found: Lots = ((lot, None) for lot in lots)
        if (jobs := min(self.jobs, sum(not lot.is_local for lot in lots))) > 1:
            from shoshiki.formats.workers import read_ahead

            found = read_ahead(lots, task, jobs, self.folder, on_error)
        with closing(found):
            for lot, recording in found:
                yield lot, recording
                self.progress.finish(lot)


@dataclass(frozen=True, slots=True)
class _Table:
    """A worker's task: the batches of a lot, and what the request's names met in it."""

    opener: Opener
    request: Request

    def __call__(self, lot: Lot, recorder: "Recorder") -> None:
        from shoshiki.files.spool import packed

        recorder.outcome = tally = Tally()
        inputs = self.opener.inputs(lot.sources, recorder.on_error, several=True)
        for batch in batches_of(inputs, replace(self.request, tally=tally), recorder.on_error):
            recorder.add(packed(batch))


@dataclass(frozen=True, slots=True)
class _Documents:
    """A worker's task: the text of a lot's documents."""

    opener: Opener
    wording: Wording
    folder: Path | None
    as_yaml: bool

    def __call__(self, lot: Lot, recorder: "Recorder") -> None:
        inputs = self.opener.inputs(lot.sources, recorder.on_error, several=True)
        self.write(inputs, recorder.add, recorder.on_error)

    def write(self, inputs: Inputs, write: Write, on_error: OnError | None) -> None:
        for document in documents_of(inputs, self.wording, on_error, folder=self.folder):
            write_item(document, write, as_yaml=self.as_yaml)


def documents_of(
    inputs: Inputs, wording: Wording, on_error: OnError | None, *, folder: Path | None
) -> Iterator[dict[str, Any]]:
    """Yield a document for each input of which anything can be read."""
    is_damaged = False

    def report(error: DecodeError) -> None:
        nonlocal is_damaged
        if on_error is None:
            raise error
        is_damaged = True
        on_error(error)

    for handler, input_ in inputs:
        is_damaged = False
        try:
            body = handler.read_body(input_, wording, report if on_error else None)
        except DecodeError as error:
            report(error)
            continue
        if isinstance(entries := body.get("messages"), Iterator):
            start = [entry] if (entry := next(entries, None)) else []
            if is_damaged and not start:
                continue
            body["messages"] = chain(start, entries)
        source = input_.name if input_.among_several else None
        yield document_of(handler, body, folder=folder, source=source)


@contextmanager
def saying_once() -> Iterator[None]:
    """Drop a warning that an earlier lot has given."""
    said: set[int] = set()
    show = warnings.showwarning

    def show_new(message: Warning | str, *place: Any, **options: Any) -> None:
        if (key := hash(str(message))) not in said:
            said.add(key)
            show(message, *place, **options)

    with warnings.catch_warnings():
        warnings.showwarning = show_new
        yield
