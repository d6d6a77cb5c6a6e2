import struct
from importlib.metadata import entry_points

import numpy as np
import pytest
from click.testing import CliRunner

import shoshiki
from shoshiki import ShoshikiError
from shoshiki.cli import commands
from tests.bufr.builder import message
from tests.specs import radar_frames as frames
from tests.support import EXAMPLES, module, sample

LATER = frames.no_echo_part(frames.INTENSITY, time=b"1987.08.15.12.55")
FEED = frames.intensity_part() + frames.echo_top_part() + LATER + frames.quality_part()
# Section 5 (3-1) of notice No. 49, by level.
LOWER = [0, 0, 1, 2, 4, 8, 12, 16, 24, 32, 40, 48, 56, 64, 80]


def opened(source, **options):
    xr = module("xarray")
    from shoshiki.integrations.xarray_engine import ShoshikiBackend

    is_installed = "shoshiki" in entry_points(group="xarray.backends").names
    return xr.open_dataset(
        source, engine="shoshiki" if is_installed else ShoshikiBackend, **options
    )


def decoded(tmp_path, *arguments, status=0):
    module("netCDF4")
    result = CliRunner().invoke(
        commands, ["decode", *map(str, arguments), "-o", f"{tmp_path}/x.nc"]
    )
    assert result.exit_code == status, result.stderr
    return result.stderr if status else module("xarray").load_dataset(tmp_path / "x.nc")


