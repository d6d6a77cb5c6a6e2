"""The language's corners, and the place of each error."""

import pytest

from shoshiki.codec import Codec, evaluate
from shoshiki.errors import DecodeError, SpecError
from shoshiki.spec import load_spec
from shoshiki.spec.checker import compile_expression
from shoshiki.spec.value_types import INT
from tests.codec.helpers import as_json, codec, decode_error, one_field

STATIONS = """
    seq:
      - {id: magic, contents: S}
      - {id: records, type: record, repeat: eos}
    types:
      record:
        seq:
          - {id: number, type: u1}
          - {id: place, type: place}
      place:
        seq:
          - {id: zone, type: u1, valid: {max: 9}}
          - {id: height, type: str, size: 3, -as: int}
"""


@pytest.mark.parametrize(
    ("last", "path", "offset", "rule", "line"),
    [
        (b"\2\1 x3", "records[1].place.height", 8, "digits", 13),
        (b"\2\x0a123", "records[1].place.zone", 7, "valid", 12),
        (b"\2\x0112", "records[1].place.height", 8, "truncated", 13),
    ],
)
def test_an_error_has_its_place_and_what_came_before(last, path, offset, rule, line):
    stations = codec(STATIONS)
    error = decode_error(stations, b"S\1\1 12" + last)
    assert (error.source, error.path, error.offset, error.rule) == ("in.bin", path, offset, rule)
    assert error.defined_at == f"demo.ksy:{line}"
    first = {"number": 1, "place": {"zone": 1, "height": 12}}
    assert stations.to_plain(error.partial) == {"records": [first]}


def test_a_partial_record_has_none_for_what_it_lacks():
    nested = codec("""
        seq: [{id: head, type: head}, {id: tail, type: u1}]
        types: {head: {seq: [{id: a, type: u1}, {id: b, type: u1}]}}
    """)
    partial = decode_error(nested, b"\7").partial
    assert (partial.head.a, partial.head.b, partial.tail) == (7, None, None)


def test_offsets_count_from_the_file_inside_substreams_and_bits():
    nested = codec("""
        seq: [{id: skip, size: 2}, {id: box, type: box, size: 2}]
        types: {box: {seq: [{id: a, type: b11}, {id: b, type: b5, valid: 0}]}}
    """)
    error = decode_error(nested, b"..\0\1")
    assert (error.path, error.offset, error.bit) == ("box.b", 3, 3)


def test_inside_processed_data_the_offset_is_the_fields():
    nested = codec("""
        seq: [{id: skip, size: 2}, {id: box, type: box, size: 2, process: xor(1)}]
        types: {box: {seq: [{id: a, type: u1}, {id: b, type: u2}]}}
    """)
    error = decode_error(nested, b"....")
    assert (error.path, error.offset) == ("box.b", 2)


def test_instances_are_lazy_and_fail_with_their_path():
    lazy = codec("""
        seq: [{id: items, type: item, repeat: eos}]
        types:
          item:
            seq: [{id: n, type: u1}]
            instances: {far: {pos: n, type: u2}, ratio: {value: 6 / n}}
    """)
    first, second = lazy.decode(b"\0\1").items
    assert (first.far, second.ratio) == (1, 6)
    with pytest.raises(DecodeError, match=r"byte 1: items\[1\]\.far\n  expected 2 bytes"):
        _ = second.far
    with pytest.raises(DecodeError, match=r"items\[0\]\.ratio\n  an expression divides by zero"):
        _ = first.ratio


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("-7 / 2", -4),
        ("-7 % 3", 2),
        ("7.0 / 2", 3.5),
        ("1 - (2 - n)", 2),
        ("-(n + 1) * 2", -8),
        ("(n & 1) == 1 ? n << n : ~n", 24),
        ("(n == 3) == (n < 9)", True),
        ("not (n == 3 and n == 4)", True),
        ("(n == 3 ? false : true) ? 1 : 2", 2),
        ('f"{n}:{text}"', "3:ff"),
        ("text.to_i(16) + text.length", 257),
        ("(text + n.to_s).reverse.substring(0, 2)", "3f"),
        ("[n, 300].max + [1, 2].last", 302),
        ('[0x82, 0xa0].to_s("SJIS")', "あ"),
        ("_io.size - _io.pos", 0),
        ("_root.n + _sizeof", 6),
        ("(2.7).to_i + true.to_i", 3),
    ],
)
def test_expressions(expression, value):
    computing = codec(f"""
        seq: [{{id: n, type: u1}}, {{id: text, type: str, size: 2}}]
        instances: {{result: {{value: '{expression}'}}}}
    """)
    assert computing.decode(b"\3ff").result == value


