"""The branch and bound: one pass forward in time.

Branching is the choice of edge. The envelope is the dominance test. A piece is dropped when its
cost plus the bound passes the cutoff, and set aside when the beam has no room for it.
"""

import math
from collections.abc import Sequence

import cython

from promolot.exact.kernel.beam import Beam
from promolot.exact.kernel.bounds import Bounds
from promolot.exact.kernel.buffers import integers
from promolot.exact.kernel.edges import Edges
from promolot.exact.kernel.network import Network
from promolot.exact.kernel.nodes import Nodes

INFINITE = math.inf


class Forward:
    def __init__(self, network: Network, bounds: Bounds, node_ceiling: int) -> None:
        self.network = network
        self.nodes = Nodes(network.horizon, node_ceiling, network.pieces.meter)
        self._pieces, self._meter = network.pieces, network.pieces.meter
        self._bounds = bounds
        self._edges = Edges()
        self._beam = Beam(network.pieces)

    def keep_limits(self, tables: Sequence[int]) -> None:
        """Later passes obey the budget and the count, and prune by the best of these tables."""
        self._tables = integers(tables)
        self.keeps_limits, self.budget_price, self.count_price = True, 0.0, 0.0

    def price_limits(self, table: int) -> None:
        """Later passes pay this table's prices for the budget and the count instead."""
        self._tables = integers([table])
        self.keeps_limits = False
        self.budget_price = self._bounds.budget_price[table]
        self.count_price = self._bounds.count_price[table]

    def run(self, layer: int, first_step: Network, width: int, cutoff: float) -> float:
        """Search from `layer`, whose period follows `first_step`. Earlier layers stay as they are.

        Returns a cost below which this pass missed no plan for lack of width.
        """
        if layer == 0:
            self._open_root()
        self._pieces.top, self.nodes.top = self.nodes.stack_top[layer], self.nodes.first[layer + 1]
        self._beam.reset(width)
        self._cutoff = cutoff
        with cython.nogil:
            self._advance(first_step, layer)
            for period in range(layer + 1, self.network.horizon):
                self._advance(self.network, period)
        return self._beam.best_set_aside

    def ends(self) -> list[tuple[float, float, int, float]]:
        """The cost, spend, node and closing stock of the best way into each node at the end."""
        found = []
        for node in range(self.nodes.first[self.network.horizon], self.nodes.top):
            f, cost, stock = self.nodes.function[node], INFINITE, 0.0
            for piece in range(self._pieces.first(f), self._pieces.end(f)):
                falls = self._pieces.slope[piece] < 0
                x = self._pieces.high[piece] if falls else self._pieces.low[piece]
                if self._pieces.value(piece, x) < cost:
                    cost, stock = self._pieces.value(piece, x), x
            found.append((cost, self.nodes.spend[node], node, stock))
        return found

    def _open_root(self) -> None:
        self._pieces.top, self.nodes.top = self._bounds.top, 0
        stock = self._pieces.flat(self.network.least_stock[0], self.network.least_stock[0])
        root = self.nodes.add(self.network.initial, 0, 0.0)
        self.nodes.function[root] = self._pieces.shift(stock, 0.0, self.network.sunk_cost)
        self.nodes.first[0], self.nodes.first[1] = 0, 1
        self.nodes.stack_top[0] = self._pieces.top

    def _advance(self, network: Network, period: int) -> int:
        self._edges.link(network, self.nodes, period)
        top = self._pieces.top
        thriftier = 0  # the envelope of the group's nodes so far, which all spent less
        rank = 0
        while rank < self._edges.size:
            source, target = self._edges.source(rank), self._edges.target(rank)
            f = self.nodes.function[source]
            rank += 1
            while self._edges.shares_node(rank):
                f = self._pieces.envelope(self.nodes.function[self._edges.source(rank)], f)
                f = self._pieces.keep(f, max(top, self._pieces.end(thriftier)))
                self._meter.dominated += 1
                rank += 1
            f = self._pieces.below(f, thriftier)
            if not f:
                self._meter.dominated += 1
            elif target == network.state_count:
                self._start_each_level(network, period, network.produce(f, period), source)
            else:
                made = network.produce(f, period)
                sold = network.sell(made, period, target, network.quiet_cost[period])
                count, spend = self.nodes.count[source], self.nodes.spend[source]
                self._arrive(sold, period + 1, target, count, spend)
            thriftier = self._pieces.envelope(f, thriftier) if self._edges.shares_group(rank) else 0
            thriftier = self._pieces.keep(thriftier, top)
        self._beam.settle(self.nodes, self.nodes.first[period + 1])
        self.nodes.first[period + 2] = self.nodes.top
        self.nodes.stack_top[period + 1] = self._pieces.top
        return 0

    def _start_each_level(self, network: Network, period: int, made: int, source: int) -> int:
        top = self._pieces.top
        for level in range(network.level_count):
            cost = network.start_cost[period, level]
            count = self.nodes.count[source] + network.count[period]
            spend = self.nodes.spend[source] + network.spend[period, level]
            if not self.keeps_limits:
                cost += self.budget_price * spend + self.count_price * count
                count, spend = 0, 0.0
            if cost < INFINITE and spend <= network.budget:
                state = network.entry[level]
                self._arrive(
                    network.sell(made, period, state, cost), period + 1, state, count, spend
                )
                self._pieces.top = top
        return 0

    def _arrive(self, sold: int, layer: int, state: int, count: int, spend: float) -> int:
        """Hand the beam each piece that may still lead to a plan within the cutoff."""
        f = self.network.hold(sold, layer)
        self._meter.spend(4 * (self._pieces.end(f) - self._pieces.first(f)))
        node = -1
        for piece in range(self._pieces.first(f), self._pieces.end(f)):
            estimate = self._estimate(piece, layer, state, count, spend)
            if estimate < min(self._cutoff, self._beam.threshold):
                if node < 0:
                    node = self.nodes.add(state, count, spend)
                self._beam.admit(node, piece, estimate)
        self._meter.explored += 1
        self._meter.cut_off += 1 if node < 0 else 0
        return 0

    def _estimate(self, piece: int, layer: int, state: int, count: int, spend: float) -> float:
        """No plan through the piece costs less."""
        limit, estimate = min(self._cutoff, self._beam.threshold), -INFINITE
        for index in range(len(self._tables)):
            table = self._tables[index]
            credit = self._bounds.budget_price[table] * (self.network.budget - spend)
            credit += self._bounds.count_price[table] * (self.network.most - count)
            estimate = max(estimate, self._bounds.estimate(table, layer, state, piece) - credit)
            if estimate >= limit:
                break
        return estimate
