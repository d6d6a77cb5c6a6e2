import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoshiki.errors import SpecError
from shoshiki.limits import using_limits
from shoshiki.spec import expressions as ex
from shoshiki.spec.checker import compile_expression
from shoshiki.spec.constants import constant
from shoshiki.spec.value_types import BOOL, BYTES, FLOAT, INT, STR, STREAM, STRUCT, array_of
from tests.spec.helpers import spec_of

ROOT = spec_of("""
    seq:
      - {id: small, type: u1}
      - {id: wide, type: s4}
      - {id: real, type: f4}
      - {id: flag, type: b1}
      - {id: text, type: strz}
      - {id: digits, type: str, size: 3, -as: int}
      - {id: code, type: str, size: 1, -as: int, -enum: animal}
      - {id: raw, size: 2}
      - {id: pet, type: u1, enum: animal}
      - {id: point, type: point}
      - {id: points, type: point, repeat: expr, repeat-expr: 3}
      - {id: either, type: {switch-on: small, cases: {1: point, 2: bits}}}
    types:
      point: {seq: [{id: x, type: u2}, {id: y, type: u1}]}
      bits: {seq: [{id: a, type: b3}, {id: b, type: b6}]}
    enums:
      animal: {4: dog, 7: cat}
""").root


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 + 2 * 3", 7),
        ("10 - 3 - 2", 5),
        ("-7 / 2", -4),
        ("-7 % 3", 2),
        ("7 / 2.0", 3.5),
        ("1 << 2 + 1", 8),
        ("6 & 3 == 2", True),
        ("1 | 2 ^ 3 & 5", 3),
        ("not 1 > 2 and false", False),
        ("true or false and false", True),
        ("false ? 1 : true ? 2 : 3", 2),
        ("~0x0f & 0b1111_1111", 240),
        ("0o17 + 1_000", 1015),
        ("1. + .5 + 1e1", 11.5),
        (r'"a\tb\101\u00e9\""', 'a\tbAé"'),
        (r"'a\t'", "a\\t"),
        (r'"\ud83d\ude00"', "\U0001f600"),
        ("'a' \"b\"", "ab"),
        ("[1, 0xff,]", b"\x01\xff"),
        ("[].as<bytes>", b""),
        ("animal::cat.to_i", 7),
        ("::example::animal::dog", 4),
        ("sizeof<point>", 3),
        ("sizeof<bits>", 2),
        ("bitsizeof<bits>", 9),
        ("sizeof<u4>>3", True),
        ("points._sizeof", 9),
        ("points[0]._sizeof", 3),
        ("point.x._sizeof", 2),
        ("small + 1", None),
        ("1 / 0", None),
        ("1 << 1000000000000", None),
    ],
)
def test_values(text, value):
    found = constant(compile_expression(text, ROOT))
    assert (found, type(found)) == (value, type(value))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("small * real", FLOAT),
        ("flag ? small : real", FLOAT),
        ("[small, small]", BYTES),
        ("[small, wide]", array_of(INT)),
        ("[1, 256]", array_of(INT)),
        ("[1, 2].as<u2[]>", array_of(INT)),
        ("raw[0]", INT),
        ("raw.to_s('UTF-8').reverse.substring(0, 1)", STR),
        ("text.to_i(16)", INT),
        ("1.to_s", STR),
        ("1.5.to_i", INT),
        ('f"{small} of {text + "}"}"', STR),
        ("points.last._parent.point._io", STREAM),
        ("either", STRUCT),
        ("either.as<point>.x", INT),
        ("_io.eof", BOOL),
        ("digits", STR),
    ],
)
def test_types(text, expected):
    assert compile_expression(text, ROOT).type == expected


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("1 + smal", 5, "did you mean 'small'?"),
        ("point.z", 7, "the type 'point' has no 'z'"),
        ("text.lenght", 6, "did you mean 'length'?"),
        ("either.x", 8, ".as<name>"),
        ("flag && flag", 6, "did you mean 'and'?"),
        ("1 < 2 < 3", 7, "do not chain"),
        ("small + text", 7, "cannot apply '+' to an integer and a string"),
        ("real & 1", 6, "cannot apply '&'"),
        ("not small", 1, "cannot apply 'not'"),
        ("pet == 4", 5, "animal::name"),
        ("pet == animal::cot", 8, "did you mean 'cat'?"),
        ("flag ? 1 : text", 12, "no type in common"),
        ("small ? 1 : 2", 1, "expected a boolean"),
        ("points[real]", 8, "expected an integer"),
        ("small[0]", 7, "has no items"),
        ("[]", 1, "has no type"),
        ("[300].as<bytes>", 1, "0 to 255"),
        ("point.as<pont>", 7, "did you mean 'point'?"),
        ('f"{real}"', 4, "strings and integers"),
        (r'"\q"', 2, "unknown escape"),
        (r'"\ud83d"', 1, "surrogate"),
        ("017", 1, "0o17"),
        ("_index", 1, "repeated field"),
        ("xor(raw)", 1, "dash keys only"),
        ("__import__('os')", 1, "no function"),
    ],
)
def test_mistakes(text, column, message):
    with pytest.raises(SpecError) as caught:
        compile_expression(text, ROOT)
    assert message in str(caught.value)
    assert caught.value.column == column


def test_dash_expressions_see_digits_as_numbers():
    digits = compile_expression("digits", ROOT)
    assert compile_expression("digits", ROOT, dash=True) == ex.Digits(INT, digits)
    assert compile_expression("digits.to_i", ROOT, dash=True) == ex.Digits(INT, digits)
    assert compile_expression("code == animal::dog", ROOT, dash=True).type == BOOL
    assert compile_expression("missing(digits)", ROOT, dash=True).arguments == (digits,)


@pytest.mark.parametrize("text", ["xor()", "xor(1)", "size(raw, text)", "length(raw)", "crc(raw)"])
def test_functions_take_fields(text):
    with pytest.raises(SpecError):
        compile_expression(text, ROOT, dash=True)


def test_a_caller_can_offer_names():
    expr = compile_expression("month + small", ROOT, {"month": INT}, wanted=INT)
    assert expr.left == ex.Special(INT, "month")
    assert ex.own_members(expr) == [ROOT.members["small"]]


@pytest.mark.parametrize(
    "text",
    ["(" * 9999 + "1", "-" * 9999 + "1", "1" + "+1" * 9999, "[" * 9999, 'f"{' * 9999],
    ids=range(5),
)
def test_depth_is_limited(text):
    with pytest.raises(SpecError, match="nested too deeply"):
        compile_expression(text, ROOT)


def test_the_depth_limit_can_be_raised():
    with using_limits(nesting=200):
        assert constant(compile_expression("1" + "+1" * 150, ROOT)) == 151


PIECES = [*ROOT.members, *"()[].,?:+-*<>\"'{}\\ 01", "as<", "::", "==", 'f"', "not ", "to_i", "u1"]


@given(st.lists(st.sampled_from(PIECES), max_size=10), st.booleans())
def test_any_text_is_an_expression_or_a_spec_error(pieces, dash):
    try:
        assert isinstance(compile_expression("".join(pieces), ROOT, dash=dash), ex.Expr)
    except SpecError as error:
        assert error.line == 1
