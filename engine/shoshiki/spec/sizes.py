"""Where fields start and how long they are, as far as the spec alone tells. All is in bits."""

from collections.abc import Mapping
from typing import NamedTuple

from shoshiki.limits import current_limits
from shoshiki.spec.constants import Constant, constant
from shoshiki.spec.data_types import (
    BitsType,
    DataType,
    FloatType,
    IntType,
    SwitchType,
    UserType,
    alternatives,
)
from shoshiki.spec.model import Field, Param, TypeDef

Params = Mapping[Param, Constant]

# Types whose arguments differ at each level can have more shapes than could ever be visited.
_MOST_SHAPES = 10_000


class Span(NamedTuple):
    """A field's start in its type, its whole size and one item's; None where the data decides."""

    field: Field
    bit_offset: int | None
    bit_size: int | None
    item_bit_size: int | None


def offsets(type_: TypeDef, params: Params | None = None) -> list[Span]:
    """Lay out a type's `seq`, given the arguments that are known."""
    return _Measurer().spans(type_, params or {}, 0)


def bound_params(user: UserType, params: Params | None = None) -> dict[Param, Constant]:
    """Return the constant arguments that `user` hands to its type; `params` are its owner's."""
    values = (constant(argument, params) for argument in user.arguments)
    pairs = zip(user.type.params, values, strict=False)
    return {param: value for param, value in pairs if value is not None}


def measure(types: list[TypeDef]) -> None:
    """Fill in the sizes and offsets of these types and their fields."""
    measurer = _Measurer()
    for type_ in types:
        spans = measurer.spans(type_, {}, 0)
        type_.bit_size = _end(spans, 0)
        for field in type_.fields[len(spans) :]:
            start = constant(field.pos) if field.pos and not field.io else None
            span = measurer.span(field, {}, 0)
            spans.append(span._replace(bit_offset=start * 8 if isinstance(start, int) else None))
        for field, *bits in spans:
            field.bit_offset, field.bit_size, field.item_bit_size = bits


class _Measurer:
    def __init__(self) -> None:
        self._sizes: dict[object, int | None] = {}
        self._open: list[TypeDef] = []
        self._deepest = current_limits().nesting

    def spans(self, type_: TypeDef, params: Params, start: int) -> list[Span]:
        spans: list[Span] = []
        for field in type_.seq:
            spans.append(self.span(field, params, _end(spans, start)))
        return spans

    def span(self, field: Field, params: Params, position: int | None) -> Span:
        if field.dash.scan is not None:
            position = None
        elif position is not None and _starts_on_a_byte(field):
            position += -position % 8
        phase = (position or 0) % 8
        item = self._item(field, field.data_type, params, phase)
        present = constant(field.condition, params) if field.condition else True
        if not present:
            return Span(field, position, None if present is None else 0, item)
        return Span(field, position, self._whole(field, params, phase, item), item)

    def _whole(self, field: Field, params: Params, phase: int, item: int | None) -> int | None:
        if field.repeat is None or item is None:
            return item
        if field.repeat.kind != "expr" or field.repeat.expr is None or field.dash.scan:
            return None
        count = constant(field.repeat.expr, params)
        # An item that mixes bits and bytes has a size that depends on the bit where it starts.
        phases = {(phase + item * index) % 8 for index in range(8)}
        alike = all(self._item(field, field.data_type, params, each) == item for each in phases)
        return item * count if isinstance(count, int) and count >= 0 and alike else None

    def _item(self, field: Field, data_type: DataType, params: Params, phase: int) -> int | None:
        match data_type:
            case BitsType(width):
                return width
            case IntType(size) | FloatType(size):
                return -phase % 8 + size * 8
            case SwitchType():
                sizes = {self._item(field, each, params, phase) for each in alternatives(data_type)}
                return sizes.pop() if len(sizes) == 1 and data_type.default else None
            case UserType() if field.extent is None:
                return self._record(data_type.type, bound_params(data_type, params), phase)
        length = constant(field.extent.size, params) if field.extent and field.extent.size else None
        return -phase % 8 + length * 8 if isinstance(length, int) and length >= 0 else None

    def _record(self, type_: TypeDef, params: Params, phase: int) -> int | None:
        key = (type_, phase, *params.items())
        if key not in self._sizes:
            beyond = len(self._open) > self._deepest or len(self._sizes) > _MOST_SHAPES
            if type_.opaque or type_ in self._open or beyond:
                return None
            self._open.append(type_)
            end = _end(self.spans(type_, params, phase), phase)
            self._open.pop()
            self._sizes[key] = None if end is None else end - phase
        return self._sizes[key]


def _end(spans: list[Span], start: int) -> int | None:
    if not spans:
        return start
    _, offset, size, _ = spans[-1]
    return None if offset is None or size is None else offset + size


def _starts_on_a_byte(field: Field) -> bool:
    """Bit fields carry on where the last one ended, inside a nested type too."""
    return not any(
        isinstance(each, BitsType) or (isinstance(each, UserType) and field.extent is None)
        for each in alternatives(field.data_type)
    )
