import os

import pytest

from shoshiki.bufr.tables import Tables, newest_version
from shoshiki.errors import SpecError

OWN_YAML = """\
centre: 200
local-versions: [3]
elements:
  012192: {name: soil_heat, unit: W m-2, scale: 1, reference: -500, width: 11}
  "020192": {name: crop, kind: code, width: 4}
sequences:
  363001: [001001, 012192]
  "363002": 363001 020192
codes:
  020192: {0: Rice, 1: 0.50}
translations:
  ja: {titles: {012192: 地中熱}, codes: {020192: {0: 米}}}
"""
TABLE_B = """\
ClassNo,FXY,ElementName_en,BUFR_Unit,BUFR_Scale,BUFR_ReferenceValue,BUFR_DataWidth_Bits,Status
12,012192,"Sôil heat, at 5 cm",W m-2,1,-500,11,Operational
20,020192,Crop,Code table,0,0,4,Operational
14,014002,Long-wave radiation,J m-2,-3,-65536,18,Operational
15,015008,Significand,Numeric,0,0,10,Operational
"""
TABLE_D = "FXY1,Title_en,FXY2\n363001,(Farm),001001\n363001,(Farm),012192\n"
CODES = (
    "FXY,ElementName_en,CodeFigure,EntryName_en\n020192,Crop,0,Rice\n020192,Crop,1-14,Reserved\n"
)
ELEMENT_TABLE = "#code|abbreviation\n012192|soilHeat|double|SOIL HEAT|W m-2|1|-500|11|NA|0|0\n"


def folder(path, files):
    for name, content in files.items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def layout(element):
    return element.unit, element.scale, element.reference, element.width


def test_our_yaml(tmp_path):
    tables = Tables([folder(tmp_path, {"farm.yaml": OWN_YAML})])
    table_set = tables.select(28, 200, 0, 3)
    assert layout(table_set.element("012192")) == ("W m-2", 1, -500, 11)
    assert table_set.sequence("363001") == ("001001", "012192")
    assert table_set.sequence("363002") == ("363001", "020192")
    assert table_set.codes("020192", "ja") == {0: "米", 1: "0.50"}
    assert table_set.title("012192", "ja") == "地中熱"
    assert tables.select(28, 200, 0, 2).find_element("012192") is None
    assert tables.select(28, 201, 0, 3).find_element("012192") is None


def test_the_environment_comes_after_the_argument_and_before_what_ships(tmp_path, monkeypatch):
    for width in (9, 10, 11):
        entry = f"elements: {{'025192': {{name: own, width: {width}}}}}"
        folder(tmp_path, {f"{width}/own.yml": entry})
    monkeypatch.setenv("SHOSHIKI_TABLES", f"{tmp_path / '10'}{os.pathsep}{tmp_path / '11'}")
    assert Tables().select(13, 34, 0, 1).element("025192").width == 10
    assert Tables(tmp_path / "9").select(13, 34, 0, 1).element("025192").width == 9


def test_meanings_can_be_added_to_a_shipped_element(tmp_path):
    tables = Tables(folder(tmp_path, {"aqc.yaml": "codes: {025219: {0: Normal}}"}))
    assert tables.select(13, 34, 0, 1).meaning("025219", 0) == "Normal"


def test_an_edited_table_is_read_again(tmp_path):
    for width in (9, 100):
        folder(tmp_path, {"own.yaml": f"elements: {{012192: {{name: own, width: {width}}}}}"})
        assert Tables(tmp_path).select(13).element("012192").width == width


@pytest.mark.parametrize(
    ("before", "after", "line", "says"),
    [
        ("scale: 1", "scael: 1", 4, "did you mean 'scale'"),
        (", width: 11", "", 4, "the key 'width' is missing"),
        ("width: 11", "width: 0", 4, "expected an integer from 1 to 65535"),
        ("soil_heat", "Soil heat", 4, "expected a name in lower case"),
        ("  012192: {name", "  12192: {name", 4, "expected an element descriptor"),
        ("kind: code", "kind: text", 5, "a multiple of 8"),
        ("[001001,", "[1001,", 7, "expected a six-digit descriptor, found '1001'"),
        ("[3]", "3", 2, "expected a list of integers"),
    ],
)
def test_a_mistake_in_yaml_is_placed(tmp_path, before, after, line, says):
    tables = Tables(folder(tmp_path, {"farm.yaml": OWN_YAML.replace(before, after)}))
    with pytest.raises(SpecError, match=says) as caught:
        tables.select(13)
    assert (caught.value.file, caught.value.line) == (str(tmp_path / "farm.yaml"), line)


def test_a_meaning_in_wmos_csv_runs_over_three_columns(tmp_path):
    codes = "FXY,CodeFigure,EntryName_en,EntryName_sub1_en,EntryName_sub2_en\n"
    codes += "020192,0,Rice,dry,early\n020192,1,Rice,wet,\n020192,2,,Wheat,\n020192,3,Nil,Nil,\n"
    table_set = Tables(folder(tmp_path, {"b.csv": TABLE_B, "codes.csv": codes})).select(28)
    assert table_set.codes("020192") == {
        0: "Rice, dry, early",
        1: "Rice, wet",
        2: "Wheat",
        3: "Nil",
    }


