"""Which keys may stand where in a .ksy, and how Kaitai reads its plain values."""

import re
from collections.abc import Collection

from shoshiki.errors import did_you_mean
from shoshiki.files.located_yaml import Location, Node
from shoshiki.spec.scope import Loading

DOCS = ("doc", "doc-ref", "-orig-id")
META = (
    *("id", "title", "application", "file-extension", "xref", "tags", "license", "imports"),
    *("ks-version", "ks-debug", "ks-opaque-types", "ks-zero-copy-substream"),
    *("encoding", "endian", "bit-endian", "-orig-id"),
)
TOP_META = (*META, "-detect", "-text", "-table", "-plot")
TYPE = (
    *("meta", "params", "seq", "instances", "types", "enums", "to-string", *DOCS),
    *("-origin", "-value", "-checks", "-inline", "-arrays", "-instances"),
)
ENUM_VALUE = ("id", *DOCS)
PARAM = ("id", "type", "enum", *DOCS, "-unit")
_MEANING = (
    *("-unit", "-scale", "-reference", "-missing", "-as", "-zone", "-range", "-null-if"),
    *("-default", "-default-expr", "-spare", "-enum"),
)
VALUE_INSTANCE = ("value", "if", "enum", *DOCS, *_MEANING, "-hidden", "-tolerance")
FIELD = (
    *("id", "type", "if", "enum", "contents", "valid", "repeat", "repeat-expr", "repeat-until"),
    *("size", "size-eos", "terminator", "consume", "include", "eos-error", "pad-right"),
    *("encoding", "process", "parent", *DOCS, *_MEANING),
    *("-at", "-signed", "-pad", "-fill", "-derive", "-verify", "-scan", "-order"),
)
POSITIONAL_INSTANCE = (*FIELD, "pos", "io", "-hidden")
SWITCH = ("switch-on", "cases")
VALID = ("eq", "min", "max", "any-of", "in-enum", "expr")

_PLACES = {
    "in the top-level meta": TOP_META,
    "on a type": TYPE,
    "on a field": FIELD,
    "on an instance": (*VALUE_INSTANCE, *POSITIONAL_INSTANCE),
}
_DASH_KEYS = sorted({key for keys in _PLACES.values() for key in keys if key[0] == "-"})
_IDENTIFIER = re.compile(r"[a-z][a-z0-9_]*")
_OLD_BOOLEANS = {"yes": True, "on": True, "true": True, "no": False, "off": False, "false": False}


def read_keys(node: Node, allowed: Collection[str], what: str, loading: Loading) -> dict[str, Node]:
    """Return the entries whose keys are allowed, and report the rest but other tools' dash keys."""
    entries = {}
    for key, value in node.as_pairs():
        name = key.as_text()
        if name in allowed:
            entries[name] = value
        elif name.startswith("-"):
            _report_dash_key(key, what, loading)
        else:
            hint = _where_it_belongs(name) or did_you_mean(name, allowed)
            hint = f"did you mean '-{name}'?" if f"-{name}" in allowed else hint
            loading.errors.append(key.error(f"{what} has no key {name!r}", hint))
    return entries


def documentation(entries: dict[str, Node]) -> tuple[str, tuple[str, ...], str]:
    """Return `doc`, `doc-ref` and `-orig-id`."""
    doc = entries["doc"].as_text() if "doc" in entries else ""
    references = tuple(each.as_text() for each in one_or_more(entries.get("doc-ref")))
    # Other tools' specs give -orig-id as a list too, or as anything at all.
    names = one_or_more(entries.get("-orig-id"))
    return doc, references, ", ".join(n.as_text() for n in names if n.kind in ("str", "int"))


def one_or_more(node: Node | None) -> list[Node]:
    return [] if node is None else node.as_list() if node.kind == "seq" else [node]


