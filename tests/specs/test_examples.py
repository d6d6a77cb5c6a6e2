"""The files in examples/ are what their sources give, and its README lists them."""

import runpy

import shoshiki
from shoshiki.files.located_yaml import load_yaml
from tests.support import EXAMPLES, ROOT


def test_readme_lists_every_file():
    readme = (EXAMPLES / "README.md").read_text("utf-8")
    names = [path.relative_to(EXAMPLES).as_posix() for path in EXAMPLES.rglob("*.*")]
    assert [name for name in names if name not in readme] == ["README.md"]


def test_surface_files_are_those_of_their_script():
    written = runpy.run_path(ROOT / "tools" / "write_surface_examples.py")["examples"]()
    assert len(written) == 6
    assert [name for name, data in written.items() if (EXAMPLES / name).read_bytes() != data] == []


def test_radar_capture_is_that_of_its_script():
    written = runpy.run_path(ROOT / "tools" / "write_radar_example.py")["example"]()
    assert (EXAMPLES / "radar_composite.bin").read_bytes() == written


def test_amedas_bulletin_is_that_of_its_yaml():
    typed = load_yaml(EXAMPLES / "amedas_text.yaml").plain()
    written = shoshiki.load("jma_amedas_text").encode(typed)
    assert (EXAMPLES / "amedas_text.txt").read_bytes() == written
