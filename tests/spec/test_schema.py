import json

import pytest
from jsonschema import Draft7Validator

from shoshiki.files.located_yaml import load_yaml
from shoshiki.shipped import SPECS
from shoshiki.spec import keys
from tests.support import shared

SCHEMA = json.loads((SPECS / "ksy.schema.json").read_text())
VALIDATOR = Draft7Validator(SCHEMA)


def problems(path):
    as_json = json.loads(json.dumps(load_yaml(path).plain()))
    return [f"{path.name}: {error.message}" for error in VALIDATOR.iter_errors(as_json)]


def test_it_is_a_schema():
    assert Draft7Validator(Draft7Validator.META_SCHEMA).is_valid(SCHEMA)


@pytest.mark.parametrize(
    ("name", "allowed"),
    [
        ("type", keys.TYPE),
        ("meta", keys.TOP_META),
        ("param", keys.PARAM),
        ("field", keys.FIELD),
        ("positional-instance", keys.POSITIONAL_INSTANCE),
        ("value-instance", keys.VALUE_INSTANCE),
        ("enum-value", keys.ENUM_VALUE),
    ],
)
def test_it_has_the_keys_that_the_loader_has(name, allowed):
    assert set(SCHEMA["definitions"][name]["properties"]) == set(allowed)


def test_it_accepts_the_shipped_specs():
    found = [problems(path) for path in SPECS.rglob("*.ksy")]
    assert found
    assert [each for each in found if each] == []


def test_it_accepts_kaitais_specs():
    assert [each for path in shared("kaitai/specs").glob("*.ksy") for each in problems(path)] == []


@pytest.mark.parametrize(
    "field",
    [{"id": "A"}, {"sise": 1}, {"-as": "float"}, {"-range": [1]}, {"terminator": 256}, {"pos": 1}],
)
def test_it_refuses_mistakes(field):
    assert VALIDATOR.is_valid({"meta": {"id": "a"}, "seq": [{"type": "u1"}]})
    assert not VALIDATOR.is_valid({"meta": {"id": "a"}, "seq": [{"type": "u1", **field}]})
