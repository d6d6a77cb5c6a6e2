"""The state of the search for one file: what is asked, what was tried, and how to step back."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from shoshiki.codec.faults import Fault, Path
from shoshiki.codec.plans import MemberPlan
from shoshiki.codec.write.output import Output
from shoshiki.codec.write.passes import Key, Writing
from shoshiki.conformance.samples.recipes import Style
from shoshiki.conformance.samples.survey import Branch, Hints, Survey
from shoshiki.errors import EncodeError
from shoshiki.limits import Limits
from shoshiki.spec.data_types import IntType
from shoshiki.spec.model import Check, Member, TypeDef


@dataclass(frozen=True)
class Flaw:
    """A rule that is to be broken once: at a member, or as one of a type's -checks."""

    rule: str
    type: TypeDef
    subject: Member | Check


@dataclass(frozen=True)
class Recipe:
    """A `brief` file has short lists, even where a warning asks for more."""

    seed: str
    style: Style = "random"
    is_brief: bool = False
    branch: Branch | None = None
    flaw: Flaw | None = None


@dataclass
class Tries:
    """How often a record was drawn again, and each member in it; None stands for all members."""

    count: int = 0
    work: int = 0
    redrawn: Counter[Member | None] = field(default_factory=Counter)
    orders: dict[str, list[int]] = field(default_factory=dict)


class OutOfPatienceError(Exception):
    """Too much was drawn in vain."""


class Search:
    """What outlasts a pass. Values follow from their seeds, so each pass draws the same again."""

    def __init__(self, recipe: Recipe, survey: Survey, patience: int, is_late: bool) -> None:
        #: Whether a flaw may pass over its first place, where it may break another rule too.
        self.is_late = is_late
        self.recipe = recipe
        self.survey = survey
        self.patience = patience
        self.tries: dict[tuple[str, int], Tries] = {}
        #: The stored values of positional instances whose bytes other fields hold.
        self.adopted: dict[Path, int] = {}
        self.failure: EncodeError | None = None
        self.steering: Hints = {}
        if recipe.branch:
            self.steering = survey.way_to(recipe.branch.field.owner, recipe.branch)
        elif recipe.flaw:
            self.steering = survey.way_to(recipe.flaw.type)


class Pass(Writing):
    """One writing of the file, in which a record can be taken back."""

    def __init__(self, limits: Limits, last: Writing | None, search: Search) -> None:
        super().__init__(limits, last)
        self.search = search
        self.work = 0
        self.suspect: tuple[object, MemberPlan | None] | None = None
        self.last_error: BaseException | None = None
        self.reached: dict[Branch | Flaw, None] = {}
        #: The lengths and counts that a field has already chosen in this pass.
        self.claimed: dict[Key, None] = {}
        #: Values that `encode` needs but JSON does not show, and fields that are absent.
        self.unshown: list[tuple[dict[str, Any], str]] = []
        self.absent: list[tuple[dict[str, Any], str]] = []

    @property
    def is_guessing(self) -> bool:
        """Whether a fault may come from a length that is not known yet."""
        return bool(self._free or self._asked_sizes)

    def defer(self, fault: Fault, path: Path | None = None, plan: MemberPlan | None = None) -> None:
        if self.deferred is None and self.current:
            self.suspect = self.current, plan or self.current.plan
        super().defer(fault, path, plan)

    def bookmark(self, io: Output) -> Callable[[], None]:
        """Return a function that forgets all that is written from now on."""
        growing: list[Any] = [io.buffer, io.pieces, self.waiting, self.late, self.last_checks]
        growing += [self._free, self._exact, self._least, self._asked_sizes, self.sizes]
        growing += [self.with_pieces, self.reached, self.claimed, self.unshown, self.absent]
        lengths = [len(each) for each in growing]
        state, current, deferred = dict(vars(io)), self.current, self.deferred

        def go_back() -> None:
            for each, length in zip(growing, lengths, strict=True):
                while len(each) > length:
                    each.popitem() if isinstance(each, dict) else each.pop()
            vars(io).update(state)
            self.current, self.deferred = current, deferred

        return go_back

    def adopt_overlaps(self) -> bool:
        """Let an integer that looks ahead take the value that lies there. Say if one changed."""
        before = dict(self.search.adopted)
        for io in self.with_pieces.values():
            for piece in io.pieces:
                type_ = piece.plan.field.data_type if piece.plan else None
                under = io.buffer[max(piece.pos, 0) : piece.pos + len(piece.data)]
                if isinstance(type_, IntType) and len(under) == len(piece.data) == type_.size:
                    order: Any = "little" if type_.endian == "le" else "big"
                    self.search.adopted[piece.path] = int.from_bytes(
                        under, order, signed=type_.signed
                    )
        return self.search.adopted != before
