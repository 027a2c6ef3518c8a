"""The base of a view that follows the planner."""

import time

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from promolot_gui.state.planner import Planner

_REST_PER_WORK = 15
_LONGEST_REST_MILLISECONDS = 1000


class PlannerView(QWidget):
    """Calls `refresh` when the planner or the theme changes, but not while it is hidden.

    During a search it rests after each, the longer the more it took. So a large plan leaves the
    keyboard and the solver their share of the processor, and a small one follows every step.
    """

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self.planner = planner
        self._is_due = False
        self._stage: object = None
        """A new search, and its first plan, never wait for a rest to end."""
        self._rest = QTimer(self, singleShot=True)
        self._rest.timeout.connect(self._catch_up)
        planner.changed.connect(self.follow)

    def refresh(self) -> None:
        raise NotImplementedError

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange:
            self.follow()

    def follow(self) -> None:
        planner = self.planner
        stage = id(planner.record), planner.is_solving, planner.current is None
        self._is_due = planner.is_solving and stage == self._stage and self._rest.isActive()
        if self.isVisible() and not (planner.is_settling or self._is_due):
            self._stage, started = stage, time.perf_counter()
            self.refresh()
            work = 1000 * (time.perf_counter() - started)
            self._rest.start(min(round(_REST_PER_WORK * work), _LONGEST_REST_MILLISECONDS))

    def _catch_up(self) -> None:
        if self._is_due:
            self.follow()
