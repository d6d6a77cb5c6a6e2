"""Runs .kst test cases."""

import io
import json
import math
import os
import time
import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from shoshiki.codec import Codec, Record, evaluate
from shoshiki.codec.faults import shown
from shoshiki.conformance.cases.kst import Assert, Case, Raises, read_case, title_of
from shoshiki.errors import DecodeError, ShoshikiError, ShoshikiWarning
from shoshiki.files.documents import write_json
from shoshiki.files.located_yaml import Node, load_yaml_documents
from shoshiki.files.sources import list_sources
from shoshiki.formats import catalogue
from shoshiki.spec import load_spec
from shoshiki.spec.checker import compile_expression
from shoshiki.spec.value_types import ValueType

Paths = Iterable[str | os.PathLike[str]]

# Kaitai's own tests allow floats this much, since a literal is finer than an f4.
_FLOAT_TOLERANCE = 1e-6


@dataclass(frozen=True, slots=True)
class CaseResult:
    """A case "failed" if the spec does not do as it says; it is an "error" if it cannot run."""

    name: str
    file: str
    line: int
    outcome: Literal["passed", "failed", "error"]
    problems: tuple[str, ...] = ()
    seconds: float = 0


def run_cases(
    paths: Paths, specs: Paths = (), data: Paths = (), import_paths: Paths = ()
) -> list[CaseResult]:
    """Run .kst files; a folder stands for all below it.

    A case's spec is looked for in `specs`, beside the case, and among the shipped ones. Its data
    file is looked for in `data` and beside the case.
    """
    named = [Path(path) for path in paths]
    files = [
        file
        for path in named
        for file in (sorted(path.rglob("*.kst")) if path.is_dir() else list_sources(path))
    ]
    if not files:
        raise ShoshikiError(f"there is no .kst file in {', '.join(map(str, named)) or 'no path'}")
    runner = _Runner(*([Path(each) for each in folders] for folders in (specs, data, import_paths)))
    return [result for file in files for result in runner.run_file(Path(str(file)))]


class _Runner:
    def __init__(self, specs: list[Path], data: list[Path], import_paths: list[Path]) -> None:
        self._specs = specs
        self._data = data
        self._import_paths = [*import_paths, *specs]
        self._codecs: dict[Path, Codec] = {}

    def run_file(self, file: Path) -> Iterator[CaseResult]:
        try:
            documents = [node for node in load_yaml_documents(file) if node.kind != "null"]
            if not documents:
                raise ShoshikiError("the file holds no case")
        except (ShoshikiError, OSError) as error:
            yield CaseResult(file.stem, str(file), 1, "error", (str(error),))
            return
        for node in documents:
            yield self._run(node, file)

    def _run(self, node: Node, file: Path) -> CaseResult:
        start = time.perf_counter()
        outcome: Literal["passed", "failed", "error"]
        try:
            case = read_case(node, [*self._data, file.parent])
            problems = tuple(_problems(case, self._codec(case.id, file.parent)))
            outcome = "failed" if problems else "passed"
        except (ShoshikiError, OSError) as error:
            outcome, problems = "error", (str(error),)
        name, seconds = title_of(node) or file.stem, time.perf_counter() - start
        return CaseResult(name, str(file), node.location.line, outcome, problems, seconds)

    def _codec(self, id_: Node, beside: Path) -> Codec:
        name, folders = id_.as_text(), [*self._specs, beside]
        paths = [folder / f"{name}.ksy" for folder in folders]
        path = next((each for each in paths if each.is_file()), None)
        if path is None and name not in catalogue.specs():
            message = f"there is no {name}.ksy in {' or '.join(map(str, folders))}"
            raise id_.error(message, "name its folder with --specs")
        path = path or catalogue.specs()[name].path
        if path not in self._codecs:
            self._codecs[path] = Codec(load_spec(path, self._import_paths))
        return self._codecs[path]


