"""Fair timing, and the Markdown in which results are printed."""

import gc
import os
import platform
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from importlib.metadata import version
from pathlib import Path
from statistics import median
from typing import NamedTuple

Work = Callable[[], object]
Clock = Callable[[], float]


class Setting(NamedTuple):
    """What every part of the benchmark is given."""

    samples: Path
    folder: Path
    rounds: int
    clock: Clock


def race(works: Mapping[str, Work], rounds: int, clock: Clock) -> dict[str, float]:
    """Return each work's median time. They take turns, so that a busy moment hits all alike.

    An untimed first round loads modules and tables. Freeing a result is not timed.
    """
    times: dict[str, list[float]] = {name: [] for name in works}
    for _ in range(rounds + 1):
        for name, work in works.items():
            times[name].append(once(work, clock))
    return {name: median(found[1:]) for name, found in times.items()}


def once(work: Work, clock: Clock) -> float:
    """Time one call."""
    gc.collect()
    start = clock()
    result = work()
    elapsed = clock() - start
    del result
    return elapsed


def duration(seconds: float) -> str:
    """Spell a time to about three digits."""
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1e3:.3g} ms"


def markdown(title: str, heads: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Return a section that holds one table."""
    rule = ["---", *["---:"] * (len(heads) - 1)]
    lines = ("| " + " | ".join(map(str, row)) + " |" for row in (heads, rule, *rows))
    return f"### {title}\n\n" + "\n".join(lines)


def machine(clock: Clock) -> str:
    """Describe the hardware, the versions and the clock."""
    processor = platform.processor() or platform.machine()
    if (info := Path("/proc/cpuinfo")).exists():
        names = (line for line in info.read_text().splitlines() if line.startswith("model name"))
        processor = next(names, processor).rpartition(":")[2].strip()
    packages = ("numpy", "pyarrow", "earth2bufr", "eccodes")
    versions = ", ".join(f"{name} {version(name)}" for name in packages)
    kind = "processor" if clock is time.process_time else "wall-clock"
    return (
        f"{processor}, {os.cpu_count()} cores, {platform.system()}; "
        f"Python {platform.python_version()}, {versions}. Times are {kind} times."
    )
