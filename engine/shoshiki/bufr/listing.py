"""The rows and columns of text that `describe` and its search print."""

import unicodedata
from collections.abc import Iterable, Sequence

from shoshiki.bufr import headings
from shoshiki.bufr.tables import Element

Row = Sequence[str]


def unit_of(element: Element) -> str:
    return element.unit if element.kind == "number" else element.kind


def bulletin_row(bulletin: headings.Bulletin) -> Row:
    content = ", ".join(filter(None, (bulletin.content, bulletin.region)))
    heading = f"{bulletin.heading} {bulletin.centre}".strip()
    return heading, bulletin.centre_name, content, ", ".join(bulletin.formats)


def aligned(rows: Iterable[Row], indent: str = "") -> str:
    """Align cells, but let a few long ones overflow rather than widen every row."""
    listed = list(rows)
    widths = [
        max((width for width in map(_width, column) if width <= 48), default=0)
        for column in zip(*listed, strict=True)
    ]
    padded = (
        (cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True))
        for row in listed
    )
    return "\n".join(indent + "  ".join(filter(None, cells)).rstrip() for cells in padded)


def _width(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(character) in "WF") for character in text)
