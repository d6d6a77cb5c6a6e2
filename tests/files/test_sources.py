import bz2
import gzip
import io
import lzma
import os
import random
import tarfile
import zipfile

import pytest

from shoshiki.errors import DecodeError, ShoshikiError, ShoshikiWarning
from shoshiki.files.sources import list_sources, open_inputs
from shoshiki.limits import using_limits

DATA = random.Random(1).randbytes(3000)


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return out.getvalue()


def tarred(files, **options):
    out = io.BytesIO()
    with tarfile.open(fileobj=out, mode="w", **options) as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return out.getvalue()


PACKERS = {
    "gzip": gzip.compress,
    "bzip2": bz2.compress,
    "xz": lzma.compress,
    "zip": lambda data: zipped({"a": data}),
    "tar": lambda data: tarred({"a": data}),
}


def contents(sources, **options):
    return [(each.name, each.read()) for each in open_inputs(sources, **options)]


@pytest.mark.parametrize("inner", PACKERS)
@pytest.mark.parametrize("outer", PACKERS)
def test_any_packing_inside_any_other(outer, inner):
    packed = PACKERS[outer](PACKERS[inner](DATA))
    for source in (packed, io.BytesIO(packed)):
        seen = [(each.head(700), each.head(4), each.read()) for each in open_inputs(source)]
        assert seen == [(DATA[:700], DATA[:4], DATA)]


@pytest.mark.parametrize("packing", ["gzip", "bzip2", "xz"])
def test_joined_streams_padding_and_large_output(packing):
    pack, large = PACKERS[packing], b"0123456789" * 300_000
    assert contents(pack(large) + pack(b"") + pack(DATA) + bytes(8))[0][1] == large + DATA
    with pytest.raises(DecodeError, match="damaged"):
        contents(pack(DATA) + b"\xff" + pack(DATA)[1:])


@pytest.mark.parametrize("packing", PACKERS)
def test_cuts_and_flips_give_the_data_or_a_decode_error(packing):
    packed, chance = PACKERS[packing](DATA), random.Random(2)
    for size in (600, 2900, len(packed) - 1 if packing != "tar" else 3584):
        with pytest.raises(DecodeError):
            contents(packed[:size])
    for _ in range(0 if packing == "tar" else 200):
        flipped = bytearray(packed)
        flipped[chance.choice([*range(10, 60), *range(-90, 0)])] ^= 1 << chance.randrange(8)
        try:
            assert [data for _, data in contents(flipped)] == [DATA]
        except DecodeError as error:
            assert error.rule == "archive"


def test_a_damaged_tar_header_is_not_the_end():
    packed = bytearray(tarred({"a": b"1", "b": b"2"}))
    packed[1024] ^= 1
    with pytest.raises(DecodeError, match="header"):
        contents(packed)


def test_damage_is_reported_once_and_the_next_source_is_read():
    cut = gzip.compress(tarred({"a": b"1", "b": DATA * 9 + random.Random(3).randbytes(99999)}))
    errors, read = [], []
    for each in open_inputs([cut[:60000], b"PK\3\4 broken", b"last"], on_error=errors.append):
        try:
            read.append(each.read())
        except DecodeError as error:
            errors.append(error)
    assert read == [b"1", b"last"]
    assert [error.message.split()[1] for error in errors] == ["gzip", "zip"]


