"""Finds the files that `meta/imports` names."""

import os
from collections.abc import Iterable
from pathlib import Path

from shoshiki.errors import did_you_mean
from shoshiki.files.located_yaml import Node
from shoshiki.shipped import SPECS

ENVIRONMENT_VARIABLE = "KSPATH"


def import_folders(import_paths: Iterable[str | Path]) -> list[Path]:
    """List where absolute imports are looked for: the caller's folders, KSPATH, then our own."""
    from_environment = filter(None, os.environ.get(ENVIRONMENT_VARIABLE, "").split(os.pathsep))
    return [*map(Path, import_paths), *map(Path, from_environment), SPECS]


def find_import(node: Node, importer: Path, folders: list[Path]) -> Path:
    name = node.as_text()
    relative = f"{name.lstrip('/')}.ksy"
    searched = folders if name.startswith("/") else [importer.parent]
    for folder in searched:
        if _is_file(folder / relative):
            return folder / relative
    raise node.error(f"cannot find {relative!r} to import", _hint(name, importer))


def find_opaque(name: str, importer: Path, folders: list[Path]) -> Path | None:
    """Look for an opaque type's spec beside the one that uses it, then in the import folders."""
    paths = (folder / f"{name}.ksy" for folder in (importer.parent, *folders))
    return next(filter(_is_file, paths), None)


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except (OSError, ValueError):
        return False


def _hint(name: str, importer: Path) -> str | None:
    if name.endswith(".ksy"):
        return "leave out the ending .ksy"
    if not name.startswith("/"):
        beside = (path.stem for path in importer.parent.glob("*.ksy") if path != importer)
        return did_you_mean(name, beside) or f"it was looked for in {importer.parent}"
    above = (folder for folder in importer.resolve().parents if _is_file(folder / f".{name}.ksy"))
    folder = next(above, "the folder that holds it")
    return f"add {folder} to {ENVIRONMENT_VARIABLE}, or give it with --import-path"
