"""After an attribute is assigned, all that is computed from it follows."""

import copy
import pickle

import pytest

from shoshiki.errors import DecodeError
from tests.codec.helpers import codec, encode_error

BOX = """
seq:
  - {id: width, type: u1, -scale: 1}
  - {id: inner, type: inner(width)}
  - {id: marks, type: u1, repeat: expr, repeat-expr: 2}
  - {id: tenths, type: u1, -scale: 1, repeat: expr, repeat-expr: 2}
instances:
  area: {value: width * inner.height}
  twice: {value: area * 2}
  top: {value: marks.max + tenths.last}
types:
  inner:
    params: [{id: handed, type: u1}]
    seq: [{id: height, type: u1}]
    instances:
      around: {value: _parent.width + handed + height}
"""
DATA = bytes([20, 3, 1, 2, 30, 40])


def test_instances_follow_edits_above_and_below():
    record = codec(BOX).decode(DATA)
    assert (record.twice, record.inner.around) == (120, 43)
    record.width = 0.5
    assert (record.twice, record.inner.around) == (30, 13)
    record.inner.height = 4
    assert (record.twice, record.inner.around) == (40, 14)
    assert codec(BOX).to_plain(record)["_computed"]["twice"] == 40
    del record.width
    assert record.area == 80


def test_instances_follow_a_list_that_is_changed_in_place():
    record = codec(BOX).decode(DATA)
    assert record.top == 42
    record.marks[0] = 9
    assert record.top == 49
    record.tenths[1] = 0.1
    assert record.top == 10
    assert codec(BOX).encode(record) == bytes([20, 3, 9, 2, 30, 1])
    assert pickle.loads(pickle.dumps(record.marks)) == [9, 2]


def test_edit_to_a_copy_leaves_the_original():
    record = codec(BOX).decode(DATA)
    assert record.marks == [1, 2]
    other = copy.deepcopy(record)
    other.marks[0] = 9
    assert (record.top, other.top) == (42, 49)


def test_instance_of_plain_data_is_an_error_and_not_the_old_value():
    record = codec(BOX).decode(DATA)
    record.inner = {"height": 7}
    with pytest.raises(DecodeError, match="depends on inner, which now holds plain data"):
        _ = record.area


def test_packed_value_reaches_what_is_computed_from_its_field():
    packed = codec("""
        seq: [{id: raw, type: u1, -derive: tens * 10 + ones}]
        instances:
          tens: {value: raw / 10}
          ones: {value: raw % 10}
          is_large: {value: raw > 50}
    """)
    record = packed.decode(bytes([12]))
    record.tens = 7
    assert (record.tens, record.ones, record.is_large) == (7, 2, True)
    assert packed.encode(record) == bytes([72])


def test_reordered_records_keep_their_instances():
    listed = codec("""
        seq: [{id: entries, type: entry, repeat: expr, repeat-expr: 2}]
        types:
          entry:
            seq: [{id: at, type: u1}]
            instances: {name: {pos: at, type: strz}}
    """)
    record = listed.decode(b"\2\4a\0b\0")
    record.entries = record.entries[::-1]
    assert [each.name for each in listed.decode(listed.encode(record)).entries] == ["b", "a"]


def test_record_in_two_places_keeps_its_unread_bytes_in_both():
    listed = codec("""
        seq: [{id: entries, type: entry, size: 2, repeat: eos}]
        types: {entry: {seq: [{id: a, type: u1}]}}
    """)
    record = listed.decode(b"\1\11")
    record.entries.append(record.entries[0])
    assert listed.encode(record) == b"\1\11\1\11"


def test_change_to_a_list_that_only_views_other_bytes_is_not_dropped():
    viewed = codec("seq: [{id: a, type: u1}]\ninstances: {all: {pos: 0, type: u1, repeat: eos}}")
    record = viewed.decode(b"\1")
    record.all[0] = 5
    assert "overlap another field" in encode_error(viewed, record).message


def test_to_string_follows_an_edit_and_fails_clearly():
    record = codec("seq: [{id: a, type: u1}]\nto-string: (6 / a).to_s").decode(b"\0")
    with pytest.raises(DecodeError, match="divides by zero"):
        str(record)
    record.a = 2
    assert str(record) == "3"
