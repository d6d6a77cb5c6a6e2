from datetime import date

import pytest

from shoshiki.errors import DecodeError, EncodeError
from tests.specs.surface import (
    assert_round_trip,
    codec,
    errors,
    findings,
    put_text,
    rows,
    table,
    through_json,
)
from tests.support import shared

NAME = "jma_smaster"
# Start byte: name, stored text, value.
FIELDS = {
    1: ("station_number", "639", 639),
    5: ("district", "3", 3),
    6: ("report_frequency", "9", 9),
    7: ("extra_elements", "5", 5),
    8: ("weather_records", "7", 7),
    9: ("pressure_frequency", "8", 8),
    10: ("equipment", "0", 0),
    11: ("sunshine_recorder", "2", 2),
    12: ("day_duty", "1", 1),
    13: ("amedas_prefecture", "50", 50),
    15: ("station_class", "6", 6),
    17: ("name_kana", "ﾌｼﾞｻﾝ   ", "ﾌｼﾞｻﾝ"),
    25: ("name", "FUJI SAN    ", "FUJI SAN"),
    37: ("latitude", "452490", 45.415),
    43: ("longitude", "1384361", 138.7268),
    50: ("anemometer_height", "  111", 11.1),
    55: ("barometer_height", "37775", 3777.5),
    60: ("rain_gauge_height", "  5", 0.5),
    63: ("report_method", "9", 9),
    64: ("unused", "1", 1),
    65: ("start_date", "20010601", date(2001, 6, 1)),
    73: ("end_date", "20040825", date(2004, 8, 25)),
    81: ("name_kanji", "富士山" + "\u3000" * 3, "富士山"),
    93: ("office_name", "富士山測候所" + "\u3000" * 3, "富士山測候所"),
    111: ("prefecture", "静岡県\u3000", "静岡県"),
    119: ("elevation", "37751", 3775.1),
    141: ("phenomena_status", "2", 2),
}
MARKS = {
    136: "automated_station",
    137: "visibility_meter",
    138: "snow_gauge",
    139: "type_95_or_10",
    140: "mountain_station",
}


def line(changes=()):
    record = bytearray(b" " * 146 + b"\r\n")
    for start, text in ({s: text for s, (_, text, _) in FIELDS.items()} | dict(changes)).items():
        put_text(record, start, len(text.encode("cp932")), text)
    return bytes(record)


@pytest.mark.parametrize("marked", MARKS)
def test_every_field_lands_under_its_name(marked):
    record = line({start: str(int(start == marked)) for start in MARKS})
    row = {name: value for name, _, value in FIELDS.values()}
    assert rows(NAME, record) == [row | {name: int(s == marked) for s, name in MARKS.items()}]
    assert findings(NAME, record) == []


@pytest.mark.parametrize(
    "changes",
    [{4: "x", 16: "y", 124: "reserved", 142: "z"}, {37: "357500"}, {37: " " * 13}, {50: "00111"}],
    ids=["spares", "75 minutes", "no coordinates", "zero padding"],
)
def test_round_trip_of_odd_records(changes):
    assert_round_trip(NAME, line(changes))


def test_every_hundredth_of_a_minute_is_written_back():
    data = b"".join(line({37: f"35{minutes:04}"}) for minutes in range(0, 6000, 7))
    assert not any("_stored" in record for record in through_json(NAME, data)["records"])


def test_minimal_document():
    station = {"station_number": 662, "start_date": "2014-12-02", "latitude": 35.6916}
    expected = b"662".ljust(36) + b"354150".ljust(28) + b"2014120299999999"
    expected += "\u3000".encode("cp932") * 19 + b" " * 28 + b"\r\n"
    assert codec(NAME).encode({"records": [station]}) == expected


@pytest.mark.parametrize("values", [{"latitude": -35.5}, {"rain_gauge_height": 100}])
def test_value_that_does_not_fit_is_refused(values):
    station = {"station_number": 662, "start_date": "2014-12-02"}
    with pytest.raises(EncodeError, match=next(iter(values))):
        codec(NAME).encode({"records": [station | values]})


def test_letter_in_a_number_is_an_error():
    with pytest.raises(DecodeError, match=r"line 2\).*records\[1\]\.barometer_height"):
        table(NAME, line() + line({55: "  2x4"}))


def test_rules():
    assert errors(NAME, line({37: "356000"})) == ["minutes-below-60"]
    assert errors(NAME, line({73: "20010531"})) == ["period-order"]
    assert len(findings(NAME, line({1: "640"}) + line())) == 1


@pytest.fixture(scope="module")
def delivered():
    return shared("samples/smaster/as-delivered/smaster.index").read_bytes()


def test_real_file(delivered):
    stations = rows(NAME, delivered)
    assert len(stations) == 3034
    last = {row["name"]: row for row in stations}
    tokyo = last["TOKYO"]
    assert (tokyo["latitude"], tokyo["longitude"], tokyo["elevation"]) == (35.6917, 139.75, 25.2)
    assert (tokyo["start_date"], tokyo["end_date"]) == (date(2014, 12, 2), None)
    assert (tokyo["name_kanji"], tokyo["office_name"]) == ("東京", "東京管区気象台")
    assert last["FUJISAN"]["elevation"] == 3775.1
    assert (last["SYOWA"]["latitude"], last["SYOWA"]["longitude"]) == (-69.005, 39.58)
    assert (stations[0]["name_kanji"], stations[0]["elevation"]) == (None, None)


@pytest.mark.parametrize(
    ("field", "value", "says"),
    [
        ("name_kanji", "東\n京", "line break"),
        ("name", "TO\rKYO", "line break"),
        # Only Syowa's latitude can be south.
        ("latitude", -35.5, "together with the record's other values"),
        ("latitude", 135.5, "the field holds -90 to 90"),
    ],
)
def test_a_value_that_cannot_be_written_is_named(field, value, says):
    with pytest.raises(EncodeError, match=says) as caught:
        codec(NAME).encode({"records": [{"station_number": 662, field: value}]})
    assert caught.value.path == f"records[0].{field}"


def test_real_file_in_other_forms(delivered):
    resaved = shared("samples/smaster/resaved-utf8/smaster.index").read_bytes()
    expected = table(NAME, delivered)
    assert table(NAME, resaved).equals(expected)
    assert table(NAME, delivered.replace(b"\r\n", b"\n")).equals(expected)


def test_real_file_round_trip(delivered):
    plain = through_json(NAME, delivered)
    assert codec(NAME).encode(plain) == delivered
    # One office's name is padded with both kinds of blank.
    assert sum("_stored" in record for record in plain["records"]) == 1


def test_real_file_has_no_findings(delivered):
    assert findings(NAME, delivered) == []
