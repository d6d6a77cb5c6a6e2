"""Tables B and D and the code tables as WMO publishes them in CSV, told apart by their columns."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Any

from shoshiki.bufr.tables.eccodes_text import element_entry
from shoshiki.bufr.tables.element import camel_case, snake_case
from shoshiki.errors import DecodeError, SpecError
from shoshiki.files.given.csv_rows import Sheet, read_sheet
from shoshiki.files.spellings import SpellingError, parse_number, tidy

_TABLE_B = (
    "FXY",
    "ElementName_en",
    "BUFR_Unit",
    "BUFR_Scale",
    "BUFR_ReferenceValue",
    "BUFR_DataWidth_Bits",
)
_TABLE_D = ("FXY1", "FXY2")
_CODES = ("FXY", "CodeFigure", "EntryName_en")
# What WMO's Manual brackets over several rows, such as "in cloud", has columns of its own.
_MEANING = ("EntryName_en", "EntryName_sub1_en", "EntryName_sub2_en")
_OPTIONAL = ("Title_en", *_MEANING)
# WMO's Tables A and C lie in the same folder, and hold nothing for a message's layout.
_OTHER_TABLES = ("Meaning_en", "OperatorName_en")


def _bare(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading).lower()


_COLUMNS = {_bare(name): name for name in _TABLE_B + _TABLE_D + _CODES + _OPTIONAL + _OTHER_TABLES}


class _Row:
    def __init__(self, cells: dict[str, str], file: str, line: int) -> None:
        self.cells, self.file, self.line = cells, file, line

    def text(self, column: str) -> str:
        return self.cells.get(column, "")

    def descriptor(self, column: str, first_digits: str) -> str:
        """Spreadsheets drop the zeros in front, and people write blanks between F, X and Y."""
        digits = re.sub(r"[ -]|^'|[.,]0+$", "", self.text(column))
        spelt = digits.zfill(6)
        if not (digits and re.fullmatch(f"[{first_digits}][0-9]{{5}}", spelt)) or (
            spelt[1:3] > "63" or spelt[3:] > "255"
        ):
            raise self.error(column, "a descriptor")
        return spelt

    def integer(self, column: str, least: float, most: float) -> int:
        try:
            number = parse_number(self.text(column), None)
        except SpellingError:
            raise self.error(column, "an integer") from None
        if not least <= number <= most or number != int(number):
            raise self.error(column, f"an integer from {least} to {most}")
        return int(number)

    def error(self, column: str, expected: str) -> SpecError:
        message = f"expected {expected} under {column}, found {self.text(column)!r}"
        return SpecError(message, file=self.file, line=self.line)


def parse_csv(text: str, file: str) -> dict[str, Any] | None:
    """Return a file's entries in the shape of our own table files, or None if it is no table."""
    if not any(_bare(name) in _bare(tidy(text[:20_000])) for name in ("FXY", "BUFR_Unit")):
        return None
    try:
        sheet = read_sheet(text, file, lambda heading: _bare(heading) in _COLUMNS)
    except DecodeError as error:
        raise SpecError(error.message, file=file, line=error.line, hint=error.hint) from None
    present = {_COLUMNS.get(_bare(heading)) for heading in sheet.columns}
    for columns, read in ((_TABLE_B, _elements), (_TABLE_D, _sequences), (_CODES, _codes)):
        if present.issuperset(columns):
            return read(_rows(sheet, file))
    if present.intersection(_OTHER_TABLES):
        return {}
    nearest = max(
        _TABLE_B, _TABLE_D, _CODES, key=lambda names: len(present.intersection(names)) / len(names)
    )
    absent = ", ".join(name for name in nearest if name not in present)
    raise SpecError(f"the table lacks the column {absent}", file=file)


def _rows(sheet: Sheet, file: str) -> Iterator[_Row]:
    columns = {_COLUMNS.get(_bare(heading), ""): cells for heading, cells in sheet.columns.items()}
    for index, line in enumerate(sheet.lines):
        yield _Row({name: tidy(cells[index]) for name, cells in columns.items()}, file, line)


def _elements(rows: Iterator[_Row]) -> dict[str, Any]:
    elements: dict[str, Any] = {}
    for row in rows:
        descriptor, title = row.descriptor("FXY", "0"), row.text("ElementName_en")
        plain = unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode().lower()
        words = plain if re.search("[a-z]", plain) else f"local {descriptor}"
        entry = element_entry(
            camel_case(snake_case(words)),
            title,
            row.text("BUFR_Unit"),
            row.integer("BUFR_Scale", -99, 99),
            row.integer("BUFR_ReferenceValue", -(1 << 63), 1 << 63),
            row.integer("BUFR_DataWidth_Bits", 1, 65535),
        )
        if entry["kind"] == "text" and entry["width"] % 8:
            raise row.error("BUFR_DataWidth_Bits", "a multiple of 8 for text")
        if elements.setdefault(descriptor, entry) != entry:
            raise row.error("FXY", "each descriptor once")
    return {"elements": elements}


def _sequences(rows: Iterator[_Row]) -> dict[str, Any]:
    sequences: dict[str, list[str]] = {}
    titles, previous = {}, None
    for row in rows:
        descriptor = row.descriptor("FXY1", "3")
        if descriptor in sequences and descriptor != previous:
            raise row.error("FXY1", "a sequence's rows to stand together and in order")
        sequences.setdefault(descriptor, []).append(row.descriptor("FXY2", "0123"))
        if title := row.text("Title_en"):
            titles[descriptor] = re.sub(r"^\((.*)\)$", r"\1", title)
        previous = descriptor
    return {"sequences": sequences, "titles": titles}


def _codes(rows: Iterator[_Row]) -> dict[str, Any]:
    codes: dict[str, dict[str, str]] = {}
    for row in rows:
        meaning = ", ".join(dict.fromkeys(filter(None, map(row.text, _MEANING))))
        # Other rows are headings, ranges of reserved codes, and "All 8" for a missing flag.
        if meaning and re.fullmatch("[0-9]{1,20}", row.text("CodeFigure")):
            codes.setdefault(row.descriptor("FXY", "0"), {})[row.text("CodeFigure")] = meaning
    return {"codes": codes}
