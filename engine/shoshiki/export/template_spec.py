"""A BUFR template as a Kaitai spec of one whole message, which needs no tables to be read."""

from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from typing import Any

import yaml

from shoshiki.bufr import templates
from shoshiki.bufr.expansion import expand
from shoshiki.bufr.tables import Tables, TableSet, newest_version
from shoshiki.bufr.tables.selection import Folder
from shoshiki.bufr.templates import Template
from shoshiki.errors import DecodeError, ShoshikiError
from shoshiki.export.template_fields import HAS_PREFIX, SUBSET, Yaml, subset_types
from shoshiki.export.writing import Exported, export_spec
from shoshiki.files.located_yaml import load_yaml
from shoshiki.layout.model import Field, Layout, Member, descend
from shoshiki.shipped import SPECS
from shoshiki.spec import Spec, load_spec

_LAST_VERSION = 255
_LEAD = {
    "doc": "One byte of a heading, or none where the message starts.",
    "seq": [{"id": "code", "type": "u1", "if": "not is_start"}],
    "instances": {
        "ahead": {"pos": "_io.pos", "size": 4},
        "is_start": {"value": f"ahead == {list(b'BUFR')}"},
    },
}


def export_template(
    template: Template,
    language: str,
    folder: str | Path,
    *,
    master_version: int | None = None,
    tables: Folder | Iterable[Folder] = (),
) -> Exported:
    """Write a parser for the template's messages; `master_version` defaults to the template's."""
    return export_spec(template_spec(template, master_version, tables), language, folder)


def template_spec(
    template: Template, master_version: int | None = None, tables: Folder | Iterable[Folder] = ()
) -> Spec:
    """Return BUFR's sections with the template's fields in place of the data section's bytes."""
    if master_version is not None and not 0 <= master_version <= _LAST_VERSION:
        raise ShoshikiError(f"a master version is from 0 to {_LAST_VERSION}, not {master_version}")
    all_tables = Tables(tables)
    table_set = template.table_set(all_tables, master_version)
    layout = _layout(template, table_set)
    own = _layout(template, table_set, with_prefix=False)
    in_prefix = [member.name for member in layout.members[: len(layout.members) - len(own.members)]]
    versions = _versions_like(layout, template, all_tables) | {table_set.master_version}

    document = _without_dash_keys(load_yaml(SPECS / "wmo" / "bufr.ksy").plain())
    document["meta"] |= {"id": template.id, "title": template.title or template.id}
    document["doc"] = _doc(template, versions)
    document["doc-ref"] = [*document["doc-ref"], *filter(None, [template.doc_ref])]
    _check_section_1(document["types"], template, table_set, versions)
    _check_section_3(document["types"], template, table_set)
    _read_subsets(document, bool(in_prefix))
    document["types"] |= {"lead_byte": _LEAD, **subset_types(layout, in_prefix)}
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    text = yaml.dump(document, Dumper=dumper, allow_unicode=True, sort_keys=False)
    return load_spec(f"{template.id} (generated).ksy", text=text)


def _layout(template: Template, table_set: TableSet, with_prefix: bool = True) -> Layout:
    descriptors = (*template.prefix * with_prefix, *template.descriptors)
    expansion = expand(descriptors, table_set, template)
    if not expansion.is_static:
        raise ShoshikiError(
            f"cannot export {template.id}: its data change the widths or meanings of its fields",
            hint="bitmaps, new reference values and delayed repetition have no form in Kaitai",
        )
    return expansion.layout


def _versions_like(layout: Layout, template: Template, tables: Tables) -> set[int]:
    """Return the master versions in which the same bits mean the same. Later ones follow ours."""
    wanted, versions = _figures(layout), set()
    for version in range(newest_version() + 1):
        try:
            if _figures(_layout(template, template.table_set(tables, version))) == wanted:
                versions.add(version)
        except ShoshikiError:
            continue  # That version cannot lay the template out at all.
    if newest_version() in versions:
        versions.update(range(newest_version(), _LAST_VERSION + 1))
    return versions


def _figures(layout: Layout) -> list[object]:
    def of(member: Member | int) -> object:
        if isinstance(member, Field):
            return member.descriptor, member.kind, member.width, member.scale, member.reference
        return member if isinstance(member, int) else of(member.count)

    return [(of(member), len(within)) for member, within in descend(layout.members)]


