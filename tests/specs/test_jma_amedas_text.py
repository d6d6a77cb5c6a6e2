import json
import re
from datetime import UTC, datetime

import pytest

import shoshiki
from shoshiki import DecodeError, EncodeError
from shoshiki.files.located_yaml import load_yaml
from shoshiki.formats.finder import shipped_spec
from shoshiki.shipped import TABLES
from tests.specs.amedas_bulletins import (
    FOUR_ELEMENTS,
    RAIN,
    SNOW,
    WORKED_EXAMPLE,
    bulletin,
    with_group_7,
)
from tests.support import EXAMPLES, sample, shared

AMEDAS = shoshiki.load("jma_amedas_text")
FORMS = [FOUR_ELEMENTS, RAIN, SNOW]
ALL_SIX = [*FORMS, *map(with_group_7, FORMS)]
HEADING = {"designator": "YAJP", "number": 50, "day": 1, "hour": 0}


def report(text):
    return AMEDAS.decode(bulletin(text)).bulletins[0].data.reports[0]


def round_trip(data):
    return AMEDAS.encode(json.loads(json.dumps(AMEDAS.to_dict(AMEDAS.decode(data)))))


def findings(data):
    trace = shipped_spec("jma_amedas_text").codec.trace(data)
    return [each.rule for each in [*trace.errors, *trace.findings]]


def test_the_forms_have_the_notices_sizes():
    assert [len(text) for text in ALL_SIX] == [40, 18, 13, 50, 28, 23]


def test_each_field_of_the_heading():
    heading = AMEDAS.decode(bulletin(SNOW, heading="YBJP01 RJTD 231740 CCA")).bulletins[0].heading
    assert (heading.designator, heading.number, heading.centre) == ("YBJP", 1, "RJTD")
    assert (heading.day, heading.hour, heading.minute, heading.indicator) == (23, 17, 40, "CCA")


def test_each_field_of_the_four_elements():
    found = report("112912 17012 2345 3130917 441078 522643=")
    assert (found.station, found.prefecture_number, found.station_in_prefecture) == (11291, 11, 291)
    assert found.fault.name == "power_cut"
    rain, wind = found.precipitation, found.wind
    assert (rain.quality, rain.value, rain.adjusted, found.precipitation_meter) == (
        7,
        12,
        12.5,
        345,
    )
    assert (wind.direction_quality, wind.speed_quality) == (1, 3)
    assert (wind.direction_16.name, wind.degrees, wind.speed) == ("ssw", 202.5, 17)
    assert (found.air_temperature.quality, found.air_temperature.value) == (4, -7.8)
    sunshine = found.sunshine
    assert (sunshine.quality, sunshine.value.minutes, sunshine.meter.minutes) == (2, 52, 86)
    assert (found.snow_depth, found.observed) == (None, None)


def test_rain_alone():
    found = report("312263 15008 2901=")
    assert (found.precipitation.adjusted, found.precipitation_meter) == (7.5, 901)
    assert [found.wind, found.air_temperature, found.sunshine, found.snow_depth] == [None] * 4


def test_snow_depth():
    found = report("542314 61234=")
    assert (found.fault, found.snow_depth.quality, found.snow_depth.value) == (4, 1, 234)
    assert [found.precipitation, found.precipitation_meter, found.wind] == [None] * 3


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("digits", "year"), [("03", 2003), ("99", 1999), ("00", 2000)])
def test_group_7(form, digits, year):
    found = report(f"{form[:-1]} 7{digits}011723=")
    assert found.observed.time == datetime(year, 1, 17, 23, tzinfo=UTC)
    assert found.station == int(form[:5])


@pytest.mark.parametrize(
    ("letter", "name"),
    [("T", "no_response"), ("B", "line_busy"), ("F", "format_error"), ("C", "before_closure")],
)
def test_the_letters_of_the_fault_indicator(letter, name):
    assert report(f"54231{letter} 6////=").fault.name == name


@pytest.mark.parametrize(("mark", "name"), [("/", "missing"), ("S", "suspended")])
def test_missing_digits_are_none(mark, name):
    found = report("441310 1q/// 2/// 3qq//// 4q//// 5q////=".replace("q", mark))
    rain, wind, sunshine = found.precipitation, found.wind, found.sunshine
    values = [rain.value, rain.adjusted, found.precipitation_meter, found.air_temperature.value]
    values += [wind.direction_16, wind.degrees, wind.speed, sunshine.value.minutes]
    assert values == [None] * 8
    qualities = [rain.quality, wind.direction_quality, wind.speed_quality, sunshine.quality]
    assert {each.name for each in [*qualities, found.air_temperature.quality]} == {name}


