"""The branch and bound backward in time, whose layers a forward pass can meet.

A node is a state, with the count and the spend from there to the end. Its function lies on the
mirrored axis, and has not yet paid for holding its own layer's stock.
"""

import math
from collections.abc import Sequence

import cython

from promolot.exact.kernel.beam import Beam
from promolot.exact.kernel.buffers import blank_integers, integers
from promolot.exact.kernel.edges import Edges
from promolot.exact.kernel.forward import Forward
from promolot.exact.kernel.network import Network
from promolot.exact.kernel.nodes import Nodes
from promolot.exact.kernel.pieces import Pieces
from promolot.exact.kernel.reach import Reach

INFINITE = math.inf


class Backward:
    """Only for the calendar graph, and lots of any size. Nodes count their layers from the end."""

    def __init__(self, network: Network, reach: Reach, node_ceiling: int) -> None:
        self._network, self._pieces, self._reach = network, network.pieces, reach
        self._nodes = Nodes(network.horizon, node_ceiling, network.pieces.meter)
        self._edges, self._beam = Edges(self._nodes, network.pieces), Beam(network.pieces)
        self._is_met = blank_integers(network.state_count)

    def run(self, tables: Sequence[int], width: int, cutoff: float) -> float:
        """Returns a cost below which this pass missed no plan for lack of width."""
        self._tables, self._cutoff = integers(tables), cutoff
        with cython.nogil:
            self._beam.reset(width)
            self._open_end()
            for period in range(self._network.horizon - 1, 0, -1):
                self._retreat(period)
        return self._beam.best_set_aside

    def meet(self, forward: Forward, layer: int) -> float:
        """The least cost of a plan that joins a node of each pass in this layer."""
        first, end = forward.nodes.first[layer], forward.nodes.first[layer + 1]
        for state in range(self._network.state_count):
            self._is_met[state] = False
        for earlier in range(first, end):
            self._is_met[forward.nodes.state[earlier]] = True
        least, depth = INFINITE, self._network.horizon - layer
        for later in range(self._nodes.first[depth], self._nodes.first[depth + 1]):
            state = self._nodes.state[later]
            count = self._network.most - self._nodes.count[later]
            spend = self._network.budget - self._nodes.spend[later]
            for earlier in range(first, end if self._is_met[state] else first):
                fits = (
                    forward.nodes.spend[earlier] <= spend and forward.nodes.count[earlier] <= count
                )
                if fits and forward.nodes.state[earlier] == state:
                    f, g = forward.nodes.function[earlier], self._nodes.function[later]
                    least = min(least, self._joined(forward.network.pieces, f, g))
        return least

    def _joined(self, pieces: Pieces, f: int, mirrored: int) -> float:
        least = INFINITE
        for piece in range(pieces.first(f), pieces.end(f)):
            rest = self._pieces.least_sum(
                mirrored, pieces.low[piece], pieces.high[piece], pieces.slope[piece]
            )
            least = min(least, pieces.intercept[piece] + rest)
        return least

    def _open_end(self) -> int:
        self._pieces.top, self._nodes.top = self._reach.top, 0
        last = self._network.horizon
        owed = max(-self._network.least_stock[last], 0.0)
        f = self._pieces.flat(-self._network.most_stock[last], owed)
        for state in range(self._network.state_count):
            node = self._nodes.add(state, 0, 0.0)
            self._nodes.function[node] = f
        self._nodes.first[0], self._nodes.first[1] = 0, self._nodes.top
        return 0

    def _retreat(self, period: int) -> int:
        depth = self._network.horizon - period
        first, end = self._nodes.first[depth - 1], self._nodes.first[depth]
        self._edges.link_by_state(first, end)
        while self._edges.has_more():
            f = self._edges.undominated(self._edges.advance())
            if f:
                self._leave(self._network.hold_mirrored(f, period + 1, self._edges.move), period)
        self._beam.settle(self._nodes, end)
        self._nodes.first[depth + 1] = self._nodes.top
        return 0

    def _leave(self, f: int, period: int) -> int:
        """By each way into the state of the edge at hand."""
        state, node = self._edges.move, self._edges.source
        count, spend = self._nodes.count[node], self._nodes.spend[node]
        has_sources = self._reach.first_source[state] < self._reach.first_source[state + 1]
        if has_sources and self._network.is_open(period, state):
            sold = self._network.sell(f, period, state, self._network.quiet_cost[period])
            self._arrive(sold, period, state, count, spend)
        count += self._network.count[period]
        for level in range(self._network.level_count):
            cost = self._network.start_cost[period, level]
            spent = spend + self._network.spend[period, level]
            fits = count <= self._network.most and spent <= self._network.budget
            if self._network.entry[0, level] == state and cost < INFINITE and fits:
                sold = self._network.sell(f, period, state, cost)
                self._arrive(sold, period, self._network.state_count, count, spent)
        return 0

    def _arrive(self, sold: int, layer: int, move: int, count: int, spend: float) -> int:
        """Hand the beam each piece that may do well, once for each state that has the move."""
        f = self._network.produce(sold, layer, move, 0.0, -self._network.least_stock[layer])
        first, end = self._pieces.first(f), self._pieces.end(f)
        if move == self._network.state_count:  # many states have it, so first test for them all
            while first < end and self._estimate(first, layer, move, count, spend) == INFINITE:
                first += 1
            while first < end and self._estimate(end - 1, layer, move, count, spend) == INFINITE:
                end -= 1
        for index in range(self._reach.first_source[move], self._reach.first_source[move + 1]):
            state, node = self._reach.source[index], -1
            self._pieces.meter.spend(4 * (end - first))
            for piece in range(first, end):
                estimate = self._estimate(piece, layer, state, count, spend)
                if estimate < INFINITE:
                    node = self._nodes.add(state, count, spend) if node < 0 else node
                    self._beam.admit(node, piece, estimate)
        return 0

    def _estimate(self, piece: int, layer: int, state: int, count: int, spend: float) -> float:
        """No plan through the piece costs less. Infinite if that rules it out."""
        limit, estimate = min(self._cutoff, self._beam.threshold), -INFINITE
        low, high = self._pieces.low[piece], self._pieces.high[piece]
        for index in range(len(self._tables)):
            table = self._tables[index]
            so_far = self._reach.function(table, layer, state)
            cost = self._pieces.least_sum(so_far, low, high, self._pieces.slope[piece])
            cost -= self._reach.budget_price[table] * (self._network.budget - spend)
            cost -= self._reach.count_price[table] * (self._network.most - count)
            estimate = max(estimate, self._pieces.intercept[piece] + cost)
            if estimate >= limit:  # the next piece is much alike, so it tries this table first
                self._tables[index], self._tables[0] = self._tables[0], table
                return INFINITE
        return estimate
