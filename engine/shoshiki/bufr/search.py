"""A search by word through the tables, the templates and the headings."""

import unicodedata
from collections.abc import Iterator

from shoshiki.bufr import headings, templates
from shoshiki.bufr.listing import Row, aligned, bulletin_row, unit_of
from shoshiki.bufr.tables import TableSet
from shoshiki.bufr.tables.table_set import LANGUAGES
from shoshiki.errors import ShoshikiError, did_you_mean


def search(text: str, table_sets: list[TableSet], language: str) -> str:
    """List all that holds every word. `table_sets` starts with WMO's own."""
    words = _folded(text).split()

    def holds_all(*texts: str | None) -> bool:
        searched = _folded(" ".join(filter(None, texts)))
        return bool(words) and all(word in searched for word in words)

    entries: dict[Row, None] = {}
    codes: dict[Row, None] = {}
    for table_set, descriptor in _each_entry(table_sets):
        element = table_set.find_element(descriptor)
        name, key = (element.name, element.key) if element else ("", "")
        owner = "" if table_set is table_sets[0] else f" (centre {table_set.centre})"
        if holds_all(name, key, *(table_set.title(descriptor, spoken) for spoken in LANGUAGES)):
            title = table_set.title(descriptor, language) or ""
            entries[descriptor + owner, name, unit_of(element) if element else "", title] = None
        if element and element.kind in ("code", "flag"):
            for code, meaning in table_set.codes(descriptor, language).items():
                if holds_all(*(table_set.codes(descriptor, each).get(code) for each in LANGUAGES)):
                    codes[descriptor + owner, f"{element.kind} {code}", meaning] = None
    found: dict[str, list[Row]] = {
        "Descriptors": list(entries),
        "Codes and flags": list(codes),
        "Templates": [
            (template.id, template.title)
            for template in map(templates.by_name, templates.shipped_names())
            if holds_all(template.id, template.title)
        ],
        "Headings": [
            bulletin_row(shown)
            for shown, *spoken in zip(*map(headings.listed, (language, *LANGUAGES)), strict=True)
            if holds_all(*(cell for bulletin in spoken for cell in bulletin_row(bulletin)))
        ],
    }
    if not any(found.values()):
        elements = map(table_sets[0].find_element, table_sets[0].descriptors())
        known = {*templates.shipped_names(), *(element.name for element in elements if element)}
        raise ShoshikiError(f"found nothing about {text!r}", hint=did_you_mean(text.lower(), known))
    return "\n\n".join(f"{kind}:\n{aligned(rows, '  ')}" for kind, rows in found.items() if rows)


def _each_entry(table_sets: list[TableSet]) -> Iterator[tuple[TableSet, str]]:
    """Yield WMO's entries, then what each centre adds, as its newest version has it."""
    wmo, *others = table_sets
    standard = wmo.descriptors()
    yield from ((wmo, descriptor) for descriptor in standard)
    seen: dict[int, set[str]] = {}
    for table_set in others:
        known = seen.setdefault(table_set.centre, set(standard))
        added = table_set.descriptors(apart_from=known)
        known.update(added)
        yield from ((table_set, descriptor) for descriptor in added)


def _folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().replace("_", " ")
