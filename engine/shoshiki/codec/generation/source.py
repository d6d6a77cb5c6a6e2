"""What the generators of classes, readers and writers share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from shoshiki.codec.generation.translation import Translator
from shoshiki.codec.plans import MemberPlan, TypePlan
from shoshiki.spec import data_types as dt
from shoshiki.spec import expressions as ex
from shoshiki.spec.model import EndianSwitch, TypeDef

if TYPE_CHECKING:
    from shoshiki.codec.program import Program

_INTEGER_CODES = {1: "b", 2: "h", 4: "i", 8: "q"}
ORDERS = {"be": ">", "le": "<"}


def struct_code(number: dt.IntType | dt.FloatType) -> str:
    if isinstance(number, dt.FloatType):
        return "f" if number.size == 4 else "d"
    return _INTEGER_CODES[number.size] if number.signed else _INTEGER_CODES[number.size].upper()


def number_layouts() -> dict[str, str]:
    """Name each kind of number as Kaitai does, `U4LE`, with its `struct` format."""
    numbers: list[dt.IntType | dt.FloatType] = [dt.FloatType(size, None) for size in (4, 8)]
    numbers += [dt.IntType(size, sign, None) for size in _INTEGER_CODES for sign in (False, True)]
    return {
        _layout_name(number, endian): order + struct_code(number)
        for number in numbers
        for endian, order in ORDERS.items()
    }


def _layout_name(number: dt.IntType | dt.FloatType, endian: str) -> str:
    kind = "F" if isinstance(number, dt.FloatType) else "S" if number.signed else "U"
    return f"{kind}{number.size}{endian.upper()}"


class Source:
    """Lines of Python about one type."""

    def __init__(self, plan: TypePlan, verb: str = "") -> None:
        self.plan = plan
        self.type = plan.type
        self.program: Program = plan.program
        self.verb = verb
        self.translate = Translator()
        self.lines: list[str] = []
        self._depth = 0

    def text(self) -> str:
        return "\n".join(self.lines).rstrip() + "\n"

    def add(self, *lines: str) -> None:
        self.lines += ["    " * self._depth + line if line else "" for line in lines]

    @contextmanager
    def block(self, header: str | None) -> Iterator[None]:
        """Indent what is added inside under `header`, if there is one."""
        if header is not None:
            self.add(header)
        self._depth += header is not None
        yield
        self._depth -= header is not None

    def name(self, plan: MemberPlan) -> str:
        return self.program.member_names[plan]

    def signature(self, first: str) -> str:
        params = [f"{param.name}_" for param in self.type.params]
        names = [first, "parent", "root", *["le"] * (self.type.endian == "inherited"), *params]
        return f"def {self.program.function_name(self.verb, self.type)}({', '.join(names)}):"

    def keep_arguments(self) -> None:
        if self.type.outer is None:
            self.add("root = self if root is None else root")
        self.add("self._io, self._parent, self._root = io, parent, root")
        for param in self.type.params:
            self.add(f"self.{self.plan.members[param.name].slot} = {param.name}_")
        if self.type.endian == "inherited":
            self.add("self._le = le")
        if self.type.opaque:
            self.add(f"raise undefined_type({self.type.name!r})")
        if isinstance(self.type.endian, EndianSwitch):
            self._choose_endian(self.type.endian)

    def _choose_endian(self, switch: EndianSwitch) -> None:
        orders = [*(order for _, order in switch.cases), switch.default]

        def choose(case: int) -> None:
            unknown = "raise unknown_byte_order(on)"
            self.add(f"self._le = {orders[case] == 'le'}" if orders[case] else unknown)

        self.switch(switch.on, [label for label, _ in switch.cases], choose)

    def switch(self, on: ex.Expr, labels: list[ex.Expr], case: Callable[[int], None]) -> None:
        """Add a `match`. `case` is given each label's number, then one more for the default."""
        with self.block(f"match on := {self.translate.atom(on)}:"):
            for number, label in enumerate([*labels, None]):
                with self.block(f"case {self._pattern(label)}:"):
                    case(number)

    def _pattern(self, label: ex.Expr | None) -> str:
        if label is None:
            return "_"
        is_literal = isinstance(label, ex.Literal) and type(label.value) in (int, str, bytes)
        if is_literal or isinstance(label, ex.EnumLiteral):
            return self.translate(label)
        return f"_ if on == {self.translate.atom(label)}"

    def layout(self, number: dt.IntType | dt.FloatType) -> str:
        if number.endian:
            return _layout_name(number, number.endian)
        return f"in_order(self, {_layout_name(number, 'be')}, {_layout_name(number, 'le')})"

    def call(self, plan: MemberPlan, user: dt.UserType, first: str, arguments: list[str]) -> str:
        """Return the call that reads or writes a record of the type `user`."""
        parent, root = self.relatives(self.type, user.type, "self")
        if plan.field.parent is not None:
            parent = self.translate(plan.field.parent) if plan.field.parent else "None"
        order = ["self._le"] * (user.type.endian == "inherited")
        function = self.program.function_name(self.verb, user.type)
        return f"{function}({', '.join([first, parent, root, *order, *arguments])})"

    def relatives(self, owner: TypeDef, inner: TypeDef, this: str) -> tuple[str, str]:
        if inner.spec is not owner.spec or inner.opaque:
            return "None", "None"
        return this, "root" if this == "self" else f"{this}._root"

    def arguments(self, user: dt.UserType) -> list[str]:
        """A recursive type could square its argument at each level."""
        grows = user.type in self.program.analysis.recursive
        return [
            f"bounded({self.translate(each)})" if grows else self.translate(each)
            for each in user.arguments
        ]

    def process_arguments(self, process: dt.Process) -> str:
        arguments = [self.translate(each) for each in process.arguments]
        return f"({', '.join(arguments)}{',' * (len(arguments) == 1)})"


def class_source(plan: TypePlan) -> str:
    """Return the class of a type's records, with its value instances."""
    source = Source(plan)
    slots = [each.slot for each in plan.members.values() if each not in plan.instances]
    with source.block(f"class {plan.program.type_names[plan.type]}(Record):"):
        source.add(f"__slots__ = {tuple(slots)!r}")
        for each in plan.instances:
            member = each.member
            if not hasattr(member, "value"):
                continue
            source.add("", "@Computed")
            with source.block(f"def {each.slot}(self):"):
                if member.condition:
                    with source.block(f"if not {source.translate.atom(member.condition)}:"):
                        source.add("return None")
                source.add(f"return {source.translate(member.value)}")
    return source.text()
