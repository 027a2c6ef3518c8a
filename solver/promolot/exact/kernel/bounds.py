"""Backward sweeps: a lower bound on the cost to the end, from every layer, state and stock.

A sweep fills one table. It ignores the budget and the count, and charges a price for each instead.
"""

import math

import cython
import numpy as np
from numpy.typing import ArrayLike

from promolot.exact.kernel.buffers import floats, integers
from promolot.exact.kernel.hull import Hull
from promolot.exact.kernel.network import Network

INFINITE = math.inf


class Bounds:
    """The tables lie at the bottom of the stack of pieces, up to `top`.

    `is_exact` says that the latest sweep kept every piece.
    """

    def __init__(self, network: Network, place: ArrayLike, most_tables: int) -> None:
        """`network` may have merged states. `place` has one of them for each of the search's."""
        self._network = network
        self._pieces = network.pieces
        self._hull = Hull(network.pieces)
        self._place = integers(place)
        size = most_tables * (network.horizon + 1) * network.state_count
        self._functions = integers(np.zeros(size, dtype=np.intp))
        self.budget_price = floats(np.zeros(most_tables))
        self.count_price = floats(np.zeros(most_tables))
        self._tops = integers(np.zeros(most_tables + 1))
        self.keep_first(0)

    def keep_first(self, count: int) -> None:
        self.table_count, self.top = count, self._tops[count]

    def add(self, budget_price: float, count_price: float, exact_pieces: int) -> float:
        """Sweep a new table. Returns its bound on the whole cost: infinite if there is no plan."""
        table, network = self._next_table(budget_price, count_price), self._network
        self._fill(table, exact_pieces, network, -1)
        root = self._functions[self._slot(table, 0, network.initial)]
        cost = INFINITE
        for piece in range(self._pieces.first(root), self._pieces.end(root)):
            cost = min(cost, self._pieces.value(piece, self._pieces.low[piece]))
        return cost + network.sunk_cost - budget_price * network.budget - count_price * network.most

    def add_with_exception(self, table: int, once: Network, exact_pieces: int) -> None:
        """A table like `table`, for plans that follow `once` in exactly one period."""
        new = self._next_table(self.budget_price[table], self.count_price[table])
        self._fill(new, exact_pieces, once, table)

    def estimate(self, table: int, layer: int, state: int, piece: int) -> float:
        """The least of a forward piece plus the table's cost to the end."""
        f = self._functions[self._slot(table, layer, self._place[state])]
        tolerance = self._pieces.tolerance
        low, high = -self._pieces.high[piece], -self._pieces.low[piece]
        intercept = self._pieces.intercept[piece]
        # Both sides have paid for holding this layer's stock.
        slope = self._network.holding_cost[layer] - self._pieces.slope[piece]
        if self._pieces.low[piece] < self._network.safety_stock[layer]:
            intercept -= self._network.shortfall_cost * self._network.safety_stock[layer]
            slope -= self._network.shortfall_cost
        other, end = self._pieces.first(f), self._pieces.end(f)
        beyond = end
        while other < beyond:
            middle = (other + beyond) >> 1
            if self._pieces.high[middle] < low - tolerance:
                other = middle + 1
            else:
                beyond = middle
        least = INFINITE
        while other < end and self._pieces.low[other] <= high + tolerance:
            tilt = slope + self._pieces.slope[other]
            x = (
                max(low, self._pieces.low[other])
                if tilt > 0
                else min(high, self._pieces.high[other])
            )
            least = min(least, intercept + self._pieces.intercept[other] + tilt * x)
            other += 1
        return least

    def _next_table(self, budget_price: float, count_price: float) -> int:
        table = self.table_count
        assert table < len(self.budget_price)
        self.budget_price[table], self.count_price[table] = budget_price, count_price
        return table

    def _fill(self, table: int, exact_pieces: int, once: Network, after: int) -> None:
        self._pieces.top, self.is_exact = self.top, True
        with cython.nogil:
            self._sweep(table, exact_pieces, once, after)
        self.table_count += 1
        self.top = self._tops[self.table_count] = self._pieces.top

    def _slot(self, table: int, layer: int, state: int) -> int:
        return (table * (self._network.horizon + 1) + layer) * self._network.state_count + state

    def _sweep(self, table: int, exact_pieces: int, once: Network, after: int) -> int:
        horizon = self._network.horizon
        closing = self._pieces.flat(-self._network.most_stock[horizon], 0.0)
        closing = self._network.hold_mirrored(closing, horizon)
        for state in range(self._network.state_count):
            self._functions[self._slot(table, horizon, state)] = closing if after < 0 else 0
        for period in range(horizon - 1, -1, -1):
            starting = self._starting(self._network, table, period)
            starting_once = self._starting(once, after, period) if after >= 0 else 0
            for state in range(self._network.state_count):
                if (
                    not self._network.first_layer[state]
                    <= period
                    <= self._network.last_layer[state]
                ):
                    continue
                top = self._pieces.top
                f = self._step(self._network, table, period, state, starting)
                if after >= 0:
                    f = self._pieces.envelope(
                        f, self._step(once, after, period, state, starting_once)
                    )
                f = self._network.hold_mirrored(f, period)
                coarse = self._hull.coarsen(f, exact_pieces)
                self.is_exact &= coarse == f
                self._functions[self._slot(table, period, state)] = self._pieces.keep(coarse, top)
        return 0

    def _starting(self, network: Network, table: int, period: int) -> int:
        """The cost to the end, after production, if some promotion starts in the period."""
        top, best = self._pieces.top, 0
        for level in range(network.level_count):
            cost = network.start_cost[period, level]
            if cost < INFINITE:
                cost += self.budget_price[table] * network.spend[period, level]
                cost += self.count_price[table] * network.count[period]
                state = network.entry[level]
                later = self._functions[self._slot(table, period + 1, state)]
                best = self._pieces.envelope(network.sell(later, period, state, cost), best)
        return self._pieces.keep(best, top)

    def _step(self, network: Network, table: int, period: int, state: int, starting: int) -> int:
        best = starting if network.is_free[state] else 0
        if network.may_be_quiet(period):
            following = network.following[state]
            later = self._functions[self._slot(table, period + 1, following)]
            sold = network.sell(later, period, following, network.quiet_cost[period])
            best = self._pieces.envelope(sold, best)
        return network.produce(best, period)
