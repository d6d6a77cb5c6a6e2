"""YAML that remembers where each value stands, so that an error can point at it.

Scalars follow YAML 1.2: `no`, `on`, `12:30` and dates are text. Duplicate keys, tags, aliases
that hold themselves and documents beyond the limits are refused.
"""

import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from shoshiki.errors import DecodeError, SpecError, did_you_mean
from shoshiki.files.text import decode_text
from shoshiki.limits import current_limits, how_to_raise

Scalar = str | int | float | bool | None

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TAG = "tag:yaml.org,2002:"
_PLAIN_SCALAR = re.compile(
    r"(?P<null>|~|null|Null|NULL)"
    r"|(?P<bool>true|True|TRUE|false|False|FALSE)"
    r"|(?P<int>[-+]?(?:[0-9][0-9_]*|0x_*[0-9a-fA-F][0-9a-fA-F_]*|0o_*[0-7][0-7_]*|0b_*[01][01_]*))"
    r"|(?P<float>[-+]?(?:(?:\.[0-9]+|[0-9][0-9_]*(?:\.[0-9]*)?)(?:[eE][-+]?[0-9]+)?"
    r"|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN))"
    r"|(?P<merge><<)"
)
_LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_LONGEST_NUMBER = 1000
_LONGEST_QUOTE = 200


