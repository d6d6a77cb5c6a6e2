"""Every shipped spec in every language."""

import re

import pytest

from shoshiki.codec import Codec
from shoshiki.export.compiler import NAME, Job, compile_all
from shoshiki.export.languages import LANGUAGES
from shoshiki.export.writing import export_spec
from shoshiki.files.located_yaml import load_yaml
from shoshiki.shipped import SPECS
from shoshiki.spec import lint, load_spec
from tests.export.parsers import (
    COMPILED,
    RUN,
    check_syntax,
    differences,
    generate,
    node_packages,
    run_program,
    rust_differences,
)
from tests.support import EXAMPLES, ROOT, shared

FORMATS = {path.stem: load_spec(path) for path in sorted(SPECS.glob("*/*.ksy"))}
EXAMPLE_FILES = {
    "jma_amedas_text": "*amedas*.txt",
    "jma_radar_composite": "*radar*",
    "jma_s10dm": "s10dm*",
    "jma_sfc_10minh": "sfc_10minh_*",
    "jma_sfc_daily": "sfc_d_*",
    "jma_sfc_meta": "sfc_meta_*",
    "jma_sfc_watch": "sfc_watch_*",
    "jma_smaster": "smaster*.index",
}


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    return generate(FORMATS.values(), tmp_path_factory.mktemp("shipped"))


def test_the_official_compiler_takes_the_specs_unchanged():
    node_packages(NAME)
    files = [[load_yaml(each.path).plain() for each in s.all_specs()] for s in FORMATS.values()]
    compiled = compile_all([Job(documents, LANGUAGES["python"]) for documents in files])
    assert [f"{name}.py" in each for name, each in zip(FORMATS, compiled, strict=True)] == [
        True
    ] * len(files)


@pytest.mark.parametrize("name", FORMATS)
def test_the_plain_spec_has_no_dash_key_and_lacks_no_value(name, tmp_path):
    (path,), omissions = export_spec(FORMATS[name], "ksy", tmp_path)
    assert lint(path) == []
    assert not [
        key for key in keys_of(load_yaml(path).plain()) if isinstance(key, str) and key[0] == "-"
    ]
    assert not {"physical value", "-instances", "-null-if", "enum"} & {
        each.key for each in omissions
    }


def keys_of(value):
    if isinstance(value, dict):
        return [*value, *keys_of(list(value.values()))]
    return [key for each in value for key in keys_of(each)] if isinstance(value, list) else []


@pytest.mark.parametrize("language", COMPILED)
def test_syntax(generated, language):
    check_syntax(generated, language)


def test_each_format_has_files_to_be_compared_on():
    assert {*EXAMPLE_FILES, "bufr", "wmo_bulletin"} == set(FORMATS)


@pytest.mark.parametrize("language", RUN)
@pytest.mark.parametrize("name", EXAMPLE_FILES)
def test_the_examples(generated, name, language):
    assert compare(generated, language, name, EXAMPLES.glob(EXAMPLE_FILES[name])) == []


@pytest.mark.parametrize("name", EXAMPLE_FILES)
def test_the_numbers_of_the_examples_in_rust(generated, name):
    path = min(EXAMPLES.glob(EXAMPLE_FILES[name]))
    record = Codec(FORMATS[name]).decode(path.read_bytes())
    assert rust_differences(generated, FORMATS[name], path, record) == []


@pytest.mark.parametrize("language", RUN)
def test_the_real_station_history(generated, language):
    path = shared("samples/smaster/as-delivered/smaster.index")
    assert compare(generated, language, "jma_smaster", [path]) == []


@pytest.mark.parametrize("language", RUN)
@pytest.mark.parametrize(
    ("name", "start"),
    [("bufr", rb"(?s)BUFR...[\2-\4]"), ("wmo_bulletin", rb"I[A-Z]{3}\d\d [A-Z]{4} \d{6}")],
    ids=["bufr", "wmo_bulletin"],
)
def test_the_real_bufr_files(generated, language, name, start, tmp_path):
    for path in shared("samples/bufr").iterdir():
        data = path.read_bytes()
        if found := re.search(start, data):
            (tmp_path / path.name).write_bytes(data[found.start() :])
    assert compare(generated, language, name, tmp_path.iterdir()) == []


def compare(generated, language, name, paths):
    codec = Codec(FORMATS[name])
    records = {path: codec.decode(path.read_bytes()) for path in paths}
    return differences(generated, language, FORMATS[name], records)


@pytest.mark.parametrize(
    ("language", "fence", "file"),
    [
        ("javascript", "js", "first.js"),
        ("python", "python", "first.py"),
        ("java", "java", "First.java"),
    ],
)
def test_the_manuals_programs(generated, language, fence, file):
    page = (ROOT / "docs/other-languages.md").read_text("utf-8")
    source = generated / language / file
    source.write_text(re.search(f"(?s)```{fence}\n(.*?)```", page)[1])
    example = EXAMPLES / "smaster.index"
    first = Codec(FORMATS["jma_smaster"]).decode(example.read_bytes()).records[0]
    printed = run_program(source, example)
    source.unlink()
    assert printed.split() == [*first.name.split(), str(first.elevation), str(first.start_date)]