def sounding(station, *pressures):
    levels = [(None if each is None else each // 10, 14) for each in pressures]
    return message("001002 101000 031001 007004", (station, 10), (len(levels), 8), *levels)


def test_records_with_distinct_times_lie_along_time():
    data = opened(EXAMPLES / "sfc_10minh_202002.47999")
    assert dict(data.sizes) == {"time": 144}
    # The file starts at 00:10 JST on 1 February.
    assert data.time.values[0] == np.datetime64("2020-01-31T15:10")
    assert (data.air_temperature.units, data.latitude.standard_name) == ("degC", "latitude")
    assert {"latitude", "longitude", "station_number"} < set(data.coords)
    noon = data.air_temperature.sel(time="2020-02-01T03:00")
    assert (
        noon
        == shoshiki.read(EXAMPLES / "sfc_10minh_202002.47999").records[71].air_temperature.value
    )


def test_other_records_lie_along_record():
    assert dict(opened(EXAMPLES / "smaster.index").sizes) == {"record": 4}
    assert dict(opened([EXAMPLES / "sfc_10minh_202002.47999"] * 2).sizes) == {"record": 288}


def test_profiles_are_padded_to_the_longest():
    data = opened(sounding(1, 90000, 85000) + sounding(2) + sounding(3, None, 70000, 50000))
    assert data.pressure.dims == ("station", "pressure_group")
    nan = np.nan
    np.testing.assert_equal(data.pressure.values, [[90000, 85000, nan], [nan] * 3, [nan, 7e4, 5e4]])
    assert data.pressure_group_count.values.tolist() == [2, 0, 3]
    assert data.station_number.values.tolist() == [1, 2, 3]
    assert (data.pressure.units, data.pressure.bufr_descriptor) == ("Pa", "007004")


def test_lists_inside_lists_hold_what_the_messages_do(tmp_path):
    path = sample("A_IUPC41")
    data = opened(path)
    assert data.u.dims == ("station", "profiles", "levels")
    assert {"time", "latitude", "height_above_station"} < set(data.u.coords)
    expected = np.full(data.u.shape, np.nan)
    for i, subset in enumerate(s for each in shoshiki.read(path) for s in each.subsets):
        for j, profile in enumerate(subset.to_dict()["profiles"]):
            for k, level in enumerate(profile["levels"]):
                expected[i, j, k] = np.nan if level["u"] is None else level["u"]
    np.testing.assert_equal(data.u.values, expected)
    # Notice No. 532: the most significant bit, 128, says "good".
    assert data.wind_quality.flag_masks[0] == 128
    assert data.wind_quality.flag_meanings.startswith("Good ")
    module("netCDF4")
    data.to_netcdf(tmp_path / "x.nc")
    assert module("xarray").load_dataset(tmp_path / "x.nc").equals(data)


def test_a_group_that_may_be_absent_adds_no_dimension():
    absent = message("001002 101000 031000 007004", (1, 10), (0, 1))
    present = message("001002 101000 031000 007004", (2, 10), (1, 1), (9000, 14))
    np.testing.assert_equal(opened(absent + present).pressure.values, [np.nan, 90000])


def test_the_options_of_tables_and_of_xarray():
    path = EXAMPLES / "temp.bufr"
    options = {"format": "tm309052", "rows": "levels", "columns": ["time", "007004", "wind_speed"]}
    data = opened(path, drop_variables="wind_speed", decode_times=False, **options)
    assert set(data.variables) == {"time", "pressure"}
    assert data.pressure.values[:2].tolist() == [101200, 100000]
    assert data.time.units.startswith("seconds since 1970")
    assert opened(path, decode_cf=False).time.dtype == np.int64
    stored = opened(sounding(1, 90000) + sounding(2), mask_and_scale=False).pressure
    assert stored.values.tolist() == [[90000], [stored.attrs["_FillValue"]]]
    with pytest.raises(ShoshikiError, match="did you mean 'pressure'"):
        opened(path, columns=["presure"])


def test_padding_is_bounded():
    data = sounding(1, *[90000] * 100) + sounding(2) * 100
    with (
        shoshiki.using_limits(unpacked_in_memory=70_000),
        pytest.raises(ShoshikiError, match="10,000 empty cells"),
    ):
        opened(data)


def test_the_parts_of_one_observation_share_a_step():
    data = opened(FEED)
    assert list(data.time.values) == [np.datetime64(f"1987-08-15T03:{m}") for m in (45, 55)]
    assert list(data.composite.values) == ["northern_kagoshima"] * 2
    assert data.intensity.dims == ("time", "y", "x")
    level = frames.intensity_level(1, 2)
    cell = data.sel(y=246.25, x=-243.75)
    assert cell.intensity.values.tolist() == [level, 0]
    assert cell.intensity_lower.values.tolist() == [LOWER[level], 0]
    assert (data.intensity_lower.units, data.x.units) == ("mm h-1", "km")
    np.testing.assert_equal(data.quality.values[:, 9, 9], [99, np.nan])


def test_an_array_that_comes_twice_is_kept_twice():
    assert opened(frames.quality_part() * 2).sizes["time"] == 2


def test_grids_can_be_chosen():
    assert list(opened(FEED, rows="quality").data_vars) == ["quality"]
    assert list(opened(FEED, columns=["time", "echo_top_lower"]).data_vars) == ["echo_top_lower"]
    assert "quality" not in opened(FEED, drop_variables=["quality"])
    later = opened(FEED, where={"time": "1987-08-15T12:55", "composite": "northern_kagoshima"})
    assert (later.sizes["time"], later.intensity.max()) == (1, 0)
    assert opened(frames.quality_part(), rows="intensity").intensity.shape == (0, 200, 200)
    with pytest.raises(ShoshikiError, match="did you mean 'intensity'"):
        opened(FEED, columns=["intensty"])


def test_arrays_without_a_time_are_stacked_by_record(tmp_path):
    (tmp_path / "pair.ksy").write_text("""
        meta: {id: pair, endian: be}
        seq: [{id: values, type: s2, repeat: expr, repeat-expr: 2}]
        -arrays: {field: {from: values, dims: [{id: side, size: 2}]}}""")
    (tmp_path / "pair").write_bytes(struct.pack(">2h", 7, -32767))
    data = opened(tmp_path / "pair", format=tmp_path / "pair.ksy")
    assert (data.field.dims, data.field.values.tolist()) == (("record", "side"), [[7, -32767]])
    assert decoded(tmp_path, tmp_path / "pair", "-f", tmp_path / "pair.ksy").identical(data)


def test_decode_writes_the_same_grids_from_one_file_or_several(tmp_path):
    half = len(frames.intensity_part())
    for name, data in {"all": FEED, "first": FEED[:half], "second": FEED[half:]}.items():
        (tmp_path / name).write_bytes(data)
    assert decoded(tmp_path, tmp_path / "all").identical(opened(FEED))
    assert decoded(tmp_path, tmp_path / "first", tmp_path / "second").identical(opened(FEED))
    assert decoded(tmp_path, tmp_path / "all", "--rows", "parts").sizes["row"] == 4
    error = decoded(tmp_path, tmp_path / "all", EXAMPLES / "temp.bufr", status=1)
    assert "temp.bufr is of the format bufr, unlike the grids before it" in error
