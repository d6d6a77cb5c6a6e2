"""What a user asks of a table. This module imports nothing heavy."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from shoshiki.columns.tally import Tally

SOURCE_COLUMN = "source_file"
TIME_COLUMN = "time"


@dataclass(frozen=True, slots=True)
class Request:
    """The options of `shoshiki.table`; docs/tables.md says what each one takes.

    A batch is cut after about `batch_values` values, since a few bytes of compressed data can stand
    for very many. Whoever keeps all batches anyway gains speed by larger ones.
    With a `tally`, the inputs are only a part of the table, and its owner refuses unknown names.
    """

    columns: Sequence[str] | None = None
    rows: str | None = None
    where: Mapping[str, Any] = field(default_factory=dict)
    labels: bool = False
    language: str = "en"
    source: bool = False
    flat: bool = False
    batch_values: int = 1 << 21
    tally: Tally | None = None

    def __post_init__(self) -> None:
        if self.columns is not None:
            names = [self.columns] if isinstance(self.columns, str) else self.columns
            object.__setattr__(self, "columns", tuple(map(str, names)))

    def settle(self, met: Tally) -> None:
        """Refuse the names that the inputs did not have, unless another part may have them."""
        if self.tally:
            self.tally.add(met)
        else:
            met.refuse_unknown(self.columns, self.rows)
