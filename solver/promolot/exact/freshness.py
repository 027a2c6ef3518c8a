"""The search under a shelf life: ever tighter relaxations, until a best plan keeps the rule."""

from dataclasses import replace

import numpy as np

from promolot.exact.effort import Effort
from promolot.exact.fresh_graph import with_lot_ages, with_peak_limits
from promolot.exact.plans import Decisions
from promolot.exact.problem import Problem, market_of, problem_of
from promolot.exact.record import Record
from promolot.exact.search import Search
from promolot.model.arrays import Flags
from promolot.model.plan import ROUNDING
from promolot.model.scenario import Scenario
from promolot.model.supply import still_fresh

MOST_FUNCTIONS = 150_000  # in a table of bounds: about half a second
_SHORT_LIFE = 4  # periods, up to which lots' ages nearly always matter
_MOST_REPAIRS = 8


class FreshSearch:
    """Like Search. The problem's scenario has a shelf life, which the problem does not yet keep."""

    def __init__(self, problem: Problem, record: Record, effort: Effort) -> None:
        self._problem, self._scenario = with_peak_limits(problem), problem.scenario
        self._record, self._effort = record, effort
        self._life = min(self._scenario.plant.shelf_life or 0, self._scenario.horizon)

    def run(self) -> None:
        problem, record = self._problem, self._record
        if self._life > _SHORT_LIFE:
            self._bound_by(problem)
        if not self._goes_on():
            return
        aged = with_lot_ages(problem, MOST_FUNCTIONS)
        if aged:
            search = self._bound_by(aged)
            if problem.calendar is None and self._goes_on():
                self._look_ahead(search.states_in_play(record.best.profit) if record.best else None)
        elif self._life <= _SHORT_LIFE:
            self._bound_by(problem)
        if problem.calendar is None and self._goes_on():
            self._repair(aged or problem)

    def _goes_on(self) -> bool:
        return not self._record.is_closed and (self._record.best is None or self._effort.allows())

    def _look_ahead(self, in_play: Flags | None) -> None:
        """With as much foresight as there is room for."""
        chosen = None
        for foresight in range(1, self._life + 1):
            self._effort.monitor.check()
            if not (larger := with_lot_ages(self._problem, MOST_FUNCTIONS, foresight, in_play)):
                break
            chosen = larger
        if chosen:
            self._bound_by(chosen)

    def _bound_by(self, relaxed: Problem) -> Search:
        """Its best plan may break the shelf life, but that plan's calendar is a good one."""
        sieve = _Sieve(self._scenario, self._record, is_relaxed=True)
        search = Search(relaxed, sieve, self._effort)
        search.run()
        if sieve.stale_best and self._goes_on():
            market = market_of(self._scenario, sieve.stale_best.calendar)
            supply = with_peak_limits(problem_of(self._scenario, market, self._problem.terms))
            self._repair(with_lot_ages(supply, MOST_FUNCTIONS) or supply)
        return search

    def _repair(self, relaxed: Problem) -> None:
        """Restrict the problem where its best plan breaks the rule, until that plan keeps it."""
        first = self._stale_best_of(relaxed)
        for forbids_losses in (True, False) if relaxed.may_lose.any() else (False,):
            problem, stale = relaxed, first
            for _ in range(_MOST_REPAIRS):
                if not stale or not self._goes_on():
                    break
                problem = _restricted(problem, stale, self._life, forbids_losses)
                stale = self._stale_best_of(problem)

    def _stale_best_of(self, problem: Problem) -> Decisions | None:
        sieve = _Sieve(self._scenario, self._record, is_relaxed=False)
        Search(problem, sieve, self._effort).run()
        return sieve.stale_best


class _Sieve(Record):
    """Passes on the plans that keep the shelf life, and the bounds if they hold for all such."""

    def __init__(self, scenario: Scenario, fresh: Record, *, is_relaxed: bool) -> None:
        super().__init__(fresh.gap, fresh.best)
        self._scenario, self._fresh, self._is_relaxed = scenario, fresh, is_relaxed

    @property
    def stale_best(self) -> Decisions | None:
        return None if self.best is self._fresh.best else self.best

    def _on_plan(self, decisions: Decisions) -> None:
        if not _stale_periods(self._scenario, decisions):
            self._fresh.offer(decisions)

    def _on_bound(self) -> None:
        if self._is_relaxed:
            self._fresh.raise_lower(self.lower)


def _stale_periods(scenario: Scenario, plan: Decisions) -> list[int]:
    """Those at whose end some stock is past its shelf life."""
    stale = plan.stock - still_fresh(scenario, plan.lots)
    moved = scenario.plant.opening_stock + plan.sales.sum() + plan.lots.sum()
    return np.flatnonzero(stale > ROUNDING / 2 * moved).tolist()


def _restricted(problem: Problem, plan: Decisions, life: int, forbids_losses: bool) -> Problem:
    """Before each stale period, hold no more than the plan sold by then, or lose no sales."""
    most_stock, may_lose = problem.stock.most.copy(), problem.may_lose.copy()
    sheddable = problem.sheddable.copy()
    for period in _stale_periods(problem.scenario, plan):
        layer = max(period - life + 1, 0)
        selling = slice(layer, period + 1)
        if (forbids_losses or layer == 0) and (plan.lost + plan.shed)[selling].any():
            may_lose[selling], sheddable[selling] = False, 0.0
        elif layer > 0:
            most_stock[layer] = min(most_stock[layer], plan.sales[selling].sum())
    return replace(problem.with_most_stock(most_stock), may_lose=may_lose, sheddable=sheddable)
