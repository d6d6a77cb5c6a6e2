"""Many records of one fixed-size type at once: their members, and expressions over them.

Each result is what the codec gives for each record. Wherever that is in doubt, be it for a fault
in the data or for a feature that arrays lack, NeedsCodecError is raised.
"""

from __future__ import annotations

import operator
import weakref
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from shoshiki.codec.generation.functions import to_integer
from shoshiki.codec.plans import MemberPlan, TypePlan
from shoshiki.columns.records import values, vectors
from shoshiki.columns.records.vectors import Array, NeedsCodecError, Vector, each, mapped, single
from shoshiki.layout.record_bytes import RecordBytes
from shoshiki.spec import data_types as dt
from shoshiki.spec import expressions as ex
from shoshiki.spec.model import Field, Param, ValueInstance

_TEXT_METHODS: dict[str, tuple[Callable[..., Any], Any]] = {
    "length": (len, 0),
    "reverse": (lambda text: text[::-1], ""),
    "substring": (lambda text, start, end: text[start:end], ""),
    "to_i": (to_integer, 0),
}


class Stored(NamedTuple):
    """A member's stored values, and where its `if` is false."""

    vector: Vector
    absent: Vector | None = None


class Frame:
    """The records of `plan` in `data`. Each is an item of `field` in the row `origins[i]` of
    `parent`; without `origins`, in the same row."""

    def __init__(
        self,
        plan: TypePlan,
        data: RecordBytes,
        parent: Frame | None = None,
        field: Field | None = None,
        origins: Array | None = None,
    ) -> None:
        self.plan = plan
        self.data = data
        self.length = len(data.raw)
        # Weak, since a cycle would keep megabytes of input until the collector runs.
        self._parent = parent and weakref.ref(parent)
        self.field = field
        self.origins = origins
        self.children: dict[str, Frame] = {}
        self._known: dict[str, Stored | None] = {}

    @property
    def parent(self) -> Frame | None:
        return self._parent() if self._parent else None

    def child(self, plan: MemberPlan) -> Frame:
        """Return the records of a field, or all its items."""
        if plan.name not in self.children:
            if not (plan.in_seq and self.data.holds(plan.name)):
                raise NeedsCodecError
            self.adopt(plan, self.data.items(plan.name), self.item_origins(plan))
        return self.children[plan.name]

    def adopt(self, plan: MemberPlan, items: RecordBytes, origins: Array | None) -> Frame:
        """Take `items` as the records of a field."""
        user = plan.field.data_type
        assert isinstance(user, dt.UserType)
        child = Frame(plan.program.plans[user.type], items, self, plan.field, origins)
        self.children[plan.name] = child
        return child

    def forget(self) -> None:
        """Let go of the values read so far."""
        self._known.clear()

    def item_origins(self, plan: MemberPlan) -> Array | None:
        """Return the row that each item of a list belongs to; None if it is no list."""
        if not plan.is_list:
            return None
        if not (plan.in_seq and self.data.holds(plan.name)):
            raise NeedsCodecError
        return np.repeat(np.arange(self.length), self.data.count(plan.name))

    def stored(self, plan: MemberPlan) -> Stored:
        """Return a member's stored values; of a list, item by item."""
        if plan.name not in self._known:
            self._known[plan.name] = None
            self._known[plan.name] = self._computed(plan)
        known = self._known[plan.name]
        if known is None:  # It depends on itself.
            raise NeedsCodecError
        return known

    def physical(self, plan: MemberPlan) -> values.Physical:
        """Return a member's physical values; of a list, item by item."""
        if not values.is_moment(plan):
            stored, absent = self.stored(plan)
            return values.physical(plan, stored, *self.scaling(plan)).without(absent)
        member = plan.member
        if not (isinstance(member, ValueInstance) and isinstance(member.value, ex.ArrayLiteral)):
            raise NeedsCodecError
        parts = [self.evaluate(part) for part in member.value.items]
        return values.moment(plan, parts).without(self._absent(plan))

    def scaling(self, plan: MemberPlan) -> tuple[Vector | None, Vector | None]:
        """Return a member's scale and reference, for each of its values."""
        origins = self.item_origins(plan)
        scale, reference = (
            self.evaluate(expr).taken(origins) if expr else None
            for expr in (plan.dash.scale, plan.dash.reference)
        )
        return scale, reference

    def _computed(self, plan: MemberPlan) -> Stored:
        member = plan.member
        if isinstance(member, Param):
            return Stored(self._argument(member))
        if isinstance(member, ValueInstance):
            return Stored(self.evaluate(member.value), self._absent(plan))
        if not (plan.in_seq and self.data.holds(plan.name)) or plan.holds_records:
            raise NeedsCodecError
        return Stored(values.stored(plan, self.data))

    def _absent(self, plan: MemberPlan) -> Vector | None:
        condition = plan.member.condition
        return mapped(np.logical_not, self.evaluate(condition)) if condition else None

    def _argument(self, param: Param) -> Vector:
        user = self.field.data_type if self.field else None
        if self.parent is None or not isinstance(user, dt.UserType):
            raise NeedsCodecError
        argument = user.arguments[user.type.params.index(param)]
        return Scope(self.parent, self.origins).value(argument)

    def evaluate(self, expr: ex.Expr) -> Vector:
        """Evaluate an expression in the scope of each record."""
        return Scope(self).value(expr)


