"""Samples and suite cases for BUFR: of one template, or of any that ships."""

from collections.abc import Callable, Iterator
from copy import deepcopy
from random import Random
from typing import Any

from shoshiki.bufr import parts, sections, templates
from shoshiki.bufr.documents import TIME_KEYS
from shoshiki.bufr.expansion import Expansion, expand
from shoshiki.bufr.templates import Template
from shoshiki.conformance.checking import check
from shoshiki.conformance.samples.bufr_values import SubsetMaker, codes, longest
from shoshiki.conformance.samples.recipes import STYLES, Case, Sample, Style, sole_rule
from shoshiki.errors import EncodeError, ShoshikiError
from shoshiki.formats.bufr_handler import BufrHandler
from shoshiki.formats.format import Format
from shoshiki.layout.model import Field, Group, descend

Document = dict[str, Any]

# Of section 1 and 3, what every parser is expected to give.
_EXPECTED_KEYS = (
    *("edition", "centre", "data_category", "master_version", "local_version", *TIME_KEYS),
    *("compressed", "descriptors", "subsets"),
)
_MONTH, _NO_CENTRE = "004002", 255
_RANDOM_CASES = 3


class TemplateSampler:
    def __init__(self, handler: BufrHandler) -> None:
        self._handler = handler

    def sample(self, seed: str) -> Sample:
        return self._valid(self._maker(seed).message())

    def cases(self, seed: str) -> Iterator[Case]:
        for number in range(_RANDOM_CASES):
            yield Case(
                "random", "Random values", self.sample(f"{seed}/{number}" if number else seed)
            )
        maker = self._maker(seed)
        for name, doc, message in maker.valid_messages():
            yield Case(name, doc, self._valid(message))
        base = maker.message(subsets=1, count=1)
        valid = self._valid(base)
        for doc, data in [*self._flawed(maker, base), *_damaged(valid.data)]:
            sample = self._checked(data)
            if rule := sole_rule(sample, valid.rules):
                yield Case(rule, doc, sample, rule)
            elif sample.rules - valid.rules:
                yield Case("", f"{doc}, and no other rule is broken", None)

    def _maker(self, seed: str) -> "_MessageMaker":
        random = Random(seed)
        template = self._handler.template or templates.by_name(
            random.choice(templates.shipped_names())
        )
        table_set = template.table_set(self._handler.tables)
        expansion = expand(template.descriptors, table_set, template)
        if not expansion.is_static:
            raise ShoshikiError(
                f"cannot sample {template.id}: its data change the layout of its fields",
                hint="bitmaps, new reference values and delayed repetition are not generated",
            )
        return _MessageMaker(template, expansion, random)

    def _valid(self, message: Document) -> Sample:
        sample = self._checked(self._encoded(message))
        if sample.errors:
            raise ShoshikiError(f"found no valid file for {self._handler.name}: {sample.errors[0]}")
        expected = {key: message[key] for key in _EXPECTED_KEYS if key in message}
        return Sample(sample.data, sample.findings, {"messages": [expected]})

    def _flawed(self, maker: "_MessageMaker", base: Document) -> Iterator[tuple[str, bytes]]:
        for doc, spoil in maker.flaws():
            message = deepcopy({**base, "template": None}) | {"template": base["template"]}
            spoil(message)
            try:
                yield doc, self._encoded(message)
            except EncodeError:
                continue  # This template's field cannot hold the wrong value.

    def _encoded(self, message: Document) -> bytes:
        return b"".join(parts.write_parts([message], tables=self._handler.tables))

    def _checked(self, data: bytes) -> Sample:
        return Sample(data, check(data, Format(self._handler)))


