"""Reading a whole input, or its items one by one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, BinaryIO

from shoshiki.codec.faults import DATA_FAULTS
from shoshiki.codec.program import Program
from shoshiki.codec.read.cursor import Cursor
from shoshiki.codec.read.run import Reading
from shoshiki.codec.read.scanning import warn_of
from shoshiki.codec.read.streams import Pipe, Stream
from shoshiki.codec.records import Record
from shoshiki.errors import DecodeError
from shoshiki.spec.data_types import StrType, alternatives
from shoshiki.spec.model import Spec

if TYPE_CHECKING:
    from shoshiki.files.lines.form import NormalisedText, TextRules

_PIECE_BYTES = 1 << 24


def text_rules(spec: Spec) -> TextRules | None:
    """Return the declared form of a text format. Its encoding is that of its strings."""
    if spec.text is None:
        return None
    from shoshiki.files.lines.rules import TextRules
    from shoshiki.spec.encodings import python_codec

    types = (each for t in spec.all_types() for f in t.fields for each in alternatives(f.data_type))
    codecs = [each.codec for each in types if isinstance(each, StrType)]
    codecs.append(python_codec(spec.root.encoding) if spec.root.encoding else None)
    codec = next((each for each in codecs if each and each != "ascii"), "ascii")
    text = spec.text
    return TextRules(
        text.line_end, text.line_length, codec, text.last_line_end, text.trailing_blanks
    )


def normalised(spec: Spec, source: bytes | BinaryIO, name: str | None) -> NormalisedText | None:
    rules = text_rules(spec)
    if rules is None:
        return None
    from shoshiki.files.lines.form import NormalisedText

    return NormalisedText(source, rules, name)


def declared_form(data: bytes, text: NormalisedText | None) -> tuple[bytes, DecodeError | None]:
    """Return the bytes to parse: of a faulty text, the lines before the fault, with the fault."""
    if text is None:
        return data, None
    pieces: list[bytes] = []
    try:
        while piece := text.read(min(2 * len(data) + 1024, _PIECE_BYTES)):
            pieces.append(piece)
    except DecodeError as error:
        return b"".join(pieces), error
    return b"".join(pieces), None


def decode(
    program: Program, data: bytes, source: str | None, sure_items: frozenset[int] = frozenset()
) -> tuple[Record, Reading]:
    text = normalised(program.spec, data, source)
    data, text_error = declared_form(data, text)
    refused = None
    for follows in (False, True):
        run = Reading(program, source, text)
        run.sure_items, run.refused = sure_items, refused
        run.cursor = Cursor(run) if follows else None
        try:
            record = run.read(Stream(data, run))
            break
        except DATA_FAULTS as fault:
            if follows:
                raise first_error(stopped(run, fault), text_error) from None
            refused = run.refused
        finally:
            run.cursor = None
    if text_error:
        text_error.partial = record
        raise text_error
    return record, run


def stopped(run: Reading, fault: BaseException) -> DecodeError:
    """Return the error that ends a reading, with what was read before it."""
    assert run.cursor
    error = run.error(fault)
    run.cursor.unwind(0)
    error.partial, run.is_partial = run.root, not run.is_streaming
    return error


def first_error(error: DecodeError, text_error: DecodeError | None) -> DecodeError:
    """A faulty line cuts a text short, and is the real cause of what that does to the reader."""
    if text_error is None or error.rule not in ("truncated", "marker"):
        return error
    text_error.partial = error.partial
    return text_error


def stream_items(program: Program, stream: BinaryIO, source: str | None) -> Iterator[Any]:
    """Yield the items of the top-level `repeat: eos`, each as soon as its last byte is in."""
    field = program.analysis.streamed
    assert field
    plan = program.plan_of(field)
    if not program.analysis.can_forget:
        yield from _items_of_whole(program, stream.read(), source)
        return
    text = normalised(program.spec, stream, source)
    run = Reading(program, source, text)
    run.is_streaming, cursor = True, Cursor(run)
    pipe = Pipe(text.read if text else getattr(stream, "read1", stream.read), run)
    try:
        run.cursor = cursor
        root = run.read(pipe)
        run.settle(0)
        cursor.enter(plan, root, pipe)
        is_present = field.condition is None or program.evaluate(field.condition, root)
        run.is_busy = True
        for index, item in enumerate(run.items(plan, root, pipe) if is_present else ()):
            if isinstance(item, Record):
                item._path, run.last_item = ((), plan.name, index), item
            _warn_and_forget(run)
            run.cursor, run.is_busy = None, False
            yield plan.physical_item(item, root)
            run.cursor, run.is_busy = cursor, True
        _warn_and_forget(run)
    except DATA_FAULTS as fault:
        raise stopped(run, fault) from None
    finally:
        run.cursor, run.is_busy = None, False


def _warn_and_forget(run: Reading) -> None:
    skips, run.skips = run.skips, []
    warn_of(skips)
    run.forget_processed()


def _items_of_whole(program: Program, data: bytes, source: str | None) -> Iterator[Any]:
    assert program.analysis.streamed
    name = program.analysis.streamed.name
    try:
        record, run = decode(program, data, source)
    except DecodeError as error:
        yield from getattr(error.partial, name, None) or ()
        raise
    warn_of(run.skips)
    yield from getattr(record, name) or ()
