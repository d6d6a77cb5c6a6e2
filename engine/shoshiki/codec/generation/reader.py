"""Generates the functions that read a type.

There are two of each. `read_x` is the fast one, and knows nothing of where it is. `follow_x` tells
a cursor of each field: it runs for `trace`, and to find the place of a fault that `read_x` met.
"""

from shoshiki.codec.generation.fused_reader import FusedSource
from shoshiki.codec.plans import MemberPlan, TypePlan
from shoshiki.spec import data_types as dt
from shoshiki.spec.usage import user_types, valid_expressions


class ReaderSource(FusedSource):
    def __init__(self, plan: TypePlan, verb: str) -> None:
        super().__init__(plan, verb)
        self._follows = verb == "follow"

    def generate(self) -> str:
        with self.block(self.signature("io")):
            self._record()
        for plan in self.plan.members.values():
            if plan in self.plan.positional:
                self._instance_function(plan)
            if (plan.in_seq or plan in self.plan.positional) and self._has_item_function(plan):
                self._item_function(plan)
        return "\n".join([*self.layouts, *["", ""] * bool(self.layouts), self.text()])

    def _record(self) -> None:
        self.add(f"self = {self.program.type_names[self.type]}()")
        self._tell("cursor = io.run.cursor", "cursor.begin(self, io)")
        self.keep_arguments()
        is_recursive = self.type in self.program.analysis.recursive
        # Types that take no bytes could be nested into billions of records.
        may_be_empty = not self.type.bit_size and any(map(user_types, self.type.seq))
        may_be_empty &= not any(field.bit_size for field in self.type.seq)
        if is_recursive:
            self.add("io.run.descend()")
        if may_be_empty:
            self.add("first_bit = io.tell()")
        for run in [[plan] for plan in self.plan.seq] if self._follows else self.runs():
            self.add("", f"# {', '.join(plan.name for plan in run[:4])}" + ", ..." * (len(run) > 4))
            if len(run) > 1 or (not self._follows and self.is_fusable_record(run[0])):
                self.add_run(run)
            else:
                self._field(run[0])
        self.add("")
        if may_be_empty:
            self.add("io.run.count_if_empty(io, first_bit, is_record=True)")
        if is_recursive:
            self.add("io.run.depth -= 1")
        self.add("return self")

    def _field(self, plan: MemberPlan) -> None:
        if plan.member is self.program.analysis.streamed:
            with self.block("if io.run.is_streaming:"):
                self.add("return self")
        self._tell(f"cursor.enter({self.name(plan)}, self, io)")
        condition = plan.member.condition
        if condition and plan.is_measured:
            self.add(f"note_span(self, {plan.name!r}, io.span_from(io.pos))")
        with self.block(f"if {self.translate(condition)}:" if condition else None):
            self._present(plan)
        if condition:
            with self.block("else:"):
                self.add(f"self.{plan.slot} = None")
        self._tell(f"cursor.leave(self.{plan.slot})")

    def _instance_function(self, plan: MemberPlan) -> None:
        field = plan.field
        self.add("", "")
        with self.block(f"def {self.program.function_name(self.verb, plan)}(self):"):
            self.add("io, root = self._io, self._root")
            self._tell("cursor = io.run.cursor", f"cursor.enter({self.name(plan)}, self, io)")
            if field.condition:
                with self.block(f"if not {self.translate.atom(field.condition)}:"):
                    self._tell("cursor.leave(None)")
                    self.add("return None")
            if field.io:
                self.add(f"io = {self.translate(field.io)}")
            pos = self.translate(field.pos) if field.pos else "None"
            with self.block(f"with io.run.visiting(self, {self.name(plan)}, io, {pos}):"):
                self._present(plan)
                self._tell(f"cursor.leave(self.{plan.slot})")
            self.add(f"return self.{plan.slot}")

    def _has_item_function(self, plan: MemberPlan) -> bool:
        repeat = plan.field.repeat
        is_scanned = repeat is not None and repeat.kind == "eos" and plan.dash.scan is not None
        return is_scanned or plan.member is self.program.analysis.streamed

    def _item_function(self, plan: MemberPlan) -> None:
        self.add("", "")
        name = self.program.function_name(self.verb + "_item", plan)
        with self.block(f"def {name}(self, io, index):"):
            self.add("root = self._root")
            self._tell("cursor = io.run.cursor")
            self._value(plan, "index")
            self.add("return value")

    def _present(self, plan: MemberPlan) -> None:
        if not plan.is_list:
            self._scan(plan, "None")
        if plan.is_measured:
            self.add("start = io.pos")
        if plan.is_list:
            self._list(plan)
        else:
            self._value(plan, "None")
            self.add(f"self.{plan.slot} = value")
        if plan.is_measured:
            self.add(f"note_span(self, {plan.name!r}, io.span_from(start))")
        if not plan.is_list:
            self._verify(plan)

    def _list(self, plan: MemberPlan) -> None:
        repeat = plan.field.repeat
        assert repeat
        expr = self.translate(repeat.expr) if repeat.expr else ""
        if repeat.kind == "expr" and not self._follows and self._in_bulk(plan, expr):
            return
        self.add(f"self.{plan.slot} = items = []")
        if self._has_item_function(plan):
            self.add(f"items.extend(io.run.items({self.name(plan)}, self, io))")
            return
        indexes = f"range({expr})" if repeat.kind == "expr" else "count()"
        may_be_empty = not plan.field.item_bit_size
        with self.block(f"for index in {indexes}:"):
            if repeat.kind == "eos":
                with self.block("if io.eof:"):
                    self.add("break")
            self._tell("cursor.item(io, index)")
            self._scan(plan, "index")
            if may_be_empty:
                self.add("item_bit = io.tell()")
            self._value(plan, "index")
            self._verify(plan)
            self.add("items.append(value)")
            self._tell("cursor.leave(value)")
            if may_be_empty:
                self.add("io.run.count_if_empty(io, item_bit)")
            if repeat.kind == "until":
                with self.block(f"if {expr}:"):
                    self.add("break")

    def _in_bulk(self, plan: MemberPlan, count: str) -> bool:
        data_type = plan.field.data_type
        if plan.field.valid or plan.dash.derive or plan.dash.scan or plan.conversion.needs_check:
            return False
        if isinstance(data_type, dt.IntType):
            self.add(f"self.{plan.slot} = io.numbers({self.layout(data_type)}, {count})")
        elif isinstance(data_type, dt.BitsType) and plan.field.item_type.kind != "bool":
            read = f"io.bit_fields({data_type.width}, {data_type.endian!r}, {count})"
            self.add(f"self.{plan.slot} = {read}")
            self.claim_padding(plan)
        else:
            return False
        return True

    def _scan(self, plan: MemberPlan, index: str) -> None:
        if plan.dash.scan is not None:
            self.add(f"io.run.scan({self.name(plan)}, self, io, {index})")

    def _value(self, plan: MemberPlan, index: str) -> None:
        """Read one item into `value`."""
        data_type = plan.field.data_type
        if isinstance(data_type, dt.SwitchType):
            labels = [label for label, _ in data_type.cases]
            self.switch(data_type.on, labels, lambda case: self._case(plan, case, index))
        else:
            self._case(plan, 0, index)
        may_be_absent = isinstance(data_type, dt.SwitchType) and not data_type.default
        if plan.field.valid:
            if (
                not plan.is_list
                and plan.member
                in self.program.analysis.reach(*valid_expressions(plan.field)).members
            ):
                self.add(f"self.{plan.slot} = value")
            with self.block("if value is not None:" if may_be_absent else None):
                self.add_validation(plan, self.translate, "value")

    def _case(self, plan: MemberPlan, case: int, index: str) -> None:
        data_type = plan.forms[case].data_type if case < len(plan.forms) else None
        form = f"{self.name(plan)}.forms[{case}]"
        match data_type:
            case None:
                self.add("value = None")
                return
            case dt.IntType():
                self.add(f"(value,) = io.unpack({self.layout(data_type)})")
            case dt.FloatType():
                self.add(f"(value,) = io.unpack({self.layout(data_type)})")
                with self.block("if value != value:"):
                    bits = f"bytes(io.between(io.pos - {data_type.size}, io.pos))"
                    self.add(f"note(self, {plan.name!r}, {index}, 'bytes', {bits})")
            case dt.BitsType(width, endian):
                is_flag = plan.field.item_type.kind == "bool"
                self.add(f"value = io.bits_{endian}({width})" + " != 0" * is_flag)
                self.claim_padding(plan)
            case dt.BytesType():
                self.add(
                    f"value = {self._processed(plan, self._content(plan, case, index), index)}"
                )
            case dt.StrType():
                content = self._processed(plan, self._content(plan, case, index), index)
                self.add(f"value = {form}.encoding.decode({content}, self, {index})")
            case dt.UserType():
                self._nested(plan, case, data_type, index)
        if plan.forms[case].conversion.needs_check:
            self.add(f"check_stored(io, {form}, value)")

    def _nested(self, plan: MemberPlan, case: int, user: dt.UserType, index: str) -> None:
        if plan.field.extent is None:
            self.add(f"value = {self.call(plan, user, 'io', self.arguments(user))}")
            return
        self.add("pos = io.pos", f"content = {self._content(plan, case, index)}")
        self._tell("mark = cursor.mark()")
        with self.block("try:" if self._follows else None):
            content = self._processed(plan, "content", index)
            processed = ", processed=True" * (plan.field.process is not None)
            self.add(f"inner = io.substream({content}, pos{processed})")
            self.add(f"value = {self.call(plan, user, 'inner', self.arguments(user))}")
            self.add("inner.close(value)")
        if self._follows:
            with self.block("except DATA_FAULTS as error:"):
                self.add("value = cursor.recover(error, mark)")

    def _content(self, plan: MemberPlan, case: int, index: str) -> str:
        frame, name = plan.frames[case], f"{self.name(plan)}.frames[{case}]"
        if not frame.is_sized:
            return f"{name}.read_terminated(io, self, {index})"
        size = frame.extent.size
        raw = f"io.take({self.translate(size)})" if size else "io.take_rest()"
        return f"{name}.trim({raw}, self, {index})" if frame.is_trimmed else raw

    def _processed(self, plan: MemberPlan, content: str, index: str) -> str:
        if plan.field.process is None:
            return content
        arguments = self.process_arguments(plan.field.process)
        return f"{self.name(plan)}.frames[0].unprocess({content}, {arguments}, self, {index})"

    def _verify(self, plan: MemberPlan) -> None:
        if plan.role != "derived" or not plan.dash.verify:
            return
        assert plan.dash.derive
        expected = plan.translate_derive(self.translate)
        if plan.looks_back_only(plan.dash.derive):
            self.add(f"verify(self, {self.name(plan)}, value, {expected})")
        else:
            self.add(f"io.run.verify_later(self, {self.name(plan)}, lambda: {expected})")

    def _tell(self, *lines: str) -> None:
        if self._follows:
            self.add(*lines)
