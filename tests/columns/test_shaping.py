import pyarrow as pa
import pytest

from shoshiki.columns.fields import descend, group_field, labelled, value_field
from shoshiki.columns.request import Request
from shoshiki.columns.shaping import Shaper
from shoshiki.errors import ShoshikiError, ShoshikiWarning
from tests.columns.soundings import ROWS, SCHEMA, batch


def shaped(data=ROWS, hint=None, **options):
    shaper = Shaper(Request(**options))
    shape = shaper.shape(SCHEMA, hint)
    result = shape.apply(pa.RecordBatch.from_pylist(batch(data).to_pylist(), shape.needed))
    shaper.finish()
    result.validate(full=True)
    return result


def test_by_default_groups_are_lists_and_header_columns_are_left_out():
    assert shaped().to_pylist() == ROWS


def test_a_row_per_item_has_the_outer_values_beside_it():
    table = shaped(rows="levels").to_pydict()
    assert list(table) == [
        *("station", "air_temperature", "pressure", "levels_air_temperature", "beams")
    ]
    assert table["station"] == [401, 401, 401, 402, 402, 402]
    assert table["levels_air_temperature"] == [280, None, 260, 275, 250, 230]


@pytest.mark.parametrize("rows", ["beams", "levels.beams"])
def test_rows_of_a_nested_group(rows):
    assert shaped(rows=rows, columns=["station", "pressure", "power"]).to_pydict() == {
        "station": [401, 401, 401, 402],
        "pressure": [1000, 1000, 700, 925],
        "power": [7, 8, 9, 5],
    }


@pytest.mark.parametrize("name", ["station", "stationNumber", "001002", "0 01 002"])
def test_a_column_has_several_spellings(name):
    assert shaped(columns=[name]).to_pydict() == {"station": [401, 402]}


def test_a_key_selects_every_occurrence_and_a_name_only_one():
    paths = [".".join(path) for path, _ in descend(shaped(columns=["airTemperature"]).schema)]
    assert paths == [
        *("air_temperature", "gusts", "gusts.gust_temperature", "levels", "levels.air_temperature")
    ]
    assert shaped(columns=["air_temperature"]).column_names == ["air_temperature"]


def test_a_ranked_key_is_taken_only_where_no_count_can_move_it():
    assert shaped(columns=["#3#airTemperature"]).column_names == ["gusts_2_gust_temperature"]
    with pytest.raises(ShoshikiError, match="no column named '#4#airTemperature'"):
        shaped(columns=["#4#airTemperature"])


def test_a_name_does_not_depend_on_the_selection():
    table = shaped(rows="levels", columns=["levels.air_temperature"])
    assert table.column_names == ["levels_air_temperature"]


def test_only_what_is_selected_is_read():
    shape = Shaper(Request(columns=["power"], rows="levels")).shape(SCHEMA)
    assert [path[-1] for path, _ in descend(shape.needed)] == ["levels", "beams", "power"]


def test_a_star_stands_for_the_usual_columns():
    assert shaped(columns=["*", "heading"]).column_names == [*ROWS[0], "heading"]


def test_a_spread_column_can_stand_beside_its_narrowed_group():
    assert shaped(columns=["gusts_1_speed", "gust_temperature"]).to_pylist()[0] == {
        "gusts_1_speed": 1,
        "gusts": [{"gust_temperature": None}] * 2,
    }


def test_unknown_names_get_suggestions():
    with pytest.raises(ShoshikiError, match="did you mean 'pressure'"):
        shaped(columns=["presure"])
    with pytest.raises(ShoshikiError, match="did you mean 'levels'"):
        shaped(rows="level")


def test_the_flat_form_takes_the_group_that_holds_most_values_and_names_the_others():
    with pytest.warns(ShoshikiWarning, match="leaves out the repeated groups shear, beams"):
        table = shaped(flat=True).to_pydict()
    assert table["pressure"] == [1000, 850, 700, 925, 500, 300]
    assert table["gusts_2_speed"] == [2, 2, 2, None, None, None]
    assert table["depth"] == [30, 30, 30, None, None, None]


def test_the_flat_form_keeps_a_row_per_record_when_groups_are_minor():
    rows = [{**row, "levels": row["levels"][1:2]} for row in ROWS]
    with pytest.warns(ShoshikiWarning, match="levels, shear"):
        assert shaped(rows, flat=True)["station"].to_pylist() == [401, 402]


def test_the_flat_form_follows_a_hint_and_tells_of_records_without_a_row():
    with pytest.warns(ShoshikiWarning) as caught:
        assert shaped(hint="shear", flat=True)["pressure"].to_pylist() == [250]
    assert "none for a record without any" in str(caught[0].message)


def test_the_flat_form_follows_the_columns_named():
    with pytest.warns(ShoshikiWarning, match="a row per item of beams"):
        table = shaped(flat=True, columns=["station", "power"])
    assert table.to_pydict() == {
        "station": [401, 401, 401, 402],
        "power": [7, 8, 9, 5],
    }


def test_a_key_that_also_lies_in_a_minor_group_keeps_a_row_per_record():
    rows = [{**row, "levels": []} for row in ROWS]
    with pytest.warns(ShoshikiWarning, match="leaves out the repeated group levels"):
        assert len(shaped(rows, flat=True, columns=["airTemperature"])) == 2


def test_the_innermost_time_keeps_its_name():
    time = value_field("time", pa.int64())
    schema = pa.schema([time, group_field("hours", [time])])
    days = pa.RecordBatch.from_pylist([{"time": 0, "hours": [{"time": 1}, {"time": 2}]}], schema)
    table = Shaper(Request(rows="hours")).shape(schema).apply(days)
    assert table.to_pydict() == {"outer_time": [0, 0], "time": [1, 2]}


def test_a_code_without_a_meaning_keeps_its_number():
    words = labelled(pa.array([1, None, 9, 1]), {1: "rain"}.get)
    assert words.to_pylist() == ["rain", None, "9", "rain"]
