"""Where the rows of a Layout start, found by reading nothing but its stored counts.

A row of varying width starts where the one before it ends, so one run of rows has to be followed
in order. Many runs (the messages of a feed) are followed in lock step, as arrays; a few are
followed one by one, since an array operation costs as much as some dozens of plain ones.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from shoshiki.layout.bit_arrays import Array, Bits, Positions, progressions, running_total
from shoshiki.layout.model import Field, Group, Member, descend, fixed_width

FEWEST_IN_LOCK_STEP = 24
_WIDEST_COUNT = 16
_WIDEST_ROW = 1 << 40


@dataclass(frozen=True, slots=True)
class Route:
    """The way over one row: hops over the groups of varying size, then `tail` bits.

    A hop is the bits before the group, the width of its stored count (0 if it has none), the
    number to add to that count, and the route over each of its rows.
    """

    hops: tuple[tuple[int, int, int, "Route"], ...]
    tail: int
    least: int


def can_place(members: tuple[Member, ...]) -> bool:
    """Tell whether every row of every group takes bits of its own, and has a plain count."""
    groups = [member for member, _ in descend(members) if isinstance(member, Group)]
    counts = [group.count for group in groups if isinstance(group.count, Field)]
    return (
        0 < route_over(members).least < _WIDEST_ROW
        and all(0 < route_over(g.members).least < _WIDEST_ROW for g in groups)
        and all(0 < c.width <= _WIDEST_COUNT and not c.scale and not c.reference for c in counts)
    )


@lru_cache(maxsize=1024)
def route_over(members: tuple[Member, ...]) -> Route:
    """Reduce members to what decides their width."""
    hops = []
    before = least = 0
    for member in members:
        width = fixed_width((member,))
        if width is not None:
            before += width
            continue
        assert isinstance(member, Group)
        count = member.count
        stored, fixed = (count.width, 0) if isinstance(count, Field) else (0, count)
        inner = route_over(member.members)
        hops.append((before, stored, fixed, inner))
        least += before + stored + fixed * inner.least
        before = 0
    return Route(tuple(hops), before, least + before)


def place_rows(
    bits: Bits, route: Route, firsts: Positions, counts: Array, limits: Positions
) -> tuple[Positions, Positions]:
    """Follow runs of `counts[i]` rows from `firsts[i]`; return all rows' starts and each run's end.

    A run that does not fit before its limit ends past it, and its starts mean nothing. The caller
    sees to it that each run has room for that many of the shortest rows.
    """
    if not route.hops:
        return progressions(firsts, route.tail, counts), firsts + counts * route.tail
    slots = running_total(counts)
    starts = np.zeros(slots[-1], np.int64)
    ends = firsts.copy()
    runs = np.flatnonzero(counts)
    done = 0
    while len(runs) >= FEWEST_IN_LOCK_STEP:
        starts[slots[runs] + done] = at = ends[runs]
        run_limits = limits[runs]
        ends[runs] = at = _skip_in_step(bits, route, at, run_limits)
        done += 1
        runs = runs[(counts[runs] > done) & (at <= run_limits)]
    for run in runs.tolist():
        found: list[int] = []
        left = int(counts[run]) - done
        ends[run] = _skip_alone(bits.data, route, int(ends[run]), left, int(limits[run]), found)
        first = slots[run] + done
        starts[first : first + len(found)] = found
    return starts, ends


def _skip_in_step(bits: Bits, route: Route, at: Positions, limits: Positions) -> Positions:
    for before, stored, fixed, inner in route.hops:
        at = at + before
        counts = bits.read(np.minimum(at, limits), stored) if stored else np.full(len(at), fixed)
        at += stored
        least_ends = at + counts * inner.least
        if inner.hops:
            fits = least_ends <= limits
            at = np.where(fits, place_rows(bits, inner, at, counts * fits, limits)[1], least_ends)
        else:
            at = least_ends
    return at + route.tail


def _skip_alone(
    data: bytes, route: Route, at: int, count: int, limit: int, starts: list[int] | None
) -> int:
    hops, tail = route.hops, route.tail
    for _ in range(count):
        if starts is not None:
            starts.append(at)
        for before, stored, repeats, inner in hops:
            at += before + stored
            if at > limit:
                return at
            if stored:
                last = (at - 1) >> 3
                word = data[last - 2] << 16 | data[last - 1] << 8 | data[last]
                repeats = word >> (-at & 7) & ((1 << stored) - 1)
            if not inner.hops:
                at += repeats * inner.tail
            elif repeats:
                at = _skip_alone(data, inner, at, repeats, limit, None)
        at += tail
    return at
