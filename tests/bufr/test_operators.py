"""Replication and Table C. Widths, scales and references are those of WMO's Table B."""

import json
from decimal import Decimal

import pytest

from shoshiki import bufr
from shoshiki.bufr import table_c
from shoshiki.errors import DecodeError, EncodeError
from shoshiki.files.located_yaml import load_yaml
from shoshiki.shipped import SPECS, TABLES
from tests.bufr import peer
from tests.bufr.builder import message, only, record, records, values, written
from tests.support import module

WARM = (28315, 16)  # 012101: 283.15 K
COLD = (25000, 16)


def test_table_c_follows_its_schema():
    schema = json.loads((SPECS / "table_c.schema.json").read_text())
    table = load_yaml(TABLES / "wmo" / "table_c.yaml").plain()
    module("jsonschema").validate(table, schema)
    entries = table["operators"]
    assert {entry["cancels"] for entry in entries.values() if "cancels" in entry} <= set(entries)


def test_an_operand_maps_to_settings():
    assert dict(table_c.operator("207002").sets) == {"scale": 2, "reference-power": 2, "width": 7}
    assert table_c.operator("201000").cancels == table_c.operator("201129").family
    assert table_c.operator("209001") is None


def test_values_are_exact_decimals():
    assert repr(record("012101", WARM)["air_temperature"]) == "283.15"
    assert repr(record("010004", (10132, 14))["non_coordinate_pressure"]) == "101320"


def test_fixed_delayed_and_nested_replication():
    found = record(
        "104002 001001 101000 031001 012101", (1, 7), (2, 8), WARM, COLD, (2, 7), (1, 8), COLD
    )
    assert found["block_number_group"] == [
        {
            "block_number": 1,
            "air_temperature_group": [{"air_temperature": 283.15}, {"air_temperature": 250.0}],
        },
        {"block_number": 2, "air_temperature_group": [{"air_temperature": 250.0}]},
    ]


def test_an_inner_replication_of_zero():
    data = message(
        "104000 031001 101000 031001 012101 001001", (2, 8), (0, 8), (5, 7), (0, 8), (6, 7)
    )
    assert values(data) == [[2, 0, 5, 0, 6]]
    assert records(data)[0]["air_temperature_group"][1]["air_temperature_group_2"] == []


@pytest.mark.parametrize(("factor", "width"), [("031000", 1), ("031001", 8)])
def test_a_count_of_all_ones_is_a_count(factor, width):
    count = (1 << width) - 1
    found = record(f"101000 {factor} 001001", (count, width), *[(3, 7)] * count)
    assert found["block_number_group"] == [{"block_number": 3}] * count


def test_a_stray_factor_is_a_value():
    assert values(message("031001 012101", (255, 8), WARM)) == [[255, 283.15]]
    assert len(record("031001 012101", (255, 8), WARM)) == 2


def test_delayed_repetition_stores_one_row():
    data = message("102000 031011 012101 001001 001002", (3, 8), WARM, (4, 7), (9, 10))
    assert values(data) == [[3, 283.15, 4, 283.15, 4, 283.15, 4, 9]]
    (found,) = records(data)
    assert found["air_temperature_group"] == [{"air_temperature": 283.15, "block_number": 4}] * 3
    found["air_temperature_group"][2]["block_number"] = 5
    with pytest.raises(EncodeError, match=r"group\[2\].block_number\n.*must be equal"):
        written("102000 031011 012101 001001 001002", found)


def test_repetition_nests_and_can_be_empty():
    nested = message("104000 031011 001001 101000 031012 001002", (2, 8), (1, 7), (2, 16), (5, 10))
    assert values(nested) == [[2, 1, 2, 5, 5, 1, 2, 5, 5]]
    assert values(message("101000 031011 012101 001001", (0, 8), (4, 7))) == [[0, 4]]


def test_width_and_scale_change_for_numbers_only():
    data = message(
        "201132 202129 012101 002001 001011 201000 202000 012101",
        *((283155, 20), (1, 2), b"JGQH     ", WARM),
    )
    assert values(data) == [[283.155, 1, "JGQH", 283.15]]


def test_no_operator_changes_a_factor():
    assert values(message("201130 101000 031001 001001", (1, 8), (300, 9))) == [[1, 300]]


def test_fields_wider_than_32_and_64_bits():
    assert record("201161 001001", (2**39 + 1, 40)) == {"block_number": 2**39 + 1}
    assert record("201201 001001", (2**79 + 1, 80)) == {"block_number": 2**79 + 1}
    assert record("201201 001001", (None, 80)) == {"block_number": None}


def test_a_fraction_too_long_for_a_float_keeps_its_digits():
    data = message("201176 012101", (1234567890123456789, 64))
    assert values(data) == [[Decimal("12345678901234567.89")]]
    assert records(data) == [{"air_temperature": "12345678901234567.89"}]