def _runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    groups = groupby(enumerate(sorted(numbers)), key=lambda pair: pair[1] - pair[0])
    runs = ([number for _, number in group] for _, group in groups)
    return [(run[0], run[-1]) for run in runs]


def _doc(template: Template, versions: set[int]) -> str:
    spelt = ", ".join(f"{first} to {last}" for first, last in _runs(versions))
    return (
        f"{template.doc}\n\n"
        "Reads the next message in the stream, after any heading. It refuses other descriptors,\n"
        f"compressed data, and master table versions other than {spelt}.\n"
        "A missing value is null; in a language that has none, ask NAME_stored.is_missing.\n"
    ).lstrip()


def _refuse(types: Yaml, section: str, reason: str, when: str) -> None:
    """Fail inside a type named after the reason, since the runtimes' errors name the type."""
    types[section]["seq"].append({"id": f"refuse_{reason}", "type": reason, "if": when})
    types[reason] = {
        "seq": [
            {"id": "invalid", "size": 0, "valid": "[0]"},
            {"id": "unreadable", "doc": "For targets that skip `valid`.", "size": "_io.size + 1"},
        ]
    }


def _check_section_1(
    types: Yaml, template: Template, table_set: TableSet, versions: set[int]
) -> None:
    tests = (f"master_version >= {a} and master_version <= {b}" for a, b in _runs(versions))
    accepted = f"master_table == 0 and ({' or '.join(tests)})"
    _refuse(types, "identification", "another_master_version", f"not ({accepted})")
    if _needs_local_tables(template, table_set):
        centre = "(_root.edition == 3 ? centre_3.as<s4> : centre.as<s4>)"
        other = f"{centre} != {table_set.centre} or local_version != {table_set.local_version}"
        _refuse(types, "identification", "other_local_tables", other)


def _needs_local_tables(template: Template, table_set: TableSet) -> bool:
    if "centre" not in template.defaults:
        return False
    try:
        standard = _layout(
            template, Tables().select(min(table_set.master_version, newest_version()))
        )
    except DecodeError:
        return True
    return _figures(standard) != _figures(_layout(template, table_set))


def _check_section_3(types: Yaml, template: Template, table_set: TableSet) -> None:
    section = types["description"]
    bare = templates.spellings(template.descriptors, table_set)
    prefixed = [
        [*prefix, *own]
        for prefix in templates.spellings(template.prefix, table_set)
        if prefix
        for own in bare
    ]
    descriptors = _field(section, "descriptors")
    descriptors.clear()
    descriptors |= {"id": "descriptors", "size": "(_io.size - _io.pos) / 2 * 2"}
    del types["descriptor"]
    section["instances"] = {
        name: {"value": " or ".join(f"descriptors == {_as_bytes(each)}" for each in spellings)}
        for name, spellings in (("is_bare", bare), (HAS_PREFIX, prefixed))
        if spellings
    }
    _refuse(types, "description", "another_template", f"not ({' or '.join(section['instances'])})")
    _refuse(types, "description", "compressed_data", "compressed")


def _as_bytes(descriptors: Iterable[str]) -> str:
    return str([byte for d in descriptors for byte in (int(d[0]) << 6 | int(d[1:3]), int(d[3:]))])


def _read_subsets(document: Yaml, has_prefix: bool) -> None:
    types = document["types"]
    passed = {"subset_count": "u2", **({HAS_PREFIX: "bool"} if has_prefix else {})}
    arguments = ", ".join(f"description.{name}" for name in passed)
    _field(types["sections"], "data")["type"] = f"data_section({arguments})"
    section = types["data_section"]
    section["params"] = [{"id": name, "type": type_} for name, type_ in passed.items()]
    section["seq"][-1] = {
        "id": "subsets",
        "type": f"{SUBSET}({HAS_PREFIX})" if has_prefix else SUBSET,
        "repeat": "expr",
        "repeat-expr": "subset_count",
    }
    lead = {"id": "lead", "type": "lead_byte", "repeat": "until", "repeat-until": "_.is_start"}
    document["seq"].insert(0, lead)
    document["instances"] = {"subsets": {"value": "sections.data.subsets"}}


def _field(type_: Yaml, name: str) -> Yaml:
    found: Yaml = next(field for field in type_["seq"] if field["id"] == name)
    return found


def _without_dash_keys(value: Any) -> Any:
    if isinstance(value, dict):
        return {k: _without_dash_keys(v) for k, v in value.items() if not str(k).startswith("-")}
    return [_without_dash_keys(item) for item in value] if isinstance(value, list) else value
