"""One name for every element and group of an outline, unique in it and fixed by its descriptors.

JSON, tables and exported specs all use these names, so a change here breaks stored documents.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from shoshiki.bufr.outline import Entry, Operation, Replication, Step, all_steps
from shoshiki.bufr.table_c import exempt_classes

# Time, place and significance: these hold for the elements after them until they are given again.
_QUALIFYING_CLASSES = range(4, 9)
# Time, significance and replication: they say little about what a group holds.
_LEADING_IN_CLASSES = (4, 8, 31)
_SIGNATURE_STEP = len("|012101")


def name_steps(steps: Sequence[Step], chosen: Mapping[Step, str]) -> None:
    """Name every step: as `chosen` says, or after its element, with a number from the second on."""
    bases = _base_names(steps)
    names = _Names(bases.values(), chosen.values())
    for step, base in bases.items():
        step.name = names.give(base, chosen.get(step))
    for group in all_steps(steps):
        if isinstance(group, Replication) and isinstance(group.count, Entry):
            group.count.name = names.give(f"num_{group.name}", chosen.get(group.count))
    _name_attachments(steps)
    _add_context(steps, bases)


def chosen_names(
    steps: Sequence[Step], template_steps: Sequence[Step], names: Mapping[str, str]
) -> dict[Step, str] | None:
    """Return the names that a template gives to `steps`, or None if it is no part of them.

    `names` is keyed by "004024#3", the third such descriptor among the template's own steps.
    """
    own = list(all_steps(template_steps))
    seen: Counter[str] = Counter()
    given = {}
    for step in own:
        seen[step.descriptor] += 1
        if name := names.get(f"{step.descriptor}#{seen[step.descriptor]}"):
            given[step] = name
    name_steps(template_steps, given)
    listed = list(all_steps(steps))
    start = _signature(listed).find(_signature(own))
    if start < 0:
        return None
    pairs = zip(listed[start // _SIGNATURE_STEP :], own, strict=False)
    return {step: model.name for step, model in pairs if not isinstance(model, Operation)}


def _signature(steps: Iterable[Step]) -> str:
    """Spell steps without the spans of replications, which differ once a sequence is opened."""
    return "".join(
        f"|1XX{step.descriptor[3:]}" if isinstance(step, Replication) else f"|{step.descriptor}"
        for step in steps
    )


class _Names:
    def __init__(self, bases: Iterable[str], chosen: Iterable[str]) -> None:
        self._bases = set(bases)
        self._taken = set(chosen)
        self._counts: Counter[str] = Counter()

    def give(self, base: str, chosen: str | None) -> str:
        """A step with a chosen name uses up its number too, so that the others keep theirs."""
        while True:
            self._counts[base] += 1
            name = _numbered(base, self._counts[base])
            if chosen:
                return chosen
            if name not in self._taken and (name == base or name not in self._bases):
                self._taken.add(name)
                return name


def _numbered(base: str, number: int) -> str:
    return base if number == 1 else f"{base}_{number}"


def _base_names(steps: Sequence[Step]) -> dict[Entry | Replication, str]:
    listed = list(all_steps(steps))
    factors = {step.count for step in listed if isinstance(step, Replication)}
    prefixes: dict[str | None, str] = {}
    bases: dict[Entry | Replication, str] = {}
    for step in listed:
        if isinstance(step, Operation):
            prefixes.pop(step.operator.cancels, None)
            if step.operator.prefix:
                prefixes[step.operator.family] = step.operator.prefix
        elif isinstance(step, Replication):
            bases[step] = "bitmap" if step.is_bitmap else f"{_subject(step)}_group"
        elif step not in factors:
            bases[step] = "_".join([*prefixes.values(), step.element.name])
    return bases


def _subject(replication: Replication) -> str:
    """Return the name of the first value in a group, passing over those that only lead in."""
    first = None
    for step in all_steps(replication.body):
        if isinstance(step, Operation) and step.operator.does == "mark":
            return step.operator.name
        if isinstance(step, Entry) and step.element_class not in _LEADING_IN_CLASSES:
            return step.element.name
        if isinstance(step, Entry) and step.element_class not in exempt_classes():
            first = first or step.element.name
    return first or "unnamed"


def _name_attachments(steps: Sequence[Step]) -> None:
    """Number each kind of attached value by the blocks, one to a bitmap, that carry that kind."""
    blocks: dict[str, list[Step]] = defaultdict(list)
    block = None
    for step in all_steps(steps):
        if isinstance(step, Replication):
            continue
        if isinstance(step, Operation) and step.operator.does == "attach":
            block = step
        base = step.element.name if isinstance(step, Entry) else step.operator.name
        if block and block not in blocks[base][-1:]:
            blocks[base].append(block)
        step.suffix = _numbered(base, max(1, len(blocks[base])))


def _add_context(steps: Sequence[Step], bases: Mapping[Entry | Replication, str]) -> None:
    """Give each repeated element the qualifiers that are not the same for all its namesakes."""
    in_force: dict[Entry, tuple[Entry, ...]] = {}
    _find_qualifiers(steps, {}, in_force)
    namesakes = defaultdict(list)
    for entry in in_force:
        namesakes[bases[entry]].append(entry)
    for entries in namesakes.values():
        common = set.intersection(*(set(in_force[entry]) for entry in entries))
        for entry in entries:
            entry.context = tuple(each.name for each in in_force[entry] if each not in common)


def _find_qualifiers(
    steps: Sequence[Step],
    outer: Mapping[str, tuple[Entry, ...]],
    found: dict[Entry, tuple[Entry, ...]],
) -> None:
    qualifiers = dict(outer)
    in_force = tuple(entry for entries in qualifiers.values() for entry in entries)
    previous = None
    for step in steps:
        if isinstance(step, Replication):
            _find_qualifiers(step.body, qualifiers, found)
        elif isinstance(step, Entry) and step.element_class in _QUALIFYING_CLASSES:
            # The same qualifier twice running gives the two ends of a period or a layer.
            earlier = qualifiers.pop(step.descriptor, ())
            qualifiers[step.descriptor] = (earlier[-1], step) if previous in earlier else (step,)
            in_force = tuple(entry for entries in qualifiers.values() for entry in entries)
        elif isinstance(step, Entry):
            found[step] = in_force
        previous = step
