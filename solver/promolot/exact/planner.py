"""One product, planned again and again under changing terms: what a portfolio asks of it."""

import math
from dataclasses import dataclass

from promolot.exact.effort import Effort, usual_work
from promolot.exact.method import search_for
from promolot.exact.plans import Decisions
from promolot.exact.problem import market_of, problem_of
from promolot.exact.record import Record
from promolot.exact.terms import Terms, terms_of
from promolot.model.calendar import Calendar, first_breach, required_starts
from promolot.model.monitor import Monitor
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Reply:
    decisions: Decisions | None
    """They keep every rule of the product's own. None if none were found."""
    bound: float
    """No plan earns more under those terms. Minus infinity if there is none."""
    is_proven: bool


class Planner:
    """Planners share nothing, and the kernel releases the GIL, so each may have a thread.

    The monitor is only asked whether to end, and Halted passes through.
    """

    def __init__(
        self, scenario: Scenario, monitor: Monitor, calendar: Calendar | None = None
    ) -> None:
        self.terms = terms_of(scenario)
        self.work = 0
        self._scenario, self._monitor = scenario, monitor
        breach = first_breach(scenario, calendar or required_starts(scenario))
        self._market = None if breach else market_of(scenario, calendar)

    def sketch(self, terms: Terms, pieces: int = 2, width: int = 4) -> Reply:
        """A good plan and a loose bound, from rough functions and a narrow beam."""
        return self._reply(terms, 0.0, Effort(self._monitor, 0, pieces, width))

    def solve(self, terms: Terms, gap: float = 0.0, work: float | None = None) -> Reply:
        work = usual_work(self._scenario) if work is None else work
        return self._reply(terms, gap, Effort(self._monitor, work))

    def _reply(self, terms: Terms, gap: float, effort: Effort) -> Reply:
        if self._market is None:
            return Reply(None, -math.inf, is_proven=True)
        record = Record(gap)
        search_for(problem_of(self._scenario, self._market, terms), record, effort).run()
        self.work += effort.meter.work
        bound = max(-record.lower, record.best.profit if record.best else -math.inf)
        return Reply(record.best, bound, record.is_closed)
