import csv
import io
import json
import tarfile
from pathlib import Path

import pytest

from tests.support import sample, shared


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text)))


@pytest.fixture
def damaged(shoshiki):
    """Three messages, of which the second is cut short."""
    good = sample("Pww_bufr4").read_bytes()
    Path("feed").write_bytes(good + good[:500] + good)
    return len(good)


def test_the_station_file_as_csv(shoshiki):
    delivered = shared("samples/smaster/as-delivered/smaster.index")
    shoshiki("decode", delivered, "-o", "stations.csv")
    text = Path("stations.csv").read_text("utf-8")
    last = {row["station_number"]: row for row in rows_of(text)}
    tokyo = [last["662"][name] for name in ("latitude", "longitude", "elevation", "name_kanji")]
    assert len(rows_of(text)) == 3034
    assert tokyo == ["35.6917", "139.75", "25.2", "東京"]
    assert last["639"]["elevation"] == "3775.1"
    assert float(last["532"]["latitude"]) < -69

    Path("lf.index").write_bytes(delivered.read_bytes().replace(b"\r\n", b"\n"))
    for same in ("lf.index", shared("samples/smaster/resaved-utf8/smaster.index")):
        assert shoshiki("decode", same, "--to", "csv").stdout == text


def test_an_archive_is_read_in_place_with_a_source_column(shoshiki):
    with tarfile.open("観測.tar.gz", "w:gz") as archive:
        archive.add(sample("Pww_bufr4"), "new.bin")
        archive.add(sample("Pww_bufr3"), "old.bin")
    rows = rows_of(shoshiki("decode", "観測.tar.gz", "--rows", "levels", "--to", "csv").stdout)
    assert [row["source_file"] for row in rows].count("観測.tar.gz/new.bin") == 835
    assert rows[-1]["source_file"] == "観測.tar.gz/old.bin"


def test_columns_and_filters(shoshiki):
    files = [sample("Pww_bufr4"), sample("Pww_bufr3")]
    options = ["--columns", "001002,u", "--rows", "levels", "--where", "edition=4"]
    lines = shoshiki("decode", *files, *options, "--to", "jsonl").stdout.splitlines()
    assert len(lines) == 835
    assert json.loads(lines[0]).items() >= {"station_number": 406, "u": 5.3}.items()


def test_a_damaged_message_costs_only_itself(shoshiki, damaged):
    result = shoshiki("decode", "feed", status=1)
    assert len(json.loads(result.stdout)["messages"]) == 2
    assert result.stderr.startswith(f"error: feed, byte {damaged}")
    table = shoshiki("decode", "feed", "--rows", "levels", "--to", "csv", status=1)
    assert len(rows_of(table.stdout)) == 2 * 835


@pytest.mark.parametrize("output", ["x.json", "x.parquet"])
def test_strict_stops_and_leaves_no_file(shoshiki, damaged, output):
    shoshiki("decode", "feed", "--strict", "-o", output, status=1)
    assert [path.name for path in Path().iterdir()] == ["feed"]


@pytest.mark.parametrize("output", ["x.json", "x.csv"])
def test_nothing_but_damage_leaves_an_earlier_output_alone(shoshiki, output):
    Path(output).write_text("earlier")
    shoshiki("decode", sample("ISMB01MXBA"), "-o", output, status=1)
    assert Path(output).read_text() == "earlier"


@pytest.mark.parametrize("output", ["x.json", "x.csv"])
def test_a_bad_record_gives_its_place_and_no_part_of_the_file(shoshiki, output):
    data = bytearray(shared("samples/smaster/as-delivered/smaster.index").read_bytes())
    # The barometer's height is bytes 55 to 59 of each line of 148.
    data[30 * 148 + 54 : 30 * 148 + 59] = b"  2x4"
    Path("smaster.index").write_bytes(data)
    said = shoshiki("decode", "smaster.index", "-o", output, status=1).stderr
    assert said.startswith("error: smaster.index, byte 4494 (line 31): records[30].barometer_h")
    assert "jma_smaster.ksy:" in said
    assert not Path(output).exists()


def test_a_stray_file_in_a_folder_is_reported_and_the_rest_delivered(shoshiki):
    Path("in").mkdir()
    Path("in/a.txt").write_text("notes")
    Path("in/b.bin").write_bytes(sample("Pww_bufr4").read_bytes())
    result = shoshiki("decode", "in", "--rows", "levels", "--to", "csv", status=1)
    assert "in/a.txt" in result.stderr
    assert len(rows_of(result.stdout)) == 835


def test_a_template_refuses_the_messages_of_another(shoshiki):
    for kind in ("json", "csv"):
        result = shoshiki("decode", sample("Pww_bufr4"), "-f", "tm307080", "--to", kind, status=1)
        assert "tm307080" in result.stderr


def test_the_output_never_replaces_the_input(shoshiki):
    Path("x.json").write_bytes(b"BUFR")
    assert "overwrite" in shoshiki("decode", "x.json", "-o", "./x.json", status=1).stderr
    assert Path("x.json").read_bytes() == b"BUFR"


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["gone"], 1, "gone: No such file"),
        (["-", "-f", "jma_smastr"], 1, "did you mean 'jma_smaster'"),
        (["-", "-f", "gone.ksy"], 1, "no such spec file"),
        (["-", "-o", "x.xlsx"], 2, "add --to"),
        (["-", "--rows", "levels"], 2, "are for tables"),
        (["-", "--limit", "nestin=3"], 2, "did you mean 'nesting'"),
        (["-"], 1, "the file is empty"),
    ],
)
def test_mistakes_are_explained(shoshiki, arguments, status, said):
    assert said in shoshiki("decode", *arguments, status=status).stderr


def test_a_limit_can_be_changed(shoshiki):
    result = shoshiki("decode", sample("Pww_bufr4"), "--limit", "message_bytes=100", status=1)
    assert "message_bytes" in result.stderr
