"""A whole file as the list `messages` of its JSON document, and back, one entry at a time."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, BinaryIO

from shoshiki.bufr import bulletins
from shoshiki.bufr.bulletins import TRAILER
from shoshiki.bufr.expansion import MATCH, TemplateChoice
from shoshiki.bufr.file_tables import FileTables, TableFolders
from shoshiki.bufr.message import build
from shoshiki.bufr.reading import Decoder, OnError, Piece
from shoshiki.bufr.subsets import count_unfolded
from shoshiki.bufr.templates import Template
from shoshiki.errors import DecodeError, EncodeError
from shoshiki.layout.records import SPELLINGS

#: The one key of an entry for bytes that have no message to stay with, as in a NIL bulletin's file.
OTHER_BYTES = "other_bytes"
_MOST_WITH_A_MESSAGE = 1 << 20

Part = dict[str, Any]


def read_parts(
    stream: BinaryIO,
    source: str | None = None,
    *,
    tables: TableFolders = (),
    template: TemplateChoice = MATCH,
    on_error: OnError | None = None,
    labels: bool = False,
    language: str = "en",
) -> Iterator[Part]:
    """Yield each message's dict, with the bytes around it in `_stored`. Damage is left out.

    An entry comes once the next message has been read, since what follows it is then known.
    """
    held: Part | None = None
    between, follows_damage = b"", False
    for decoded in Decoder(tables, source, template).pieces(stream):
        piece = _if_listable(decoded, source)
        between += b"" if follows_damage else piece.other_bytes
        if piece.message is None and not piece.fault and len(between) < _MOST_WITH_A_MESSAGE:
            continue
        between = _without_trailer(held, between)
        if piece.message is None:
            yield from _closed(held, between if held or not piece.fault else b"")
            held, follows_damage = None, piece.fault is not None
            piece.report(on_error)
        else:
            if held:
                yield held
            held, follows_damage = piece.message.to_dict(labels, language), False
            _keep(held, "before", between)
        between = b""
    yield from _closed(held, _without_trailer(held, between))


def write_parts(
    parts: Iterable[Mapping[str, Any]],
    *,
    tables: TableFolders = (),
    template: Template | None = None,
) -> Iterator[bytes]:
    """Yield the bytes of each entry. The paths of errors start with `messages[n]`.

    `template` serves the entries that give its id, or neither a template nor descriptors.
    """
    file_tables = FileTables(tables)
    for number, part in enumerate(parts):
        if template and isinstance(part, Mapping):
            is_bare = not part.keys() & {"template", "descriptors", OTHER_BYTES}
            if is_bare or part.get("template") == template.id:
                part = {**part, "template": template}
        try:
            yield _encode(part, file_tables)
        except EncodeError as error:
            error.path = f"messages[{number}].{error.path}".removesuffix(".")
            raise


def _if_listable(piece: Piece, source: str | None) -> Piece:
    """A message with too many values for a document costs only itself, as damage does."""
    if piece.message is not None:
        try:
            count_unfolded(piece.message.subsets)
        except DecodeError as error:
            error.source, error.offset = source, piece.message.offset
            return Piece(piece.other_bytes, fault=error)
    return piece


def _encode(part: Mapping[str, Any], tables: FileTables) -> bytes:
    if isinstance(part, Mapping) and part.keys() == {OTHER_BYTES}:
        try:
            return str(part[OTHER_BYTES]).encode("latin-1")
        except UnicodeEncodeError:
            raise EncodeError("expected one character a byte", path=OTHER_BYTES) from None
    message = build(part, tables)
    before, after, trailer = (
        message.stored.get(key, usual).encode("latin-1")
        for key, usual in (("before", ""), ("after", ""), ("trailer", TRAILER.decode()))
    )
    return bytes(before + bulletins.wrapped(message, message.encode_sections(), trailer) + after)


def _without_trailer(part: Part | None, following: bytes) -> bytes:
    """Take the end of the message's envelope off the bytes that follow it."""
    if part is None or "envelope" not in part:
        return following
    if not following.startswith(TRAILER):
        part.setdefault(SPELLINGS, {})["trailer"] = ""
    return following.removeprefix(TRAILER)


def _closed(part: Part | None, following: bytes) -> Iterator[Part]:
    if part:
        _keep(part, "after", following)
        yield part
    elif following:
        yield {OTHER_BYTES: following.decode("latin-1")}


def _keep(part: Part, key: str, data: bytes) -> None:
    if data:
        part.setdefault(SPELLINGS, {})[key] = data.decode("latin-1")