@pytest.mark.parametrize(
    ("group", "value"),
    [("400000", 0), ("401000", 0), ("401001", -0.1), ("401412", -41.2), ("4/0///", None)],
)
def test_temperatures(group, value):
    text = WORKED_EXAMPLE.replace("400291", group)
    assert report(text).air_temperature.value == value
    assert round_trip(bulletin(text)) == bulletin(text)


@pytest.mark.parametrize(
    "data",
    [
        bulletin(*ALL_SIX),
        bulletin("".join(ALL_SIX)),
        bulletin(*ALL_SIX[:2]) + bulletin(*ALL_SIX[2:], heading="YAJP02 RJTD 050600 RRA"),
        bulletin(*ALL_SIX[:2]) + b"\n" + bulletin(*ALL_SIX[2:]) + b"\n",
        bulletin(*ALL_SIX).replace(b"\n", b"\r\n"),
        bulletin(*ALL_SIX).replace(b"\n", b"\r\r\n"),
        bulletin(*ALL_SIX).decode().encode("utf-16"),
        bulletin(*ALL_SIX).decode().encode("utf-8-sig"),
    ],
    ids=["plain", "run together", "two", "two on lines", "CR LF", "CR CR LF", "UTF-16", "BOM"],
)
def test_each_way_of_saving_is_detected_read_and_written_back(data):
    table = shoshiki.table(data, columns=["station", "air_temperature", "snow_depth"])
    assert table.to_pydict() == {
        "station": [11291, 31226, 54231] * 2,
        "air_temperature": [-7.8, None, None] * 2,
        "snow_depth": [None, None, 234] * 2,
    }
    assert round_trip(data) == data


def test_a_few_typed_values_make_a_bulletin():
    reports = [
        {"station": 44131, "precipitation": 3},
        {"station": 11291, "air_temperature": -1.2, "wind": {"direction_16": "north", "speed": 4}},
        {"station": 44132, "sunshine": 42, "fault": "line_busy"},
        {
            "station": 54231,
            "snow_depth": 12,
            "observed": {"year": 3, "month": 1, "day": 2, "hour": 4},
        },
    ]
    assert AMEDAS.encode({"bulletins": [{"heading": HEADING, "data": reports}]}) == bulletin(
        "441310 10003 2///=",
        "112910 1//// 2/// 3001604 401012 5/////=",
        "44132B 1//// 2/// 3////// 4///// 5021//=",
        "542310 60012 703010204=",
    )


@pytest.mark.parametrize(
    ("values", "place"),
    [
        ({"precipitation": 1000}, "precipitation"),
        ({"air_temperature": -100}, "air_temperature"),
        ({"sunshine": 41}, "sunshine"),
        ({"precipitation": 1, "snow_depth": 2}, "precipitation"),
    ],
)
def test_what_a_report_cannot_hold_is_refused(values, place):
    document = {"bulletins": [{"heading": HEADING, "data": [{"station": 44131, **values}]}]}
    with pytest.raises(EncodeError, match=place):
        AMEDAS.encode(document)


@pytest.mark.parametrize(
    ("right", "wrong", "place"),
    [
        ("441310", "44131X", "fault_character"),
        ("16000", "160x0", "precipitation.value"),
        ("16000", "160//", "precipitation.value"),
        ("16000", "16-12", "precipitation.value"),
        ("5021//", "5021/ ", "sunshine.meter.units"),
        ("16000", "1X000", "precipitation.indicator"),
        ("2775", "275", "after_first"),
        ("400291", "402291", "air_temperature.sign"),
        ("400291", "401-91", "air_temperature.tenths"),
        (" 400291", "", "group_4"),
        ("=", "", "after_sunshine"),
    ],
)
def test_a_garbled_report_is_named_with_its_line(right, wrong, place):
    with pytest.raises(DecodeError) as caught:
        AMEDAS.decode(bulletin(RAIN, WORKED_EXAMPLE.replace(right, wrong), SNOW))
    assert (caught.value.line, caught.value.path) == (4, f"bulletins[0].data.reports[1].{place}")


