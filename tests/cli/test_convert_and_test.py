import pytest
from click.testing import CliRunner

import shoshiki
from shoshiki.cli import commands
from shoshiki.shipped import SPECS
from tests.support import EXAMPLES

TEXT = EXAMPLES / "amedas_text.txt"


def run(*arguments):
    return CliRunner().invoke(commands, list(map(str, arguments)))


@pytest.mark.parametrize(
    "words", [[TEXT, "--month", "1997-08"], ["--max-subsets=9", "--month=1997-08", TEXT]]
)
def test_a_mappings_parameters_are_options(tmp_path, words):
    result = run("convert", *words, "--to", "jma_amedas_2003", "-o", tmp_path / "out.bufr")
    assert (result.exit_code, result.output) == (0, "")
    (message,) = shoshiki.bufr.messages(tmp_path / "out.bufr")
    assert (message.heading, message.year, len(message.subsets)) == ("ISYA16 RJTD 010000", 1997, 5)


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        ([], 1, "--month 1997-08"),
        (["--month"], 2, "--month needs a value"),
        (["--mnth", "1997-08"], 2, "did you mean 'month'"),
        (["--month", "August"], 2, "like 1997-08"),
        (["--month", "1997-08", "--month", "1997-09"], 2, "twice"),
    ],
)
def test_a_wrong_parameter_writes_nothing(tmp_path, words, status, message):
    result = run("convert", TEXT, "--to", "jma_amedas_2003", "-o", tmp_path / "out.bufr", *words)
    assert result.exit_code == status
    assert message in result.stderr
    assert list(tmp_path.iterdir()) == []


def test_convert_does_not_overwrite_its_input(tmp_path):
    copy = tmp_path / "bulletin.txt"
    copy.write_bytes(TEXT.read_bytes())
    result = run("convert", copy, "--to", "jma_amedas_2003", "--month", "1997-08", "-o", copy)
    assert (result.exit_code, copy.read_bytes()) == (1, TEXT.read_bytes())


def test_parameters_are_listed():
    listed = run("convert", "--to", "jma_amedas_2003", "--parameters").stdout.splitlines()
    assert [line.split()[0] for line in listed[::2]] == ["--month", "--ii", "--max-subsets"]


def test_the_status_tells_whether_all_cases_passed(tmp_path):
    good = SPECS / "jma" / "jma_amedas_text.kst"
    assert run("test", good).exit_code == 0
    bad = tmp_path / "bad.kst"
    bad.write_text(good.read_text("utf-8").replace("expected: 775", "expected: 776"), "utf-8")
    result = run("test", bad, "--junit", tmp_path / "report.xml")
    assert result.exit_code == 1
    assert "is 775, expected 776" in result.stdout
    assert 'failures="1"' in (tmp_path / "report.xml").read_text("utf-8")
