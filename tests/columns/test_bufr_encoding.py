from datetime import UTC, datetime
from decimal import Decimal

import pyarrow as pa
import pytest
from click.testing import CliRunner

import shoshiki
from shoshiki import bufr
from shoshiki.bufr import templates
from shoshiki.cli import commands
from shoshiki.columns.bufr.encoding import encode_table
from shoshiki.errors import EncodeError
from tests.bufr import peer
from tests.bufr.builder import message, only, station, values
from tests.columns.walker_rows import table
from tests.support import EXAMPLES, module, sample

DATE = {"year": 2024, "month": 5, "day": 6, "master_version": 30}


def encode(descriptors, columns, compressed=False, **options):
    header = {"descriptors": descriptors, "compressed": compressed, **DATE}
    return encode_table(pa.table(columns), None, header, **options)


def header_of(decoded):
    return {k: v for k, v in decoded.to_dict().items() if k != "subsets"}


@pytest.mark.parametrize("name", ["A_ISMC01", "A_IUSC10", "20200728040000_WPR", "IUPC41_RJTD_01"])
def test_a_real_bulletin_comes_back_from_its_table(name):
    decoded = only(sample(name).read_bytes())
    assert encode_table(table(decoded.encode()), None, header_of(decoded)) == decoded.encode()


@pytest.mark.parametrize("name", ["ocea_133", "b005_89", "atov_55"])
def test_bitmaps_and_compression_come_back(name):
    decoded = next(bufr.messages(sample(name)))
    given = table(decoded.encode())
    assert table(encode_table(given, None, header_of(decoded))).equals(given)


@pytest.mark.parametrize("compressed", [False, True])
def test_eccodes_reads_what_a_table_gives(compressed):
    given = table(EXAMPLES / "synop.bufr")
    data = encode_table(given, templates.by_name("tm307080"), {"compressed": compressed})
    assert table(data).equals(given)
    for decoded in bufr.messages(data):
        assert decoded.compressed == compressed
        assert peer.differences(decoded, decoded.encode_sections()) == []


@pytest.mark.parametrize("name", ["synop", "temp", "wind_profiler"])
def test_our_own_csv_is_written_back(name, tmp_path):
    source, first, second = EXAMPLES / f"{name}.bufr", tmp_path / "1.csv", tmp_path / "2.csv"
    template = next(bufr.messages(source)).template
    for arguments in (
        ("decode", source, "-o", first),
        ("encode", first, "-f", template, "-o", tmp_path / "back.bufr"),
        ("decode", tmp_path / "back.bufr", "-o", second),
    ):
        result = CliRunner().invoke(commands, list(map(str, arguments)))
        assert result.exit_code == 0, result.stderr
    assert second.read_bytes() == first.read_bytes()


def test_a_data_frame_with_a_time_and_a_row_per_level():
    pandas = module("pandas")
    time = datetime(2024, 5, 6, 7, 10, tzinfo=UTC)
    frame = pandas.DataFrame({"station_number": [1, 1, 2], "time": time, "u": [1.5, None, -2.0]})
    data = shoshiki.load("jma_wind_profiler").encode(frame)
    decoded = only(data)
    assert (len(decoded.subsets), decoded.day, decoded.minute) == (2, 6, 10)
    back = table(data, rows="levels", columns=list(frame))
    assert back.to_pydict() == {
        "station_number": [1, 1, 2],
        "time": [time] * 3,
        "u": [1.5, None, -2],
    }


def test_halves_round_away_from_zero():
    found = values(encode("011003", {"u": [0.25, -0.25, 1.15, 0.04999, 3]}))
    assert found == [[0.3], [-0.3], [1.2], [0.0], [3.0]]


def test_a_number_too_long_for_a_float_is_written_exactly():
    long = Decimal("123456789012345.67")
    assert values(encode("201168 012101 201000", {"air_temperature": [long]})) == [[long]]


