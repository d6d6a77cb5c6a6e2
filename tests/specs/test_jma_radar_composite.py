import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest

import shoshiki
from shoshiki import DecodeError, EncodeError, ShoshikiWarning
from shoshiki.formats.finder import shipped_spec
from tests.specs import radar_frames as frames
from tests.specs.radar_frames import ECHO_TOP, INTENSITY, QUALITY
from tests.support import EXAMPLES, python_environment

RADAR = shoshiki.load("jma_radar_composite")
COMPOSITE = frames.intensity_part() + frames.echo_top_part()
FEED = COMPOSITE + frames.quality_part()


def through_json(capture):
    return json.loads(json.dumps(RADAR.to_dict(capture)))


def kinds(capture):
    return [part.start.block.kind.name for part in capture.parts]


def findings(data):
    trace = shipped_spec("jma_radar_composite").codec.trace(data)
    return [each.rule for each in [*trace.errors, *trace.findings]]


def test_the_frames_have_the_notices_sizes():
    assert [len(text) for text in frames.intensity_texts()] == [40, *[2011] * 10, 40]
    assert (len(frames.echo_top_part()), len(frames.quality_part())) == (491, 191)


def test_each_field_of_the_start_and_end_blocks():
    (part,) = RADAR.decode(frames.intensity_part()).parts
    start = part.start.block
    assert (start.composite.name, start.kind.name) == ("northern_kagoshima", "intensity")
    assert start.status_1.no_echo is False
    assert start.status_2.mode.name == "mode_3"
    assert start.clock.count == 0x26FF
    assert start.time == datetime(1987, 8, 15, 12, 45, tzinfo=timezone(timedelta(hours=9)))
    names = [radar.name for radar in start.radars]
    assert names == ["fukuoka", "tanegashima", "naze", *["unused"] * 5]
    modes = [each.mode.name for each in part.end.block.modes]
    assert modes == ["mode_1", "mode_3", "mode_2", *["unused"] * 5]


@pytest.mark.parametrize(
    ("code", "centre"),
    [
        (0xE0, (33.794, 129.599)),
        (0xE1, (32.794, 129.599)),
        (0xE4, (31.25, 130.5)),
        (0xE5, (28.5, 129.5)),
        (frames.KANTO, (None, None)),
    ],
)
def test_four_composites_have_a_centre(code, centre):
    start = RADAR.decode(frames.no_echo_part(INTENSITY, code)).parts[0].start.block
    assert (start.centre_latitude, start.centre_longitude) == centre


def test_names_are_given_in_japanese_too():
    document = RADAR.to_dict(RADAR.decode(frames.quality_part()), labels=True, language="ja")
    start = document["data"]["parts"][0]["start"]
    assert (start["composite"], start["radars"][:3]) == ("北鹿児島", ["福岡", "種子島", "名瀬"])


@pytest.mark.parametrize(
    ("index", "name", "size", "level"),
    [
        (0, "intensity", 200, frames.intensity_level),
        (1, "echo_top", 20, frames.echo_top_level),
        (2, "quality", 10, frames.quality_bits),
    ],
)
def test_texts_join_into_an_array(index, name, size, level):
    part = RADAR.decode(FEED).parts[index]
    expected = [[level(row, column) for column in range(size)] for row in range(size)]
    assert getattr(part, name).tolist() == expected
    others = {"intensity", "echo_top", "quality"} - {name}
    assert [getattr(part, other) for other in others] == [None, None]


def test_no_echo_has_no_data_texts_and_is_all_zero():
    data = frames.no_echo_part(INTENSITY) + frames.no_echo_part(ECHO_TOP)
    intensity, top = RADAR.decode(data).parts
    assert (intensity.intensity_texts, top.echo_top_text) == (None, None)
    assert np.array_equal(intensity.intensity, np.zeros((200, 200)))
    assert np.array_equal(top.echo_top, np.zeros((20, 20)))


def test_quality_is_sent_whatever_no_echo_says():
    (part,) = RADAR.decode(frames.quality_part(status_1=frames.NO_ECHO)).parts
    assert part.quality[9, 9] == 99


