import re

import pytest

from shoshiki.errors import DecodeError, EncodeError
from tests.specs.surface import assert_round_trip, codec, findings, jst, put_text, rows, table

NAME = "jma_s10dm"
# Statistics (1) to (122) as start byte:name, with /10 where the unit is a tenth.
STATISTICS = re.findall(
    r"(\d+):(\w+)(/10)?",
    """
37:mean_station_pressure/10 43:mean_sea_level_pressure/10 49:min_sea_level_pressure/10
54:min_sea_level_pressure_day 57:mean_air_temperature/10 62:mean_max_air_temperature/10
67:mean_min_air_temperature/10 72:max_air_temperature/10 77:max_air_temperature_day
80:min_air_temperature/10 85:min_air_temperature_day 88:days_max_air_temperature_lt_0
91:days_min_air_temperature_lt_0 94:days_max_air_temperature_ge_25
97:days_min_air_temperature_ge_25 100:mean_vapour_pressure/10 104:mean_relative_humidity
108:min_relative_humidity 112:min_relative_humidity_day 115:mean_wind_speed/10
119:max_wind_speed/10 124:max_wind_direction_16 127:max_wind_day 130:max_gust_speed/10
135:max_gust_day 138:wind_count_calm 142:wind_count_nne 146:wind_count_ne 150:wind_count_ene
154:wind_count_east 158:wind_count_ese 162:wind_count_se 166:wind_count_sse 170:wind_count_south
174:wind_count_ssw 178:wind_count_sw 182:wind_count_wsw 186:wind_count_west 190:wind_count_wnw
194:wind_count_nw 198:wind_count_nnw 202:wind_count_north 206:wind_count_variable
210:prevailing_wind_direction_16 213:mean_cloud_cover/10 217:days_cloud_cover_lt_2_5
220:days_cloud_cover_ge_7_5 223:sunshine/10 228:sunshine_percentage 232:days_without_sunshine
235:mean_global_radiation/10 239:global_radiation_count 242:evaporation/10 247:precipitation/10
253:max_precipitation_1d/10 259:max_precipitation_1d_day 262:max_precipitation_1h/10
268:max_precipitation_1h_day 271:max_precipitation_10min/10 276:max_precipitation_10min_day
279:days_precipitation_ge_0_5 282:days_precipitation_ge_1 285:days_precipitation_ge_10
288:days_precipitation_ge_30 291:snowfall 296:max_snow_depth 301:max_snow_depth_day
304:days_snow_depth_lt_10 307:days_snow_depth_ge_10 310:days_snow_depth_ge_20
313:days_snow_depth_ge_50 316:days_snow_depth_ge_100 319:days_with_snow 322:days_with_fog
325:days_with_thunder 328:wet_wind_duration 332:sunshine_missing_duration
335:days_mean_air_temperature_lt_0 338:days_mean_air_temperature_ge_25
341:days_max_air_temperature_ge_30 344:days_max_wind_speed_ge_10 347:days_max_wind_speed_ge_15
350:days_max_wind_speed_ge_29 353:days_precipitation_eq_0 356:days_precipitation_ge_50
359:days_precipitation_ge_70 362:days_precipitation_ge_100 365:days_cloud_cover_lt_1_5
368:days_cloud_cover_ge_8_5 371:max_gust_direction_16 374:mean_cloud_cover_twice_daily/10
378:wind_count_missing 382:days_cloud_cover_twice_daily_lt_1_5
385:days_cloud_cover_twice_daily_ge_8_5 388:days_precipitation_ge_0_1 391:max_snowfall_1d
395:max_snowfall_1d_day 398:lowest_max_air_temperature/10 403:lowest_max_air_temperature_day
406:highest_min_air_temperature/10 411:highest_min_air_temperature_day
414:possible_sunshine_on_missing_days/10 419:days_precipitation_ge_0
422:days_max_wind_speed_ge_30 425:days_mean_air_temperature_lt_20
428:days_min_air_temperature_lt_15 431:days_snow_depth_ge_0 434:days_snow_depth_ge_5
437:days_max_wind_speed_ge_20 440:max_precipitation_24h/10 446:max_precipitation_24h_date
451:max_precipitation_24h_start 457:max_precipitation_24h_end 463:days_max_air_temperature_ge_35
466:days_sunshine_percentage_ge_40 469:days_snowfall_ge_3 472:days_snowfall_ge_5
475:days_snowfall_ge_10 478:days_snowfall_ge_20 481:days_snowfall_ge_50 484:days_snowfall_ge_100
487:days_snow_depth_ge_1
""",
)
STARTS = {name: int(start) for start, name, _ in STATISTICS}
WIDTHS = {
    name: end - start
    for (name, start), end in zip(STARTS.items(), [*list(STARTS.values())[1:], 490], strict=True)
}
WITHOUT_REMARK = ("max_precipitation_24h_start", "max_precipitation_24h_end")


def line(year=2019, month=2, period=3, **stored):
    record = bytearray(b" " * 600 + b"\r\n")
    put_text(record, 1, 36, f"662375ﾄｳｷﾖｳ   TOKYO       {year}{month:2}{period:2} 8")
    for name, text in stored.items():
        put_text(record, STARTS[name], WIDTHS[name], str(text).rjust(WIDTHS[name]))
    return record


