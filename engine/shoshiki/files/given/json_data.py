"""JSON and JSON Lines that a person may have edited, with mistakes placed and explained."""

import json
import re
from typing import Any

from shoshiki.errors import DecodeError

_TOKEN = r'("(?:[^"\\]|\\.)*")\s*(:)?|[{}]'
_HINTS = (
    (r"[“”‘’']", 'JSON takes only straight double quotes: "'),
    (r"/[/*]|#", "JSON has no comments; YAML does"),
    (r",?\s*[\]}]", "remove the comma before the closing bracket"),
    (r"[\u3000\u00a0]", "replace the full-width or no-break blank by an ordinary one"),
    (r"[！-～−]", "outside quotes, type digits and punctuation in half width"),
    (r"True|False|None", "JSON spells them true, false and null"),
    (r"\\", "write a backslash as \\\\"),
    (r"\d", "write a number without zeros in front or a decimal comma, or put it in quotes"),
    (r"\s*\Z", "the file seems to be cut short"),
)


class _DuplicateKeyError(Exception):
    pass


def json_values(text: str, name: str) -> list[Any]:
    """Return each of the JSON values that follow one another in `text`."""
    return [value for _, value in numbered_json_values(text, name)]


def numbered_json_values(text: str, name: str) -> list[tuple[int, Any]]:
    """Like `json_values`, each with the line on which it starts."""
    decoder, blanks = json.JSONDecoder(object_pairs_hook=_unique), re.compile(r"\s*")
    values, position, line, start = [], 0, 1, 0
    try:
        while (skipped := blanks.match(text, position)) and skipped.end() < len(text):
            line += _line_ends(text[start : skipped.end()])
            start = skipped.end()
            value, position = decoder.raw_decode(text, start)
            values.append((line, value))
    except json.JSONDecodeError as error:
        hint = next((h for sign, h in _HINTS if re.compile(sign).match(text, error.pos)), None)
        found = text[error.pos : error.pos + 20].partition("\n")[0]
        message = f"not valid JSON at column {error.colno}: {error.msg.removesuffix(' at')}"
        message += f", found {found!r}" if found else ""
        raise _error(message, text, error.pos, name, hint) from None
    except _DuplicateKeyError:
        key, position = _first_duplicate(text)
        raise _error(f"duplicate key {key!r}", text, position, name, "remove one") from None
    except RecursionError:
        raise _error("the JSON is nested too deeply", text, position, name, None) from None
    except ValueError:
        raise _error("a number has too many digits", text, position, name, None) from None
    return values


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) != len(pairs):
        raise _DuplicateKeyError
    return mapping


def _first_duplicate(text: str) -> tuple[str, int]:
    open_objects: list[set[str]] = []
    for token in re.finditer(_TOKEN, text):
        if token[0] == "{":
            open_objects.append(set())
        elif token[0] == "}":
            open_objects.pop()
        elif token[2]:
            key = json.loads(token[1])
            if key in open_objects[-1]:
                return key, token.start()
            open_objects[-1].add(key)
    raise AssertionError("the parser saw a duplicate key")


def _error(message: str, text: str, position: int, name: str, hint: str | None) -> DecodeError:
    line = _line_ends(text[:position]) + 1
    return DecodeError(message, source=name, line=line, rule="syntax", hint=hint)


def _line_ends(text: str) -> int:
    return text.count("\n") + text.count("\r") - text.count("\r\n")
