import struct

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoshiki.layout.bits import BitWriter, read_bits, read_run
from shoshiki.layout.model import Field, Group, Layout
from shoshiki.layout.values import physical, stored_form, value_range


@given(st.integers(-32768, 32766))
def test_little_endian_signed_fields_agree_with_struct(number):
    field = Field("t", 16, signed="twos-complement", little_endian=True, missing=(0xFF7F,))
    stored = int.from_bytes(struct.pack("<h", number))
    assert (physical(field, stored), stored_form(field, number)) == (number, stored)
    assert value_range(field) == (-32768, 32766)


def test_sign_and_magnitude():
    field = Field("t", 8, scale=1, signed="sign-magnitude")
    assert (physical(field, 0x85), stored_form(field, -0.5)) == (-0.5, 0x85)
    with pytest.raises(ValueError, match=r"-12\.8 is outside the range -12\.7 to 12\.7"):
        stored_form(field, -12.8)


def test_a_negative_scale_rounds_halves_away_from_zero():
    field = Field("p", 14, scale=-1, reference=-100)
    assert [stored_form(field, value) - 100 for value in (25, -25, 24.9, "35")] == [3, -3, 2, 4]


def test_bytes_are_given_as_they_are_or_in_hex():
    field = Field("b", 16, "bytes")
    assert physical(field, 0x0020) == b"\0 "
    assert stored_form(field, b"\0 ") == stored_form(field, "0020") == 0x20


@given(st.integers(1, 70), st.integers(0, 9), st.data())
def test_bits_agree_with_their_binary_spelling(width, start, data):
    numbers = data.draw(st.lists(st.integers(0, (1 << width) - 1), min_size=1, max_size=150))
    writer = BitWriter()
    writer.write(0, start)
    writer.write_all((number, width) for number in numbers)
    spelt = "0" * start + "".join(f"{number:0{width}b}" for number in numbers)
    written = writer.to_bytes()
    assert "".join(f"{byte:08b}" for byte in written) == spelt + "0" * (-len(spelt) % 8)
    assert read_run(written, start, width, len(numbers)) == numbers
    assert read_bits(written, start, width) == numbers[0]


def test_a_stored_count_leaves_the_width_open():
    pair = Group("pair", 2, (Field("a", 3),))
    assert Layout((Field("b", 4), pair)).width == 10
    counted = Group("list", Field("n", 8), (pair,))
    assert (counted.width, Layout((counted,)).width) == (6, None)
