"""Kaitai's names of text encodings, as Python's."""

import codecs

# Files labelled Shift_JIS are cp932 in practice, and browsers and Windows read them so.
_INSTEAD = {"shift_jis": "cp932"}
_UNKNOWN_TO_PYTHON = {"windows-31j": "cp932", "windows-874": "cp874", "x-sjis": "cp932"}
# Python has these, but they are transformations rather than character sets.
_NOT_CHARACTER_SETS = ("unicode-escape", "raw-unicode-escape", "idna", "punycode", "undefined")


def python_codec(encoding: str) -> str | None:
    """Return the name of Python's codec for an encoding, or None if it has none."""
    try:
        name = codecs.lookup(_UNKNOWN_TO_PYTHON.get(encoding.lower(), encoding)).name
        "".encode(name)
    except (LookupError, ValueError):
        return None
    return None if name in _NOT_CHARACTER_SETS else _INSTEAD.get(name, name)


def null_terminator(codec: str | None) -> bytes:
    """Return what ends a `strz`: one code unit of zeros."""
    return bytes({"utf-16": 2, "utf-32": 4}.get((codec or "")[:6], 1))
