"""Output files that appear whole or not at all, and never in the place of an input."""

import errno
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from shoshiki.errors import ShoshikiError

Target = str | os.PathLike[str] | None

_STANDARD_STREAMS = {"/dev/stdout": 1, "/dev/stderr": 2}


@contextmanager
def atomic(path: Target) -> Iterator[BinaryIO]:
    """Open `path` for writing; it changes only if the block ends without an exception.

    None and "-" mean standard output. That, devices and pipes are written to as the data comes.
    """
    if path is None or path == "-":
        sys.stdout.flush()
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    elif (descriptor := _descriptor(path)) is not None:
        # Opening it by name would empty a file that the shell opened with >>.
        with os.fdopen(os.dup(descriptor), "wb") as file:
            yield file
    elif _is_special(path):
        with Path(path).open("wb") as file:
            yield file
    else:
        with _draft_of(Path(path)) as draft, draft.open("wb") as file:
            yield file


@contextmanager
def atomic_path(path: Target) -> Iterator[Path]:
    """Like `atomic`, for a library that wants a file's name and may seek in it. It is binary."""
    if (path is None or path == "-") and sys.stdout.isatty():
        raise ShoshikiError(
            "this output is binary, and would garble the terminal", hint="give -o FILE"
        )
    if path is not None and folder_of(path):
        with _draft_of(Path(path)) as draft:
            yield draft
        return
    import shutil
    import tempfile

    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder) / "output"
        yield draft
        with draft.open("rb") as written, atomic(path) as file:
            shutil.copyfileobj(written, file)


def folder_of(path: Target) -> Path | None:
    """Return the folder that the output lands in, or None for a stream or a device."""
    if path is None or path == "-" or _descriptor(path) is not None or _is_special(path):
        return None
    return Path(os.path.realpath(path)).parent


def refuse_overwriting(path: Target, inputs: Iterable[object]) -> None:
    """Raise if `path` is one of `inputs` (as `list_sources` gives them), under any name."""
    output = _status(sys.stdout if path is None or path == "-" else path)
    if output is None or not stat.S_ISREG(output.st_mode):
        return
    for source in inputs:
        status = _status(sys.stdin if source == "-" else source)
        if status and os.path.samestat(status, output):
            name = os.fspath(source) if isinstance(source, str | os.PathLike) else "stream"
            what = "standard input" if name == "-" else f"the input {name}"
            raise ShoshikiError(f"the output would overwrite {what}", hint="write to another file")


def _status(file: object) -> os.stat_result | None:
    with suppress(OSError, ValueError):
        if isinstance(file, str | os.PathLike):
            return Path(file).stat()
        if hasattr(file, "fileno"):
            return os.fstat(file.fileno())
    return None


def _descriptor(path: str | os.PathLike[str]) -> int | None:
    numbered = re.fullmatch(r"/(?:dev|proc/self)/fd/(\d+)", os.fspath(path))
    return int(numbered[1]) if numbered else _STANDARD_STREAMS.get(os.fspath(path))


def _is_special(path: str | os.PathLike[str]) -> bool:
    status = _status(path)
    return status is not None and not stat.S_ISREG(status.st_mode)


@contextmanager
def _draft_of(path: Path) -> Iterator[Path]:
    """Yield a new hidden file beside `path`, or beside what it links to, and then rename it."""
    target = Path(os.path.realpath(path))
    existing = _status(target)
    if existing and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(path))
    draft = target.with_name(f".shoshiki-{os.urandom(8).hex()}.part")
    try:
        try:
            draft.touch(exist_ok=False)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(path)) from None
        if existing:
            with suppress(OSError):
                draft.chmod(stat.S_IMODE(existing.st_mode))
        yield draft
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()
