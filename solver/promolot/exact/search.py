"""The search for one problem: tighten the bound and widen the beam in turn, until they meet."""

import math
from collections.abc import Callable

import numpy as np

from promolot.exact.allowance import Allowance
from promolot.exact.engine import Engine
from promolot.exact.kernel.trace import Trace
from promolot.exact.plans import decisions_of, plan_of
from promolot.exact.prices import Cut, PriceFinder, Prices
from promolot.exact.problem import Problem
from promolot.model.amounts import gap_percent
from promolot.model.arrays import Flags
from promolot.model.monitor import Monitor
from promolot.model.plan import Plan
from promolot.model.result import Verdict, relative_gap
from promolot.model.text import tr

EXACT_PIECES = 16  # of each function in a table of bounds, to begin with
_ROUGH_PIECES = 2
_MOST_ROUGH_SWEEPS = 14
_ROUGHLY_PRICED = 0.03  # share of what the prices have added to the bound
FIRST_WIDTH = 16
_GROWTH = 4
_WIDTH_FOR_ALL = 4096


def rounding_of(plan: Plan) -> float:
    """Profits this close to the plan's may differ only by rounding."""
    turnover = plan.breakdown.revenue + sum(plan.breakdown.costs.values())
    return 1e-11 * abs(plan.profit) + 1e-13 * turnover


def verdict_of(monitor: Monitor, gap: float, note: str) -> Verdict:
    """Whether the monitor's bound proves its plan. The note is for when it does not."""
    plan, bound = monitor.plan, monitor.bound
    if plan is None or bound is None:
        return Verdict(proven=False, note=note)
    if bound - plan.profit <= 100 * rounding_of(plan):
        return Verdict(proven=True)
    if relative_gap(plan.profit, bound) <= gap + 1e-9:
        note = tr(
            "No plan earns over {gap} more, which is within the gap asked for.",
            gap=gap_percent(plan.profit, bound),
        )
        return Verdict(proven=True, note=note)
    return Verdict(proven=False, note=note)


