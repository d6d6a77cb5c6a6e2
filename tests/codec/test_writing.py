"""What the writer derives, what it keeps, and what it refuses."""

import copy
import struct
import zlib

import pytest

from shoshiki.codec import register_process
from shoshiki.errors import ShoshikiWarning
from tests.codec.helpers import as_json, codec, decode_error, encode_error, one_field

LIST = """
    seq:
      - {id: magic, contents: LS}
      - {id: header, type: header}
      - {id: items, type: item, repeat: expr, repeat-expr: header.num_items}
    types:
      header:
        seq: [{id: num_items, type: u1}, {id: spare, size: 1, -spare: true}]
      item:
        seq:
          - {id: len_name, type: u1}
          - {id: name, type: str, size: len_name - 1}
          - {id: height, type: u1, -scale: 1, -default: 0.5}
"""
TWO = b"LS\x02\0\x03ab\x0f\x01\x05"


def test_constants_lengths_counts_and_spares_need_not_be_given():
    items = [{"name": "ab", "height": 1.5}, {"name": "", "height": 0.5}]
    assert as_json(codec(LIST), TWO) == {"header": {}, "items": items}
    assert codec(LIST).encode({"items": [items[0], {"name": ""}]}) == TWO


def test_a_spare_is_shown_when_it_holds_something():
    assert as_json(codec(LIST), b"LS\0\x07")["header"] == {"spare": "07"}


def test_editing_a_record():
    listed = codec(LIST)
    record = listed.decode(TWO)
    record.items[0].name = "abc"
    record.items[1].height = 2
    record.items.append({"name": "z"})
    record.items.append(copy.deepcopy(record.items[0]))
    record.items[-1].name = "y"
    assert listed.encode(record) == b"LS\x04\0\x04abc\x0f\x01\x14\x02z\x05\x02y\x0f"
    assert listed.to_plain(record)["items"][1] == {"name": "", "height": 2}


def test_records_may_stand_inside_dicts():
    listed = codec(LIST)
    record = listed.decode(TWO)
    assert listed.encode({"header": record.header, "items": record.items[1:]}) == b"LS\1\0\1\5"


def test_a_field_without_an_id():
    unnamed = codec("seq: [{type: u1}, {contents: [2]}]")
    assert as_json(unnamed, b"\1\2") == {"_unnamed0": 1}
    record = unnamed.decode(b"\1\2")
    record._unnamed0 = 7
    assert unnamed.encode(record) == b"\7\2"


def test_editing_a_list_of_physical_values():
    tenths = one_field("type: u1, -scale: 1, repeat: eos")
    record = tenths.decode(b"\x01\x02")
    record.a[1] = 0.7
    record.a.append(1)
    assert tenths.encode(record) == b"\x01\x07\x0a"


def test_a_misspelt_key_or_attribute_is_refused():
    listed = codec(LIST)
    record = listed.decode(TWO)
    record.items[1].hieght = 3
    for value in (record, {"items": [{"name": ""}, {"name": "", "hieght": 3}]}):
        error = encode_error(listed, value)
        assert (error.path, error.hint) == ("items[1]", "did you mean 'height'?")


@pytest.mark.parametrize(
    ("value", "path", "message"),
    [
        ({"header": {"num_items": 2}, "items": []}, "items", "expected 2 items, found 0"),
        ({"items": [{"len_name": 9, "name": "a"}]}, "items[0].name", "the field has 8"),
        ({"items": [{"name": ""}] * 256}, "header.num_items", "256 does not fit"),
        ({"items": [{"name": "x" * 255}]}, "items[0].len_name", "stores 0 to 255"),
        ({"items": [{}]}, "items[0].name", "no value is given"),
        ({"items": [5]}, "items[0]", "expected a mapping"),
        ({"items": "ab"}, "items", "expected a list"),
        ({}, "items", "no list is given"),
        ([], "", "expected a mapping"),
        ({"items": [], "_stored": 3}, "", "expected a mapping as _stored"),
        ({"items": [], "_unread": "xyz"}, "_unread", "hexadecimal"),
    ],
)
def test_contradictions_and_gaps(value, path, message):
    error = encode_error(codec(LIST), value)
    assert error.path == path
    assert message in error.message


