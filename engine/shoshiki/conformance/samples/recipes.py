"""What a sample is asked to be, and what comes of it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol

from shoshiki.errors import Finding

Style = Literal["random", "minimum", "maximum", "missing"]

STYLES: dict[Style, str] = {
    "minimum": "The least value of each field that the rules allow",
    "maximum": "The greatest value of each field that the rules allow",
    "missing": "Missing in each field that may be",
}
#: More than one byte can count.
LONG_LIST = 260


class EnumId(str):
    """An enum's id among the expected values. A parser may give its `code` instead."""

    code: int


@dataclass(frozen=True)
class Sample:
    """A file, and what `check` finds in it. `expected` is the body of its decoded document."""

    data: bytes
    findings: list[Finding]
    expected: dict[str, Any] = field(default_factory=dict)
    covers: tuple[str, ...] = ()

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    @property
    def rules(self) -> set[str]:
        return {finding.rule for finding in self.findings}


@dataclass(frozen=True)
class Case:
    """One file of a suite: valid, or else breaking `rule`. Without a sample, none was found."""

    name: str
    doc: str
    sample: Sample | None
    rule: str | None = None


class Sampler(Protocol):
    def sample(self, seed: str) -> Sample:
        """Return a valid file, or raise ShoshikiError."""

    def cases(self, seed: str) -> Iterator[Case]:
        """Yield the files of a suite."""


def sole_rule(sample: Sample, tolerated: set[str]) -> str | None:
    """Return the rule that a file breaks, if there is just one beside the `tolerated` warnings."""
    rules = sample.rules - tolerated | {error.rule for error in sample.errors}
    return rules.pop() if len(rules) == 1 else None
