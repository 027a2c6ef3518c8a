"""The course of one solve, kept so that it can be plotted during the search and after it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from promolot.model.monitor import Progress, Subproblem
from promolot.model.portfolio import Portfolio
from promolot.model.result import Method, Result, Status, System
from promolot_gui.state.solution import Solution

_RESOLUTION = 1e-3
"""Bounds closer in time than this share of the time so far would fall on one pixel."""


class Step(NamedTuple):
    seconds: float
    profit: float | None
    bound: float | None


@dataclass
class SearchRecord:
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
            Status.FEASIBLE,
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
