"""The search for one problem: tighten the bound and widen the beam in turn, until they meet."""

import math

import numpy as np

from promolot.exact.effort import Effort
from promolot.exact.engine import Engine
from promolot.exact.kernel.trace import Trace
from promolot.exact.plans import Decisions, decisions_of
from promolot.exact.prices import Cut, PriceFinder, Prices
from promolot.exact.problem import Problem
from promolot.exact.record import Record
from promolot.model.arrays import Flags
from promolot.model.text import tr

_ROUGH_PIECES = 2
_MOST_ROUGH_SWEEPS = 14
_ROUGHLY_PRICED = 0.03  # share of what the prices have added to the bound
_GROWTH = 4
_WIDTH_FOR_A_PLAN = 256
_WIDTH_FOR_ALL = 4096


class Search:
    """Plans and bounds go to the record as they are found. Costs here are minus profits."""

    def __init__(self, problem: Problem, record: Record, effort: Effort) -> None:
        self.engine = Engine(problem, effort.meter)
        self._problem, self._record, self._effort = problem, record, effort
        self._monitor = effort.monitor
        self._finder = PriceFinder(problem.starts.price_scale)
        self._exact_pieces = effort.exact_pieces
        self._width = 2 * effort.width

    def run(self) -> None:
        """Until the record is closed or the effort is spent. Halted passes through."""
        if self._problem.sunk_cost == math.inf:
            self._record.raise_lower(math.inf)
            return
        meter = self.engine.meter
        self._monitor.activity = tr("Bounding the profit")
        before = meter.work
        self._relax(Prices(), self._exact_pieces)
        sweep_work = step = meter.work - before
        if self._problem.starts.is_limited:
            self._price_roughly()
        balance = 0  # work spent on passes, less work spent on bounds
        while self._goes_on(step):
            before = meter.work
            if balance > sweep_work and self._tighten():
                sweep_work = meter.work - before
                balance -= sweep_work
            else:
                self._widen()
                balance += meter.work - before
            step = _GROWTH * (meter.work - before)

    def thriftiest_tie(self, best: Decisions) -> Decisions:
        """Of the plans that earn as much as `best`, the one that spends least."""
        cutoff = math.nextafter(10 * best.rounding - best.profit, math.inf)
        width = 2 * self._effort.width
        self.engine.keep_limits()
        while self.engine.run(width, cutoff) < cutoff:
            width *= _GROWTH
        ties = [end for end in self.engine.forward.ends() if end[0] <= cutoff]
        if not ties:
            return best
        cost, _, node, stock = min(ties, key=lambda end: end[1])
        return decisions_of(self._problem, self.engine.trace(node, stock), cost)

    def states_in_play(self, profit: float) -> Flags | None:
        """By layer, the calendar states through which a plan may earn as much as this.

        None if that is too much work to tell.
        """
        graph, cutoff = self._problem.graph, -profit + 1e-9 * abs(profit)
        self.engine.keep_limits()
        if self.engine.run(min(_WIDTH_FOR_ALL, self.engine.safe_width), cutoff) < cutoff:
            return None
        in_play = np.zeros((self.engine.network.horizon + 1, len(graph.states)), dtype=bool)
        for layer, row in enumerate(in_play):
            row[graph.acting[self.engine.forward.states_in(layer)]] = True
        return in_play

    def _goes_on(self, next_work: int) -> bool:
        lacks_a_plan = self._record.best is None and self._width <= _WIDTH_FOR_A_PLAN
        return not self._record.is_closed and (lacks_a_plan or self._effort.allows(next_work))

    def _price_roughly(self) -> None:
        """Cheap sweeps bring the prices near. Only the table at the last of them is kept."""
        unpriced = self._finder.best_value
        if self._record.is_closed or not math.isfinite(unpriced):
            return
        self._monitor.activity = tr("Weighing the budget and the number of promotions")
        for _ in range(_MOST_ROUGH_SWEEPS):
            prices, promise = self._finder.suggest()
            if promise <= _ROUGHLY_PRICED * (self._finder.best_value - unpriced):
                break
            self._relax(prices, _ROUGH_PIECES)
            self.engine.keep_tables(min(1, len(self.engine.tables) - 1))
        self._relax(prices, self._exact_pieces)
        if not self._record.is_closed:
            self._widen()

    def _tighten(self) -> bool:
        """Better prices or finer functions, whichever promises more. False if neither does."""
        record, (prices, promise) = self._record, self._finder.suggest()
        can_refine = not self.engine.bounds.is_exact and (
            self._exact_pieces < self.engine.most_exact_pieces
        )
        looseness = abs(self._finder.best_value - record.lower) if can_refine else 0.0
        worthwhile = 0.02 * (record.cutoff - record.lower) if record.best else 0.0
        if max(promise, looseness) <= worthwhile:
            return False
        self._monitor.activity = tr("Tightening the bound")
        if looseness > promise:
            prices = self._finder.best_prices
            self._exact_pieces *= 2
        self._relax(prices, self._exact_pieces)
        self._width = max(2 * self._effort.width, self._width // _GROWTH)
        return True

    def _relax(self, prices: Prices, exact_pieces: int) -> None:
        """A table at these prices, and a narrow pass that pays them and ignores the limits."""
        table, starts = self.engine.sweep(prices, exact_pieces), self._problem.starts
        self._record.raise_lower(table.bound)
        self.engine.forward.price_limits(table.index)
        set_aside = self.engine.run(self._effort.width)
        ends = self.engine.forward.ends()
        if not ends:
            self._record.raise_lower(set_aside)
            return
        cost, _, node, stock = min(ends)
        value = cost - prices.budget * starts.budget - prices.count * starts.most
        trace = self.engine.trace(node, stock)
        over_budget, over_count = starts.excess(np.asarray(trace.level))
        unpriced = value - prices.budget * over_budget - prices.count * over_count
        self._finder.add(Cut(unpriced, over_budget, over_count), prices)
        if over_budget <= 0 and over_count <= 0:
            self._offer(unpriced, trace)
        self._record.raise_lower(min(value, set_aside))

    def _widen(self) -> None:
        self._monitor.activity = tr("Searching calendars and lots")
        cutoff = self._record.cutoff
        self.engine.keep_limits()
        set_aside = self.engine.run(self._width, cutoff)
        self._width *= _GROWTH
        if ends := self.engine.forward.ends():
            cost, _, node, stock = min(ends)
            if cost < cutoff:
                self._offer(cost, self.engine.trace(node, stock))
                cutoff = cost
        self._record.raise_lower(min(set_aside, cutoff))

    def _offer(self, cost: float, trace: Trace) -> None:
        if self._record.would_take(cost):
            self._record.offer(decisions_of(self._problem, trace, cost))
