"""Text as people save it: finding its encoding from its bytes, or saying why that cannot be."""

import codecs
import re
from itertools import islice

from shoshiki.errors import DecodeError, ShoshikiError, warn

SAVE_AS_UTF8 = "save the file as UTF-8"
_NAME_IT = f"name the encoding, as in --encoding cp1252, or {SAVE_AS_UTF8}"
JAPANESE_ENCODINGS = ("cp932", "euc_jp")

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_WORDS_JUDGED = 1000
_KANJI_THAT_CONVINCE = 8
_TITLES = {"cp932": "Shift_JIS", "euc_jp": "EUC-JP", "iso2022_jp_ext": "ISO-2022-JP"}
# Patterns stay strings until they are needed: compiling wide ranges takes milliseconds.
# What other encodings look like as cp932: controls, private use, EUC-JP's blanks and kana.
_GARBLED = "[\x80-\x9f\ue000-\uf8ff]|｡｡|､[｡-ﾟ]､|･[｡-ﾟ]･[｡-ﾟ]･"


def decode_text(data: bytes, name: str | None = None) -> str:
    """Return the text of a file in UTF-8, UTF-16, UTF-32, cp932, EUC-JP or ISO-2022-JP.

    A byte-order mark and a final Ctrl-Z are dropped. Line ends stay as they are.
    """
    encoding, start = marked_encoding(data)
    text = decode_as(data[start:], encoding or _unmarked_encoding(data, name), name, start)
    return text.lstrip("\ufeff").removesuffix("\x1a")


def decode_data(data: bytes, name: str, encoding: str | None) -> str:
    """Like `decode_text`, for data whose `encoding` the user may name. A byte-order mark wins.

    A guess that rests on little comes with a warning.
    """
    if marked_encoding(data)[0]:
        return decode_text(data, name)
    if encoding:
        try:
            return decode_as(data, encoding, name).removesuffix("\x1a")
        except (LookupError, ValueError):
            hint = "give a name such as cp1252, cp1250, cp932 or euc-jp"
            raise ShoshikiError(f"there is no encoding named {encoding!r}", hint=hint) from None
    try:
        encoding = _unmarked_encoding(data, name)
    except DecodeError as error:
        error.hint = _NAME_IT
        raise
    text = decode_as(data, encoding, name)
    if encoding in JAPANESE_ENCODINGS and not re.search("[ぁ-ヶ]", text):
        # Chinese and Korean of any length pass for EUC-JP's kanji.
        words = [word[0] for word in islice(re.finditer(r"[^\0-\x7f]+", text), _WORDS_JUDGED)]
        if encoding == "euc_jp" or sum(map(len, words)) < _KANJI_THAT_CONVINCE:
            reading = f"{encoding_title(encoding)}, in which it holds {words[0][:20]!r}"
            warn(f"{name}: read as {reading}; if that is wrong, {_NAME_IT}")
    return text.removesuffix("\x1a")


def marked_encoding(data: bytes) -> tuple[str | None, int]:
    """Return the encoding that a byte-order mark or UTF-16's zeros show, and the mark's size."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding, len(mark)
    even, odd = data[0:2048:2], data[1:2048:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        # The full-width blank, U+3000, has its zero on the other side.
        if high.count(0) > max(len(high) // 4, low.count(0) - high.count(0x30)) and (
            low.count(0) <= len(high) - high.count(0)
        ):
            return encoding, 0
    return None, 0


def decode_as(
    data: bytes, encoding: str, name: str | None, offset: int = 0, first_line: int = 1
) -> str:
    """Decode `data`, which starts at byte `offset` and line `first_line` of the file `name`."""
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        found = data[error.start : error.end].hex(" ")
        raise DecodeError(
            f"the text is in {encoding_title(encoding)}, but holds the bytes {found}",
            source=name,
            offset=offset + error.start,
            line=first_line + data[: error.start].decode(encoding, "replace").count("\n"),
            rule="text-encoding",
            hint=f"it is cut short or mixes encodings; mend it and {SAVE_AS_UTF8}",
        ) from None


def try_decode(data: bytes, encoding: str) -> str | None:
    """Return the text, or None where `data` is not valid in `encoding`."""
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def is_garbled(text: str) -> bool:
    """Tell whether `text` shows the signs of having been read in the wrong encoding."""
    return re.search(_GARBLED, text) is not None


def likeliest(encodings: list[str], data: bytes) -> list[str]:
    """Narrow encodings that fit equally: as cp932, EUC-JP's half-width kana are 63 odd kanji."""
    if "euc_jp" in encodings and re.search(rb"(?:\x8e[\xa1-\xdf]){3}", data):
        return ["euc_jp"]
    return encodings


