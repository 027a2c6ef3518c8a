"""Work off the GUI thread. A new job replaces the old one, whose late messages never arrive."""

import gc
import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from functools import cache
from typing import Any

from PySide6.QtCore import QCoreApplication, QObject, Qt, QThread, QTimer, Signal

Job = Callable[[Callable[[Any], None], threading.Event], object]
"""A plain function of `report` and `stop`. It must touch nothing of Qt."""
_FIRST_BATCH_MILLISECONDS = 5
_BATCH_MILLISECONDS = 50
"""Batches slow down to this, so that a quick first answer does not wait for one."""
_CHECK_MILLISECONDS = 100
_PULSE_MILLISECONDS = 3
_BUSY_AFTER_SECONDS, _LONGEST_WAIT_SECONDS = 0.005, 0.15  # since the last pulse
_SWITCH_SECONDS = 1e-3 if sys.platform == "win32" else 1e-4
"""Windows waits in whole milliseconds, and a wait of 0 would have the threads spin."""


class JobRunner(QObject):
    """Runs one job at a time. An error in a job is raised again on the GUI thread."""

    reported = Signal(object)
    """A list of all that the job has reported since the last batch."""
    finished = Signal(object)
    failed = Signal()
    """In place of `finished`, just before the error is raised."""
    busy_changed = Signal(bool)

    def __init__(self, parent: QObject, *, stoppable: bool = False) -> None:
        """The Stop button serves a `stoppable` one, whose jobs return what they have so far."""
        super().__init__(parent)
        self.is_stoppable = stoppable
        self._worker: _Worker | None = None
        self._next: _Worker | None = None
        self._is_retired = False
        self._batches = QTimer(self)
        self._batches.timeout.connect(self._deliver_reports)
        self.busy_changed.connect(all_runners().busy_changed)
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(self.retire)

    @property
    def is_busy(self) -> bool:
        return self._worker is not None

    def start(self, job: Job) -> None:
        if self._is_retired:
            return
        self.cancel()
        if self._worker:
            self._next = _Worker(job)
        else:
            self._launch(_Worker(job))
            self.busy_changed.emit(True)

    def stop(self) -> None:
        """Ask the job to end early. What it returns still arrives."""
        for worker in (self._worker, self._next):
            if worker:
                worker.stop.set()

    def cancel(self) -> None:
        """End the job and hear no more of it."""
        self.stop()
        self._next = None
        if self._worker:
            self._worker.is_wanted = False

    def shut_down(self) -> None:
        self.cancel()
        if self._worker:
            self._worker.wait()
            interpreter_guard().check()

    def retire(self) -> None:
        """Shut down and start nothing more, even if a timer or a late signal asks."""
        self._is_retired = True
        self.shut_down()

    def _launch(self, worker: "_Worker") -> None:
        self._worker = worker
        worker.finished.connect(self._finish)
        interpreter_guard().start(worker)
        self._batches.start(_FIRST_BATCH_MILLISECONDS)

    def _deliver_reports(self) -> None:
        worker = self._worker
        self._batches.setInterval(min(self._batches.interval() + 1, _BATCH_MILLISECONDS))
        if worker and worker.is_wanted and worker.reports:
            self.reported.emit([worker.reports.popleft() for _ in range(len(worker.reports))])

    def _finish(self) -> None:
        self._deliver_reports()
        done, following = self._worker, self._next
        assert done is not None
        done.wait()
        self._worker = self._next = None
        if following:
            self._launch(following)
        else:
            self._batches.stop()
            self.busy_changed.emit(False)
        interpreter_guard().check()
        if done.error:
            if done.is_wanted:
                self.failed.emit()
            raise done.error
        if done.is_wanted:
            self.finished.emit(done.outcome)


def stoppable_jobs(owner: QObject) -> list[JobRunner]:
    """The runners under `owner` that are at work on something that the user may stop."""
    return [each for each in owner.findChildren(JobRunner) if each.is_stoppable and each.is_busy]


def shut_down_jobs(owner: QObject) -> None:
    """Wait for every job under `owner`. Call it before a window or a dialog goes."""
    runners = owner.findChildren(JobRunner)
    for runner in runners:
        runner.cancel()
    for runner in runners:
        runner.shut_down()


class _AllRunners(QObject):
    busy_changed = Signal()


@cache
def all_runners() -> _AllRunners:
    """Speaks for every runner, since features make theirs at any time."""
    return _AllRunners()


class _PoliteStop(threading.Event):
    """Every long job looks at its stop signal often, which is its chance to let the window work."""

    def __init__(self) -> None:
        super().__init__()
        self._stand_aside = interpreter_guard().stand_aside

    def is_set(self) -> bool:
        if not super().is_set():
            self._stand_aside()
        return super().is_set()


class _Worker(QThread):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self.stop = _PoliteStop()
        self.reports: deque[object] = deque()
        self.is_wanted = True
        self.outcome: object = None
        self.error: Exception | None = None
        self._job = job

    def run(self) -> None:
        try:
            self.outcome = self._job(self.reports.append, self.stop)
        except Exception as error:
            self.error = error


class InterpreterGuard(QObject):
    """Keeps Python's own machinery from harming the window while a worker thread runs.

    Three things change for as long as any thread that it started is running.

    The garbage collector runs on whichever thread allocates, and a Qt object that it frees on a
    worker crashes the program. So it is switched off, and run from the GUI thread instead.

    One repaint of a plot takes the GIL many times, and behind a worker in plain Python each
    turn waits for the switch interval of 5 ms. So the interval is shortened.

    Those turns still make a repaint several times as slow. So the GUI thread keeps a pulse, and a
    worker that finds it late stands aside until the next.
    """

    def __init__(self) -> None:
        super().__init__()
        self._threads: list[QThread] = []
        self._usual_interval = sys.getswitchinterval()
        self._timer = QTimer(self, interval=_CHECK_MILLISECONDS)
        self._timer.timeout.connect(self._collect)
        self._pulse = QTimer(self, interval=_PULSE_MILLISECONDS)
        self._pulse.setTimerType(Qt.TimerType.PreciseTimer)
        self._pulse.timeout.connect(self._beat)
        self._beaten_at, self._next_beat = 0.0, threading.Event()

    def start(self, thread: QThread) -> None:
        gc.disable()
        sys.setswitchinterval(_SWITCH_SECONDS)
        self._threads.append(thread)
        if not self._timer.isActive():
            self._timer.start()
            self._pulse.start()
            self._beat()
        thread.start()

    def stand_aside(self) -> None:
        """For a worker to call often. It waits briefly, as the window may be waiting for it."""
        beat, silence = self._next_beat, time.perf_counter() - self._beaten_at
        if _BUSY_AFTER_SECONDS < silence < _LONGEST_WAIT_SECONDS:
            beat.wait(_LONGEST_WAIT_SECONDS - silence)

    def check(self) -> None:
        """Put things back if the last thread has ended."""
        self._threads = [thread for thread in self._threads if thread.isRunning()]
        if not self._threads:
            self._timer.stop()
            self._pulse.stop()
            sys.setswitchinterval(self._usual_interval)
            gc.enable()

    def _beat(self) -> None:
        self._beaten_at = time.perf_counter()
        beat, self._next_beat = self._next_beat, threading.Event()
        beat.set()

    def _collect(self) -> None:
        counts, thresholds = gc.get_count(), gc.get_threshold()
        due = [age for age in range(3) if counts[age] > thresholds[age]]
        if due:
            gc.collect(max(due))
        self.check()


@cache
def interpreter_guard() -> InterpreterGuard:
    return InterpreterGuard()