class Search:
    """Plans and bounds go to the monitor as they are found. Costs here are minus profits."""

    def __init__(
        self,
        problem: Problem,
        monitor: Monitor,
        gap: float = 0.0,
        allowance: Allowance | None = None,
    ) -> None:
        self.engine = Engine(problem, monitor)
        self.lower = -math.inf
        self.listener: Callable[[Plan | None, float | None], None] = lambda _plan, _bound: None
        self._allowance = allowance or Allowance()
        self._problem, self._monitor, self._gap = problem, monitor, gap
        self._finder = PriceFinder(problem.starts.price_scale)
        self._exact_pieces = EXACT_PIECES
        self._width = FIRST_WIDTH
        self._is_exhausted = False

    def run(self) -> Verdict:
        """Until the plan is within the gap, or proven not to exist. Halted passes through."""
        if self._problem.sunk_cost == math.inf:
            self.lower = math.inf
            return Verdict(proven=True)
        meter = self.engine.meter
        self._monitor.activity = tr("Bounding the profit")
        self._relax(Prices(), self._exact_pieces)
        sweep_work = meter.work
        if self._problem.starts.is_limited:
            self._price_roughly()
        balance = 0  # work spent on passes, less work spent on bounds
        step = sweep_work  # a guess at the next step's work
        while not self._is_done() and (
            self._width == FIRST_WIDTH and balance == 0 or meter.work + step < self._allowance.left
        ):
            before = meter.work
            if balance > sweep_work and self._tighten():
                sweep_work = meter.work - before
                balance -= sweep_work
            else:
                self._widen()
                balance += meter.work - before
            step = _GROWTH * (meter.work - before)
        self._allowance.left -= meter.work
        if not self._is_done():
            return verdict_of(
                self._monitor,
                self._gap,
                tr("The search ended before its proof. With a time limit it goes on longer."),
            )
        if self._monitor.plan is None:
            return Verdict(proven=True)
        note = tr("The scenario's numbers differ so much in size that rounding spoils the proof.")
        return verdict_of(self._monitor, self._gap, note)

    def thriftiest_tie(self, best: Plan) -> Plan:
        """Of the plans that earn as much as `best`, the one that spends least."""
        cutoff, width = math.nextafter(10 * rounding_of(best) - best.profit, math.inf), FIRST_WIDTH
        self.engine.keep_limits()
        while self.engine.run(width, cutoff) < cutoff:
            width *= _GROWTH
        ties = [end for end in self.engine.forward.ends() if end[0] <= cutoff]
        if not ties:
            return best
        cost, _, node, stock = min(ties, key=lambda end: end[1])
        trace = self.engine.trace(node, stock)
        return plan_of(self._problem, decisions_of(self._problem, trace, cost))

    def states_in_play(self, profit: float) -> Flags | None:
        """By layer, the calendar states through which a plan may earn as much as this.

        None if that is too much work to tell.
        """
        graph, cutoff = self._problem.graph, -profit + 1e-9 * abs(profit)
        self.engine.keep_limits()
        before, width = self.engine.meter.work, min(_WIDTH_FOR_ALL, self.engine.safe_width)
        set_aside = self.engine.run(width, cutoff)
        self._allowance.left -= self.engine.meter.work - before
        if set_aside < cutoff:
            return None
        in_play = np.zeros((self.engine.network.horizon + 1, len(graph.states)), dtype=bool)
        for layer, row in enumerate(in_play):
            row[graph.acting[self.engine.forward.states_in(layer)]] = True
        return in_play

    def _cutoff(self) -> float:
        plan = self._monitor.plan
        if plan is None:
            return math.inf
        return -plan.profit - max(self._gap * abs(plan.profit), rounding_of(plan))

    def _is_done(self) -> bool:
        return self._is_exhausted or self.lower >= self._cutoff()

    def _price_roughly(self) -> None:
        """Cheap sweeps bring the prices near. Only the table at the last of them is kept."""
        unpriced = self._finder.best_value
        if self._is_done() or not math.isfinite(unpriced):
            return
        self._monitor.activity = tr("Weighing the budget and the number of promotions")
        for _ in range(_MOST_ROUGH_SWEEPS):
            prices, promise = self._finder.suggest()
            if promise <= _ROUGHLY_PRICED * (self._finder.best_value - unpriced):
                break
            self._relax(prices, _ROUGH_PIECES)
            self.engine.keep_tables(min(1, len(self.engine.tables) - 1))
        self._relax(prices, self._exact_pieces)

    def _tighten(self) -> bool:
        """Better prices or finer functions, whichever promises more. False if neither does."""
        prices, promise = self._finder.suggest()
        can_refine = not self.engine.bounds.is_exact and (
            self._exact_pieces < self.engine.most_exact_pieces
        )
        looseness = abs(self._finder.best_value - self.lower) if can_refine else 0.0
        worthwhile = 0.02 * (self._cutoff() - self.lower) if self._monitor.plan else 0.0
        if max(promise, looseness) <= worthwhile:
            return False
        self._monitor.activity = tr("Tightening the bound")
        if looseness > promise:
            prices = self._finder.best_prices
            self._exact_pieces *= 2
        self._relax(prices, self._exact_pieces)
        self._width = max(FIRST_WIDTH, self._width // _GROWTH)
        return True

    def _relax(self, prices: Prices, exact_pieces: int) -> None:
        """A table at these prices, and a narrow pass that pays them and ignores the limits."""
        table, starts = self.engine.sweep(prices, exact_pieces), self._problem.starts
        self._raise_lower(table.bound)
        self.engine.forward.price_limits(table.index)
        set_aside = self.engine.run(FIRST_WIDTH // 2)
        ends = self.engine.forward.ends()
        if not ends:
            self._raise_lower(set_aside)
            return
        cost, _, node, stock = min(ends)
        value = cost - prices.budget * starts.budget - prices.count * starts.most
        trace = self.engine.trace(node, stock)
        over_budget, over_count = starts.excess(np.asarray(trace.level))
        unpriced = value - prices.budget * over_budget - prices.count * over_count
        self._finder.add(Cut(unpriced, over_budget, over_count), prices)
        if over_budget <= 0 and over_count <= 0:
            self._offer(unpriced, trace)
        self._raise_lower(min(value, set_aside))

    def _widen(self) -> None:
        self._monitor.activity = tr("Searching calendars and lots")
        cutoff = self._cutoff()
        self.engine.keep_limits()
        set_aside = self.engine.run(self._width, cutoff)
        self._width *= _GROWTH
        if ends := self.engine.forward.ends():
            cost, _, node, stock = min(ends)
            if cost < cutoff:
                self._offer(cost, self.engine.trace(node, stock))
                cutoff = cost
        self._is_exhausted = set_aside >= cutoff
        self._raise_lower(min(set_aside, cutoff))

    def _offer(self, cost: float, trace: Trace) -> None:
        if self._monitor.plan is None or -cost > self._monitor.plan.profit:
            self._monitor.offer(plan_of(self._problem, decisions_of(self._problem, trace, cost)))
            self.listener(self._monitor.plan, None)

    def _raise_lower(self, cost: float) -> None:
        if cost > self.lower:
            self.lower, plan = cost, self._monitor.plan
            is_closed = plan is not None and -cost - plan.profit <= 2 * rounding_of(plan)
            self._monitor.tighten(plan.profit if plan and is_closed else -cost)
            self.listener(None, self._monitor.bound)
