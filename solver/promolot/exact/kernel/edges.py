"""The ways out of one layer's nodes, ranked so that those which meet lie side by side."""

import cython

from promolot.exact.kernel.buffers import blank_floats, blank_integers
from promolot.exact.kernel.network import Network
from promolot.exact.kernel.nodes import Nodes
from promolot.exact.kernel.pieces import Pieces


class Edges:
    """In order of move, count and spend. A group has one move and one count.

    One move starts any level, so nodes are merged and their production is worked out once for all.
    `move` and `source` are those of the edge at hand.
    """

    def __init__(self, nodes: Nodes, pieces: Pieces) -> None:
        self._nodes, self._pieces, self._meter = nodes, pieces, pieces.meter
        self._thriftier = self._latest = 0
        self._allocate(256)

    def link(self, network: Network, period: int) -> int:
        first, end = self._nodes.first[period], self._nodes.first[period + 1]
        self._clear(network.way_count * (end - first))
        for way in range(network.way_count):
            for node in range(first, end):
                move = network.moves[self._nodes.state[node], way]
                has_room = self._nodes.count[node] + network.count[period] <= network.most
                if (has_room or move < network.state_count) and network.is_open(period, move):
                    self._add(node, move)
        return self._sort()

    def link_by_state(self, first: int, end: int) -> int:
        """For a pass backward in time: each of these nodes, with its state for a move."""
        self._clear(end - first)
        for node in range(first, end):
            self._add(node, self._nodes.state[node])
        return self._sort()

    def has_more(self) -> bool:
        """After the last edge, it frees what the edges left on the stack."""
        if self._rank == self._size:
            self._pieces.top = self._floor
        return self._rank < self._size

    def advance(self) -> int:
        """The envelope of the next edges that agree in all. It frees what the last ones left."""
        edge = self._order[self._rank]
        self.source, self.move = self._source[edge], self._group[edge] >> 20
        if self._rank and self._group[self._order[self._rank - 1]] == self._group[edge]:
            self._thriftier = self._pieces.envelope(self._latest, self._thriftier)
        else:
            self._thriftier = 0
        self._thriftier, self._latest = self._pieces.keep(self._thriftier, self._floor), 0
        f, top = self._nodes.function[self.source], self._pieces.top
        self._rank += 1
        while self._rank < self._size and not self._precedes(edge, self._order[self._rank]):
            other = self._nodes.function[self._source[self._order[self._rank]]]
            f = self._pieces.keep(self._pieces.envelope(other, f), top)
            self._meter.dominated += 1
            self._rank += 1
        return f

    def undominated(self, f: int) -> int:
        """f, where it costs less than every earlier edge of its group. Those all spent less."""
        self._latest = self._pieces.below(f, self._thriftier)
        self._meter.dominated += self._latest == 0
        return self._latest

    def _clear(self, room: int) -> int:
        if room > len(self._order):
            with cython.gil:
                self._allocate(2 * room)
        self._size = self._rank = 0
        self._floor = self._pieces.top
        return 0

    def _add(self, node: int, move: int) -> None:
        edge = self._size
        self._source[edge] = node
        self._group[edge] = move << 20 | self._nodes.count[node]
        self._spend[edge] = self._nodes.spend[node]
        self._order[edge] = edge
        self._size = edge + 1

    def _sort(self) -> int:
        run = 1
        while run < self._size:
            left = 0
            while left + run < self._size:
                self._merge(left, left + run, min(left + 2 * run, self._size))
                left += 2 * run
            self._meter.spend(self._size)
            run *= 2
        return 0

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
