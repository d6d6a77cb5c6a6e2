"""The fields of messages' headers, as columns and as filters."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pyarrow as pa

from shoshiki.bufr import sections
from shoshiki.columns.bufr.parcels import Parcel
from shoshiki.columns.conditions import passes, value_test
from shoshiki.columns.request import SOURCE_COLUMN
from shoshiki.columns.times import timestamps
from shoshiki.errors import ShoshikiError, did_you_mean
from shoshiki.layout.arrow_buffers import from_numpy, from_texts
from shoshiki.layout.bit_arrays import Array, Positions

TYPICAL_TIME = "typical_time"
TEMPLATE = "template"
SUBSET_NUMBER = "subset_number"
_NUMBERS = (
    *("edition", "centre", "subcentre", "update_sequence", "data_category"),
    *("international_subcategory", "local_subcategory", "master_version", "local_version"),
)
_FLAGS = ("observed", "compressed")

#: What a message says of all its subsets.
HEADER_TYPES: dict[str, pa.DataType] = {
    SOURCE_COLUMN: pa.string(),
    "message_offset": pa.int64(),
    "heading": pa.string(),
    TEMPLATE: pa.string(),
    **dict.fromkeys(_NUMBERS, pa.int32()),
    TYPICAL_TIME: pa.timestamp("s", "UTC"),
    **dict.fromkeys(_FLAGS, pa.bool_()),
}


def header_column(parcel: Parcel, name: str, messages: Positions) -> pa.Array:
    """Return one field, other than the template, of each of these messages."""
    if name == SOURCE_COLUMN:
        names = from_texts([part.decoder.source for part in parcel.parts])
        return names.take(from_numpy(parcel.part_of[messages]))
    if name == "heading":
        return from_texts([parcel.headings[each] for each in messages.tolist()])
    if name == "message_offset":
        return from_numpy(parcel.offsets[messages])
    if name == TYPICAL_TIME:
        return _typical_times(parcel, messages)
    values = (parcel.editions if name == "edition" else parcel.number(name))[messages]
    if name in _FLAGS:
        return from_numpy(values).cast(pa.bool_())
    if name == "subcentre":
        values = values.clip(0)
    return from_numpy(values.astype(np.int32), values >= 0)


class Filter:
    """The conditions of `where`, all of which a message has to meet."""

    def __init__(self, where: Mapping[str, Any]) -> None:
        for name in where:
            if name not in HEADER_TYPES:
                hint = did_you_mean(name, HEADER_TYPES) or (
                    f"they are {', '.join(HEADER_TYPES)}; `where` chooses whole messages, "
                    "so filter the table for a value in the data"
                )
                raise ShoshikiError(f"there is no header field named {name!r}", hint=hint)
        self._tests = {
            name: value_test(pa.field(name, HEADER_TYPES[name]), wanted)
            for name, wanted in where.items()
        }
        self.takes_template = self._tests.pop(TEMPLATE, lambda _: True)

    def taken(self, parcel: Parcel, messages: Positions) -> Positions:
        """Return the messages that pass, but for their template. Each value is tested once."""
        for name, test in self._tests.items():
            messages = messages[passes(header_column(parcel, name, messages), test)]
        return messages


def _typical_times(parcel: Parcel, messages: Positions) -> pa.Array:
    def part(name: str) -> Array:
        return parcel.number(name)[messages]

    full_years = np.array([sections.full_year(year) for year in range(256)])
    years = np.where(part("year") < 0, full_years[part("year_of_century")], part("year"))
    rest = map(part, ("month", "day", "hour", "minute"))
    return timestamps(years, *rest, part("second").clip(0))
