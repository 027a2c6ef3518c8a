"""How the optimal profit moves under each of many changes, by the cheapest proof that there is."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from promolot.exact.effort import Effort, usual_work
from promolot.exact.lots import Terms, terms_of
from promolot.exact.method import search_for, search_in_public, solve_problem
from promolot.exact.plans import Decisions
from promolot.exact.problem import Problem, problem_of
from promolot.exact.record import PublicRecord, Record
from promolot.exact.resume import Reoptimiser
from promolot.exact.search import Search
from promolot.exact.shelf_life import ShelfLifeSearch
from promolot.model.calendar import first_breach, required_starts
from promolot.model.monitor import Monitor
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

_SHARE_FOR_A_CHANGE = 0.1  # of the work that a solve may do

TermsFor = Callable[[Scenario], Terms]
"""Of a scenario, before or after a change."""


class Alternatives:
    def __init__(
        self, scenario: Scenario, monitor: Monitor, terms_for: TermsFor = terms_of
    ) -> None:
        self._terms_for = terms_for
        self.unproven: set[Change] = set()
        """The changes whose gain is only that of the best plan found."""
        self._scenario, self._monitor = scenario, monitor
        self._record = Record()
        self._search: Search | ShelfLifeSearch | None = None

    def solve(self) -> Verdict:
        """The scenario as it stands, for the integrated system."""
        if first_breach(self._scenario, required_starts(self._scenario)):
            return Verdict(proven=True)
        problem = changed_problem(self._scenario, None, self._terms_for)
        self._record = record = PublicRecord(problem, self._monitor)
        self._search = search_in_public(record)
        return record.verdict()

    def gains(self, changes: Sequence[Change]) -> Iterator[tuple[Change, float | None]]:
        """Once `solve` has a plan. The gain is None where no plan would exist.

        A change that ends with neither a plan nor a proof is left out.
        """
        best = self._record.best
        assert best is not None
        for change, profit in self._profits(changes, best):
            if profit == -math.inf:
                yield change, None
                continue
            if not self._record.is_closed:
                self.unproven.add(change)
            gain = profit - best.profit
            yield change, gain if abs(gain) > 20 * best.rounding else 0.0

    def _profits(
        self, changes: Sequence[Change], best: Decisions
    ) -> Iterator[tuple[Change, float]]:
        left: dict[Change, None] = {}
        for change in changes:
            self._monitor.check()
            if self._changes_nothing(change, best):
                yield change, best.profit
            else:
                left[change] = None
        if isinstance(self._search, Search) and self._record.is_closed:
            for change, profit in Reoptimiser(self._search, best, self._monitor).profits(
                list(left)
            ):
                del left[change]
                yield change, profit
        self._search = None  # frees its memory
        for change in left:
            if not isinstance(change, MoreCapacity) and breach_of(self._scenario, change):
                yield change, -math.inf
                continue
            record = Record(best=best if isinstance(change, MoreCapacity) else None)
            effort = Effort(self._monitor, _SHARE_FOR_A_CHANGE * usual_work(self._scenario))
            problem = changed_problem(self._scenario, change, self._terms_for)
            search_for(problem, record, effort).run()
            if record.best and not record.is_closed:
                self.unproven.add(change)
            if record.best or record.is_closed:
                yield change, record.best.profit if record.best else -math.inf

    def _changes_nothing(self, change: Change, best: Decisions) -> bool:
        match change:
            case Start(period, level):
                return best.calendar[period] == level
            case NoStart(period):
                return best.calendar[period] is None
            case MoreCapacity(period):
                periods, lead_time = self._scenario.periods, self._scenario.plant.lead_time
                is_too_late = period + lead_time >= self._scenario.horizon
                is_idle = is_too_late and not periods.fixed_production[period]
                return is_idle or periods.capacity[period] is None


def solve_change(scenario: Scenario, change: Change, monitor: Monitor) -> Verdict:
    """A search of its own, for a change that breaks no promotion rule."""
    return solve_problem(changed_problem(scenario, change), monitor)


def changed_problem(
    scenario: Scenario, change: Change | None, terms_for: TermsFor = terms_of
) -> Problem:
    changed = changed_scenario(scenario, change) if change else scenario
    problem = problem_of(changed, terms=terms_for(changed))
    if isinstance(change, NoStart):
        return replace(problem, starts=problem.starts.without_any(change.period))
    return problem
