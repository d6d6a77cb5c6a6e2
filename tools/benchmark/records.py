"""A month of ten-minute surface records, beside the official Kaitai compiler's Python parser."""

import importlib
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import pyarrow as pa
import yaml

import shoshiki
from shoshiki.export.compiler import Job, compile_all
from shoshiki.export.languages import LANGUAGES
from shoshiki.shipped import SPECS
from shoshiki.spec import load_spec

from .measuring import Setting, duration, markdown, race

_FORMAT = "jma_sfc_10minh"
_DAY = Path(__file__).parents[2] / "examples" / "sfc_10minh_202002.47999"
_PEER = "Official compiler's Python parser, to records"


def sections(setting: Setting) -> Iterator[str]:
    """Yield a table of the ways to read and write the month."""
    format_, path = shoshiki.load(_FORMAT), setting.folder / "sfc_10minh_202001.47999"
    path.write_bytes(data := format_.encode(_month()))
    parser, table = _official_parser(setting.folder), shoshiki.table(path)
    if len(parser.from_bytes(data).records) != len(table):
        raise RuntimeError("the peers do not read the same records")
    works = {
        _PEER: partial(parser.from_bytes, data),
        "To records": partial(format_.decode, data),
        f"To a table of {table.num_columns} columns": partial(shoshiki.table, path),
        "To a table of 2 columns": partial(
            shoshiki.table, path, columns=["time", "air_temperature"]
        ),
        "From a table to bytes": partial(format_.encode, table),
    }
    times = race(works, setting.rounds, setting.clock)
    rows = [(name, duration(time), f"{times[_PEER] / time:.1f}") for name, time in times.items()]
    title = f"A month of sfc_10minh, {len(table)} records"
    yield markdown(title, ("Work", "Time", "Times as fast as the parser"), rows)


def _month() -> pa.Table:
    """Repeat the example's one day through January."""
    day = shoshiki.table(_DAY).drop_columns(["time", "month", "day"])
    return pa.concat_tables(
        day.append_column("month", pa.repeat(1, len(day))).append_column(
            "day", pa.repeat(number, len(day))
        )
        for number in range(1, 32)
    )


def _official_parser(folder: Path) -> Any:
    """Compile the spec as it is, without what `export` would add."""
    specs = load_spec(SPECS / "jma" / f"{_FORMAT}.ksy").all_specs()
    documents = [yaml.safe_load(spec.path.read_text("utf-8")) for spec in specs]
    for spec, document in zip(specs, documents, strict=True):
        document["meta"]["imports"] = [each.id for each in spec.imports]
    (files,) = compile_all([Job(documents, LANGUAGES["python"])])
    for name, text in files.items():
        (folder / name).write_text(text, "utf-8")
    sys.path.insert(0, str(folder))
    try:
        return importlib.import_module(_FORMAT).JmaSfc10minh
    finally:
        sys.path.remove(str(folder))
