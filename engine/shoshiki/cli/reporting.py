"""How the commands speak: results, warnings and errors, all safe for a terminal."""

import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NoReturn

from shoshiki.errors import ShoshikiError, ShoshikiWarning, SpecError
from shoshiki.files.terminal import printable

BAD_DATA = 1
# A shell reports a program that a signal ended as 128 and the signal's number.
_SIGNALLED, _INTERRUPTED, _PIPE_CLOSED = 128, 130, 141


def say(lines: str | Iterable[str]) -> None:
    """Print a result."""
    for line in [lines] if isinstance(lines, str) else lines:
        text = printable(line.removesuffix("\n"), keep_lines=True)
        encoding = sys.stdout.encoding or "utf-8"
        print(text.encode(encoding, "backslashreplace").decode(encoding))


def remark(text: str) -> None:
    """Print something that is not part of the result."""
    print(printable(text, keep_lines=True), file=sys.stderr)


def report_error(error: ShoshikiError) -> None:
    remark(f"error: {error}")


def fail() -> NoReturn:
    """End with the status for bad data, which has been reported."""
    raise SystemExit(BAD_DATA)


@contextmanager
def reporting() -> Iterator[None]:
    """Turn whatever ends a command into a message and an exit status."""
    try:
        with warnings.catch_warnings(), _unwinding_when_terminated():
            warnings.simplefilter("always", ShoshikiWarning)
            warnings.showwarning = _show_warning
            try:
                yield
            finally:
                sys.stdout.flush()
    except ShoshikiError as error:
        for each in [error, *(error.others if isinstance(error, SpecError) else ())]:
            report_error(each)
        fail()
    except BrokenPipeError:
        # Python flushes standard output again as it exits, and would complain of that.
        with suppress(OSError, ValueError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise SystemExit(_PIPE_CLOSED) from None
    except OSError as error:
        name = f"{os.fsdecode(error.filename)}: " if isinstance(error.filename, str) else ""
        remark(f"error: {name}{error.strerror or error}")
        fail()
    except MemoryError:
        remark("error: out of memory\n  a table, such as --to parquet, is written as it is read")
        fail()
    except KeyboardInterrupt:
        raise SystemExit(_INTERRUPTED) from None


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    remark(f"warning: {message}")


@contextmanager
def _unwinding_when_terminated() -> Iterator[None]:
    """Let `kill` and a closed terminal remove a half-written output as Ctrl-C does."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    endings = [each for each in signal.Signals if each.name in ("SIGTERM", "SIGHUP")]
    before = {
        each: signal.signal(each, lambda number, _: sys.exit(_SIGNALLED + number))
        for each in endings
        # As under nohup.
        if signal.getsignal(each) != signal.SIG_IGN
    }
    try:
        yield
    finally:
        for each, handler in before.items():
            signal.signal(each, handler)
