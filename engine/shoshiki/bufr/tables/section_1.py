"""The tables behind section 1's numbers: Table A and the common code tables."""

from collections.abc import Mapping
from typing import Any

from shoshiki.bufr.tables.layer import read_shipped
from shoshiki.bufr.tables.master import WMO, Master, newest_version
from shoshiki.bufr.tables.table_set import check_language


def in_language(words: Mapping[str, str], language: str) -> str:
    """Choose from `{en: ..., ja: ...}`; English stands in for a language that is absent."""
    check_language(language)
    return words.get(language) or words["en"]


def categories(language: str = "en") -> dict[str, str]:
    """Return Table A by category, or by range of them ("240-254")."""
    listed = read_shipped(WMO / "table_a.yaml")["categories"]
    return {numbers: in_language(words, language) for numbers, words in listed.items()}


def category_name(category: int, language: str = "en") -> str | None:
    """Return a data category's meaning, or None if Table A reserves it."""
    for numbers, name in categories(language).items():
        if int(numbers.partition("-")[0]) <= category <= int(numbers.rpartition("-")[2]):
            return name
    return None


def common_codes() -> Mapping[str, Any]:
    """Return the common code tables by their numbers, such as "C-11"."""
    listed: Mapping[str, Any] = read_shipped(WMO / "common_codes.yaml")
    return listed


def centre_name(centre: int, language: str = "en") -> str | None:
    """Return an originating centre's name from C-11."""
    check_language(language)
    master, descriptor = Master(newest_version()), common_codes()["C-11"]["descriptor"]
    return (master.codes(descriptor, "en") | master.codes(descriptor, language)).get(centre)
