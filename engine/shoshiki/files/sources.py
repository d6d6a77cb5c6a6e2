"""From what a user names (paths, folders, globs, bytes, streams, archives) to plain inputs."""

import errno
import glob
import io
import os
import re
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any, BinaryIO, cast

from shoshiki.errors import DecodeError, ShoshikiError
from shoshiki.files import archives
from shoshiki.files.streams import CHUNK_BYTES, Lookahead
from shoshiki.files.text import readable_name
from shoshiki.limits import current_limits, how_to_raise

Source = str | os.PathLike[str] | bytes | bytearray | memoryview | BinaryIO
Sources = Source | Iterable[Source]
OnError = Callable[[DecodeError], object]

_SIGNATURE_BYTES = 10


class Input:
    """One file's bytes, open until the next input is asked for.

    `name` is for messages and `file_name`, which may be empty, for detection. `path` and `size`
    are None unless the bytes lie on disk as they are. `among_several` is false for the only input.
    """

    def __init__(
        self,
        raw: BinaryIO | Lookahead,
        name: str,
        file_name: str = "",
        *,
        path: Path | None = None,
        size: int | None = None,
        among_several: bool = False,
        unpacked: bool = False,
    ) -> None:
        self.name = name
        self.file_name = file_name
        self.path = path
        self.size = size
        self.among_several = among_several
        self._raw = raw
        self._unpacked = unpacked

    @property
    def is_live(self) -> bool:
        """Tell whether the data may arrive slowly: from a pipe or a caller's stream, as it is."""
        return isinstance(self._raw, Lookahead) and not self._unpacked

    @cached_property
    def stream(self) -> BinaryIO:
        """The bytes as a buffered stream, which may be unable to seek."""
        if isinstance(self._raw, Lookahead):
            return io.BufferedReader(self._raw, 1 << 16)
        return self._raw

    def head(self, size: int, at_least: int | None = None) -> bytes:
        """Return the first `size` bytes before reading starts, without using them up.

        From a pipe, `at_least` lets it return fewer rather than wait for them.
        """
        if isinstance(self._raw, Lookahead):
            return self._raw.head(size, at_least)
        position = self._raw.tell()
        self._raw.seek(0)
        head = self._raw.read(size)
        self._raw.seek(position)
        return head

    def bytes_taken(self) -> int:
        """Return how far the bytes have been read."""
        return self._raw.taken if isinstance(self._raw, Lookahead) else self._raw.tell()

    def read(self) -> bytes:
        """Return all that is left."""
        if not self._unpacked:
            return self.stream.read()
        whole, limit = io.BytesIO(), current_limits().unpacked_in_memory
        while chunk := self.stream.read(CHUNK_BYTES):
            if whole.tell() + len(chunk) > limit:
                raise DecodeError(
                    "the input unpacks to more bytes than may be held in memory",
                    source=self.name,
                    rule="limit",
                    hint=how_to_raise("unpacked_in_memory"),
                )
            whole.write(chunk)
        return whole.getvalue()


def open_inputs(
    sources: Sources, *, unpack: bool = True, on_error: OnError | None = None
) -> Iterator[Input]:
    """Yield every file in `sources`, in order, looking inside compressed files and archives.

    With `on_error`, an archive that cannot be read on is reported there and the next one is taken.
    Damage inside a file is raised by reading that file, and is not reported again.
    """
    listed = list_sources(sources)
    for source in listed:
        with _opened(source, len(listed) > 1) as whole:
            if unpack:
                yield from _Unpacker(whole, on_error).inputs(whole, 0)
            else:
                yield whole


def list_sources(sources: Sources) -> list[Source]:
    """Return `sources` with folders and globs expanded. Each file is a `Path`; "-" stays."""
    if isinstance(sources, str | os.PathLike):
        return ["-"] if sources == "-" else list(_paths(os.fsdecode(sources)))
    if isinstance(sources, bytes | bytearray | memoryview) or hasattr(sources, "read"):
        return [cast(Source, sources)]
    if not isinstance(sources, Iterable):
        raise ShoshikiError(
            f"expected a path, bytes or a binary file object, found {type(sources).__name__}"
        )
    return [each for source in sources for each in list_sources(source)]


def _paths(name: str) -> list[Path]:
    path = Path(name)
    if name and path.is_dir():
        files = list(_files_under(path, frozenset()))
        if not files:
            raise ShoshikiError(f"the folder {name} holds no files")
        return files
    if name and path.exists():
        return [path]
    if name.startswith("~") and (at_home := os.path.expanduser(name)) != name:  # noqa: PTH111
        return _paths(at_home)
    matches = sorted(map(Path, glob.glob(name, recursive=True)))  # noqa: PTH207
    # "**" matches a folder and the files in it too.
    files = [file for match in matches for file in _files_under(match, frozenset())]
    if not files:
        cause = "No file matches" if re.search(r"[*?]", name) else os.strerror(errno.ENOENT)
        raise FileNotFoundError(errno.ENOENT, cause, name)
    return list(dict.fromkeys(files))


