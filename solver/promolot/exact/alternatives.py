"""How the optimal profit moves under each of many changes, by the cheapest proof that there is."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from promolot.exact.problem import problem_of
from promolot.exact.resume import Resumer
from promolot.exact.search import Search, rounding_of
from promolot.model.calendar import first_breach, required_starts
from promolot.model.monitor import Monitor
from promolot.model.plan import Plan
from promolot.model.questions import (
    Change,
    MoreCapacity,
    NoStart,
    Start,
    breach_of,
    changed_scenario,
)
from promolot.model.result import Verdict
from promolot.model.scenario import Scenario


class Alternatives:
    def __init__(self, scenario: Scenario, monitor: Monitor) -> None:
        self._scenario, self._monitor = scenario, monitor
        self._search: Search | None = None

    def solve(self) -> Verdict:
        """The scenario as it stands, for the integrated system."""
        if first_breach(self._scenario, required_starts(self._scenario)):
            return Verdict(proven=True)
        self._search = Search(problem_of(self._scenario), self._monitor)
        return self._search.run()

    def gains(self, changes: Sequence[Change]) -> Iterator[tuple[Change, float | None]]:
        """Once `solve` has proven a plan. The gain is None where no plan would exist."""
        best = self._monitor.plan
        assert best is not None
        noise = 20 * rounding_of(best)
        for change, profit in self._profits(changes, best):
            gain = profit - best.profit
            yield change, None if profit == -math.inf else gain if abs(gain) > noise else 0.0

    def _profits(self, changes: Sequence[Change], best: Plan) -> Iterator[tuple[Change, float]]:
        assert self._search is not None
        left: dict[Change, None] = {}
        for change in changes:
            self._monitor.check()
            if self._changes_nothing(change, best):
                yield change, best.profit
            elif not isinstance(change, MoreCapacity) and breach_of(self._scenario, change):
                yield change, -math.inf
            else:
                left[change] = None
        for change, profit in Resumer(self._search, best, self._monitor).profits(list(left)):
            del left[change]
            yield change, profit
        self._search = None  # frees its memory
        for change in left:
            aside = self._monitor.aside()
            if solve_change(self._scenario, change, aside).proven:
                yield change, aside.plan.profit if aside.plan else -math.inf

    def _changes_nothing(self, change: Change, best: Plan) -> bool:
        match change:
            case Start(period, level):
                return best.promotion[period] == level
            case NoStart(period):
                return best.promotion[period] is None
            case MoreCapacity(period):
                periods, lead_time = self._scenario.periods, self._scenario.plant.lead_time
                is_too_late = period + lead_time >= self._scenario.horizon
                is_idle = is_too_late and not periods.fixed_production[period]
                return is_idle or periods.capacity[period] is None


def solve_change(scenario: Scenario, change: Change, monitor: Monitor) -> Verdict:
    """A search of its own, for a change that breaks no promotion rule."""
    problem = problem_of(changed_scenario(scenario, change))
    if isinstance(change, NoStart):
        problem = replace(problem, starts=problem.starts.without_any(change.period))
    return Search(problem, monitor).run()
