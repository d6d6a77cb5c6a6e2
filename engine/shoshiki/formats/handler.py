"""What every format can do, whether a .ksy describes it or BUFR's descriptors do."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shoshiki.files.sources import Input, OnError
from shoshiki.trace import Trace

if TYPE_CHECKING:
    import pyarrow as pa

    from shoshiki.columns.request import Request
    from shoshiki.files.given.csv_cells import KindOf


@dataclass(frozen=True, slots=True)
class Wording:
    """Whether codes are given as words, and in which language."""

    labels: bool = False
    language: str = "en"


@dataclass(frozen=True, slots=True)
class Writing:
    """The choices that `encode` takes beside the data: a table's `rows`, a BUFR `header`."""

    rows: str | None
    header: Mapping[str, Any]


class Handler(ABC):
    """One format. A body is its part of a decoded document: all but the format and version."""

    name: str
    title: str
    #: The file of a format that does not ship.
    own_file: Path | None = None
    #: Whether its inputs may be compressed or archived. They are not if that is the format.
    unpacks: bool = True
    #: Whether its inputs may have different columns.
    schema_varies: bool = False
    #: The keys of a body, one of which it must have first.
    body_keys: tuple[str, ...]

    @property
    def document_name(self) -> str:
        """The format that its documents name."""
        return self.name

    @property
    @abstractmethod
    def python_source(self) -> str:
        """The generated reader and writer."""

    @abstractmethod
    def decode(self, input_: Input, on_error: OnError | None = None) -> Any:
        """Read a whole input."""

    @abstractmethod
    def stream(self, input_: Input, on_error: OnError | None = None) -> Iterator[Any]:
        """Yield an input's records or messages one at a time."""

    @abstractmethod
    def read_body(
        self, input_: Input, wording: Wording, on_error: OnError | None = None
    ) -> dict[str, Any]:
        """Read an input as a body, whose long lists may be iterators."""

    @abstractmethod
    def body_of(self, decoded: Any, wording: Wording) -> dict[str, Any]:
        """Return what `decode` gave as a body."""

    @abstractmethod
    def body_around(self, value: Any) -> dict[str, Any]:
        """Return the body for what was decoded, or typed without a document around it."""

    @abstractmethod
    def encode_body(self, body: Mapping[str, Any], writing: Writing) -> Iterable[bytes]:
        """Write a body."""

    @abstractmethod
    def batches(
        self, inputs: Iterable[Input], request: "Request", on_error: OnError | None = None
    ) -> Iterator["pa.RecordBatch"]:
        """Yield the rows of inputs, as at least one batch."""

    @abstractmethod
    def column_kinds(self, writing: Writing) -> "KindOf":
        """Return the function that gives a CSV file's columns their types."""

    @abstractmethod
    def encode_table(self, table: "pa.Table", writing: Writing) -> bytes:
        """Write a table of the form that `batches` gives."""

    @abstractmethod
    def trace(self, input_: Input, language: str = "en") -> Trace:
        """Say where each value of an input lies."""
