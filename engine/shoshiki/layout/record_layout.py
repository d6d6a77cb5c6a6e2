"""The Layout of a record type whose fields always lie at the same places.

It says where values are, not what they mean: a spec's scales and missing values may be
expressions. A nested record is a group of one item. Bits that no field takes have the name "".
"""

from shoshiki.layout import model as layout
from shoshiki.spec.data_types import BitsType, FloatType, IntType, StrType, SwitchType, UserType
from shoshiki.spec.model import Field, TypeDef
from shoshiki.spec.sizes import Params, Span, bound_params, offsets

# Types that use each other twice over unfold into more fields than could ever be listed.
_MOST_FIELDS = 20_000


class _NotFixedError(Exception):
    pass


def record_layout(type_: TypeDef, end: Field | None = None) -> layout.Layout | None:
    """Lay out a type's `seq` in whole bytes, up to the field `end`; None if the data decides."""
    try:
        return layout.Layout(_Builder().record(type_, {}, None, end))
    except _NotFixedError:
        return None


def item_layout(field: Field) -> layout.Layout | None:
    """Lay out one item of a repeated field of records; None if the data decides."""
    try:
        _require(isinstance(field.data_type, UserType))
        return layout.Layout(_Builder().item(field, {}, field.item_bit_size))
    except _NotFixedError:
        return None


def _require(condition: object) -> None:
    if not condition:
        raise _NotFixedError


def _gap(width: int) -> list[layout.Member]:
    return [layout.Field("", width, "bytes")] if width else []


class _Builder:
    def __init__(self) -> None:
        self._fields = 0

    def record(
        self, type_: TypeDef, params: Params, width: int | None, end: Field | None = None
    ) -> tuple[layout.Member, ...]:
        _require(not type_.opaque and type_.endian in ("be", "le", None))
        members: list[layout.Member] = []
        position, bit_order = 0, None
        for span in offsets(type_, params):
            if span.field is end:
                break
            if span.bit_offset is None or span.bit_size is None:
                raise _NotFixedError
            data_type = span.field.data_type
            order = data_type.endian if isinstance(data_type, BitsType) else None
            _require(span.bit_offset % 8 == 0 or (order and order == bit_order))
            members += [*_gap(span.bit_offset - position), self._member(span, params)]
            position, bit_order = span.bit_offset + span.bit_size, order
        width = position if width is None else width
        _require(width % 8 == 0 and position <= width)
        return (*members, *_gap(width - position))

    def _member(self, span: Span, params: Params) -> layout.Member:
        field, width = span.field, span.item_bit_size
        _require(field.condition is None)
        members = self.item(field, params, width)
        if field.repeat is None and not isinstance(field.data_type, UserType):
            return members[0]
        _require(span.bit_size)
        return layout.Group(field.name, (span.bit_size or 0) // (width or 1), members)

    def item(self, field: Field, params: Params, width: int | None) -> tuple[layout.Member, ...]:
        self._fields += 1
        _require(self._fields <= _MOST_FIELDS)
        if not width or field.process or field.dash.scan is not None:
            raise _NotFixedError
        match data_type := field.data_type:
            case UserType():
                extent = field.extent
                _require(not extent or (extent.terminator is None and extent.pad_right is None))
                _require(field.parent is None)
                return self.record(data_type.type, bound_params(data_type, params), width)
            case SwitchType():
                raise _NotFixedError
            case IntType() | FloatType() | BitsType():
                _require(data_type.endian)
                signed = isinstance(data_type, IntType) and data_type.signed
                leaf = layout.Field(
                    field.name,
                    width,
                    signed="twos-complement" if signed else None,
                    little_endian=data_type.endian == "le",
                )
            case _:
                kind: layout.Kind = "text" if isinstance(data_type, StrType) else "bytes"
                leaf = layout.Field(field.name, width, kind)
        return (leaf,)