def test_what_is_left_out_is_missing_and_a_fixed_group_is_filled():
    columns = {"u_group": [[{"u": 1.0}], None]}
    assert values(encode("001001 101002 011003", columns)) == [[None, 1, None], [None] * 3]


def test_meanings_stand_for_their_codes():
    labelled = table(message("002001", (1, 2), (None, 2), subsets=2), labels=True)
    assert values(encode("002001", labelled.select(["station_type"]))) == [[1], [None]]


def test_words_that_codes_share_ask_for_the_number():
    with pytest.raises(EncodeError, match="'MIST' is 10 or 110; give the number"):
        encode("020003", {"present_weather": ["MIST"]})


def test_header_columns_part_the_messages_and_fill_their_headers():
    feed = b"ISMC01 RJTD 060708\r\r\n" + station(1) + station(2, centre=98) + station(3, centre=98)
    given = table(feed, columns=["*", "heading", "centre"])
    found = bufr.messages(encode_table(given, None, {"descriptors": "001001 001002"}))
    assert [(m.heading, m.centre, m.minute, len(m.subsets)) for m in found] == [
        ("ISMC01 RJTD 060708", 34, 8, 1),
        (None, 98, 8, 2),
    ]


def test_a_template_column_lets_one_table_hold_several_layouts():
    feed = b"".join((EXAMPLES / f"{name}.bufr").read_bytes() for name in ("synop", "temp"))
    assert table(encode_table(table(feed, columns=["*", "template"]), None, {})).equals(table(feed))


def test_messages_part_at_a_number_of_subsets_and_where_compressed_counts_change():
    def sizes(data):
        return [len(each.subsets) for each in bufr.messages(data)]

    assert sizes(encode("001001", {"block_number": [1] * 5}, subsets_per_message=2)) == [2, 2, 1]
    columns = {"u_group": [[{"u": 1.0}] * count for count in (1, 1, 2, 0, 0)]}
    assert sizes(encode("101000 031001 011003", columns, compressed=True)) == [2, 1, 2]
    assert len(table(encode("001001", {"block_number": [1] * 70000}))) == 70000


@pytest.mark.parametrize(
    ("descriptors", "columns", "error"),
    [
        (
            "012101",
            {"air_temperature": [280, 655.35]},
            "row 2, column air_temperature\n  655.35 is outside the range 0.0 to 655.34 K",
        ),
        ("012101", {"air_temperature": [float("inf")]}, "inf is outside the range"),
        ("002001", {"station_type": [1.5]}, "row 1, column station_type\n  expected a whole"),
        ("001015", {"001015": ["a", "東京"]}, "row 2, column 001015\n  '東' cannot be written"),
        ("101002 011003", {"u_group_2_u": [0, 0, 999]}, "row 3, column u_group_2_u"),
        ("101000 031001 011003", {"u": [0] * 256}, "256 entries, but at most 255 fit"),
        ("301011", {"time": ["2024-05-06"], "day": [7]}, "row 1, column time\n  .* is not the"),
        ("301011", {"time": ["2024-05-06T07:00"]}, "is not the"),
        ("301011", {"time": ["2024-05-06T00:00:00.5"]}, "expected a time in whole seconds"),
        ("001001", {"block_number": []}, "the table has no rows"),
        ("001001", {"block_number": [1, 1], "edition": [4, 9]}, "row 2, column edition"),
    ],
)
def test_errors_name_the_row_the_column_and_the_range(descriptors, columns, error):
    with pytest.raises(EncodeError, match=error):
        encode(descriptors, columns)


@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_csv_file_with_labels_comes_back(language, tmp_path):
    source, sheet, back = EXAMPLES / "wind_profiler.bufr", tmp_path / "a.csv", tmp_path / "a.bufr"
    for arguments in (
        ["decode", source, "--labels", "--language", language, "-o", sheet],
        ["encode", sheet, "-f", "jma_wind_profiler_hourly", "-o", back],
    ):
        assert CliRunner().invoke(commands, list(map(str, arguments))).exit_code == 0
    assert values(back.read_bytes()) == values(source.read_bytes())
