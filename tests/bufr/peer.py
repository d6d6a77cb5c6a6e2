"""What ecCodes reads from a message, set against what we read.

It runs in a process of its own, which is given JMA's local elements: ecCodes has none.
"""

import math
import os
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from itertools import groupby
from multiprocessing import get_context
from pathlib import Path

from tests.bufr.tables.eccodes_reader import write_jma_tables
from tests.support import module


def differences(message, message_bytes):
    """List the values of `message` that ecCodes reads otherwise from `message_bytes`."""
    # ecCodes lists no new reference values, and a zero for each operator that has no data.
    ours = [
        (item, field.kind == "text")
        for subset in message.subsets
        for item, field in zip(subset, subset.shape.fields, strict=True)
        if item.value != 0 and not item.descriptor.startswith("203")
    ]
    if not ours:
        return []
    has_text = any(is_text for _, is_text in ours)
    numbers, texts = _worker().submit(_values, message_bytes, has_text).result()
    if len(ours) != len(numbers):
        return [f"{len(ours)} values that are not 0, against {len(numbers)}"]
    found = [
        (item, number)
        for (item, is_text), number in zip(ours, numbers, strict=True)
        if not is_text and not _is_same(item.value, number)
    ]
    our_texts = _our_texts(message) if has_text else []
    return found + ([] if our_texts == texts else [(our_texts, texts)])


def by_key(message_bytes, keys):
    """Return the first subset's value for each of ecCodes' `keys`."""
    return _worker().submit(_by_key, message_bytes, keys).result()


def _is_same(value, number):
    if value is None or number is None:
        return value is number
    return math.isclose(value, number, rel_tol=1e-12)


def _our_texts(message):
    rows = [
        [item.value for item, f in zip(each, each.shape.fields, strict=True) if f.kind == "text"]
        for each in message.subsets
    ]
    lines = zip(*rows, strict=True) if message.compressed else rows
    return _comparable(text for line in lines for text in line)


def _comparable(texts):
    """ecCodes stops at a NUL, and gives a compressed text once if all subsets share it."""
    stripped = ((text or "").partition("\0")[0].rstrip(" \xff") for text in texts)
    return [text for text, _ in groupby(stripped)]


@cache
def _worker():
    module("eccodes")
    return ProcessPoolExecutor(1, get_context("spawn"), _start, (_definitions().name,))


@cache
def _definitions():
    folder = tempfile.TemporaryDirectory()
    for version in range(1, 4):
        write_jma_tables(Path(folder.name, f"bufr/tables/0/local/{version}/34/0"))
    return folder


def _start(definitions):
    os.environ["ECCODES_EXTRA_DEFINITION_PATH"] = definitions


def _unpacked(eccodes, message_bytes):
    handle = eccodes.codes_new_from_message(message_bytes)
    eccodes.codes_set(handle, "unpack", 1)
    return handle


def _values(message_bytes, has_text):
    import eccodes

    handle = _unpacked(eccodes, message_bytes)
    numbers = eccodes.codes_get_array(handle, "numericValues").tolist()
    texts = _texts(eccodes, handle) if has_text else []
    eccodes.codes_release(handle)
    return [None if n == eccodes.CODES_MISSING_DOUBLE else n for n in numbers if n != 0], texts


def _texts(eccodes, handle):
    # The Python wrapper would refuse bytes beyond ASCII.
    from gribapi.bindings import ffi, lib

    size = ffi.new("size_t*", eccodes.codes_get_size(handle, "stringValues"))
    texts = ffi.new("char*[]", size[0])
    status = lib.grib_get_string_array(
        ffi.cast("grib_handle*", handle), b"stringValues", texts, size
    )
    assert status == 0
    return _comparable(ffi.string(texts[index]).decode("latin-1") for index in range(size[0]))


def _by_key(message_bytes, keys):
    import eccodes

    handle = _unpacked(eccodes, message_bytes)
    found = [float(eccodes.codes_get_double_array(handle, key)[0]) for key in keys]
    eccodes.codes_release(handle)
    return [None if number == eccodes.CODES_MISSING_DOUBLE else number for number in found]
