"""Stored values, physical values and their spellings, one field at a time."""

import math
import struct
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import pytest

from tests.codec.helpers import as_json, codec, decode_error, encode_error, one_field

ELEVATION = "type: u2, -reference: -20000, -scale: 1, -missing: 32767, -unit: m"
DIGITS = "type: str, size: 4, -as: int"
NAME = 'type: str, size: 6, encoding: Shift_JIS, -pad: "　 ", -missing: ""'
SKY = "seq: [{id: a, type: u1, enum: sky}]\nenums: {sky: {0: clear, 8: {id: overcast, doc: All cloud, -orig-id: 曇}}}"  # noqa: E501


@pytest.mark.parametrize(
    ("keys", "data", "value"),
    [
        (ELEVATION, struct.pack(">H", 57751), 3775.1),
        (ELEVATION, struct.pack(">H", 32767), None),
        ("type: u2, -scale: 2", struct.pack(">H", 28315), 283.15),
        ("type: u1, -scale: -1", b"\x07", 70),
        ("type: b8, -signed: twos-complement", b"\xfe", -2),
        ("type: u2, -signed: sign-magnitude, -scale: 1", b"\x80\x7b", -12.3),
        ("type: f4, -missing: -9999.9", struct.pack(">f", -9999.9), None),
        ("type: f8, -scale: 2", struct.pack(">d", 28315), 283.15),
        (DIGITS, b"  12", 12),
        (DIGITS, b" -12", -12),
        (DIGITS, b"    ", None),
        (DIGITS + ', -pad: "0", -scale: 1', b"-012", -1.2),
        (DIGITS + ', -missing: "/"', b"////", None),
        (DIGITS + ", -missing: 9999", b"9999", None),
        (NAME, "東京　".encode("cp932"), "東京"),
        (NAME, "ｱ　　 ".encode("cp932"), "ｱ"),
        (NAME, "　　　".encode("cp932"), None),
        ("type: u1, -missing: 255, repeat: eos", b"\x01\xff", [1, None]),
        ("type: b4, repeat: expr, repeat-expr: 4", b"\x12\x34", [1, 2, 3, 4]),
        ("type: b4le, repeat: expr, repeat-expr: 4", b"\x12\x34", [2, 1, 4, 3]),
    ],
)
def test_usual_spelling(keys, data, value):
    assert one_field(keys).decode(data).a == value
    assert as_json(one_field(keys), data) == {"a": value}


@pytest.mark.parametrize(
    ("keys", "data", "value", "stored", "edit", "edited"),
    [
        (DIGITS, b"0012", 12, "0012", 13, b"  13"),
        (DIGITS, b"+12 ", 12, "+12 ", None, b"    "),
        (DIGITS, b"////", None, "////", 5, b"   5"),
        (DIGITS, b"  -0", 0, "  -0", 1, b"   1"),
        ("type: s1, -missing: [127, -1]", b"\xff", None, -1, 3, b"\x03"),
        ("type: b8, -signed: sign-magnitude", b"\x80", 0, 128, -1, b"\x81"),
        ("type: strz, size: 4", b"a\0xy", "a", {"after": "007879"}, "bc", b"bc\0\0"),
        (NAME, b"ab    ", "ab", "ab    ", "c", "c　　 ".encode("cp932")),
        ("type: str, size: 2, encoding: SJIS", b"\x87\x90", "≒", {"bytes": "8790"}, "ab", b"ab"),
        ("type: f4", b"\x7f\x80\0\1", "NaN", {"bytes": "7f800001"}, 1, b"\x3f\x80\0\0"),
    ],
)
def test_odd_spelling_is_kept_until_the_value_changes(keys, data, value, stored, edit, edited):
    plain = as_json(one_field(keys), data)
    assert plain == {"a": value, "_stored": {"a": stored}}
    assert one_field(keys).encode({**plain, "a": edit}) == edited


def test_a_scaled_number_too_long_for_a_float_comes_back():
    assert "_stored" in as_json(one_field("type: u8, -scale: 1"), struct.pack(">Q", 2**63 + 1))


@pytest.mark.parametrize(
    ("given", "stored"),
    [
        *[(0.25, 3), (-0.25, -3), (1.15, 12), (0.35, 4), (Decimal("2.45"), 25), (12, 120)],
        *[
            ("1.5", 15),
            (" １２．３ ", 123),
            ("−4", -40),
            ("1e1", 100),
            ("", 32767),
            (math.nan, 32767),
        ],
    ],
)
def test_numbers_are_taken_as_given_and_halves_round_away(given, stored):
    tenths = one_field("type: s2, -scale: 1, -missing: 32767")
    assert tenths.encode({"a": given}) == struct.pack(">h", stored)


