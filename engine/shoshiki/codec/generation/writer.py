"""Generates the functions that write a type.

`draft` hands out the stored values, and `self` gathers them for the expressions that follow.
`valid` is not here: the bytes are read back before anyone gets them.
"""

from shoshiki.codec.generation.source import Source
from shoshiki.codec.implications import Measure
from shoshiki.codec.plans import MemberPlan
from shoshiki.spec import data_types as dt


class WriterSource(Source):
    def generate(self) -> str:
        with self.block(self.signature("draft, io")):
            self.add(f"self = draft.start({self.program.type_names[self.type]}, io)")
            self.keep_arguments()
            for plan in self.plan.seq:
                self.add("", f"# {plan.name}")
                self._field(plan)
            self.add("", "return draft.finish()")
        for plan in self.plan.positional:
            self._instance_function(plan)
        return self.text()

    def _field(self, plan: MemberPlan) -> None:
        field = plan.field
        is_number = isinstance(field.data_type, dt.IntType | dt.BitsType)
        if field.condition or field.repeat or not is_number:
            self.add(f"draft.at({self.name(plan)})")
        if field.condition and plan.is_measured:
            self.add(f"note_span(self, {plan.name!r}, io.span_from(io.pos))")
        with self.block(f"if {self._wanted(plan)}:" if field.condition else None):
            self._present(plan)
        if field.condition:
            with self.block("else:"):
                self.add(f"self.{plan.slot} = None")

    def _wanted(self, plan: MemberPlan) -> str:
        assert plan.member.condition
        return f"draft.wanted({self.name(plan)}, {self.translate(plan.member.condition)})"

    def _instance_function(self, plan: MemberPlan) -> None:
        field, name = plan.field, self.name(plan)
        self.add("", "")
        with self.block(
            f"def {self.program.function_name('write', plan)}(draft, self, is_needed):"
        ):
            self.add("io, root = self._io, self._root")
            tests = [f"draft.is_placed({name}, is_needed)"]
            tests += [self._wanted(plan)] if field.condition else []
            with self.block(f"if not ({' and '.join(tests)}):"):
                self.add("return None")
            if field.io:
                self.add(f"io = {self.translate(field.io)}")
            pos = self.translate(field.pos) if field.pos else "None"
            with self.block(f"with draft.placing({name}, io, {pos}{self._link(plan, 'pos')}):"):
                self._present(plan)
            self.add(f"return self.{plan.slot}")

    def _present(self, plan: MemberPlan) -> None:
        if not plan.is_list:
            self._skip(plan)
        if plan.is_measured:
            self.add("start = io.pos")
        if plan.is_list:
            self._list(plan)
        else:
            self._value(plan)
            self.add(f"self.{plan.slot} = value")
        if plan.is_measured:
            self.add(f"note_span(self, {plan.name!r}, io.span_from(start))")

    def _list(self, plan: MemberPlan) -> None:
        repeat = plan.field.repeat
        assert repeat
        expr = self.translate(repeat.expr) if repeat.expr else ""
        count = f", {expr}{self._link(plan, 'count')}" if repeat.kind == "expr" else ""
        self.add(f"self.{plan.slot} = items = []")
        with self.block(f"for index in draft.items({self.name(plan)}, io{count}):"):
            self._skip(plan)
            self._value(plan)
            self.add("items.append(value)")
            if repeat.kind == "until":
                self.add(f"draft.until({expr})")

    def _skip(self, plan: MemberPlan) -> None:
        if plan.dash.scan is not None:
            self.add(f"draft.skip({self.name(plan)}, io)")

    def _link(self, plan: MemberPlan, measure: Measure) -> str:
        """Let the writer derive the field that a measure names; return the argument for that."""
        if measure not in plan.implications:
            return ""
        self.add(f"link = draft.link({self.name(plan)}, {measure!r})")
        return ", link"

    def _value(self, plan: MemberPlan) -> None:
        """Write one item, and leave its stored value in `value`."""
        data_type = plan.field.data_type
        if isinstance(data_type, dt.SwitchType):
            labels = [label for label, _ in data_type.cases]
            self.switch(data_type.on, labels, lambda case: self._case(plan, case))
        else:
            self._case(plan, 0)

    def _case(self, plan: MemberPlan, case: int) -> None:
        data_type = plan.forms[case].data_type if case < len(plan.forms) else None
        name = self.name(plan)
        stored = f"value = draft.stored({name}{f', {case}' if case else ''})"
        match data_type:
            case None:
                self.add(f"value = draft.no_case({name}, on)")
            case dt.IntType():
                self.add(stored, f"io.pack({self.layout(data_type)}, value)")
            case dt.FloatType():
                self.add(stored, f"draft.put_float(io, {self.layout(data_type)}, value)")
            case dt.BitsType(width, endian):
                self.add(stored, f"io.bits_{endian}({width}, value)")
                with self.block("if draft.padding:"):
                    self.add(f"draft.pad_bits({name}, io)")
            case dt.BytesType() | dt.StrType():
                self._room(plan, case)
                self.add(f"value = draft.stored({name}, {case}, room.width)")
                is_text = isinstance(data_type, dt.StrType)
                self._put(plan, f"draft.encoded({name}, {case}, value)" if is_text else "value")
            case dt.UserType():
                self._nested(plan, case, data_type)

    def _nested(self, plan: MemberPlan, case: int, user: dt.UserType) -> None:
        name, arguments = self.name(plan), self.arguments(user)
        if plan.field.extent is None:
            self.add(f"value = {self.call(plan, user, f'draft.child({name}), io', arguments)}")
            return
        self._room(plan, case)
        self.add(f"child, inner = draft.child({name}), draft.substream({name}, io, room)")
        if "pos" in self.program.analysis.reach(*user.arguments).stream_methods:
            arguments = [f"io.ahead(room.size or 0, lambda: {each})" for each in arguments]
        self.add(f"value = {self.call(plan, user, 'child, inner', arguments)}")
        self._put(plan, "child.close(inner)")

    def _room(self, plan: MemberPlan, case: int) -> None:
        name, size = f"{self.name(plan)}, {case}", plan.frames[case].extent.size
        if size:
            self.add(f"room = draft.room({name}, {self.translate(size)}{self._link(plan, 'size')})")
        else:
            self.add(f"room = draft.rest({name}, io)")

    def _put(self, plan: MemberPlan, content: str) -> None:
        name = self.name(plan)
        if plan.field.process:
            arguments = self.process_arguments(plan.field.process)
            self.add(f"content = draft.processed({name}, io, {content}, lambda: {arguments})")
            content = "content"
        self.add(f"draft.put({name}, io, {content}, room)")
