import zipfile
from pathlib import Path

import yaml

from tests.support import ROOT, module, run_python

RADIATION = "014002|{key}|double|RADIATION|J m-2|-3|{reference}|{width}|NA|0|0\n"


def wheel(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in files.items():
            archive.writestr(f"package/definitions/bufr/tables/0/{name}", text)
    return path


def imported(output, *wheels):
    done = run_python(ROOT / "tools/import_tables.py", *wheels, "-o", output)
    assert done.returncode == 0, done.stderr
    return {
        path.relative_to(output).as_posix(): path.read_bytes() for path in output.rglob("*.yaml")
    }


def source(key="longWave"):
    return {
        "wmo/12": "13",
        "wmo/13/element.table": RADIATION.format(key=key, reference=-2048, width=12),
        "wmo/13/sequence.def": '"302001" = [ 014002 ]\n"302002" = [ 014002, 014002 ]',
        "wmo/14/element.table": RADIATION.format(key=key, reference=-65536, width=17),
        "wmo/14/sequence.def": '"302001" = [ 014002 ]',
    }


def test_versions_become_the_newest_and_differences(tmp_path):
    codes = {
        "wmo/15/codetables/2001.table": "0 0 NO\n1 1 )\n",
        "wmo/14/codetables/2001.table": "2 2 ONE CENTRE'S OWN\n",
        "wmo/14/element.table": "",
    }
    wheels = wheel(tmp_path / "new-2-any.whl", source()), wheel(tmp_path / "old-1-any.whl", codes)
    files = {
        name: yaml.safe_load(text) for name, text in imported(tmp_path / "out", *wheels).items()
    }
    newest = {"title": "RADIATION", "unit": "J m-2", "scale": -3, "reference": -65536, "width": 17}
    assert files == {
        "wmo/source.yaml": {"sources": ["new 2", "old 1"], "master-versions": [12, 13, 14, 15]},
        "wmo/table_b/14.yaml": {
            "014002": {
                "14+": {"name": "long_wave", **newest},
                "12-13": {"reference": -2048, "width": 12},
            }
        },
        "wmo/table_d/02.yaml": {"302001": {"12+": "014002"}, "302002": {"12-13": "014002 014002"}},
        "wmo/codes/02.yaml": {"002001": {"15+": {0: "NO", 1: "NO"}}},
    }


def test_a_name_outlasts_its_key_and_other_files_are_left(tmp_path):
    output = tmp_path / "out"
    imported(output, wheel(tmp_path / "a-1.whl", source()))
    (output / "own.yaml").write_text("own: 1")
    files = imported(output, wheel(tmp_path / "a-2.whl", source("renamed")))
    entry = yaml.safe_load(files["wmo/table_b/14.yaml"])["014002"]["14+"]
    assert (entry["name"], entry["key"]) == ("long_wave", "renamed")
    assert files["own.yaml"] == b"own: 1"


def test_tables_b_and_d_are_what_the_importer_makes_of_eccodeslib(tmp_path):
    package = Path(module("eccodeslib").__file__).parent
    (library,) = package.glob("lib*/libeccodes_memfs.*")
    with zipfile.ZipFile(tmp_path / "eccodeslib-0.whl", "w") as archive:
        archive.write(library, library.name)
    files = imported(tmp_path / "out", tmp_path / "eccodeslib-0.whl")
    compared = [name for name in files if name.startswith("wmo/table_")]
    assert len(compared) > 50
    assert [name for name in compared if files[name] != (ROOT / "tables" / name).read_bytes()] == []
