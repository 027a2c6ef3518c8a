"""A problem's arrays, and what one period does to a cost function: produce, sell, hold.

Forward in time a function's axis is the stock, which below 0 is backlog. Backward it is minus the
stock, and on that mirrored axis producing and selling are the very same operations.
"""

import math

import numpy as np

from promolot.exact.kernel.buffers import floats, integers
from promolot.exact.kernel.pieces import Pieces
from promolot.exact.problem import Problem

INFINITE = math.inf


class Network:
    """The layered graph of one problem, with the costs on its edges.

    It shares the problem's arrays of floats, so writing into those re-prices it.
    """

    def __init__(self, problem: Problem, pieces: Pieces) -> None:
        graph, starts, lots = problem.graph, problem.starts, problem.lots
        plant = problem.scenario.plant
        self.pieces = pieces
        self.horizon = len(problem.baseline)
        self.sunk_cost = problem.sunk_cost
        self.penalty = plant.lost_sale_penalty or 0.0
        self.may_lose = integers(problem.may_lose)
        self.baseline = floats(problem.baseline)
        self.price = floats(problem.price)
        self.taken = floats(problem.taken)
        self.sheddable = floats(problem.sheddable)
        self.shed_cost = floats(problem.shed_cost)
        self.receipts = floats(problem.receipts)
        self.orders = floats(problem.orders)
        self.waste_cost, self.most_waste = plant.waste_cost or 0.0, problem.most_waste
        self.least_waste = floats(problem.least_waste)

        curve = problem.stock
        self.least_stock, self.most_stock = floats(curve.least), floats(curve.most)
        self.holding_cost, self.kink_count = floats(curve.slope), curve.kink.shape[1]
        self.kink, self.under, self.over = (
            floats(curve.kink),
            floats(curve.under),
            floats(curve.over),
        )
        self.has_ceilings = graph.ceiling is not None
        self.ceiling = floats(np.zeros((1, 1)) if graph.ceiling is None else graph.ceiling)

        self.state_count, self.way_count = graph.moves.shape
        self.move_count, self.level_count = len(graph.may_idle), graph.entry.shape[1]
        self.moves = integers(graph.moves)
        self.entry = integers(graph.entry)
        self.move_may_idle = integers(graph.may_idle)
        self.move_may_make = integers(graph.may_make)
        self.price_factor = floats(graph.states.price_factor[graph.acting])
        self.units = floats(graph.states.units[graph.acting])
        self.share = floats(graph.states.share[graph.acting])
        self.least_units = floats(graph.states.least_units[graph.acting])
        self.least_share = floats(graph.states.least_share[graph.acting])

        self.start_cost = floats(starts.cost)
        self.quiet_cost = floats(starts.quiet_cost)
        self.spend = floats(starts.spend)
        self.budget = starts.budget
        self.count = integers(starts.count)
        self.most = starts.most

        self.may_idle = integers(lots.may_idle)
        self.least_lot = floats(lots.least)
        self.least_cost = floats(lots.least_cost)
        self.tier_count = lots.width.shape[1]
        self.width = floats(lots.width)
        self.rate = floats(lots.rate)
        self.multiple = floats(lots.multiple)
        self.set_span(
            0,
            graph.initial,
            plant.opening_stock,
            self.horizon,
            -1,
            curve.least[self.horizon],
            INFINITE,
        )

    def set_span(
        self,
        first: int,
        initial: int,
        opening: float,
        last: int,
        final: int,
        least: float,
        most: float,
    ) -> None:
        """Plan only between these layers, and pay for holding at both. `final` is −1 for any."""
        self.first, self.initial, self.opening = first, initial, opening
        self.last, self.final = last, final
        self.closing_least, self.closing_most = least, most

    def demand(self, period: int, state: int) -> float:
        base = self.baseline[period]
        return self._left_by_rivals(period, base + base * self.share[state] + self.units[state])

    def shedding_cost(self, period: int) -> float:
        """What is dearer to shed than to lose is lost."""
        cost = self.shed_cost[period]
        return min(cost, self.penalty) if self.may_lose[period] else cost

    def can_idle(self, period: int, move: int) -> bool:
        return self.may_idle[period] != 0 and self.move_may_idle[move] != 0

    def can_make(self, period: int, move: int) -> bool:
        return self.least_cost[period] < INFINITE and self.move_may_make[move] != 0

    def is_open(self, period: int, move: int) -> bool:
        """Whether there is such a move, and the period allows it."""
        if move < 0 or not (self.can_idle(period, move) or self.can_make(period, move)):
            return False
        return move >= self.state_count or self.quiet_cost[period] < INFINITE

    def room(self, period: int) -> float:
        """By how much a lot may exceed the least."""
        room = 0.0
        for tier in range(self.tier_count):
            room += self.width[period, tier]
        return room

    def lot_cost(self, period: int, beyond_least: float) -> float:
        cost = self.least_cost[period]
        for tier in range(self.tier_count):
            units = min(beyond_least, self.width[period, tier])
            if units > 0:
                cost += self.rate[period, tier] * units
                beyond_least -= units
        return cost

    def most_at(self, layer: int, state: int) -> float:
        most = self.most_stock[layer]
        return min(most, self.ceiling[layer, state]) if self.has_ceilings else most

    def root(self) -> int:
        """The cost function of the first layer."""
        f = self.pieces.shift(self.pieces.flat(self.opening, self.opening), 0.0, self.sunk_cost)
        return self.hold(f, self.first, self.initial)

    def produce(self, f: int, period: int, move: int, step: float, reach: float) -> int:
        """Any lot that the move allows, in whole steps unless `step` is 0. True up to `reach`."""
        idle = f if self.can_idle(period, move) else 0
        if not f or not self.can_make(period, move):
            return idle
        # A setup that makes nothing never beats standing idle.
        may_stay = self.least_lot[period] > 0 or not idle
        made = self.make(f, period, 0.0, INFINITE, step, may_stay, reach)
        return self.pieces.envelope(made, idle)

    def make(
        self,
        f: int,
        period: int,
        least: float,
        most: float,
        step: float,
        may_stay: bool,
        reach: float,
    ) -> int:
        """A lot that exceeds the smallest one by `least` to `most`."""
        lot = self.least_lot[period] + least
        made = self.pieces.head(f, reach - lot)
        made = self.pieces.shift(made, lot, self.lot_cost(period, least))
        begin = 0.0
        for tier in range(self.tier_count):
            end, rate = begin + self.width[period, tier], self.rate[period, tier]
            width = min(end, most) - max(begin, least)
            if width > 0 and step > 0:
                made = self.pieces.stride(made, width, rate, step)
            elif width > 0:
                made, may_stay = self.pieces.slide(made, width, rate, may_stay, reach), True
            begin = end
        return made

    def sell(self, f: int, period: int, state: int, cost: float) -> int:
        """Take out the state's demand, less what goes unmet, and any waste. Also pay `cost`."""
        if not f:
            return 0
        base, demand = self.baseline[period], self.demand(period, state)
        least = base + base * self.least_share[state] + self.least_units[state]
        least = self._left_by_rivals(period, least)
        price = self.price[period] * self.price_factor[state]
        waste = self.least_waste[period]
        cost += self.waste_cost * waste - price * demand
        sold = self.pieces.shift(f, self.receipts[period] - demand - waste, cost)
        shed = min(self.sheddable[period], demand)
        if least < demand:
            sold = self.pieces.slide(sold, demand - least, price, True, INFINITE)
        if shed > 0:
            sold = self.pieces.slide(sold, shed, price + self.shedding_cost(period), True, INFINITE)
        if self.may_lose[period]:
            sold = self.pieces.slide(sold, least - shed, price + self.penalty, True, INFINITE)
        if self.most_waste > 0:  # the one slide that goes down the axis
            sold = self.pieces.mirror(sold)
            sold = self.pieces.slide(sold, self.most_waste, self.waste_cost, True, INFINITE)
            sold = self.pieces.mirror(sold)
        return sold

    def hold(self, f: int, layer: int, state: int) -> int:
        """Add the layer's stock curve, and keep to its limits."""
        least, most = self.least_stock[layer], self.most_at(layer, state)
        if layer == self.last:
            least, most = max(least, self.closing_least), min(most, self.closing_most)
            f = f if self.final < 0 or state == self.final else 0
        f = self.pieces.clip(f, least, most, self.holding_cost[layer])
        for k in range(self.kink_count):
            f = self.pieces.bend(f, self.kink[layer, k], -self.under[layer, k], self.over[layer, k])
        return f

    def hold_mirrored(self, f: int, layer: int, state: int) -> int:
        least, most = self.least_stock[layer], self.most_at(layer, state)
        f = self.pieces.clip(f, -most, -least, -self.holding_cost[layer])
        for k in range(self.kink_count):
            kink = -self.kink[layer, k]
            f = self.pieces.bend(f, kink, -self.over[layer, k], self.under[layer, k])
        return f

    def _left_by_rivals(self, period: int, own: float) -> float:
        return max(0.0, max(self.orders[period], own) - self.taken[period])
