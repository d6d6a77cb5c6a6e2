"""Messages among other bytes, whole and damaged, and their way through a document and back."""

import gzip
import io
import json
import tracemalloc

import pytest

from shoshiki import bufr
from shoshiki.bufr import framing
from shoshiki.bufr.parts import read_parts, write_parts
from shoshiki.errors import DecodeError, ShoshikiWarning
from tests.bufr.builder import message, only, station

HEADING = b"ISMC01 RJTD 060700"
LONG = message("205200", bytes(range(32, 232)))


def enveloped(body, heading=HEADING, prefixed=False):
    bulletin = b"\x01\r\r\n123\r\r\n" + heading + b"\r\r\n" + body + b"\r\r\n\x03"
    return b"%08d00" % len(bulletin) * prefixed + bulletin


class Trickle(io.RawIOBase):
    """A pipe that has `step` bytes ready at a time."""

    def __init__(self, data, step):
        self.left, self.step = data, step

    def readable(self):
        return True

    def readinto(self, buffer):
        size = min(self.step, len(buffer))
        piece, self.left = self.left[:size], self.left[size:]
        buffer[: len(piece)] = piece
        return len(piece)


def outcome(data):
    """Return the station numbers and the faults, which must not depend on how the bytes arrive."""
    results = []
    for source in (data, Trickle(data, 1), Trickle(data, 7)):
        faults = []
        found = [
            each.subsets[0][-1].value for each in bufr.messages(source, on_error=faults.append)
        ]
        results.append((found, [(fault.rule, fault.offset) for fault in faults]))
    assert results[0] == results[1] == results[2]
    return results[0]


def parts_of(data, **options):
    return json.loads(json.dumps(list(read_parts(io.BytesIO(data), **options))))


def again(parts):
    return b"".join(write_parts(parts))


@pytest.mark.parametrize("heading", [HEADING, HEADING + b" CCA"])
@pytest.mark.parametrize("line_end", [b"", b"\n", b"\r\n", b"\r\r\n", b"\r\r\n\n"])
def test_a_message_keeps_its_heading(heading, line_end):
    data = heading + line_end + station(1)
    first, second = bufr.messages(data + station(2))
    assert (first.heading, second.heading) == (heading.decode(), None)
    assert first.encode() == again(parts_of(data)) == data


@pytest.mark.parametrize(
    "data",
    [
        enveloped(station(1)) + enveloped(station(2), HEADING + b" RRA"),
        enveloped(b"NIL", prefixed=True) * 3 + enveloped(station(1), prefixed=True) + b"0" * 10,
        enveloped(station(1))[:-4] + b"\n\x03" + station(2),
        b"\0\0" + station(1) + b"777777" + station(2) + bytes(500),
        b"BUFR messages:\n" + station(1),
        b"IsMC01 RJTD 060700\n" + station(1) + b"ISMC 1 RJTD 060700\n" + station(2),
        enveloped(b"NIL"),
        HEADING + b"\nNIL=\n",
    ],
)
def test_files_come_back_whole(data):
    assert again(parts_of(data)) == data
    assert outcome(data)[1] == []


def test_an_envelope_follows_the_edit_of_its_message():
    first, second = parts_of(enveloped(station(1), prefixed=True) + enveloped(station(2)))
    assert "_stored" not in first
    edited = first | {"optional_section": "6162", "heading": "ISMC01 RJTD 060700 CCA"}
    expected = enveloped(station(1, optional=b"ab"), HEADING + b" CCA", prefixed=True)
    assert again([edited]) == expected
    assert again([second | {"heading": None}]) == station(2)


@pytest.mark.parametrize("inside", [b"BUFR", b"7777", b"7777BUFR\0\0\x30\4", station(9)])
def test_markers_inside_the_data(inside):
    data = message(f"205{len(inside):03} 001002", inside, (1, 10))
    assert outcome(data + station(2)) == ([1, 2], [])


def changed(data, at, replacement):
    return data[:at] + replacement + data[at + len(replacement) :]


