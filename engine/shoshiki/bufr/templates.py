"""Templates: a descriptor list with its section 1 defaults and readable names."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from shoshiki.bufr.tables import Tables, TableSet, newest_version
from shoshiki.bufr.tables.layer import descriptor_list, read_shipped
from shoshiki.errors import DecodeError, SpecError, did_you_mean
from shoshiki.limits import current_limits
from shoshiki.shipped import SPECS

if TYPE_CHECKING:
    from shoshiki.files.located_yaml import Node

_FOLDER = SPECS / "templates"
_LONGEST_SPAN = 63

#: An element or operator, or a replication as (count, factor, what it repeats).
_Part: TypeAlias = "str | tuple[str, str, tuple[_Part, ...]]"


@dataclass(frozen=True, eq=False)
class Template:
    """One file of specs/templates/, or a user's own; docs/bufr-templates.md explains its keys."""

    id: str
    descriptors: tuple[str, ...]
    prefix: tuple[str, ...] = ()
    title: str = ""
    doc: str = ""
    doc_ref: str = ""
    defaults: Mapping[str, Any] = field(default_factory=dict)
    names: Mapping[str, str] = field(default_factory=dict)
    subcategories: Mapping[int, Mapping[str, Any]] = field(default_factory=dict)
    table: Mapping[str, Any] = field(default_factory=dict)
    plot: Mapping[str, Any] = field(default_factory=dict)
    path: Path | None = None

    def defaults_at(self, hour: int) -> dict[str, Any]:
        """Return the defaults for a message of this hour, which decides a SYNOP's subcategory."""
        for number, subcategory in self.subcategories.items():
            if hour in subcategory.get("hours", ()):
                return {**self.defaults, "international_subcategory": number}
        return dict(self.defaults)

    def table_set(
        self, tables: Tables | None = None, master_version: int | None = None
    ) -> TableSet:
        """Return the tables that the defaults select."""
        if master_version is None:
            master_version = self.defaults.get("master_version", newest_version())
        local = (self.defaults.get(key, 0) for key in ("centre", "subcentre", "local_version"))
        return (tables or Tables()).select(master_version, *local)


def shipped_names() -> list[str]:
    """List the ids of the templates that ship."""
    return list(_shipped_names())


def by_name(name: str | os.PathLike[str]) -> Template:
    """Return a shipped template by its id ("tm307080", "TM 307080"), or a file's by its path."""
    spelt = os.fspath(name)
    if (shipped := "".join(spelt.lower().split())) in shipped_names():
        return _shipped(shipped)
    if spelt.lower().endswith((".yaml", ".yml")):
        return _users(Path(spelt), Path(spelt).read_bytes())
    hint = did_you_mean(spelt, shipped_names()) or "give a template of your own by its file's path"
    raise SpecError(f"there is no template named {spelt!r}", hint=hint)


def match(descriptors: Sequence[str], table_set: TableSet) -> Template | None:
    """Return the longest shipped template that the descriptors hold, if any."""
    parts = _parts(descriptors, table_set)
    found: tuple[int, Template | None] = (0, None)
    for template in map(_shipped, shipped_names()):
        own = _parts(template.descriptors, table_set)
        if len(own) > found[0] and _holds(parts, own):
            found = (len(own), template)
    return found[1]


def fits(template: Template, descriptors: Sequence[str], table_set: TableSet) -> bool:
    """Tell whether the descriptors expand to the template's, perhaps with others around them."""
    return _holds(_parts(descriptors, table_set), _parts(template.descriptors, table_set))


def spellings(descriptors: Sequence[str], table_set: TableSet) -> list[list[str]]:
    """List the ways to write descriptors, with their sequences opened to each depth."""
    found = [list(descriptors)]
    while (opened := _opened_once(found[-1], table_set)) != found[-1]:
        found.append(opened)
    return found


def numbered(descriptors: Iterable[str], table_set: TableSet) -> list[str]:
    """Open all sequences and number each appearance, as `names` does: "004024#3"."""
    seen: Counter[str] = Counter()
    keys = []
    for descriptor in _opened(descriptors, table_set, 0):
        seen[descriptor] += 1
        keys.append(f"{descriptor}#{seen[descriptor]}")
    return keys


def _holds(parts: tuple[_Part, ...], own: tuple[_Part, ...]) -> bool:
    starts = (at for at, part in enumerate(parts) if own and part == own[0])
    return any(parts[at : at + len(own)] == own for at in starts)


def _parts(descriptors: Sequence[str], table_set: TableSet, depth: int = 0) -> tuple[_Part, ...]:
    """Expand into a tree, which is the same however much of it sequences abbreviated."""
    parts: list[_Part] = []
    for descriptor, factor, body in _with_subjects(descriptors):
        if descriptor[0] == "1":
            parts.append((descriptor[3:], "".join(factor), _parts(body, table_set, _deeper(depth))))
        elif descriptor[0] == "3" and (members := table_set.find_sequence(descriptor)):
            parts += _parts(members, table_set, _deeper(depth))
        else:
            parts.append(descriptor)
    return tuple(parts)


