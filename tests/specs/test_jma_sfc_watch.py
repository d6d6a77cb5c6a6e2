import struct
from datetime import timedelta

import pytest

from tests.specs.surface import (
    assert_round_trip,
    codec,
    findings,
    jst,
    put,
    put_text,
    rows,
    table,
    through_json,
)

NAME = "jma_sfc_watch"


def empty_record(day=1):
    record = bytearray(11644)
    put(record, 1, "hhHh", 662, 2021, 2 << 8 | day, 7)
    return record


def put_hour(record, hour):
    """Fill an hourly block with values of its own, and return them as a table has them."""
    shift = 50 * (hour - 1)
    row = {"hour": hour, "time": jst(2021, 2, 28) + timedelta(hours=hour)}
    numbers = [
        (9, "present_weather", 50 + hour, 8),
        (11, "weather_symbol", 100 + hour, 8),
        (15, "cloud_cover", hour % 11, 9),
        (19, "snowfall", 200 + hour, 6),
        (21, "snow_depth", 300 + hour, 4),
    ]
    for start, name, value, remark in numbers:
        put(record, start + shift, "h", value * 10 + remark)
        row |= {name: value, f"{name}_remark": remark}
    put(record, 13 + shift, "h", (400 + hour) * 10 + 8)
    row |= {"visibility": (400 + hour) / 100, "visibility_remark": 8}
    low, middle, high = ((hour + step) % 10 for step in (0, 3, 6))
    put(record, 17 + shift, "H", 8 << 12 | high << 8 | middle << 4 | low)
    state = {"status": 8, "high": high, "middle": middle, "low": low}
    row |= {f"cloud_state_{name}": value for name, value in state.items()}
    row["clouds"] = []
    for index, start in enumerate(range(23, 52, 4)):
        direction, amount, form, height = index + 1, 11 - index, (index + 3) % 10 + 1, start * hour
        put(record, start + shift, "Hh", direction << 12 | amount << 8 | form, height)
        cloud = {"direction": direction, "amount": amount, "form": form, "height": height * 10}
        row["clouds"].append(cloud | {"phenomenon": None})
    put(record, 55 + shift, "4B", *range(hour, hour + 4))
    row["phenomena"] = [{"phenomena": code} for code in range(hour, hour + 4)]
    return row


def distinct_record():
    record = empty_record(28)
    row = {"station_number": 662, "year": 2021, "month": 2, "day": 28, "schedule": 7}
    row |= {"time": jst(2021, 2, 28), "hours": [put_hour(record, hour) for hour in range(1, 25)]}
    put(record, 1209, "h2xh2xh", 316, 474, 758)
    row |= {"daily_snowfall": 31, "max_snow_depth": 47, "mean_cloud_cover": 7.5}
    row |= {"daily_snowfall_remark": 6, "max_snow_depth_remark": 4, "mean_cloud_cover_remark": 8}
    codes = [5181, 5192, 6210, 6230]
    put(record, 1219, "4h2I", *codes, 0x01020304, 0xF5060708)
    row |= {f"missing_data_code_{number}": code for number, code in enumerate(codes, 1)}
    row |= {"day_weather": 0x01020304, "night_weather": 0xF5060708}
    put_text(record, 1235, 400, "備考の文", b"\0")
    put(record, 1635, "8Bh", 0x19, 0x2A, 0x2B, 0x3C, 0x4D, 0x0E, 0x7F, 0x85, 11)
    summary = {f"bits_{n}": bits for n, bits in enumerate([9, 42, 11, 12, 13, 14, 127, 5], 1)}
    summary |= {f"visibility_{n}": code for n, code in [(1, 1), (3, 2), (4, 3), (5, 4), (6, 0)]}
    row |= {f"summary_{name}": value for name, value in summary.items()}
    put_text(record, 1645, 10000, "●0510-0730", b"\0")
    row |= {"notes": "備考の文", "phenomena_text": "●0510-0730", "summary_first_snow_cap": True}
    return record, row


def test_every_field_lands_under_its_name():
    record, row = distinct_record()
    assert rows(NAME, record) == [row]
    assert findings(NAME, record) == [("warning", "whole-month")]