def test_a_code_table_is_told_its_own_absent_column(tmp_path):
    tables = Tables(
        folder(tmp_path, {"codes.csv": "FXY,ElementName_en,CodeFigure\n020192,Crop,0\n"})
    )
    with pytest.raises(SpecError, match="lacks the column EntryName_en"):
        tables.select(28)


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_comment_in_eccodes_sequences_ends_with_its_line(tmp_path, end):
    tables = Tables(folder(tmp_path, {"sequence.def": f'# Farm{end}"363001" = [ 001001 ]{end}'}))
    assert tables.select(28).sequence("363001") == ("001001",)


def test_wmos_csv(tmp_path):
    files = {"b.csv": TABLE_B, "d.csv": TABLE_D, "txt/codes.txt": CODES, "notes.txt": "Read me"}
    table_set = Tables(folder(tmp_path, files)).select(28)
    assert table_set.element("012192").name == "soil_heat_at_5_cm"
    assert layout(table_set.element("012192")) == ("W m-2", 1, -500, 11)
    assert (table_set.sequence("363001"), table_set.title("363001")) == (
        ("001001", "012192"),
        "Farm",
    )
    assert table_set.codes("020192") == {0: "Rice"}


def test_csv_stands_for_the_newest_version_only(tmp_path):
    tables = Tables(folder(tmp_path, {"b.csv": TABLE_B}))
    assert [tables.select(v).element("014002").width for v in (13, 14)] == [12, 18]
    assert tables.select(14).element("014002").name == Tables().select(14).element("014002").name
    assert tables.select(13, 98, 0, 101).element("015008").width == 24


def test_csv_that_a_spreadsheet_saved(tmp_path):
    rows = [
        "農場の表;;;;;",
        "fxy;elementname_en;BUFR Unit;BUFR_Scale;BUFR_ReferenceValue;BUFR_DataWidth_Bits",
        "12192;地中熱;W m-2;1;－５００;11,0",
        ";;;;;",
    ]
    tables = Tables(folder(tmp_path, {"b.CSV": "\r\n".join(rows).encode("cp932")}))
    element = tables.select(28).element("012192")
    assert (element.name, element.title) == ("local_012192", "地中熱")
    assert layout(element) == ("W m-2", 1, -500, 11)


@pytest.mark.parametrize(
    ("files", "says"),
    [
        ({"b.csv": TABLE_B.replace("-500", "x")}, r"b.csv:2\s+expected an integer under BUFR_Ref"),
        ({"b.csv": TABLE_B.replace("020192", "099999")}, r"b.csv:3\s+expected a descriptor"),
        ({"b.csv": TABLE_B.replace("BUFR_Scale", "Scale")}, "lacks the column BUFR_Scale"),
        (
            {"b.csv": TABLE_B, "c.csv": TABLE_B.replace(",11,", ",12,")},
            "defines 012192 differently",
        ),
        ({"element.table": "012192|soilHeat|11\n"}, r"element.table:1\s+expected code\|key"),
        ({"sequence.def": '"363001" = [ 001001 ]\n"363002" = 1'}, "sequence.def:2"),
        ({"b.csv": TABLE_B.encode("cp1252")}, "UTF-8"),
        ({"notes.txt": "Read me"}, "found no BUFR tables"),
    ],
)
def test_faulty_folders(tmp_path, files, says):
    with pytest.raises(SpecError, match=says):
        Tables(folder(tmp_path, files)).select(28)


def test_a_folder_that_is_not_there(tmp_path):
    with pytest.raises(SpecError, match="no such folder"):
        Tables(tmp_path / "absent").select(28)


@pytest.mark.parametrize(
    "level", [".", "definitions", "definitions/bufr", "definitions/bufr/tables"]
)
def test_eccodes_definitions(tmp_path, level):
    newer = newest_version() + 1
    files = {
        "local/3/200/0/element.table": ELEMENT_TABLE + "020192|crop|table|CROP|CODE TABLE|0|0|4\n",
        "local/3/200/0/sequence.def": '# Farms\n"363001" = [  001001,\n  012192 ]\n',
        "local/3/200/0/codetables/20192.table": "0 0 RICE\n",
        f"wmo/{newer}/element.table": "012189|novelty|long|NOVELTY|K|0|0|7\n",
    }
    folder(tmp_path / "definitions/bufr/tables/0", files)
    tables = Tables(tmp_path / level)
    table_set = tables.select(28, 200, 5, 3)
    assert (table_set.element("012192").name, table_set.element("012192").width) == (
        "soil_heat",
        11,
    )
    assert table_set.sequence("363001") == ("001001", "012192")
    assert table_set.meaning("020192", 0) == "RICE"
    assert tables.select(28, 200, 0, 2).find_element("012192") is None
    assert tables.select(newer).element("012189").width == 7


def test_one_folder_of_eccodes_files_serves_every_message(tmp_path):
    tables = Tables(folder(tmp_path, {"element.table": ELEMENT_TABLE}))
    assert layout(tables.select(13, 7).element("012192")) == ("W m-2", 1, -500, 11)
