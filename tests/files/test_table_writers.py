import csv
import json
from datetime import UTC, date, datetime

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from shoshiki.columns import union
from shoshiki.files import spool
from shoshiki.files.given.reading import read_given
from shoshiki.files.table_writers import write_table
from tests.support import module

NOON = datetime(2020, 7, 28, 3, tzinfo=UTC)
LEVELS = [[{"height": 291, "u": 5.3}, {"height": 582, "u": None}], [], None]
SCHEMA = pa.schema(
    [
        ("name", pa.string()),
        ("count", pa.int32()),
        pa.field("t", pa.float64(), metadata={"unit": "K", "title": "Temperature"}),
        ("time", pa.timestamp("s", "+09:00")),
        ("day", pa.date32()),
        ("levels", pa.list_(pa.struct([("height", pa.int32()), ("u", pa.float64())]))),
    ]
)
BATCH = pa.record_batch(
    [
        ["東京", '=1+"1"', None],
        [1, -2, None],
        [283.15, -0.1, None],
        [NOON, NOON, None],
        [date(1961, 1, 1), None, None],
        LEVELS,
    ],
    SCHEMA,
)
GROWING = [
    pa.record_batch({"a": pa.array([1], pa.int32()), "time": BATCH["time"][:1]}),
    pa.record_batch({"a": [2.5], "b": ["x"]}),
    pa.record_batch({"b": ["y"], "levels": BATCH["levels"][:1]}),
]


@pytest.fixture(params=[1, 1 << 25], ids=["on disk", "in memory"])
def spooling(request, monkeypatch):
    monkeypatch.setattr(spool, "MEMORY_BYTES", request.param)


def written(tmp_path, batches, kind, **options):
    write_table(iter(batches), tmp_path / f"out.{kind}", kind, **options)
    (path,) = tmp_path.iterdir()
    return path


def test_csv(tmp_path):
    lines = written(tmp_path, [BATCH[:1], BATCH[1:]], "csv").read_text("utf-8").splitlines()
    assert lines[0] == "name,count,t,time,day,levels"
    assert lines[1].startswith("東京,1,283.15,2020-07-28T12:00:00+09:00,1961-01-01,")
    assert json.loads(next(csv.reader(lines[1:]))[-1]) == LEVELS[0]
    assert lines[2:] == ['"\'=1+""1""",-2,-0.1,2020-07-28T12:00:00+09:00,,"[]"', '"",,,,,']


def test_csv_for_excel(tmp_path):
    path = written(tmp_path, [BATCH.select(["name"])[:1]], "csv", excel=True)
    assert path.read_bytes() == "name\r\n東京\r\n".encode("utf-8-sig")


@pytest.mark.parametrize(
    ("zone", "text"),
    [("UTC", "03:00:00Z"), (None, "03:00:00"), ("Europe/Berlin", "05:00:00+02:00")],
)
def test_times_keep_their_zone(tmp_path, zone, text):
    batch = pa.record_batch({"time": pa.array([NOON], pa.timestamp("ms", zone))})
    assert written(tmp_path, [batch], "csv").read_text() == f"time\n2020-07-28T{text}\n"


def test_our_reader_undoes_the_formula_guard(tmp_path):
    names = ["=A1", "'=A1", "''-1", "-1", "+", "@x", "＝1", " =1", "\tx", "'tis", '="1"', "a\r\nb"]
    path = written(tmp_path, [pa.record_batch({"name": names})], "csv")
    with path.open(encoding="utf-8", newline="") as file:
        assert not [cell for (cell,) in csv.reader(file) if cell[0] in "=+-@＝\t "]
    assert read_given(path).table({"name": "text"}.get)["name"].to_pylist() == names


