"""`_stored`, `_skipped` and `_padding`: where a file says a value otherwise than we would.

An entry of `_stored` is the stored value, or a mapping of some of: `value`, the same; `after`, the
terminator and padding; `bytes`, a string's or a NaN's encoding; `level`, zlib's; and `processed`,
the bytes before a `process`. The writer uses each only while it reads as the field's value.
"""

import math
import struct
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from shoshiki.codec.faults import DATA_FAULTS, Fault, item_name, shown
from shoshiki.codec.generation.functions import is_missing
from shoshiki.codec.generation.translation import Translator
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.read.validation import mismatch
from shoshiki.codec.records import Record
from shoshiki.codec.values import processes
from shoshiki.codec.values.conversions import given_bytes, json_value, same
from shoshiki.codec.write.formulas import Packed, formula
from shoshiki.errors import did_you_mean

_KINDS = ("value", "after", "bytes", "level", "processed")
_USUAL_NANS = {struct.pack(layout, math.nan) for layout in (">f", "<f", ">d", "<d")}


def add_to(plain: dict[str, Any], record: Record, as_bytes: bool) -> None:
    """Add the spellings of a record's `seq`."""
    plans = record._plan.seq if record._notes else record._plan.respelled
    for plan in plans:
        stored = getattr(record, plan.slot, None)
        if stored is not None:
            add_field(plain, record, plan, stored, as_bytes)


def add_field(
    plain: dict[str, Any], record: Record, plan: MemberPlan, stored: Any, as_bytes: bool
) -> None:
    if plan.role == "packing" or plan.is_respelled:
        for index, item in enumerate(stored) if plan.is_list else ((None, stored),):
            if item is not None and not _is_usual(plain, record, plan, item):
                plain.setdefault("_stored", {})[item_name(plan.name, index)] = json_value(item)
    for (name, index), notes in record._notes.items():
        if name == plan.name:
            _add_notes(plain, plan, item_name(name, index), notes, as_bytes)


def _add_notes(
    plain: dict[str, Any], plan: MemberPlan, key: str, notes: Mapping[str, Any], as_bytes: bool
) -> None:
    spell = bytes if as_bytes else bytes.hex
    entry: dict[str, Any] = {}
    for kind, value in notes.items():
        if kind == "skipped":
            plain.setdefault("_skipped", {})[key] = spell(value)
        elif kind == "padding":
            plain.setdefault("_padding", {})[key] = value
        elif kind == "processed":
            entry |= {kind: value[0]} if as_bytes else _processed(plan, *value)
        elif kind == "after" or (kind == "bytes" and value not in _USUAL_NANS):
            entry[kind] = spell(value)
    if entry:
        known = plain.setdefault("_stored", {})
        known[key] = {"value": known[key], **entry} if key in known else entry


def _processed(plan: MemberPlan, raw: bytes, content: bytes, arguments: Any) -> dict[str, Any]:
    name = plan.frames[0].process
    if name == "zlib":
        level = processes.zlib_level(raw, content)
        if level is not None:
            return {} if level == processes.USUAL_ZLIB_LEVEL else {"level": level}
    else:
        with suppress(Fault):
            if processes.encode(name, content, arguments) == raw:
                return {}
    return {"processed": raw.hex()}


def _is_usual(plain: dict[str, Any], record: Record, plan: MemberPlan, stored: Any) -> bool:
    conversion = plan.form_of(stored).conversion
    width = _width(plan, stored)
    try:
        if plan.role == "packing":
            given = {each.name: _physical(record, each) for each in plan.packs}
            packed = Packed(record, given, partial(_is_missing, record))
            return same(packed.pack(plan, conversion, width), stored)
        if plan.role in ("derived", "implied") and not (
            plan.role == "derived" and plan.name in plain
        ):
            number = conversion.to_expression(stored)
            return same(conversion.from_expression(number, width), stored)
        return plan.role == "constant" or conversion.is_usual(stored, record, width)
    except DATA_FAULTS:
        return False


def _physical(record: Record, plan: MemberPlan) -> Any:
    return plan.physical(getattr(record, plan.slot), record)


def _is_missing(record: Any, *names: str) -> bool:
    for name in names:
        if is_missing(record, name):
            return True
        record = getattr(record, record._plan.members[name].slot)
    return False


def _width(plan: MemberPlan, stored: Any) -> int | None:
    """Return the width that the writer will pad this value to."""
    if not isinstance(stored, str | bytes) or plan.role == "packed":
        return None
    frame = plan.frame_of(stored)
    if not frame.is_filled or frame.natural:
        return None
    if plan.fixed_width:
        return plan.fixed_width
    encoding = plan.form_of(stored).encoding
    return len(encoding.encode(stored, None) if encoding and isinstance(stored, str) else stored)


def is_blank(record: Record, plan: MemberPlan, stored: Any) -> bool:
    """Say whether a spare value is what the writer puts there when none is given."""
    conversion, width = plan.form_of(stored).conversion, _width(plan, stored)
    if (
        width is None
        and plan.role != "packed"
        and "size" in plan.implications
        and plan.frames[0].is_filled
    ):
        # Left out, it has the size that its length field gives.
        width = len(stored) if isinstance(stored, bytes) else None
    try:
        if plan.dash.has_default:
            return same(conversion.stored(plan.dash.default, record, width), stored)
        if plan.dash.default_expr:
            missing = partial(_is_missing, record)
            value = formula(plan, "default")(record, None, Packed(record, {}, missing), missing)
            return same(conversion.from_expression(value, width), stored)
        return same(conversion.zero(width), stored)
    except DATA_FAULTS:
        return False


def is_as_derived(record: Record, plan: MemberPlan, stored: Any) -> bool:
    try:
        return derived_mismatch(record, plan, stored) is None
    except DATA_FAULTS:
        return False


def derived_mismatch(record: Record, plan: MemberPlan, stored: Any) -> Fault | None:
    """Compare a field that reading did not verify with its -derive."""
    if "read derive" not in plan.formulas:
        source = plan.translate_derive(Translator())
        plan.formulas["read derive"] = plan.program.compile_function("self, index", source)
    for index, item in enumerate(stored) if plan.is_list else ((None, stored),):
        if fault := mismatch(record, plan, item, plan.formulas["read derive"](record, index)):
            return fault
    return None


def given_spellings(entries: Any) -> dict[str, dict[str, Any]]:
    """Check a `_stored` that comes from outside, and bring its entries to one form."""
    found = {}
    for key, entry in given_mapping("_stored", entries).items():
        spelling = dict(entry) if isinstance(entry, Mapping) else {"value": entry}
        for kind, value in spelling.items():
            if kind not in _KINDS:
                hint = did_you_mean(str(kind), _KINDS)
                raise Fault(f"_stored.{key} has the unknown key {shown(kind)}", hint=hint)
            if kind == "level" and value not in range(10):
                raise Fault(f"expected a level from 0 to 9 in _stored.{key}, found {shown(value)}")
            if kind not in ("value", "level"):
                spelling[kind] = given_bytes(value)
        found[key] = spelling
    return found


def given_mapping(key: str, entries: Any) -> Mapping[Any, Any]:
    if not isinstance(entries, Mapping):
        raise Fault(f"expected a mapping as {key}, found {shown(entries)}")
    return entries
