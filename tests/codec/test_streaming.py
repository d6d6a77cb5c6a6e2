"""Items one at a time, scanning through noise, and text as editors leave it."""

import gc
import io
import tracemalloc

import pytest

from shoshiki.errors import DecodeError, ShoshikiError, ShoshikiWarning
from tests.codec.helpers import as_json, codec, decode_error, encode_error, one_field

NAMES = """
    seq: [{id: width, type: u1}, {id: items, type: item, repeat: eos}]
    types:
      item:
        seq: [{id: name, type: strz}, {id: code, size: _parent.width}]
"""
FRAMES = """
    seq: [{id: frames, type: frame, repeat: eos, -scan: [0x16, 0x02]}]
    types:
      frame:
        seq:
          - {id: marker, contents: [0x16, 0x02]}
          - {id: data, size: 2}
          - {id: check, type: u1, -derive: xor(data)}
"""
GOOD, DAMAGED = b"\x16\2\1\2\3", b"\x16\2\1\2\7"
LINES = """
    seq: [{id: lines, type: line, repeat: eos}]
    types:
      line:
        seq:
          - {id: name, type: str, size: 4, encoding: Shift_JIS, -pad: " "}
          - {id: height, type: str, size: 2, encoding: Shift_JIS, -as: int}
          - {id: end, contents: [13, 10]}
"""


def lines():
    return codec(LINES, '-text: {line-length: 6, line-end: "\\r\\n"}')


class Drip(io.RawIOBase):
    """A pipe that gives `step` bytes at a time."""

    def __init__(self, data, step=1):
        self.data, self.step, self.given = data, step, 0

    def read(self, size=-1):
        piece = self.data[self.given : self.given + self.step]
        self.given += len(piece)
        return piece


def test_an_item_comes_as_soon_as_its_last_byte():
    pipe = Drip(b"\1ab\0Xc\0Y")
    seen = [(item.name, item.code, pipe.given) for item in codec(NAMES).stream(pipe)]
    assert seen == [("ab", b"X", 5), ("c", b"Y", 8)]


def test_a_fault_comes_after_the_good_items_with_its_place():
    items = codec(NAMES).stream(Drip(b"\2a\0XXb\0Y"), "feed")
    assert next(items).name == "a"
    with pytest.raises(DecodeError, match=r"feed, byte 7: items\[1\]\.code"):
        next(items)


def test_memory_does_not_grow_with_the_input():
    item = b"a\0" + bytes(250)
    names, pipe = codec(NAMES), Drip(b"\xfa" + item * 20_000, 4096)
    gc.collect()
    tracemalloc.start()
    count = sum(1 for _ in names.stream(pipe))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 20_000
    assert peak < len(pipe.data) / 10


def test_items_that_look_back_still_stream():
    pointing = codec("""
        seq: [{id: items, type: item, repeat: eos}]
        types: {item: {seq: [{id: ofs, type: u1}], instances: {other: {pos: ofs, type: u1}}}}
    """)
    assert [item.other for item in pointing.stream(io.BytesIO(b"\2\0\1"))] == [1, 2, 0]


def test_only_a_final_repeat_streams():
    with pytest.raises(ShoshikiError, match="cannot be streamed"):
        one_field("type: u1").stream(io.BytesIO())


def test_a_scan_skips_noise_damage_and_a_cut_tail_and_keeps_them():
    frames, data = codec(FRAMES), b"xy" + GOOD + DAMAGED + b"z" + GOOD + GOOD[:3]
    with pytest.warns(ShoshikiWarning) as caught:
        plain = as_json(frames, data)
    assert plain["frames"] == [{"data": "0102"}] * 2
    skipped = {"frames[0]": "7879", "frames[1]": (DAMAGED + b"z").hex(), "frames[2]": "160201"}
    assert plain["_skipped"] == skipped
    noise, damage, tail = (str(warning.message) for warning in caught)
    assert "byte 0" in noise and "skipped 2 bytes" in noise
    assert "skipped 6 bytes, because of byte 11, frames[1].check: expected the checksum" in damage
    assert "byte 18" in tail


def test_a_frame_that_begins_inside_a_false_one_is_found():
    pipe = Drip(b"\x16\2" + GOOD + b"rest")
    with pytest.warns(ShoshikiWarning) as caught:
        seen = [(frame.data, pipe.given) for frame in codec(FRAMES).stream(pipe)]
    assert (seen, len(caught)) == ([(b"\1\2", 7)], 2)


def test_no_good_frame_is_an_error_but_no_bytes_are_none():
    assert decode_error(codec(FRAMES), b"x" + DAMAGED).rule == "checksum"
    assert decode_error(codec(FRAMES), b"noise").rule == "marker"
    assert codec(FRAMES).decode(b"").frames == []


def test_a_frame_that_is_given_wrong_is_not_taken_for_noise():
    frames = [{"data": "0102"}, {"data": "0102", "check": 9}]
    assert encode_error(codec(FRAMES), {"frames": frames}).path == "frames[1].check"


def test_a_scan_before_one_field():
    found = one_field("type: str, size: 3, -scan: [0x41]")
    with pytest.warns(ShoshikiWarning, match="skipped 2 bytes"):
        assert as_json(found, b"..Abc") == {"a": "Abc", "_skipped": {"a": "2e2e"}}
    assert decode_error(found, b"...").rule == "marker"


@pytest.mark.parametrize(
    "data",
    [
        "東京25\r\nab    \r\n".encode("cp932"),
        "東京25\nab".encode() + b"\n",
        "東京25\r\nab    ".encode("utf-8-sig"),
        "東京25\r\n\r\nab    \r\n".encode("utf-16"),
    ],
)
def test_a_text_reads_alike_in_any_form_and_comes_back_in_its_own(data):
    expected = [{"name": "東京", "height": 25}, {"name": "ab", "height": None}]
    text = lines()
    assert as_json(text, data) == {"lines": expected}
    assert [text.to_plain(line) for line in text.stream(Drip(data, 5))] == expected
    assert text.encode({"lines": expected}) == "東京25\r\nab    \r\n".encode("cp932")


def test_an_error_in_a_text_names_the_originals_byte_and_line():
    data = "東京25\n大阪x1\n".encode()
    error = decode_error(lines(), data)
    assert (error.offset, error.line, error.path) == (15, 2, "lines[1].height")
    with pytest.raises(DecodeError, match=r"byte 15 \(line 2\)"):
        list(lines().stream(io.BytesIO(data)))


def test_a_line_of_the_wrong_length_leaves_the_earlier_ones():
    error = decode_error(lines(), b"ab  12\r\nabcd123\r\n")
    assert (error.rule, error.line, len(error.partial.lines)) == ("line-length", 2, 1)


def test_a_line_end_inside_a_value_is_refused():
    assert encode_error(lines(), {"lines": [{"name": "a\nb", "height": 1}]})
