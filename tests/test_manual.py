"""Runs the manual: the files that a page shows, its commands and its Python.

A block with a file name after its language is saved under that name. In a `console` block, the
lines after a command are what it prints, with "..." for anything; none means that any output will
do. A command must succeed, unless what it prints is shown and starts with "error".
"""

import doctest
import inspect
import re
import shlex
import shutil
import subprocess
import sys
from operator import attrgetter

import pytest

from tests.support import EXAMPLES, ROOT, program, python_environment

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")), *ROOT.glob("examples/*.md")]
BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def text_of(page):
    return page.read_text("utf-8")


def name_of(page):
    return str(page.relative_to(ROOT))


def run_commands(session):
    function = f'shoshiki() {{ {shlex.quote(sys.executable)} -m shoshiki "$@"; }}'
    for command, expected in COMMAND.findall(session):
        result = subprocess.run(
            [program("bash"), "-c", f"{function}; {command}"],
            env=python_environment(COLUMNS="100"),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            check=False,
        )
        assert result.returncode == expected.startswith("error"), (command, result.stdout)
        matches = doctest.OutputChecker().check_output(expected, result.stdout, doctest.ELLIPSIS)
        assert matches or not expected, (command, result.stdout)


def run_python(session, names):
    test = doctest.DocTestParser().get_doctest(session, names, "page", None, 0)
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
    assert runner.run(test, clear_globs=False).failed == 0
    names.update(test.globs)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if re.search("```(console|pycon)", text_of(page))], ids=name_of
)
def test_the_examples_of_a_page(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(EXAMPLES, "examples")
    names = {}
    for kind, file_name, text in BLOCK.findall(text_of(page)):
        if kind == "console":
            run_commands(text)
        elif kind == "pycon":
            run_python(text, names)
        elif file_name:
            (tmp_path / file_name).write_text(text, encoding="utf-8")


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", text_of(page)), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", text_of(page)))
    broken = []
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"\s]+)', prose):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            broken.append(link)
    assert broken == []


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(r"^.*pytest.*$", text_of(ROOT / "README.md"), re.MULTILINE)
    assert command in text_of(ROOT / ".ci/run").splitlines()


def test_the_public_names_are_those_that_the_manual_describes():
    import shoshiki

    described = set(re.findall(r"`(\w+)", text_of(ROOT / "docs/python.md")))
    assert set(shoshiki.__all__) <= described
    assert {name for name in vars(shoshiki.Format) if name[0] != "_"} <= described


def test_functions_have_the_parameters_that_the_manual_gives_them():
    import shoshiki

    rows = re.findall(r"^\| `([\w.]+)\(([^.]*?)\)`", text_of(ROOT / "docs/python.md"), re.MULTILINE)
    assert rows
    for name, listed in rows:
        owner = shoshiki.Format if name in vars(shoshiki.Format) else shoshiki
        parameters = inspect.signature(attrgetter(name)(owner)).parameters
        described = re.findall(r"(?<![=\w])\w+", listed)
        assert described == [each for each in parameters if each != "self"], name
