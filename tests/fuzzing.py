"""Seeded damage to whole files, and what must hold for any of it. tools/fuzz.py runs it at length.

A case is a file, a seed and a number, and those three give the same bytes everywhere.
"""

import io
import json
import random
import signal
import warnings
from collections import deque
from contextlib import contextmanager, suppress
from functools import cache

import shoshiki
from shoshiki.errors import ShoshikiError, ShoshikiWarning
from shoshiki.files.documents import write_json
from shoshiki.files.sources import Input
from shoshiki.formats.bufr_handler import BufrHandler
from shoshiki.formats.finder import Finder
from shoshiki.formats.handler import Wording, Writing
from shoshiki.views.explain_page import explain_page
from shoshiki.views.explain_text import explain_lines
from tests.columns import record_support, walker_rows
from tests.support import EXAMPLES, SHARED

HANG_SECONDS = 60
# A larger file takes the slow steps in turn, not all of them in each case.
_SMALL_BYTES = 4096


def examples():
    return [
        path
        for path in sorted(EXAMPLES.iterdir())
        if path.is_file() and path.suffix not in (".yaml", ".js", ".py", ".md")
    ]


def samples():
    found = [*SHARED.glob("samples/*/*"), *SHARED.glob("samples/*/*/*")]
    return sorted(path for path in found if path.is_file())


def damaged(path, seed, number):
    """Return the file cut short (one case in five), or with one to four bits flipped."""
    data = path.read_bytes()
    chance = random.Random(f"{seed} {path.name} {number}")
    if chance.random() < 0.2:
        return data[: chance.randrange(len(data))]
    return walker_rows.mutated(data, chance)


def run_case(path, seed, number):
    """Return whether the damaged file was refused. Any exception is a fault of ours."""
    handler, data = _handler(path), damaged(path, seed, number)
    steps = [_check, _explain, _round_trip]
    try:
        with _deadline(), warnings.catch_warnings(action="ignore", category=ShoshikiWarning):
            is_refused = _both_paths(handler, data, labels=number % 4 == 3)
            for step in steps if len(data) <= _SMALL_BYTES else [steps[number % len(steps)]]:
                step(handler, data, is_refused)
    except Exception as error:
        error.add_note(f"replay: python tools/fuzz.py --seed {seed} --case {number} '{path}'")
        raise
    return is_refused


@cache
def _handler(path):
    (handler,) = (each for each, _ in Finder().inputs(path))
    return handler


@contextmanager
def _deadline():
    def hang(*_):
        raise AssertionError(f"no result after {HANG_SECONDS} s of CPU")

    before = signal.signal(signal.SIGVTALRM, hang)
    signal.setitimer(signal.ITIMER_VIRTUAL, HANG_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)


def _input(data):
    return Input(io.BytesIO(data), "<bytes>")


def _both_paths(handler, data, labels):
    """Records and arrays give the same values, and fail at the same place for the same cause."""
    if isinstance(handler, BufrHandler):
        _, errors = walker_rows.assert_paths_agree(data, labels)
        return bool(errors)
    *_, said = record_support.assert_paths_agree(
        record_support.outcome, handler.codec, data, labels=labels
    )
    try:
        handler.decode(_input(data))
    except ShoshikiError as error:
        assert said == str(error), f"the table says {said}\nbut decode says {error}"
        return True
    assert said is None, f"decode takes it, but the table says {said}"
    return False


def _check(handler, data, is_refused):
    with suppress(ShoshikiError):
        deque(Finder().inputs(data), 0)
    findings = shoshiki.check(data, shoshiki.Format(handler))
    assert not is_refused or any(each.severity == "error" for each in findings), "check passes it"


def _explain(handler, data, is_refused):
    trace = handler.trace(_input(data))
    is_marked = sum(line.startswith(">>> error") for line in explain_lines(trace))
    assert is_marked or not is_refused, "explain marks no fault"
    explain_page(trace, "damaged")


def _round_trip(handler, data, is_refused):
    """What decodes can be encoded: to the same bytes, or for BUFR to the same document.

    BUFR's damaged messages are left out, and compressed data has many spellings.
    """
    is_bufr = isinstance(handler, BufrHandler)
    if is_refused and not is_bufr:
        return
    body = _body(handler, data)
    written = b"".join(handler.encode_body(body, Writing(None, {})))
    if written == data or (is_bufr and not body["messages"]):
        return
    assert is_bufr, "encode gives other bytes"
    assert is_refused or any(each.get("compressed") for each in body["messages"]), "other bytes"
    assert _subsets(_body(handler, written)) == _subsets(body), "encode gives other values"


def _body(handler, data):
    text = io.BytesIO()
    write_json(handler.read_body(_input(data), Wording(), on_error=lambda _: None), text)
    return json.loads(text.getvalue())


def _subsets(body):
    return [each["subsets"] for each in body["messages"] if "subsets" in each]
