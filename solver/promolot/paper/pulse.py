"""Lets a loop that has released the GIL be heard from, and stopped, every few milliseconds."""

from collections.abc import Callable

import cython


class Pulse:
    """Calls `beat` after each stretch of work. What `beat` raises unwinds the loop."""

    def __init__(self, beat: Callable[[], object]) -> None:
        self._beat = beat
        self._stretch = 1_000_000 if cython.compiled else 10_000
        self._steps = 0

    def spend(self, steps: int) -> int:
        """Count turns of an inner loop."""
        self._steps += steps
        if self._steps >= self._stretch:
            self._steps = 0
            with cython.gil:
                self._beat()
        return 0