class Scope:
    """Evaluates expressions for the rows `rows` of a frame, which are the items of a list."""

    def __init__(self, frame: Frame, rows: Array | None = None, item: Vector | None = None) -> None:
        self.frame = frame
        self.rows = rows
        self.item = item

    def value(self, expr: ex.Expr) -> Vector:
        """Return the stored value of `expr`."""
        match expr:
            case ex.Ref():
                return self.member(expr)
            case ex.Binary():
                return vectors.binary(expr.operator, self.value(expr.left), self.value(expr.right))
            case ex.Literal():
                return single(expr.value)
            case ex.Method():
                return self._method(expr)
            case ex.EnumLiteral():
                return single(expr.value.value)
            case ex.Conditional(type_) if type_.kind not in ("any", "float"):
                return vectors.chosen(*map(self.value, ex.children(expr)))
            case ex.Conditional(_, condition, if_true, if_false) if expr.type.kind == "float":
                branches = (mapped(vectors.floats, self.value(e)) for e in (if_true, if_false))
                return vectors.chosen(self.value(condition), *branches)
            case ex.Cast(_, operand) | ex.ToEnum(_, operand):
                return self.value(operand)
            case ex.Unary(_, name, operand):
                return _unary(name, self.value(operand))
            case ex.Function():
                return self.function(expr)
        return self._rare(expr)

    def _rare(self, expr: ex.Expr) -> Vector:
        match expr:
            case ex.Digits(_, ex.Ref() as ref):
                return self.digits(ref)
            case ex.Special(_, "_") if self.item:
                return self.item
            case ex.Special(_, "_index") if self.rows is not None:
                return Vector(np.arange(len(self.rows)) - np.searchsorted(self.rows, self.rows))
            case ex.FString(_, parts):
                return each(lambda *all_: "".join(map(str, all_)), "", *map(self.value, parts))
            case ex.Subscript(_, ex.Ref() as ref, ex.Literal(_, int(index))):
                frame, plan, rows = self._owner(ref)
                items = _item_rows(frame, plan, index)
                return frame.stored(plan).vector.taken(items).taken(rows)
            case ex.Subscript(_, ex.ArrayLiteral(_, items), index) if items:
                table, at = [self.value(item) for item in items], self.value(index)
                result = vectors.failing(
                    table[0], mapped(lambda i: (i < 0) | (i >= len(table)), at)
                )
                for number, item in enumerate(table[1:], 1):
                    result = vectors.chosen(vectors.binary("==", at, single(number)), item, result)
                return result
        raise NeedsCodecError

    def member(self, ref: ex.Ref) -> Vector:
        """Return the stored value of a member. Using an absent one fails."""
        frame, plan, rows = self._owner(ref)
        if plan.is_list or values.is_moment(plan):
            raise NeedsCodecError
        stored, absent = frame.stored(plan)
        if stored.values.dtype == np.uint64:
            stored = mapped(vectors.integers, stored)
        return (stored if absent is None else vectors.failing(stored, absent)).taken(rows)

    def digits(self, ref: ex.Ref) -> Vector:
        """Return the integer that an `-as: int` text holds."""
        plan = self._owner(ref)[1]
        return each(plan.conversion.to_expression, 0, self.member(ref))

    def function(self, expr: ex.Function) -> Vector:
        """Return the value of a dash expression's function."""
        results = [self._measure(expr.name, ref) for ref in expr.arguments]
        for other in results[1:]:
            results[0] = vectors.binary("^" if expr.name == "xor" else "+", results[0], other)
        return results[0]

    def _measure(self, name: str, ref: ex.Ref) -> Vector:
        frame, plan, rows = self._owner(ref)
        if name == "missing" and not plan.is_list:
            return frame.physical(plan).nulls().taken(rows)
        if name == "length" and not plan.is_list:
            return each(plan.conversion.length, 0, self.member(ref))
        if name not in ("size", "sum", "xor") or not frame.data.holds(plan.name):
            raise NeedsCodecError
        bits = frame.data.bits(plan.name)
        # A checksum may lie within its own range only if that is in a record further up.
        if bits.start % 8 or bits.stop % 8 or not ref.is_own or plan.dash.derive:
            raise NeedsCodecError
        if name == "size":
            return single(len(bits) // 8)
        block = frame.data.raw[:, bits.start // 8 : bits.stop // 8]
        fold = np.add if name == "sum" else np.bitwise_xor
        return Vector(fold.reduce(block, axis=1, dtype=np.int64)).taken(rows)

    def _method(self, expr: ex.Method) -> Vector:
        kind = expr.of.type.kind
        if expr.name == "to_i" and kind in ("enum", "bool"):
            value = self.value(expr.of)
            return mapped(vectors.integers, value) if kind == "bool" else value
        if (kind, expr.name) in (("int", "to_s"), ("float", "to_i")):
            return each(*((str, "") if kind == "int" else (int, 0)), self.value(expr.of))
        if kind in ("str", "bytes") and expr.name in _TEXT_METHODS:
            return each(*_TEXT_METHODS[expr.name], *map(self.value, ex.children(expr)))
        raise NeedsCodecError

    def _owner(self, ref: ex.Ref) -> tuple[Frame, MemberPlan, Array | None]:
        frame, rows = (self.frame, self.rows) if ref.is_own else self._records(ref.of)
        if ref.member.owner is not frame.plan.type:
            raise NeedsCodecError
        return frame, frame.plan.members[ref.member.name], rows

    def _records(self, expr: ex.Expr) -> tuple[Frame, Array | None]:
        """Return the frame that an expression of a record type leads to, and the rows in it."""
        match expr:
            case ex.Special(_, "self"):
                return self.frame, self.rows
            case ex.Special(_, "_root"):
                found = self.frame, self.rows
                while found[0].plan.type is not self.frame.plan.type.spec.root:
                    found = _parent(*found)
                return found
            case ex.Method(_, of, "_parent"):
                return _parent(*self._records(of))
            case ex.Cast(_, operand):
                return self._records(operand)
            case ex.Ref():
                frame, plan, rows = self._owner(expr)
                if plan.holds_records and not plan.is_list:
                    return frame.child(plan), rows
            case ex.Subscript(_, ex.Ref() as ref, ex.Literal(_, int(index))):
                frame, plan, rows = self._owner(ref)
                items = _item_rows(frame, plan, index)
                return frame.child(plan), items if rows is None else items[rows]
        raise NeedsCodecError


def _parent(frame: Frame, rows: Array | None) -> tuple[Frame, Array | None]:
    # A type from another file is read without a parent.
    if frame.parent is None or frame.parent.plan.type.spec is not frame.plan.type.spec:
        raise NeedsCodecError
    if frame.origins is None or rows is None:
        return frame.parent, frame.origins if rows is None else rows
    return frame.parent, frame.origins[rows]


def _item_rows(frame: Frame, plan: MemberPlan, index: int) -> Array:
    if frame.item_origins(plan) is None or not 0 <= index < frame.data.count(plan.name):
        raise NeedsCodecError
    return np.arange(frame.length) * frame.data.count(plan.name) + index


def _unary(name: str, operand: Vector) -> Vector:
    if name == "not":
        return mapped(np.logical_not, operand)
    if operand.values.dtype.kind == "f":
        return mapped(operator.neg, operand)
    return vectors.binary("-", single(0 if name == "-" else -1), operand)
