"""The JSON form, as people write and edit it."""

import copy
import json

import pytest

from shoshiki import bufr
from shoshiki.errors import DecodeError, EncodeError, ShoshikiError, ShoshikiWarning
from tests.bufr.builder import message, only, station, through_json, values, written

LEVELS = "001001 102000 031001 007002 012101"
DATE = {"year": 2024, "month": 5, "day": 6, "hour": 7, "minute": 0}


def test_the_whole_document():
    assert only(b"ISMC01 RJTD 060700\r\r\n" + station(662)).to_dict() == {
        "heading": "ISMC01 RJTD 060700",
        "edition": 4,
        "master_table": 0,
        "centre": 34,
        "subcentre": 0,
        "update_sequence": 0,
        "data_category": 0,
        "international_subcategory": 2,
        "local_subcategory": 0,
        "master_version": 30,
        "local_version": 0,
        "year": 2024,
        "month": 5,
        "day": 6,
        "hour": 7,
        "minute": 8,
        "second": 9,
        "observed": True,
        "compressed": False,
        "descriptors": ["001001", "001002"],
        "template": None,
        "subsets": [{"block_number": 47, "station_number": 662}],
    }


def test_adding_a_level_and_a_subset_needs_no_count():
    document = through_json(only(message(LEVELS, (47, 7), (1, 8), (50, 16), (28315, 16))))
    document["subsets"][0]["height_group"].append({"height": 200})
    document["subsets"].append({"block_number": 48})
    expected = [(47, 7), (2, 8), (50, 16), (28315, 16), (60, 16), (None, 16), (48, 7), (0, 8)]
    assert bufr.Message.from_dict(document).encode() == message(LEVELS, *expected, subsets=2)


def test_compression_can_be_switched():
    plain = message("001002", (100, 10), (102, 10), subsets=2)
    packed = message("001002", (100, 10), (2, 6), (0, 2), (2, 2), subsets=2, compressed=True)
    assert bufr.Message.from_dict(only(plain).to_dict() | {"compressed": True}).encode() == packed
    assert bufr.Message.from_dict(only(packed).to_dict() | {"compressed": "no"}).encode() == plain


def test_a_template_and_a_few_values():
    given = {"block_number": "47", "station_number": 662, "air_temperature": "283.15", **DATE}
    document = {"template": "tm307080", "heading": "ismc01 rjtd", "subsets": [given]}
    found = only(bufr.Message.from_dict(document).encode())
    assert (found.template, found.descriptors) == ("tm307080", ("307080",))
    assert (found.heading, found.data_category) == ("ISMC01 RJTD 060700", 0)
    assert (found.year, found.month, found.day, found.hour) == (2024, 5, 6, 7)
    present = [item for item in found.subsets[0] if item.value is not None]
    assert {item.name: item.value for item in present if item.descriptor[:3] != "031"} == {
        "block_number": 47,
        "station_number": 662,
        "air_temperature": 283.15,
        **DATE,
    }


def test_a_document_without_a_template_keeps_its_names():
    document = through_json(only(written("307080", DATE)))
    assert document["template"] == "tm307080"
    with pytest.raises(EncodeError, match="no such field"):
        bufr.Message.from_dict(document | {"template": None})
    plain = bufr.Message.from_dict(document | {"template": None, "subsets": [DATE]})
    assert plain.template is None
    assert bufr.Message.from_dict(through_json(plain)).encode() == written("307080", DATE)


@pytest.mark.parametrize(
    ("header", "subset", "lacking"),
    [
        ({}, {"block_number": 47}, "year"),
        ({}, {"month": 5, "day": 6}, "year"),
        ({"year": 2024}, {"day": 6}, "month"),
        ({}, {"year": 2024, "month": 5, "hour": 12}, "day"),
    ],
)
def test_no_date_is_invented(header, subset, lacking):
    with pytest.raises(EncodeError, match=f"give no {lacking}") as caught:
        bufr.Message.from_dict({"template": "tm307080", "subsets": [subset], **header})
    assert "--header year=" in caught.value.hint


