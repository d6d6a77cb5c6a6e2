"""Generated and damaged messages: the array path and the plain walker give the same."""

from random import Random

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from shoshiki import bufr
from shoshiki.columns.bufr import framing as bufr_framing
from shoshiki.columns.bufr import spread as bufr_spread
from shoshiki.columns.bufr.encoding import encode_table
from shoshiki.layout import bit_arrays, placing
from tests.bufr.builder import message, only, through_json
from tests.bufr.test_properties import (
    BITMAP,
    PROGRAMS,
    Model,
    State,
    descriptors_of,
    without_nesting,
)
from tests.columns.walker_rows import assert_paths_agree, mutated, table
from tests.support import EXAMPLES, sample

SEEDS = st.integers(0, 1 << 16)


@pytest.fixture(params=["usual", "as for much data"], autouse=True)
def thresholds(request, monkeypatch):
    """Take small inputs down the roads that large ones go."""
    if request.param != "usual":
        monkeypatch.setattr(placing, "FEWEST_IN_LOCK_STEP", 2)
        monkeypatch.setattr(bufr_framing, "_FEWEST_BYTES", 8)
        monkeypatch.setattr(bit_arrays, "_LONG_RUN", 1)
        monkeypatch.setattr(bufr_spread, "_BYTES_WORTH_A_THREAD", 1)


def generated(program, seed, compressed=False, has_bitmap=False):
    """Return a message that an independent model of the standard wrote."""
    program = without_nesting(program)
    descriptors = descriptors_of(program)
    assume(len(descriptors) <= 63)
    count = 1 + seed % 4
    models = [
        Model(Random(seed + n + 9), Random(seed + n * (not compressed))) for n in range(count)
    ]
    for model in models:
        model.run(program, State())
        if has_bitmap:
            model.bitmap()
    fields = [field for model in models for field in model.fields]
    listed = " ".join(descriptors) + f" {BITMAP}" * has_bitmap
    data = message(listed, *fields, subsets=count, edition=2 + seed % 3)
    if not compressed:
        return data
    return bufr.Message.from_dict(through_json(only(data)) | {"compressed": True}).encode()


@settings(max_examples=40)
@given(st.lists(PROGRAMS, min_size=1, max_size=2), SEEDS, st.booleans())
def test_a_feed_of_generated_messages_whole_and_damaged(programs, seed, has_bitmap):
    chance = Random(seed)
    feed = b"".join(
        generated(chance.choice(programs), seed + n, chance.random() < 0.5, has_bitmap)
        for n in range(5)
    )
    assert assert_paths_agree(feed)[1] == []
    assert_paths_agree(mutated(feed, chance))


@settings(max_examples=60)
@given(st.sampled_from([7, 16, 31, 32, 33, 57, 58, 70]), SEEDS)
def test_compressed_runs_that_no_encoder_of_ours_writes(width, seed):
    """Increments wider than needed, sums past the field, and texts of another length."""
    pick = Random(seed).choice

    def run(field_width, unit, sizes):
        size = pick(sizes) * unit
        top, ones = (1 << field_width) - 1, (1 << size) - 1
        minimum = pick([0, 1, top // 2, top - 1, top])
        choices = [0, 1, 65, ones >> 1, ones - 1, ones, 0x2020, 0x41 << max(0, size - 8)]
        increments = [(pick(choices) & ones, size) for _ in range(3)]
        return [(minimum, field_width), (size // unit, 6), *(increments if size else [])]

    def one():
        number = run(width, 1, [0, 1, 2, 7, 25, 26, 32, 33, 57, 58, 63])
        fields = [*number, *run(24, 8, [0, 1, 3, 5]), *run(8, 1, [0, 1, 8])]
        descriptors = f"201{width - 16 + 128} 012101 201000 205003 031001"
        return message(descriptors, *fields, subsets=3, compressed=True)

    assert_paths_agree(one() + one() + one())


@settings(max_examples=40)
@given(PROGRAMS, SEEDS, st.booleans())
def test_a_table_is_written_as_the_walker_writes_its_rows(program, seed, compressed):
    decoded = only(generated(program, seed, compressed))
    document = decoded.to_dict()
    header = {key: value for key, value in document.items() if key not in ("subsets", "_stored")}
    expected = bufr.Message.from_dict(header | {"subsets": document["subsets"]}).encode()
    assert encode_table(table(expected), None, header) == expected


def check_damage(data, times):
    chance, faults = Random(len(data)), 0
    for _ in range(times):
        faults += len(assert_paths_agree(mutated(data, chance))[1])
    assert faults


def test_damaged_examples():
    check_damage(b"".join(path.read_bytes() for path in sorted(EXAMPLES.glob("*.bufr"))), 12)


@pytest.mark.parametrize("name", ["IUPC41_RJTD_01", "207003", "atov_55", "b002_95", "uegabe"])
def test_damaged_samples(name):
    check_damage(sample(name).read_bytes() * 2, 12)
