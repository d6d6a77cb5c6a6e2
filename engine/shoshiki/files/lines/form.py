"""Lines of text that went through an editor or git: to their declared form, and back."""

import io
import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import Any, BinaryIO

from shoshiki.errors import DecodeError, EncodeError
from shoshiki.files.lines.blocks import Block, whole_lines
from shoshiki.files.lines.encoding import choose_encoding, to_declared, variant_spellings
from shoshiki.files.lines.rules import ADDED_BLANKS, LINE_END, TextForm, TextRules
from shoshiki.files.text import decode_as, encoding_title, marked_encoding
from shoshiki.limits import current_limits, how_to_raise

__all__ = ["NormalisedText", "TextForm", "TextRules", "restore"]

_BLOCK_BYTES = 1 << 20
_REMEMBERED_BYTES = 1 << 26
_SPLIT_LINES = re.compile(f"({LINE_END})".encode()).split


def restore(data: bytes, form: TextForm) -> bytes:
    """Return `data`, which is in the declared form, in the form `form`."""
    if not form.to_json():
        return data
    restored = b"".join(_restored_lines(data, form)) + b"\x1a" * form.ctrl_z
    encoding = form.encoding or form.rules.codec
    if encoding == form.rules.codec and not form.bom:
        return restored
    try:
        text = restored.decode(form.rules.codec).translate(str.maketrans(form.spellings))
        return ("\ufeff" * form.bom + text).encode(encoding)
    except (UnicodeDecodeError, UnicodeEncodeError) as error:
        raise EncodeError(
            f"{error.object[error.start : error.end]!r} cannot be written in "
            f"{encoding_title(encoding)}",
            path="text.encoding",
            hint='remove the key "text" to write the declared form',
        ) from None


def _restored_lines(data: bytes, form: TextForm) -> Iterator[bytes]:
    lines = data.removesuffix(form.rules.line_end.encode()).split(form.rules.line_end.encode())
    waiting = lines[::-1] if data else []
    empty = dict.fromkeys(form.empty_lines, "")
    empty |= _by_line(form.blank_lines)
    ends, added = _by_line(form.other_line_ends), _by_line(form.other_added_blanks)
    ended = form.rules.last_line_end if form.last_line_end is None else form.last_line_end
    number = 1
    while waiting or number in empty:
        if number in empty:
            yield empty[number].encode()
        else:
            yield waiting.pop().rstrip(b" " * form.trimmed)
            yield added.get(number, form.added_blanks).encode()
        if ended or waiting or number + 1 in empty:
            yield ends.get(number, form.line_end or form.rules.line_end).encode()
        number += 1


def _by_line(numbers_of: dict[str, list[int]]) -> dict[int, str]:
    return {number: text for text, numbers in numbers_of.items() for number in numbers}


