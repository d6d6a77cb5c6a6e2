"""Subsets, and their way out of section 4's bits and back in."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple, overload

from shoshiki.bufr.data_section import Bits, Column, CompressedSubsets, PlainSubset
from shoshiki.bufr.expansion import Expansion
from shoshiki.bufr.operators import ATTACHED
from shoshiki.bufr.packing import Packing, key_of, unusual_packings, write_compressed
from shoshiki.errors import DecodeError, EncodeError
from shoshiki.layout.bits import BitWriter
from shoshiki.layout.records import to_record
from shoshiki.layout.shapes import Shape, path_text
from shoshiki.layout.values import Value, physical
from shoshiki.layout.walker import Budget
from shoshiki.limits import current_limits, how_to_raise

_NOTHING: Mapping[str, Value] = MappingProxyType({})


class Item(NamedTuple):
    """One value. `attached` holds its associated fields and its quality and marker values.

    Each of those is an item too, in its own place, whose `describes` is the name of this one.
    """

    descriptor: str
    name: str
    value: Value
    unit: str | None
    describes: str | None
    attached: Mapping[str, Value]


class Subset(Sequence[Item]):
    """One report: its values in the order of the descriptors, replication counts included."""

    __slots__ = ("_columns", "_items", "_number", "shape")

    def __init__(self, shape: Shape, columns: Sequence[Column], number: int | None = None) -> None:
        self.shape = shape
        self._columns = columns
        self._number = number
        self._items: list[Item] | None = None

    def __repr__(self) -> str:
        return f"<Subset of {len(self.shape.fields)} values>"

    def __iter__(self) -> Iterator[Item]:
        return iter(self._items or self._listed())

    def __len__(self) -> int:
        return len(_in_order(self.shape))

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> list[Item]: ...
    def __getitem__(self, index: int | slice) -> Item | list[Item]:
        if self._items is None:
            self._items = self._listed()
        return self._items[index]

    @property
    def stored(self) -> list[int]:
        """The bits of each field of the shape."""
        if self._number is None:
            return self._columns  # type: ignore[return-value]
        number = self._number
        return [each[number] if isinstance(each, list) else each for each in self._columns]

    def to_dict(self) -> dict[str, Any]:
        """Return the values by name, with groups as lists."""
        return to_record(self.shape, self.stored)

    def _listed(self) -> list[Item]:
        fields = self.shape.fields
        values = list(map(physical, fields, self.stored))
        attached: dict[int, dict[str, Value]] = defaultdict(dict)
        if any(field.describes for field in fields):
            for element, name, index in _attachments(self.shape, self.shape.record):
                attached[element][name] = values[index]
        items = [
            Item(
                field.descriptor or "",
                field.name,
                values[index],
                field.unit,
                field.describes,
                attached.get(index, _NOTHING),
            )
            for index, field in enumerate(fields)
        ]
        return [items[index] for index in _in_order(self.shape)] if self.shape.repeats else items


class SubsetReader:
    """Reads the subsets of one message. After a fault, its attributes tell how far it came."""

    def __init__(self, expansion: Expansion, bits: Bits) -> None:
        self.subsets: list[Subset] = []
        self.source: PlainSubset | CompressedSubsets | None = None
        self.unfinished = Shape()
        self.is_finished = False
        self.expansion = expansion
        self._bits = bits
        self._budget = Budget()

    def read(self, count: int, compressed: bool) -> None:
        if compressed and count:
            together = CompressedSubsets(self._bits, count)
            shape = self.walk(together, count)
            self.subsets += [Subset(shape, together.columns, number) for number in range(count)]
        else:
            for number in range(count):
                source = PlainSubset(self._bits, number, count)
                shape = self.walk(source, 1, count - number)
                self.subsets.append(Subset(shape, source.values))
        self.is_finished = True

    def packings(self) -> dict[str, Any]:
        """Return what is unusual in the way the subsets were compressed, for `_stored`."""
        if not isinstance(self.source, CompressedSubsets):
            return {}
        return unusual_packings(self.subsets[0].shape.fields, self.source)

    def walk(self, source: PlainSubset | CompressedSubsets, times: int, to_come: int = 1) -> Shape:
        """Read what `source` holds: `times` subsets of one shape, the first of `to_come` such."""
        self.source, shape = source, self.expansion.latest_shape
        walker = self.expansion.walker(source, self._budget, times)
        self.unfinished = walker.shape
        walker.claim(self.expansion.least_values, (), to_come)
        if shape and (not shape.deciding or (type(source) is PlainSubset and source.fits(shape))):
            self.unfinished = shape
            return walker.finish(shape)
        return self.expansion.shape(walker)


def count_unfolded(subsets: Iterable[Subset], before: int = 0) -> int:
    """Return `before` plus the values of `subsets`, unless an object for each would be too many.

    A few compressed bytes can stand for millions of values.
    """
    total = before + sum(subset.shape.size for subset in subsets)
    if total > current_limits().values_in_memory:
        hint = f"read it as a table, or else: {how_to_raise('values_in_memory')}"
        raise DecodeError(f"{total:,} values are too many to list", rule="limit", hint=hint)
    return total


def shape_at(
    expansion: Expansion, data: bytes, bit: int, end_bit: int, compressed_count: int = 0
) -> Shape:
    """Return the shape of the subset that starts at `bit`, or of the compressed subsets there."""
    bits = Bits(data, bit, end_bit)
    source = CompressedSubsets(bits, compressed_count) if compressed_count else PlainSubset(bits)
    return SubsetReader(expansion, bits).walk(source, compressed_count or 1)


def write_subsets(
    subsets: Sequence[Subset], compressed: bool, packings: Mapping[str, Packing]
) -> BitWriter:
    """Write subsets of one expansion. `packings` are those noted when they were read."""
    writer = BitWriter()
    if compressed and subsets:
        _check_alike(subsets)
        columns = zip(*(subset.stored for subset in subsets), strict=True)
        for index, (field, column) in enumerate(zip(subsets[0].shape.fields, columns, strict=True)):
            write_compressed(writer, field, column, packings.get(key_of(index, field)))
    else:
        for subset in subsets:
            widths = [field.width for field in subset.shape.fields]
            writer.write_all(zip(subset.stored, widths, strict=True))
    return writer


def _check_alike(subsets: Sequence[Subset]) -> None:
    model = subsets[0].shape
    for number, subset in enumerate(subsets):
        shape = subset.shape
        if shape is model or shape.deciding == model.deciding:
            continue
        index = next(i for i, stored in shape.deciding.items() if stored != model.deciding.get(i))
        raise EncodeError(
            "compressed subsets must agree in their lists' lengths, bitmaps and new references, "
            "and this one differs from the first",
            path=path_text(("subsets", number, *shape.row_of(index), shape.fields[index].name)),
            hint="give the lists equal lengths, or write the message uncompressed",
        )


def _attachments(shape: Shape, row: Mapping[str, Any]) -> Iterator[tuple[int, str, int]]:
    """Yield (the element's index, the short name of a value attached to it, that one's index)."""
    for name, place in row.items():
        if isinstance(place, list):
            for inner in place:
                yield from _attachments(shape, inner)
        elif isinstance(place, int) and (element := shape.fields[place].describes or "") in row:
            yield row[element], name.removeprefix(f"{element}{ATTACHED}"), place


def _in_order(shape: Shape) -> Sequence[int]:
    """Return the indexes of the fields, with each row of a repetition as often as it counts."""
    if not shape.repeats:
        return range(len(shape.fields))
    runs = [[index] for index in range(len(shape.fields))]
    for first, end, times in shape.repeats:
        if first < end:
            row = [index for run in runs[first:end] for index in run]
            runs[end - 1] += row * (times - 1)
    return [index for run in runs for index in run]