@pytest.mark.parametrize(
    ("damaged", "rule"),
    [
        (station(2)[:30], "message-length"),
        (station(2)[:-1] + b"8", "message-length"),
        (changed(station(2), 4, b"\1"), "truncated"),
        (changed(station(2), 4, bytes(3)), "message-length"),
        (changed(station(2), 4, (2 * len(station(2))).to_bytes(3)), "message-length"),
        (changed(station(2), 0, b"X"), "no-start"),
        (changed(station(2), 7, b"\5"), "no-start"),
        (changed(station(2), 7, b"\1"), "edition"),
        (message("063200", (1, 8)), "unknown-descriptor"),
    ],
)
def test_damage_costs_only_its_own_message(damaged, rule):
    data = station(1) + damaged + station(3)
    assert outcome(data) == ([1, 3], [(rule, len(station(1)))])
    assert again(parts_of(data, on_error=lambda error: None)) == station(1) + station(3)
    reader = bufr.messages(data)
    assert next(reader).subsets[0][1].value == 1
    with pytest.raises(DecodeError, match=f"byte {len(station(1))}"):
        next(reader)


def test_a_damaged_bulletin_leaves_the_others_their_envelopes():
    first, last = enveloped(station(1)), enveloped(station(3), HEADING + b" RRB")
    data = first + enveloped(station(2)[:40], HEADING + b" RRA") + last
    assert again(parts_of(data, on_error=lambda error: None)) == first + last


def test_every_truncation_is_reported():
    data = enveloped(station(1)) + enveloped(station(2))
    start = data.rindex(b"BUFR")
    for end in range(start, len(data) - 4):
        found, faults = outcome(data[:end])
        assert (found, [rule for rule, _ in faults]) == ([1], ["truncated"]), end


@pytest.mark.parametrize("data", [b"", b"hello", b"station,value\n" * 100])
def test_input_without_a_message(data):
    assert outcome(data) == ([], [("no-message", 0)])


def test_other_bytes_are_warned_of_and_kept():
    data = station(1) + b"AAXX 06071 47662 some other kind of report entirely=" * 2 + station(2)
    with pytest.warns(ShoshikiWarning, match="skipped 104 bytes"):
        assert again(parts_of(data)) == data


def test_a_damaged_archive_is_one_more_fault():
    faults = []
    packed = gzip.compress(b"".join(station(number) for number in range(1000)))
    list(bufr.messages(packed[:-200], on_error=faults.append))
    assert faults
    assert all(isinstance(fault, DecodeError) for fault in faults)


@pytest.mark.parametrize("indicators", [(b" PAA", b" PAB", b" PZC"), (b"", b" RRA", b" RRB")])
@pytest.mark.parametrize(
    "wrap",
    [
        lambda body, heading: heading + b"\n" + body,
        lambda body, heading: heading + body,
        enveloped,
        lambda body, heading: enveloped(body, heading, prefixed=True),
    ],
)
def test_a_split_message_is_joined(indicators, wrap):
    pieces = (LONG[:100], LONG[100:170], LONG[170:])
    data = b"".join(
        wrap(piece, HEADING + bbb) for piece, bbb in zip(pieces, indicators, strict=True)
    )
    joined = only(data)
    assert (joined.heading, joined.encode_sections()) == (HEADING.decode(), LONG)
    found, faults = outcome(data + wrap(station(2), HEADING + b" RRC"))
    assert (found[1:], faults) == ([2], [])


@pytest.mark.parametrize(
    "pieces",
    [
        [(b" PAA", LONG[:100])],
        [(b" PAB", LONG[100:170])],
        [(b" PZC", LONG[170:])],
        [(b" PAA", LONG[:100]), (b" PZC", LONG[170:])],
        [
            (b" PAA", LONG[:80]),
            (b" PAC", LONG[120:160]),
            (b" PAB", LONG[80:120]),
            (b" PZD", LONG[160:]),
        ],
        [(b"", LONG[:100])],
        [(b" RRA", LONG[100:])],
    ],
)
def test_a_part_says_that_it_is_one(pieces):
    with pytest.raises(DecodeError, match="all its parts"):
        only(b"".join(enveloped(piece, HEADING + indicator) for indicator, piece in pieces))


def test_a_message_comes_from_a_pipe_as_soon_as_it_is_whole():
    pipe = Trickle(station(1) + station(2), len(station(1)))
    next(bufr.messages(pipe))
    assert pipe.left == station(2)


@pytest.mark.parametrize("filling", [LONG, bytes(len(LONG))])
def test_memory_does_not_grow_with_the_input(filling, monkeypatch):
    monkeypatch.setattr(framing, "BLOCK_BYTES", 1 << 16)
    stream = io.BufferedReader(io.BytesIO(LONG + filling * 20_000))
    tracemalloc.start()
    count = sum(len(block.starts) for block in framing.blocks(stream))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 1 + 20_000 * (filling == LONG)
    assert peak < len(filling) * 20_000 / 5
