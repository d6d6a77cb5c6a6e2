"""Fixed-size records from columns, a field at a time: the same bytes as the codec's writer gives.

What was written is read back through the same frames. Wherever the codec might refuse a value or
do otherwise, NeedsCodecError is raised.
"""

from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.read.decoding import declared_form, normalised
from shoshiki.codec.values.numbers import Integer
from shoshiki.columns.nesting import Rows
from shoshiki.columns.records import vectors
from shoshiki.columns.records.arrays import arrow_array, derived, require, validate
from shoshiki.columns.records.frames import Frame, Scope
from shoshiki.columns.records.pieces import FixedFile
from shoshiki.columns.records.schema import Nested, Part, Value
from shoshiki.columns.records.storing import put, stored_values
from shoshiki.columns.records.values import physical
from shoshiki.columns.records.vectors import NeedsCodecError, Vector, each, mapped, single
from shoshiki.layout.record_bytes import RecordBytes
from shoshiki.spec import data_types as dt
from shoshiki.spec import expressions as ex

LEFT_OUT: Any = object()


def null_means(plan: MemberPlan) -> Any:
    """Return what a table's null stands for: None, NaN, empty text, or a value that is left out."""
    conversion, dash = plan.conversion, plan.dash
    if plan.role == "packed" or (plan.role == "given" and conversion.can_be_missing):
        return None
    is_needed = not (dash.has_default or dash.default_expr) and plan.role == "given"
    if is_needed and plan.forms[0].stored_type is float:
        return np.nan
    # CSV cannot tell an empty text from none.
    return "" if is_needed and plan.forms[0].stored_type in (str, bytes) else LEFT_OUT


def write_arrays(fixed: FixedFile, root: Nested, rows: Rows) -> bytes:
    """Return the file that `rows` is the one row of."""
    frame = Frame(root.plan, _Unwritten.zeros(1, fixed.head.members))
    writer = _Writer(frame, root, rows, fixed)
    writer.write()
    validate(frame)
    writer.check()
    listed = frame.children[fixed.listed.name].data.raw.tobytes() if fixed.listed else b""
    data: bytes = frame.data.raw.tobytes() + listed
    # A text may hold a line end.
    if declared_form(data, normalised(fixed.codec.spec, data, None)) != (data, None):
        raise NeedsCodecError
    return data


