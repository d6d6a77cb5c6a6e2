"""What generated code calls when a value breaks a rule of its field."""

from __future__ import annotations

from struct import Struct
from typing import TYPE_CHECKING, Any

from shoshiki.codec.faults import Fault, shown
from shoshiki.codec.read.streams import Stream
from shoshiki.codec.records import Record
from shoshiki.spec import expressions as ex

if TYPE_CHECKING:
    from shoshiki.codec.plans import MemberPlan
    from shoshiki.codec.values.forms import Form

_CHECKSUMS = ("xor", "sum", "crc32")


def reject(io: Stream, plan: MemberPlan, value: Any, kind: str, expected: Any) -> None:
    """Report a value that its `valid` or `contents` refuses."""
    enum = plan.member.enum

    def spelled(each: Any) -> str:
        named = enum.values.get(each) if enum and isinstance(each, int) else None
        return f"{named.name} ({each})" if named else shown(each)

    match kind:
        case "eq":
            wanted, rule = spelled(expected), "constant"
        case "min" | "max":
            wanted, rule = f"at {'least' if kind == 'min' else 'most'} {spelled(expected)}", "valid"
        case "any-of":
            wanted, rule = f"one of {', '.join(map(spelled, expected))}", "valid"
        case "in-enum":
            wanted, rule = f"a value of the enum {enum.name if enum else ''!r}", "enum"
        case _:
            wanted, rule = "a value that its `valid` expression accepts", "valid"
    io.run.report(Fault(f"expected {wanted}, found {spelled(value)}", rule))


def check_stored(io: Stream, form: Form, value: Any) -> None:
    try:
        form.conversion.check(value)
    except Fault as fault:
        io.run.report(fault)


def verify(record: Record, plan: MemberPlan, stored: Any, expected: Any) -> None:
    """Report a field that is not what its -derive gives."""
    if fault := mismatch(record, plan, stored, expected):
        record._io.run.report(fault)


def mismatch(record: Record, plan: MemberPlan, stored: Any, expected: Any) -> Fault | None:
    if stored is None:
        return None
    conversion = plan.form_of(stored).conversion
    found = conversion.to_expression(stored)
    if found == expected or (
        isinstance(found, str) and found.rstrip(plan.dash.pad or "") == expected
    ):
        return None
    assert plan.dash.derive
    names = {node.name for node in ex.walk(plan.dash.derive) if isinstance(node, ex.Function)}
    if not names.isdisjoint(_CHECKSUMS) and isinstance(found, int):
        fault = Fault(f"expected the checksum {expected:#04x}, found {found:#04x}", "checksum")
    else:
        rule = "length" if names & {"size", "length", "offset"} else "derived"
        fault = Fault(f"the other fields give {shown(expected)}, but it is {shown(found)}", rule)
    if not plan.is_list:
        fault.place = record, plan
    return fault


def in_order(record: Record, big: Struct, little: Struct) -> Struct:
    """Choose a number's layout by the byte order that the data decided."""
    if record._le is None:
        raise Fault("no record above this one has chosen its byte order", "byte-order")
    return little if record._le else big


def unknown_byte_order(on: Any) -> Fault:
    return Fault(f"{shown(on)} chooses no byte order", "byte-order")


def undefined_type(name: str) -> Fault:
    hint = f"describe it in {name.partition('::')[0]}.ksy, beside this spec or on the import path"
    return Fault(f"the type {name!r} is opaque: no spec defines it", hint=hint)
