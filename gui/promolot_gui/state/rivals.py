"""Solves, once the planner is idle, the other plans that its plan is measured against."""

from collections.abc import Callable
from functools import partial
from threading import Event

from PySide6.QtCore import QObject, QTimer, Signal

from promolot.analysis.compare import adopt_best
from promolot.analysis.headlines import (
    Headline,
    gain_over_rival,
    rival_of,
    solve_without_promotions,
    what_promotions_add,
)
from promolot.analysis.search import side_time_limit
from promolot.analysis.solve import solve
from promolot.model.result import Result, System
from promolot_gui.state.jobs import JobRunner
from promolot_gui.state.planner import PATIENCE_MILLISECONDS, Planner, Solution


class Rivals(QObject):
    """The plans that the planner's is measured against: no promotions, and the other system."""

    changed = Signal()

    def __init__(self, planner: Planner, parent: QObject) -> None:
        super().__init__(parent)
        self.is_busy = False
        self._planner = planner
        self._solution: Solution | None = None
        self._found: list[Result] = []
        self._patience = QTimer(self, interval=PATIENCE_MILLISECONDS, singleShot=True)
        self._patience.timeout.connect(self.changed)
        self._runner = JobRunner(self, stoppable=True)
        self._runner.reported.connect(self._add)
        self._runner.finished.connect(self._end)
        self._runner.failed.connect(self._end)
        planner.solved.connect(self._start)
        planner.improved.connect(self._follow_plan)
        planner.changed.connect(self._make_way)

    @property
    def without_promotions(self) -> Result | None:
        return self._found[0] if self._found else None

    @property
    def results(self) -> list[Result]:
        """Of the other system, once it is solved."""
        return self._found[1:]

    @property
    def is_settling(self) -> bool:
        return self.is_busy and self._patience.isActive()

    def promotion_headline(self) -> Headline | None:
        """None, like the next, unless the planner has ended with a plan that may promote."""
        solution, without = self._solution, self.without_promotions
        if solution and (plan := solution.result.best) and (without or self.is_busy):
            return what_promotions_add(plan, without, solution.portfolio.units)
        return None

    def rival_headline(self) -> Headline | None:
        solution, rival = self._solution, next(iter(self.results), None)
        if solution and (plan := solution.result.best) and (rival or self.is_busy):
            return gain_over_rival(plan, solution.result.system, rival, solution.portfolio.units)
        return None

    def _start(self) -> None:
        planner, solution = self._planner, self._planner.solution
        self._give_up()
        if not (solution and solution.result.best) or planner.was_stopped:
            return
        if not solution.result.best.is_checked:  # it breaks rules that its rivals would keep
            return
        portfolio = solution.portfolio
        if any(product.levels for product in portfolio.products):
            self._solution, self.is_busy = solution, True
            self._patience.start()
            limit = side_time_limit(portfolio, planner.time_limit)
            self._runner.start(partial(_solve, solution, limit))

    def _follow_plan(self) -> None:
        self._solution = self._solution and self._planner.solution

    def _make_way(self) -> None:
        if self.is_busy and self._planner.is_solving:
            self._give_up()

    def _give_up(self) -> None:
        self._runner.cancel()
        self._patience.stop()
        self._solution, self._found, self.is_busy = None, [], False

    def _add(self, results: list[Result]) -> None:
        self._found += results
        if self._solution:
            self._planner.offer(self._solution.portfolio, self.results)
        self.changed.emit()

    def _end(self) -> None:
        self._patience.stop()
        self.is_busy = False
        self.changed.emit()


def _solve(
    solution: Solution, limit: float | None, report: Callable[[Result], None], stop: Event
) -> None:
    portfolio, system = solution.portfolio, rival_of(solution.result.system)
    report(solve_without_promotions(portfolio, time_limit=limit, stop=stop))
    rival = solve(portfolio, system, time_limit=limit, stop=stop)
    report(adopt_best(rival, [solution.result]) if system is System.INTEGRATED else rival)
