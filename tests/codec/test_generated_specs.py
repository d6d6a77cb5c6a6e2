"""Random small specs with values for them: reading inverts writing.

Each strategy also works out the bytes by itself, so the writer is not judged by the reader alone.
"""

import json
import zlib
from itertools import count
from typing import NamedTuple

from hypothesis import given, settings
from hypothesis import strategies as st

from shoshiki.errors import DecodeError
from tests.codec.helpers import as_json, codec

WORDS = st.text("abcéあ", max_size=4)


class Kind(NamedTuple):
    """The keys of a field, and a strategy for a value of it with its bytes."""

    keys: dict
    values: st.SearchStrategy


class Part(NamedTuple):
    """Some fields of a type, and a strategy for what JSON shows of them with their bytes."""

    fields: list
    values: st.SearchStrategy


@st.composite
def integers(draw):
    size, signed = draw(st.sampled_from([1, 2, 4, 8])), draw(st.booleans())
    order = draw(st.sampled_from(["big", "little"]))
    keys = {"type": f"{'us'[signed]}{size}" + f"{order[0]}e" * (size > 1)}
    lowest = -(1 << size * 8 - 1) * signed
    highest = lowest + (1 << size * 8) - 1
    scale = draw(st.integers(0, 2)) if size < 8 else 0
    missing = highest if draw(st.booleans()) else None
    keys |= {"-scale": scale} if scale else {}
    keys |= {} if missing is None else {"-missing": missing}

    def pair(number):
        value = None if number == missing else float(f"{number}e-{scale}") if scale else number
        return value, number.to_bytes(size, order, signed=signed)

    return Kind(keys, st.integers(lowest, highest).map(pair))


LEAVES = integers() | st.sampled_from(
    [
        Kind({"type": "strz"}, WORDS.map(lambda text: (text, text.encode() + b"\0"))),
        Kind(
            {"type": "strz", "encoding": "UTF-16LE"},
            WORDS.map(lambda text: (text, text.encode("utf-16-le") + b"\0\0")),
        ),
        Kind(
            {"type": "str", "size": 12, "-pad": " "},
            WORDS.map(lambda text: (text, text.encode().ljust(12))),
        ),
        Kind(
            {"type": "str", "size": 4, "-as": "int", "-pad": "0"},
            st.integers(-999, 9999).map(lambda number: (number, b"%04d" % number)),
        ),
        Kind(
            {"size": 2, "process": "xor(0x55)"},
            st.binary(min_size=2, max_size=2).map(lambda b: (b.hex(), bytes(x ^ 0x55 for x in b))),
        ),
    ]
)


def plain(name, kind):
    return Part([{"id": name, **kind.keys}], kind.values.map(lambda v: ({name: v[0]}, v[1])))


def counted(name, kind):
    def pair(items):
        data = bytes([len(items) + 1]) + b"".join(data for _, data in items)
        return {name: [value for value, _ in items]}, data

    repeat = {"repeat": "expr", "repeat-expr": f"num_{name} - 1"}
    fields = [{"id": f"num_{name}", "type": "u1"}, {"id": name, **kind.keys, **repeat}]
    return Part(fields, st.lists(kind.values, max_size=3).map(pair))


def optional(name, kind):
    fields = [
        {"id": f"has_{name}", "type": "b1"},
        {"id": f"bits_{name}", "type": "b7"},
        {"id": name, **kind.keys, "if": f"has_{name}"},
    ]

    def pair(bits, item):
        shown = {
            f"has_{name}": bool(item),
            f"bits_{name}": bits,
            **({name: item[0]} if item else {}),
        }
        return shown, bytes([bool(item) << 7 | bits]) + (item[1] if item else b"")

    return Part(fields, st.builds(pair, st.integers(0, 127), st.none() | kind.values))


def summed(name, kind):
    fields = [
        {"id": f"crc_{name}", "type": "u4be", "-derive": f"crc32({name})"},
        {"id": name, **kind.keys},
    ]
    return Part(
        fields, kind.values.map(lambda v: ({name: v[0]}, zlib.crc32(v[1]).to_bytes(4) + v[1]))
    )


def sized(name, kind, pack=bytes, **keys):
    def pair(item):
        return {name: item[0]}, len(pack(item[1])).to_bytes(2) + pack(item[1])

    length = {"id": f"len_{name}", "type": "u2be"}
    return Part(
        [length, {"id": name, **kind.keys, "size": length["id"], **keys}], kind.values.map(pair)
    )


def compressed(name, kind):
    return sized(name, kind, zlib.compress, process="zlib")


def switched(name, kind):
    cases = {"switch-on": f"tag_{name}", "cases": {"1": kind.keys["type"], "2": "u1"}}
    first = kind.values.map(lambda v: ({f"tag_{name}": 1, name: v[0]}, b"\1" + v[1]))
    second = st.just(({f"tag_{name}": 2, name: 7}, b"\2\7"))
    return Part([{"id": f"tag_{name}", "type": "u1"}, {"id": name, "type": cases}], first | second)


def joined(pairs):
    shown = {key: value for values, _ in pairs for key, value in values.items()}
    return shown, b"".join(data for _, data in pairs)


def record(draw, types, numbers, depth):
    parts = []
    for _ in range(draw(st.integers(1, 3))):
        shapes = [plain, plain, counted, optional, summed]
        if depth < 2 and draw(st.booleans()):
            inner, type_name = record(draw, types, numbers, depth + 1), f"t{next(numbers)}"
            types[type_name] = {"seq": inner.fields}
            kind, shapes = (
                Kind({"type": type_name}, inner.values),
                [*shapes, sized, compressed, switched],
            )
        else:
            kind = draw(LEAVES)
        parts.append(draw(st.sampled_from(shapes))(f"x{next(numbers)}", kind))
    fields = [field for part in parts for field in part.fields]
    return Part(fields, st.tuples(*(part.values for part in parts)).map(joined))


@st.composite
def documents(draw):
    types = {}
    top = record(draw, types, count(), 0)
    return f"seq: {json.dumps(top.fields)}\ntypes: {json.dumps(types)}", *draw(top.values)


@settings(max_examples=200)
@given(documents())
def test_reading_inverts_writing(document):
    spec, value, data = document
    generated = codec(spec)
    assert generated.encode(value) == data
    assert as_json(generated, data) == value
    trace = generated.trace(data)
    assert (trace.errors, trace.findings) == ([], [])


@settings(max_examples=150)
@given(documents(), st.integers(0, 9999), st.integers(1, 255))
def test_a_changed_byte_is_refused_or_comes_back(document, place, change):
    spec, _, data = document
    generated, changed = codec(spec), bytearray(data)
    changed[place % len(data)] ^= change
    try:
        generated.decode(changed)
    except DecodeError as error:
        assert error.path in [each.path for each in generated.trace(changed).errors]
    else:
        as_json(generated, bytes(changed))
