"""A conversion's YAML mapping, checked against the spec that it reads."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from shoshiki.errors import did_you_mean
from shoshiki.files.located_yaml import Location, Node
from shoshiki.formats.conversions.inputs import Parameter, Table, read_parameter, read_table
from shoshiki.spec.checker import compile_expression
from shoshiki.spec.expressions import Expr
from shoshiki.spec.model import Member, TypeDef
from shoshiki.spec.value_types import BOOL, INT, ValueType

_NOTES = ["doc", "doc-ref", "-orig-id"]
_BLOCK_KEYS = ["for-each", "if", "let", "require", *_NOTES]
_TOP_KEYS = ["title", "params", "tables", "messages", *_BLOCK_KEYS]
# The arguments and options that `convert` has of its own.
_RESERVED = (
    *("source", "to", "format", "mapping", "tables", "import_paths"),
    *("output", "help", "limit", "import_path", "parameters"),
)
_LARGEST_SCALE = 300


class Rule(NamedTuple):
    """An expression and where it stands."""

    expr: Expr
    location: Location


class Requirement(NamedTuple):
    rule: Rule
    message: str
    hint: str | None


class Value(NamedTuple):
    """A field of the target: `rule` / 10^`scale`, or missing unless `condition` holds."""

    rule: Rule
    scale: int = 0
    condition: Rule | None = None


@dataclass(eq=False)
class Block:
    """A record of the target, or with `each` one for each record at the end of that path."""

    each: tuple[Member, ...] = ()
    condition: Rule | None = None
    lets: dict[str, Rule] = field(default_factory=dict)
    requirements: list[Requirement] = field(default_factory=list)
    fields: "dict[str, Value | Block]" = field(default_factory=dict)


class Messages(NamedTuple):
    """How subsets are shared among BUFR messages; `header` sees a message's first subset."""

    group_by: tuple[Rule, ...]
    max_subsets: Rule | None
    header: Block


@dataclass(eq=False)
class Rules:
    params: dict[str, Parameter]
    tables: dict[str, Table]
    top: Block
    messages: Messages


class _Scope(NamedTuple):
    type: TypeDef
    names: Mapping[str, ValueType]

    def rule(self, node: Node, wanted: ValueType | None = None) -> Rule:
        expr = compile_expression(node, self.type, self.names, dash=True, wanted=wanted)
        return Rule(expr, node.location)

    def offering(self, **names: ValueType) -> "_Scope":
        return _Scope(self.type, {**self.names, **names})

    def naming(self, key: Node, value_type: ValueType) -> "_Scope":
        if key.as_text() in self.names:
            raise key.error(f"the name {key.as_text()!r} is defined twice")
        return _Scope(self.type, {**self.names, _name(key): value_type})


def top_entries(document: Node) -> dict[str, Node]:
    return document.as_mapping(["from", "to", "fields"], _TOP_KEYS)


def read_rules(document: Node, source: TypeDef, folder: Path) -> Rules:
    """Check a mapping whose expressions start from the type `source`."""
    entries = top_entries(document)
    scope, params, tables = _Scope(source, {}), {}, {}
    for key, node in _pairs(entries, "params"):
        if key.as_text() in _RESERVED:
            raise key.error(f"a parameter cannot be named {key.as_text()!r}, as an option is")
        params[key.as_text()] = param = read_parameter(key.as_text(), node)
        scope = scope.naming(key, param.value_type)
    for key, node in _pairs(entries, "tables"):
        tables[key.as_text()] = table = read_table(node, folder)
        scope = scope.naming(key, table.value_type)
    top, scope = _block(entries, scope)
    messages = Messages((), None, Block())
    if "messages" in entries:
        messages = _messages(entries["messages"], scope)
    return Rules(params, tables, top, messages)


def _block(entries: dict[str, Node], scope: _Scope) -> tuple[Block, _Scope]:
    block = Block()
    if "for-each" in entries:
        block.each, item = _path(entries["for-each"], scope.type)
        scope = _Scope(item, scope.names).offering(_index=INT)
    for key, node in _pairs(entries, "let"):
        block.lets[key.as_text()] = rule = scope.rule(node)
        scope = scope.naming(key, rule.expr.type)
    if "if" in entries:
        block.condition = scope.rule(entries["if"], BOOL)
    for node in entries["require"].as_list() if "require" in entries else []:
        given = node.as_mapping(["expr", "message"], ["hint"])
        hint = given["hint"].as_text() if "hint" in given else None
        rule = scope.rule(given["expr"], BOOL)
        block.requirements.append(Requirement(rule, given["message"].as_text(), hint))
    block.fields = {key.as_text(): _field(node, scope) for key, node in _pairs(entries, "fields")}
    return block, scope


def _field(node: Node, scope: _Scope) -> Value | Block:
    if node.kind == "map" and "fields" in node.as_mapping():
        return _block(node.as_mapping(["fields"], _BLOCK_KEYS), scope)[0]
    entries = {"value": node}
    if node.kind == "map":
        entries = node.as_mapping(["value"], ["scale", "if", *_NOTES])
    rule = scope.rule(entries["value"])
    item = rule.expr.type.item or rule.expr.type
    if item.kind in ("struct", "stream", "array"):
        hint = "map a record's members one by one under `fields`, and a list's with `for-each`"
        raise entries["value"].error(f"a field takes values, not {rule.expr.type}", hint)
    scale = entries["scale"].as_int() if "scale" in entries else 0
    if scale and not item.is_number:
        raise entries["scale"].error(f"only a number has a scale, not {item}")
    if abs(scale) > _LARGEST_SCALE:
        raise entries["scale"].expected(f"a scale of -{_LARGEST_SCALE} to {_LARGEST_SCALE}")
    return Value(rule, scale, scope.rule(entries["if"], BOOL) if "if" in entries else None)


def _messages(node: Node, scope: _Scope) -> Messages:
    entries = node.as_mapping((), ["group-by", "max-subsets", "let", "require", "fields", *_NOTES])
    keys = entries["group-by"].as_list() if "group-by" in entries else []
    group_by = tuple(map(scope.rule, keys))
    for key, rule in zip(keys, group_by, strict=True):
        if rule.expr.type.kind in ("struct", "stream", "array", "any"):
            raise key.error(f"messages are grouped by single values, not by {rule.expr.type}")
    most = scope.rule(entries["max-subsets"], INT) if "max-subsets" in entries else None
    return Messages(group_by, most, _block(entries, scope.offering(_index=INT, _count=INT))[0])


def _path(node: Node, start: TypeDef) -> tuple[tuple[Member, ...], TypeDef]:
    path, holder = [], start
    for name in node.as_text().split("."):
        if name not in holder.members:
            hint = did_you_mean(name, holder.members)
            raise node.error(f"the type {holder.name!r} has no {name!r}", hint)
        member = holder.members[name]
        inner = (member.value_type.item or member.value_type).struct
        if inner is None:
            raise node.error(f"for-each goes through records of one type, which {name!r} is not")
        path.append(member)
        holder = inner
    return tuple(path), holder


def _name(key: Node) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", key.as_text()):
        raise key.expected("a name of small letters, digits and _")
    return key.as_text()


def _pairs(entries: dict[str, Node], key: str) -> list[tuple[Node, Node]]:
    return entries[key].as_pairs() if key in entries else []
