"""Runs a test suite on Shoshiki itself, or on another parser or validator."""

import json
import time
from collections.abc import Callable, Iterator, Sequence
from fnmatch import fnmatchcase
from itertools import islice
from pathlib import Path
from typing import Any, Protocol

from shoshiki.codec.faults import shown
from shoshiki.conformance.cases.running import CaseResult
from shoshiki.conformance.checking import check
from shoshiki.conformance.sampling import quietly
from shoshiki.conformance.suites.commands import Answer, Command
from shoshiki.conformance.suites.differences import Enums, differences
from shoshiki.conformance.suites.manifest import MANIFEST, read_json, read_manifest
from shoshiki.conformance.suites.writing import decoded_body
from shoshiki.errors import DecodeError, ShoshikiError, did_you_mean
from shoshiki.files.documents import json_text
from shoshiki.files.text import decode_text
from shoshiki.formats.documents import format_of, is_document
from shoshiki.formats.finder import Finder
from shoshiki.formats.format import Format

Entry = dict[str, Any]
#: Lists where a parser's output differs from a case's expected values.
Compare = Callable[[Any], Iterator[str]]

_DIFFERENCES_SHOWN = 10


class Subject(Protocol):
    """What is tested."""

    def is_asked(self, case: Entry) -> bool:
        """Say whether a case holds anything that this must get right."""

    def problems(self, case: Entry, file: Path, compare: Compare) -> Iterator[str]: ...


class Suite:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.manifest = read_manifest(folder)

    def run(self, subject: Subject, skip: Sequence[str] = ()) -> list[CaseResult]:
        """Run the cases that apply to `subject`, but not those whose names match `skip`."""
        return [
            self._result(subject, case, line)
            for case, line in zip(self.manifest["cases"], self._lines(), strict=True)
            if subject.is_asked(case) and not any(fnmatchcase(case["name"], each) for each in skip)
        ]

    def _lines(self) -> Iterator[int]:
        """Find the line of the manifest on which each case is named."""
        path = self.folder / MANIFEST
        text = decode_text(path.read_bytes(), str(path))
        for case in self.manifest["cases"]:
            yield text.count("\n", 0, max(text.find(json.dumps(case["name"])), 0)) + 1

    def _result(self, subject: Subject, case: Entry, line: int) -> CaseResult:
        place = case["name"], str(self.folder / MANIFEST), line
        file, enums = self.folder / case["file"], self.manifest.get("enums", {})
        try:
            file.stat()
            expected = read_json(self.folder / case["expected"]) if "expected" in case else None
        except (OSError, ShoshikiError) as error:
            return CaseResult(*place, "error", (str(error),))
        start = time.perf_counter()
        found = subject.problems(case, file, lambda output: _compared(expected, output, enums))
        problems = list(islice(found, _DIFFERENCES_SHOWN))
        if more := sum(1 for _ in found):
            problems.append(f"and {more} more")
        seconds = time.perf_counter() - start
        return CaseResult(*place, "failed" if problems else "passed", tuple(problems), seconds)


def refuse_idle_patterns(suites: Sequence[Suite], skip: Sequence[str]) -> None:
    names = [case["name"] for suite in suites for case in suite.manifest["cases"]]
    for pattern in skip:
        if not any(fnmatchcase(name, pattern) for name in names):
            hint = did_you_mean(pattern, names) or "names look like invalid/checksum-2"
            raise ShoshikiError(f"no case is named {pattern!r}", hint=hint)


def _compared(expected: Any, output: Any, enums: Enums) -> Iterator[str]:
    is_bufr = is_document(expected) and "messages" in expected
    return differences(_body(expected), _body(output), enums, "messages" if is_bufr else "")


def _body(value: Any) -> Any:
    return value.get("data", value.get("messages")) if is_document(value) else value


class OwnParser:
    """Shoshiki's `decode`, and its `check`, which must name each invalid file's rule."""

    def __init__(self, suite: Suite, finder: Finder, format: str | None = None) -> None:
        self._handler = finder.named(format or format_of(suite.manifest, suite.folder))

    def is_asked(self, case: Entry) -> bool:
        return True

    def problems(self, case: Entry, file: Path, compare: Compare) -> Iterator[str]:
        data, rule = file.read_bytes(), case.get("rule")
        findings = check(data, Format(self._handler))
        if rule and rule not in {finding.rule for finding in findings}:
            yield f"check does not report {rule}"
        yield from (
            str(each) for each in findings if each.severity == "error" and each.rule != rule
        )
        try:
            with quietly():
                body = decoded_body(self._handler, data)
        except DecodeError as error:
            if case.get("noticed_by") != "parser":
                yield f"it was refused: {error}"
            return
        if not rule:
            yield from compare(json.loads(json_text({"format": self._handler.name, **body})))
        elif case["noticed_by"] == "parser":
            yield _accepted(case)


class OtherParser:
    """A command that prints a file's values as JSON, or refuses the file by its exit status."""

    def __init__(self, command: Command) -> None:
        self._command = command

    def is_asked(self, case: Entry) -> bool:
        return case.get("noticed_by") != "validator"

    def problems(self, case: Entry, file: Path, compare: Compare) -> Iterator[str]:
        answer = self._command.run(file)
        if problem := _wrong_verdict(case, answer):
            yield problem
        elif "expected" in case:
            yield from self._values(answer, compare)

    def _values(self, answer: Answer, compare: Compare) -> Iterator[str]:
        try:
            output = json.loads(answer.output)
        except (ValueError, RecursionError) as error:
            start = shown(answer.output[:200].decode(errors="replace"))
            yield f"its output is not JSON ({error}): {start}"
        else:
            yield from compare(output)


class OtherValidator(OtherParser):
    """A command that only gives a verdict, and knows the rules that a parser need not."""

    def is_asked(self, case: Entry) -> bool:
        return case.get("severity") in (None, "error")

    def _values(self, answer: Answer, compare: Compare) -> Iterator[str]:
        return iter(())


def _wrong_verdict(case: Entry, answer: Answer) -> str | None:
    if answer.mishap or (answer.status and "rule" not in case):
        verdict = answer.mishap or f"it was refused, with status {answer.status}"
        return f"{verdict}\n{answer.complaint}".strip()
    return _accepted(case) if "rule" in case and not answer.status else None


def _accepted(case: Entry) -> str:
    field = f"{case['field']}: " if "field" in case else ""
    return f"{field}it was accepted, though it breaks the rule {case['rule']}"