def identifier(node: Node, what: str) -> str:
    name = node.as_text()
    if not _IDENTIFIER.fullmatch(name):
        words = re.findall(r"[a-z0-9]+", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).lower())
        better = "_".join(words)
        hint = f"did you mean {better!r}?" if _IDENTIFIER.fullmatch(better) else None
        rule = "lower-case letters, digits and _, starting with a letter"
        raise node.error(f"{name!r} cannot name {what}: an id is {rule}", hint)
    return name


def kaitai_integer(node: Node) -> int:
    """Read an integer as the official compiler's YAML 1.1 does: a leading zero means octal."""
    value = node.as_int()
    digits = node.as_text().replace("_", "")
    return int(digits, 8) if re.fullmatch(r"[-+]?0[0-7]+", digits) else value


def kaitai_boolean(node: Node) -> bool:
    known = _OLD_BOOLEANS.get(node.as_text().lower()) if node.kind == "str" else None
    return node.as_bool() if known is None else known


def byte(node: Node) -> int:
    if node.kind != "int" or not 0 <= (value := kaitai_integer(node)) <= 255:
        raise node.expected("an integer from 0 to 255")
    return value


def byte_string(node: Node) -> bytes:
    """Read `contents`: a string, or a list of strings and bytes."""
    if node.kind == "str":
        return node.as_text().encode()
    if node.kind != "seq":
        raise node.expected("a string or a list of bytes", "one byte is written [0x1a]")
    return b"".join(map(_bytes_of_item, node.as_list()))


def choice(node: Node, *choices: str) -> str:
    if node.kind != "str" or node.as_text() not in choices:
        hint = did_you_mean(node.as_text(), choices) if node.kind == "str" else None
        raise node.expected(f"{', '.join(choices[:-1])} or {choices[-1]}", hint)
    return node.as_text()


def key_location(node: Node, name: str) -> Location:
    """Return where the key `name` of a mapping stands."""
    return next(key.location for key, _ in node.as_pairs() if key.as_text() == name)


def _bytes_of_item(item: Node) -> bytes:
    if item.kind == "str":
        text = item.as_text()
        if not re.fullmatch(r"-?[0-9]{1,9}|0x[0-9a-fA-F]{1,8}", text):
            return text.encode()
        # The official compiler takes a quoted number in a list as that byte too.
        value = int(text, 16 if "x" in text else 10)
    elif item.kind == "int":
        value = kaitai_integer(item)
    else:
        raise item.expected("a string or a byte")
    if not -128 <= value <= 255:
        raise item.expected("an integer from 0 to 255")
    return bytes([value % 256])


def _where_it_belongs(name: str) -> str | None:
    places = [place for place, keys in _PLACES.items() if name in keys]
    return f"it belongs {' or '.join(places)}" if places else None


def _report_dash_key(key: Node, what: str, loading: Loading) -> None:
    name = key.as_text()
    if name == "-orig-id":
        return
    if name in _DASH_KEYS:
        loading.errors.append(key.error(f"{what} has no key {name!r}", _where_it_belongs(name)))
    elif meant := next((known for known in _DASH_KEYS if _is_slip_for(name, known)), None):
        problems = loading.remarks if meant == "-orig-id" else loading.errors
        problems.append(key.error(f"unknown dash key {name!r}", f"did you mean {meant!r}?"))


def _is_slip_for(name: str, known: str) -> bool:
    """Say whether two names differ by one slip of the hand. More is another tool's key."""
    name = name.lower().replace("_", "-")
    if name == known or len(known) < len("-pad"):
        return name == known
    same = next((i for i, (a, b) in enumerate(zip(name, known, strict=False)) if a != b), None)
    if same is None:
        return abs(len(name) - len(known)) == 1
    typed, meant = name[same:], known[same:]
    swapped = typed[:2] == meant[1::-1] and typed[2:] == meant[2:]
    return swapped or meant[1:] in (typed, typed[1:]) or typed[1:] == meant
