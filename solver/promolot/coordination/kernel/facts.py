"""A portfolio as flat arrays, which nothing changes and all threads share."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from promolot.coordination.rows import Kind, Rows
from promolot.exact.kernel.buffers import floats, integers
from promolot.exact.problem import Problem
from promolot.model.plan import ROUNDING
from promolot.model.supply import opening_stock_due


class Facts:
    """Arrays are by row, or by product and then by period or layer, as in Rows and Problem."""

    def __init__(self, rows: Rows, problems: Sequence[Problem]) -> None:
        self.product_count, self.horizon = len(problems), len(problems[0].baseline)
        self._take_rows(rows)
        self._take_products(problems)

    def start(self, product: int, period: int, level: int) -> int:
        """That decision's number among the claims."""
        return (product * self.horizon + period) * self.level_count + level

    def hours_row(self, product: int, period: int) -> int:
        """The row that a lot loads if it arrives in this period."""
        return self.line_row[product] + period - self.lead_time[product]

    def load(self, product: int, lot: float) -> float:
        return self.setup_time[product] + self.usage[product] * lot if lot > 0 else 0.0

    def _take_rows(self, rows: Rows) -> None:
        self.row_count, self.level_count = rows.count, rows.level_count
        self.is_own = integers(rows.kind == Kind.OWN_HOURS)
        self.is_total = integers(rows.kind == Kind.TOTAL)
        self.is_taken = integers(rows.kind == Kind.TAKEN)
        self.is_on_starts = integers((rows.kind == Kind.SLOTS) | (rows.kind == Kind.TOTAL))
        self.row_first, self.row_last = integers(rows.first), integers(rows.last)
        self.room, self.base = floats(rows.room), floats(rows.base)
        self.extra, self.extra_cost = floats(rows.extra), floats(rows.extra_cost)
        self.unit = floats(rows.unit)
        self.dust = floats(
            np.where(np.asarray(self.is_on_starts), 5e-13 * rows.room, ROUNDING / 10 * rows.unit)
        )
        self.line_row, self.taken_row = integers(rows.line_row), integers(rows.taken_row)
        self.start_claims = integers(rows.by_start.first)
        self.start_row = integers(rows.by_start.row)
        self.start_amount = floats(rows.by_start.amount)
        self.stock_claims = integers(rows.by_stock.first)
        self.stock_row = integers(rows.by_stock.row)

    def _take_products(self, problems: Sequence[Problem]) -> None:
        def each(value: Callable[[Problem], ArrayLike]) -> ArrayLike:
            return np.array([value(problem) for problem in problems])

        plants = [problem.scenario.plant for problem in problems]
        self.usage = floats([plant.capacity_usage for plant in plants])
        self.setup_time = floats([plant.setup_time for plant in plants])
        self.space = floats([plant.space for plant in plants])
        self.lead_time = integers([min(plant.lead_time, self.horizon) for plant in plants])
        self.shelf_life = integers([plant.shelf_life or 0 for plant in plants])
        self.may_lose = integers([plant.lost_sale_penalty is not None for plant in plants])
        self.penalty = floats([plant.lost_sale_penalty or 0.0 for plant in plants])
        self.shortfall_cost = floats([plant.safety_stock_penalty or 0.0 for plant in plants])
        self.tolerance = floats(each(lambda p: p.tolerance))
        self.sunk_cost = floats(each(lambda p: p.sunk_cost))
        self.least_lot = floats(each(lambda p: p.lots.least))
        self.most_lot = floats(each(lambda p: p.lots.least + p.lots.width.sum(axis=1)))
        self.least_cost = floats(each(lambda p: p.lots.least_cost))
        self.unit_cost = floats(each(lambda p: p.lots.rate[:, 0]))
        self.multiple = floats(each(lambda p: p.lots.multiple))
        self.least_stock = floats(each(lambda p: p.least_stock))
        self.most_stock = floats(each(lambda p: p.most_stock))
        self.safety_stock = floats(each(lambda p: p.safety_stock))
        self.holding_cost = floats(each(lambda p: p.holding_cost))
        self.due = floats(each(lambda p: opening_stock_due(p.scenario)))
        self.least_taken = floats(each(lambda p: p.taken))
        self.sheddable = floats(each(lambda p: p.sheddable))
        self.quiet_cost = floats(each(lambda p: p.starts.quiet_cost))
        start_cost = np.full((self.product_count, self.horizon, self.level_count), np.inf)
        for costs, problem in zip(start_cost, problems, strict=True):
            costs[:, : problem.starts.cost.shape[1]] = problem.starts.cost
        self.start_cost = floats(start_cost.ravel())
