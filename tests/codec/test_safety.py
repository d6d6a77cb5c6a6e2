"""Specs and files are untrusted: they run no code, and ask for no endless work."""

import json
import keyword
import zlib
from unittest.mock import patch

import pytest

from shoshiki.errors import DecodeError, ShoshikiError
from shoshiki.limits import using_limits
from tests.codec.helpers import as_json, codec, decode_error, encode_error, one_field

OUR_NAMES = "self io root parent value index items keys values draft cursor part le on names n type"
PYTHON = "\"'''\\\n__import__('os').getpid() # {0} {{x}} \"\"\""


def test_ids_may_be_pythons_words_or_ours():
    words = [word for word in keyword.kwlist if word.islower() and word not in ("not", "and", "or")]
    for name in [*words, *OUR_NAMES.split(), "record", "struct", "none", "len", "bytes", "mro"]:
        clashing = codec(f"""
            seq:
              - {{id: {name}, type: u1}}
              - {{id: rest, type: "{name}_({name})", repeat: eos}}
            types:
              {name}_:
                params: [{{id: {name}, type: u1}}]
                seq: [{{id: data, size: {name}}}, {{id: kind, type: u1, enum: {name}}}]
            enums: {{{name}: {{7: {name}}}}}
        """)
        assert getattr(clashing.decode(b"\1x\7"), name) == 1
        assert as_json(clashing, b"\1x\7") == {"rest": [{"data": "78", "kind": name}]}
        assert clashing.trace(b"\1x\7").errors == []


def test_types_whose_class_names_would_be_the_same():
    alike = codec("""
        seq: [{id: x, type: a_b}, {id: y, type: a__b}]
        types: {a_b: {seq: [{id: p, type: u1}]}, a__b: {seq: [{id: q, type: u1}]}}
    """)
    assert as_json(alike, b"\1\2") == {"x": {"p": 1}, "y": {"q": 2}}


def test_text_that_looks_like_python_stays_text():
    quoted = json.dumps(PYTHON)
    sly = codec(f"""
        doc: {quoted}
        seq:
          - {{id: a, contents: {quoted}, doc: {quoted}, -orig-id: {quoted}}}
          - {{id: b, type: str, size-eos: true, valid: {json.dumps(quoted)}}}
        instances: {{c: {{value: {json.dumps(quoted + " + b.substring(0, 0)")}}}}}
    """)
    assert as_json(sly, PYTHON.encode() * 2) == {"_computed": {"c": PYTHON}}


DOUBLING = "".join(
    f", t{n}: {{seq: [{{id: a, type: t{n + 1}}}, {{id: b, type: t{n + 1}}}]}}" for n in range(60)
)


@pytest.mark.parametrize(
    ("body", "data", "rule", "limit"),
    [
        ("seq: [{id: a, type: demo}]", b"", "limit", "nesting"),
        ("seq: [{id: n, type: u1}, {id: a, type: demo}]", bytes(9999), "limit", "nesting"),
        ("seq: [{id: a, size: 0, repeat: eos}]", b"x", "limit", "empty_repeats"),
        ("seq: [{id: a, size: 0, repeat: until, repeat-until: 'false'}]", b"", "limit", "empty_"),
        (f"seq: [{{id: a, type: t0}}]\ntypes: {{t60: {{}}{DOUBLING}}}", b"", "limit", "empty_"),
        ("seq: [{id: n, type: u8}, {id: a, size: n}]", b"\xff" * 9, "truncated", None),
        ("seq: [{id: n, type: s1}, {id: a, size: n}]", b"\xff" * 9, "size", None),
        *[
            (
                f"seq: [{{id: n, type: u8}}, {{id: a, {item}, repeat: expr, repeat-expr: n}}]",
                b"\xff" * 16,
                rule,
                None,
            )
            for item, rule in [
                ("type: u4", "truncated"),
                ("type: b3", "truncated"),
                ("size: 0", "limit"),
            ]
        ],
        ("seq: [{id: n, type: u8}, {id: a, size: 1 << n}]", b"\xff" * 8, "expression", None),
    ],
)
def test_endless_work_is_refused(body, data, rule, limit):
    with using_limits(empty_repeats=2000):
        error = decode_error(codec(body), data)
        assert codec(body).trace(data).errors[0].rule == rule
    assert error.rule == rule
    assert limit is None or limit in error.hint


def test_a_zlib_bomb_is_inflated_once_and_still_placed():
    bombs = codec("seq: [{id: n, type: u1}, {id: a, size-eos: true, process: zlib}]")
    with (
        patch.object(zlib, "decompressobj", wraps=zlib.decompressobj) as inflaters,
        using_limits(processed_bytes=100),
    ):
        error = decode_error(bombs, b"\0" + zlib.compress(bytes(5000)))
    assert (error.rule, error.path, error.offset, inflaters.call_count) == ("limit", "a", 1, 1)


