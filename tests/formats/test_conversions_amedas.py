"""The shipped conversion, against attachment 2-6 and the worked example of JMA's notice No. 121."""

import re

import pytest

import shoshiki
from shoshiki import DecodeError, EncodeError, ShoshikiError
from shoshiki.formats.conversions.converting import convert
from tests.specs.amedas_bulletins import (
    FOUR_ELEMENTS,
    RAIN,
    SNOW,
    WORKED_EXAMPLE,
    bulletin,
    with_group_7,
)

# Figure 1-3: each element's bits in the worked example, which give its width too.
WORKED_BITS = {
    "prefecture": "0101100",
    "station": "0010000011",
    "year": "011111001101",
    "month": "1000",
    "day": "000001",
    "hour": "00000",
    "minute": "000000",
    "fault": "00110000",
    "rain_period": "011111000100",
    "rain": "00000000000001",
    "rain_meter": "01111001000110",
    "rq": "0110",
    "direction": "011100001",
    "speed": "000000011110",
    "dq": "0000",
    "fq": "0000",
    "temperature": "101111001111",
    "tq": "0000",
    "sun_period": "011111000100",
    "sun": "00000101010",
    "sun_meter": "11111111111",
    "wq": "0000",
    "snow": "1111111111111111",
    "sq": "1111",
}
DATA_START = 80


def converted(*reports, heading="YAJP50 RJTD 010000", month="1997-08", **params):
    return convert(bulletin(*reports, heading=heading), "jma_amedas_2003", month=month, **params)


def bits_of(data):
    return "".join(f"{byte:08b}" for byte in data[data.index(b"BUFR") + DATA_START : -4])


def stored(report, **options):
    """Cut the first subset by the notice's widths; all ones is None."""
    bits, values = bits_of(converted(report, **options)), {}
    for name, example in WORKED_BITS.items():
        field, bits = bits[: len(example)], bits[len(example) :]
        values[name] = int(field, 2) if "0" in field else None
    return values


def present(values):
    return {name for name, value in values.items() if value is not None}


def headings(data):
    return [found.decode() for found in re.findall(rb"(ISY[^\r]*)\r\r\nBUFR", data)]


def test_the_worked_example_gives_the_notices_205_bits():
    expected = "".join(WORKED_BITS.values())
    assert len(expected) == 205
    assert bits_of(converted(WORKED_EXAMPLE)) == expected + "000"


def test_379_stations_give_the_notices_message():
    data = converted(*[WORKED_EXAMPLE] * 379)
    assert headings(data) == ["ISYA16 RJTD 010000"]
    message = data[data.index(b"BUFR") :]
    assert len(message) == 9796
    assert message[:8] == b"BUFR" + (9796).to_bytes(3) + b"\x03"
    assert list(message[8:26]) == [0, 0, 18, 0, 0, 34, 0, 0, 0, 0, 6, 1, 97, 8, 1, 0, 0, 0]
    assert list(message[26:33]) == [0, 0, 50, 0, *(379).to_bytes(2), 0x80]
    assert message[76:80] == (9716).to_bytes(3) + b"\0"
    assert bits_of(data).startswith("".join(WORKED_BITS.values()) * 379)


def test_each_rule_with_a_different_value_in_every_field():
    assert stored(FOUR_ELEMENTS, heading="YRJP50 RJTD 231740", month="2003-03") == {
        "prefecture": 11,
        "station": 291,
        "fault": ord("2"),
        "year": 2003,
        "month": 3,
        "day": 23,
        "hour": 17,
        "minute": 40,
        "rain_period": -40 + 2048,
        "sun_period": -40 + 2048,
        "rq": 7,
        "rain": 12 * 10 + 5 + 1,
        "rain_meter": 3450,
        "dq": 1,
        "fq": 3,
        "direction": 203,
        "speed": 170,
        "tq": 4,
        "temperature": -78 + 2732,
        "wq": 2,
        "sun": 52,
        "sun_meter": 86,
        "snow": None,
        "sq": None,
    }


ALWAYS = {*list(WORKED_BITS)[:9], "sun_period"}


def test_groups_that_a_report_lacks_are_missing():
    rain, snow = stored(RAIN), stored(SNOW)
    assert present(rain) == ALWAYS | {"rain", "rain_meter", "rq"}
    assert rain["rain"] == 8 * 10 - 5 + 1
    assert present(snow) == ALWAYS | {"snow", "sq"}
    assert (snow["snow"], snow["sq"]) == (234 + 2, 1)


@pytest.mark.parametrize(("mark", "code"), [("/", 12), ("S", 13)])
def test_missing_digits_are_missing_and_their_indicators_12_or_13(mark, code):
    values = stored("44131T 1q/// 2/// 3qq//// 4q//// 5q////=".replace("q", mark))
    indicators = {"rq", "dq", "fq", "tq", "wq"}
    assert present(values) == ALWAYS | indicators
    assert {values[name] for name in indicators} == {code}
    assert values["fault"] == ord("T")