@pytest.mark.parametrize(
    ("header", "subset", "expected"),
    [
        ({}, {"year": 2024, "month": 5}, (2024, 5, 1, 0)),
        ({"year": 2024, "month": 5, "day": 6}, DATE, (2024, 5, 6, 7)),
        ({"year": 2024, "month": 5, "day": 9}, DATE, (2024, 5, 9, 0)),
        ({"hour": 6}, DATE, (2024, 5, 6, 6)),
        ({"year": 2024, "month": 5}, {"day": 6, "hour": 7}, (2024, 5, 6, 7)),
    ],
)
def test_the_first_subset_completes_the_time(header, subset, expected):
    found = bufr.Message.from_dict({"descriptors": [307080], "subsets": subset, **header})
    assert (found.year, found.month, found.day, found.hour) == expected


def test_a_master_table_that_wmo_never_assigned_is_read_as_meteorology():
    data = bytearray(written("001001", {"block_number": 47}))
    data[11] = 3
    with pytest.warns(ShoshikiWarning, match="no master table 3") as caught:
        found = list(bufr.messages(bytes(data) * 2))
    assert [(each.master_table, each.subsets[0][0].value) for each in found] == [(3, 47)] * 2
    assert len(caught) == 1
    data[11] = 10
    with pytest.raises(DecodeError, match="oceanography"):
        only(bytes(data))


@pytest.mark.parametrize(
    ("given", "read"),
    [
        (0.125, 0.13),
        (-0.125, -0.13),
        (1.005, 1.01),
        ("−３５.５", -35.5),
        ("", None),
        (float("nan"), None),
    ],
)
def test_halves_round_away_from_zero_and_text_is_a_number(given, read):
    assert values(written("005002", {"latitude": given})) == [[read]]


@pytest.mark.parametrize(
    ("subset", "complaint"),
    [
        ({"block_number": 127}, r"subsets\[0\].block_number\n  127 is outside the range 0 to 126"),
        (
            {"height_group": [{}, {"air_temperature": -1}]},
            r"height_group\[1\].air_temperature\n  -1 is outside the range 0.0 to 655.34 K",
        ),
        ({"block_numbr": 1}, "did you mean 'block_number'"),
        ({"air_temperature": 1}, "belongs in the list height_group"),
        ({"height_group": [{"block_number": 1}]}, "belongs in the subset itself"),
        ({"block_number": "many"}, "expected a number, found 'many'"),
        ({"block_number": True}, "expected a number"),
        ({"block_number": float("inf")}, "outside the range"),
        ({"block_number": "1e999999999"}, "outside the range"),
        ({"height_group": [{}] * 256}, "256 entries, but at most 255 fit"),
        ({"height_group": 3}, "expected a list"),
        ({"height_group": [3]}, "expected names with values"),
    ],
)
def test_a_wrong_value_names_its_field(subset, complaint):
    with pytest.raises(EncodeError, match=complaint):
        written(LEVELS, subset)


@pytest.mark.parametrize(
    ("descriptors", "subset", "complaint"),
    [
        ("205004", {"text": "TOKYO"}, "takes 5 bytes, but the field holds 4"),
        ("205004", {"text": "東京"}, "'東' cannot be written in latin-1"),
        ("002001", {"station_type": 1.5}, "expected a whole number"),
        ("101002 001001", {"block_number_group": [{}] * 3}, "3 entries, but only 2 fit"),
        ("203008 001001 203255", {}, "cannot be missing"),
        ("063200", {}, "unknown descriptor 063200"),
        ("1x", {}, "expected a descriptor such as 012101"),
    ],
)
def test_nothing_is_cut_to_fit(descriptors, subset, complaint):
    with pytest.raises(EncodeError, match=complaint):
        written(descriptors, subset)


@pytest.mark.parametrize(
    ("header", "complaint"),
    [
        ({"center": 34}, "did you mean 'centre'"),
        ({"month": 300}, "month\n  300 is outside the range 0 to 255"),
        ({"edition": 5}, "expected 2, 3 or 4"),
        ({"heading": "hello"}, "no abbreviated heading"),
        ({"template": "tm30905"}, "did you mean .tm30905"),
        ({"template": "tm307080"}, "not those of the template tm307080"),
        ({"optional_section": "xyz"}, "hexadecimal"),
    ],
)
def test_a_wrong_header_field(header, complaint):
    with pytest.raises(EncodeError, match=complaint):
        written("001001", {}, **header)


