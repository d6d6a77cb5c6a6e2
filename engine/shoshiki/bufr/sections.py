"""Sections 0 to 5, read and written through specs/wmo/bufr.ksy."""

from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from shoshiki.bufr.header import Header
from shoshiki.errors import DecodeError, EncodeError
from shoshiki.layout.bits import read_bits
from shoshiki.limits import current_limits, how_to_raise
from shoshiki.shipped import SPECS
from shoshiki.trace import TraceNode

if TYPE_CHECKING:
    from shoshiki.codec import Codec

START, END = b"BUFR", b"7777"
LENGTH = slice(4, 7)
EDITION = 7
EDITIONS = (2, 3, 4)
#: A year of the century is taken to lie in the hundred years from this one.
FIRST_YEAR = 1970

_SAME_IN_ALL_EDITIONS = (
    *("master_table", "update_sequence", "data_category", "local_subcategory"),
    *("master_version", "local_version", "month", "day", "hour", "minute"),
)
_RESERVED = (
    ("identification", "reserved_flags"),
    ("optional", "reserved"),
    ("description", "reserved"),
    ("description", "reserved_flags"),
    ("data", "reserved"),
)
_SECTIONS = {"identification": 1, "optional": 2, "description": 3, "data": 4}
_LENGTH_BYTES = 3


class Sections(NamedTuple):
    """A message's header, and the bytes of its subsets, which begin at its byte `data_start`."""

    header: Header
    subset_count: int
    data: bytes
    data_start: int


class Place(NamedTuple):
    """Where a header field lies: `byte` counts from the start of its section, from 0."""

    section: int
    byte: int
    bit: int
    width: int


@cache
def codec() -> "Codec":
    from shoshiki.codec import Codec
    from shoshiki.spec import load_spec

    return Codec(load_spec(SPECS / "wmo" / "bufr.ksy"))


def read(message: bytes) -> Sections:
    """Take one message apart. The offset of a DecodeError counts from its start."""
    stored: dict[str, Any] = {}
    if (excess := int.from_bytes(message[LENGTH]) - len(message)) > 0:
        stored["excess_length"] = excess
        message = with_length(message, len(message))
    try:
        record = codec().decode(message)
    except DecodeError as error:
        error.partial = None
        raise
    parts, edition = record.sections, record.edition
    first, third = parts.identification, parts.description
    year = first.year if edition == 4 else full_year(first.year_of_century)
    stored |= _unusual(parts, edition, year)
    header = Header(
        edition=edition,
        centre=first.centre_3 if edition == 3 else first.centre,
        subcentre=first.subcentre_3 or first.subcentre or 0,
        international_subcategory=first.international_subcategory,
        year=year,
        second=first.second,
        local_use=b"" if edition < 4 and first.local_use == b"\0" else first.local_use,
        optional_section=parts.optional.local_use if first.has_optional_section else None,
        observed=third.observed,
        compressed=third.compressed,
        descriptors=tuple(f"{each.f}{each.x:02}{each.y:03}" for each in third.descriptors),
        stored={"edition": edition, **stored} if stored else {},
        **{name: getattr(first, name) for name in _SAME_IN_ALL_EDITIONS},
    )
    data = parts.data.bits
    data_start = len(message) - len(END) - len(parts.spare) - len(data)
    return Sections(header, third.subset_count, data, data_start)


def write(header: Header, subset_count: int, data: bytes) -> bytes:
    """Return the message from BUFR to 7777 whose subsets are `data`, in whole bytes."""
    stored = spellings(header)
    unpadded = stored.get("odd_sections", ())

    def padded(section: str, content: bytes, bytes_before: int) -> bytes:
        is_odd = (bytes_before + len(content)) % 2
        return content + bytes(header.edition < 4 and is_odd and section not in unpadded)

    usual_padding = padded("description", b"", 7).hex()
    parts: dict[str, Any] = {
        "identification": _identification(header, padded("identification", header.local_use, 17)),
        "description": {
            "subset_count": subset_count,
            "observed": header.observed,
            "compressed": header.compressed,
            "descriptors": [
                {"f": int(each[0]), "x": int(each[1:3]), "y": int(each[3:])}
                for each in header.descriptors
            ],
            "padding": bytes.fromhex(stored.get("description_padding", usual_padding))[:1],
        },
        "data": {"bits": padded("data", data + bytes.fromhex(stored.get("data_padding", "")), 4)},
        "spare": bytes.fromhex(stored.get("spare", "")),
    }
    if header.optional_section is not None:
        parts["optional"] = {"local_use": padded("optional", header.optional_section, 4)}
    for section, name in _RESERVED:
        if section in parts:
            parts[section][name] = stored.get(f"{section}_{name}", 0)
    return _encode(header.edition, parts, stored.get("excess_length", 0))


def spellings(header: Header) -> dict[str, Any]:
    """Return the unusual spellings of the sections, which hold for their own edition only."""
    return dict(header.stored) if header.stored.get("edition") == header.edition else {}


def with_length(message: bytes, length: int) -> bytes:
    """Return the message with another total length in section 0."""
    return message[: LENGTH.start] + length.to_bytes(_LENGTH_BYTES) + message[LENGTH.stop :]


