"""What decoding gives: the base of the generated classes.

A member `x` keeps its stored value, which expressions use, under `_x_`. The attribute `x` gives
the physical value. Assigning to `x` shadows it with an edit, which `encode` then writes.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from copy import deepcopy
from reprlib import recursive_repr
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, ClassVar

from shoshiki.codec.faults import Path, over_limit
from shoshiki.limits import current_limits

if TYPE_CHECKING:
    from shoshiki.codec.plans import MemberPlan, TypePlan
    from shoshiki.spec.model import TypeDef

NOTHING: Mapping[Any, Any] = MappingProxyType({})
_WIDEST_INTEGER = 8192
_SHORT = 4096


class Record:
    """One value of a spec's type. Its fields, instances and parameters are attributes.

    All names of its own start with an underscore, which no id can.
    """

    __slots__ = ("__dict__", "_io", "_parent", "_root")
    _io: Any
    _parent: Any
    _root: Any
    _type: ClassVar[TypeDef]
    _plan: ClassVar[TypePlan]
    # What few records need lives in __dict__, with these for the rest.
    _notes: Mapping[tuple[str, int | None], dict[str, Any]] = NOTHING
    _spans: Mapping[str, Any] = NOTHING
    _path: Path | None = None
    _is_edited = False
    _le: bool | None = None
    # The record, field and item that handed this one its arguments, where a length is among them.
    _caller: tuple[Record, MemberPlan, int | None] | None = None

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...
        def __setattr__(self, name: str, value: Any) -> None: ...

    @recursive_repr()
    def __repr__(self) -> str:
        pairs = (f"{plan.name}={_brief(getattr(self, plan.name))}" for plan in self._plan.listed)
        return f"{self._type.name}({', '.join(pairs)})"

    def __str__(self) -> str:
        if self._type.to_string is None:
            return repr(self)
        from shoshiki.codec.attributes import text_of

        return text_of(self, self._type.to_string)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Record) or other._type.path != self._type.path:
            return NotImplemented
        names = [plan.name for plan in (*self._plan.seq, *self._plan.packed)]
        return all(getattr(self, name) == getattr(other, name, None) for name in names)

    def __deepcopy__(self, memo: dict[int, Any]) -> Record:
        """Copy the values; the stream and the records above are shared."""
        copy = memo[id(self)] = type(self)()
        copy._io = self._io
        copy._parent = memo.get(id(self._parent), self._parent)
        copy._root = memo.get(id(self._root), self._root)
        params = {self._plan.members[param.name].slot for param in self._type.params}
        for slot in type(self).__slots__:
            if hasattr(self, slot):
                value = getattr(self, slot)
                setattr(copy, slot, value if slot in params else deepcopy(value, memo))
        for key, value in vars(self).items():
            is_own = is_edit(key) or key == "_lists"
            is_placed = any(plan.slot == key for plan in self._plan.positional)
            vars(copy)[key] = deepcopy(value, memo) if is_own or is_placed else value
        return copy


def is_edit(key: str) -> bool:
    """Say whether a user assigned this key of a record's `__dict__`."""
    return key[0] != "_" or (key.startswith("_unnamed") and key[-1] != "_")


def top_record(record: Record) -> Record:
    """Return the record of the whole file. In an imported type, `_root` is not that."""
    top: Record = record._io.run.root
    return top


def feed_state(item: Record) -> tuple[int, int]:
    """Return how many bytes of a streamed item's input are read, and how many more have come."""
    pipe = item._io.run.top
    return pipe.pos, len(pipe.data) - pipe.index


def _brief(value: object) -> str:
    if isinstance(value, list | bytes) and len(value) > 16:
        return f"<{len(value)} {'items' if isinstance(value, list) else 'bytes'}>"
    return repr(value)


def note(record: Record, name: str, index: int | None, kind: str, value: object) -> None:
    """Keep something that writing a field the usual way would lose."""
    vars(record).setdefault("_notes", {}).setdefault((name, index), {})[kind] = value


def note_span(record: Record, name: str, span: object) -> None:
    vars(record).setdefault("_spans", {})[name] = span


def bounded(value: Any) -> Any:
    """Refuse a value that expressions have doubled again and again."""
    if isinstance(value, int) and value.bit_length() > _WIDEST_INTEGER:
        raise OverflowError(f"a number has more than {_WIDEST_INTEGER} bits")
    is_long = isinstance(value, str | bytes) and len(value) > _SHORT
    if is_long and len(value) > current_limits().processed_bytes:
        raise over_limit("an expression makes too long a string", "processed_bytes")
    return value


class Computed:
    """The stored value of a value instance, worked out when first needed."""

    def __init__(self, compute: Callable[[Any], Any]) -> None:
        self.compute = compute

    def __get__(self, record: Record | None, owner: type) -> Any:
        if record is None:
            return self
        value = vars(record)[self.compute.__name__] = bounded(self.compute(record))
        return value


class Placed:
    """The stored value of a positional instance, read or written when first needed."""

    def __init__(self, plan: MemberPlan) -> None:
        self._plan = plan

    def __get__(self, record: Record | None, owner: type) -> Any:
        if record is None:
            return self
        value = vars(record)[self._plan.slot] = record._io.run.load(record, self._plan)
        return value


class Code(int):
    """A value of an enum. It equals its integer; `name` is its id in the spec."""

    name: str
    _enum: str

    @property
    def value(self) -> int:
        return int(self)

    def __repr__(self) -> str:
        return f"<{self._enum}.{self.name}: {int(self)}>"

    def __str__(self) -> str:
        return str(int(self))
