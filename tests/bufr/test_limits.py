"""Small messages that ask for enormous work, and seeded damage."""

import io
import random
import warnings

import pytest

from shoshiki import bufr
from shoshiki.bufr.parts import read_parts
from shoshiki.bufr.reading import Decoder
from shoshiki.bufr.tracing import trace
from shoshiki.errors import DecodeError, EncodeError, ShoshikiWarning
from shoshiki.limits import using_limits
from tests.bufr.builder import message, only, station, written
from tests.support import sample

MOST = (65535, 16)


@pytest.mark.parametrize(
    ("data", "limit"),
    [
        (message("105255 104255 103255 102255 101255 001001"), "message_values"),
        (message("105255 104255 103255 102255 101255 201129"), "message_values|empty_repeats"),
        (message("103000 031002 102255 101255 001001", MOST), "message_values"),
        (message("103000 031012 101000 031012 001001", MOST, MOST, (1, 7)), "message_values"),
        (message("102255 101255 001001", subsets=65535, compressed=True), "message_values"),
        (message("102255 101255 001001", subsets=65535), "message_values"),
        (message("103000 031002 101000 031002 201000", *[MOST] * 9), "empty_repeats"),
        (message("102255 101255 201000", subsets=700), "empty_repeats"),
        (message("307080 " * 2000), "expanded_descriptors"),
        (message("204001 " * 200), "nesting"),
    ],
    ids=range(10),
)
def test_billions_are_refused_before_the_work(data, limit):
    with pytest.raises(DecodeError, match=f"the limit ({limit})") as caught:
        only(data)
    assert caught.value.rule == "limit"


def test_counts_that_the_data_cannot_back_end_with_the_data():
    data = message("105000 031002 103000 031002 101000 031002 001001", MOST, MOST, MOST, bytes(9))
    with pytest.raises(DecodeError, match="the data section ends"):
        only(data)


def test_fixed_replications_end_with_the_data_too():
    decoder, roomy = Decoder(), using_limits(values_in_memory=50_000_000)
    with roomy, pytest.raises(DecodeError, match="the data section ends"):
        decoder.message(message("105030 104030 103030 102030 101030 001001"))
    assert len(decoder.reader.unfinished.fields) < 2000


def test_writing_has_the_same_limit():
    with pytest.raises(EncodeError, match="message_values"):
        written("105255 104255 103255 102255 101255 001001", {})


def test_limits_can_be_moved():
    data = message("001001", bytes(9), subsets=10)
    with using_limits(message_values=10):
        assert len(only(data).subsets) == 10
    with using_limits(message_values=9), pytest.raises(DecodeError, match="message_values is 9"):
        only(data)
    with using_limits(message_bytes=50), pytest.raises(DecodeError, match="message_bytes is 50"):
        only(station(1))


@pytest.mark.parametrize(
    "name", ["IUCC10", "ISND02", "amda_144", "mloz_206", "207003", "uegabe", "b002_95", "ISMC18"]
)
def test_damage_gives_only_our_errors(name):
    whole, chance, faults = sample(name).read_bytes(), random.Random(name), []
    for round_ in range(24):
        data = bytearray(whole[: chance.randrange(len(whole))] if round_ % 8 == 0 else whole)
        for _ in range(chance.randint(1, 3) if data else 0):
            data[chance.randrange(min(len(data), 200))] ^= 1 << chance.randrange(8)
        with warnings.catch_warnings(), using_limits(message_values=5_000):
            warnings.simplefilter("ignore", ShoshikiWarning)
            before = len(faults)
            for found in bufr.messages(bytes(data), on_error=faults.append):
                assert bufr.Message.from_dict(found.to_dict()).to_dict() == found.to_dict()
            assert len(trace(bytes(data)).errors) == len(faults) - before
    assert faults


def many_values(subsets):
    return message("101016 012101", *[(28315, 16), (0, 6)] * 16, subsets=subsets, compressed=True)


def test_a_message_too_large_to_list_costs_only_itself():
    data, damage = many_values(100) + many_values(2), []
    with using_limits(values_in_memory=1000):
        large, small = bufr.messages(data)
        assert large.subsets[99][0].value == 283.15
        with pytest.raises(DecodeError, match="1,600 values are too many"):
            large.to_dict()
        assert list(read_parts(io.BytesIO(data), on_error=damage.append)) == [small.to_dict()]
    assert [(error.rule, error.offset) for error in damage] == [("limit", 0)]


def test_a_trace_counts_the_values_of_the_whole_file():
    with using_limits(values_in_memory=1000):
        errors = trace(many_values(40) * 2).errors
    assert [(error.rule, error.path) for error in errors] == [("limit", "messages[1]")]


def test_one_subset_is_bounded_before_it_is_unrolled():
    with using_limits(values_in_memory=1000), pytest.raises(DecodeError) as caught:
        list(bufr.messages(message("101000 031002 031031", (2000, 16), bytes(250))))
    assert "values_in_memory" in caught.value.hint
