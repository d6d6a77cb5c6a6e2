"""Table C, whose entries say what each operator does in terms of a few primitives."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from shoshiki.cache import cached
from shoshiki.shipped import TABLES

_PATH = TABLES / "wmo" / "table_c.yaml"


@dataclass(frozen=True, slots=True)
class Operator:
    """An entry of Table C with its operand applied. specs/table_c.schema.json explains the keys.

    `family` is the entry's key, by which another entry `cancels` it.
    """

    descriptor: str
    family: str
    title: str
    doc: str
    sets: tuple[tuple[str, int], ...]
    nests: bool
    cancels: str | None
    does: str | None
    name: str
    prefix: str | None
    classes: frozenset[int]
    centred: bool

    @property
    def operand(self) -> int:
        return int(self.descriptor[3:])


@cache
def operator(descriptor: str) -> Operator | None:
    """Return the operator: `operator("201129").sets` is `(("width", 1),)`."""
    entries = _table()["operators"]
    family = descriptor if descriptor in entries else f"{descriptor[:3]}YYY"
    if family not in entries or not descriptor.isdecimal():
        return None
    entry, operand = entries[family], int(descriptor[3:])
    sets = tuple(
        (setting, (operand * rule.get("times", 1) + rule.get("plus", 0)) // rule.get("over", 1))
        for setting, rule in entry.get("sets", {}).items()
    )
    return Operator(
        descriptor,
        family,
        entry["title"],
        entry.get("doc", ""),
        sets,
        entry.get("nests", False),
        entry.get("cancels"),
        entry.get("does"),
        entry.get("name", ""),
        entry.get("prefix"),
        frozenset(entry.get("classes", ())),
        entry.get("centred", False),
    )


def titles() -> dict[str, str]:
    """Return the title of each entry, by its descriptor or family."""
    return {family: entry["title"] for family, entry in _table()["operators"].items()}


@cache
def exempt_classes() -> frozenset[int]:
    """Return the classes of Table B that no operator changes and that are never missing."""
    return frozenset(_table()["exempt-classes"])


@cache
def _table() -> Any:
    def parse() -> Any:
        from shoshiki.files.located_yaml import load_yaml

        return load_yaml(_PATH).plain()

    return cached("table-c-1", _PATH.read_bytes(), parse)
