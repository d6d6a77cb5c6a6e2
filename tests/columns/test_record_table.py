import gc
import gzip
import io
import json
import struct
from datetime import date

import pyarrow as pa
import pytest

import shoshiki
from shoshiki.codec.collector import collector_paused
from shoshiki.columns.records import pieces as record_pieces
from shoshiki.columns.records import table as record_table
from shoshiki.columns.records import values as record_values
from shoshiki.columns.records.frames import Frame
from shoshiki.errors import DecodeError, ShoshikiError, ShoshikiWarning
from tests.columns.record_support import batches, codec_of, only_arrays, table, without_arrays
from tests.support import EXAMPLES

LOG = """
seq:
  - {id: magic, contents: LG}
  - {id: site, type: str, size: 2}
  - {id: records, type: record, repeat: eos}
types:
  record:
    seq:
      - {id: day, type: u4, -as: date}
      - {id: sky, type: u1, enum: sky, -orig-id: 天気}
      - {id: heat, type: measured(1), -unit: degC, -orig-id: 気温, doc: In the shade.}
      - {id: spare, type: u1, -spare: true}
      - {id: gusts, type: u1, repeat: expr, repeat-expr: 2}
  measured:
    -value: value
    params: [{id: scale, type: s4}]
    seq:
      - {id: value, type: s2, -scale: scale, -missing: 32767, -null-if: flag == 9}
      - {id: flag, type: u1}
enums:
  sky: {0: {id: clear, doc: Clear sky, -orig-id: 快晴}, 1: cloudy}
"""


def log(*days, site=b"AB"):
    records = [struct.pack(">IBhBx2B", 20200100 + day, day % 3, -day, day, 7, day) for day in days]
    return b"LG" + site + b"".join(records)


@pytest.fixture(params=[only_arrays, without_arrays], ids=["arrays", "codec"])
def either_path(request):
    with request.param():
        yield


@pytest.mark.usefixtures("either_path")
class TestEitherPath:
    def test_row_has_the_header_beside_it(self):
        first, hidden = table(codec_of(LOG), log(1, 9)).to_pylist()
        assert first == {
            "site": "AB",
            "day": date(2020, 1, 1),
            "sky": 1,
            "heat": -0.1,
            "heat_flag": 1,
            "gusts": [{"gusts": 7}, {"gusts": 1}],
        }
        assert (hidden["heat"], hidden["heat_flag"]) == (None, 9)

    def test_metadata(self):
        schema = table(codec_of(LOG), log(1)).schema
        heat = {k.decode(): v.decode() for k, v in schema.field("heat").metadata.items()}
        assert heat == {"unit": "degC", "orig_id": "気温", "doc": "In the shade."}
        assert b"unit" not in schema.field("heat_flag").metadata
        meanings = json.loads(schema.field("sky").metadata[b"meanings"])
        assert meanings == {"0": "Clear sky", "1": "cloudy"}
        assert schema.field("sky").type == pa.int32()

    @pytest.mark.parametrize(("language", "clear"), [("en", "Clear sky"), ("ja", "快晴")])
    def test_labels(self, language, clear):
        found = table(codec_of(LOG), log(1, 2, 3), labels=True, language=language)
        assert found["sky"].to_pylist() == ["cloudy", "2", clear]

    def test_rows_of_an_inner_list(self):
        found = table(codec_of(LOG), log(1, 2), rows="gusts", columns=["heat", "gusts"])
        assert found.to_pydict() == {"heat": [-0.1, -0.1, -0.2, -0.2], "gusts": [7, 1, 7, 2]}

    @pytest.mark.parametrize(
        ("where", "days"),
        [
            ({"sky": "clear"}, [3, 9]),
            ({"sky": ["Clear sky", "2"]}, [2, 3, 9]),
            ({"heat": "-0.3..-0.2", "site": "A*"}, [2, 3]),
            ({"day": slice("2020-01-03", None)}, [3, 9]),
            ({"heat": None}, [9]),
            ({"heat": lambda heat: heat > -0.2}, [1]),
            ({"site": "CD"}, []),
        ],
    )
    def test_filters(self, where, days):
        found = table(codec_of(LOG), log(1, 2, 3, 9), where=where, columns=["heat_flag"])
        assert found.to_pydict() == {"heat_flag": days}

    def test_several_inputs(self, tmp_path):
        (tmp_path / "a").write_bytes(log(1, 2))
        (tmp_path / "b").write_bytes(log(site=b"XX"))
        (tmp_path / "c.gz").write_bytes(gzip.compress(log(3, site=b"CD")))
        found = table(codec_of(LOG), tmp_path, source=True, columns=["site"]).to_pydict()
        assert found["site"] == ["AB", "AB", "CD"]
        assert found["source_file"] == [str(tmp_path / name) for name in ("a", "a", "c.gz")]

    def test_no_records_give_an_empty_table_with_its_columns(self):
        found = table(codec_of(LOG), log())
        assert (len(found), found.column_names[:2]) == (0, ["site", "day"])

    def test_spec_without_a_list_gives_a_row_for_each_file(self):
        codec = codec_of("seq: [{id: a, type: u1}, {id: b, type: u8}]")
        found = table(codec, [b"\1" + b"\xff" * 8, bytes(9)])
        assert found.to_pydict() == {"a": [1, 0], "b": [2**64 - 1, 0]}

    def test_input_is_read_a_part_at_a_time(self, monkeypatch):
        monkeypatch.setattr(record_pieces, "PIECE_BYTES", 1100)
        monkeypatch.setattr(record_table, "PIECE_BYTES", 1100)
        monkeypatch.setattr(record_table, "_BATCH_CELLS", 1000)
        stream = io.BytesIO(log(1) + log(2)[4:] * 400_000)
        assert len(next(batches(codec_of(LOG), stream))) < 200
        assert stream.tell() < 2_000_000


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"columns": ["haet"]}, "did you mean 'heat'"),
        ({"rows": "gust"}, "did you mean 'gusts'"),
        ({"where": {"haet": 1}}, "did you mean 'heat'"),
        ({"where": {"gusts": 1}}, "no filter on 'gusts'"),
        ({"where": {"sky": "foggy"}}, "one of clear, cloudy"),
    ],
)
def test_wrong_request(options, message):
    with pytest.raises(ShoshikiError, match=message):
        table(codec_of(LOG), log(1), **options)


