"""All that a message says apart from its data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, slots=True)
class Envelope:
    """The SOH ... ETX frame of a bulletin. With `length_prefix`, ten digits come before it."""

    sequence: str = "000"
    length_prefix: bool = False


@dataclass(frozen=True, kw_only=True)
class Header:
    """Sections 0 to 3 and the bulletin's heading. docs/bufr.md explains each attribute.

    `stored` holds what the message spelt in an unusual way, so that it is written back alike.
    """

    heading: str | None = None
    envelope: Envelope | None = None
    edition: int = 4
    master_table: int = 0
    centre: int
    subcentre: int = 0
    update_sequence: int = 0
    data_category: int
    international_subcategory: int | None = None
    local_subcategory: int = 0
    master_version: int
    local_version: int = 0
    year: int
    month: int
    day: int
    hour: int = 0
    minute: int = 0
    second: int | None = None
    local_use: bytes = b""
    optional_section: bytes | None = None
    observed: bool = True
    compressed: bool = False
    descriptors: tuple[str, ...]
    stored: Mapping[str, Any] = field(default_factory=dict, repr=False, hash=False)
