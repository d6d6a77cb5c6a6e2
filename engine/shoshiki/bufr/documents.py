"""A message's header as plain data, and back: the part of the JSON form around the subsets."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, fields, replace
from datetime import date
from typing import Any

from shoshiki.bufr import bulletins, templates
from shoshiki.bufr.header import Envelope, Header
from shoshiki.bufr.packing import noted_packings
from shoshiki.bufr.sections import EDITIONS
from shoshiki.bufr.tables import newest_version
from shoshiki.bufr.templates import Template
from shoshiki.errors import EncodeError, ShoshikiError, did_you_mean
from shoshiki.layout.model import Field
from shoshiki.layout.records import SPELLINGS
from shoshiki.layout.values import stored_form

TIME_KEYS = ("year", "month", "day", "hour", "minute", "second")
#: Titles and units, which `to_dict` adds for the reader and `from_dict` passes over.
LEGEND = "_elements"

HEADER_KEYS = tuple(field.name for field in fields(Header) if field.name != "stored")
_KEYS = (*HEADER_KEYS, "template", "subsets", SPELLINGS, LEGEND)
_SUBCATEGORY = "international_subcategory"
_WIDE_KEYS = ("centre", "subcentre", "year")
_MISSING_CENTRE = 65535
# What a header holds until `dated` has given it its own date.
_UNDATED = {"year": 2000, "month": 1, "day": 1}
_DESCRIPTOR = re.compile(r"[0-3]([0-5][0-9]|6[0-3])([01][0-9][0-9]|2[0-4][0-9]|25[0-5])")
_HEX = re.compile(r"([0-9a-fA-F]{2})*")
_LATIN_1 = re.compile(r"[\0-\xff]*")
_SPELLING_FORMS: dict[str, re.Pattern[str] | type] = {
    **dict.fromkeys(("description_padding", "data_padding", "spare"), _HEX),
    **dict.fromkeys(("before", "after", "trailer"), _LATIN_1),
    **dict.fromkeys(("edition", "excess_length", "year_of_century", "fill_bits"), int),
    **dict.fromkeys(("identification_reserved_flags", "description_reserved_flags"), int),
    **dict.fromkeys(("optional_reserved", "description_reserved", "data_reserved"), int),
    "heading_end": re.compile(r"[\r\n \x02]{0,16}"),
    "odd_sections": list,
    "compression": dict,
}


def header_to_dict(header: Header) -> dict[str, Any]:
    """Leave out what the edition lacks. A heading of None stays, to override a template's."""
    document: dict[str, Any] = {}
    for key in HEADER_KEYS:
        value = getattr(header, key)
        if isinstance(value, bytes):
            if value or key == "optional_section":
                document[key] = value.hex()
        elif isinstance(value, Envelope):
            document[key] = asdict(value)
        elif value is not None or key == "heading":
            document[key] = list(value) if isinstance(value, tuple) else value
    return document


def template_of(document: Mapping[str, Any]) -> Template | None:
    """Return the template that a document names, by its id or path, or holds as an object."""
    name = document.get("template")
    if name is None or isinstance(name, Template):
        return name
    try:
        return templates.by_name(str(name))
    except ShoshikiError as error:
        raise EncodeError(error.message, path="template", hint=error.hint) from None


def header_from(document: Mapping[str, Any], time: Mapping[str, Any] | None = None) -> Header:
    """Check a document's header fields and fill in the rest, first from its template.

    A document that gives no date takes `time`, which has the keys of TIME_KEYS.
    """
    header = undated_header(document)
    return dated(header, document, time or {})


def undated_header(document: Mapping[str, Any]) -> Header:
    """Return the header as far as the tables need it; `dated` completes it."""
    for key in document:
        if key not in _KEYS:
            hint = did_you_mean(str(key), _KEYS) or "values belong in the list `subsets`"
            raise EncodeError("a message has no such field", path=str(key), hint=hint)
    given: dict[str, Any] = {"centre": None, "data_category": 255, **_UNDATED}
    given["master_version"] = newest_version()
    if template := template_of(document):
        given |= {"descriptors": template.descriptors, **template.defaults}
    given |= {
        key: value for key, value in document.items() if value is not None or key == "heading"
    }
    if "descriptors" not in given:
        raise EncodeError("a message needs `descriptors` or a `template`")
    edition = _integer("edition", given.get("edition", 4))
    if edition not in EDITIONS:
        raise EncodeError(f"expected 2, 3 or 4, found {edition}", path="edition")
    if given["centre"] is None:
        given["centre"] = _MISSING_CENTRE
    for key in ("centre", "subcentre"):
        if edition == 3 and given.get(key) == _MISSING_CENTRE:
            given[key] = 255  # Edition 3 has one byte for each.
    checked = {key: _checked(key, given[key]) for key in HEADER_KEYS if key in given}
    if edition == 4:
        checked = {"international_subcategory": 255, "second": 0} | checked
    else:
        checked |= {"international_subcategory": None, "second": None}
    return Header(**checked, stored=spellings_from(document))


def dated(header: Header, document: Mapping[str, Any], time: Mapping[str, Any]) -> Header:
    """Complete the time from the data's own, and the heading and subcategory from the time."""
    template = template_of(document)
    stated = {**(template.defaults if template else {}), **_without_nulls(document)}
    own = {key: getattr(header, key) for key in TIME_KEYS if key in stated}
    header = replace(header, **_whole_time(own, time, header.edition))
    if template and header.edition == 4 and document.get(_SUBCATEGORY) is None:
        usual = template.defaults_at(header.hour).get(_SUBCATEGORY, 255)
        header = replace(header, international_subcategory=usual)
    if header.heading is None:
        return replace(header, envelope=None)
    return replace(header, heading=_whole_heading(header.heading, header))


