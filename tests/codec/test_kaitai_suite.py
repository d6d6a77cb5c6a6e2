"""Kaitai's own test formats: the official parser's values, and the same bytes back."""

import json
import random
import runpy

import pytest

from shoshiki.codec import Codec
from shoshiki.errors import DecodeError
from shoshiki.spec import load_spec
from tests.codec.helpers import as_json
from tests.support import shared


@pytest.fixture(scope="module")
def cases():
    folder = shared("kaitai")
    return [
        (
            Codec(load_spec(folder / f"specs/{name}.ksy")),
            (folder / "data" / case["data"]).read_bytes(),
            case,
        )
        for name, case in json.loads((folder / "expected.json").read_text()).items()
    ]


def test_values_are_the_official_parsers(cases):
    compare = runpy.run_path(str(shared("checks/kaitai_suite.py")))["compare"]
    for codec, data, case in cases:
        if "error" in case:
            with pytest.raises(DecodeError):
                codec.decode(data)
            assert codec.trace(data).errors, codec.spec.id
        else:
            compare(codec.decode(data), case["tree"], codec.spec.id)


def test_bytes_come_back_from_records_and_from_json(cases):
    for codec, data, case in cases:
        if "tree" in case:
            assert codec.encode(codec.decode(data)) == data, codec.spec.id
        # Its instances name encodings that do not exist, so they have no JSON.
        if "tree" in case and codec.spec.id != "str_encodings_escaping_enc":
            as_json(codec, data)


def test_source_is_python(cases):
    for codec, _, _ in cases:
        assert compile(codec.source, codec.spec.id, "exec").co_names


def mutations(data, rng, count):
    for _ in range(count):
        changed = bytearray(data[: rng.choice([len(data), rng.randint(0, len(data))])])
        for _ in range(rng.randint(0, 3) if changed else 0):
            changed[rng.randrange(min(len(changed), 48))] = rng.choice(
                [0, 1, 255, rng.randrange(256)]
            )
        yield bytes(changed)


@pytest.mark.filterwarnings("ignore:.*listed under _unreadable")
def test_mutated_input_is_refused_or_comes_back(cases):
    rng = random.Random(4)
    for codec, data, _ in cases:
        for changed in mutations(data[:400], rng, 8):
            errors = codec.trace(changed).errors
            try:
                codec.to_plain(codec.decode(changed))
            except DecodeError as error:
                assert error.message in [each.message for each in errors], (codec.spec.id, changed)
            else:
                as_json(codec, changed)
