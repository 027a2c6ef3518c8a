"""Solves the other systems in the background, to measure the plan against."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, QTimer, Signal

from promolot.analysis.compare import Approach, Comparison
from promolot.analysis.solve import solve
from promolot.model.result import Result, System
from promolot.model.scenario import Scenario
from promolot_gui.state.jobs import JobRunner
from promolot_gui.state.planner import PATIENCE_MILLISECONDS, Planner

_APART = (System.DECENTRALIZED, System.DECENTRALIZED_MARGIN)


def strongest(scenario: Scenario, rivals: Sequence[Result]) -> Result | None:
    """The one to measure against, so that a gain never flatters. It has a plan."""
    comparison = Comparison(scenario, results={Approach(each.system): each for each in rivals})
    approach = comparison.best_apart or Approach.INTEGRATED
    return comparison.results[approach] if comparison.plan(approach) else None


class Rivals(QObject):
    changed = Signal()

    def __init__(self, planner: Planner, parent: QObject) -> None:
        super().__init__(parent)
        self.results: list[Result] = []
        """For the planner's solution: both systems that decide apart, or else the integrated."""
        self.is_busy = False
        self._planner = planner
        self._patience = QTimer(self, interval=PATIENCE_MILLISECONDS, singleShot=True)
        self._patience.timeout.connect(self.changed)
        self._runner = JobRunner(self, stoppable=True)
        self._runner.finished.connect(self._keep)
        self._runner.failed.connect(lambda: self._keep([]))
        planner.solved.connect(self._start)
        planner.changed.connect(self._make_way)

    @property
    def is_settling(self) -> bool:
        return self.is_busy and self._patience.isActive()

    def _start(self) -> None:
        planner, solution = self._planner, self._planner.solution
        self._give_up()
        if (
            solution
            and solution.result.plan
            and solution.scenario.levels
            and not planner.was_stopped
        ):
            scenario, limit = solution.scenario, planner.time_limit
            systems = _APART if solution.result.system is System.INTEGRATED else [System.INTEGRATED]
            self.is_busy = True
            self._patience.start()
            self._runner.start(
                lambda _, stop: [
                    solve(scenario, each, time_limit=limit, stop=stop) for each in systems
                ]
            )

    def _make_way(self) -> None:
        if self.is_busy and self._planner.is_solving:
            self._give_up()

    def _give_up(self) -> None:
        self._runner.cancel()
        self._patience.stop()
        self.results, self.is_busy = [], False

    def _keep(self, rivals: list[Result]) -> None:
        self._patience.stop()
        self.results, self.is_busy = rivals, False
        self.changed.emit()
