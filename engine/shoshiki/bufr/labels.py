"""From the words that `labels=True` gives back to their codes and flags."""

import re
from functools import lru_cache
from itertools import islice, product

from shoshiki.bufr.tables import TableSet
from shoshiki.bufr.tables.table_set import LANGUAGES
from shoshiki.layout.model import Field

_MOST_CANDIDATES = 16
_NUMBER = re.compile(r"[-+]?[\d.]*")


def code_for(table_set: TableSet, field: Field, words: str) -> int | None:
    """Return the code or flags that `words` mean, unless several codes share those words."""
    found = codes_for(table_set, field.descriptor or "", words)
    return found[0] if len(found) == 1 else None


def code_to_write(table_set: TableSet, field: Field, words: str) -> int | None:
    """Return the code or flags that `words` mean, if any. Shared words raise ValueError."""
    found = codes_for(table_set, field.descriptor or "", words)
    if len(found) > 1:
        raise ValueError(f"{words!r} is {' or '.join(map(str, found))}; give the number")
    return found[0] if found else None


@lru_cache(maxsize=4096)
def codes_for(table_set: TableSet, descriptor: str, words: str) -> tuple[int, ...]:
    """Return the values that `words` may stand for, in the first language that has them."""
    element = table_set.find_element(descriptor) if descriptor.startswith("0") else None
    # A few meanings are bare numbers, which given as text are taken for the code itself.
    if element is None or _NUMBER.fullmatch(words.strip()):
        return ()
    for language in LANGUAGES:
        listed = table_set.codes(descriptor, language)
        if element.kind == "flag":
            bits = {bit: listed.get(bit, f"bit {bit}") for bit in range(1, element.width + 1)}
            choices = product(*(_meaning(bits, part) for part in words.split(";")))
            found = {
                sum(1 << (element.width - bit) for bit in set(chosen))
                for chosen in islice(choices, _MOST_CANDIDATES)
            }
        else:
            found = set(_meaning(dict(listed), words))
        if found:
            return tuple(sorted(found))
    return ()


def _meaning(listed: dict[int, str], words: str) -> list[int]:
    wanted = words.strip().casefold()
    return [code for code, meaning in listed.items() if meaning.casefold() == wanted]
