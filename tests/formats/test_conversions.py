"""Conversions between formats that the engine has never heard of."""

import json
import struct
from datetime import date

import pytest
from jsonschema import Draft202012Validator

import shoshiki
from shoshiki import DecodeError, EncodeError, ShoshikiError, SpecError
from shoshiki.files.located_yaml import load_yaml
from shoshiki.formats.conversions.converting import convert
from shoshiki.shipped import SPECS, TABLES

LOG = """
meta: {id: log, endian: be}
seq:
  - {id: station, type: u2}
  - {id: offsets, type: s1, repeat: expr, repeat-expr: 2, -missing: 127}
  - {id: readings, type: reading, repeat: eos}
types:
  reading:
    seq:
      - {id: hour, type: u1}
      - {id: tenths, type: s2, -scale: 1, -missing: 32767, -null-if: state == state::broken}
      - {id: state, type: u1, enum: state}
enums:
  state: {0: good, 1: broken}
"""
SHEET = """
meta: {id: sheet, endian: le}
seq:
  - {id: day, type: u4, -default: 0}
  - {id: offsets, type: s1, repeat: expr, repeat-expr: 2, -missing: -128}
  - {id: num_rows, type: u1}
  - {id: rows, type: row, repeat: expr, repeat-expr: num_rows}
types:
  row:
    seq:
      - {id: number, type: u1, -default: 0}
      - {id: kelvin, type: u2, -scale: 2, -missing: 65535}
      - {id: state, type: u1, enum: state, -default: good}
enums:
  state: {7: broken, 9: good}
"""
TO_SHEET = """
from: log.ksy
to: sheet.ksy
params:
  day: {type: date}
fields:
  day: day
  offsets: offsets
  rows:
    for-each: readings
    if: hour < 24
    fields:
      number: _index
      kelvin: {value: tenths * 10 + 27315, scale: 2}
      state: state
"""
TO_SYNOP = """
from: log.ksy
to: tm307080
tables:
  names: {file: names.yaml, key: number, value: name}
for-each: readings
let:
  number: _root.station
fields:
  block_number: number / 1000
  station_number: number % 1000
  station_or_site_name: names[number]
  year: 2020
  month: 2
  day: 1
  hour: hour
  minute: 0
  air_temperature: {value: tenths * 10 + 27315, scale: 2}
messages:
  group-by: [hour]
  fields: {centre: 34, update_sequence: _count - 1}
"""
READINGS = [(0, -123, 0), (99, 0, 0), (3, 32767, 0), (3, 55, 1)]
DATA = struct.pack(">H2b", 47662, -5, 127) + b"".join(struct.pack(">BhB", *r) for r in READINGS)


@pytest.fixture
def mapping(tmp_path):
    (tmp_path / "log.ksy").write_text(LOG)
    (tmp_path / "sheet.ksy").write_text(SHEET)
    (tmp_path / "names.yaml").write_text("rows: [{number: 47662, name: TOKYO}]")

    def write(text):
        (tmp_path / "mapping.yaml").write_text(text)
        return tmp_path / "mapping.yaml"

    return write


@pytest.mark.parametrize("day", ["2020-02-01", date(2020, 2, 1)])
def test_a_spec_as_the_target(mapping, day):
    rows = [(0, 26085, 9), (2, 65535, 9), (3, 65535, 7)]
    expected = struct.pack("<I2bB", 20200201, -5, -128, 3)
    expected += b"".join(struct.pack("<BHB", *row) for row in rows)
    assert convert(DATA, mapping=mapping(TO_SHEET), day=day) == expected


def test_a_template_as_the_target(mapping):
    data = convert(DATA[:8] + DATA[12:], mapping=mapping(TO_SYNOP))
    shapes = [(each.hour, each.centre, len(each.subsets)) for each in shoshiki.bufr.messages(data)]
    assert shapes == [(0, 34, 1), (3, 34, 2)]
    table = shoshiki.table(data, columns=["station_number", "001015", "air_temperature"])
    assert list(table.to_pydict().values()) == [[662] * 3, ["TOKYO"] * 3, [260.85, None, None]]


@pytest.mark.parametrize(
    ("expr", "kelvin"),
    [
        ("offsets[0] + 10", 5),
        ("offsets[1] + 10", None),
        ("offsets[2]", None),
        ("offsets.max", None),
        ("offsets.size", 2),
        ("readings[2].tenths", None),
        ("readings[3].tenths", None),
        ("'missing(_root.readings[3].tenths) ? 1 : 2'", 1),
        ("'missing(_root.readings[0].tenths) ? 1 : 2'", 2),
        ("'station > 0 ? 3 : offsets[1]'", 3),
        ("{value: 4, if: 'offsets[1] > 0'}", None),
        ("{value: 4, scale: -1}", 40),
        ("{value: 1.15 * 10, scale: 1}", 1.15),
    ],
)
def test_a_missing_value_never_becomes_a_number(mapping, expr, kelvin):
    text = f"from: log.ksy\nto: one.ksy\nfields:\n  kelvin: {expr}\n"
    path = mapping(text)
    one = "meta: {id: one}\nseq: [{id: kelvin, type: u2le, -scale: 2, -missing: 65535}]"
    path.with_name("one.ksy").write_text(one)
    stored = int.from_bytes(convert(DATA, mapping=path), "little")
    assert stored == (65535 if kelvin is None else round(kelvin * 100))


