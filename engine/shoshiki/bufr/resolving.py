"""The walk for subsets whose fields depend on their data: operators apply as they are met."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from shoshiki.bufr.bitmaps import MARKS, Bitmaps, Target
from shoshiki.bufr.operators import ATTACHED, Operators, marker_field
from shoshiki.bufr.outline import BITMAP_BIT, Entry, Operation, Replication
from shoshiki.errors import DecodeError
from shoshiki.layout.model import Field
from shoshiki.layout.shapes import Path, Shape
from shoshiki.layout.values import physical
from shoshiki.layout.walker import Budget, Source, Walker


class Resolver(Walker):
    """Walks an outline where the plain walker walks a Layout."""

    def __init__(self, source: Source, budget: Budget, times: int = 1) -> None:
        super().__init__(source, budget, times)
        self._operators = Operators()
        self._bitmaps = Bitmaps()
        self._rows_with_attachments: dict[int, dict[str, Any]] = {}

    def walk(self, members: Sequence[Any]) -> Shape:
        with self._placing_faults():
            shape = super().walk(members)
        for row in self._rows_with_attachments.values():
            _move_attachments(row)
        return shape

    def members(self, members: Sequence[Any], record: dict[str, Any], path: Path) -> None:
        for step in members:
            if type(step) is Entry:
                self._entry(step, record, path)
            elif type(step) is Operation:
                self._operation(step, path)
            else:
                self._replication(step, record, (*path, step.name))

    def _entry(self, entry: Entry, record: dict[str, Any], path: Path) -> None:
        if field := self._operators.new_reference(entry):
            self._add(field, record)
            reference = physical(field, self._decide((*path, entry.name)))
            assert isinstance(reference, int)
            self._operators.references[entry.descriptor] = reference
            return
        fields = self._operators.fields(entry)
        is_bit = entry.descriptor == BITMAP_BIT and self._bitmaps.is_open
        if not is_bit:
            self._bitmaps.close()
        attaches = fields and entry.element_class in self._bitmaps.attaching
        if attaches and (target := self._bitmaps.next_target()):
            self._attach(fields, entry.suffix, target)
            return
        for field in fields:
            self._add(field, record)
        if not fields:
            self.charge(1, path)
        if entry.element_class is not None:
            own = fields[-1] if fields else self._operators.own_field(entry)
            self._bitmaps.elements.append(Target(own, record))
        if is_bit:
            self._bitmaps.add_bit(self._decide((*path, entry.name)))

    def _operation(self, step: Operation, path: Path) -> None:
        if step.operator.does != "mark":
            self.charge(1, path)
            self._operators.apply(step.operator)
            self._bitmaps.apply(step.operator)
            return
        self._bitmaps.close()
        target = self._bitmaps.next_target()
        if target is None:
            message = f"the bitmap marks no element for this {step.descriptor}"
            raise self.source.error(self.shape, path, message, "bitmap")
        self._attach([marker_field(step.operator, target.field)], step.suffix, target)

    def _replication(self, step: Replication, record: dict[str, Any], path: Path) -> None:
        usual = self._usual_count(step)
        if isinstance(step.count, Entry):
            factor = self._operators.fields(step.count)[-1]
            self._bitmaps.elements.append(Target(factor, record))
            count = self.count(factor, path, usual or 0)
        else:
            count = usual = step.count
        self.claim(count * step.least_steps, path)
        if step.is_bitmap and self._bitmaps.is_open:
            record[step.name] = self._bitmap(step, count, record, path)
        elif step.is_repetition and count:
            record[step.name] = self._repetition(step, count, path)
        else:
            record[step.name] = rows = self.rows(step.body, count, path)
            if count == usual and not any(rows):
                del record[step.name]  # All its values are shown beside their elements.

    def _usual_count(self, step: Replication) -> int | None:
        """Return the count that gives each marked element its value, if that is all a row holds."""
        attached = 0
        for inner in step.body:
            if isinstance(inner, Operation):
                attached += inner.operator.does == "mark"
            elif isinstance(inner, Entry) and inner.element_class in self._bitmaps.attaching:
                attached += 1
            else:
                return None
        return self._bitmaps.targets_left() // attached if attached else None

    def _bitmap(self, step: Replication, count: int, record: dict[str, Any], path: Path) -> str:
        (entry,) = step.body
        assert isinstance(entry, Entry)
        marks = []
        self.shape.rows.append((len(self.shape.fields), path))
        for number in range(count):
            field = self._operators.fields(entry)[-1]
            self.shape.fields.append(field)
            self._bitmaps.elements.append(Target(field, record))
            stored = self._decide((*path, number))
            self._bitmaps.add_bit(stored)
            marks.append(MARKS[stored != 0])
        self.shape.rows.append((len(self.shape.fields), path[:-1]))
        return "".join(marks)

    def _repetition(self, step: Replication, count: int, path: Path) -> list[dict[str, Any]]:
        first, size = len(self.shape.fields), self.size()
        rows = self.rows(step.body, 1, path)
        self.charge((count - 1) * (self.size() - size), path)
        self.shape.repeats.append((first, len(self.shape.fields), count))
        return rows * count

    def _attach(self, fields: Sequence[Field], suffix: str, target: Target) -> None:
        """Show a value, and its own associated fields, in the row of the element it describes."""
        own, described = fields[-1], target.field.name
        name = usual = f"{described}{ATTACHED}{suffix}"
        number = 1
        while name in target.row:
            number += 1
            name = f"{usual}_{number}"
        self.charge(number - 1, ())
        for field in fields[:-1]:
            renamed = name + field.name.removeprefix(own.name)
            self._add(replace(field, name=renamed, describes=name), target.row)
        attached = replace(own, name=name, describes=described, context=())
        self._add(attached, target.row)
        if own.descriptor and own.descriptor[0] == "0":
            self._bitmaps.elements.append(Target(attached, target.row))

    def _add(self, field: Field, row: dict[str, Any]) -> None:
        if field.describes:
            self._rows_with_attachments[id(row)] = row
        row[field.name] = len(self.shape.fields)
        self.shape.fields.append(field)

    def _decide(self, path: Path) -> int:
        stored = self.source.stored(self.shape, path)
        self.shape.deciding[len(self.shape.fields) - 1] = stored
        return stored

    @contextmanager
    def _placing_faults(self) -> Iterator[None]:
        """Operators and bitmaps know what is wrong, and the source knows where."""
        try:
            yield
        except DecodeError as fault:
            if fault.offset is not None:
                raise
            path = self.shape.row_of(len(self.shape.fields))
            raise self.source.error(
                self.shape, path, fault.message, fault.rule, fault.hint
            ) from None


def _move_attachments(row: dict[str, Any]) -> None:
    """Put each attached value right after its element."""
    order = {name: number for number, name in enumerate(row)}

    def place(name: str) -> tuple[int, bool]:
        return order.get(name.partition(ATTACHED)[0], order[name]), ATTACHED in name

    for name in sorted(row, key=place):
        row[name] = row.pop(name)