def is_damaged_utf8(data: bytes) -> bool:
    """Tell whether most of what lies outside ASCII in `data` is well-formed UTF-8."""
    text = data.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - bad > 2 * bad


def encoding_title(encoding: str) -> str:
    """Return the name by which users know a Python codec."""
    return _TITLES.get(encoding, encoding.upper())


def unclear_encoding(
    data: bytes, encodings: list[str], name: str | None, offset: int = 0, first_line: int = 1
) -> DecodeError:
    """Return the error that shows how each of `encodings` reads the first word outside ASCII."""
    word = re.search(rb"(?<![A-Za-z])[A-Za-z]*[\x80-\xff][@-\xff]{0,23}", data)
    start = word.start() if word else 0
    found = word.group() if word else b""
    readings = [
        f"{found.decode(each, 'replace')!r} in {encoding_title(each)}" for each in encodings
    ]
    return DecodeError(
        f"cannot tell the text's encoding: it reads {' and '.join(readings)}",
        source=name,
        offset=offset + start,
        line=first_line + data.count(b"\n", 0, start),
        rule="text-encoding",
        hint=SAVE_AS_UTF8,
    )


def readable_name(name: bytes) -> str:
    """Return a file name that a file system or an archive keeps in no stated encoding."""
    for encoding in ("utf-8", *JAPANESE_ENCODINGS):
        text = try_decode(name, encoding)
        if text is not None and not is_garbled(text):
            return text
    return name.decode("cp437")


def _unmarked_encoding(data: bytes, name: str | None) -> str:
    if data.isascii():
        return "iso2022_jp_ext" if re.search(rb"\x1b(\$[@B]|\(I)", data) else "utf-8"
    if try_decode(data, "utf-8") is not None or is_damaged_utf8(data):
        return "utf-8"
    readings = {each: try_decode(data, each) for each in JAPANESE_ENCODINGS}
    valid = {each: text for each, text in readings.items() if text and _is_japanese(text)}
    likely = likeliest([each for each, text in valid.items() if not is_garbled(text)], data)
    if len(likely) == 1:
        return likely[0]
    # Western code pages cannot be told from each other, so none of them is ever assumed.
    raise unclear_encoding(data, likely or ["cp932", "cp1252"], name)


def _is_japanese(text: str) -> bool:
    """Tell Japanese from other code pages, whose letters pair up into rare kanji and stray kana."""
    for_it = against = 0
    for match in islice(re.finditer(r"[^\0-\x7f]+", text), _WORDS_JUDGED):
        word = match.group()
        neighbours = text[match.start() - 1 : match.start()] + text[match.end() : match.end() + 1]
        alone = not any(map(str.isalpha, neighbours))
        leads = [character.encode("cp932", "replace")[0] for character in word]
        common = sum(0x81 <= lead <= 0x98 for lead in leads)
        half_width = sum(0xA1 <= lead <= 0xDF for lead in leads)
        if half_width == len(word):
            for_it += len(word) > 2 or (alone and len(word) > 1)
        elif 2 * common >= len(word) + half_width:
            for_it += alone or len(word) > 1
        else:
            against += 1
    return for_it > against
