"""Counts the kernel's work and nodes, and looks up from it every few milliseconds."""

from collections.abc import Callable

import cython

from promolot.model.monitor import Monitor
from promolot.model.text import mark

POLL_INTERVAL = 1_500_000 if cython.compiled else 10_000


def is_compiled() -> bool:
    return bool(cython.compiled)


class Meter:
    """Work is counted in pieces, not seconds, so that a search takes the same path every time."""

    def __init__(self, monitor: Monitor, on_poll: Callable[[], None] | None = None) -> None:
        self.work = self.explored = self.dominated = self.cut_off = self._next_poll = 0
        self._monitor, self._on_poll = monitor, on_poll

    def spend(self, work: int) -> int:
        """Every loop of the kernel comes by here, so that Stop is heard in any phase."""
        self.work += work + 8
        if self.work >= self._next_poll:
            self._next_poll = self.work + POLL_INTERVAL
            with cython.gil:
                self.poll()
        return 0

    def poll(self) -> None:
        self.hand_in()
        if self._on_poll:
            self._on_poll()
        self._monitor.check()

    def hand_in(self) -> None:
        dropped = {
            mark("Outdone by another node"): self.dominated,
            mark("Bound not good enough"): self.cut_off,
        }
        self._monitor.count(self.explored + self.dominated, dropped)
        self.explored = self.dominated = self.cut_off = 0
