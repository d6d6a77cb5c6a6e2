"""The data given to `encode`: JSON, JSON Lines, YAML, CSV, TSV or Parquet, in any encoding."""

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from shoshiki.errors import DecodeError
from shoshiki.files.sources import Source, open_inputs
from shoshiki.files.text import decode_data, marked_encoding

if TYPE_CHECKING:
    import pyarrow as pa

    from shoshiki.files.given.csv_cells import KindOf

GivenKind = Literal["json", "jsonl", "yaml", "csv", "parquet"]

_ENDINGS: dict[str, GivenKind] = {
    **dict.fromkeys(("jsonl", "ndjson"), "jsonl"),
    **dict.fromkeys(("yaml", "yml"), "yaml"),
    **dict.fromkeys(("csv", "tsv"), "csv"),
    "json": "json",
}
_WORKBOOK_PARTS = ("[Content_Types].xml", "workbook.xml", "mimetype")
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


@dataclass(slots=True)
class Given:
    """One file of data. `is_table` says which of `table` and `plain` reads it.

    After that, `lines` holds the line of each row of CSV or JSON Lines.
    """

    name: str
    kind: GivenKind
    content: str | bytes = field(repr=False)
    lines: list[int] = field(default_factory=list, repr=False)

    @property
    def is_table(self) -> bool:
        return self.kind in ("csv", "parquet")

    @property
    def is_one_line(self) -> bool:
        return isinstance(self.content, str) and "\n" not in self.content.strip()

    def plain(self) -> Any:
        """Return dicts, lists and scalars. Several JSON values give a list."""
        if self.kind == "yaml":
            from shoshiki.files.given.yaml_data import yaml_value

            return yaml_value(str(self.content), self.name)
        from shoshiki.files.given.json_data import numbered_json_values

        lines, values = map(
            list, zip(*numbered_json_values(str(self.content), self.name), strict=True)
        )
        if len(values) == 1 and (self.kind == "json" or isinstance(values[0], list)):
            return values[0]
        self.lines = lines
        return values

    def table(self, kind_of: "KindOf") -> "pa.Table":
        """Return the rows.

        `kind_of(name)` gives a column's kind, or None for an unknown name. It finds the header
        and types the cells. An unknown column is kept, as text, for the caller to refuse.
        """
        if isinstance(self.content, bytes):
            return _parquet_table(self.content, self.name)
        from shoshiki.files.given.csv_cells import sheet_table
        from shoshiki.files.given.csv_rows import read_sheet

        sheet = read_sheet(self.content, self.name, kind_of)
        self.lines = sheet.lines
        return sheet_table(sheet, self.name, kind_of)


def read_given(source: Source, encoding: str | None = None) -> Given:
    """Read one file, which may be compressed. Its ending, or else its content, tells its kind."""
    found: list[tuple[str, str, bytes]] = []
    for each in open_inputs(source):
        if each.file_name in _WORKBOOK_PARTS or each.head(4) == _OLD_WORKBOOK:
            hint = 'save the sheet as "CSV UTF-8"'
            raise DecodeError("a workbook cannot be read", source=each.name, hint=hint)
        found.append((each.name, each.file_name, each.read()))
    name, file_name, data = found[0]
    if len(found) > 1:
        raise DecodeError(f"expected one file of data, found {len(found)}", source=name)
    if data.startswith(b"PAR1") and b"\0" in data:
        return Given(name, "parquet", data)
    if _is_binary(data):
        hint = "`encode` takes JSON, YAML, CSV or Parquet; `shoshiki decode` reads other files"
        raise DecodeError("the file is binary, not text", source=name, rule="syntax", hint=hint)
    text = decode_data(data, name, encoding)
    if not text.strip():
        raise DecodeError("the file is empty", source=name, rule="syntax")
    return Given(name, _ENDINGS.get(file_name.rpartition(".")[2].lower()) or _kind_of(text), text)


def _is_binary(data: bytes) -> bool:
    """Tell by controls that text does not hold. A stray one is for the parser to place."""
    start = data[: 1 << 16].decode(marked_encoding(data)[0] or "latin-1", "replace")
    controls = re.compile(r"[\0-\x08\x10-\x19]")
    return (
        len(controls.findall(start, 0, 16)) > 1
        or len(controls.findall(start)) > len(start) // 100 + 1
    )


def _kind_of(text: str) -> GivenKind:
    if re.match(r'\s*(\[\s*)*(\{\s*["}]|\])', text):
        return "json"
    lines = [line for line in text[:4096].splitlines() if line.strip() and line[0] != "#"]
    starts_like_yaml = r"""\s*(---|%YAML|[\[{]|-(\s|$)|["']?[\w.#-]+["']?:(\s|$))"""
    # A title such as "Station: Tokyo" may stand above a table.
    if lines and re.match(starts_like_yaml, lines[0]):
        second = lines[1] if len(lines) > 1 else ""
        if not re.fullmatch(r'[\w" ]+([,;\t][\w" ]*)+', second) or second[0] == " ":
            return "yaml"
    return "csv"


def _parquet_table(data: bytes, name: str) -> "pa.Table":
    import pyarrow as pa
    import pyarrow.parquet as pq

    try:
        table = pq.ParquetFile(pa.BufferReader(data)).read()
        table.validate(full=True)
        return table.select([c for c in table.column_names if not c.startswith("__index_level_")])
    except (pa.ArrowException, OSError, ValueError, KeyError) as error:
        message = f"the Parquet file is damaged: {str(error).strip()}"
        raise DecodeError(message, source=name, rule="syntax") from None
