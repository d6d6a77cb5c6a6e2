"""Files of fixed-size records, cut into pieces that are read as arrays, several at a time.

Such a file is a head of fixed size, which may be empty, and then perhaps one list of records.
"""

import io
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from shoshiki.codec import Codec
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.read.decoding import declared_form, normalised
from shoshiki.columns.records.frames import Frame
from shoshiki.columns.records.vectors import NeedsCodecError
from shoshiki.errors import DecodeError
from shoshiki.files.lines.form import NormalisedText
from shoshiki.files.sources import Input
from shoshiki.layout.model import Layout
from shoshiki.layout.record_bytes import RecordBytes
from shoshiki.layout.record_layout import item_layout, record_layout
from shoshiki.spec import expressions as ex
from shoshiki.spec.data_types import UserType
from shoshiki.spec.model import Field, Member
from shoshiki.spec.usage import valid_expressions

PIECE_BYTES = 1 << 22
_LARGEST_RECORD = 1 << 22
_FULL_PIPE = 1 << 16


@dataclass(slots=True)
class Piece:
    """A head and the records from number `first` on.

    A piece is the `whole` input, as it came, unless its list is read a part at a time. `failure`
    is what kept more from being read.
    """

    input: Input
    head: bytes
    body: bytes
    first: int = 0
    whole: bytes | None = None
    text: NormalisedText | None = None
    failure: DecodeError | None = None


