"""The formats that ship, listed without loading them."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from shoshiki.bufr.tables.layer import read_shipped
from shoshiki.cache import cached
from shoshiki.shipped import SPECS

BUFR = "bufr"


@dataclass(frozen=True, slots=True)
class Entry:
    """A shipped format. `file_names` holds the globs by which its files are known."""

    name: str
    kind: Literal["spec", "template"]
    title: str
    path: Path
    file_names: tuple[str, ...] = ()


def entries() -> list[Entry]:
    """List the specs and then the templates."""
    return [*specs().values(), *templates().values()]


@cache
def specs() -> dict[str, Entry]:
    # Imports lie a folder deeper, and are no formats of their own.
    return {path.stem: _spec_entry(path) for path in sorted(SPECS.glob("*/*.ksy"))}


@cache
def templates() -> dict[str, Entry]:
    return {
        path.stem: Entry(path.stem, "template", read_shipped(path).get("title", ""), path)
        for path in sorted(SPECS.glob("templates/*.yaml"))
    }


def _spec_entry(path: Path) -> Entry:
    def summary() -> list[str]:
        from shoshiki.files.located_yaml import load_yaml

        meta = load_yaml(path).as_mapping()["meta"].plain()
        return [meta.get("title", ""), *meta.get("-detect", {}).get("names", ())]

    title, *file_names = cached("spec-summary-1", path.read_bytes(), summary)
    return Entry(path.stem, "spec", title, path, tuple(file_names))
