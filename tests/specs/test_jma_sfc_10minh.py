import struct

import pytest

from shoshiki.errors import DecodeError, EncodeError
from tests.specs.surface import (
    MISSING_FLAGS,
    NOT_OBTAINED,
    USABLE_FLAGS,
    assert_round_trip,
    codec,
    errors,
    findings,
    jst,
    put,
    rows,
    table,
    through_json,
)

NAME = "jma_sfc_10minh"
# Start byte: struct code, name, stored, physical.
HEAD = {
    1: ("h", "agency", 1, 1),
    3: ("h", "block_number", 47, 47),
    5: ("i", "station_number", 639, 639),
    9: ("h", "station_kind", 0, 0),
    11: ("i", "latitude", 42517, 42.8617),
    15: ("i", "longitude", 138436, 138.7267),
    19: ("H", "elevation", 57751, 3775.1),
    21: ("h", "rain_gauge_height", 5, 0.5),
    23: ("h", "anemometer_height", 353, 35.3),
    25: ("h", "thermometer_height", 15, 1.5),
    27: ("h", "sunshine_recorder_height", 121, 12.1),
    29: ("h", "pyranometer_height", 122, 12.2),
    31: ("H", "barometer_height", 20021, 2.1),
    33: ("h", "visibility_meter_height", 26, 2.6),
    41: ("h", "year", 2020, 2020),
    43: ("h", "month", 2, 2),
    45: ("h", "day", 29, 29),
    47: ("h", "hour", 13, 13),
    49: ("h", "minute", 40, 40),
    295: ("h", "gravity", 7976, 9.7976),
}
# Start byte: name, decimals, unit. A flag and three spare bytes follow each.
FLAGGED = {
    55: ("precipitation_10min", 1, "mm"),
    63: ("precipitation_1h", 1, "mm"),
    71: ("max_precipitation_10min", 1, "mm"),
    87: ("max_precipitation_1h", 1, "mm"),
    103: ("max_gust_speed", 1, "m s-1"),
    127: ("wind_direction_16", 0, None),
    135: ("wind_direction_36", 0, None),
    143: ("wind_run_counter", 0, None),
    155: ("wind_speed", 1, "m s-1"),
    163: ("max_wind_speed", 1, "m s-1"),
    187: ("air_temperature", 1, "degC"),
    195: ("max_air_temperature", 1, "degC"),
    211: ("min_air_temperature", 1, "degC"),
    231: ("sunshine_10min", 0, "s"),
    239: ("sunshine_1h", 1, "h"),
    247: ("direct_radiation_10min", 2, "kJ m-2"),
    255: ("direct_radiation_1h", 2, "MJ m-2"),
    263: ("global_radiation_10min", 2, "kJ m-2"),
    271: ("global_radiation_1h", 2, "MJ m-2"),
    279: ("snow_depth", 0, "cm"),
    287: ("snow_depth_change_1h", 0, "cm"),
    297: ("station_pressure", 1, "hPa"),
    305: ("sea_level_pressure", 1, "hPa"),
    313: ("min_sea_level_pressure", 1, "hPa"),
    329: ("pressure_tendency", 0, None),
    337: ("pressure_change_3h", 1, "hPa"),
    345: ("relative_humidity", 0, "%"),
    353: ("min_relative_humidity", 0, "%"),
    369: ("vapour_pressure", 1, "hPa"),
    377: ("dewpoint_temperature", 1, "degC"),
    385: ("visibility", 3, "km"),
    393: ("present_weather", 0, None),
}
BARE = {
    51: "precipitation_counter",
    111: "max_gust_direction_16",
    115: "max_gust_direction_36",
    151: "wind_run_samples",
    171: "max_wind_direction_16",
    175: "max_wind_direction_36",
    227: "sunshine_counter",
}
TIMES = {
    79: "max_precipitation_10min_time",
    95: "max_precipitation_1h_time",
    119: "max_gust_time",
    179: "max_wind_time",
    203: "max_air_temperature_time",
    219: "min_air_temperature_time",
    321: "min_sea_level_pressure_time",
    361: "min_relative_humidity_time",
}


