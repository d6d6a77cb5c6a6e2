"""Which shipped format an input has: by its file name, or else by a trial read of its start."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, NamedTuple

from shoshiki.bufr import bulletins, segments
from shoshiki.bufr.sections import EDITION, EDITIONS, START
from shoshiki.errors import DecodeError, ShoshikiWarning
from shoshiki.files.lines.blocks import whole_lines
from shoshiki.files.sources import Input
from shoshiki.files.text import marked_encoding
from shoshiki.formats import catalogue
from shoshiki.formats.catalogue import BUFR
from shoshiki.trace import TraceNode

if TYPE_CHECKING:
    from shoshiki.codec import Codec

# A pipe is asked for little at first, so that a live feed is not kept waiting. So little is
# only searched for markers: too many formats would pass a trial on it.
_HEAD_SIZES = (1 << 6, 1 << 12, 1 << 14, 1 << 16)
_BUFR_SEARCH_BYTES = 1 << 20
_EDITION_BYTES = frozenset(bytes([edition]) for edition in EDITIONS)
_FEWEST_VALUES = 8
_LONGEST_LINE = 1000
_LIKELY_SHARE = 0.95
_DATA_ENDINGS = (".json", ".jsonl", ".yaml", ".yml", ".csv", ".parquet")


class _Trial(NamedTuple):
    """How a format fared: the values that it read, its errors, and its warnings.

    `first_values` are those before the first error.
    """

    name: str
    values: int
    faults: int
    doubts: int = 0
    first_values: int = 0

    @property
    def is_telling(self) -> bool:
        """Blanks and line ends alone fit any text format."""
        return self.values >= _FEWEST_VALUES


def detect(input_: Input, codec_of: Callable[[str], "Codec"]) -> str:
    """Return the name of an input's format, or raise a DecodeError that lists the likely ones."""
    if not input_.head(1) and not input_.stream.read(1):
        raise DecodeError("the file is empty", source=input_.name, rule="unknown-format")
    if named := _by_name(input_.file_name):
        lead = input_.head(bulletins.LONGEST_LEAD)
        return BUFR if _holds_bufr(lead) else named
    trials = {name: _Trial(name, 0, 0) for name in _detectable()}
    for size in _HEAD_SIZES:
        head = input_.head(_HEAD_SIZES[-1], size)
        is_whole = len(head) < size
        if _holds_bufr(head) or (is_whole and _is_only_nil_bulletins(head)):
            return BUFR
        if marked := [name for name in trials if _holds_marker(head, codec_of(name))]:
            return marked[0]
        if size == _HEAD_SIZES[0] and not is_whole:
            continue
        for name in [name for name, trial in trials.items() if not trial.faults]:
            trials[name] = _tried(name, codec_of(name), head[:size], is_whole)
        if found := _only_fit(trials.values(), is_whole or size == _HEAD_SIZES[-1]):
            return found
        if is_whole:
            break
    if _holds_bufr(input_.head(_BUFR_SEARCH_BYTES)) or _is_later_part(head):
        return BUFR
    # Reading raises an archive's damage, which `head` holds back and which is the likelier cause.
    if not input_.is_live:
        input_.stream.read(_BUFR_SEARCH_BYTES)
    raise _unknown(input_, trials.values())


def _only_fit(trials: Iterable[_Trial], is_last: bool) -> str | None:
    # While more may come, a format that has read nothing yet is still in the running.
    running = [each for each in trials if not each.faults and (each.is_telling or not is_last)]
    return running[0].name if len(running) == 1 and running[0].is_telling else None


def _holds_marker(head: bytes, codec: "Codec") -> bool:
    """A feed may start anywhere and hold noise, so only its marker can tell."""
    marker = codec.spec.root.seq[0].dash.scan
    return marker is not None and marker in head


def _detectable() -> list[str]:
    return [entry.name for entry in catalogue.specs().values() if entry.file_names]


def _by_name(file_name: str) -> str | None:
    for entry in catalogue.specs().values():
        if any(fnmatchcase(file_name.lower(), glob.lower()) for glob in entry.file_names):
            return entry.name
    return None


def _holds_bufr(head: bytes) -> bool:
    # At the very start, even a damaged message is better explained as one.
    start = head.find(START)
    while start > 0 and head[start + EDITION : start + EDITION + 1] not in _EDITION_BYTES:
        start = head.find(START, start + 1)
    return start >= 0


def _is_later_part(head: bytes) -> bool:
    """The rest of a split message has only its heading to show, where I and J mean BUFR."""
    heading = bulletins.survey(head[: 2 * bulletins.LONGEST_LEAD]).first_heading or ""
    return heading.startswith(("I", "J")) and segments.is_part(heading)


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
    doubts = sum(each.severity == "warning" and bool(each.path) for each in trace.findings)
    offsets = [each.offset or 0 for each in errors] + [each.offset or 0 for each in findings]
    starts = list(_starts_of_values(trace.root))
    first_fault = 8 * min(offsets, default=0)
    return _Trial(name, len(starts), len(offsets), doubts, sum(at < first_fault for at in starts))


def _whole_lines(head: bytes) -> bytes:
    end = whole_lines(head, marked_encoding(head)[0] or "ascii")
    return head if not end and len(head) > _LONGEST_LINE else head[:end]


def _starts_of_values(node: TraceNode) -> Iterator[int]:
    if node.children is None and node.start is not None and node.value is not None:
        yield node.start
    for child in node.children or ():
        yield from _starts_of_values(child)


def _unknown(input_: Input, trials: Iterable[_Trial]) -> DecodeError:
    def share(trial: _Trial) -> float:
        return 1 - (trial.faults + trial.doubts) / trial.values if trial.is_telling else 0

    ranked = sorted(trials, key=share, reverse=True)
    likely = [trial.name for trial in ranked if share(trial) >= _LIKELY_SHARE] or [
        trial.name for trial in ranked if trial.first_values >= _FEWEST_VALUES
    ]
    if likely:
        hint = f"the likely formats are {', '.join(likely)}; choose one with -f"
    elif input_.file_name.lower().endswith(_DATA_ENDINGS):
        hint = "this seems to hold values already; `shoshiki encode` writes a format from them"
    else:
        hint = f"give -f with the path of a .ksy, or with {', '.join([BUFR, *_detectable()])}"
    message = "neither the name nor the content tells the format"
    return DecodeError(message, source=input_.name, rule="unknown-format", hint=hint)
