"""Prints a format's byte tables, for a terminal or as Markdown."""

import re
from textwrap import wrap
from unicodedata import east_asian_width

from shoshiki.export.byte_table import Cell, Code, Link, Table, byte_tables
from shoshiki.files.terminal import printable
from shoshiki.spec import Spec

_NARROWEST = 30
_WIDEST = 40


def describe_text(spec: Spec, width: int = 100) -> str:
    """Return the byte tables as plain text, with the meanings wrapped to `width` columns."""
    parts = [_title(spec), *spec.root.doc_ref]
    for table in byte_tables(spec):
        heading = f"{table.name}  {table.summary}".rstrip()
        parts.append("\n".join(filter(None, [heading, table.doc.strip(), _grid(table, width)])))
    return printable("\n\n".join(parts), keep_lines=True) + "\n"


def describe_markdown(spec: Spec) -> str:
    """Return the byte tables as a Markdown page."""
    parts = [f"# {_escaped(_title(spec))}", _prose(spec.root.doc)]
    parts += [f"Source: {_escaped(each)}" for each in spec.root.doc_ref]
    for table in byte_tables(spec):
        doc = "" if table.name == spec.id else _prose(table.doc)
        parts += [f"## `{table.name}`", _escaped(table.summary), doc]
        if table.rows:
            headings, rows = _used_columns(table)
            lines = [headings, ["---"] * len(headings), *(map(_markdown, row) for row in rows)]
            parts.append("\n".join(f"| {' | '.join(line)} |" for line in lines))
    return printable("\n\n".join(filter(None, parts)), keep_lines=True) + "\n"


def _title(spec: Spec) -> str:
    return f"{spec.id}: {spec.title}" if spec.title else spec.id


def _used_columns(table: Table) -> tuple[list[str], list[list[Cell]]]:
    used = [n for n in range(len(table.headings)) if any(any(row[n]) for row in table.rows)]
    return [table.headings[n] for n in used], [[row[n] for n in used] for row in table.rows]


def _grid(table: Table, width: int) -> str:
    """Align the short cells. A member's meaning, which can be long, goes on the lines below."""
    if not table.rows:
        return ""
    headings, cells = _used_columns(table)
    rows = [dict(zip(headings, map(_plain, row), strict=True)) for row in cells]
    below = "Meaning" if "Type" in headings else None
    rows.insert(0, {each: each for each in headings if each != below})
    widths = {each: _column_width([row[each] for row in rows]) for each in rows[0]}
    indent = " " * (4 + sum(widths.get(each, -2) + 2 for each in ("Offset", "Width")))
    lines = []
    for row in rows:
        padded = (row[each] + " " * (widths[each] - _columns(row[each])) for each in widths)
        lines.append(f"  {'  '.join(padded)}".rstrip())
        wrapped = wrap(row.get(below or "", ""), max(width - len(indent), _NARROWEST))
        lines += [indent + line for line in wrapped]
    return "\n".join(lines)


def _plain(cell: Cell) -> str:
    return printable("".join(cell))


def _column_width(texts: list[str]) -> int:
    """One very long cell pushes its own row aside rather than widen them all."""
    return max(size for size in map(_columns, texts) if size <= _WIDEST)


def _columns(text: str) -> int:
    return sum(2 if east_asian_width(character) in "WF" else 1 for character in text)


def _markdown(cell: Cell) -> str:
    return "".join(map(_piece, cell)).replace("|", r"\|")


def _piece(piece: str) -> str:
    if isinstance(piece, Link):
        return f"[`{piece}`](#{piece.replace(':', '')})"
    return f"`{piece}`" if isinstance(piece, Code) and "`" not in piece else _escaped(piece)


def _escaped(text: str) -> str:
    return _prose(" ".join(text.splitlines()), keep_ends=True)


def _prose(text: str, keep_ends: bool = False) -> str:
    """A doc is Markdown already, but none of it may become HTML or a link."""
    text = text if keep_ends else text.strip()
    return re.sub(
        r"`[^`<\[\n]*`|[<\[]", lambda m: {"<": "&lt;", "[": "&#91;"}.get(m[0], m[0]), text
    )