def test_columns_that_are_not_wanted_are_not_converted(monkeypatch):
    converted, physical = [], record_values.physical

    def noting(plan, *arguments):
        converted.append(plan.name)
        return physical(plan, *arguments)

    monkeypatch.setattr(record_values, "physical", noting)
    table(codec_of(LOG), log(1), columns=["sky"])
    assert converted == ["sky"]


def test_fault_has_its_place_and_costs_only_the_rest_of_its_file(monkeypatch):
    monkeypatch.setattr(record_pieces, "PIECE_BYTES", 22)
    errors, sources = [], [log(1), log(2, 3, 4, 32, 5, 6, 7), log(8)]
    found = [
        flag
        for batch in batches(codec_of(LOG), sources, errors.append, columns=["heat_flag"])
        for flag in batch[0].to_pylist()
    ]
    assert found == [1, 2, 3, 4, 8]
    assert [(each.path, each.offset, each.rule) for each in errors] == [
        ("records[3].day", 4 + 3 * 11, "date")
    ]


def test_switch_gives_the_union_of_its_cases():
    codec = codec_of("""
        seq: [{id: items, type: item, repeat: eos}]
        types:
          item:
            seq:
              - {id: kind, type: u1}
              - id: body
                type: {switch-on: kind, cases: {1: one, 2: two, 3: u1, 4: u2}}
          one: {seq: [{id: x, type: u1}, {id: y, type: u1, -unit: m}]}
          two: {seq: [{id: x, type: u1}, {id: y, type: u1, -unit: s}]}
    """)
    assert table(codec, bytes([1, 5, 6, 2, 7, 8, 3, 9, 4, 1, 0, 5])).to_pydict() == {
        "kind": [1, 2, 3, 4, 5],
        "body_x": [5, 7, None, None, None],
        "body_y": [6, None, None, None, None],
        "body_y_2": [None, 8, None, None, None],
        "body": [None, None, 9, 256, None],
    }


