"""The move of an ejection chain: part of a lot goes to a nearby period, and pushes others out."""

import math

from promolot.coordination.kernel.move import Move, Step
from promolot.coordination.parameters import ShiftParameters

INFINITE = math.inf
WORK_OF_A_PERIOD = 10  # in pieces of the exact kernel


class Shift(Move):
    """It keeps calendars and sales, and solves no subproblem, so a step takes next to no time.

    Where the solution violates rows, it begins by pushing something out of one.
    """

    def __init__(self, step: Step, parameters: ShiftParameters) -> None:
        Move.__init__(self, step)
        self._reach, self._depth = parameters.reach, parameters.depth

    def propose(self) -> int:
        if self._step.violations > 0:
            return self._eject(self._step.violated_row(), -1, -1)
        product = self._step.members[self._random.below(len(self._step.members))]
        source = self._step.first + self._random.below(self._step.last - self._step.first)
        lot, target = self._solution.lot[product, source], self._near(source)
        quantity = lot if self._random.below(2) else lot * self._random.uniform()
        if not self._shift(product, source, target, quantity):
            return -1
        row = self._data.hours_row(product, target)
        if not self._step.is_violated(row):
            return product
        return self._eject(row, self._data.hours_row(product, source), product)

    def _eject(self, row: int, vacated: int, pusher: int) -> int:
        """Push lots on until the row fits, often back to the row that the chain has vacated."""
        depth = 1 + self._random.below(self._depth) if pusher < 0 else self._depth
        for _ in range(depth):
            product = self._user_of(row, pusher)
            if product < 0:
                return -1
            source = row - self._data.hours_row(product, 0)
            goes_back = vacated >= 0 and self._random.below(2) == 0
            target = source + vacated - row if goes_back else self._near(source)
            excess = self._penalty.excess(row, self._solution.activity.value[row])
            if not self._shift(product, source, target, excess / self._data.usage[product]):
                return -1
            if not self._step.is_violated(row):
                vacated = row if vacated < 0 else vacated
                row, pusher = self._data.hours_row(product, target), product
            if not self._step.is_violated(row):
                return product
        return pusher if self._step.violations > 0 else -1  # a violation may wander to some slack

    def _near(self, period: int) -> int:
        distance = 1 + min(self._random.below(self._reach), self._random.below(self._reach))
        return period + distance if self._random.below(2) else period - distance

    def _user_of(self, row: int, other_than: int) -> int:
        """A product with a lot in this row of hours, or −1."""
        line = row - self._data.row_first[row]
        for index in range(len(self._step.members)):
            product = self._step.members[index]
            if self._data.line_row[product] == line and product != other_than:
                period = row - self._data.hours_row(product, 0)
                if self._is_open(product, period) and self._solution.lot[product, period] > 0:
                    self._random.enter(product, 1.0)
        self._free.work += len(self._step.members)
        return self._random.draw()

    def _is_open(self, product: int, period: int) -> bool:
        if not self._step.first <= period < self._step.last:
            return False
        can_make = self._data.least_cost[product, period] < INFINITE
        return can_make and self._data.may_idle[product, period] != 0

    def _shift(self, product: int, source: int, target: int, wanted: float) -> bool:
        """At least `wanted` if the lot has it, and more where the rules on lots need that."""
        if source == target or not (
            self._is_open(product, source) and self._is_open(product, target)
        ):
            return False
        lot, joined = self._solution.lot[product, source], self._solution.lot[product, target]
        tolerance = self._data.tolerance[product]
        quantity = max(wanted, self._data.least_lot[product, target] - joined)
        step = self._data.multiple[product, source] if self._solution.is_whole[product] else 0.0
        if step > 0:
            quantity = -step * ((1e-9 - quantity / step) // 1.0)
        if lot - quantity < max(self._data.least_lot[product, source] - tolerance, tolerance):
            quantity = lot
        most = self._data.most_lot[product, target] + tolerance
        if quantity <= tolerance or joined + quantity > most:
            return False
        first, last = min(source, target), max(source, target) + 1
        rise = quantity if target < source else -quantity
        self._free.work += WORK_OF_A_PERIOD * (last - first)
        for layer in range(first + 1, last):
            stock = self._solution.stock[product, layer] + rise
            least = self._data.least_stock[product, layer] - tolerance / 2
            if not least <= stock <= self._data.most_stock[product, layer] + tolerance / 2:
                return False
        self._free.work += 3 * WORK_OF_A_PERIOD * (last - first)
        self._step.touch(product, first, last)
        self._solution.count(self._solution.activity, product, first, last, -1.0)
        self._solution.lot[product, source] -= quantity
        self._solution.lot[product, target] += quantity
        for layer in range(first + 1, last):
            self._solution.stock[product, layer] += rise
        self._solution.count(self._solution.activity, product, first, last, 1.0)
        return self._solution.is_fresh(product, first, last)
