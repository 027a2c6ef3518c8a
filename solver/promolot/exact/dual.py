"""The Lagrangian dual of the budget and the count, by Kelley's cutting planes.

A table of bounds guides a narrow pass well at any multipliers near its own. So each sweep is
followed by several passes, which cost a tenth as much, and each of those gives a cut.
"""

import math
from dataclasses import dataclass

import numpy as np

from promolot.exact.engine import Engine, Table
from promolot.exact.plans import decisions_of
from promolot.exact.record import Record
from promolot.exact.starts import Multipliers

_MOST_PIVOTS = 30  # against cycling; any prices that are not negative give a true bound
_CAPS = (2, 3)

_Triple = tuple[float, float, float]
_ROUGH_PIECES = 6
_FIRST_GUESS = 0.7  # of `multiplier_scale`
_MOST_ROUGH_SWEEPS = 12
_CUTS_FOR_A_TABLE = 4
_CUT_WIDTH = 4
_SETTLED = 0.25  # change in what the limits are worth, as a share of it
_SETTLED_AT_ONCE = 26  # the same after one table, times the periods: half, for a year
_NO_NEWS = 0.002  # by which a cut lowers the others, as a share of the same


@dataclass(frozen=True)
class Cut:
    """A plan, which may break the limits. At no prices does the bound exceed its priced cost."""

    cost: float
    over_budget: float
    over_count: float

    def at(self, prices: Multipliers) -> float:
        return self.cost + prices.budget * self.over_budget + prices.count * self.over_count


class CuttingPlanes:
    """The master problem, which finds the multipliers at which the lowest cut is highest.

    They are the duals of the cheapest blend of plans that keeps the limits. That is a linear
    programme of three rows, which the simplex method solves.

    Its first columns are the two slacks and two ways to buy more room, whose costs cap the prices.
    The budget's row is counted in whole budgets, so that the unit of money does not matter.
    """

    def __init__(self, first_cap: Multipliers, budget: float) -> None:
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

    def most_at(self, prices: Multipliers) -> float:
        """No table at these prices gives a higher bound."""
        return min((cut.at(prices) for cut in self._cuts), default=math.inf)

    def suggest(self) -> Multipliers:
        """The most promising prices."""
        if not self._basis:
            return Multipliers()
        of_budget, of_count, _ = self._pivot()
        for cap in _CAPS:
            if cap in self._basis and self._costs[cap] < 1e30:
                self._costs[cap] *= 2
        return Multipliers(max(0.0, -of_budget) / self._unit, max(0.0, -of_count))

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


class LimitsDual:
    """Finds good multipliers with as few sweeps as will do."""

    def __init__(self, engine: Engine, record: Record) -> None:
        self._engine, self._record, self._starts = engine, record, engine.problem.starts
        # A deterrent cost of a start is no measure of its worth, and would blur every priced cost.
        revenue = float(engine.problem.price.max() * engine.problem.peak_demand.sum()) or math.inf
        guess = self._starts.multiplier_scale
        self._scale = Multipliers(guess.budget, min(guess.count, revenue))
        self.master = CuttingPlanes(self._scale, self._starts.budget)
        self._cut_at: list[Multipliers] = []

    def rough_multipliers(self) -> Multipliers:
        """From rough tables, which stay: they bound the nodes that spend much or little."""
        scale = self._scale.times(_FIRST_GUESS)
        prices = (
            Multipliers(budget=scale.budget)
            if self._starts.spend.any()
            else Multipliers(0, scale.count)
        )
        for sweep in range(_MOST_ROUGH_SWEEPS):
            table = self._engine.sweep(prices, _ROUGH_PIECES)
            self._record.raise_lower(table.bound)
            if self._record.is_closed:
                break
            prices = self.cut_near(table, _CUT_WIDTH)
            worth = self._worth(prices)
            moved = abs(worth - self._worth(table.prices))
            if prices == Multipliers() or (sweep and moved <= _SETTLED * worth):
                break
            if not sweep and moved * self._engine.network.horizon <= _SETTLED_AT_ONCE * worth:
                return self._tempered(prices)
        return prices

    def better_multipliers(self, table: Table, width: int, than: Multipliers) -> Multipliers | None:
        """From cuts near the table. None if they promise next to nothing more."""
        prices = self.cut_near(table, width)
        promise = self.master.most_at(prices) - self.master.most_at(than)
        return self._tempered(prices) if promise > _NO_NEWS * self._worth(prices) else None

    def cut_near(self, table: Table, width: int) -> Multipliers:
        """Returns the prices that then promise most."""
        prices = promising = table.prices
        for turn in range(_CUTS_FOR_A_TABLE):
            known = self.master.most_at(prices)
            found = self.cut(table, prices, width)
            promising = self.master.suggest()
            may_stop = turn and len(self._cut_at) >= _CUTS_FOR_A_TABLE  # fewer hem in no prices
            if found == math.inf or (may_stop and found >= known - _NO_NEWS * self._worth(prices)):
                break
            prices = table.prices.halfway_to(promising)
        return promising

    def cut(self, table: Table, prices: Multipliers, width: int) -> float:
        """A pass that pays these prices and ignores the limits. Returns its plan's priced cost."""
        engine, starts, record = self._engine, self._starts, self._record
        self._cut_at.append(prices)
        engine.forward.guess_at(table.index, prices.budget, prices.count)
        set_aside, value = engine.run(width), math.inf
        if ends := engine.forward.ends():
            cost, _, node, stock = min(ends)
            value, trace = cost - self._worth(prices), engine.trace(node, stock)
            over_budget, over_count = starts.excess(np.asarray(trace.level).tolist())
            unpriced = value - prices.budget * over_budget - prices.count * over_count
            self.master.add(Cut(unpriced, over_budget, over_count))
            if over_budget <= 0 and over_count <= 0 and record.would_take(unpriced):
                record.offer(decisions_of(engine.problem, trace, unpriced))
        if prices == table.prices:  # at others, the table bounds nothing
            record.raise_lower(min(value, set_aside))
        return value

    def neighbours(self, prices: Multipliers) -> list[Multipliers]:
        """A little lower, a little higher, and shared otherwise between the two limits."""
        worth, budget, most = self._worth(prices), self._starts.budget, self._starts.most
        if not (worth and budget and most):
            return [prices.times(factor) for factor in (0.87, 1.22) if worth]
        shares = (0.87, 0.0), (1.22, 0.0), (0.5, 0.55)
        return [Multipliers(a * worth / budget, b * worth / most) for a, b in shares]

    def _tempered(self, promising: Multipliers) -> Multipliers:
        """A few cuts promise too much far from where they were made."""
        return max(self._cut_at, key=self.master.most_at).halfway_to(promising)

    def _worth(self, prices: Multipliers) -> float:
        return prices.budget * self._starts.budget + prices.count * self._starts.most