def test_directions_are_those_that_rule_08_lists():
    listed = [0, 23, 45, 68, 90, 113, 135, 158, 180, 203, 225, 248, 270, 293, 315, 338, 360]
    reports = [WORKED_EXAMPLE.replace("3001003", f"300{dd:02}03") for dd in range(18)]
    table = shoshiki.table(converted(*reports), columns=["wind_direction"])
    assert table["wind_direction"].to_pylist() == [*listed, None]


def test_group_7_gives_the_time_and_needs_no_month():
    options = {"heading": "YAJP02 RJTD 050600 RRA", "month": None}
    values = stored(with_group_7(RAIN), **options)
    assert [values[key] for key in ("year", "month", "day", "hour")] == [2003, 1, 17, 23]
    data = converted(with_group_7(RAIN), RAIN[:-1] + " 702123100=", **options)
    assert headings(data) == ["ISYP11 RJTD 172300 RRA", "ISYP11 RJTD 310000 RRA"]


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        ("YAJP50 RJTD 010300", ["ISYA16 RJTD 010300", "ISYA06 RJTD 010300"]),
        ("YRJP50 RJTD 010310", ["ISYR20 RJTD 010310", "ISYR10 RJTD 010310"]),
        ("YAJP01 RJTD 010300 COR", ["ISYA16 RJTD 010300 CCA", "ISYA06 RJTD 010300 CCA"]),
    ],
)
def test_each_station_goes_under_its_regions_heading(heading, expected):
    data = converted(WORKED_EXAMPLE, FOUR_ELEMENTS, WORKED_EXAMPLE, heading=heading)
    assert headings(data) == expected
    assert [len(message.subsets) for message in shoshiki.bufr.messages(data)] == [2, 1]


def test_ii_puts_all_stations_under_one_heading():
    assert headings(converted(RAIN, SNOW, "990010 60001=", ii=6)) == ["ISYA06 RJTD 010000"]


LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


@pytest.mark.parametrize(
    ("count", "indicators"),
    [
        (2, ["KAA", "KZB"]),
        (3, ["KAA", "KAB", "KZC"]),
        (5, ["KAA", "KAB", "KAC", "KAD", "KZE"]),
        (27, [*(f"KA{x}" for x in LETTERS), "KZA"]),
        (29, [*(f"KA{x}" for x in LETTERS), "KBA", "KBB", "KZC"]),
    ],
)
def test_long_output_is_split_as_section_4_says(count, indicators):
    stations = list(range(2 * count - 1))
    data = converted(*(f"44{number:03}0 60001=" for number in stations), max_subsets=2)
    assert headings(data) == [f"ISYA16 RJTD 010000 {bbb}" for bbb in indicators]
    assert shoshiki.table(data)["amedas_station_number"].to_pylist() == stations


def test_the_default_keeps_a_message_under_15000_bytes():
    first, last = shoshiki.bufr.messages(converted(*[SNOW] * 501))
    assert (len(first.encode_sections()), len(last.subsets)) == (12898, 1)


def test_several_bulletins_and_files_are_gathered():
    files = [bulletin(RAIN) + bulletin(RAIN, heading="YAJP51 RJTD 010000"), bulletin(RAIN)]
    (message,) = shoshiki.bufr.messages(convert(files, "jma_amedas_2003", month="1997-08"))
    assert len(message.subsets) == 3


@pytest.mark.parametrize("month", ["2000-02", "200002", "2000/2", "2000年2月"])
def test_a_leap_day(month):
    assert stored(RAIN, heading="YAJP50 RJTD 290000", month=month)["day"] == 29


@pytest.mark.parametrize(
    ("report", "options", "error", "message"),
    [
        (RAIN, {"month": None}, ShoshikiError, "needs the parameter month, as in --month 1997-08"),
        (RAIN, {"month": "1997-13"}, ShoshikiError, "like 1997-08, not '1997-13'"),
        (RAIN, {"mont": "1997-08"}, ShoshikiError, "did you mean 'month'"),
        (RAIN, {"max_subsets": 0}, ShoshikiError, "is 1 to 65535"),
        (RAIN, {"heading": "YAJP50 RJTD 290000", "month": "1900-02"}, DecodeError, "not exist"),
        (RAIN, {"heading": "YAJP50 RJTD 01//00"}, DecodeError, "not exist"),
        (RAIN, {"heading": "YAJP02 RJTD 010000 RRA"}, DecodeError, "lacks group 7"),
        ("990010 60001=", {}, DecodeError, r"(?s)reports\[0\].*none of JMA's regions.*--ii"),
        ("312260 15000 2901=", {}, EncodeError, r"(?s)reports\[0\].*total_precipitation"),
    ],
)
def test_what_cannot_be_converted_is_refused(report, options, error, message):
    with pytest.raises(error, match=message):
        converted(report, **options)


def test_a_file_that_runs_into_the_next_month_is_refused():
    data = bulletin(RAIN, heading="YAJP50 RJTD 312300") + bulletin(RAIN)
    with pytest.raises(DecodeError, match=r"(?s)bulletins\[1\].*second month"):
        convert(data, "jma_amedas_2003", month="1997-08")


def test_more_corrections_than_bbb_can_count_are_refused():
    with pytest.raises(DecodeError, match="raise --max-subsets"):
        converted(*[RAIN] * 25, heading="YAJP01 RJTD 010000 CCA", max_subsets=1)
