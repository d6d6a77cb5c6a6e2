"""A small nested table with a group of each kind."""

import pyarrow as pa

from shoshiki.columns.fields import group_field, value_field


def _temperature(name):
    return value_field(name, pa.float64(), unit="K", descriptor="012101", element="air_temperature")


def _integer(name, **notes):
    return value_field(name, pa.int32(), **notes)


SCHEMA = pa.schema(
    [
        value_field("heading", pa.string(), on_request=True),
        _integer("station", descriptor="001002", element="station_number"),
        _temperature("air_temperature"),
        group_field("gusts", [_integer("speed"), _temperature("gust_temperature")], count=2),
        group_field("snow", [_integer("depth")], optional=True),
        group_field(
            "levels",
            [
                _integer("pressure"),
                _temperature("air_temperature"),
                group_field("beams", [_integer("power")]),
            ],
        ),
        group_field("shear", [_integer("pressure")]),
    ]
)


def _level(pressure, temperature, *powers):
    beams = [{"power": power} for power in powers]
    return {"pressure": pressure, "air_temperature": temperature, "beams": beams}


def _gusts(*speeds):
    return [{"speed": speed, "gust_temperature": None} for speed in speeds]


ROWS = [
    {
        "station": 401,
        "air_temperature": 280.5,
        "gusts": _gusts(1, 2),
        "snow": [{"depth": 30}],
        "levels": [_level(1000, 280.0, 7, 8), _level(850, None), _level(700, 260.0, 9)],
        "shear": [{"pressure": 250}],
    },
    {
        "station": 402,
        "air_temperature": None,
        "gusts": _gusts(3, None),
        "snow": [],
        "levels": [_level(925, 275.0, 5), _level(500, 250.0), _level(300, 230.0)],
        "shear": [],
    },
]


def batch(rows=ROWS):
    return pa.RecordBatch.from_pylist([{"heading": "IUSC10", **row} for row in rows], SCHEMA)