def spellings_from(document: Mapping[str, Any]) -> dict[str, Any]:
    """Return the checked `_stored` of a message."""
    stored = document.get(SPELLINGS) or {}
    if not isinstance(stored, Mapping):
        raise EncodeError("expected names with values", path=SPELLINGS)
    for key, value in stored.items():
        if not _is_spelling(key, value):
            hint = "leave it out to get the usual spelling"
            raise EncodeError("this is not as it was decoded", path=f"{SPELLINGS}.{key}", hint=hint)
    return dict(stored)


def _whole_time(own: dict[str, Any], data: Mapping[str, Any], edition: int) -> dict[str, Any]:
    """Join the document's time with the data's. One that stops early is its period's start."""
    found = {key: int(value) for key, value in _without_nulls(data).items()}
    if all(key in own for key in _UNDATED) and any(found.get(k) != own[k] for k in _UNDATED):
        found = {}  # The hour of another day says nothing about this one.
    time = {key: _integer(key, value) for key, value in found.items() if key not in own} | own
    for number, key in enumerate(_UNDATED):
        if key not in time and (not number or any(time.get(k) for k in TIME_KEYS[number:])):
            raise EncodeError(
                f"section 1 needs a date, but the message and its first subset give no {key}",
                path=key,
                hint="give year, month and day in the subset or beside `subsets`, or as in "
                "--header year=2024 --header month=5 --header day=6",
            )
    if any(key in found and key not in own for key in _UNDATED):
        _check_date(*(time.get(key, 1) for key in _UNDATED))
    return time if edition == 4 else time | {"second": None}


def _check_date(year: int, month: int, day: int) -> None:
    try:
        date(year, month, day)
    except ValueError:
        raise EncodeError(
            f"year {year}, month {month}, day {day} is no date, and section 1 needs one",
            path="day" if 1 <= month <= 12 else "month",
            hint="mend the first subset, or give the message its own year, month and day",
        ) from None


def _without_nulls(values: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}


def _is_spelling(key: str, value: Any) -> bool:
    form = _SPELLING_FORMS.get(key)
    if not isinstance(form, type):
        return bool(form and isinstance(value, str) and form.fullmatch(value))
    if key == "compression" and type(value) is dict:
        try:
            noted_packings(value)
        except ValueError:
            return False
    return type(value) is form and not (isinstance(value, int) and value < 0)


def _checked(key: str, value: Any) -> Any:
    if key == "heading":
        return " ".join(str(value).upper().split()) or None if value is not None else None
    if key == "envelope":
        return _envelope(value)
    if key == "descriptors":
        return _descriptors(value)
    if key in ("observed", "compressed"):
        return _truth(key, value)
    if key in ("local_use", "optional_section"):
        with suppress(ValueError):
            return value if isinstance(value, bytes) else bytes.fromhex(str(value))
        raise EncodeError("expected bytes as hexadecimal text", path=key)
    return _integer(key, value)


def _integer(key: str, value: object) -> int:
    if isinstance(value, str) and not value.strip():
        raise EncodeError("expected a number, found nothing", path=key)
    try:
        return stored_form(Field(key, 16 if key in _WIDE_KEYS else 8, "code"), value)
    except ValueError as error:
        raise EncodeError(str(error), path=key) from None


def _truth(key: str, value: object) -> bool:
    spelt = str(value).strip().lower()
    if spelt not in ("true", "1", "yes", "false", "0", "no"):
        raise EncodeError(f"expected true or false, found {value!r}", path=key)
    return spelt in ("true", "1", "yes")


def _descriptors(value: object) -> tuple[str, ...]:
    listed = re.findall(r"[^\s,]+", value) if isinstance(value, str) else value
    if not isinstance(listed, list | tuple):
        listed = [listed]
    # YAML reads 012101 as a number.
    found = tuple(
        f"{int(each):06}" if isinstance(each, int) else re.sub("[ -]", "", str(each))
        for each in listed
    )
    for number, descriptor in enumerate(found):
        if not _DESCRIPTOR.fullmatch(descriptor):
            message = f"expected a descriptor such as 012101, found {descriptor!r}"
            raise EncodeError(message, path=f"descriptors[{number}]")
    return found


def _envelope(value: object) -> Envelope | None:
    if isinstance(value, bool):
        return Envelope() if value else None
    if not isinstance(value, Mapping) or value.keys() - {"sequence", "length_prefix"}:
        raise EncodeError("expected `sequence` and `length_prefix`, or true", path="envelope")
    sequence = value.get("sequence", 0)
    sequence = f"{sequence:03}" if type(sequence) is int else str(sequence)
    if not re.fullmatch("[0-9]{1,8}", sequence):
        raise EncodeError(f"expected digits, found {sequence!r}", path="envelope.sequence")
    return Envelope(sequence, _truth("envelope.length_prefix", value.get("length_prefix", False)))


def _whole_heading(heading: str, header: Header) -> str:
    groups = heading.split()
    if len(groups) == 2 or (len(groups) == 3 and groups[2].isalpha()):
        groups.insert(2, f"{header.day:02}{header.hour:02}{header.minute:02}")
    if not bulletins.is_heading(" ".join(groups).encode("ascii", "replace")):
        raise EncodeError(
            f"{heading!r} is no abbreviated heading",
            path="heading",
            hint="write it as 'ISMC01 RJTD 270000'; the time may be left out, and CCA or RRA added",
        )
    return " ".join(groups)
