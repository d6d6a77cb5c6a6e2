"""The results of test cases, for people and as JUnit XML."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from xml.etree import ElementTree

from shoshiki.conformance.cases.running import CaseResult

_NOT_IN_XML = re.compile(r"[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def summary(results: Sequence[CaseResult], verbose: bool = False) -> Iterator[str]:
    """Yield lines: each case that did not pass with its problems, then the counts."""
    for result in results:
        if verbose or result.outcome != "passed":
            yield f"{result.outcome}: {result.name} ({result.file}:{result.line})"
            yield from (f"  {line}" for each in result.problems for line in each.splitlines())
    counts = Counter(result.outcome for result in results)
    errors = f", {counts['error']} could not run" if counts["error"] else ""
    yield f"{counts['passed']} passed, {counts['failed']} failed{errors}"


def junit_xml(results: Sequence[CaseResult]) -> bytes:
    """Return a report with a test suite for each file."""
    root = ElementTree.Element("testsuites", _totals("shoshiki", results))
    for file, group in groupby(results, key=lambda result: result.file):
        cases = list(group)
        suite = ElementTree.SubElement(root, "testsuite", _totals(file, cases))
        suite.extend(map(_test_case, cases))
    ElementTree.indent(root)
    text: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
    return text + b"\n"


def _totals(name: str, results: Sequence[CaseResult]) -> dict[str, str]:
    counts = Counter(result.outcome for result in results)
    return {
        "name": _legal(name),
        "tests": str(len(results)),
        "failures": str(counts["failed"]),
        "errors": str(counts["error"]),
        "time": f"{sum(result.seconds for result in results):.3f}",
    }


def _test_case(result: CaseResult) -> ElementTree.Element:
    file = _legal(result.file)
    attributes = {"name": _legal(result.name), "classname": file, "file": file}
    attributes |= {"line": str(result.line), "time": f"{result.seconds:.3f}"}
    element = ElementTree.Element("testcase", attributes)
    if result.outcome != "passed":
        text = _legal("\n".join(result.problems))
        tag = "failure" if result.outcome == "failed" else "error"
        ElementTree.SubElement(element, tag, message=text.partition("\n")[0]).text = text
    return element


def _legal(text: str) -> str:
    return _NOT_IN_XML.sub(lambda found: ascii(found.group())[1:-1], text)