@pytest.mark.parametrize(
    ("fields", "value", "message"),
    [
        ("{id: a, type: u1}, {id: b, type: u1, if: a == 1}", {"a": 0, "b": 1}, "`if` is false"),
        ("{id: a, size-eos: true}, {id: b, type: u1}", {"a": "01", "b": 1}, "expected 1 byte"),
        ("{id: a, type: u1, repeat: until, repeat-until: _ == 0}", {"a": [1]}, "must end"),
        ("{id: a, type: u1, repeat: until, repeat-until: _ == 0}", {"a": [0, 0]}, "more follow"),
        ("{id: a, type: b4, repeat: eos}", {"a": [1]}, "read back as 2"),
        ("{id: a, type: u1, repeat: expr, repeat-expr: 3}", {"a": [1]}, "expected 3 items"),
        ("{id: n, type: u1}, {id: a, size: n * 2}", {"a": "010203"}, "the field has 4"),
        ("{id: n, type: u1}, {id: a, size: n}, {id: b, size: n}", {"a": "", "b": "01"}, "has 0"),
        ("{id: a, type: u1}, {id: b, type: u1, -derive: a + 1}", {"a": 1, "b": 1}, "give 2"),
        (
            "{id: a, type: u1}, {id: b, type: {switch-on: a, cases: {1: u1}}}",
            {"a": 2, "b": 1},
            "no case for 2",
        ),
        (
            "{id: a, terminator: 0, consume: false}, {id: b, type: u2}",
            {"a": "01", "b": 0x0200},
            "expected 2 bytes",
        ),
    ],
)
def test_a_layout_that_cannot_hold_the_values(fields, value, message):
    assert message in encode_error(codec(f"seq: [{fields}]"), value).message


@pytest.mark.parametrize(
    ("fields", "value", "data"),
    [
        ("{id: n, type: u1}, {id: a, size: n * 2 + 1}", {"a": "010203"}, b"\1\1\2\3"),
        ("{id: n, type: b4}, {id: a, type: b4, repeat: expr, repeat-expr: n}", {"a": [9]}, b"\x19"),
        ("{id: n, type: u1}, {id: a, size: n, if: n > 0}", {"a": "07"}, b"\1\7"),
        ("{id: n, type: u1}, {id: a, size: n, if: n > 0}", {}, b"\0"),
        ("{id: n, type: u1}, {id: a, size: n - _io.pos}", {"a": "07"}, b"\2\7"),
        ("{id: n, type: u1}, {id: a, type: strz, size: n}", {"a": "x"}, b"\2x\0"),
        ("{id: n, type: str, size: 2, -as: int}, {id: a, size: n.to_i}", {"a": "07"}, b" 1\7"),
        ("{id: n, type: u1, valid: _io.size}, {id: a, size-eos: true}", {"a": "07"}, b"\2\7"),
        ("{id: a, size: _io.size - 1}, {id: b, type: u1}", {"a": "0102", "b": 3}, b"\1\2\3"),
        ("{id: a, type: u1}, {id: b, type: u1, if: not _io.eof}", {"a": 1}, b"\1"),
        (
            "{id: a, type: u1}, {id: b, contents: [9], if: not _io.eof}",
            {"a": 1, "b": "09"},
            b"\1\t",
        ),
        ("{id: a, type: u1, repeat: until, repeat-until: _io.eof}", {"a": [1, 2]}, b"\1\2"),
        (
            "{id: n, type: s1}, {id: a, size: 1, repeat: expr, repeat-expr: n}",
            {"n": -1, "a": []},
            b"\xff",
        ),
        ("{id: n, type: u1, -derive: size(a) + 1}, {id: a, type: strz}", {"a": "x"}, b"\3x\0"),
        (
            "{id: n, type: u1, -derive: offset(b)}, {id: a, type: strz}, {id: b, contents: B}",
            {"a": "x"},
            b"\3x\0B",
        ),
        ("{id: a, size: 2}, {id: s, type: u1, -derive: sum(a)}", {"a": "ff02"}, b"\xff\2\1"),
        ("{id: x, type: u1, -derive: xor(a)}, {id: a, size: 2}", {"a": "0f03"}, b"\x0c\x0f\3"),
    ],
)
def test_derived_from_the_value(fields, value, data):
    assert as_json(codec(f"seq: [{fields}]"), data) == value


def test_an_empty_value_is_told_from_an_absent_one():
    named = codec("seq: [{id: n, type: u1}, {id: a, type: strz, size: n, if: n > 0}]")
    assert as_json(named, b"\1\0") == {"a": "", "_stored": {"n": 1}}
    assert as_json(named, b"\0") == {}


def test_a_length_that_chooses_a_type():
    sized = codec("""
        seq:
          - {id: len_body, type: u1}
          - {id: body, size: len_body, type: {switch-on: len_body, cases: {1: short, 2: long}}}
        types:
          short: {seq: [{id: a, type: u1}]}
          long: {seq: [{id: b, type: u2}]}
    """)
    assert as_json(sized, b"\2\0\7") == {"body": {"b": 7}, "_stored": {"len_body": 2}}
    assert sized.encode({"len_body": 1, "body": {"a": 7}}) == b"\1\7"


