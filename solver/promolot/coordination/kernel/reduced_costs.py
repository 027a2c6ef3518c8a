"""Writes one product's reduced costs into its network: its own costs, and the rows' penalty."""

import math
from dataclasses import replace

import numpy as np

from promolot.coordination.kernel.data import ProblemData
from promolot.coordination.kernel.neighbourhood import Neighbourhood
from promolot.exact.kernel.buffers import blank_floats
from promolot.exact.kernel.network import Network
from promolot.exact.kernel.pieces import Pieces
from promolot.exact.problem import Problem

INFINITE = math.inf


class ReducedCosts:
    """The costs of a `network` of the product, which is free to be written into.

    A row on a lot adds two tiers to the lot's cost, where the slack and the extra end. A row on
    stock adds a kink to the stock curve. The solution's activity must be without the product's own.
    """

    def __init__(self, data: ProblemData, product: int, problem: Problem, pieces: Pieces) -> None:
        self._data, self._product = data, product
        on_a_lot = on_stock = 0
        for period in range(data.horizon):
            on_a_lot = max(on_a_lot, self._rows_on(self._data.lot_column(product, period)))
            on_stock = max(on_stock, self._rows_on(self._data.stock_column(product, period)))
        self._own_kinks = problem.stock.kink.shape[1]
        self._break, self._rise = blank_floats(2 * on_a_lot + 1), blank_floats(2 * on_a_lot + 1)
        self._may_owe = on_stock > 0 and bool((problem.stock.least < 0).any())
        self.network = Network(
            _writable(problem, 2 * on_a_lot + 1, on_stock + self._may_owe), pieces
        )

    def write(self, free: Neighbourhood, is_relaxed: bool) -> float:
        """Returns the constant part, which the network does not know.

        In the relaxation the product chooses what it cedes to rivals, at the row's multiplier.
        """
        constant = 0.0
        for period in range(free.first, free.last):
            if free.starts_from <= period < free.starts_until:
                self._write_starts(free, period)
            else:
                self.fix_start(period, free.solution.level[self._product, period])
            self._write_lot(free, period)
            self._write_stock(free, period)
            constant += self._write_demand(free, period, is_relaxed)
        return constant

    def fix_start(self, period: int, chosen: int) -> None:
        """Allow only this level, or with −1 none. Its charge no longer matters."""
        quiet_cost = self._data.quiet_cost[self._product, period]
        self.network.quiet_cost[period] = quiet_cost if chosen < 0 else INFINITE
        for level in range(self.network.level_count):
            cost = self._data.start_cost[self._product, period, level]
            self.network.start_cost[period, level] = cost if level == chosen else INFINITE

    def _rows_on(self, column: int) -> int:
        return self._data.first_entry[column + 1] - self._data.first_entry[column]

    def _write_starts(self, free: Neighbourhood, period: int) -> None:
        product = self._product
        self.network.quiet_cost[period] = self._data.quiet_cost[product, period]
        for level in range(self.network.level_count):
            if level == free.solution.level[product, period]:
                is_open = period != free.tabu_start
            else:
                is_open = free.candidates[product, period, level] != 0
            cost = INFINITE
            if is_open:
                cost = self._data.start_cost[product, period, level] + free.error()
                cost += self._charge(free, self._data.start_column(product, period, level), 1.0)
            self.network.start_cost[period, level] = cost

    def _charge(self, free: Neighbourhood, column: int, quantity: float) -> float:
        cost = 0.0
        for entry in range(self._data.first_entry[column], self._data.first_entry[column + 1]):
            row = self._data.row[entry]
            amount = self._data.fixed[entry] + self._data.per_unit[entry] * quantity
            cost += free.penalty.charge(row, free.solution.activity.value[row], amount)
        return cost

    def _write_lot(self, free: Neighbourhood, period: int) -> None:
        product, cost = self._product, self._data.least_cost[self._product, period]
        if cost == INFINITE:
            return
        column, least = (
            self._data.lot_column(product, period),
            self._data.least_lot[product, period],
        )
        cost = max(cost + self._charge(free, column, least) + free.error(), 0.0)
        self.network.least_cost[period] = INFINITE if period == free.tabu_lot else cost
        step = self._data.multiple[product, period] if free.solution.is_whole[product] else 0.0
        self.network.multiple[period] = step

        rate, breaks = self._data.unit_cost[product, period], 0
        for entry in range(self._data.first_entry[column], self._data.first_entry[column + 1]):
            row, per_unit = self._data.row[entry], self._data.per_unit[entry]
            slack = free.penalty.rhs[row] - free.solution.activity.value[row]
            units = (slack - self._data.fixed[entry]) / per_unit - least
            low, middle = free.penalty.slack_price(row), free.penalty.extra_price(row)
            rate += per_unit * low
            breaks = self._add_break(breaks, units, per_unit * (middle - low))
            rise = per_unit * (free.penalty.excess_price(row) - middle)
            breaks = self._add_break(breaks, units + self._data.extra[row] / per_unit, rise)
        begin, most = 0.0, self._data.most_lot[product, period] - least
        for tier in range(self.network.tier_count):
            end = self._in_steps(self._break[tier], most, step) if tier < breaks else most
            self.network.width[period, tier], self.network.rate[period, tier] = end - begin, rate
            begin, rate = end, rate + (self._rise[tier] if tier < breaks else 0.0)

    def _add_break(self, count: int, units: float, rise: float) -> int:
        """Keeps the first `count` breaks in order. Returns how many there then are."""
        if rise <= 0:
            return count
        place = count
        while place > 0 and self._break[place - 1] > units:
            self._break[place], self._rise[place] = self._break[place - 1], self._rise[place - 1]
            place -= 1
        self._break[place], self._rise[place] = units, rise
        return count + 1

    def _in_steps(self, units: float, most: float, step: float) -> float:
        if units >= most - self.network.pieces.tolerance:
            return most
        if units <= self.network.pieces.tolerance:
            return 0.0
        return step * ((units / step + 1e-11) // 1.0) if step > 0 else units

    def _write_stock(self, free: Neighbourhood, period: int) -> None:
        product, layer, k = self._product, period + 1, self._own_kinks
        column, slope = self._data.stock_column(product, period), 0.0
        for entry in range(self._data.first_entry[column], self._data.first_entry[column + 1]):
            row, space = self._data.row[entry], self._data.per_unit[entry]
            slack = free.penalty.rhs[row] - free.solution.activity.value[row]
            low = free.penalty.slack_price(row)
            self.network.kink[layer, k] = max(slack, 0.0) / space
            self.network.over[layer, k] = space * (free.penalty.excess_price(row) - low)
            slope, k = slope + space * low, k + 1
        if self._may_owe:  # a backlog frees no space
            self.network.under[layer, self.network.kink_count - 1] = slope
        self.network.holding_cost[layer] = self._data.holding_cost[product, layer] + slope
        self.network.most_stock[layer] = self._data.most_stock[product, layer]

    def _write_demand(self, free: Neighbourhood, period: int, is_relaxed: bool) -> float:
        product, row = self._product, self._data.ceded_row[self._product] + period
        self.network.may_lose[period] = self._data.may_lose[product]
        self.network.least_waste[period] = 0.0
        if self._data.ceded_row[product] < 0:
            return 0.0
        if not is_relaxed:
            self.network.taken[period] = free.solution.activity.value[row]
            self.network.sheddable[period] = 0.0
            return 0.0
        self.network.taken[period] = self._data.least_ceded[product, period]
        self.network.sheddable[period] = self._data.sheddable[product, period]
        self.network.shed_cost[period] = -free.penalty.multiplier[row]
        return self.network.shed_cost[period] * self.network.taken[period]


def _writable(problem: Problem, tiers: int, more_kinks: int) -> Problem:
    """With its own copy of each array that is written into."""
    lots, starts, stock = problem.lots, problem.starts, problem.stock
    of_demand = ("taken", "sheddable", "shed_cost", "least_waste")
    for _ in range(more_kinks):
        stock = stock.with_kink(0.0)
    return replace(
        problem,
        lots=replace(
            lots,
            least_cost=lots.least_cost.copy(),
            multiple=lots.multiple.copy(),
            width=np.zeros((len(lots.least), tiers)),
            rate=np.zeros((len(lots.least), tiers)),
        ),
        starts=replace(starts, cost=starts.cost.copy(), quiet_cost=starts.quiet_cost.copy()),
        stock=replace(stock, most=stock.most.copy(), slope=stock.slope.copy()),
        **{name: getattr(problem, name).copy() for name in of_demand},
    )