def test_quality_may_come_after_the_next_composite():
    later = frames.no_echo_part(INTENSITY, time=b"1987.08.15.12.55")
    capture = RADAR.decode(COMPOSITE + later + frames.quality_part())
    assert [part.start.block.minute for part in capture.parts] == [45, 45, 55, 45]


@pytest.mark.parametrize("bcc", [0xFE, 0xFF, 0xFD, 0x16])
def test_a_bcc_may_look_like_a_control_code(bcc):
    plain = frames.data_text(0x31, bytes(100))
    data = frames.quality_part([plain[-2] ^ bcc, *bytes(99)])
    assert data[40 + 109] == bcc
    capture = RADAR.decode(data * 2)
    assert kinds(capture) == ["quality"] * 2
    assert RADAR.encode(through_json(capture)) == data * 2


def test_data_may_look_like_a_frame():
    meshes = frames.no_echo_part(INTENSITY).ljust(100, b"\xfe")
    assert kinds(RADAR.decode(frames.quality_part(meshes))) == ["quality"]


def test_json_gives_the_same_bytes_with_every_spare_bit_set():
    odd = frames.start_text(INTENSITY, spare=7, status_1=0xFF, status_2=0xBB)
    odd += frames.end_text(INTENSITY, modes=b"\xaf\x41\x12", spare=bytes(range(1, 22)))
    capture = RADAR.decode(FEED + odd)
    assert capture.parts[3].start.block.status_2.mode.name == "mode_2"
    assert RADAR.encode(through_json(capture)) == FEED + odd
    assert set(findings(odd)) == {"spare"}


def test_an_edit_changes_one_mesh_and_its_bcc():
    document = through_json(RADAR.decode(FEED))
    document["data"]["parts"][0]["intensity_texts"][2][1][5] = 14
    changed = [
        at for at, (a, b) in enumerate(zip(RADAR.encode(document), FEED, strict=True)) if a != b
    ]
    third_text = 40 + 2 * 2011
    assert changed == [third_text + 5 + 3 + 100 + 2, third_text + 2009]


def test_a_few_typed_values_make_a_file():
    start = {"composite": "kanto", "kind": "echo_top", "radars": ["tokyo"], "clock": 0x26FF}
    start |= {"year": 2000, "month": 3, "day": 1, "hour": 9, "minute": 10}
    part = {"start": start, "echo_top_text": [[0, 3], [8]], "end": {"modes": ["mode_2"]}}
    meshes = bytes([0, 3, *bytes(18), 8]).ljust(400, b"\0")
    typed = {"status_2": 0, "time": b"2000.03.01.09.10", "radars": b"\xa5"}
    assert RADAR.encode({"parts": [part]}) == (
        frames.start_text(ECHO_TOP, frames.KANTO, **typed)
        + frames.data_text(0x21, meshes, frames.KANTO)
        + frames.end_text(ECHO_TOP, frames.KANTO, modes=b"\x10")
    )


@pytest.mark.parametrize(
    ("change", "place"),
    [
        (lambda part: part["start"].update(clock=0x4000), "clock"),
        (lambda part: part["intensity_texts"][0][0].__setitem__(0, 16), "meshes"),
        (lambda part: part["start"]["status_1"].update(no_echo=True), "intensity_texts"),
    ],
)
def test_what_cannot_be_sent_is_refused(change, place):
    document = through_json(RADAR.decode(frames.intensity_part()))
    change(document["data"]["parts"][0])
    with pytest.raises(EncodeError, match=place):
        RADAR.encode(document)


def flipped(data, at):
    return data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :]


TEXTS = frames.intensity_texts()
DAMAGE = {
    "noise": (b"\x00\xfe\xff\x16\x16\x16\x10\x02\xfd\x55" * 3, "30 bytes"),
    "begins mid-frame": (frames.intensity_part()[3000:], "17190 bytes"),
    "a lost text": (b"".join(TEXTS[:4] + TEXTS[5:]), "18179 bytes.*expected 20, found 21"),
    "a lost start": (b"".join(TEXTS[1:]), "20150 bytes"),
    "a lost end": (b"".join(TEXTS[:-1]), "20150 bytes"),
    "a lost byte": (frames.intensity_part()[:500] + frames.intensity_part()[501:], "20189 bytes"),
    "a bad BCC": (flipped(frames.intensity_part(), 40 + 2009), "20190 bytes.*checksum"),
    "a bad mesh": (flipped(frames.intensity_part(), 9000), "20190 bytes.*checksum"),
    "another composite's text": (
        b"".join(TEXTS[:4] + frames.intensity_texts(frames.KANTO)[4:]),
        "20190 bytes.*found kanto",
    ),
}


