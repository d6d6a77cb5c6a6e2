"""Messages put together byte by byte from the standard's description, without our encoder."""

import json
import struct

from shoshiki import bufr


def bits(*fields):
    """Pack (value, width) pairs and bytes. None is all ones."""
    text = ""
    for field in fields:
        value, width = (int.from_bytes(field), 8 * len(field)) if type(field) is bytes else field
        assert value is None or 0 <= value < 1 << width
        text += "1" * width if value is None else f"{value:0{width}b}"
    text += "0" * (-len(text) % 8)
    return int(text or "0", 2).to_bytes(len(text) // 8)


def message(
    descriptors,
    *fields,
    subsets=1,
    compressed=False,
    edition=4,
    year=None,
    centre=34,
    category=0,
    version=30,
    optional=None,
    local_use=b"",
    pad=True,
    spare=b"",
):
    """Return a message of 2024-05-06 07:08 whose data are `bits(*fields)`."""

    def section(body):
        body += bytes(edition < 4 and pad and len(body) % 2 == 0)
        return (len(body) + 3).to_bytes(3) + body

    flags = 0 if optional is None else 0x80
    if edition == 4:
        first = struct.pack(">BHHBBBBB", 0, centre, 0, 0, flags, category, 2, 0)
        first += struct.pack(">BBHBBBBB", version, 0, year or 2024, 5, 6, 7, 8, 9)
    else:
        first = struct.pack(">BHBBBBBB", 0, centre, 0, flags, category, 0, version, 0)
        first += bytes([24 if year is None else year, 5, 6, 7, 8])
    third = struct.pack(">BHB", 0, subsets, 0xC0 if compressed else 0x80)
    for each in descriptors.split():
        third += bytes([int(each[0]) << 6 | int(each[1:3]), int(each[3:])])
    body = section(first + local_use) + (b"" if optional is None else section(b"\0" + optional))
    body += section(third) + section(b"\0" + bits(*fields)) + spare
    return b"BUFR" + (len(body) + 12).to_bytes(3) + bytes([edition]) + body + b"7777"


def station(number, **options):
    """Return a small message that can be told from others by its station number."""
    return message("001001 001002", (47, 7), (number, 10), **options)


def only(data):
    (found,) = bufr.messages(data)
    return found


def through_json(decoded):
    return json.loads(json.dumps(decoded.to_dict()))


def records(data):
    """Return the subsets of one message, having checked that they give the same bytes again."""
    document = through_json(only(data))
    assert bufr.Message.from_dict(document).encode() == data
    return document["subsets"]


def record(descriptors, *fields, **options):
    (found,) = records(message(descriptors, *fields, **options))
    return found


def values(data):
    return [[item.value for item in subset] for subset in only(data).subsets]


def written(descriptors, *subsets, **header):
    """Return our encoder's bytes for some subsets."""
    document = {"descriptors": descriptors, "year": 2024, "master_version": 30, **header}
    return bufr.Message.from_dict({**document, "subsets": list(subsets)}).encode()
