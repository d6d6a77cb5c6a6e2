"""A user's folder of tables: our YAML, WMO's CSV, or ecCodes' definitions."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from shoshiki.bufr.tables.eccodes_text import parse_codes, parse_elements, parse_sequences
from shoshiki.bufr.tables.element import Element, is_local
from shoshiki.bufr.tables.layer import Layer
from shoshiki.bufr.tables.local import local_layers
from shoshiki.bufr.tables.master import Master
from shoshiki.cache import cached
from shoshiki.errors import DecodeError, SpecError
from shoshiki.files.text import decode_text

_YAML, _CSV = (".yaml", ".yml"), (".csv", ".tsv", ".txt")
_ECCODES_FILES = ("element.table", "sequence.def")
# Where the folders wmo/ and local/ are, whichever level of ecCodes' definitions is given.
_ECCODES_ROOTS = ("definitions/bufr/tables/0", "bufr/tables/0", "tables/0", "0", ".")

#: A file with its size and time of change, so that an edited one is read again.
_Stamp = tuple[Path, int, int]


class UserFolder:
    """The tables in one folder, or in one file. Equal while the files have not changed."""

    def __init__(self, path: Path) -> None:
        if not path.exists():
            hint = "--tables, tables= and SHOSHIKI_TABLES name folders of BUFR tables"
            raise SpecError("there is no such folder of tables", file=str(path), hint=hint)
        roots = (path / root for root in _ECCODES_ROOTS)
        self._eccodes_root = next(filter(_is_eccodes_root, roots), None)
        self._files = tuple(map(_stamp, _table_files(path, deep=not self._eccodes_root)))
        contents = [content for stamp in self._files if (content := _read(stamp)) is not None]
        if not contents and not self._eccodes_root:
            hint = "expected .yaml files, WMO's .csv files, or ecCodes' element.table"
            raise SpecError("found no BUFR tables", file=str(path), hint=hint)

    def identity(self, master: int, centre: int, subcentre: int, local: int) -> object:
        """Return a value that changes when the files for such a message do."""
        folders = self._eccodes_folders(master, centre, subcentre, local)
        return self._files, tuple(_stamp(file) for each in folders for file in _table_files(each))

    def scopes(self) -> Iterator[tuple[int, int, int]]:
        """Yield a centre, sub-centre and local version for each table that is not for all."""
        for content in filter(None, map(_read, self._files)):
            if "centre" in content:
                subcentre = min(content.get("subcentres", ()), default=0)
                yield (
                    content["centre"],
                    subcentre,
                    max(content.get("local-versions", ()), default=0),
                )
        for folder in sorted(self._eccodes_root.glob("local/*/*/*")) if self._eccodes_root else ():
            local, centre, sub = folder.parts[-3:]
            if (local + centre + sub).isdecimal():
                yield int(centre), int(sub), int(local)

    def has_master(self, version: int) -> bool:
        return bool(self._eccodes_root and (self._eccodes_root / "wmo" / str(version)).is_dir())

    def layers(self, shipped: Master, *section_1: int) -> list[Layer]:
        """Return the tables that apply to a message, in the order to ask them."""
        ours, unversioned = [], []
        for stamp in self._files:
            content = _read(stamp)
            if stamp[0].suffix.lower() in _YAML:
                ours.append(Layer(content or {}))
            elif content is not None:
                unversioned.append((stamp[0], content))
        applying = [layer for layer in ours if layer.applies_to(*section_1)]
        layers = sorted(applying, key=Layer.narrowness, reverse=True)

        # A copy of WMO's tables must not undo what a centre's own tables make of WMO's numbers.
        taken = {
            d for own in local_layers(*section_1) for d in own.descriptors() if not is_local(d)
        }
        if unversioned:
            # These stand for the newest version, so a message of an older one keeps its widths.
            layers.append(
                _Foreign(
                    unversioned, shipped, lambda d: d in taken or shipped.differs_from_newest(d)
                )
            )
        for folder in self._eccodes_folders(*section_1):
            files = [(file, _read(_stamp(file)) or {}) for file in _table_files(folder)]
            left_alone = taken if folder.parent.name == "wmo" else set()
            layers.append(_Foreign(files, shipped, left_alone.__contains__))
        return layers

    def _eccodes_folders(self, master: int, centre: int, subcentre: int, local: int) -> list[Path]:
        if self._eccodes_root is None:
            return []
        names = [
            f"local/{version}/{centre}/{sub}"
            for version in (f"{master}-{local}", local)
            for sub in dict.fromkeys((subcentre, 0))
        ]
        folders = (self._eccodes_root / name for name in [*names, f"wmo/{master}"])
        return [folder for folder in folders if folder.is_dir()]


class _Foreign(Layer):
    """Entries from WMO's CSV or ecCodes' files, but for those that `gives_way` leaves to ours."""

    def __init__(
        self,
        files: Iterable[tuple[Path, dict[str, Any]]],
        shipped: Master,
        gives_way: Callable[[str], bool],
    ) -> None:
        content: dict[str, dict[str, Any]] = {}
        self._code_folders = set()
        for path, entries in files:
            self._code_folders.add(path.parent / "codetables")
            for table, listed in entries.items():
                _add(content.setdefault(table, {}), listed, path, table)
        super().__init__(content)
        self._shipped, self._gives_way = shipped, gives_way

    def element(self, descriptor: str) -> Element | None:
        element = super().element(descriptor)
        if element is None or self._gives_way(descriptor):
            return None
        known = self._shipped.element(descriptor)
        if known is None or known.kind != element.kind:
            return element
        # One name for an element, whichever table gave its width.
        return replace(element, name=known.name, key=known.key)

    def sequence(self, descriptor: str) -> tuple[str, ...] | None:
        return None if self._gives_way(descriptor) else super().sequence(descriptor)

    def codes(self, descriptor: str, language: str) -> dict[int, str]:
        for folder in sorted(self._code_folders):
            file = folder / f"{descriptor.lstrip('0')}.table"
            if language == "en" and descriptor.isdecimal() and file.is_file():
                return parse_codes(_text(file))
        return super().codes(descriptor, language)


def _add(table: dict[str, Any], listed: dict[str, Any], path: Path, kind: str) -> None:
    for descriptor, entry in listed.items():
        if table.setdefault(descriptor, entry) != entry and kind in ("elements", "sequences"):
            hint = "give a folder with one version of the tables"
            message = f"another file in the folder defines {descriptor} differently"
            raise SpecError(message, file=str(path), hint=hint)


def _is_eccodes_root(path: Path) -> bool:
    patterns = (
        f"{folder}/{name}" for folder in ("wmo/*", "local/*/*/*") for name in _ECCODES_FILES
    )
    return path.is_dir() and any(any(path.glob(pattern)) for pattern in patterns)


def _table_files(path: Path, deep: bool = False) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = []
    for folder, subfolders, names in os.walk(path):
        subfolders[:] = [name for name in subfolders if deep and not name.startswith(".")]
        for name in names:
            is_table = name in _ECCODES_FILES or name.lower().endswith(_YAML + _CSV)
            # WMO's repository keeps CREX's own Table D beside BUFR's.
            if is_table and not name.startswith((".", "CREX_")):
                found.append(Path(folder, name))
    return sorted(found)


def _stamp(path: Path) -> _Stamp:
    status = path.stat()
    return path, status.st_size, status.st_mtime_ns


@lru_cache(maxsize=512)
def _read(stamp: _Stamp) -> dict[str, Any] | None:
    path = stamp[0]
    made_from = path.name.encode(errors="replace") + b"\0" + path.read_bytes()
    content: dict[str, Any] | None = cached("user-table-3", made_from, lambda: _parse(path))
    return content


def _parse(path: Path) -> dict[str, Any] | None:
    if path.suffix.lower() in _YAML:
        return _parse_yaml(path)
    if path.name == "element.table":
        return {"elements": parse_elements(_text(path), str(path))}
    if path.name == "sequence.def":
        return {"sequences": parse_sequences(_text(path), str(path))}
    from shoshiki.bufr.tables.wmo_csv import parse_csv

    return parse_csv(_text(path), str(path))


def _parse_yaml(path: Path) -> dict[str, Any] | None:
    from shoshiki.bufr.tables.checked_yaml import checked
    from shoshiki.files.located_yaml import load_yaml

    root = load_yaml(path)
    if root.kind == "map" and {"id", "descriptors"} <= root.as_mapping().keys():
        return None  # A template, kept beside the tables that it needs.
    content: dict[str, Any] = checked(root, "bufr_table.schema.json")
    for descriptor, entry in content.get("elements", {}).items():
        if entry.get("kind") == "text" and entry["width"] % 8:
            node = root.as_mapping()["elements"].as_mapping()[descriptor].as_mapping()["width"]
            raise node.expected("a multiple of 8 for text", "a width counts bits")
    return content


def _text(path: Path) -> str:
    data = path.read_bytes()
    try:
        return decode_text(data, str(path))
    except DecodeError as error:
        if path.suffix.lower() in _CSV and b"FXY" in data.upper():
            raise SpecError(
                error.message, file=str(path), line=error.line, hint=error.hint
            ) from None
        # Some of ecCodes' files are Latin-1, and only their titles hold such letters.
        return data.decode("latin-1")
