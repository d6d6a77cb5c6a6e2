"""What tests in every folder need: the project's paths, shared material and outside tools."""

import importlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
SHARED = ROOT.parent / "shared"


def unavailable(what):
    """Skip the test for want of `what`; in CI, where all must run, fail it."""
    if os.environ.get("CI") == "true":
        pytest.fail(f"CI needs {what}")
    pytest.skip(f"needs {what}")


def shared(relative=""):
    """Return a path under ../shared. Call it inside a test or fixture."""
    if not (SHARED / relative).exists():
        unavailable(f"../shared/{relative}")
    return SHARED / relative


def shared_files(pattern):
    """List files under ../shared for `parametrize`; pass each to `shared` in the test."""
    found = sorted(str(path.relative_to(SHARED)) for path in SHARED.glob(pattern))
    return found or [pattern]


def sample(name_part):
    """Return the one real BUFR file whose name holds `name_part`."""
    (path,) = shared("samples").glob(f"*/*{name_part}*")
    return path


def module(name):
    """Import a peer or an optional package."""
    try:
        return importlib.import_module(name)
    except (ImportError, RuntimeError):
        return unavailable(f"the Python package {name}")


def program(name):
    """Return the path of an outside program."""
    return shutil.which(name) or unavailable(f"the program {name}")


def python_environment(**changes):
    """Return an environment in which a child process imports this checkout."""
    return {**os.environ, "PYTHONPATH": str(ROOT / "engine"), **changes}


def heed_signals():
    """For a child process: a test run in the background hands down ignored signals."""
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


def run_python(*arguments, **options):
    """Run Python in a child process and capture its output."""
    options.setdefault("env", python_environment())
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, check=False, **options)