class FixedFile:
    """The sizes of a spec's head and of the items of its list, `listed`."""

    def __init__(self, codec: Codec, head: Layout, item: Layout | None) -> None:
        self.codec = codec
        self.head, self.item = head, item
        self.listed = codec.program.root.seq[-1] if item else None
        self.head_bytes = (head.width or 0) // 8
        self.item_bytes = (item.width or 0) // 8 if item else 0

    @cached_property
    def has_free_items(self) -> bool:
        """Whether the list goes on to the end, and its items mean the same wherever they lie."""
        analysis = self.codec.program.analysis
        if not (self.listed and analysis.streamed):
            return False
        user = self.listed.field.data_type
        exprs = [
            expr
            for type_ in analysis.types[1:]
            for member in type_.members.values()
            for expr in _expressions(member)
            if expr
        ]
        arguments = user.arguments if isinstance(user, UserType) else ()
        nodes = [node for expr in (*arguments, *exprs) for node in ex.walk(expr)]
        is_placed = any(isinstance(n, ex.Function) and n.name == "offset" for n in nodes)
        own = [
            node
            for expr in (*arguments, *valid_expressions(self.listed.field))
            for node in ex.walk(expr)
        ]
        is_counted = any(isinstance(n, ex.Special) and n.name == "_index" for n in own)
        return not (is_placed or is_counted or analysis.reach(*arguments, *exprs).stream_methods)

    def whole_piece(self, each: Input) -> Piece:
        """Read an input as one piece."""
        whole = each.read()
        data, failure = declared_form(whole, normalised(self.codec.spec, whole, each.name))
        head, body = data[: self.head_bytes], data[self.head_bytes :]
        return Piece(each, head, body, whole=whole, failure=failure)

    def pieces(self, each: Input) -> Iterator[Piece]:
        """Read an input whose items are free. A last record that is cut short is a piece alone."""
        text = normalised(self.codec.spec, each.stream, each.name)
        # Only a plain file has no damage for `read` to meet, which would lose what came before it.
        read = text.read if text else each.stream.read if each.path else each.stream.read1  # type: ignore[attr-defined]
        head, failure = _read(read, self.head_bytes, self.head_bytes)
        size = max(PIECE_BYTES // self.item_bytes, 1) * self.item_bytes
        first, rest = 0, b""
        while not failure:
            more, failure = _read(read, size - len(rest), 1 if each.is_live else size)
            found = (len(rest) + len(more)) // self.item_bytes
            body, end = rest + more, found * self.item_bytes
            if found:
                yield Piece(each, head, body[:end], first, text=text)
            first, rest = first + found, body[end:]
            if not more:
                break
        if rest or failure or not first:
            yield Piece(each, head, rest, first, text=text, failure=failure)

    def _is_sound(self, piece: Piece) -> bool:
        """Tell whether a piece is a whole head and whole records."""
        rest = len(piece.body) % self.item_bytes if self.item_bytes else len(piece.body)
        return piece.failure is None and len(piece.head) == self.head_bytes and not rest

    def frame(self, pieces: list[Piece]) -> Frame:
        """Return the top-level record of each piece, with the items of their lists."""
        if not all(map(self._is_sound, pieces)):
            raise NeedsCodecError
        heads = _matrix([piece.head for piece in pieces], len(pieces), self.head_bytes)
        root = Frame(self.codec.program.root, RecordBytes(heads, self.head.members))
        if self.listed and self.item:
            counts = np.array([len(piece.body) // self.item_bytes for piece in pieces])
            _check_counts(root, self.listed, counts)
            raw = _matrix([piece.body for piece in pieces], counts.sum(), self.item_bytes)
            origins = np.repeat(np.arange(len(pieces)), counts)
            root.adopt(self.listed, RecordBytes(raw, self.item.members), origins)
        return root

    def items(self, piece: Piece) -> Iterator[Any]:
        """Read a part of an input with the codec. Errors have their places in the whole input."""
        assert self.listed
        try:
            yield from self.codec.stream(io.BytesIO(piece.head + piece.body), piece.input.name)
        except DecodeError as error:
            if not (piece.failure and error.rule == "truncated"):
                raise
        if piece.failure:
            raise piece.failure

    def relocate(self, error: DecodeError, piece: Piece) -> None:
        """Move an error from its place in a piece to that in the whole input."""
        if error is piece.failure or not self.listed:
            return
        name, _, rest = error.path.partition("[")
        index, _, rest = rest.partition("]")
        if name == self.listed.name and index.isdigit():
            error.path = f"{name}[{int(index) + piece.first}]{rest}"
        if error.offset is not None and error.offset >= self.head_bytes:
            error.offset += piece.first * self.item_bytes
        if error.offset is not None and piece.text:
            error.offset, error.line = piece.text.locate(error.offset)
        error.partial = None


@lru_cache(maxsize=32)
def fixed_file(codec: Codec) -> FixedFile | None:
    """Describe a spec's files; None if they are not of this kind."""
    root = codec.spec.root
    if root.params or not root.seq:
        return None
    head, item, last = record_layout(root), None, root.seq[-1]
    if head is None and last.repeat and last.repeat.kind != "until" and not last.condition:
        item = item_layout(last)
        head = record_layout(root, last) if item else None
    if head is None or max(head.width or 0, (item or head).width or 0) > _LARGEST_RECORD * 8:
        return None
    return FixedFile(codec, head, item)


def _expressions(member: Member) -> list[ex.Expr | None]:
    dash = member.dash
    own = (
        valid_expressions(member) if isinstance(member, Field) else [getattr(member, "value", None)]
    )
    return [*own, member.condition, dash.null_if, dash.derive, dash.scale, dash.reference]


def _check_counts(root: Frame, listed: MemberPlan, counts: Any) -> None:
    repeat = listed.field.repeat
    if repeat and repeat.expr and (root.evaluate(repeat.expr).array(root.length) != counts).any():
        raise NeedsCodecError


def _matrix(parts: list[bytes], rows: int, width: int) -> Any:
    return np.frombuffer(b"".join(parts), np.uint8).reshape(rows, width)


def _read(
    read: Callable[[int], bytes | None], size: int, enough: int
) -> tuple[bytes, DecodeError | None]:
    """Read `size` bytes, or those before the end or damage; from a slow feed, `enough` of them."""
    parts, total = [], 0
    try:
        while total < size and (part := read(size - total)):
            parts.append(part)
            total += len(part)
            if total >= enough and len(part) < _FULL_PIPE:
                break
    except DecodeError as error:
        return b"".join(parts), error
    return b"".join(parts), None