@pytest.mark.parametrize(
    ("heading", "text", "rules"),
    [
        ("YAJP50 RJTD 010000", WORKED_EXAMPLE, []),
        ("YAJP01 RJTD 010000 COR", RAIN, []),
        ("YBJP02 RJTD 010000 RRA", with_group_7(SNOW), []),
        ("YRJP99 RJTD 010050", RAIN, []),
        ("YBJP50 RJTD 010000", SNOW, ["heading-number"]),
        ("YBJP01 RJTD 010000 COR", SNOW, ["heading-indicator"]),
        ("YRJP50 RJTD 010000", RAIN, ["heading-minute"]),
        ("YAJP50 RJTD 320000", RAIN, ["range"]),
        ("YAJP02 RJTD 010000 RRA", RAIN, ["group-7"]),
        ("YBJP20 RJTD 010000", RAIN, ["snow-bulletin"]),
        ("YAJP50 RJTD 010000", SNOW[:-1] + WORKED_EXAMPLE[17:], ["report-form"]),
        ("YAJP50 RJTD 010000", "542310 65234=", ["enum"]),
        ("YBJP02 RJTD 010000 RRA", "542310 60234 703023000=", ["no-such-time"]),
    ],
)
def test_what_check_finds(heading, text, rules):
    assert findings(bulletin(text, heading=heading)) == rules


def test_the_example_is_clean():
    assert findings((EXAMPLES / "amedas_text.txt").read_bytes()) == []


def rows(name):
    return load_yaml(TABLES / "jma" / name).plain()["rows"]


def test_a_row_has_a_time_only_where_group_7_gives_the_month():
    text = b"YBJP02 RJTD 010000 RRA\n\x02\n542310 60234 703011723=\n\x03"
    text += b"YBJP20 RJTD 010000\n\x02\n542310 60234=\n\x03"
    times = shoshiki.table(text, "jma_amedas_text")["time"].to_pylist()
    assert times == [datetime(2003, 1, 17, 23, tzinfo=UTC), None]


def test_table_3_is_the_notices():
    notice = shared("documents/no121-amedas.txt").read_text("utf-8")
    listed = [
        (str(row["station"]), row["name_ja"]) for row in rows("amedas_bad_weather_stations.yaml")
    ]
    assert listed == re.findall(r"(\d{5})：([^、<]+)", notice)


def test_the_regions_numbers_are_the_notices():
    notice = shared("documents/no121-amedas.txt").read_text("utf-8")
    regions = rows("amedas_regions.yaml")
    listed = [(row[key], row["name_ja"]) for key in ("hourly", "ten_minute") for row in regions]
    found = re.findall(
        r"(\d\d)は([^、。]+)", notice[notice.index("注1) 配") : notice.index("注3) 観")]
    )
    assert listed == [(int(number), name) for number, name in found]


# South, north, west and east, in degrees.
EXTENTS = {
    "Hokkaido": (41.3, 45.6, 139.3, 145.9),
    "Tohoku": (36.7, 41.6, 139.1, 142.1),
    "Kanto-Koshin": (24.2, 37.2, 137.3, 154.0),
    "Tokai": (33.7, 36.5, 135.8, 139.2),
    "Hokuriku": (35.3, 38.6, 135.4, 139.9),
    "Kinki": (33.4, 35.8, 134.2, 136.5),
    "Chugoku": (34.0, 36.4, 131.6, 134.6),
    "Shikoku": (32.7, 34.6, 132.0, 134.8),
    "Northern Kyushu": (32.0, 34.8, 128.6, 132.5),
    "Southern Kyushu": (27.0, 32.9, 128.4, 131.9),
    "Okinawa": (24.0, 27.1, 122.9, 131.4),
}


def test_every_real_station_lies_in_the_region_of_its_prefecture_number():
    region_of = {n: row["name"] for row in rows("amedas_regions.yaml") for n in row["prefectures"]}
    columns = ["001200", "latitude", "longitude"]
    table = shoshiki.table(sample("110000_OBS_AMDS_Rjp"), columns=columns)
    stations = list(zip(*table.to_pydict().values(), strict=True))
    assert {number for number, _, _ in stations} == region_of.keys()
    for number, latitude, longitude in stations:
        south, north, west, east = EXTENTS[region_of[number]]
        assert south <= latitude <= north and west <= longitude <= east, number
