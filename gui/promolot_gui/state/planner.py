"""The solve that belongs to the open scenario: its settings, its progress and its result."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QSettings, QTimer, Signal

from promolot.analysis.compare import adopt_best
from promolot.analysis.solve import solve
from promolot.model.monitor import Progress, Subproblem
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import Method, Result, Status, System
from promolot.model.text import tr
from promolot.paper.options import PaperOptions
from promolot.paper.scope import unsupported
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import JobRunner

PATIENCE_MILLISECONDS = 250
"""Work that ends sooner goes unannounced, so that the window does not flicker at each edit."""
_SECONDS_A_DAY = 86_400.0
_SOLVE_AS_I_EDIT = "plan/solve_as_i_edit"
_RESOLUTION = 1e-3
"""Bounds closer in time than this share of the time so far would fall on one pixel."""


@dataclass(frozen=True)
class Solution:
    """A result that stays with the scenario that it answers."""

    portfolio: Portfolio
    """As it was when it was solved."""
    result: Result

    def answers(self, portfolio: Portfolio, system: System, method: Method) -> bool:
        return self.portfolio is portfolio and (self.result.system, self.result.method) == (
            system,
            method,
        )


class Planner(QObject):
    """Solves the document after each change, and keeps the latest result."""

    solved = Signal()
    """A solve has ended, or `solution` is None because a different scenario was opened."""
    improved = Signal()
    """`solution` has taken a better plan that another search found."""
    changed = Signal()
    """Anything here may be different: a setting, the progress, the solution or its staleness."""

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.system = System.INTEGRATED
        self.method = Method.EXACT
        self.time_limit: float | None = 60.0
        self.paper_options = PaperOptions()
        self.solves_as_edited = bool(QSettings().value(_SOLVE_AS_I_EDIT, True, bool))
        self.solution: Solution | None = None
        self.record: SearchRecord | None = None
        """Of the solve under way, or else of the last one."""
        self.is_solving = False
        self.was_stopped = False
        self._passed_deadline = False
        self._earlier: Solution | None = None
        self._document = document
        self._patience = QTimer(self, interval=PATIENCE_MILLISECONDS, singleShot=True)
        self._patience.timeout.connect(self.changed)
        self._runner = JobRunner(self, stoppable=True)
        self._runner.reported.connect(self._note)
        self._runner.finished.connect(self._keep)
        self._runner.failed.connect(self._abandon)
        self._deadline = QTimer(self, singleShot=True)
        self._deadline.timeout.connect(self._end_at_deadline)
        document.replaced.connect(self._forget)
        document.changed.connect(self._follow_edit)

    @property
    def is_stale(self) -> bool:
        """The solution is for another scenario, system or method than the present one."""
        return self.solution is not None and not self.solution.answers(
            self._document.portfolio, self.system, self.method
        )

    @property
    def current(self) -> Solution | None:
        """A plan for the scenario as it stands: during a search, the best so far."""
        so_far = self.record.best_so_far if self.record and self.is_solving else None
        asked = self._document.portfolio, self.system, self.method
        fitting = (each for each in (so_far, self.solution) if each and each.answers(*asked))
        return next((each for each in fitting if each.result.best), None)

    @property
    def is_settling(self) -> bool:
        """A solve has only just begun. Views keep what they show, as it may well end soon."""
        return self.is_solving and self._patience.isActive()

    @property
    def ran_out_of_time(self) -> bool:
        seconds = self.solution.result.seconds if self.solution else 0.0
        return self._passed_deadline or (self.time_limit is not None and seconds >= self.time_limit)

    @property
    def refusal(self) -> str | None:
        """Why the chosen method cannot take the scenario."""
        is_paper = self.method is Method.PAPER
        return unsupported(self._document.portfolio) if is_paper else None

    @property
    def previous_plan(self) -> PortfolioPlan | None:
        """The last plan from before the latest change, unless it is for other periods."""
        earlier = self._last_with_plan() if self.is_stale and self.is_solving else self._earlier
        if earlier and earlier.portfolio.labels == self._document.portfolio.labels:
            return earlier.result.best
        return None

    def set_system(self, system: System) -> None:
        self.system = system
        self._follow_edit()

    def set_method(self, method: Method) -> None:
        self.method = method
        self._follow_edit()

    def set_paper_options(self, options: PaperOptions) -> None:
        self.paper_options = options
        if self.method is Method.PAPER:
            self._follow_edit()

    def set_time_limit(self, seconds: float | None) -> None:
        """For the next solve."""
        self.time_limit = seconds
        self.changed.emit()

    def set_solves_as_edited(self, is_on: bool) -> None:
        self.solves_as_edited = is_on
        QSettings().setValue(_SOLVE_AS_I_EDIT, is_on)
        if is_on and self.is_stale:
            self.solve()
        else:
            self.changed.emit()

    def solve(self, *, is_patient: bool = False) -> None:
        """In place of any solve under way. A patient one goes on improving a portfolio's plan."""
        if self.is_solving and self.record and self.record.best_so_far:
            self._adopt(self.record.best_so_far)  # a search for many products seldom gets to end
        if self.refusal:
            self._runner.cancel()
            self._abandon()
            return
        portfolio, last = self._document.portfolio, self._last_with_plan()
        run = partial(
            solve,
            portfolio,
            self.system,
            self.method,
            time_limit=self._set_deadline(is_patient=is_patient),
            paper_options=self.paper_options,
            start=last.result if last else None,
            best_effort=True,
        )
        if not self.is_solving or (self.record and self.record.best_so_far):
            self._patience.start()
        self.record = SearchRecord(portfolio, self.system, self.method)
        self.is_solving, self.was_stopped = True, False
        self._runner.start(
            lambda report, stop: Solution(portfolio, run(progress=report, stop=stop))
        )
        self.changed.emit()

    def offer(self, portfolio: Portfolio, others: Iterable[Result]) -> None:
        """Take the plan of another system, if it beats the one that was decided together."""
        solution = None if self.is_solving else self.solution
        if solution and solution.answers(portfolio, System.INTEGRATED, Method.EXACT):
            result = adopt_best(solution.result, others)
            if result is not solution.result:
                self.solution = Solution(portfolio, result)
                self.improved.emit()
                self.changed.emit()

    def stop(self) -> None:
        """The best plan so far becomes the solution."""
        if self.is_solving:
            self.was_stopped = True
            self._runner.stop()

    def _set_deadline(self, *, is_patient: bool) -> float | None:
        """Returns the limit to give the search.

        A portfolio's search takes a time limit as leave to use that time. After an edit the plan
        should come to rest in seconds, so the search is then given none, and is timed from here.
        """
        self._deadline.stop()
        self._passed_deadline = False
        if self._document.portfolio.is_single:
            return self.time_limit
        if is_patient:
            return self.time_limit or _SECONDS_A_DAY
        if self.time_limit is not None:
            self._deadline.start(round(1000 * self.time_limit))
        return None

    def _end_at_deadline(self) -> None:
        if self.is_solving and not self.was_stopped:
            self._passed_deadline = True
            self._runner.stop()

    def _last_with_plan(self) -> Solution | None:
        return self.solution if self.solution and self.solution.result.best else self._earlier

    def _follow_edit(self) -> None:
        if self.solves_as_edited or self.record is None:
            self.solve()
        else:
            self.stop()
            self.changed.emit()

    def _forget(self) -> None:
        self._runner.cancel()
        self.solution = self.record = self._earlier = None
        self.is_solving = False
        if self.refusal:  # the method was chosen for the scenario that has gone
            self.method = Method.EXACT
        self.solved.emit()

    def _note(self, reports: list[Progress]) -> None:
        assert self.record is not None
        self.record.extend(reports)
        if self.record.best_so_far and not self.record.portfolio.is_single:
            self._patience.stop()  # its search will not end soon, so this plan is worth showing
        self.changed.emit()

    def _adopt(self, solution: Solution) -> None:
        old, result = self.solution, solution.result
        if old and not old.answers(solution.portfolio, result.system, result.method):
            self._earlier = self._last_with_plan()
        self.solution = solution

    def _keep(self, solution: Solution) -> None:
        self._adopt(_as_timed_out(solution) if self._passed_deadline else solution)
        self.is_solving = False
        self._patience.stop()
        self.solved.emit()
        self.changed.emit()

    def _abandon(self) -> None:
        self.is_solving = False
        self._patience.stop()
        self.changed.emit()


