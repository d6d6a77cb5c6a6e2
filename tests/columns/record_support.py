"""Tables of a spec by each of the two paths."""

from contextlib import contextmanager
from functools import cache
from pathlib import Path
from textwrap import dedent
from unittest.mock import patch

from shoshiki.codec import Codec
from shoshiki.columns.records import encoding as record_encoding
from shoshiki.columns.records import table as record_table
from shoshiki.columns.request import Request
from shoshiki.columns.union import concat
from shoshiki.errors import ShoshikiError
from shoshiki.files.sources import open_inputs
from shoshiki.spec import load_spec


@cache
def codec_of(body, meta=""):
    """Load a spec from its text without `meta`; `meta` adds to that in flow style."""
    text = f"meta: {{id: sample, endian: be, encoding: UTF-8, {meta}}}\n{dedent(body)}"
    return Codec(load_spec(Path("sample.ksy"), text=text))


def batches(codec, sources, on_error=None, **options):
    inputs = open_inputs(sources)
    return record_table.record_batches(inputs, codec, Request(**options), on_error=on_error)


def table(codec, sources, **options):
    return concat(batches(codec, sources, **options))


@contextmanager
def without_arrays():
    with (
        patch.object(record_table, "fixed_file", return_value=None),
        patch.object(record_encoding, "fixed_file", return_value=None),
    ):
        yield


@contextmanager
def only_arrays():
    refuse = {"side_effect": AssertionError("the codec was asked")}
    with (
        patch.object(Codec, "decode", **refuse),
        patch.object(Codec, "stream", **refuse),
        patch.object(Codec, "encode", **refuse),
    ):
        yield


def outcome(codec, data, **options):
    """Return the schema and the rows that are delivered, as text so that NaN equals NaN, and
    the error that ends them."""
    rows, schemas = [], []
    try:
        for batch in batches(codec, data, **options):
            batch.validate(full=True)
            rows += batch.to_pylist()
            schemas[:] = [batch.schema]
    except ShoshikiError as error:
        return schemas, repr(rows), str(error)
    return schemas, repr(rows), None


def written(codec, given):
    try:
        return record_encoding.encode_table(given, codec)
    except ShoshikiError as error:
        return str(error)


def assert_paths_agree(action, *arguments, **options):
    found = action(*arguments, **options)
    with without_arrays():
        assert found == action(*arguments, **options)
    return found
