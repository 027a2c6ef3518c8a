"""The search under a shelf life: ever tighter relaxations, until a best plan keeps the rule."""

import contextlib
import math
from dataclasses import replace

import numpy as np

from promolot.exact.allowance import Allowance
from promolot.exact.fresh_graph import with_lot_ages, with_peak_limits
from promolot.exact.problem import Problem, market_of, problem_of
from promolot.exact.search import Search, verdict_of
from promolot.model.arrays import Flags
from promolot.model.monitor import Monitor
from promolot.model.plan import ROUNDING, InvalidPlan, Plan, price_plan
from promolot.model.result import Verdict
from promolot.model.scenario import Scenario
from promolot.model.supply import still_fresh
from promolot.model.text import tr

MOST_FUNCTIONS = 150_000  # in a table of bounds: about half a second
_SHORT_LIFE = 4  # periods, up to which lots' ages nearly always matter
_MOST_REPAIRS = 8


class FreshSearch:
    """Like Search. The problem's scenario has a shelf life, which the problem does not yet keep."""

    def __init__(
        self, problem: Problem, monitor: Monitor, gap: float, allowance: Allowance
    ) -> None:
        self._problem, self._scenario = with_peak_limits(problem), problem.scenario
        self._monitor, self._gap, self._allowance = monitor, gap, allowance
        self._for_ever = self._scenario.with_plant(shelf_life=None)
        self._life = min(self._scenario.plant.shelf_life or 0, self._scenario.horizon)
        self._is_impossible = False

    def run(self) -> Verdict:
        aged = with_lot_ages(self._problem, MOST_FUNCTIONS)
        if not aged or self._life > _SHORT_LIFE:
            self._bound_by(self._problem)
        if aged and self._goes_on():
            search = self._bound_by(aged)
            if self._problem.calendar is None and self._goes_on():
                plan = self._monitor.plan
                self._look_ahead(plan and search.states_in_play(plan.profit))
        if self._problem.calendar is None and self._goes_on():
            self._repair(aged or self._problem)
        return self._verdict()

    def _verdict(self) -> Verdict:
        if self._is_impossible:
            return Verdict(proven=True)
        note = tr("The search could not prove the best plan under the shelf life.")
        return verdict_of(self._monitor, self._gap, note)

    def _goes_on(self) -> bool:
        return not (self._verdict().proven or self._allowance.is_spent)

    def _look_ahead(self, in_play: Flags | None) -> None:
        """With as much foresight as there is room for."""
        chosen = None
        for foresight in range(1, self._life + 1):
            self._monitor.check()
            if not (larger := with_lot_ages(self._problem, MOST_FUNCTIONS, foresight, in_play)):
                break
            chosen = larger
        if chosen:
            self._bound_by(chosen)

    def _bound_by(self, relaxed: Problem) -> Search:
        """Its best plan may break the shelf life, but that plan's calendar is a good one."""
        search, plan = self._search(relaxed, self._gap, is_relaxed=True)
        self._is_impossible = search.lower == math.inf and self._monitor.plan is None
        if plan and not self._verdict().proven:
            market = market_of(self._scenario, plan.promotion)
            supply = with_peak_limits(problem_of(self._scenario, market, self._problem.terms))
            self._repair(with_lot_ages(supply, MOST_FUNCTIONS) or supply)
        return search

    def _repair(self, relaxed: Problem) -> None:
        """Restrict the problem where its best plan breaks the rule, until that plan keeps it."""
        _, first = self._search(relaxed, self._gap)
        for forbids_losses in (True, False) if relaxed.may_lose.any() else (False,):
            problem, plan = relaxed, first
            for _ in range(_MOST_REPAIRS):
                if not plan or not (stale := _stale_periods(self._scenario, plan)):
                    break
                if self._monitor.plan and self._allowance.is_spent:
                    return
                problem = _restricted(problem, plan, stale, self._life, forbids_losses)
                _, plan = self._search(problem, self._gap)

    def _search(
        self, problem: Problem, gap: float, *, is_relaxed: bool = False
    ) -> tuple[Search, Plan | None]:
        """Also gives its best plan, if that beats the best one that keeps the shelf life."""
        known = self._monitor.plan

        def pass_on(plan: Plan | None, bound: float | None) -> None:
            self._monitor.activity = aside.activity
            if plan and not _stale_periods(self._scenario, plan):
                self._offer(plan)
            if is_relaxed and bound is not None:
                self._monitor.tighten(bound)

        aside = self._monitor.aside()
        aside.plan = known
        search = Search(replace(problem, scenario=self._for_ever), aside, gap, self._allowance)
        search.listener = pass_on
        search.run()
        return search, None if aside.plan is known else aside.plan

    def _offer(self, plan: Plan) -> None:
        if self._monitor.plan is None or plan.profit > self._monitor.plan.profit:
            with contextlib.suppress(InvalidPlan):
                decided = plan.promotion, plan.production, plan.lost, plan.taken
                self._monitor.offer(price_plan(self._scenario, *decided))


def _stale_periods(scenario: Scenario, plan: Plan) -> list[int]:
    """Those at whose end some stock is past its shelf life."""
    stale = plan.stock - still_fresh(scenario, np.array(plan.production))
    moved = scenario.plant.opening_stock + sum(plan.demand) + sum(plan.production)
    return np.flatnonzero(stale > ROUNDING * moved).tolist()


def _restricted(
    problem: Problem, plan: Plan, stale: list[int], life: int, forbids_losses: bool
) -> Problem:
    """Before each stale period, hold no more than the plan sold by then, or lose no sales."""
    most_stock, may_lose = problem.most_stock.copy(), problem.may_lose.copy()
    sales = np.subtract(plan.demand, plan.lost)
    for period in stale:
        layer = max(period - life + 1, 0)
        selling = slice(layer, period + 1)
        if (forbids_losses or layer == 0) and any(plan.lost[selling]):
            may_lose[selling] = False
        elif layer > 0:
            most_stock[layer] = min(most_stock[layer], sales[selling].sum())
    return replace(problem, most_stock=most_stock, may_lose=may_lose)
