"""Kaitai's own test specs. Each invalid one opens with the official compiler's complaints."""

import re
from pathlib import Path

import pytest

from shoshiki.errors import SpecError
from shoshiki.files.located_yaml import load_yaml
from shoshiki.spec import lint, load_spec
from tests.support import shared, shared_files

# What the official compiler says, and what we say for the same reason.
REASONS = {
    r"invalid \w+ ID": "cannot name",
    "invalid ID|unable to access|don't know how to call|unable to find enum member": " has no ",
    "invalid type: expected|can't pass argument": "^expected .*, found",
    "from 0 to 255": "from 0 to 255",
    "can't compare": "cannot compare",
    "comparison operator": "has no order",
    "in-enum|only `true`": "in-enum",
    "without default endianness": "needs a byte order",
    "no encoding found": "needs an encoding",
    "non-integer": "an enum needs an integer",
    "duplicate": "already",
    "unable to find (enum|type) '": "there is no (enum|type)",
    "parsing expression": "^expected|no closing quote",
    "to_s": "to_s",
    "dynamic sized": "no fixed size",
    "invalid key|unknown key": "has no key|needs `repeat",
    "version": "version",
    "parameter count": "but is given",
    "requires a `repeat": "needs repeat",
    "mandatory": "needs the key",
    "mapping values": "not valid YAML",
    "expected (string|map|array|eos)|unable to parse endianness": "^expected .*, found",
}


@pytest.mark.parametrize("name", shared_files("kaitai/specs/*.ksy"))
def test_valid_specs_load(name):
    assert load_spec(shared(name)).id == Path(name).stem


@pytest.mark.parametrize("name", shared_files("kaitai/invalid/*.ksy"))
def test_invalid_specs_are_refused_for_the_same_reason_at_the_same_place(name):
    path = shared(name)
    with pytest.raises(SpecError):
        load_spec(path)
    complaints = re.findall(r"\.ksy:? ?(.*):\n#\s+(error: .*)", path.read_text())
    problems = lint(path)
    assert complaints
    for place, complaint in complaints:
        reason = next(ours for theirs, ours in REASONS.items() if re.search(theirs, complaint))
        lines = lines_of(path, place)
        assert any(re.search(reason, each.message) and each.line in lines for each in problems)


def lines_of(path, place):
    """Return the lines of the YAML value at a place such as /seq/0/size, or 6:8."""
    if not place.startswith("/"):
        return [int(place.split(":")[0])]
    node = key = load_yaml(path)
    for step in filter(None, place.split("/")):
        if node.kind == "seq":
            node = key = node.as_list()[int(step)]
        else:
            pairs = [pair for pair in node.as_pairs() if pair[0].as_text() == step]
            key, node = pairs[0] if pairs else (key, node)
    return range(key.location.line, last_line(node) + 1)


def last_line(node):
    if node.kind in ("map", "seq"):
        inner = node.as_list() if node.kind == "seq" else node.as_mapping().values()
        return max([node.location.line, *map(last_line, inner)])
    return node.location.line + str(node.plain()).count("\n")
