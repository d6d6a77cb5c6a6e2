"""WMO's Tables B and D and its code and flag tables, for any master version.

Each class has a file, read when first needed. It gives a descriptor's newest definition under
the versions that have it ("14+"), then what differed in earlier ones ("6-13").
"""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

from shoshiki.bufr.tables.element import Element, element_from
from shoshiki.bufr.tables.layer import Layer, descriptor_list, read_shipped
from shoshiki.shipped import TABLES

WMO = TABLES / "wmo"


@cache
def newest_version() -> int:
    """Return the newest master table version that ships."""
    return int(max(read_shipped(WMO / "source.yaml")["master-versions"]))


class Master(Layer):
    """WMO's tables at one version. What that version lacks comes from the next that has it."""

    def __init__(self, version: int) -> None:
        super().__init__({})
        self.version = version

    def element(self, descriptor: str) -> Element | None:
        entry = _merged(self._back_to_version(history(descriptor))) if descriptor[:1] == "0" else {}
        return element_from(descriptor, entry) if entry else None

    def sequence(self, descriptor: str) -> tuple[str, ...] | None:
        definitions = self._back_to_version(history(descriptor)) if descriptor[:1] == "3" else []
        return descriptor_list(definitions[-1]) if definitions else None

    def title(self, descriptor: str, language: str) -> str | None:
        return _words(language).title(descriptor, language) if self._as_today(descriptor) else None

    def codes(self, descriptor: str, language: str) -> dict[int, str]:
        if language != "en":
            return (
                _words(language).codes(descriptor, language) if self._as_today(descriptor) else {}
            )
        definitions = self._back_to_version(_class_file("codes", descriptor).get(descriptor, {}))
        listed = {int(code): meaning for code, meaning in _merged(definitions).items()}
        return listed | _words("en").codes(descriptor, "en")

    def descriptors(self) -> Iterable[str]:
        for table in ("table_b", "table_d"):
            for path in sorted((WMO / table).glob("*.yaml")):
                yield from read_shipped(path)

    def differs_from_newest(self, descriptor: str) -> bool:
        """Tell whether this version lays the descriptor out otherwise than the newest does."""
        changes = self._back_to_version(history(descriptor))[1:]
        return any(isinstance(change, str) or change.keys() - {"key"} for change in changes)

    def _as_today(self, descriptor: str) -> bool:
        """A few numbers meant another element long ago, which today's words do not describe."""
        changes = self._back_to_version(history(descriptor))[1:]
        return not any(isinstance(change, dict) and "name" in change for change in changes)

    def _back_to_version(self, definitions: dict[str, Any]) -> list[Any]:
        return [
            definition
            for versions, definition in definitions.items()
            if versions.endswith("+") or int(versions.rpartition("-")[2]) >= self.version
        ]


def history(descriptor: str) -> dict[str, Any]:
    """Return a descriptor's definitions by range of master versions, the newest first."""
    table = "table_d" if descriptor[:1] == "3" else "table_b"
    definitions: dict[str, Any] = _class_file(table, descriptor).get(descriptor, {})
    return definitions


def _class_file(table: str, descriptor: str) -> Any:
    return _shipped_file(table, descriptor[1:3])


@lru_cache(maxsize=256)
def _shipped_file(folder: str, stem: str) -> Any:
    is_shipped = f"{stem}.yaml" in _file_names(folder)
    return read_shipped(WMO / folder / f"{stem}.yaml") if is_shipped else {}


@cache
def _file_names(folder: str) -> frozenset[str]:
    return frozenset(path.name for path in (WMO / folder).iterdir())


def _words(language: str) -> Layer:
    return Layer(_shipped_file("words", language))


def _merged(definitions: list[dict[str, Any]]) -> dict[str, Any]:
    return {key: value for definition in definitions for key, value in definition.items()}
