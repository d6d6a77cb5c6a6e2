"""decode to JSON or YAML, edit, and encode."""

import json
from pathlib import Path

import pytest

from tests.support import EXAMPLES, sample, shared, shared_files

JMA_FILES = [
    *shared_files("samples/smaster/*/smaster.index"),
    *shared_files("samples/bufr/*_WPR_*"),
    *shared_files("samples/bufr/*IUPC*"),
    *shared_files("samples/bufr/*_AMDS*"),
    *shared_files("samples/bufr/*ISMC01*"),
]
OWN_SPEC = """
meta: {id: logger, endian: be}
seq:
  - {id: magic, contents: LOG}
  - {id: num_readings, type: u1}
  - {id: readings, type: s2, -scale: 1, repeat: expr, repeat-expr: num_readings}
"""


def read(name):
    return json.loads(Path(name).read_text("utf-8"))


def write(name, document):
    Path(name).write_text(json.dumps(document))


@pytest.fixture
def profiler(shoshiki):
    shoshiki("decode", sample("Pww_bufr4"), "-o", "x.json")
    return read("x.json")


@pytest.mark.parametrize("name", JMA_FILES)
def test_a_real_file_comes_back_byte_for_byte(shoshiki, name):
    shoshiki("decode", shared(name), "-o", "x.json")
    shoshiki("encode", "x.json", "-o", "back")
    assert Path("back").read_bytes() == shared(name).read_bytes()


def test_yaml_comes_back_too(shoshiki):
    shoshiki("decode", sample("ISMC01"), "-o", "x.yaml")
    shoshiki("encode", "x.yaml", "-o", "back")
    assert Path("back").read_bytes() == sample("ISMC01").read_bytes()


def test_the_profiler_document(profiler):
    assert (profiler["format"], profiler["version"]) == ("bufr", 1)
    stations = profiler["messages"][0]["subsets"]
    assert (len(stations), sum(len(each["levels"]) for each in stations)) == (32, 835)
    assert list(stations[0]["levels"][0].values())[:4] == [291, 128, 5.3, -3.1]


def test_an_edit_and_a_new_level_change_nothing_else(shoshiki, profiler):
    levels = profiler["messages"][0]["subsets"][0]["levels"]
    levels[0]["u"] = -12.5
    levels.append({**levels[1], "height_above_station": 9000})
    write("x.json", profiler)
    shoshiki("encode", "x.json", "-o", "edited")
    assert json.loads(shoshiki("decode", "edited").stdout) == profiler


def test_a_value_that_does_not_fit_names_its_field_and_range(shoshiki, profiler):
    profiler["messages"][0]["subsets"][0]["levels"][0]["u"] = 500
    write("x.json", profiler)
    said = shoshiki("encode", "x.json", "-o", "edited", status=1).stderr
    assert "x.json: messages[0].subsets[0].levels[0].u" in said
    # 13 bits from -4096, in tenths, with all ones kept for missing.
    assert "-409.6" in said
    assert "409.4" in said
    assert sorted(path.name for path in Path().iterdir()) == ["x.json"]


def test_options_change_edition_compression_and_heading(shoshiki):
    Path("obs.yaml").write_text("{year: 2024, month: 5, day: 1, hour: 6, air_temperature: 283.15}")
    choices = ["--edition", 3, "--compress", "--heading", "ISMC01 RJTD", "--header", "centre=98"]
    shoshiki("encode", "obs.yaml", "-f", "tm307080", *choices, "-o", "out")
    (message,) = json.loads(shoshiki("decode", "out").stdout)["messages"]
    assert (message["edition"], message["compressed"], message["centre"]) == (3, True, 98)
    assert message["heading"] == "ISMC01 RJTD 010600"
    assert message["subsets"][0]["air_temperature"] == 283.15


