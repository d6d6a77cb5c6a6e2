"""Tables and typed data on their way to `encode`."""

import io
import struct

import pyarrow as pa
import pytest

import shoshiki
from shoshiki.errors import EncodeError, ShoshikiError, ShoshikiWarning
from shoshiki.formats.encoding import encode_file
from shoshiki.formats.finder import Finder
from shoshiki.formats.handler import Writing
from tests.support import run_python

NAME = "{id: name, type: strz, encoding: UTF-8}"
RAIN = "{id: rain, type: u1, -missing: 255}"
SNOW = "{id: snow, type: u1, -missing: 255}"


@pytest.fixture
def spec(tmp_path):
    def of(*fields):
        (tmp_path / "log.ksy").write_text(
            "meta: {id: log, endian: be}\n"
            "seq: [{id: records, type: record, repeat: eos}]\n"
            f"types: {{record: {{seq: [{', '.join(fields)}]}}}}\n"
        )
        return tmp_path / "log.ksy"

    return of


def encoded(data, format, encoding=None):
    """Encode data that has no file name, as from a pipe."""
    data = data.encode() if isinstance(data, str) else data
    return b"".join(encode_file(io.BytesIO(data), format, Finder(), Writing(None, {}), encoding))


def decoded(data, format, kind):
    return run_python(
        "-m", "shoshiki", "decode", "-", "-f", format, "--to", kind, input=data
    ).stdout


@pytest.mark.parametrize("fields", [[RAIN], [RAIN, SNOW]], ids=["one column", "two"])
def test_a_row_of_missing_values_comes_back_from_csv(spec, fields):
    data = bytes([255, 255, 1, 2, 255, 255, 3, 4, 255, 255])
    assert encoded(decoded(data, spec(*fields), "csv"), spec(*fields)) == data


@pytest.mark.parametrize("text", ["rain,snow\n,\n1,2\n", '"rain","snow"\n"",""\n"1","2"\n'])
def test_a_spreadsheets_empty_row_is_no_record(spec, text):
    assert encoded(text, spec(RAIN, SNOW)) == b"\1\2"


def test_a_header_alone_gives_a_warning(spec):
    with pytest.warns(ShoshikiWarning, match="no rows"):
        assert encoded("rain,snow\n", spec(RAIN, SNOW)) == b""


def test_an_empty_line_under_one_column_is_not_skipped_silently(spec):
    assert encoded("rain\r\r\n1\r\r\n2\r\r\n", spec(RAIN)) == b"\1\2"
    with pytest.warns(ShoshikiWarning, match="line 3: skipped an empty line"):
        assert encoded("rain\n1\n\n2\n", spec(RAIN)) == b"\1\2"


@pytest.mark.parametrize("kind", ["csv", "jsonl"])
def test_extreme_values_come_back(spec, kind):
    fields = ["{id: a, type: u8}", "{id: b, type: f8}", "{id: c, size: 70000}"]
    rows = [(2**64 - 1, 1.5), (2**53 + 1, float("inf"))]
    data = b"".join(struct.pack(">Qd", *row) + bytes(70000) for row in rows)
    assert encoded(decoded(data, spec(*fields), kind), spec(*fields)) == data


@pytest.mark.parametrize("count", [1, 2])
def test_json_lines_from_a_pipe_are_rows(count):
    row = '{"time": "2024-04-09T03:00:00Z", "air_temperature": 289.45}\n'
    table = shoshiki.table(encoded(row * count, "tm307080"), columns=["hour", "air_temperature"])
    assert table.to_pylist() == [{"hour": 3, "air_temperature": 289.45}] * count


def test_another_row_of_json_lines_settles_the_order_of_a_date():
    rows = '{"time": "1/5/2024 0:00"}\n{"time": "31/5/2024 0:00"}\n'
    table = shoshiki.table(encoded(rows, "tm307080"), columns=["month", "day"])
    assert table.to_pydict() == {"month": [5, 5], "day": [1, 31]}


@pytest.mark.parametrize(
    ("second", "cause"), [('{"rain": "n/a"}', "found 'n/a'"), ("7", "expected an object")]
)
def test_a_fault_in_json_lines_has_its_line(spec, second, cause):
    with pytest.raises(EncodeError, match=f"(?s)line 3.*{cause}"):
        encoded(f'{{"rain": 1}}\n\n{second}\n', spec(RAIN))


@pytest.mark.parametrize(("typed", "number"), [("0x10", 16), ("+81", 81), ("１２", 12), ("07", 7)])
def test_text_that_yaml_takes_for_a_number_keeps_its_spelling(spec, typed, number):
    data = encoded(f"- {{name: {typed}, rain: {typed}}}", spec(NAME, RAIN))
    assert data == typed.encode() + bytes([0, number])


@pytest.mark.parametrize(
    ("name", "encoding"), [("Zürich", "cp1252"), ("Plzeň", "cp1250"), ("青森", "euc-jp")]
)
def test_an_unclear_encoding_can_be_named(spec, name, encoding):
    text = f"name,rain\n{name},1\n"
    with pytest.raises(ShoshikiError, match="--encoding"):
        encoded(text.encode(encoding), spec(NAME, RAIN))
    for data in (text.encode(encoding), text.encode("utf-8-sig")):
        assert encoded(data, spec(NAME, RAIN), encoding) == name.encode() + b"\0\1"


@pytest.mark.parametrize(
    ("encoding", "cause"), [("ansi-x", "no encoding"), ("hex", "no encoding"), ("utf-8", "line 2")]
)
def test_a_wrong_encoding(spec, encoding, cause):
    with pytest.raises(ShoshikiError, match=cause):
        encoded(b"name,rain\nZ\xfcrich,1\n", spec(NAME, RAIN), encoding)


@pytest.mark.parametrize(("name", "encoding"), [("СОЧИ", "cp1251"), ("서울 부산 " * 9, "cp949")])
def test_what_only_passes_for_japanese_gives_a_warning(spec, name, encoding):
    with pytest.warns(ShoshikiWarning, match="read as .*--encoding"):
        encoded(f"name,rain\n{name},1\n".encode(encoding), spec(NAME, RAIN))


@pytest.mark.parametrize("days", [-(10**7), 10**7])
def test_a_date_beyond_the_calendar(days):
    table = pa.table({"start_date": pa.array([0, days], pa.date32())})
    with pytest.raises(EncodeError, match=r"(?s)row 2, column start_date.*1 to 9999"):
        shoshiki.load("jma_smaster").encode(table)
