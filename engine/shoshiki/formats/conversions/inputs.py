"""What a conversion reads besides its source: parameters and look-up tables."""

import re
from dataclasses import dataclass
from datetime import date
from math import isfinite
from pathlib import Path
from typing import Any

from shoshiki.errors import ShoshikiError
from shoshiki.files.located_yaml import Node, load_yaml
from shoshiki.files.spellings import parse_date
from shoshiki.shipped import TABLES
from shoshiki.spec.value_types import BOOL, FLOAT, INT, STR, ValueType, array_of

_TYPES = {"int": INT, "float": FLOAT, "bool": BOOL, "str": STR, "month": INT, "date": INT}
_EXAMPLES = {
    "int": "16",
    "float": "2.5",
    "bool": "true",
    "str": "TEXT",
    "month": "1997-08",
    "date": "1997-08-01",
}
_MONTH = re.compile(r"(\d{4})(?:\s*[-/.年]\s*(\d{1,2})月?|(\d\d))")


@dataclass(frozen=True, slots=True)
class Parameter:
    """A value that the user gives. Expressions see a month as YYYYMM and a date as YYYYMMDD."""

    name: str
    type: str
    doc: str = ""
    default: Any = None
    range: tuple[int, int] | None = None

    @property
    def value_type(self) -> ValueType:
        return _TYPES[self.type]

    @property
    def example(self) -> str:
        value = "N" if self.type in ("int", "float") else _EXAMPLES[self.type]
        return f"--{self.name.replace('_', '-')} {value}"

    @property
    def usage(self) -> str:
        default = "" if self.default is None else f" [default: {self.default}]"
        return f"{self.example}{default}\n    {self.doc.strip()}".rstrip()

    def parse(self, given: object) -> Any:
        """Turn a value, or its text on a command line, into what expressions see."""
        try:
            value = _parsed(self.type, given)
        except ValueError:
            message = f"the parameter {self.name} takes a value like {_EXAMPLES[self.type]}"
            raise ShoshikiError(f"{message}, not {given!r}", hint=self.doc or None) from None
        if self.range and not self.range[0] <= value <= self.range[1]:
            lowest, highest = self.range
            raise ShoshikiError(f"the parameter {self.name} is {lowest} to {highest}, not {value}")
        return value


def _parsed(kind: str, given: object) -> Any:
    text = str(given).strip()
    match kind:
        case "int":
            return int(text)
        case "float" if isfinite(float(text)):
            return float(text)
        case "bool" if text.lower() in ("true", "false"):
            return text.lower() == "true"
        case "str":
            return str(given)
        case "month" if isinstance(given, date):
            return given.year * 100 + given.month
        case "month" if found := _MONTH.fullmatch(text):
            return _parsed(kind, date(int(found[1]), int(found[2] or found[3]), 1))
        case "date":
            day = given if isinstance(given, date) else parse_date(text)
            return day.year * 10000 + day.month * 100 + day.day
    raise ValueError(text)


def read_parameter(name: str, node: Node) -> Parameter:
    entries = node.as_mapping(["type"], ["doc", "default", "range"])
    kind = entries["type"].as_text()
    if kind not in _TYPES:
        raise entries["type"].expected(f"one of {', '.join(_TYPES)}")
    bounds = None
    if "range" in entries:
        ends = [end.as_int() for end in entries["range"].as_list()]
        if len(ends) != 2 or kind not in ("int", "float"):
            raise entries["range"].error("a range is [lowest, highest], of an int or a float")
        bounds = (ends[0], ends[1])
    doc = entries["doc"].as_text() if "doc" in entries else ""
    default = None
    if "default" in entries:
        text = entries["default"].as_text()
        try:
            default = Parameter(name, kind, range=bounds).parse(text)
        except ShoshikiError as error:
            raise entries["default"].error(error.message) from None
    return Parameter(name, kind, doc, default, bounds)


@dataclass(frozen=True, slots=True)
class Table:
    """Values by an integer key. Expressions see it as a list: `regions[44]`."""

    values: dict[int, Any]
    value_type: ValueType


def read_table(node: Node, folder: Path) -> Table:
    """Read a table that is written out, or is two columns of a file's `rows`."""
    if "values" in node.as_mapping():
        pairs = node.as_mapping(["values"], ["doc"])["values"].as_pairs()
    else:
        entries = node.as_mapping(["file", "key", "value"], ["doc"])
        key, value = entries["key"].as_text(), entries["value"].as_text()
        rows = load_yaml(_table_file(entries["file"], folder)).as_mapping(["rows"])["rows"]
        cells = [row.as_mapping([key, value]) for row in rows.as_list()]
        pairs = [(each, row[value]) for row in cells for each in _one_or_more(row[key])]
    values: dict[int, Any] = {}
    for key_node, value_node in pairs:
        if key_node.as_int() in values:
            raise key_node.error(f"the key {key_node.as_int()} is in the table twice")
        values[key_node.as_int()] = value_node.as_scalar()
    kinds = {value.kind for _, value in pairs} - {"null"}
    if kinds == {"int", "float"}:
        values = {key: value if value is None else float(value) for key, value in values.items()}
        kinds = {"float"}
    if len(kinds) != 1:
        raise node.error("a table needs values of one kind: numbers, strings or booleans")
    return Table(values, array_of(_TYPES[kinds.pop()]))


def _one_or_more(node: Node) -> list[Node]:
    return node.as_list() if node.kind == "seq" else [node]


def _table_file(node: Node, folder: Path) -> Path:
    """A mapping is untrusted, so it reaches only YAML files below itself or below tables/."""
    for top in (folder.resolve(), TABLES.resolve()):
        path = (top / node.as_text().replace("\0", "")).resolve()
        if path.is_relative_to(top) and path.suffix in (".yaml", ".yml") and path.is_file():
            return path
    hint = "a table is a .yaml file in or below the mapping's folder, or one that ships in tables/"
    raise node.error(f"there is no table {node.as_text()!r}", hint)
