"""The array kernels against plain integer arithmetic."""

from random import Random

import numpy as np
import pytest

from shoshiki.layout import bit_arrays
from shoshiki.layout.bit_arrays import Bits
from shoshiki.layout.gather import gather_field
from shoshiki.layout.model import Field
from shoshiki.layout.scatter import Canvas
from shoshiki.layout.values import physical

DATA = Random(1).randbytes(3000)
TEXT = "".join(f"{byte:08b}" for byte in DATA)
STARTS = np.arange(0, 9000, 331)


def at(position, width):
    return int(TEXT[position : position + width] or "0", 2)


def test_rows_of_every_width_and_alignment_in_several_pieces(monkeypatch):
    monkeypatch.setattr(bit_arrays, "PIECE_VALUES", 10)
    spans = [(101 * n, 1 + n % 57) for n in range(130)]
    for (offset, width), column in zip(spans, Bits(DATA).read_rows(STARTS, spans), strict=True):
        assert column.tolist() == [at(start + offset, width) for start in STARTS]


@pytest.mark.parametrize("widest", [25, 32])
def test_runs(widest):
    widths = np.arange(1, widest + 1)
    found = Bits(DATA).read_runs(widths * 401, widths, np.full(widest, 9))
    assert found.tolist() == [at(w * (401 + n), w) for w in widths for n in range(9)]


@pytest.mark.parametrize("width", range(33))
def test_long_runs_at_every_phase_and_length(width, monkeypatch):
    monkeypatch.setattr(bit_arrays, "_LONG_RUN", 1)
    runs = [(151 * n, width if n % 9 else 3, 1 + n // 8) for n in range(140)]
    runs.append((8 * len(DATA) - 5 * width, width, 5))
    found = Bits(DATA).read_runs(*np.array(runs).T)
    assert found.tolist() == [at(first + n * w, w) for first, w, size in runs for n in range(size)]


@pytest.mark.parametrize(
    "field",
    [
        Field("x", 3, missing=(7,), scale=-2, reference=-3),
        Field("x", 31, scale=5, reference=-(1 << 30)),
        Field("x", 31, reference=1 << 30),
        Field("x", 49, scale=22),
        Field("x", 12, scale=30),
        Field("x", 63),
        Field("x", 90, scale=3),
        Field("x", 9, signed="sign-magnitude", missing=(1, 2)),
        Field("x", 16, signed="twos-complement", little_endian=True, scale=1),
        Field("x", 8 * 600, "text"),
        Field("x", 16, "text", missing=(0xFFFF,)),
    ],
)
def test_values_are_the_walkers(field):
    expected = [physical(field, at(start, field.width)) for start in STARTS]
    found = gather_field(Bits(DATA), field, STARTS).to_pylist()
    assert list(map(str, found)) == list(map(str, expected))


def test_what_is_scattered_lies_where_it_was_put():
    widths = np.array([1 + 7 * n % 57 for n in range(300)])
    starts = np.cumsum(widths) - widths
    canvas = Canvas(widths.sum())
    canvas.put(starts, widths, np.array([at(*pair) for pair in zip(starts, widths, strict=True)]))
    size = widths.sum() // 8
    assert canvas.to_bytes()[:size] == DATA[:size]
