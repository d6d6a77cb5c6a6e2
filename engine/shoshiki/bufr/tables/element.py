"""An entry of Table B, and how other tools' spellings of its name and unit become ours."""

import keyword
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

Kind = Literal["number", "code", "flag", "text"]

# Words whose digits belong to them: the 10 of log10 is not the 10 of "at 10 m".
_WORDS_WITH_DIGITS = re.compile(r"(?<![a-z])(log|p?co|[sn]o|o|sigma|ra|l|cn)_(?=\d)")
_LEADING_QUANTITY = re.compile(r"(\d[a-z0-9]*_[a-z]+)_([a-z].*)")
_UDUNITS = {
    "0/00": "1e-3",
    "C": "degC",
    "DB": "dB",
    "G/(M*S**2)": "g m-1 s-2",
    "M": "m",
    "M-1": "m-1",
    "M-1SR-1": "m-1 sr-1",
    "M/M": "m m-1",
    "Sr": "sr",
    "a": "year",
    "dbZ": "dBZ",
    "kt": "knot",
    "m-1 Sr-1": "m-1 sr-1",
    "mon": "month",
}
_NO_UNIT = {"", "numeric", "long", "double"}


@dataclass(frozen=True, slots=True)
class Element:
    """What an element descriptor means. A number is (stored + reference) / 10^scale.

    `name` is ours and `key` is ecCodes' for the same element. `unit` is "" where there is none.
    """

    descriptor: str
    name: str
    title: str
    unit: str
    scale: int
    reference: int
    width: int
    kind: Kind
    key: str = ""


def element_from(descriptor: str, entry: Mapping[str, Any]) -> Element:
    """Build an element from its entry in a table file, which leaves out the usual values."""
    name = entry["name"]
    return Element(
        descriptor,
        name,
        entry.get("title", name.replace("_", " ")),
        entry.get("unit", ""),
        entry.get("scale", 0),
        entry.get("reference", 0),
        entry["width"],
        entry.get("kind", "number"),
        entry.get("key") or camel_case(name),
    )


def is_local(descriptor: str) -> bool:
    """Tell whether the descriptor lies in the ranges that WMO leaves to centres."""
    return descriptor[1:3] >= "48" or descriptor[3:] >= "192"


def snake_case(key: str) -> str:
    """Make an identifier of an ecCodes key or a title.

    >>> snake_case("windSpeedAt10M"), snake_case("3HourPressureChange")
    ('wind_speed_at_10_m', 'pressure_change_3_hour')
    """
    spaced = re.sub(
        r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[A-Za-z]{2})(?=\d)", " ", key
    )
    name = "_".join(re.findall("[a-z0-9]+", spaced.replace("+", " plus ").lower()))
    name = _WORDS_WITH_DIGITS.sub(r"\1", name)
    if leading := _LEADING_QUANTITY.fullmatch(name):
        return f"{leading[2]}_{leading[1]}"
    if not name[:1].isalpha() or keyword.iskeyword(name):
        return f"element_{name}".rstrip("_")
    return name


def camel_case(name: str) -> str:
    """Return the ecCodes key that a name usually stands for."""
    first, *others = name.split("_")
    return first + "".join(word[:1].upper() + word[1:] for word in others)


def kind_and_unit(wmo_unit: str) -> tuple[Kind, str]:
    """Read the unit column of WMO's Table B, which also tells codes, flags and text apart."""
    unit = wmo_unit.strip()
    plain = re.sub(r"[\s_]", "", unit).lower()
    if "codetable" in plain:
        return "code", ""
    if "flagtable" in plain:
        return "flag", ""
    if plain in ("ccittia5", "character"):
        return "text", ""
    if plain in _NO_UNIT:
        return "number", ""
    unit = _UDUNITS.get(unit, unit)
    unit = re.sub(r"/([A-Za-z]+)(\d?)", lambda per: f" {per[1]}-{per[2] or 1}", unit).strip()
    return "number", re.sub(r"\bdeg(ree true)?(?![A-Za-z])", "degree", unit)
