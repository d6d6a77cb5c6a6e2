"""Compression, text, and data that run out."""

import pytest

import shoshiki
from shoshiki import bufr
from shoshiki.errors import DecodeError, EncodeError, ShoshikiWarning
from tests.bufr.builder import message, only, record, records, values, written


def compressed(descriptors, *fields, subsets=2):
    return message(descriptors, *fields, subsets=subsets, compressed=True)


def test_a_one_bit_increment_of_one_is_missing():
    assert values(compressed("001001", (47, 7), (1, 6), (0, 1), (1, 1))) == [[47], [None]]


def test_a_field_that_is_never_missing_takes_its_increment():
    assert values(compressed("031031", (0, 1), (1, 6), (0, 1), (1, 1))) == [[0], [1]]


def test_an_increment_of_all_ones_is_the_last_code_of_class_31_too():
    data = compressed("031021", (6, 6), (1, 6), (0, 1), (1, 1))
    assert records(data) == [{"associated_field_significance": code} for code in (6, 63)]
    table = shoshiki.table(data)
    assert table["associated_field_significance"].to_pylist() == [6, 63]
    assert "_stored" not in only(data).to_dict()


def test_shared_and_missing_numbers_have_no_increments():
    data = compressed("001001 001002", (47, 7), (0, 6), (None, 10), (0, 6))
    assert records(data) == [{"block_number": 47, "station_number": None}] * 2


def test_increments_leave_all_ones_for_missing():
    data = compressed("001002", (100, 10), (3, 6), (0, 3), (3, 3), (7, 3), subsets=3)
    assert [each["station_number"] for each in records(data)] == [100, 103, None]


def test_wide_increments():
    data = compressed("201171 001001", (1, 50), (41, 6), (0, 41), (2**40, 41))
    assert [each["block_number"] for each in records(data)] == [1, 2**40 + 1]


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ([b"JGQH     ", (0, 6)], ["JGQH", "JGQH"]),
        ([b"\xff" * 9, (0, 6)], [None, None]),
        ([bytes(9), (9, 6), b"JGQH     ", b"7JEJ     "], ["JGQH", "7JEJ"]),
        ([bytes(9), (9, 6), b"\xff" * 9, b"7JEJ     "], [None, "7JEJ"]),
    ],
)
def test_compressed_text(fields, expected):
    assert [
        text for each in records(compressed("001011", *fields)) for text in each.values()
    ] == expected


def test_compressed_text_may_be_shorter_than_its_field_or_repeat_the_first():
    data = compressed("001011", b"JGQH     ", (4, 6), b"JGQH", b"\xff" * 4)
    assert [each["ship_or_mobile_land_station_identifier"] for each in records(data)] == [
        "JGQH",
        None,
    ]


def test_compressed_subsets_share_their_counts():
    data = compressed("101000 031001 001001", (1, 8), (0, 6), (1, 7), (2, 6), (0, 2), (1, 2))
    assert values(data) == [[1, 1], [1, 2]]
    with pytest.raises(DecodeError, match="031001 differs between compressed subsets"):
        only(compressed("101000 031001 001001", (0, 8), (2, 6), (0, 2), (1, 2)))
    subsets = [{"block_number_group": [{}]}, {}]
    with pytest.raises(EncodeError, match=r"subsets\[1\].num_block_number_group"):
        written("101000 031001 001001", *subsets, compressed=True)


def test_a_compressed_value_beyond_its_field_is_damage():
    with pytest.raises(DecodeError, match="wider than 7 bits"):
        only(compressed("001001", (120, 7), (5, 6), (0, 5), (20, 5)))


def test_a_compressed_text_longer_than_its_field_is_refused_whatever_it_starts_with():
    with pytest.raises(DecodeError, match="wider than 16 bits"):
        only(compressed("205002", (0, 16), (3, 6), b"\0AB", b"CD "))


def test_long_texts_that_differ_cannot_be_compressed():
    with pytest.raises(EncodeError, match="uncompressed"):
        written("205064", {"text": "a"}, {"text": "b"}, compressed=True)


@pytest.mark.parametrize(
    ("stored", "text"),
    [
        (b"Z\xfcrich   ", "Zürich"),
        (b"A\xffB      ", "AÿB"),
        (b"NAHA\xff\xff\xff\xff\xff", "NAHA"),
        (b"NAHA\0\0\0\0\0", "NAHA"),
        (b"  NAHA   ", "  NAHA"),
        (b" " * 9, ""),
        (b"\xff" * 9, None),
    ],
)
def test_text_is_latin_1_without_its_padding(stored, text):
    assert next(iter(record("001011", stored).values())) == text


def test_odd_padding_does_not_outlive_an_edit():
    found = record("205006", b"NAHA\0\0")
    assert b"NAGO  7777" in written("205006", found | {"text": "NAGO"})


def test_data_that_run_out_name_subset_descriptor_and_bit():
    data = b"junk" + message("001001 012101", (1, 7), (2, 16), (3, 7), subsets=3)
    with pytest.raises(
        DecodeError, match=r"subset 2 of 3: 012101 needs 16 bits at bit 30"
    ) as caught:
        only(data)
    error = caught.value
    assert (error.offset, error.bit) == (len(data) - 5, 6)
    assert error.path == "subsets[1].air_temperature"
    assert error.partial.to_dict()["subsets"] == [{"block_number": 1, "air_temperature": 0.02}]


def test_compressed_data_that_run_out():
    with pytest.raises(DecodeError, match="9 compressed subsets: 001001 needs 45 bits"):
        only(compressed("001001", (1, 7), (5, 6), subsets=9))


def test_data_left_unread_are_warned_of_and_kept():
    data = message("001001", (1, 7), (1, 1), b"twelve bytes")
    with pytest.warns(ShoshikiWarning, match="leave 12 bytes of the data section unread"):
        assert records(data) == [{"block_number": 1}]


def test_a_message_may_have_no_subsets():
    assert records(message("001001", subsets=0)) == []
    assert next(bufr.messages(compressed("001001", subsets=0))).subsets == []


def test_a_letter_and_its_combining_mark_are_written_as_one():
    assert b"K\xf6ln7777" in written("205004", {"text": "Ko\u0308ln"})