def section_starts(data: bytes, start: int) -> list[int]:
    """Follow the sections' own lengths from the message at `start`, as far as `data` goes."""
    found = [start + EDITION + 1]
    for _ in range(_section_count(data, start)):
        length = data[found[-1] : found[-1] + _LENGTH_BYTES]
        if len(length) < _LENGTH_BYTES or int.from_bytes(length) <= _LENGTH_BYTES:
            break
        found.append(found[-1] + int.from_bytes(length))
    return found


def end_of_data(data: bytes, start: int) -> int | None:
    """Return where section 4 ends by the sections' own lengths; None if they lead nowhere."""
    starts = section_starts(data, start)
    is_whole = len(starts) - 1 == _section_count(data, start) > 0
    return starts[-1] if is_whole and starts[-1] <= len(data) else None


@cache
def field_offsets(edition: int) -> dict[str, Place]:
    """Return the place of each number in sections 0, 1 and 3, and of the first descriptor.

    Edition 3's `centre_3` and `subcentre_3` are given as `centre` and `subcentre`.
    """
    model = Header(
        edition=edition,
        centre=0,
        data_category=0,
        master_version=0,
        year=FIRST_YEAR,
        month=1,
        day=1,
        descriptors=("001001",),
    )
    outer = codec().trace(write(model, 0, b"")).root.children or []
    found = _places(outer, 0, 0)
    for part in next(node for node in outer if node.name == "sections").children or ():
        if part.name in ("identification", "description"):
            origin = (part.start or 0) - 8 * _LENGTH_BYTES
            found |= _places(part.children or [], _SECTIONS[part.name], origin)
    return found


def _places(nodes: list[TraceNode], section: int, origin: int) -> dict[str, Place]:
    return {
        node.name.removesuffix("_3"): Place(section, *divmod(node.start - origin, 8), node.width)
        for node in nodes
        if node.start is not None
    }


def _section_count(data: bytes, start: int) -> int:
    """Return how many sections with a length the message has, or 0 if that cannot be told."""
    if data[start + EDITION] not in EDITIONS:
        return 0
    flag = field_offsets(data[start + EDITION])["has_optional_section"]
    position = start + EDITION + 1 + flag.byte
    return 0 if position >= len(data) else 3 + read_bits(data, 8 * position + flag.bit, 1)


def _unusual(parts: Any, edition: int, year: int) -> dict[str, Any]:
    found: dict[str, Any] = {}
    odd = [name for name in _SECTIONS if (getattr(parts, f"len_{name}") or 0) % 2]
    if edition < 4 and odd:
        found["odd_sections"] = odd
    if edition < 4 and parts.identification.year_of_century != _year_of_century(year):
        found["year_of_century"] = parts.identification.year_of_century
    if parts.description.padding not in (b"", b"\0" * (edition < 4)):
        found["description_padding"] = parts.description.padding.hex()
    if parts.spare:
        found["spare"] = parts.spare.hex()
    for section, name in _RESERVED:
        if value := getattr(getattr(parts, section), name, 0):
            found[f"{section}_{name}"] = value
    return found


def _identification(header: Header, local_use: bytes) -> dict[str, Any]:
    fields = {name: getattr(header, name) for name in _SAME_IN_ALL_EDITIONS}
    fields |= {"has_optional_section": header.optional_section is not None, "local_use": local_use}
    if header.edition == 4:
        subcategory = header.international_subcategory
        return fields | {
            "centre": header.centre,
            "subcentre": header.subcentre,
            "international_subcategory": 255 if subcategory is None else subcategory,
            "year": header.year,
            "second": header.second or 0,
        }
    if header.edition == 3:
        fields |= {"centre_3": header.centre, "subcentre_3": header.subcentre}
    elif header.subcentre:
        raise EncodeError("edition 2 has no sub-centre", path="subcentre")
    else:
        fields["centre"] = header.centre
    return fields | {"year_of_century": _spelt_year(header)}


def _spelt_year(header: Header) -> int:
    for spelt in (spellings(header).get("year_of_century"), _year_of_century(header.year)):
        if spelt is not None and full_year(spelt) == header.year:
            return int(spelt)
    raise EncodeError(
        f"{header.year} is outside the range {FIRST_YEAR} to {FIRST_YEAR + 99}",
        path="year",
        hint=f"edition {header.edition} keeps no century; write edition 4",
    )


def full_year(year_of_century: int) -> int:
    """Some centres count on from 1900, and write 112 for 2012."""
    return 1900 + year_of_century + (100 if year_of_century < FIRST_YEAR - 1900 else 0)


def _year_of_century(year: int) -> int:
    return year % 100 or 100


def _encode(edition: int, parts: dict[str, Any], excess_length: int) -> bytes:
    if len(parts["data"]["bits"]) > current_limits().message_bytes:
        hint = f"split the subsets over several messages; {how_to_raise('message_bytes')}"
        raise EncodeError("the message would be too long", path="subsets", hint=hint)
    try:
        message = codec().encode({"edition": edition, "sections": parts})
    except EncodeError as error:
        name = error.path.rpartition(".")[2].removesuffix("_3")
        error.path = "subsets" if name == "subset_count" else name
        raise
    length = len(message) + excess_length
    return with_length(message, length) if excess_length and length < 1 << 24 else message
