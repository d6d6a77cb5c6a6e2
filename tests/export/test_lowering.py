"""Values that are worked out by hand, read by parsers of the lowered spec."""

import re
import struct
from pathlib import Path

import pytest

from shoshiki.errors import ShoshikiError
from shoshiki.export.languages import LANGUAGES
from shoshiki.export.lowering import HELPERS, lower
from shoshiki.export.writing import export_spec
from shoshiki.spec import lint, load_spec
from shoshiki.spec.usage import expressions_of
from tests.export.parsers import COMPILED, RUN, ask, check_syntax, generate
from tests.spec.helpers import spec_of
from tests.support import shared

SPEC = load_spec(Path(__file__).with_name("lowered.ksy"))
STAMPS = [(2024, 2, 29, 9), (2024, 2, 29, 24), (1999, 12, 31, 24), (1900, 2, 29, 0)]
BODY = b"".join(
    [
        struct.pack(">HHIBif", 19877, 32767, 4_000_000_000, 0b1101_1011, -5, 0.1),
        b"\xff\xff\x01\xff",
        b"".join([b"28315", b"  -12", b"+0007", b"- 5  ", b"     ", b"/////", b" 9999", b"XXXXX"]),
        b" 8",
        "髙 尾 　".encode("cp932").ljust(600),
        b"  09870605",
        *(struct.pack(">HBBB", *stamp) for stamp in STAMPS),
        struct.pack(">hhbB", -123, -123, 2, 7),
        b"\xf0\x0f\x81",
    ]
)
DATA = struct.pack(">H", 2 + len(BODY)) + BODY + b"\x7c\x01\x80\x19"
VALUES = {
    "height": -12.3,
    "height_stored": 19877,
    "absent": None,
    "pressure": 40_000_000_000,
    "twos": -3,
    "magnitude": -0.3,
    "wide": -5,
    "real": None,
    "raw": None,
    "class_is_null": True,
    "no_class": None,
    **{
        f"numbers/{index}/value": value
        for index, value in enumerate([283.15, -0.12, 0.07, -0.05, None, None, None, None])
    },
    "code": 8,
    "name": "髙 尾",
    "no_name": None,
    "opened": "0987-06-05",
    "stamps/0/time": "2024-02-29T09:00:00+09:00",
    "stamps/1/time": "2024-03-01T00:00:00+09:00",
    "stamps/2/time": "2000-01-01T00:00:00+09:00",
    "stamps/3/time": None,
    "tenths/value": -12.3,
    "hundreds/value": -12300,
    "by_power": 0.07,
    "optional": 2.5,
    "left_out": None,
    "doubled": 16,
    "is_cloudy": True,
}


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    return generate([SPEC], tmp_path_factory.mktemp("lowered"))


@pytest.mark.parametrize("language", RUN)
def test_physical_values(generated, language, tmp_path):
    (tmp_path / "data").write_bytes(DATA)
    renamed = "class" if language == "javascript" else "class_field"
    expected = {f"@{tmp_path / 'data'}": None, **VALUES, renamed: 1}
    assert dict(zip(expected, ask(generated, language, SPEC, expected), strict=True)) == expected


@pytest.mark.parametrize("language", RUN)
def test_what_our_reader_refuses_is_refused(generated, language, tmp_path):
    faults = [
        (DATA[:2], b"\0\1", "height"),
        (b"\x81\x7c", b"\x81\x7d", "height"),
        (b"\x7c\x01\x80", b"\x7c\x01\x81", "height"),
        (b"28315", b"28x15", "numbers/0/value"),
        (b"28315", b"///15", "numbers/0/value"),
        (b"09870605", b"09871305", "opened"),
    ]
    lines = []
    for number, (good, bad, path) in enumerate(faults):
        (tmp_path / str(number)).write_bytes(DATA.replace(good, bad, 1))
        lines += [f"@{tmp_path / str(number)}", path]
    answers = ask(generated, language, SPEC, lines)
    refusals = [opened or value for opened, value in zip(answers[::2], answers[1::2], strict=True)]
    assert [isinstance(each, dict) for each in refusals] == [True] * len(faults)


@pytest.mark.parametrize("language", COMPILED)
def test_syntax(generated, language):
    check_syntax(generated, language)