def test_several_blocks_of_new_reference_values():
    data = message(
        "203014 007030 203255 007030 203010 007031 203255 007030 007031 203000 007030",
        *((0x2000 + 5000, 14), (100, 17), (7, 10), (5100, 17), (3, 17), (4100, 17)),
    )
    assert values(data) == [[-5000, -490.0, 7, 10.0, 1.0, 10.0]]
    assert "new_reference_height_of_barometer_above_mean_sea_level" in records(data)[0]


def test_a_later_block_replaces_an_elements_new_reference_value():
    data = message("203008 001001 203255 001001 " * 2, (10, 8), (1, 7), (20, 8), (1, 7))
    assert values(data) == [[10, 11, 20, 21]]


def test_new_reference_values_belong_to_their_subset():
    data = message("203008 001001 203255 001001", (10, 8), (1, 7), (20, 8), (1, 7), subsets=2)
    assert [each["block_number"] for each in records(data)] == [11, 21]


def test_a_new_reference_value_may_be_a_zero_with_a_sign():
    found = record("203008 001001 203255 001001", (0x80, 8), (47, 7))
    assert (found["new_reference_block_number"], found["block_number"]) == (0, 47)
    edited = written("203008 001001 203255 001001", found | {"new_reference_block_number": 7})
    assert values(edited) == [[7, 47]]


def test_a_new_reference_value_is_not_multiplied_by_207():
    data = message("203014 007030 203255 207001 007030", (0x2000 + 5000, 14), (5100, 21))
    assert values(data) == [[-5000, 1.0]]
    assert peer.differences(only(data), data) == []


def test_associated_fields_nest_and_stand_beside_their_element():
    data = message(
        "204002 031021 012101 204003 031021 001001 204000 001002 204000 002001",
        *((2, 6), (3, 2), WARM, (1, 6), (1, 2), (5, 3), (47, 7), (0, 2), (662, 10), (1, 2)),
    )
    assert list(records(data)[0].items()) == [
        ("associated_field_significance", 2),
        ("air_temperature", 283.15),
        ("air_temperature__associated_field", 3),
        ("associated_field_significance_2", 1),
        ("block_number", 47),
        ("block_number__associated_field", 1),
        ("block_number__associated_field_2", 5),
        ("station_number", 662),
        ("station_number__associated_field", 0),
        ("station_type", 1),
    ]
    _, field, temperature = only(data).subsets[0][:3]
    assert (field.descriptor, field.describes) == ("204002", "air_temperature")
    assert temperature.attached == {"associated_field": 3}


def test_inserted_text_and_changed_text_width():
    found = record("205003 208004 001015 208000 001011", b"abc", b"NAHA", b"JGQH     ")
    assert list(found.values()) == ["abc", "NAHA", "JGQH"]


def test_an_unknown_local_descriptor_is_kept_raw():
    assert record("206011 063200 001001", (1234, 11), (4, 7)) == {
        "local_063200": 1234,
        "block_number": 4,
    }


def test_a_known_descriptor_is_raw_only_if_its_width_differs():
    assert record("206016 012101", WARM) == {"air_temperature": 283.15}
    assert record("206008 012101", (9, 8)) == {"local_012101": 9}


def test_increased_precision_moves_the_reference_too():
    # 005002 is 15 bits, scale 2, reference -9000.
    assert record("207001 005002 207000", (90000 - 35691, 19)) == {"latitude": -35.691}


def test_data_not_present_keeps_coordinates():
    found = record("221003 001001 012101 007004 012101", (47, 7), (8500, 14), WARM)
    assert found == {"block_number": 47, "pressure": 85000, "air_temperature_2": 283.15}


def test_data_not_present_counts_descriptors_as_they_are_listed():
    # 3 02 032 is a sensor's height, two temperatures and a humidity.
    found = record("221001 302032 012001", (150, 16), (2831, 12))
    assert list(found.values()) == [1.5, 283.1]
    found = record("221004 102000 031001 007004 012101 012001", (2, 8), (1, 14), (2, 14), (3, 12))
    assert found == {
        "pressure_group": [{"pressure": 10}, {"pressure": 20}],
        "air_temperature_2": 0.3,
    }


def test_an_operator_may_outlast_its_replication():
    descriptors = "102000 031001 001001 201130 001002"
    assert values(message(descriptors, (0, 8), (9, 10))) == [[0, 9]]
    data = message(descriptors, (2, 8), (1, 7), (300, 9), (3000, 12))
    assert values(data) == [[2, 1, 300, 3000]]
    assert records(data)[0]["station_number"] == 3000


def test_events_are_told_from_observations():
    found = record(
        "241000 012101 241255 242000 012101 242255 243000 012101 243255 012101", *[WARM] * 4
    )
    assert list(found) == [
        "event_air_temperature",
        "conditioning_event_air_temperature",
        "categorical_forecast_air_temperature",
        "air_temperature",
    ]


