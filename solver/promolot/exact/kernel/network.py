"""A problem's arrays, and what one period does to a cost function: produce, sell, hold.

Forward in time a function's axis is the stock. Backward it is minus the stock, and on that
mirrored axis producing and selling are the very same operations.
"""

import math

from promolot.exact.kernel.buffers import floats, integers
from promolot.exact.kernel.pieces import Pieces
from promolot.exact.problem import Problem

INFINITE = math.inf


class Network:
    def __init__(self, problem: Problem, pieces: Pieces) -> None:
        self.pieces = pieces
        self.load(problem)

    def load(self, problem: Problem) -> None:
        states, starts, lots, terms = problem.states, problem.starts, problem.lots, problem.terms
        penalty = problem.scenario.plant.lost_sale_penalty
        self.horizon, self.level_count = len(problem.baseline), len(states.entries)
        self.sunk_cost = problem.sunk_cost
        self.may_lose_sales = penalty is not None
        self.penalty = penalty or 0.0
        self.baseline = floats(problem.baseline)
        self.price = floats(problem.price)
        self.taken = floats(terms.taken)
        self.sheddable = floats(terms.sheddable)
        # What is dearer to shed than to lose is lost.
        self.shed_cost = floats(terms.shed_cost.clip(max=INFINITE if penalty is None else penalty))
        self.receipts = floats(problem.receipts)
        self.shortfall_cost = problem.scenario.plant.safety_stock_penalty or 0.0
        self.safety_stock = floats(problem.safety_stock)
        self.least_stock = floats(problem.least_stock)
        self.most_stock = floats(problem.most_stock)
        self.holding_cost = floats(problem.holding_cost)

        self.state_count = len(states)
        self.initial = states.initial
        self.entry = integers(states.entries)
        self.following = integers(states.following)
        self.is_free = integers(states.is_free)
        self.first_layer = integers(states.first_layer)
        self.last_layer = integers(states.last_layer)
        self.price_factor = floats(states.price_factor)
        self.units = floats(states.units)
        self.share = floats(states.share)
        self.least_units = floats(states.least_units)
        self.least_share = floats(states.least_share)

        self.start_cost = floats(starts.cost)
        self.quiet_cost = floats(starts.quiet_cost)
        self.spend = floats(starts.spend)
        self.budget = starts.budget
        self.count = integers(starts.count)
        self.most = starts.most

        self.may_idle = integers(lots.may_idle)
        self.least_lot = floats(lots.least)
        self.least_cost = floats(lots.least_cost)
        self.regular = floats(lots.regular)
        self.regular_rate = floats(lots.regular_rate)
        self.overtime = floats(lots.overtime)
        self.overtime_rate = floats(lots.overtime_rate)

    def demand(self, period: int, state: int) -> float:
        base = self.baseline[period]
        return self._left_by_rivals(period, base + base * self.share[state] + self.units[state])

    def _left_by_rivals(self, period: int, own: float) -> float:
        return max(0.0, max(0.0, own) - self.taken[period])

    def may_be_quiet(self, period: int) -> bool:
        return self.quiet_cost[period] < INFINITE

    def produce(self, f: int, period: int) -> int:
        idle = f if self.may_idle[period] else 0
        if self.least_cost[period] == INFINITE:
            return idle
        least = self.least_lot[period]
        made = self.pieces.shift(f, least, self.least_cost[period])
        # A setup that makes nothing never beats standing idle.
        made = self.pieces.slide(made, self.regular[period], self.regular_rate[period], least > 0)
        made = self.pieces.slide(made, self.overtime[period], self.overtime_rate[period], True)
        return self.pieces.envelope(made, idle)

    def sell(self, f: int, period: int, state: int, cost: float) -> int:
        """Take out the state's demand, less what may go unmet, and pay `cost`."""
        base, demand = self.baseline[period], self.demand(period, state)
        least = base + base * self.least_share[state] + self.least_units[state]
        least = self._left_by_rivals(period, least)
        price = self.price[period] * self.price_factor[state]
        sold = self.pieces.shift(f, self.receipts[period] - demand, cost - price * demand)
        shed = min(self.sheddable[period], demand)
        sold = self.pieces.slide(sold, demand - least, price, True)
        sold = self.pieces.slide(sold, shed, price + self.shed_cost[period], True)
        if self.may_lose_sales:
            sold = self.pieces.slide(sold, least - shed, price + self.penalty, True)
        return sold

    def hold(self, f: int, layer: int) -> int:
        least, most = self.least_stock[layer], self.most_stock[layer]
        held = self.pieces.clip(f, least, most, self.holding_cost[layer])
        return self.pieces.bend(held, self.safety_stock[layer], -self.shortfall_cost, 0.0)

    def hold_mirrored(self, f: int, layer: int) -> int:
        least, most = self.least_stock[layer], self.most_stock[layer]
        held = self.pieces.clip(f, -most, -least, -self.holding_cost[layer])
        return self.pieces.bend(held, -self.safety_stock[layer], 0.0, self.shortfall_cost)
