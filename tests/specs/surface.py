"""What the tests of notice No. 517's specs share.

Records are built with `struct` at the notice's start bytes, never through the spec under test.
"""

import json
import struct
from datetime import datetime, timedelta, timezone
from functools import cache

from shoshiki.codec import Codec
from shoshiki.columns.records.table import record_batches
from shoshiki.columns.request import Request
from shoshiki.columns.union import concat
from shoshiki.files.sources import open_inputs
from shoshiki.spec import load_spec
from tests.support import ROOT

NOT_OBTAINED = 2147483647
JST = timezone(timedelta(hours=9))
# Every flag that leaves a value usable.
USABLE_FLAGS = [0, 1, 2, 3, 8, 9, 10, 11, 16, 17, 18, 19, 32, 33, 34, 35]
MISSING_FLAGS = [24, 25, 26, 27, 40, 41, 42, 43, 48, 49, 50, 51, 56, 57, 58, 59, 127]


@cache
def codec(name):
    return Codec(load_spec(ROOT / "specs" / "jma" / f"{name}.ksy"))


def put(record, start, code, *values):
    """Write little-endian values at a start byte, which the notice counts from 1."""
    struct.pack_into(f"<{code}", record, start - 1, *values)


def put_text(record, start, width, text, fill=b" "):
    put(record, start, f"{width}s", text.encode("cp932").ljust(width, fill))


def jst(*parts):
    return datetime(*parts, tzinfo=JST)


def table(name, data, **options):
    return concat(record_batches(open_inputs(bytes(data)), codec(name), Request(**options)))


def rows(name, data, **options):
    return table(name, data, **options).to_pylist()


def through_json(name, data):
    return json.loads(json.dumps(codec(name).to_plain(codec(name).decode(bytes(data)))))


def assert_round_trip(name, data):
    assert codec(name).encode(through_json(name, data)) == bytes(data)


def findings(name, data):
    return [(each.severity, each.rule) for each in codec(name).trace(bytes(data)).findings]


def errors(name, data):
    return [rule for severity, rule in findings(name, data) if severity == "error"]
