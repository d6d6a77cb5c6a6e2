"""The array path against the codec's: the same rows or bytes, or the same error."""

import itertools
import random
import struct

import pyarrow as pa
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from shoshiki.columns.records import pieces as record_pieces
from shoshiki.columns.records.encoding import encode_table
from tests.columns.record_support import (
    assert_paths_agree,
    codec_of,
    only_arrays,
    outcome,
    table,
    without_arrays,
    written,
)
from tests.specs.surface import codec as shipped
from tests.support import EXAMPLES, shared

# Each example, and how much of it keeps the codec's path quick.
SURFACE = {
    "jma_smaster": ("smaster.index", 592),
    "jma_sfc_10minh": ("sfc_10minh_202002.47999", 400 * 6),
    "jma_sfc_daily": ("sfc_d_202002.47999", 1454 * 3),
    "jma_sfc_watch": ("sfc_watch_202002.47999", 11644),
    "jma_sfc_meta": ("sfc_meta_202002.47999", 3076),
    "jma_s10dm": ("s10dm2020.999", 602 * 2),
}
FIELDS = [
    *(f"type: {name}" for name in ("u1", "s1", "u2", "s2le", "u4le", "s4", "u8", "s8le")),
    *(f"type: {name}" for name in ("f4", "f8le", "pair(a)", "pair(2), size: 5", "bits")),
    "type: u1, enum: colour, -missing: 255",
    "type: u1, -missing: [1, 255], -scale: 1, -reference: -100",
    "type: s2, -scale: -2",
    "type: s4, -scale: a % 5 - 2, -reference: b",
    "type: u8, -scale: 3",
    "type: f4, -scale: 1, -missing: 0",
    "type: u2, -signed: sign-magnitude, -missing: 65535",
    "type: u1, -signed: twos-complement, -scale: 1",
    "type: u1, -null-if: a > 48",
    "type: u1, -null-if: 100 / a > 1",
    "type: pair(1), -null-if: b < 50",
    "type: u1, valid: {max: 200}",
    "type: u1, valid: {expr: _ != a + 1}",
    "type: u1, valid: {any-of: [0, 32, 48, 49, 50, 57]}",
    "type: u2le, repeat: expr, repeat-expr: 2, -missing: 0, -scale: 1",
    "type: b4, repeat: expr, repeat-expr: 2",
    "type: pair(_index), repeat: expr, repeat-expr: 2",
    "type: u1, -derive: 'xor(a, b)'",
    "type: u1, -derive: 'sum(a, b)', -verify: false",
    "type: u1, -spare: true",
    "type: u4, -as: date, -missing: 0",
    "contents: [0]",
    "size: 2",
    "size: 3, terminator: 0",
    "type: strz, size: 3",
    "type: str, size: 2, encoding: Shift_JIS, -pad: ' ', -missing: ''",
    "type: str, size: 3, -as: int, -scale: 1",
    "type: str, size: 2, -as: int, -pad: '0', -missing: 99",
    "type: str, size: 1, repeat: expr, repeat-expr: 2, -as: int",
]
TYPES = """
  pair:
    params: [{id: n, type: s4}]
    seq: [{id: x, type: u1, -scale: n % 3}, {id: y, type: s2le, -default-expr: n}]
    instances: {total: {value: x * n + _parent.as<record>.b}}
  bits:
    seq:
      - {id: flag, type: b1}
      - {id: wide, type: b12, -signed: twos-complement}
      - {id: rest, type: b3}
      - {id: low, type: b3le}
      - {id: high, type: b13le, -missing: 0}
enums: {colour: {0: red, 48: green}}
"""
numbers = st.recursive(
    st.sampled_from(["a", "b", "0", "1", "7", "-3", "48", "0x4000000000000000", "_root.head"]),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/%&|^"), inner),
        st.builds("({} {} ({} % 70))".format, inner, st.sampled_from(["<<", ">>"]), inner),
        st.builds("({1} {0} {2} ? {3} : {1})".format, st.sampled_from(["<", "!="]), *[inner] * 3),
        st.builds("({} > 9 and not ({} == 0) or {} < 0).to_i".format, inner, inner, inner),
        st.builds("({}({}))".format, st.sampled_from("-~"), inner),
        st.builds("[{}, {}, 5][{} % 4]".format, inner, inner, inner),
        st.builds("({}).to_s.substring(0, 2).to_i".format, inner),
    ),
    max_leaves=5,
)
instances = st.one_of(
    st.builds("value: '{}'".format, numbers),
    st.builds("value: '{}', if: '{} > 0', -scale: 2, -missing: 7".format, numbers, numbers),
    st.builds("value: '{} * 0.5 / {}'".format, numbers, numbers),
    st.builds("value: '{} >= {}'".format, numbers, numbers),
    st.builds("value: 'f\"{{{}}}!\"'".format, numbers),
    st.builds("value: '[2000 + a, b % 14, a % 33, {} % 26, 0]', -as: time".format, numbers),
    st.builds("value: '[{}, 2, b % 31]', -as: date".format, numbers),
)


