"""Frames of the radar feed, built with `struct` straight from JMA's notice No. 49."""

import struct
from functools import reduce
from operator import xor

INTENSITY, ECHO_TOP, QUALITY = 0x10, 0x20, 0x30
NORTHERN_KAGOSHIMA, KANTO = 0xE4, 0xCC
NO_ECHO = 0x08


def text(block):
    bcc = reduce(xor, block + b"\xfe")
    return b"\x16\x16\x16\x10\x02" + block + struct.pack("3B", 0xFE, bcc, 0xFF)


def start_text(
    kind,
    composite=NORTHERN_KAGOSHIMA,
    *,
    spare=0,
    status_1=0,
    status_2=0x40,
    clock=b"\x4d\x7f",
    time=b"1987.08.15.12.45",
    radars=b"\xae\xaf\xb0",
):
    fields = (0xFD, composite, kind, spare, status_1, status_2, clock, time, radars)
    return text(struct.pack("6B2s16s8s", *fields))


def end_text(kind, composite=NORTHERN_KAGOSHIMA, *, modes=b"\x04\x40\x10", spare=b""):
    return text(struct.pack("3B8s21s", 0xFD, composite, kind + 0x0F, modes, spare))


def data_text(code, meshes, composite=NORTHERN_KAGOSHIMA):
    return text(struct.pack("3B", 0xFD, composite, code) + bytes(meshes))


def intensity_level(row, column):
    """No two rows, columns or bands are alike, so that any wrong order shows."""
    return (row * row // 7 + 3 * column + row * column // 11) % 15


def echo_top_level(row, column):
    return (2 * row + column + row * column // 3) % 9


def quality_bits(row, column):
    return 10 * row + column


def intensity_texts(composite=NORTHERN_KAGOSHIMA, **start):
    levels = [intensity_level(row, column) for row in range(200) for column in range(200)]
    packed = bytes(odd << 4 | even for odd, even in zip(levels[::2], levels[1::2], strict=True))
    bands = [data_text(0x11 + n, packed[2000 * n : 2000 * (n + 1)], composite) for n in range(10)]
    return [start_text(INTENSITY, composite, **start), *bands, end_text(INTENSITY, composite)]


def intensity_part(**start):
    return b"".join(intensity_texts(**start))


def echo_top_part(**start):
    levels = [echo_top_level(row, column) for row in range(20) for column in range(20)]
    return start_text(ECHO_TOP, **start) + data_text(0x21, levels) + end_text(ECHO_TOP)


def quality_part(meshes=None, **start):
    meshes = meshes or [quality_bits(row, column) for row in range(10) for column in range(10)]
    return start_text(QUALITY, **start) + data_text(0x31, meshes) + end_text(QUALITY)


def no_echo_part(kind, composite=NORTHERN_KAGOSHIMA, **start):
    start.setdefault("status_1", NO_ECHO)
    return start_text(kind, composite, **start) + end_text(kind, composite)
