import io
import json
import os
from datetime import UTC, date, datetime
from decimal import Decimal

import yaml
from hypothesis import given
from hypothesis import strategies as st

from shoshiki.files.documents import ListWriter, json_text, write_item, write_json, write_yaml
from shoshiki.files.given.yaml_data import yaml_value

WORDS = st.sampled_from(["no", "012101", "12:30", "1e3", "2020-01-01", "~", "<<", "１２", "a: b"])
SCALARS = st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | st.text() | WORDS
KEYS = st.text("ab_ :#東", max_size=5) | WORDS
PLAIN = st.recursive(
    SCALARS.filter(lambda value: value not in (float("inf"), float("-inf"))),
    lambda inner: st.lists(inner, max_size=12) | st.dictionaries(KEYS, inner),
)


def written(write, value):
    file = io.BytesIO()
    write(value, file)
    return file.getvalue().decode()


def document():
    levels = ({"height": height, "u": 5.3} for height in (291, 582))
    return {"name": "東京", "descriptors": ["001001"], "levels": levels, "none": iter([])}


@given(PLAIN)
def test_what_is_written_reads_back(value):
    assert json.loads(written(write_json, value)) == value
    assert json.loads(json_text(value)) == value
    assert yaml.safe_load(written(write_yaml, value)) == value
    assert yaml_value(written(write_yaml, value), "x") == value


@given(st.lists(PLAIN, max_size=3))
def test_items_written_apart_make_one_list(values):
    for as_yaml, load in ((False, json.loads), (True, yaml.safe_load)):
        writer = ListWriter(file := io.BytesIO(), as_yaml=as_yaml)
        for value in values:
            write_item(value, writer.write, as_yaml=as_yaml)
        writer.finish()
        assert load(file.getvalue()) == values


def test_json_layout():
    assert written(write_json, document()).splitlines() == [
        "{",
        '  "name": "東京",',
        '  "descriptors": ["001001"],',
        '  "levels": [',
        '    {"height": 291, "u": 5.3},',
        '    {"height": 582, "u": 5.3}',
        "  ],",
        '  "none": []',
        "}",
    ]


def test_yaml_layout():
    assert written(write_yaml, document()).splitlines() == [
        "name: 東京",
        'descriptors: ["001001"]',
        "levels:",
        "  - {height: 291, u: 5.3}",
        "  - {height: 582, u: 5.3}",
        "none: []",
    ]


def test_long_lists_are_wrapped():
    value = {"a": [{"grid": list(range(500))}]}
    for write in (write_json, write_yaml):
        text = written(write, value)
        assert yaml.safe_load(text) == value
        assert max(map(len, text.splitlines())) <= 100
        assert len(text.splitlines()) < 50


def test_values_that_json_lacks():
    value = [float("nan"), float("-inf"), Decimal("1E-7"), b"\1\xff", date(2020, 1, 2)]
    assert written(write_json, value) == '["NaN", "-Infinity", 0.0000001, "01ff", "2020-01-02"]\n'
    assert json_text({"t": iter([datetime(2020, 1, 2, tzinfo=UTC)])}) == (
        '{"t": ["2020-01-02T00:00:00Z"]}'
    )


def test_controls_are_escaped():
    for write in (write_json, write_yaml):
        assert '"\\u001b\\u007f\\u009b\\u202e"' in written(write, ["\x1b\x7f\x9b\u202e"])


def test_a_pipe_gets_each_item_as_it_comes():
    reading, writing = os.pipe()
    os.set_blocking(reading, False)

    def items():
        yield "first"
        assert b"first" in os.read(reading, 100)

    with os.fdopen(writing, "wb") as pipe:
        write_json({"items": items()}, pipe)
        write_yaml({"items": items()}, pipe)
    os.close(reading)


def test_a_long_list_is_written_while_it_is_made():
    file = io.BytesIO()

    def items():
        yield from ({"n": number} for number in range(10_000))
        assert file.tell() > 100_000

    write_json({"items": items()}, file)
    assert len(json.loads(file.getvalue())["items"]) == 10_000
