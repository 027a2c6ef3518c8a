"""Simulated annealing: a step that can be undone, and the moves that propose one.

A new move is a subclass of Move with a `propose` of its own, and an entry in `annealing.MOVES`.
"""

import math
from collections.abc import Sequence

import cython
import numpy as np

from promolot.coordination.kernel.data import ProblemData
from promolot.coordination.kernel.neighbourhood import Neighbourhood
from promolot.coordination.kernel.solution import Solution
from promolot.exact.kernel.buffers import blank_integers, floats, integers
from promolot.exact.kernel.meter import Meter
from promolot.model.arrays import Floats
from promolot.model.monitor import Monitor

INFINITE = math.inf
WORK_OF_A_STEP = 30  # in pieces of the exact kernel, beside what its move counts


class Step:
    """A change to a solution that is on trial. `before` is the solution without it.

    It may change the `members` in the periods from `first` to before `last`. `violations` counts
    the rows that `before` violates. `stake` is the cost of a typical decision, by product.
    """

    def __init__(
        self,
        data: ProblemData,
        free: Neighbourhood,
        members: Sequence[int],
        stake: Floats,
        monitor: Monitor,
    ) -> None:
        """The neighbourhood's periods are those of the step."""
        self.data, self.free, self.stake, self.meter = data, free, floats(stake), Meter(monitor)
        self._solution, self._penalty, self.before = (
            free.solution,
            free.penalty,
            free.solution.copy(),
        )
        self.members, self.first, self.last = integers(members), free.first, free.last
        self._touched, self._touched_count = blank_integers(len(members)), 0
        self._from = integers(np.zeros(data.product_count))
        self._until = integers(np.zeros(data.product_count))
        self._solution.activity.forget_changes()
        self.violations = 0
        for row in range(data.row_count):
            self.violations += self.is_violated(row)

    def is_violated(self, row: int) -> bool:
        return self._penalty.excess(row, self._solution.activity.value[row]) > 0

    def violated_row(self) -> int:
        """One at random, or −1."""
        for row in range(self.data.row_count):
            if self.is_violated(row):
                self.free.random.enter(row, 1.0)
        self.free.work += self.data.row_count
        return self.free.random.draw()

    def touch(self, product: int, first: int, last: int) -> None:
        """A move calls this for whatever it changes."""
        if self._until[product] == 0:
            self._touched[self._touched_count], self._from[product] = product, first
            self._touched_count += 1
        self._from[product] = min(self._from[product], first)
        self._until[product] = max(self._until[product], last)

    def added_cost(self, thrift: float) -> float:
        """With the fines. It is infinite if the step makes a valid solution violate a row.

        What it uses of a total counts at `thrift` times the multiplier, or no product would ever
        leave some of a budget for a better use.
        """
        cost, self._violations_after = 0.0, self.violations
        for index in range(self._solution.activity.changed_count):
            row = self._solution.activity.changed[index]
            new, old = self._solution.activity.value[row], self.before.activity.value[row]
            self._violations_after += self.is_violated(row)
            self._violations_after -= self._penalty.excess(row, old) > 0
            cost += self._penalty.true_cost(row, new) - self._penalty.true_cost(row, old)
            if self.data.is_total[row]:
                cost += thrift * self._penalty.multiplier[row] * (new - old)
        if self._violations_after > 0 and self.violations == 0:
            return INFINITE
        for index in range(self._touched_count):
            product = self._touched[index]
            first, last = self._from[product], self._until[product]
            cost += self._solution.cost(product, first, last) - self.before.cost(
                product, first, last
            )
        return cost

    def keep(self) -> None:
        """After `added_cost`."""
        self.violations = self._violations_after
        self._end(self._solution, self.before)

    def undo(self) -> None:
        self._end(self.before, self._solution)

    def _end(self, source: Solution, target: Solution) -> None:
        for index in range(self._touched_count):
            product = self._touched[index]
            target.follow(source, product, self._from[product], self._until[product])
            self._until[product] = 0
        for index in range(self._solution.activity.changed_count):
            row = self._solution.activity.changed[index]
            target.activity.value[row] = source.activity.value[row]
        self._touched_count = 0
        self._solution.activity.forget_changes()


class Move:
    """One way to change a solution. It counts the steps that it has `tried` and `kept`, how many of
    those `improved` the solution and what they `saved`, and the `work` that all of them took."""

    def __init__(self, step: Step) -> None:
        self._step, self._data, self._free = step, step.data, step.free
        self._solution, self._penalty = step.free.solution, step.free.penalty
        self._random = step.free.random
        self.tried = self.kept = self.improved = self.work = 0
        self.saved = 0.0

    def propose(self) -> int:
        """Make a step. Returns the product that it is about, or −1 if it came to nothing."""
        return -1

    def anneal(self, work: int, temperature: float, thrift: float) -> None:
        """Take steps for so much work. One may lose about `temperature` of its product's stake.

        If the solution violates rows, it ends as soon as it no longer does.
        """
        end, is_repair = self.work + work, self._step.violations > 0
        with cython.nogil:
            while self.work < end and not (is_repair and self._step.violations == 0):
                self._free.work = WORK_OF_A_STEP
                self._try(temperature, thrift)
                self.work += self._free.work
                self._step.meter.spend(self._free.work)

    def _try(self, temperature: float, thrift: float) -> int:
        self.tried += 1
        product = self.propose()
        if product >= 0:
            # This is near an exponential draw, but rounds alike on every machine.
            draw = 1 / (0.1 + self._random.uniform()) - 0.9
            stake, cost = self._step.stake[product], self._step.added_cost(thrift)
            if cost <= temperature * stake * draw:
                self._step.keep()
                self.kept += 1
                self.improved += cost < -1e-6 * stake
                self.saved += max(-cost, 0.0)
                return 0
        self._step.undo()
        return 0
