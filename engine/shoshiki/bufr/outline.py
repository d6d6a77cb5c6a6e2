"""A descriptor list as a tree: sequences opened, replications nested, no operator applied yet."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from shoshiki.bufr import table_c
from shoshiki.bufr.table_c import Operator
from shoshiki.bufr.tables import Element, TableSet
from shoshiki.errors import DecodeError
from shoshiki.limits import current_limits, how_to_raise

BITMAP_BIT = "031031"
_REPETITION_FACTORS = ("031011", "031012")
_NOT_FACTORS = ("031021", BITMAP_BIT)


@dataclass(slots=True, eq=False)
class Entry:
    """An element. `fixed` is set where an operator gave its width outright.

    `has_data` is cleared where an operator leaves its value out of the data.

    Naming fills in the rest. `suffix` is its name when a bitmap attaches it to another element.
    """

    element: Element
    fixed: bool = False
    has_data: bool = True
    name: str = ""
    suffix: str = ""
    context: tuple[str, ...] = ()

    @property
    def descriptor(self) -> str:
        return self.element.descriptor

    @property
    def element_class(self) -> int | None:
        """The class in Table B, or None for text that an operator inserts."""
        return int(self.descriptor[1:3]) if self.descriptor[0] == "0" else None


@dataclass(slots=True, eq=False)
class Operation:
    """An operator. One that stands for a value gets a `suffix`, as an entry does."""

    operator: Operator
    suffix: str = ""

    @property
    def descriptor(self) -> str:
        return self.operator.descriptor


@dataclass(slots=True, eq=False)
class Replication:
    """Steps that repeat a fixed number of times, or as often as a factor says."""

    descriptor: str
    count: int | Entry
    body: list["Step"]
    name: str = ""
    least_steps: int = field(init=False)

    def __post_init__(self) -> None:
        self.least_steps = least_steps(self.body)

    @property
    def is_repetition(self) -> bool:
        """Whether the data hold one row, which stands for them all."""
        return isinstance(self.count, Entry) and self.count.descriptor in _REPETITION_FACTORS

    @property
    def is_bitmap(self) -> bool:
        return [step.descriptor for step in self.body] == [BITMAP_BIT] and not self.is_repetition


Step: TypeAlias = Entry | Operation | Replication


def outline(descriptors: Sequence[str], table_set: TableSet) -> list[Step]:
    """Return the steps of one subset, unnamed."""
    return _Builder(table_set).steps(descriptors, 0)


def all_steps(steps: Sequence[Step]) -> Iterator[Step]:
    """Yield every step once, in the order of the descriptors, factors included."""
    for step in steps:
        yield step
        if isinstance(step, Replication):
            if isinstance(step.count, Entry):
                yield step.count
            yield from all_steps(step.body)


def least_steps(steps: Sequence[Step]) -> int:
    """Return how many steps are taken when every factor is 0."""
    return sum(
        step.count * max(1, step.least_steps)
        if isinstance(step, Replication) and isinstance(step.count, int)
        else 1
        for step in steps
    )


class _Builder:
    def __init__(self, table_set: TableSet) -> None:
        self._tables = table_set
        self._limits = current_limits()
        self._taken = 0

    def steps(self, descriptors: Sequence[str], depth: int) -> list[Step]:
        self._taken += len(descriptors)
        if self._taken > self._limits.expanded_descriptors:
            hint = how_to_raise("expanded_descriptors")
            raise DecodeError("the descriptors expand to too many", rule="limit", hint=hint)
        if depth > self._limits.nesting:
            message = "sequences and replications nest too deeply, or one contains itself"
            raise DecodeError(message, rule="limit", hint=how_to_raise("nesting"))
        steps: list[Step] = []
        ahead = list(reversed(descriptors))
        while ahead:
            steps += self._next(ahead, depth)
        return steps

    def _next(self, ahead: list[str], depth: int) -> list[Step]:
        descriptor = ahead.pop()
        if descriptor[0] == "0":
            return [Entry(self._tables.element(descriptor))]
        if descriptor[0] == "1":
            return [self._replication(descriptor, ahead, depth)]
        if descriptor[0] == "2":
            return self._operation(descriptor, ahead, depth)
        members = self._tables.sequence(descriptor)
        if len(members) == 2 and members[0][0] == "1" and members[0].endswith("000"):
            # NCEP's sequences for a delayed replication leave its subject to the list around them.
            ahead += reversed(members)
            return []
        return self.steps(members, depth + 1)

    def _replication(self, descriptor: str, ahead: list[str], depth: int) -> Replication:
        span, times = int(descriptor[1:3]), int(descriptor[3:])
        count = times or self._factor(descriptor, ahead.pop() if ahead else "nothing")
        if not 0 < span <= len(ahead):
            raise _fault(f"{descriptor} repeats {span} descriptors, but {len(ahead)} follow it")
        body = [ahead.pop() for _ in range(span)]
        return Replication(descriptor, count, self.steps(body, depth + 1))

    def _factor(self, replication: str, descriptor: str) -> Entry:
        if not descriptor.startswith("031") or descriptor in _NOT_FACTORS:
            raise _fault(f"expected a replication factor after {replication}, found {descriptor}")
        return Entry(self._tables.element(descriptor))

    def _operation(self, descriptor: str, ahead: list[str], depth: int) -> list[Step]:
        operator = table_c.operator(descriptor)
        if operator is None:
            raise DecodeError(f"Table C has no operator {descriptor}", rule="unknown-descriptor")
        if operator.does == "insert-text":
            width = 8 * operator.operand
            text = Element(descriptor, operator.name, operator.title, "", 0, 0, width, "text")
            return [Entry(text, fixed=True)] if width else []
        if operator.does == "describe-next":
            if not ahead or ahead[-1][0] not in "03":
                raise _fault(f"expected a local descriptor after {descriptor}")
            if ahead[-1][0] == "3" and self._tables.find_sequence(ahead[-1]):
                return []
            return [self._described(operator, ahead.pop())]
        if operator.does == "leave-out":
            return [Operation(operator), *self._left_out(operator, ahead, depth)]
        return [Operation(operator)]

    def _left_out(self, operator: Operator, ahead: list[str], depth: int) -> list[Step]:
        """The operand counts descriptors as they are listed, a sequence as one (94.5.5.2)."""
        span = operator.operand
        if span > len(ahead):
            raise _fault(
                f"{operator.descriptor} covers {span} descriptors, but {len(ahead)} follow"
            )
        steps = self.steps([ahead.pop() for _ in range(span)], depth + 1)
        kept = operator.classes | table_c.exempt_classes()
        for step in all_steps(steps):
            if isinstance(step, Entry) and step.element_class not in kept:
                step.has_data = False
        return steps

    def _described(self, operator: Operator, descriptor: str) -> Entry:
        """Return the tables' element if it has the stated width, or else one of raw bits."""
        element = self._tables.find_element(descriptor)
        if element is None or element.width != operator.operand:
            name, title = f"{operator.name}_{descriptor}", f"Local descriptor {descriptor}"
            element = Element(descriptor, name, title, "", 0, 0, operator.operand, "number")
        return Entry(element, fixed=True)


def _fault(message: str) -> DecodeError:
    return DecodeError(message, rule="descriptors")
