"""A user's table or template file, checked against its JSON Schema."""

import json
import re
from typing import Any

from shoshiki.errors import SpecError, did_you_mean
from shoshiki.files.located_yaml import Node
from shoshiki.shipped import SPECS

# Under these keys every value is text as it was typed: 012101 keeps its zero, and "0" is a meaning.
_TEXT_UNDER = {"descriptors", "prefix", "sequences", "codes", "titles", "title", "unit", "key"}


def checked(root: Node, schema_name: str) -> Any:
    """Return the document as plain data with text keys, or raise for its first mistake."""
    from jsonschema import Draft202012Validator

    document = _plain(root, as_text=False)
    validator = Draft202012Validator(json.loads((SPECS / schema_name).read_bytes()))
    errors = [_located(error, root) for error in validator.iter_errors(document)]
    if errors:
        first, *errors = sorted(errors, key=lambda error: (error.line, error.column))
        first.others = errors
        raise first
    return document


def key_node(mapping: Node, key: str) -> Node:
    """Return the key itself, for an error to point at."""
    return next(node for node, _ in mapping.as_pairs() if node.as_text() == key)


def _plain(node: Node, as_text: bool) -> Any:
    if node.kind == "map":
        items = node.as_mapping().items()
        return {key: _plain(value, as_text or key in _TEXT_UNDER) for key, value in items}
    if node.kind == "seq":
        return [_plain(item, as_text) for item in node.as_list()]
    return node.as_text() if as_text and node.kind != "null" else node.as_scalar()


def _located(error: Any, node: Node) -> SpecError:
    for step in error.absolute_path:
        node = node.as_list()[step] if isinstance(step, int) else node.as_mapping()[step]
    if error.validator == "additionalProperties":
        known = error.schema["properties"]
        key = next(key for key in error.instance if key not in known)
        hint = did_you_mean(key, known) or f"the keys are {', '.join(known)}"
        return key_node(node, key).error(f"unknown key {key!r}", hint)
    if "propertyNames" in error.absolute_schema_path:
        node = key_node(node, error.instance)
    if error.validator == "required":
        return node.error(
            re.sub(r"(.*) is a required property", r"the key \1 is missing", error.message)
        )
    if expected := error.schema.get("title"):
        return node.expected(expected)
    return node.error(error.message)