def test_a_zlib_bomb_is_refused_and_the_limit_can_be_raised():
    bombs, data = one_field("size-eos: true, process: zlib"), zlib.compress(bytes(5000))
    with using_limits(processed_bytes=4999):
        assert "processed_bytes" in decode_error(bombs, data).hint
    with using_limits(processed_bytes=5000):
        assert len(bombs.decode(data).a) == 5000


def test_deep_nesting_can_be_allowed():
    chain = codec("seq: [{id: more, type: u1}, {id: rest, type: demo, if: more == 1}]")
    data = b"\1" * 600 + b"\0"
    with using_limits(nesting=700):
        assert chain.encode(chain.to_plain(chain.decode(data))) == data


@pytest.mark.parametrize(("first", "operator"), [("n + 2", "*"), ("n.to_s", "+")])
def test_values_that_double_are_refused(first, operator):
    steps = "".join(f", v{n + 1}: {{value: v{n} {operator} v{n}}}" for n in range(50))
    doubling = codec(f"seq: [{{id: n, type: u1}}]\ninstances: {{v0: {{value: {first}}}{steps}}}")
    with using_limits(processed_bytes=100_000), pytest.raises(DecodeError, match="v50"):
        _ = doubling.decode(b"\1").v50


def test_instances_that_need_each_other_through_a_parent():
    with pytest.raises(ShoshikiError):
        _ = (
            codec("""
            seq: [{id: child, type: child}]
            instances: {a: {pos: child.b, type: u1}}
            types: {child: {instances: {b: {pos: _parent.a, type: u1}}}}
        """)
            .decode(b"\0")
            .a
        )


def test_records_that_point_at_each_other_are_followed_once():
    ring = codec("""
        instances: {first: {pos: 0, type: node}}
        types: {node: {seq: [{id: ofs, type: u1}], instances: {next: {pos: ofs, type: node}}}}
    """)
    assert ring.decode(b"\1\0").first.next.next.next.ofs == 0
    assert as_json(ring, b"\1\0") == {
        "first": {"next": {"ofs": 0, "_computed": {"next": {"ofs": 1}}}}
    }
    assert ring.trace(b"\1\0").errors == []


@pytest.mark.parametrize(
    ("body", "value", "limit"),
    [
        ("seq: [{id: a, type: demo}]", {}, "nesting"),
        (f"seq: [{{id: a, type: t0}}]\ntypes: {{t60: {{}}{DOUBLING}}}", {}, "empty_repeats"),
        ("seq: [{id: n, type: u8}, {id: a, size: n, -spare: true}]", {"n": 2**60}, "written_bytes"),
        (
            "seq: [{id: n, type: u8}]\ninstances: {a: {pos: n, type: u1}}",
            {"n": 2**60, "a": 1},
            "written",
        ),
        (
            "seq: [{id: n, type: u8}, "
            "{id: a, type: b1, -fill: true, repeat: expr, repeat-expr: n}]",
            {"n": 2**60},
            "message_values",
        ),
    ],
)
def test_endless_writing_is_refused(body, value, limit):
    with using_limits(empty_repeats=2000):
        assert limit in encode_error(codec(body), value).hint


def test_a_document_that_holds_itself_is_refused():
    document = {}
    document["a"] = document
    assert "nesting" in encode_error(codec("seq: [{id: a, type: demo}]"), document).hint


@pytest.mark.parametrize("value", ["a.as<u1> * 9999999999", "b.as<number>.x * 3", "c.x % 3"])
def test_a_wrong_cast_does_no_arithmetic_on_text(value):
    cast = codec(f"""
        seq:
          - {{id: a, type: {{switch-on: 2, cases: {{1: u1, 2: strz}}}}}}
          - {{id: b, type: {{switch-on: 2, cases: {{1: number, 2: text}}}}}}
        types: {{number: {{seq: [{{id: x, type: u1}}]}}, text: {{seq: [{{id: x, type: strz}}]}}}}
        instances: {{c: {{value: b.as<number>}}, v: {{value: {value}}}}}
    """)
    with pytest.raises(DecodeError, match="a cast promises a number"):
        _ = cast.decode(b"ab\0%9d\0").v


def test_tree_of_instances_stops_after_a_tenth_of_the_limit():
    levels = "".join(
        f"\n  t{n}: {{instances: {{a: {{pos: 0, type: t{n + 1}}}, b: {{pos: 0, type: t{n + 1}}}}}}}"
        for n in range(10)
    )
    tree = codec(f"seq: [{{id: top, type: t0}}]\ntypes:{levels}\n  t10: {{}}")
    with using_limits(empty_repeats=21_000):
        assert "top" in tree.to_plain(tree.decode(b""))
    with using_limits(empty_repeats=20_000), pytest.raises(DecodeError, match="too many records"):
        tree.to_plain(tree.decode(b""))
