"""Cutting planes on the prices of the budget and the count: the Lagrangian multipliers."""

import math
from dataclasses import dataclass

import numpy as np

from promolot.model.arrays import Floats

_MOST_PIVOTS = 30  # against cycling; any prices that are not negative give a true bound
_CAPS = (2, 3)


@dataclass(frozen=True)
class Prices:
    budget: float = 0.0
    count: float = 0.0


@dataclass(frozen=True)
class Cut:
    """A plan, which may break the limits. At no prices does the bound exceed its priced cost."""

    cost: float
    over_budget: float
    over_count: float


class PriceFinder:
    """The prices at which the lowest cut is highest are the duals of the cheapest blend of plans
    that keeps the limits. That is a linear programme of three rows, solved by the simplex method.

    Its first columns are the two slacks and two ways to buy more room, whose costs cap the prices.
    """

    def __init__(self, first_cap: Prices) -> None:
        self.best_prices, self.best_value = Prices(), -math.inf
        self._columns = [(1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (-1.0, 0.0, 0.0), (0.0, -1.0, 0.0)]
        self._costs = [0.0, 0.0, first_cap.budget, first_cap.count]
        self._basis: list[int] = []

    def add(self, cut: Cut, found_at: Prices) -> None:
        if not self._basis:
            self._basis = [2 if cut.over_budget > 0 else 0, 3 if cut.over_count > 0 else 1, 4]
        self._columns.append((cut.over_budget, cut.over_count, 1.0))
        self._costs.append(cut.cost)
        value = cut.cost + found_at.budget * cut.over_budget + found_at.count * cut.over_count
        if value > self.best_value:
            self.best_prices, self.best_value = found_at, value

    def suggest(self) -> tuple[Prices, float]:
        """The most promising prices, and the most that they may add to `best_value`."""
        if not self._basis:
            return Prices(), 0.0
        columns, costs = np.array(self._columns), np.array(self._costs)
        sizes = np.maximum(np.abs(columns[4:]).max(axis=0), 1e-100)
        columns[4:] /= sizes  # rows of one size, whatever the unit of money
        costs[2:4] *= sizes[:2]
        duals = self._pivot(columns, costs) / sizes
        for cap in _CAPS:
            if cap in self._basis and self._costs[cap] < 1e30:
                self._costs[cap] *= 4
        prices = Prices(max(0.0, -float(duals[0])), max(0.0, -float(duals[1])))
        return prices, max(0.0, float(duals[2]) - self.best_value)

    def _pivot(self, columns: Floats, costs: Floats) -> Floats:
        noise = 1e-11 * np.abs(costs[4:]).max()
        for _ in range(_MOST_PIVOTS):
            inverse = np.linalg.inv(columns[self._basis])
            duals: Floats = inverse @ costs[self._basis]
            reduced = costs - columns @ duals
            entering = int(reduced.argmin())
            steps = (columns[entering] @ inverse).tolist()
            if reduced[entering] >= -noise or max(steps) <= 1e-9:
                break
            ratios = [
                w / s if s > 1e-9 else math.inf for w, s in zip(inverse[2], steps, strict=True)
            ]
            self._basis[ratios.index(min(ratios))] = entering
        return duals
