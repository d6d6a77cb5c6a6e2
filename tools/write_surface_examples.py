"""Writes the examples of the six surface statistics files: invented weather at station 999."""

import calendar
from collections.abc import Callable
from math import cos, exp, fsum, log, pi, sin
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import shoshiki

FOLDER = Path(__file__).resolve().parent.parent / "examples"

Values = dict[str, Any]

_NO_PHENOMENON = {"value": 0, "flag": "no_phenomenon"}
_NOT_OBSERVED = {"value": None, "flag": "not_observed"}
_REMARKED_NONE = {"value": 0, "remark": "no_phenomenon"}
_MONTH: Values = {"station_number": 999, "year": 2020, "month": 2}
_STATION: Values = {"station_number": 999, "district": "tokyo", "report_frequency": "daily_7"}
_STATION |= {"extra_elements": "radiation", "name_kana": "ﾐﾎﾝ", "name": "MIHON"}
_SITE: Values = {"latitude": 35.6917, "longitude": 139.75, "elevation": 25.2}
_SITE |= {"barometer_height": 26.4, "anemometer_height": 35.3, "rain_gauge_height": 0.5}
_INSTRUMENTS: Values = {"thermometer_height": 1.5, "pyranometer_height": 12.2, "gravity": 9.7976}


def _tenths(value: float) -> float:
    return round(value, 1)


def _wave(position: float, period: float) -> float:
    return sin(position / period * 2 * pi)


def _vapour_pressure(temperature: float, humidity: float) -> float:
    return 6.112 * exp(17.62 * temperature / (243.12 + temperature)) * humidity / 100


def _station_history() -> Values:
    office = _STATION | {"amedas_prefecture": 44, "station_class": "weather_station", "unused": 1}
    office |= {"weather_records": "no_records", "pressure_frequency": "station_8_sea_8"}
    office |= {"sunshine_recorder": "rotating_or_tracking", "report_method": "online"}
    office |= {"name_kanji": "見本", "office_name": "見本測候所", "prefecture": "架空県"}
    office |= {"rain_gauge_height": 0.5}
    modern = office | {"equipment": "jma_95_or_10", "automated_station": 0, "mountain_station": 0}
    modern |= {"visibility_meter": 1, "snow_gauge": 1, "type_95_or_10": 1}

    north = modern | {"station_number": 998, "district": "sapporo", "amedas_prefecture": 11}
    north |= {"name_kana": "ｷﾀﾐﾎﾝ", "name": "KITAMIHON", "start_date": "1996-03-01"}
    north |= {"name_kanji": "北見本", "office_name": "北見本測候所"}
    north |= {"latitude": 45.415, "longitude": 141.6783, "elevation": 2.8}
    north |= {"anemometer_height": 23.4, "barometer_height": 11.8}

    old_site = {"latitude": 35.69, "longitude": 139.76}
    first = _STATION | old_site | {"barometer_height": 5.8, "unused": 1}
    first |= {"start_date": "1961-01-01", "end_date": "1986-12-31"}
    second = office | old_site | {"anemometer_height": 20.5, "barometer_height": 7.3}
    second |= {"elevation": 6.1, "equipment": "jma_80"}
    second |= {"start_date": "1987-01-01", "end_date": "2014-12-01"}
    return {"records": [north, first, second, modern | _SITE | {"start_date": "2014-12-02"}]}


def _station_details() -> Values:
    return {
        **(_MONTH | _SITE | _INSTRUMENTS),
        "report_frequency": "daily_7",
        "visual_observations": 7,
        "address": "架空県見本市見本町一丁目",
        "director": "見本　所長",
        "observation_chief": "見本　課長",
        "principal_observer": "見本　主任",
        "observer_1": "見本　一",
        "observer_2": "見本　二",
        "notes": "#合成した見本です。実際の観測ではありません。",
    }


class _Moment(NamedTuple):
    """Ten minutes of a fine day that ends in rain."""

    is_wet: bool
    rain: float
    temperature: float
    humidity: int
    wind: float
    bearing: float
    sunshine: int
    radiation: float
    pressure: float


def _moment(hours: float, random: Random) -> _Moment:
    is_wet = 18 < hours < 22.5
    rain = random.choice([0, 0.5, 0.5, 1]) if is_wet else 0
    cooling = 1.2 * min(1, max(0, hours - 18))
    temperature = _tenths(6.2 - 4.4 * _wave(hours + 3, 24) - cooling + random.gauss(0, 0.12))
    sun = _wave(hours - 6.7, 20.8) if 6.7 < hours < 17.1 else 0
    return _Moment(
        is_wet,
        rain,
        temperature,
        humidity=min(96, round(62 - 3.2 * (temperature - 6) + max(0, hours - 15) * 4.5)),
        wind=_tenths(max(0.3, 2 + 1.4 * _wave(hours - 9, 24) + random.gauss(0, 0.35))),
        bearing=(340 + hours * 4 + random.gauss(0, 12)) % 360,
        sunshine=600 if sun > 0.15 and hours < 13.5 else 0,
        radiation=round(sun * (380 if hours < 13.5 else 130), 2),
        pressure=_tenths(1017.5 - hours * 0.28 + 0.6 * _wave(hours - 6, 12)),
    )


