"""What a block pays for the rows that it uses."""

import math

import numpy as np

from promolot.coordination.kernel.data import ProblemData
from promolot.exact.kernel.buffers import floats
from promolot.model.arrays import Floats

INFINITE = math.inf


class Penalty:
    """A convex cost on each row's activity, which lies between its relaxation and its true cost.

    The slack of a row costs its multiplier less a spread, and violating it the multiplier plus the
    spread. With no spread that is the Lagrangian relaxation. With an endless one it is the true
    cost: nothing for the slack, the price of the extra, and then a fine.

    Spreads and the `severity` of a fine are counted in each row's `scale`. `rhs` may be lowered.
    """

    def __init__(
        self, data: ProblemData, multiplier: Floats, scale: Floats, severity: float
    ) -> None:
        self._data, self.severity = data, severity
        self.multiplier, self.scale = floats(multiplier.copy()), floats(scale)
        self.rhs = floats(np.array(data.rhs))
        self.spread = self.spread_on_starts = 0.0
        self.share_of_totals = 1.0

    def harden(self) -> None:
        """Charge the true cost."""
        self.spread = self.spread_on_starts = INFINITE

    def slack_price(self, row: int) -> float:
        """A total keeps a share of its multiplier, or a block would use its slack many times."""
        if self._data.is_equality[row]:
            return self.multiplier[row]
        if self._data.is_total[row]:
            return self.multiplier[row] * self.share_of_totals
        return max(self.multiplier[row] - self._spread(row), 0.0)

    def extra_price(self, row: int) -> float:
        return min(max(self._data.extra_cost[row], self.slack_price(row)), self.excess_price(row))

    def excess_price(self, row: int) -> float:
        if self._data.is_equality[row]:
            return self.multiplier[row]
        if not self._data.is_dualised[row]:
            return self.fine(row)
        return min(self.multiplier[row] + self._spread(row), self.fine(row))

    def fine(self, row: int) -> float:
        return self._data.extra_cost[row] + self.multiplier[row] + self.severity * self.scale[row]

    def charge(self, row: int, activity: float, amount: float) -> float:
        """For `amount` on top of the row's activity."""
        slack = self.rhs[row] - activity
        if amount <= slack or self._data.is_equality[row]:
            return self.slack_price(row) * amount
        free = max(slack, 0.0)
        bought = min(max(slack + self._data.extra[row], 0.0), amount) - free
        cost = self.slack_price(row) * free + self.extra_price(row) * bought
        return cost + self.excess_price(row) * (amount - free - bought)

    def excess(self, row: int, activity: float) -> float:
        """By how much an inequality is violated at this activity."""
        excess = activity - self.rhs[row] - self._data.extra[row]
        is_violated = excess > self._data.row_tolerance[row] and not self._data.is_equality[row]
        return excess if is_violated else 0.0

    def true_cost(self, row: int, activity: float) -> float:
        """Of the extra that the activity buys, and the fine on any excess."""
        if activity <= self.rhs[row]:
            return 0.0
        bought = min(activity - self.rhs[row], self._data.extra[row])
        return self._data.extra_cost[row] * bought + self.fine(row) * self.excess(row, activity)

    def _spread(self, row: int) -> float:
        spread = self.spread_on_starts if self._data.is_on_starts[row] else self.spread
        return spread * self.scale[row]