def test_json_lines(tmp_path):
    batch = BATCH.append_column("odd", pa.array([float("nan"), float("inf"), 1e300]))
    text = written(tmp_path, [batch[:1], batch[1:]], "jsonl").read_text("utf-8")
    rows = [json.loads(line) for line in text.splitlines()]
    assert rows[0] == {
        "name": "東京",
        "count": 1,
        "t": 283.15,
        "time": "2020-07-28T12:00:00+09:00",
        "day": "1961-01-01",
        "levels": LEVELS[0],
        "odd": "NaN",
    }
    assert (rows[1]["name"], rows[1]["levels"], rows[1]["odd"]) == ('=1+"1"', [], "Infinity")
    assert rows[2] == dict.fromkeys(SCHEMA.names) | {"odd": 1e300}


def test_parquet_keeps_values_and_units(tmp_path):
    table = pq.read_table(written(tmp_path, [BATCH, BATCH], "parquet"))
    assert table.to_pylist() == BATCH.to_pylist() * 2
    assert table.schema.field("t").metadata[b"unit"] == b"K"


def test_netcdf_follows_cf(tmp_path, spooling):
    path = written(tmp_path, [BATCH, BATCH[:1]], "netcdf")
    with module("xarray").open_dataset(path) as data:
        assert data["t"].attrs == {"units": "K", "long_name": "Temperature"}
        np.testing.assert_array_equal(data["count"], [1, -2, np.nan, 1])
        assert list(data["name"].values) == ["東京", '=1+"1"', "", "東京"]
        assert data["time"].values[0] == np.datetime64("2020-07-28T03:00")
        assert np.isnat(data["time"].values[2])
        assert data["day"].values[0] == np.datetime64("1961-01-01")
        assert data["levels_count"].attrs["sample_dimension"] == "levels"
        assert data["levels_count"].values.tolist() == [2, 0, 0, 2]
        assert (data["height"].dims, data["height"].dtype) == (("levels",), np.int32)
        np.testing.assert_array_equal(data["u"], [5.3, np.nan, 5.3, np.nan])


def test_netcdf_fill_values_hide_no_value(tmp_path):
    batch = pa.record_batch(
        {
            "byte": pa.array([0, 255, None], pa.uint8()),
            "grid": [[[1, 2], [3]], [], [[4]]],
            "raw": [b"\0\1", None, b""],
        }
    )
    with module("xarray").open_dataset(written(tmp_path, [batch], "netcdf")) as data:
        np.testing.assert_array_equal(data["byte"], [0, 255, np.nan])
        assert data["grid_count"].values.tolist() == [2, 0, 1]
        assert data["item_count"].values.tolist() == [2, 1, 1]
        assert data["item"].values.tolist() == [1, 2, 3, 4]
        assert data["raw"].values.tolist() == ["0001", "", ""]


def test_growing_csv(tmp_path, spooling):
    lines = written(tmp_path, GROWING, "csv", union=union).read_text().splitlines()
    assert lines[:3] == ["a,time,b,levels", "1,2020-07-28T12:00:00+09:00,,", "2.5,,x,"]


def test_growing_parquet(tmp_path, spooling):
    assert pq.read_table(written(tmp_path, GROWING, "parquet", union=union)).to_pydict() == {
        "a": [1, 2.5, None],
        "time": [NOON, None, None],
        "b": [None, "x", "y"],
        "levels": [None, None, LEVELS[0]],
    }


def test_growing_json_lines(tmp_path):
    lines = written(tmp_path, GROWING, "jsonl", union=union).read_text().splitlines()
    assert json.loads(lines[1]) == {"a": 2.5, "time": None, "b": "x"}


@pytest.mark.parametrize("kind", ["csv", "jsonl", "parquet", "netcdf"])
def test_no_rows_and_failures(tmp_path, kind):
    def failing():
        yield BATCH
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        written(tmp_path, failing(), kind, union=union)
    assert list(tmp_path.iterdir()) == []
    for batches in ([], [BATCH[:0]]):
        assert written(tmp_path, batches, kind, union=union).exists()
