"""What all commands share, and the small ones."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from shoshiki import __version__
from shoshiki.cli import commands
from tests.support import ROOT, heed_signals, python_environment, run_python, sample

COMMAND = [sys.executable, "-m", "shoshiki"]


@pytest.mark.parametrize("name", commands.list_commands(None))
def test_help_shows_an_example(shoshiki, name):
    assert f"shoshiki {name}" in shoshiki(name, "--help").stdout.partition("Example")[2]


def test_version_and_a_misspelt_command(shoshiki):
    assert shoshiki("--version").stdout == f"shoshiki {__version__}\n"
    assert "did you mean 'decode'" in shoshiki("decod", status=2).stderr


def test_formats_lists_specs_and_templates_but_not_imports(shoshiki):
    names = {line.split()[0] for line in shoshiki("formats").stdout.splitlines()}
    assert names >= {"jma_smaster", "bufr", "wmo_bulletin", "tm307080", "jma_wind_profiler"}
    assert not names & {path.stem for path in ROOT.glob("specs/jma/common/*.ksy")}


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["jma_smaster"], "気圧計の高さ"),
        (["jma_smaster", "--markdown"], "| `barometer_height`"),
        (["jma_smaster", "--python"], "class "),
        (["012101"], "air_temperature"),
        (["3", "07", "080"], "301090"),
        (["tm309052"], "levels"),
        (["ISMC01"], "SYNOP"),
        (["dewpoint"], "012103"),
    ],
)
def test_describe(shoshiki, arguments, said):
    assert said in shoshiki("describe", *arguments).stdout


def test_lint_reports_all_problems_at_once(shoshiki):
    Path("a.ksy").write_text("meta: {id: a}\nseq:\n- {id: x, tpye: u1}\n- {id: y, type: u9}\n")
    said = shoshiki("lint", "a.ksy", status=1).stdout
    assert "a.ksy:3:" in said
    assert "a.ksy:4:" in said
    assert shoshiki("lint", ROOT / "specs").stdout.startswith("0 problems in")


def test_explain_narrows_to_a_path_and_writes_a_page(shoshiki):
    path = "messages[0].subsets[0].levels[0]"
    assert "-3.1" in shoshiki("explain", sample("Pww_bufr4"), path).stdout
    shoshiki("explain", sample("IUCC10"), "-o", "page.html")
    assert Path("page.html").read_text("utf-8").lower().startswith("<!doctype html>")


def test_control_characters_do_not_reach_the_terminal(shoshiki):
    assert "\x1b" not in shoshiki("decode", "\x1b[2Jgone", status=1).stderr


def test_completion_offers_format_names(shoshiki):
    assert "_SHOSHIKI_COMPLETE" in shoshiki("completion", "bash").stdout
    environment = python_environment(
        _SHOSHIKI_COMPLETE="bash_complete", COMP_WORDS="shoshiki decode -f jma_sm", COMP_CWORD="3"
    )
    assert run_python("-m", "shoshiki", env=environment).stdout == b"plain,jma_smaster\n"


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
def test_a_closed_pipe_ends_it_quietly():
    with start("decode", sample("IUSC60"), stdout=subprocess.PIPE) as process:
        process.stdout.read(10)
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interruption_leaves_no_half_written_file(tmp_path, number):
    with start("decode", "-", "-o", tmp_path / "x.json", stdin=subprocess.PIPE) as process:
        process.stdin.write(sample("IUCC10").read_bytes() * 3)
        process.stdin.flush()
        while not any(tmp_path.iterdir()) and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(number)
        assert (process.stderr.read(), process.wait()) == (b"", 128 + number)
    assert not any(tmp_path.iterdir())


def test_a_small_file_is_decoded_without_the_heavy_libraries():
    imports = run_python("-X", "importtime", "-m", "shoshiki", "decode", sample("IUCC10")).stderr
    modules = {line.rpartition("|")[2].strip() for line in imports.decode().splitlines()}
    assert "shoshiki.bufr.reading" in modules
    assert not modules & {"numpy", "pyarrow", "jsonschema", "rich"}


def start(*arguments, **streams):
    return subprocess.Popen(
        [*COMMAND, *map(str, arguments)],
        env=python_environment(),
        stderr=subprocess.PIPE,
        preexec_fn=heed_signals,
        **streams,
    )
