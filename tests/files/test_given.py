import gzip
import io
import zipfile
from datetime import UTC, date, datetime

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoshiki.errors import DecodeError
from shoshiki.files.given.reading import read_given
from shoshiki.files.spellings import SpellingError, parse_date, parse_time
from tests.support import EXAMPLES

KINDS = {"name": "text", "height": "int", "air_temperature": "float", "day": "date", "time": "time"}
CLEAN = "name,height,air_temperature,day\n東京,3775,-12.5,2024-01-31\n稚内,,0.25,1961-02-01\n"
ROWS = [
    {"name": "東京", "height": 3775, "air_temperature": -12.5, "day": date(2024, 1, 31)},
    {"name": "稚内", "height": None, "air_temperature": 0.25, "day": date(1961, 2, 1)},
]


def rows(text, encoding="utf-8"):
    return read_given(text.encode(encoding)).table(KINDS.get).to_pylist()


def plain(tmp_path, name, text):
    (tmp_path / name).write_text(text, "utf-8")
    return read_given(tmp_path / name).plain()


@pytest.mark.filterwarnings("ignore:.*in which it holds '東京'")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "euc_jp"])
def test_encodings(encoding):
    assert rows(CLEAN.replace("\n", "\r\n"), encoding) == ROWS


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.replace(",", "\t"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", ";").replace(".", ",").replace("3775", "3.775"),
        "sep=|\n" + CLEAN.replace(",", "|"),
        "Stations, by height\n,,,\n" + CLEAN.replace("\n", "\n\n,,,\n"),
        "Station: all\n" + CLEAN,
        "".join(f",{line},,\n" for line in CLEAN.splitlines()),
        "".join(f"{i},{line}\n" for i, line in zip(["", 0, 1], CLEAN.splitlines(), strict=True)),
        CLEAN.replace("air_temperature", " Air Temperature").replace("name", "ＮＡＭＥ"),
        CLEAN.replace("3775", "３７７５").replace("-12.5", "−１２．５"),
        CLEAN.replace("3775", '"3,775"').replace(",,", ",#N/A,"),
        CLEAN.replace("3775", "3 775.0").replace("0.25", "2.5E-01"),
        CLEAN.replace("2024-01-31", "1/31/2024").replace("1961-02-01", "2/1/1961"),
        CLEAN.replace("2024-01-31", "31/01/2024").replace("1961-02-01", "01/02/1961"),
    ],
)
def test_spreadsheet_variants_give_the_clean_rows(text):
    assert rows(text) == ROWS


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("name,day\n\na,1/2/2024\n", 3, "may mean 2024-01-02 or 2024-02-01"),
        ("name;air_temperature\na;1\nb;1.234\n", 3, "may mean 1.234 or 1234"),
        ("name\theight\na\t3.775\n", 2, "may mean 3.775 or 3775"),
        ('name,air_temperature\na,"1,234"\n', 2, "may mean 1234 or 1.234"),
        ("name,air_temperature\na,1,5\n", 2, "expected 2 cells, found 3"),
        ("name,height\na\n", 2, "expected 2 cells, found 1"),
        ("name,height\na,1.23457E+11\n", 2, "lost its last digits"),
        ("name,height\na,10²\n", 2, "expected a number"),
        ("name,day\na,45322\n", 2, "day number"),
        ("name,day\na,2023-02-30\n", 2, "not in the calendar"),
        ("name,day\na,1/2/24\n", 2, "four digits"),
        ("name,time\na,2024-01-01 00:00Z\nb,2024-01-01 01:00\n", 3, "zone"),
        ("name,height\na,1\n合計,1\n", 3, "summary"),
        ("name,Name\na,b\n", 1, "twice"),
        ("name,,height\na,b,1\n", 1, "no name"),
        ('name,height\n"a,1\nb,2\n', 2, "quotation mark"),
    ],
)
def test_unclear_cells_are_refused_with_their_line(text, line, cause):
    with pytest.raises(DecodeError, match=cause) as caught:
        rows(text)
    assert caught.value.line == line


def test_an_unknown_column_is_kept_for_the_caller():
    assert rows("name,hieght\na,012\n") == [{"name": "a", "hieght": "012"}]


