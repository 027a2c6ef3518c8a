"""The base of a view that is worked out in the background, and only while it can be seen."""

from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from promolot.model.text import tr
from promolot_gui.state.jobs import Job, JobRunner
from promolot_gui.widgets.plain_text import plain_label

_GRACE_MILLISECONDS = 200
"""Old figures stay this long after an edit, so that a quick answer does not flicker."""
_REDRAW_MILLISECONDS = 200
"""Drawing every report would take the processor from the job itself."""


class LiveView(QWidget):
    """Add controls to `top_row`, beside `summary`, and the rest to `column`."""

    def __init__(self) -> None:
        super().__init__()
        self.summary = plain_label(wrap=True)
        self.again = QPushButton(tr("Run again"))
        self.again.clicked.connect(self.refresh)
        self.top_row = QHBoxLayout()
        self.top_row.setContentsMargins(8, 2, 8, 2)
        self.top_row.setSpacing(6)
        self.top_row.addWidget(self.summary, 1)
        self.top_row.addWidget(self.again)
        self.again.hide()
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(0)
        self.column.addLayout(self.top_row)
        self.runner = JobRunner(self, stoppable=True)
        self.runner.reported.connect(self._take_reports)
        self.runner.finished.connect(self._finish)
        self.runner.failed.connect(self._fail)
        self._is_due = True
        self._grace = QTimer(self, singleShot=True, interval=_GRACE_MILLISECONDS)
        self._grace.timeout.connect(self.show_waiting)
        self._report: object = None
        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_MILLISECONDS)
        self._redraw.timeout.connect(self._show_report)

    @property
    def was_stopped(self) -> bool:
        return not self.again.isHidden()

    def job(self) -> Job | None:
        """The work for the inputs as they are now. With none to do, show why and return None."""
        raise NotImplementedError

    def show_waiting(self) -> None:
        """Take away the figures, which are out of date."""
        raise NotImplementedError

    def show_outcome(self, outcome: Any) -> None:
        """What the job has reported last, or has returned."""
        raise NotImplementedError

    def refresh(self) -> None:
        """The inputs have changed."""
        self._is_due = not self.isVisible()
        if self._is_due:
            return
        self.again.hide()
        self._redraw.stop()
        job = self.job()
        if job is None:
            self._cancel()
            return
        if not self._grace.isActive():
            self._grace.start()
        self.runner.start(lambda report, stop: (job(report, stop), stop.is_set()))

    def showEvent(self, event: QShowEvent) -> None:
        if self._is_due:
            self.show_waiting()
            self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():  # a minimised window may go on
            self._is_due |= self.runner.is_busy
            self._cancel()

    def _cancel(self) -> None:
        self._stop_timers()
        self.runner.cancel()

    def _stop_timers(self) -> None:
        self._grace.stop()
        self._redraw.stop()

    def _take_reports(self, reports: list[object]) -> None:
        self._report = reports[-1]
        if not self._redraw.isActive():
            self._redraw.start()

    def _show_report(self) -> None:
        self._grace.stop()
        self.show_outcome(self._report)

    def _fail(self) -> None:
        """The old figures must not pass for the answer."""
        self._stop_timers()
        self.show_waiting()
        self.summary.clear()
        self.again.show()

    def _finish(self, ending: tuple[object, bool]) -> None:
        outcome, was_stopped = ending
        self._stop_timers()
        self.again.setVisible(was_stopped)
        self.show_outcome(outcome)