class NormalisedText(io.RawIOBase):
    """The declared form of bytes or of a stream, made a block of lines at a time.

    The lines before a faulty one are delivered before its error. `form` is complete at the end.
    """

    def __init__(self, source: bytes | BinaryIO, rules: TextRules, name: str | None = None) -> None:
        self.form = TextForm(rules)
        self._rules = rules
        self._name = name
        self._limits = current_limits()
        self._is_held_whole = isinstance(source, bytes)
        self._room = self._limits.processed_bytes
        self._empty_lines = 0
        self._encoding: str | None = None
        self._usual_end: bytes | None = None
        self._offset, self._line, self._start = 0, 1, 0
        self._blocks: list[Block] = []
        self._padded_line: int | None = None
        self._full_lines = False
        self._short_line: DecodeError | None = None
        self._pieces = self._normalised(source)
        self._ready = memoryview(b"")
        self._failure: DecodeError | None = None

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._ready = self._ready or memoryview(self._next())
        size = min(len(buffer), len(self._ready))
        buffer[:size], self._ready = self._ready[:size], self._ready[size:]
        return size

    def readall(self) -> bytes:
        pieces = [bytes(self._ready)] if self._ready else []
        self._ready = memoryview(b"")
        return b"".join([*pieces, *iter(self._next, b"")])

    def locate(self, offset: int) -> tuple[int | None, int | None]:
        """Return the original's byte and line for an offset read: in a stream, the last 64 MiB."""
        index = bisect_right(self._blocks, offset, key=lambda block: block.start) - 1
        return self._blocks[index].locate(offset) if index >= 0 else (None, None)

    def _next(self) -> bytes:
        if self._failure is None:
            try:
                return next(filter(None, self._pieces), b"")
            except DecodeError as error:
                self._failure = error
        raise self._failure

    def _normalised(self, source: bytes | BinaryIO) -> Iterator[bytes]:
        end = self._rules.line_end.encode()
        held = b""
        for original in self._originals(source):
            for piece in self._block_pieces(original):
                self._start += len(piece)
                if self._rules.last_line_end:
                    yield piece
                elif piece:
                    yield held + piece[: -len(end)]
                    held = end
            self._offset += len(original)

    def _originals(self, source: bytes | BinaryIO) -> Iterator[bytes]:
        if not isinstance(source, bytes):
            return self._cut(source)
        if len(source) > _BLOCK_BYTES:
            return self._cut(io.BytesIO(source))
        return iter([self._unmarked(source)])

    def _unmarked(self, start: bytes) -> bytes:
        encoding, self._offset = marked_encoding(start)
        self.form.bom = self._offset > 0
        if encoding:
            self._settle(encoding)
        return start[self._offset :]

    def _settle(self, encoding: str) -> None:
        self._encoding = encoding
        self.form.encoding = None if encoding == self._rules.codec else encoding

    def _cut(self, stream: BinaryIO) -> Iterator[bytes]:
        """Yield blocks of whole lines as they arrive."""
        read = getattr(stream, "read1", stream.read)
        pending = b""
        while len(pending) < 16 and (more := read(_BLOCK_BYTES)):
            pending += more
        pending = self._unmarked(pending)
        longest = self._limits.message_bytes
        while True:
            if size := whole_lines(pending, self._encoding or "ascii"):
                yield pending[:size]
                pending = pending[size:]
            if len(pending) > longest:
                hint = how_to_raise("message_bytes")
                raise self._error("the line does not end", self._line, "limit", hint)
            if not (more := read(_BLOCK_BYTES)):
                break
            pending += more
        if pending:
            yield pending

    def _block_pieces(self, original: bytes) -> Iterator[bytes]:
        if self._encoding is None and not original.isascii():
            place = (self._name, self._offset, self._line)
            self._settle(choose_encoding(original, self._rules, *place))
        encoding = self._encoding or self._rules.codec
        block = Block(original, encoding, self._rules, self._offset, self._line, self._start)
        self._blocks.append(block)
        if not self._is_held_whole:
            self._room = self._limits.processed_bytes
            while self._offset - self._blocks[0].offset > _REMEMBERED_BYTES:
                del self._blocks[0]
        lines = original if self.form.encoding is None else self._transcoded(original, encoding)
        if self._accept_as_declared(lines):
            yield lines
            return
        kept: list[bytes] = []
        try:
            self._mend(lines, kept)
        except DecodeError:
            yield self._rules.line_end.encode().join([*kept, b""])
            raise
        yield self._rules.line_end.encode().join([*kept, b""])

    def _transcoded(self, original: bytes, encoding: str) -> bytes:
        codec = self._rules.codec
        text = decode_as(original, encoding, self._name, self._offset, self._line)
        text = text.replace("\ufeff", "")
        try:
            lines = to_declared(text, codec)
        except UnicodeEncodeError as error:
            found = error.object[error.start]
            raise self._error(
                f"the character {found!r} (U+{ord(found):04X}) is not in "
                f"{encoding_title(codec)}, the format's encoding",
                self._line + len(re.findall(LINE_END, error.object[: error.start])),
                "text-encoding",
                "an editor or a conversion may have replaced the original character",
            ) from None
        self.form.spellings.update(variant_spellings(text, lines, codec))
        return lines

    def _accept_as_declared(self, lines: bytes) -> bool:
        """Take a block that needs no mending, without a loop over its lines."""
        end, length = self._rules.line_end.encode(), self._rules.line_length
        if length is None or self._usual_end not in (None, end) or self._short_line:
            return False
        if self.form.added_blanks:
            return False
        stride = length + len(end)
        count, rest = divmod(len(lines), stride)
        if rest or not count or not self._rules.last_line_end:
            return False
        if any(lines[length + i :: stride].count(byte) != count for i, byte in enumerate(end)):
            return False
        if any(lines.count(byte) != count * end.count(byte) for byte in b"\r\n"):
            return False
        padded = lines[length - 1 :: stride].find(b" ")
        if padded >= 0 and self._padded_line is None:
            self._padded_line = self._line + padded
        self._usual_end, self._full_lines = end, True
        self._line += count
        return True

    def _mend(self, lines: bytes, kept: list[bytes]) -> None:
        form, rules = self.form, self._rules
        if lines.endswith(b"\x1a"):
            form.ctrl_z, lines = True, lines[:-1]
        parts = _SPLIT_LINES(lines)
        if self._start == 0:
            form.added_blanks = _added_to_all(parts[::2], rules)
        for line, end in zip(parts[::2], [*parts[1::2], b""], strict=True):
            if not line and not end:
                break
            if rules.is_empty(line):
                self._note_empty(line)
            else:
                line = self._without_added_blanks(line)
                kept.append(line if rules.line_length is None else self._padded(line, end))
            self._note_end(end)
            self._line += 1

    def _note_empty(self, line: bytes) -> None:
        form = self.form
        numbers = form.blank_lines.setdefault(line.decode(), []) if line else form.empty_lines
        numbers.append(self._line)
        self._empty_lines += 1
        if self._empty_lines > self._limits.empty_repeats + 2 * (self._line - self._empty_lines):
            hint = how_to_raise("empty_repeats")
            raise self._error("too many lines are empty", self._line, "limit", hint)

    def _without_added_blanks(self, line: bytes) -> bytes:
        """Take off the blanks that every line gained, or that no line may end in."""
        form, length = self.form, self._rules.line_length
        if form.added_blanks:
            if line[length:] != form.added_blanks.encode():
                hint = f"the lines before it all have {form.added_blanks!r} added; this one differs"
                raise self._wrong_length(line, hint)
            return line[:length]
        if self._rules.trailing_blanks:
            return line
        kept = line.rstrip(ADDED_BLANKS)
        if len(kept) < (length or 0):
            return line
        if added := line[len(kept) :]:
            form.other_added_blanks.setdefault(added.decode(), []).append(self._line)
        return kept

    def _note_end(self, end: bytes) -> None:
        form, rules = self.form, self._rules
        form.last_line_end = None if bool(end) == rules.last_line_end else bool(end)
        if end and self._usual_end is None:
            self._usual_end = end
            form.line_end = None if end.decode() == rules.line_end else end.decode()
        elif end and end != self._usual_end:
            form.other_line_ends.setdefault(end.decode(), []).append(self._line)

    def _padded(self, line: bytes, end: bytes) -> bytes:
        """Give back trimmed blanks, unless the file shows that something else was lost."""
        length = self._rules.line_length or 0
        if len(line) == length:
            self._full_lines = True
            if self._padded_line is None and line.endswith(b" "):
                self._padded_line = self._line
        elif len(line) > length or line.endswith(b" ") or b"\t" in line:
            raise self._wrong_length(line, "a character was added to this line or lost from it")
        elif not end and self._full_lines and not self._short_line:
            raise self._wrong_length(line, "the file seems to be cut short")
        elif self._short_line is None:
            self._short_line = self._wrong_length(line, None)
            self.form.trimmed = True
        if self._short_line and self._padded_line:
            self._short_line.hint = (
                f"line {self._padded_line} keeps its trailing blanks, so more than blanks may be "
                "lost here; mend this line, or pad it to its length"
            )
            raise self._short_line
        self._room -= length - len(line)
        if self._room < 0:
            hint = how_to_raise("processed_bytes")
            raise self._error("the lines lack too many blanks", self._line, "limit", hint)
        return line.ljust(length)

    def _wrong_length(self, line: bytes, hint: str | None) -> DecodeError:
        message = f"expected a line of {self._rules.line_length} bytes, found {len(line)}"
        if self.form.encoding:
            message += f" (counted in {encoding_title(self._rules.codec)})"
        is_blank_beyond = len(line.rstrip(b" ")) <= (self._rules.line_length or 0) < len(line)
        if is_blank_beyond and not self.form.added_blanks:
            hint = "blanks were added at its end, or a character before them; remove what was added"
        if b"\t" in line:
            hint = "the line holds a tab; an editor may have put it in the place of blanks"
        return self._error(message, self._line, "line-length", hint)

    def _error(self, message: str, line: int, rule: str, hint: str | None) -> DecodeError:
        lines = self._blocks[-1].lines if self._blocks else []
        offset = next((start for _, start, number, _ in lines if number == line), self._offset)
        return DecodeError(
            message, source=self._name, offset=offset, line=line, rule=rule, hint=hint
        )


def _added_to_all(lines: list[bytes], rules: TextRules) -> str:
    """Return the blanks that each line has beyond its length, if all have the same.

    On a single line they prove nothing: an added character pushes the line's own blanks there.
    """
    if rules.line_length is None:
        return ""
    beyond = [line[rules.line_length :] for line in lines if not rules.is_empty(line)]
    is_same = len(beyond) > 1 and len(set(beyond)) == 1
    return beyond[0].decode() if is_same and not beyond[0].strip(ADDED_BLANKS) else ""
