"""Reads the keys of a type, and of a file's meta, that name members or hold expressions."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any, cast

from shoshiki.errors import did_you_mean
from shoshiki.files.located_yaml import Node
from shoshiki.spec import keys
from shoshiki.spec.arrays import read_arrays
from shoshiki.spec.checker import check
from shoshiki.spec.definitions import read_endian
from shoshiki.spec.model import Check, EndianSwitch, Field, Member, TableHint, TextLayout, TypeDef
from shoshiki.spec.scope import FollowOnError, Loading, Scope
from shoshiki.spec.storage import check_case, switch_parts
from shoshiki.spec.value_types import BOOL, STR


def read_type_keys(
    type_: TypeDef, entries: dict[str, Node], meta: dict[str, Node], loading: Loading
) -> None:
    for key, node in (meta | entries).items():
        if key in _READERS:
            loading.later(partial(_READERS[key], node, Scope(type_, loading, dash=key[0] == "-")))
    if "-value" in entries:
        type_.value_member = _member(type_, entries["-value"].as_text(), entries["-value"])


def _member(type_: TypeDef, name: str, node: Node) -> Member:
    if name not in type_.members:
        message = f"the type {type_.name!r} has no {name!r}"
        raise node.error(message, did_you_mean(name, type_.members))
    return type_.members[name]


def _endian(node: Node, scope: Scope) -> None:
    if node.kind != "map":
        return
    switch_on, pairs = switch_parts(node, scope.loading)
    on, cases, default = check(switch_on, scope), [], None
    for label, endian in pairs:
        if label.as_text() == "_":
            default = read_endian(endian)
        else:
            cases.append((check_case(label, on, scope), read_endian(endian)))
    scope.type.endian = EndianSwitch(on, tuple(cases), default)


def _to_string(node: Node, scope: Scope) -> None:
    scope.type.to_string = check(node, scope, STR)


def _checks(node: Node, scope: Scope) -> None:
    for item in node.as_list():
        with scope.loading.attempt():
            entries = item.as_mapping(["id", "expr"], ["severity", "message"])
            rule = entries["id"].as_text()
            if not re.fullmatch(r"[a-z][a-z0-9_-]*", rule):
                raise entries["id"].expected("an id such as dates-in-order")
            severity: Any = "error"
            if "severity" in entries:
                severity = keys.choice(entries["severity"], "error", "warning", "note")
            expr = check(entries["expr"], scope, BOOL)
            message = entries.get("message", entries["expr"]).as_text()
            scope.type.checks.append(Check(rule, expr, severity, message, item.location))


def _arrays(node: Node, scope: Scope) -> None:
    scope.type.arrays = read_arrays(node, scope)


def _detect(node: Node, scope: Scope) -> None:
    names = keys.one_or_more(node.as_mapping((), ["names"]).get("names"))
    scope.type.spec.detect_names = tuple(name.as_text() for name in names)


def _text(node: Node, scope: Scope) -> None:
    entries = node.as_mapping(["line-end"], ["line-length", "last-line-end", "trailing-blanks"])
    line_end, length = entries["line-end"].as_text(), entries.get("line-length")
    if not re.fullmatch(r"\r*\n|\r", line_end):
        raise entries["line-end"].expected(r'a line end such as "\n" or "\r\n", in double quotes')
    if length and length.as_int() < 1:
        raise length.expected("a length of one byte or more")
    last, blanks = (
        key not in entries or entries[key].as_bool() for key in ("last-line-end", "trailing-blanks")
    )
    scope.type.spec.text = TextLayout(line_end, length.as_int() if length else None, last, blanks)


def _table(node: Node, scope: Scope) -> None:
    entries = node.as_mapping((), ["rows", "skip-if"])
    if "rows" in entries:
        rows = _path(scope, entries["rows"])
    else:
        rows = [each for each in scope.type.seq if each.repeat and each.item_type.struct][-1:]
    if not rows or not rows[-1].repeat:
        raise entries.get("rows", node).error("-table needs a repeated field for its rows")
    skip_if = None
    if "skip-if" in entries:
        row_type = rows[-1].item_type.struct
        if row_type is None:
            raise entries["skip-if"].error("skip-if needs rows of one user type")
        skip_if = check(entries["skip-if"], scope._replace(type=row_type), BOOL)
    scope.type.spec.table = TableHint(tuple(rows), skip_if)


def _path(scope: Scope, node: Node) -> list[Field]:
    path: list[Field] = []
    for name in node.as_text().split("."):
        holder = path[-1].item_type.struct if path else scope.type
        member = _member(holder, name, node) if holder else None
        if member in scope.loading.broken:
            raise FollowOnError
        if not isinstance(member, Field):
            raise node.error(f"{name!r} is not a field of one user type")
        path.append(member)
    return path


def _plot(node: Node, scope: Scope) -> None:
    node.as_mapping(["kind"])
    scope.type.spec.plot = cast(dict[str, Any], node.plain())


_READERS: dict[str, Callable[[Node, Scope], None]] = {
    "endian": _endian,
    "to-string": _to_string,
    "-checks": _checks,
    "-arrays": _arrays,
    "-detect": _detect,
    "-text": _text,
    "-table": _table,
    "-plot": _plot,
}
