"""Take ecCodes' BUFR table files out of the wheels that carry them."""

import ctypes
import posixpath
import re
import tempfile
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

#: The text of each file by its name, for each folder such as "wmo/13" or "local/1/98/0".
Definitions = dict[str, dict[str, str]]

_TABLES = "definitions/bufr/tables/0/"
_TABLE_FILE = re.compile(r"(.+?)/(element\.table|sequence\.def|codetables/[^/]+)")
_LONGEST_LINK = 100


def read_sources(wheels: Iterable[Path]) -> tuple[Definitions, list[str]]:
    """Return the files of all wheels, the first to hold one winning, and the packages' names."""
    definitions: Definitions = defaultdict(dict)
    packages = []
    for wheel in wheels:
        files = dict(_files_of(wheel))
        if not files:
            raise SystemExit(f"{wheel} holds no {_TABLES}")
        for name, data in _with_links_followed(files):
            if parts := _TABLE_FILE.fullmatch(name):
                definitions[parts[1]].setdefault(parts[2], _text(data))
        packages.append(" ".join(wheel.name.split("-")[:2]))
    return dict(definitions), packages


def _files_of(wheel: Path) -> Iterator[tuple[str, bytes]]:
    with zipfile.ZipFile(wheel) as archive:
        for name in archive.namelist():
            if "libeccodes_memfs" in name:
                with tempfile.TemporaryDirectory() as folder:
                    yield from files_in_library(Path(archive.extract(name, folder)))
            elif _TABLES in name and not name.endswith("/"):
                yield name.partition(_TABLES)[2], archive.read(name)


def files_in_library(library: Path) -> Iterator[tuple[str, bytes]]:
    """Read the files compiled into libeccodes_memfs, through the function that ecCodes uses."""
    memfs, libc = ctypes.CDLL(str(library)), ctypes.CDLL(None)
    memfs.codes_memfs_open.restype = ctypes.c_void_p
    buffer = ctypes.create_string_buffer(1 << 16)
    for path in re.findall(rb"/MEMFS/%b[^\0]+" % _TABLES.encode(), library.read_bytes()):
        file, data = ctypes.c_void_p(memfs.codes_memfs_open(path)), b""
        while count := libc.fread(buffer, 1, len(buffer), file):
            data += buffer.raw[:count]
        libc.fclose(file)
        yield path.decode().partition(_TABLES)[2], data


def _with_links_followed(files: dict[str, bytes]) -> Iterator[tuple[str, bytes]]:
    """A wheel has no symbolic links: each became a small file that holds its target's name."""
    for name, data in files.items():
        is_link = len(data) < _LONGEST_LINK and re.fullmatch(rb"[\w./-]+", data)
        if not is_link:
            yield name, data
            continue
        target = posixpath.normpath(posixpath.join(posixpath.dirname(name), data.decode()))
        for other, content in files.items():
            if other == target or other.startswith(f"{target}/"):
                yield name + other.removeprefix(target), content


def _text(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("latin-1")
