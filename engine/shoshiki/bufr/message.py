"""A BUFR message: its header and its subsets, as plain data and as bytes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import partial
from typing import Any

from shoshiki.bufr import bulletins, documents, sections
from shoshiki.bufr.expansion import MATCH, Expansion, expand
from shoshiki.bufr.file_tables import FileTables, TableFolders
from shoshiki.bufr.given import subsets_from
from shoshiki.bufr.header import Header
from shoshiki.bufr.labels import code_for
from shoshiki.bufr.packing import noted_packings
from shoshiki.bufr.subsets import Subset, count_unfolded, write_subsets
from shoshiki.bufr.tables.table_set import check_language
from shoshiki.errors import DecodeError, EncodeError
from shoshiki.layout.model import Field, descend
from shoshiki.layout.records import SPELLINGS, to_record
from shoshiki.layout.values import physical

TIME_ELEMENTS = {f"00400{number}": key for number, key in enumerate(documents.TIME_KEYS, 1)}


@dataclass(frozen=True, kw_only=True, eq=False)
class Message(Header):
    """One message. To change it, edit what `to_dict` gives and pass that to `from_dict`.

    `offset` is the byte of its source at which it was read.
    """

    subsets: Sequence[Subset] = field(repr=False)
    expansion: Expansion = field(repr=False)
    offset: int | None = field(default=None, repr=False)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and self.to_dict() == other.to_dict()

    __hash__ = Header.__hash__

    @property
    def template(self) -> str | None:
        """The id of the template that names the values, if there is one."""
        return self.expansion.template.id if self.expansion.template else None

    def to_dict(self, labels: bool = False, language: str = "en") -> dict[str, Any]:
        """Return the message as JSON can hold it; docs/bufr.md describes the form.

        `labels` turns codes and flags into words. With it, or another `language` than English,
        `_elements` gives the title and unit that go with each name.
        """
        check_language(language)
        try:
            count_unfolded(self.subsets)
        except DecodeError as error:
            error.offset = self.offset
            raise
        table_set = self.expansion.table_set

        def label(field: Field, value: int) -> str | None:
            return table_set.meaning(field.descriptor or "", value, language)

        document = documents.header_to_dict(self) | {"template": self.template}
        if labels or language != "en":
            document[documents.LEGEND] = _legend(self.expansion, language)
        words = (label, partial(code_for, table_set)) if labels else None
        document["subsets"] = [to_record(each.shape, each.stored, words) for each in self.subsets]
        return document | {SPELLINGS: dict(self.stored)} if self.stored else document

    @classmethod
    def from_dict(cls, document: Mapping[str, Any], *, tables: TableFolders = ()) -> "Message":
        """Build a message from what `to_dict` gave, or from a template and a few values.

        >>> report = {"year": 2024, "month": 5, "day": 6, "air_temperature": 283.15}
        >>> Message.from_dict({"template": "tm307080", "subsets": [report]}).day
        6
        """
        return build(document, FileTables(tables))

    def encode(self) -> bytes:
        """Return the message's bytes, with its heading and envelope if it has them."""
        return bulletins.wrapped(self, self.encode_sections())

    def encode_sections(self) -> bytes:
        """Return the bytes from BUFR to 7777."""
        spellings = sections.spellings(self)
        packings = noted_packings(spellings.get("compression", {}))
        writer = write_subsets(self.subsets, self.compressed, packings)
        fill = spellings.get("fill_bits", 0)
        writer.write(fill & ((1 << writer.spare_bits) - 1), writer.spare_bits)
        return sections.write(self, len(self.subsets), writer.to_bytes())


def with_data(header: Header, **changes: Any) -> Message:
    """Return a message that has the attributes of `header`, and the others as given."""
    return Message(**{each.name: getattr(header, each.name) for each in fields(Header)} | changes)


def build(document: Mapping[str, Any], tables: FileTables) -> Message:
    """Build the next message of a file, whose earlier ones may have defined tables."""
    if not isinstance(document, Mapping):
        raise EncodeError(f"expected a message's fields by name, found {type(document).__name__}")
    header = documents.undated_header(document)
    template = documents.template_of(document) if "template" in document else MATCH
    try:
        expansion = expand(header.descriptors, tables.table_set(header), template)
        subsets = subsets_from(document.get("subsets"), expansion)
        tables.learn(header, subsets)
    except DecodeError as error:
        raise EncodeError(error.message, path="descriptors", hint=error.hint) from None
    header = documents.dated(header, document, _first_time(subsets[0]) if subsets else {})
    return with_data(header, subsets=subsets, expansion=expansion)


def _first_time(subset: Subset) -> dict[str, Any]:
    time: dict[str, Any] = {}
    for each, stored in zip(subset.shape.fields, subset.stored, strict=True):
        if (key := TIME_ELEMENTS.get(each.descriptor or "")) and key not in time:
            time[key] = physical(each, stored)
        elif time and not key:
            break
    return time


def _legend(expansion: Expansion, language: str) -> dict[str, dict[str, str]]:
    legend = {}
    for member, _ in descend(expansion.layout.members):
        if isinstance(member, Field) and (descriptor := member.descriptor):
            is_listed = descriptor[0] == "0" and expansion.table_set.find_element(descriptor)
            title = expansion.table_set.title(descriptor, language) if is_listed else None
            entry = {"descriptor": descriptor, "title": title or member.title, "unit": member.unit}
            legend[member.name] = {key: text for key, text in entry.items() if text}
    return legend