@st.composite
def files(draw):
    """Draw a spec of fixed-size records, and bytes of about the size of some."""
    fields = ["type: u1", "type: s1", *draw(st.lists(st.sampled_from(FIELDS), max_size=4))]
    seq = ", ".join(f"{{id: {n}, {field}}}" for n, field in zip("abcdef", fields, strict=False))
    computed = draw(st.lists(instances, max_size=2))
    listed = ", ".join(f"i{index}: {{{each}}}" for index, each in enumerate(computed))
    repeat = draw(st.sampled_from(["eos", "eos", "expr, repeat-expr: count"]))
    codec = codec_of(
        "seq: [{id: head, type: u1}, {id: count, type: u1},"
        f" {{id: records, type: record, repeat: {repeat}}}]\n"
        f"types:\n  record: {{seq: [{seq}], instances: {{{listed}}}}}{TYPES}"
    )
    count, size = draw(st.integers(0, 4)), codec.spec.root.seq[-1].item_bit_size // 8
    size = max(count * size + draw(st.sampled_from([0] * 8 + [1, -1])), 0)
    alphabet = draw(st.sampled_from([b"0129", b"\0", b"\0\1 0", b" 019-/\x83\xff", range(256)]))
    body = draw(st.lists(st.sampled_from(alphabet), min_size=size, max_size=size))
    return codec, bytes([3, count, *body])


@settings(max_examples=150, suppress_health_check=list(HealthCheck))
@given(files(), st.sampled_from([1, 30, 1 << 22]))
def test_generated_specs(file, piece_bytes):
    codec, data = file
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(record_pieces, "PIECE_BYTES", piece_bytes)
        _, _, error = assert_paths_agree(outcome, codec, data)
        assert_paths_agree(outcome, codec, data, columns=["a"])
    if error is None:
        assert_paths_agree(written, codec, table(codec, data))


@pytest.mark.parametrize("operator", [*"+-*/%&|^<", "<<", ">>", "=="])
def test_operators_at_their_edges(operator):
    codec = codec_of(
        "seq: [{id: pairs, type: pair, repeat: eos}]\n"
        "types: {pair: {seq: [{id: a, type: s8}, {id: b, type: s8}],"
        f" instances: {{c: {{value: 'a {operator} b'}}}}}}}}"
    )
    small = [(a, b) for a in (-7, 0, 7) for b in ((2, 5) if operator[1:] else (-2, 2))]
    data = b"".join(struct.pack(">qq", *pair) for pair in small)
    with only_arrays():
        table(codec, data)
    assert_paths_agree(outcome, codec, data)
    edges = (-(2**63), -1, 0, 64, 2**32, 2**63 - 1)
    for pair in itertools.product(edges, edges):
        assert_paths_agree(outcome, codec, struct.pack(">qq", *pair))


def example(name):
    file_name, size = SURFACE[name]
    return (EXAMPLES / file_name).read_bytes()[:size]


@pytest.mark.parametrize("name", SURFACE)
def test_examples_take_the_array_path_both_ways(name):
    codec, data = shipped(name), (EXAMPLES / SURFACE[name][0]).read_bytes()
    with only_arrays():
        found = table(codec, data)
        encoded = encode_table(found, codec)
    with without_arrays():
        assert table(codec, data).equals(found, check_metadata=True)
        assert encode_table(found, codec) == encoded
    assert table(codec, encoded).equals(found)


def test_real_station_history():
    codec = shipped("jma_smaster")
    data = shared("samples/smaster/as-delivered/smaster.index").read_bytes()
    with only_arrays():
        found = table(codec, data)
        encoded = encode_table(found, codec)
    with without_arrays():
        assert table(codec, data).equals(found)
    # One office's name is padded with both kinds of blank, which a table does not keep.
    pairs = zip(data.splitlines(), encoded.splitlines(), strict=True)
    assert sum(one != other for one, other in pairs) == 1


@pytest.mark.parametrize("name", SURFACE)
def test_mutated_examples(name, monkeypatch):
    monkeypatch.setattr(record_pieces, "PIECE_BYTES", 1000)
    generator, whole = random.Random(name), example(name)
    for _ in range(8):
        data = bytearray(whole)
        for _ in range(generator.choice([1, 1, 30])):
            data[generator.randrange(min(len(data), 1700))] ^= 1 << generator.randrange(8)
        cut = generator.choice([0, 0, 0, 7])
        assert_paths_agree(outcome, shipped(name), bytes(data[: len(data) - cut]))


@pytest.mark.parametrize("name", SURFACE)
def test_edited_tables(name):
    generator, codec = random.Random(name), shipped(name)
    whole = table(codec, example(name))
    flat = [field.name for field in whole.schema if not pa.types.is_nested(field.type)]
    for _ in range(8):
        edited = whole.drop_columns(generator.sample(flat, 2))
        for column in generator.sample(flat, 2):
            if column in edited.column_names:
                value = generator.choice([None, 0, 1, 8, -1, 2.25, 12.35, 32767, 1e9, "7", "x"])
                values = pa.array([value] * len(whole))
                edited = edited.set_column(edited.column_names.index(column), column, values)
        assert_paths_agree(written, codec, edited)
