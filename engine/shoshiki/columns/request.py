"""What a user asks of a table. This module imports nothing heavy."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

SOURCE_COLUMN = "source_file"
TIME_COLUMN = "time"


@dataclass(frozen=True, slots=True)
class Request:
    """The options of `shoshiki.table`; docs/tables.md says what each one takes."""

    columns: Sequence[str] | None = None
    rows: str | None = None
    where: Mapping[str, Any] = field(default_factory=dict)
    labels: bool = False
    language: str = "en"
    source: bool = False
    flat: bool = False

    def __post_init__(self) -> None:
        if self.columns is not None:
            names = [self.columns] if isinstance(self.columns, str) else self.columns
            object.__setattr__(self, "columns", tuple(map(str, names)))