class _Unwritten(RecordBytes):
    """Records that hold only the members written so far, so that no expression reads zeros."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.written: set[str] = set()

    def holds(self, name: str) -> bool:
        return name in self.written


class _Writer(Scope):
    """Writes one frame. Its formulas see the packed instances that were given."""

    def __init__(
        self, frame: Frame, nested: Nested, given: Rows, fixed: FixedFile | None = None
    ) -> None:
        super().__init__(frame)
        self._parts = {part.plan: part for part in nested.parts}
        self._given = given
        self._fixed = fixed
        self._children: list[_Writer] = []
        self._packed: dict[MemberPlan, Vector] = {}

    def write(self) -> None:
        data, plans = self.frame.data, self.frame.plan.seq
        assert isinstance(data, _Unwritten)
        if self.frame.plan.positional:
            raise NeedsCodecError
        # A length or a checksum may stand before what it is derived from.
        for plan in sorted(plans, key=lambda plan: plan.role == "derived"):
            if plan.holds_records:
                self._write_records(plan)
            elif plan.is_list:
                self._write_list(plan)
            else:
                put(plan, data, self._stored(plan, self._cells(plan, self._given)), len(data.raw))
            if not self._is_listed(plan):
                data.written.add(plan.name)

    def check(self) -> None:
        """Make sure that each instance that was given reads back as it was."""
        for plan in self.frame.plan.instances:
            cells = self._cells(plan, self._given)
            if plan.role == "packed" and plan.dash.null_if and (cells is None or cells.null_count):
                # The 0 that stands in for a null must not pass for a value.
                is_given = mapped(np.logical_not, self._is_null(plan))
                is_flagged = self.frame.evaluate(plan.dash.null_if)
                is_null = vectors.binary("or", self.frame.physical(plan).nulls(), is_flagged)
                require(vectors.binary("or", is_given, is_null))
            if cells is None or cells.null_count == len(cells):
                continue
            left_out = Vector(np.asarray(cells.is_null()))
            agrees = self._agrees(plan, cells)
            require(vectors.binary("or", left_out, agrees))
        for child in self._children:
            child.check()

    def _agrees(self, plan: MemberPlan, cells: pa.Array) -> Vector:
        found = self.frame.physical(plan)
        if plan.dash.as_ in ("date", "time"):
            array = arrow_array(found, cells.type, len(cells))
            return Vector(np.asarray(pc.equal(array, cells).fill_null(False)))
        scaling = self.frame.scaling(plan)
        wanted = physical(plan, stored_values(plan, cells, None, *scaling), *scaling).vector
        agrees = vectors.binary("==", wanted, found.vector)
        if plan.dash.tolerance and plan.role == "packed":
            # A distance that floats cannot tell from the tolerance is left to the codec.
            limit = float(plan.dash.tolerance) * (1 - 1e-9)
            agrees = mapped(lambda a, b: abs(a - b) <= limit, wanted, found.vector)
        return vectors.binary("and", mapped(np.logical_not, found.nulls()), agrees)

    def _is_listed(self, plan: MemberPlan) -> bool:
        return self._fixed is not None and plan is self._fixed.listed

    def _cells(self, plan: MemberPlan, rows: Rows) -> pa.Array | None:
        part = self._parts.get(plan)
        if part is None or (part.group and rows is self._given):
            return None
        shape = _only_shape(part)
        if not isinstance(shape, Value) or shape.is_json:
            raise NeedsCodecError
        return rows.values[shape.name].array if shape.name in rows.values else None

    def _items(self, plan: MemberPlan) -> Rows:
        """Return the items of a list, which must be as many as the layout has."""
        part = self._parts.get(plan)
        counts, items = self._given.groups.get(part.group or "" if part else "", (None, None))
        if plan.dash.has_default and isinstance(plan.dash.default, list):
            raise NeedsCodecError
        if self._is_listed(plan):
            if items is None:
                raise NeedsCodecError
            return items
        count = self.frame.data.count(plan.name)
        if counts is not None and (np.asarray(counts.array) != count).any():
            raise NeedsCodecError
        return items or Rows(self.frame.length * count)

    def _write_records(self, plan: MemberPlan) -> None:
        frame, part = self.frame, self._parts.get(plan)
        shape = _only_shape(part) if part else None
        if not isinstance(shape, Nested) or plan.dash.has_default:
            raise NeedsCodecError
        rows = self._items(plan) if plan.is_list else self._given
        origins = None
        if plan.is_list:
            origins = np.repeat(np.arange(frame.length), rows.length // max(frame.length, 1))
        if self._fixed and self._fixed.item and self._is_listed(plan):
            members = self._fixed.item.members
            repeat = plan.field.repeat
            if repeat and repeat.expr:
                require(vectors.binary("==", frame.evaluate(repeat.expr), single(rows.length)))
        else:
            members = frame.data.members_of(plan.name)
        child = frame.adopt(plan, _Unwritten.zeros(rows.length, members), origins)
        self._children.append(_Writer(child, shape, rows))
        self._children[-1].write()
        if not self._is_listed(plan):
            frame.data.paste(plan.name, child.data.raw)

    def _write_list(self, plan: MemberPlan) -> None:
        dash, items = plan.dash, self._items(plan)
        if plan.role != "given" or dash.default_expr:
            raise NeedsCodecError
        put(plan, self.frame.data, self._stored(plan, self._cells(plan, items)), items.length)

    def _scaling(self, plan: MemberPlan) -> tuple[Vector | None, Vector | None]:
        scale, reference = (
            self.frame.evaluate(expr) if expr else None
            for expr in (plan.dash.scale, plan.dash.reference)
        )
        if plan.is_list:
            rows = np.repeat(np.arange(self.frame.length), self.frame.data.count(plan.name))
            return scale and scale.taken(rows), reference and reference.taken(rows)
        return scale, reference

    def _width(self, plan: MemberPlan) -> int | None:
        """Return the bytes that a text or a byte array has to fill."""
        if not plan.in_seq or not isinstance(plan.field.data_type, dt.StrType | dt.BytesType):
            return None
        return self.frame.data.item_bytes(plan.name) if plan.frames[0].is_filled else None

    def _from_expression(self, plan: MemberPlan, value: Vector) -> Vector:
        if isinstance(plan.field.data_type, dt.IntType | dt.BitsType):
            return value
        width, stand_in = self._width(plan), plan.forms[0].stored_type()
        return each(lambda one: plan.conversion.from_expression(one, width), stand_in, value)

    def _value(self, plan: MemberPlan, value: Any) -> Vector:
        """Return the stored form of one physical value."""
        return stored_values(
            plan, Vector(vectors.objects([value])), self._width(plan), *self._scaling(plan)
        )

    def _stored(self, plan: MemberPlan, cells: pa.Array | None) -> Vector:
        if cells is None:
            return self._left_out(plan)
        stored = stored_values(plan, cells, self._width(plan), *self._scaling(plan))
        if not cells.null_count:
            return stored
        meant = null_means(plan)
        instead = self._left_out(plan) if meant is LEFT_OUT else self._value(plan, meant)
        return vectors.chosen(Vector(np.asarray(cells.is_null())), instead, stored)

    def _left_out(self, plan: MemberPlan) -> Vector:
        dash, conversion, valid = plan.dash, plan.conversion, plan.field.valid
        if plan.role == "packing":
            return self._packing(plan)
        if plan.role == "derived":
            return self._from_expression(plan, derived(self.frame, plan, self))
        if plan.role == "constant" and valid and valid.eq:
            return self._from_expression(plan, self.frame.evaluate(valid.eq))
        if plan.role == "implied":
            return self._from_expression(plan, self._implied_count(plan))
        if dash.has_default:
            return self._value(plan, dash.default)
        if dash.default_expr:
            return self._from_expression(plan, self.value(dash.default_expr))
        return single(conversion.zero(self._width(plan))) if dash.spare else self._value(plan, None)

    def _implied_count(self, plan: MemberPlan) -> Vector:
        use, *others = plan.program.analysis.uses[plan.member]
        user = plan.program.plan_of(use.user)
        if others or use.steps or use.measure != "count" or not self._is_listed(user):
            raise NeedsCodecError
        return single(self._items(user).length)

    def _packing(self, plan: MemberPlan) -> Vector:
        stored = self._from_expression(plan, derived(self.frame, plan, self))
        if not plan.conversion.can_be_missing:
            return stored
        none = single(True)
        for packed in plan.packs:
            dash = packed.dash
            has_default = dash.default is not None or dash.default_expr or dash.spare
            if self._cells(packed, self._given) is None and has_default:
                return stored
            none = vectors.binary("and", none, self._is_null(packed))
        return vectors.chosen(none, self._value(plan, None), stored)

    def _is_null(self, plan: MemberPlan) -> Vector:
        cells = self._cells(plan, self._given)
        if plan.is_list or (cells is not None and cells.type == pa.string() and _has_blank(cells)):
            raise NeedsCodecError
        return single(True) if cells is None else Vector(np.asarray(cells.is_null()))

    def member(self, ref: ex.Ref) -> Vector:
        plan = self.frame.plan.members[ref.member.name] if ref.is_own else None
        if plan is None or plan.role != "packed":
            return super().member(ref)
        if plan not in self._packed:
            self._packed[plan] = self._packed_value(plan)
        return self._packed[plan]

    def _packed_value(self, plan: MemberPlan) -> Vector:
        cells, dash, conversion = self._cells(plan, self._given), plan.dash, plan.conversion
        if not isinstance(conversion, Integer) or dash.as_:
            raise NeedsCodecError
        if conversion.missing and (cells is not None or not (dash.default or dash.default_expr)):
            instead = single(conversion.missing[0])
        elif conversion.missing:
            raise NeedsCodecError
        elif dash.default is not None:
            instead = self._value(plan, dash.default)
        else:
            instead = self.value(dash.default_expr) if dash.default_expr else single(0)
        if cells is None:
            return instead
        stored = stored_values(plan, cells, None, *self._scaling(plan))
        return vectors.chosen(self._is_null(plan), instead, stored)

    def function(self, expr: ex.Function) -> Vector:
        ref = expr.arguments[0]
        plan = self.frame.plan.program.plan_of(ref.member)
        if expr.name != "missing" or plan.role not in ("given", "packed"):
            return super().function(expr)
        if not ref.is_own or plan.holds_records or null_means(plan) == "":
            raise NeedsCodecError
        return self._is_null(plan)


def _only_shape(part: Part) -> Value | Nested:
    if len(part.shapes) > 1:
        raise NeedsCodecError
    return part.shapes[0]


def _has_blank(texts: pa.Array) -> bool:
    return any(not text.strip() for text in texts.drop_null().unique().to_pylist())
