"""The tables for the messages of one file, with those that NCEP's table messages define in it."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from shoshiki.bufr.header import Header
from shoshiki.bufr.subsets import Subset
from shoshiki.bufr.tables import Element, Tables, TableSet
from shoshiki.bufr.tables.element import is_local, kind_and_unit, snake_case
from shoshiki.bufr.tables.selection import Folder
from shoshiki.errors import DecodeError, warn

TABLE_CATEGORY = 11
_OCEANOGRAPHY = 10
TableFolders = Folder | Iterable[Folder] | Tables

# The elements of class 0, in which a message spells out entries of Tables B and D.
_F, _X, _Y, _TITLE, _TITLE_END, _UNIT = (f"0000{number}" for number in range(10, 16))
_SCALE_SIGN, _SCALE, _REFERENCE_SIGN, _REFERENCE, _WIDTH = (f"0000{n}" for n in range(16, 21))
_MEMBER = "000030"


class _Definition(NamedTuple):
    texts: dict[str, str]
    members: list[str]


class FileTables:
    """Chooses each message's tables. `generation` changes when the file has defined more."""

    def __init__(self, tables: TableFolders = ()) -> None:
        self.generation = 0
        self._tables = tables if isinstance(tables, Tables) else Tables(tables)
        self._elements: dict[str, Element] = {}
        self._sequences: dict[str, tuple[str, ...]] = {}
        self._extended: dict[TableSet, TableSet] = {}
        self._unassigned: set[int] = set()

    def table_set(self, header: Header) -> TableSet:
        if header.master_table:
            self._accept_master_table(header.master_table)
        declared = self._tables.select(
            header.master_version, header.centre, header.subcentre, header.local_version
        )
        if not self.generation or header.data_category == TABLE_CATEGORY:
            return declared
        if declared not in self._extended:
            self._extended[declared] = declared.extended(self._elements.values(), self._sequences)
        return self._extended[declared]

    def _accept_master_table(self, number: int) -> None:
        """WMO has assigned 0 and 10 alone. Some of ECMWF's archive says 2 or 3, and means 0."""
        if number == _OCEANOGRAPHY:
            raise DecodeError(
                f"the message uses master table {number}, oceanography",
                rule="master-table",
                hint="only the tables of meteorology, master table 0, are at hand",
            )
        if number not in self._unassigned:
            self._unassigned.add(number)
            warn(f"WMO defines no master table {number}; using master table 0, meteorology")

    def learn(self, header: Header, subsets: Sequence[Subset]) -> None:
        """Take in the entries of a table message; they hold for the messages after it."""
        if header.data_category != TABLE_CATEGORY:
            return
        elements, sequences = {}, {}
        for texts, members in _definitions(subsets):
            descriptor = _descriptor("".join(texts.get(part, "") for part in (_F, _X, _Y)))
            if members:
                sequences[descriptor] = tuple(map(_descriptor, members))
            elif _WIDTH in texts and descriptor[0] == "0":
                elements[descriptor] = _element(descriptor, texts, self.table_set(header))
        if elements.items() - self._elements.items() or sequences.items() - self._sequences.items():
            # New dicts, so that a copy of this object is left as it was.
            self._elements = self._elements | elements
            self._sequences = self._sequences | sequences
            self._extended = {}
            self.generation += 1


def _definitions(subsets: Sequence[Subset]) -> Iterator[_Definition]:
    for subset in subsets:
        found: list[_Definition] = []
        for item in subset:
            text = item.value if isinstance(item.value, str) else ""
            if item.descriptor == _F:
                found.append(_Definition({}, []))
            if found and item.descriptor == _MEMBER:
                found[-1].members.append(text)
            elif found:
                found[-1].texts[item.descriptor] = text
        yield from found


def _descriptor(text: str) -> str:
    is_digits = len(text) == 6 and text.isascii() and text.isdecimal()
    if not (is_digits and text[0] <= "3" and text[1:3] <= "63" and text[3:] <= "255"):
        raise DecodeError(f"a table entry has {text!r} for a descriptor", rule="table-message")
    return text


def _element(descriptor: str, texts: dict[str, str], declared: TableSet) -> Element:
    def number(digits: str, sign: str = "") -> int:
        text = (texts.get(sign, "") + texts.get(digits, "")).replace(" ", "")
        try:
            return int(text)
        except ValueError:
            message = f"the table entry for {descriptor} has {text!r} for a number"
            raise DecodeError(message, rule="table-message") from None

    # NCEP starts the title with a mnemonic, which names the element unless WMO's tables do.
    title = texts.get(_TITLE, "").ljust(32) + texts.get(_TITLE_END, "")
    name, key = snake_case(title.strip().partition(" ")[0]), ""
    kind, unit = kind_and_unit(texts.get(_UNIT, ""))
    if not is_local(descriptor) and declared.declares(descriptor):
        known = declared.element(descriptor)
        name, key = known.name, known.key
    scale, reference = number(_SCALE, _SCALE_SIGN), number(_REFERENCE, _REFERENCE_SIGN)
    return Element(
        descriptor, name, " ".join(title.split()), unit, scale, reference, number(_WIDTH), kind, key
    )
