"""What an expression may name, and how members that are not finished yet get finished."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from shoshiki.errors import SpecError
from shoshiki.limits import current_limits, how_to_raise
from shoshiki.spec.expressions import Special
from shoshiki.spec.model import Member, TypeDef
from shoshiki.spec.value_types import ANY, ValueType

# Stands where an expression has not been checked yet. No loaded spec holds it.
UNCHECKED = Special(ANY, "unchecked")


class FollowOnError(Exception):
    """Work that cannot go on because of a mistake that has been reported already."""


class Loading:
    """The state of one load: the problems so far, and the work that is put off.

    Expressions are checked last, when each type's members and parent are known. One that needs
    another first (an instance's type, a field's size) asks for it with `settle`.
    """

    def __init__(self) -> None:
        self.errors: list[SpecError] = []
        # Likely mistakes that change no value: `lint` lists them, but the spec loads.
        self.remarks: list[SpecError] = []
        self.broken: set[Member] = set()
        self.settling: list[Member] = []
        self._first: dict[Member, Callable[[], None]] = {}
        self._later: list[Callable[[], None]] = []

    @contextmanager
    def attempt(self, member: Member | None = None) -> Iterator[None]:
        """Note a mistake and carry on after the block; `member` is then of no known type."""
        try:
            yield
        except (SpecError, FollowOnError) as error:
            if isinstance(error, SpecError):
                self.errors.append(error)
            if member:
                self.broken.add(member)

    def on_demand(self, member: Member, work: Callable[[], None]) -> None:
        self._first[member] = work

    def later(self, work: Callable[[], None]) -> None:
        self._later.append(work)

    def settle(self, member: Member) -> None:
        if member not in self._first:
            return
        if len(self.settling) >= current_limits().nesting:
            message = f"{member.name!r} ends too long a chain of instances"
            raise member.location.error(message, how_to_raise("nesting"))
        self.settling.append(member)
        with self.attempt(member):
            self._first.pop(member)()
        self.settling.pop()

    def finish(self) -> None:
        for member in list(self._first):
            self.settle(member)
        for work in self._later:
            with self.attempt():
                work()


class Scope(NamedTuple):
    """`names` are offered beside the members of `type`: `_`, `_index`, or a caller's own."""

    type: TypeDef
    loading: Loading
    names: Mapping[str, ValueType] = {}
    dash: bool = False
    # A cast states its type, so an instance can be typed without looking inside its casts.
    # That is how one refers to the same instance of another record.
    skip_casts: bool = False

    def offering(self, name: str, value_type: ValueType) -> "Scope":
        return self._replace(names={**self.names, name: value_type})