def distinct_record():
    """Return a record in which each observation holds its own start byte, and its table row."""
    record, row = bytearray(400), {"time": jst(2020, 2, 29, 13, 40)}
    for start, (code, name, stored, value) in HEAD.items():
        put(record, start, code, stored)
        row[name] = value
    for index, (start, (name, decimals, _)) in enumerate(FLAGGED.items()):
        flag = USABLE_FLAGS[index % len(USABLE_FLAGS)]
        put(record, start, "iB", -start, flag)
        row |= {name: -start / 10**decimals, f"{name}_flag": flag}
    for start, name in BARE.items():
        put(record, start, "i", start)
        row[name] = start
    put(record, 111, "ii", 7, 15)
    row |= {"max_gust_direction_16": 7, "max_gust_direction_36": 15}
    for start, name in TIMES.items():
        put(record, start, "ii", start, start + 4)
        row |= {f"{name}_hour": start, f"{name}_minute": start + 4}
    return record, row


def empty_record(day=1, hour=0, minute=10):
    record = bytearray(400)
    for start, (code, _, stored, _) in HEAD.items():
        put(record, start, code, stored)
    put(record, 45, "hhh", day, hour, minute)
    for start in FLAGGED:
        put(record, start, "iB", NOT_OBTAINED, 127)
    for start in [*BARE, *TIMES, *(start + 4 for start in TIMES)]:
        put(record, start, "i", NOT_OBTAINED)
    return record


def test_every_field_lands_under_its_name():
    record, row = distinct_record()
    assert rows(NAME, record) == [row]


def test_units():
    schema = table(NAME, empty_record()).schema
    for name, _, unit in FLAGGED.values():
        assert schema.field(name).metadata.get(b"unit") == (unit and unit.encode())
    assert schema.field("time").type.tz == "+09:00"


def test_not_obtained_is_null():
    record = empty_record()
    put(record, 11, "iiHh", NOT_OBTAINED, NOT_OBTAINED, 32767, 32767)
    (row,) = rows(NAME, record)
    absent = [name for name, _, _ in FLAGGED.values()] + list(BARE.values())
    absent += ["latitude", "longitude", "elevation", "rain_gauge_height", "max_gust_time_hour"]
    assert [name for name in absent if row[name] is not None] == []
    assert_round_trip(NAME, record)


@pytest.mark.parametrize("flag", USABLE_FLAGS + MISSING_FLAGS)
def test_flag_decides_whether_a_value_is_given(flag):
    record = empty_record()
    put(record, 103, "iB3xi", 123, flag, 4)
    (row,) = rows(NAME, record)
    found = row["max_gust_speed"], row["max_gust_direction_16"], row["max_gust_speed_flag"]
    assert found == ((12.3, 4, flag) if flag in USABLE_FLAGS else (None, None, flag))
    assert_round_trip(NAME, record)


@pytest.mark.parametrize(("start", "name"), TIMES.items())
@pytest.mark.parametrize(("flag", "expected"), [(0, (0, 7)), (56, (None, None))])
def test_time_of_a_missing_extreme_is_missing(start, name, flag, expected):
    record = empty_record()
    put(record, max(each for each in FLAGGED if each < start), "iB", 12, flag)
    put(record, start, "ii", 0, 7)
    (row,) = rows(NAME, record)
    assert (row[f"{name}_hour"], row[f"{name}_minute"]) == expected
    assert_round_trip(NAME, record)


@pytest.mark.parametrize("stored", [(0, 0), (17, 37), (-1, -1)])
def test_gust_direction_outside_its_codes_is_missing(stored):
    record = empty_record()
    put(record, 103, "iB3xii", 123, 0, *stored)
    (row,) = rows(NAME, record)
    assert (row["max_gust_direction_16"], row["max_gust_direction_36"]) == (None, None)


