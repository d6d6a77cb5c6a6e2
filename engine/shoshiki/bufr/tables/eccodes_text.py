"""The three kinds of table file in ecCodes' definitions, read into the shape of our own."""

import re
from collections.abc import Iterator
from typing import Any

from shoshiki.bufr.tables.element import kind_and_unit, snake_case
from shoshiki.errors import SpecError

_SEQUENCE = re.compile(r'\s*"(3\d{5})"\s*=\s*\[((?:\s*\d{6}\s*,?)*)\s*\]')
_ELEMENT = re.compile(
    r"(0\d{5})\|([^|]+)\|[^|]*\|([^|]*)\|([^|]*)\| *(-?\d+) *\| *(-?\d+) *\| *(\d+) *(?:\|.*)?"
)
_POSITION_UNITS = {"latitude": "degrees_north", "longitude": "degrees_east"}


def parse_elements(text: str, file: str) -> dict[str, dict[str, Any]]:
    """Read an `element.table`."""
    elements = {}
    for number, line in _lines(text):
        row = _ELEMENT.fullmatch(line)
        if row is None:
            expected = "expected code|key|type|title|unit|scale|reference|width"
            raise SpecError(expected, file=file, line=number, text=line)
        descriptor, key, title, unit = (cell.strip() for cell in row.groups()[:4])
        elements[descriptor] = element_entry(key, title, unit, *map(int, row.groups()[4:]))
    return elements


def element_entry(
    key: str, title: str, wmo_unit: str, scale: int, reference: int, width: int
) -> dict[str, Any]:
    """Make a full entry of our Table B from the columns of WMO's."""
    name = snake_case(key)
    kind, unit = kind_and_unit(wmo_unit)
    return {
        "name": name,
        "key": key,
        "title": title,
        "kind": kind,
        "unit": _POSITION_UNITS.get(name, unit) if unit == "degree" else unit,
        "scale": scale,
        "reference": reference,
        "width": width,
    }


def parse_sequences(text: str, file: str) -> dict[str, str]:
    """Read a `sequence.def`."""
    text = re.sub("#.*", "", re.sub(r"\r\n?", "\n", text)).rstrip()
    sequences, position = {}, 0
    while position < len(text):
        entry = _SEQUENCE.match(text, position)
        if entry is None:
            rest = text[position:].lstrip()
            raise SpecError(
                'expected "3XXYYY" = [ descriptors ]',
                file=file,
                line=text.count("\n", 0, len(text) - len(rest)) + 1,
                text=rest.splitlines()[0],
            )
        sequences[entry[1]] = " ".join(re.findall(r"\d{6}", entry[2]))
        position = entry.end()
    return sequences


def parse_codes(text: str) -> dict[int, str]:
    """Read a file of `codetables/`. A line that starts with no code continues the one above."""
    codes: dict[int, str] = {}
    last = None
    for _, line in _lines(text):
        row = re.fullmatch(r"(\d+)\s+\S+\s*(.*)", line)
        if row is None:
            if last is not None:
                codes[last] += f" {line}"
        elif meaning := " ".join(row[2].split()):
            # In the tables of centres, a bracket reserves a number for the centre above it.
            codes[int(row[1])] = codes[last] if meaning == ")" and last is not None else meaning
            last = int(row[1])
    return codes


def _lines(text: str) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(text.splitlines(), 1):
        if (stripped := line.strip()) and not stripped.startswith("#"):
            yield number, stripped
