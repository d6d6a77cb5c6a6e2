import re

import pytest

from shoshiki import bufr
from shoshiki.files.located_yaml import load_yaml
from tests.support import EXAMPLES, shared

# No. 121, figure 1-3, one element to a word.
WORKED_EXAMPLE = """
    0101100 0010000011 011111001101 1000 000001 00000 000000 00110000
    011111000100 00000000000001 01111001000110 0110 011100001 000000011110 0000 0000
    101111001111 0000 011111000100 00000101010 11111111111 0000 1111111111111111 1111
"""


def document(name):
    return load_yaml(EXAMPLES / f"{name}.yaml").plain()


@pytest.mark.parametrize("name", ["amedas_2003", "obs", "synop", "temp", "wind_profiler"])
def test_each_example_is_what_the_encoder_makes_of_its_yaml(name):
    assert (
        bufr.Message.from_dict(document(name)).encode() == (EXAMPLES / f"{name}.bufr").read_bytes()
    )


def test_the_worked_example_has_the_notices_205_bits():
    bits = "".join(WORKED_EXAMPLE.split())
    assert len(bits) == 205
    data = (EXAMPLES / "amedas_2003.bufr").read_bytes()
    message = data[data.index(b"BUFR") :]
    assert message[80:] == int(bits + "000", 2).to_bytes(26) + b"7777"


def test_the_bits_above_are_the_notices():
    text = shared("documents/no121-amedas.txt").read_text(encoding="utf-8")
    figure = text[text.index("第4節中のビット列") : text.index("図1-3 データサブセット")]
    assert re.findall(r"^\(?0 \d\d \d{3}\)?\t([01]+)\t", figure, re.M) == WORKED_EXAMPLE.split()


def test_379_stations_make_the_notices_message():
    example = document("amedas_2003")
    message = bufr.Message.from_dict(
        example | {"heading": None, "subsets": example["subsets"] * 379}
    )
    data = message.encode()
    assert data[:8] == b"BUFR" + (9796).to_bytes(3) + b"\3"
    assert list(data[8:26]) == [0, 0, 18, 0, 0, 34, 0, 0, 0, 0, 6, 1, 97, 8, 1, 0, 0, 0]
    assert data[26:33] == (50).to_bytes(3) + b"\0" + (379).to_bytes(2) + b"\x80"
    assert (int.from_bytes(data[76:79]), len(data)) == (9716, 9796)
