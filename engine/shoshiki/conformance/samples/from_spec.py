"""Samples and suite cases for a format that a .ksy describes."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import Any

from shoshiki.codec.read.run import allow_depth
from shoshiki.conformance.checking import check
from shoshiki.conformance.samples.flaws import flaws_of
from shoshiki.conformance.samples.invention import InventingProgram, invent
from shoshiki.conformance.samples.recipes import STYLES, Case, Sample, sole_rule
from shoshiki.conformance.samples.search import Flaw, Pass, Recipe, Search
from shoshiki.conformance.samples.survey import Branch, Survey, name_of
from shoshiki.errors import EncodeError, ShoshikiError, SpecError
from shoshiki.formats.format import Format
from shoshiki.formats.spec_handler import SpecHandler
from shoshiki.limits import current_limits
from shoshiki.spec.model import Check

# How many values may be drawn in vain, over all the starts for one file.
_PATIENCE = 200_000
_PATIENCE_FOR_A_CASE = 30_000
_COST_OF_A_START = 500
_RANDOM_CASES = 3
_PLACES_FOR_A_RULE = 4


class SpecSampler:
    def __init__(self, handler: SpecHandler) -> None:
        if params := handler.spec.root.params:
            place = params[0].location
            message = f"{handler.name} has parameters, so it is not a whole file's format"
            raise SpecError(message, file=place.file, line=place.line)
        self._handler = handler
        self._program = InventingProgram(handler.spec)
        self._survey = Survey(self._program.analysis)
        self._failure = "its lengths and offsets, which do not settle"
        checks = (each for type_ in self._survey.types for each in type_.checks)
        # Short files are warned of, and so is what a scan passes over after an error.
        self._tolerated = {each.id for each in checks if self._survey.is_about_length(each)}
        self._tolerated.add("skipped")
        allow_depth(4 * current_limits().nesting)

    def sample(self, seed: str) -> Sample:
        if found := self._valid(Recipe(seed), _PATIENCE):
            return found
        raise ShoshikiError(
            f"found no valid file for {self._handler.name}; the last try failed at {self._failure}",
            hint="the rules may contradict each other, or allow too few values to hit by chance",
        )

    def cases(self, seed: str) -> Iterator[Case]:
        valid = list(self._valid_cases(seed))
        yield from valid
        for rule, flaws in flaws_of(self._program, self._survey.types).items():
            yield from self._flawed_cases(seed, rule, flaws)
        samples = [case.sample for case in valid if case.sample and case.sample.data]
        yield from self._damaged_cases(sorted(samples, key=lambda each: len(each.data)))

    def _valid_cases(self, seed: str) -> Iterator[Case]:
        cases = [Case("random", "Random values", self.sample(seed))]
        recipes = [
            *(
                ("random", "Random values", Recipe(f"{seed}/{n}", is_brief=True))
                for n in range(1, _RANDOM_CASES)
            ),
            *((style, doc, Recipe(seed, style, is_brief=True)) for style, doc in STYLES.items()),
        ]
        cases += [Case(name, doc, self._valid(recipe)) for name, doc, recipe in recipes]
        for branch in self._survey.branches:
            if not any(case.sample and str(branch) in case.sample.covers for case in cases):
                recipe = Recipe(f"{seed}/{branch}", is_brief=True, branch=branch)
                cases.append(Case(str(branch), str(branch), self._valid(recipe)))
        covered = {each for case in cases if case.sample for each in case.sample.covers}
        return (case for case in cases if case.sample or case.name not in covered)

    def _valid(self, recipe: Recipe, patience: int = _PATIENCE_FOR_A_CASE) -> Sample | None:
        """Return a file without errors; one without warnings either, if a few starts give one."""
        usable: list[Sample] = []
        for _, values, run in self._invented(recipe, patience):
            try:
                data = self._handler.codec.encode(values)
            except EncodeError as error:
                self._failure = str(error)
                continue
            sample = self._checked(data)
            if sample.errors:
                first = sample.errors[0]
                self._failure = f"{first.path or 'the top level'}\n  {first.message}"
                continue
            covers = (str(each) for each in self._survey.branches if each in run.reached)
            usable.append(replace(sample, expected=_shown(values, run), covers=tuple(covers)))
            if not sample.rules - self._tolerated or len(usable) > 2:
                break
        return min(usable, key=lambda each: len(each.rules), default=None)

    def _invented(
        self, recipe: Recipe, patience: int
    ) -> Iterator[tuple[bytes, dict[str, Any], Pass]]:
        goal: Branch | Flaw | None = recipe.branch or recipe.flaw
        for start in count():
            seeded = replace(recipe, seed=f"{recipe.seed}@{start}")
            search = Search(seeded, self._survey, patience, is_late=bool(goal) and start % 2 == 1)
            found = invent(self._program, search)
            if found and (goal is None or goal in found[2].reached):
                yield found
            elif search.failure:
                self._failure = str(search.failure)
            if (
                patience := search.patience - (found[2].work if found else 0) - _COST_OF_A_START
            ) < 0:
                return

    def _flawed_cases(self, seed: str, rule: str, flaws: list[Flaw]) -> Iterator[Case]:
        """Break a rule at a few places, spread over the spec."""
        step, found = max(len(flaws) // _PLACES_FOR_A_RULE, 1), 0
        spread = [flaw for first in range(step) for flaw in flaws[first::step]]
        for flaw in spread[: 2 * _PLACES_FOR_A_RULE]:
            subject = flaw.subject
            place = flaw.type.name if isinstance(subject, Check) else name_of(subject)
            recipe = Recipe(f"{seed}/{rule}/{place}", is_brief=True, flaw=flaw)
            invented = self._invented(recipe, _PATIENCE_FOR_A_CASE)
            samples = (self._checked(data) for data, _, _ in invented)
            tolerated = self._tolerated - {rule}
            if sample := next((s for s in samples if sole_rule(s, tolerated) == rule), None):
                yield Case(rule, f"Breaks {rule} in {place}", sample, rule)
                if (found := found + 1) == _PLACES_FOR_A_RULE:
                    return
        if not found:
            yield Case(rule, f"A file that breaks only {rule}", None, rule)

    def _damaged_cases(self, samples: list[Sample]) -> Iterator[Case]:
        """Damage the smallest valid files, for the rules that hold for a file as a whole."""
        found: set[tuple[str, str]] = set()
        for valid in samples[:3]:
            for doc, data in self._damages(valid.data):
                sample = self._checked(data)
                rule = sole_rule(sample, valid.rules | self._tolerated)
                if rule and (rule, doc) not in found:
                    found.add((rule, doc))
                    yield Case(rule, doc, sample, rule)

    def _damages(self, data: bytes) -> Iterator[tuple[str, bytes]]:
        if (text := self._handler.spec.text) and text.line_length:
            end = text.line_length
            yield "The first line is too long", data[:end] + b"1" + data[end:]
            return
        yield "The last byte is cut off", data[:-1]
        yield "The second half is cut off", data[: len(data) // 2]
        yield "A byte follows the end", data + b"X"

    def _checked(self, data: bytes) -> Sample:
        return Sample(data, check(data, Format(self._handler)))


def _shown(values: dict[str, Any], run: Pass) -> dict[str, Any]:
    """Turn what `encode` took into what a parser is to give."""
    for record, name in run.unshown:
        record.pop(name, None)
    for record, name in run.absent:
        record[name] = None
    return {"data": values}
