"""Parsers generated from BUFR templates give the values that we do."""

import random
import re
import subprocess

import pytest

from shoshiki import bufr
from shoshiki.bufr import templates
from shoshiki.bufr.expansion import expand
from shoshiki.errors import ShoshikiError
from shoshiki.export.template_spec import export_template, template_spec
from shoshiki.spec import load_spec
from tests.bufr.template_values import record
from tests.export.parsers import COMPILED, RUN, ask, check_syntax, generate, node_packages
from tests.support import EXAMPLES, ROOT, program, sample

TIME = {"year": 2024, "month": 4, "day": 9, "hour": 0}
# JMA's SYNOP is of master version 13, whose radiation is narrower than that of the default.
VERSIONS = {"tm307080": 13}
UNUSUAL = """\
id: unusual
descriptors: 001015 031031 201150 012101 201000 102000 031000 001011 010004
names: {"001015": class, "102000": end}
"""


@pytest.fixture(scope="module")
def own_template(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "unusual.yaml"
    path.write_text(UNUSUAL)
    return templates.by_name(path)


@pytest.fixture(scope="module")
def specs():
    names = templates.shipped_names()
    return {name: template_spec(templates.by_name(name), VERSIONS.get(name)) for name in names}


@pytest.fixture(scope="module")
def parsers(specs, tmp_path_factory):
    return generate(specs.values(), tmp_path_factory.mktemp("parsers"))


def written(path, name, subsets, **header):
    document = {"template": name, "master_version": VERSIONS.get(name), **TIME, **header}
    path.write_bytes(bufr.Message.from_dict(document | {"subsets": subsets}).encode())
    return path


def leaves(value, path):
    if isinstance(value, list):
        yield f"{path}/#", len(value)
    if isinstance(value, list | dict):
        for key, item in enumerate(value) if isinstance(value, list) else value.items():
            yield from leaves(item, f"{path}/{key}")
    else:
        yield path, value


def assert_same(folder, language, spec, path, renamed=str):
    message = next(iter(bufr.messages(path)))
    expected = [(f"@{path}", None), ("sections/identification/day", message.day)]
    expected += leaves(message.to_dict()["subsets"], "subsets")
    found = ask(folder, language, spec, [renamed(line) for line, _ in expected])
    pairs = zip(expected, found, strict=True)
    assert [(line, ours, theirs) for (line, ours), theirs in pairs if ours != theirs][:5] == []


@pytest.mark.parametrize("language", COMPILED)
def test_every_template_compiles(specs, parsers, language):
    names = {path.stem.lower().replace("_", "") for path in (parsers / language).glob("*.*")}
    assert names == {name.replace("_", "") for name in specs}
    check_syntax(parsers, language)


@pytest.mark.parametrize("language", RUN)
@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("tm307080", "ISMC01RJTD"),
        ("tm309052", "IUSC10RJTD"),
        ("tm309052", "IUSC60RJTD"),
        ("tm309051", "IUJN30BABJ"),
        ("tm307073", "ISCD01_LIIB"),
        ("tm316052", "IUCC10RJTD"),
        ("jma_amedas", "OBS_AMDSRR"),
        ("jma_wind_profiler", "Pww_bufr3"),
        ("jma_wind_profiler", "Pww_bufr4"),
        ("jma_wind_profiler_hourly", "IUPC41_RJTD"),
    ],
)
def test_real_files(specs, parsers, language, name, part):
    assert_same(parsers, language, specs[name], sample(part))


@pytest.mark.parametrize("language", ["javascript", "python"])
def test_examples(specs, parsers, language, tmp_path):
    names = {"amedas_2003": "jma_amedas_2003", "temp": "tm309052"}
    for example, name in (names | {"wind_profiler": "jma_wind_profiler_hourly"}).items():
        assert_same(parsers, language, specs[name], EXAMPLES / f"{example}.bufr")
    synop = template_spec(templates.by_name("tm307080"))
    generate([synop], tmp_path, [language])
    for example in ("obs", "synop"):
        assert_same(tmp_path, language, synop, EXAMPLES / f"{example}.bufr")


