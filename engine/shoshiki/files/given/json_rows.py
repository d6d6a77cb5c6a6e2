"""The objects of JSON Lines as a table."""

from typing import Any

import pyarrow as pa

from shoshiki.errors import EncodeError
from shoshiki.files.given.csv_cells import KindOf, array_of
from shoshiki.files.spellings import SpellingError, is_day_first, parse_date, parse_time, tidy


def rows_table(rows: list[Any], kind_of: KindOf) -> pa.Table:
    """Return a column for each key. Dates and times get ISO's spelling, which tables take."""
    for number, row in enumerate(rows, 1):
        if not isinstance(row, dict):
            raise EncodeError("expected an object on each line", path=f"row {number}")
    columns = {}
    for name in dict.fromkeys(name for row in rows for name in row):
        cells = [row.get(name) for row in rows]
        if (kind := kind_of(name)) in ("date", "time"):
            cells = _dated(cells, kind, name)
        try:
            columns[name] = array_of(cells)
        except (pa.ArrowException, UnicodeError, RecursionError) as error:
            raise EncodeError(f"the values are not of one kind: {error}", path=name) from None
    return pa.table(columns)


def _dated(cells: list[Any], kind: str, name: str) -> list[Any]:
    texts = dict.fromkeys(cell for cell in cells if isinstance(cell, str) and cell.strip())
    day_first = is_day_first(map(tidy, texts))
    parse = parse_date if kind == "date" else parse_time
    spelt = {}
    for text in texts:
        try:
            spelt[text] = parse(text, day_first).isoformat()
        except SpellingError as error:
            place = f"row {cells.index(text) + 1}, column {name}"
            raise EncodeError(str(error), path=place, hint=error.hint) from None
    return [spelt.get(cell, cell) if isinstance(cell, str) else cell for cell in cells]
