"""Random files keep their format's rules, as judged here without the code that made them."""

import json
import struct
import zlib
from datetime import date
from functools import cache

import pytest

import shoshiki
from shoshiki.conformance.checking import check
from shoshiki.conformance.sampling import sample
from shoshiki.conformance.suites.writing import write_suite
from shoshiki.errors import ShoshikiError
from shoshiki.formats import catalogue
from shoshiki.formats.finder import Finder
from tests.support import EXAMPLES, module, python_environment, run_python, shared

# No file of these can be valid: a field outgrows its substream, an encoding does not exist, or the
# last terminator is left unread.
IMPOSSIBLE = {
    *("eos_exception_bytes", "eos_exception_sized", "eos_exception_u4"),
    *("str_encodings_escaping_enc", "term_bytes2", "term_struct2", "term_strz2"),
    *("term_strz_utf16_v2", "repeat_n_term_bytes", "repeat_n_term_struct"),
    *("repeat_until_term_bytes", "repeat_until_term_struct"),
}
# These have valid files, which some seeds do not find.
HARD = {"io_local_var", "term_struct", "term_struct3"}


@cache
def sampled(format, seed=1):
    return sample(Finder().named(format), seed)


@pytest.fixture
def own(tmp_path):
    def write(text):
        (path := tmp_path / "own.ksy").write_text("meta: {id: own, endian: be}\n" + text)
        return path

    return write


@pytest.mark.parametrize("name", [entry.name for entry in catalogue.entries()])
def test_each_shipped_format_has_a_sample_that_check_accepts(name):
    assert sampled(name)
    # A whole month of ten-minute records would take megabytes.
    allowed = {"whole-month"} if name == "jma_sfc_10minh" else set()
    assert {finding.rule for finding in check(sampled(name), name)} <= allowed


def test_the_specs_of_kaitai_s_suite_have_samples():
    paths = sorted(shared("kaitai/specs").glob("*.ksy"))
    for path in [path for path in paths if path.stem not in IMPOSSIBLE | HARD]:
        errors = [each for each in check(sampled(path), path) if each.severity == "error"]
        assert not errors, path.stem
    assert len(paths) > 200


@pytest.mark.parametrize("name", ["jma_amedas_text", "tm309052"])
def test_a_seed_gives_the_same_file_in_another_process(name):
    environment = python_environment(PYTHONHASHSEED="7")
    child = run_python("-m", "shoshiki", "sample", name, "--seed", "1", env=environment)
    assert child.stdout == sampled(name) != sampled(name, 2)


@pytest.mark.parametrize("seed", range(5))
def test_png_chunks_have_their_lengths_and_checksums(seed):
    data, at, kinds = sampled(EXAMPLES / "specs/png.ksy", seed), 8, []
    while at < len(data):
        end = at + 8 + int.from_bytes(data[at : at + 4])
        assert zlib.crc32(data[at + 4 : end]) == int.from_bytes(data[end : end + 4])
        kinds.append(data[at + 4 : at + 8])
        at = end + 4
    assert (kinds[0], kinds[-1], at) == (b"IHDR", b"IEND", len(data))


def test_a_zip_s_directory_lies_where_its_end_record_says():
    data = sampled(EXAMPLES / "specs/zip.ksy")
    count, size, offset = struct.unpack("<HII", data[-12:-2])
    assert offset + size + 22 == len(data)
    assert data[offset:].count(b"PK\1\2") == count == data[:offset].count(b"PK\3\4") > 0


@pytest.mark.parametrize("seed", range(5))
def test_station_histories_have_real_periods_in_order(seed):
    lines = sampled("jma_smaster", seed).split(b"\r\n")[:-1]
    assert {len(line) for line in lines} == {146}
    stations = [int(line[:3].strip() or 0) for line in lines if line[:3] != b"532"]
    assert stations == sorted(stations)
    for line in lines:
        start, end = line[64:72].strip(), line[72:80].strip()
        assert start <= end
        assert not start or date.fromisoformat(start.decode())


def test_eccodes_reads_the_values_that_a_suite_expects(tmp_path):
    eccodes = module("eccodes")
    write_suite(Finder().named("tm307080"), tmp_path)
    for name in ("minimum", "maximum"):
        expected = json.loads((tmp_path / f"valid/{name}.json").read_bytes())
        (subset,) = expected["messages"][0]["subsets"]
        message = eccodes.codes_new_from_message((tmp_path / f"valid/{name}.bufr").read_bytes())
        eccodes.codes_set(message, "unpack", 1)
        # 0 12 101 has 16 bits and two decimals, and all ones is missing.
        assert subset["air_temperature"] == {"minimum": 0, "maximum": 655.34}[name]
        for key, ours in [("airTemperature", "air_temperature"), ("latitude", "latitude")]:
            assert eccodes.codes_get(message, f"#1#{key}") == pytest.approx(subset[ours])
        eccodes.codes_release(message)


@pytest.mark.parametrize("seed", range(10))
def test_valid_range_enum_checks_and_order_all_hold(own, seed):
    spec = own("""
seq:
  - {id: even, type: u4, valid: {expr: _ % 2 == 0}}
  - {id: warmth, type: s2, -scale: 1, -range: [-0.3, 0.2]}
  - {id: kind, type: u2, enum: kind}
  - {id: key, type: u4}
  - {id: num_steps, type: u1, valid: {min: 6}}
  - {id: steps, type: u1, repeat: expr, repeat-expr: num_steps, -order: [_]}
enums: {kind: {300: one, 40000: other}}
-checks: [{id: key, expr: key == 123456789, severity: error}]
""")
    data = sampled(spec, seed)
    even, warmth, kind, key, count = struct.unpack_from(">IhHIB", data)
    assert (even % 2, key) == (0, 123456789)
    assert warmth in range(-3, 3)
    assert kind in (300, 40000)
    assert list(data[13:]) == sorted(data[13:])
    assert len(data) - 13 == count >= 6


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("seq: [{id: a, type: u1, valid: {min: 9}, -range: [0, 5]}]", r"failed at a\n.*none of"),
        (
            "seq: [{id: a, type: u1}]\n-checks: [{id: big, expr: a > 300, severity: error}]",
            "rule big",
        ),
        ("seq: [{id: a, type: u1}, {id: b, type: own}]", "go on holding each other"),
        ("seq: [{id: a, type: u1, repeat: until, repeat-until: _ < 0}]", "ends the list"),
        ("seq: [{id: a, type: u1, repeat: expr, repeat-expr: 9999999999}]", "would have"),
        ("params: [{id: n, type: u1}]", "has parameters"),
    ],
)
def test_a_spec_that_cannot_be_satisfied_says_where(own, text, said):
    with pytest.raises(ShoshikiError, match=said):
        sampled(own(text))


def test_a_user_s_template_is_sampled_unless_it_has_a_bitmap(tmp_path):
    (plain := tmp_path / "plain.yaml").write_text(
        "id: plain\ndescriptors: 301011 101000 031001 012101"
    )
    (message,) = shoshiki.read(sampled(plain), plain)
    for subset in (each.to_dict() for each in message.subsets):
        assert date(subset["year"], subset["month"], subset["day"])
    (marked := tmp_path / "marked.yaml").write_text(
        "id: marked\ndescriptors: 012101 222000 101001 031031 033007"
    )
    with pytest.raises(ShoshikiError, match="cannot sample marked"):
        sampled(marked)
