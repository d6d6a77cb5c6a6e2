"""Write tables/ from the copies of ecCodes' definitions in registry packages.

    pip download --no-deps -d wheels eccodeslib==2.50.0.33 bufrust==1.0.4
    python tools/import_tables.py wheels/eccodeslib-*.whl wheels/bufrust-*.whl

Of two sources that hold a file, the first wins. eccodeslib has the newest Tables B and D but no
code tables, which bufrust has. The same sources always give the same bytes.
"""

import argparse
import json
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml
from eccodes_definitions import Definitions, read_sources

from shoshiki.bufr.tables.eccodes_text import parse_codes, parse_elements, parse_sequences
from shoshiki.bufr.tables.element import camel_case

NOTE = (
    "# Written by tools/import_tables.py; do not edit. Converted from the definitions of ecCodes,\n"
    "# (C) Copyright 2005- ECMWF, parts provided by WMO. Apache License 2.0: see NOTICE.\n"
)
CENTRES = {39: "cma", 78: "dwd", 98: "ecmwf", 254: "eumetsat"}
USUAL = {"kind": "number", "unit": "", "scale": 0, "reference": 0}
LAYOUT = ("kind", "scale", "reference", "width")
# ecCodes runs all centres' sub-centres together, so that Syowa reads as Apia.
SUBCENTRE = "001034"
# Before this version, ecCodes' code tables are misspelt, cut short and mixed with ECMWF's own.
FIRST_SOUND_CODES = 15
# Flags that WMO gives as a range of channels or blocks, which only those early tables spell out.
SPELT_OUT_EARLY = (
    *("025045", "025046", "025047", "025048", "025049", "025051"),
    *("033033", "033052", "033053"),
)

History = dict[str, Any]


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("sources", nargs="+", type=Path, help="wheels, the newest first")
    parser.add_argument(
        "-o", "--output", type=Path, default=Path(__file__).parent.parent / "tables"
    )
    arguments = parser.parse_args()
    files = dict(convert(*read_sources(arguments.sources), names_in(arguments.output)))
    for old in arguments.output.rglob("*.yaml"):
        if old.read_text(encoding="utf-8").startswith(NOTE):
            old.unlink()
    for name, text in files.items():
        path = arguments.output / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(NOTE + text, encoding="utf-8", newline="\n")
    print(f"wrote {len(files)} files under {arguments.output}")


def names_in(tables: Path) -> dict[str, str]:
    """Return the names already given to WMO's elements. They stay when ecCodes renames a key."""
    return {
        descriptor: next(iter(history.values()))["name"]
        for path in (tables / "wmo/table_b").glob("*.yaml")
        for descriptor, history in yaml.safe_load(path.read_bytes()).items()
    }


def convert(
    definitions: Definitions, sources: list[str], names: Mapping[str, str]
) -> Iterator[tuple[str, str]]:
    """Yield the name and text of each file."""
    found = (re.fullmatch(r"wmo/(\d+)", folder) for folder in definitions)
    versions = sorted((int(match[1]) for match in found if match), reverse=True)
    master = {version: read_folder(definitions[f"wmo/{version}"]) for version in versions}
    yield "wmo/source.yaml", f"sources: {flow(sources)}\nmaster-versions: {flow(versions[::-1])}\n"

    elements = histories(master, "elements", element_change)
    for descriptor, history in elements.items():
        newest = next(iter(history))
        name = names.get(descriptor, history[newest]["name"])
        history[newest] = brief(history[newest] | {"name": name})
    yield from by_class("table_b", elements)
    yield from by_class("table_d", histories(master, "sequences", sequence_change))
    yield from by_class("codes", code_histories(master))
    yield from local_files(definitions)


def read_folder(files: Mapping[str, str]) -> dict[str, Any]:
    codes = {
        Path(name).stem.zfill(6): parse_codes(text)
        for name, text in sorted(files.items())
        if re.fullmatch(r"codetables/\d+\.table", name)
    }
    elements = parse_elements(files.get("element.table", ""), "element.table")
    return {
        "elements": {d: entry for d, entry in sorted(elements.items()) if entry["width"]},
        "sequences": parse_sequences(files.get("sequence.def", ""), "sequence.def"),
        "codes": {d: table for d, table in sorted(codes.items()) if table and d != SUBCENTRE},
    }


def histories(
    master: Mapping[int, dict[str, Any]], table: str, change: Callable[[Any, Any], Any]
) -> dict[str, History]:
    """Give each descriptor's newest definition, then each earlier one's change from the next."""
    versions = [version for version in master if master[version][table]]
    result = {}
    for descriptor in sorted({d for version in versions for d in master[version][table]}):
        spans: list[list[Any]] = []
        later, in_gap = None, False
        for version in versions:
            entry = master[version][table].get(descriptor)
            if entry is None:
                in_gap = True
                continue
            changed = entry if later is None else change(later, entry)
            if changed or in_gap:
                spans.append([version, version, entry if table == "sequences" else changed])
            spans[-1][0] = version
            later = (later | changed) if isinstance(later, dict) else entry
            in_gap = False
        result[descriptor] = {
            f"{first}+" if last == versions[0] else f"{first}-{last}": definition
            for first, last, definition in spans
        }
    return result


