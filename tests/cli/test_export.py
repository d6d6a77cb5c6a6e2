from pathlib import Path

import pytest


@pytest.mark.parametrize("name", ["tm309052", "jma_smaster", "bufr"])
def test_the_files_written_are_listed(shoshiki, name):
    result = shoshiki("export", name, "--lang", "ksy", "-o", "out")
    assert result.stdout.split() == [str(Path("out", f"{name}.ksy"))]
    assert f"id: {name}" in Path("out", f"{name}.ksy").read_text(encoding="utf-8")
    assert ("not carried over:" in result.stderr) == (name != "tm309052")


def test_the_master_version_decides_a_templates_widths(shoshiki):
    for version, accepted in ((13, "to 13"), (14, "14 to 255")):
        shoshiki("export", "tm307080", "--master-version", version, "--lang", "ksy", "-o", "out")
        assert f" {accepted}." in Path("out/tm307080.ksy").read_text(encoding="utf-8")


def test_a_spec_has_no_master_version(shoshiki):
    arguments = ("jma_smaster", "--master-version", 13, "--lang", "ksy", "-o", "out")
    assert "is for BUFR templates" in shoshiki("export", *arguments, status=2).stderr
    assert not Path("out").exists()
