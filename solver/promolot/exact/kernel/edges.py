"""The ways out of one layer's nodes, ranked so that those which meet lie side by side."""

import cython

from promolot.exact.kernel.buffers import blank_floats, blank_integers
from promolot.exact.kernel.network import Network
from promolot.exact.kernel.nodes import Nodes


class Edges:
    """In order of move, count and spend. A group has one move and one count.

    One move starts any level, so nodes are merged and their production is worked out once for all.
    """

    def __init__(self) -> None:
        self.size = 0
        self._allocate(256)

    def link(self, network: Network, nodes: Nodes, period: int) -> int:
        first, end = nodes.first[period], nodes.first[period + 1]
        if network.way_count * (end - first) > len(self._order):
            with cython.gil:
                self._allocate(2 * network.way_count * (end - first))
        self.size = 0
        for way in range(network.way_count):
            for node in range(first, end):
                move = network.moves[nodes.state[node], way]
                has_room = nodes.count[node] + network.count[period] <= network.most
                if (has_room or move < network.state_count) and network.is_open(period, move):
                    self._add(nodes, node, move)
        run = 1
        while run < self.size:
            left = 0
            while left + run < self.size:
                self._merge(left, left + run, min(left + 2 * run, self.size))
                left += 2 * run
            network.pieces.meter.spend(self.size)
            run *= 2
        return 0

    def source(self, rank: int) -> int:
        return self._source[self._order[rank]]

    def move(self, rank: int) -> int:
        return self._group[self._order[rank]] >> 20

    def shares_group(self, rank: int) -> bool:
        """Whether there is an edge of this rank, in the group of the one before it."""
        if rank >= self.size:
            return False
        return self._group[self._order[rank]] == self._group[self._order[rank - 1]]

    def shares_node(self, rank: int) -> bool:
        if not self.shares_group(rank):
            return False
        return self._spend[self._order[rank]] == self._spend[self._order[rank - 1]]

    def _add(self, nodes: Nodes, node: int, move: int) -> None:
        edge = self.size
        self._source[edge] = node
        self._group[edge] = move << 20 | nodes.count[node]
        self._spend[edge] = nodes.spend[node]
        self._order[edge] = edge
        self.size = edge + 1

    def _precedes(self, edge: int, other: int) -> bool:
        if self._group[edge] != self._group[other]:
            return self._group[edge] < self._group[other]
        return self._spend[edge] < self._spend[other]

    def _merge(self, first: int, middle: int, end: int) -> None:
        """One step of a merge sort, which is quick on the long sorted runs that a layer has."""
        if not self._precedes(self._order[middle], self._order[middle - 1]):
            return
        for rank in range(first, middle):
            self._merged[rank] = self._order[rank]
        left, right, rank = first, middle, first
        while left < middle:
            if right < end and self._precedes(self._order[right], self._merged[left]):
                self._order[rank] = self._order[right]
                right += 1
            else:
                self._order[rank] = self._merged[left]
                left += 1
            rank += 1

    def _allocate(self, size: int) -> None:
        self._source = blank_integers(size)
        self._group = blank_integers(size)
        self._spend = blank_floats(size)
        self._order = blank_integers(size)
        self._merged = blank_integers(size)