class _MessageMaker:
    def __init__(self, template: Template, expansion: Expansion, random: Random) -> None:
        self._template = template
        self._members = expansion.layout.members
        self._table_set = expansion.table_set
        self._random = random

    def message(
        self,
        style: Style = "random",
        subsets: int | None = None,
        count: int | None = None,
        counts: dict[str, int] | None = None,
        **header: Any,
    ) -> Document:
        random, template = self._random, self._template
        maker = SubsetMaker(self._table_set, random, style, count, counts or {})
        length = random.randint(1, 4) if subsets is None else subsets
        ends = ((2000, 2049), (1, 12), (1, 28), (0, 23), (0, 59))
        message: Document = {"edition": 4, "centre": _NO_CENTRE, "data_category": 255}
        message |= {"local_version": 0, "master_version": self._table_set.master_version}
        message |= template.defaults
        message |= {key: random.randint(*each) for key, each in zip(TIME_KEYS, ends, strict=False)}
        message |= {"template": template, "descriptors": list(template.descriptors)}
        message |= {"heading": None, "compressed": False, **header}
        # The hour decides it, where the template has several.
        message.pop("international_subcategory", None)
        return message | {"subsets": [maker.record(self._members) for _ in range(length)]}

    def valid_messages(self) -> Iterator[tuple[str, str, Document]]:
        for style, doc in STYLES.items():
            yield style, doc, self.message(style, subsets=1)
        groups = [
            (each, each.count)
            for each, _ in descend(self._members)
            if isinstance(each, Group) and isinstance(each.count, Field)
        ]
        if groups:
            yield "empty", "No rows in any delayed replication", self.message(count=0)
        for group, factor in groups:
            long = self.message(subsets=1, count=1, counts={group.name: longest(factor)})
            yield f"{group.name}: long", f"{longest(factor)} rows of {group.name}", long
        yield "many-subsets", "More subsets than one byte counts", self._many()
        if self._template.defaults.get("centre", 0) <= _NO_CENTRE:
            edition = 3 if self._template.defaults.get("edition", 4) == 4 else 4
            yield f"edition-{edition}", f"Edition {edition}", self.message(edition=edition)
        yield "compressed", "Compressed subsets", self.message(subsets=3, count=2, compressed=True)
        yield "heading", "A bulletin's heading comes first", self.message(heading="IXXX01 XXXX")

    def _many(self) -> Document:
        message = self.message(subsets=2, count=0)
        return message | {"subsets": message["subsets"] * 129}

    def flaws(self) -> Iterator[tuple[str, Callable[[Document], None]]]:
        def header(**changes: Any) -> Callable[[Document], None]:
            return lambda message: message.update(changes)

        def value(name: str, wrong: int) -> Callable[[Document], None]:
            return lambda message: message["subsets"][0].update({name: wrong})

        yield "Section 1 gives the month 13", header(month=13)
        other = 1 if self._template.defaults.get("data_category") != 1 else 0
        yield "The data category is another", header(data_category=other)
        usual = {"edition": self._template.defaults.get("edition", 4)}
        yield "A reserved byte is set", header(_stored={**usual, "description_reserved": 1})
        yield "Bytes follow the last value", header(_stored={**usual, "data_padding": "ff" * 4})
        another = {**self._template.defaults, "heading": None, "descriptors": ["001001"]}
        yield "The descriptors are others", header(**another, template=None, subsets=[{}])
        fields = [each for each in self._members if isinstance(each, Field)]
        for month in [each for each in fields if each.descriptor == _MONTH][:1]:
            yield f"{month.name} is 13", value(month.name, 13)
        for each in fields:
            listed = codes(each, self._table_set) if each.kind == "code" else []
            free = (code for code in range((1 << each.width) - 1) if code not in listed)
            if listed and (code := next(free, None)) is not None:
                yield f"{each.name} is {code}", value(each.name, code)
                break


def _damaged(data: bytes) -> Iterator[tuple[str, bytes]]:
    starts = sections.section_starts(data, 0)
    description, last = starts[-3], starts[-2]

    def with_bytes(at: int, new: bytes) -> bytes:
        return data[:at] + new + data[at + len(new) :]

    yield "The second half is cut off", data[: len(data) // 2]
    yield "The message ends in 7770", data[:-1] + b"0"
    yield "Section 3 counts more subsets than there are", with_bytes(description + 4, b"\1\0")
    yield "No table has 0 47 190", with_bytes(description + 7, b"\x2f\xbe")
    yield "Section 4 is longer than the message", with_bytes(last, b"\x7f")
    yield "The edition is 9", with_bytes(sections.EDITION, b"\x09")
