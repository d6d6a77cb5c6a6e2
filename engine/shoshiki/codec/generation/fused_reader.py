"""Generates the reading of a run of fixed fields, nested records included, with one `struct`."""

from dataclasses import replace
from typing import NamedTuple

from shoshiki.codec.generation.source import ORDERS, Source, struct_code
from shoshiki.codec.generation.translation import Translator
from shoshiki.codec.plans import MemberPlan, TypePlan
from shoshiki.spec import data_types as dt
from shoshiki.spec.constants import constant
from shoshiki.spec.model import TypeDef
from shoshiki.spec.usage import valid_expressions

_MOST_VALUES = 1000
_MOST_NESTED_VALUES = 64
_LARGEST_FUSED_BYTES = 1 << 20


class _Shape(NamedTuple):
    """What a field or a type adds to a run: the byte orders of its numbers, and its values."""

    orders: frozenset[str]
    values: int


class FusedSource(Source):
    def __init__(self, plan: TypePlan, verb: str) -> None:
        super().__init__(plan, verb)
        self.layouts: list[str] = []
        self._codes: list[str] = []
        self._type_shapes: dict[TypeDef, _Shape | None] = {}

    def runs(self) -> list[list[MemberPlan]]:
        """Group the `seq`: fixed fields together, bit fields together, the rest alone."""
        runs: list[list[MemberPlan]] = []
        so_far: _Shape | None = None
        for plan in self.plan.seq:
            shape = self._shape(plan)
            so_far = _joined([so_far, shape], _MOST_VALUES)
            if so_far or (runs and self._continues_bits(runs[-1], plan)):
                runs[-1].append(plan)
            else:
                runs.append([plan])
                so_far = shape
        return runs

    def is_fusable_record(self, plan: MemberPlan) -> bool:
        return plan.holds_records and self._shape(plan) is not None

    def add_run(self, run: list[MemberPlan]) -> None:
        if isinstance(run[0].field.data_type, dt.BitsType):
            self._add_bits(run)
            return
        name = f"{self.program.type_names[self.type]}_{len(self.layouts) + 1}"
        self.add(f"values = io.unpack({name})")
        self._codes = []
        for plan in run:
            self._add_fixed(plan, "self", 0)
        shape = _joined([self._shape(plan) for plan in run], _MOST_VALUES)
        assert shape
        layout = ORDERS[next(iter(shape.orders), "be")] + "".join(self._codes)
        self.layouts.append(f"{name} = Struct({layout!r})")

    def claim_padding(self, plan: MemberPlan) -> None:
        with self.block("if io.bits:"):
            self.add(f"io.bits_owner = self, {plan.name!r}")

    def add_validation(self, plan: MemberPlan, translate: Translator, value: str) -> None:
        valid = plan.field.valid
        assert valid
        translate = replace(translate, item=value)
        tests = [
            (kind, f"{value} {operator} {translate.atom(expr)}", translate(expr))
            for kind, operator, expr in (
                ("eq", "==", valid.eq),
                ("min", ">=", valid.min),
                ("max", "<=", valid.max),
            )
            if expr
        ]
        if valid.any_of:
            listed = f"[{', '.join(map(translate, valid.any_of))}]"
            tests.append(("any-of", f"{value} in {listed}", listed))
        if valid.in_enum:
            tests.append(("in-enum", f"{value} in {self.name(plan)}.member.enum.values", "None"))
        if valid.expr:
            tests.append(("expr", translate.atom(valid.expr), "None"))
        for kind, test, expected in tests:
            with self.block(f"if not {test}:"):
                self.add(f"reject(io, {self.name(plan)}, {value}, {kind!r}, {expected})")

    def _add_fixed(self, plan: MemberPlan, this: str, depth: int) -> None:
        data_type, name = plan.field.data_type, self.name(plan)
        translate = Translator(this)
        target, value = f"{this}.{plan.slot}", f"values[{len(self._codes)}]"
        if isinstance(data_type, dt.UserType):
            self._add_record(plan, data_type, translate, depth + 1)
        elif isinstance(data_type, dt.IntType):
            self._codes.append(struct_code(data_type))
            self.add(f"{target} = {value}")
        else:
            self._codes.append(f"{_fixed_size(plan)}s")
            if plan.frames[0].is_trimmed:
                value = f"{name}.frames[0].trim({value}, {this}, None)"
            if isinstance(data_type, dt.StrType):
                value = f"{name}.forms[0].encoding.decode({value}, {this})"
            self.add(f"{target} = {value}")
        if plan.conversion.needs_check:
            self.add(f"check_stored(io, {name}.forms[0], {target})")
        if plan.field.valid:
            self.add_validation(plan, translate, target)

    def _add_record(
        self, plan: MemberPlan, user: dt.UserType, translate: Translator, depth: int
    ) -> None:
        this, part = translate.this, f"part{depth}" if depth > 1 else "part"
        inner = self.program.plans[user.type]
        parent, root = self.relatives(plan.owner.type, user.type, this)
        if root == "None" and user.type.outer is None:
            root = part
        self.add(f"{this}.{plan.slot} = {part} = {self.program.type_names[user.type]}()")
        self.add(f"{part}._io, {part}._parent, {part}._root = io, {parent}, {root}")
        for param, argument in zip(user.type.params, user.arguments, strict=True):
            self.add(f"{part}.{inner.members[param.name].slot} = {translate(argument)}")
        for each in inner.seq:
            self._add_fixed(each, part, depth)

    def _add_bits(self, run: list[MemberPlan]) -> None:
        types = [each for plan in run if isinstance(each := plan.field.data_type, dt.BitsType)]
        total, done = sum(each.width for each in types), 0
        self.add(f"bits = io.bits_{types[0].endian}({total})")
        for plan, (width, endian) in zip(run, ((t.width, t.endian) for t in types), strict=True):
            shift = total - done - width if endian == "be" else done
            done += width
            value = f"bits >> {shift}" if shift else "bits"
            value += f" & {(1 << width) - 1:#x}" + " != 0" * (plan.field.item_type.kind == "bool")
            self.add(f"self.{plan.slot} = {value}")
            if plan.field.valid:
                self.add_validation(plan, self.translate, f"self.{plan.slot}")
        self.claim_padding(run[-1])

    def _continues_bits(self, run: list[MemberPlan], plan: MemberPlan) -> bool:
        last, new = run[-1].field.data_type, plan.field.data_type
        if not (isinstance(last, dt.BitsType) and isinstance(new, dt.BitsType)):
            return False
        simple = (self._is_simple(p) and not p.conversion.needs_check for p in (run[-1], plan))
        return last.endian == new.endian and len(run) < _MOST_NESTED_VALUES and all(simple)

    def _is_simple(self, plan: MemberPlan) -> bool:
        field = plan.field
        if field.condition or field.repeat or field.process or field.parent is not None:
            return False
        arguments = field.data_type.arguments if isinstance(field.data_type, dt.UserType) else ()
        reach = self.program.analysis.reach(*arguments, *valid_expressions(field))
        return not (plan.dash.scan is not None or plan.is_measured or reach.needs_position)

    def _shape(self, plan: MemberPlan) -> _Shape | None:
        """Floats stay out: a NaN's bits are noted from the stream's position."""
        match plan.field.data_type if self._is_simple(plan) else None:
            case dt.IntType(size, _, endian) if endian:
                return _Shape(frozenset([endian] if size > 1 else []), 1)
            case dt.BytesType() | dt.StrType() if _fixed_size(plan) is not None:
                return _Shape(frozenset(), 1)
            case dt.UserType(type=inner) if plan.field.extent is None:
                return self._type_shape(inner)
        return None

    def _type_shape(self, type_: TypeDef) -> _Shape | None:
        if type_ not in self._type_shapes:
            self._type_shapes[type_] = None
            is_plain = type_.endian in (None, "be", "le") and type_.bit_size
            if is_plain and type_ not in self.program.analysis.recursive:
                shapes = [self._shape(plan) for plan in self.program.plans[type_].seq]
                self._type_shapes[type_] = _joined(shapes, _MOST_NESTED_VALUES)
        return self._type_shapes[type_]


def _joined(shapes: list[_Shape | None], most: int) -> _Shape | None:
    known = [shape for shape in shapes if shape]
    orders = frozenset(order for shape in known for order in shape.orders)
    values = sum(shape.values for shape in known)
    fits = len(known) == len(shapes) and len(orders) <= 1 and values <= most
    return _Shape(orders, values) if fits else None


def _fixed_size(plan: MemberPlan) -> int | None:
    extent = plan.field.extent
    size = constant(extent.size) if extent and extent.size else None
    return size if isinstance(size, int) and 0 <= size <= _LARGEST_FUSED_BYTES else None
