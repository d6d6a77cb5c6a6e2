import struct

import pyarrow as pa
import pytest

from shoshiki.columns.records.encoding import column_kinds, encode_table
from shoshiki.errors import EncodeError
from shoshiki.files.given.reading import read_given
from shoshiki.files.table_writers import write_table
from tests.columns.record_support import batches, codec_of, only_arrays, table, without_arrays
from tests.specs.surface import codec as shipped
from tests.support import EXAMPLES

READINGS = """
seq:
  - {id: site, type: u1}
  - {id: count, type: u2}
  - {id: records, type: record, repeat: expr, repeat-expr: count}
types:
  record:
    seq:
      - {id: check, type: u1, -derive: xor(heat)}
      - {id: heat, type: s2, -scale: 1, -missing: 32767}
      - {id: sky, type: b4, enum: sky, -default: cloudy}
      - {id: tenths, type: b4, -default: 0}
      - {id: tag, size: 1, -default: "ff"}
    instances:
      twice: {value: tenths * 2}
enums:
  sky: {2: {id: clear, doc: Clear sky}, 3: cloudy}
"""


@pytest.mark.parametrize("path", [only_arrays, without_arrays])
@pytest.mark.parametrize("as_text", [False, True])
def test_values_defaults_and_derived_fields(path, as_text):
    given = pa.table(
        {
            "site": [7, 7, 7],
            "heat": [-0.25, None, 28.35],
            "sky": ["clear", None, "Clear sky"],
            "tenths": [1, 15, None],
            "tag": ["0a", "0b", None],
        }
    )
    if as_text:
        given = given.cast(pa.schema((name, pa.string()) for name in given.column_names))
    records = (0x02, -3, 0x21, 0x0A), (0x80, 32767, 0x3F, 0x0B), (0x1D, 284, 0x20, 0xFF)
    expected = b"\7\0\3" + b"".join(struct.pack(">BhBB", *record) for record in records)
    with path():
        assert encode_table(given, codec_of(READINGS)) == expected


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"heat": [0, 4000]}, r"(?s)records\[1\]\.heat.*-3276.8 to 3276.6"),
        ({"heat": [0, 3276.7]}, "means missing"),
        ({"heat": ["1", "warm"]}, "row 2, column heat"),
        ({"tenths": [1, 16]}, "0 to 15"),
        ({"tenths": [1, 1.5]}, "whole number"),
        ({"tenths": [1, 2], "twice": [2, 5]}, r"records\[1\]\.twice"),
        ({"haet": [1, 2]}, "did you mean 'heat'"),
        ({"site": [1, 2], "heat": [0, 0]}, "holds 2 files"),
    ],
)
def test_what_does_not_fit_is_refused(columns, message):
    with pytest.raises(EncodeError, match=message):
        encode_table(pa.table({"site": [7, 7]} | columns), codec_of(READINGS))


def test_table_without_rows():
    codec = shipped("jma_sfc_10minh")
    assert encode_table(table(codec, b""), codec) == b""


def test_spec_with_switches_and_lists():
    codec = codec_of("""
        seq: [{id: items, type: item, repeat: eos}]
        types:
          item:
            seq:
              - {id: kind, type: u1}
              - {id: body, type: {switch-on: kind, cases: {1: one, 2: two}}}
              - {id: extra, type: strz, if: kind == 2}
          one: {seq: [{id: count, type: u1}, {id: xs, type: u2, repeat: expr, repeat-expr: count}]}
          two: {seq: [{id: y, type: u1}]}
    """)
    data = b"\1\2\0\5\0\6" + b"\2\7hi\0" + b"\1\0" + b"\3"
    assert encode_table(table(codec, data), codec) == data


@pytest.mark.parametrize("labels", [False, True])
@pytest.mark.parametrize(
    ("name", "file_name"),
    [
        ("jma_smaster", "smaster.index"),
        ("jma_sfc_10minh", "sfc_10minh_202002.47999"),
        ("jma_sfc_meta", "sfc_meta_202002.47999"),
        ("jma_s10dm", "s10dm2020.999"),
    ],
)
def test_our_csv_gives_the_same_bytes(name, file_name, labels, tmp_path):
    codec, data = shipped(name), (EXAMPLES / file_name).read_bytes()
    write_table(batches(codec, data, flat=True, labels=labels), tmp_path / "a.csv", "csv")
    with only_arrays():
        given = read_given(tmp_path / "a.csv").table(column_kinds(codec))
        assert encode_table(given, codec) == data


def test_a_row_per_hour_goes_back_to_days():
    codec = shipped("jma_sfc_watch")
    data = (EXAMPLES / "sfc_watch_202002.47999").read_bytes()
    hours = table(codec, data, rows="hours")
    assert table(codec, encode_table(hours, codec)).equals(table(codec, data))


def test_null_does_not_become_a_measured_zero():
    monthly = shipped("jma_s10dm")
    row = {"station_number": [662], "year": [2020], "month": [2], "period": ["month"]}
    row |= {"precipitation": pa.nulls(1, pa.float64()), "precipitation_remark": ["normal"]}
    with pytest.raises(EncodeError, match="no value is given, but it would be read back as 0"):
        encode_table(pa.table(row), monthly)


def test_a_value_that_does_not_fit_is_placed_by_its_row():
    given = pa.table({"site": [1, 1, 1], "heat": [1.0, 9999.0, 2.0]})
    with pytest.raises(EncodeError) as caught:
        encode_table(given, codec_of(READINGS))
    assert caught.value.path == "row 2, records[1].heat"


def test_nan_comes_back_from_a_table():
    codec = codec_of(
        "seq: [{id: records, type: r, repeat: eos}]\ntypes: {r: {seq: [{id: b, type: f8be}]}}"
    )
    data = bytes.fromhex("7ff8000000000000 3ff0000000000000")
    assert encode_table(table(codec, data), codec) == data
