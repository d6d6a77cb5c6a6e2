import json
from xml.etree import ElementTree

import pytest
from jsonschema import Draft202012Validator

from shoshiki import ShoshikiError
from shoshiki.conformance.cases.report import junit_xml, summary
from shoshiki.conformance.cases.running import run_cases
from shoshiki.files.located_yaml import load_yaml_documents
from shoshiki.shipped import SPECS
from tests.support import shared

SPEC = """
meta: {id: tiny, endian: be, encoding: ASCII}
seq:
  - {id: magic, contents: T}
  - {id: pet, type: u1, enum: pet}
  - {id: pair, type: u1, repeat: expr, repeat-expr: 2, -range: [0, 99], valid: {min: 1}}
  - {id: ratio, type: f4, if: pet == pet::dog}
  - {id: rest, type: str, size-eos: true}
instances:
  number: {value: rest.to_i, -hidden: true}
enums:
  pet: {1: cat, 2: dog}
  tool: {1: saw}
"""
CAT = "-hex: 54 01 07 08\n"


@pytest.fixture
def run(tmp_path):
    (tmp_path / "tiny.ksy").write_text(SPEC)

    def run(*cases):
        text = "---\n".join(f"id: tiny\n{case}\n" for case in cases)
        (tmp_path / "tiny.kst").write_text(text)
        return run_cases([tmp_path])

    return run


def asserting(actual, expected, data=CAT):
    return f"{data}asserts:\n  - actual: {actual}\n    expected: {expected}"


def test_kaitais_own_cases_pass():
    kaitai = shared("kaitai")
    results = run_cases([kaitai / "cases"], specs=[kaitai / "specs"], data=[kaitai / "data"])
    assert list(summary(results)) == [f"{len(list(kaitai.glob('cases/*.kst')))} passed, 0 failed"]


@pytest.mark.parametrize("spec", sorted(SPECS.glob("jma/*.ksy")), ids=lambda path: path.stem)
def test_each_jma_spec_has_cases(spec):
    assert spec.with_suffix(".kst").is_file()


@pytest.mark.parametrize("cases", sorted(SPECS.rglob("*.kst")), ids=lambda path: path.stem)
def test_the_shipped_cases_pass(cases):
    assert list(summary(run_cases([cases])))[:-1] == []


def test_the_schema_takes_the_shipped_cases_and_kaitais():
    validator = Draft202012Validator(json.loads((SPECS / "kst.schema.json").read_bytes()))
    validator.check_schema(validator.schema)
    for path in [*SPECS.rglob("*.kst"), *shared("kaitai/cases").glob("*.kst")]:
        for node in load_yaml_documents(path):
            validator.validate(node.plain())
    assert not validator.is_valid({"id": "tiny", "data": "a.bin", "-hex": "00"})


@pytest.mark.parametrize(
    "case",
    [
        asserting("pet", "tiny::pet::cat"),
        asserting("pair", "'[7, 8]'"),
        asserting("ratio", "'null'"),
        asserting("ratio", "null"),
        asserting("ratio", "0.1", "-hex: |\n  5402 07*2  # a dog\n  3dcccccd\n"),
        asserting("rest", "'\"hi\"'", '-text: "T\\x01abhi"\n'),
        CAT + "asserts: [{actual: number, exception: ConversionError}]",
        CAT + "-round-trip: true",
        "-hex: '54'\nexception: EndOfStreamError",
        "-hex: 54 01 00 01\nexception: ValidationLessThanError<u1>",
        "-hex: 55 01 07 08\n-error: constant",
        asserting("pair[0]", 100, "-hex: 54 01 64 08\n-error: range\n"),
    ],
)
def test_cases_that_pass(run, case):
    assert list(summary(run(case))) == ["1 passed, 0 failed"]