def _files_under(path: Path, above: frozenset[Path]) -> Iterator[Path]:
    if path.is_dir():
        real = path.resolve()
        if real not in above:
            for child in sorted(path.iterdir()):
                if not archives.is_hidden(child.name):
                    yield from _files_under(child, above | {real})
    elif path.is_file() or not path.exists():
        # A broken link fails when it is opened; a pipe or a socket in a folder would hang.
        yield path


@contextmanager
def _opened(source: Source, several: bool) -> Iterator[Input]:
    if isinstance(source, Path):
        name, file_name = _display(source), _display(source.name)
        with source.open("rb") as file:
            status = os.fstat(file.fileno())
            if stat.S_ISREG(status.st_mode):
                size = status.st_size
                yield Input(file, name, file_name, path=source, size=size, among_several=several)
            else:
                yield Input(Lookahead(file.read1), name, file_name, among_several=several)
    elif isinstance(source, bytes | bytearray | memoryview):
        yield Input(io.BytesIO(source), "<bytes>", among_several=several)
    elif source == "-":
        yield Input(_borrowed(sys.stdin.buffer), "<stdin>", among_several=several)
    else:
        given = getattr(source, "name", None)
        name = _display(given) if given and isinstance(given, str | os.PathLike) else "<stream>"
        file_name = "" if name.startswith("<") else Path(name).name
        yield Input(_borrowed(source), name, file_name, among_several=several)


def _borrowed(file: Any) -> Lookahead:
    """Wrap a caller's file object, which stays open and is read from where it stands."""
    read = file.read1 if isinstance(file, io.BufferedReader) else file.read

    def read_bytes(size: int) -> bytes:
        data = read(size)
        if isinstance(data, str):
            raise ShoshikiError("the file object gives text", hint='open it with mode "rb"')
        return bytes(data)

    if isinstance(file, io.TextIOBase):
        read_bytes(0)
    return Lookahead(read_bytes)


def _display(path: str | os.PathLike[str]) -> str:
    name = os.fspath(path)
    if name.isascii():
        return name
    return "/".join(readable_name(os.fsencode(part)) for part in name.split("/"))


class _Unpacker:
    """Opens the layers of one source."""

    def __init__(self, source: Input, on_error: OnError | None) -> None:
        self._on_error = on_error
        self._budget = archives.Budget(source.bytes_taken)
        self._reported: DecodeError | None = None

    def inputs(self, outer: Input, depth: int) -> Iterator[Input]:
        try:
            packing = archives.packing_of(self._head(outer))
            if packing is None:
                yield outer
                self._reported = getattr(outer._raw, "raised", None) or self._reported
                return
            for inner in self._contents(outer, packing, depth):
                yield from self.inputs(inner, depth + 1)
        except DecodeError as error:
            if error is self._reported:
                return
            if self._on_error is None:
                raise
            self._reported = error
            self._on_error(error)

    def _head(self, outer: Input) -> bytes:
        # A live feed must not be kept waiting for as many bytes as a tar header has.
        head = outer.head(archives.HEAD_BYTES, None if outer._unpacked else _SIGNATURE_BYTES)
        if re.match(rb"[ -\xff]{1,100}(\0{8}|\0*000[0-7]{3})", head):
            return outer.head(archives.HEAD_BYTES)
        return head

    def _contents(self, outer: Input, packing: str, depth: int) -> Iterator[Input]:
        name, several = outer.name, outer.among_several
        if depth >= current_limits().archive_nesting:
            hint = how_to_raise("archive_nesting")
            raise DecodeError(
                "archives are nested too deeply", source=name, rule="limit", hint=hint
            )
        if packing in archives.COMPRESSIONS:
            read = archives.decompressed(packing, cast(Any, outer.stream).read1, name)
            raw = Lookahead(self._budget.counted(read, name))
            file_name = re.sub(r"(?i)\.(gz|bz2|xz)$", "", outer.file_name)
            yield Input(raw, name, file_name, among_several=several, unpacked=True)
            return
        if packing not in ("zip", "tar"):
            message = f"the file is packed with {packing}"
            hint = "unpack it first; gzip, bzip2, xz, zip and tar are read in place"
            raise DecodeError(message, source=name, rule="archive", hint=hint)
        members = archives.zip_members if packing == "zip" else archives.tar_members
        member = None
        for member in members(outer.stream, name, self._budget):
            yield Input(
                Lookahead(member.read),
                f"{name}/{member.name}",
                member.name.rpartition("/")[2],
                among_several=several or not member.alone,
                unpacked=True,
            )
        if member is None:
            raise DecodeError("the archive holds no files", source=name, rule="archive")
