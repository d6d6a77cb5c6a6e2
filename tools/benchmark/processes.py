"""The command as a whole process: how soon it is done with a small file, and how it scales."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

import pyarrow.parquet as pq

from .measuring import Setting, duration, markdown
from .workloads import WORKLOADS

_GIGABYTE = 10**9
# A child's peak counts the memory of the process that started it, so a small one does that.
_STARTER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
sys.exit(bool(status))
"""


class _Cost(NamedTuple):
    seconds: float
    peak_bytes: int


def start_up(setting: Setting) -> Iterator[str]:
    """Decode each small sample to JSON; the first run warms the cache."""
    rows = []
    for name_part in ("A_IUPC41", "A_ISMC01"):
        (path,) = setting.samples.glob(f"*{name_part}*")
        costs = [_decode(setting, path) for _ in range(setting.rounds + 1)][1:]
        seconds = median(cost.seconds for cost in costs)
        rows.append((f"{name_part}…", f"{path.stat().st_size:,}", duration(seconds)))
    yield markdown("One small file to JSON, as a whole process", ("File", "Bytes", "Time"), rows)


def scale(setting: Setting) -> Iterator[str]:
    """Convert a tenth of a gigabyte and a whole one, in which all five works take turns."""
    turn = b"".join(workload.varied(setting.samples) for workload in WORKLOADS)
    source, target = setting.folder / "archive.bufr", setting.folder / "archive.parquet"
    tenth = -(-_GIGABYTE // (10 * len(turn)))
    source.write_bytes(turn)
    _decode(setting, source, "-o", target)  # Warms the caches.
    rows, costs = [], []
    for turns in (tenth, 10 * tenth):
        with source.open("wb") as file:
            file.writelines([turn] * turns)
        costs.append(cost := _decode(setting, source, "-o", target))
        rows.append(
            (
                f"{source.stat().st_size / 1e6:,.0f} MB",
                f"{pq.read_metadata(target).num_rows:,}",
                duration(cost.seconds),
                f"{cost.seconds / costs[0].seconds:.1f}",
                f"{cost.peak_bytes / 1e6:.0f} MB",
            )
        )
    heads = ("Input", "Rows", "Time", "Times the first", "Peak memory")
    yield markdown("A mixed archive to Parquet, as a whole process", heads, rows)


def _decode(setting: Setting, *arguments: str | Path) -> _Cost:
    command = [sys.executable, "-m", "shoshiki", "decode", *map(str, arguments)]
    # An installed package has its bytecode, which a clone may be unable or forbidden to write.
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": str(setting.folder / "bytecode")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    starter = [sys.executable, "-c", _STARTER, *command]
    printed = subprocess.check_output(starter, text=True, env=environment)
    wall, processor, peak = map(float, printed.split())
    seconds = processor if setting.clock is time.process_time else wall
    return _Cost(seconds, int(peak) * (1 if sys.platform == "darwin" else 1024))