def _ten_minutes(so_far: list[_Moment]) -> Values:
    now, past_hour = so_far[-1], so_far[-6:]
    hour, minute = divmod(len(so_far) * 10, 60)
    hourly_rain = sum(each.rain for each in past_hour)
    vapour = _vapour_pressure(now.temperature, now.humidity)
    record = {
        **(_MONTH | _SITE | _INSTRUMENTS | {"day": 1, "hour": hour, "minute": minute}),
        "sunshine_recorder_height": 12.1,
        "visibility_meter_height": 2.5,
        "precipitation_counter": round(sum(each.rain for each in so_far) * 2),
        "max_gust_speed": _tenths(now.wind * 1.7),
        "wind_run_counter": sum(round(each.wind * 60) for each in so_far),
        "wind_run_samples": 60,
        "wind_speed": now.wind,
        "max_wind_speed": _tenths(now.wind + 0.2),
        "air_temperature": now.temperature,
        "max_air_temperature": _tenths(now.temperature + 0.1),
        "min_air_temperature": _tenths(now.temperature - 0.1),
        "sunshine_counter": sum(each.sunshine for each in so_far),
        "sunshine_10min": now.sunshine,
        "sunshine_1h": _tenths(sum(each.sunshine for each in past_hour) / 3600),
        "direct_radiation_10min": _NOT_OBSERVED,
        "direct_radiation_1h": _NOT_OBSERVED,
        "global_radiation_10min": now.radiation,
        "global_radiation_1h": round(sum(each.radiation for each in past_hour) / 1000, 2),
        "snow_depth": _NO_PHENOMENON,
        "snow_depth_change_1h": _NO_PHENOMENON,
        "station_pressure": now.pressure,
        "sea_level_pressure": _tenths(now.pressure + 3.3),
        "min_sea_level_pressure": _tenths(now.pressure + 3.2),
        "relative_humidity": now.humidity,
        "min_relative_humidity": now.humidity - 1,
        "vapour_pressure": _tenths(vapour),
        "dewpoint_temperature": _tenths(243.12 / (17.62 / log(vapour / 6.112) - 1)),
        "visibility": 6.5 if now.is_wet else 20,
    }
    for name in ("precipitation", "max_precipitation"):
        record[f"{name}_10min"] = now.rain if now.is_wet else _NO_PHENOMENON
        record[f"{name}_1h"] = hourly_rain if now.is_wet or hourly_rain else _NO_PHENOMENON
    for name in ("max_gust", "wind", "max_wind"):
        record[f"{name}_direction_16"] = round(now.bearing / 22.5) % 16 or 16
        record[f"{name}_direction_36"] = round(now.bearing / 10) % 36 or 36
    extremes = ["max_gust", "max_wind", "max_air_temperature", "min_air_temperature"]
    extremes += ["min_sea_level_pressure", "min_relative_humidity"]
    extremes += ["max_precipitation_10min", "max_precipitation_1h"] if now.is_wet else []
    earlier = dict(zip(["hour", "minute"], divmod(len(so_far) * 10 - 4, 60), strict=True))
    record |= {f"{name}_time": earlier for name in extremes}
    if len(so_far) > 18:
        record["pressure_change_3h"] = change = _tenths(now.pressure - so_far[-19].pressure)
        record["pressure_tendency"] = 7 if change < 0 else 2 if change else 4
    if minute == 0:
        record["present_weather"] = "slight_rain" if now.is_wet else "no_significant_weather"
    if (hour, minute) in [(10, 20), (10, 30)]:
        record["wind_speed"] = {"value": None, "flag": "planned_outage"}
    return record


def _one_day(random: Random) -> Values:
    moments = [_moment(step / 6, random) for step in range(1, 145)]
    return {"records": [_ten_minutes(moments[:step]) for step in range(1, 145)]}


