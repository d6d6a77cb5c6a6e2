"""What Shoshiki raises, warns of and reports. Each says where, what was wrong and what to do."""

import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

Severity = Literal["error", "warning", "note"]


class ShoshikiError(Exception):
    """The base of every error that bad data or a bad spec causes."""

    def __init__(self, message: str, *, hint: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint

    def __str__(self) -> str:
        lines = [self._place(), self.message, *self._details(), self.hint]
        return "\n  ".join(line for line in lines if line)

    def _place(self) -> str:
        return ""

    def _details(self) -> list[str]:
        return []


class SpecError(ShoshikiError):
    """A mistake in a spec, template or table. `others` holds the further ones found with it."""

    def __init__(
        self,
        message: str,
        *,
        file: str | None = None,
        line: int | None = None,
        column: int | None = None,
        text: str | None = None,
        hint: str | None = None,
        others: Sequence["SpecError"] = (),
    ) -> None:
        super().__init__(message, hint=hint)
        self.file = file
        self.line = line
        self.column = column
        self.text = text
        self.others = list(others)

    def _place(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)

    def _details(self) -> list[str]:
        return [f"| {self.text.strip()}"] if self.text else []


class DecodeError(ShoshikiError):
    """Input that does not follow its format.

    `offset` counts bytes from the start of the source and `bit` the bits into that byte, both
    from 0. `rule` is the stable id that `check` reports. `partial` is what was read before it.
    """

    def __init__(
        self,
        message: str,
        *,
        source: str | None = None,
        offset: int | None = None,
        bit: int | None = None,
        line: int | None = None,
        path: str = "",
        rule: str = "unreadable",
        defined_at: str | None = None,
        hint: str | None = None,
        partial: Any = None,
    ) -> None:
        super().__init__(message, hint=hint)
        self.source = source
        self.offset = offset
        self.bit = bit
        self.line = line
        self.path = path
        self.rule = rule
        self.defined_at = defined_at
        self.partial = partial

    def _place(self) -> str:
        return _describe_place(self.source, self.offset, self.bit, self.line, self.path)

    def _details(self) -> list[str]:
        return [f"defined at {self.defined_at}"] if self.defined_at else []


class EncodeError(ShoshikiError):
    """A value that its format cannot hold."""

    def __init__(
        self,
        message: str,
        *,
        path: str = "",
        source: str | None = None,
        defined_at: str | None = None,
        hint: str | None = None,
    ) -> None:
        super().__init__(message, hint=hint)
        self.path = path
        self.source = source
        self.defined_at = defined_at

    def _place(self) -> str:
        return _describe_place(self.source, None, None, None, self.path)

    def _details(self) -> list[str]:
        return [f"defined at {self.defined_at}"] if self.defined_at else []


class ShoshikiWarning(UserWarning):
    """Something that was skipped or assumed while the work went on."""


@dataclass(frozen=True, slots=True)
class Finding:
    """One way in which a file departs from its format."""

    severity: Severity
    rule: str
    message: str
    source: str | None = None
    offset: int | None = None
    bit: int | None = None
    line: int | None = None
    path: str = ""

    def __str__(self) -> str:
        place = _describe_place(self.source, self.offset, self.bit, self.line, self.path)
        return f"{self.severity}[{self.rule}]: {place}\n  {self.message}"


def finding_from(error: DecodeError) -> Finding:
    """Report a failed read as a finding."""
    return Finding(
        "error",
        error.rule,
        error.message,
        error.source,
        error.offset,
        error.bit,
        error.line,
        error.path,
    )


def warn(message: str) -> None:
    """Tell the user of something skipped or assumed."""
    warnings.warn(message, ShoshikiWarning, stacklevel=2)


def did_you_mean(name: str, known: Iterable[str]) -> str | None:
    """Return a hint that names the nearest known names, if any is near."""
    from difflib import get_close_matches

    nearest = get_close_matches(name, list(known), n=3)
    return f"did you mean {' or '.join(map(repr, nearest))}?" if nearest else None


def _describe_place(
    source: str | None, offset: int | None, bit: int | None, line: int | None, path: str
) -> str:
    position = "" if offset is None else f"byte {offset}" + (f" bit {bit}" if bit else "")
    if line is not None:
        position = f"{position} (line {line})" if position else f"line {line}"
    where = ", ".join(part for part in (source, position) if part)
    return ": ".join(part for part in (where, path) if part)
