"""The `process` key: each routine with its inverse."""

import zlib
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from shoshiki.codec.faults import Fault, over_limit, shown
from shoshiki.errors import ShoshikiError, did_you_mean

ENTRY_POINT_GROUP = "shoshiki.processes"
USUAL_ZLIB_LEVEL = 6
Transform = Callable[..., bytes]


class _Routine(NamedTuple):
    decode: Transform
    encode: Transform | None


_registered: dict[str, _Routine] = {}


def register_process(name: str, decode: Transform, encode: Transform | None = None) -> None:
    """Make `process: name(a, b)` call `decode(data, a, b)`, and `encode(data, a, b)` to write."""
    if name in _BUILT_IN or name == "zlib":
        raise ShoshikiError(f"the process {name!r} is built in, and cannot be replaced")
    _registered[name] = _Routine(decode, encode)


def is_exact(name: str) -> bool:
    """Say whether encoding is sure to give back the bytes that were decoded."""
    return name in _BUILT_IN


def decode(name: str, data: bytes, arguments: tuple[Any, ...], most: int) -> bytes:
    """Undo a process, whose result may have `most` bytes."""
    if name in _BUILT_IN:
        return _BUILT_IN[name].decode(data, *arguments)
    if name == "zlib":
        result = _inflated(data, most)
    else:
        result = _call(name, _custom(name).decode, data, arguments)
    if len(result) > most:
        raise over_limit(f"{name} gives too many bytes", "processed_bytes")
    return result


def encode(name: str, data: bytes, arguments: tuple[Any, ...], level: int | None = None) -> bytes:
    if name == "zlib":
        return zlib.compress(data, USUAL_ZLIB_LEVEL if level is None else level)
    routine = _BUILT_IN.get(name) or _custom(name)
    if routine.encode is None:
        hint = "give register_process an `encode` function too"
        raise Fault(f"the process {name!r} can only decode", hint=hint)
    return _call(name, routine.encode, data, arguments)


def zlib_level(packed: bytes, content: bytes) -> int | None:
    """Find the level at which zlib makes `packed` of `content`. The header narrows it down."""
    levels = ((1, 0), (5, 4, 3, 2), (6,), (9, 8, 7))[packed[1] >> 6]
    return next((level for level in levels if zlib.compress(content, level) == packed), None)


def _inflated(data: bytes, most: int) -> bytes:
    inflater = zlib.decompressobj()
    try:
        result = inflater.decompress(data, most + 1)
    except zlib.error as error:
        raise Fault(f"the zlib data is damaged: {error}", "process") from None
    if not inflater.eof and len(result) <= most:
        raise Fault("the zlib data is cut short", "process")
    return result


def _xor(data: bytes, key: int | bytes) -> bytes:
    if isinstance(key, int) and -128 <= key < 256:
        key = bytes([key & 0xFF])
    if isinstance(key, int) or not key:
        raise Fault(f"expected one or more bytes as xor's key, found {shown(key)}", "process")
    mask = (key * (len(data) // len(key) + 1))[: len(data)]
    return (int.from_bytes(data) ^ int.from_bytes(mask)).to_bytes(len(data))


@cache
def _rotation(bits: int) -> bytes:
    return bytes((byte << bits | byte >> 8 - bits) & 0xFF for byte in range(256))


def _left(data: bytes, bits: int) -> bytes:
    return data.translate(_rotation(bits % 8))


def _right(data: bytes, bits: int) -> bytes:
    return _left(data, -bits)


_BUILT_IN = {
    "xor": _Routine(_xor, _xor),
    "rol": _Routine(_left, _right),
    "ror": _Routine(_right, _left),
}


def _custom(name: str) -> _Routine:
    """Find a routine that the user registered or installed. A spec never names a module."""
    if name not in _registered:
        from importlib.metadata import entry_points

        for entry in entry_points(group=ENTRY_POINT_GROUP):
            if entry.name == name:
                found = _guarded(name, entry.load)
                _registered[name] = _Routine(found.decode, getattr(found, "encode", None))
                break
        else:
            hint = did_you_mean(name, [*_registered, *_BUILT_IN, "zlib"]) or (
                f"add it with shoshiki.register_process({name!r}, decode, encode)"
            )
            raise Fault(f"there is no process named {name!r}", "process", hint)
    return _registered[name]


def _call(name: str, transform: Transform, data: bytes, arguments: tuple[Any, ...]) -> bytes:
    result = _guarded(name, lambda: transform(data, *arguments))
    if not isinstance(result, bytes | bytearray | memoryview):
        raise Fault(f"the process {name!r} gave {shown(result)}, not bytes", "process")
    return bytes(result)


def _guarded(name: str, action: Callable[[], Any]) -> Any:
    try:
        return action()
    except Fault:
        raise
    except Exception as error:
        raise Fault(f"the process {name!r} failed: {error!r}", "process") from error
