import os

import pytest

from shoshiki.cache import cached


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SHOSHIKI_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_work_is_done_once(folder):
    assert cached("table", b"text", lambda: {"a": [1]}) == {"a": [1]}
    assert cached("table", b"text", lambda: "again") == {"a": [1]}


def test_a_changed_source_or_kind_is_a_miss(folder):
    cached("table", b"text", lambda: 1)
    assert cached("table", b"edited", lambda: 2) == 2
    assert cached("other", b"text", lambda: 3) == 3


@pytest.mark.parametrize("damage", [lambda data: data[:-1] + b"4", lambda data: data[:5]])
def test_a_damaged_entry_is_made_again(folder, damage):
    cached("table", b"text", lambda: 123)
    (entry,) = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert cached("table", b"text", lambda: 123) == 123


def test_another_users_entry_is_not_trusted(folder, monkeypatch):
    cached("table", b"text", lambda: "theirs")
    monkeypatch.setattr(os, "getuid", lambda: 54321, raising=False)
    assert cached("table", b"text", lambda: "ours") == "ours"


def test_an_unwritable_folder_only_costs_time(folder):
    folder.write_text("a file stands where the folder should be")
    assert cached("table", b"text", lambda: 1) == 1
