"""The scanner's clean run as array operations, for buffers full of sound messages."""

import numpy as np

from shoshiki.bufr.framing import SHORTEST_MESSAGE
from shoshiki.bufr.sections import EDITION, EDITIONS, END, LENGTH, START
from shoshiki.layout.bit_arrays import PIECE_BYTES, Positions

_FEWEST_BYTES = 1 << 16


def sound_messages(data: bytes, longest: int) -> tuple[list[int], list[int]]:
    """Return the starts and ends of the messages before the first that needs a closer look."""
    if len(data) < _FEWEST_BYTES:
        return [], []
    words = np.ndarray(len(data) - 3, ">u4", data, 0, (1,))
    starts = _markers(data)
    heads = words[np.minimum(starts + LENGTH.start, len(words) - 1)].astype(np.int64)
    lengths, editions = heads >> 8 * (EDITION + 1 - LENGTH.stop), heads & 0xFF
    ends = starts + lengths
    is_sound = (lengths >= SHORTEST_MESSAGE) & (lengths <= longest)
    is_sound &= (editions >= min(EDITIONS)) & (editions <= max(EDITIONS))
    is_sound &= ends <= np.append(starts[1:], len(data))
    is_sound &= starts - np.append(0, ends[:-1]) < SHORTEST_MESSAGE
    is_sound &= words[np.where(is_sound, ends - len(END), 0)] == int.from_bytes(END)
    count = np.append(is_sound, False).argmin()
    return starts[:count].tolist(), ends[:count].tolist()


def _markers(data: bytes) -> Positions:
    """Find every BUFR. Wherever it starts, either BU or UF is an aligned pair."""
    pairs = np.frombuffer(data, "<u2", len(data) // 2)
    first, second = (int.from_bytes(START[at : at + 2], "little") for at in (0, 1))
    found = []
    for origin in range(0, len(pairs), PIECE_BYTES // 2):
        piece = pairs[origin : origin + PIECE_BYTES // 2]
        hits = np.flatnonzero((piece == first) | (piece == second))
        found.append(2 * (origin + hits) - (piece[hits] == second))
    starts: Positions = np.concatenate(found)
    starts = starts[(starts >= 0) & (starts <= len(data) - len(START))]
    words = np.ndarray(len(data) - 3, ">u4", data, 0, (1,))
    is_marker = words[starts] == int.from_bytes(START)
    return starts.compress(is_marker)