@pytest.mark.parametrize(
    ("text", "right", "wrong", "message"),
    [
        (TO_SYNOP, "tenths *", "tenth *", "did you mean 'tenths'"),
        (TO_SYNOP, "for-each: readings", "for-each: station", "records of one type"),
        (TO_SYNOP, "for-each: readings", "foreach: readings", "did you mean 'for-each'"),
        (TO_SYNOP, "to: tm307080", "to: tm307088", "no format named"),
        (TO_SYNOP, "from: log.ksy", "from: tm307080", "a .ksy describes"),
        (TO_SYNOP, "file: names.yaml", "file: ../names.yaml", "no table"),
        (TO_SYNOP, "file: names.yaml", "file: log.ksy", "no table"),
        (TO_SYNOP, "  number: _root", "  names: _root", "defined twice"),
        (TO_SYNOP, "[hour]", "[_root]", "single values"),
        (TO_SYNOP, "names[number]", "{value: 'names[number]', scale: 1}", "only a number"),
        (TO_SHEET, "type: date", "type: day", "one of int"),
        (TO_SHEET, "type: date", "type: int, default: x", "like 16"),
        (TO_SHEET, "  day: {type", "  format: {type", "as an option is"),
        (TO_SHEET, "offsets: offsets", "offsets: readings", "for-each"),
        (TO_SHEET, "params:", "for-each: readings\nparams:", "for a BUFR target"),
    ],
)
def test_a_mistake_in_a_mapping_is_shown_with_its_line(mapping, text, right, wrong, message):
    path = mapping(text.replace(right, wrong))
    with pytest.raises(SpecError, match=message) as caught:
        convert(DATA, mapping=path)
    assert (caught.value.file, bool(caught.value.line)) == (str(path), True)


def test_a_rule_that_fails_names_the_record_and_the_rule(mapping):
    with pytest.raises(DecodeError, match="divides by zero") as caught:
        convert(DATA, mapping=mapping(TO_SYNOP.replace("minute: 0", "minute: 0 / (hour - 99)")))
    assert caught.value.path == "readings[1]"
    assert caught.value.defined_at.endswith("mapping.yaml:17")


def test_a_value_that_the_target_cannot_hold_names_the_record(mapping):
    with pytest.raises(EncodeError, match="cannot become hour") as caught:
        convert(DATA, mapping=mapping(TO_SYNOP))
    assert caught.value.path == "readings[1]"


def test_an_unknown_field_of_the_target_is_refused(mapping):
    with pytest.raises(EncodeError, match="air_temperature'"):
        convert(DATA[:8], mapping=mapping(TO_SYNOP.replace("air_temperature", "air_temperatur")))


def test_finding_a_conversion(mapping):
    with pytest.raises(ShoshikiError, match=r"(?s)no conversion to tm307080.*jma_amedas_text to"):
        convert(DATA, "tm307080")
    with pytest.raises(ShoshikiError, match="no conversion from jma_smaster to jma_amedas_2003"):
        convert(DATA, "jma_amedas_2003", format="jma_smaster")
    with pytest.raises(ShoshikiError, match="converts log to tm307080, not to tm309052"):
        convert(DATA, "tm309052", mapping=mapping(TO_SYNOP))
    with pytest.raises(ShoshikiError, match="holds nothing"):
        convert(DATA[:4], mapping=mapping(TO_SYNOP))


def problems(schema, path):
    validator = Draft202012Validator(json.loads((SPECS / f"{schema}.schema.json").read_bytes()))
    validator.check_schema(validator.schema)
    document = json.loads(json.dumps(load_yaml(path).plain()))
    return [error.message for error in validator.iter_errors(document)]


def test_the_schemas(mapping):
    for path in SPECS.glob("conversions/*.yaml"):
        assert problems("conversion", path) == []
    for path in TABLES.glob("jma/*.yaml"):
        assert problems("lookup_table", path) == []
    assert problems("conversion", mapping(TO_SHEET)) == []
    assert problems("conversion", mapping(TO_SYNOP)) == []
    assert problems("conversion", mapping(TO_SHEET.replace("scale:", "scales:")))
    assert problems("conversion", mapping(TO_SYNOP.replace("group-by:", "group:")))
