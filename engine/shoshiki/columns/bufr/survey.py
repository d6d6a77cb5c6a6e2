"""Sorts the messages of a parcel into subsets that can be read together, and damage.

The array path only ever says "sound". Whatever it doubts goes to the plain walker, which either
gives the error or finds the shapes by which the message is then read.
"""

from collections.abc import Hashable, Iterator
from contextlib import suppress
from dataclasses import astuple
from functools import lru_cache

import numpy as np

from shoshiki.bufr.expansion import Expansion
from shoshiki.bufr.file_tables import TABLE_CATEGORY
from shoshiki.bufr.message import Message
from shoshiki.bufr.reading import LONGEST_PADDING
from shoshiki.bufr.tables.element import is_local
from shoshiki.columns.bufr.headers import Filter
from shoshiki.columns.bufr.parcels import Parcel
from shoshiki.columns.bufr.subsets import ShapedSubsets, Subsets, find_compressed, find_plain
from shoshiki.errors import DecodeError
from shoshiki.layout.bit_arrays import Positions
from shoshiki.layout.model import Field, Member, descend
from shoshiki.layout.placing import can_place
from shoshiki.limits import current_limits

_MOST_KINDS = 4096


class Kinds:
    """The expansions of one call. Equal ones are merged, as each centre's tables give their own."""

    def __init__(self, labels: bool) -> None:
        self._labels = labels
        self._by_key: dict[Hashable, Expansion] = {}
        self._by_layout: dict[Hashable, Expansion] = {}

    def expansion(self, parcel: Parcel, key: Hashable, message: int) -> Expansion:
        """Return the expansion of a message, and of all that have its key."""
        if key not in self._by_key:
            if len(self._by_key) >= _MOST_KINDS:
                self._by_key, self._by_layout = {}, {}
            decoder = parcel.decoder(message)
            expansion = decoder.expansion(decoder.header(parcel.bytes_of(message)))
            # Words come from the tables, and so do the fields of a layout that is not static.
            if expansion.is_static and not self._labels:
                expansion = self._by_layout.setdefault(_signature(expansion), expansion)
            self._by_key[key] = expansion
        return self._by_key[key]


