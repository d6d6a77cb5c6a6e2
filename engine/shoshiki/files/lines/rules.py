"""The form that a spec declares for its lines of text, and how one file departs from it."""

import codecs
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from shoshiki.errors import EncodeError, did_you_mean

BLANKS = " \t\x1a"
ADDED_BLANKS = b" \t"
LINE_END = r"\r{0,2}\n|\r"
_ENCODINGS = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be", "cp932", "euc_jp")


@dataclass(frozen=True, slots=True)
class TextRules:
    """A spec's `-text`. `line_length` counts bytes of `encoding`, without the line end.

    Without `trailing_blanks`, no line of the declared form ends in a blank.
    """

    line_end: str = "\n"
    line_length: int | None = None
    encoding: str = "ascii"
    last_line_end: bool = True
    trailing_blanks: bool = True

    @property
    def codec(self) -> str:
        """Python's name for the encoding. Shift_JIS is cp932 in practice."""
        name = codecs.lookup(self.encoding).name
        return "cp932" if name == "shift_jis" else name

    def is_empty(self, line: bytes) -> bool:
        """Tell whether a line holds no record. Blanks of the declared length are one."""
        return len(line) != self.line_length and not line.strip(BLANKS.encode())


@dataclass(slots=True)
class TextForm:
    """How a file departs from `rules`. None stands for what they declare; lines count from 1.

    `spellings` maps a character, as the declared encoding reads it, to the file's variant of it.
    """

    rules: TextRules
    encoding: str | None = None
    bom: bool = False
    line_end: str | None = None
    other_line_ends: dict[str, list[int]] = field(default_factory=dict)
    last_line_end: bool | None = None
    empty_lines: list[int] = field(default_factory=list)
    blank_lines: dict[str, list[int]] = field(default_factory=dict)
    trimmed: bool = False
    added_blanks: str = ""
    other_added_blanks: dict[str, list[int]] = field(default_factory=dict)
    ctrl_z: bool = False
    spellings: dict[str, str] = field(default_factory=dict)

    def to_json(self) -> dict[str, Any]:
        """Return the departures alone: an empty dict for a file in the declared form."""
        declared = TextForm(self.rules)
        pairs = ((each.name, getattr(self, each.name)) for each in fields(self))
        return {key: value for key, value in pairs if value != getattr(declared, key)}

    @classmethod
    def from_json(cls, departures: object, rules: TextRules) -> "TextForm":
        """Read what `to_json` gave, which a user may have edited since."""
        if departures is None:
            return cls(rules)
        if not isinstance(departures, Mapping):
            raise EncodeError(f"expected a mapping, found {departures!r}", path="text")
        for key, value in departures.items():
            if key not in _EXPECTED:
                hint = did_you_mean(str(key), _EXPECTED)
                raise EncodeError(f"unknown key {key!r}", path="text", hint=hint)
            expected, holds = _EXPECTED[key]
            if not holds(value):
                raise EncodeError(f"expected {expected}, found {value!r}", path=f"text.{key}")
        return cls(rules, **departures)


def _is_line_end(value: object) -> bool:
    return isinstance(value, str) and re.fullmatch(LINE_END, value) is not None


def _is_line_list(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(line, int) for line in value)


def _is_line_end_map(value: object) -> bool:
    return isinstance(value, dict) and all(
        _is_line_end(end) and _is_line_list(lines) for end, lines in value.items()
    )


def _is_blanks(value: object) -> bool:
    return isinstance(value, str) and not value.strip(BLANKS)


def _is_blanks_map(value: object) -> bool:
    return isinstance(value, dict) and all(
        _is_blanks(blanks) and _is_line_list(lines) for blanks, lines in value.items()
    )


def _is_character_map(value: object) -> bool:
    return isinstance(value, dict) and all(
        isinstance(each, str) and len(each) == 1 for each in (*value, *value.values())
    )


_FLAG = ("true or false", lambda value: isinstance(value, bool))
_EXPECTED: dict[str, tuple[str, Any]] = {
    "encoding": (f"one of {', '.join(_ENCODINGS)}", lambda value: value in _ENCODINGS),
    "bom": _FLAG,
    "line_end": (r'"\n", "\r\n", "\r" or "\r\r\n"', _is_line_end),
    "other_line_ends": ("line ends with their line numbers", _is_line_end_map),
    "last_line_end": _FLAG,
    "empty_lines": ("a list of line numbers", _is_line_list),
    "blank_lines": ("blanks with their line numbers", _is_blanks_map),
    "trimmed": _FLAG,
    "added_blanks": ("blanks", _is_blanks),
    "other_added_blanks": ("blanks with their line numbers", _is_blanks_map),
    "ctrl_z": _FLAG,
    "spellings": ("a mapping of single characters", _is_character_map),
}
