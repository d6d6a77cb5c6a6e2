"""The Arrow type of a member's physical values, as far as the spec tells how large they get."""

from collections.abc import Mapping
from datetime import timedelta, timezone

import pyarrow as pa

from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.values.forms import Form
from shoshiki.codec.values.numbers import label
from shoshiki.spec import data_types as dt
from shoshiki.spec.constants import constant
from shoshiki.spec.model import EnumDef
from shoshiki.spec.sizes import Params

_PLAIN_TYPES: Mapping[str, pa.DataType] = {
    "bool": pa.bool_(),
    "float": pa.float64(),
    "str": pa.string(),
    "bytes": pa.binary(),
}
_KINDS = {dt.FloatType: "float", dt.StrType: "str", dt.BytesType: "bytes"}


def column_type(plan: MemberPlan, forms: list[Form], params: Params | None) -> pa.DataType | None:
    """Return the type that holds the values of all these forms; None if there is none."""
    types = {_arrow_type(plan, form, params) for form in forms}
    if len(types) == 1:
        return types.pop()
    if pa.float64() in types:
        return pa.float64()
    return pa.uint64() if pa.uint64() in types else pa.int64()


def meanings_of(enum: EnumDef, language: str) -> dict[int, str]:
    """Return the label of each of an enum's values."""
    return {
        number: (language == "ja" and each.orig_id) or label(each.doc) or each.name
        for number, each in enum.values.items()
    }


def _arrow_type(plan: MemberPlan, form: Form, params: Params | None) -> pa.DataType | None:
    """Return the type of a physical value; None if there is no single one."""
    dash, value_type = plan.dash, plan.member.value_type
    if dash.as_ == "date":
        return pa.date32()
    if dash.as_ == "time":
        return pa.timestamp("s", _zone_name(dash.zone))
    kind: str = (value_type.item or value_type).kind
    if form.data_type and kind != "bool":
        kind = _KINDS.get(type(form.data_type), "int")
    if kind not in ("int", "enum") and dash.as_ != "int":
        return _PLAIN_TYPES.get(kind)
    scale, reference = (constant(e, params) if e else 0 for e in (dash.scale, dash.reference))
    if not isinstance(scale, int) or not -18 <= scale <= 0:
        return pa.float64()
    largest = _largest(plan, form, params)
    if largest is None or not isinstance(reference, int):
        return pa.int64()
    if largest == (1 << 64) - 1 and not (scale or reference or dash.signed):
        return pa.uint64()
    return pa.int32() if (largest + abs(reference)) * 10**-scale < 1 << 31 else pa.int64()


def _largest(plan: MemberPlan, form: Form, params: Params | None) -> int | None:
    match form.data_type:
        case dt.BitsType(width):
            return (1 << width) - 1
        case dt.IntType(size, signed):
            is_changed = plan.dash.scale or plan.dash.reference
            return (1 << size * 8 - signed) - (0 if is_changed else 1)
        case dt.StrType() if plan.field.extent and plan.field.extent.size:
            digits = constant(plan.field.extent.size, params)
            return int(10**digits) if isinstance(digits, int) and 0 <= digits < 10 else None
    return None


def _zone_name(zone: timedelta) -> str:
    return timezone(zone).tzname(None).removeprefix("UTC") or "UTC"
