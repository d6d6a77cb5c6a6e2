"""Real files: their values beside ecCodes', and their way through JSON and back."""

import io
import json
import re

import pytest

from shoshiki import bufr
from shoshiki.bufr.parts import read_parts, write_parts
from shoshiki.errors import DecodeError, ShoshikiWarning
from tests.bufr import peer
from tests.support import sample, shared, shared_files

SAMPLES = shared_files("samples/bufr/*")


def own_bytes(data, message):
    return data[message.offset :][: int.from_bytes(data[message.offset + 4 : message.offset + 7])]


@pytest.mark.parametrize("name", SAMPLES)
def test_every_value_is_what_eccodes_reads(name):
    data = shared(name).read_bytes()
    found = list(bufr.messages(data))
    expected = json.loads(shared("samples/bufr-expected.json").read_text())
    assert len(found) == expected[shared(name).name]["messages"]
    # ecCodes does not take in NCEP's table messages.
    for message in found[:2] if "prepbufr" in name else found:
        assert peer.differences(message, own_bytes(data, message)) == []


@pytest.mark.parametrize("name", SAMPLES)
def test_json_gives_the_same_bytes(name):
    data = shared(name).read_bytes()
    parts = json.loads(json.dumps(list(read_parts(io.BytesIO(data)))))
    assert b"".join(write_parts(parts)) == data


@pytest.mark.parametrize(
    ("name", "attached", "attribute"),
    [
        ("syno_1", "percent_confidence", "percentConfidence"),
        ("b005_89", "percent_confidence", "percentConfidence"),
        ("b005_89", "first_order_statistical_value", "firstOrderStatisticalValue"),
        ("mloz_206", "first_order_statistical_value", "firstOrderStatisticalValue"),
        ("nos1_208", "first_order_statistical_value", "firstOrderStatisticalValue"),
        ("profiler_european", "associated_field", "associatedField"),
    ],
)
def test_values_are_attached_where_eccodes_attaches_them(name, attached, attribute):
    data = sample(name).read_bytes()
    message = next(bufr.messages(data))
    ours, seen = {}, []
    for item in message.subsets[0]:
        if item.descriptor[0] == "0" and not item.describes:
            seen.append(key := message.expansion.table_set.element(item.descriptor).key)
            if attached in item.attached:
                ours[f"#{seen.count(key)}#{key}->{attribute}"] = item.attached[attached]
    assert ours
    assert peer.by_key(own_bytes(data, message), list(ours)) == pytest.approx(list(ours.values()))


def test_the_wind_profiler():
    (message,) = bufr.messages(sample("20200728040000_WPR"))
    stations = message.to_dict()["subsets"]
    assert (len(stations), sum(len(station["levels"]) for station in stations)) == (32, 835)
    assert list(stations[0]["levels"][0].values())[:4] == [291, 128, 5.3, -3.1]


def test_seismic_intensity_that_declares_no_local_table():
    with pytest.warns(ShoshikiWarning, match="centre 34"):
        (message,) = bufr.messages(sample("201806180758"))
    (subset,) = message.subsets
    assert len(subset) == 277_041
    assert sum(item.descriptor == "005243" for item in subset) == 85_898
    last = {item.descriptor: item.value for item in subset[:200]}
    assert [last[each] for each in ("060001", "005002", "006002", "007061")] == [
        *(6.1, 34.84, 135.62, 10_000)
    ]


def test_a_data_section_that_runs_out():
    with pytest.raises(DecodeError) as caught:
        list(bufr.messages(sample("ISMB01MXBA")))
    assert re.search(r"subset \d+ of 65: 0\d{5} needs \d+ bits at bit \d+", caught.value.message)


def test_eleven_messages_among_nil_bulletins():
    data = sample("0500DBVA").read_bytes()
    found = list(bufr.messages(data))
    assert (len(found), found[0].offset) == (11, 477)
    assert {message.local_version for message in found} == {0, 8}
    assert not any(peer.differences(message, own_bytes(data, message)) for message in found)
    assert b"".join(write_parts(read_parts(io.BytesIO(data)))) == data
