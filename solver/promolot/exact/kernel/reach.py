"""Forward sweeps: a lower bound on the cost so far, at every layer, state and stock.

They are to the backward pass what Bounds is to the forward one. Only for the calendar graph.
"""

import math

import cython
import numpy as np

from promolot.exact.kernel.buffers import blank_floats, blank_integers, integers
from promolot.exact.kernel.hull import Hull
from promolot.exact.kernel.network import Network

INFINITE = math.inf


class Reach:
    """The tables lie at the bottom of the stack of pieces, up to `top`.

    The states that have move m are `source[first_source[m]:first_source[m + 1]]`.
    """

    def __init__(self, network: Network, most_tables: int) -> None:
        self._network, self._pieces, self._hull = network, network.pieces, Hull(network.pieces)
        moves, move_count = np.asarray(self._network.moves), self._network.move_count
        move, state = np.nonzero((moves == np.arange(move_count)[:, None, None]).any(axis=2))
        self.source = integers(state)
        self.first_source = integers(np.searchsorted(move, np.arange(move_count + 1)))
        self._functions = blank_integers(most_tables * (network.horizon + 1) * move_count)
        self.budget_price, self.count_price = blank_floats(most_tables), blank_floats(most_tables)
        self._tops = integers(np.zeros(most_tables + 1))
        self.keep_first(0)

    def keep_first(self, count: int) -> None:
        self.table_count, self.top = count, self._tops[count]

    def add(self, budget_price: float, count_price: float, exact_pieces: int) -> None:
        new = self.table_count
        assert new < len(self.budget_price)
        self.budget_price[new], self.count_price[new] = budget_price, count_price
        with cython.nogil:
            self._fill(new, exact_pieces, self._network, -1)

    def add_with_exception(self, table: int, once: Network, exact_pieces: int) -> None:
        """A table like `table`, for plans that have followed `once` in exactly one period."""
        new = self.table_count
        assert new < len(self.budget_price)
        self.budget_price[new] = self.budget_price[table]
        self.count_price[new] = self.count_price[table]
        with cython.nogil:
            self._fill(new, exact_pieces, once, table)

    def function(self, table: int, layer: int, state: int) -> int:
        """The number after the last state stands for any state that may start a promotion."""
        return self._functions[self._slot(table, layer, state)]

    def _slot(self, table: int, layer: int, state: int) -> int:
        return (table * (self._network.horizon + 1) + layer) * self._network.move_count + state

    def _fill(self, table: int, exact_pieces: int, once: Network, before: int) -> int:
        self._pieces.top, start = self.top, self._network.state_count
        for state in range(start):
            self._functions[self._slot(table, 0, state)] = 0
        if before < 0:
            self._functions[self._slot(table, 0, self._network.initial)] = self._network.root()
        for period in range(self._network.horizon):
            top = self._pieces.top
            free = self._pieces.keep(self._at_sources(table, period, start), top)
            self._functions[self._slot(table, period, start)], top = free, self._pieces.top
            made = self._pieces.keep(self._made(self._network, table, period, start), top)
            top = self._pieces.top
            made_once = self._pieces.keep(self._made(once, before, period, start), top)
            for state in range(start):
                top = self._pieces.top
                f = self._sold(self._network, table, period, state, made)
                if before >= 0:
                    f = self._pieces.envelope(f, self._sold(once, before, period, state, made_once))
                f = self._pieces.mirror(self._network.hold(f, period + 1, state))
                f = self._pieces.mirror(self._hull.coarsen(f, exact_pieces))
                self._functions[self._slot(table, period + 1, state)] = self._pieces.keep(f, top)
        self.table_count += 1
        self.top = self._tops[self.table_count] = self._pieces.top
        return 0

    def _at_sources(self, table: int, layer: int, move: int) -> int:
        f = 0
        for index in range(self.first_source[move], self.first_source[move + 1]):
            f = self._pieces.envelope(self.function(table, layer, self.source[index]), f)
        return f

    def _made(self, network: Network, table: int, period: int, move: int) -> int:
        if table < 0 or not network.is_open(period, move):
            return 0
        if move == network.state_count:
            return network.produce(self.function(table, period, move), period, move, 0.0, INFINITE)
        return network.produce(self._at_sources(table, period, move), period, move, 0.0, INFINITE)

    def _sold(self, network: Network, table: int, period: int, state: int, started: int) -> int:
        """The best way into the state. `started` is the cost after the lot, before any start."""
        made = self._made(network, table, period, state)
        f = network.sell(made, period, state, network.quiet_cost[period])
        for level in range(network.level_count):
            cost = network.start_cost[period, level]
            if network.entry[0, level] == state and cost < INFINITE:
                cost += self.budget_price[table] * network.spend[period, level]
                cost += self.count_price[table] * network.count[period]
                f = self._pieces.envelope(network.sell(started, period, state, cost), f)
        return f