def test_any_misplaced_json_is_an_encode_error():
    data = message(
        "205002 101000 031001 012101 222000 101001 031031 033007",
        *(b"a\0", (1, 8), (5, 16), (0, 1), (9, 7)),
        edition=3,
        year=0,
    )
    document = through_json(only(b"\x01\r\r\n001\r\r\nISMC01 RJTD 060700\n" + data))

    def places(node):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield node, key
            if isinstance(node[key], dict | list):
                yield from places(node[key])

    refused = 0
    for number in range(len(list(places(document)))):
        for wrong in ("x", "", -1, 1.5, 10**30, True, [], [[]], {"a": 1}, "東"):
            edited = copy.deepcopy(document)
            node, key = list(places(edited))[number]
            node[key] = wrong
            try:
                bufr.Message.from_dict(edited).encode()
            except ShoshikiError:
                refused += 1
    assert refused > 300


def test_labels_are_words_that_can_be_written_back():
    data = message("002001 002002 001001", (1, 2), (0b1100, 4), (47, 7))
    document = only(data).to_dict(labels=True)
    kind, instruments, block = document["subsets"][0].values()
    assert (kind.lower(), block) == ("manned", 47)
    assert instruments.lower() == "certified instruments; originally measured in knots"
    assert bufr.Message.from_dict(document).encode() == data


def test_japanese_titles_and_meanings():
    data = message("002001 012101", (0, 2), (28315, 16))
    document = only(data).to_dict(labels=True, language="ja")
    assert "自動" in document["subsets"][0]["station_type"]
    legend = document["_elements"]["air_temperature"]
    assert (legend["descriptor"], legend["unit"], "温" in legend["title"]) == ("012101", "K", True)
    assert bufr.Message.from_dict(document).encode() == data


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize(("descriptor", "width"), [("020004", 5), ("020003", 9), ("002002", 4)])
def test_every_code_comes_back_from_its_words(descriptor, width, language):
    codes = [(code, width) for code in range(1 << width)]
    data = message(descriptor, *codes, subsets=len(codes))
    document = json.loads(json.dumps(only(data).to_dict(labels=True, language=language)))
    assert bufr.Message.from_dict(document).encode() == data


def test_shared_words_need_their_number_and_an_edit_wins_over_it():
    with pytest.raises(EncodeError, match="'雨' is 6 or 16; give the number"):
        written("020004", {"past_weather_1": "雨"})
    edited = {"past_weather_1": "視程不良", "_stored": {"past_weather_1": 6}}
    assert values(written("020004", edited)) == [[11]]


@pytest.mark.parametrize(
    ("subset", "hint"),
    [
        ({"pressure": 101000}, "did you mean 'non_coordinate_pressure' or"),
        ({"maximum_temperature": 280}, "'maximum_temperature_at_height_and_over_period_specified'"),
        ({"012101": 280}, "did you mean 'air_temperature'?"),
        ({"centre": 34}, "--header centre="),
        ({"time": "2024-05-06"}, "give year, month, day"),
        ({"cloud_layers": [{"cloud_amount": 3}]}, "did you mean 'layer_cloud_amount'?"),
    ],
)
def test_a_likely_guess_at_a_name_leads_to_the_right_one(subset, hint):
    with pytest.raises(EncodeError) as caught:
        written("307080", subset)
    assert hint in caught.value.hint


@pytest.mark.parametrize(("month", "day"), [(13, 5), (2, 30), (0, 1)])
def test_section_1_takes_no_impossible_date_from_a_subset(month, day):
    with pytest.raises(EncodeError, match="is no date"):
        written("301011", {"month": month, "day": day})


def test_a_meaning_that_is_a_number_is_not_taken_for_the_code(tmp_path):
    (tmp_path / "words.yaml").write_text('codes: {"002001": {1: "2"}}')
    data = message("002001", (1, 2))
    document = next(bufr.messages(data, tables=tmp_path)).to_dict(labels=True)
    assert document["subsets"][0]["station_type"] == "2"
    assert bufr.Message.from_dict(document, tables=tmp_path).encode() == data
