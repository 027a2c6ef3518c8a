"""Step 3.4 of the branch and bound: the nodes that no other beats, for each earliest setup."""

from array import array

import cython

_MOST_ENTRIES = 2**22  # 64 MiB. A node that finds no room is searched but not remembered.


class Frontiers:
    """A row for each period, in which pushed demand rises and cost falls."""

    def __init__(self, periods: int) -> None:
        self._periods = periods
        self._width = 4
        self._widest = _MOST_ENTRIES // periods
        self._length = array("i", [0]) * periods
        self._pushed = array("d", [0.0]) * (periods * self._width)
        self._cost = array("d", [0.0]) * (periods * self._width)

    def admit(self, period: int, pushed: float, cost: float) -> bool:
        """Remember this node, unless an earlier one costs no more and pushes no more."""
        if self._length[period] == self._width and 2 * self._width <= self._widest:
            with cython.gil:
                self._widen()
        start = period * self._width
        end = start + self._length[period]
        place = self._first_pushing_more(start, end, pushed)
        if place > start and self._cost[place - 1] <= cost:
            return False
        if place > start and self._pushed[place - 1] == pushed:
            place -= 1
        survivor = place
        while survivor < end and self._cost[survivor] >= cost:
            survivor += 1
        shift = place + 1 - survivor
        if self._length[period] + shift <= self._width:
            self._shift(survivor, end, shift)
            self._length[period] += shift
            self._pushed[place] = pushed
            self._cost[place] = cost
        return True

    def _first_pushing_more(self, start: int, end: int, pushed: float) -> int:
        while start < end:
            middle = (start + end) // 2
            if self._pushed[middle] <= pushed:
                start = middle + 1
            else:
                end = middle
        return start

    def _shift(self, start: int, end: int, shift: int) -> None:
        if shift == 0:
            return
        for step in range(end - start):
            entry = start + step if shift < 0 else end - 1 - step
            self._pushed[entry + shift] = self._pushed[entry]
            self._cost[entry + shift] = self._cost[entry]

    def _widen(self) -> None:
        width = self._width
        pushed = array("d", [0.0]) * (2 * width * self._periods)
        cost = array("d", [0.0]) * (2 * width * self._periods)
        for period in range(self._periods):
            for entry in range(period * width, period * width + self._length[period]):
                pushed[entry + period * width] = self._pushed[entry]
                cost[entry + period * width] = self._cost[entry]
        self._width, self._pushed, self._cost = 2 * width, pushed, cost
