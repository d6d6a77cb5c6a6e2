"""Text about a descriptor, a template, a heading or a table."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from shoshiki.bufr import headings, table_c, templates
from shoshiki.bufr.expansion import expand
from shoshiki.bufr.listing import Row, aligned, bulletin_row, unit_of
from shoshiki.bufr.outline import outline
from shoshiki.bufr.search import search
from shoshiki.bufr.tables import Element, Tables, TableSet, newest_version, section_1
from shoshiki.bufr.tables.element import is_local
from shoshiki.bufr.tables.local import shipped_centres
from shoshiki.bufr.tables.master import Master, history
from shoshiki.bufr.tables.selection import Folder
from shoshiki.bufr.tables.table_set import LANGUAGES, check_language
from shoshiki.bufr.templates import Template
from shoshiki.errors import ShoshikiError
from shoshiki.layout.model import Field, Group, descend


def describe(
    query: str,
    *,
    language: str = "en",
    tables: Folder | Iterable[Folder] = (),
    master_version: int | None = None,
) -> str:
    """Describe "012101", "3 07 080", "tm309052", "ISMC01", "C-11" or "table A"; else search."""
    check_language(language)
    text = " ".join(unicodedata.normalize("NFKC", query).split())
    compact = re.sub("[ -]", "", text).lower()
    if compact in templates.shipped_names():
        template = templates.by_name(compact)
        return describe_template(
            template, language=language, tables=tables, master_version=master_version
        )
    if bulletins := headings.look_up(text, language):
        return aligned(map(bulletin_row, bulletins))
    if compact == "tablea":
        return aligned(section_1.categories(language).items())
    if compact == "tablec":
        return aligned(table_c.titles().items())
    version = newest_version() if master_version is None else master_version
    table_sets = _table_sets(Tables(tables), version)
    if re.fullmatch("[0-3]?[0-9]{5}", compact):
        return _descriptor(compact.zfill(6), table_sets, language)
    if common := section_1.common_codes().get(f"{compact[:1].upper()}-{compact[1:]}"):
        return _descriptor(common["descriptor"], table_sets, language)
    return search(text, table_sets, language)


def describe_template(
    template: Template,
    *,
    language: str = "en",
    tables: Folder | Iterable[Folder] = (),
    master_version: int | None = None,
) -> str:
    """List a template's fields under the names that JSON, tables and `encode` use."""
    table_set = template.table_set(Tables(tables), master_version)
    layout = expand(template.descriptors, table_set, template).layout
    rows: list[Row] = [("name", "descriptor", "bits", "unit", "title")]
    for member, within in descend(layout.members):
        rows.append(("  " * len(within) + member.name, *_member_row(member, table_set, language)))
    defaults = ", ".join(f"{key} {value}" for key, value in template.defaults.items())
    paragraphs = [
        ": ".join(filter(None, (template.id, template.title))),
        "\n".join(filter(None, (template.doc, template.doc_ref))),
        defaults and f"Defaults: {defaults}",
        f"Fields in master version {table_set.master_version}:\n{aligned(rows)}",
    ]
    return "\n\n".join(filter(None, paragraphs))


def _member_row(member: Field | Group, table_set: TableSet, language: str) -> Row:
    descriptor = member.descriptor or ""
    if isinstance(member, Field):
        title = table_set.title(descriptor, language) or member.title or ""
        unit = member.unit or ("" if member.kind == "number" else member.kind)
        return descriptor, str(member.width), unit, title
    count = member.count
    rows = count if isinstance(count, int) else f"up to {(1 << count.width) - 1}"
    return descriptor, "", "", f"a list of {rows}"


def _table_sets(tables: Tables, version: int) -> list[TableSet]:
    """WMO's tables first, then each local version of each centre, the newest first."""
    local = [
        (centre, 0, local_version)
        for centre, versions in shipped_centres()
        for local_version in reversed(versions)
    ]
    scopes = dict.fromkeys([(65535, 0, 0), *tables.users_scopes(), *local])
    return [tables.select(version, *scope) for scope in scopes]


def _descriptor(descriptor: str, table_sets: list[TableSet], language: str) -> str:
    if descriptor[0] in "12":
        if descriptor[0] == "2" and (operator := table_c.operator(descriptor)):
            return "\n".join(
                filter(None, (f"{descriptor}  {operator.title}", operator.doc.strip()))
            )
        if descriptor[0] == "1":
            return f"{descriptor}  {_replication(descriptor)}"
    wmo = table_sets[0]
    if not is_local(descriptor) and wmo.declares(descriptor):
        return _entry(descriptor, wmo, language)
    owners: dict[tuple[int, str], list[int]] = {}
    for table_set in [wmo] if wmo.declares(descriptor) else table_sets:
        if table_set.declares(descriptor):
            key = (table_set.centre, _entry(descriptor, table_set, language))
            owners.setdefault(key, []).append(table_set.local_version)
    if not owners:
        spans = ", ".join(history(descriptor))
        hint = (
            f"WMO had it in master versions {spans}" if spans else "give a table with --tables DIR"
        )
        raise ShoshikiError(f"no table at hand defines {descriptor}", hint=hint)
    return "\n\n".join(
        entry if centre == wmo.centre else f"{_owner(centre, versions, language)}\n{entry}"
        for (centre, entry), versions in owners.items()
    )


