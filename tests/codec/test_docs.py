"""Runs the tutorial and the reference page: their files, their commands and their Python."""

import doctest
import re
import shlex

import pytest

from tests.support import ROOT, run_python

BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def run_commands(session):
    for command, output in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", session, re.MULTILINE):
        result = run_python("-m", *shlex.split(command), text=True)
        assert result.returncode == 0, (command, result.stdout, result.stderr)
        assert not output or result.stdout == output


def run_doctest(session):
    test = doctest.DocTestParser().get_doctest(session, {}, "page", None, 0)
    assert doctest.DocTestRunner().run(test) == (0, len(test.examples))


@pytest.mark.parametrize("page", ["adding-a-format.md", "kaitai.md"])
def test_the_examples_of_a_page(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = BLOCK.findall((ROOT / "docs" / page).read_text(encoding="utf-8"))
    assert "pycon" in [kind for kind, _, _ in blocks]
    for kind, name, text in blocks:
        if kind == "console":
            run_commands(text)
        elif kind == "pycon":
            run_doctest(text)
        else:
            (tmp_path / name).write_text(text, encoding="utf-8")
