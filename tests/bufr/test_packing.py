"""Compressed messages whose encoders chose other minimums and widths than we do."""

import pytest

from shoshiki import bufr
from shoshiki.errors import EncodeError
from tests.bufr.builder import message, only, records, through_json, values

WIDE = ("001002", (90, 10), (6, 6), (10, 6), (13, 6))
SHORT_TEXT = ("205006", bytes(6), (4, 6), b"NAHA", b"OK\0\0")


def compressed(descriptors, *fields):
    return message(descriptors, *fields, subsets=2, compressed=True)


def edited(data, **changes):
    document = through_json(only(data))
    document["subsets"][0].update(changes)
    return bufr.Message.from_dict(document).encode()


@pytest.mark.parametrize(
    ("layout", "expected"),
    [
        (WIDE, [100, 103]),
        (("001002", (100, 10), (1, 6), (0, 1), (0, 1)), [100, 100]),
        (("001002", (0, 10), (2, 6), (3, 2), (3, 2)), [None, None]),
        (("001001", (0, 7), (8, 6), (5, 8), (127, 8)), [5, None]),
        (("031031", (0, 1), (1, 6), (0, 1), (1, 1)), [0, 1]),
        (SHORT_TEXT, ["NAHA", "OK"]),
        (("205004", b"NAHA", (4, 6), b"NAHA", b"NAGO"), ["NAHA", "NAGO"]),
        (("205004", b"NAHA", (4, 6), b"NAHA", b"NAHA"), ["NAHA", "NAHA"]),
        (("205004", bytes(4), (6, 6), b"NAHA  ", b"\xff" * 6), ["NAHA", None]),
    ],
)
def test_the_same_bytes_come_back(layout, expected):
    assert [next(iter(each.values())) for each in records(compressed(*layout))] == expected


def test_the_usual_packing_needs_no_note():
    assert not only(compressed("001002", (100, 10), (3, 6), (0, 3), (3, 3))).stored


@pytest.mark.parametrize("number", [89, 90, 152, 153, 154, None])
def test_a_note_never_changes_an_edited_number(number):
    assert values(edited(compressed(*WIDE), station_number=number)) == [[number], [103]]


@pytest.mark.parametrize("text", ["IE", "ISHIGA", None])
def test_a_note_never_cuts_an_edited_text(text):
    assert values(edited(compressed(*SHORT_TEXT), text=text)) == [[text], ["OK"]]


@pytest.mark.parametrize(
    "note", [None, {}, {"minimum": "zz", "width": 6}, {"minimum": "5a", "width": "6"}]
)
def test_a_spoilt_note_is_refused(note):
    document = through_json(only(compressed(*WIDE)))
    document["_stored"]["compression"]["001002 at 0"] = note
    with pytest.raises(EncodeError, match="not as it was decoded"):
        bufr.Message.from_dict(document)
