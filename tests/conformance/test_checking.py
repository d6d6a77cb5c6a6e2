import struct

import pytest

import shoshiki
from shoshiki.bufr import Message
from tests.support import EXAMPLES, sample, shared, shared_files

JMA_FILES = [
    *shared_files("samples/smaster/*/*"),
    *shared_files("samples/bufr/*RJTD*"),
    *shared_files("samples/bufr/ISTC82*"),
]
NOON = {"year": 2023, "month": 2, "day": 1, "hour": 12, "minute": 0}
# Edition 4: section 1 is bytes 8 to 29, and section 3 begins at 30.
CATEGORY, SUBCATEGORY, MASTER_VERSION, DAY, SECTION_3 = 18, 19, 21, 26, 30


def message(descriptors=("001001",), subset=None, **header):
    usual = {"centre": 34, "data_category": 0, "master_version": 28, **NOON}
    document = {**usual, **header, "descriptors": list(descriptors), "subsets": [subset or {}]}
    return bytearray(Message.from_dict(document).encode())


def found(data, format=None):
    return [(each.severity, each.rule, each.offset) for each in shoshiki.check(data, format)]


def rules(data, format=None):
    return [each.rule for each in shoshiki.check(data, format)]


@pytest.mark.parametrize("name", JMA_FILES)
def test_real_jma_files_have_no_errors(name):
    assert [each for each in found(shared(name)) if each[0] == "error"] == []


@pytest.mark.parametrize(
    ("name", "template"),
    [
        ("ISMC01", "tm307080"),
        ("IUSC10", "tm309052"),
        ("IUCC10", "tm316052"),
        ("Pww_bufr3", "jma_wind_profiler"),
        ("Pww_bufr4", "jma_wind_profiler"),
        ("IUPC41RJTD", "jma_wind_profiler_hourly"),
    ],
)
def test_real_jma_files_keep_their_templates(name, template):
    assert [each for each in found(sample(name), template) if each[0] == "error"] == []


def test_every_fault_of_a_file_is_reported_in_order():
    data = bytearray((EXAMPLES / "sfc_10minh_202002.47999").read_bytes())
    # No. 517: the month starts at byte 43 of each 400, and the minute at byte 49.
    struct.pack_into("<h", data, 400 + 48, 77)
    struct.pack_into("<h", data, 1200 + 42, 13)
    errors = [each for each in shoshiki.check(data, "jma_sfc_10minh") if each.rule == "range"]
    assert [(each.offset, each.path) for each in errors] == [
        (448, "records[1].minute"),
        (1242, "records[3].month"),
    ]


def test_section_1_needs_a_real_day_and_category():
    data = message()
    assert found(data) == []
    data[DAY], data[CATEGORY] = 29, 99
    assert {each[:2] for each in found(data)} == {("error", "date"), ("warning", "reserved-code")}
    assert found(message(year=2024, day=29)) == []


def test_reserved_bits_and_padding():
    data = message()
    data[SECTION_3 + 3] = 1
    # The block number takes seven bits of the byte before 7777.
    data[-5] |= 1
    assert found(data) == [("note", "spare", SECTION_3 + 3), ("warning", "padding", len(data) - 5)]


def test_an_odd_section_is_remarked_on_before_edition_4_only():
    even = message(edition=3)
    odd = even[:8] + (17).to_bytes(3) + even[11:25] + even[26:]
    odd[4:7] = len(odd).to_bytes(3)
    assert rules(odd) == ["odd-section-length"]
    assert rules(message(local_use="00")) == []


def test_dates_and_codes_in_the_data():
    values = {"year": 2023, "month": 2, "day": 29, "hour": 25, "station_type": 0, "cloud_type": 55}
    data = message(["301011", "004004", "002001", "020012"], values)
    assert [(each.rule, each.path) for each in shoshiki.check(data)] == [
        ("date", "messages[0].subsets[0].day"),
        ("date", "messages[0].subsets[0].hour"),
        ("reserved-code", "messages[0].subsets[0].cloud_type"),
    ]


def test_a_sub_centre_is_its_centres_own_affair():
    assert rules(message(["301005"], {"centre": 34, "sub_centre": 207})) == []


def test_a_template_holds_the_descriptors_and_the_categories():
    data = bytearray(shoshiki.load("tm309052").encode(NOON))
    assert found(data, "tm309052") == []
    assert rules(data, "tm307080") == ["category", "category", "template"]
    data[SUBCATEGORY] = 1
    assert found(data, "tm309052") == [("error", "category", SUBCATEGORY)]


def test_checking_goes_on_after_a_damaged_message():
    cut, wrong = message()[:-5], message()
    wrong[DAY] = 30
    first, second = shoshiki.check(cut + wrong)
    assert (first.offset, first.severity, second.rule) == (0, "error", "date")
    assert second.offset > len(cut)


def test_a_file_of_no_known_format_is_a_finding():
    assert found(b"Dear all,\n") == [("error", "unknown-format", None)]


def test_what_the_reader_assumes_is_a_finding():
    data = message()
    data[MASTER_VERSION] = 200
    assert found(data) == [("warning", "assumed", None)]
