"""A portfolio as flat arrays, which nothing changes and all threads share."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from promolot.coordination.rows import Rows, Variable
from promolot.exact.kernel.buffers import floats, integers
from promolot.exact.problem import Problem
from promolot.model.arrays import Floats
from promolot.model.supply import opening_stock_due

LOT, STOCK, CEDED, START = Variable


class ProblemData:
    """The rows and the products' problems, under the names that Rows and Problem give them.

    An array is by row, by entry of the matrix, or by product and then by period or layer.
    """

    def __init__(self, rows: Rows, problems: Sequence[Problem]) -> None:
        self.product_count, self.horizon = len(problems), len(problems[0].baseline)
        self._take_rows(rows)
        self._take_products(problems)

    def lot_column(self, product: int, period: int) -> int:
        return self._column(product, period, LOT)

    def stock_column(self, product: int, period: int) -> int:
        return self._column(product, period, STOCK)

    def ceded_column(self, product: int, period: int) -> int:
        return self._column(product, period, CEDED)

    def start_column(self, product: int, period: int, level: int) -> int:
        return self._column(product, period, START + level)

    def hours_row(self, product: int, period: int) -> int:
        """The row of hours that a lot loads if it arrives in this period."""
        return self.line_row[product] + period - self.lead_time[product]

    def stock_cost(self, product: int, layer: int, stock: float) -> float:
        cost = self.holding_cost[product, layer] * stock
        for k in range(self.kink_count):
            kink = self.kink[product, layer, k]
            cost += self._rate_at_kink(product, layer, k, stock) * (stock - kink)
        return cost

    def stock_slope(self, product: int, layer: int, stock: float) -> float:
        """What one more unit in stock costs."""
        slope = self.holding_cost[product, layer]
        for k in range(self.kink_count):
            slope += self._rate_at_kink(product, layer, k, stock)
        return slope

    def _rate_at_kink(self, product: int, layer: int, k: int, stock: float) -> float:
        is_under = stock < self.kink[product, layer, k]
        return -self.under[product, layer, k] if is_under else self.over[product, layer, k]

    def _column(self, product: int, period: int, variable: int) -> int:
        return (product * self.horizon + period) * self._variable_count + variable

    def _take_rows(self, rows: Rows) -> None:
        self.row_count, self._variable_count = len(rows), rows.variable_count
        self.is_dualised, self.is_equality = integers(rows.is_dualised), integers(rows.is_equality)
        self.is_total, self.is_on_starts = integers(rows.is_total), integers(rows.is_on_starts)
        self.row_first, self.row_last = integers(rows.first), integers(rows.last)
        self.rhs, self.constant = floats(rows.rhs), floats(rows.constant)
        self.extra, self.extra_cost = floats(rows.extra), floats(rows.extra_cost)
        self.unit, self.row_tolerance = floats(rows.unit), floats(rows.tolerance)
        self.line_row, self.ceded_row = integers(rows.line_row), integers(rows.ceded_row)
        self.first_entry, self.row = integers(rows.matrix.first), integers(rows.matrix.row)
        self.fixed, self.per_unit = floats(rows.matrix.fixed), floats(rows.matrix.per_unit)

    def _take_products(self, problems: Sequence[Problem]) -> None:
        def each(value: Callable[[Problem], ArrayLike]) -> ArrayLike:
            return np.array([value(problem) for problem in problems])

        def padded(table: Callable[[Problem], Floats], blank: float) -> Floats:
            """Products differ in their numbers of levels and of kinks."""
            tables = [table(problem) for problem in problems]
            width = max(1, *(own.shape[1] for own in tables))
            whole = np.full((len(tables), len(tables[0]), width), blank)
            for place, own in zip(whole, tables, strict=True):
                place[:, : own.shape[1]] = own
            return whole

        plants = [problem.scenario.plant for problem in problems]
        self.usage = floats(each(lambda p: p.route.capacity_usage))
        self.lead_time = integers(each(lambda p: min(p.route.lead_time, self.horizon)))
        self.shelf_life = integers([plant.shelf_life or 0 for plant in plants])
        self.may_lose = integers([plant.lost_sale_penalty is not None for plant in plants])
        self.lost_sale_penalty = floats([plant.lost_sale_penalty or 0.0 for plant in plants])
        self.may_waste = integers([plant.waste_cost is not None for plant in plants])
        self.waste_cost = floats([plant.waste_cost or 0.0 for plant in plants])
        self.tolerance = floats(each(lambda p: p.tolerance))
        self.sunk_cost = floats(each(lambda p: p.sunk_cost))
        self.may_idle = integers(each(lambda p: p.lots.may_idle))
        self.least_lot = floats(each(lambda p: p.lots.least))
        self.most_lot = floats(each(lambda p: p.lots.least + p.lots.width.sum(axis=1)))
        self.least_cost = floats(each(lambda p: p.lots.least_cost))
        self.unit_cost = floats(each(lambda p: p.lots.rate[:, 0]))
        self.multiple = floats(each(lambda p: p.lots.multiple))
        self.least_stock = floats(each(lambda p: p.stock.least))
        self.most_stock = floats(each(lambda p: p.stock.most))
        self.holding_cost = floats(each(lambda p: p.stock.slope))
        self.kink_count = max(problem.stock.kink.shape[1] for problem in problems)
        self.kink = floats(padded(lambda p: p.stock.kink, 0.0))
        self.under = floats(padded(lambda p: p.stock.under, 0.0))
        self.over = floats(padded(lambda p: p.stock.over, 0.0))
        self.due = floats(each(lambda p: opening_stock_due(p.scenario)))
        self.least_ceded = floats(each(lambda p: p.taken))
        self.sheddable = floats(each(lambda p: p.sheddable))
        self.quiet_cost = floats(each(lambda p: p.starts.quiet_cost))
        self.start_cost = floats(padded(lambda p: p.starts.cost, np.inf))