def test_a_width_that_padded_values_share_is_shown_and_can_be_derived():
    names = codec("""
        seq:
          - {id: width, type: u1}
          - {id: names, type: str, size: width, pad-right: 0x20, repeat: eos}
    """)
    assert as_json(names, b"\3a  bc ") == {"width": 3, "names": ["a", "bc"]}
    assert names.encode({"names": ["a", "bc"]}) == b"\2a bc"


def test_a_checksum_inside_its_own_range_counts_as_zeros():
    packet = codec("""
        seq: [{id: packet, type: packet}]
        types:
          packet:
            seq:
              - {id: len_data, type: u1}
              - {id: crc, type: u4, -derive: crc32(_parent.packet)}
              - {id: data, size: len_data}
    """)
    data = b"\2" + struct.pack(">I", zlib.crc32(b"\2\0\0\0\0hi")) + b"hi"
    assert as_json(packet, data) == {"packet": {"data": b"hi".hex()}}
    error = decode_error(packet, data[:-1] + b"o")
    assert (error.rule, error.path, error.offset) == ("checksum", "packet.crc", 1)


def test_an_unverified_length_is_shown_only_when_it_differs():
    text = codec("""
        seq:
          - {id: used, type: u1, -derive: length(name), -verify: false}
          - {id: name, type: str, size: 4, -pad: " "}
    """)
    assert as_json(text, b"\2ab  ") == {"name": "ab"}
    assert as_json(text, b"\3ab  ") == {"used": 3, "name": "ab"}


def test_defaults_and_fill():
    fields = codec("""
        seq:
          - {id: value, type: u1, -missing: 255}
          - {id: flag, type: u1, -default-expr: "missing(value) ? 9 : 0"}
          - {id: cells, type: u1, repeat: expr, repeat-expr: 3, -default: 7, -fill: true}
    """)
    assert fields.encode({}) == b"\xff\x09\7\7\7"
    assert fields.encode({"value": "4", "flag": "", "cells": [1]}) == b"\4\0\1\7\7"


def test_unread_bytes_and_bits_are_kept():
    boxed = codec("""
        seq: [{id: box, type: box, size: 3}]
        types: {box: {seq: [{id: a, type: b3}]}}
    """)
    assert as_json(boxed, b"\x20\0\0") == {"box": {"a": 1}}
    plain = as_json(boxed, b"\x25\0\7tail")
    box = {"a": 1, "_padding": {"a": 5}, "_unread": "0007"}
    assert plain == {"box": box, "_unread": b"tail".hex()}
    plain["box"]["a"] = 2
    assert boxed.encode(plain) == b"\x45\0\7tail"


INDEX = """
    seq: [{id: num, type: u1}, {id: entries, type: entry, repeat: expr, repeat-expr: num}]
    types:
      entry:
        seq: [{id: ofs, type: u1}, {id: len, type: u1}]
        instances: {text: {pos: ofs, type: str, size: len}}
"""


def test_offsets_are_derived():
    plain = as_json(codec(INDEX), b"\2\5\2\7\1abc")
    assert plain == {"entries": [{"text": "ab"}, {"text": "c"}]}
    plain["entries"].insert(0, {"text": "xyz"})
    assert codec(INDEX).encode(plain) == b"\3\7\3\x0a\2\x0c\1xyzabc"


def test_offsets_that_the_writer_would_not_choose_are_shown_and_checked():
    plain = as_json(codec(INDEX), b"\2\7\1\5\1a?b")
    entries = [{"ofs": 7, "text": "b"}, {"ofs": 5, "text": "a"}]
    assert plain == {"entries": entries, "_unread": {"6": "3f"}}
    plain["entries"][1]["text"] = "abc"
    assert "overlap" in encode_error(codec(INDEX), plain).message
    assert encode_error(codec(INDEX), {"entries": [{}]}).path == "entries[0].text"


def test_offsets_inside_a_substream():
    boxed = codec("""
        seq: [{id: len, type: u1}, {id: box, type: box, size: len}, {id: end, contents: E}]
        types:
          box:
            seq: [{id: ofs, type: u1}]
            instances: {name: {pos: ofs, type: strz}}
    """)
    assert as_json(boxed, b"\4\1ab\0E") == {"box": {"name": "ab"}}


def test_a_footer_follows_what_it_points_to():
    footed = codec("""
        seq: [{id: magic, contents: M}]
        instances:
          footer: {pos: _io.size - 2, type: footer}
          body: {pos: footer.ofs, size: footer.len}
        types: {footer: {seq: [{id: ofs, type: u1}, {id: len, type: u1}]}}
    """)
    assert footed.encode({"body": b"abc"}) == b"Mabc\1\3"
    assert as_json(footed, b"Mabc\1\3") == {"footer": {"ofs": 1}, "body": "616263"}


