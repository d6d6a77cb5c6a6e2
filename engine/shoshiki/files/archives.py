"""gzip, bzip2, xz, zip and tar: recognised by content and read as streams."""

import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from typing import IO, Any

from shoshiki.errors import DecodeError, warn
from shoshiki.files.streams import CHUNK_BYTES, Read
from shoshiki.files.text import readable_name
from shoshiki.limits import current_limits, how_to_raise

HEAD_BYTES = 512
COMPRESSIONS = ("gzip", "bzip2", "xz")
_SIGNATURES = re.compile(
    rb"(?P<gzip>\x1f\x8b\x08)|(?P<bzip2>BZh[1-9](?:1AY&SY|\x17rE8P\x90))|(?P<xz>\xfd7zXZ\0)"
    rb"|(?P<zip>PK\x03\x04|PK\x05\x06)|(?P<zstd>\x28\xb5\x2f\xfd)|(?P<RAR>Rar!\x1a\x07)"
    rb"|(?P<_7z>7z\xbc\xaf\x27\x1c)|(?P<LHA>[\0-\xff]{2}-lh[0-7d]-)|(?P<lz4>\x04\x22\x4d\x18)"
    rb"|(?P<compress>\x1f\x9d[\x8c-\x90])|(?P<lzma>\x5d\0\0[\0-\xff]{2}\xff{8})"
)
_SYSTEM_FILES = ("__MACOSX", "Thumbs.db", "desktop.ini")
_ZIP_UTF8_FLAG = 0x800
_ZIP_ENCRYPTED_FLAG = 0x1
# A small file may well be all of one value.
_ANY_RATIO_BYTES = 1 << 26


@dataclass(frozen=True, slots=True)
class Member:
    """A file in an archive. A tar does not tell how many follow, so `alone` is false in one."""

    name: str
    read: Read
    alone: bool = False


class Budget:
    """Counts what one source unpacks to, over all its layers, against the limits.

    `packed_bytes` tells how much of the source itself has been read.
    """

    def __init__(self, packed_bytes: Callable[[], int]) -> None:
        self._limits = current_limits()
        self._packed_bytes = packed_bytes
        self._packed = self._unpacked = 0

    def counted(self, read: Read, name: str) -> Read:
        """Return `read`, made to fail once the limit is passed."""

        def counting_read(size: int) -> bytes:
            data = read(min(size, CHUNK_BYTES))
            self._unpacked += len(data)
            self._check(name)
            return data

        return counting_read

    def _check(self, name: str) -> None:
        limits, unpacked = self._limits, self._unpacked
        # A zip's members may be read in any order.
        self._packed = max(self._packed, self._packed_bytes())
        if unpacked > limits.decompressed_bytes:
            said, limit = "more bytes than the limit allows", "decompressed_bytes"
        elif unpacked > max(_ANY_RATIO_BYTES, limits.compression_ratio * self._packed):
            said, limit = f"over {limits.compression_ratio} times its size", "compression_ratio"
        else:
            return
        message = f"the input unpacks to {said}"
        raise DecodeError(message, source=name, rule="limit", hint=how_to_raise(limit))


def packing_of(head: bytes) -> str | None:
    """Name the compression or archive format that starts with `head`, if any."""
    checksum = head[148:156].strip(b"\0 ")
    if len(head) == HEAD_BYTES and re.fullmatch(rb"[0-7]+", checksum):
        expected = sum(head) - sum(head[148:156]) + sum(b" " * 8)
        if int(checksum, 8) == expected:
            return "tar"
    found = _SIGNATURES.match(head)
    return str(found.lastgroup).lstrip("_") if found else None


def is_hidden(member_name: str) -> bool:
    """Tell whether a path inside an archive or a folder is one that macOS or Windows hides."""
    parts = set(member_name.split("/")) - {".", ".."}
    return any(part.startswith(".") or part in _SYSTEM_FILES for part in parts)


def decompressed(packing: str, read: Read, name: str) -> Read:
    """Return a reader of what `read` gives compressed, in one stream or several."""
    chunks = _decompressed_chunks(packing, read, name)
    ready = memoryview(b"")

    def decompressing_read(size: int) -> bytes:
        nonlocal ready
        ready = ready or memoryview(next(chunks, b""))
        data, ready = ready[:size], ready[size:]
        return bytes(data)

    return decompressing_read


def _decompressed_chunks(packing: str, read: Read, name: str) -> Iterator[bytes]:
    # The standard file classes for bzip2 and xz end silently at a damaged later stream.
    data = b""
    while data or (data := read(1 << 16)):
        # Tapes and block devices pad with zeros.
        if not (data := data.lstrip(b"\0")):
            continue
        engine = _decompressor(packing)
        while not engine.eof:
            with _reporting_damage(packing, name):
                chunk = engine.decompress(data, CHUNK_BYTES)
            data = getattr(engine, "unconsumed_tail", b"")
            if chunk:
                yield chunk
            elif not engine.eof and not data and not (data := read(1 << 16)):
                raise _damaged(packing, name, "it is cut short")
        data = engine.unused_data


