"""A record's members as users see and change them.

An edit is kept in the record's `__dict__`, beside the stored value. Once anything of a file is
edited, its value instances are worked out anew at each use, so that they never show the old state.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import deepcopy
from typing import Any

from shoshiki.codec.faults import DATA_FAULTS, Fault, as_fault
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.read.cursor import path_of
from shoshiki.codec.records import Record, bounded
from shoshiki.spec.expressions import Expr
from shoshiki.spec.model import Param, ValueInstance
from shoshiki.spec.usage import user_types

_WRITE_IT_FIRST = "encode the record and decode the result"


class Physical:
    def __init__(self, plan: MemberPlan) -> None:
        self._plan = plan

    def __get__(self, record: Record | None, owner: type) -> Any:
        if record is None:
            return self
        plan = self._plan
        try:
            if record._is_edited and plan.name in vars(record):
                return vars(record)[plan.name]
            if plan.in_seq:
                # A partial record lacks the fields after the fault.
                stored = getattr(record, plan.slot, None)
            elif plan.is_worked_out and record._io.run.is_edited:
                return current_value(record, plan)
            else:
                stored = getattr(record, plan.slot)
            if stored is None or (plan.is_as_stored and not plan.is_list):
                return stored
            return _handed(record, plan, stored) if plan.is_list else plan.physical(stored, record)
        except DATA_FAULTS as error:
            raise record._io.run.error_in(record, plan, error) from None

    def __set__(self, record: Record, value: object) -> None:
        vars(record)[self._plan.name] = value
        record._is_edited = record._io.run.is_edited = True

    def __delete__(self, record: Record) -> None:
        """Take an edit back."""
        vars(record).pop(self._plan.name, None)


def _handed(record: Record, plan: MemberPlan, stored: list[Any]) -> list[Any]:
    """Return the same list each time, so that changes to it reach `encode`."""
    if plan.is_as_stored:
        if plan.is_watched and not isinstance(stored, Items):
            setattr(record, plan.slot, stored := Items(stored, record._io.run))
        return stored
    lists: dict[str, list[Any]] = vars(record).setdefault("_lists", {})
    if plan.name not in lists:
        items = plan.physical(stored, record)
        lists[plan.name] = Items(items, record._io.run) if plan.is_watched else items
    return lists[plan.name]


class Items(list[Any]):
    """A list that an expression names, which must therefore tell when it is changed in place."""

    __slots__ = ("is_edited", "run")

    def __init__(self, items: Iterable[Any], run: Any) -> None:
        super().__init__(items)
        self.run, self.is_edited = run, False

    def __deepcopy__(self, memo: dict[int, Any]) -> Items:
        copy = Items(deepcopy(list(self), memo), self.run)
        copy.is_edited = self.is_edited
        return copy

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)


def _telling(change: Callable[..., Any]) -> Callable[..., Any]:
    def changed(self: Items, *arguments: Any, **options: Any) -> Any:
        self.is_edited = self.run.is_edited = True
        return change(self, *arguments, **options)

    return changed


for _name in (
    *("append", "clear", "extend", "insert", "pop", "remove", "reverse", "sort"),
    *("__delitem__", "__iadd__", "__imul__", "__setitem__"),
):
    setattr(Items, _name, _telling(getattr(list, _name)))


def current_value(record: Record, plan: MemberPlan) -> Any:
    """Return the physical value of a value instance or a parameter, with all edits counted."""
    edited: Any = _Edited(record, {})
    return plan.physical(_bare(getattr(edited, plan.slot)), edited)


def current_stored(record: Record, plan: MemberPlan) -> Any:
    return _bare(getattr(_Edited(record, {}), plan.slot))


def text_of(record: Record, to_string: Expr) -> str:
    run = record._io.run
    current: Any = _Edited(record, {}) if run.is_edited else record
    try:
        return str(record._plan.program.evaluate(to_string, current))
    except DATA_FAULTS as error:
        raise run.placed(
            as_fault(error), None, path_of(record), str(record._type.location)
        ) from None


class _Edited:
    """Stands for a record in expressions: its stored values are those that the edits would have."""

    def __init__(self, record: Record, known: dict[int, _Edited]) -> None:
        self._record = record
        self._known = known
        known[id(record)] = self

    def __getattr__(self, name: str) -> Any:
        record = self._record
        if name == "_spans":
            raise Fault("it needs the bytes of an edited record", "expression", _WRITE_IT_FIRST)
        plan = record._plan.by_slot.get(name)
        value = vars(self)[name] = self._seen(self._stored(plan) if plan else getattr(record, name))
        return value

    def _seen(self, value: Any) -> Any:
        if isinstance(value, Record):
            return self._known.get(id(value)) or _Edited(value, self._known)
        if isinstance(value, dict):  # Appended to a list of records.
            return _Plain("a list")
        return _EditedList(value, self._seen) if isinstance(value, list) else value

    def _stored(self, plan: MemberPlan) -> Any:
        record, member = self._record, plan.member
        edits = vars(record)
        handed = edits.get("_lists", {}).get(plan.name)
        if plan.name in edits:
            return self._stored_edit(plan, edits[plan.name])
        if isinstance(handed, Items) and handed.is_edited:
            return self._stored_edit(plan, handed)
        if isinstance(member, ValueInstance):
            return bounded(getattr(type(record), plan.slot).compute(self))
        if isinstance(member, Param):
            return self._argument(plan)
        if any(each.name in edits for each in plan.packs):
            return self._repacked(plan)
        return getattr(record, plan.slot)

    def _stored_edit(self, plan: MemberPlan, value: Any) -> Any:
        if plan.is_list and isinstance(value, list | tuple):
            return [self._stored_item(plan, item) for item in value]
        return self._stored_item(plan, value)

    def _stored_item(self, plan: MemberPlan, value: Any) -> Any:
        conversion: Any = plan.form_of(value).conversion
        if isinstance(value, Record) or (value is None and not conversion.can_be_missing):
            return value
        if isinstance(value, Mapping) or plan.form_of(value).stored_type is Record:
            return _Plain(plan.name)
        return conversion.stored(value, self, plan.fixed_width)

    def _repacked(self, plan: MemberPlan) -> Any:
        from shoshiki.codec.write.formulas import Packed

        record, edits = self._record, vars(self._record)
        given = {
            each.name: edits.get(each.name, each.physical(getattr(record, each.slot), record))
            for each in record._plan.packed
        }

        def is_missing(*names: str) -> bool:
            value: Any = given[names[0]] if names[0] in given else getattr(record, names[0])
            for name in names[1:]:
                value = getattr(value, name, None)
            return value is None

        edited: Any = self
        return Packed(edited, given, is_missing).pack(plan, plan.conversion, plan.fixed_width)

    def _argument(self, plan: MemberPlan) -> Any:
        record, program = self._record, plan.program
        stored = getattr(record, plan.slot)
        caller = _caller_of(record) if plan.is_handed_data else None
        if caller is None:
            return stored
        holder, field, index = caller
        number = record._type.params.index(plan.member)  # type: ignore[arg-type]
        arguments = {u.arguments[number] for u in user_types(field.field) if u.type is record._type}
        if len(arguments) > 1 or program.analysis.reach(*arguments).stream_methods:
            return stored
        return program.evaluate(arguments.pop(), self._seen(holder), None, index)


def _caller_of(record: Record) -> tuple[Record, MemberPlan, int | None] | None:
    """Find the record, field and item that hold a record, by its path from the top."""
    steps, path = [], path_of(record)
    while path:
        path, name, index = path
        steps.append((name, index))
    caller, inner = None, record._io.run.root
    for name, index in reversed(steps):
        caller = inner, inner._plan.members[name], index
        inner = getattr(inner, caller[1].slot, None)
        inner = inner if index is None or inner is None else inner[index]
    return caller if inner is record else None


class _Plain:
    """Plain data in a record's place. It can be counted, but only the writer can look into it."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        message = f"it depends on {self._name}, which now holds plain data"
        raise Fault(message, "expression", _WRITE_IT_FIRST)


class _EditedList(Sequence[Any]):
    def __init__(self, items: list[Any], seen: Callable[[Any], Any]) -> None:
        self.items = items
        self._seen = seen

    def __len__(self) -> int:
        return len(self.items)

    def __getitem__(self, index: Any) -> Any:
        return self._seen(self.items[index])


def _bare(value: Any) -> Any:
    if isinstance(value, _EditedList):
        return [_bare(item) for item in value.items]
    return value._record if isinstance(value, _Edited) else value
