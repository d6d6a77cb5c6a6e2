"""Repairs what the official compiler writes but the language refuses."""

import re
from collections.abc import Callable
from pathlib import Path

_GO_PACKAGE = "formats"
_RUST_STRING = re.compile(r'"(?:[^"\\]|\\.)*"')


def mended(files: dict[str, str]) -> dict[str, str]:
    return {
        Path(name).name: _MENDERS.get(Path(name).suffix, str)(text) for name, text in files.items()
    }


def _go(text: str) -> str:
    if not re.search("^package ", text, re.MULTILINE):
        text = text.replace("\n\n", f"\n\npackage {_GO_PACKAGE}\n\n", 1)
    # An enum cannot be nil. The result of each instance is named v.
    return re.sub(r"(?m)^(\t+return) nil, ", r"\1 v, ", text)


def _nim(text: str) -> str:
    # div is for integers only, and a scale divides by a float.
    return re.sub(r"\) div (?=10*\.0\b)", ") / ", text)


def _rust(text: str) -> str:
    # An instance counts as known once it has a value: not before it fails, and a record too.
    text = re.sub(r"(?m)^ +self\.f_\w+\.set\(true\);\n", "", text)
    text = re.sub(
        r"(?m)^( +)Ok\(self\.(\w+)\.borrow\(\)\)$", r"\1self.f_\2.set(true);\n\g<0>", text
    )
    # Instances use the record's copy of the stream, which must stand where the reader does.
    keep_up = r"\1*self_rc._io.borrow_mut() = _io.clone();\n\g<0>"
    text = re.sub(r"(?m)^( +)if .*\bself_rc\.\w+\(\)\?", keep_up, text)
    lines = _with_parents_instances_unwrapped(text).split("\n")
    return "\n".join(line if line.startswith((" *", "/")) else _rust_line(line) for line in lines)


def _with_parents_instances_unwrapped(text: str) -> str:
    """Add the `?` that the call of a parent's instance lacks: unlike a field's, it can fail."""
    types = re.split(r"(?m)^(?=impl KStruct for )", text)
    instances = {
        found[1]: re.findall(r"pub fn (\w+)\(\s*&self\s*\) -> KResult", code)
        for code in types
        if (found := re.match(r"impl KStruct for (\w+)", code))
    }
    for index, code in enumerate(types):
        parent = re.search(r"type Parent = (\w+);", code)
        for name in instances.get(parent[1], []) if parent else []:
            call = re.escape(f"_prc.as_ref().unwrap().{name}()")
            types[index] = re.sub(rf"{call}(?!\?)", r"\g<0>?", types[index])
    return "".join(types)


def _rust_line(line: str) -> str:
    # A parameter takes a String, which a literal is not.
    for found in reversed([*_RUST_STRING.finditer(line)] if ".set_params(" in line else []):
        if line[: found.start()].endswith("&") and not line[found.end() :].startswith("."):
            line = f"{line[: found.end()]}.to_string(){line[found.end() :]}"
    # The number that `to_i` gives is no reference.
    for found in reversed([*re.finditer(r"\.parse::<", _code_of(line))]):
        start = _receiver_start(_code_of(line), found.start())
        line = line[:start].removesuffix("*") + line[start:]
    # Nor is a substring, whose ends must be usize, and which must not panic inside a character.
    while found_slice := _first_slice(_code_of(line)):
        opening, dots, closing = found_slice
        start = _receiver_start(_code_of(line), opening)
        ends = f"({line[opening + 1 : dots]}) as usize \0 ({line[dots + 2 : closing]}) as usize"
        piece = f"String::from_utf8_lossy(&{line[start:opening]}.as_bytes()[{ends}]).to_string()"
        line = line[:start].removesuffix("*") + piece + line[closing + 1 :]
    return line.replace(" \0 ", "..")


def _code_of(line: str) -> str:
    """Blank out the string literals, so that their brackets and dots do not count."""
    return _RUST_STRING.sub(lambda found: "s" * len(found[0]), line)


def _first_slice(code: str) -> tuple[int, int, int] | None:
    """Return the positions of `[`, `..` and `]` in the first slice."""
    for dots in re.finditer(r"\.\.", code):
        opening, closing = _unmatched(code, dots.start(), -1), _unmatched(code, dots.end(), 1)
        if opening >= 0 and code[opening] == "[":
            return opening, dots.start(), closing
    return None


def _unmatched(code: str, position: int, step: int) -> int:
    """Go left or right from `position` to the bracket that encloses it, or beyond the line."""
    depth = 0
    while 0 <= position < len(code):
        depth += step * ((code[position] in "([") - (code[position] in ")]"))
        if depth < 0:
            break
        position += step
    return position


def _receiver_start(code: str, end: int) -> int:
    """Find the start of the chain of names, calls and indexes that ends at `end`."""
    while end > 0 and (code[end - 1].isalnum() or code[end - 1] in "_.?!:)]"):
        end = _unmatched(code, end - 2, -1) if code[end - 1] in ")]" else end - 1
    return max(end, 0)


_MENDERS: dict[str, Callable[[str], str]] = {".go": _go, ".nim": _nim, ".rs": _rust}
