"""Cutting planes on the prices of the budget and the count: the Lagrangian multipliers."""

import math
from dataclasses import dataclass

_MOST_PIVOTS = 30  # against cycling; any prices that are not negative give a true bound
_CAPS = (2, 3)

_Triple = tuple[float, float, float]


@dataclass(frozen=True)
class Prices:
    budget: float = 0.0
    count: float = 0.0

    def times(self, factor: float) -> "Prices":
        return Prices(factor * self.budget, factor * self.count)

    def halfway_to(self, other: "Prices") -> "Prices":
        return Prices((self.budget + other.budget) / 2, (self.count + other.count) / 2)


@dataclass(frozen=True)
class Cut:
    """A plan, which may break the limits. At no prices does the bound exceed its priced cost."""

    cost: float
    over_budget: float
    over_count: float

    def at(self, prices: Prices) -> float:
        return self.cost + prices.budget * self.over_budget + prices.count * self.over_count


class PriceFinder:
    """The prices at which the lowest cut is highest are the duals of the cheapest blend of plans
    that keeps the limits. That is a linear programme of three rows, solved by the simplex method.

    Its first columns are the two slacks and two ways to buy more room, whose costs cap the prices.
    The budget's row is counted in whole budgets, so that the unit of money does not matter.
    """

    def __init__(self, first_cap: Prices, budget: float) -> None:
        self._unit = budget or 1.0
        self._cuts: list[Cut] = []
        self._columns = [(1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (-1.0, 0.0, 0.0), (0.0, -1.0, 0.0)]
        self._costs = [0.0, 0.0, first_cap.budget * self._unit, first_cap.count]
        self._basis: list[int] = []

    def add(self, cut: Cut) -> None:
        if not self._basis:
            self._basis = [2 if cut.over_budget > 0 else 0, 3 if cut.over_count > 0 else 1, 4]
        self._cuts.append(cut)
        self._columns.append((cut.over_budget / self._unit, cut.over_count, 1.0))
        self._costs.append(cut.cost)

    def most_at(self, prices: Prices) -> float:
        """No table at these prices gives a higher bound."""
        return min((cut.at(prices) for cut in self._cuts), default=math.inf)

    def suggest(self) -> Prices:
        """The most promising prices."""
        if not self._basis:
            return Prices()
        of_budget, of_count, _ = self._pivot()
        for cap in _CAPS:
            if cap in self._basis and self._costs[cap] < 1e30:
                self._costs[cap] *= 2
        return Prices(max(0.0, -of_budget) / self._unit, max(0.0, -of_count))

    def _pivot(self) -> _Triple:
        noise = 1e-11 * max(map(abs, self._costs[4:]))
        for _ in range(_MOST_PIVOTS):
            rows = _inverse(*(self._columns[column] for column in self._basis))
            a, b, c = (self._costs[column] for column in self._basis)
            x, y, z = (a * p + b * q + c * r for p, q, r in zip(*rows, strict=True))
            reduced = [
                cost - x * p - y * q - z * r
                for cost, (p, q, r) in zip(self._costs, self._columns, strict=True)
            ]
            entering = reduced.index(min(reduced))
            steps = [_dot(row, self._columns[entering]) for row in rows]
            if reduced[entering] >= -noise or max(steps) <= 1e-9:
                break
            ratios = [r[2] / s if s > 1e-9 else math.inf for r, s in zip(rows, steps, strict=True)]
            self._basis[ratios.index(min(ratios))] = entering
        return x, y, z


def _inverse(a: _Triple, b: _Triple, c: _Triple) -> list[_Triple]:
    """The rows of the inverse of the matrix with these columns."""
    rows = _cross(b, c), _cross(c, a), _cross(a, b)
    determinant = _dot(a, rows[0])
    return [(x / determinant, y / determinant, z / determinant) for x, y, z in rows]


def _cross(a: _Triple, b: _Triple) -> _Triple:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _dot(a: _Triple, b: _Triple) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
