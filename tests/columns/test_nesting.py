from datetime import UTC, datetime

import pyarrow as pa
import pytest

from shoshiki.columns.fields import value_field
from shoshiki.columns.nesting import nest
from shoshiki.columns.request import Request
from shoshiki.columns.shaping import Shaper
from shoshiki.errors import EncodeError
from tests.columns.soundings import ROWS, SCHEMA, batch


def table(**options):
    return pa.Table.from_batches([Shaper(Request(**options)).shape(SCHEMA).apply(batch())])


def plain(**columns):
    return nest(pa.table(columns), SCHEMA).to_plain()


def test_a_nested_table_comes_back():
    assert nest(table(), SCHEMA).to_plain() == ROWS


def test_rows_per_item_and_spread_groups_come_back():
    names = ["station", "air_temperature", "gusts_1_speed", "gusts_2_speed", "snow.depth", "levels"]
    flat = table(rows="levels", columns=[*names, "gusts_1_gust_temperature"])
    flat = flat.drop_columns("snow").append_column("depth", [[30] * 3 + [None] * 3])
    expected = [{key: value for key, value in row.items() if key != "shear"} for row in ROWS]
    assert nest(flat, SCHEMA).to_plain() == expected


def test_rows_of_a_nested_group_come_back():
    assert plain(station=[1, 1, 1, 2], pressure=[9, 9, 8, 8], power=[5, 6, 7, 8]) == [
        {
            "station": 1,
            "levels": [
                {"pressure": 9, "beams": [{"power": 5}, {"power": 6}]},
                {"pressure": 8, "beams": [{"power": 7}]},
            ],
        },
        {"station": 2, "levels": [{"pressure": 8, "beams": [{"power": 8}]}]},
    ]


def test_a_fixed_count_parts_records_that_look_alike():
    rows = plain(station=[1] * 4, speed=[1, 2, 3, 4])
    assert [[gust["speed"] for gust in row["gusts"]] for row in rows] == [[1, 2], [3, 4]]


def test_headings_and_text_are_read_as_people_type_them():
    rows = plain(**{" Station ": ["401", " "], "Air Temperature": ["280.5", "1e2"]})
    assert rows == [
        {"station": 401, "air_temperature": 280.5},
        {"station": None, "air_temperature": 100.0},
    ]


def test_floats_keep_their_decimals_and_nan_is_missing():
    column = pa.array([283.15, float("nan")], pa.float32())
    assert plain(air_temperature=column) == [{"air_temperature": v} for v in (283.15, None)]


@pytest.mark.parametrize(
    "time", ["2020-07-28T13:00+09:00", "2020-07-28 04:00:00", datetime(2020, 7, 28, 4)]
)
def test_times(time):
    schema = pa.schema([value_field("time", pa.timestamp("s", "UTC"))])
    rows = nest(pa.table({"time": [time]}), schema).to_plain()
    assert rows == [{"time": datetime(2020, 7, 28, 4, tzinfo=UTC)}]


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"staton": [1]}, "no field named 'staton'\n  did you mean 'station'"),
        (
            {"station": ["1", "2", "x", "4"]},
            "row 3, column station\n  expected a number, found 'x'",
        ),
        ({"station": [1], "stationNumber": [1]}, "give the same field"),
        ({"012101": [1]}, "does not name one field"),
        ({"levels": [1]}, "expected a list of records"),
        ({"levels": [[{"presure": 1}]]}, "did you mean 'pressure'"),
        (
            {"levels": [[{"pressure": "1"}], [{"pressure": "1"}, {"pressure": "?"}]]},
            r"row 2, column levels\[1\].pressure",
        ),
    ],
)
def test_mistakes_are_named(columns, message):
    with pytest.raises(EncodeError, match=message):
        plain(**columns)