def test_lengths_and_constants_have_no_columns_and_names_are_unique():
    codec = codec_of("""
        seq:
          - {id: len_name, type: u1}
          - {id: name, type: str, size: len_name}
          - {id: at_x, type: u1, if: len_name > 5}
          - {id: at, type: place}
          - {id: inner, type: bare}
        types:
          place: {seq: [{id: x, type: u1}, {contents: [0]}]}
          bare: {-inline: true, seq: [{id: z, type: u1}]}
    """)
    found = table(codec, b"\2ab\3\0\4").to_pylist()
    assert found == [{"name": "ab", "at_x": None, "at_x_2": 3, "z": 4}]


def test_type_that_holds_itself_goes_on_as_json():
    codec = codec_of("seq: [{id: more, type: u1}, {id: next, type: sample, if: more > 0}]")
    (row,) = table(codec, bytes([2, 1, 0])).to_pylist()
    assert json.loads(row["next"]) == {"more": 1, "next": {"more": 0}}


def test_number_too_large_for_its_column_is_an_error():
    codec = codec_of("seq: [{id: a, type: u1}]\ninstances: {big: {value: a << 70}}")
    assert table(codec, b"\1", columns=["a"]).to_pydict() == {"a": [1]}
    with pytest.raises(DecodeError, match="big"):
        table(codec, b"\1")


def test_rows_may_be_the_cells_of_an_array():
    codec = codec_of("""
        seq: [{id: cells, type: u1, repeat: expr, repeat-expr: 4}]
        -arrays:
          image: {from: cells, dims: [{id: y, size: 2}, {id: x, size: 2}]}
    """)
    found = table(codec, bytes([5, 6, 7, 8]), rows="image", where={"y": 1}, columns=["image"])
    assert found.to_pydict() == {"image": [7, 8]}
    with pytest.raises(ShoshikiError, match="did you mean 'image'"):
        table(codec, bytes(4), rows="imag")


def test_value_and_inline_types_inside_each_other():
    codec = codec_of("""
        seq: [{id: start, type: framed}, {id: end, type: closing}]
        types:
          framed: {-value: block, seq: [{id: block, type: block}]}
          closing: {seq: [{id: text, type: framed}]}
          block:
            -inline: true
            seq: [{id: code, type: u1}, {id: modes, type: u1, repeat: expr, repeat-expr: 2}]
    """)
    names = ["code", "modes_1", "modes_2"]
    found = table(codec, bytes(6), flat=True).column_names
    assert found == [*names, *(f"end_{name}" for name in names)]


@pytest.mark.usefixtures("either_path")
def test_live_input_gives_its_rows_before_more_arrive():
    class Feed:
        def __init__(self):
            self.bursts = [log(1, 2), log(3)[4:] + log(4)[4:9], log(4)[9:]]

        def read(self, size):
            return self.bursts.pop(0) if self.bursts else b""

    feed, waiting = Feed(), {}
    for batch in batches(codec_of(LOG), feed):
        waiting |= dict.fromkeys(batch["heat_flag"].to_pylist(), len(feed.bursts))
    assert waiting == {1: 2, 2: 2, 3: 1, 4: 0}


def test_flat_table_of_a_spec_with_an_array_has_its_cells():
    codec = codec_of("""
        seq: [{id: cells, type: u1, repeat: expr, repeat-expr: 2}]
        -arrays:
          image: {from: cells, dims: [{id: x, size: 2}]}
          again: {from: cells, dims: [{id: x, size: 2}]}
    """)
    with pytest.warns(ShoshikiWarning, match="--rows again"):
        assert table(codec, b"\5\6", flat=True).to_pydict() == {"x": [0, 1], "image": [5, 6]}


@pytest.mark.parametrize("name", ["smaster.index", "sfc_10minh_202002.47999"])
def test_frames_are_freed_without_the_cycle_collector(name):
    """Each holds megabytes of input, and the collector runs seldom on the array path."""
    gc.collect()
    with collector_paused():
        assert sum(map(len, shoshiki.batches(EXAMPLES / name))) > 0
        assert not any(type(each) is Frame for each in gc.get_objects())
