"""Run parts of the benchmark, and print the Markdown that docs/performance.md holds."""

import argparse
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from . import decoding, encoding, processes, records
from .measuring import Setting, machine

_ROOT = Path(__file__).resolve().parents[2]
_PAGE = _ROOT / "docs" / "performance.md"
_FIGURES = "## Figures\n"
PARTS: dict[str, Callable[[Setting], Iterator[str]]] = {
    "decoding": decoding.sections,
    "encoding": encoding.sections,
    "records": records.sections,
    "start-up": processes.start_up,
    "scale": processes.scale,
}


def main() -> None:
    parser = argparse.ArgumentParser("python -m tools.benchmark", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default all")
    parser.add_argument("--samples", type=Path, default=_ROOT.parent / "shared/samples/bufr")
    parser.add_argument("--rounds", type=int, default=15, help="how often quick work is timed")
    parser.add_argument("--cpu", action="store_true", help="use processor time, on a busy machine")
    parser.add_argument("--write", action="store_true", help="put the figures into the manual")
    options = parser.parse_args()
    if unknown := set(options.parts) - PARTS.keys():
        parser.error(f"there is no part named {unknown.pop()}")
    if options.write and options.parts:
        parser.error("--write needs all parts")
    if not options.samples.is_dir():
        parser.error(f"there is no folder {options.samples}; give --samples")
    clock = time.process_time if options.cpu else time.perf_counter
    printed = [machine(clock)]
    print(printed[0])
    with tempfile.TemporaryDirectory() as folder:
        setting = Setting(options.samples, Path(folder), options.rounds, clock)
        for part in options.parts or PARTS:
            for section in PARTS[part](setting):
                printed.append(section)
                print(f"\n{section}", flush=True)
    if options.write:
        text = _PAGE.read_text("utf-8").partition(_FIGURES)[0]
        _PAGE.write_text("\n\n".join([text + _FIGURES.strip(), *printed]) + "\n", "utf-8")


if __name__ == "__main__":
    main()
