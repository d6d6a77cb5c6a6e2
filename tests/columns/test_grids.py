import struct
from datetime import UTC, datetime

import numpy as np
import pytest

import shoshiki
from shoshiki import DecodeError
from shoshiki.codec import Codec
from shoshiki.columns.grids.model import grids
from shoshiki.spec import load_spec
from tests.specs import radar_frames as frames

RADAR = shoshiki.load("jma_radar_composite")
FEED = frames.intensity_part() + frames.echo_top_part() + frames.quality_part()
# Section 5 (3-1) and appendix 1 (4) of notice No. 49, by level. The notice lacks level 15.
LOWER = [0, 0, 1, 2, 4, 8, 12, 16, 24, 32, 40, 48, 56, 64, 80, None]
UPPER = [0, 1, 2, 4, 8, 12, 16, 24, 32, 40, 48, 56, 64, 80, None, None]
OLD = [0, 1, 2, 2, 3, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, None]

PROFILE = """
meta: {id: profile, endian: be}
seq:
  - {id: count, type: u1}
  - {id: values, type: s2, repeat: expr, repeat-expr: count, -scale: 1, -missing: -999}
-arrays:
  field:
    from: values
    unit: K
    dims: [{id: height, size: 3, start: 0.1, step: 0.1, unit: km}, {id: side, size: 2}]
"""
VALUES = struct.pack(">B6h", 6, 11, -12, -999, 14, 15, 16)


def profile(data):
    return Codec(load_spec("profile.ksy", text=PROFILE)).decode(data)


def test_an_array_holds_physical_values_with_nan_for_missing():
    np.testing.assert_equal(profile(VALUES).field, [[1.1, -1.2], [np.nan, 1.4], [1.5, 1.6]])


def test_an_array_of_another_size_is_an_error():
    with pytest.raises(DecodeError, match=r"(?s)field.*3 x 2 = 6 cells, but its fields hold 1"):
        grids(profile(b"\x01\0\0"))


def test_an_array_follows_its_fields_and_cannot_be_edited_in_vain():
    record = profile(VALUES)
    record.values[0] = 9.9
    assert record.field[0, 0] == 9.9
    with pytest.raises(ValueError, match="read-only"):
        record.field[0, 0] = 1
    with pytest.raises(AttributeError, match="a view of values"):
        record.field = None


def test_a_users_array_as_a_table(tmp_path):
    (tmp_path / "profile.ksy").write_text(PROFILE)
    table = shoshiki.table(VALUES, tmp_path / "profile.ksy", rows="field")
    assert table.to_pydict() == {
        "height": [0.1, 0.1, 0.2, 0.2, 0.3, 0.3],
        "side": [0, 1] * 3,
        "field": [1.1, -1.2, None, 1.4, 1.5, 1.6],
    }
    assert table.schema.field("field").metadata[b"unit"] == b"K"


def test_each_intensity_level_has_its_range_and_its_old_level():
    texts = frames.intensity_texts()
    texts[1] = frames.data_text(0x11, bytes.fromhex("0123456789abcdef").ljust(2000, b"\0"))
    table = shoshiki.table(b"".join(texts), RADAR, rows="intensity")
    found = table.slice(0, 16).to_pydict()
    assert found["intensity"] == list(range(16))
    assert found["intensity_lower"] == LOWER
    assert found["intensity_upper"] == UPPER
    assert found["intensity_old_level"] == OLD
    assert table.schema.field("intensity_lower").metadata[b"unit"] == b"mm h-1"


def test_a_row_for_each_mesh_from_the_north_west_corner():
    table = shoshiki.table(FEED, rows="echo_top", labels=True)
    assert table.num_rows == 400
    place = {"composite": "Northern Kagoshima", "centre_latitude": 31.25, "centre_longitude": 130.5}
    place["time"] = datetime(1987, 8, 15, 3, 45, tzinfo=UTC)
    names = ["y_25km", "x_25km", "echo_top", "echo_top_lower", "echo_top_upper"]
    cells = [
        (237.5, -237.5, 0, None, None),
        (237.5, -37.5, 8, 14, None),
        (212.5, -237.5, 2, 2, 4),
    ]
    expected = [place | dict(zip(names, cell, strict=True)) for cell in cells]
    assert table.take([0, 8, 20]).to_pylist() == expected


def test_a_capture_without_the_array_gives_an_empty_table():
    table = shoshiki.table(frames.quality_part(), rows="intensity", columns=["time", "intensity"])
    assert (table.num_rows, table.column_names) == (0, ["time", "intensity"])
