"""Blocks of whole lines of a text file, and the way back to them from its declared form."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property

from shoshiki.files.lines.encoding import to_declared
from shoshiki.files.lines.rules import ADDED_BLANKS, TextRules


@dataclass
class Block:
    """Whole lines of the original, and where they start in it and in the declared form."""

    original: bytes
    encoding: str
    rules: TextRules
    offset: int
    line: int
    start: int

    @cached_property
    def lines(self) -> list[tuple[int, int, int, bytes]]:
        """Each line's start in the declared form, offset, number and bytes, empty ones too."""
        unit = {end: re.escape(end.encode(self.encoding)) for end in "\r\n"}
        cr, lf, width = unit["\r"], unit["\n"], len("\n".encode(self.encoding))
        pattern = rb"(?s)((?:.{%d})*?)((?:%s){0,2}%s|%s|\Z)" % (width, cr, lf, cr)
        found, start = [], self.start
        for index, match in enumerate(re.finditer(pattern, self.original)):
            found.append((start, self.offset + match.start(), self.line + index, match[1]))
            line = self._declared(match[1])
            if not self.rules.is_empty(line):
                size = len(line if self.rules.trailing_blanks else line.rstrip(ADDED_BLANKS))
                start += (self.rules.line_length or size) + len(self.rules.line_end)
        return found or [(start, self.offset, self.line, b"")]

    def locate(self, offset: int) -> tuple[int, int]:
        index = bisect_right(self.lines, offset, key=lambda line: line[0]) - 1
        start, origin, number, line = self.lines[index]
        if self.encoding == self.rules.codec:
            return origin + min(offset - start, len(line)), number
        before = self._declared(line)[: offset - start].decode(self.rules.codec, "ignore")
        characters = line.decode(self.encoding, "replace")[: len(before)]
        return origin + len(characters.encode(self.encoding, "replace")), number

    def _declared(self, line: bytes) -> bytes:
        if self.encoding == self.rules.codec:
            return line
        try:
            return to_declared(line.decode(self.encoding).replace("\ufeff", ""), self.rules.codec)
        except UnicodeError:
            return line


def whole_lines(data: bytes, encoding: str) -> int:
    """Return the size of the lines in `data` whose ends are sure to be complete."""
    for end in ("\n".encode(encoding), "\r".encode(encoding)):
        # A CR near the end may yet turn out to be part of CR LF or CR CR LF.
        stop = len(data) if b"\n" in end else max(len(data) - 2 * len(end), 0)
        while (found := data.rfind(end, 0, stop)) >= 0:
            if found % len(end) == 0:
                return found + len(end)
            stop = found + len(end) - 1
    return 0
