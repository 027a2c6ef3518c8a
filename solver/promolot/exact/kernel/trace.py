"""The decisions behind an end of the forward search, found again period by period."""

import math

import cython

from promolot.exact.kernel.buffers import blank_floats, blank_integers
from promolot.exact.kernel.forward import Forward

INFINITE = math.inf
TIE = 1e-14


class Trace:
    """By period, the `level` that starts or −1, the `lot` that arrives, the `waste` and the
    `unmet` demand, lost or shed. By layer, the `stock` and the `state`.

    On one piece a period is a linear programme in the lot and the unmet demand less the waste. At
    its corners each of them is at a limit of its own, or else takes the stock before to an end of
    the piece. The best whole number of multiples lies beside a corner.
    """

    def __init__(self, forward: Forward) -> None:
        self._forward, self._network, self._nodes = forward, forward.network, forward.nodes
        self._pieces = self._network.pieces
        self.level = blank_integers(self._network.horizon)
        self.lot = blank_floats(self._network.horizon)
        self.unmet = blank_floats(self._network.horizon)
        self.waste = blank_floats(self._network.horizon)
        self.stock = blank_floats(self._network.horizon + 1)
        self.state = blank_integers(self._network.horizon + 1)

    def follow(self, node: int, stock: float) -> None:
        with cython.nogil:
            self.walk_back(node, stock)

    def walk_back(self, node: int, stock: float) -> int:
        """`follow`, for compiled callers that have released the GIL."""
        self.stock[self._network.last] = stock
        self.state[self._network.last] = self._nodes.state[node]
        for period in range(self._network.last - 1, self._network.first - 1, -1):
            node = self._step_back(period, node)
            self.state[period] = self._nodes.state[node]
        return 0

    def _step_back(self, period: int, node: int) -> int:
        """Find the cheapest way into `node` at the stock that is known. Returns its source."""
        state = self._nodes.state[node]
        demand = self._network.demand(period, state)
        self._period = period
        self._price = self._network.price[period] * self._network.price_factor[state]
        self._needed = self.stock[period + 1] + demand - self._network.receipts[period]
        self._needed += self._network.least_waste[period]
        self._sheddable = min(self._network.sheddable[period], demand)
        self._losable = demand if self._network.may_lose[period] else self._sheddable
        rate = self._price + self._network.shedding_cost(period) + self._network.waste_cost
        self._least_unmet = self._sheddable if self._network.most_waste > 0 and rate < 0 else 0.0
        self._tolerance = 4 * self._pieces.tolerance
        self._tolerance += 1e-14 * (abs(self.stock[period + 1]) + demand)
        self._best_cost, self._best_source = INFINITE, -1
        self.stock[period] = -INFINITE
        for source in range(self._nodes.first[period], self._nodes.first[period + 1]):
            for way in range(self._network.way_count):
                self._move = self._network.moves[self._nodes.state[source], way]
                row = self._move - self._network.state_count
                leads_elsewhere = row < 0 and self._move != state
                if leads_elsewhere or not self._network.is_open(period, self._move):
                    continue
                if row >= 0:
                    for level in range(self._network.level_count):
                        if self._network.entry[row, level] == state:
                            self._try_start(source, node, level)
                elif (
                    self._nodes.count[source] == self._nodes.count[node]
                    and self._nodes.spend[source] == self._nodes.spend[node]
                ):
                    self._try_edge(source, -1, self._network.quiet_cost[period])
        self._pieces.meter.spend(self._nodes.first[period + 1] - self._nodes.first[period])
        assert self._best_source >= 0
        return self._best_source

    def _try_start(self, source: int, node: int, level: int) -> None:
        cost = self._network.start_cost[self._period, level]
        count = self._nodes.count[source] + self._network.count[self._period]
        spend = self._nodes.spend[source] + self._network.spend[self._period, level]
        if cost == INFINITE:
            return
        if not self._forward.keeps_limits:
            cost += self._forward.budget_price * spend + self._forward.count_price * count
            self._try_edge(source, level, cost)
        elif count == self._nodes.count[node] and spend == self._nodes.spend[node]:
            self._try_edge(source, level, cost)

    def _try_edge(self, source: int, level: int, cost: float) -> None:
        self._source, self._level, self._edge_cost = source, level, cost
        period, f = self._period, self._nodes.function[source]
        for piece in range(self._pieces.first(f), self._pieces.end(f)):
            self._has_setup = False
            if self._network.can_idle(period, self._move):
                self._try_lot(piece, 0.0)
            if self._network.can_make(period, self._move):
                self._has_setup, lot = True, self._network.least_lot[period]
                self._try_lot(piece, lot)
                for tier in range(self._network.tier_count):
                    if self._network.width[period, tier] > 0:
                        lot += self._network.width[period, tier]
                        self._try_lot(piece, lot)
                self._try_unmet(piece, 0.0, lot)
                if self._losable > 0:
                    self._try_unmet(piece, self._losable, lot)
                if self._sheddable > 0:
                    self._try_unmet(piece, self._sheddable, lot)

    def _try_lot(self, piece: int, lot: float) -> None:
        self._consider(piece, lot, 0.0)
        if self._losable == 0 and self._network.most_waste == 0:
            return
        self._consider(piece, lot, self._losable)
        if self._sheddable > 0:
            self._consider(piece, lot, self._sheddable)
        for side in range(2):
            stock = self._pieces.high[piece] if side else self._pieces.low[piece]
            unmet = self._needed - stock - lot
            is_allowed = -self._network.most_waste <= unmet < self._losable - self._tolerance / 2
            if is_allowed and abs(unmet) > self._tolerance / 2:
                self._consider(piece, lot, unmet)

    def _try_unmet(self, piece: int, unmet: float, most: float) -> None:
        least, step = self._network.least_lot[self._period], self._network.multiple[self._period]
        for side in range(2):
            stock = self._pieces.high[piece] if side else self._pieces.low[piece]
            lot = self._needed - stock - unmet
            if not least + self._tolerance / 2 < lot < most - self._tolerance / 2:
                continue
            if step > 0:
                steps = (lot - least) // step
                self._try_lot(piece, least + steps * step)
                self._try_lot(piece, min(least + (steps + 1) * step, most))
            else:
                self._consider(piece, lot, unmet)

    def _consider(self, piece: int, lot: float, net_unmet: float) -> None:
        period, wanted = self._period, self._needed - lot - net_unmet
        stock = min(max(wanted, self._pieces.low[piece]), self._pieces.high[piece])
        if abs(stock - wanted) > self._tolerance:
            return
        unmet = max(net_unmet, self._least_unmet)  # shedding may pay even if it makes waste
        shed, waste = min(unmet, self._sheddable), unmet - net_unmet
        cost = self._pieces.value(piece, stock) + self._edge_cost + self._price * unmet
        cost += self._network.shedding_cost(period) * shed + self._network.penalty * (unmet - shed)
        cost += self._network.waste_cost * waste
        if self._has_setup:
            cost += self._network.lot_cost(period, lot - self._network.least_lot[period])
        tie = TIE * abs(cost)  # then the less stock the better, so that lots are made late
        if cost < self._best_cost - tie or (
            cost <= self._best_cost + tie and stock < self.stock[period]
        ):
            self._best_cost, self._best_source = cost, self._source
            self.level[period], self.stock[period] = self._level, stock
            self.lot[period], self.unmet[period] = lot, unmet
            self.waste[period] = waste + self._network.least_waste[period]
