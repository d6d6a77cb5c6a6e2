"""Between a shape's stored values and a record of named values and nested lists."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, TypeAlias

from shoshiki.errors import EncodeError
from shoshiki.layout.model import Field
from shoshiki.layout.shapes import Path, Shape, path_text
from shoshiki.layout.values import as_bytes, physical, stored_form
from shoshiki.layout.walker import Source

#: The key under which a row keeps what its values do not tell: text that is not padded with blanks,
#: a zero with a sign, and a code whose words other codes share.
SPELLINGS = "_stored"
_NEGATIVE_ZERO = "-0"

Label: TypeAlias = Callable[[Field, int], str | None]
Unlabel: TypeAlias = Callable[[Field, str], int | None]


def to_record(
    shape: Shape, stored: Sequence[int], words: tuple[Label, Unlabel] | None = None
) -> dict[str, Any]:
    """Return one record as JSON can hold it. `words` turn codes and flags into words and back."""
    fields = shape.fields

    def filled(row: dict[str, Any]) -> dict[str, Any]:
        record: dict[str, Any] = {}
        spellings: dict[str, object] = {}
        for name, place in row.items():
            if type(place) is not int:
                record[name] = [filled(inner) for inner in place] if type(place) is list else place
                continue
            field = fields[place]
            record[name] = value = physical(field, stored[place])
            if value is None:
                continue
            if type(value) is str:
                spelt = as_bytes(field, stored[place]).decode(field.encoding, "replace")
                if spelt.rstrip(" ") != value:
                    spellings[name] = spelt
            elif type(value) is bytes:
                record[name] = value.hex()
            elif type(value) is Decimal:
                record[name] = str(value)
            elif field.signed and stored[place] == _negative_zero(field):
                spellings[name] = _NEGATIVE_ZERO
            elif words and field.kind != "number" and type(value) is int:
                record[name] = label = words[0](field, value) or value
                if isinstance(label, str) and words[1](field, label) != value:
                    spellings[name] = value
        return {**record, SPELLINGS: spellings} if spellings else record

    return filled(shape.record)


class GivenRecord(Source):
    """A record to be written. What it leaves out is missing, and a group left out is empty."""

    def __init__(self, record: object, path: Path = ()) -> None:
        self._path = path
        self._record = self._row(record, ())

    def count(self, shape: Shape, path: Path, usual: int = 0) -> int:
        rows = self.at(path)
        count = (
            usual if rows is None else len(rows if type(rows) is str else self._rows(rows, path))
        )
        field = shape.fields[-1]
        most = (1 << field.width) - 1 + field.reference
        if not field.reference <= count <= most:
            raise self._error(path, f"there are {count} entries, but at most {most} fit")
        return count - field.reference

    def stored(self, shape: Shape, path: Path) -> int:
        value = self.at(path)
        if value is None:
            raise self._error(path, "this value cannot be missing: later ones depend on it")
        spelling = self.at((*path[:-1], SPELLINGS, path[-1]))
        return self._stored(shape.fields[-1], value, spelling, path)

    def catch_up(self, shape: Shape) -> None:
        """A record never runs out."""

    def error(
        self, shape: Shape, path: Path, message: str, rule: str, hint: str | None = None
    ) -> EncodeError:
        return self._error(path, message, hint)

    def at(self, path: Path) -> Any:
        """Return what was given at `path`, or None."""
        found: Any = self._record
        for depth, step in enumerate(path):
            if isinstance(step, str):
                found = self._row(found, path[:depth]).get(step)
            else:
                rows = self._rows(found, path[:depth])
                found = rows[step] if step < len(rows) else None
        return found

    def stored_values(self, shape: Shape) -> list[int]:
        """Return the bits of each field of `shape`, which this record was the source of."""
        stored = [-1] * len(shape.fields)
        self._gather(shape, shape.record, self._record, (), stored)
        for index, bits in shape.deciding.items():
            stored[index] = bits
        return stored

    @abstractmethod
    def hint_for(self, name: str, row: Iterable[str]) -> str | None:
        """Say what may have been meant by a name that `row` lacks."""

    @abstractmethod
    def bits_of_words(self, field: Field, words: str, spelling: object) -> int | None:
        """Return the bits of a code or flags given in words, or None if these are no such words."""

    def _gather(
        self, shape: Shape, row: dict[str, Any], given: Any, path: Path, stored: list[int]
    ) -> None:
        if not given.keys() <= row.keys():
            self._refuse_unknown(given, row, path)
        spellings = self._row(given.get(SPELLINGS), (*path, SPELLINGS))
        for name, place in row.items():
            value = given.get(name)
            if type(place) is int:
                bits = self._stored(shape.fields[place], value, spellings.get(name), (*path, name))
                if stored[place] not in (-1, bits):
                    raise self._error((*path, name), "all entries of this list must be equal")
                stored[place] = bits
            elif type(place) is list:
                self._gather_rows(shape, place, value, (*path, name), stored)
            elif value is not None and value != place:
                raise self._error((*path, name), f"expected {len(place)} marks, found {value!r}")

    def _gather_rows(
        self, shape: Shape, rows: list[Any], value: object, path: Path, stored: list[int]
    ) -> None:
        given = self._rows(value, path)
        if len(given) > len(rows):
            raise self._error(path, f"there are {len(given)} entries, but only {len(rows)} fit")
        for number, row in enumerate(rows):
            row_path = (*path, number)
            given_row = self._row(given[number], row_path) if number < len(given) else {}
            self._gather(shape, row, given_row, row_path, stored)

    def _stored(self, field: Field, value: object, spelling: object, path: Path) -> int:
        try:
            bits = None
            if isinstance(value, str) and field.kind in ("code", "flags"):
                bits = self.bits_of_words(field, value, spelling)
            bits = stored_form(field, value) if bits is None else bits
        except ValueError as error:
            raise self._error(path, str(error)) from None
        return bits if spelling is None else _as_spelt(field, bits, spelling)

    def _refuse_unknown(self, given: Mapping[Any, Any], row: Iterable[str], path: Path) -> None:
        for name, value in given.items():
            only_empty_rows = isinstance(value, list) and value and all(v == {} for v in value)
            if name in row or name == SPELLINGS or only_empty_rows:
                continue
            hint = self.hint_for(str(name), row)
            raise self._error((*path, str(name)), "there is no such field here", hint)

    def _row(self, value: object, path: Path) -> Mapping[str, Any]:
        if value is None:
            return {}
        if type(value) is dict or isinstance(value, Mapping):
            return value
        raise self._error(path, f"expected names with values, found {type(value).__name__}")

    def _rows(self, value: object, path: Path) -> Sequence[Any]:
        if value is None:
            return ()
        if isinstance(value, Mapping):
            return [value]
        if isinstance(value, list | tuple):
            return value
        raise self._error(path, f"expected a list, found {type(value).__name__}")

    def _error(self, path: Path, message: str, hint: str | None = None) -> EncodeError:
        return EncodeError(message, path=path_text((*self._path, *path)), hint=hint)


def _as_spelt(field: Field, bits: int, spelling: object) -> int:
    """Return the bits of `spelling` while it still reads as the value that `bits` hold."""
    spelt = _negative_zero(field) if spelling == _NEGATIVE_ZERO else None
    try:
        spelt = spelt or stored_form(field, spelling)
    except ValueError:
        return bits
    return spelt if physical(field, spelt) == physical(field, bits) else bits


def _negative_zero(field: Field) -> int | None:
    return 1 << (field.width - 1) if field.signed == "sign-magnitude" else None
