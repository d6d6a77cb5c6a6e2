import re

import pytest

from shoshiki.bufr import templates
from shoshiki.bufr.describe import describe
from shoshiki.errors import ShoshikiError


def lines(query, **options):
    return [" ".join(line.split()) for line in describe(query, **options).splitlines()]


@pytest.mark.parametrize("query", ["012101", "0 12 101", "0-12-101", "12101", "０１２１０１"])
def test_an_element(query):
    assert lines(query) == [
        "012101 air_temperature",
        "title TEMPERATURE/AIR TEMPERATURE",
        "気温/乾球温度",
        "key airTemperature",
        "unit K",
        "scale 2",
        "reference 0",
        "width 16 bits",
        "range 0.00 to 655.34",
    ]


def test_an_element_that_changed_between_versions():
    assert "versions 0-13 scale -3, reference -2048, 12 bits" in lines("014002")
    assert "width 12 bits" in lines("014002", master_version=13)


def test_a_local_element_is_shown_for_each_centre():
    shown = lines("025192", language="ja")
    assert "Centre 34 (東京(RSMC)、気象庁), local version 1:" in shown
    assert "bit 1 (128) 品質良好" in shown
    assert len([line for line in lines("001201") if line.startswith("Centre")]) > 1


def test_a_sequence_is_expanded_as_a_tree():
    rows = [re.match(r" *\d{6}", line)[0] for line in describe("302039").splitlines()[1:]]
    assert rows == ["302039", "  004024", "  014031"]
    text = describe("309052", language="ja")
    assert re.search(r"^  101000 .*Repeat 1 descriptor as.*\n    031002.*\n    303054", text, re.M)
    assert re.search(r"^      012103 +dewpoint_temperature +16 +K +露点温度$", text, re.M)


@pytest.mark.parametrize(
    ("query", "line"),
    [
        ("102003", "102003 Repeat 2 descriptors 3 times"),
        (
            "ISMC01 RJTD",
            "ISMC01 RJTD Tokyo Surface report at 00, 06, 12 and 18 UTC (SYNOP) tm307080",
        ),
        ("TM 309052", "levels 101000 a list of up to 65535"),
        ("table A", "12 Surface data (satellite)"),
        ("C-12", "207 of centre 34 Syowa"),
        ("C-2", "47 MEISEI RS2-91 (JAPAN)"),
        ("dewpoint TEMPERATURE", "012103 dewpoint_temperature K DEWPOINT TEMPERATURE"),
        ("露点", "012103 dewpoint_temperature K DEWPOINT TEMPERATURE"),
        ("airTemperature", "012101 air_temperature K TEMPERATURE/AIR TEMPERATURE"),
        ("計測震度", "060002 (centre 34) seismic_intensity Measured seismic intensity"),
        ("ヒーター", "025201 (centre 34) code 4 Sensor heater broken"),
        ("climat", "tm307073 CLIMAT, the monthly values and normals of a land station"),
    ],
)
def test_other_queries(query, line):
    assert line in lines(query)


def test_an_operator():
    assert re.match("(?i)201129 .*width", describe("201129"))


@pytest.mark.parametrize("name", templates.shipped_names())
def test_every_template(name):
    assert any(line.startswith("year 004001 12 year") for line in lines(name))


def test_a_users_table(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "centre: 200\nelements: {063200: {name: soil_heat, width: 11}}\nsequences: {363200: 363200}"
    )
    assert "063200 soil_heat" in lines("063200", tables=[tmp_path])
    assert "063200 (centre 200) soil_heat soil heat" in lines("soil heat", tables=[tmp_path])
    with pytest.raises(ShoshikiError, match="contains itself"):
        describe("363200", tables=[tmp_path])


@pytest.mark.parametrize(
    ("query", "says"),
    [
        ("047191", "no table at hand defines 047191"),
        ("299000", "no table at hand defines 299000"),
        ("air_temprature", "did you mean 'air_temperature'"),
        (" ", "found nothing"),
    ],
)
def test_nothing_found(query, says):
    with pytest.raises(ShoshikiError, match=says):
        describe(query)


def test_table_c_lists_the_operators():
    assert "207YYY  Increase scale, reference value and data width" in describe("Table C")