QUALITY = "001001 101000 031001 012101 222000 101000 031002 031031 101000 031002 033007"


def quality_message():
    marks = [(0, 1), (1, 1), (1, 1), (0, 1)]
    return message(QUALITY, (47, 7), (2, 8), WARM, COLD, (4, 16), *marks, (2, 16), (70, 7), (9, 7))


def test_quality_values_go_to_the_marked_elements():
    assert records(quality_message()) == [
        {
            "block_number": 47,
            "block_number__percent_confidence": 70,
            "air_temperature_group": [
                {"air_temperature": 283.15},
                {"air_temperature": 250.0, "air_temperature__percent_confidence": 9},
            ],
            "bitmap": "+--+",
        }
    ]
    subset = only(quality_message()).subsets[0]
    assert [dict(item.attached) for item in subset[2:4]] == [{}, {"percent_confidence": 9}]


def test_a_value_that_the_bitmap_does_not_mark_is_refused():
    (found,) = records(quality_message())
    with pytest.raises(EncodeError, match="bitmap needs a mark"):
        written(QUALITY, found | {"bitmap": "---+"})
    with pytest.raises(EncodeError, match=r"expected a \+"):
        written(QUALITY, found | {"bitmap": "0110"})


def test_markers_take_the_form_of_their_element():
    found = record(
        "001001 012101 223000 236000 101002 031031 223255 224000 237000 008023 224255"
        " 225000 237000 008024 225255 232000 237000 232255 237255",
        *((47, 7), WARM, (1, 1), (0, 1), COLD, (10, 6), (150, 16)),
        *((2, 6), (65536 - 125, 17), (None, 16)),
    )
    assert {name: value for name, value in found.items() if "__" in name} == {
        "air_temperature__substituted_value": 250.0,
        "air_temperature__first_order_statistical_value": 1.5,
        "air_temperature__difference_statistical_value": -1.25,
        "air_temperature__replaced_retained_value": None,
    }


def test_each_block_has_its_own_name_and_235_moves_the_back_reference():
    found = record(
        "012101 222000 031031 033007 222000 031031 033007 235000 001001 222000 031031 033007",
        *(WARM, (0, 1), (1, 7), (0, 1), (2, 7), (47, 7), (0, 1), (3, 7)),
    )
    assert {name: value for name, value in found.items() if "__" in name} == {
        "air_temperature__percent_confidence": 1,
        "air_temperature__percent_confidence_2": 2,
        "block_number__percent_confidence_3": 3,
    }


def test_quality_values_beyond_the_marks_stay_in_their_list():
    found = record("012101 222000 101001 031031 101002 033007", WARM, (0, 1), (1, 7), (2, 7))
    assert found["air_temperature__percent_confidence"] == 1
    assert found["percent_confidence_group"] == [{}, {"percent_confidence": 2}]


def test_quality_for_an_element_without_data():
    found = record("221001 012101 222000 101001 031031 033007", (0, 1), (70, 7))
    assert found["air_temperature__percent_confidence"] == 70


@pytest.mark.parametrize(
    ("descriptors", "complaint"),
    [
        ("012101 222000 101002 031031", "longer than the 1 elements"),
        ("012101 223000 223255", "marks no element"),
        ("012101 222000 236000 031031 237255 222000 237000", "none is defined"),
        ("103002 012101", "repeats 3 descriptors, but 1 follow"),
        ("101000 012101", "expected a replication factor after 101000, found 012101"),
        ("221003 012101", "covers 3 descriptors, but 1 follow"),
        ("101000", "found nothing"),
        ("206008", "expected a local descriptor"),
        ("201100 012101", "-12 bits wide"),
        ("209001", "no operator 209001"),
    ],
)
def test_descriptors_that_make_no_sense(descriptors, complaint):
    with pytest.raises(DecodeError, match=complaint):
        list(bufr.messages(message(descriptors, bytes(8))))


@pytest.mark.parametrize(
    "data",
    [
        message("001001 012101 223000 236000 101002 031031 223255", (4, 7), WARM, (2, 2), COLD),
        message(
            "001001 012101 225000 236000 101002 031031 008024 225255",
            (4, 7),
            WARM,
            (2, 2),
            (2, 6),
            (9, 17),
        ),
        message("001001 012101 232000 236000 101002 031031 232255", (4, 7), WARM, (2, 2), COLD),
        message("208004 001015 208000 001001", b"NAHA", (4, 7)),
        message("201130 101000 031001 001001 201000", (1, 8), (300, 9)),
        message("241000 012101 241255 001001", WARM, (4, 7)),
    ],
    ids=["223", "225", "232", "208", "201", "241"],
)
def test_eccodes_agrees_on_operators_that_no_sample_uses(data):
    assert peer.differences(only(data), data) == []
