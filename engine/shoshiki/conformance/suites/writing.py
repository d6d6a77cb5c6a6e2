"""Writes a test suite: valid files with their values, invalid ones, and a manifest."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from shoshiki import __version__
from shoshiki.conformance.samples.recipes import Case, EnumId, Sample
from shoshiki.conformance.sampling import quietly, sampler_of
from shoshiki.conformance.suites.manifest import MANIFEST, VERSION, read_manifest
from shoshiki.errors import DecodeError, ShoshikiError
from shoshiki.files.documents import write_json
from shoshiki.files.output import atomic
from shoshiki.files.sources import Input
from shoshiki.formats.documents import document_of
from shoshiki.formats.handler import Handler, Wording
from shoshiki.formats.spec_handler import SpecHandler

_LONGEST_NAME = 80


def write_suite(handler: Handler, folder: Path, seed: int = 0) -> dict[str, Any]:
    """Write a suite, in place of one that is there, and return its manifest."""
    outdated = _files_of_old_suite(folder)
    suite = _Suite(handler, folder, seed)
    with quietly():
        for case in sampler_of(handler).cases(str(seed)):
            suite.add(case)
    # The manifest comes last, so that a suite which has one is whole.
    for name in outdated:
        (folder / name).unlink(missing_ok=True)
    for name, content in {**suite.files, MANIFEST: _json(suite.manifest)}.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        with atomic(folder / name) as file:
            file.write(content)
    return suite.manifest


def _files_of_old_suite(folder: Path) -> list[str]:
    if not (folder / MANIFEST).exists():
        if folder.exists() and any(folder.iterdir()):
            raise ShoshikiError(f"{folder} holds other files", hint="give a new or an empty folder")
        return []
    cases = read_manifest(folder)["cases"]
    return [MANIFEST, *(case[key] for case in cases for key in ("file", "expected") if key in case)]


class _Suite:
    def __init__(self, handler: Handler, folder: Path, seed: int) -> None:
        self._handler = handler
        self._folder = folder
        self._names: Counter[str] = Counter()
        self.files: dict[str, bytes] = {}
        self.manifest: dict[str, Any] = {
            "suite_version": VERSION,
            "format": handler.name,
            **{k: v for k, v in document_of(handler, {}, folder=folder).items() if k == "spec"},
            "generator": f"shoshiki {__version__}",
            "seed": seed,
            "cases": [],
            "enums": {},
            "not_covered": [],
        }

    def add(self, case: Case) -> None:
        if case.sample is None:
            self.manifest["not_covered"].append(case.doc)
            return
        name = self._free_name(case)
        entry = {"name": name, "doc": case.doc, "file": name + _ending(self._handler)}
        self.files[entry["file"]] = case.sample.data
        more = (
            self._invalid(case.sample, case.rule) if case.rule else self._valid(case.sample, name)
        )
        if warnings := sorted(case.sample.rules - {case.rule}):
            more["warnings"] = warnings
        self.manifest["cases"].append(entry | more)

    def _free_name(self, case: Case) -> str:
        words = re.sub(r"[^a-z0-9_]+", "-", case.name.lower()).strip("-")[:_LONGEST_NAME]
        stem = name = f"{'invalid' if case.rule else 'valid'}/{words or 'case'}"
        while self._names[name]:
            self._names[stem] += 1
            name = f"{stem}-{self._names[stem]}"
        self._names[name] += 1
        return name

    def _valid(self, sample: Sample, name: str) -> dict[str, Any]:
        folder = self._folder / "valid"
        self.files[f"{name}.json"] = _json(
            document_of(self._handler, sample.expected, folder=folder)
        )
        for path, named in _enum_ids(sample.expected.get("data"), ""):
            self.manifest["enums"].setdefault(path, {})[str(named)] = named.code
        return {"expected": f"{name}.json"} | ({"covers": sample.covers} if sample.covers else {})

    def _invalid(self, sample: Sample, rule: str) -> dict[str, Any]:
        finding = next(each for each in [*sample.errors, *sample.findings] if each.rule == rule)
        try:
            decoded_body(self._handler, sample.data)
            noticed_by = "validator"
        except DecodeError:
            noticed_by = "parser"
        entry = {"rule": rule, "severity": finding.severity, "noticed_by": noticed_by}
        place = {"field": finding.path or None, "offset": finding.offset}
        return entry | {key: value for key, value in place.items() if value is not None}


def decoded_body(handler: Handler, data: bytes) -> dict[str, Any]:
    return handler.body_of(handler.decode(Input(io.BytesIO(data), "<case>")), Wording(False, "en"))


def _ending(handler: Handler) -> str:
    if not isinstance(handler, SpecHandler):
        return ".bufr"
    return ".txt" if handler.spec.text else ".bin"


def _enum_ids(value: Any, path: str) -> Iterator[tuple[str, EnumId]]:
    if isinstance(value, EnumId):
        yield path, value
    elif isinstance(value, list):
        for item in value:
            yield from _enum_ids(item, path)
    elif isinstance(value, dict):
        for name, member in value.items():
            yield from _enum_ids(member, f"{path}.{name}".removeprefix("."))


def _json(value: Any) -> bytes:
    write_json(value, file := io.BytesIO())
    return file.getvalue()
