"""Plain data as JSON or YAML that is pleasant to read, written as it comes.

Any iterator stands for a list, and is used up only as the writing reaches it.
"""

import json
import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import date, time
from functools import cache
from itertools import chain
from typing import Any, BinaryIO

_WIDTH = 100
_FLUSH_PIECES = 4096
_SIMPLE = frozenset({str, int, float, bool, type(None)})
_UNPRINTABLE = r"[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
_NOT_FINITE = {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}
# Words that YAML 1.1 or 1.2 reads as something other than text.
_YAML_WORDS = frozenset({"y", "n", "yes", "no", "on", "off", "true", "false", "null"})


def write_json(value: Any, file: BinaryIO) -> None:
    """Write one indented document. NaN and the infinities, which JSON lacks, become text."""
    output = _output_to(file)
    _json(value, output, "", 0)
    output.add("\n")
    output.flush()


def write_yaml(value: Any, file: BinaryIO) -> None:
    """Write one document that YAML 1.1 and 1.2 read alike."""
    output = _output_to(file)
    _yaml(value, output, "", "")
    output.flush()


def write_item(value: Any, write: Callable[[bytes], object], *, as_yaml: bool) -> None:
    """Write a value as it stands in a list. A `ListWriter` joins such text, from any process."""
    output = _Output(write)
    if as_yaml:
        _yaml(value, output, "- ", "  ")
    else:
        output.add(",\n  ")
        _json(value, output, "  ", 2)
    output.flush()


class ListWriter:
    """Makes one document of the pieces that `write_item` gives."""

    def __init__(self, file: BinaryIO, *, as_yaml: bool) -> None:
        self.is_empty = True
        self._file = file
        self._as_yaml = as_yaml

    def write(self, text: bytes) -> None:
        """Add the next piece."""
        opens = self.is_empty and not self._as_yaml
        self._file.write(b"[" + text.removeprefix(b",") if opens else text)
        self.is_empty = False

    def finish(self) -> None:
        """End the list."""
        if self.is_empty or not self._as_yaml:
            self._file.write(b"[]\n" if self.is_empty else b"\n]\n")


def json_text(value: Any) -> str:
    """Return `value` as JSON on one line, safe to print."""
    return _escaped(_one_line(_lists_made(value)))


class _Output:
    def __init__(self, write: Callable[[bytes], object], pipe: BinaryIO | None = None) -> None:
        self._write = write
        self._pipe = pipe
        self._pieces: list[str] = []
        self.add = self._pieces.append

    def item_done(self, items: Any) -> None:
        """Pass the text on: at once where a pipe's reader waits for items that come slowly."""
        if self._pipe and isinstance(items, Iterator):
            self.flush()
            self._pipe.flush()
        elif len(self._pieces) >= _FLUSH_PIECES:
            self.flush()

    def flush(self) -> None:
        self._write(_escaped("".join(self._pieces)).encode())
        self._pieces.clear()


def _output_to(file: BinaryIO) -> _Output:
    return _Output(file.write, None if file.seekable() else file)


def _escaped(text: str) -> str:
    if text.isascii():
        return text.replace("\x7f", "\\u007f")
    return re.sub(_UNPRINTABLE, lambda match: f"\\u{ord(match[0]):04x}", text)


@cache
def _encoder(separator: str = ", ") -> Callable[[Any], str]:
    return json.JSONEncoder(
        ensure_ascii=False, allow_nan=False, check_circular=False, separators=(separator, ": ")
    ).encode


def _is_list(value: Any) -> bool:
    return type(value) not in _SIMPLE and (
        isinstance(value, Iterable) and not isinstance(value, str | bytes | bytearray | Mapping)
    )


def _lists_made(value: Any) -> Any:
    if type(value) in _SIMPLE:
        return value
    if isinstance(value, Mapping):
        return {key: _lists_made(item) for key, item in value.items()}
    return [_lists_made(item) for item in value] if _is_list(value) else value


def _is_flat(value: Any) -> bool:
    if not isinstance(value, dict | list | tuple):
        return False
    items = value.values() if isinstance(value, dict) else value
    return _SIMPLE.issuperset(map(type, items)) or not any(
        isinstance(item, Mapping) or _is_list(item) for item in items
    )


def _one_line(value: Any, separator: str = ", ") -> str:
    try:
        return _encoder(separator)(value)
    except (TypeError, ValueError):
        if isinstance(value, dict):
            pairs = (f"{_key(key)}: {_one_line(item)}" for key, item in value.items())
            return "{" + separator.join(pairs) + "}"
        if isinstance(value, list | tuple):
            return "[" + separator.join(map(_one_line, value)) + "]"
        return _unusual(value)


