"""The inputs: real messages repeated, and distinct ones drawn from them."""

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

import shoshiki
from shoshiki import bufr
from shoshiki.columns.bufr.encoding import encode_table
from shoshiki.columns.fields import is_group, note


class Workload(NamedTuple):
    """A sample, known by a part of its file name, and how often it is repeated."""

    title: str
    name_part: str
    copies: int

    def sample(self, folder: Path) -> bytes:
        (path,) = folder.glob(f"*{self.name_part}*")
        return path.read_bytes()

    def repeated(self, folder: Path) -> bytes:
        return self.sample(folder) * self.copies

    def varied(self, folder: Path) -> bytes:
        """Return as many messages, whose subsets, items and their numbers are drawn at random."""
        chance = np.random.default_rng(self.copies)
        messages = list(bufr.messages(self.sample(folder)))
        model = shoshiki.table(self.sample(folder))
        usual = len(messages[0].subsets)
        counts = chance.integers((usual + 1) // 2, usual * 3 // 2 + 1, len(messages) * self.copies)
        table = model.take(chance.integers(len(model), size=counts.sum())).combine_chunks()
        for number, field in enumerate(table.schema):
            if is_group(field) and not note(field, "count"):
                table = table.set_column(number, field, _redrawn(table[number].chunk(0), chance))
        table = table.append_column("message_offset", [np.arange(len(counts)).repeat(counts)])
        return encode_table(table, None, header_of(messages[0]))


SYNOP = Workload("SYNOP", "A_ISMC01", 200)
WORKLOADS = (
    SYNOP,
    Workload("TEMP", "A_IUSC60", 20),
    Workload("Wind profiler", "20200728040000_WPR", 144),
    Workload("One subset a message", "bssh_170", 100),
    Workload("Compressed", "mhen_55", 40),
)


def header_of(message: bufr.Message) -> dict[str, Any]:
    """Return what `encode_table` needs to write messages like this one."""
    document = message.to_dict()
    return {key: value for key, value in document.items() if key not in ("subsets", "_stored")}


def _redrawn(lists: pa.Array, chance: np.random.Generator) -> pa.Array:
    items = lists.flatten()
    if not len(items):
        return lists
    usual = lists.value_lengths().to_numpy()
    counts = chance.integers(usual // 2, usual * 3 // 2 + 2)
    drawn = items.take(chance.integers(len(items), size=counts.sum()))
    return pa.ListArray.from_arrays(np.append(0, counts.cumsum()), drawn, lists.type)
