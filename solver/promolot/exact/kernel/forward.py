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
MANY_STEPS = 100  # sizes of lot, from which on they are not all tried
FEW_STEPS = 16


class Forward:
    def __init__(self, network: Network, bounds: Bounds, node_ceiling: int) -> None:
        self.network = network
        self.nodes = Nodes(network.horizon, node_ceiling, network.pieces.meter)
        self._pieces, self._meter = network.pieces, network.pieces.meter
        self._bounds = bounds
        self._edges = Edges(self.nodes, network.pieces)
        self._beam = Beam(network.pieces)

    def keep_limits(self, tables: Sequence[int]) -> None:
        """Later passes obey the budget and the count, and prune by the best of these tables."""
        self._tables = integers(tables)
        self.keeps_limits, self.budget_price, self.count_price = True, 0.0, 0.0

    def guess_at(self, table: int, budget_price: float, count_price: float) -> None:
        """Like `price_limits`, but the table only guides: at other prices it bounds nothing."""
        self.price_limits(table)
        self.budget_price, self.count_price = budget_price, count_price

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
        with cython.nogil:
            self.search(layer, first_step, width, cutoff)
        return self.set_aside

    def search(self, layer: int, first_step: Network, width: int, cutoff: float) -> int:
        """`run`, for compiled callers that have released the GIL. It leaves `set_aside`."""
        self._begin(layer, first_step, width, cutoff)
        for period in range(layer + 1, self.network.last):
            self._advance(self.network, period, True)
        self.set_aside = self._beam.best_set_aside
        return 0

    def step(self, layer: int, first_step: Network, width: int, cutoff: float) -> float:
        """Like `run`, but only as far as the next layer. It leaves its `least_estimate`."""
        with cython.nogil:
            self._begin(layer, first_step, width, cutoff)
        return self._beam.best_set_aside

    def _begin(self, layer: int, first_step: Network, width: int, cutoff: float) -> int:
        if layer == self.network.first:
            self._open_root(layer)
        self._pieces.top, self.nodes.top = self.nodes.stack_top[layer], self.nodes.first[layer + 1]
        self._beam.reset(width)
        self._cutoff, self._is_probing, self.least_estimate = cutoff, False, INFINITE
        return self._advance(first_step, layer, first_step is self.network)

    def ends(self) -> list[tuple[float, float, int, float]]:
        """The cost, spend, node and closing stock of the best way into each node at the end."""
        found = []
        for node in range(self.nodes.first[self.network.last], self.nodes.top):
            cost = self.cost_at_end(node)
            found.append((cost, self.nodes.spend[node], node, self.closing_stock))
        return found

    def states_in(self, layer: int) -> list[int]:
        """Of the nodes that the latest pass kept."""
        first, end = self.nodes.first[layer], self.nodes.first[layer + 1]
        return [self.nodes.state[node] for node in range(first, end)]

    def cost_at_end(self, node: int) -> float:
        """The least of the node's function. It leaves the stock there in `closing_stock`."""
        f, cost = self.nodes.function[node], INFINITE
        for piece in range(self._pieces.first(f), self._pieces.end(f)):
            falls = self._pieces.slope[piece] < 0
            x = self._pieces.high[piece] if falls else self._pieces.low[piece]
            if self._pieces.value(piece, x) < cost:
                cost, self.closing_stock = self._pieces.value(piece, x), x
        return cost

    def _open_root(self, layer: int) -> int:
        self._pieces.top, self.nodes.top = self._bounds.top, 0
        root = self.nodes.add(self.network.initial, 0, 0.0)
        self.nodes.function[root] = self.network.root()
        self.nodes.first[layer], self.nodes.first[layer + 1] = 0, 1
        self.nodes.stack_top[layer] = self._pieces.top
        return 0

    def _advance(self, network: Network, period: int, is_as_swept: bool) -> int:
        self._edges.link(network, period)
        self._period, has_started = period, False
        while self._edges.has_more():
            f = self._edges.advance()
            self._move, self._source = self._edges.move, self._edges.source
            if is_as_swept and self._move >= network.state_count:
                if not has_started:
                    self._beam.trim()
                has_started = True
                f = self._worth_a_start(f, period, self._move - network.state_count, self._source)
            f = self._edges.undominated(f)
            if f:
                self._sell(network, self._produce(network, f))
        self._beam.settle(self.nodes, self.nodes.first[period + 1])
        self.nodes.first[period + 2] = self.nodes.top
        self.nodes.stack_top[period + 1] = self._pieces.top
        return 0

    def _worth_a_start(self, f: int, period: int, row: int, source: int) -> int:
        """The run of f's pieces from the first to the last that a start may do well from."""
        count, spend = self.nodes.count[source], self.nodes.spend[source]
        limit, first, end = min(self._cutoff, self._beam.threshold), -1, 0
        for piece in range(self._pieces.first(f), self._pieces.end(f)):
            for index in range(len(self._tables)):
                table = self._tables[index]
                estimate = self._bounds.estimate_start(table, period, row, piece)
                if estimate - self._credit(table, count, spend) >= limit:
                    break
            else:
                first, end = (piece if first < 0 else first), piece + 1
        return self._pieces.run(first, end) if end else 0

    def _produce(self, network: Network, f: int) -> int:
        period, step = self._period, network.multiple[self._period]
        steps = (network.room(period) / step + 0.5) // 1.0 if step > 0 else 0.0
        if steps < MANY_STEPS or not network.can_make(period, self._move):
            return network.produce(f, period, self._move, step, INFINITE)
        self._ranges_left = 2 + self._beam.width // FEW_STEPS
        idle = f if network.can_idle(period, self._move) else 0
        return self._pieces.envelope(self._make_sparingly(network, f, 0.0, steps), idle)

    def _make_sparingly(self, network: Network, f: int, fewest: float, most: float) -> int:
        """Too many sizes of lot to try: halve their range, and follow the halves that promise."""
        step, top = network.multiple[self._period], self._pieces.top
        if most - fewest < FEW_STEPS:
            self._ranges_left -= 1
            return network.make(f, self._period, fewest * step, most * step, step, True, INFINITE)
        middle = (fewest + most) // 2.0
        of_small = self._probe(network, f, fewest * step, middle * step)
        of_large = self._probe(network, f, (middle + 1) * step, most * step)
        made = 0
        for turn in range(2):
            is_small = (of_small <= of_large) == (turn == 0)
            estimate = of_small if is_small else of_large
            if estimate >= min(self._cutoff, self._beam.threshold):
                break
            if self._ranges_left <= 0:
                self._beam.best_set_aside = min(self._beam.best_set_aside, estimate)
                break
            low, high = (fewest if is_small else middle + 1), (middle if is_small else most)
            made = self._pieces.envelope(self._make_sparingly(network, f, low, high), made)
        return self._pieces.keep(made, top)

    def _probe(self, network: Network, f: int, least: float, most: float) -> float:
        """The lowest estimate by any lot of this range, whole or not."""
        top, self._is_probing, self._probed = self._pieces.top, True, INFINITE
        self._sell(network, network.make(f, self._period, least, most, 0.0, True, INFINITE))
        self._pieces.top, self._is_probing = top, False
        return self._probed

    def _sell(self, network: Network, made: int) -> int:
        period, source, top = self._period, self._source, self._pieces.top
        if self._move < network.state_count:
            sold = network.sell(made, period, self._move, network.quiet_cost[period])
            count, spend = self.nodes.count[source], self.nodes.spend[source]
            return self._arrive(sold, period + 1, self._move, count, spend)
        for level in range(network.level_count):
            cost = network.start_cost[period, level]
            count = self.nodes.count[source] + network.count[period]
            spend = self.nodes.spend[source] + network.spend[period, level]
            state = network.entry[self._move - network.state_count, level]
            if not self.keeps_limits:
                cost += self.budget_price * spend + self.count_price * count
                count, spend = 0, 0.0
            if cost < INFINITE and spend <= network.budget and state >= 0:
                sold = network.sell(made, period, state, cost)
                self._arrive(sold, period + 1, state, count, spend)
                self._pieces.top = top
        return 0

    def _arrive(self, sold: int, layer: int, state: int, count: int, spend: float) -> int:
        """Hand the beam each piece that may still lead to a plan within the cutoff."""
        f = self.network.hold(sold, layer, state)
        node, first, end = -1, self._pieces.first(f), self._pieces.end(f)
        self._meter.spend(4 * (end - first))
        for piece in range(first, end):
            estimate = self._estimate(piece, layer, state, count, spend)
            if self._is_probing:
                self._probed = min(self._probed, estimate)
            elif estimate < min(self._cutoff, self._beam.threshold):
                if node < 0:
                    node = self.nodes.add(state, count, spend)
                self.least_estimate = min(self.least_estimate, estimate)
                self._beam.admit(node, piece, estimate)
        self._meter.explored += 1
        self._meter.cut_off += 1 if node < 0 else 0
        return 0

    def _estimate(self, piece: int, layer: int, state: int, count: int, spend: float) -> float:
        """No plan through the piece costs less."""
        limit, estimate = min(self._cutoff, self._beam.threshold), -INFINITE
        for index in range(len(self._tables)):
            table = self._tables[index]
            credit = self._credit(table, count, spend)
            estimate = max(estimate, self._bounds.estimate(table, layer, state, piece) - credit)
            if estimate >= limit:  # the next piece is much alike, so it tries this table first
                self._tables[index], self._tables[0] = self._tables[0], table
                break
        return estimate

    def _credit(self, table: int, count: int, spend: float) -> float:
        """What the table's prices make of the budget and the count that are left."""
        credit = self._bounds.budget_price[table] * (self.network.budget - spend)
        return credit + self._bounds.count_price[table] * (self.network.most - count)
