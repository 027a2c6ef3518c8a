"""Keeps the comparison up with the scenario, for as long as it is looked at."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QScrollArea

from promolot.analysis.compare import Comparison, compare
from promolot.model.text import tr
from promolot_gui.compare.view import ComparisonView
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import JobRunner
from promolot_gui.state.planner import PATIENCE_MILLISECONDS, Planner


class CompareTab(QScrollArea):
    """It takes its time limit and the paper's options from the planner."""

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__()
        self.view = ComparisonView()
        self.setWidget(self.view)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setAccessibleName(tr("Comparison"))
        self._document, self._planner = document, planner
        self._asked: object = None
        """The scenario and settings of the comparison that is shown or under way."""
        self._latest: Comparison | None = None
        self._patience = QTimer(self, interval=PATIENCE_MILLISECONDS, singleShot=True)
        self._patience.timeout.connect(self._show_latest)
        self._runner = JobRunner(self, stoppable=True)
        self._runner.reported.connect(self._note)
        self.view.repeat_requested.connect(self._start)
        document.changed.connect(self._follow)
        planner.changed.connect(self._follow)

    @property
    def is_busy(self) -> bool:
        return self._runner.is_busy

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if self.is_busy and not event.spontaneous():  # a minimised window may go on
            self._runner.cancel()
            self._patience.stop()
            self._asked = None

    def _question(self) -> object:
        return self._document.scenario, self._planner.time_limit, self._planner.paper_options

    def _follow(self) -> None:
        if self.isVisible() and self._question() != self._asked:
            self._start()

    def _start(self) -> None:
        self._asked = self._question()
        scenario, planner = self._document.scenario, self._planner
        self._latest = Comparison(scenario)
        if self.view.comparison is None:
            self._show_latest()
        elif not self._patience.isActive():
            self._patience.start()  # a quick answer replaces the old one with no blank between
        run = partial(
            compare, scenario, time_limit=planner.time_limit, paper_options=planner.paper_options
        )
        self._runner.start(lambda report, stop: run(progress=report, stop=stop))

    def _note(self, reports: list[Comparison]) -> None:
        self._latest = reports[-1]
        if not (self._patience.isActive() and self._latest.pending):
            self._show_latest()

    def _show_latest(self) -> None:
        assert self._latest is not None
        self._patience.stop()
        if self._latest is not self.view.comparison:
            self.view.show_comparison(self._latest)
