from tests.spec.helpers import refusal, spec_of


def layout(body):
    return [(field.bit_offset, field.bit_size) for field in spec_of(body).root.fields]


def test_bytes_start_on_a_byte_and_bits_carry_on():
    assert layout("""
        seq:
          - {id: a, type: b3}
          - {id: b, type: nibble, repeat: expr, repeat-expr: 2}
          - {id: c, type: u2}
          - {id: d, size: 2 * 2}
        instances: {e: {pos: 5, type: f4}}
        types: {nibble: {seq: [{id: a, type: b4}]}}
    """) == [(0, 3), (3, 8), (16, 16), (32, 32), (40, 32)]


def test_constant_arguments_give_a_fixed_size():
    assert layout("""
        seq: [{id: a, type: text(3)}, {id: b, type: text(5)}, {id: c, type: text(a.width)}]
        types:
          text:
            params: [{id: width, type: u1}]
            seq: [{id: a, size: width}, {id: b, type: u1, if: width > 4}]
    """) == [(0, 24), (24, 48), (72, None)]


def test_what_the_data_decides_has_no_size():
    for field in ("type: strz", "type: u1, repeat: eos", "type: u1, if: _io.eof", "type: example"):
        assert layout(f"seq: [{{{field}}}, {{type: u1}}]") == [(0, None), (None, 8)]


def test_a_switch_has_a_size_when_all_its_cases_agree():
    body = "seq: [{id: a, type: {switch-on: _io.size, cases: {1: u2, %s}}}]"
    sizes = [layout(body % case)[0][1] for case in ("_: s2", "_: u4", "2: s2")]
    assert sizes == [16, None, None]


def test_types_that_double_at_each_level_load():
    types = "".join(
        f"  t{n}: {{params: [{{id: x, type: u8}}],"
        f" seq: [{{type: t{n + 1}(2 * x)}}, {{type: t{n + 1}(2 * x + 1)}}]}}\n"
        for n in range(60)
    )
    last = "  t60: {params: [{id: x, type: u8}], seq: [{type: u1}]}\n"
    assert layout(f"seq: [{{type: t0(1)}}]\ntypes:\n{types}{last}") in ([(0, None)], [(0, 8 << 60)])


def test_at_counts_from_the_origin():
    body = "-origin: %d\nseq: [{id: a, type: u2, -at: %d}, {id: b, type: u1, -at: %d}]"
    assert spec_of(body % (0, 0, 2)).root.seq[1].dash.at == 2
    assert refusal(body % (1, 1, 4)).message == "'b' starts at byte 3, but -at says 4"


def test_one_wrong_size_is_one_problem():
    error = refusal("seq: [{size: 1}, {id: a, size: 1, -at: 3}, {id: b, size: 1, -at: 4}]")
    assert (error.message, error.others) == ("'a' starts at byte 2, but -at says 3", [])


def test_at_is_never_left_unchecked():
    assert "no fixed start" in refusal("seq: [{type: strz}, {id: a, type: u1, -at: 3}]").message
