"""Changing the limits, and hostile inputs given to the command under caps on memory and time."""

import gzip
import io
import json
import re
import sys
import zipfile
import zlib
from dataclasses import asdict
from functools import reduce

import pytest

from shoshiki.errors import ShoshikiError
from shoshiki.limits import Limits, current_limits, using_limits
from tests.bufr.builder import message, station
from tests.support import ROOT, python_environment, run_python, unavailable


def test_a_block_changes_a_limit_for_its_length(monkeypatch):
    monkeypatch.setenv("SHOSHIKI_LIMITS", "nesting=7, message-bytes=9")
    with using_limits(nesting=500):
        assert (current_limits().nesting, current_limits().message_bytes) == (500, 9)
    assert current_limits().nesting == 7


@pytest.mark.parametrize(
    ("setting", "said"),
    [("nestin=7", "did you mean 'nesting'"), ("nesting", "name=number"), ("nesting=0", "least 1")],
)
def test_a_bad_setting_is_explained(monkeypatch, setting, said):
    monkeypatch.setenv("SHOSHIKI_LIMITS", setting)
    with pytest.raises(ShoshikiError, match=said):
        current_limits()


MOST = (65535, 16)
MEMORY_BYTES = 1 << 30
CPU_SECONDS = 20
# Takes the caps and several commands, since starting Python would cost more than the refusals.
CAPPED = f"""
import json, resource, sys
from click.testing import CliRunner
from shoshiki.cli import commands

resource.setrlimit(resource.RLIMIT_DATA, ({MEMORY_BYTES}, {MEMORY_BYTES}))
resource.setrlimit(resource.RLIMIT_CPU, ({CPU_SECONDS}, {CPU_SECONDS}))
for command in sys.argv[1:]:
    result = CliRunner().invoke(commands, command.split(), catch_exceptions=False)
    print(json.dumps([result.exit_code, result.output[-2000:]]))
"""
RECORDS, ARRAYS = "decode x -o out.json", "decode x -o out.parquet"
EVERY_WAY = (RECORDS, ARRAYS, "check x", "explain x")


def assert_refused(folder, data, said, *commands, spec=None):
    """Each command ends within the caps, with status 1, the cause and no output file."""
    if sys.platform != "linux":
        unavailable("Linux's caps on memory")
    (folder / "x").write_bytes(data)
    if spec:
        (folder / "s.ksy").write_text(f"meta: {{id: s, endian: be}}\n{spec}")
        commands = [f"{command} -f s.ksy" for command in commands]
    threads = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
    environment = python_environment(ARROW_DEFAULT_MEMORY_POOL="system", **threads)
    child = run_python("-c", CAPPED, *commands, cwd=folder, env=environment, text=True, timeout=300)
    assert child.returncode == 0, child.stderr
    for command, line in zip(commands, child.stdout.splitlines(), strict=True):
        status, output = json.loads(line)
        assert (status, bool(re.search(said, output))) == (1, True), f"{command}: {output}"
    assert not list(folder.glob("*out*"))


def constant_columns(count):
    fields = [(28315, 16), (0, 6)] * count
    return message(f"102{count // 10:03} 101010 012101", *fields, subsets=65535, compressed=True)


