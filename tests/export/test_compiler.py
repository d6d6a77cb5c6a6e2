"""Finding and calling the official compiler. Scripts stand in for the programs on PATH."""

import pytest

from shoshiki.errors import ShoshikiError
from shoshiki.export.compiler import NAME
from shoshiki.export.writing import export_documents, export_spec
from shoshiki.spec import load_spec
from tests.export.parsers import node_packages
from tests.spec.helpers import spec_of
from tests.support import program

SPEC = spec_of("seq: [{id: a, type: u1, -scale: 1}]")


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Empty PATH, and return a function that puts a shell script on it."""
    shell, mkdir = program("sh"), program("mkdir")
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/mkdir").symlink_to(mkdir)

    def install(name, script):
        (tmp_path / "bin" / name).write_text(f"#!{shell}\n{script}\n")
        (tmp_path / "bin" / name).chmod(0o755)

    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    return install


def test_a_compiler_on_path_comes_first(install, tmp_path):
    install("node", "exit 1")
    writes = 'test -f "$5" && mkdir -p "$4/src" && echo "$@" > "$4/src/example.cpp"'
    install(NAME, f'if [ "$1" = --version ]; then echo {NAME} 0.11; else {writes}; fi')
    (path,) = export_spec(SPEC, "cpp", tmp_path / "out").files
    assert path == tmp_path / "out/example.cpp"
    assert path.read_text() == "--target cpp_stl --outdir out example.ksy\n"


def test_without_a_compiler_the_error_says_how_to_get_one(install, tmp_path):
    with pytest.raises(ShoshikiError, match=r"none was found\n.*Node\.js"):
        export_spec(SPEC, "java", tmp_path / "out")
    install(NAME, f"echo {NAME} 0.10")
    with pytest.raises(ShoshikiError, match=r"older than 0\.11"):
        export_spec(SPEC, "java", tmp_path / "out")
    assert not (tmp_path / "out").exists()
    assert export_spec(SPEC, "ksy", tmp_path / "out").files == [tmp_path / "out/example.ksy"]


def test_npm_is_asked_for_the_pinned_package(install, tmp_path):
    install("node", "exit 3")
    install("npm", 'echo "offline: $@" >&2; exit 1')
    with pytest.raises(ShoshikiError, match=rf"could not fetch.*--package={NAME}@0\.11\.0"):
        export_spec(SPEC, "java", tmp_path / "out")


def test_the_compilers_complaint_is_passed_on(tmp_path):
    node_packages(NAME)
    with pytest.raises(ShoshikiError, match=r"cannot write example for cpp_stl.*C\+\+98"):
        export_spec(spec_of("instances: {a: {value: '[1, 1000]'}}"), "cpp", tmp_path)


def test_large_integers_stay_exact(tmp_path):
    node_packages(NAME)
    large = 2**63 - 25
    field = {"id": "a", "type": "u8be", "valid": large}
    document = {"meta": {"id": "a"}, "seq": [field], "enums": {"e": {large - 1: "x"}}}
    (path,) = export_documents([document], "python", tmp_path)
    assert f"== {large}" in path.read_text()
    assert f"x = {large - 1}" in path.read_text()


def test_a_spec_is_never_overwritten(tmp_path):
    (tmp_path / "a.ksy").write_text("meta: {id: a} # mine")
    with pytest.raises(ShoshikiError):
        export_spec(load_spec(tmp_path / "a.ksy"), "ksy", tmp_path)
    assert (tmp_path / "a.ksy").read_text() == "meta: {id: a} # mine"


def test_an_unknown_language(tmp_path):
    with pytest.raises(ShoshikiError, match="did you mean 'javascript'"):
        export_spec(SPEC, "JavaScript", tmp_path)
