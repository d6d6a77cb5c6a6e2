"""Kaitai Struct's .kst test cases, with our dash keys."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from shoshiki.errors import DecodeError, did_you_mean
from shoshiki.files.located_yaml import Node
from shoshiki.limits import current_limits, how_to_raise

_DATA_KEYS = ("data", "-hex", "-text")
_KEYS = [*_DATA_KEYS, "asserts", "exception", "imports", "doc", "-title", "-error", "-round-trip"]
_HEX_RUN = re.compile(r"((?:[0-9a-fA-F]{2})+)(?:\*([0-9]{1,12}))?")

# Kaitai's exceptions, as the rules of our errors and what their messages then say.
_EXCEPTIONS: dict[str, tuple[tuple[str, ...], str]] = {
    "EndOfStreamError": (("truncated", "position"), ""),
    "NoTerminatorFoundError": (("truncated",), ""),
    "UndecidedEndiannessError": (("byte-order",), ""),
    "ConversionError": (("expression",), "needs a number"),
    "UnknownEncodingError": (("encoding", "expression"), "encoding"),
    "ValidationNotEqualError": (("constant",), ""),
    "ValidationLessThanError": (("valid",), "expected at least"),
    "ValidationGreaterThanError": (("valid",), "expected at most"),
    "ValidationNotAnyOfError": (("valid",), "expected one of"),
    "ValidationNotInEnumError": (("enum",), ""),
    "ValidationExprError": (("valid",), "expression"),
}


class Raises(NamedTuple):
    """An expected exception of Kaitai's. Its message differs by language, so is not compared."""

    name: str

    def matches(self, error: DecodeError) -> bool:
        rules, words = _EXCEPTIONS[self.name]
        return error.rule in rules and words in error.message


class Assert(NamedTuple):
    """`actual` equals the expression `expected`, or raises."""

    actual: Node
    expected: Node | Raises


@dataclass(frozen=True)
class Case:
    id: Node
    data: bytes
    asserts: list[Assert]
    raises: Raises | None
    rule: str | None
    round_trip: bool


def title_of(node: Node) -> str:
    """Name a case, even one that `read_case` will refuse."""
    entries = dict(node.plain()) if node.kind == "map" else {}
    return ": ".join(str(entries[key]) for key in ("id", "-title") if key in entries)


def read_case(node: Node, data_folders: Sequence[Path]) -> Case:
    """Check one YAML document of a .kst file, and fetch its data."""
    entries = node.as_mapping(["id"], _KEYS)
    if not re.fullmatch(r"[a-z][a-z0-9_]*", entries["id"].as_text()):
        raise entries["id"].expected("the id of a spec")
    asserts = entries["asserts"].as_list() if _has(entries, "asserts") else []
    case = Case(
        entries["id"],
        _data(node, entries, data_folders),
        list(map(_assert, asserts)),
        _raises(entries["exception"]) if "exception" in entries else None,
        entries["-error"].as_text() if "-error" in entries else None,
        "-round-trip" in entries and entries["-round-trip"].as_bool(),
    )
    if case.raises and (case.asserts or case.round_trip or case.rule):
        raise entries["exception"].error("a case that raises has nothing else to check")
    return case


def _has(entries: dict[str, Node], key: str) -> bool:
    return key in entries and entries[key].kind != "null"


def _assert(node: Node) -> Assert:
    entries = node.as_mapping(["actual"], ["expected", "exception", "doc"])
    if ("expected" in entries) == ("exception" in entries):
        raise node.error("an assert needs one of expected and exception")
    if "exception" in entries:
        return Assert(entries["actual"], _raises(entries["exception"]))
    return Assert(entries["actual"], entries["expected"])


def _raises(node: Node) -> Raises:
    named = node.as_mapping(["type"], ["message"])["type"] if node.kind == "map" else node
    name = re.split(r"[<(]", named.as_text())[0].strip()
    if name not in _EXCEPTIONS:
        hint = did_you_mean(name, _EXCEPTIONS) or "name the rule of the error with -error"
        raise named.error(f"{name!r} is none of Kaitai's exceptions", hint)
    return Raises(name)


def _data(node: Node, entries: dict[str, Node], folders: Sequence[Path]) -> bytes:
    match [key for key in _DATA_KEYS if key in entries]:
        case ["data"]:
            return _file(entries["data"], folders).read_bytes()
        case ["-hex"]:
            return _hex(entries["-hex"])
        case ["-text"]:
            return entries["-text"].as_text().encode(errors="surrogatepass")
    raise node.error("a case needs exactly one of data, -hex and -text")


def _file(node: Node, folders: Sequence[Path]) -> Path:
    """A case is untrusted, so it reaches only files below the folders."""
    name = Path(node.as_text().replace("\0", ""))
    if not name.is_absolute() and ".." not in name.parts:
        for folder in folders:
            if (folder / name).is_file():
                return folder / name
    message = f"there is no data file {node.as_text()!r} below {' or '.join(map(str, folders))}"
    raise node.error(message, "name its folder with --data")


def _hex(node: Node) -> bytes:
    data, most = bytearray(), current_limits().message_bytes
    for word in re.sub(r"#.*", "", node.as_text()).split():
        if not (run := _HEX_RUN.fullmatch(word)):
            hint = "write pairs of hex digits; 00*20 is twenty zero bytes"
            raise node.error(f"{word[:40]!r} is not hexadecimal", hint)
        piece, times = bytes.fromhex(run[1]), int(run[2] or 1)
        if len(data) + len(piece) * times > most:
            raise node.error("-hex stands for too many bytes", how_to_raise("message_bytes"))
        data += piece * times
    return bytes(data)
