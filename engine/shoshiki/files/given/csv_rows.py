"""Finding the delimiter, the header and the rows in CSV as a spreadsheet saved it."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import NamedTuple

from shoshiki.errors import DecodeError, warn
from shoshiki.files.formula_guard import unguarded
from shoshiki.files.spellings import tidy

_DELIMITERS = ",;\t|"
_HEADER_WITHIN_ROWS = 30
_SUMMARIES = ("total", "totals", "grand total", "average", "合計", "総計", "平均")


class _Row(NamedTuple):
    line: int
    cells: list[str]
    has_quotes: bool


@dataclass(slots=True)
class Sheet:
    """The cells under each name of the header, and the line on which each row starts."""

    delimiter: str
    columns: dict[str, tuple[str, ...]]
    lines: list[int]


def _known_name(heading: str, is_known: Callable[[str], object]) -> str | None:
    """Return the spelling of `heading` that is known: as it stands, or in snake case."""
    text = tidy(unguarded(heading))
    snake = re.sub(r"[\s_-]+", "_", text)
    from_camel = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", snake)
    # Spreadsheets drop the zeros in front of a heading such as 012101.
    spellings = (heading, text, snake.lower(), from_camel.lower(), text.zfill(6 * text.isdigit()))
    return next((each for each in dict.fromkeys(spellings) if each and is_known(each)), None)


def read_sheet(text: str, name: str, is_known: Callable[[str], object]) -> Sheet:
    """Split `text` below the row that holds most known names."""
    declared = re.match(r'"?sep=(.)"?[,;\t]*(?=[\r\n])', text, re.IGNORECASE)
    text = text[declared.end() :] if declared else text
    delimiter, header_line, padded = _find_header(
        text, declared[1] if declared else _DELIMITERS, name, is_known
    )
    rows = (row for row in _rows(text, delimiter, name, padded) if row.line >= header_line)
    _, header, quotes_all = next(rows)
    # Empty cells in quotes are missing values, unless the file quotes whatever it holds.
    body = [
        (line, cells)
        for line, cells, _ in rows
        if cells != header
        and (any(map(str.strip, cells)) or (not quotes_all and len(cells) == len(header)))
    ]
    for line, cells in body:
        _fit_to_header(cells, header, delimiter, name, line)
    if body and tidy(next(filter(str.strip, body[-1][1]), "")).lower().rstrip(":") in _SUMMARIES:
        raise _error("the last row looks like a summary, not data", name, body[-1][0], "remove it")
    cells_below = zip(*(cells for _, cells in body), strict=True) if body else [()] * len(header)
    columns: dict[str, tuple[str, ...]] = {}
    for number, (heading, below) in enumerate(zip(header, cells_below, strict=True), 1):
        column = _known_name(heading, is_known) or tidy(heading)
        if column in columns:
            raise _error(f"the column {column!r} appears twice", name, header_line, "remove one")
        if column:
            columns[column] = tuple(cell.strip(" ") for cell in below) if padded else below
        elif any(map(str.strip, below)) and not (number == 1 and _is_row_numbers(below)):
            message = f"column {number} holds values but has no name"
            raise _error(message, name, header_line, "name it or remove it")
    lines = [line for line, _ in body]
    if len(header) == 1:
        _warn_of_gaps([header_line, *lines], name)
    return Sheet(delimiter, columns, lines)


def _warn_of_gaps(lines: list[int], name: str) -> None:
    """Under one column, an empty line may be a missing value. Double spacing is none."""
    step = min((below - above for above, below in pairwise(lines)), default=1)
    if gap := next((above + step for above, below in pairwise(lines) if below - above > step), 0):
        warn(f'{name}, line {gap}: skipped an empty line; write a missing value as ""')


def _find_header(
    text: str, delimiters: str, name: str, is_known: Callable[[str], object]
) -> tuple[str, int, bool]:
    """Return the delimiter, the header's line, and whether blanks stand around the cells."""
    best: tuple[tuple[int, int], str, _Row] | None = None
    known: dict[str, bool] = {}
    for delimiter in delimiters:
        for row in islice(_rows(text, delimiter, name, False, strict=False), _HEADER_WITHIN_ROWS):
            cells = [cell.strip().strip('"') for cell in row.cells if cell.strip()]
            for cell in set(cells) - set(known):
                known[cell] = _known_name(cell, is_known) is not None
            count = sum(known[cell] for cell in set(cells))
            # With no known name, the widest row is taken, so that the caller can suggest names.
            score = (count, 0 if count else len(cells))
            if best is None or score > best[0]:
                best = (score, delimiter, row)
            if count == len(cells) > 1:
                break
    if best is None or not any(map(str.strip, best[2].cells)):
        raise DecodeError("the file is empty", source=name, rule="syntax")
    _, delimiter, (line, cells, _) = best
    return delimiter, line, any(cell.strip() and cell != cell.strip(" ") for cell in cells)


def _rows(
    text: str, delimiter: str, name: str, padded: bool, strict: bool = True
) -> Iterator[_Row]:
    """Yield the rows that hold anything, be it only quotes."""
    lines = io.StringIO(text if strict else text[: 1 << 20], newline="").readlines()
    # The module's own limit is less than a cell of bytes or of JSON may need.
    csv.field_size_limit(max(csv.field_size_limit(), min(len(text), (1 << 31) - 1)))
    reader = csv.reader(
        lines,
        delimiter=delimiter,
        skipinitialspace=padded,
        strict=strict and not padded,
    )
    line = 1
    try:
        for cells in reader:
            has_quotes = '"' in lines[line - 1]
            if has_quotes or any(map(str.strip, cells)):
                yield _Row(line, cells, has_quotes)
            line = reader.line_num + 1
    except csv.Error as error:
        if strict:
            hint = 'close each quotation mark, and double one inside a cell: ""'
            raise _error(f"not valid CSV: {error}", name, line, hint) from None


def _fit_to_header(
    cells: list[str], header: list[str], delimiter: str, name: str, line: int
) -> None:
    """Refuse a row whose cells may have shifted. Only nameless columns at the end may differ."""
    if len(cells) == len(header):
        return
    named = max(number for number, heading in enumerate(header, 1) if heading.strip())
    if len(cells) < named or any(map(str.strip, cells[named:])):
        hint = (
            f"put a value that holds {delimiter!r} in quotation marks"
            if len(cells) > named
            else "give a cell, even an empty one, for each column; remove notes below the table"
        )
        raise _error(f"expected {named} cells, found {len(cells)}", name, line, hint)
    cells[named:] = [""] * (len(header) - named)


def _is_row_numbers(cells: tuple[str, ...]) -> bool:
    """Recognise the index that pandas and R put in front."""
    return all(cell.isdigit() for cell in cells)


def _error(message: str, name: str, line: int, hint: str) -> DecodeError:
    return DecodeError(message, source=name, line=line, rule="syntax", hint=hint)
