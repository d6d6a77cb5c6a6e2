"""Writes examples/radar_composite.bin: an invented typhoon south of Kyushu."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

import shoshiki

PATH = Path(__file__).resolve().parent.parent / "examples" / "radar_composite.bin"

_RAIN_BOUNDS = [0.25, 1, 2, 4, 8, 12, 16, 24, 32, 40, 48, 56, 64, 80]
_SIZE = 200


def _texture(random: np.random.RandomState, slope: float) -> NDArray[Any]:
    """Noise with more power at larger scales, as rain has."""
    waves = np.hypot(*np.meshgrid(np.fft.fftfreq(_SIZE), np.fft.fftfreq(_SIZE)))
    spectrum = np.fft.fft2(random.normal(size=(_SIZE, _SIZE)))
    noise = np.fft.ifft2(spectrum * (waves + 0.02) ** -slope * np.exp(-((waves / 0.3) ** 2))).real
    texture: NDArray[Any] = (noise - noise.mean()) / noise.std()
    return texture


def _rain_rate() -> NDArray[Any]:
    """An eye wall and spiral bands, in mm/h."""
    random = np.random.RandomState(49)
    east, north = np.meshgrid(
        np.linspace(-248.75, 248.75, _SIZE), np.linspace(248.75, -248.75, _SIZE)
    )
    radius, angle = np.hypot(east + 30, north + 45), np.arctan2(north + 45, east + 30)
    phase = angle + 2.6 * np.log(radius + 8) + 0.12 * _texture(random, 2.5)
    bands = ((1 + np.cos(2 * phase)) / 2) ** 3 * 20 * np.exp(-((radius / 190) ** 2))
    wall = 48 * np.exp(-(((radius - 30) / 10) ** 2))
    shield = 7 * np.exp(-((radius / 105) ** 2))
    eye = 1 / (1 + np.exp(-(radius - 20) / 2))
    lopsided = 1 + 0.55 * np.cos(angle - 0.7)
    rate = (bands + wall + shield) * eye * lopsided * np.exp(0.5 * _texture(random, 1.3))
    thinned: NDArray[Any] = rate - 1.1 - 0.7 * _texture(random, 1.5) * (rate > 0.3)
    return thinned


def _part(kind: str, **data: Any) -> dict[str, Any]:
    start = {"composite": "northern_kagoshima", "kind": kind, "status_2": "mode_3", "clock": 9983}
    start |= {"year": 2000, "month": 9, "day": 12, "hour": 15, "minute": 10}
    start["radars"] = ["hiroshima", "fukuoka", "tanegashima", "naze"]
    return {"start": start, **data, "end": {"modes": ["mode_1", "mode_2", "mode_3", "mode_3"]}}


def example() -> bytes:
    levels = np.digitize(_rain_rate(), _RAIN_BOUNDS)
    strongest = levels.reshape(20, 10, 20, 10).max(axis=(1, 3))
    tops = np.where(strongest > 0, 2 + strongest * 6 // 14, 0)
    quality = np.zeros((10, 10), int)
    quality[6, 5:7] = 0x05
    parts = [
        _part("intensity", intensity_texts=levels.reshape(10, 20, _SIZE).tolist()),
        _part("echo_top", echo_top_text=tops.tolist()),
        _part("quality", quality_text=quality.tolist()),
    ]
    return shoshiki.load("jma_radar_composite").encode({"parts": parts})


if __name__ == "__main__":
    PATH.write_bytes(example())
