"""From a source to its messages."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from typing import Any, BinaryIO, NamedTuple

from shoshiki.bufr import bulletins, framing, sections
from shoshiki.bufr.data_section import Bits
from shoshiki.bufr.expansion import MATCH, Expansion, TemplateChoice, expand
from shoshiki.bufr.file_tables import FileTables, TableFolders
from shoshiki.bufr.header import Header
from shoshiki.bufr.message import Message, with_data
from shoshiki.bufr.subsets import SubsetReader
from shoshiki.bufr.tables import Tables, TableSet
from shoshiki.errors import DecodeError, warn
from shoshiki.files.sources import Sources, open_inputs
from shoshiki.layout.bits import read_bits

OnError = Callable[[DecodeError], object]

#: Encoders pad section 4 by up to this many bytes, and not always with zeros.
LONGEST_PADDING = 8


def messages(
    source: Sources, *, tables: TableFolders = (), on_error: OnError | None = None
) -> Iterator[Message]:
    """Yield the messages of a file, of several, or of a stream, holding few at a time.

    Damage raises a DecodeError. With `on_error`, the error is passed to it and reading goes on
    with the next message. `tables` names folders with tables of your own.

    >>> damage = []
    >>> good = list(messages(b"BUFR", on_error=damage.append))
    >>> len(good), damage[0].rule
    (0, 'truncated')
    """
    shared = tables if isinstance(tables, Tables) else Tables(tables)
    for each in open_inputs(source, on_error=on_error):
        for piece in Decoder(shared, each.name).pieces(each.stream):
            piece.report(on_error)
            if piece.message is not None:
                yield piece.message


class Piece(NamedTuple):
    """Bytes that belong to no message, and then a message, or damage, or just the next piece."""

    other_bytes: bytes
    message: Message | None = None
    fault: DecodeError | None = None

    def report(self, on_error: OnError | None) -> None:
        """Pass the damage, if any, to `on_error`, or raise it."""
        if self.fault and on_error is None:
            raise self.fault
        if self.fault and on_error:
            on_error(self.fault)


class Decoder:
    """Decodes the messages of one input, in order: one may define tables for those after it."""

    def __init__(
        self, tables: TableFolders = (), source: str | None = None, template: TemplateChoice = MATCH
    ) -> None:
        self.source = source
        #: The reader of the latest message, which after a fault tells how far it came.
        self.reader: SubsetReader | None = None
        self._tables = FileTables(tables)
        self._template = template

    @property
    def generation(self) -> int:
        """A number that changes when the input has defined tables."""
        return self._tables.generation

    def fork(self) -> "Decoder":
        """Return a decoder that knows this one's tables, and keeps what it learns to itself."""
        other = copy(self)
        other._tables = copy(self._tables)
        return other

    def pieces(self, stream: BinaryIO) -> Iterator[Piece]:
        """Yield all that the stream holds."""
        for block in readable_blocks(stream, self.source):
            position = 0
            for start, end in zip(block.starts, block.ends, strict=True):
                gap, position = block.data[position:start], end
                own = gap[: bulletins.lead_of(gap, end - start).start] if gap else gap
                try:
                    message = self.message(block.data[start:end], block.offset + start, gap)
                except DecodeError as error:
                    yield Piece(own, fault=error)
                else:
                    yield Piece(own, message)
            rest = block.data[position:]
            if block.fault:
                yield Piece(rest[: bulletins.lead_of(rest).start], fault=block.fault)
            elif rest:
                yield Piece(rest)

    def header(self, message: bytes, offset: int = 0) -> Header:
        """Read sections 0 to 3 of the message that lies at `offset` in the source."""
        with self._placing(offset):
            return sections.read(message).header

    def table_set(self, header: Header) -> TableSet:
        return self._tables.table_set(header)

    def expansion(self, header: Header) -> Expansion:
        return expand(header.descriptors, self.table_set(header), self._template)

    def message(self, message: bytes, offset: int = 0, before: bytes = b"") -> Message:
        """Decode the message that lies at `offset` in the source, after the bytes `before`.

        The `partial` of a fault in the data is the message with the subsets before it.
        """
        self.reader = None
        with self._placing(offset):
            header, count, data, data_start = sections.read(message)
            expansion = self.expansion(header)
            bits = Bits(data, 0, 8 * len(data), data_start)
            self.reader = reader = SubsetReader(expansion, bits)
            lead = bulletins.lead_of(before, len(message)) if before else bulletins.Lead(0)
            stored = dict(header.stored)
            if lead.heading_end != bulletins.LINE_END:
                stored["heading_end"] = lead.heading_end.decode()
            decoded = with_data(
                header,
                heading=lead.heading,
                envelope=lead.envelope,
                stored=stored,
                subsets=reader.subsets,
                expansion=expansion,
                offset=offset,
            )
            try:
                reader.read(count, header.compressed)
            except DecodeError as error:
                error.partial = decoded
                raise
            self._tables.learn(header, reader.subsets)
        unusual = self._padding(decoded, bits)
        if packings := reader.packings():
            unusual["compression"] = packings
        if unusual:
            stored.update(unusual, edition=header.edition)
        return decoded

    def _padding(self, message: Message, bits: Bits) -> dict[str, Any]:
        """Return what follows the last value, where that is not the usual zeros."""
        found: dict[str, Any] = {}
        if fill := read_bits(bits.data, bits.bit, -bits.bit & 7):
            found["fill_bits"] = fill
        used = (bits.bit + 7) >> 3
        rest = bits.data[used:]
        if rest not in (b"", bytes(message.edition < 4 and used % 2)):
            found["data_padding"] = rest.hex()
        if len(rest) > LONGEST_PADDING and any(rest):
            place = f"{self.source}, " * bool(self.source) + f"byte {message.offset}"
            warn(
                f"{place}: the descriptors leave {len(rest):,} bytes of the data section unread; "
                "the message may be damaged, or written with other tables than it declares"
            )
        return found

    @contextmanager
    def _placing(self, offset: int) -> Iterator[None]:
        try:
            yield
        except DecodeError as error:
            error.source, error.offset = self.source, offset + (error.offset or 0)
            raise


def readable_blocks(
    stream: BinaryIO, source: str | None, shortcut: framing.Shortcut | None = None
) -> Iterator[framing.Block]:
    """A damaged archive fails in the stream itself, which is one more fault and the last."""
    try:
        yield from framing.blocks(stream, source, shortcut)
    except DecodeError as error:
        yield framing.Block(b"", 0, fault=error)
