"""Chooses the conversion for each type that a member's value may have."""

from typing import NamedTuple

from shoshiki.codec.records import Record
from shoshiki.codec.values.conversions import Bytes, Conversion, Flag, Moment
from shoshiki.codec.values.frames import Encoding
from shoshiki.codec.values.numbers import Float, Integer, Scaling
from shoshiki.codec.values.texts import Digits, Text
from shoshiki.spec import data_types as dt
from shoshiki.spec.model import Field, Member


class Form(NamedTuple):
    """One of the types that a member's value may have: it has several only under a switch."""

    data_type: dt.DataType | None
    conversion: Conversion
    encoding: Encoding | None
    stored_type: type


def forms_of(member: Member, scaling: Scaling | None) -> list[Form]:
    if isinstance(member, Field):
        return [_field_form(member, each, scaling) for each in dt.alternatives(member.data_type)]
    return [Form(None, _value_conversion(member, scaling), None, object)]


def _field_form(field: Field, data_type: dt.DataType, scaling: Scaling | None) -> Form:
    match data_type:
        case dt.BitsType(1) if field.item_type.kind == "bool":
            return Form(data_type, Flag(field), None, int)
        case dt.BitsType() | dt.IntType():
            return Form(data_type, Integer(field, dt.bounds_of(data_type), scaling), None, int)
        case dt.FloatType(size):
            return Form(data_type, Float(field, size, scaling), None, float)
        case dt.StrType(_, codec):
            text = Digits(field, codec, scaling) if field.dash.as_ else Text(field, codec)
            return Form(data_type, text, Encoding(field, data_type), str)
        case dt.BytesType():
            return Form(data_type, Bytes(field), None, bytes)
    whole = Conversion(field)
    whole.missing, whole.can_be_missing, whole.is_as_stored = (), False, True
    return Form(data_type, whole, None, Record)


def _value_conversion(member: Member, scaling: Scaling | None) -> Conversion:
    item = member.value_type.item or member.value_type
    if member.dash.as_ in ("date", "time") and member.value_type.kind in ("array", "bytes"):
        return Moment(member)
    match item.kind:
        case "int" | "enum":
            return Integer(member, None, scaling, member.enum or item.enum)
        case "float":
            return Float(member, 8, scaling)
        case "str":
            return Digits(member, None, scaling) if member.dash.as_ else Text(member, None)
    return {"bool": Flag, "bytes": Bytes}.get(item.kind, Conversion)(member)