def _opened_once(descriptors: Sequence[str], table_set: TableSet) -> list[str]:
    opened: list[str] = []
    for descriptor, factor, body in _with_subjects(descriptors):
        if descriptor[0] == "1":
            inner = _opened_once(body, table_set)
            kept = inner if len(inner) <= _LONGEST_SPAN else body
            opened += [f"1{len(kept):02}{descriptor[3:]}", *factor, *kept]
        else:
            opened += table_set.find_sequence(descriptor) or [descriptor]
    return opened


def _with_subjects(
    descriptors: Sequence[str],
) -> Iterator[tuple[str, Sequence[str], Sequence[str]]]:
    """Yield the outermost descriptors, a replication with its factor and what it repeats."""
    at = 0
    while at < len(descriptors):
        descriptor = descriptors[at]
        first = start = at = at + 1
        if descriptor[0] == "1":
            start += descriptor.endswith("000")
            at = start + int(descriptor[1:3])
        yield descriptor, descriptors[first:start], descriptors[start:at]


def _opened(descriptors: Iterable[str], table_set: TableSet, depth: int) -> Iterator[str]:
    for descriptor in descriptors:
        if descriptor[0] == "3":
            yield from _opened(table_set.sequence(descriptor), table_set, _deeper(depth))
        else:
            yield descriptor


def _deeper(depth: int) -> int:
    # Real templates nest less than ten deep; fetching the limits at each step would be slow.
    if depth > 10 and depth > current_limits().nesting:
        raise DecodeError("sequences nest too deeply, or one contains itself", rule="limit")
    return depth + 1


@cache
def _shipped_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in _FOLDER.glob("*.yaml")))


@cache
def _shipped(name: str) -> Template:
    path = _FOLDER / f"{name}.yaml"
    return _template(read_shipped(path), path)


@lru_cache(maxsize=32)
def _users(path: Path, _content: bytes) -> Template:
    from shoshiki.bufr.tables.checked_yaml import checked
    from shoshiki.files.located_yaml import load_yaml

    if path.resolve().parent == _FOLDER:
        return _shipped(path.stem)
    root = load_yaml(path)
    document, nodes = checked(root, "bufr_template.schema.json"), root.as_mapping()
    if document["id"] in shipped_names():
        hint = "choose another id, since decoded JSON names its template by it"
        raise nodes["id"].error(f"a template named {document['id']!r} ships", hint)
    if (base := document.get("extends")) and base not in shipped_names():
        nearest = did_you_mean(base, shipped_names())
        raise nodes["extends"].error(f"no template named {base!r} ships", nearest)
    template = _template(document, path)
    if "names" in nodes:
        _check_names(template, nodes["names"])
    return template


def _template(document: Mapping[str, Any], path: Path) -> Template:
    base = _shipped(document["extends"]) if "extends" in document else Template("", ())
    names = {_full_key(key): name for key, name in document.get("names", {}).items()}
    inherited = {key: name for key, name in base.names.items() if name not in names.values()}
    subcategories = {int(key): value for key, value in document.get("subcategories", {}).items()}
    return Template(
        id=document["id"],
        descriptors=descriptor_list(document["descriptors"]),
        prefix=descriptor_list(document.get("prefix", ())),
        title=document.get("title", ""),
        doc=document.get("doc", "").strip(),
        doc_ref=document.get("doc-ref", base.doc_ref),
        defaults={**base.defaults, **document.get("defaults", {})},
        names=inherited | names,
        subcategories=subcategories or base.subcategories,
        table=document.get("table", base.table),
        plot=document.get("plot", base.plot),
        path=path,
    )


def _full_key(key: str) -> str:
    return key if "#" in key else f"{key}#1"


def _check_names(template: Template, names: "Node") -> None:
    try:
        keys = numbered(template.descriptors, template.table_set())
    except DecodeError:
        keys = None  # It needs tables that only the work at hand is given.
    given: dict[str, str] = {}
    for key_node, name_node in names.as_pairs():
        key, name = _full_key(key_node.as_text()), name_node.as_text()
        if key in given:
            raise key_node.error(f"{key} is named twice")
        if name in given.values():
            raise name_node.error(f"the name {name!r} is given twice")
        given[key] = name
        if keys is not None and key not in keys:
            count = sum(other.startswith(key[:6]) for other in keys)
            hint = f"{key[:6]} appears {count} time(s) once the sequences are opened"
            raise key_node.error(f"the descriptors have no {key}", hint)