def test_folders_and_globs(tmp_path):
    for name in ("b/東京.bin", "a.bin", ".git/c.bin", "b/.d.bin", "e[1].txt"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(b"x")
    (tmp_path / "b/loop").symlink_to(tmp_path)
    expected = [tmp_path / "a.bin", tmp_path / "b/東京.bin", tmp_path / "e[1].txt"]
    assert list_sources(tmp_path) == expected
    (tmp_path / "b/loop").unlink()
    assert list_sources(f"{tmp_path}/**/*.bin") == expected[:2]
    assert list_sources([f"{tmp_path}/**", "-"]) == [*expected, "-"]
    assert list_sources(str(expected[2])) == expected[2:]
    with pytest.raises(FileNotFoundError, match="No file matches"):
        list_sources(f"{tmp_path}/*.bufr")


def test_names(tmp_path):
    name = "観測/表.bin"
    windows_zip = zipped({"X" * 11: b"1", "__MACOSX/._a": b"2"})
    (tmp_path / "a.zip").write_bytes(windows_zip.replace(b"X" * 11, name.encode("cp932")))
    old_tar = tarred({name: b"1"}, format=tarfile.GNU_FORMAT, encoding="cp932")
    (tmp_path / "b.tgz").write_bytes(gzip.compress(old_tar))
    (tmp_path / "smaster.index.gz").write_bytes(gzip.compress(b"1"))
    assert [(each.name, each.file_name) for each in open_inputs(tmp_path)] == [
        (f"{tmp_path}/a.zip/{name}", "表.bin"),
        (f"{tmp_path}/b.tgz/{name}", "表.bin"),
        (f"{tmp_path}/smaster.index.gz", "smaster.index"),
    ]


@pytest.mark.parametrize(
    ("sources", "several"),
    [
        (gzip.compress(b"1"), False),
        (zipped({"a": b"1"}), False),
        (zipped({"a": b"1", "b": b"2"}), True),
        ([b"1", b"2"], True),
    ],
    ids=range(4),
)
def test_the_first_input_knows_of_others(sources, several):
    assert next(open_inputs(sources)).among_several is several


def test_unpacking_can_be_turned_off():
    packed = zipped({"a": DATA})
    assert contents(packed, unpack=False) == [("<bytes>", packed)]


def test_a_live_pipe_gives_what_it_has():
    reading, writing = os.pipe()
    os.write(writing, b"a short first frame")
    with os.fdopen(reading, "rb") as pipe:
        inputs = open_inputs(pipe)
        feed = next(inputs)
        assert feed.is_live
        assert feed.stream.read1(1000) == b"a short first frame"
        os.close(writing)
        assert list(inputs) == []
        assert not pipe.closed


@pytest.mark.parametrize("limit", ["decompressed_bytes", "unpacked_in_memory"])
@pytest.mark.parametrize("packing", ["gzip", "bzip2", "zip"])
def test_bombs_are_refused(packing, limit):
    with using_limits(**{limit: 100_000}), pytest.raises(DecodeError, match=limit):
        contents(PACKERS[packing](bytes(200_000)))


def test_a_ratio_beyond_belief_is_refused_only_past_64_mib():
    block = gzip.compress(bytes(1 << 23))
    assert len(contents(block * 8)[0][1]) == 1 << 26
    for source in (block * 9, io.BytesIO(block * 9)):
        with pytest.raises(DecodeError, match="over 500 times its size"):
            contents(source)
    with using_limits(compression_ratio=2000):
        assert len(contents(block * 9)[0][1]) == 9 << 23


def test_endless_nesting_is_refused():
    packed = b"x"
    for _ in range(9):
        packed = gzip.compress(packed)
    with pytest.raises(DecodeError, match="archive_nesting"):
        contents(packed)


def test_links_in_a_tar_are_not_followed():
    out, link = io.BytesIO(), tarfile.TarInfo("link")
    link.type, link.linkname = tarfile.SYMTYPE, "a"
    with tarfile.open(fileobj=out, mode="w") as archive:
        archive.addfile(link)
    with pytest.warns(ShoshikiWarning, match="link"):
        assert contents(out.getvalue() + tarred({"a": b"1"})) == [("<bytes>/a", b"1")]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (io.StringIO("x"), '"rb"'),
        (3, "found int"),
        (b"\x28\xb5\x2f\xfd", "zstd"),
        (b"7z\xbc\xaf\x27\x1c", "with 7z"),
        (b"\x1f\x9d\x90a", "with compress"),
        (lzma.compress(b"a", lzma.FORMAT_ALONE), "with lzma"),
    ],
)
def test_what_cannot_be_read_says_why(source, cause):
    with pytest.raises(ShoshikiError, match=cause):
        contents(source)


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_what_windows_leaves_in_a_folder_is_skipped_in_its_archive(pack):
    packed = pack({"d/Thumbs.db": b"0", "d/a": b"1", "desktop.ini": b"2"})
    assert contents(packed) == [("<bytes>/d/a", b"1")]
