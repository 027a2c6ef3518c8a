"""The nodes of the forward search, layer after layer."""

import cython

from promolot.exact.kernel.buffers import blank_floats, blank_integers, enlarged, room_for
from promolot.exact.kernel.meter import Meter


class Nodes:
    """A node is a state, a count and a spend, with the best cost of reaching it at each stock."""

    def __init__(self, horizon: int, ceiling: int, meter: Meter) -> None:
        self._meter = meter
        self.top = 0
        self._ceiling = ceiling
        self._size = min(ceiling, 1 << 13)
        self.state = blank_integers(self._size)
        self.count = blank_integers(self._size)
        self.spend = blank_floats(self._size)
        self.function = blank_integers(self._size)
        self.first = blank_integers(horizon + 2)  # of each layer
        self.stack_top = blank_integers(horizon + 1)  # of the pieces, once a layer is complete

    def add(self, state: int, count: int, spend: float) -> int:
        node = self.top
        if node == self._size:
            with cython.gil:
                self._grow(room_for(node + 1, self._ceiling))
        self.state[node], self.count[node], self.spend[node] = state, count, spend
        self.top = node + 1
        return node

    def copy(self, source: int, target: int) -> None:
        self.state[target] = self.state[source]
        self.count[target] = self.count[source]
        self.spend[target] = self.spend[source]

    def _grow(self, size: int) -> None:
        self.state = enlarged(self.state, self.top, size, self._meter.poll)
        self.count = enlarged(self.count, self.top, size, self._meter.poll)
        self.spend = enlarged(self.spend, self.top, size, self._meter.poll)
        self.function = enlarged(self.function, self.top, size, self._meter.poll)
        self._size = size
