"""Writing a suite, and running parsers over it."""

import json
import shlex
import shutil
import sys
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from shoshiki.cli import commands
from shoshiki.conformance.suites.differences import differences
from tests.export.parsers import node_packages
from tests.support import EXAMPLES

SPEC = """
meta: {id: probe, endian: be, encoding: ASCII}
seq:
  - {id: magic, contents: PR}
  - {id: warmth, type: s2, -scale: 1, -missing: 32767, -range: [-40, 60]}
  - {id: kind, type: u1, enum: kind}
  - id: reading
    type: {switch-on: kind, cases: {kind::narrow: u1, kind::wide: u2}}
  - {id: num_marks, type: u2}
  - {id: marks, type: u1, repeat: expr, repeat-expr: num_marks}
  - {id: note, type: u1, if: num_marks == 1}
  - {id: bcc, type: u1, -derive: 'xor(warmth, kind)'}
enums: {kind: {1: narrow, 2: wide, 7: none}}
"""
# The same format, read by hand.
PARSER = """
import json, sys
data = open(sys.argv[1], "rb").read()
warmth, kind = int.from_bytes(data[2:4], "big", signed=True), data[4]
size = {1: 1, 2: 2}.get(kind, 0)
count = int.from_bytes(data[5 + size : 7 + size], "big")
end = 7 + size + count
assert data[:2] == b"PR"
assert data[end + (count == 1)] == data[2] ^ data[3] ^ data[4]
print(json.dumps({
    "warmth": None if warmth == 32767 else warmth / 10,
    "kind": kind,
    "reading": int.from_bytes(data[5 : 5 + size], "big") if size else None,
    "marks": list(data[7 + size : end]),
    "note": data[end] if count == 1 else None,
}))
"""
PYTHON = f"{shlex.quote(sys.executable)} -IS"