def _problems(case: Case, codec: Codec) -> Iterator[str]:
    try:
        record, remarks = _decoded(codec, case.data)
    except DecodeError as error:
        yield from _of_refusal(case, error)
        return
    if case.raises:
        yield f"expected {case.raises.name}, but the data was read"
    elif case.rule:
        trace = codec.trace(case.data)
        rules = dict.fromkeys([*(e.rule for e in trace.errors), *(f.rule for f in trace.findings)])
        if case.rule not in rules:
            yield f"expected the rule {case.rule} to be broken, found {', '.join(rules) or 'none'}"
    else:
        yield from (f"unexpected warning: {remark}" for remark in remarks)
    for assertion in case.asserts:
        if problem := _of_assert(assertion, record):
            yield f"line {assertion.actual.location.line}: {assertion.actual.as_text()} {problem}"
    if case.round_trip:
        yield from _of_round_trip(codec, record, case.data)


def _decoded(codec: Codec, data: bytes) -> tuple[Record, list[str]]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", ShoshikiWarning)
        record = codec.decode(data)
    return record, [str(each.message) for each in caught if each.category is ShoshikiWarning]


def _of_refusal(case: Case, error: DecodeError) -> Iterator[str]:
    if not (case.raises.matches(error) if case.raises else error.rule == case.rule):
        wanted = case.raises.name if case.raises else case.rule
        expected = f"expected {wanted}, but " if wanted else ""
        yield f"{expected}reading failed under the rule {error.rule}: {error}"
    elif case.asserts or case.round_trip:
        yield f"reading failed under the rule {error.rule}, so nothing else can be checked"


def _of_assert(assertion: Assert, record: Record) -> str | None:
    actual, expected = compile_expression(assertion.actual, record._type), assertion.expected
    wanted, wanted_type = None, actual.type
    if not isinstance(expected, Raises) and not _is_null(expected):
        expr = compile_expression(expected, record._type)
        wanted, wanted_type = evaluate(expr, record), expr.type
    try:
        found = evaluate(actual, record)
    except DecodeError as error:
        if isinstance(expected, Raises) and expected.matches(error):
            return None
        return f"failed under the rule {error.rule}: {error.message}"
    if isinstance(expected, Raises):
        return f"is {_spelt(found, actual.type)}, expected {expected.name}"
    enums = {each.enum for each in (actual.type, wanted_type)} - {None}
    if _is_same(found, wanted) and len(enums) < 2:
        return None
    return f"is {_spelt(found, actual.type)}, expected {_spelt(wanted, wanted_type)}"


def _is_null(node: Node) -> bool:
    return node.kind == "null" or (node.kind == "str" and node.as_text() == "null")


def _is_same(found: Any, wanted: Any) -> bool:
    # A list of small integers is a byte array to Kaitai, whatever it is compared with.
    if isinstance(found, list | bytes) and isinstance(wanted, list | bytes):
        return len(found) == len(wanted) and all(map(_is_same, found, wanted))
    if isinstance(found, float) and isinstance(wanted, int | float) and abs(wanted) < 1e308:
        return math.isclose(found, wanted, rel_tol=_FLOAT_TOLERANCE)
    return bool(found == wanted) and isinstance(found, bool) == isinstance(wanted, bool)


def _spelt(value: Any, type_: ValueType) -> str:
    if type_.enum and value in type_.enum.values:
        return f"{type_.enum.name}::{type_.enum.values[value].name}"
    if isinstance(value, list) and len(value) <= 16:
        return f"[{', '.join(_spelt(item, type_.item or type_) for item in value)}]"
    return shown(value)


def _of_round_trip(codec: Codec, record: Record, data: bytes) -> Iterator[str]:
    try:
        text = io.BytesIO()
        write_json(codec.to_plain(record), text)
        written = codec.encode(json.loads(text.getvalue()), codec.text_form(record))
    except ShoshikiError as error:
        yield f"the round trip through JSON failed: {error}"
        return
    if written != data:
        at = _first_difference(written, data)
        was, now = (shown(each[at : at + 8]) for each in (data, written))
        yield f"the round trip through JSON differs from byte {at}: {was} became {now}"


def _first_difference(first: Sequence[int], second: Sequence[int]) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((at for at, (a, b) in pairs if a != b), min(len(first), len(second)))