@pytest.mark.parametrize("name", DAMAGE)
@pytest.mark.parametrize("before", [b"", frames.quality_part()], ids=["first", "later"])
def test_damage_costs_only_its_own_part(name, before):
    damaged, report = DAMAGE[name]
    data = before + damaged + FEED
    with pytest.warns(
        ShoshikiWarning, match=rf"(?s)byte {len(before)}\b.*skipped {report}"
    ) as said:
        capture = RADAR.decode(data)
    assert len(said) == 1
    assert kinds(capture) == ["quality"] * bool(before) + ["intensity", "echo_top", "quality"]
    assert RADAR.encode(through_json(capture)) == data


def test_a_capture_that_ends_mid_frame():
    with pytest.warns(ShoshikiWarning, match="skipped 100 bytes"):
        assert kinds(RADAR.decode(COMPOSITE + frames.quality_part()[:100])) == [
            "intensity",
            "echo_top",
        ]


def test_a_capture_without_one_good_part_is_an_error():
    with pytest.raises(DecodeError, match="checksum") as caught:
        RADAR.decode(flipped(frames.quality_part(), 149))
    assert (caught.value.offset, caught.value.path) == (149, "parts[0].quality_text.bcc")


@pytest.mark.parametrize(
    ("data", "rules"),
    [
        (FEED, []),
        (frames.no_echo_part(INTENSITY, time=b"2000.02.30.12.00"), ["no-such-time"]),
        (frames.no_echo_part(INTENSITY, radars=b"\xaf\xae\xb0"), ["order"]),
        (frames.no_echo_part(INTENSITY, radars=b"\xae"), ["radar-without-mode"]),
        (frames.no_echo_part(INTENSITY, status_2=0x14), ["enum"]),
        (
            frames.start_text(ECHO_TOP)
            + frames.data_text(0x21, [9, *bytes(399)])
            + frames.end_text(ECHO_TOP),
            ["range"],
        ),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else str(value),
)
def test_what_check_finds(data, rules):
    assert findings(data) == rules


def test_a_capture_is_known_by_its_content():
    assert kinds(shoshiki.read(FEED)) == ["intensity", "echo_top", "quality"]
    assert kinds(shoshiki.read(frames.no_echo_part(INTENSITY))) == ["intensity"]
    with pytest.warns(ShoshikiWarning, match="skipped"):
        assert len(shoshiki.read(FEED[700:] + FEED * 4).parts) == 14


def test_each_part_comes_from_a_pipe_before_the_next_is_sent():
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as feed, ThreadPoolExecutor(1) as pool:
        parts = RADAR.stream(feed)
        with os.fdopen(writing, "wb", buffering=0) as line:
            for data, kind in [
                (frames.intensity_part(), INTENSITY),
                (frames.quality_part(), QUALITY),
            ]:
                coming = pool.submit(next, parts)
                line.write(data)
                assert coming.result(timeout=20).start.block.kind == kind
        assert list(parts) == []


def test_the_command_prints_each_part_of_a_live_feed_at_once():
    command = [sys.executable, "-m", "shoshiki", "decode", "-", "--to", "jsonl"]
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with (
        ThreadPoolExecutor(1) as pool,
        subprocess.Popen(command, env=python_environment(), **pipes) as process,
    ):
        try:
            for data, word in [
                (b"\xfe\x12\xff" + frames.no_echo_part(INTENSITY), b"T12:45:00"),
                (frames.echo_top_part(time=b"1987.08.15.12.55"), b"T12:55:00"),
            ]:
                process.stdin.write(data)
                process.stdin.flush()
                assert word in pool.submit(process.stdout.readline).result(timeout=30)
        finally:
            process.stdin.close()
        assert b"skipped 3 bytes" in process.stderr.read()


def test_the_example_is_clean():
    data = (EXAMPLES / "radar_composite.bin").read_bytes()
    assert findings(data) == []
    assert RADAR.decode(data).parts[0].intensity.max() == 14
