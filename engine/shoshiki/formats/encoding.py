"""From data in any form that `encode` takes to a format's bytes."""

import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from shoshiki.errors import EncodeError, warn
from shoshiki.files.given.reading import Given, read_given
from shoshiki.files.sources import Source
from shoshiki.formats import catalogue
from shoshiki.formats.documents import body_in, format_of, is_document
from shoshiki.formats.finder import Finder, FormatName
from shoshiki.formats.handler import Handler, Writing


def encode_value(handler: Handler, value: Any, writing: Writing) -> Iterator[bytes]:
    """Write what was decoded, a document, bare dicts and lists, or a table."""
    if (table := _as_table(value)) is not None:
        yield handler.encode_table(table, writing)
    elif _is_list_of_documents(value):
        if len(value) > 1 and handler.document_name != catalogue.BUFR:
            message = f"the data holds {len(value)} files of {handler.name}"
            raise EncodeError(message, hint="decode and encode them one at a time")
        for document in value:
            yield from encode_value(handler, document, writing)
    else:
        body = body_in(value, handler) if is_document(value) else handler.body_around(value)
        yield from handler.encode_body(body, writing)


def encode_file(
    source: Source,
    format: FormatName | None,
    finder: Finder,
    writing: Writing,
    encoding: str | None = None,
) -> Iterator[bytes]:
    """Write the data of a JSON, JSON Lines, YAML, CSV or Parquet file."""
    given = read_given(source, encoding)
    try:
        if given.is_table:
            if format is None:
                raise _unnamed()
            handler = finder.named(format)
            table = given.table(handler.column_kinds(writing))
            yield handler.encode_table(table, writing)
            if not len(table):
                warn(f"{given.name}: the table has no rows")
            return
        value = given.plain()
        folder = Path(source).parent if isinstance(source, str | Path) else Path()
        handler = finder.named(format or _format_named_in(value, folder))
        yield from _encode_plain(handler, value, given, writing)
    except EncodeError as error:
        error.source = error.source or _place_of(error, given)
        raise


def _is_list_of_documents(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(map(is_document, value))


def _format_named_in(value: Any, folder: Path) -> FormatName:
    first = value[0] if isinstance(value, list) and value else value
    if is_document(first):
        return format_of(first, folder)
    if _is_bufr(first):
        return catalogue.BUFR
    raise _unnamed()


def _unnamed() -> EncodeError:
    hint = "give it with -f; `shoshiki formats` lists the names"
    return EncodeError("the data does not name its format", hint=hint)


def _place_of(error: EncodeError, given: Given) -> str:
    """Name the file and, for a row of CSV or JSON Lines, its line."""
    row = re.match(r"row (\d+)", error.path)
    if row and int(row[1]) <= len(given.lines):
        return f"{given.name}, line {given.lines[int(row[1]) - 1]}"
    return given.name


def _encode_plain(handler: Handler, value: Any, given: Given, writing: Writing) -> Iterator[bytes]:
    """JSON Lines are a table's rows, unless they are whole messages or documents."""
    rows = value if isinstance(value, list) else [value]
    is_bufr = handler.document_name == catalogue.BUFR
    is_whole = any(is_document(row) or (is_bufr and _is_bufr(row)) for row in rows)
    may_be_rows = given.kind != "yaml" and not is_whole
    if may_be_rows and (given.kind == "jsonl" or len(given.lines) > 1):
        yield _encode_rows(handler, rows, writing)
    elif may_be_rows and given.is_one_line and not isinstance(value, list):
        # A pipe has no ending to tell one row of JSON Lines from JSON on one line.
        try:
            yield b"".join(encode_value(handler, value, writing))
        except EncodeError as error:
            try:
                yield _encode_rows(handler, rows, writing)
            except EncodeError:
                raise error from None
    else:
        yield from encode_value(handler, value, writing)


def _encode_rows(handler: Handler, rows: list[Any], writing: Writing) -> bytes:
    from shoshiki.files.given.json_rows import rows_table

    return handler.encode_table(rows_table(rows, handler.column_kinds(writing)), writing)


def _is_bufr(value: Any) -> bool:
    return isinstance(value, Mapping) and bool(value.keys() & {"subsets", "messages"})


def _as_table(value: Any) -> Any:
    """Return a DataFrame, or anything else that offers Arrow data, as a table."""
    if not hasattr(type(value), "__arrow_c_stream__") and not _is_data_frame(value):
        return None
    import pyarrow as pa

    try:
        if _is_data_frame(value):
            is_named = any(value.index.names)
            return pa.Table.from_pandas(value, preserve_index=is_named)
        return pa.table(value)
    except (pa.ArrowException, ValueError) as error:
        raise EncodeError(f"the table cannot be read: {error}") from None


def _is_data_frame(value: Any) -> bool:
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, pandas.DataFrame)
