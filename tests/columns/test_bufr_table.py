import gc
import json
import os
from datetime import UTC, datetime
from decimal import Decimal

import pyarrow as pa
import pytest

import shoshiki
from shoshiki.bufr import templates
from shoshiki.bufr.reading import Decoder
from shoshiki.codec.collector import collector_paused
from shoshiki.columns.bufr import spread
from shoshiki.columns.fields import note
from shoshiki.errors import DecodeError, ShoshikiError
from shoshiki.layout import bit_arrays
from shoshiki.limits import using_limits
from tests.bufr.builder import message, station, written
from tests.columns.walker_rows import assert_paths_agree, table
from tests.support import EXAMPLES, run_python, sample

CLOCK = "004001 004002 004003 004004 004005"


def at(*parts):
    return message(CLOCK, *zip(parts, (12, 4, 6, 5, 6), strict=True))


def stations(source, **options):
    return table(source, **options)["station_number"].to_pylist()


def test_the_profiler_file_has_its_stations_and_levels():
    path = sample("20200728040000_WPR")
    assert len(table(path)) == 32
    levels = table(path, rows="levels", columns=["time", "007006", "025192", "u", "v"])
    assert len(levels) == 835
    first = list(levels.to_pylist()[0].values())
    assert first == [datetime(2020, 7, 28, 4, tzinfo=UTC), 291, 128, 5.3, -3.1]


def test_types_and_metadata():
    found = table(message("007004 012101 002001", (8500, 14), (28315, 16), (1, 2)))
    assert found.drop_columns("time").to_pylist() == [
        {"pressure": 85000, "air_temperature": 283.15, "station_type": 1}
    ]
    pressure, temperature, kind = list(found.schema)[1:]
    assert (pressure.type, temperature.type) == (pa.int32(), pa.float64())
    assert [note(temperature, key) for key in ("unit", "descriptor")] == ["K", "012101"]
    assert "manned" in json.loads(note(kind, "meanings"))["1"].lower()


def test_repeated_elements_name_their_context():
    found = table(written("007032 012101 007032 012101", {}))
    heights = [name for name in found.column_names if name.startswith("height")]
    temperatures = [field for field in found.schema if note(field, "descriptor") == "012101"]
    assert [note(field, "context") for field in temperatures] == heights


def test_a_number_too_long_for_a_float_keeps_its_digits():
    found = table(message("201182 012101 201000", (10**20 + 1, 70)))
    assert found["air_temperature"].to_pylist() == [Decimal("1000000000000000000.01")]


def test_times():
    feed = at(2024, 2, 29, 24, 0) + at(2023, 2, 29, 0, 0) + at(2024, 1, 1, None, 0)
    assert table(feed + at(1969, 12, 31, 23, None))["time"].to_pylist() == [
        *(datetime(2024, 3, 1, tzinfo=UTC), None, None, datetime(1969, 12, 31, 23, tzinfo=UTC))
    ]


def test_data_without_a_date_have_the_typical_time():
    assert table(station(1) + station(2, edition=3))["time"].to_pylist() == [
        datetime(2024, 5, 6, 7, 8, 9, tzinfo=UTC),
        datetime(2024, 5, 6, 7, 8, tzinfo=UTC),
    ]


def test_each_hour_of_a_bulletin_has_its_own_time():
    levels = table(sample("IUPC41_RJTD_01"), rows="levels", columns=["time"])
    assert len(set(levels["time"].to_pylist())) == 6


def test_header_fields_are_columns_on_request():
    first = b"ISMC01 RJTD 060700\r\r\n" + station(1)
    names = ["heading", "centre", "international_subcategory", "message_offset", "subset_number"]
    assert table(first + station(2, centre=98, edition=3), columns=names).to_pydict() == {
        "heading": ["ISMC01 RJTD 060700", None],
        "centre": [34, 98],
        "international_subcategory": [2, None],
        "message_offset": [21, len(first)],
        "subset_number": [1, 1],
    }


def test_an_element_keeps_a_name_that_the_header_has_too():
    found = table(message("001033", (7, 8)), columns=["centre", "header_centre"])
    assert found.to_pylist() == [{"centre": 7, "header_centre": 34}]


@pytest.mark.parametrize(
    ("where", "expected"),
    [
        ({"centre": 98}, [2]),
        ({"centre": ["34", "7"], "data_category": "1..5"}, [3]),
        ({"heading": "ISM*"}, [1]),
        ({"typical_time": slice("2025-01-01", None)}, [3]),
        ({"edition": lambda edition: edition < 4}, [2]),
    ],
)
def test_filters(where, expected):
    feed = b"ISMC01 RJTD 060700\r\r\n" + station(1) + station(2, centre=98, edition=3)
    assert stations(feed + station(3, category=2, year=2025), where=where) == expected