def shoshiki(*arguments, status=0):
    result = CliRunner().invoke(commands, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.output


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    (folder / "probe.ksy").write_text(SPEC)
    shoshiki("sample", folder / "probe.ksy", "--suite", folder / "suite", "--seed", 1)
    return folder


@pytest.fixture
def suite(made, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(made, tmp_path / "copy"))
    return tmp_path / "copy/suite"


def against(suite, source, *more, status=0):
    (suite.parent / "parse.py").write_text(source)
    return shoshiki("test", suite, "--against", f"{PYTHON} parse.py {{}}", *more, status=status)


def manifest_of(suite):
    return json.loads((suite / "manifest.json").read_bytes())


def values_of(suite, name):
    return json.loads((suite / f"valid/{name}.json").read_bytes())["data"]


def contents_of(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_a_suite_holds_the_extremes_and_every_branch(suite):
    warmths = [values_of(suite, name)["warmth"] for name in ("minimum", "maximum", "missing")]
    assert warmths == [-40, 60, None]
    assert (suite / "valid/minimum.bin").read_bytes()[2:4] == (-400).to_bytes(2, signed=True)
    assert set(values_of(suite, "maximum")["marks"]) == {255}
    assert values_of(suite, "marks-empty")["marks"] == []
    assert len(values_of(suite, "marks-long")["marks"]) > 255
    manifest = manifest_of(suite)
    assert {each for case in manifest["cases"] for each in case.get("covers", ())} == {
        *("reading: case narrow", "reading: case wide", "reading: default"),
        *("marks: empty", "marks: long", "note: present", "note: absent"),
    }
    assert manifest["not_covered"] == []


def test_each_invalid_file_names_its_rule_and_who_must_notice(suite):
    invalid = [case for case in manifest_of(suite)["cases"] if "rule" in case]
    assert {(case["rule"], case["noticed_by"]) for case in invalid} == {
        *(("constant", "parser"), ("checksum", "parser"), ("truncated", "parser")),
        *(("range", "validator"), ("enum", "validator"), ("trailing-data", "validator")),
    }
    assert not any("warnings" in case for case in invalid)
    (beyond,) = (case for case in invalid if case["rule"] == "range")
    assert (beyond["field"], beyond["offset"]) == ("warmth", 2)
    assert (suite / beyond["file"]).read_bytes()[2:4] == (601).to_bytes(2)


def test_a_suite_is_replaced_whole_and_other_files_are_not(suite):
    before = contents_of(suite)
    (suite / "mine.txt").write_text("kept")
    shoshiki("sample", "wmo_bulletin", "--suite", suite, "--seed", 1)
    shoshiki("sample", "probe.ksy", "--suite", suite, "--seed", 1)
    assert (suite / "mine.txt").read_text() == "kept"
    (suite / "mine.txt").unlink()
    assert contents_of(suite) == before
    assert "holds other files" in shoshiki("sample", "bufr", "--suite", ".", status=1)


def test_a_sample_prints_the_seed_that_it_chose_and_spares_its_spec(suite):
    seed = shoshiki("sample", "probe.ksy", "-o", "first").removeprefix("seed: ").strip()
    shoshiki("sample", "probe.ksy", "-o", "second", "--seed", seed)
    assert (suite.parent / "first").read_bytes() == (suite.parent / "second").read_bytes()
    shoshiki("sample", "probe.ksy", "-o", "probe.ksy", status=1)
    assert (suite.parent / "probe.ksy").read_text() == SPEC


def test_our_own_parser_passes_until_the_spec_changes(suite):
    assert f"{len(manifest_of(suite)['cases'])} passed, 0 failed" in shoshiki("test", suite)
    (suite.parent / "other.ksy").write_text(SPEC.replace("-scale: 1", "-scale: 2"))
    said = shoshiki("test", suite, "-f", "other.ksy", status=1)
    assert "warmth: expected 60.0, found 6.0" in said
    assert "check does not report range" in said


def test_a_parser_written_by_hand_passes_in_a_folder_of_any_name(suite):
    odd = suite.rename(suite.with_name("-a b; touch x $(touch y) '{}"))
    assert " 0 failed" in against(odd, PARSER)
    assert not {"x", "y"} & {path.name for path in suite.parent.iterdir()}


@pytest.mark.parametrize(
    ("right", "wrong", "said"),
    [
        ("signed=True", "signed=False", "warmth: expected -40.0, found 6513.6"),
        ("None if warmth == 32767 else ", "", "warmth: expected null, found 3276.7"),
        ("data[7 + size : end]", "data[7 + size : end][:255]", "marks: expected a list of 260"),
        ("if count == 1 else None", "", "note: expected null, found"),
        ('"kind": kind,', "", 'kind: expected "narrow" or 1, found nothing'),
        ('assert data[:2] == b"PR"', "", "magic: it was accepted, though it breaks the rule const"),
        ("json.dumps", "str", "its output is not JSON"),
        ("import json", "raise SystemExit('no luck'); import json", "status 1\n  no luck"),
    ],
)
def test_a_wrong_parser_is_caught(suite, right, wrong, said):
    assert said in against(suite, PARSER.replace(right, wrong), "--junit", "out.xml", status=1)
    assert int(ElementTree.parse("out.xml").getroot().get("failures")) > 0


def test_a_hang_or_a_crash_is_no_refusal(suite):
    only = ("--skip", "valid/*", "--skip", "invalid/[t]*")
    said = against(suite, "import time; time.sleep(60)", *only, "--timeout", 0.1, status=1)
    assert "no answer within 0.1 s" in said
    assert "it crashed" in against(suite, "import os; os.kill(os.getpid(), 9)", *only, status=1)


def test_a_validator_must_refuse_every_error(suite):
    said = against(suite, PARSER, "--validator", status=1)
    assert "breaks the rule range" in said
    assert "invalid/enum" not in said
    stricter = (
        "assert len(data) == end + 1 + (count == 1) and (-400 <= warmth <= 600 or warmth == 32767)"
    )
    against(suite, PARSER.partition("print")[0] + stricter, "--validator")


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["suite", "--against", "cat"], 1, "has no {}"),
        (["suite", "--against", "cat '{}"], 1, "cannot split"),
        (["suite", "--against", "./absent {}"], 1, "cannot run ./absent"),
        (["suite", "--skip", "valid/minimun"], 1, "valid/minimum"),
        (["suite", "--skip", "*"], 1, "no case is left"),
        ([".", "--against", "cat {}"], 2, "there is no manifest.json"),
        (["suite", "--validator"], 2, "--against"),
    ],
)
def test_a_wrong_command_line_is_explained(suite, arguments, status, said):
    assert said in shoshiki("test", *arguments, status=status)