def _unusual(value: Any) -> str:
    from decimal import Decimal

    if isinstance(value, Decimal) and value.is_finite():
        return format(value, "f")
    if isinstance(value, float | Decimal):
        return f'"{_NOT_FINITE[repr(float(value))]}"'
    if isinstance(value, bytes | bytearray):
        return f'"{value.hex()}"'
    if isinstance(value, date | time):
        return f'"{value.isoformat().replace("+00:00", "Z")}"'
    if isinstance(value, int):
        # Too many digits for Python's conversion of integers.
        return format(Decimal(value), "f")
    raise TypeError(f"a {type(value).__name__} is not plain data")


_quoted: Callable[[str], str] = json.encoder.encode_basestring


def _key(key: Any) -> str:
    return _quoted(str(key))


def _json(value: Any, output: _Output, indent: str, taken: int) -> None:
    """Add `value` to a line whose first `taken` columns are in use."""
    inner = indent + "  "
    kind = type(value)
    if kind is str:
        output.add(_quoted(value))
    elif value is None:
        output.add("null")
    elif (kind is float and math.isfinite(value)) or (kind is int and value.bit_length() < 999):
        output.add(repr(value))
    elif _is_flat(value):
        output.add(_flat_json(value, indent, taken))
    elif isinstance(value, Mapping):
        before = "{\n"
        for key, item in value.items():
            start = f"{before}{inner}{_key(key)}: "
            output.add(start)
            _json(item, output, inner, len(start) - 2)
            before = ",\n"
        output.add(f"\n{indent}}}" if value else "{}")
    elif _is_list(value):
        before = "[\n"
        for item in value:
            output.add(before + inner)
            _json(item, output, inner, len(inner))
            output.item_done(value)
            before = ",\n"
        output.add("[]" if before == "[\n" else f"\n{indent}]")
    else:
        output.add(_one_line(value))


def _flat_json(value: Any, indent: str, taken: int) -> str:
    # JSON's text holds no raw line feed, so one can mark the places where a line may break.
    text = _one_line(value, ",\n")
    if taken + len(text) < _WIDTH or not value:
        return text.replace("\n", " ")
    inner = indent + "  "
    if isinstance(value, dict):
        body = text[1:-1].replace("\n", "\n" + inner)
    else:
        body = f",\n{inner}".join(_filled(text[1:-1].split(",\n"), len(inner)))
    return f"{text[0]}\n{inner}{body}\n{indent}{text[-1]}"


def _filled(items: list[str], taken: int) -> Iterator[str]:
    """Put the same number of items on each line, so that an item can be found by counting."""
    count = max((_WIDTH - taken) // (max(map(len, items)) + 2), 1)
    count -= count % 5 if count > 5 else 0
    return (", ".join(items[start : start + count]) for start in range(0, len(items), count))


def _yaml(value: Any, output: _Output, start: str, indent: str) -> None:
    """Add `value` after `start`, a key or a dash. Its members go on lines that `indent` begins."""
    first = f"{start}\n{indent}" if start.endswith(":") else start
    line = _yaml_line(value, indent, len(start))
    if line is None and isinstance(value, Mapping):
        for key, item in value.items():
            _yaml(item, output, f"{first}{_yaml_scalar(str(key))}:", indent + "  ")
            first = indent
        return
    if line is None:
        items = iter(value)
        for head in items:
            for item in chain([head], items):
                _yaml(item, output, f"{first}- ", indent + "  ")
                output.item_done(value)
                first = indent
            return
    output.add(f"{start}{' ' * start.endswith(':')}{line or '[]'}\n")


def _yaml_line(value: Any, indent: str, taken: int) -> str | None:
    """Return a scalar, a list of scalars or a small flat record in flow style."""
    if isinstance(value, Mapping):
        if value and (not indent or len(value) > _WIDTH // 6 or not _is_flat(value)):
            return None
        pairs = (f"{_yaml_scalar(str(key))}: {_yaml_scalar(item)}" for key, item in value.items())
        line = "{" + ", ".join(pairs) + "}"
        return line if taken + len(line) < _WIDTH or not value else None
    if not _is_list(value):
        return _yaml_scalar(value)
    if not _is_flat(value):
        return None
    items = [_yaml_scalar(item) for item in value]
    line = "[" + ", ".join(items) + "]"
    if taken + len(line) < _WIDTH or not items:
        return line
    return f"[\n{indent}" + f",\n{indent}".join(_filled(items, len(indent))) + "]"


def _yaml_scalar(value: Any) -> str:
    if isinstance(value, str):
        word = value.isidentifier() and value.isprintable() and value.lower() not in _YAML_WORDS
        return value if word else _quoted(value)
    if isinstance(value, float):
        text = repr(float(value))
        if not math.isfinite(value):
            return text.replace("nan", ".nan").replace("inf", ".inf")
        # YAML 1.1 wants a point in every float.
        return text if "." in text else text.replace("e", ".0e")
    return "null" if value is None else str(value) if type(value) is int else _one_line(value)
