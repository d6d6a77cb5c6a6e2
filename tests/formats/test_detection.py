import gzip
import io
import random

import pytest

import shoshiki
from shoshiki.formats.finder import Finder
from tests.support import EXAMPLES, sample, shared, shared_files

BY_NAME = {
    "smaster.index": "jma_smaster",
    "s10dm*": "jma_s10dm",
    "sfc_10minh_*": "jma_sfc_10minh",
    "sfc_d_*": "jma_sfc_daily",
    "sfc_meta_*": "jma_sfc_meta",
    "sfc_watch_*": "jma_sfc_watch",
    "*radar*.bin": "jma_radar_composite",
    "amedas_text.txt": "jma_amedas_text",
}


def detected(source):
    (name,) = (handler.name for handler, _ in Finder().inputs(source))
    return name


class Trickle(io.RawIOBase):
    """A pipe that gives a few bytes at a time."""

    def __init__(self, data):
        self.rest = io.BytesIO(data)

    def read(self, size):
        return self.rest.read(min(size, 37))


@pytest.mark.parametrize(("glob", "name"), BY_NAME.items())
def test_each_format_is_known_by_its_name_and_by_its_content_alone(glob, name):
    (path,) = EXAMPLES.glob(glob)
    data = path.read_bytes()
    sources = (path, data, gzip.compress(data), Trickle(data))
    assert [detected(each) for each in sources] == [name] * 4


@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16", "euc_jp"])
def test_a_long_text_is_known_in_any_encoding(encoding):
    text = shared("samples/smaster/resaved-utf8/smaster.index").read_text("utf-8")
    assert detected(text.encode(encoding)) == "jma_smaster"


@pytest.mark.parametrize("name", shared_files("samples/hard/*"))
def test_bufr_is_known_behind_other_bytes(name):
    assert detected(shared(name)) == "bufr"


def test_bufr_wins_over_a_misleading_name(tmp_path):
    path = tmp_path / "smaster.index"
    path.write_bytes(sample("ISMC01").read_bytes())
    assert detected(path) == "bufr"


def test_a_nil_bulletin_is_bufr_without_messages():
    assert shoshiki.read(b"ISMC01 RJTD 270000\r\r\nNIL\r\r\n") == []


@pytest.mark.parametrize(
    "data", [b"Dear all,\n", bytes(4000), b" " * 146 + b"\n", random.Random(1).randbytes(100_000)]
)
def test_what_fits_no_format_is_not_guessed(data):
    with pytest.raises(shoshiki.DecodeError, match="neither the name nor the content"):
        detected(data)


def test_a_near_miss_is_named_as_likely():
    data = bytearray((EXAMPLES / "smaster.index").read_bytes())
    data[54:59] = b"  2x4"
    with pytest.raises(shoshiki.DecodeError, match="likely formats are jma_smaster"):
        detected(data)


def test_a_feed_is_known_from_the_middle_of_a_frame():
    capture = (EXAMPLES / "radar_composite.bin").read_bytes()
    assert detected(capture[700:] + capture * 4) == "jma_radar_composite"


def test_prose_is_like_no_format():
    with pytest.raises(shoshiki.DecodeError, match="give -f with the path"):
        detected(b"It was a dark and stormy night; the rain fell in torrents. " * 500)


def test_a_file_that_starts_well_and_is_cut_short_is_named_as_likely_by_check_too():
    (finding,) = shoshiki.check((EXAMPLES / "amedas_text.txt").read_bytes()[:130])
    assert finding.rule == "unknown-format"
    assert "likely formats are jma_amedas_text;" in finding.message


def test_values_are_pointed_to_encode():
    with pytest.raises(shoshiki.DecodeError, match="`shoshiki encode` writes"):
        detected(EXAMPLES / "obs.yaml")


def test_an_empty_file_is_refused_under_a_known_name_too(tmp_path):
    (tmp_path / "smaster.index").touch()
    with pytest.raises(shoshiki.DecodeError, match="the file is empty"):
        detected(tmp_path / "smaster.index")


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be"])
def test_half_a_character_is_no_line_end(encoding):
    lines = shared("samples/smaster/resaved-utf8/smaster.index").read_text("utf-8").split("\n")
    # These hold 上, U+4E0A.
    assert detected("\n".join(lines[100:140]).encode(encoding)) == "jma_smaster"


@pytest.mark.parametrize("end", [12, -20])
def test_a_cut_archive_is_blamed_rather_than_its_content(end):
    with pytest.raises(shoshiki.DecodeError, match="cut short"):
        detected(gzip.compress((EXAMPLES / "smaster.index").read_bytes())[:end])


def test_the_rest_of_a_split_message_is_called_a_part():
    rest = (EXAMPLES / "synop.bufr").read_bytes()[2000:]
    with pytest.raises(shoshiki.DecodeError, match="one part of a message"):
        shoshiki.read(b"\x01\r\r\n001\r\r\nISMC01 RJTD 090000 PZB\r\r\n" + rest)
