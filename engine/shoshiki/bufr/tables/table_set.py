"""The tables in force for one message."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NoReturn, TypeVar

from shoshiki.bufr.tables.element import Element
from shoshiki.bufr.tables.layer import Layer
from shoshiki.bufr.tables.local import local_layers, other_versions
from shoshiki.errors import DecodeError, ShoshikiError, warn

LANGUAGES = ("en", "ja")
Entry = TypeVar("Entry")


class UnknownDescriptorError(DecodeError):
    """A descriptor that no table at hand defines."""

    descriptor = ""


class TableSet:
    """Tables B and D and the meanings of codes, as one message's section 1 selects them.

    `Tables.select` gives the same object for the same tables, so it serves as a cache key.
    """

    def __init__(
        self,
        layers: Sequence[Layer],
        master_version: int,
        centre: int,
        subcentre: int,
        local_version: int,
    ) -> None:
        self.master_version = master_version
        self.centre = centre
        self.subcentre = subcentre
        self.local_version = local_version
        #: The local versions that stood in for the declared one, each after a warning.
        self.guessed_versions: set[int] = set()
        self._layers = list(layers)
        self._elements: dict[str, Element | None] = {}
        self._sequences: dict[str, tuple[str, ...] | None] = {}
        self._titles: dict[tuple[str, str], str | None] = {}
        self._codes: dict[tuple[str, str], dict[int, str]] = {}
        self._guessed_layers: dict[str, list[Layer]] = {}

    def __repr__(self) -> str:
        return f"<TableSet: {self._section_1()}>"

    def element(self, descriptor: str) -> Element:
        """Return the entry of Table B: `element("012101").name` is "air_temperature"."""
        return self.find_element(descriptor) or self._refuse(descriptor)

    def sequence(self, descriptor: str) -> tuple[str, ...]:
        """Return the entry of Table D: `sequence("301012")` is `("004004", "004005")`."""
        return self.find_sequence(descriptor) or self._refuse(descriptor)

    def find_element(self, descriptor: str) -> Element | None:
        """Return the entry of Table B, or None if there is none."""
        if descriptor not in self._elements:
            found = self._find(descriptor, lambda layer: layer.element(descriptor))
            self._elements[descriptor] = found
        return self._elements[descriptor]

    def find_sequence(self, descriptor: str) -> tuple[str, ...] | None:
        """Return the entry of Table D, or None if there is none."""
        if descriptor not in self._sequences:
            found = self._find(descriptor, lambda layer: layer.sequence(descriptor))
            self._sequences[descriptor] = found
        return self._sequences[descriptor]

    def title(self, descriptor: str, language: str = "en") -> str | None:
        """Return an element's or a sequence's title, in English where `language` has none."""
        if (descriptor, language) not in self._titles:
            self._titles[descriptor, language] = self._title(descriptor, language)
        return self._titles[descriptor, language]

    def codes(self, descriptor: str, language: str = "en") -> Mapping[int, str]:
        """Return a code table by value, or a flag table by bit (1 is the most significant)."""
        if (descriptor, language) not in self._codes:
            listed: dict[int, str] = {}
            for spoken in _with_english(language):
                for layer in self._describing(descriptor):
                    listed = layer.codes(descriptor, spoken) | listed
            self._codes[descriptor, language] = dict(sorted(listed.items()))
        return self._codes[descriptor, language]

    def meaning(self, descriptor: str, value: object, language: str = "en") -> str | None:
        """Return a code in words, or a flag's set bits with "; " between them; else None."""
        element = self.find_element(descriptor)
        if element is None or element.kind not in ("code", "flag") or not isinstance(value, int):
            return None
        listed = self.codes(descriptor, language)
        if element.kind == "code":
            return listed.get(value)
        if not listed or not 0 < value < 1 << element.width:
            return None
        bits = [bit for bit in range(1, element.width + 1) if value >> (element.width - bit) & 1]
        return "; ".join(listed.get(bit, f"bit {bit}") for bit in bits)

    def descriptors(self, apart_from: Iterable[str] = ()) -> list[str]:
        """List every element and sequence descriptor of the declared tables."""
        listed = {descriptor for layer in self._layers for descriptor in layer.descriptors()}
        return sorted(filter(self.declares, listed.difference(apart_from)))

    def declares(self, descriptor: str) -> bool:
        """Tell whether the descriptor is defined without guessing at a local version."""
        return any(_defines(layer, descriptor) for layer in self._layers)

    def extended(
        self,
        elements: Iterable[Element] | Mapping[str, Element],
        sequences: Mapping[str, Sequence[str]],
    ) -> "TableSet":
        """Return these tables with further entries in front, such as a file's own."""
        added = _Given(elements.values() if isinstance(elements, Mapping) else elements, sequences)
        section_1 = (self.master_version, self.centre, self.subcentre, self.local_version)
        return TableSet([added, *self._layers], *section_1)

    def _title(self, descriptor: str, language: str) -> str | None:
        for spoken in _with_english(language):
            for layer in self._describing(descriptor):
                if title := layer.title(descriptor, spoken):
                    return title
        element = self.find_element(descriptor)
        return element.title if element else None

    def _find(self, descriptor: str, ask: Callable[[Layer], Entry | None]) -> Entry | None:
        for layer in self._layers:
            if found := ask(layer):
                return found
        for version in other_versions(self.centre, self.local_version):
            layers = local_layers(self.master_version, self.centre, self.subcentre, version)
            for layer in layers:
                if found := ask(layer):
                    self._warn_of_guess(descriptor, version)
                    self._guessed_layers[descriptor] = layers
                    return found
        return None

    def _describing(self, descriptor: str) -> list[Layer]:
        """Return the layers whose words fit: none from under one that gave the number a new use."""
        element = self.find_element(descriptor)
        layers = [*self._layers, *self._guessed_layers.get(descriptor, [])]
        for index, layer in enumerate(layers):
            other = layer.element(descriptor)
            if element and other and (other.name, other.kind) != (element.name, element.kind):
                return layers[:index]
        return layers

    def _warn_of_guess(self, descriptor: str, version: int) -> None:
        if version not in self.guessed_versions:
            self.guessed_versions.add(version)
            warn(
                f"descriptor {descriptor} is not in the tables that the message declares "
                f"({self._section_1()}); using centre {self.centre}'s local version {version}"
            )

    def _refuse(self, descriptor: str) -> NoReturn:
        error = UnknownDescriptorError(
            f"unknown descriptor {descriptor} ({self._section_1()})",
            rule="unknown-descriptor",
            hint="supply a table that defines it with --tables DIR, tables=[DIR] or "
            "SHOSHIKI_TABLES=DIR: YAML, WMO's CSV files or an ecCodes definitions folder",
        )
        error.descriptor = descriptor
        raise error

    def _section_1(self) -> str:
        return (
            f"centre {self.centre}, sub-centre {self.subcentre}, "
            f"master version {self.master_version}, local version {self.local_version}"
        )


class _Given(Layer):
    def __init__(self, elements: Iterable[Element], sequences: Mapping[str, Sequence[str]]) -> None:
        self._elements = {element.descriptor: element for element in elements}
        super().__init__({"sequences": dict(sequences)})

    def element(self, descriptor: str) -> Element | None:
        return self._elements.get(descriptor)

    def descriptors(self) -> Iterable[str]:
        return [*self._elements, *super().descriptors()]


def check_language(language: str) -> None:
    """Refuse a language that the tables do not speak."""
    if language not in LANGUAGES:
        raise ShoshikiError(
            f"there are no tables in the language {language!r}",
            hint=f"the languages are {' and '.join(LANGUAGES)}",
        )


def _with_english(language: str) -> list[str]:
    check_language(language)
    return list(dict.fromkeys([language, "en"]))


def _defines(layer: Layer, descriptor: str) -> bool:
    return bool(layer.element(descriptor) or layer.sequence(descriptor))
