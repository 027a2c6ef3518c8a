"""Backward sweeps: a lower bound on the cost to the end, from every layer, state and stock.

A sweep fills one table. It ignores the budget and the count, and charges a price for each instead.
"""

import math

import cython
import numpy as np
from numpy.typing import ArrayLike

from promolot.exact.kernel.buffers import blank_integers, floats, integers
from promolot.exact.kernel.hull import Hull
from promolot.exact.kernel.network import Network

INFINITE = math.inf
PENDING = -1  # in place of a function that is yet to be worked out


class Bounds:
    """The tables lie at the bottom of the stack of pieces, up to `top`.

    `is_exact` says that the latest sweep kept every piece. Sweeps take any lot for a whole number
    of multiples.
    """

    def __init__(self, network: Network, place: ArrayLike, most_tables: int) -> None:
        """`network` may have merged states. `place` has one of them for each of the search's."""
        self._network = network
        self._pieces = network.pieces
        self._hull = Hull(network.pieces)
        self._place = integers(place)
        size = most_tables * (network.horizon + 1) * self._network.move_count
        self._functions = blank_integers(size)
        self.budget_price = floats(np.zeros(most_tables))
        self.count_price = floats(np.zeros(most_tables))
        self._tops = integers(np.zeros(most_tables + 1))
        moves = np.asarray(self._network.moves)
        is_shared = np.bincount(moves[moves >= 0], minlength=self._network.move_count) > 1
        is_shared[network.state_count :] = True
        self._is_shared = integers(is_shared)
        self._shared = integers(np.zeros(self._network.move_count))
        self.keep_first(0)

    def keep_first(self, count: int) -> None:
        self.table_count, self.top = count, self._tops[count]

    def add(self, budget_price: float, count_price: float, exact_pieces: int) -> float:
        """Sweep a new table. Returns its bound on the whole cost: infinite if there is no plan."""
        assert self.table_count < len(self.budget_price)
        with cython.nogil:
            return self.sweep(budget_price, count_price, exact_pieces)

    def add_with_exception(self, table: int, once: Network, exact_pieces: int) -> None:
        """A table like `table`, for plans that follow `once` in exactly one period."""
        new = self.table_count
        assert new < len(self.budget_price)
        self.budget_price[new] = self.budget_price[table]
        self.count_price[new] = self.count_price[table]
        with cython.nogil:
            self._fill(new, exact_pieces, once, table)

    def sweep(self, budget_price: float, count_price: float, exact_pieces: int) -> float:
        """`add`, for compiled callers that have released the GIL."""
        table = self.table_count
        self.budget_price[table], self.count_price[table] = budget_price, count_price
        self._fill(table, exact_pieces, self._network, -1)
        root = self._functions[self._slot(table, self._network.first, self._network.initial)]
        cost = INFINITE
        for piece in range(self._pieces.first(root), self._pieces.end(root)):
            cost = min(cost, self._pieces.value(piece, self._pieces.low[piece]))
        credit = budget_price * self._network.budget + count_price * self._network.most
        return cost + self._network.sunk_cost - credit

    def estimate(self, table: int, layer: int, state: int, piece: int) -> float:
        """The least of a forward piece plus the table's cost to the end."""
        intercept, slope = self._pieces.intercept[piece], self._pieces.slope[piece]
        # Both sides have paid for holding this layer's stock.
        slope -= self._network.holding_cost[layer]
        low, high = self._pieces.low[piece], self._pieces.high[piece]
        for k in range(self._network.kink_count):
            kink = self._network.kink[layer, k]
            rate = -self._network.under[layer, k] if low < kink else self._network.over[layer, k]
            intercept, slope = intercept + rate * kink, slope - rate
        f = self._functions[self._slot(table, layer, self._place[state])]
        return intercept + self._pieces.least_sum(f, low, high, slope)

    def estimate_start(self, table: int, layer: int, row: int, piece: int) -> float:
        """Like `estimate`, for plans that go on by starting a level of this row."""
        f = self._functions[self._slot(table, layer, self._network.state_count + row)]
        low, high = self._pieces.low[piece], self._pieces.high[piece]
        least = self._pieces.least_sum(f, low, high, self._pieces.slope[piece])
        return self._pieces.intercept[piece] + least

    def _slot(self, table: int, layer: int, move: int) -> int:
        """A layer has a function for each state, and then one for each move that starts."""
        return (table * (self._network.horizon + 1) + layer) * self._network.move_count + move

    def _fill(self, table: int, exact_pieces: int, once: Network, after: int) -> int:
        self._pieces.top, self.is_exact, self._exact_pieces = self.top, True, exact_pieces
        self._mark_reachable(table)
        first, last = self._network.first, self._network.last
        for layer in range(last, first - 1, -1):
            for move in range(self._network.move_count):
                self._shared[move] = PENDING
            for state in range(self._network.state_count):
                slot = self._slot(table, layer, state)
                if self._functions[slot] != PENDING:
                    continue
                if layer < last:
                    self._share(table, layer, state, once, after)
                top, f = self._pieces.top, 0
                if layer < last:
                    f = self._leave(table, layer, state, once, after)
                elif after < 0 and (self._network.final < 0 or state == self._network.final):
                    most = min(self._network.most_stock[last], self._network.closing_most)
                    f = self._pieces.flat(
                        -max(most, self._network.closing_least), -self._network.closing_least
                    )
                if layer == first:
                    f = self._pieces.clip(f, -self._network.opening, -self._network.opening, 0.0)
                f = self._network.hold_mirrored(f, layer, state)
                self._functions[slot] = self._pieces.keep(self._coarsen(f), top)
            for move in range(self._network.state_count, self._network.move_count):
                self._functions[self._slot(table, layer, move)] = max(self._shared[move], 0)
        self.table_count += 1
        self.top = self._tops[self.table_count] = self._pieces.top
        return 0

    def _mark_reachable(self, table: int) -> int:
        """No function is worked out for a state that no calendar leads to."""
        first, last, states = self._network.first, self._network.last, self._network.state_count
        for slot in range(self._slot(table, first, 0), self._slot(table, last + 1, 0)):
            self._functions[slot] = 0
        self._mark(table, first, self._network.initial)
        for period in range(first, last):
            self._pieces.meter.spend(states)
            for move in range(states, self._network.move_count):
                self._shared[move] = PENDING
            for state in range(states):
                if not self._functions[self._slot(table, period, state)]:
                    continue
                for way in range(self._network.way_count):
                    move = self._network.moves[state, way]
                    if not self._network.is_open(period, move):
                        continue
                    if move < states:
                        self._mark(table, period + 1, move)
                    elif self._shared[move] == PENDING:
                        self._shared[move] = 0
                        for level in range(self._network.level_count):
                            if self._network.start_cost[period, level] < INFINITE:
                                entry = self._network.entry[move - states, level]
                                self._mark(table, period + 1, entry)
        return 0

    def _mark(self, table: int, layer: int, state: int) -> None:
        if state >= 0 and self._network.most_at(layer, state) >= -self._pieces.tolerance:
            self._functions[self._slot(table, layer, state)] = PENDING

    def _share(self, table: int, period: int, state: int, once: Network, after: int) -> int:
        """Work out, to last through the layer, those of the state's moves that others have too."""
        is_priced = self.budget_price[table] > 0 or self.count_price[table] > 0
        for way in range(self._network.way_count):
            move, top = self._network.moves[state, way], self._pieces.top
            if move >= 0 and self._is_shared[move] and self._shared[move] == PENDING:
                f = self._take_either(table, period, move, once, after)
                # Most states merge with a start, and prices blur more than its far pieces do.
                if is_priced and move >= self._network.state_count:
                    f = self._coarsen(f)
                self._shared[move] = self._pieces.keep(f, top)
        return 0

    def _leave(self, table: int, period: int, state: int, once: Network, after: int) -> int:
        """The cost to the end by the state's best move."""
        best = 0
        for way in range(self._network.way_count):
            move = self._network.moves[state, way]
            if move >= 0:
                f = self._shared[move]
                f = self._take_either(table, period, move, once, after) if f == PENDING else f
                best = self._pieces.envelope(best, f)
        return best

    def _coarsen(self, f: int) -> int:
        coarse = self._hull.coarsen(f, self._exact_pieces)
        self.is_exact &= coarse == f
        return coarse

    def _take_either(self, table: int, period: int, move: int, once: Network, after: int) -> int:
        """As usual, or else as the exception, after which the table `after` holds."""
        f = self._take(self._network, table, period, move)
        return f if after < 0 else self._pieces.envelope(f, self._take(once, after, period, move))

    def _take(self, network: Network, table: int, period: int, move: int) -> int:
        """The cost to the end by this move."""
        if not network.is_open(period, move):
            return 0
        if move < network.state_count:
            later = self._functions[self._slot(table, period + 1, move)]
            best = network.sell(later, period, move, network.quiet_cost[period])
        else:
            best = 0
            for level in range(network.level_count):
                cost = network.start_cost[period, level]
                state = network.entry[move - network.state_count, level]
                if cost < INFINITE and state >= 0:
                    cost += self.budget_price[table] * network.spend[period, level]
                    cost += self.count_price[table] * network.count[period]
                    later = self._functions[self._slot(table, period + 1, state)]
                    best = self._pieces.envelope(network.sell(later, period, state, cost), best)
        return network.produce(best, period, move, 0.0, -network.least_stock[period])
