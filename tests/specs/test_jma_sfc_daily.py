import pytest

from tests.specs.surface import (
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
)

NAME = "jma_sfc_daily"
# Start byte: name, decimals, unit.
FLAGGED = {
    35: ("precipitation", 1, "mm"),
    43: ("max_precipitation_10min", 1, "mm"),
    63: ("max_precipitation_1h", 1, "mm"),
    243: ("mean_wind_speed", 1, "m s-1"),
    251: ("max_gust_speed", 1, "m s-1"),
    283: ("max_wind_speed", 1, "m s-1"),
    315: ("prevailing_wind_direction_16", 0, None),
    403: ("mean_air_temperature", 1, "degC"),
    411: ("max_air_temperature", 1, "degC"),
    431: ("min_air_temperature", 1, "degC"),
    531: ("sunshine", 1, "h"),
    619: ("global_radiation", 2, "MJ m-2"),
    627: ("direct_radiation", 2, "MJ m-2"),
    715: ("max_snow_depth", 0, "cm"),
    735: ("snowfall", 0, "cm"),
    823: ("mean_station_pressure", 1, "hPa"),
    831: ("mean_sea_level_pressure", 1, "hPa"),
    839: ("min_sea_level_pressure", 1, "hPa"),
    939: ("mean_relative_humidity", 0, "%"),
    947: ("min_relative_humidity", 0, "%"),
    967: ("mean_vapour_pressure", 1, "hPa"),
}
# Two numbers, then one flag for both.
TIMES = {
    51: "max_precipitation_10min_time",
    71: "max_precipitation_1h_time",
    271: "max_gust_time",
    303: "max_wind_time",
    419: "max_air_temperature_time",
    439: "min_air_temperature_time",
    723: "max_snow_depth_time",
    847: "min_sea_level_pressure_time",
    955: "min_relative_humidity_time",
}
DIRECTIONS = {259: "max_gust_direction", 291: "max_wind_direction"}
SPARES = {15: 20, 83: 160, 323: 80, 451: 80, 539: 80, 635: 80, 743: 80, 859: 80, 975: 80, 1055: 400}


def empty_record(day=1, month=2):
    record = bytearray(1454)
    put(record, 1, "hhihhh", 1, 47, 662, 2021, month, day)
    for start in FLAGGED:
        put(record, start, "iB", NOT_OBTAINED, 127)
    for start in [*TIMES, *DIRECTIONS]:
        put(record, start, "iiB", NOT_OBTAINED, NOT_OBTAINED, 127)
    return record


def distinct_record():
    record = empty_record(day=27)
    row = {"agency": 1, "block_number": 47, "station_number": 662, "time": jst(2021, 2, 27)}
    row |= {"year": 2021, "month": 2, "day": 27}
    flags = iter(USABLE_FLAGS * 2)
    for (start, (name, decimals, _)), flag in zip(FLAGGED.items(), flags, strict=False):
        put(record, start, "iB", -start, flag)
        row |= {name: -start / 10**decimals, f"{name}_flag": flag}
    for (start, name), flag in zip(TIMES.items(), USABLE_FLAGS[::-1], strict=False):
        put(record, start, "iiB", start, start + 4, flag)
        row |= {f"{name}_hour": start, f"{name}_minute": start + 4, f"{name}_flag": flag}
    for (start, name), values in zip(DIRECTIONS.items(), [(3, 7, 8), (12, 27, 9)], strict=True):
        put(record, start, "iiB", *values)
        row |= dict(zip([f"{name}_16", f"{name}_36", f"{name}_flag"], values, strict=True))
    return record, row


def test_every_field_lands_under_its_name():
    record, row = distinct_record()
    assert rows(NAME, record) == [row]


def test_no_lowest_pressure_is_not_0_hpa():
    record = empty_record()
    put(record, 839, "iB", 0, 2)
    (row,) = rows(NAME, record)
    assert (row["min_sea_level_pressure"], row["min_sea_level_pressure_flag"]) == (None, 2)
    assert errors(NAME, record) == []


def test_units():
    schema = table(NAME, empty_record()).schema
    for name, _, unit in FLAGGED.values():
        assert schema.field(name).metadata.get(b"unit") == (unit and unit.encode())


@pytest.mark.parametrize(
    ("stored", "gust", "wind"),
    [
        ((0, 0, 0), (None, None), (0, 0)),
        ((16, 36, 0), (16, 36), (16, 36)),
        ((17, 37, 0), (None, None), (None, None)),
        ((-1, -1, 0), (None, None), (None, None)),
        ((4, 9, 48), (None, None), (None, None)),
    ],
)
def test_direction_outside_its_codes_is_missing(stored, gust, wind):
    record = empty_record()
    for start in DIRECTIONS:
        put(record, start, "iiB", *stored)
    (row,) = rows(NAME, record)
    assert [(row[f"{name}_16"], row[f"{name}_36"]) for name in DIRECTIONS.values()] == [gust, wind]
    assert errors(NAME, record) == []


def not_obtained_record():
    record = empty_record()
    put(record, 1, "hhihhh", 32767, 32767, NOT_OBTAINED, 32767, 32767, 32767)
    return record


@pytest.mark.parametrize(
    "lacking",
    [
        b"".join(map(empty_record, (29, 30, 31))),
        bytes(1454) * 3,
        bytes(not_obtained_record()) * 3,
    ],
    ids=["dated", "zeros", "not obtained"],
)
def test_days_that_the_month_lacks_give_no_row(lacking):
    february = b"".join(map(empty_record, range(1, 29))) + lacking
    assert table(NAME, february)["day"].to_pylist() == list(range(1, 29))
    assert findings(NAME, february) == []
    assert_round_trip(NAME, february)


def test_damaged_date_keeps_its_row_and_is_an_error():
    record = empty_record(month=13)
    assert [row["time"] for row in rows(NAME, record)] == [None]
    assert "valid-date" in errors(NAME, record)


def test_partial_month_is_remarked_on():
    assert findings(NAME, empty_record()) == [("warning", "whole-month")]


def test_round_trip_keeps_spare_bytes():
    record, _ = distinct_record()
    for start, size in SPARES.items():
        put(record, start, f"{size}s", bytes([start % 251]) * size)
    for start in [*(s + 5 for s in FLAGGED), *(s + 9 for s in [*TIMES, *DIRECTIONS])]:
        put(record, start, "Bh", 127, start)
    assert_round_trip(NAME, record)


def test_minimal_document():
    day = {"station_number": 662, "year": 2021, "month": 2, "day": 1}
    day |= {"precipitation": 12.5, "max_wind_direction_16": "nnw"}
    day |= {"max_air_temperature_time": {"hour": 14, "minute": 5}}
    expected = empty_record()
    put(expected, 35, "iB", 125, 0)
    put(expected, 291, "iiB", 15, NOT_OBTAINED, 0)
    put(expected, 419, "iiB", 14, 5, 0)
    assert codec(NAME).encode({"records": [day]}) == expected