@pytest.mark.parametrize(
    "text",
    "2019/5/1|2019.05.01|20190501|2019年5月1日|令和元年５月１日|R1.5.1|01.05.2019|1 May 2019"  # noqa: SIM905
    "|01-May-2019|May 1st, 2019|Wednesday, May 1, 2019|2019-05-01 00:00:00".split("|"),
)
def test_dates(text):
    assert parse_date(text) == date(2019, 5, 1)


@pytest.mark.parametrize(
    "text",
    "2019-05-01T15:00:00Z|2019/5/1 24:00 JST|2019-05-02T00:00+09:00|1 May 2019 3:00 PM UTC"  # noqa: SIM905
    "|2019年5月1日15時00分Z|2019-05-01 10:00:00.000-0500|20190501T150000Z".split("|"),
)
def test_times(text):
    assert parse_time(text) == datetime(2019, 5, 1, 15, tzinfo=UTC)


def test_a_date_does_not_drop_a_time():
    with pytest.raises(SpellingError, match="time of day"):
        parse_date("2019-05-01 12:00")


@pytest.mark.filterwarnings("ignore:.*skipped an empty line")
@given(st.text('0123456789,;.-/: "\n\teETZ+年', max_size=30), st.sampled_from(list(KINDS)))
def test_any_cells_give_rows_or_a_decode_error(cells, column):
    try:
        assert all(column in row for row in rows(f"{column}\n{cells}"))
    except DecodeError as error:
        assert error.line


def test_yaml_keeps_what_was_typed(tmp_path):
    value = plain(tmp_path, "a.yaml", "012101: 012101\nno: no\nat: 12:30\nt: －１.５\ns: '１'")
    assert value == {"012101": 12101, "no": "no", "at": "12:30", "t": -1.5, "s": "１"}
    assert str(value["012101"]) == "012101"


BOMB = "a0: &a0 [1]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("a.json", '{"a": {"b": "{"},\n"b": 1,\n"a": 2}', 3, "duplicate key 'a'"),
        ("a.json", '{"a": 1,}', 1, "remove the comma"),
        ("a.json", "{\n“a”: 1}", 2, "straight double quotes"),
        ("a.json", '{"a": １}', 1, "half width"),
        ("a.json", "[" * 100_000, 1, "nested too deeply"),
        ("a.jsonl", '{"a": 1}\n\n{"a": ', 3, "cut short"),
        ("a.yaml", "a: 1\na: 2", 2, "duplicate key 'a'"),
        ("a.yaml", "a:\n　b: 2", 2, "full-width space"),
        ("a.yaml", "a: 1\nb：2\nc: 3", 2, "full-width colon"),
        ("a.yaml", "a: 1\nb:2\nc: 3", 2, "key: value"),
        ("a.yaml", BOMB, 7, "yaml_nodes"),
    ],
    ids=range(11),
)
def test_mistakes_in_documents(tmp_path, name, text, line, cause):
    with pytest.raises(DecodeError, match=cause) as caught:
        plain(tmp_path, name, text)
    assert caught.value.line == line


@pytest.mark.parametrize(
    ("data", "value"),
    [
        (b'{"a": 1}', {"a": 1}),
        (b'{"a": 1}\n{"a": 2}\n', [{"a": 1}, {"a": 2}]),
        (b"# note\na: [1, 2]\n", {"a": [1, 2]}),
        (gzip.compress(b"- {a: 1}"), [{"a": 1}]),
    ],
    ids=range(4),
)
def test_the_kind_is_found_without_a_name(data, value):
    assert read_given(data).plain() == value


def test_parquet():
    file = io.BytesIO()
    pq.write_table(pa.Table.from_pylist(ROWS), file)
    assert read_given(file.getvalue()).table(KINDS.get).to_pylist() == ROWS
    with pytest.raises(DecodeError, match="damaged"):
        read_given(file.getvalue()[:-9]).table(KINDS.get)


@pytest.mark.parametrize("name", ["synop.bufr", "sfc_meta_202002.47999", "radar_composite.bin"])
def test_a_binary_file_is_sent_to_decode(name):
    with pytest.raises(DecodeError, match="shoshiki decode"):
        read_given(EXAMPLES / name)


def test_a_workbook_is_named_as_such():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("[Content_Types].xml", "<Types/>")
    with pytest.raises(DecodeError, match="CSV UTF-8"):
        read_given(file.getvalue())
