"""From a descriptor list to its named Layout, once for each list and set of tables."""

from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from typing import Literal

from shoshiki.bufr import bitmaps, templates
from shoshiki.bufr.naming import chosen_names, name_steps
from shoshiki.bufr.operators import Operators
from shoshiki.bufr.outline import Entry, Operation, Replication, Step, least_steps, outline
from shoshiki.bufr.resolving import Resolver
from shoshiki.bufr.tables import TableSet
from shoshiki.bufr.templates import Template
from shoshiki.errors import DecodeError
from shoshiki.layout.model import Field, Group, Layout, Member
from shoshiki.layout.shapes import Shape
from shoshiki.layout.walker import Budget, Source, Walker
from shoshiki.limits import Limits, current_limits

# Shapes are kept for reuse until they hold this many fields between them.
_MOST_KEPT_FIELDS = 20_000


class _Match(Enum):
    MATCH = "match"


#: Stands for "the template that the descriptors match, if any".
MATCH: Literal[_Match.MATCH] = _Match.MATCH
TemplateChoice = Template | Literal[_Match.MATCH] | None


class Expansion:
    """What a descriptor list says about each subset.

    If `is_static`, `layout` is exact. If not, the data change the fields themselves (bitmaps, new
    reference values, repetition, operators that outlast a replication) and only shapes are.
    """

    def __init__(self, steps: list[Step], table_set: TableSet, template: Template | None) -> None:
        self.steps = steps
        self.table_set = table_set
        self.template = template
        self.least_values = least_steps(steps)
        self.is_static = True
        self.layout = Layout(self._members(steps, Operators()))
        self.latest_shape: Shape | None = None
        self._shapes: dict[tuple[int, ...], Shape] = {}
        self._kept_fields = 0

    def walker(self, source: Source, budget: Budget, times: int = 1) -> Walker:
        return (Walker if self.is_static else Resolver)(source, budget, times)

    def shape(self, walker: Walker) -> Shape:
        """Walk one subset. Subsets that were decided alike mostly get the same object."""
        walker.claim(self.least_values, ())
        shape = walker.walk(self.layout.members if self.is_static else self.steps)
        if shape.size > _MOST_KEPT_FIELDS:
            return shape
        key = tuple(shape.deciding.values())
        if known := self._shapes.get(key):
            shape = known
        else:
            self._kept_fields += shape.size + 1
            if self._kept_fields > _MOST_KEPT_FIELDS:
                self._shapes, self._kept_fields = {}, shape.size
            self._shapes[key] = shape
        self.latest_shape = shape
        return shape

    def _members(self, steps: Sequence[Step], operators: Operators) -> tuple[Member, ...]:
        members: list[Member] = []
        for step in steps:
            if isinstance(step, Operation):
                operators.apply(step.operator)
                self.is_static &= step.operator.does not in bitmaps.PRIMITIVES
            elif isinstance(step, Replication):
                members.append(self._group(step, operators))
            elif reference := operators.new_reference(step):
                members.append(reference)
                self.is_static = False
            else:
                members += operators.fields(step)
        return tuple(members)

    def _group(self, step: Replication, operators: Operators) -> Group:
        count: int | Field
        count = operators.fields(step.count)[-1] if isinstance(step.count, Entry) else step.count
        before = operators.state()
        members = self._members(step.body, operators)
        self.is_static &= operators.state() == before and not step.is_repetition
        return Group(step.name, count, members, step.descriptor)


def expand(
    descriptors: Sequence[str], table_set: TableSet, template: TemplateChoice = MATCH
) -> Expansion:
    """Return the expansion, named by `template`. A DecodeError from here has no place yet."""
    if template is MATCH:
        return _expand_matched(tuple(descriptors), table_set, current_limits())
    return _expand(tuple(descriptors), table_set, template, current_limits())


@lru_cache(maxsize=128)
def _expand_matched(descriptors: tuple[str, ...], table_set: TableSet, limits: Limits) -> Expansion:
    # The outline comes first, as it refuses a list that is too large to be matched.
    steps = outline(descriptors, table_set)
    return _named(steps, table_set, templates.match(descriptors, table_set))


@lru_cache(maxsize=128)
def _expand(
    descriptors: tuple[str, ...], table_set: TableSet, template: Template | None, limits: Limits
) -> Expansion:
    expansion = _named(outline(descriptors, table_set), table_set, template)
    if template and not expansion.template:
        message = f"the descriptors are not those of the template {template.id}"
        raise DecodeError(message, rule="template")
    return expansion


def _named(steps: list[Step], table_set: TableSet, template: Template | None) -> Expansion:
    chosen = None
    if template:
        chosen = chosen_names(steps, outline(template.descriptors, table_set), template.names)
    name_steps(steps, chosen or {})
    return Expansion(steps, table_set, None if chosen is None else template)
