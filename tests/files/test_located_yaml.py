import math

import pytest

from shoshiki.errors import SpecError
from shoshiki.files.located_yaml import load_yaml, load_yaml_documents, parse_yaml
from shoshiki.limits import using_limits


def refusal(text):
    with pytest.raises(SpecError) as caught:
        parse_yaml(text, "a.yaml")
    return caught.value


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("no", "no"),
        ("on", "on"),
        ("12:30", "12:30"),
        ("2024-01-02", "2024-01-02"),
        ("true", True),
        ("~", None),
        ("", None),
        ("012", 12),
        ("-0x1f", -31),
        ("0b1_01", 5),
        ("0o17", 15),
        ("1e3", 1000.0),
        ("-.inf", -math.inf),
        ("'1'", "1"),
        ("!!str 1", "1"),
        ("0x_", "0x_"),
        ("9" * 5000, "9" * 5000),
    ],
)
def test_scalars_follow_yaml_1_2(text, value):
    plain = parse_yaml(text, "a.yaml").plain()
    assert (plain, type(plain)) == (value, type(value))


def test_a_number_keeps_its_spelling():
    ((key, value),) = parse_yaml("012101: 001001", "a.yaml").as_pairs()
    assert (key.as_text(), value.as_text()) == ("012101", "001001")


def test_an_error_points_at_the_value():
    node = parse_yaml("a: 1\nb:\n  - x\n", "a.yaml").as_mapping()["b"].as_list()[0]
    with pytest.raises(SpecError) as caught:
        node.as_int()
    assert str(caught.value) == "a.yaml:3:5\n  expected an integer, found 'x'\n  | - x"


def test_unknown_and_missing_keys():
    node = parse_yaml("titel: x", "a.yaml")
    with pytest.raises(SpecError, match="did you mean 'title'"):
        node.as_mapping((), ["title"])
    with pytest.raises(SpecError, match="'id' is missing"):
        node.as_mapping(["id"])


def test_own_keys_win_over_merged_ones():
    text = "a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}"
    assert parse_yaml(text, "a.yaml").plain()["b"] == {"x": 1, "y": 3}


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("a: 1\nb: 2\na: 3", 3, "duplicate key 'a', first on line 1"),
        ("a: &x [*x]", 1, "names no finished anchor"),
        ("a: !!python/object/apply:print [x]", 1, "is not supported"),
        ("a:\n\tb: 1", 2, "not valid YAML"),
        ("a: 1\nb: \x01", 2, "is not allowed"),
        ("a: 1\n---\nb: 2", 3, "found a second"),
        ("[1]: x", 1, "a key must be a single value"),
        ("- " * 100_000, 1, "nested too deeply"),
    ],
    ids=range(8),
)
def test_refusals(text, line, message):
    error = refusal(text)
    assert message in error.message
    assert error.line == line


def test_an_alias_bomb_is_refused_before_it_is_expanded():
    lines = ["a0: &a0 [x]"]
    lines += [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 30)]
    assert "yaml_nodes" in refusal("\n".join(lines)).hint


def test_aliases_cannot_nest_beyond_the_limit():
    text = "\n".join(["a0: &a0 [x]", *(f"a{n}: &a{n} [*a{n - 1}]" for n in range(1, 150))])
    assert "nesting" in refusal(text).hint
    with using_limits(nesting=200):
        assert len(parse_yaml(text, "a.yaml").plain()) == 150


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_files_as_editors_save_them(tmp_path, encoding, line_end):
    path = tmp_path / "a.yaml"
    path.write_bytes("a: 1\nname: 気象庁の観測所\n".replace("\n", line_end).encode(encoding))
    name = load_yaml(path).as_mapping()["name"]
    assert (name.as_text(), name.location.line, name.location.column) == ("気象庁の観測所", 2, 7)


def test_lines_count_through_several_documents(tmp_path):
    (tmp_path / "a.yaml").write_text("a: 1\n---\nb: 2\n")
    assert [each.location.line for each in load_yaml_documents(tmp_path / "a.yaml")] == [1, 3]


@pytest.mark.parametrize("space", ["\xa0", "\u3000"])
def test_a_space_that_only_looks_like_one_is_named(space):
    with pytest.raises(SpecError, match="line 1 has a no-break or full-width space"):
        parse_yaml(f"a:{space}1\nb: 2\n", "x")


def test_full_width_digits_are_named_as_the_cause():
    with pytest.raises(SpecError, match="type '１６' in half width"):
        parse_yaml("size: １６", "a.ksy").as_mapping()["size"].as_int()
