"""Calls the official Kaitai Struct compiler. It is under the GPL, so it is never bundled."""

import json
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from shoshiki.errors import ShoshikiError
from shoshiki.export.languages import PLAIN, Language
from shoshiki.export.mending import mended

Files = dict[str, str]

NAME = "kaitai-struct-compiler"
NPM_VERSION = "0.11.0"

_DRIVER = Path(__file__).with_name("compile.js")
_PACKAGE_NOT_FOUND = 3
_EXACT_IN_JAVASCRIPT = 2**53
_LONGEST_COMPLAINT = 1000
_HOW_TO_GET = (
    f"put {NAME} 0.11 (https://kaitai.io/#download) on PATH, or install Node.js with npm; "
    "--lang ksy needs neither"
)


class Job(NamedTuple):
    """Plain .ksy documents to compile. The first is the main one, and imports the others by id."""

    documents: list[dict[str, Any]]
    language: Language


def compile_all(jobs: list[Job]) -> list[Files]:
    """Return each job's source files. Starting the compiler takes longer than most jobs do."""
    jobs = [Job(_prepared(documents, language), language) for documents, language in jobs]
    compiled = iter(_compile([job for job in jobs if job.language.target != PLAIN]))
    return [
        _as_files(job.documents) if job.language.target == PLAIN else mended(next(compiled))
        for job in jobs
    ]


def _compile(jobs: list[Job]) -> list[Files]:
    if not jobs:
        return []
    command = shutil.which(NAME)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if command and _is_recent(command, folder):
            return [_with_command(command, job, folder / str(n)) for n, job in enumerate(jobs)]
        return _with_node(jobs, folder, is_old=bool(command))


def _prepared(value: Any, language: Language, key: object = None) -> Any:
    if isinstance(value, dict):
        return {name: _prepared(each, language, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_prepared(each, language) for each in value]
    if isinstance(value, int) and abs(value) >= _EXACT_IN_JAVASCRIPT:
        return str(value)
    is_shift_jis = re.fullmatch("(?i)shift[-_]jis|sjis|cp932|ms932|windows-31j", str(value))
    return language.cp932 if key == "encoding" and is_shift_jis else value


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_str(self, data: str) -> yaml.ScalarNode:
        return self.represent_scalar("tag:yaml.org,2002:str", data, "|" if "\n" in data else None)


_Dumper.add_representer(str, _Dumper.represent_str)


def _as_files(documents: list[dict[str, Any]]) -> Files:
    return {
        f"{each['meta']['id']}.ksy": yaml.dump(
            each, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=100
        )
        for each in documents
    }


def _is_recent(command: str, folder: Path) -> bool:
    found = re.search(r"(\d+)\.(\d+)", _run([command, "--version"], folder).stdout)
    return found is not None and (int(found[1]), int(found[2])) >= (0, 11)


def _with_command(command: str, job: Job, folder: Path) -> Files:
    specs, target = _as_files(job.documents), job.language.target
    folder.mkdir()
    for name, text in specs.items():
        (folder / name).write_text(text, "utf-8")
    done = _run([command, "--target", target, "--outdir", "out", next(iter(specs))], folder)
    paths = sorted(path for path in (folder / "out").rglob("*") if path.is_file())
    if done.returncode or not paths:
        raise _refusal(job, done.stderr or done.stdout)
    return {path.name: path.read_text("utf-8") for path in paths}


def _with_node(jobs: list[Job], folder: Path, is_old: bool) -> list[Files]:
    node, npm = shutil.which("node"), shutil.which("npm")
    listed = [{"target": language.target, "documents": documents} for documents, language in jobs]
    order = json.dumps({"version": NPM_VERSION, "jobs": listed})
    done = _run([node, str(_DRIVER)], folder, order) if node else None
    if node and npm and done and done.returncode == _PACKAGE_NOT_FOUND:
        fetch = ["exec", "--yes", "--prefer-offline", "--ignore-scripts"]
        package = f"--package={NAME}@{NPM_VERSION}"
        done = _run([npm, *fetch, package, "--", "node", str(_DRIVER)], folder, order)
        if done.returncode and not done.stdout:
            message = f"npm could not fetch and run {NAME} {NPM_VERSION}: {_short(done.stderr)}"
            raise ShoshikiError(message, hint=_HOW_TO_GET)
    if done is None or done.returncode == _PACKAGE_NOT_FOUND:
        problem = "the one on PATH is older than 0.11" if is_old else "none was found"
        message = f"exporting needs the official Kaitai Struct compiler, and {problem}"
        raise ShoshikiError(message, hint=_HOW_TO_GET)
    try:
        results = json.loads(done.stdout)
    except ValueError:
        raise _refusal(jobs[0], done.stderr) from None
    for job, result in zip(jobs, results, strict=True):
        if "error" in result:
            raise _refusal(job, result["error"])
    return [result["files"] for result in results]


def _run(command: list[str], folder: Path, stdin: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        command, input=stdin, cwd=folder, capture_output=True, encoding="utf-8", errors="replace"
    )


def _short(complaint: str) -> str:
    return " ".join(complaint.split())[:_LONGEST_COMPLAINT] or "it gave no reason"


def _refusal(job: Job, complaint: str) -> ShoshikiError:
    what = f"{job.documents[0]['meta']['id']} for {job.language.target}"
    return ShoshikiError(
        f"the official compiler cannot write {what}: {_short(complaint)}",
        hint="--lang ksy writes the spec that it was given",
    )
