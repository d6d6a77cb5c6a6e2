"""Runs someone else's parser on one file."""

import os
import shlex
import signal
import subprocess
import tempfile
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from shoshiki.errors import ShoshikiError

_PLACE = "{}"
_LINES_OF_COMPLAINT = 5


@dataclass(frozen=True)
class Answer:
    """`mishap` says why the command gave no verdict: it crashed, or took too long."""

    status: int
    output: bytes
    complaint: str
    mishap: str | None = None


class Command:
    """A command line in which {} stands for a file. No shell sees it, nor the file's name."""

    def __init__(self, line: str, timeout: float) -> None:
        try:
            self._words = shlex.split(line.replace("\\", "\\\\") if os.name == "nt" else line)
        except ValueError as error:
            raise ShoshikiError(f"cannot split the command into words: {error}") from None
        if not any(_PLACE in word for word in self._words[1:]):
            hint = "put {} where the file's path goes: 'node parse.js {}'"
            raise ShoshikiError("the command has no {} among its arguments", hint=hint)
        self._timeout = timeout

    def run(self, file: Path) -> Answer:
        program, *arguments = self._words
        # An absolute path cannot be taken for an option.
        words = [program, *(word.replace(_PLACE, str(file.absolute())) for word in arguments)]
        # Files, not pipes: a child of the command could hold a pipe open for ever.
        with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
            try:
                process = subprocess.Popen(
                    words,
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=errors,
                    start_new_session=True,
                )
            except OSError as error:
                raise ShoshikiError(f"cannot run {program}: {error.strerror}") from None
            mishap = self._wait(process)
            output.seek(0)
            errors.seek(0)
            lines = errors.read(1 << 16).decode(errors="replace").strip().splitlines()
            complaint = "\n".join(line[:200] for line in lines[:_LINES_OF_COMPLAINT])
            return Answer(process.returncode, output.read(), complaint, mishap)

    def _wait(self, process: "subprocess.Popen[bytes]") -> str | None:
        try:
            status = process.wait(self._timeout)
        except subprocess.TimeoutExpired:
            return f"no answer within {self._timeout:g} s"
        finally:
            if process.returncode is None:
                _end(process)
        return f"it crashed: {signal.strsignal(-status)}" if status < 0 else None


def _end(process: "subprocess.Popen[bytes]") -> None:
    """End a command with all that it started."""
    if hasattr(os, "killpg"):
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()
