"""YAML that a person typed, as plain data."""

import re
from typing import Any

from shoshiki.errors import DecodeError, SpecError
from shoshiki.files.located_yaml import Node, parse_yaml
from shoshiki.files.spellings import tidy
from shoshiki.limits import current_limits, using_limits


class _SpeltInteger(int):
    """A number typed as 012101, +81 or 0x10. As text it keeps that spelling."""

    spelling: str

    def __str__(self) -> str:
        return self.spelling


def yaml_value(text: str, name: str) -> Any:
    """Return the document in `text`. Keys are text as typed."""
    try:
        # Only aliases can make more values than the text has characters.
        with using_limits(yaml_nodes=max(current_limits().yaml_nodes, len(text))):
            return _plain(parse_yaml(text, name))
    except SpecError as error:
        raise DecodeError(
            error.message, source=name, line=error.line, rule="syntax", hint=error.hint
        ) from None


def _plain(node: Node) -> Any:
    kind = node.kind
    if kind == "map":
        return {_key(key): _plain(value) for key, value in node.as_pairs()}
    if kind == "seq":
        return [_plain(item) for item in node.as_list()]
    value = node.as_scalar()
    if isinstance(value, str) and not value.isascii() and not _is_quoted(node):
        value = _full_width_number(value)
    if type(value) is int and str(value) != node.as_text():
        value = _SpeltInteger(value)
        value.spelling = node.as_text()
    return value


def _key(key: Node) -> str:
    text = key.as_text()
    if text[:1] in ("\u3000", "\u00a0"):
        message = f"the key {text!r} starts with a no-break or full-width space"
        raise key.error(message, "indent with ordinary spaces")
    return text


def _is_quoted(node: Node) -> bool:
    place = node.location
    return place.text[place.column - 1 : place.column] in ("'", '"', "|", ">", "!")


def _full_width_number(text: str) -> Any:
    narrow = tidy(text)
    if len(narrow) < 100 and re.fullmatch(r"[-+]?[0-9]+(\.[0-9]+)?", narrow):
        return parse_yaml(narrow, "").as_scalar()
    return text
