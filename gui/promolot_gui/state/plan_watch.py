"""Tells a view that works from the plan when to look at it, also during a long search."""

from PySide6.QtCore import QObject, QTimer, Signal

from promolot_gui.state.planner import Planner, Solution

_EARLY_MILLISECONDS = 2000
"""By then a long search has most of its profit, and the rest is not worth waiting for."""


class PlanWatch(QObject):
    """Signals when a view that works from the plan should look at it again."""

    due = Signal()
    """When a search ends, and once before that if it is long."""

    def __init__(self, planner: Planner, parent: QObject) -> None:
        super().__init__(parent)
        self._planner = planner
        self._record: object = None
        self._early = QTimer(self, interval=_EARLY_MILLISECONDS)
        self._early.timeout.connect(self._look_early)
        planner.solved.connect(self.due)
        planner.improved.connect(self.due)
        planner.changed.connect(self._follow)
        self._follow()

    @property
    def solution(self) -> Solution | None:
        """The best so far or else the last one, which may be out of date."""
        return self._planner.current or self._planner.solution

    @property
    def is_stale(self) -> bool:
        return self._planner.is_stale and self._planner.current is None

    def _follow(self) -> None:
        if not self._planner.is_solving:
            self._early.stop()
        elif self._planner.record is not self._record:
            self._record = self._planner.record
            self._early.start()

    def _look_early(self) -> None:
        if self._planner.current:
            self._early.stop()
            self.due.emit()
