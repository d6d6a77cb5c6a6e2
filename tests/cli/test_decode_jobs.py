"""`decode --jobs` gives what `decode` gives, and the progress bar keeps to the terminal."""

import csv
import io
import json
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pyarrow.parquet as pq
import pytest
import yaml

import shoshiki as library
from shoshiki.formats import reading
from tests.bufr.builder import message, station
from tests.support import EXAMPLES, heed_signals, module, python_environment

on_posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")


@pytest.fixture(autouse=True)
def a_lot_for_each_file(monkeypatch):
    monkeypatch.setattr(reading, "_LOT_FILES", 1)


@pytest.fixture
def alike(shoshiki):
    """Run with one job and with two, and return the result once it is the same."""

    def run(*arguments, **options):
        earlier_children = set(multiprocessing.active_children())
        one, two = (shoshiki("decode", *arguments, "-j", jobs, **options) for jobs in (1, 2))
        assert (two.stdout_bytes, two.stderr) == (one.stdout_bytes, one.stderr)
        assert set(multiprocessing.active_children()) <= earlier_children
        return two

    return run


def files(*contents):
    for number, data in enumerate(contents):
        Path(f"{number}.bin").write_bytes(data)
    return [f"{number}.bin" for number in range(len(contents))]


def example(name):
    return (EXAMPLES / name).read_bytes()


@pytest.fixture
def mixed(shoshiki):
    newer = station(5, version=200)
    return files(
        *map(example, ("synop.bufr", "smaster.index", "temp.bufr")),
        station(1) + station(2)[:-6] + newer,
        b"nothing that is known",
        newer,
    )


@pytest.mark.parametrize("kind", ["json", "yaml", "csv", "jsonl"])
def test_text_errors_and_warnings_are_the_same(alike, mixed, kind):
    result = alike(*mixed, "--to", kind, status=1)
    assert result.stderr.count("error: ") == 2
    assert result.stderr.count("warning: master table version 200") == 1
    if kind in ("json", "yaml"):
        documents = (json.loads if kind == "json" else yaml.safe_load)(result.stdout)
        assert [each["source"] for each in documents] == mixed[:4] + mixed[5:]
    else:
        # CSV has a header, and a row for each of the sounding's 24 levels.
        assert len(result.stdout.splitlines()) == 19 + 4 + 3 + (1 + 24 if kind == "csv" else 1)


def test_parquet_holds_the_table_that_the_library_gives(shoshiki, mixed):
    for jobs in (1, 2):
        shoshiki("decode", *mixed[:3], "-j", jobs, "-o", f"{jobs}.parquet")
    one, two = pq.read_table("1.parquet"), pq.read_table("2.parquet")
    assert two.equals(one, check_metadata=True)
    assert two.to_pylist() == library.table(mixed[:3]).to_pylist()


def test_strict_stops_at_the_same_place(alike, shoshiki, mixed):
    result = alike(*mixed, "--strict", "--to", "jsonl", status=1)
    assert result.stderr.count("error: ") == 1
    assert json.loads(result.stdout.splitlines()[-1])["station_number"] == 1
    shoshiki("decode", *mixed, "--strict", "-j", 2, "-o", "x.json", status=1)
    assert sorted(os.listdir()) == mixed  # noqa: PTH208


def test_a_name_need_be_in_one_file_only(alike, mixed):
    options = [*mixed[:3], "--to", "csv", "--rows", "levels", "--columns"]
    assert alike(*options, "pressure").stdout.splitlines()[:2] == [
        "source_file,pressure",
        "2.bin,101200",
    ]
    assert "did you mean 'pressure'" in alike(*options, "presure", status=1).stderr


def test_the_first_file_decides_the_flat_form_for_all(alike):
    def profile(count):
        pressures = [(9000, 14)] * count
        return message(
            "001001 001002 101000 031001 007004", (47, 7), (1, 10), (count, 8), *pressures
        )

    result = alike(*files(profile(9), profile(1)), "--to", "csv")
    assert [row["pressure"] for row in csv.DictReader(io.StringIO(result.stdout))] == ["90000"] * 10


def test_limits_specs_and_standard_input(alike):
    Path("own.ksy").write_text(
        "meta: {id: own}\nseq: [{id: magic, contents: A}, {id: n, type: u1}]"
    )
    first, second, third = files(b"A\1", b"B\2", b"A\3")
    result = alike(first, "-", second, third, "-f", "own.ksy", stdin=b"A\7", status=1)
    assert [each["data"]["n"] for each in json.loads(result.stdout)] == [1, 7, 3]
    limited = alike(
        *files(station(1), example("temp.bufr")), "--limit", "message_bytes=99", status=1
    )
    assert "message_bytes is 99" in limited.stderr


def long_work(tmp_path, **options):
    (tmp_path / "in").mkdir()
    for number in range(200):
        (tmp_path / "in" / f"{number}.bufr").write_bytes(example("synop.bufr") * 30)
    command = [sys.executable, "-m", "shoshiki", "decode", "in", "-j", "2", "-o", "x.json"]
    environment = python_environment(TERM="xterm")
    return subprocess.Popen(
        command, cwd=tmp_path, env=environment, process_group=0, preexec_fn=heed_signals, **options
    )


@on_posix
def test_ctrl_c_leaves_nothing_behind(tmp_path):
    with long_work(tmp_path, stderr=subprocess.PIPE) as process:
        while process.poll() is None and not list(tmp_path.glob(".shoshiki-*/3")):
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGINT)
        # The pipe ends only when the workers have ended too. It is no terminal, so it has no bar.
        assert (process.communicate(timeout=60)[1], process.returncode) == (b"", 130)
    assert [path.name for path in tmp_path.iterdir()] == ["in"]


@on_posix
def test_a_terminal_shows_a_bar(tmp_path):
    screen, terminal = module("pty").openpty()
    with long_work(tmp_path, stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        while b"%" not in shown:
            shown += os.read(screen, 4096)
        process.terminate()
        assert process.wait(timeout=60) == 143
    os.close(screen)
    assert b" MB" in shown


def test_a_given_spec_refuses_an_unknown_column_before_the_damage_is_met(alike):
    sources = files(example("smaster.index"), b"BUFR damage")
    result = alike(*sources, "-f", "jma_smaster", "--columns", "latitde", "--to", "csv", status=1)
    assert result.stderr.startswith("error: there is no column named 'latitde'")
    assert result.stderr.count("error: ") == 1


def test_a_table_without_rows_is_remarked_on(alike):
    sources = files(example("temp.bufr"), example("synop.bufr"))
    result = alike(*sources, "--where", "centre=1", "--to", "csv")
    assert result.stderr == "warning: the table has no rows\n"
