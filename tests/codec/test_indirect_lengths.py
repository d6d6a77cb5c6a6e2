"""Lengths, counts and offsets that reach their field through a parameter or a list."""

from tests.codec.helpers import as_json, codec, encode_error

PASSED = """
seq:
  - {id: len_all, type: u1}
  - {id: named, type: outer(len_all - 1)}
  - {id: fixed, type: outer(3)}
types:
  outer:
    params: [{id: n, type: u1}]
    seq: [{id: inner, type: inner(n - 1)}]
  inner:
    params: [{id: m, type: u1}]
    seq: [{id: text, type: str, size: m}]
"""
LISTED = """
seq:
  - {id: num, type: u1}
  - {id: sizes, type: u1, repeat: expr, repeat-expr: num}
  - {id: words, type: str, size: "sizes[_index]", repeat: expr, repeat-expr: num}
"""
LOOKED_UP = """
seq:
  - {id: num, type: u1}
  - {id: sizes, type: u1, repeat: expr, repeat-expr: num}
  - {id: blocks, type: block(_index), repeat: eos}
types:
  block:
    params: [{id: i, type: s4}]
    seq: [{id: text, type: str, size: "_root.sizes[i]"}]
"""


def test_length_goes_through_two_parameters():
    plain = {"named": {"inner": {"text": "hello"}}, "fixed": {"inner": {"text": "ab"}}}
    assert codec(PASSED).encode(plain) == b"\7helloab"
    assert as_json(codec(PASSED), b"\7helloab") == plain


def test_constant_argument_still_fixes_the_size():
    plain = {"named": {"inner": {"text": ""}}, "fixed": {"inner": {"text": "abc"}}}
    assert encode_error(codec(PASSED), plain).path == "fixed.inner.text"


def test_given_length_that_contradicts_names_the_field_to_leave_out():
    plain = {"len_all": 4, "named": {"inner": {"text": "x"}}, "fixed": {"inner": {"text": "ab"}}}
    assert encode_error(codec(PASSED), plain).hint == "leave out len_all to have it derived"


def test_rows_must_agree_on_the_width_that_they_are_handed():
    grid = codec("""
        seq: [{id: width, type: u1}, {id: rows, type: row(width), repeat: eos}]
        types:
          row:
            params: [{id: n, type: u1}]
            seq: [{id: cells, type: u1, repeat: expr, repeat-expr: n}]
    """)
    assert as_json(grid, b"\2\5\6\7\10") == {"rows": [{"cells": [5, 6]}, {"cells": [7, 8]}]}
    assert encode_error(grid, {"rows": [{"cells": [5]}, {"cells": []}]}).path == "rows[1].cells"


def test_list_of_lengths_is_derived():
    assert as_json(codec(LISTED), b"\2\1\3abcd") == {"words": ["a", "bcd"]}
    assert codec(LISTED).encode({"words": []}) == b"\0"


def test_list_of_lengths_grows_as_its_items_are_asked_for():
    data = codec(LOOKED_UP).encode({"blocks": [{"text": "xy"}] * 40})
    assert data == bytes([40, *[2] * 40]) + b"xy" * 40
    assert list(as_json(codec(LOOKED_UP), data)) == ["blocks"]


def test_length_that_measures_nothing_is_kept():
    assert as_json(codec(LOOKED_UP), b"\2\1\11a")["sizes"] == [1, 9]


def test_edit_in_place_derives_a_listed_length_but_never_overrides_one():
    listed = codec(LISTED)
    record = listed.decode(b"\2\1\3abcd")
    record.words[0] = "zz"
    assert listed.encode(record) == b"\2\2\3zzbcd"
    record.sizes[0] = 5
    assert encode_error(listed, record).path == "words[0]"
    record.sizes = None
    assert listed.encode(record) == b"\2\2\3zzbcd"


def test_table_of_offsets_is_derived():
    table = codec("""
        seq:
          - {id: num, type: u1}
          - {id: offsets, type: u1, repeat: expr, repeat-expr: num}
          - {id: entries, type: entry(_index), repeat: expr, repeat-expr: num}
        types:
          entry:
            params: [{id: i, type: s4}]
            instances: {name: {pos: "_parent.offsets[i]", type: strz}}
    """)
    data = table.encode({"entries": [{"name": "ab"}, {"name": "c"}]})
    assert data == b"\2\3\6ab\0c\0"
    assert as_json(table, data)["offsets"] == [3, 6]


def test_total_is_derived_beside_the_length_that_is_taken_from_it():
    entry = codec("""
        seq:
          - {id: words, type: u1}
          - {id: len_name, type: u1}
          - {id: name, type: str, size: len_name}
          - {id: body, type: str, size: (words << 1) - len_name - 2}
    """)
    assert as_json(entry, b"\4\1xhello") == {"name": "x", "body": "hello"}
    assert "whole units" in encode_error(entry, {"name": "x", "body": "even"}).hint


def test_item_of_a_list_is_handed_down_as_a_parameter():
    handed = codec("""
        seq:
          - {id: num, type: u1}
          - {id: sizes, type: u1, repeat: expr, repeat-expr: num}
          - {id: blocks, type: "block(sizes[_index])", repeat: eos}
        types:
          block:
            params: [{id: n, type: u1}]
            seq: [{id: text, type: str, size: n}]
    """)
    assert as_json(handed, b"\2\1\2abc") == {"blocks": [{"text": "a"}, {"text": "bc"}]}


def test_list_stays_where_the_writer_needs_its_last_item_first():
    ended = codec(LISTED + "  - {id: b, type: u1, if: sizes.last > 1}")
    assert as_json(ended, b"\1\2ab\7")["sizes"] == [2]