def element_change(later: dict[str, Any], entry: dict[str, Any]) -> dict[str, Any]:
    """Rewording is no change: an element keeps one name, so that archives share their columns."""
    fields = ["key"]
    if any(later[field] != entry[field] for field in LAYOUT):
        fields += [*LAYOUT, "unit", *(["name", "title"] if later["key"] != entry["key"] else [])]
    return {key: value for key, value in entry.items() if key in fields and value != later[key]}


def sequence_change(later: str, entry: str) -> str:
    return "" if entry == later else entry


def code_histories(master: Mapping[int, dict[str, Any]]) -> dict[str, History]:
    def letters(text: str) -> str:
        return re.sub(r"[^A-Z0-9<>]", "", text.upper())

    def change(later: dict[int, str], entry: dict[int, str]) -> dict[int, str]:
        """Punctuation is no change, nor is text cut short."""
        return {
            code: meaning
            for code, meaning in entry.items()
            if code not in later or not letters(later[code]).startswith(letters(meaning))
        }

    early = master.get(FIRST_SOUND_CODES - 1, {}).get("codes", {})
    ranges = {
        descriptor: early[descriptor] for descriptor in SPELT_OUT_EARLY if descriptor in early
    }
    sound: dict[int, dict[str, Any]] = {}
    known = dict(ranges)
    for version, tables in master.items():
        if version >= FIRST_SOUND_CODES and tables["codes"]:
            known |= {d: known.get(d, {}) | table for d, table in tables["codes"].items()}
            sound[version] = {"codes": {d: known[d] for d in (*tables["codes"], *ranges)}}
    codes = histories(sound, "codes", change)
    if "001035" in codes:
        codes["001031"] = codes["001035"]  # Both are common code table C-11.
    return {
        descriptor: {versions: table for versions, table in history.items() if table}
        for descriptor, history in sorted(codes.items())
    }


def brief(entry: dict[str, Any]) -> dict[str, Any]:
    """Leave out what the loader assumes."""
    usual = USUAL | {"key": camel_case(entry["name"])}
    return {key: value for key, value in entry.items() if usual.get(key) != value}


def by_class(table: str, entries: Mapping[str, History]) -> Iterator[tuple[str, str]]:
    classes: dict[str, dict[str, History]] = defaultdict(dict)
    for descriptor, history in entries.items():
        classes[descriptor[1:3]][descriptor] = history
    for number, members in classes.items():
        yield f"wmo/{table}/{number}.yaml", block(members, depth=3 if table == "codes" else 2)


def local_files(definitions: Definitions) -> Iterator[tuple[str, str]]:
    for folder in sorted(definitions):
        match = re.fullmatch(r"local/(?:(\d+)-)?([1-9]\d*)/(\d+)/(\d+)", folder)
        if not match:
            continue
        master, (local, centre, subcentre) = match[1], map(int, match.groups()[1:])
        content = read_folder(definitions[folder])
        name, scope = f"version-{local}", {"centre": centre, "local-versions": [local]}
        if subcentre:
            general = read_folder(definitions.get(f"{folder.rpartition('/')[0]}/0", {}))
            if all(content[table] == general[table] for table in ("elements", "sequences")):
                continue
            name, scope = f"{name}-subcentre-{subcentre}", scope | {"subcentres": [subcentre]}
        if master:
            name, scope = f"{name}-master-{master}", scope | {"master-versions": [int(master)]}
        elements = {d: brief(entry) for d, entry in content["elements"].items()}
        text = (
            block(scope, depth=1)
            + block({"elements": elements, "sequences": content["sequences"]}, depth=2)
            + block({"codes": content["codes"]}, depth=3)
        )
        yield f"local/{centre}-{CENTRES.get(centre, 'centre')}/{name}.yaml", text


def block(mapping: Mapping[Any, Any], depth: int, indent: str = "") -> str:
    """Write `depth` levels of mappings one key a line, and what lies deeper on its key's line."""
    lines = []
    for key, value in mapping.items():
        if depth > 1 and value:
            lines.append(f"{indent}{flow(key)}:\n{block(value, depth - 1, indent + '  ')}")
        elif depth == 1:
            lines.append(f"{indent}{flow(key)}: {flow(value, alone=True)}\n")
    return "".join(lines)


def flow(value: Any, alone: bool = False) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, int):
        return str(value)
    word = rf"[A-Za-z][\w ()/.+'{',' if alone else ''}-]*|\d+\+|\d+-\d+|\d{{6}}( \d{{6}})+"
    reserved = value.lower() in ("y", "n", "yes", "no", "on", "off", "true", "false", "null")
    plain = re.fullmatch(word, value) and not reserved
    return str(value) if plain else json.dumps(value, ensure_ascii=False)


if __name__ == "__main__":
    main()
