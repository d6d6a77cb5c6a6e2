"""BUFR files to tables, all columns, beside earth2bufr and ecCodes."""

import os
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import earth2bufr
import eccodes
import pyarrow as pa

import shoshiki

from .measuring import Setting, duration, markdown, once, race
from .workloads import WORKLOADS, Workload

_CORES = os.cpu_count() or 1
_HEADS = (
    *("Work", "Values", "Shoshiki", "earth2bufr, 1 thread", f"earth2bufr, {_CORES} threads"),
    *("ecCodes", "Shoshiki / best earth2bufr"),
)


def sections(setting: Setting) -> Iterator[str]:
    """Yield a table for the repeated samples and one for distinct messages."""
    path = setting.folder / "messages.bufr"
    for title, make in (
        ("Decoding a sample's messages, repeated", Workload.repeated),
        ("Decoding distinct messages whose counts vary", Workload.varied),
    ):
        rows = []
        for workload in WORKLOADS:
            path.write_bytes(make(workload, setting.samples))
            rows.append((workload.title, *_compare(path, setting)))
        yield markdown(title, _HEADS, rows)


def _compare(path: Path, setting: Setting) -> tuple[str, ...]:
    table = shoshiki.table(path)
    if len(table) != sum(map(len, earth2bufr.read_bufr(path))):
        raise RuntimeError("the peers do not read the same subsets")
    values = sum(
        _count_values(chunk) for column in table.drop_columns("time") for chunk in column.chunks
    )
    del table
    ours, peers = [], []
    # Changing the number of threads starts a new pool, which is kept out of the rounds.
    for threads in (1, _CORES):
        earth2bufr.set_num_threads(threads)
        works = {"ours": partial(shoshiki.table, path), "peer": partial(earth2bufr.read_bufr, path)}
        times = race(works, setting.rounds, setting.clock)
        ours.append(times["ours"])
        peers.append(times["peer"])
    slow = once(partial(_with_eccodes, path), setting.clock)
    own = sum(ours) / len(ours)
    return f"{values / 1e6:.1f} M", *map(duration, (own, *peers, slow)), f"{own / min(peers):.2f}"


def _count_values(array: pa.Array) -> int:
    if pa.types.is_list(array.type):
        items = array.flatten()
        return sum(_count_values(items.field(f.name)) for f in items.type if f.name != "time")
    return len(array)


def _with_eccodes(path: Path) -> None:
    with path.open("rb") as file:
        while (handle := eccodes.codes_bufr_new_from_file(file)) is not None:
            eccodes.codes_set(handle, "unpack", 1)
            eccodes.codes_get_array(handle, "numericValues")
            eccodes.codes_release(handle)
