import pytest

from shoshiki.errors import EncodeError
from tests.specs.surface import assert_round_trip, codec, findings, jst, put, put_text, rows

NAME = "jma_sfc_meta"
WIDE_BLANK = "\u3000".encode("cp932")
# Start byte: struct code, name, stored, physical.
NUMBERS = {
    1: ("h", "station_number", 639, 639),
    3: ("h", "year", 2019, 2019),
    5: ("h", "month", 10, 10),
    11: ("i", "latitude", 35216, 35.36),
    15: ("i", "longitude", 138436, 138.7267),
    19: ("H", "elevation", 57751, 3775.1),
    21: ("H", "barometer_height", 57775, 3777.5),
    23: ("h", "thermometer_height", 15, 1.5),
    25: ("h", "rain_gauge_height", 5, 0.5),
    27: ("h", "anemometer_height", 111, 11.1),
    29: ("h", "pyranometer_height", 63, 6.3),
    31: ("h", "gravity", 7883, 9.7883),
}
# Start byte: width, name, text.
TEXTS = {
    33: (48, "address", "架空県\u3000見本町①"),
    81: (12, "director", "所長"),
    93: (12, "observation_chief", "課長"),
    105: (12, "principal_observer", "主担当"),
    **{
        start: (12, f"observer_{number}", "観測者" + "子丑寅卯辰巳午未申酉戌亥"[number - 1])
        for number, start in enumerate(range(117, 250, 12), 1)
    },
    261: (2816, "notes", "$統計切断\\測器交換#その他～"),
}


def distinct_record(fill=WIDE_BLANK):
    record = bytearray(3076)
    row = {"time": jst(2019, 10, 1), "visual_observations": 7, "report_frequency": 9}
    put(record, 7, "H", 7 << 8 | 9)
    for start, (code, name, stored, value) in NUMBERS.items():
        put(record, start, code, stored)
        row[name] = value
    for start, (width, name, text) in TEXTS.items():
        stored = text.encode("cp932")
        times = (width - len(stored)) // len(fill)
        put(record, start, f"{width}s", (stored + fill * times).ljust(width))
        row[name] = text
    return record, row


@pytest.mark.parametrize("fill", [WIDE_BLANK, b" ", b"\0"])
def test_every_field_lands_under_its_name(fill):
    record, row = distinct_record(fill)
    assert rows(NAME, record) == [row]
    assert findings(NAME, record) == []
    put(record, 9, "h", -7)
    assert_round_trip(NAME, record)


def test_syowa_is_south():
    record, _ = distinct_record()
    put(record, 1, "h", 532)
    put(record, 11, "i", 69003)
    assert rows(NAME, record)[0]["latitude"] == -69.005
    assert_round_trip(NAME, record)


def test_minimal_document():
    expected = bytearray(32) + WIDE_BLANK * 1522
    put(expected, 1, "4h2x2i7h", 662, 2020, 1, 32767, 35415, 2147483647, *[32767] * 7)
    put_text(expected, 33, 4, "東京")
    document = {"station_number": 662, "year": 2020, "month": 1, "latitude": 35.6917}
    assert codec(NAME).encode(document | {"address": "東京"}) == expected


def test_width_counts_bytes():
    document = {"station_number": 662, "year": 2020, "month": 1, "director": "七文字の名前だ"}
    with pytest.raises(EncodeError, match="director"):
        codec(NAME).encode(document)