def _daily(day: int, random: Random) -> Values:
    def during(hour: int) -> Values:
        return {"hour": hour, "minute": random.randrange(60)}

    if day > 29:
        return _MONTH | {"day": day}
    temperature = _tenths(6.1 + day * 0.08 + 2 * sin((day - 1) / 1.7))
    pressure = _tenths(1014 + 6 * sin(day / 1.3 + 3))
    rain = {1: 13.5, 7: 2, 16: 21.5, 22: 0.5, 25: 4}.get(day, 0)
    wind = _tenths(random.uniform(1.8, 4))
    humidity = random.randint(72, 85) if rain else random.randint(40, 60)
    point = random.choice([14, 15, 15, 16, 1, 8])
    record = {
        **_MONTH,
        "day": day,
        "precipitation": rain or _NO_PHENOMENON,
        "max_precipitation_10min": min(rain, 1) or _NO_PHENOMENON,
        "max_precipitation_1h": min(rain, 4) or _NO_PHENOMENON,
        "mean_wind_speed": wind,
        "max_gust_speed": _tenths(wind * 3.4),
        "max_gust_direction_16": point,
        "max_gust_direction_36": round(point * 2.25),
        "max_gust_time": during(15),
        "max_wind_speed": _tenths(wind * 1.9),
        "max_wind_direction_16": point,
        "max_wind_direction_36": round(point * 2.25),
        "max_wind_time": during(15),
        "prevailing_wind_direction_16": point,
        "mean_air_temperature": temperature,
        "max_air_temperature": _tenths(temperature + (5.1 if day == 1 else random.uniform(3, 6))),
        "max_air_temperature_time": during(14),
        "min_air_temperature": _tenths(temperature - random.uniform(3, 5.5)),
        "min_air_temperature_time": during(5),
        "sunshine": _tenths(random.uniform(0, 3) if rain else random.uniform(6, 10)),
        "global_radiation": round(random.uniform(3, 7) if rain else random.uniform(11, 16), 2),
        "direct_radiation": _NOT_OBSERVED,
        "max_snow_depth": _NO_PHENOMENON,
        "snowfall": _NO_PHENOMENON,
        "mean_station_pressure": pressure,
        "mean_sea_level_pressure": _tenths(pressure + 3.3),
        "min_sea_level_pressure": _tenths(pressure + 0.4),
        "min_sea_level_pressure_time": during(14),
        "mean_relative_humidity": humidity,
        "min_relative_humidity": humidity - 22,
        "min_relative_humidity_time": during(13),
        "mean_vapour_pressure": _tenths(_vapour_pressure(temperature, humidity)),
    }
    if rain:
        record["max_precipitation_10min_time"] = during(20)
        record["max_precipitation_1h_time"] = during(20)
    return record


# Hour: present weather, visibility, cloud cover, low cloud.
_FIRST_DAY = {
    3: ("sky_unchanged", 12, 2, 1),
    6: ("mist", 5, 3, 6),
    9: ("sky_unchanged", 15, 3, 1),
    12: ("clouds_developing", 25, 6, 2),
    15: ("clouds_developing", 20, 9, 5),
    18: ("slight_intermittent_rain", 10, 10, 7),
    21: ("slight_continuous_rain", 6.5, 10, 7),
}


