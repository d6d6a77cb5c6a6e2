"""Finding the encoding that lines of text were re-saved in, and bringing them back from it."""

import re
import unicodedata

from shoshiki.files.lines.rules import TextRules
from shoshiki.files.text import (
    JAPANESE_ENCODINGS,
    is_damaged_utf8,
    is_garbled,
    likeliest,
    try_decode,
    unclear_encoding,
)

_SAMPLE_BYTES = 1 << 14
# Converters differ on these three; Python's cp932 takes both spellings of the wave dash,
# the minus, the double bar and the cent, pound and not signs by itself.
_CP932_VARIANTS = {"\u2014": "\u2015", "\u00a5": "\\", "\u203e": "~"}
_UNFIT, _FITS_IF_TRIMMED, _FITS = range(3)


def choose_encoding(
    lines: bytes, rules: TextRules, name: str | None, offset: int, first_line: int
) -> str:
    """Return the encoding in which `lines`, not all ASCII, make sense and have their length."""
    sample = _sample(lines)
    ranks = {}
    for encoding in dict.fromkeys(("utf-8", rules.codec, *JAPANESE_ENCODINGS)):
        text = try_decode(sample, encoding)
        declared = None if text is None else _try_encode(text, rules.codec)
        if text is not None and declared is not None:
            ranks[encoding] = (_fit(declared, rules.line_length), not is_garbled(text))
    best = likeliest([each for each, rank in ranks.items() if rank == max(ranks.values())], sample)
    fit = ranks[best[0]][0] if best else _UNFIT
    if fit == _UNFIT:
        # The error is then about one line or character, in the likeliest reading.
        return "utf-8" if is_damaged_utf8(sample) else best[0] if best else rules.codec
    # Two half-width kana can pass for one two-byte character of UTF-8, but not for Japanese.
    may_be_kana = rules.codec in JAPANESE_ENCODINGS and max(sample) < 0xE0
    if rules.codec in best and fit == _FITS and (best[0] != "utf-8" or may_be_kana):
        return rules.codec
    if len(best) == 1 or best[0] == "utf-8":
        return best[0]
    raise unclear_encoding(lines, best, name, offset, first_line)


def to_declared(text: str, codec: str) -> bytes:
    """Encode `text`, minding the characters that converters and systems spell differently."""
    try:
        return text.encode(codec)
    except UnicodeEncodeError:
        text = unicodedata.normalize("NFC", text)
        if codec == "cp932":
            text = text.translate(str.maketrans(_CP932_VARIANTS))
        return text.encode(codec)


def variant_spellings(text: str, declared: bytes, codec: str) -> dict[str, str]:
    """Map each character that `declared` reads back differently to its spelling in `text`."""
    back = declared.decode(codec)
    if back == text or len(back) != len(text):
        return {}
    used = set(text)
    pairs = ((to_declared(each, codec).decode(codec), each) for each in sorted(used - set(back)))
    return {usual: variant for usual, variant in pairs if usual not in used}


def _sample(lines: bytes) -> bytes:
    """Return whole lines from the first one that is not ASCII."""
    found = re.search(rb"[\x80-\xff]", lines)
    first = found.start() if found else 0
    start = max(lines.rfind(b"\n", 0, first), lines.rfind(b"\r", 0, first)) + 1
    end = re.compile(rb"[\r\n]").search(lines, first + _SAMPLE_BYTES)
    return lines[start : end.start() if end else None].removesuffix(b"\x1a")


def _try_encode(text: str, codec: str) -> bytes | None:
    try:
        return to_declared(text.replace("\ufeff", ""), codec)
    except UnicodeEncodeError:
        return None


def _fit(declared: bytes, length: int | None) -> int:
    odd = [line for line in declared.splitlines() if line.strip() and len(line) != length]
    if length is None or not odd:
        return _FITS
    trimmed = all(len(line) < length and not line.endswith(b" ") for line in odd)
    return _FITS_IF_TRIMMED if trimmed else _UNFIT
