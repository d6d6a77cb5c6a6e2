"""Keeping a spreadsheet from running text as a formula, by an apostrophe that can be undone."""

import re

# Text that already looks guarded gets a second apostrophe, so that undoing is exact.
_FORMULA = re.compile("'*(?:[\t\r\n]|[ 　]*[-=+@－＝＋＠])")


def guarded(text: str) -> str:
    """Return `text` as a CSV cell should hold it."""
    return "'" + text if _FORMULA.match(text) else text


def unguarded(cell: str) -> str:
    """Undo `guarded`."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
