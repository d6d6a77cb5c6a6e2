import pytest

from shoshiki import bufr
from shoshiki.bufr import sections
from shoshiki.errors import DecodeError, EncodeError
from tests.bufr.builder import only, records, station, through_json

TOKYO = [{"block_number": 47, "station_number": 662}]


@pytest.mark.parametrize("edition", [2, 3, 4])
@pytest.mark.parametrize("optional", [None, b"", b"ab"])
def test_editions_and_the_optional_section(edition, optional):
    data = station(662, edition=edition, optional=optional)
    found = only(data)
    assert (found.edition, found.centre, found.master_version) == (edition, 34, 30)
    assert (found.year, found.month, found.day, found.hour, found.minute) == (2024, 5, 6, 7, 8)
    assert found.second == (9 if edition == 4 else None)
    assert found.optional_section == optional
    assert records(data) == TOKYO
    assert "_stored" not in found.to_dict()


@pytest.mark.parametrize(
    ("spelt", "year"), [(99, 1999), (100, 2000), (0, 2000), (1, 2001), (112, 2012)]
)
def test_year_of_century(spelt, year):
    data = station(662, edition=3, year=spelt)
    assert only(data).year == year
    assert records(data) == TOKYO


def test_an_edited_year_is_spelt_the_usual_way():
    document = through_json(only(station(662, edition=3, year=112)))
    edited = bufr.Message.from_dict(document | {"year": 2000}).encode()
    assert edited == station(662, edition=3, year=100)
    with pytest.raises(EncodeError, match="1958 is outside the range 1970 to 2069"):
        bufr.Message.from_dict(document | {"year": 1958}).encode()


@pytest.mark.parametrize("edition", [3, 4])
def test_sections_of_odd_length(edition):
    data = station(662, edition=edition, pad=False, local_use=b"\7" * (edition == 4))
    assert int.from_bytes(data[8:11]) % 2 == 1
    assert records(data) == TOKYO


def test_spare_bytes_before_the_end():
    assert records(station(662, spare=b"\0\0\1")) == TOKYO


def test_spare_bytes_after_the_end():
    data = bytearray(station(662) + bytes(3))
    data[6] += 3
    first, second = bufr.messages(bytes(data) + station(401))
    assert first.encode() == data[:-3]
    assert second.subsets[0][1].value == 401


def test_reserved_bits_come_back():
    data = bytearray(station(662))
    data[17], data[33], data[36], data[44] = 0x01, 0x02, 0x83, 0x04
    assert records(bytes(data)) == TOKYO


@pytest.mark.parametrize(("old", "new"), [(4, 3), (4, 2), (3, 2), (2, 3)])
def test_an_edit_of_the_edition(old, new):
    document = through_json(only(station(662, edition=old, pad=False)))
    assert bufr.Message.from_dict(document | {"edition": new}).encode() == station(662, edition=new)


def test_edition_4_gains_its_fields():
    document = through_json(only(station(662, edition=3)))
    assert only(bufr.Message.from_dict(document | {"edition": 4}).encode()).second == 0
    document |= {"edition": 4, "second": 9, "international_subcategory": 2}
    assert bufr.Message.from_dict(document).encode() == station(662)


def test_a_centre_too_large_for_edition_3():
    document = through_json(only(station(662, centre=300)))
    with pytest.raises(EncodeError, match=r"^centre\n.*255"):
        bufr.Message.from_dict(document | {"edition": 3}).encode()


@pytest.mark.parametrize("length", [0, 5, 200])
def test_a_wrong_section_length_is_placed(length):
    data = bytearray(station(662))
    data[32] = length
    with pytest.raises(DecodeError, match="description") as caught:
        only(bytes(100) + data)
    assert 130 <= caught.value.offset <= 137


def test_another_master_table_is_not_read_with_ours():
    data = bytearray(station(662))
    data[11] = 10
    with pytest.raises(DecodeError, match="master table 10"):
        only(bytes(data))


def test_offsets_are_the_standards():
    # No. 121 and No. 334 count octets from 1.
    assert sections.field_offsets(3)["centre"] == (1, 5, 0, 8)
    assert sections.field_offsets(4)["master_version"] == (1, 13, 0, 8)
    assert sections.field_offsets(4)["compressed"] == (3, 6, 1, 1)
    assert sections.field_offsets(2)["edition"] == (0, 7, 0, 8)


def test_a_missing_centre_stays_missing_in_edition_3():
    document = through_json(only(station(662, centre=65535))) | {"edition": 3}
    assert bufr.Message.from_dict(document).encode() == station(662, centre=255, edition=3)
