"""Section 4's bits as a source for the walker, in the plain form and the compressed one."""

from dataclasses import dataclass
from typing import TypeAlias

from shoshiki.errors import DecodeError
from shoshiki.layout.bits import read_bits, read_run
from shoshiki.layout.model import Field
from shoshiki.layout.shapes import Path, Shape, path_text
from shoshiki.layout.walker import Source

#: A field's stored value in each subset of a compressed message, or the one that all share.
Column: TypeAlias = int | list[int]

WIDTH_BITS = 6


@dataclass(slots=True)
class Bits:
    """A position in `data`, which ends at bit `end` and starts at byte `offset` of its source."""

    data: bytes
    bit: int
    end: int
    offset: int = 0

    def error(
        self, bit: int, path: Path, message: str, rule: str, hint: str | None = None
    ) -> DecodeError:
        offset = self.offset + (bit >> 3)
        return DecodeError(
            message, offset=offset, bit=bit & 7, path=path_text(path), rule=rule, hint=hint
        )

    def ran_out(self, field: Field, needed: int, path: Path, subset: str) -> DecodeError:
        message = (
            f"the data section ends in {subset}: {field.descriptor} needs {needed} bits "
            f"at bit {self.bit} of the data, and {self.end - self.bit} are left"
        )
        hint = "the message is damaged, or was written with other tables than it declares"
        return self.error(self.bit, (*path, field.name), message, "data-too-short", hint)


class PlainSubset(Source):
    """Subset `number` of `total`, which starts at the position of `bits` and moves it on."""

    def __init__(self, bits: Bits, number: int = 0, total: int = 1) -> None:
        self.values: list[int] = []
        self.start = bits.bit
        self._bits = bits
        self._number = number
        self._total = total

    def fits(self, shape: Shape) -> bool:
        """Tell, without moving on, whether this subset has `shape`."""
        data, starts, fields = self._bits.data, shape.starts, shape.fields
        return self.start + shape.width <= self._bits.end and all(
            read_bits(data, self.start + starts[index], fields[index].width) == stored
            for index, stored in shape.deciding.items()
        )

    def count(self, shape: Shape, path: Path, usual: int = 0) -> int:
        return self.stored(shape, path)

    def stored(self, shape: Shape, path: Path) -> int:
        self.catch_up(shape)
        return self.values[-1]

    def catch_up(self, shape: Shape) -> None:
        bits, values = self._bits, self.values
        data, bit, last, from_bytes = bits.data, bits.bit, bits.end, int.from_bytes
        for field in shape.fields[len(values) :]:
            width = field.width
            end = bit + width
            if end > last:
                bits.bit = bit
                path = ("subsets", self._number, *shape.row_of(len(values)))
                raise bits.ran_out(
                    field, width, path, f"subset {self._number + 1} of {self._total}"
                )
            # read_bits, spelt out: this is the loop that every value passes through.
            values.append(
                from_bytes(data[bit >> 3 : (end + 7) >> 3]) >> (-end & 7) & ((1 << width) - 1)
            )
            bit = end
        bits.bit = bit

    def error(
        self, shape: Shape, path: Path, message: str, rule: str, hint: str | None = None
    ) -> DecodeError:
        bit = self._bits.bit
        if self.values:
            bit -= shape.fields[len(self.values) - 1].width
        return self._bits.error(bit, ("subsets", self._number, *path), message, rule, hint)


class CompressedSubsets(Source):
    """All `total` subsets at once: for each field a minimum, a width, and an increment a subset.

    `places` has for each field the bit of its minimum, the bit of its increments and their width.
    """

    def __init__(self, bits: Bits, total: int) -> None:
        self.columns: list[Column] = []
        self.places: list[tuple[int, int, int]] = []
        self._bits = bits
        self._total = total

    def count(self, shape: Shape, path: Path, usual: int = 0) -> int:
        return self.stored(shape, path)

    def stored(self, shape: Shape, path: Path) -> int:
        self.catch_up(shape)
        column = self.columns[-1]
        if isinstance(column, int):
            return column
        if len(set(column)) > 1:
            message = f"{shape.fields[-1].descriptor} differs between compressed subsets"
            raise self.error(shape, path, message, "compression")
        return column[0]

    def catch_up(self, shape: Shape) -> None:
        for field in shape.fields[len(self.columns) :]:
            self.columns.append(self._column(shape, field))

    def error(
        self, shape: Shape, path: Path, message: str, rule: str, hint: str | None = None
    ) -> DecodeError:
        bit = self.places[-1][0] if self.places else self._bits.bit
        return self._bits.error(bit, ("subsets", *path), message, rule, hint)

    def minimum(self, index: int, field: Field) -> int:
        return read_bits(self._bits.data, self.places[index][0], field.width)

    def increment(self, index: int, subset: int) -> int:
        _, first, width = self.places[index]
        return read_bits(self._bits.data, first + subset * width, width)

    def _column(self, shape: Shape, field: Field) -> Column:
        data = self._bits.data
        start = self._take(shape, field, field.width + WIDTH_BITS)
        minimum = read_bits(data, start, field.width)
        width = read_bits(data, start + field.width, WIDTH_BITS) * increment_unit(field)
        first = self._take(shape, field, width * self._total)
        self.places.append((start, first, width))
        if not width:
            return minimum
        increments = read_run(data, first, width, self._total)
        column = (_texts if field.kind == "text" else _numbers)(field, minimum, width, increments)
        if max(column) >> field.width:
            path = (*shape.row_of(len(self.columns)), field.name)
            message = f"a compressed value of {field.descriptor} is wider than {field.width} bits"
            raise self.error(shape, path, message, "compression")
        return column

    def _take(self, shape: Shape, field: Field, width: int) -> int:
        bits = self._bits
        if bits.bit + width > bits.end:
            path = ("subsets", *shape.row_of(len(self.columns)))
            raise bits.ran_out(field, width, path, f"the {self._total} compressed subsets")
        bits.bit += width
        return bits.bit - width


def increment_unit(field: Field) -> int:
    """Return the bits that one step of a field's stated increment width stands for."""
    return 8 if field.kind == "text" else 1


def gap_values(field: Field) -> tuple[int, ...]:
    """Return the stored value that an increment of all ones stands for, if it is no sum.

    The code table of 0 31 021 lists all ones as "missing", though its class is never missing.
    """
    is_code = field.kind == "code" and field.width > 1
    return field.missing or (((1 << field.width) - 1,) if is_code else ())


def _numbers(field: Field, minimum: int, width: int, increments: list[int]) -> list[int]:
    all_ones = (1 << width) - 1
    top = (1 << field.width) - 1
    if not gap_values(field):
        top = min(top, minimum + all_ones)
    return [top if increment == all_ones else minimum + increment for increment in increments]


def _texts(field: Field, minimum: int, width: int, texts: list[int]) -> list[int]:
    """Bring texts that were stored shorter or longer than their field to its length."""
    if width == field.width:
        return texts
    all_ones, size = (1 << width) - 1, field.width // 8

    def fitted(text: int) -> int:
        octets = text.to_bytes(width // 8)
        octets = (octets if width < field.width else octets.rstrip(b" \0")).ljust(size)
        # One that is too long must be too wide as a number, even if it starts with zeros.
        return int.from_bytes(octets) if len(octets) == size else 1 << field.width

    return [(1 << field.width) - 1 if text == all_ones else fitted(text) for text in texts]
