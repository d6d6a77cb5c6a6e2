from datetime import UTC, datetime

import numpy as np
import pyarrow as pa
import pytest
from click.testing import CliRunner

from shoshiki.cli import commands
from shoshiki.errors import ShoshikiError, ShoshikiWarning, SpecError
from shoshiki.formats.catalogue import specs
from shoshiki.formats.finder import Finder, shipped_spec
from shoshiki.views.plot import Choice, draw, plot
from shoshiki.views.plots.hints import read_hint
from tests.support import EXAMPLES, module, run_python, sample, shared

module("matplotlib")

GRID_SPEC = """
meta: {id: mine, title: 'Cost in $ and $\\x', -plot: {kind: grid, array: rain}}
seq: [{id: cells, type: u1, repeat: expr, repeat-expr: 4}]
-arrays:
  rain:
    from: cells
    dims: [{id: y, size: 2, start: 5, step: -10, unit: km}, {id: x, size: 2, unit: km}]
    unit: mm h-1
    levels: {0: [0, 0], 1: [0, 4], 2: [4, null]}
"""
SERIES_SPEC = """
meta: {id: mine, endian: be, -plot: {kind: series, time: minute, values: [level]}}
seq: [{id: records, type: record, repeat: eos}]
types:
  record:
    seq: [{id: minute, type: u1}, {id: level, type: u1, -scale: 1, -unit: m, -missing: 255}]
"""


def drawn(source, format=None, **choice):
    return draw(Finder().inputs(source, format), Choice(**choice))


def own_spec(tmp_path, text):
    (tmp_path / "mine.ksy").write_text(text)
    return tmp_path / "mine.ksy"


def observations(hint, **columns):
    """Columns are given as name=(unit, values)."""
    from shoshiki.views.plots.observations import Observations

    arrays = [pa.array(values) for _, values in columns.values()]
    fields = [
        pa.field(name, array.type, metadata={"unit": unit})
        for (name, (unit, _)), array in zip(columns.items(), arrays, strict=True)
    ]
    return Observations(pa.table(arrays, pa.schema(fields)), read_hint(hint, "x"))


def test_a_grid_has_north_up_and_a_legend_of_levels(tmp_path):
    figure = drawn(bytes([2, 0, 1, 9]), own_spec(tmp_path, GRID_SPEC))
    axes, legend = figure.axes
    assert [each.get_text() for each in legend.get_yticklabels()] == ["0", "0 – 4", "≥ 4", "9"]
    assert legend.get_ylabel() == "rain (mm h⁻¹)"
    assert axes.get_ylim() == (-10, 10)
    (image,) = axes.images
    assert (image.origin, image.get_extent()[2:]) == ("lower", [10, -10])
    assert image.get_array().tolist() == [[2, 0], [1, 3]]


def test_a_damaged_message_is_reported_and_the_rest_drawn(tmp_path):
    whole, picture = (EXAMPLES / "wind_profiler.bufr").read_bytes(), tmp_path / "x.png"
    command = ["plot", "-", "-o", str(picture)]
    for options, is_drawn in ((["--strict"], False), ([], True)):
        result = CliRunner().invoke(commands, command + options, input=whole + whole[:-9])
        assert (result.exit_code, picture.exists()) == (1, is_drawn)
        assert f"byte {len(whole) + whole.index(b'BUFR')}" in result.stderr


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (SERIES_SPEC.replace("[level]", "[levl]"), "did you mean 'level'"),
        (SERIES_SPEC.replace("values:", "value:"), "has no key 'value'"),
        (SERIES_SPEC.replace("time:", "rows:"), "'minute'"),
        (GRID_SPEC.replace("array: rain", "array: rein"), "no array 'rein'"),
    ],
    ids=range(4),
)
def test_lint_finds_a_bad_hint_and_its_line(tmp_path, text, said):
    result = CliRunner().invoke(commands, ["lint", str(own_spec(tmp_path, text))])
    assert (result.exit_code, "mine.ksy:2" in result.stdout) == (1, True)
    assert said in result.stdout