@pytest.mark.parametrize(
    ("right", "wrong", "said"),
    [
        ('"suite_version": 1', '"suite_version": 2', "a newer Shoshiki"),
        ('"valid/random.bin"', '"../probe.ksy"', "cases[0].file: expected a path inside"),
        ('"valid/random.bin"', '"valid/absent.bin"', "1 could not run"),
        ('"cases"', "cases", "not valid JSON"),
    ],
)
def test_a_wrong_manifest_is_explained(suite, right, wrong, said):
    path = suite / "manifest.json"
    path.write_text(path.read_text().replace(right, wrong))
    assert said in shoshiki("test", suite, status=1)


@pytest.mark.parametrize(
    ("expected", "found", "is_same"),
    [
        ({"wind_10min": 1, "b": 2}, {"wind10min": 1.0, "B": 2, "more": 3}, True),
        ({"a": {"value": 3, "flag": None}}, {"a": 3}, True),
        ({"a": {"value": 3, "flag": 1}}, {"a": 3}, False),
        ({"a": {"value": None}}, {"a": 0}, False),
        ({"a": {"value": None}, "b": 1}, {"b": 1}, False),
        ({"a": 0.3}, {"a": 3 * 0.1}, True),
        ({"a": 0.3}, {"a": 0.3000001}, False),
        ({"a": 2**60 + 1}, {"a": float(2**60)}, False),
        ({"a": True}, {"a": 1}, False),
        ({"a": "1"}, {"a": 1}, False),
        ({"a": []}, {}, False),
    ],
)
def test_what_counts_as_the_same(expected, found, is_same):
    assert (not list(differences(expected, found, {}))) == is_same


@pytest.mark.parametrize(
    ("format", "skipped", "right", "wrong", "said"),
    [
        ("jma_sfc_daily", [], "readS4le", "readU4le", "records[0].mean_air_temperature.value"),
        ("jma_smaster", ["invalid/encoding*"], "/ 10.0", "/ 100.0", "records[0].elevation"),
        ("jma_wind_profiler", ["valid/compressed"], "- 4096", "- 4095", "subsets[0].levels[0]."),
    ],
)
def test_the_generated_javascript_passes_and_a_changed_one_fails(
    tmp_path, format, skipped, right, wrong, said
):
    node_packages("kaitai-struct-compiler", "kaitai-struct", "iconv-lite")
    shoshiki("sample", format, "--suite", tmp_path / "suite", "--seed", 1)
    shoshiki("export", format, "--lang", "javascript", "-o", tmp_path)
    (parser,) = tmp_path.glob("*.js")
    command = shlex.join(["node", str(EXAMPLES / "suite_adapter.js"), str(parser), "{}"])
    run = ["test", tmp_path / "suite", "--against", command]
    assert " 0 failed" in shoshiki(*run, *(f"--skip={each}" for each in skipped))
    assert " 0 failed" in shoshiki("test", tmp_path / "suite")

    parser.write_text(parser.read_text().replace(right, wrong))
    assert said in shoshiki(*run, "--skip=invalid/*", "--skip=valid/r*", status=1)


def test_the_adapter_gives_the_values_of_a_scaled_list(tmp_path):
    node_packages("kaitai-struct-compiler", "kaitai-struct")
    spec = tmp_path / "waves.ksy"
    spec.write_text(
        "meta: {id: waves}\n"
        "seq: [{id: heights, type: u1, repeat: expr, repeat-expr: 2, -scale: 1, -missing: 255}]"
    )
    shoshiki("sample", spec, "--suite", tmp_path / "suite", "--seed", 1)
    shoshiki("export", spec, "--lang", "javascript", "-o", tmp_path)
    adapter = ["node", str(EXAMPLES / "suite_adapter.js"), str(tmp_path / "Waves.js"), "{}"]
    assert " 0 failed" in shoshiki("test", tmp_path / "suite", "--against", shlex.join(adapter))
