"""From YAML text to PyYAML's nodes, with the place of each fault.

Scalars follow YAML 1.2: `no`, `on`, `12:30` and dates are text. Duplicate keys, tags, aliases
that hold themselves and documents beyond the limits are refused.
"""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import Any, NamedTuple

import yaml

from shoshiki.errors import SpecError
from shoshiki.limits import current_limits, how_to_raise

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
TAG = "tag:yaml.org,2002:"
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
        if hint is None and (wide := re.match("[！-～]+", self.text[self.column - 1 :])):
            hint = f"type {wide[0]!r} in half width"
        text = self.text[start : start + _LONGEST_QUOTE]
        return SpecError(
            message, file=self.file, line=self.line, column=self.column, text=text, hint=hint
        )


class Document:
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


def compose_all(document: Document) -> list[yaml.Node]:
    text, name = document.text, document.name
    try:
        return _Composer(document).compose(yaml.parse(text, _LOADER))
    except yaml.MarkedYAMLError as error:
        # A key without its colon is noticed only at the next one.
        lacks_colon = error.context == "while scanning a simple key"
        place = document.locate(error.context_mark if lacks_colon else error.problem_mark)
        problem = " ".join(filter(None, (error.problem, error.context)))
        hint = _hint(document, place) or (
            "write key: value, with the blank" if lacks_colon else None
        )
        raise place.error(f"not valid YAML: {problem}", hint) from None
    except (yaml.YAMLError, UnicodeError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, found.start() if found else 0) + 1
        what = f"the character {found.group()!r}" if found else "a character"
        raise SpecError(f"not valid YAML: {what} is not allowed", file=name, line=line) from None


def _hint(document: Document, place: Location) -> str | None:
    if "\t" in place.text[: place.column]:
        return "indent with spaces, not tabs"
    # The parser may notice only on the next line.
    for number in range(max(place.line - 1, 1), min(place.line, len(document.lines)) + 1):
        if re.search(r"(^ *|:)[\xa0\u3000]", document.lines[number - 1]):
            return f"line {number} has a no-break or full-width space; type an ordinary one"
        if re.match(r"[- ]*[\w-]+：", document.lines[number - 1]):
            return f"line {number} has a full-width colon; type it in half width"
    return None


class _Open:
    """A list or mapping whose end has not come yet."""

    def __init__(self, node: yaml.Node, anchor: str | None, nodes_before: int) -> None:
        self.node = node
        self.anchor = anchor
        self.nodes_before = nodes_before
        self.height = 1


class _Composer:
    """Builds nodes without recursion: PyYAML's C composer crashes on deep nesting."""

    def __init__(self, document: Document) -> None:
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
        if event.style or event.tag in ("!", TAG + "str"):
            tag = TAG + "str"
        else:
            match = _PLAIN_SCALAR.fullmatch(event.value)
            short = len(event.value) < _LONGEST_NUMBER
            tag = TAG + (str(match.lastgroup) if match and short else "str")
        self._refuse_other_tag(event, tag)
        return tag

    def _refuse_other_tag(self, event: Any, tag: str) -> None:
        if event.tag not in (None, "!", tag):
            hint = "put text that starts with ! in quotes"
            raise self._error(event, f"the YAML tag {event.tag!r} is not supported", hint)

    def _start(self, event: Any) -> None:
        mark = event.start_mark
        node: yaml.Node = yaml.SequenceNode(TAG + "seq", [], mark)
        if isinstance(event, yaml.MappingStartEvent):
            node = yaml.MappingNode(TAG + "map", [], mark)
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
            if key.tag == TAG + "merge":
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
