"""Applies a conversion's rules to decoded records.

In a spec, a missing value counts as its stored code. Here it must never become a number, so a rule
that reads one stops and is missing itself.
"""

from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import partial
from typing import Any, NamedTuple

from shoshiki.codec import Record
from shoshiki.codec.arrays import values_along
from shoshiki.codec.faults import DATA_FAULTS, Fault, as_fault
from shoshiki.codec.generation.translation import Translator
from shoshiki.codec.read.cursor import path_of
from shoshiki.codec.records import bounded
from shoshiki.errors import DecodeError, ShoshikiError
from shoshiki.formats.conversions.inputs import Parameter
from shoshiki.formats.conversions.rules import Block, Rule, Rules, Value
from shoshiki.spec import expressions as ex
from shoshiki.spec.value_types import ValueType


class _Missing(Exception):  # noqa: N818
    """Ends the rule that read a missing value."""


class _Later:
    """A name's value, worked out when first read: a parameter is needed only if it is used."""

    def __init__(self, compute: Callable[[], Any]) -> None:
        self._compute = compute
        self._found: list[Any] = []

    def get(self) -> Any:
        self._found = self._found or [self._compute()]
        return self._found[0]


class Item(NamedTuple):
    """A source record, and the names that the rules see beside its members."""

    record: Record
    names: ChainMap[str, Any]

    def offering(self, **names: Any) -> "Item":
        return Item(self.record, self.names.new_child(names))

    def error(self, fault: Fault, rule: Rule) -> DecodeError:
        run = self.record._io.run
        error: DecodeError = run.placed(fault, None, path_of(self.record), str(rule.location))
        return error


class Mapper:
    """With `enum_ids`, an enum becomes its id, which another spec's enum may have too."""

    def __init__(self, rules: Rules, params: Mapping[str, Any], enum_ids: bool) -> None:
        self._enum_ids = enum_ids
        self._functions: dict[int, Callable[..., Any]] = {}
        self._globals: dict[str, Any] = {name: each.values for name, each in rules.tables.items()}
        for name, param in rules.params.items():
            value = params.get(name, param.default)
            self._globals[name] = _wanted(param) if value is None else value

    def start(self, root: Record) -> Item:
        return Item(root, ChainMap(self._globals))

    def items(self, block: Block, outer: Item) -> Iterator[Item]:
        """Yield the records that a block applies to, each checked against its requirements."""
        for index, record in enumerate(_records_along(outer.record, block)):
            item = Item(record, outer.names.new_child({"_index": index} if block.each else {}))
            for name, rule in block.lets.items():
                item.names[name] = _Later(partial(self.evaluate, rule, item))
            if block.condition and not self.evaluate(block.condition, item):
                continue
            for rule, message, hint in block.requirements:
                if not self.evaluate(rule, item):
                    raise item.error(Fault(message, "requirement", hint), rule)
            yield item

    def fields(self, block: Block, item: Item) -> dict[str, Any]:
        """Return the target's record. A nested record that its `if` rules out is left out."""
        record: dict[str, Any] = {}
        for name, field in block.fields.items():
            if isinstance(field, Value):
                record[name] = self._value(field, item)
                continue
            inner = [self.fields(field, each) for each in self.items(field, item)]
            if field.each or inner:
                record[name] = inner if field.each else inner[0]
        return record

    def evaluate(self, rule: Rule, item: Item) -> Any:
        """Return a rule's value, or None if it reads a missing one."""
        if id(rule) not in self._functions:
            program = item.record._plan.program
            source = _translated(rule.expr)
            self._functions[id(rule)] = program.compile_function("self, names, read", source)
        try:
            return bounded(self._functions[id(rule)](item.record, item.names, _Reads))
        except _Missing:
            return None
        except DATA_FAULTS as error:
            raise item.error(as_fault(error), rule) from None

    def _value(self, field: Value, item: Item) -> Any:
        if field.condition and not self.evaluate(field.condition, item):
            return None
        return self._physical(self.evaluate(field.rule, item), field.rule.expr.type, field.scale)

    def _physical(self, value: Any, type_: ValueType, scale: int) -> Any:
        if value is None:
            return None
        if type_.item:
            items = value.with_gaps() if isinstance(value, _Items) else value
            items = items.values() if isinstance(items, dict) else items
            return [self._physical(each, type_.item, scale) for each in items]
        if type_.enum and self._enum_ids and value in type_.enum.values:
            return type_.enum.values[value].name
        if scale:
            exact = Decimal(repr(value)).scaleb(-scale)
            return int(exact) if scale < 0 and isinstance(value, int) else exact
        return value


def _wanted(param: Parameter) -> _Later:
    def refuse() -> None:
        message = f"this conversion needs the parameter {param.name}, as in {param.example}"
        raise ShoshikiError(message, hint=param.doc or None)

    return _Later(refuse)


def _records_along(record: Record, block: Block) -> list[Record]:
    found = [record]
    for member in block.each:
        found = [each for holder in found for each in values_along(holder, [member]) or ()]
    return found


def _translated(expr: ex.Expr) -> str:
    """The codec's own translation, with each read of a value going through `_Reads`."""

    def replace(node: ex.Expr) -> str | None:
        match node:
            case ex.Special(_, name) if name not in ("self", "_root"):
                return f"read.name(names, {name!r})"
            case ex.Ref(_, of, member):
                return f"read.member({translate(of)}, {member.name!r})"
            case ex.Subscript(_, of, index):
                return f"read.item({translate(of)}, {translate(index)})"
            case ex.Function(_, "missing", (ex.Ref() as ref,)):
                return f"read.is_missing(lambda: {translate(ref)})"
        return None

    translate = Translator(replace=replace)
    return translate(expr)


class _Items(Sequence[Any]):
    """A list's stored values, some of which are missing."""

    def __init__(self, stored: list[Any], physical: list[Any]) -> None:
        self._values = [None if p is None else s for s, p in zip(stored, physical, strict=True)]

    def __len__(self) -> int:
        return len(self._values)

    def __getitem__(self, index: Any) -> Any:
        return _present(self._values[index])

    def with_gaps(self) -> list[Any]:
        return self._values


class _Reads:
    """What translated rules call."""

    @staticmethod
    def name(names: Mapping[str, Any], name: str) -> Any:
        value = names[name]
        return _present(value.get() if isinstance(value, _Later) else value)

    @staticmethod
    def member(record: Record, name: str) -> Any:
        plan = record._plan.members[name]
        physical = _present(getattr(record, name))
        if plan.dash.null_if and plan.program.evaluate(plan.dash.null_if, record):
            raise _Missing
        stored = getattr(record, plan.slot)
        has_gaps = plan.is_list and any(each is None for each in physical)
        return _Items(stored, physical) if has_gaps else stored

    @staticmethod
    def item(items: Any, index: int) -> Any:
        if isinstance(items, dict):
            return _present(items.get(index))
        return _present(items[index] if 0 <= index < len(items) else None)

    @staticmethod
    def is_missing(read: Callable[[], Any]) -> bool:
        try:
            read()
        except _Missing:
            return True
        return False


def _present(value: Any) -> Any:
    if value is None:
        raise _Missing
    return value
