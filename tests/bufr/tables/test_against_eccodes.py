"""Every entry of Tables B and D, held against ecCodes' own reading of its tables."""

import struct

import pytest

from shoshiki.bufr.tables import Tables, newest_version
from shoshiki.bufr.tables.local import local_layers
from shoshiki.bufr.tables.master import history
from tests.support import module


def message_without_data(descriptors, master, centre, local):
    codes = [int(d[0]) << 14 | int(d[1:3]) << 8 | int(d[3:]) for d in descriptors]
    sections = [
        struct.pack(">BHH5x2BH5B", 0, centre, 0, master, local, 2020, 1, 1, 0, 0, 0),
        struct.pack(f">xHB{len(codes)}H", 1, 0x80, *codes),
        b"\0",
    ]
    body = b"".join((len(section) + 3).to_bytes(3) + section for section in sections)
    return b"BUFR" + (len(body) + 12).to_bytes(3) + b"\4" + body + b"7777"


def peer_expansion(descriptors, master, centre=0, local=0):
    eccodes = module("eccodes")
    handle = eccodes.codes_new_from_message(
        message_without_data(descriptors, master, centre, local)
    )
    try:
        columns = [
            eccodes.codes_get_array(handle, f"expanded{name}")
            for name in ("OriginalCodes", "Abbreviations", "OriginalScales", "OriginalReferences")
        ]
        widths = eccodes.codes_get_array(handle, "expandedOriginalWidths")
        return [(f"{code:06}", *rest) for code, *rest in zip(*columns, widths, strict=True)]
    finally:
        eccodes.codes_release(handle)


def ours(table_set, descriptors):
    elements = map(table_set.element, descriptors)
    return [(e.descriptor, e.key, e.scale, e.reference, e.width) for e in elements]


def in_version(descriptor, version):
    spans = (span.replace("+", "-255").split("-") for span in history(descriptor))
    return any(int(first) <= version <= int(last) for first, last in spans)


def plain_elements(descriptors):
    # ecCodes defines 001192 among its operators, and so cannot see DWD's.
    return [d for d in descriptors if d[0] == "0" and d[1:3] != "31" and d != "001192"]


def flattened(table_set, descriptor):
    if descriptor[0] != "3":
        return [descriptor]
    return [d for part in table_set.sequence(descriptor) for d in flattened(table_set, part)]


@pytest.mark.parametrize("version", [2, 6, 13, 14, 15, 16, 18, 19, 25, 28, 37, 38, 46])
def test_table_b(version):
    table_set = Tables().select(version)
    listed = [d for d in plain_elements(table_set.descriptors()) if in_version(d, version)]
    assert len(listed) > 400
    for start in range(0, len(listed), 500):
        some = listed[start : start + 500]
        assert ours(table_set, some) == peer_expansion(some, version)


@pytest.mark.parametrize("version", [13, 14, 16, newest_version()])
def test_table_d(version):
    table_set = Tables().select(version)
    plain = [
        descriptor
        for descriptor in table_set.descriptors()
        if descriptor[0] == "3" and in_version(descriptor, version)
        if all(d[0] == "0" and in_version(d, version) for d in flattened(table_set, descriptor))
    ]
    assert len(plain) > 200
    for start in range(0, len(plain), 40):
        some = plain[start : start + 40]
        parts = [part for descriptor in some for part in flattened(table_set, descriptor)]
        assert parts == [row[0] for row in peer_expansion(some, version)]


@pytest.mark.parametrize(
    ("master", "centre", "local"),
    [(13, 98, 1), (13, 98, 101), (19, 98, 1), (18, 78, 8), (13, 78, 2), (13, 254, 1), (19, 254, 1)],
)
def test_local_table_b(master, centre, local):
    listed = plain_elements(local_layers(master, centre, 0, local)[0].descriptors())
    table_set = Tables().select(master, centre, 0, local)
    assert listed
    assert ours(table_set, listed) == peer_expansion(listed, master, centre, local)