def test_lint_checks_the_hints_of_templates(tmp_path):
    text = "id: mine\ntitle: Mine\ndescriptors: ['012101']\nplot: {kind: series, values: [NAME]}"
    for name, status in (("air_temperature", 0), ("'012101'", 0), ("pressure", 1)):
        (tmp_path / "t.yaml").write_text(text.replace("NAME", name))
        assert CliRunner().invoke(commands, ["lint", str(tmp_path / "t.yaml")]).exit_code == status


def test_a_users_series_breaks_at_gaps_and_missing_values(tmp_path):
    data = bytes([2, 20, 1, 10, 3, 255, 4, 40, 30, 50])
    (line,) = drawn(data, own_spec(tmp_path, SERIES_SPEC)).axes[0].lines
    assert line.get_label() == "Level (m)"
    np.testing.assert_array_equal(line.get_ydata(), [1, 2, np.nan, 4, np.nan, 5])


def test_series_are_on_the_clock_of_their_zone():
    axes = drawn(EXAMPLES / "sfc_10minh_202002.47999").axes[-1]
    assert axes.lines[0].get_xdata()[0] == np.datetime64("2020-02-01T00:10")
    assert axes.get_xlabel() == "Time (UTC+09:00)"


def test_barbs_of_a_real_profiler_file_are_in_knots():
    (barbs,) = drawn(sample("20200728040000_WPR")).axes[0].collections
    # Its first level is 291 m, with u 5.3 and v -3.1 m/s.
    first = (barbs.y[0], barbs.u[0], barbs.v[0])
    assert first == pytest.approx((0.291, 10.30, -6.03), abs=0.01)


def test_a_sounding_is_skewed_and_its_wind_blows_from_its_direction():
    from shoshiki.views.plots.sounding import draw_sounding

    hint = {"kind": "sounding", "pressure": "p", "temperature": "t", "direction": "d", "speed": "s"}
    data = observations(
        hint, p=("Pa", [105000, 50000]), t=("K", [293.15] * 2), d=("", [270, 0]), s=("kt", [10, 20])
    )
    axes, side = draw_sounding(data, "x").axes
    (upper, upper_pressure), lower = axes.lines[0].get_xydata()
    assert (upper_pressure, *lower) == pytest.approx((500, 20, 1050))
    assert upper > 35
    (barbs,) = side.collections
    assert [*barbs.u, *barbs.v] == pytest.approx([0, 10, -20, 0], abs=1e-9)


def test_moist_adiabats_keep_boltons_equivalent_potential_temperature():
    from shoshiki.views.plots.sounding import moist_adiabats

    pressure = np.geomspace(1000, 300, 200)
    kelvin = moist_adiabats(np.array([293.15]), pressure)[:, 0]
    vapour = 6.112 * np.exp(17.67 * (kelvin - 273.15) / (kelvin - 29.65))
    ratio = 622 * vapour / (pressure - vapour)
    potential = kelvin * (1000 / pressure) ** (0.2854 * (1 - 0.00028 * ratio))
    equivalent = potential * np.exp((3.376 / kelvin - 0.00254) * ratio * (1 + 0.00081 * ratio))
    assert np.ptp(equivalent) < 1.5


def test_the_station_map_says_that_syowa_is_outside():
    figure = drawn(shared("samples/smaster/as-delivered/smaster.index"))
    assert "1 far outside the map" in figure.texts[1].get_text()
    assert figure.axes[0].collections[-1].get_array().max() == 3775.1


def test_a_map_needs_no_hint_and_may_cross_the_date_line():
    from shoshiki.views.plots.station_map import draw_map

    data = observations(None, y=("degrees_north", [1.0, 2.0]), x=("degrees_east", [179.0, -179.0]))
    assert draw_map(data, "x").axes[0].collections[0].get_offsets()[:, 0].tolist() == [179, 181]
    assert "2,016 places" in drawn(sample("asca_139")).texts[1].get_text()


def test_one_of_several_stations_is_announced_or_chosen():
    pilot = sample("A_IUJN30")
    with pytest.warns(ShoshikiWarning, match="first of 7 stations"):
        drawn(pilot)
    assert "Station 57494" in drawn(pilot, station="57494").texts[1].get_text()


