"""Damage every example and sample, and report each case that breaks a rule of tests/fuzzing.py.

Each file gets an equal share of the time, and at least one case.
"""

import argparse
import sys
import time
import traceback
from collections import Counter
from contextlib import suppress
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / "engine"), str(ROOT)]
fuzzing = import_module("tests.fuzzing")

_LONGEST_REPORT = 500


def fuzz(files: list[Path], seed: int, seconds: float) -> Counter[str]:
    """Run cases for about `seconds` of CPU, or until Ctrl-C, and count their outcomes."""
    outcomes: Counter[str] = Counter()
    spent, cases = dict.fromkeys(files, 0.0), dict.fromkeys(files, 0)
    with suppress(KeyboardInterrupt):
        while sum(spent.values()) < seconds or not all(cases.values()):
            path, start = min(files, key=spent.__getitem__), time.process_time()
            outcomes[_outcome(path, seed, cases[path])] += 1
            cases[path] += 1
            spent[path] += time.process_time() - start
    return outcomes


def _outcome(path: Path, seed: int, number: int) -> str:
    try:
        return "refused" if fuzzing.run_case(path, seed, number) else "read"
    except Exception as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        print(f"{type(error).__name__} at {Path(frame.filename).name}:{frame.lineno}")
        print(str(error)[:_LONGEST_REPORT], *error.__notes__, sep="\n", end="\n\n", flush=True)
        return "failed"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="default: examples/ and ../shared")
    parser.add_argument("--seed", type=int, default=int(time.time()))
    parser.add_argument("--seconds", type=float, default=900, help="of CPU; default: 900")
    parser.add_argument("--case", type=int, help="replay this case of one file")
    parser.add_argument("--save", type=Path, help="with --case: write the damaged file here")
    options = parser.parse_args()
    if options.case is not None:
        if len(options.files) != 1:
            parser.error("--case takes one file")
        case = (options.files[0], options.seed, options.case)
        if options.save:
            options.save.write_bytes(fuzzing.damaged(*case))
        print("refused" if fuzzing.run_case(*case) else "read")
        return 0
    files = options.files or [*fuzzing.examples(), *fuzzing.samples()]
    print(f"seed {options.seed}, {len(files)} files", flush=True)
    outcomes = fuzz(files, options.seed, options.seconds)
    counts = ", ".join(f"{outcomes[name]} {name}" for name in ("read", "refused", "failed"))
    print(f"{outcomes.total()} cases in {time.process_time():.0f} s of CPU: {counts}")
    return int(outcomes["failed"] > 0)


if __name__ == "__main__":
    sys.exit(main())
