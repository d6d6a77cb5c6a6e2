"""Subsets from records of named values, as a user or `to_dict` gives them."""

from collections.abc import Iterable, Mapping

from shoshiki.bufr.bitmaps import MARKS
from shoshiki.bufr.documents import HEADER_KEYS
from shoshiki.bufr.expansion import Expansion
from shoshiki.bufr.labels import code_to_write
from shoshiki.bufr.operators import ATTACHED
from shoshiki.bufr.outline import BITMAP_BIT
from shoshiki.bufr.subsets import Subset
from shoshiki.bufr.tables.table_set import LANGUAGES
from shoshiki.errors import EncodeError, did_you_mean
from shoshiki.layout.model import Field, descend
from shoshiki.layout.records import GivenRecord
from shoshiki.layout.shapes import Path, Shape
from shoshiki.layout.values import stored_form
from shoshiki.layout.walker import Budget

_MOST_SUGGESTIONS = 5


def subsets_from(records: object, expansion: Expansion) -> list[Subset]:
    """Check the records, one for each subset, and bring their values to their stored form."""
    if isinstance(records, Mapping):
        records = [records]
    if not isinstance(records, list | tuple):
        raise EncodeError("expected a list with each report's values by name", path="subsets")
    subsets, budget = [], Budget()
    for number, record in enumerate(records):
        given = _GivenSubset(record, ("subsets", number), expansion)
        shape = expansion.shape(expansion.walker(given, budget))
        subsets.append(Subset(shape, given.stored_values(shape)))
    return subsets


class _GivenSubset(GivenRecord):
    def __init__(self, record: object, path: Path, expansion: Expansion) -> None:
        super().__init__(record, path)
        self._expansion = expansion

    def stored(self, shape: Shape, path: Path) -> int:
        if shape.fields[-1].descriptor != BITMAP_BIT:
            return super().stored(shape, path)
        *bitmap, position = path
        if isinstance(position, str):
            return 1 if self.at(path) is None else super().stored(shape, path)
        marks = self.at(tuple(bitmap)) or ""
        if not isinstance(marks, str) or marks[position : position + 1] not in MARKS:
            message = "expected a + for each element that is marked and a - for each other one"
            raise self.error(shape, tuple(bitmap), message, "bitmap")
        return int(marks[position : position + 1] != MARKS[0])

    def bits_of_words(self, field: Field, words: str, spelling: object) -> int | None:
        table_set, descriptor = self._expansion.table_set, field.descriptor or ""
        if any(table_set.meaning(descriptor, spelling, each) == words for each in LANGUAGES):
            return stored_form(field, spelling)
        code = code_to_write(table_set, field, words)
        return None if code is None else stored_form(field, code)

    def hint_for(self, name: str, row: Iterable[str]) -> str | None:
        element, is_attached, _ = name.partition(ATTACHED)
        is_bare = element in row and not any(n.startswith(element + ATTACHED) for n in row)
        if is_attached and is_bare:
            return f"nothing is attached to {element}; a bitmap needs a mark for each element"
        homes = {
            member.name: ".".join(group.name for group in within)
            for member, within in descend(self._expansion.layout.members)
        }
        if name in homes:
            home = f"the list {homes[name]}" if homes[name] else "the subset itself"
            return "; or ".join(filter(None, (f"it belongs in {home}", _longer(name, row))))
        if name == "time":
            return "give year, month, day, hour and minute"
        if name in HEADER_KEYS:
            return f"it belongs beside `subsets`, or in --header {name}=VALUE"
        described = [
            member.name
            for member, _ in descend(self._expansion.layout.members)
            if member.descriptor == name
        ]
        return (
            _offer(described)
            or _longer(name, homes)
            or did_you_mean(name, row)
            or did_you_mean(name, homes)
        )


def _longer(name: str, known: Iterable[str]) -> str | None:
    """Offer the names that hold every word: `pressure` is too short to be near any of them."""
    words = set(name.split("_"))
    return _offer([each for each in known if words <= set(each.split("_"))])


def _offer(names: list[str]) -> str | None:
    return f"did you mean {' or '.join(map(repr, names[:_MOST_SUGGESTIONS]))}?" if names else None
