"""Every shipped spec in every language."""

import pytest

from shoshiki.export.compiler import NAME, Job, compile_all
from shoshiki.export.languages import LANGUAGES
from shoshiki.export.writing import export_spec
from shoshiki.files.located_yaml import load_yaml
from shoshiki.shipped import SPECS
from shoshiki.spec import lint, load_spec
from tests.export.parsers import COMPILED, check_syntax, generate, node_packages

FORMATS = {path.stem: load_spec(path) for path in sorted(SPECS.glob("*/*.ksy"))}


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
    assert not [key for key in keys_of(load_yaml(path).plain()) if isinstance(key, str) and key[0] == "-"]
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


@pytest.mark.parametrize("language", RUN)
@pytest.mark.parametrize("name", FORMATS)
def test_examples_read_as_we_read_them(generated, name, language):
    paths = [path for pattern in EXAMPLE_FILES[name] for path in EXAMPLES.glob(pattern)]
    assert compare(generated, language, name, paths) == []


@pytest.mark.parametrize("language", RUN)
def test_the_real_station_history(generated, language):
    assert compare(generated, language, "jma_smaster", [shared("samples/smaster/smaster.index")]) == []


def compare(generated, language, name, paths):
    codec = Codec(FORMATS[name])
    records = {path: codec.decode(path.read_bytes()) for path in paths}
    return differences(generated, language, FORMATS[name], records)
