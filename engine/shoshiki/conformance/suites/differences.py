"""Where a parser's JSON differs from a suite's, by the rules of docs/test-suites.md."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from shoshiki.codec.faults import shown

#: For each path without its indexes, the codes of the enum ids there.
Enums = Mapping[str, Mapping[str, int]]

_ABSENT: Any = object()
# A parser may multiply by 0.1 where the exact value is a division by 10.
_TOLERANCE = 1e-12


def differences(expected: Any, found: Any, enums: Enums, path: str = "") -> Iterator[str]:
    if isinstance(expected, dict):
        yield from _of_records(expected, found, enums, path)
    elif isinstance(expected, list) and isinstance(found, list):
        if len(expected) != len(found):
            yield _line(path, shown(expected), found)
        for index, (ours, theirs) in enumerate(zip(expected, found, strict=False)):
            yield from differences(ours, theirs, enums, f"{path}[{index}]")
    elif not _is_same(expected, found):
        codes = enums.get(re.sub(r"\[\d+\]", "", path), {})
        code = codes.get(expected) if isinstance(expected, str) else None
        if code is None:
            yield _line(path, _spelled(expected), found)
        elif not _is_same(code, found):
            yield _line(path, f"{_spelled(expected)} or {code}", found)


def _of_records(expected: dict[str, Any], found: Any, enums: Enums, path: str) -> Iterator[str]:
    members = _members(found) if isinstance(found, dict) else {}
    present = [name for name, value in expected.items() if value is not None] or list(expected)[:1]
    # A record that holds one value may be given as that value.
    if len(present) == 1 and _loose(present[0]) not in members and found is not _ABSENT:
        if not isinstance(found, dict) or isinstance(expected[present[0]], dict):
            members = {present[0]: found}
    elif not isinstance(found, dict):
        yield _line(path, "a record", found)
        return
    for name, value in expected.items():
        theirs = members.get(name, members.get(_loose(name), _ABSENT))
        yield from differences(value, theirs, enums, f"{path}.{name}".removeprefix("."))


def _members(record: dict[str, Any]) -> dict[str, Any]:
    """Key a record's values by their own names, and by the names that match in any spelling."""
    views = record.get("_computed")
    members = (views if isinstance(views, dict) else {}) | record
    return {_loose(name): value for name, value in members.items() if name[:1] != "_"} | members


def _loose(name: str) -> str:
    return "~" + name.replace("_", "").lower()


def _is_same(expected: Any, found: Any) -> bool:
    if expected is None:
        return found is None or found is _ABSENT
    if isinstance(expected, bool) or isinstance(found, bool):
        return expected is found
    if isinstance(expected, float) and isinstance(found, int | float) and abs(found) < 1e308:
        return math.isclose(expected, found, rel_tol=_TOLERANCE)
    return bool(expected == found)


def _spelled(value: Any) -> str:
    return shown(value) if isinstance(value, dict | list | str) else json.dumps(value, default=str)


def _line(path: str, expected: str, found: Any) -> str:
    theirs = "nothing" if found is _ABSENT else _spelled(found)
    return f"{path or 'the top level'}: expected {expected}, found {theirs}"