class Survey:
    """What a parcel holds: `found` subsets, of which those `is_kept` count, and `faults`."""

    def __init__(self, parcel: Parcel, kinds: Kinds, where: Filter) -> None:
        self.found: list[tuple[Expansion, Subsets]] = []
        self.is_kept = np.ones(len(parcel), bool)
        #: Each error, with the number of the first message that does not come before it.
        self.faults = parcel.faults()
        self._parcel = parcel
        self._kinds = kinds
        self._where = where
        self._most_values = current_limits().message_values
        self._ends = np.zeros(len(parcel), np.int64)
        self._is_walked = np.zeros(len(parcel), bool)
        self._shaped: dict[Expansion, ShapedSubsets] = {}
        self._search()
        self.faults.sort(key=lambda fault: fault[0])

    def _search(self) -> None:
        parcel = self._parcel
        regular = np.flatnonzero(parcel.is_regular)
        is_taken = np.zeros(len(parcel), bool)
        is_taken[self._where.taken(parcel, regular)] = True
        is_table = parcel.number("data_category") == TABLE_CATEGORY
        # These may define tables, so what follows them waits until the walker has seen them.
        first = 0
        for last in [*np.flatnonzero(is_table | ~parcel.is_regular).tolist(), len(parcel)]:
            if first < last:
                self._search_stretch(first + np.flatnonzero(is_taken[first:last]))
            if last < len(parcel):
                self._add_walked(last, is_taken[last])
            first = last + 1
        for expansion, shaped in self._shaped.items():
            for subsets, doubtful in shaped.found():
                self._add(expansion, subsets, doubtful)

    def _search_stretch(self, messages: Positions) -> None:
        parcel, ends = self._parcel, self._ends
        for (expansion, is_compressed), same in self._by_expansion(messages).items():
            if expansion and not self._where.takes_template(_template_id(expansion)):
                continue
            if expansion:
                self._find(expansion, is_compressed, same[parcel.number("subset_count")[same] > 0])
            for message in same[(ends[same] == 0) & ~self._is_walked[same]].tolist():
                self._add_walked(message)
            unread = (parcel.limits[same] - ends[same]) // 8
            for message in same[(unread > LONGEST_PADDING) & (ends[same] > 0)].tolist():
                rest = parcel.bits.octets[(ends[message] + 7) // 8 : parcel.limits[message] // 8]
                if rest.any():
                    self._walk(message)

    def _by_expansion(self, messages: Positions) -> dict[tuple[Expansion | None, bool], Positions]:
        parcel = self._parcel
        groups: dict[tuple[Expansion | None, bool], list[Positions]] = {}
        for tables, some in self._by_own_tables(messages):
            for key, same in parcel.alike(some):
                expansion = None
                with suppress(DecodeError):
                    expansion = self._kinds.expansion(parcel, (tables, key), same[0])
                is_compressed = bool(parcel.number("compressed")[same[0]])
                groups.setdefault((expansion, is_compressed), []).append(same)
        return {kind: np.sort(np.concatenate(parts)) for kind, parts in groups.items()}

    def _by_own_tables(self, messages: Positions) -> Iterator[tuple[Hashable, Positions]]:
        """Set apart the messages of each input that has defined tables of its own."""
        parts, part_of = self._parcel.parts, self._parcel.part_of[messages]
        has_own = np.array([part.decoder.generation > 0 for part in parts])[part_of]
        yield None, messages[~has_own]
        for number in dict.fromkeys(part_of[has_own].tolist()):
            decoder = parts[number].decoder
            yield (decoder, decoder.generation), messages[part_of == number]

    def _find(self, expansion: Expansion, is_compressed: bool, messages: Positions) -> None:
        arguments = self._parcel, expansion.layout, messages, self._ends, self._most_values
        if not _is_placeable(expansion):
            for message in messages.tolist():
                with suppress(DecodeError):
                    self._ends[message] = self._shapes_of(expansion).add(message) or 0
                if not self._ends[message]:
                    self._add_walked(message)
        elif is_compressed:
            self._add(expansion, *find_compressed(*arguments))
        else:
            self._add(expansion, find_plain(*arguments), messages[:0])

    def _add(self, expansion: Expansion, subsets: Subsets, doubtful: Positions) -> None:
        self.found.append((expansion, subsets))
        for message in doubtful.tolist():
            self._walk(message)

    def _add_walked(self, number: int, is_taken: bool = True) -> None:
        message = self._walk(number)
        if message is None or not (is_taken and self._where.takes_template(message.template)):
            return
        if message.subsets:
            shapes = [subset.shape for subset in message.subsets]
            self._shapes_of(message.expansion).add_walked(number, shapes)

    def _walk(self, number: int) -> Message | None:
        """Let the walker judge a message, once."""
        if not self._is_walked[number]:
            self._is_walked[number] = True
            try:
                return self._parcel.walked(number)
            except DecodeError as error:
                self.is_kept[number] = False
                self.faults.append((number, error))
        return None

    def _shapes_of(self, expansion: Expansion) -> ShapedSubsets:
        if expansion not in self._shaped:
            self._shaped[expansion] = ShapedSubsets(self._parcel, expansion, self._most_values)
        return self._shaped[expansion]


def _template_id(expansion: Expansion) -> str | None:
    return expansion.template.id if expansion.template else None


@lru_cache(maxsize=256)
def _is_placeable(expansion: Expansion) -> bool:
    return expansion.is_static and can_place(expansion.layout.members)


@lru_cache(maxsize=256)
def _signature(expansion: Expansion) -> Hashable:
    """Return a value that is equal for expansions that give the same columns from the same bits."""

    def spelt(member: Member | int, depth: int) -> object:
        if isinstance(member, Field):
            return depth, *astuple(member)
        return member if isinstance(member, int) else (depth, member.name, spelt(member.count, 0))

    members = list(descend(expansion.layout.members))
    has_local = any(
        is_local(m.descriptor) for m, _ in members if isinstance(m, Field) and m.descriptor
    )
    text = repr([spelt(member, len(within)) for member, within in members])
    return text, expansion.template, expansion.table_set if has_local else None
