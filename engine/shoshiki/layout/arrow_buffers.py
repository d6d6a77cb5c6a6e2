"""Between NumPy and Arrow by way of their buffers.

`pa.array`, `to_numpy` and `take` with NumPy's indexes all import pandas where it is installed,
which costs a quarter of a second and 50 MB.
"""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa

from shoshiki.layout.bit_arrays import Array, running_total


def wrapped(type: pa.DataType, length: int, present: Array | None, *buffers: Array) -> pa.Array:
    """Make an Arrow array of NumPy's buffers."""
    nulls = 0 if present is None else length - np.count_nonzero(present)
    bitmap = None
    if nulls and present is not None:
        bitmap = pa.py_buffer(np.packbits(present, bitorder="little"))
    return pa.Array.from_buffers(type, length, [bitmap, *map(pa.py_buffer, buffers)], nulls)


def from_numpy(values: Array, present: Array | None = None) -> pa.Array:
    """Wrap contiguous numbers."""
    return wrapped(pa.from_numpy_dtype(values.dtype), len(values), present, values)


def from_texts(texts: Sequence[str | None]) -> pa.Array:
    """Make an array of strings."""
    encoded = [(text or "").encode(errors="replace") for text in texts]
    offsets = running_total(np.array(list(map(len, encoded)), np.int64)).astype(np.int32)
    present = np.array([text is not None for text in texts], bool)
    data = np.frombuffer(b"".join(encoded), np.uint8)
    return wrapped(pa.string(), len(texts), present, offsets, data)


def to_numpy(array: pa.Array, null: int = 0) -> Array:
    """Return signed integers or floats, with `null` for each null."""
    dtype = f"{'f' if pa.types.is_floating(array.type) else 'i'}{array.type.byte_width}"
    bitmap, data = array.buffers()
    end = array.offset + len(array)
    values = np.frombuffer(data or b"", dtype, end)[array.offset :]
    if not array.null_count:
        return values
    present = np.unpackbits(np.frombuffer(bitmap, np.uint8), count=end, bitorder="little")
    return np.where(present[array.offset :], values, null)
