"""What a product is charged for the rows that it uses."""

import math

import numpy as np

from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.facts import Facts
from promolot.exact.kernel.buffers import floats
from promolot.model.arrays import Floats

INFINITE = math.inf
SEVERITY = 20.0  # of a fine


class Tariff:
    """Free room costs a row's price less a spread, and overfilling it the price plus the spread.

    With no spread that is the Lagrangian relaxation. With an endless one it is the true cost:
    nothing for free room, then overtime, and then a fine. Spreads and fines are
    counted in each row's `scale`. `spread_on_starts` is for slots and totals.
    """

    def __init__(self, facts: Facts, price: Floats, scale: Floats) -> None:
        self._facts = facts
        self.price, self.scale = floats(price.copy()), floats(scale)
        self.room = floats(np.array(facts.room))
        self.spread = self.spread_on_starts = 0.0
        self.share_of_totals = 1.0

    def low(self, row: int) -> float:
        """A total keeps a share of its price, or a product would spend its room many times over."""
        if self._facts.is_taken[row]:
            return self.price[row]
        if self._facts.is_total[row]:
            return self.price[row] * self.share_of_totals
        spread = self.spread_on_starts if self._facts.is_on_starts[row] else self.spread
        return max(self.price[row] - spread * self.scale[row], 0.0)

    def middle(self, row: int) -> float:
        return min(max(self._facts.extra_cost[row], self.low(row)), self.high(row))

    def high(self, row: int) -> float:
        if self._facts.is_taken[row]:
            return self.price[row]
        if self._facts.is_own[row]:
            return self.fine(row)
        spread = self.spread_on_starts if self._facts.is_on_starts[row] else self.spread
        return min(self.price[row] + spread * self.scale[row], self.fine(row))

    def fine(self, row: int) -> float:
        return self._facts.extra_cost[row] + self.price[row] + SEVERITY * self.scale[row]

    def charge(self, row: int, used: float, amount: float) -> float:
        """For `amount` on top of `used`."""
        left = self.room[row] - used
        if amount <= left or self._facts.is_taken[row]:
            return self.low(row) * amount
        free = max(left, 0.0)
        bought = min(max(left + self._facts.extra[row], 0.0), amount) - free
        beyond = amount - free - bought
        return self.low(row) * free + self.middle(row) * bought + self.high(row) * beyond

    def excess(self, draft: Draft, row: int) -> float:
        """By how much the row is overfull."""
        excess = draft.use[row] - self.room[row] - self._facts.extra[row]
        return excess if excess > self._facts.dust[row] and not self._facts.is_taken[row] else 0.0

    def overtime(self, draft: Draft) -> float:
        cost = 0.0
        for row in range(self._facts.row_count):
            if draft.use[row] > self.room[row]:
                bought = min(draft.use[row] - self.room[row], self._facts.extra[row])
                cost += self._facts.extra_cost[row] * bought
        return cost

    def fines(self, draft: Draft) -> float:
        """0 only if every row fits."""
        cost = 0.0
        for row in range(self._facts.row_count):
            if draft.use[row] > self.room[row]:
                cost += self.fine(row) * self.excess(draft, row)
        return cost

    def harden(self) -> None:
        self.spread = self.spread_on_starts = INFINITE
