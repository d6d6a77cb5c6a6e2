"""What a request's names have met in its inputs, so that a table read in parts is judged as one."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from shoshiki.errors import ShoshikiError, did_you_mean

_Path = tuple[str, ...]


@dataclass(eq=False, slots=True)
class Tally:
    """A column or a group that was asked for need only exist in one of the parts."""

    has_schemas: bool = False
    has_rows: bool = False
    found: set[str] = field(default_factory=set)
    #: The names to suggest, gathered only where one that was asked for is lacking.
    columns: set[str] = field(default_factory=set)
    groups: list[str] = field(default_factory=list)
    #: The group that gives a flat table its rows, by the fields of each layout. The first stands.
    flat_rows: dict[tuple[_Path, ...], _Path] = field(default_factory=dict)

    def add(self, other: "Tally") -> None:
        """Take in what a later part has met."""
        self.has_schemas |= other.has_schemas
        self.has_rows |= other.has_rows
        self.found |= other.found
        self.columns |= other.columns
        self.groups = list(dict.fromkeys([*self.groups, *other.groups]))
        self.flat_rows = other.flat_rows | self.flat_rows

    def agrees_with(self, other: "Tally") -> bool:
        """Tell whether both gave a flat table the same rows."""
        return all(other.flat_rows.get(key, rows) == rows for key, rows in self.flat_rows.items())

    def refuse_unknown(self, columns: Sequence[str] | None, rows: str | None) -> None:
        """Refuse a group or a column that was asked for and that no part had."""
        if self.has_schemas and not self.has_rows:
            groups = ", ".join(self.groups)
            listed = f"the groups are {groups}" if groups else "the data has no groups"
            hint = did_you_mean(str(rows), self.groups) or listed
            raise ShoshikiError(f"there is no repeated group named {rows!r}", hint=hint)
        for name in columns or ():
            if self.has_rows and name not in self.found:
                raise ShoshikiError(f"there is no column named {name!r}", hint=self._hint(name))

    def _hint(self, name: str) -> str:
        if name.startswith("#"):
            return (
                "there are not so many, or a count in the data decides which one that is; "
                f"{name.rpartition('#')[2]} selects them all"
            )
        return did_you_mean(name, self.columns) or "leave the columns out to see all of them"