def test_a_row_per_hour():
    record, row = distinct_record()
    hours = table(NAME, record, rows="hours", columns=["station_number", "time", "snow_depth"])
    assert hours.to_pylist() == [
        {"station_number": 662, "time": hour["time"], "snow_depth": hour["snow_depth"]}
        for hour in row["hours"]
    ]
    assert hours["time"][-1].as_py() == jst(2021, 3, 1)


def first_hour(start, code, *values):
    record = empty_record()
    put(record, start, code, *values)
    assert_round_trip(NAME, record)
    return rows(NAME, record)[0]["hours"][0]


@pytest.mark.parametrize(
    ("stored", "km"),
    [(5008, 5), (11508, 15), (9998, 9.99), (11008, 10), (8, 0), (1, None), (0, None)],
)
def test_visibility_has_two_ranges(stored, km):
    assert first_hour(13, "h", stored)["visibility"] == km


@pytest.mark.parametrize(
    ("stored", "value", "remark"),
    [(9, 0, 9), (107, 10, 7), (108, 10, 8), (1, None, 1), (32767, None, 32767), (-1, None, 32767)],
)
def test_remarks(stored, value, remark):
    hour = first_hour(15, "h", stored)
    assert (hour["cloud_cover"], hour["cloud_cover_remark"]) == (value, remark)


def test_cloud_state_outside_observing_hours_is_not_a_clear_sky():
    assert first_hour(17, "H", 0x0000)["cloud_state_low"] is None
    assert first_hour(17, "H", 0x8000)["cloud_state_low"] == 0


def test_cloud_may_be_absent_or_a_phenomenon():
    nothing = dict.fromkeys(["amount", "direction", "height", "phenomenon"])
    assert first_hour(23, "hh", -1, -1)["clouds"][0] == nothing | {"form": -1}
    assert first_hour(23, "hh", 0, 0)["clouds"][0] == nothing | {"form": 0}
    fog = first_hour(23, "Hh", 11 << 8 | 10 + 25, -1)["clouds"][0]
    assert fog == {"amount": 11, "direction": 0, "form": 11, "phenomenon": 25, "height": None}


def test_weather_summary_not_obtained_is_null():
    record = empty_record()
    put(record, 1227, "ii", 2147483647, 2147483647)
    (row,) = rows(NAME, record)
    assert (row["day_weather"], row["night_weather"]) == (None, None)
    assert list(row)[:5] == ["station_number", "year", "month", "day", "time"]


def test_days_that_the_month_lacks_give_no_row():
    february = b"".join(map(empty_record, range(1, 30))) + bytes(11644) * 2
    assert table(NAME, february, columns=["day"])["day"].to_pylist() == list(range(1, 29))
    assert findings(NAME, february) == []


def test_round_trip_keeps_spare_bytes_and_an_odd_length():
    record, _ = distinct_record()
    put(record, 1211, "h", 32767)
    put(record, 1215, "h", -3)
    put(record, 1643, "h", 79)
    put_text(record, 1235, 400, "空白で埋めた備考")
    assert_round_trip(NAME, record)


def test_editing_the_text_changes_its_length():
    record, _ = distinct_record()
    plain = through_json(NAME, record)
    plain["records"][0]["phenomena_text"] = "霧"
    put(record, 1643, "h10000s", 2, "霧".encode("cp932"))
    assert codec(NAME).encode(plain) == record


def test_minimal_document():
    cumulus = {"form": "cumulus", "amount": "tenths_3", "height": 600}
    hour = {"visibility": 15.04, "present_weather": "mist", "clouds": [cumulus]}
    day = {"station_number": 662, "year": 2021, "month": 2, "day": 1, "hours": [hour]}
    data = codec(NAME).encode({"records": [day]})
    assert len(data) == 11644
    assert struct.unpack_from("<hhH", data) == (662, 2021, 0x0201)
    assert struct.unpack_from("<4hH2hHh2h", data, 8) == (
        *(108, 1, 11508, 1, 0x1FFF, 1, 1),
        *(0xF309, 60, -1, -1),
    )
