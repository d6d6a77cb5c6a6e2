"""One source of table entries. A TableSet asks several in turn."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from shoshiki.bufr.tables.element import Element, element_from
from shoshiki.cache import cached


class Layer:
    """The entries of one table file; specs/bufr_table.schema.json gives their shape."""

    def __init__(self, content: Mapping[str, Any]) -> None:
        self.content = content

    def applies_to(self, master: int, centre: int, subcentre: int, local: int) -> bool:
        """Tell whether a message with these section 1 values uses this table."""
        scope = self.content
        return (
            scope.get("centre", centre) == centre
            and subcentre in scope.get("subcentres", [subcentre])
            and master in scope.get("master-versions", [master])
            and local in scope.get("local-versions", [local])
        )

    def narrowness(self) -> int:
        """Count the conditions on this table: of two that apply, the narrower comes first."""
        conditions = ("centre", "subcentres", "master-versions", "local-versions")
        return sum(condition in self.content for condition in conditions)

    def element(self, descriptor: str) -> Element | None:
        entry = self.content.get("elements", {}).get(descriptor)
        return element_from(descriptor, entry) if entry else None

    def sequence(self, descriptor: str) -> tuple[str, ...] | None:
        entry = self.content.get("sequences", {}).get(descriptor)
        return descriptor_list(entry) if entry else None

    def title(self, descriptor: str, language: str) -> str | None:
        title: str | None = self._words(language).get("titles", {}).get(descriptor)
        return title

    def codes(self, descriptor: str, language: str) -> dict[int, str]:
        listed = self._words(language).get("codes", {}).get(descriptor, {})
        return {int(code): meaning for code, meaning in listed.items()}

    def descriptors(self) -> Iterable[str]:
        return [*self.content.get("elements", {}), *self.content.get("sequences", {})]

    def _words(self, language: str) -> Any:
        if language == "en":
            return self.content
        return self.content.get("translations", {}).get(language, {})


def descriptor_list(written: str | Iterable[str]) -> tuple[str, ...]:
    """Read descriptors written as a list, or as one text with blanks between them."""
    return tuple(written.split() if isinstance(written, str) else written)


@cache
def read_shipped(path: Path) -> Any:
    """Read a YAML file that ships with us, and so is known to be sound. Keys become text."""
    data = path.read_bytes()
    return cached("shipped-yaml-1", data, lambda: _parse(data))


def with_text_keys(value: Any) -> Any:
    """Return `value` as it would come back from JSON."""
    if isinstance(value, dict):
        return {str(key): with_text_keys(item) for key, item in value.items()}
    if isinstance(value, list):
        return [with_text_keys(item) for item in value]
    return value


def _parse(data: bytes) -> Any:
    import yaml

    return with_text_keys(yaml.load(data, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
