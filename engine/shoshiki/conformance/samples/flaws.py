"""The rules of a spec that a file can break, and the stored values that break them."""

from collections.abc import Iterator
from typing import Any

from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.program import Program
from shoshiki.conformance.samples.search import Flaw
from shoshiki.spec import expressions as ex
from shoshiki.spec.data_types import StrType
from shoshiki.spec.model import Field, TypeDef

_NO_DATE = 20230230
# A byte that starts nothing, a first byte without its second, and half of a surrogate pair.
_UNDECODABLE = (b"\xff", b"\x81 ", b"\xd8\xd8")


def flaws_of(program: Program, types: list[TypeDef]) -> dict[str, list[Flaw]]:
    """List the places where each rule holds."""
    found: dict[str, list[Flaw]] = {}
    for type_ in types:
        for plan in program.plans[type_].members.values():
            for rule in _rules(plan):
                found.setdefault(rule, []).append(Flaw(rule, type_, plan.member))
        for check in type_.checks:
            found.setdefault(check.id, []).append(Flaw(check.id, type_, check))
    return found


def _rules(plan: MemberPlan) -> Iterator[str]:
    member, dash = plan.member, plan.dash
    if plan.role in ("param", "computed"):
        return
    if dash.range:
        yield "range"
    if dash.order:
        yield "order"
    if member.enum and plan.role in ("given", "packed"):
        yield "enum"
    if isinstance(member, Field) and not plan.holds_records:
        yield from _field_rules(plan)


def _field_rules(plan: MemberPlan) -> Iterator[str]:
    field, dash = plan.field, plan.dash
    if plan.role == "constant":
        yield "constant"
    elif plan.role == "derived" and dash.derive:
        names = {node.name for node in ex.walk(dash.derive) if isinstance(node, ex.Function)}
        is_length = names & {"size", "length", "offset"}
        yield (
            "checksum" if names & {"xor", "sum", "crc32"} else "length" if is_length else "derived"
        )
    elif dash.spare:
        yield "spare"
    elif plan.role == "given":
        if (valid := field.valid) and (valid.min or valid.max or valid.any_of or valid.expr):
            yield "valid"
        if dash.as_ == "date":
            yield "date"
        if isinstance(field.data_type, StrType) and dash.as_:
            yield "digits"
        elif isinstance(field.data_type, StrType) and _undecodable(field.data_type.codec):
            yield "encoding"


def spoiled(stored: Any, rule: str) -> Any:
    """Return a stored value of the same size that breaks the rule which `stored` keeps."""
    if rule == "date":
        return str(_NO_DATE).rjust(len(stored)) if isinstance(stored, str) else _NO_DATE
    match stored:
        case str() if rule == "digits":
            return stored[:-1] + "X"
        case str():
            return stored[:-1] + ("2" if stored.endswith("1") else "1")
        case bytes():
            return bytes([stored[0] ^ 1]) + stored[1:] if stored else b"\1"
        case float():
            return stored + 1
    return stored ^ 1


def undecodable(data: bytes, codec: str) -> bytes:
    """Return as many bytes, which are no text in this encoding."""
    return (_undecodable(codec) * len(data))[: len(data)]


def _undecodable(codec: str | None) -> bytes:
    for data in _UNDECODABLE if codec else ():
        try:
            (data * 4).decode(codec or "")
        except UnicodeError:
            return data
    return b""