@pytest.mark.parametrize(
    ("instances", "shown"),
    [
        ("{z: {pos: _io.size - 4, size: 4}}", {"z": "02030405"}),
        (
            "{z: {pos: _io.size - 2, size: 2}, y: {pos: _io.size - 3, size: 2}}",
            {"z": "0405", "y": "0304"},
        ),
    ],
)
@pytest.mark.parametrize("is_nested", [False, True])
def test_fields_that_overlap_and_count_from_the_end_keep_the_size(instances, shown, is_nested):
    body = f"seq: [{{id: a, type: u2}}], instances: {instances}"
    expected = {"a": 0x0102, **shown, "_size": 5}
    if is_nested:
        outer = "seq: [{id: n, type: u1}, {id: box, type: box, size: n}]"
        boxed = codec(f"{outer}\ntypes: {{box: {{{body}}}}}")
        assert as_json(boxed, b"\5\1\2\3\4\5")["box"] == expected
    else:
        flat = codec(body.replace(", instances", "\ninstances"))
        assert as_json(flat, b"\1\2\3\4\5") == expected
        assert "_size" in encode_error(flat, {**expected, "_size": "x"}).message


def test_an_instance_over_other_fields_is_a_view():
    viewed = codec("seq: [{id: word, type: u2}]\ninstances: {high: {pos: 0, type: u1}}")
    plain = as_json(viewed, b"\1\2")
    assert plain == {"word": 258, "_computed": {"high": 1}}
    assert viewed.encode({**plain, "word": 0x0302}) == b"\3\2"
    record = viewed.decode(b"\1\2")
    record.high = 9
    assert "overlap" in encode_error(viewed, record).message


def test_unreadable_instance_is_shown_in_place_and_its_bytes_are_kept():
    spec = """
        seq: [{id: at, type: u1}]
        instances:
          name: {pos: at, type: str, size: 2%s}
          first: {pos: 1, type: u1}
    """
    with pytest.warns(ShoshikiWarning, match="name: expected text in UTF-8, found ff fe"):
        plain = as_json(codec(spec % ""), b"\2\7\xff\xfe")
    assert plain.pop("_unreadable") == {"name": "expected text in UTF-8, found ff fe"}
    assert plain == {"at": 2, "first": 7, "_unread": {"2": "fffe"}}
    assert as_json(codec(spec % ", -hidden: true"), b"\2\7\xff\xfe") == plain


def test_zlib_of_another_compressor_is_kept_until_edited():
    packer = zlib.compressobj(strategy=zlib.Z_HUFFMAN_ONLY)
    data = packer.compress(b"ab" * 99) + packer.flush()
    inflating = one_field("size-eos: true, process: zlib")
    assert zlib.decompress(inflating.encode({**as_json(inflating, data), "a": "00"})) == b"\0"


def test_custom_processes():
    def shifted(data, by):
        return bytes((byte + by) % 256 for byte in data)

    register_process("tests.shift", shifted, lambda data, by: shifted(data, -by))
    register_process("tests.read_only", bytes.upper)
    register_process("tests.broken", lambda data: {}["oops"])
    assert as_json(one_field("size: 2, process: tests.shift(1)"), b"\1\2") == {"a": "0203"}
    read_only = one_field("size: 1, process: tests.read_only")
    assert as_json(read_only, b"a")["a"] == "41"
    assert "can only decode" in encode_error(read_only, {"a": "42"}).message
    assert "KeyError" in decode_error(one_field("size: 1, process: tests.broken"), b"a").message
    assert (
        "no process named" in decode_error(one_field("size: 1, process: os.system"), b"a").message
    )


def test_a_process_from_an_entry_point(tmp_path, monkeypatch):
    (tmp_path / "mirror_process.py").write_text("decode = encode = lambda data: data[::-1]")
    package = tmp_path / "mirror-1.dist-info"
    package.mkdir()
    (package / "METADATA").write_text("Name: mirror\nVersion: 1\n")
    (package / "entry_points.txt").write_text("[shoshiki.processes]\nmirror = mirror_process\n")
    monkeypatch.syspath_prepend(tmp_path)
    assert as_json(one_field("size: 2, process: mirror"), b"\1\2") == {"a": "0201"}


def test_packed_value_that_is_left_out_needs_a_flag_that_says_so():
    flagged = codec("""
        seq: [{id: raw, type: u1, -derive: amount * 10 + remark}]
        instances:
          amount: {value: raw / 10, -null-if: remark == 1}
          remark: {value: raw % 10}
    """)
    assert flagged.encode({"amount": None, "remark": 1}) == b"\1"
    error = encode_error(flagged, {"amount": None, "remark": 8})
    assert (error.path, error.message[-14:]) == ("amount", "read back as 0")


def test_number_is_not_taken_for_hexadecimal_digits():
    raw = one_field("size-eos: true")
    assert encode_error(raw, {"a": 0x10}).hint == "put the digits in quotes"
    assert raw.encode({"a": "0x10"}) == raw.encode({"a": (16,)}) == b"\x10"