def _as_timed_out(solution: Solution) -> Solution:
    """The search cannot tell the planner's deadline from the Stop button."""
    note = solution.result.note and solution.result.note.replace(
        tr("The search was stopped before it finished."),
        tr("The search reached its time limit before it finished."),
    )
    return Solution(solution.portfolio, replace(solution.result, note=note))


class Step(NamedTuple):
    """The best profit and the bound at one moment of a search."""

    seconds: float
    profit: float | None
    bound: float | None


@dataclass
class SearchRecord:
    """The course of one solve, kept so that it can be plotted during and after it."""

    portfolio: Portfolio
    system: System
    method: Method
    steps: list[Step] = field(default_factory=list)
    """Every better plan, and every better bound that can be told from its neighbours."""
    latest: Progress | None = None
    subproblem: Subproblem | None = None
    """The last one that the paper's method reported."""
    best_so_far: Solution | None = None
    """What Stop would leave."""

    def extend(self, reports: Iterable[Progress]) -> None:
        for report in reports:
            self.latest = report
            if report.subproblem and report.subproblem.cost_bounds:
                self.subproblem = report.subproblem
            self._add(Step(report.seconds, report.profit, report.bound))
        if self.latest and self.latest.best:
            self.best_so_far = Solution(self.portfolio, self._as_result(self.latest))

    def _as_result(self, report: Progress) -> Result:
        return Result(
            Status.FEASIBLE if report.best and report.best.is_checked else Status.BEST_EFFORT,
            self.system,
            self.method,
            report.best,
            report.bound,
            report.nodes,
            report.seconds,
            worth=report.worth,
            labels=self.portfolio.labels,
        )

    def _add(self, step: Step) -> None:
        steps = self.steps
        last = steps[-1] if steps else Step(0, None, None)
        if (step.profit, step.bound) == (last.profit, last.bound):
            return
        if (
            len(steps) >= 2
            and steps[-2].profit == step.profit
            and step.seconds - steps[-2].seconds < _RESOLUTION * step.seconds
        ):
            steps.pop()
        steps.append(step)
