"""Between the runs of compressed messages and the rows of a column."""

from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache, cached_property, partial

import numpy as np
import pyarrow as pa

from shoshiki.layout.bit_arrays import (
    Array,
    Positions,
    are_long,
    new_array,
    progressions,
    running_total,
)

_BYTES_WORTH_A_THREAD = 1 << 21
# From about this size on, a copy does not first read the memory that it overwrites.
_BLOCK_BYTES = 1 << 13

_Work = Callable[[], object]
_Helper = Callable[[_Work], object]


@contextmanager
def second_thread() -> Iterator[_Helper | None]:
    """Give a function that takes work, all of which is done by the end of the block."""
    if pa.cpu_count() < 2:
        yield None
        return
    given: list[tuple[_Work, Future[object]]] = []
    with ThreadPoolExecutor(1) as pool:
        yield lambda work: given.append((work, pool.submit(work)))
        # Emptied, since the work refers back to this list: a cycle would keep its columns alive.
        while given:
            work, future = given.pop()
            if future.cancel():
                work()
            else:
                future.result()


class Spread:
    """How the runs of one column lie in it: each of the `subsets` of a message has `items` rows.

    Runs are in the order of message and item, and rows in that of message, subset and item.
    """

    def __init__(
        self, subsets: Array, items: Array | None = None, helper: _Helper | None = None
    ) -> None:
        self.subsets = subsets
        self.items = items = np.ones(len(subsets), np.int64) if items is None else items
        self.length = int(subsets @ items)
        self.subsets_by_run = subsets.repeat(items)
        self._is_even = bool(items.min() == items.max())
        self.is_single = self._is_even and items[0] == 1
        self._is_long = are_long(subsets)
        self._helper = helper
        #: Gives a column of nulls of a type. Equal columns share their memory.
        self.nulls = cache(partial(pa.nulls, self.length))
        self._constant_columns: dict[tuple[str, bytes], Array] = {}

    def within(self, items: Array) -> "Spread":
        """Return the spread of a group that has so many items in each subset of each message."""
        return Spread(self.subsets, items, self._helper)

    def column(
        self, constants: Array, varying: Array | None = None, values: Array | None = None
    ) -> Array:
        """Give each row its run's constant, but the rows of `varying` runs their `values`."""
        out = new_array(self.length, constants.dtype)
        self._fill(out, constants, varying, values)
        return out

    def column_later(self, constants: Array, varying: Array, values: Array | None) -> Array:
        """Like `column`, but it must not be changed, nor be read before the helper is done.

        Filling is mostly waiting for memory, and needs no interpreter lock.
        """
        key = constants.dtype.str, constants.tobytes()
        if values is None and key in self._constant_columns:
            return self._constant_columns[key]
        out = new_array(self.length, constants.dtype)
        if values is None:
            self._constant_columns[key] = out
        if self._helper and out.nbytes >= _BYTES_WORTH_A_THREAD:
            self._helper(partial(self._fill, out, constants, varying, values))
        else:
            self._fill(out, constants, varying, values)
        return out

    def rows_of(self, runs: Array) -> Positions:
        """Return the rows of some runs, run by run."""
        steps = int(self.items[0]) if self._is_even else self.items.repeat(self.items)[runs]
        return progressions(self._first_row_by_run[runs], steps, self.subsets_by_run[runs])

    def _fill(
        self, out: Array, constants: Array, varying: Array | None, values: Array | None
    ) -> None:
        if varying is None or values is None or not len(values):
            self._repeat(out, constants)
        elif self._is_long:
            self._fill_by_message(out, constants, varying, values)
        else:
            self._repeat(out, constants)
            out[self.rows_of(varying)] = values

    def _repeat(self, out: Array, constants: Array) -> None:
        if not (self._is_even and self.length):
            constants.take(self._run_by_row, None, out, "wrap")
            return
        by_message = constants.reshape(-1, self.items[0])
        by_subset = out.reshape(-1, self.items[0])
        if constants.tobytes() == by_message[0].tobytes() * len(by_message):
            _repeat_row(by_subset, by_message[0])
        else:
            by_message.take(self._message_by_subset, 0, by_subset, "wrap")

    def _fill_by_message(self, out: Array, constants: Array, varying: Array, values: Array) -> None:
        """Finish each message's rows while they are still in the cache."""
        runs = running_total(self.items)
        # Varying runs that are neighbours in a message are copied together.
        is_first = np.diff(varying + runs.searchsorted(varying, "right"), prepend=-1) > 1
        firsts = varying[is_first]
        lengths = np.diff(is_first.nonzero()[0], append=len(varying))
        stretches = list(zip(firsts.tolist(), lengths.tolist(), strict=True))
        edges = np.searchsorted(firsts, runs).tolist()
        row = taken = 0
        for message, subsets in enumerate(self.subsets.tolist()):
            first, end = runs[message : message + 2].tolist()
            rows = out[row : row + subsets * (end - first)].reshape(subsets, end - first)
            row += rows.size
            own = stretches[edges[message] : edges[message + 1]]
            if rows.size and own != [(first, end - first)]:
                _repeat_row(rows, constants[first:end])
            for run, length in own:
                block = values[taken : taken + length * subsets].reshape(length, subsets)
                rows[:, run - first : run - first + length] = block.T
                taken += block.size

    @cached_property
    def _message_by_subset(self) -> Positions:
        return np.arange(len(self.subsets)).repeat(self.subsets)

    @cached_property
    def _run_by_row(self) -> Positions:
        firsts = running_total(self.items)[:-1]
        return progressions(firsts.repeat(self.subsets), 1, self.items.repeat(self.subsets))

    @cached_property
    def _first_row_by_run(self) -> Positions:
        return progressions(running_total(self.subsets * self.items)[:-1], 1, self.items)


def _repeat_row(rows: Array, row: Array) -> None:
    """Set all rows, a block of them at a time."""
    block = row[None].repeat(min(-(-_BLOCK_BYTES // row.nbytes), len(rows)), axis=0)
    whole = len(rows) - len(rows) % len(block)
    rows[:whole].reshape(-1, block.size)[:] = block.ravel()
    rows[whole:] = block[: len(rows) - whole]
