"""What both forms of `explain` need of a trace: paths, the places of faults, and spelt values."""

import re
from collections.abc import Iterator
from datetime import date, time
from enum import Enum
from itertools import chain
from typing import NamedTuple

from shoshiki.errors import Finding, ShoshikiError, did_you_mean, finding_from
from shoshiki.files.documents import json_text
from shoshiki.trace import Trace, TraceNode

Located = tuple[str, TraceNode]

_STEP = re.compile(r"\[[^\]]*\]|[^.\[]+")
_LONGEST_BYTES = 16


class Placed(NamedTuple):
    """A fault, its field, and its byte in the trace's data."""

    fault: Finding
    node: TraceNode
    offset: int | None


def shown_fields(trace: Trace, path: str | None) -> list[Located]:
    """Return the top of the tree, or what `path` names. In a broken file that may be nothing."""
    if not path:
        return [(child.name, child) for child in trace.root.children or ()]
    found = select(trace.root, path)
    if not found and not trace.errors:
        raise _no_such_field(trace.root, path)
    return found


def joined(path: str, name: str) -> str:
    """Return the path of the member or item `name`."""
    return path + name if not path or name.startswith("[") else f"{path}.{name}"


def descend(node: TraceNode, path: str = "") -> Iterator[Located]:
    """Yield all that `node` holds, each before its own members."""
    waiting = [(path, iter(node.children or ()))]
    while waiting:
        above, children = waiting[-1]
        for child in children:
            inner = joined(above, child.name)
            yield inner, child
            if child.children:
                waiting.append((inner, iter(child.children)))
                break
        else:
            waiting.pop()


def select(root: TraceNode, path: str) -> list[Located]:
    """Return the fields that `path` names, from the top or else from anywhere.

    An index may be negative; `[*]`, or none, means every item. A descriptor stands for a name.
    """
    steps = _STEP.findall(path)
    found = list(_follow("", root, steps))
    if found:
        return found
    starts = (pair for pair in descend(root) if steps and _is_called(pair[1], steps[0]))
    return [each for above, node in starts for each in _follow(above, node, steps[1:])]


def _no_such_field(root: TraceNode, path: str) -> ShoshikiError:
    steps = _STEP.findall(path)
    for known in range(len(steps) - 1, 0, -1):
        for above, node in select(root, ".".join(steps[:known]).replace(".[", "["))[:1]:
            if steps[known].startswith("[") and _is_list(node):
                count = len(node.children or ())
                return ShoshikiError(f"{above} has {count} items, from [0] to [{count - 1}]")
            hint = did_you_mean(steps[known], {each.name for _, each in descend(node)})
            return ShoshikiError(f"{above} has no field {steps[known]!r}", hint=hint)
    hint = did_you_mean(steps[0] if steps else "", {node.name for _, node in descend(root)})
    return ShoshikiError(f"there is no field {path!r}", hint=hint)


def _is_called(node: TraceNode, step: str) -> bool:
    if step in (node.name, node.descriptor, node.original_name):
        return True
    # A BUFR element also goes by ecCodes' key, and by either part of a name such as 気温/乾球温度.
    return node.descriptor is not None and (
        step.lower() == node.name.replace("_", "") or step in (node.original_name or "").split("/")
    )


def _is_list(node: TraceNode) -> bool:
    return bool(node.children and node.children[0].name.startswith("["))


def _wrappers(node: TraceNode) -> list[TraceNode]:
    """List the records that a path may leave out, as JSON leaves out a message's sections."""
    if _is_list(node):
        return []
    return [child for child in node.children or () if child.children and not _is_list(child)]


def _follow(path: str, node: TraceNode, steps: list[str]) -> Iterator[Located]:
    if not steps:
        yield path, node
        return
    step, children, rest = steps[0], node.children or [], steps[1:]
    if re.fullmatch(r"\[-\d{1,9}\]", step) and _is_list(node):
        children = children[int(step[1:-1]) :][:1] if -int(step[1:-1]) <= len(children) else []
    elif _is_list(node) and not re.fullmatch(r"\[\d+\]", step):
        rest = rest if step in ("[*]", "[]") else steps
    elif called := [child for child in children if _is_called(child, step)]:
        children = called
    else:
        children, rest = _wrappers(node), steps
    for child in children:
        yield from _follow(joined(path, child.name), child, rest)


def placed_faults(trace: Trace) -> list[Placed]:
    """Find the field that each error and finding is about, or the last one before it."""
    faults = dict.fromkeys([*map(finding_from, trace.errors), *trace.findings])
    return [_placed(trace.root, fault) for fault in faults]


def _placed(root: TraceNode, fault: Finding) -> Placed:
    node, steps = root, _STEP.findall(fault.path)
    while steps and (child := _member(node, steps[0])):
        node, steps = child, steps[1:]
    # A fault in text counts bytes of the file as it was saved; the trace, of its declared form.
    offset = fault.offset if fault.line is None else None
    if node is not root and not steps:
        start = None if node.start is None else node.start // 8
        return Placed(fault, node, start if offset is None else offset)
    bit = -1 if offset is None else 8 * offset + (fault.bit or 0)
    while before := [c for c in node.children or () if c.start is not None and c.start <= bit]:
        node = max(reversed(before), key=lambda child: child.start or 0)
    return Placed(fault, node, offset)


def _member(node: TraceNode, name: str) -> TraceNode | None:
    children = node.children or []
    index = int(name[1:-1]) if re.fullmatch(r"\[\d{1,9}\]", name) else len(children)
    direct = (c for c in chain(children[index : index + 1], children) if c.name == name)
    return next(direct, None) or next(
        filter(None, (_member(c, name) for c in _wrappers(node))), None
    )


def spelt(value: object) -> str:
    """Return a stored or physical value as it is shown; text is quoted so that blanks show."""
    if type(value) is int and value.bit_length() < 999:
        return str(value)
    if value is None:
        return ""
    if isinstance(value, Enum):
        return str(value.name)
    if isinstance(value, bytes | bytearray):
        return value[:_LONGEST_BYTES].hex(" ") + " …" * (len(value) > _LONGEST_BYTES)
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, str | bool | int | list | tuple):
        try:
            return json_text(value)
        except TypeError:
            return str(value)
    return str(value)


def shown_value(node: TraceNode) -> str:
    """Return the physical value; of a list, its length."""
    if node.value is not None:
        return spelt(node.value)
    if _is_list(node) or node.children == []:
        count = len(node.children or ())
        return f"({count} item{'s' * (count != 1)})"
    return "" if node.children else "missing"