def _owner(centre: int, versions: list[int], language: str) -> str:
    name = section_1.centre_name(centre, language)
    listed = ", ".join(map(str, sorted(set(versions))))
    return f"Centre {centre}{f' ({name})' if name else ''}, local version {listed}:"


def _entry(descriptor: str, table_set: TableSet, language: str) -> str:
    if descriptor[0] == "3":
        outline([descriptor], table_set)  # Refuses a sequence that holds itself or is too large.
        rows = [("descriptor", "name", "bits", "unit", "title")]
        return aligned([*rows, *_expansion([descriptor], table_set, language, "")])
    element = table_set.element(descriptor)
    titles = dict.fromkeys(table_set.title(descriptor, spoken) for spoken in (language, *LANGUAGES))
    facts = [
        *(("title" if index == 0 else "", title or "") for index, title in enumerate(titles)),
        ("key", element.key),
        ("unit", unit_of(element) or "none"),
        ("scale", str(element.scale)),
        ("reference", str(element.reference)),
        ("width", f"{element.width} bits"),
        *_range(element),
        *_versions(element),
    ]
    lines = [f"{descriptor}  {element.name}", aligned(facts, "  ")]
    if meanings := list(_meanings(element, table_set, language)):
        lines += ["", aligned(meanings, "  ")]
    return "\n".join(lines)


def _range(element: Element) -> Iterator[Row]:
    if element.kind == "number" and element.width <= 64:
        can_be_missing = (
            element.width > 1 and int(element.descriptor[1:3]) not in table_c.exempt_classes()
        )
        stored = (0, (1 << element.width) - 1 - can_be_missing)
        least, most = (Decimal(each + element.reference).scaleb(-element.scale) for each in stored)
        yield "range", f"{least:f} to {most:f}"


def _versions(element: Element) -> Iterator[Row]:
    """Tell of the master versions that lay the element out otherwise."""
    spans = history(element.descriptor)
    layouts: dict[str, list[str]] = {}
    for span in spans:
        if then := Master(int(re.split("[-+]", span)[0])).element(element.descriptor):
            layout = f"scale {then.scale}, reference {then.reference}, {then.width} bits"
            named = layout if then.name == element.name else f"{then.name}, {layout}"
            layouts.setdefault(named, []).append(span)
    if len(layouts) > 1:
        yield from ((f"versions {', '.join(each)}", layout) for layout, each in layouts.items())


def _meanings(element: Element, table_set: TableSet, language: str) -> Iterator[Row]:
    if element.kind not in ("code", "flag"):
        return
    for code, meaning in table_set.codes(element.descriptor, language).items():
        if element.kind == "code":
            yield str(code), meaning
        elif code <= element.width:
            yield f"bit {code} ({1 << (element.width - code)})", meaning
    for common in section_1.common_codes().values():
        if common["descriptor"] == element.descriptor:
            for centre, subcentres in common.get("by-centre", {}).items():
                for number, words in subcentres.items():
                    yield f"{number} of centre {centre}", section_1.in_language(words, language)


def _expansion(
    descriptors: Sequence[str], table_set: TableSet, language: str, indent: str
) -> Iterator[Row]:
    at = 0
    while at < len(descriptors):
        descriptor, inner = descriptors[at], descriptors[:0]
        at += 1
        if descriptor[0] == "1":
            inner = descriptors[at : at + descriptor.endswith("000") + int(descriptor[1:3])]
            at += len(inner)
            row = ("", "", "", _replication(descriptor))
        elif descriptor[0] == "2":
            operator = table_c.operator(descriptor)
            row = ("", "", "", operator.title if operator else "")
        elif descriptor[0] == "3":
            inner = table_set.find_sequence(descriptor) or ()
            row = ("", "", "", table_set.title(descriptor, language) or "")
        elif element := table_set.find_element(descriptor):
            title = table_set.title(descriptor, language) or ""
            row = (element.name, str(element.width), unit_of(element), title)
        else:
            row = ("", "", "", "not in these tables")
        yield (indent + descriptor, *row)
        yield from _expansion(inner, table_set, language, indent + "  ")


def _replication(descriptor: str) -> str:
    span, times = int(descriptor[1:3]), int(descriptor[3:])
    how_often = f"{times} times" if times else "as often as the factor says"
    return f"Repeat {span} descriptor{'s' * (span != 1)} {how_often}"
