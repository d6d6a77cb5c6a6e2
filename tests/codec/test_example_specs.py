"""The PNG, WAV and ZIP specs, both ways against Pillow and the standard library."""

import io
import json
import struct
import wave
import zipfile
import zlib
from datetime import UTC, datetime

import pytest

from shoshiki.codec import Codec
from shoshiki.spec import load_spec
from tests.codec.helpers import as_json, decode_error, encode_error
from tests.support import EXAMPLES, module

PNG, WAV, ZIP = (Codec(load_spec(EXAMPLES / f"specs/{n}.ksy")) for n in ("png", "wav", "zip"))


def pillow_png():
    image = module("PIL.Image").new("P", (3, 2))
    image.putpalette([1, 2, 3, 4, 5, 6])
    info = module("PIL.PngImagePlugin").PngInfo()
    info.add_text("Title", "Café")
    info.add_text("Comment", "rain " * 20, zip=True)
    file = io.BytesIO()
    image.save(file, "PNG", pnginfo=info, dpi=(254, 254))
    return file.getvalue()


def test_png_of_pillow_is_read():
    chunks = {chunk["kind"]: chunk["body"] for chunk in as_json(PNG, pillow_png())["chunks"]}
    assert (chunks["IHDR"]["width"], chunks["IHDR"]["height"]) == (3, 2)
    assert chunks["IHDR"]["colour_type"] == "indexed"
    assert chunks["PLTE"][1] == {"red": 4, "green": 5, "blue": 6}
    assert chunks["pHYs"] == {"x": 10000, "y": 10000, "unit": "metre"}
    assert chunks["tEXt"] == {"keyword": "Title", "text": "Café"}
    assert chunks["zTXt"] == {"keyword": "Comment", "text": "rain " * 20}


def test_png_from_a_dict_opens_in_pillow():
    rows = b"\0" + bytes([255, 0, 0, 0, 255, 0]) + b"\0" + bytes([0, 0, 255, 9, 9, 9])
    chunks = [
        {"kind": "IHDR", "body": {"width": 2, "height": 2, "colour_type": "truecolour"}},
        {"kind": "zTXt", "body": {"keyword": "Source", "text": "a dict"}},
        {"kind": "IDAT", "body": zlib.compress(rows)},
        {"kind": "IEND"},
    ]
    data = PNG.encode({"chunks": chunks})
    module("PIL.Image").open(io.BytesIO(data)).verify()
    image = module("PIL.Image").open(io.BytesIO(data))
    assert image.tobytes() == bytes([255, 0, 0, 0, 255, 0, 0, 0, 255, 9, 9, 9])
    assert image.text == {"Source": "a dict"}


def test_png_edit_gets_a_new_length_and_crc():
    record = PNG.decode(pillow_png())
    next(chunk for chunk in record.chunks if chunk.kind == "tEXt").body.text = "A longer title"
    assert (
        module("PIL.Image").open(io.BytesIO(PNG.encode(record))).text["Title"] == "A longer title"
    )


def test_png_with_a_flipped_bit_fails_its_crc():
    data = bytearray(pillow_png())
    data[19] ^= 4
    error = decode_error(PNG, data)
    assert (error.rule, error.path, error.offset) == ("checksum", "chunks[0].crc", 29)


@pytest.mark.parametrize(
    ("channels", "width", "frames"), [(2, 2, bytes(range(16))), (1, 1, b"odd")]
)
def test_wav_both_ways(channels, width, frames):
    file = io.BytesIO()
    with wave.open(file, "wb") as writer:
        writer.setparams((channels, width, 8000, 0, "NONE", ""))
        writer.writeframes(frames)
    form = {
        "coding": "pcm",
        "channels": channels,
        "sample_rate": 8000,
        "bits_per_sample": width * 8,
    }
    chunks = [{"kind": "fmt ", "body": form}, {"kind": "data", "body": frames.hex()}]
    assert as_json(WAV, file.getvalue()) == {"wave": chunks}


def test_wav_from_a_dict_pads_an_odd_chunk():
    form = {"channels": 1, "sample_rate": 44100, "bits_per_sample": 16}
    samples = struct.pack("<3h", 0, 1000, -1000)
    kinds = {"fmt ": form, "note": b"odd", "data": samples}
    data = WAV.encode({"wave": [{"kind": kind, "body": body} for kind, body in kinds.items()]})
    with wave.open(io.BytesIO(data)) as reader:
        assert reader.getparams()[:4] == (1, 2, 44100, 3)
        assert reader.readframes(3) == samples
    assert struct.unpack_from("<IH", data, 28) == (88200, 2)


def library_zip():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(zipfile.ZipInfo("a.txt", (2024, 2, 29, 13, 59, 58)), b"first")
        archive.writestr(zipfile.ZipInfo("雨/b.txt"), b"wet " * 50, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def test_zip_of_the_library_is_read():
    first, second = ZIP.decode(library_zip()).members
    assert (first.name, first.body) == ("a.txt", b"first")
    assert first.modified.time == datetime(2024, 2, 29, 13, 59, 58, tzinfo=UTC)
    assert (second.name, second.method.name) == ("雨/b.txt", "deflated")
    assert zlib.decompress(second.body, -15) == b"wet " * 50
    plain = as_json(ZIP, library_zip())
    assert list(plain) == ["members", "directory", "end"]
    assert "_stored" not in json.dumps(plain)


@pytest.mark.parametrize("count", [0, 1, 3])
def test_zip_from_a_dict_opens_in_the_library(count):
    files = {f"気温{number}.txt": b"x" * number * 7 for number in range(count)}
    members = [
        {"name": name, "body": body, "modified": "2020-07-28 04:00"} for name, body in files.items()
    ]
    with zipfile.ZipFile(io.BytesIO(ZIP.encode({"members": members}))) as archive:
        assert archive.testzip() is None
        assert {name: archive.read(name) for name in archive.namelist()} == files
        assert all(info.date_time == (2020, 7, 28, 4, 0, 0) for info in archive.infolist())


def test_zip_edit_moves_the_later_offsets():
    plain = as_json(ZIP, library_zip())
    plain["members"][0] |= {"name": "renamed.txt", "body": b"a longer body".hex()}
    with zipfile.ZipFile(io.BytesIO(ZIP.encode(plain))) as archive:
        assert archive.read("renamed.txt") == b"a longer body"
        assert archive.read("雨/b.txt") == b"wet " * 50


def test_zip_refuses_a_time_that_it_cannot_hold():
    member = {"name": "a", "body": b"", "modified": "2020-07-28 04:00:01"}
    error = encode_error(ZIP, {"members": [member]})
    assert error.path == "members[0].modified.time"
    assert 'read back as "2020-07-28T04:00:00' in error.message
