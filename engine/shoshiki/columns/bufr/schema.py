"""The columns of a BUFR layout: its fields and groups, a time, and the header's fields."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache, partial

import numpy as np
import pyarrow as pa

from shoshiki.bufr.tables import TableSet
from shoshiki.columns.bufr.headers import HEADER_TYPES, SUBSET_NUMBER, TYPICAL_TIME
from shoshiki.columns.fields import group_field, labelled, value_field
from shoshiki.columns.request import TIME_COLUMN
from shoshiki.columns.times import timestamps
from shoshiki.layout.arrow_buffers import to_numpy
from shoshiki.layout.bit_arrays import Array
from shoshiki.layout.gather import Gathered
from shoshiki.layout.model import Field, Group, Layout, Member, descend
from shoshiki.layout.value_arrays import arrow_type, number_dtype

# Year, month, day, hour, minute, and the second, which has two descriptors.
_TIME_PARTS = {f"00400{number}": min(number, 6) - 1 for number in range(1, 8)}
_DATE_PARTS = 3
_HEADER = "header_"


class Columns:
    """The nested schema of one layout, and the way from gathered values to its arrays."""

    def __init__(self, layout: Layout, table_set: TableSet, labels: bool, language: str) -> None:
        self.layout = layout
        self._table_set = table_set
        self._labels = labels
        self._language = language
        self._members = {member.name: member for member, _ in descend(layout.members)}
        self.time_name = TIME_COLUMN if TIME_COLUMN not in self._members else "timestamp"
        #: For the subset (None) and each group that has a time, the fields that make it.
        self.times: dict[str | None, list[Field]] = {}
        fields = self._fields(None, layout.members)
        #: The columns that come from the header, with the name of the field there.
        self.from_header: dict[str, str] = {}
        if not self.times:
            self.from_header[self.time_name] = TYPICAL_TIME
            title = "Typical time of the message"
            fields.insert(0, value_field(self.time_name, HEADER_TYPES[TYPICAL_TIME], title=title))
        for name, type in {**HEADER_TYPES, SUBSET_NUMBER: pa.int32()}.items():
            own = _HEADER + name if name in self._members else name
            self.from_header[own] = name
            fields.append(value_field(own, type, element=_HEADER + name, on_request=True))
        self.schema = pa.schema(fields)

    def names_to_read(self, fields: Iterable[pa.Field], group: str | None = None) -> set[str]:
        """Return the layout's fields and groups that some of the schema's fields are made of."""
        names = set()
        for field in fields:
            names.add(name := field.name)
            if isinstance(self._members.get(name), Group):
                names |= self.names_to_read(field.type.value_type, name)
            elif name == self.time_name:
                names.update(part.name for part in self.times.get(group, ()))
        return names

    def arrays(
        self,
        fields: Iterable[pa.Field],
        gathered: Gathered,
        ready: Mapping[str, pa.Array],
        group: str | None = None,
    ) -> list[pa.Array]:
        """Return an array for each field; those of the header are `ready`."""
        arrays = []
        for field in fields:
            name = field.name
            member = self._members.get(name)
            if isinstance(member, Group):
                arrays.append(self._lists(field, *gathered.groups[name]))
            elif name in ready:
                arrays.append(ready[name])
            elif member is None:
                arrays.append(time_column([gathered.values[p.name] for p in self.times[group]]))
            elif self._is_labelled(member):
                meaning = partial(self._meaning, member)
                arrays.append(labelled(gathered.values[name], meaning))
            else:
                arrays.append(gathered.values[name])
        return arrays

    def _lists(self, field: pa.Field, offsets: Array, items: Gathered) -> pa.Array:
        item_type = field.type.value_type
        columns = self.arrays(item_type, items, {}, field.name)
        structs = pa.Array.from_buffers(item_type, items.length, [None], children=columns)
        buffers = [None, pa.py_buffer(offsets.astype(np.int32))]
        return pa.Array.from_buffers(field.type, len(offsets) - 1, buffers, children=[structs])

    def _fields(self, group: str | None, members: Sequence[Member]) -> list[pa.Field]:
        fields = []
        if parts := _time_fields(members):
            self.times[group] = parts
            unit = "us" if len(parts) == 6 and parts[-1].scale > 0 else "s"
            context = [part.name for part in parts]
            fields.append(value_field(self.time_name, pa.timestamp(unit, "UTC"), context=context))
        for member in members:
            if isinstance(member, Field):
                fields.append(self._value_field(member))
            elif inner := self._fields(member.name, member.members):
                count = member.count
                if isinstance(count, int):
                    fields.append(group_field(member.name, inner, count=count))
                else:
                    fields.append(group_field(member.name, inner, optional=count.width == 1))
        return fields

    def _value_field(self, field: Field) -> pa.Field:
        tables, descriptor = self._table_set, field.descriptor or ""
        element = tables.find_element(descriptor) if descriptor.startswith("0") else None
        is_coded = element and field.kind in ("code", "flags")
        return value_field(
            field.name,
            pa.string() if self._is_labelled(field) else arrow_type(field),
            unit=field.unit,
            descriptor=descriptor,
            element=(element.key or element.name) if element else None,
            title=(tables.title(descriptor, self._language) if element else None) or field.title,
            meanings=tables.codes(descriptor, self._language) if is_coded else None,
            flag_bits=field.width if field.kind == "flags" else None,
            context=field.context,
            describes=field.describes,
        )

    def _is_labelled(self, field: Field) -> bool:
        return self._labels and field.kind in ("code", "flags")

    def _meaning(self, field: Field, code: int) -> str | None:
        return self._table_set.meaning(field.descriptor or "", code, self._language)


columns_for = lru_cache(maxsize=256)(Columns)


def _time_fields(members: Sequence[Member]) -> list[Field]:
    """Find the first year, month and day in a row, with as much of a clock time as follows them."""
    parts: list[Field] = []
    for member in members:
        if isinstance(member, Field) and member.describes:
            continue
        place = _TIME_PARTS.get(member.descriptor or "")
        is_number = isinstance(member, Field) and number_dtype(member) is not None
        if not (is_number and place == len(parts)):
            if len(parts) >= _DATE_PARTS:
                break
            parts = []
        if is_number and place == len(parts) and isinstance(member, Field):
            parts.append(member)
    return parts if len(parts) >= _DATE_PARTS else []


def time_column(arrays: Sequence[pa.Array]) -> pa.Array:
    """Join the parts of times. A missing minute or second counts as 0; any other gives null."""
    parts = [to_numpy(each, 0 if place > _DATE_PARTS else -1) for place, each in enumerate(arrays)]
    return timestamps(*parts, *[np.zeros(len(parts[0]), np.int32)] * (6 - len(parts)))
