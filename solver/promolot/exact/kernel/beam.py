"""The most promising pieces of the layer that is being built."""

import math

import cython

from promolot.exact.kernel.buffers import blank_floats, blank_integers
from promolot.exact.kernel.nodes import Nodes
from promolot.exact.kernel.pieces import Pieces

INFINITE = math.inf


class Beam:
    """Keeps the `width` lowest estimates, in order of arrival.

    No plan through a piece that was set aside costs less than `best_set_aside`.
    """

    def __init__(self, pieces: Pieces) -> None:
        self._pieces = pieces
        self._allocate(64)

    def reset(self, width: int) -> int:
        if 2 * width > len(self._node):
            with cython.gil:
                self._allocate(2 * width)
        self.width, self._size = width, 0
        self.threshold = self.best_set_aside = INFINITE
        return 0

    def admit(self, node: int, piece: int, estimate: float) -> int:
        """The estimate must be below `threshold`."""
        slot = self._size
        self._low[slot] = self._pieces.low[piece]
        self._high[slot] = self._pieces.high[piece]
        self._intercept[slot] = self._pieces.intercept[piece]
        self._slope[slot] = self._pieces.slope[piece]
        self._estimate[slot] = estimate
        self._node[slot] = node
        self._size = slot + 1
        return self._narrow() if self._size == 2 * self.width else 0

    def trim(self) -> int:
        """Bring `threshold` up to date."""
        return self._narrow() if self._size > self.width else 0

    def settle(self, nodes: Nodes, first: int) -> int:
        """Give the nodes from `first` on their functions, drop those with none, and start anew."""
        self.trim()
        nodes.top = first
        slot = 0
        while slot < self._size:
            node, end = self._node[slot], slot + 1
            while end < self._size and self._node[end] == node:
                end += 1
            self._pieces.open(end - slot)
            for kept in range(slot, end):
                self._pieces.append(
                    self._low[kept], self._high[kept], self._intercept[kept], self._slope[kept]
                )
            nodes.copy(node, nodes.top)
            nodes.function[nodes.top] = self._pieces.close()
            nodes.top += 1
            slot = end
        self._size, self.threshold = 0, INFINITE
        return 0

    def _narrow(self) -> int:
        self.threshold = self._kth_least(self.width)
        self.best_set_aside = min(self.best_set_aside, self.threshold)
        room_for_ties = self.width
        for slot in range(self._size):
            room_for_ties -= 1 if self._estimate[slot] < self.threshold else 0
        kept = 0
        for slot in range(self._size):
            estimate = self._estimate[slot]
            if estimate == self.threshold:
                room_for_ties -= 1
            if estimate < self.threshold or (estimate == self.threshold and room_for_ties >= 0):
                self._low[kept], self._high[kept] = self._low[slot], self._high[slot]
                self._intercept[kept], self._slope[kept] = self._intercept[slot], self._slope[slot]
                self._estimate[kept], self._node[kept] = estimate, self._node[slot]
                kept += 1
        self._size = kept
        return self._pieces.meter.spend(kept)

    def _kth_least(self, k: int) -> float:
        """Hoare's selection, counting from 0."""
        for slot in range(self._size):
            self._ranking[slot] = self._estimate[slot]
        first, last = 0, self._size - 1
        while first < last:
            self._pieces.meter.spend(last - first)
            pivot, left, right = self._ranking[k], first, last
            while left <= right:
                while self._ranking[left] < pivot:
                    left += 1
                while self._ranking[right] > pivot:
                    right -= 1
                if left <= right:
                    moved = self._ranking[left]
                    self._ranking[left] = self._ranking[right]
                    self._ranking[right] = moved
                    left, right = left + 1, right - 1
            first, last = (left if right < k else first), (right if k < left else last)
        return self._ranking[k]

    def _allocate(self, size: int) -> None:
        self._low, self._high = blank_floats(size), blank_floats(size)
        self._intercept, self._slope = blank_floats(size), blank_floats(size)
        self._estimate, self._ranking = blank_floats(size), blank_floats(size)
        self._node = blank_integers(size)
