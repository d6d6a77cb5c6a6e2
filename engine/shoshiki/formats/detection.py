"""Which shipped format an input has: by its file name, or else by a trial read of its start."""

import warnings
from collections.abc import Callable
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, NamedTuple

from shoshiki.bufr import bulletins
from shoshiki.bufr.sections import EDITION, EDITIONS, START
from shoshiki.errors import DecodeError, ShoshikiWarning
from shoshiki.files.sources import Input
from shoshiki.formats import catalogue
from shoshiki.formats.catalogue import BUFR
from shoshiki.trace import Trace, TraceNode

if TYPE_CHECKING:
    from shoshiki.codec import Codec

# A pipe is asked for little at first, so that a live feed is not kept waiting.
_HEAD_SIZES = (1 << 6, 1 << 10, 1 << 13, 1 << 15, 1 << 16)
_BUFR_SEARCH_BYTES = 1 << 20
_LIKELY_SHARE = 0.8


class _Trial(NamedTuple):
    """How a format fared: the values that it read, and the rules that they broke."""

    name: str
    values: int
    faults: int


def detect(input_: Input, codec_of: Callable[[str], "Codec"]) -> str:
    """Return the name of an input's format, or raise a DecodeError that lists the likely ones."""
    if named := _by_name(input_.file_name):
        if not _starts_as_bufr(input_.head(bulletins.LONGEST_LEAD, 1)):
            return named
        return BUFR
    trials: list[_Trial] = []
    for size in _HEAD_SIZES if input_.is_live else _HEAD_SIZES[-1:]:
        head = input_.head(_HEAD_SIZES[-1], size)
        if not head:
            raise DecodeError("the file is empty", source=input_.name, rule="unknown-format")
        is_whole = len(head) < size
        if _holds_bufr(head) or (is_whole and _is_only_nil_bulletins(head)):
            return BUFR
        trials = [_tried(name, codec_of(name), head, is_whole) for name in _detectable()]
        clean = [trial for trial in trials if trial.values and not trial.faults]
        if len(clean) == 1:
            return clean[0].name
        if is_whole:
            break
    if _holds_bufr(input_.head(_BUFR_SEARCH_BYTES)):
        return BUFR
    raise _unknown(input_, trials)


def _detectable() -> list[str]:
    return [entry.name for entry in catalogue.specs().values() if entry.file_names]


def _by_name(file_name: str) -> str | None:
    for entry in catalogue.specs().values():
        if any(fnmatchcase(file_name.lower(), glob.lower()) for glob in entry.file_names):
            return entry.name
    return None


def _starts_as_bufr(head: bytes) -> bool:
    return _holds_bufr(head[: bulletins.LONGEST_LEAD])


def _holds_bufr(head: bytes) -> bool:
    # At the very start, even a damaged message is better explained as one.
    start = head.find(START)
    while start > 0 and head[start + EDITION : start + EDITION + 1] not in _EDITION_BYTES:
        start = head.find(START, start + 1)
    return start >= 0


_EDITION_BYTES = frozenset(bytes([edition]) for edition in EDITIONS)


def _is_only_nil_bulletins(data: bytes) -> bool:
    found = bulletins.survey(data)
    return bool(found.nil_bulletins) and not found.unexplained


def _tried(name: str, codec: "Codec", head: bytes, is_whole: bool) -> _Trial:
    if codec.spec.text and not is_whole:
        head = _whole_lines(head)
    with warnings.catch_warnings(action="ignore", category=ShoshikiWarning):
        trace = codec.trace(head)
    errors = [each for each in trace.errors if is_whole or each.rule not in ("truncated", "marker")]
    findings = [
        each
        for each in trace.findings
        # A rule for the whole file cannot be judged from its start.
        if each.severity == "error" and (is_whole or each.path)
    ]
    return _Trial(name, _values_read(trace), len(errors) + len(findings))


def _whole_lines(head: bytes) -> bytes:
    end = max(head.rfind(b"\n"), head.rfind(b"\r")) + 1
    is_utf_16 = head.startswith(b"\xff\xfe") or head[end : end + 1] == b"\0"
    return head[: end + (end % 2 if is_utf_16 else 0)]


def _values_read(trace: Trace) -> int:
    """Count the values, leaving out a record that the end of the head cut short."""
    cut = [each.path for each in trace.errors if each.rule == "truncated"]
    if any("[0]" in path.partition(".")[0] or "[" not in path for path in cut):
        return 0
    return _leaves(trace.root)


def _leaves(node: TraceNode) -> int:
    if node.children is None:
        return int(node.start is not None)
    return sum(map(_leaves, node.children))


def _unknown(input_: Input, trials: list[_Trial]) -> DecodeError:
    def share(trial: _Trial) -> float:
        return 1 - trial.faults / trial.values if trial.values else 0

    ranked = sorted(trials, key=share, reverse=True)
    if likely := [trial.name for trial in ranked if share(trial) >= _LIKELY_SHARE]:
        hint = f"the likely formats are {', '.join(likely)}; choose one with -f"
    else:
        hint = f"give -f with the path of a .ksy, or with {', '.join([BUFR, *_detectable()])}"
    message = "neither the name nor the content tells the format"
    return DecodeError(message, source=input_.name, rule="unknown-format", hint=hint)
