"""What the bulletin under a heading holds, from tables/headings.yaml."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from shoshiki.bufr.tables.layer import read_shipped
from shoshiki.bufr.tables.section_1 import in_language
from shoshiki.shipped import TABLES

_PATH = TABLES / "headings.yaml"
_HEADING = re.compile(r"([A-Z]{4}[0-9]{2})(?: *([A-Z]{4})(?: *[0-9]{6}(?: *[A-Z]{3})?)?)?")


@dataclass(frozen=True, slots=True)
class Bulletin:
    """A heading (TTAAii) and who compiles it (CCCC, or "" if no list names the heading)."""

    heading: str
    centre: str
    centre_name: str
    content: str
    region: str
    formats: tuple[str, ...]


def listed(language: str = "en") -> Iterator[Bulletin]:
    """Yield every bulletin that the table names."""
    table = read_shipped(_PATH)
    regions = {
        heading: in_language(region["title"], language)
        for region in table["regions"]
        for heading in _spelt_out(region["headings"])
    }
    for indicator, centre in table["centres"].items():
        name = in_language(centre["title"], language)
        for kind, headings in centre["headings"].items():
            for heading in _spelt_out(headings):
                general = _of_kind(heading, kind, language)
                region = regions.get(heading, "")
                yield replace(general, centre=indicator, centre_name=name, region=region)


def look_up(text: str, language: str = "en") -> list[Bulletin]:
    """Return the bulletins under "ISMC01", or under a whole heading: "ISMC01 RJTD 270000"."""
    parts = _HEADING.fullmatch(text.strip().upper().replace("_", " "))
    if parts is None:
        return []
    heading, centre = parts.groups()
    named = [
        bulletin
        for bulletin in listed(language)
        if bulletin.heading == heading and centre in (None, bulletin.centre)
    ]
    return named or [
        _of_kind(heading, kind, language)
        for kind, entry in read_shipped(_PATH)["kinds"].items()
        if "pattern" in entry and re.fullmatch(entry["pattern"], heading)
    ]


def _of_kind(heading: str, kind: str, language: str) -> Bulletin:
    entry = read_shipped(_PATH)["kinds"][kind]
    content = in_language(entry["title"], language)
    return Bulletin(heading, "", "", content, "", tuple(entry.get("formats", ())))


def _spelt_out(headings: Iterable[str]) -> Iterator[str]:
    for heading in headings:
        first, last = int(heading[4:6]), int(heading[-2:])
        yield from (f"{heading[:4]}{number:02}" for number in range(first, last + 1))
