"""The decisions behind an end of the forward search, found again period by period."""

import math

import cython

from promolot.exact.kernel.buffers import blank_floats, blank_integers
from promolot.exact.kernel.forward import Forward

INFINITE = math.inf
TIE = 1e-14


class Trace:
    """By period, the `level` that starts or −1, the `lot` that arrives and the `unmet` demand,
    lost or shed; `stock` by layer.

    On one piece a period is a linear programme in the lot and the lost sales. At its corners each
    of them is at a limit of its own, or else takes the stock before to an end of the piece.
    """

    def __init__(self, forward: Forward) -> None:
        self._forward, self._network, self._nodes = forward, forward.network, forward.nodes
        self._pieces = self._network.pieces
        self.level = blank_integers(self._network.horizon)
        self.lot = blank_floats(self._network.horizon)
        self.unmet = blank_floats(self._network.horizon)
        self.stock = blank_floats(self._network.horizon + 1)

    def follow(self, node: int, stock: float) -> None:
        self.stock[self._network.horizon] = stock
        with cython.nogil:
            for period in range(self._network.horizon - 1, -1, -1):
                node = self._step_back(period, node)

    def _step_back(self, period: int, node: int) -> int:
        """Find the cheapest way into `node` at the stock that is known. Returns its source."""
        state = self._nodes.state[node]
        demand = self._network.demand(period, state)
        self._period = period
        self._price = self._network.price[period] * self._network.price_factor[state]
        self._needed = self.stock[period + 1] + demand - self._network.receipts[period]
        self._sheddable = min(self._network.sheddable[period], demand)
        self._losable = demand if self._network.may_lose_sales else self._sheddable
        self._tolerance = 4 * self._pieces.tolerance + 1e-14 * (self.stock[period + 1] + demand)
        self._best_cost, self._best_source = INFINITE, -1
        self.stock[period] = -INFINITE
        started = -1
        for level in range(self._network.level_count):
            if self._network.entry[level] == state:
                started = level
        for source in range(self._nodes.first[period], self._nodes.first[period + 1]):
            if (
                self._network.following[self._nodes.state[source]] == state
                and self._network.may_be_quiet(period)
                and self._nodes.count[source] == self._nodes.count[node]
                and self._nodes.spend[source] == self._nodes.spend[node]
            ):
                self._try_edge(source, -1, self._network.quiet_cost[period])
            if started >= 0 and self._network.is_free[self._nodes.state[source]]:
                self._try_start(source, node, started)
        self._pieces.meter.spend(self._nodes.first[period + 1] - self._nodes.first[period])
        assert self._best_source >= 0
        return self._best_source

    def _try_start(self, source: int, node: int, level: int) -> None:
        cost = self._network.start_cost[self._period, level]
        count = self._nodes.count[source] + self._network.count[self._period]
        spend = self._nodes.spend[source] + self._network.spend[self._period, level]
        if not self._forward.keeps_limits:
            cost += self._forward.budget_price * spend + self._forward.count_price * count
            self._try_edge(source, level, cost)
        elif count == self._nodes.count[node] and spend == self._nodes.spend[node]:
            self._try_edge(source, level, cost)

    def _try_edge(self, source: int, level: int, cost: float) -> None:
        self._source, self._level, self._edge_cost = source, level, cost
        period, f = self._period, self._nodes.function[source]
        least = self._network.least_lot[period]
        regular_end = least + self._network.regular[period]
        for piece in range(self._pieces.first(f), self._pieces.end(f)):
            if self._network.may_idle[period]:
                self._try_lot(piece, 0.0)
            if self._network.least_cost[period] < INFINITE:
                self._try_lot(piece, least)
                self._try_lot(piece, regular_end)
                self._try_lot(piece, regular_end + self._network.overtime[period])
                self._try_unmet(piece, 0.0)
                self._try_unmet(piece, self._losable)
                if self._sheddable > 0:
                    self._try_unmet(piece, self._sheddable)

    def _try_lot(self, piece: int, lot: float) -> None:
        self._consider(piece, lot, 0.0)
        self._consider(piece, lot, self._losable)
        if self._sheddable > 0:
            self._consider(piece, lot, self._sheddable)
        for side in range(2):
            stock = self._pieces.high[piece] if side else self._pieces.low[piece]
            unmet = self._needed - stock - lot
            if self._tolerance / 2 < unmet < self._losable - self._tolerance / 2:
                self._consider(piece, lot, unmet)

    def _try_unmet(self, piece: int, unmet: float) -> None:
        least = self._network.least_lot[self._period]
        most = least + self._network.regular[self._period] + self._network.overtime[self._period]
        for side in range(2):
            stock = self._pieces.high[piece] if side else self._pieces.low[piece]
            lot = self._needed - stock - unmet
            if least + self._tolerance / 2 < lot < most - self._tolerance / 2:
                self._consider(piece, lot, unmet)

    def _consider(self, piece: int, lot: float, unmet: float) -> None:
        period, wanted = self._period, self._needed - lot - unmet
        stock = min(max(wanted, self._pieces.low[piece]), self._pieces.high[piece])
        if abs(stock - wanted) > self._tolerance:
            return
        shed = min(unmet, self._sheddable)
        cost = self._pieces.value(piece, stock) + self._edge_cost + self._price * unmet
        cost += self._network.shed_cost[period] * shed + self._network.penalty * (unmet - shed)
        if lot > 0:
            beyond_least = lot - self._network.least_lot[period]
            regular = min(beyond_least, self._network.regular[period])
            cost += self._network.least_cost[period] + self._network.regular_rate[period] * regular
            cost += self._network.overtime_rate[period] * (beyond_least - regular)
        tie = TIE * abs(cost)  # then the less stock the better, so that lots are made late
        if cost < self._best_cost - tie or (
            cost <= self._best_cost + tie and stock < self.stock[period]
        ):
            self._best_cost, self._best_source = cost, self._source
            self.level[period], self.stock[period] = self._level, stock
            self.lot[period], self.unmet[period] = lot, unmet