def distinct_line():
    row = {"station_number": 662, "district": 3, "report_frequency": 7, "extra_elements": 5}
    row |= {"name_kana": "ﾄｳｷﾖｳ", "name": "TOKYO", "year": 2019, "month": 2, "period": 3}
    row |= {"period_days": 8, "time": jst(2019, 2, 21), "missing_data_codes": "51816210"}
    stored = {}
    for number, (_, name, tenths) in enumerate(STATISTICS, 1):
        # Two digits cannot tell 122 statistics apart, so the remark helps.
        value = number % 100 if WIDTHS[name] == 3 else number
        remark = (4, 5, 6, 8, 9)[number % 5] if number < 100 else (8, 9, 4, 5, 6)[number % 5]
        if name in WITHOUT_REMARK:
            stored[name] = row[name] = 120000 + number
        else:
            stored[name] = value * 10 + remark
            row |= {name: value / 10 if tenths else value, f"{name}_remark": remark}
    row["min_sea_level_pressure"] = 1000.3
    record = line(**stored)
    put_text(record, 561, 40, "51816210")
    return record, row


def test_every_field_lands_under_its_name():
    record, row = distinct_line()
    assert len(STATISTICS) == 122
    assert rows(NAME, record) == [row]
    put_text(record, 490, 71, "reserved")
    assert_round_trip(NAME, record)


@pytest.mark.parametrize(
    ("name", "stored", "value", "remark"),
    [
        ("min_air_temperature", "-1238", -12.3, 8),
        ("min_air_temperature", "-15", -0.1, 5),
        ("min_air_temperature", "8", 0, 8),
        ("min_air_temperature", "08", 0, 8),
        ("min_air_temperature", "1", None, 1),
        ("min_air_temperature", "", None, None),
        ("max_precipitation_24h", "02", None, 2),
        ("precipitation", "6", 0, 6),
        ("mean_station_pressure", "101328", 1013.2, 8),
        ("min_sea_level_pressure", "98768", 987.6, 8),
        ("min_sea_level_pressure", "1238", 1012.3, 8),
        ("min_sea_level_pressure", "8", 1000, 8),
        ("min_sea_level_pressure", "6", None, 6),
        ("min_sea_level_pressure", "1236", 1012.3, 6),
        ("min_sea_level_pressure", "1", None, 1),
        ("max_wind_direction_16", "168", 16, 8),
        ("max_wind_day", "319", 31, 9),
    ],
)
def test_value_and_remark(name, stored, value, remark):
    record = line(**{name: stored})
    assert rows(NAME, record, columns=[name, f"{name}_remark"]) == [
        {name: value, f"{name}_remark": remark}
    ]
    assert_round_trip(NAME, record)


def test_radiation_changes_unit_in_1981():
    data = line(1980, mean_global_radiation=2508) + line(1981, mean_global_radiation=2508)
    column = table(NAME, data, columns=["mean_global_radiation"])
    assert column[0].to_pylist() == [10.46, 25.0]
    assert column.schema[0].metadata[b"unit"] == b"MJ m-2"
    assert_round_trip(NAME, data)


def whole_year():
    return b"".join(line(2019, month, period) for month in range(1, 13) for period in (1, 2, 3, 4))


def test_time_is_the_start_of_the_period():
    times = table(NAME, whole_year(), columns=["time"])[0].to_pylist()
    assert times[:5] == [*(jst(2019, 1, day) for day in (1, 11, 21, 1)), jst(2019, 2, 1)]


def test_findings():
    assert findings(NAME, whole_year()) == []
    assert findings(NAME, line()) == [("warning", "whole-year")]
    assert len(findings(NAME, line(period=2) + line(period=1))) == 2


def test_either_line_end():
    record, row = distinct_line()
    assert rows(NAME, (record[:600] + b"\n") * 2) == [row, row]


def test_letter_in_a_number_is_an_error():
    with pytest.raises(DecodeError, match=r"records\[1\]\.sunshine"):
        table(NAME, line() + line(sunshine="1x8"))


def typed(**values):
    head = {"station_number": 662, "year": 2019, "month": 2, "period": "month"}
    return codec(NAME).encode({"records": [head | values]})


def test_minimal_document():
    data = typed(min_air_temperature=-12.3, min_sea_level_pressure=1012.3)
    stored = dict.fromkeys(STARTS, 1) | dict.fromkeys(WITHOUT_REMARK, 0)
    expected = line(**stored | {"min_air_temperature": -1238, "min_sea_level_pressure": 1238})
    put_text(expected, 1, 36, "662" + " " * 23 + "2019 2 4")
    assert data == expected


@pytest.mark.parametrize(
    "values", [{"min_sea_level_pressure": 450}, {"days_with_fog": 100}, {"max_wind_speed": 1000}]
)
def test_value_that_does_not_fit_is_refused(values):
    with pytest.raises(EncodeError, match=next(iter(values))):
        typed(**values)


def test_null_is_not_written_as_a_measured_zero():
    with pytest.raises(EncodeError, match="precipitation"):
        typed(precipitation={"value": None, "remark": "normal"})
    assert typed(precipitation={"value": 0, "remark": "no_phenomenon"})[246:252] == b"     6"
