"""A short run of the fuzzer; tools/fuzz.py makes a long one."""

import pytest

from shoshiki.columns.bufr import table as bufr_table
from tests import fuzzing
from tests.support import EXAMPLES, ROOT, SHARED, run_python, shared

SEED = 0
SHORT_RUN_BYTES = 6000
SMALL_SAMPLES = [
    str(path.relative_to(SHARED))
    for path in fuzzing.samples()
    if path.stat().st_size < SHORT_RUN_BYTES
]


@pytest.mark.parametrize("path", fuzzing.examples(), ids=lambda path: path.name)
def test_damaged_examples(path):
    for number in range(24 if path.stat().st_size < SHORT_RUN_BYTES else 3):
        fuzzing.run_case(path, SEED, number)


@pytest.mark.parametrize("name", SMALL_SAMPLES or ["samples/bufr"])
def test_damaged_samples(name):
    for number in range(2):
        fuzzing.run_case(shared(name), SEED, number)


def test_a_disagreement_is_caught_and_says_how_to_replay_it(monkeypatch):
    path = EXAMPLES / "synop.bufr"
    number = next(each for each in range(20) if not fuzzing.run_case(path, SEED, each))
    monkeypatch.setattr(bufr_table, "_in_input_order", lambda parts: iter(()))
    with pytest.raises(AssertionError) as caught:
        fuzzing.run_case(path, SEED, number)
    assert f"--seed {SEED} --case {number}" in caught.value.__notes__[0]


def test_the_tool_replays_a_case(tmp_path):
    path, saved = EXAMPLES / "obs.bufr", tmp_path / "case"
    result = run_python(ROOT / "tools/fuzz.py", "--seed", 7, "--case", 3, "--save", saved, path)
    assert result.returncode == 0
    assert saved.read_bytes() == fuzzing.damaged(path, 7, 3) != path.read_bytes()