@pytest.mark.parametrize(
    ("keys", "value", "message"),
    [
        (ELEVATION, 4553.6, "4553.6 does not fit; the field holds -2000.0 to 4553.5 m"),
        (ELEVATION, 1276.7, "1276.7 would be stored as 32767, which means missing"),
        ("type: s1, -missing: 127", 200, "the field holds -128 to 126"),
        ("type: b3", 8, "the field holds 0 to 7"),
        ("type: b4, -signed: sign-magnitude", -8, "the field holds -7 to 7"),
        (DIGITS + ", -scale: 1", 1000, "the field holds -99.9 to 999.9"),
        ("type: u1", 1.5, "expected a whole number, found 1.5"),
        ("type: u1", True, "expected a number, found true"),
        ("type: u1", "1,234", "may mean"),
        ("type: u1", "many", "expected a number"),
        ("type: u1", math.inf, "does not fit"),
        ("type: u1", None, "no way to say missing"),
        ("type: f4", 1e39, "the field holds -3.4e38 to 3.4e38"),
        ("type: b1", "maybe", "expected true or false"),
        (NAME, "東京管区", "takes 8 bytes in cp932; the field holds 6"),
        (NAME, "é", "U+00E9"),
        ("type: str, size: 4", "abc", "takes 3 bytes, but the field has 4"),
        ("type: strz", "a\0b", "holds its terminator"),
        ("size: 4, pad-right: 0x20", b"a ", "ends in its padding"),
        ("size: 1", "zz", "pairs of hexadecimal digits"),
        ("type: u1, valid: {max: 9}", 10, "expected at most 9, found 10"),
        ("contents: [1]", "02", "expected 01, found 02"),
        ("type: str, size: 8, -as: date", "2023-02-31", "not in the calendar"),
    ],
)
def test_a_value_that_does_not_fit_is_refused(keys, value, message):
    error = encode_error(one_field(keys), {"a": value})
    assert message in error.message
    assert (error.path, error.defined_at) == ("a", "demo.ksy:2")


@pytest.mark.parametrize("data", [b" 2x4", b"1//1", b"1 2 ", b"1_00", b"   -", "１ ".encode()])
def test_text_that_is_no_number_is_refused(data):
    assert decode_error(one_field(DIGITS), data).rule == "digits"


def test_dates():
    day = one_field("type: str, size: 8, -as: date, -missing: 99999999")
    assert day.decode(b"20240229").a == date(2024, 2, 29)
    assert as_json(day, b"20240229") == {"a": "2024-02-29"}
    assert as_json(day, b"99999999") == {"a": None}
    for given in (date(2024, 2, 29), "2024/2/29", 20240229):
        assert day.encode({"a": given}) == b"20240229"
    assert decode_error(day, b"20230229").rule == "date"


def test_times():
    clock = codec("""
        seq: [{id: day, type: u1}, {id: hour, type: u1}]
        -instances:
          time: {value: "[2023, 2, day, hour, 0]", -as: time, -zone: "+09:00"}
    """)
    assert clock.decode(b"\x1c\x18").time == datetime(
        2023, 3, 1, tzinfo=timezone(timedelta(hours=9))
    )
    assert clock.decode(b"\x1d\x01").time is None
    assert as_json(clock, b"\x01\x02")["_computed"] == {"time": "2023-02-01T02:00:00+09:00"}
    assert clock.encode({"day": 1, "hour": 9, "time": "2023-02-01T00:00Z"}) == b"\x01\x09"
    assert encode_error(clock, {"day": 1, "hour": 9, "time": "2023-02-02 09:00"}).path == "time"


def test_enums():
    sky = codec(SKY)
    record = sky.decode(b"\x08")
    assert (record.a, record.a.name, repr(record.a)) == (8, "overcast", "<sky.overcast: 8>")
    assert as_json(sky, b"\x08") == {"a": "overcast"}
    assert as_json(sky, b"\x03") == {"a": 3}
    assert sky.to_plain(record, labels=True) == {"a": "All cloud"}
    assert sky.to_plain(record, labels=True, language="ja") == {"a": "曇"}
    for given in ("overcast", "8", 8, "All cloud", "曇", record.a):
        assert sky.encode({"a": given}) == b"\x08"
    assert encode_error(sky, {"a": "overcst"}).hint == "did you mean 'overcast'?"


def test_expressions_see_stored_values_and_a_scale_may_be_one():
    scaled = codec("""
        seq: [{id: decimals, type: u1}, {id: a, type: u1, -scale: decimals}]
        instances: {twice: {value: a * 2}}
    """)
    assert as_json(scaled, b"\x02\x0f") == {"decimals": 2, "a": 0.15, "_computed": {"twice": 30}}


PACKED = """
    seq: [{id: reading, type: with_remark}]
    types:
      with_remark:
        -value: value
        seq:
          - id: packed
            type: s2
            -missing: 32767
            -derive: "value < 0 ? value * 10 - remark : value * 10 + remark"
        instances:
          value:
            value: "packed < 0 ? -(-packed / 10) : packed / 10"
            if: packed != 32767
            -scale: 1
          remark: {value: "(packed < 0 ? -packed : packed) % 10", -default: 8, if: packed != 32767}
"""


def test_packed_values():
    packed = codec(PACKED)
    assert as_json(packed, struct.pack(">h", -1238)) == {"reading": {"value": -12.3, "remark": 8}}
    assert as_json(packed, b"\x7f\xff") == {"reading": {"value": None, "remark": None}}
    assert packed.encode({"reading": 2.5}) == struct.pack(">h", 258)
    error = encode_error(packed, {"reading": 400})
    assert (error.path, error.message) == (
        "reading.value",
        "400 does not fit; the field holds -327.6 to 327.5",
    )
    assert "read back" in encode_error(packed, {"reading": {"value": 1, "remark": 12}}).message


def test_an_odd_packed_value_is_kept_until_an_instance_changes():
    packed = codec(PACKED)
    plain = as_json(packed, struct.pack(">h", -5))
    assert plain == {"reading": {"value": 0.0, "remark": 5, "_stored": {"packed": -5}}}
    plain["reading"]["remark"] = 6
    assert packed.encode(plain) == struct.pack(">h", 6)