@pytest.mark.parametrize(
    ("choice", "cause"),
    [
        ({"values": ["air_temprature"]}, "did you mean 'air_temperature'"),
        ({"station": "1"}, "the stations are 47999"),
        ({"time": datetime(1999, 1, 1, tzinfo=UTC)}, "the data is of 2020-02-01"),
        ({"kind": "grid"}, "no arrays"),
        ({"kind": "sounding"}, "needs a column"),
        ({"kind": "barbs"}, "needs a column"),
    ],
)
def test_impossible_choices_say_why(choice, cause):
    with pytest.raises(ShoshikiError, match=cause):
        drawn(EXAMPLES / "sfc_10minh_202002.47999", **choice)


@pytest.mark.parametrize(
    ("hint", "cause"),
    [
        ({"kind": "pie"}, "a kind among"),
        ({"kind": "barbs", "hieght": "h"}, "did you mean 'height'"),
        ({"kind": "map", "values": [{"a": 1}]}, "expected a name"),
    ],
)
def test_mistakes_in_a_hint(hint, cause):
    with pytest.raises(SpecError, match=cause):
        read_hint(hint, "mine.ksy")


@pytest.mark.parametrize("name", specs())
def test_shipped_hints_are_valid(name):
    raw = shipped_spec(name).spec.plot
    assert read_hint(raw, name).kind == (raw or {}).get("kind")


@pytest.mark.filterwarnings("ignore:showing the first")
@pytest.mark.parametrize(
    "name",
    [
        "amedas_2003.bufr",
        "amedas_text.txt",
        "radar_composite.bin",
        "s10dm2020.999",
        "sfc_d_202002.47999",
        "sfc_meta_202002.47999",
        "sfc_watch_202002.47999",
        "synop.bufr",
        "temp.bufr",
        "wind_profiler.bufr",
    ],
)
def test_examples_are_drawn_by_their_hints(name):
    axes = drawn(EXAMPLES / name).axes[0]
    assert axes.has_data()


@pytest.mark.parametrize(("ending", "start"), [("svg", b"<?xml"), ("pdf", b"%PDF")])
def test_a_title_is_not_mathematics_and_output_is_repeatable(tmp_path, ending, start):
    spec, written = own_spec(tmp_path, GRID_SPEC), []
    for _ in range(2):
        plot(Finder().inputs(bytes(4), spec), tmp_path / f"a.{ending}", Choice())
        written.append((tmp_path / f"a.{ending}").read_bytes())
    assert written[0].startswith(start)
    assert written[0] == written[1]


def test_the_command(tmp_path):
    command = ["-c", "from shoshiki.cli import main; main()", "plot", EXAMPLES / "temp.bufr", "-o"]
    assert run_python(*command, tmp_path / "a.txt").returncode == 2
    assert run_python(*command, tmp_path / "a.png").stderr == b""
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_an_ascent_above_100_hectopascals_is_in_view():
    axes = drawn(sample("A_IUSC10"), station="47401").axes[0]
    (bottom, top), (coldest, warmest) = axes.get_ylim(), axes.get_xlim()
    celsius, pressure = axes.lines[0].get_data()
    assert top < pressure.min() < pressure.max() < bottom < 120
    assert coldest < celsius.min() < celsius.max() < warmest < -30


def test_a_map_shows_the_latest_value_of_a_station_that_has_one():
    from shoshiki.views.plots.station_map import draw_map

    data = observations(
        {"kind": "map", "station": "id", "time": "hour", "values": ["t"]},
        id=("", [1, 1, 1]),
        hour=("h", [2, 1, 3]),
        t=("K", [280.0, 270.0, None]),
        y=("degrees_north", [1.0] * 3),
        x=("degrees_east", [1.0] * 3),
    )
    assert draw_map(data, "x").axes[0].collections[0].get_array().tolist() == [280]


def test_without_a_hint_neither_seconds_nor_a_single_time_are_plotted():
    assert "Second" not in drawn(sample("mhen_55")).axes[-1].get_ylabel()
    assert drawn(sample("RJsuikei830")).axes[-1].get_xlabel() == "Row"
