"""The rules that reading does not enforce, and that `check` reports."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

from shoshiki.codec.documents import spellings
from shoshiki.codec.faults import DATA_FAULTS, Path, as_fault, counted, path_text, shown
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.read.cursor import path_of
from shoshiki.codec.read.scanning import Skip
from shoshiki.codec.read.streams import Stream
from shoshiki.codec.records import Code, Record
from shoshiki.codec.values.numbers import is_outside
from shoshiki.errors import DecodeError, Finding, Severity, finding_from
from shoshiki.spec.model import DashKeys

if TYPE_CHECKING:
    from shoshiki.codec.read.run import Reading

_NO_VALUE = ("encoding", "digits")


class Place(NamedTuple):
    bit: int | None
    path: Path


class Inspector:
    def __init__(self, run: Reading) -> None:
        self.findings: list[Finding] = []
        self._run = run

    def value(
        self,
        record: Record,
        plan: MemberPlan,
        stored: Any,
        value: Any,
        dash: DashKeys,
        place: Place,
    ) -> None:
        """Hold one value against its -spare, its unverified -derive, its enum and its -range."""
        if plan.dash.spare and not spellings.is_blank(record, plan, stored):
            self._add("note", "spare", f"this spare field holds {shown(stored)}", place)
        if plan.role == "derived" and not plan.dash.verify:
            self._derived(record, plan, stored, place)
        if value is None:
            return
        enum = plan.form_of(stored).conversion.enum
        valid = plan.field.valid if plan.in_seq else None
        is_unknown = enum and not isinstance(value, Code) and not (valid and valid.in_enum)
        if enum and is_unknown and not self._is_null(record, plan):
            self._add("warning", "enum", f"{shown(value)} is no value of {enum.name!r}", place)
        if dash.range and is_outside(value, *dash.range) and not self._is_null(record, plan):
            unit = f" {dash.unit}" if dash.unit else ""
            message = f"expected {_between(*dash.range)}{unit}, found {shown(value)}"
            self._add("error", "range", message, place)

    def _derived(self, record: Record, plan: MemberPlan, stored: Any, place: Place) -> None:
        try:
            fault = None if plan.is_list else spellings.derived_mismatch(record, plan, stored)
        except DATA_FAULTS:
            return
        if fault:
            self._add("warning", fault.rule, fault.message, place)

    def _is_null(self, record: Record, plan: MemberPlan) -> bool:
        try:
            return bool(plan.dash.null_if and plan.program.evaluate(plan.dash.null_if, record))
        except DATA_FAULTS:
            return False

    def record(self, record: Record, bit: int | None) -> None:
        """Hold a record against its type's -checks."""
        for check in record._type.checks:
            place = Place(bit, path_of(record))
            try:
                if not self._run.program.evaluate(check.expr, record):
                    self._add(check.severity, check.id, check.message, place)
            except DATA_FAULTS as error:
                self.failed(error, place, is_value=False, lead=f"the rule {check.id}: ")

    def failed(self, error: BaseException, place: Place, is_value: bool, lead: str = "") -> None:
        """After an error in the data, an expression that fails is no news."""
        if not self._run.errors:
            fault = as_fault(error)
            self._add("error" if is_value else "warning", fault.rule, lead + fault.message, place)

    def order(self, record: Record, plan: MemberPlan, items: list[tuple[Any, Place]]) -> None:
        last, valueless = None, _valueless_paths(self._run.errors)
        for index, (item, place) in enumerate(items):
            if valueless and path_text(place.path) in valueless:
                continue
            try:
                key = [plan.program.evaluate(e, record, item, index) for e in plan.dash.order]
                if last is not None and key < last:
                    found, before = (", ".join(map(shown, each)) for each in (key, last))
                    self._add("warning", "order", f"out of order: {found} follows {before}", place)
                last = key
            except DATA_FAULTS as error:
                self.failed(error, place, is_value=False, lead="-order: ")

    def skipped(self, skip: Skip) -> None:
        finding = finding_from(skip.described())
        self.findings.append(replace(finding, severity="warning"))
        if skip.cause:
            self._run.errors.append(skip.cause)

    def unread(self, io: Stream, gaps: list[tuple[int, int]]) -> None:
        assert io.owner is not None
        for start, end in gaps:
            place = Place((io.base + start) * 8 if io.space is None else None, path_of(io.owner))
            size = counted(end - start, "byte")
            if io is self._run.top and end == io.size:
                self._add("error", "trailing-data", f"{size} after the format's end", place)
            elif any(io.between(start, end)):
                self._add("note", "unread", f"no field reads these {size}", place)

    def _add(self, severity: Severity, rule: str, message: str, place: Place) -> None:
        run, bit = self._run, place.bit
        offset, line = run.locate(None if bit is None else bit >> 3)
        in_byte = (bit & 7 or None) if bit else None
        path = path_text(place.path)
        self.findings.append(
            Finding(severity, rule, message, run.source, offset, in_byte, line, path)
        )


def without_echoes(errors: list[DecodeError]) -> list[DecodeError]:
    """Drop what follows from a field's having no value: the next steps fail on it too."""
    kept = errors[:1]
    for error in errors[1:]:
        last = kept[-1]
        if not (last.rule in _NO_VALUE and last.path == error.path and last.rule != error.rule):
            kept.append(error)
    return kept


def _valueless_paths(errors: list[DecodeError]) -> set[str]:
    """Return the fields that gave no value, and the records around them."""
    paths = (error.path.split(".") for error in errors if error.path and error.rule in _NO_VALUE)
    return {".".join(parts[: depth + 1]) for parts in paths for depth in range(len(parts))}


def _between(lowest: Decimal | None, highest: Decimal | None) -> str:
    if lowest is None or highest is None:
        return f"at most {highest}" if lowest is None else f"at least {lowest}"
    return str(lowest) if lowest == highest else f"{lowest} to {highest}"