@pytest.mark.parametrize("language", ["javascript", "python"])
@pytest.mark.parametrize("name", templates.shipped_names())
def test_extreme_and_missing_values(specs, parsers, language, name, tmp_path):
    template, seeded = templates.by_name(name), random.Random(1)
    table_set = template.table_set(master_version=VERSIONS.get(name))
    members = expand(template.descriptors, table_set, template).layout.members
    path = written(tmp_path / "x.bufr", name, [record(members, seeded) for _ in range(12)])
    assert_same(parsers, language, specs[name], path)


@pytest.mark.parametrize("language", RUN)
def test_what_a_parser_refuses(specs, parsers, language, tmp_path):
    cut = written(tmp_path / "cut", "tm307080", [{}])
    cut.write_bytes(cut.read_bytes().replace(b"\0\1\x80", b"\0\2\x80", 1))
    cases = [
        ("tm307080", "tm307080", {"master_version": 12}, None),
        ("tm307080", "tm307082", {"master_version": 13}, "another_template"),
        ("tm307080", "tm307080", {"master_version": 14}, "another_master_version"),
        ("tm307080", "tm307080", {"compressed": True}, "compressed_data"),
        ("jma_wind_profiler", "jma_wind_profiler", {"centre": 7}, "other_local_tables"),
    ]
    for parser, name, header, reason in cases:
        path = written(tmp_path / "x.bufr", name, [{}], **header)
        (answer,) = ask(parsers, language, specs[parser], [f"@{path}"])
        if reason is None:
            assert answer is None
        else:  # JavaScript names the type only in its stack trace.
            assert ("Validation" if language == "javascript" else reason) in answer["error"]
    assert "error" in ask(parsers, language, specs["tm307080"], [f"@{cut}"])[0]


@pytest.mark.parametrize("language", ["javascript", "python"])
def test_keywords_wide_fields_single_bits_and_latin_1(own_template, language, tmp_path):
    subset = {
        "class": " Zürich",
        "data_present_indicator": 1,
        "air_temperature": 2748779069.42,
        "end": [{"ship_or_mobile_land_station_identifier": "", "non_coordinate_pressure": 101320}],
    }
    path = written(tmp_path / "x.bufr", str(own_template.path), [subset, {}])
    spec = template_spec(own_template)
    generate([spec], tmp_path, [language])
    lines = [f"@{path}", "subsets/0/class" + "_field" * (language == "python")]
    lines += [f"subsets/0/{key}" for key in ("data_present_indicator", "air_temperature")]
    lines += [f"subsets/0/end/0/{key}" for key in subset["end"][0]] + ["subsets/1/end/#"]
    assert ask(tmp_path, language, spec, lines) == [
        None,
        " Zürich",
        1,
        2748779069.42,
        "",
        101320,
        0,
    ]


def test_the_plain_spec_needs_no_compiler_and_has_no_dash_key(tmp_path):
    exported = export_template(templates.by_name("tm316052"), "ksy", tmp_path)
    assert exported == ([tmp_path / "tm316052.ksy"], [])
    assert "cyclones_row" in load_spec(exported.files[0]).root.types


def test_a_template_whose_data_change_its_fields_is_refused(tmp_path):
    (tmp_path / "own.yaml").write_text("id: own\ndescriptors: 203010 012101 203255 012101")
    with pytest.raises(ShoshikiError, match="cannot export own"):
        template_spec(templates.by_name(tmp_path / "own.yaml"))


def test_the_manuals_program(parsers, tmp_path):
    node_packages("kaitai-struct")
    manual = (ROOT / "docs/bufr-templates.md").read_text(encoding="utf-8")
    script = re.search("```js\n(.*?)```", manual, re.S)[1]
    (tmp_path / "out").symlink_to(parsers / "javascript")
    (tmp_path / "examples").symlink_to(EXAMPLES)
    done = subprocess.run(
        [program("node"), "-e", script], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout == script.rpartition("// ")[2], done.stderr
