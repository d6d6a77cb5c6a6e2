"""YAML that remembers where each value stands, so that an error can point at it."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml

from shoshiki.errors import DecodeError, SpecError, did_you_mean
from shoshiki.files.text import decode_text
from shoshiki.files.yaml_composer import TAG, Document, compose_all
from shoshiki.files.yaml_composer import Location as Location

Scalar = str | int | float | bool | None


class Node:
    """A YAML value with its place. Each `as_...` raises a SpecError for another kind of value."""

    __slots__ = ("_document", "_node")

    def __init__(self, node: yaml.Node, document: Document) -> None:
        self._node = node
        self._document = document

    @property
    def kind(self) -> str:
        """One of map, seq, str, int, float, bool and null."""
        return self._node.tag[len(TAG) :]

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
    document = Document(_read(path), str(path))
    return [Node(node, document) for node in compose_all(document)]


def parse_yaml(text: str, name: str) -> Node:
    """Parse one YAML document; `name` is for messages. An empty one is of the kind null."""
    return Node(compose(text, name), Document(text, name))


def text_node(text: str, name: str) -> Node:
    """Wrap text that came from no YAML file, so that errors can point into it all the same."""
    return Node(yaml.ScalarNode(TAG + "str", text), Document(text, name))


def compose(text: str, name: str) -> yaml.Node:
    """Parse one YAML document into PyYAML's nodes, tagged, checked and with `<<` merged."""
    document = Document(text, name)
    first, *others = compose_all(document) or [yaml.ScalarNode(TAG + "null", "")]
    if others:
        raise Node(others[0], document).error("expected one YAML document, found a second")
    return first


def _read(path: str | Path) -> str:
    try:
        return decode_text(Path(path).read_bytes(), str(path))
    except DecodeError as error:
        raise SpecError(error.message, file=str(path), line=error.line, hint=error.hint) from None


def _plain(node: yaml.Node) -> Any:
    if isinstance(node, yaml.MappingNode):
        return {_plain(key): _plain(value) for key, value in node.value}
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item) for item in node.value]
    return _scalar(node.tag[len(TAG) :], node.value)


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
