"""Lots read ahead by other processes, and played back here in their order.

A worker writes all that happens in a lot (results, damage, warnings, a failure) to a file, so
memory does not grow with the size of a lot or with the number that wait.
"""

import multiprocessing
import os
import pickle
import signal
import tempfile
import threading
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

from shoshiki.errors import DecodeError, ShoshikiError, ShoshikiWarning, warn
from shoshiki.files.sources import OnError
from shoshiki.formats.lots import Lot
from shoshiki.limits import Limits, current_limits, using_limits

Task = Callable[[Lot, "Recorder"], None]
Lots = Generator[tuple[Lot, "Recording | None"], None, None]

_LOTS_AHEAD_PER_JOB = 3
# In a worker: its task, the limits, and whether it stops at the first fault.
_work: tuple[Task, Limits, bool]


class Recorder:
    """Takes what a task makes of a lot. `outcome` is known before the rest is played."""

    def __init__(self, file: BinaryIO, is_strict: bool) -> None:
        self.outcome: Any = None
        self.on_error: OnError | None = None if is_strict else partial(self.add, kind="damage")
        self._file = file

    def add(self, value: Any, kind: str = "result") -> None:
        if isinstance(value, DecodeError):
            # Records are of generated classes, which no other process has.
            value.partial = None
        pickle.dump((kind, value), self._file, pickle.HIGHEST_PROTOCOL)


@dataclass(frozen=True, slots=True)
class Recording:
    """All that a worker met in one lot."""

    path: Path
    outcome: Any
    on_error: OnError | None

    def play(self) -> Iterator[Any]:
        """Yield the results, and warn, report and raise as if the lot were being read here."""
        with self.path.open("rb") as file:
            while file.peek(1):
                kind, value = pickle.load(file)
                if kind == "result":
                    yield value
                elif kind == "warning":
                    warn(value)
                elif kind == "damage" and self.on_error:
                    self.on_error(value)
                else:
                    raise value


def read_ahead(
    lots: Iterable[Lot], task: Task, jobs: int, folder: Path | None, on_error: OnError | None
) -> Lots:
    """Yield each lot with its recording, or with None if it is to be read here.

    Closing the generator ends the workers and removes their files, which lie in `folder`.
    """
    waiting: deque[tuple[Lot, Path, Future[Any] | None]] = deque()

    def all_but(count: int) -> Lots:
        while len(waiting) > count:
            lot, path, future = waiting.popleft()
            yield lot, Recording(path, future.result(), on_error) if future else None
            path.unlink(missing_ok=True)

    with (
        tempfile.TemporaryDirectory(prefix=".shoshiki-", dir=folder) as scratch,
        _pool(jobs, task, on_error is None) as pool,
    ):
        for number, lot in enumerate(lots):
            path = Path(scratch, str(number))
            with _interrupts_held():
                waiting.append((lot, path, None if lot.is_local else pool.submit(_run, lot, path)))
            yield from all_but(jobs * _LOTS_AHEAD_PER_JOB)
        yield from all_but(0)


@contextmanager
def _pool(jobs: int, task: Task, is_strict: bool) -> Iterator[ProcessPoolExecutor]:
    others = set(multiprocessing.active_children())
    # Forking is unsafe once Arrow has started its threads.
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(jobs, context, _start, (task, current_limits(), is_strict))
    try:
        yield pool
    except BrokenExecutor:
        hint = "the system may have run out of memory: use fewer --jobs"
        raise ShoshikiError("a worker process ended unexpectedly", hint=hint) from None
    finally:
        # A worker may be deep in a large file that nobody waits for any more.
        for process in set(multiprocessing.active_children()) - others:
            process.kill()
        pool.shutdown()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker inherits this, so that Ctrl-C cannot reach it even while it starts."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start(task: Task, limits: Limits, is_strict: bool) -> None:
    global _work
    _work = task, limits, is_strict
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(lot: Lot, path: Path) -> Any:
    task, limits, is_strict = _work
    with path.open("wb") as file, warnings.catch_warnings(), using_limits(**asdict(limits)):
        recorder = Recorder(file, is_strict)
        warnings.simplefilter("always", ShoshikiWarning)
        warnings.showwarning = lambda message, *_, **__: recorder.add(str(message), "warning")
        try:
            task(lot, recorder)
        except (ShoshikiError, OSError) as error:
            recorder.add(error, "failure")
    return recorder.outcome
