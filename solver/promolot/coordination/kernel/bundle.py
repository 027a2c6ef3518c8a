"""The master problem of a proximal bundle method (Kiwiel, 1990), which proposes multipliers.

It takes a convex combination of each block's columns, and pays a smooth penalty on the rows. The
slope of that penalty is the multiplier. Pairwise Frank-Wolfe steps solve it, one block at a time.
"""

import math
from collections.abc import Sequence

import cython
import numpy as np

from promolot.coordination.rows import Rows
from promolot.exact.kernel.buffers import floats, integers
from promolot.model.arrays import Floats, Integers

INFINITE = math.inf
KEPT = 32  # columns of each block


class Bundle:
    """The columns found so far. A column is one plan of a block: its cost, and its activity.

    A `multiplier` leaves its `centre` by its `step` for each unit by which the combination violates
    the row. A row with a step of 0 has none.
    """

    def __init__(
        self, rows: Rows, rows_of_blocks: Sequence[Integers], centre: Floats, step: Floats
    ) -> None:
        """It shares `centre` and `step`, so that the caller can move them."""
        self._centre, self._step = floats(centre), floats(step)
        self._rhs, self._is_equality = floats(rows.rhs), integers(rows.is_equality)
        self._extra, self._extra_cost = floats(rows.extra), floats(rows.extra_cost)
        self._block_count = len(rows_of_blocks)
        self._rows = integers(np.concatenate([*rows_of_blocks, [0]]))
        self._first = integers(np.cumsum([0, *map(len, rows_of_blocks)]))
        self._entries = floats(np.zeros(KEPT * len(self._rows)))
        shape = self._block_count, KEPT
        self._cost, self._weight = floats(np.full(shape, np.inf)), floats(np.zeros(shape))
        self._reduced_cost = floats(np.zeros(KEPT))
        self._own_multipliers = floats(np.zeros(1 + max(map(len, rows_of_blocks))))
        self.activity, self.multiplier = floats(rows.constant.copy()), floats(centre.copy())

    def add(self, block: int, cost: float, activity: Floats) -> None:
        """Take a column, whose activity is by row of the block."""
        is_first = self._cost[block, 0] == INFINITE
        column = self._vacate(block)
        place = self._place(block, column)
        np.asarray(self._entries)[place : place + len(activity)] = activity
        self._cost[block, column], self._weight[block, column] = cost, 1.0 if is_first else 0.0
        if is_first:
            rows = np.asarray(self._rows)[self._first[block] : self._first[block + 1]]
            np.asarray(self.activity)[rows] += activity

    def solve(self, passes: int) -> float:
        """Move `multiplier` on. Returns the sum of the blocks' least reduced costs at it."""
        cost = 0.0
        with cython.nogil:
            for _ in range(passes):
                for block in range(self._block_count):
                    self._improve(block)
            for row in range(len(self._rhs)):
                self.multiplier[row] = self._multiplier_of(row)
            for block in range(self._block_count):
                cost += self._reduced_cost[self._cheapest(block)]
        return cost

    def _place(self, block: int, column: int) -> int:
        first = self._first[block]
        return KEPT * first + column * (self._first[block + 1] - first)

    def _multiplier_of(self, row: int) -> float:
        if self._step[row] == 0:
            return 0.0
        value = self._centre[row] + self._step[row] * (self.activity[row] - self._rhs[row])
        if self._is_equality[row]:
            return value
        if value <= self._extra_cost[row]:
            return max(value, 0.0)
        return max(value - self._step[row] * self._extra[row], self._extra_cost[row])

    def _cheapest(self, block: int) -> int:
        """The block's column of least reduced cost. It leaves those of all in `_reduced_cost`."""
        first, best = self._first[block], 0
        count = self._first[block + 1] - first
        for index in range(count):
            self._own_multipliers[index] = self._multiplier_of(self._rows[first + index])
        for column in range(KEPT):
            value, place = self._cost[block, column], self._place(block, column)
            for index in range(count if value < INFINITE else 0):
                value += self._entries[place + index] * self._own_multipliers[index]
            self._reduced_cost[column] = value
            best = column if value < self._reduced_cost[best] else best
        return best

    def _improve(self, block: int) -> None:
        """Move weight from the dearest column in the combination to the cheapest of all."""
        best = worst = self._cheapest(block)
        for column in range(KEPT):
            is_dearer = self._reduced_cost[column] > self._reduced_cost[worst]
            if self._weight[block, column] > 0 and is_dearer:
                worst = column
        if worst == best:
            return
        first, count = self._first[block], self._first[block + 1] - self._first[block]
        to, away, curvature = self._place(block, best), self._place(block, worst), 0.0
        for index in range(count):
            change = self._entries[to + index] - self._entries[away + index]
            curvature += self._step[self._rows[first + index]] * change * change
        share = self._weight[block, worst]
        saving = self._reduced_cost[worst] - self._reduced_cost[best]
        if saving < share * curvature:
            share = saving / curvature
        self._weight[block, worst] -= share
        self._weight[block, best] += share
        for index in range(count):
            change = self._entries[to + index] - self._entries[away + index]
            self.activity[self._rows[first + index]] += share * change

    def _vacate(self, block: int) -> int:
        """The place of the dearest unused column, or else of one that is merged into another."""
        self._cheapest(block)
        unused, lightest = -1, 0
        for column in range(KEPT):
            if self._weight[block, column] < self._weight[block, lightest]:
                lightest = column
            if self._weight[block, column] == 0 and (
                unused < 0 or self._reduced_cost[column] > self._reduced_cost[unused]
            ):
                unused = column
        if unused >= 0:
            return unused
        into = (lightest + 1) % KEPT
        self._weight[block, into] += self._weight[block, lightest]
        share = self._weight[block, lightest] / self._weight[block, into]
        self._cost[block, into] += share * (self._cost[block, lightest] - self._cost[block, into])
        to, away = self._place(block, into), self._place(block, lightest)
        for index in range(self._first[block + 1] - self._first[block]):
            change = self._entries[away + index] - self._entries[to + index]
            self._entries[to + index] += share * change
        return lightest