@pytest.mark.parametrize(
    "expression", ["list[n - 2]", "list[n]", "absent + 1", "absent.to_s", '"1_0".to_i + n']
)
def test_an_expression_without_a_value_is_an_error(expression):
    computing = codec(f"""
        seq:
          - {{id: n, type: u1}}
          - {{id: list, type: u1, repeat: eos}}
          - {{id: absent, type: u1, if: n == 0}}
        instances: {{result: {{value: '{expression}'}}}}
    """)
    with pytest.raises(DecodeError) as caught:
        _ = computing.decode(b"\1\2").result
    assert (caught.value.path, caught.value.rule) == ("result", "expression")


def test_byte_order_from_the_data_is_inherited():
    ordered = codec(
        """
        seq: [{id: mark, type: u1}, {id: body, type: body}]
        types:
          body:
            meta: {endian: {switch-on: _parent.mark, cases: {1: le, 2: be}}}
            seq: [{id: a, type: u2}, {id: inner, type: inner}]
            types: {inner: {seq: [{id: b, type: u2, repeat: expr, repeat-expr: 1}]}}
        """,
        meta="",
    )
    assert as_json(ordered, b"\1\1\0\2\0")["body"] == {"a": 1, "inner": {"b": [2]}}
    assert as_json(ordered, b"\2\0\1\0\2")["body"] == {"a": 1, "inner": {"b": [2]}}
    assert decode_error(ordered, b"\3....").rule == "byte-order"


def test_strz_as_one_case_of_a_switch():
    either = codec("""
        seq: [{id: kind, type: u1}, {id: a, type: {switch-on: kind, cases: {1: strz, 2: pair}}}]
        types: {pair: {seq: [{id: x, type: u1}, {id: y, type: u1}]}}
    """)
    assert as_json(either, b"\1ab\0")["a"] == "ab"
    assert as_json(either, b"\2\0\1")["a"] == {"x": 0, "y": 1}


def test_valid_may_name_its_own_field():
    assert as_json(one_field("type: u1, valid: 'a > 9 ? 0 : a'"), b"\5") == {"a": 5}


def test_the_parent_key():
    related = codec("""
        seq: [{id: n, type: u1}, {id: middle, type: middle}]
        types:
          middle: {seq: [{id: leaf, type: leaf, parent: _parent}]}
          leaf: {seq: [{id: data, size: _parent.n}]}
    """)
    assert as_json(related, b"\1x") == {"middle": {"leaf": {"data": "78"}}}


def test_records_print_and_compare_by_value():
    named = codec("seq: [{id: a, type: u1, -scale: 1}]\nto-string: 'f\"a={a}\"'")
    assert (repr(named.decode(b"\5")), str(named.decode(b"\5"))) == ("demo(a=0.5)", "a=5")
    assert named.decode(b"\5") == named.decode(b"\5") != named.decode(b"\6")


def test_an_expression_from_outside():
    stations = codec(STATIONS)
    record = stations.decode(b"S\7\1 12")
    expr = compile_expression("records[i].number", stations.spec.root, names={"i": INT})
    assert evaluate(expr, record, {"i": 0}) == 7
    with pytest.raises(DecodeError, match="item 1 of 1 item"):
        evaluate(expr, record, {"i": 1})


def test_what_cannot_be_read_says_why():
    with pytest.raises(SpecError, match="has parameters"):
        codec("params: [{id: n, type: u1}]").decode(b"")
    assert "opaque" in decode_error(one_field("type: other", "ks-opaque-types: true"), b"").message


def test_fixed_fields_are_unpacked_together():
    assert "Struct('>BB3s')" in codec(STATIONS).source


def test_opaque_type_is_read_by_the_spec_of_its_name(tmp_path):
    (tmp_path / "pair.ksy").write_text(
        "meta: {id: pair}\nparams: [{id: n, type: u1}]\nseq: [{id: both, size: n}]"
    )
    (tmp_path / "outer.ksy").write_text(
        "meta: {id: outer, ks-opaque-types: true}\n"
        "seq: [{id: a, type: {switch-on: 1, cases: {1: pair(2), 2: nowhere}}}]"
    )
    assert as_json(Codec(load_spec(tmp_path / "outer.ksy")), b"xy") == {"a": {"both": "7879"}}
