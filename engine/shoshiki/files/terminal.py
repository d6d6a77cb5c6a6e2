"""Text from a file, made safe to print."""

import re

# Controls, line separators, the marks that reorder text, and what no encoding can write.
_UNSAFE = r"\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff"


def printable(text: str, *, keep_lines: bool = False) -> str:
    r"""Return `text` with control characters spelt out, as `\x1b`.

    `keep_lines` leaves line feeds and tabs, for a whole message rather than one value.
    """
    if text.isprintable():
        return text
    unsafe = f"[{_UNSAFE}]" if keep_lines else rf"[\t\n{_UNSAFE}]"
    return re.sub(unsafe, lambda match: match[0].encode("unicode_escape").decode(), text)