def test_a_users_own_spec_is_found_again_from_the_document(shoshiki):
    Path("logger.ksy").write_text(OWN_SPEC)
    Path("out").mkdir()
    shoshiki("decode", "-", "-f", "logger.ksy", "-o", "out/x.json", stdin=b"LOG\x01\xff\x85")
    document = read("out/x.json")
    assert document == {
        "format": "logger",
        "version": 1,
        "spec": "../logger.ksy",
        "data": {"readings": [-12.3]},
    }
    document["data"]["readings"].append(0.1)
    write("out/x.json", document)
    assert shoshiki("encode", "out/x.json", "-o", "-").stdout_bytes == b"LOG\x02\xff\x85\x00\x01"


def test_several_bufr_files_make_a_list_that_encodes_as_one_file(shoshiki):
    files = [sample("Pww_bufr3"), sample("IUCC10")]
    shoshiki("decode", *files, "-o", "x.json")
    assert [each["source"] for each in read("x.json")] == list(map(str, files))
    back = shoshiki("encode", "x.json", "-o", "-").stdout_bytes
    assert back == b"".join(each.read_bytes() for each in files)


@pytest.mark.parametrize(
    ("change", "options", "said"),
    [
        ({"version": 2}, [], "a newer Shoshiki wrote it"),
        ({"mesages": []}, [], "did you mean 'messages'"),
        ({}, ["-f", "jma_smaster"], "of the format bufr, not jma_smaster"),
        ({"spec": "gone.ksy"}, [], "there is no file gone.ksy"),
    ],
)
def test_a_document_that_cannot_be_taken_says_why(shoshiki, change, options, said):
    write("x.json", {"format": "bufr", "version": 1, "messages": [], **change})
    assert said in shoshiki("encode", "x.json", *options, "-o", "out", status=1).stderr


def test_data_that_names_no_format_asks_for_one(shoshiki):
    write("x.json", {"year": 2024})
    assert "give it with -f" in shoshiki("encode", "x.json", "-o", "out", status=1).stderr


@pytest.mark.parametrize("kind", ["jsonl", "csv", "parquet"])
def test_a_table_of_whole_records_comes_back(shoshiki, kind):
    stations = EXAMPLES / "smaster.index"
    shoshiki("decode", stations, "-o", f"x.{kind}")
    if kind == "jsonl":
        lines = Path("x.jsonl").read_text("utf-8")
        assert "1996-03-01" in lines
        Path("x.jsonl").write_text(lines.replace("1996-03-01", "1996/3/1"), "utf-8")
    back = shoshiki("encode", f"x.{kind}", "-f", "jma_smaster", "-o", "-").stdout_bytes
    assert back == stations.read_bytes()


def test_json_lines_of_levels_keep_their_times(shoshiki):
    options = ["--rows", "levels", "--to", "jsonl"]
    lines = shoshiki("decode", EXAMPLES / "wind_profiler.bufr", *options).stdout
    Path("x.jsonl").write_text(lines)
    shoshiki("encode", "x.jsonl", "-f", "jma_wind_profiler_hourly", "-o", "back")
    assert shoshiki("decode", "back", *options).stdout == lines


def test_encode_takes_the_encoding_of_its_data(shoshiki):
    Path("a.ksy").write_text("meta: {id: a}\nseq: [{id: name, type: strz, encoding: UTF-8}]")
    Path("a.csv").write_text("name\nZürich\n", "cp1252")
    shoshiki("encode", "a.csv", "-f", "a.ksy", "--encoding", "cp1252", "-o", "a.bin")
    assert Path("a.bin").read_bytes() == "Zürich\0".encode()


def test_encode_does_not_overwrite_the_spec_that_a_document_names(shoshiki):
    Path("a.ksy").write_text(spec := "meta: {id: a}\nseq: [{id: n, type: u1}]")
    shoshiki("decode", "-", "-f", "a.ksy", "-o", "a.json", stdin=b"1")
    assert "would overwrite" in shoshiki("encode", "a.json", "-o", "a.ksy", status=1).stderr
    assert Path("a.ksy").read_text() == spec
