"""`sizeof<type>` and `_sizeof`, counted as the official compiler counts them.

That is a plain sum of the fields' bits: it overlooks `if`, and the gaps after bit fields.
"""

from shoshiki.spec.constants import constant
from shoshiki.spec.data_types import BitsType, FloatType, IntType, UserType
from shoshiki.spec.model import Field, TypeDef
from shoshiki.spec.scope import Loading


class SizeOf:
    """Each method returns bits, or None if the data decides the size."""

    def __init__(self, loading: Loading) -> None:
        self._loading = loading
        self._known: dict[TypeDef, int | None] = {}

    def type(self, type_: TypeDef) -> int | None:
        if type_ not in self._known:
            self._known[type_] = None
            sizes = [self.field(field) for field in type_.seq]
            if None not in sizes and not type_.opaque:
                self._known[type_] = sum(size or 0 for size in sizes)
        return self._known[type_]

    def field(self, field: Field) -> int | None:
        item = self.item(field)
        if field.repeat is None or item is None:
            return item
        counted = field.repeat.expr if field.repeat.kind == "expr" else None
        count = constant(counted) if counted else None
        return item * count if isinstance(count, int) else None

    def item(self, field: Field) -> int | None:
        self._loading.settle(field)
        match field.data_type:
            case BitsType(width):
                return width
            case IntType(size) | FloatType(size):
                return size * 8
            case UserType(type_) if field.extent is None:
                return self.type(type_)
        length = constant(field.extent.size) if field.extent and field.extent.size else None
        return length * 8 if isinstance(length, int) else None
