"""Arrow columns from frames of fixed-size records, once all that the codec would check holds."""

from collections.abc import Callable

import numpy as np
import pyarrow as pa

from shoshiki.codec.plans import MemberPlan
from shoshiki.columns.fields import members
from shoshiki.columns.records import vectors
from shoshiki.columns.records.frames import Frame, Scope
from shoshiki.columns.records.schema import Nested, Part, RecordSchema, Value
from shoshiki.columns.records.values import Physical
from shoshiki.columns.records.vectors import Array, NeedsCodecError, Vector, each, mapped, single
from shoshiki.spec import data_types as dt
from shoshiki.spec import expressions as ex

_STORAGE = {
    pa.int32(): np.int32,
    pa.int64(): np.int64,
    pa.uint64(): np.uint64,
    pa.float64(): np.float64,
    pa.date32(): np.int32,
}


def validate(frame: Frame) -> None:
    """Make sure that the codec would read every field, whichever columns are wanted."""
    for param in frame.plan.type.params:
        require(frame.stored(frame.plan.members[param.name]).vector, None)
    for plan in frame.plan.seq:
        field = plan.field
        if plan.holds_records:
            if field.valid or plan.dash.derive:
                raise NeedsCodecError
            validate(frame.child(plan))
            continue
        if isinstance(field.data_type, dt.StrType) or plan.conversion.needs_check:
            stored = frame.stored(plan).vector
            require(each(plan.conversion.check, None, stored), None)
        if field.valid:
            _check_valid(frame, plan, field.valid)
        if plan.role == "derived" and plan.dash.verify:
            stored = frame.stored(plan).vector
            if plan.dash.as_:
                stored = each(plan.conversion.to_expression, 0, stored)
            require(vectors.binary("==", stored, derived(frame, plan, Scope(frame))))


def derived(frame: Frame, plan: MemberPlan, scope: Scope) -> Vector:
    """Evaluate a field's -derive. A bare sum wraps around, as checksums do."""
    expr, bounds = plan.dash.derive, plan.field.stored_bounds
    if expr is None or plan.is_list:
        raise NeedsCodecError
    value = scope.value(expr)
    if isinstance(expr, ex.Function) and expr.name == "sum" and bounds and not bounds[0]:
        return vectors.binary("&", value, single(bounds[1]))
    return value


def _check_valid(frame: Frame, plan: MemberPlan, valid: dt.Valid) -> None:
    stored = frame.stored(plan).vector
    scope = Scope(frame, frame.item_origins(plan), stored)
    for name, bound in (("==", valid.eq), (">=", valid.min), ("<=", valid.max)):
        if bound:
            require(vectors.binary(name, stored, scope.value(bound)))
    if valid.any_of:
        found = [vectors.binary("==", stored, scope.value(each)) for each in valid.any_of]
        require(mapped(lambda *all_: np.any(np.broadcast_arrays(*all_), axis=0), *found))
    if valid.in_enum and (enum := plan.member.enum):
        require(mapped(lambda values: np.isin(values, list(enum.values)), stored))
    if valid.expr:
        require(scope.value(valid.expr))


def require(vector: Vector, test: Callable[[Array], object] | None = np.all) -> None:
    """Make sure that no value failed, and that `test` holds: by default, that all are true."""
    if (vector.failed is not None and vector.failed.any()) or (test and not test(vector.values)):
        raise NeedsCodecError


class ArrayMaker:
    """Builds the columns that `RowMaker` would."""

    def __init__(self, schema: RecordSchema) -> None:
        self._schema = schema

    def columns(
        self, frame: Frame, nested: Nested, wanted: dict[str, pa.Field], null: Vector | None = None
    ) -> dict[str, pa.Array]:
        """Return the wanted columns of a frame's records, which are null where `null` says."""
        found: dict[str, pa.Array] = {}
        names = wanted.keys()
        for part in nested.parts:
            if names.isdisjoint(part.names):
                continue
            if part.group:
                if null is not None:
                    raise NeedsCodecError
                found[part.group] = self._group(frame, part, wanted[part.group])
            else:
                found |= self._part(frame, part, wanted, frame.length, None, null)
        return found

    def _part(
        self,
        frame: Frame,
        part: Part,
        wanted: dict[str, pa.Field],
        length: int,
        origins: Array | None,
        null: Vector | None,
    ) -> dict[str, pa.Array]:
        plan, (shape, *others) = part.plan, part.shapes
        if others or (isinstance(shape, Value) and shape.is_json):
            raise NeedsCodecError
        hides = frame.evaluate(plan.dash.null_if).taken(origins) if plan.dash.null_if else None
        if isinstance(shape, Nested):
            if hides is not None:
                null = hides if null is None else vectors.binary("or", null, hides)
            found = self.columns(frame.child(plan), shape, wanted, null)
            # Memory that is used again is much faster than fresh memory.
            frame.child(plan).forget()
            return found
        if shape.name not in wanted:
            return {}
        physical = frame.physical(plan)
        if hides is not None:
            # The codec converts a value before it asks whether to hide it.
            hidden = hides if physical.null is None else vectors.binary("or", physical.null, hides)
            physical = physical._replace(null=hidden)
        return {shape.name: arrow_array(physical.without(null), shape.field.type, length)}

    def _group(self, frame: Frame, part: Part, group: pa.Field) -> pa.Array:
        plan, fields = part.plan, members(group)
        origins = frame.child(plan).origins if plan.holds_records else frame.item_origins(plan)
        assert origins is not None
        wanted = {field.name: field for field in fields}
        found = self._part(frame, part, wanted, len(origins), origins, None)
        columns = [found[name] for name in wanted]
        items = pa.Array.from_buffers(group.type.value_type, len(origins), [None], children=columns)
        if self._schema.skip_if and plan is self._schema.rows_plan:
            kept = ~frame.child(plan).evaluate(self._schema.skip_if).array(len(origins))
            if not kept.all():
                items, origins = items.filter(pa.array(kept)), origins[kept]
        offsets = np.searchsorted(origins, np.arange(frame.length + 1)).astype(np.int32)
        return pa.ListArray.from_arrays(offsets, items, group.type)


def arrow_array(physical: Physical, type_: pa.DataType, length: int) -> pa.Array:
    """Return a column of physical values."""
    vector = physical.vector
    null = None if physical.null is None else physical.null.array(length)
    if vector.values.dtype.kind in "Ob":
        rows = Vector(np.arange(len(vector.values)), vector.codes, vector.failed).array(length)
        try:
            return pa.array(vector.values.tolist(), type_).take(pa.array(rows, mask=null))
        except (UnicodeError, pa.ArrowException):
            raise NeedsCodecError from None
    values, storage = vector.array(length), _STORAGE.get(type_, np.int64)
    if storage is np.float64:
        values = vectors.floats(values)
    elif values.dtype.kind == "f":
        raise NeedsCodecError
    elif values.dtype == np.uint64 and storage is not np.uint64:
        values = vectors.integers(values)
    validity = None
    if null is not None and null.any():
        validity = pa.py_buffer(np.packbits(~null, bitorder="little"))
    data = pa.py_buffer(np.ascontiguousarray(values, storage))
    return pa.Array.from_buffers(type_, length, [validity, data])