def test_a_filter_skips_the_data_of_a_message():
    unreadable = message("063200", (0, 8), centre=98)
    assert stations(unreadable + station(1), where={"centre": 34}) == [1]
    assert len(table(station(1), where={"template": "tm307080"})) == 0
    with pytest.raises(ShoshikiError, match="did you mean 'centre'"):
        table(station(1), where={"center": 34})


def test_mixed_layouts_keep_the_order_of_the_input():
    other = message("001002 012101", (2, 10), (28315, 16))
    found = table(station(1) + other + station(3) + other)
    assert found.column_names == ["time", "block_number", "station_number", "air_temperature"]
    assert found["station_number"].to_pylist() == [1, 2, 3, 2]
    assert found["air_temperature"].to_pylist() == [None, 283.15, None, 283.15]


def test_small_files_share_a_batch_and_name_their_source(tmp_path):
    for number in (1, 2, 3):
        (tmp_path / f"{number}.bufr").write_bytes(station(number))
    (batch,) = shoshiki.batches(tmp_path)
    assert batch["source_file"].to_pylist() == [str(tmp_path / f"{n}.bufr") for n in (1, 2, 3)]


def test_damage_costs_its_own_message_and_comes_after_the_rows_before_it():
    feed = station(1) + message("001001 001002", (47, 7)) + station(3)
    found, (error,) = assert_paths_agree(feed)
    assert (found["station_number"].to_pylist(), error.rule) == ([1, 3], "data-too-short")
    batches = shoshiki.batches(feed)
    assert next(batches)["station_number"].to_pylist() == [1]
    with pytest.raises(DecodeError, match="the data section ends"):
        next(batches)


def test_a_message_of_another_template_is_damage():
    with pytest.raises(DecodeError, match="not those of the template tm307080"):
        table(station(1), template=templates.by_name("tm307080"))


def test_counts_that_claim_billions_of_values_are_refused():
    claim = message("105000 031002 103000 031002 101000 031002 012101", *[(65534, 16)] * 3)
    assert len(assert_paths_agree(claim * 30)[1]) == 30
    constant = message("101200 012101", *[(0, 22)] * 200, subsets=65535, compressed=True)
    with using_limits(message_values=10**6):
        assert [error.rule for error in assert_paths_agree(constant)[1]] == ["limit"]


def test_batches_are_cut_by_their_values_and_not_their_bytes():
    constant = message("012101", (0, 22), subsets=1000, compressed=True)
    found = table(constant * 3, batch_values=1000)
    assert [len(batch) for batch in found.to_batches()] == [1000] * 3


@pytest.mark.parametrize("name", ["A_ISMC01", "mhen_55", "asca_139", "b005_89"])
def test_sound_messages_are_not_walked(name, monkeypatch):
    data = sample(name).read_bytes()
    expected = len(table(data))
    monkeypatch.delattr(Decoder, "message")
    assert len(table(data * 2)) == 2 * expected


def test_reading_does_not_import_pandas():
    program = "import shoshiki, sys; shoshiki.table(sys.argv[1:]); print('pandas' in sys.modules)"
    assert run_python("-c", program, *EXAMPLES.glob("*.bufr")).stdout.strip() == b"False"


def test_labels():
    assert_paths_agree(sample("A_ISMC01").read_bytes(), labels=True)


def test_a_feed_gives_its_rows_without_waiting_for_more():
    reader, writer = os.pipe()
    with os.fdopen(reader, "rb") as feed, os.fdopen(writer, "wb", 0) as sender:
        sender.write(station(1))
        batches = shoshiki.batches(feed, "bufr")
        assert next(batches)["station_number"].to_pylist() == [1]


@pytest.mark.parametrize("compressed", [False, True])
def test_a_batch_is_freed_without_the_cycle_collector(compressed, monkeypatch):
    """The collector runs seldom where few objects are made, so a cycle would hold many batches."""
    monkeypatch.setattr(spread, "_BYTES_WORTH_A_THREAD", 1)
    monkeypatch.setattr(bit_arrays, "_FEWEST_FROM_POOL", 0)
    stations = shoshiki.table(EXAMPLES / "synop.bufr")
    data = shoshiki.load("tm307080").encode(stations, compressed=compressed)
    shoshiki.table(data)
    gc.collect()
    with collector_paused():
        before = pa.total_allocated_bytes()
        assert sum(map(len, shoshiki.batches(data))) == len(stations)
        assert pa.total_allocated_bytes() == before
