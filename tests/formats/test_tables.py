"""Tables of inputs whose formats differ."""

from datetime import date, datetime

import pytest

import shoshiki
from shoshiki import ShoshikiError
from tests.support import EXAMPLES, sample

STATIONS, TEMP, RADAR = (
    EXAMPLES / n for n in ("smaster.index", "temp.bufr", "radar_composite.bin")
)


@pytest.mark.parametrize("sources", [[STATIONS, TEMP, RADAR], [RADAR, TEMP, STATIONS]])
def test_a_column_or_group_need_be_in_one_format_only(sources):
    table = shoshiki.table(sources, columns=["district", "radiosonde_type"])
    assert (table.num_rows, table["district"].null_count) == (4 + 1 + 3, 1 + 3)
    assert shoshiki.table(sources, rows="levels")["pressure"][0].as_py() == 101200
    assert shoshiki.table(sources, rows="quality").num_rows == 100


def test_a_name_that_no_format_has_is_refused_with_suggestions_from_all():
    with pytest.raises(ShoshikiError, match="did you mean 'name_kanji'"):
        shoshiki.table([STATIONS, TEMP], columns=["latitude", "name_kanzi"])
    with pytest.raises(ShoshikiError, match="the groups are records, levels, wind_shear_levels"):
        shoshiki.table([STATIONS, TEMP], rows="x")


def test_a_filter_must_suit_every_format():
    with pytest.raises(ShoshikiError, match=r"no column named 'centre' .* as jma_smaster"):
        shoshiki.table([TEMP, STATIONS], where={"centre": 34})
    with pytest.raises(ShoshikiError, match=r"no header field named 'station_number' .* as bufr"):
        shoshiki.table([STATIONS, TEMP], where={"station_number": 646})
    both = shoshiki.table([STATIONS, TEMP], where={"source_file": "*.bufr"})
    assert both["station_number"].to_pylist() == [646]


def test_a_given_spec_refuses_an_unknown_name_before_any_row():
    sources, format = [STATIONS, b"damage"], "jma_smaster"
    with pytest.raises(ShoshikiError, match="did you mean 'latitude'"):
        next(shoshiki.batches(sources, format, columns=["longitude", "latitde"]))
    with pytest.raises(ShoshikiError, match="no repeated group named 'x'"):
        next(shoshiki.batches(sources, format, rows="x"))


def test_a_template_allows_the_elements_that_a_later_message_puts_around_it():
    sources = [TEMP, sample("A_IUSC60")]
    table = shoshiki.table(sources, "tm309052", columns=["radiosonde_serial_number"])
    assert [bool(each) for each in table["radiosonde_serial_number"].to_pylist()] == [False, True]


@pytest.mark.parametrize(
    ("wanted", "rows"),
    [
        # The example runs from 00:10 to 24:00 of 1 February.
        ("2020-02-01", 143),
        (date(2020, 2, 1), 143),
        ("..2020-02-01", 143),
        (slice("2020/1/1", date(2020, 2, 1)), 143),
        ("2020-02-02..", 1),
        ("..2020-02-01 01:00", 6),
        ("20200201T0100", 1),
        (datetime(2020, 2, 1), 0),
    ],
)
def test_a_date_without_a_time_is_the_whole_day(wanted, rows):
    assert len(shoshiki.table(EXAMPLES / "sfc_10minh_202002.47999", where={"time": wanted})) == rows


def test_an_eccodes_key_with_an_attribute_selects_the_quality_mark():
    table = shoshiki.table(sample("amda_144"), columns=["airTemperature->percentConfidence"])
    assert table.column_names == ["air_temperature__percent_confidence"]


def test_a_rank_that_the_data_decides_is_explained():
    with pytest.raises(ShoshikiError, match="airTemperature selects them all"):
        shoshiki.table(TEMP, columns=["#2#airTemperature"])


def test_an_array_named_as_a_column_gives_its_cells():
    assert shoshiki.table(RADAR, columns=["time", "quality"]).shape == (10 * 10, 2)
