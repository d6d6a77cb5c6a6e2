from datetime import timedelta
from decimal import Decimal

import pytest

from shoshiki.spec import lint
from shoshiki.spec.constants import constant
from shoshiki.spec.model import TextLayout
from tests.spec.helpers import META, refusal, spec_of

ENUMS = "enums: {animal: {4: dog, 7: cat}}\n"


def dash_of(keys):
    return spec_of(f"{ENUMS}seq: [{{id: a, {keys}}}]").root.seq[0].dash


def test_a_measurement():
    dash = dash_of(
        "type: u2, -scale: 1, -reference: -20000, -missing: [32767, 0], -unit: m,"
        " -range: [-0.1, null], -default: 25.2"
    )
    assert (constant(dash.scale), constant(dash.reference)) == (1, -20000)
    assert (dash.missing, dash.unit, dash.default) == ((32767, 0), "m", 25.2)
    assert dash.range == (Decimal("-0.1"), None)


@pytest.mark.parametrize(
    ("keys", "missing"),
    [
        ("type: u1, enum: animal, -missing: cat", (7,)),
        ("type: str, size: 2, -as: int, -missing: ['/', 99]", ("/", 99)),
        ("type: str, size: 2, -missing: [00, '']", ("00", "")),
        ("size: 2, -missing: ffff", (b"\xff\xff",)),
        ("type: f4, -missing: -999.5", (-999.5,)),
    ],
)
def test_missing_values_are_stored_values(keys, missing):
    assert dash_of(keys).missing == missing


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("type: u1, -missing: 256", "stores 0 to 255"),
        ("type: b4, -signed: twos-complement, -missing: -1", "stored value"),
        ("type: u1, enum: animal, -missing: cot", "did you mean 'cat'?"),
        ("type: b1, -missing: 1", "cannot be -missing"),
        ("type: u1, -scale: 0.1", "10^scale"),
        ("type: u1, -scale: 999999999", "power of ten"),
        ("type: strz, -scale: 1", "-as: int"),
        ("type: u1, -as: int", "text field"),
        ("type: strz, -as: integer", "expected int, date or time"),
        ("type: u4, -as: time", "needs a value instance"),
        ("type: u4, -zone: '+09:00'", "needs `-as: time`"),
        ("type: s2, -signed: sign-magnitude", "unsigned"),
        ("type: u1, -enum: animal", "takes `enum`"),
        ("type: strz, -as: int, -pad: x", "to pad digits"),
        ("type: strz, -pad: '　'", "characters that ASCII has"),
        ("type: u1, -range: [2, 1]", "lowest value first"),
        ("type: u1, -range: 1", "[lowest, highest]"),
        ("type: u1, -default: high", "-default-expr"),
        ("type: u1, -derive: '\"x\"'", "stores an integer, but this is a string"),
        ("type: u1, -derive: xor(b)", "has no 'b'"),
        ("type: u1, -verify: false", "needs -derive"),
        ("type: u1, -null-if: 1", "expected a boolean"),
        ("type: u1, -order: [_]", "repeated field"),
        ("type: u1, -fill: true", "repeat: expr"),
        ("type: u1, -scan: []", "one byte or more"),
        ("type: u1, -spare: 1", "true or false"),
        ("type: u1, -value: a", "it belongs on a type"),
    ],
)
def test_mistakes_on_a_field(keys, message):
    assert message in str(refusal(f"{ENUMS}seq: [{{id: a, {keys}}}]"))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("-scael", "-scale"),
        ("-mising", "-missing"),
        ("-units", "-unit"),
        ("-null_if", "-null-if"),
        ("-Derive", "-derive"),
        ("-refrence", "-reference"),
    ],
)
def test_a_misspelt_dash_key(typed, meant):
    assert refusal(f"seq: [{{id: a, type: u1, {typed}: 1}}]").hint == f"did you mean {meant!r}?"


@pytest.mark.parametrize("key", ["-webide-representation", "-affected-by", "-doc", "-id", "-type"])
def test_dash_keys_of_other_tools_are_left_alone(key):
    assert spec_of(f"{key}: [x]\nseq: [{{id: a, type: u1, {key}: x}}]").root.bit_size == 8


def test_a_slip_that_changes_no_value_is_for_lint_only(tmp_path):
    body = "seq: [{id: a, type: u1, -orig_id: A}]"
    (tmp_path / "a.ksy").write_text(META + body)
    assert spec_of(body).root.seq[0].orig_id == ""
    assert [each.hint for each in lint(tmp_path / "a.ksy")] == ["did you mean '-orig-id'?"]


def test_dash_instances_are_for_dash_keys_only():
    body = """
        seq: [{id: year, type: str, size: 4, -as: int}]
        -instances: {time: {value: '[year, 1, 1]', -as: time, -zone: '-03:30'}}
    """
    time = spec_of(body + "    -checks: [{id: a, expr: not missing(time)}]").root.members["time"]
    assert (time.dash_only, time.dash.zone) == (True, -timedelta(hours=3, minutes=30))
    assert "only dash keys" in refusal(body + "    instances: {a: {value: time}}").message
    assert "year, month, day" in refusal(body.replace("1, 1]", "1]")).message


def test_keys_of_a_type_and_of_meta():
    meta = r"""meta:
  id: a
  -detect: {names: '*.dat'}
  -text: {line-end: "\r\n", line-length: 1}
  -table: {rows: rows, skip-if: x == 0}
"""
    spec = spec_of(
        """
        seq: [{id: rows, type: row, repeat: eos, -order: _.x}]
        types:
          row:
            -value: x
            -checks: [{id: x-positive, expr: x > 0, severity: note}]
            seq: [{id: x, type: u1}]
        """,
        meta,
    )
    row = spec.root.types["row"]
    assert (spec.detect_names, spec.text) == (("*.dat",), TextLayout("\r\n", 1))
    assert spec.table.rows == (spec.root.seq[0],)
    assert row.value_member is row.seq[0]
    assert [(c.id, c.severity, c.message) for c in row.checks] == [("x-positive", "note", "x > 0")]


@pytest.mark.parametrize(
    ("key", "message"),
    [
        (r"-text: {line-end: '\r\n'}", "in double quotes"),
        ("-table: {rows: a}", "needs a repeated field"),
        ("-table: {row: a}", "did you mean 'rows'?"),
        ("-plot: {}", "'kind' is missing"),
    ],
)
def test_mistakes_in_meta(key, message):
    assert message in str(refusal("seq: [{id: a, type: u1}]", f"meta: {{id: a, {key}}}\n"))