def _decompressor(packing: str) -> Any:
    if packing == "gzip":
        import zlib

        return zlib.decompressobj(wbits=zlib.MAX_WBITS | 16)
    if packing == "bzip2":
        import bz2

        return bz2.BZ2Decompressor()
    import lzma

    return lzma.LZMADecompressor(lzma.FORMAT_XZ, memlimit=current_limits().unpacked_in_memory)


def zip_members(stream: IO[bytes], name: str, budget: Budget) -> Iterator[Member]:
    """Yield the files of a zip. Its index is at its end, so a pipe goes to a temporary file."""
    import shutil
    import tempfile
    import zipfile

    with ExitStack() as stack:
        if not stream.seekable():
            spool = stack.enter_context(tempfile.TemporaryFile())
            shutil.copyfileobj(stream, spool, CHUNK_BYTES)
            stream = spool
        with _reporting_damage("zip", name):
            archive = stack.enter_context(zipfile.ZipFile(stream))
        named = [(_zip_name(entry), entry) for entry in archive.infolist()]
        files = [pair for pair in named if not pair[0].endswith("/") and not is_hidden(pair[0])]
        for member_name, entry in files:
            full_name = f"{name}/{member_name}"
            with ExitStack() as opened:
                read = _zip_reader(archive, entry, full_name, opened)
                yield Member(member_name, budget.counted(read, full_name), len(files) == 1)


def _zip_name(entry: Any) -> str:
    name: str = entry.orig_filename
    if not entry.flag_bits & _ZIP_UTF8_FLAG:
        name = readable_name(name.encode("cp437"))
    return name.replace("\\", "/")


def _zip_reader(archive: Any, entry: Any, name: str, opened: ExitStack) -> Read:
    """Open the entry on the first read, so that a faulty one costs only itself."""
    member: IO[bytes] | None = None

    def read(size: int) -> bytes:
        nonlocal member
        if entry.flag_bits & _ZIP_ENCRYPTED_FLAG:
            hint = "unpack it with its password first"
            raise DecodeError("the file is encrypted", source=name, rule="archive", hint=hint)
        with _reporting_damage("zip", name):
            member = member or opened.enter_context(archive.open(entry))
            return member.read(size)

    return read


def tar_members(stream: IO[bytes], name: str, budget: Budget) -> Iterator[Member]:
    """Yield the files of a tar, or of several joined ones, in one pass."""
    import tarfile

    class StrictEntry(tarfile.TarInfo):
        @classmethod
        def frombuf(cls, buf: Any, encoding: str, errors: str) -> Any:
            # Left alone, tarfile takes a damaged header for the end of the archive.
            if any(buf) and packing_of(buf) != "tar":
                raise _damaged("tar", name, "a file's header is not valid")
            return super().frombuf(buf, encoding, errors)

    with _reporting_damage("tar", name):
        archive: Any = tarfile.open(  # noqa: SIM115 (it holds nothing but `stream`)
            fileobj=stream, mode="r|", encoding="utf-8", ignore_zeros=True, tarinfo=StrictEntry
        )
    while True:
        end = archive.offset
        with _reporting_damage("tar", name):
            entry = archive.next()
        if entry is None:
            break
        archive.members.clear()
        member_name = readable_name(entry.name.encode("utf-8", "surrogateescape"))
        member_name = member_name.removeprefix("./")
        full_name = f"{name}/{member_name}"
        if entry.isfile() and not is_hidden(member_name):
            read: Read = partial(_read_tar_member, archive.extractfile(entry).read, full_name)
            yield Member(member_name, budget.counted(read, full_name) if entry.sparse else read)
        elif entry.issym() or entry.islnk():
            warn(f"{full_name}: skipped a link to {entry.linkname!r}")
    if archive.offset == end:
        raise _damaged("tar", name, "it is cut short")


def _read_tar_member(read: Callable[[int], bytes], name: str, size: int) -> bytes:
    with _reporting_damage("tar", name):
        return read(min(size, CHUNK_BYTES))


@contextmanager
def _reporting_damage(packing: str, name: str) -> Iterator[None]:
    """The standard library reports damage with a dozen classes, from EOFError to OverflowError."""
    try:
        yield
    except DecodeError:
        raise
    except Exception as error:
        raise _damaged(packing, name, str(error) or type(error).__name__) from None


def _damaged(packing: str, name: str, cause: str) -> DecodeError:
    return DecodeError(f"the {packing} data is damaged: {cause}", source=name, rule="archive")
