"""Finding good prices for the budget and the count, with as few sweeps as will do.

A table guides a narrow pass well at any prices near its own. So each sweep is followed by several
passes, which cost a tenth as much, and each of those gives a cut.
"""

import math

import numpy as np

from promolot.exact.engine import Engine, Table
from promolot.exact.plans import decisions_of
from promolot.exact.prices import Cut, PriceFinder, Prices
from promolot.exact.record import Record

_ROUGH_PIECES = 6
_FIRST_GUESS = 0.7  # of `price_scale`
_MOST_ROUGH_SWEEPS = 12
_CUTS_FOR_A_TABLE = 4
_CUT_WIDTH = 4
_SETTLED = 0.25  # change in what the limits are worth, as a share of it
_SETTLED_AT_ONCE = 26  # the same after one table, times the periods: half, for a year
_NO_NEWS = 0.002  # by which a cut lowers the others, as a share of the same


class Pricing:
    def __init__(self, engine: Engine, record: Record) -> None:
        self._engine, self._record, self._starts = engine, record, engine.problem.starts
        self.finder = PriceFinder(self._starts.price_scale, self._starts.budget)
        self._cut_at: list[Prices] = []

    def rough_prices(self) -> Prices:
        """From rough tables, which stay: they bound the nodes that spend much or little."""
        scale = self._starts.price_scale.times(_FIRST_GUESS)
        prices = Prices(budget=scale.budget) if self._starts.spend.any() else Prices(0, scale.count)
        for sweep in range(_MOST_ROUGH_SWEEPS):
            table = self._engine.sweep(prices, _ROUGH_PIECES)
            self._record.raise_lower(table.bound)
            if self._record.is_closed:
                break
            prices = self.cut_near(table, _CUT_WIDTH)
            worth = self._worth(prices)
            moved = abs(worth - self._worth(table.prices))
            if prices == Prices() or (sweep and moved <= _SETTLED * worth):
                break
            if not sweep and moved * self._engine.network.horizon <= _SETTLED_AT_ONCE * worth:
                return self._tempered(prices)
        return prices

    def better_prices(self, table: Table, width: int, than: Prices) -> Prices | None:
        """From cuts near the table. None if they promise next to nothing more."""
        prices = self.cut_near(table, width)
        promise = self.finder.most_at(prices) - self.finder.most_at(than)
        return self._tempered(prices) if promise > _NO_NEWS * self._worth(prices) else None

    def cut_near(self, table: Table, width: int) -> Prices:
        """Returns the prices that then promise most."""
        prices = promising = table.prices
        for turn in range(_CUTS_FOR_A_TABLE):
            known = self.finder.most_at(prices)
            found = self.cut(table, prices, width)
            promising = self.finder.suggest()
            may_stop = turn and len(self._cut_at) >= _CUTS_FOR_A_TABLE  # fewer hem in no prices
            if found == math.inf or (may_stop and found >= known - _NO_NEWS * self._worth(prices)):
                break
            prices = table.prices.halfway_to(promising)
        return promising

    def cut(self, table: Table, prices: Prices, width: int) -> float:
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
            self.finder.add(Cut(unpriced, over_budget, over_count))
            if over_budget <= 0 and over_count <= 0 and record.would_take(unpriced):
                record.offer(decisions_of(engine.problem, trace, unpriced))
        if prices == table.prices:  # at others, the table bounds nothing
            record.raise_lower(min(value, set_aside))
        return value

    def neighbours(self, prices: Prices) -> list[Prices]:
        """A little lower, a little higher, and shared otherwise between the two limits."""
        worth, budget, most = self._worth(prices), self._starts.budget, self._starts.most
        if not (worth and budget and most):
            return [prices.times(factor) for factor in (0.87, 1.22) if worth]
        shares = (0.87, 0.0), (1.22, 0.0), (0.5, 0.55)
        return [Prices(a * worth / budget, b * worth / most) for a, b in shares]

    def _tempered(self, promising: Prices) -> Prices:
        """A few cuts promise too much far from where they were made."""
        return max(self._cut_at, key=self.finder.most_at).halfway_to(promising)

    def _worth(self, prices: Prices) -> float:
        return prices.budget * self._starts.budget + prices.count * self._starts.most
