"""The search for one problem: tighten the bound and widen the beam in turn, until they meet."""

import math

import numpy as np

from promolot.exact.dual import LimitsDual
from promolot.exact.effort import Effort
from promolot.exact.engine import Engine, Table
from promolot.exact.plans import Decisions, decisions_of
from promolot.exact.problem import Problem
from promolot.exact.record import Record
from promolot.exact.starts import Multipliers
from promolot.model.arrays import Flags
from promolot.model.text import tr

_ROUGHLY_PRICED = 110  # periods, up to which the first prices nearly always do
_GROWTH = 4
_REPRICINGS = 2  # a poor price costs the what-if map far more than a sweep does
_WIDTH_FOR_A_PLAN = 256
_WIDTH_FOR_ALL = 4096


class Search:
    """A branch and bound by beam search. Plans and bounds go to the record as they are found."""

    def __init__(self, problem: Problem, record: Record, effort: Effort) -> None:
        self.engine = Engine(problem, effort.meter)
        self._problem, self._record, self._effort = problem, record, effort
        self._monitor = effort.monitor
        self._dual = LimitsDual(self.engine, record)
        self._swept_at: list[Multipliers] = []
        self._uncut: Table | None = None
        # Under limits, the prices blur a bound more than a few pieces less do.
        fewer = effort.exact_pieces // 4 if problem.starts.is_limited else 0
        self._exact_pieces = self.first_pieces = effort.exact_pieces - fewer
        self._width = self._first_width = effort.width * (4 if problem.starts.is_limited else 2)

    def run(self) -> None:
        """Until the record is closed or the effort is spent. Halted passes through."""
        if self._problem.sunk_cost == math.inf:
            self._record.raise_lower(math.inf)
            return
        meter, prices = self.engine.meter, Multipliers()
        if self._problem.starts.is_limited:
            self._monitor.activity = tr("Weighing the budget and the number of promotions")
            prices = self._dual.rough_multipliers()
        self._monitor.activity = tr("Bounding the profit")
        before = meter.work
        self._sweep(prices)
        sweep_work = step = meter.work - before
        balance = 0  # work spent on passes, less work spent on bounds
        if self._uncut and not self._record.is_closed:
            self._widen()
            self._width *= 2  # a good plan is known by now, so width costs little
            # An error in the prices adds up over the periods, so many of them need finer prices.
            balance = sweep_work * len(self._problem.price) // _ROUGHLY_PRICED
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
        width = self._first_width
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

    def tables_around_the_best(self) -> list[int]:
        """More tables, for plans that spend otherwise than the best one. The tightest is first."""
        engine, pieces = self.engine, self.first_pieces
        for _ in range(_REPRICINGS):
            if self._uncut and engine.has_room_for_a_table(pieces):
                best = engine.tables[engine.tightest_tables()[0]].prices
                better = self._dual.better_multipliers(self._uncut, self._effort.width, than=best)
                self._uncut = engine.sweep(better, pieces) if better else None
        tables = engine.tightest_tables()[:1]
        for prices in self._dual.neighbours(engine.tables[tables[0]].prices):
            if engine.has_room_for_a_table(2 * pieces):  # and then for its twin
                tables.append(engine.sweep(prices, pieces).index)
        return tables + [table for table in engine.tightest_tables() if table not in tables]

    def _goes_on(self, next_work: int) -> bool:
        lacks_a_plan = self._record.best is None and self._width <= _WIDTH_FOR_A_PLAN
        return not self._record.is_closed and (lacks_a_plan or self._effort.allows(next_work))

    def _tighten(self) -> bool:
        """Better prices or finer functions, whichever promises more. False if neither does."""
        record, master = self._record, self._dual.master
        if self._uncut:
            self._dual.cut_near(self._uncut, 2 * self._effort.width)
            self._uncut = None
        prices, best = master.suggest(), max(self._swept_at, key=master.most_at)
        if record.is_closed or master.most_at(best) == math.inf:
            return record.is_closed
        promise = master.most_at(prices) - master.most_at(best)
        can_refine = not self.engine.bounds.is_exact and (
            self._exact_pieces < self.engine.most_exact_pieces
        )
        looseness = master.most_at(best) - record.lower if can_refine else 0.0
        worthwhile = 0.02 * (record.cutoff - record.lower) if record.best else 0.0
        if max(promise, looseness) <= worthwhile:
            return False
        self._monitor.activity = tr("Tightening the bound")
        if looseness > promise:
            prices = best
            self._exact_pieces *= 2
        self._sweep(prices)
        self._width = max(self._first_width, self._width // _GROWTH)
        return True

    def _sweep(self, prices: Multipliers) -> None:
        table = self.engine.sweep(prices, self._exact_pieces)
        self._swept_at.append(prices)
        self._record.raise_lower(table.bound)
        if prices != Multipliers():
            self._uncut = table
        elif not self._record.is_closed:  # if this pass keeps the limits, it is likely the last
            self._dual.cut(table, prices, self._effort.width)

    def _widen(self) -> None:
        self._monitor.activity = tr("Searching calendars and lots")
        cutoff = self._record.cutoff
        self.engine.keep_limits()
        set_aside = self.engine.run(self._width, cutoff)
        self._width *= _GROWTH
        if ends := self.engine.forward.ends():
            cost, _, node, stock = min(ends)
            if cost < cutoff:
                trace, cutoff = self.engine.trace(node, stock), cost
                self._record.offer(decisions_of(self._problem, trace, cost))
        self._record.raise_lower(min(set_aside, cutoff))