@pytest.mark.parametrize("language", ["cpp", "go", "nim", "rust"])
def test_a_language_without_null_is_told_what_is_missing(language):
    instances = lower(SPEC, LANGUAGES[language]).documents[0]["instances"]
    assert "32767" in instances["height_is_missing"]["value"]


def test_nim_divides_floats_as_floats(generated):
    assert ") - 20000) / 10.0" in (generated / "nim/lowered.nim").read_text("utf-8")


def test_casts_for_the_typed_languages_change_no_value(tmp_path, monkeypatch):
    monkeypatch.setitem(LANGUAGES, "python", LANGUAGES["python"]._replace(casts_operands=True))
    test_physical_values(generate([SPEC], tmp_path, ["python"]), "python", tmp_path)


def test_checks_fail_even_where_the_compiler_writes_no_valid(tmp_path, monkeypatch):
    monkeypatch.setitem(LANGUAGES, "python", LANGUAGES["python"]._replace(validates=False))
    generated = generate([SPEC], tmp_path, ["python"])
    assert "Validation" not in (generated / "python/lowered.py").read_text("utf-8")
    test_what_our_reader_refuses_is_refused(generated, "python", tmp_path)
    omissions = lower(spec_of("seq: [{contents: a}]"), LANGUAGES["perl"]).omissions
    assert [each.key for each in omissions] == ["valid, contents"]


def test_the_helper_types_have_no_problem():
    assert lint(HELPERS) == []


def test_what_is_not_lowered_is_listed():
    documents, omissions = lower(
        spec_of("""
            seq:
              - {id: body, size: 4, -scan: [1]}
              - {id: crc, type: u4, -derive: crc32(body), -range: [0, 1]}
            -instances:
              first: {value: crc32(body)}
              second: {value: first + 1}
        """)
    )
    assert [(each.key, each.places) for each in omissions] == [
        ("-derive", ("example.crc",)),
        ("-instances", ("example.first", "example.second")),
        ("-scan", ("example.body",)),
        ("-range", ("example.crc",)),
    ]
    assert (
        "* -derive: it is not verified, as Kaitai has nothing like crc32()" in documents[0]["doc"]
    )


def test_added_names_avoid_the_specs_own():
    spec = spec_of("seq: [{id: a, type: u1, -scale: 1}, {id: a_stored, size: a}]")
    assert lower(spec).documents[0]["seq"] == [
        {"id": "a_stored_2", "type": "u1"},
        {"id": "a_stored", "size": "a_stored_2"},
    ]


def test_a_field_without_an_id_gets_one_if_lowering_must_name_it(tmp_path):
    spec = spec_of("seq: [{id: a, type: u1}, {type: u1, -derive: xor(a)}, {type: u1, -scale: 1}]")
    assert lint(export_spec(spec, "ksy", tmp_path).files[0]) == []


def test_a_type_cannot_take_a_helpers_name():
    with pytest.raises(ShoshikiError, match="lowered_text"):
        lower(spec_of("seq: [{id: a, type: strz, -pad: ' '}]\ntypes: {lowered_text: {}}"))


@pytest.mark.parametrize(("size", "files"), [("1", ["a.ksy"]), ("_root.n", ["a.ksy", "b.ksy"])])
def test_an_import_is_merged_unless_it_needs_its_own_root(tmp_path, size, files):
    (tmp_path / "a.ksy").write_text("meta: {id: a, imports: [b]}\nseq: [{id: b, type: b}]")
    (tmp_path / "b.ksy").write_text(
        f"meta: {{id: b}}\nseq: [{{id: n, type: u1}}, {{size: {size}}}]"
    )
    written = export_spec(load_spec(tmp_path / "a.ksy"), "ksy", tmp_path / "out").files
    assert [path.name for path in written] == files
    assert lint(written[0]) == []


def test_kaitais_own_specs_keep_their_meaning(tmp_path):
    def outline(spec):
        facts = [(t.name, t.bit_size, [*t.members], expressions_of(t)) for t in spec.all_types()]
        # An enum that moves to the top of the file may need another name there.
        return sorted(re.sub(r"<EnumDef \w+>", "", repr(each)) for each in facts)

    for path in shared("kaitai/specs").glob("*.ksy"):
        spec = load_spec(path)
        again = load_spec(export_spec(spec, "ksy", tmp_path / path.stem).files[0])
        assert outline(again) == outline(spec), path.name
