import os
import stat
import subprocess
import sys

import pytest

from shoshiki.errors import ShoshikiError
from shoshiki.files.output import atomic, atomic_path, refuse_overwriting
from tests.support import python_environment


def test_an_interrupted_write_leaves_the_old_file_and_no_draft(tmp_path):
    path = tmp_path / "out"
    path.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), atomic(path) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_bytes() == b"old"


def test_permissions_follow_the_umask_then_the_old_file(tmp_path):
    path, before = tmp_path / "out", os.umask(0o027)
    try:
        for expected in (0o640, 0o600):
            with atomic(path) as file:
                file.write(b"x")
            assert stat.S_IMODE(path.stat().st_mode) == expected
            path.chmod(0o600)
    finally:
        os.umask(before)


def test_a_link_is_written_through(tmp_path):
    (tmp_path / "link").symlink_to("real")
    with atomic_path(tmp_path / "link") as draft:
        draft.write_bytes(b"x")
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "real").read_bytes() == b"x"


def test_a_named_pipe_stays_one(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    with atomic_path(tmp_path / "pipe") as draft:
        draft.write_bytes(b"x")
    assert os.read(reader, 9) == b"x"
    os.close(reader)


def test_dev_stdout_appends_where_the_shell_does(tmp_path):
    (tmp_path / "log").write_bytes(b"1")
    code = "from shoshiki.files.output import *\nwith atomic('/dev/stdout') as f: f.write(b'2')"
    with (tmp_path / "log").open("ab") as log:
        subprocess.run([sys.executable, "-c", code], stdout=log, env=python_environment())
    assert (tmp_path / "log").read_bytes() == b"12"


def test_a_missing_folder_is_reported_under_the_given_name(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"no/out\.csv"), atomic(tmp_path / "no/out.csv"):
        pass


def test_an_input_is_known_under_another_name(tmp_path):
    (tmp_path / "in").write_bytes(b"x")
    (tmp_path / "same").hardlink_to(tmp_path / "in")
    refuse_overwriting(tmp_path / "new", [tmp_path / "in", b"bytes"])
    with pytest.raises(ShoshikiError, match="overwrite the input"):
        refuse_overwriting(tmp_path / "same", [b"bytes", tmp_path / "in"])


def test_binary_output_is_kept_from_a_terminal(monkeypatch):
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    with pytest.raises(ShoshikiError, match="-o FILE"), atomic_path(None):
        pass
