"""Some megabytes of messages, from one input or many, with their headers as arrays."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import chain
from time import monotonic
from typing import NamedTuple

import numpy as np

from shoshiki.bufr import bulletins, framing, sections
from shoshiki.bufr.message import Message
from shoshiki.bufr.reading import Decoder, readable_blocks
from shoshiki.columns.bufr.framing import sound_messages
from shoshiki.errors import DecodeError
from shoshiki.files.sources import Input
from shoshiki.layout.bit_arrays import Array, Bits, Positions, running_total

_PARCEL_BYTES = 3 << 20
# A pipe that gives so little, or only after so many seconds, is a feed: its rows should not wait.
_TRICKLE_BYTES = 1 << 15
_PAUSE = 0.1
_LENGTH_BITS = 24
# The length and the reserved byte, with which sections 2 and 4 begin.
_SECTION_HEAD = 4
_DECIDING_FIELDS = ("master_table", "centre", "subcentre", "master_version", "local_version")


class Part(NamedTuple):
    """A block, and the decoder of its input."""

    decoder: Decoder
    block: framing.Block


def parcels(inputs: Iterable[Input], decoder_for: Callable[[str], Decoder]) -> Iterator["Parcel"]:
    """Collect blocks until they are worth the fixed cost of array operations."""
    parts: list[Part] = []
    size = 0
    try:
        for each in inputs:
            decoder = decoder_for(each.name)
            may_be_live = not (each.among_several or each.stream.seekable())
            asked = monotonic()
            for block in readable_blocks(each.stream, each.name, sound_messages):
                parts.append(Part(decoder, block))
                size += len(block.data) + 1
                is_trickle = len(block.data) < _TRICKLE_BYTES or monotonic() - asked > _PAUSE
                if size >= _PARCEL_BYTES or (may_be_live and is_trickle):
                    full, parts, size = parts, [], 0
                    yield Parcel(full)
                asked = monotonic()
    except (DecodeError, OSError):
        # The rows before an unreadable input are still due.
        if parts:
            yield Parcel(parts)
        raise
    if parts:
        yield Parcel(parts)


class Parcel:
    """Messages by their number in it. Those that are not `is_regular` are for the walker to judge.

    The data of message i lie from bit `firsts[i]` of `bits` to bit `limits[i]`.
    """

    def __init__(self, parts: list[Part]) -> None:
        self.parts = parts
        blocks = [part.block for part in parts]
        self.bits = Bits(b"".join([block.data for block in blocks if block.data]))
        counts = np.array([len(block.starts) for block in blocks])
        self._origins = running_total(np.array([len(block.data) for block in blocks]))
        self._first_messages = running_total(counts)
        self.part_of = np.arange(len(parts)).repeat(counts)
        origins = self._origins[self.part_of]
        self.starts = _joined(block.starts for block in blocks) + origins
        self.ends = _joined(block.ends for block in blocks) + origins
        self.editions = self._read(self.starts + sections.EDITION, 0, 8)
        self._editions = np.flatnonzero(np.bincount(self.editions)).tolist()
        self._numbers: dict[str, Array] = {}
        self._follow_sections()

    def __len__(self) -> int:
        return len(self.starts)

    def number(self, name: str) -> Array:
        """Return a field of section 1 or 3 for each message; -1 where the edition has none."""
        if name not in self._numbers:
            found = np.full(len(self), -1)
            for edition in self._editions:
                if place := sections.field_offsets(edition).get(name):
                    at = self._section_starts[place.section] + place.byte
                    values = self._read(at, place.bit, place.width)
                    np.copyto(found, values, where=self.editions == edition)
            self._numbers[name] = found
        return self._numbers[name]

    def faults(self) -> list[tuple[int, DecodeError]]:
        """Return the damage between messages, each with the number of the message after it."""
        following = self._first_messages[1:].tolist()
        pairs = zip(following, self.parts, strict=True)
        return [(number, part.block.fault) for number, part in pairs if part.block.fault]

    def alike(self, messages: Positions) -> Iterator[tuple[bytes, Positions]]:
        """Sort regular messages by all that decides their layout, and give that as a key."""
        key = self.number("compressed")
        for name in _DECIDING_FIELDS:
            key = key << (16 if name.endswith("centre") else 8) | self.number(name).clip(0)
        lengths = (self._section_starts[4] - self._descriptors) & ~1
        for same_length in _sorted_by(lengths[messages], messages):
            size = int(lengths[same_length[0]])
            rows = np.empty((len(same_length), 8 + size), np.uint8)
            rows[:, :8] = key[same_length, None].view(np.uint8)
            rows[:, 8:] = self.bits.read_bytes(self._descriptors[same_length], size)
            keys = rows.view(f"S{8 + size}").ravel()
            for same in _sorted_by(keys, np.arange(len(keys))):
                yield rows[same[0]].tobytes(), same_length[same]

    def decoder(self, message: int) -> Decoder:
        """Return the decoder of the input that a message came from."""
        return self.parts[int(self.part_of[message])].decoder

    def bytes_of(self, message: int) -> bytes:
        """Return a message from BUFR to 7777."""
        return self.bits.data[self.starts[message] : self.ends[message]]

    def walked(self, message: int) -> Message:
        """Decode one message with the plain walker, whose errors and warnings are the ones due."""
        return self.decoder(message).message(self.bytes_of(message), int(self.offsets[message]))

    @cached_property
    def offsets(self) -> Positions:
        """The byte of its input at which each message starts."""
        shifts = np.array([part.block.offset for part in self.parts]) - self._origins[:-1]
        return np.asarray(self.starts + shifts[self.part_of], np.int64)

    @cached_property
    def headings(self) -> list[str | None]:
        """The heading of each message."""
        gaps = np.maximum(np.append(0, self.ends)[:-1], self._origins[self.part_of])
        data, pairs = self.bits.data, zip(gaps.tolist(), self.starts.tolist(), strict=True)
        return [bulletins.heading_before(data[gap:start]) for gap, start in pairs]

    def _follow_sections(self) -> None:
        """Find the sections by their lengths, and see that each holds what it has to."""
        at = self.starts + sections.EDITION + 1
        self._section_starts = {1: at}
        self.is_regular = np.ones(len(self), bool)
        has_second = self.number("has_optional_section")
        at = self._after(at, self._least_length(1))
        at = self._after(at, _SECTION_HEAD, has_second)
        self._section_starts[3] = at
        least = self._least_length(3)
        self._descriptors = at + least
        self._section_starts[4] = at = self._after(at, least)
        end = self._after(at, _SECTION_HEAD)
        self.is_regular &= end + len(sections.END) <= self.ends
        self.firsts, self.limits = 8 * (at + _SECTION_HEAD), 8 * end

    def _after(self, at: Positions, least: Array | int, is_there: Array | int = 1) -> Positions:
        lengths = self._read(at, 0, _LENGTH_BITS) * is_there
        self.is_regular &= lengths >= least * is_there
        return np.asarray(np.minimum(at + lengths, self.ends), np.int64)

    def _least_length(self, section: int) -> Array:
        lengths = np.zeros(max(sections.EDITIONS) + 1, np.int64)
        for edition in self._editions:
            places = sections.field_offsets(edition)
            lengths[edition] = max(
                place.byte + (place.bit + place.width) // 8
                for name, place in places.items()
                if place.section == section and name not in ("descriptors", "padding", "local_use")
            )
        return lengths[self.editions]

    def _read(self, at: Positions, bit: int, width: int) -> Array:
        if width <= 8:
            return (self.bits.octets.take(at) >> (8 - bit - width) & (1 << width) - 1).astype(
                np.int64
            )
        return self.bits.read(8 * at + bit, width)


def _joined(lists: Iterable[list[int]]) -> Positions:
    return np.fromiter(chain.from_iterable(lists), np.int64)


def _sorted_by(keys: Array, items: Positions) -> list[Positions]:
    """Part `items` by their keys, and keep their order within each part."""
    if (keys == keys[:1]).all():
        return [items] if len(items) else []
    order = np.argsort(keys, kind="stable")
    keys = keys[order]
    return np.split(items[order], np.flatnonzero(keys[1:] != keys[:-1]) + 1)