@pytest.mark.parametrize(
    ("case", "problem"),
    [
        (asserting("pair[1]", 9), "line 4: pair[1] is 8, expected 9"),
        (asserting("pet", "pet::dog"), "is pet::cat, expected pet::dog"),
        (asserting("pet", "tool::saw"), "is pet::cat, expected tool::saw"),
        (asserting("pet.to_i", "true"), "is 1, expected true"),
        (asserting("pair", "'[7, 8, 9]'"), "is [7, 8], expected"),
        (asserting("ratio", 0), "is null, expected 0"),
        (asserting("pair[0]", "null"), "is 7, expected null"),
        (asserting("pair[2]", 0), "asks for item 2"),
        (asserting("ratio", "0.1001", "-hex: 5402 0707 3dcccccd\n"), "expected 0.1001"),
        (CAT + "asserts: [{actual: pet, exception: ConversionError}]", "expected ConversionError"),
        ("-hex: 55 01 07 08", "reading failed under the rule constant"),
        (CAT + "exception: EndOfStreamError", "but the data was read"),
        ("-hex: 54 01 00 01\nexception: ValidationGreaterThanError<u1>", "expected at least 1"),
        ("-hex: 55 01 07 08\n-error: checksum", "expected checksum, but"),
        (CAT + "-error: range", "to be broken, found none"),
        (asserting("pet.to_i", 1, "-hex: 55 01\n-error: constant\n"), "nothing else can be"),
    ],
)
def test_cases_that_fail(run, case, problem):
    (result,) = run(case)
    assert result.outcome == "failed"
    assert problem in result.problems[0]


def test_a_round_trip_that_changes_the_bytes_fails(run, monkeypatch):
    monkeypatch.setattr("shoshiki.codec.Codec.encode", lambda *_: b"T\x01\x07\x09")
    (result,) = run(CAT + "-round-trip: true")
    assert result.problems == ("the round trip through JSON differs from byte 3: 08 became 09",)


@pytest.mark.parametrize(
    ("case", "problem"),
    [
        (asserting("pets", 1), "did you mean 'pet'"),
        (CAT + "assert: []", "did you mean 'asserts'"),
        (CAT + "data: a.bin", "exactly one of"),
        ("data: a.bin", "--data"),
        ("data: ../tiny.ksy", "no data file"),
        ("-hex: 54 0", "'0' is not hexadecimal"),
        ("-hex: 00*999999999999", "too many bytes"),
        (CAT + "exception: EndOfStream", "did you mean 'EndOfStreamError'"),
        (CAT + "exception: EndOfStreamError\n-round-trip: true", "nothing else to check"),
        (CAT + "asserts: [{actual: pet}]", "needs one of expected and exception"),
        (CAT + "asserts: [", "not valid YAML"),
    ],
)
def test_cases_that_cannot_run(run, case, problem):
    (result,) = run(case)
    assert result.outcome == "error"
    assert problem in result.problems[0]


def test_an_unexpected_skip_fails_and_a_shipped_spec_is_found(tmp_path):
    case = load_yaml_documents(SPECS / "jma/jma_radar_composite.kst")[0].plain()
    case["-hex"] = "00 " + case["-hex"]
    (tmp_path / "noisy.kst").write_text(json.dumps(case))
    (result,) = run_cases([tmp_path / "noisy.kst"])
    assert [problem[:19] for problem in result.problems] == ["unexpected warning:"]


def test_nothing_to_run_is_not_a_success(tmp_path):
    with pytest.raises(ShoshikiError, match=r"no \.kst file"):
        run_cases([tmp_path])
    (tmp_path / "empty.kst").write_text("# Nothing yet.\n")
    (tmp_path / "lost.kst").write_text("id: lost\n-hex: ''\n")
    empty, lost = run_cases([tmp_path])
    assert (empty.outcome, lost.outcome) == ("error", "error")
    assert "--specs" in lost.problems[0]


def test_reports(run):
    results = run(CAT, '-title: "<b>\\x01"\n' + asserting("pair[1]", 9), "-hex: x")
    lines = list(summary(results))
    assert lines[0].startswith("failed: tiny: <b>")
    assert lines[0].endswith("tiny.kst:5)")
    assert lines[-1] == "1 passed, 1 failed, 1 could not run"
    report = ElementTree.fromstring(junit_xml(results))
    assert [report.get(key) for key in ("tests", "failures", "errors")] == ["3", "1", "1"]
    cases = report.findall("testsuite/testcase")
    assert [[child.tag for child in case] for case in cases] == [[], ["failure"], ["error"]]
    assert cases[1].get("name") == "tiny: <b>\\x01"
    assert cases[1][0].get("message") == "line 9: pair[1] is 8, expected 9"
