"""Keeps Python's own machinery from harming the window while a worker thread runs."""

import gc
import sys
import threading
import time
from functools import cache

from PySide6.QtCore import QObject, Qt, QThread, QTimer

_CHECK_MILLISECONDS = 100
_PULSE_MILLISECONDS = 3
_BUSY_AFTER_SECONDS, _LONGEST_WAIT_SECONDS = 0.005, 0.15  # since the last pulse
_SWITCH_SECONDS = 1e-3 if sys.platform == "win32" else 1e-4
"""Windows waits in whole milliseconds, and a wait of 0 would have the threads spin."""


class InterpreterGuard(QObject):
    """Three things change for as long as any thread that it started is running.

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
