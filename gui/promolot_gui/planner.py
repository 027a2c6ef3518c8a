"""The solve that belongs to the open scenario: its settings, its progress and its result."""

from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal

from promolot.analysis.solve import solve
from promolot.model.result import Method, Result, System
from promolot.model.scenario import Scenario
from promolot_gui.document import Document
from promolot_gui.jobs import JobRunner


@dataclass(frozen=True)
class Solution:
    """A result, with the scenario as it was when it was solved."""

    scenario: Scenario
    result: Result


class Planner(QObject):
    solved = Signal()
    """`solution` is another one, or None after a different scenario was opened."""

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.system = System.INTEGRATED
        self.method = Method.EXACT
        self.time_limit: float | None = 60.0
        self.solution: Solution | None = None
        self._document = document
        self._runner = JobRunner(self)
        self._runner.finished.connect(self._keep)
        document.changed.connect(self.solve)

    @property
    def is_stale(self) -> bool:
        return self.solution is not None and self.solution.scenario is not self._document.scenario

    def solve(self) -> None:
        scenario, system, method = self._document.scenario, self.system, self.method
        limit = self.time_limit
        self._runner.start(
            lambda report, stop: Solution(
                scenario,
                solve(scenario, system, method, time_limit=limit, progress=report, stop=stop),
            )
        )

    def _keep(self, solution: Solution) -> None:
        self.solution = solution
        self.solved.emit()
