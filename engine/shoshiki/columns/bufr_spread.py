"""Between the runs of compressed messages and the rows of a column."""

from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import cached_property, partial

import numpy as np
import pyarrow as pa

from shoshiki.layout.bit_arrays import Array, Positions, new_array, progressions, running_total

# From this many subsets on, a slice for each run is cheaper than an index for each row.
_LONG_RUN = 400
_BYTES_WORTH_A_THREAD = 1 << 21

_Helper = Callable[[Callable[[], object]], object]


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
        self._helper = helper

    def within(self, items: Array) -> "Spread":
        """Return the spread of a group that has so many items in each subset of each message."""
        return Spread(self.subsets, items, self._helper)

    @contextmanager
    def with_helper(self) -> Iterator["Spread"]:
        """Let a second thread do the work of `column_later`, up to the end of the block."""
        started: list[Future[object]] = []
        with ThreadPoolExecutor(1) as pool:

            def helper(work: Callable[[], object]) -> None:
                started.append(pool.submit(work))

            yield Spread(self.subsets, self.items, helper if pa.cpu_count() > 1 else None)
        for future in started:
            future.result()

    def column(
        self, constants: Array, varying: Array | None = None, values: Array | None = None
    ) -> Array:
        """Give each row its run's constant, but the rows of `varying` runs their `values`."""
        out = new_array(self.length, constants.dtype)
        if varying is None or values is None or not len(values):
            self._filling(constants, out)()
        elif self.subsets.mean() >= _LONG_RUN:
            self._fill_by_message(constants, varying, values, out)
        else:
            self._filling(constants, out)()
            out[self.rows_of(varying)] = values
        return out

    def column_later(self, constants: Array) -> Array:
        """Like `column`, but its values may be read only after the block of `with_helper`.

        Repeating constants is mostly waiting for memory, and needs no interpreter lock.
        """
        out = new_array(self.length, constants.dtype)
        fill = self._filling(constants, out)
        if self._helper and out.nbytes >= _BYTES_WORTH_A_THREAD:
            self._helper(fill)
        else:
            fill()
        return out

    def rows_of(self, runs: Array) -> Positions:
        """Return the rows of some runs, run by run."""
        steps = int(self.items[0]) if self._is_even else self.items.repeat(self.items)[runs]
        return progressions(self._first_row_by_run[runs], steps, self.subsets_by_run[runs])

    def _filling(self, constants: Array, out: Array) -> Callable[[], object]:
        if not (self._is_even and self.length):
            return partial(constants.take, self._run_by_row, None, out, "wrap")
        width = self.items[0]
        by_message, by_subset = constants.reshape(-1, width), out.reshape(-1, width)
        return partial(by_message.take, self._message_by_subset, 0, by_subset, "wrap")

    def _fill_by_message(self, constants: Array, varying: Array, values: Array, out: Array) -> None:
        """Finish each message's rows while they are still in the cache."""
        runs = running_total(self.items).tolist()
        edges, listed = np.searchsorted(varying, runs).tolist(), varying.tolist()
        row = taken = 0
        for message, subsets in enumerate(self.subsets.tolist()):
            first, end = runs[message : message + 2]
            rows = out[row : row + subsets * (end - first)].reshape(subsets, end - first)
            row += rows.size
            own = listed[edges[message] : edges[message + 1]]
            if len(own) < end - first:
                rows[:] = constants[first:end]
            for run in own:
                rows[:, run - first] = values[taken : taken + subsets]
                taken += subsets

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