def _visual_hour(day: int, hour: int) -> Values:
    names = ["present_weather", "weather_symbol", "visibility", "cloud_cover", "snowfall"]
    idle: Values = {name: {"value": 0, "remark": "not_applicable"} for name in names}
    idle["snow_depth"] = idle["snowfall"]
    idle["cloud_state"] = {"low": 0, "middle": 0, "high": 0, "status": "outside_hours"}
    if hour not in _FIRST_DAY:
        return idle
    clearing = ("sky_unchanged", min(40, 8 + hour * 2), max(0, 8 - hour // 2), int(hour < 16))
    weather, visibility, cover, low = _FIRST_DAY[hour] if day == 1 else clearing
    form = {5: "stratocumulus", 6: "stratus", 7: "stratus"}.get(low, "cumulus")
    cloud = {"form": form, "amount": min(cover, 9), "direction": "nw"}
    middle, high = (2, "unknown") if cover == 10 else (0, 0)
    return idle | {
        "present_weather": weather,
        "visibility": visibility,
        "cloud_cover": cover,
        "snow_depth": _REMARKED_NONE,
        "cloud_state": {"low": low, "middle": middle, "high": high},
        "clouds": [cloud | {"height": 300 if low > 5 else 900}] if cover else [],
    }


def _visual_days() -> Values:
    def record(day: int, **values: Any) -> Values:
        hours = [_visual_hour(day, hour) for hour in range(1, 25)]
        values |= {"daily_snowfall": _REMARKED_NONE, "max_snow_depth": _REMARKED_NONE}
        return _MONTH | {"day": day, "schedule": 7, "hours": hours} | values

    texts = {"notes": "合成した見本です。", "phenomena_text": "もや0520-0710 雨1750-2230"}
    return {"records": [record(1, mean_cloud_cover=6, **texts), record(2, mean_cloud_cover=3)]}


def _climate_day(month: int, day: int, length: int, random: Random) -> Values:
    mean = 16 - 10.5 * cos((month - 1.8 + day / length) / 12 * 2 * pi) + random.gauss(0, 1.8)
    rain = round(random.expovariate(1 / (8 + mean / 2)) * 2) / 2 if random.random() < 0.3 else 0
    return {
        "day": day,
        "mean": mean,
        "max": _tenths(mean + random.uniform(3, 5.5)),
        "min": _tenths(mean - random.uniform(3, 5.5)),
        "rain": rain,
        "pressure": 1021 - mean * 0.45 + random.gauss(0, 4),
        "wind": random.uniform(2, 4),
        "sunshine": random.uniform(0, 2) if rain else random.uniform(4, 10),
        "humidity": 50 + mean + random.gauss(0, 5),
    }


def _statistics(days: list[Values]) -> Values:
    def total(key: str) -> float:
        return fsum(float(each[key]) for each in days)

    def mean(key: str) -> float:
        return _tenths(total(key) / len(days))

    def extreme(name: str, key: str, choose: Callable[..., Values]) -> Values:
        found = choose(days, key=lambda each: each[key])
        return {name: _tenths(found[key]), f"{name}_day": found["day"]}

    return {
        "period_days": len(days),
        "mean_station_pressure": _tenths(mean("pressure") - 3.2),
        "mean_sea_level_pressure": mean("pressure"),
        "mean_air_temperature": mean("mean"),
        "mean_max_air_temperature": mean("max"),
        "mean_min_air_temperature": mean("min"),
        "mean_relative_humidity": round(mean("humidity")),
        "mean_wind_speed": mean("wind"),
        "sunshine": _tenths(total("sunshine")),
        "precipitation": total("rain") or _REMARKED_NONE,
        "snowfall": _REMARKED_NONE,
        "max_snow_depth": _REMARKED_NONE,
        "mean_global_radiation": _tenths(5 + mean("sunshine") * 0.8 + mean("mean") / 4),
        "global_radiation_count": len(days),
        "days_min_air_temperature_lt_0": sum(each["min"] < 0 for each in days),
        "days_max_air_temperature_ge_25": sum(each["max"] >= 25 for each in days),
        "days_max_air_temperature_ge_30": sum(each["max"] >= 30 for each in days),
        "days_precipitation_ge_1": sum(each["rain"] >= 1 for each in days),
        "days_precipitation_ge_10": sum(each["rain"] >= 10 for each in days),
        **extreme("min_sea_level_pressure", "pressure", min),
        **extreme("max_air_temperature", "max", max),
        **extreme("min_air_temperature", "min", min),
        **extreme("max_precipitation_1d", "rain", max),
    }


def _not_compiled() -> Values:
    """Every statistic that has a remark, as the columns of an empty line name them."""
    line = shoshiki.load("jma_s10dm").encode({"records": [_MONTH | {"period": "month"}]})
    columns = shoshiki.table(line, format="jma_s10dm").column_names
    names = [name.removesuffix("_remark") for name in columns if name.endswith("_remark")]
    return {name: {"value": 0, "remark": "not_compiled"} for name in names}


def _one_year(random: Random) -> Values:
    records, blank = [], _not_compiled() | _STATION | {"year": 2020}
    for month in range(1, 13):
        length = calendar.monthrange(2020, month)[1]
        days = [_climate_day(month, day, length, random) for day in range(1, length + 1)]
        season = {"prevailing_wind_direction_16": "south" if 4 < month < 9 else "nnw"}
        for period, span in enumerate([days[:10], days[10:20], days[20:], days], 1):
            records.append(blank | season | {"month": month, "period": period} | _statistics(span))
    return {"records": records}


def examples() -> dict[str, bytes]:
    """Return each example by its file name."""
    random = Random(517)
    documents = [
        ("smaster.index", "jma_smaster", _station_history()),
        ("sfc_meta_202002.47999", "jma_sfc_meta", _station_details()),
        ("sfc_10minh_202002.47999", "jma_sfc_10minh", _one_day(random)),
        (
            "sfc_d_202002.47999",
            "jma_sfc_daily",
            {"records": [_daily(day, random) for day in range(1, 32)]},
        ),
        ("sfc_watch_202002.47999", "jma_sfc_watch", _visual_days()),
        ("s10dm2020.999", "jma_s10dm", _one_year(random)),
    ]
    return {name: shoshiki.load(format_).encode(values) for name, format_, values in documents}


if __name__ == "__main__":
    for file_name, data in examples().items():
        (FOLDER / file_name).write_bytes(data)