def gzipped(unit, mebibytes, start=b""):
    return gzip.compress(start) + gzip.compress(unit * ((1 << 20) // len(unit))) * mebibytes


BILLIONS = "105255 104255 103255 102255 101255 001001"
DELAYED = "105000 031002 103000 031002 101000 031002 001001"
MESSAGES = {
    "nested": (message(BILLIONS), "too many values"),
    "nested compressed": (message(BILLIONS, subsets=9, compressed=True), "too many values"),
    "delayed": (message(DELAYED, MOST, MOST, MOST, bytes(99)), "the data section ends"),
    "delayed compressed": (
        message(DELAYED, *[MOST, (0, 6)] * 3, bytes(99), subsets=65535, compressed=True),
        "too many values",
    ),
    "repetition": (message("103000 031012 101000 031012 001001", MOST, MOST, (1, 7)), "too many"),
    "constant columns": (constant_columns(2000), "too many values"),
    "zero width": (message("103000 031002 101000 031002 201000", *[MOST] * 9), "repeats too often"),
    "descriptors": (message("307080 " * 2000), "expand to too many"),
    "deep operators": (message("204001 " * 200), "nest"),
    "length": (b"BUFR\xff\xff\xff\x04" + bytes(99), "claims 16,777,215 bytes"),
}


@pytest.mark.parametrize("name", MESSAGES)
def test_a_hostile_message(tmp_path, name):
    assert_refused(tmp_path, *MESSAGES[name], *EVERY_WAY)


def test_values_that_only_a_table_can_hold(tmp_path):
    commands = (RECORDS, "check x", "explain x")
    assert_refused(tmp_path, constant_columns(700), "too many to list", *commands)


COUNT = "{id: n, type: u4}"
SPECS = {
    "count": (f"seq: [{COUNT}, {{id: a, type: u8, repeat: expr, repeat-expr: n}}]", "end|left"),
    "size": (f"seq: [{COUNT}, {{id: a, size: n * n}}]", "end|left"),
    "zero width": (
        f"seq: [{COUNT}, {{id: a, type: t, repeat: expr, repeat-expr: n}}]\ntypes: {{t: {{}}}}",
        "without consuming",
    ),
    "recursion": ("seq: [{id: a, type: u1}, {id: b, type: s}]", "nested too deeply"),
}


@pytest.mark.parametrize("name", SPECS)
def test_a_hostile_file_of_a_spec(tmp_path, name):
    spec, said = SPECS[name]
    commands = (RECORDS, "check x", "explain x") if name == "recursion" else EVERY_WAY
    assert_refused(tmp_path, b"\xff" * 999, said, *commands, spec=spec)


def test_a_zlib_bomb(tmp_path):
    packer = zlib.compressobj()
    start = packer.compress(bytes(1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
    more = packer.compress(bytes(1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
    spec = "seq: [{id: a, size-eos: true, process: zlib}]"
    assert_refused(tmp_path, start + more * 4096, "processed_bytes|limit", *EVERY_WAY, spec=spec)


def test_a_gzip_bomb(tmp_path):
    decoding = (f"{RECORDS} --strict", f"{ARRAYS} --strict")
    commands = [*decoding, "check x", "explain x", "encode x -f jma_smaster -o out"]
    assert_refused(tmp_path, gzipped(b"\0", 4096, station(1)), "500 times", *commands)


def test_a_zip_bomb(tmp_path):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("a.gz", gzipped(b"\0", 4096), zipfile.ZIP_DEFLATED)
    assert_refused(tmp_path, packed.getvalue(), "500 times", "decode x -f jma_sfc_meta -o out.json")


def test_archives_within_archives(tmp_path):
    packed = reduce(lambda data, _: gzip.compress(data), range(50), station(1))
    assert_refused(tmp_path, packed, "nested too deeply", *EVERY_WAY)


@pytest.mark.parametrize(
    ("line", "said"), [(b"\n", "too many lines are empty"), (b"1\n", "too many blanks")]
)
def test_text_that_mending_would_blow_up(tmp_path, line, said):
    spec = "seq: [{id: a, size: 2}]"
    (tmp_path / "s.ksy").write_text(
        f'meta: {{id: s, -text: {{line-length: 600, line-end: "\\n"}}}}\n{spec}'
    )
    assert_refused(tmp_path, gzipped(line, 60), said, f"{RECORDS} -f s.ksy")


LAUGHS = "a0: &a0 [x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "said"),
    [(LAUGHS, "yaml_nodes"), ("[" * 100_000, "deep|depth"), ('{"a":' * 100_000, "deep")],
    ids=["aliases", "lists", "mappings"],
)
def test_a_hostile_document(tmp_path, text, said):
    commands = ("encode x -f jma_smaster -o out", "encode x -f tm307080 -o out", "lint x", "test x")
    assert_refused(tmp_path, text.encode(), said, *commands)


def test_the_manual_states_every_limit():
    page = (ROOT / "docs/limits.md").read_text("utf-8")
    stated = dict(re.findall(r"(?m)^\| `(\w+)` \| ([\d,]+(?: [MG]iB)?) \|", page))
    sizes = {"": 1, "MiB": 1 << 20, "GiB": 1 << 30}
    assert asdict(Limits()) == {
        name: int(text.partition(" ")[0].replace(",", "")) * sizes[text.partition(" ")[2]]
        for name, text in stated.items()
    }
