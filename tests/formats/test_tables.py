"""Tables of inputs whose formats differ."""

import pytest

import shoshiki
from shoshiki import ShoshikiError
from tests.support import EXAMPLES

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