class Location(NamedTuple):
    """A place in a file. Lines and columns count from 1, and `text` is the whole line."""

    file: str
    line: int
    column: int
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    def error(self, message: str, hint: str | None = None) -> SpecError:
        """Return an error that points here."""
        start = max(0, self.column - _LONGEST_QUOTE // 2) if len(self.text) > _LONGEST_QUOTE else 0
        text = self.text[start : start + _LONGEST_QUOTE]
        return SpecError(
            message, file=self.file, line=self.line, column=self.column, text=text, hint=hint
        )


class _Document:
    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.text = text

    @cached_property
    def lines(self) -> list[str]:
        return _LINE_BREAK.split(self.text)

    def locate(self, mark: Any) -> Location:
        if mark is None:
            return Location(self.name, 1, 1, self.lines[0])
        text = self.lines[mark.line] if mark.line < len(self.lines) else ""
        return Location(self.name, mark.line + 1, mark.column + 1, text)


class Node:
    """A YAML value with its place. Each `as_...` raises a SpecError for another kind of value."""

    __slots__ = ("_document", "_node")

    def __init__(self, node: yaml.Node, document: _Document) -> None:
        self._node = node
        self._document = document

    @property
    def kind(self) -> str:
        """One of map, seq, str, int, float, bool and null."""
        return self._node.tag[len(_TAG) :]

    @property
    def location(self) -> Location:
        return self._document.locate(self._node.start_mark)

    def location_of(self, position: int) -> Location:
        """Return where a character of this text stands, however its lines are folded."""
        start, style = self.location, getattr(self._node, "style", None)
        value = str(self._node.value)
        before = len("".join(value[: min(position, len(value.rstrip()) - 1)].split()))
        line, column = (
            (start.line, 0) if style in ("|", ">") else (start.line - 1, start.column - 1)
        )
        before += style in ("'", '"')
        for number, text in enumerate(self._document.lines[line:], line + 1):
            columns = [at for at in range(column, len(text)) if not text[at].isspace()]
            if before < len(columns):
                return Location(start.file, number, columns[before] + 1, text)
            before, column = before - len(columns), 0
        return start

    def error(self, message: str, hint: str | None = None) -> SpecError:
        """Return an error that points at this value."""
        return self.location.error(message, hint)

    def expected(self, what: str, hint: str | None = None) -> SpecError:
        """Return the error for a value that is not `what`."""
        found = {"map": "a mapping", "seq": "a list", "null": "nothing"}.get(self.kind)
        return self.error(f"expected {what}, found {found or repr(self._node.value[:60])}", hint)

    def as_text(self) -> str:
        """Return any scalar but null as it was spelt: `012101` keeps its zero."""
        if self.kind in ("map", "seq", "null"):
            raise self.expected("text")
        return str(self._node.value)

    def as_int(self) -> int:
        if self.kind != "int":
            raise self.expected("an integer")
        return _integer(self._node.value)

    def as_bool(self) -> bool:
        if self.kind != "bool":
            raise self.expected("true or false")
        return bool(self._node.value.lower() == "true")

    def as_scalar(self) -> Scalar:
        if self.kind in ("map", "seq"):
            raise self.expected("a single value")
        return _scalar(self.kind, self._node.value)

    def as_list(self) -> list["Node"]:
        if self.kind != "seq":
            raise self.expected("a list")
        return [Node(item, self._document) for item in self._node.value]

    def as_pairs(self) -> list[tuple["Node", "Node"]]:
        """Return a mapping's keys and values, both with their places."""
        if self.kind != "map":
            raise self.expected("a mapping")
        document = self._document
        return [(Node(key, document), Node(value, document)) for key, value in self._node.value]

    def as_mapping(
        self, required: Iterable[str] = (), optional: Iterable[str] | None = None
    ) -> dict[str, "Node"]:
        """Return a mapping by its keys' spelling. With `optional`, no other key is allowed."""
        pairs = self.as_pairs()
        required = list(required)
        if optional is not None:
            known = [*required, *optional]
            for key, _ in pairs:
                if (name := key.as_text()) not in known:
                    hint = did_you_mean(name, known) or f"the keys are {', '.join(known)}"
                    raise key.error(f"unknown key {name!r}", hint)
        mapping = {key.as_text(): value for key, value in pairs}
        for name in required:
            if name not in mapping:
                raise self.error(f"the key {name!r} is missing")
        return mapping

    def plain(self) -> Any:
        """Return the value as dicts, lists and scalars."""
        return _plain(self._node)


def load_yaml(path: str | Path) -> Node:
    """Read a YAML file in any encoding that an editor may have saved it in."""
    return parse_yaml(_read(path), str(path))


def load_yaml_documents(path: str | Path) -> list[Node]:
    """Read a YAML file whose documents `---` separates."""
    document = _Document(_read(path), str(path))
    return [Node(node, document) for node in _compose_all(document)]


def parse_yaml(text: str, name: str) -> Node:
    """Parse one YAML document; `name` is for messages. An empty one is of the kind null."""
    return Node(compose(text, name), _Document(text, name))


def text_node(text: str, name: str) -> Node:
    """Wrap text that came from no YAML file, so that errors can point into it all the same."""
    return Node(yaml.ScalarNode(_TAG + "str", text), _Document(text, name))


def compose(text: str, name: str) -> yaml.Node:
    """Parse one YAML document into PyYAML's nodes, tagged, checked and with `<<` merged."""
    document = _Document(text, name)
    first, *others = _compose_all(document) or [yaml.ScalarNode(_TAG + "null", "")]
    if others:
        raise Node(others[0], document).error("expected one YAML document, found a second")
    return first


def _read(path: str | Path) -> str:
    try:
        return decode_text(Path(path).read_bytes(), str(path))
    except DecodeError as error:
        raise SpecError(error.message, file=str(path), line=error.line, hint=error.hint) from None


def _compose_all(document: _Document) -> list[yaml.Node]:
    text, name = document.text, document.name
    try:
        return _Composer(document).compose(yaml.parse(text, _LOADER))
    except yaml.MarkedYAMLError as error:
        place = document.locate(error.problem_mark)
        hint = "indent with spaces, not tabs" if "\t" in place.text[: place.column] else None
        problem = " ".join(filter(None, (error.problem, error.context)))
        raise place.error(f"not valid YAML: {problem}", hint) from None
    except (yaml.YAMLError, UnicodeError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, found.start() if found else 0) + 1
        what = f"the character {found.group()!r}" if found else "a character"
        raise SpecError(f"not valid YAML: {what} is not allowed", file=name, line=line) from None


class _Open:
    """A list or mapping whose end has not come yet."""

    def __init__(self, node: yaml.Node, anchor: str | None, nodes_before: int) -> None:
        self.node = node
        self.anchor = anchor
        self.nodes_before = nodes_before
        self.height = 1


class _Composer:
    """Builds nodes without recursion: PyYAML's C composer crashes on deep nesting."""

    def __init__(self, document: _Document) -> None:
        self._document = document
        self._limits = current_limits()
        self._anchors: dict[str, tuple[yaml.Node, int, int]] = {}
        self._open = [_Open(yaml.SequenceNode("", []), None, 0)]
        self._nodes = 0

    def compose(self, events: Iterable[Any]) -> list[yaml.Node]:
        for event in events:
            if isinstance(event, yaml.ScalarEvent):
                self._scalar(event)
            elif isinstance(event, yaml.CollectionStartEvent):
                self._start(event)
            elif isinstance(event, yaml.CollectionEndEvent):
                self._end(event)
            elif isinstance(event, yaml.AliasEvent):
                if event.anchor not in self._anchors:
                    raise self._error(event, f"*{event.anchor} names no finished anchor")
                self._add(*self._anchors[event.anchor], event)
        return list(self._open[0].node.value)

    def _scalar(self, event: Any) -> None:
        node = yaml.ScalarNode(self._tag(event), event.value, event.start_mark, None, event.style)
        self._add(node, 1, 0, event)
        if event.anchor:
            self._anchors[event.anchor] = (node, 1, 0)

    def _tag(self, event: Any) -> str:
        if event.style or event.tag in ("!", _TAG + "str"):
            tag = _TAG + "str"
        else:
            match = _PLAIN_SCALAR.fullmatch(event.value)
            short = len(event.value) < _LONGEST_NUMBER
            tag = _TAG + (str(match.lastgroup) if match and short else "str")
        self._refuse_other_tag(event, tag)
        return tag

    def _refuse_other_tag(self, event: Any, tag: str) -> None:
        if event.tag not in (None, "!", tag):
            hint = "put text that starts with ! in quotes"
            raise self._error(event, f"the YAML tag {event.tag!r} is not supported", hint)

    def _start(self, event: Any) -> None:
        mark = event.start_mark
        node: yaml.Node = yaml.SequenceNode(_TAG + "seq", [], mark)
        if isinstance(event, yaml.MappingStartEvent):
            node = yaml.MappingNode(_TAG + "map", [], mark)
        self._refuse_other_tag(event, node.tag)
        self._refuse_depth(1, event)
        self._open.append(_Open(node, event.anchor, self._nodes))

    def _end(self, event: Any) -> None:
        done = self._open.pop()
        if isinstance(done.node, yaml.MappingNode):
            done.node.value = self._pairs(done.node.value)
        self._add(done.node, 1, done.height, event)
        if done.anchor:
            self._anchors[done.anchor] = (done.node, self._nodes - done.nodes_before, done.height)

    def _add(self, node: yaml.Node, size: int, height: int, event: Any) -> None:
        self._nodes += size
        if self._nodes > self._limits.yaml_nodes:
            message = "the document holds too many values, its aliases expanded"
            raise self._error(event, message, how_to_raise("yaml_nodes"))
        holder = self._open[-1]
        holder.node.value.append(node)
        if height:
            self._refuse_depth(height, event)
            holder.height = max(holder.height, height + 1)

    def _refuse_depth(self, height: int, event: Any) -> None:
        if len(self._open) - 1 + height > self._limits.nesting:
            raise self._error(event, "the document is nested too deeply", how_to_raise("nesting"))

    def _pairs(self, nodes: list[yaml.Node]) -> list[tuple[yaml.Node, yaml.Node]]:
        own: dict[str, tuple[yaml.Node, yaml.Node]] = {}
        merged: dict[str, tuple[yaml.Node, yaml.Node]] = {}
        for key, value in zip(nodes[::2], nodes[1::2], strict=True):
            if not isinstance(key, yaml.ScalarNode):
                raise self._error(key, "a key must be a single value", "put it in quotes")
            if key.tag == _TAG + "merge":
                for other in value.value if isinstance(value, yaml.SequenceNode) else [value]:
                    if not isinstance(other, yaml.MappingNode):
                        raise self._error(other, "expected a mapping to merge")
                    for pair in other.value:
                        merged.setdefault(pair[0].value, pair)
            elif key.value in own:
                first = self._document.locate(own[key.value][0].start_mark)
                raise self._error(key, f"duplicate key {key.value!r}, first on line {first.line}")
            else:
                own[key.value] = (key, value)
        return list((merged | own).values())

    def _error(self, at: Any, message: str, hint: str | None = None) -> SpecError:
        return self._document.locate(at.start_mark).error(message, hint)


def _plain(node: yaml.Node) -> Any:
    if isinstance(node, yaml.MappingNode):
        return {_plain(key): _plain(value) for key, value in node.value}
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item) for item in node.value]
    return _scalar(node.tag[len(_TAG) :], node.value)


def _scalar(kind: str, text: str) -> Scalar:
    if kind == "int":
        return _integer(text)
    if kind == "float":
        number = text.replace("_", "")
        return float(number.replace(".", "") if number[-1].isalpha() else number)
    if kind == "bool":
        return text.lower() == "true"
    return None if kind == "null" else text


def _integer(text: str) -> int:
    digits = text.replace("_", "")
    return int(digits, 0 if digits.lstrip("+-")[:2] in ("0x", "0o", "0b") else 10)