def test_no_lowest_pressure_is_not_0_hpa():
    record = empty_record()
    put(record, 313, "iB", 0, 2)
    (row,) = rows(NAME, record)
    assert (row["min_sea_level_pressure"], row["min_sea_level_pressure_flag"]) == (None, 2)
    assert findings(NAME, record) == [("warning", "whole-month")]


def test_record_without_a_date_gives_no_row():
    unwritten = empty_record()
    put(unwritten, 41, "5h", *[32767] * 5)
    data = empty_record() + unwritten
    assert [row["year"] for row in rows(NAME, data)] == [2020]
    assert findings(NAME, data) == [("warning", "whole-month")]
    assert_round_trip(NAME, data)


def test_no_phenomenon_differs_from_zero():
    record = empty_record()
    put(record, 55, "iB3xiB", 0, 2, 0, 0)
    plain = through_json(NAME, record)["records"][0]
    assert plain["precipitation_10min"] == {"value": 0, "flag": "no_phenomenon"}
    assert plain["precipitation_1h"] == {"value": 0, "flag": "normal"}


def test_hour_24_is_the_next_day():
    assert rows(NAME, empty_record(29, 24, 0))[0]["time"] == jst(2020, 3, 1)


@pytest.mark.parametrize("stored", [69003, -69003])
def test_syowa_is_south(stored):
    record = empty_record()
    put(record, 3, "hihi", 89, 532, 0, stored)
    assert rows(NAME, record)[0]["latitude"] == -69.005
    assert_round_trip(NAME, record)


def test_round_trip_keeps_spare_bytes():
    record, _ = distinct_record()
    assert_round_trip(NAME, record)
    put(record, 35, "hhh", 32767, -2, 3)
    for start in FLAGGED:
        put(record, start + 5, "Bh", 127, start)
    assert_round_trip(NAME, record)


def typed(**values):
    head = {"station_number": 639, "year": 2020, "month": 2, "day": 1, "hour": 0, "minute": 10}
    return codec(NAME).encode({"records": [head | values]})


def test_minimal_document():
    expected = empty_record()
    put(expected, 11, "ii8h", NOT_OBTAINED, NOT_OBTAINED, *[32767] * 8)
    put(expected, 295, "h", 32767)
    put(expected, 187, "iB", -123, 0)
    assert typed(air_temperature=-12.3) == expected


@pytest.mark.parametrize(("degrees", "stored"), [(35.6895, 35414), (35.9999, 36000), (0, 0)])
def test_degrees_round_to_a_tenth_of_a_minute(degrees, stored):
    assert int.from_bytes(typed(latitude=degrees)[10:14], "little") == stored


def test_syowa_needs_no_block_number():
    assert struct.unpack_from("<hihi", typed(station_number=532, latitude=-69.005), 2) == (
        *(89, 532, 0, 69003),
    )


def test_height_that_does_not_fit_is_refused():
    with pytest.raises(EncodeError, match="elevation"):
        typed(elevation=5000)


def test_whole_month_has_no_findings():
    times = [(step // 6, step % 6 * 10) for step in range(1, 145)]
    month = b"".join(empty_record(day, *time) for day in range(1, 30) for time in times)
    assert findings(NAME, month) == []


def test_partial_month_is_remarked_on():
    assert findings(NAME, empty_record()) == [("warning", "whole-month")]


def test_impossible_date_and_wrong_order_are_errors():
    assert errors(NAME, empty_record(day=30)) == ["valid-date"]
    assert len(findings(NAME, empty_record(day=2) + empty_record(day=1))) == 2


def test_value_flagged_missing_may_be_out_of_range():
    record = empty_record()
    put(record, 297, "iB", 0, 48)
    assert findings(NAME, record) == [("warning", "whole-month")]
    put(record, 297, "iB", 0, 0)
    assert len(findings(NAME, record)) == 2


def test_cut_record_is_an_error():
    with pytest.raises(DecodeError, match=r"records\[1\]"):
        table(NAME, empty_record() + empty_record()[:200])
