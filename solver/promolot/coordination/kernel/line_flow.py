"""The best quantities on a line, with its calendars and setups as they are: a min-cost flow.

Hours flow from a source through the line's periods into lots, and on through stock to demand. A
lost sale is a way round the line, waste is a way out, and each segment of a stock curve is an arc
of its own.
"""

import math

import cython
import numpy as np

from promolot.coordination.kernel.circulation import Circulation
from promolot.coordination.kernel.data import ProblemData
from promolot.coordination.kernel.neighbourhood import Neighbourhood
from promolot.exact.kernel.buffers import integers

INFINITE = math.inf
SOURCE = 0
LOT, LOST, WASTE, STOCK = 0, 1, 2, 3  # the arcs of a period. Further segments follow STOCK


class LineFlow:
    """The flow in the neighbourhood's periods. It leaves products with whole lots alone."""

    def __init__(self, data: ProblemData, free: Neighbourhood) -> None:
        self._data, self._free = data, free
        self._solution, self._penalty = free.solution, free.penalty
        most = int(np.unique(data.line_row, return_counts=True)[1].max())
        self._arcs_a_cell = STOCK + data.kink_count + 1
        arcs = (self._arcs_a_cell * most + 3) * data.horizon
        self._flows = Circulation(1 + (most + 1) * data.horizon, arcs)
        self._members = integers(np.zeros(most))
        self._arcs = integers(np.zeros((most * data.horizon, self._arcs_a_cell)))

    def optimise(self, line_row: int) -> bool:
        """False if that has broken a shelf life."""
        with cython.nogil:
            return self.optimise_line(line_row)

    def optimise_line(self, line_row: int) -> bool:
        """`optimise`, for compiled callers that have released the GIL."""
        first, last, count, lead = self._free.first, self._free.last, 0, 0
        for product in range(self._data.product_count):
            if self._data.line_row[product] == line_row and not self._solution.is_whole[product]:
                self._members[count] = product
                count, lead = count + 1, max(lead, self._data.lead_time[product])
        if count == 0:
            return True
        self._first_row, rows = line_row + max(first - lead, 0), last - max(first - lead, 0)
        tolerance = self._data.row_tolerance[line_row] / 100
        tie = 1e-7 * self._penalty.scale[line_row]
        self._flows.reset(1 + rows + count * (last - first), tolerance, tie)
        for row in range(self._first_row, self._first_row + rows):
            self._link_hours(row)
        for member in range(count):
            for period in range(first, last):
                cell = member * (last - first) + period - first
                self._link_period(self._members[member], period, cell, 1 + rows + cell)
        self._free.work += self._flows.settle() // 2
        is_fresh = True
        for member in range(count):
            self._follow_flows(self._members[member], member * (last - first))
            is_fresh &= self._solution.is_fresh(self._members[member], first, last)
        return is_fresh

    def _link_hours(self, row: int) -> None:
        node, extra = 1 + row - self._first_row, self._data.extra[row]
        slack = self._penalty.rhs[row] - self._solution.activity.value[row]
        self._flows.link(SOURCE, node, 0.0, slack, INFINITE)
        bought = min(max(-slack, 0.0), extra)
        self._flows.link(SOURCE, node, self._data.extra_cost[row], extra - bought, bought)
        self._flows.link(SOURCE, node, self._penalty.fine(row), 0.0, -slack - extra)

    def _link_period(self, product: int, period: int, cell: int, node: int) -> None:
        usage = self._data.usage[product]
        lot, lost = self._solution.lot[product, period], self._solution.lost[product, period]
        for arc in range(self._arcs_a_cell):
            self._arcs[cell, arc] = -1
        if lot > 0:
            self._arcs[cell, LOT] = self._flows.link(
                1 + self._data.hours_row(product, period) - self._first_row,
                node,
                self._data.unit_cost[product, period] / usage,
                usage * (self._data.most_lot[product, period] - lot),
                usage * (lot - self._data.least_lot[product, period]),
            )
        if self._data.may_lose[product]:
            cost = self._solution.price[product, period] + self._data.lost_sale_penalty[product]
            more = usage * (self._solution.demand[product, period] - lost)
            self._arcs[cell, LOST] = self._flows.link(
                SOURCE, node, cost / usage, more, usage * lost
            )
        if self._data.may_waste[product]:
            # The flow does not know which waste a shelf life has forced.
            spared = (
                0.0 if self._data.shelf_life[product] else self._solution.waste[product, period]
            )
            cost = self._data.waste_cost[product] / usage
            self._arcs[cell, WASTE] = self._flows.link(node, SOURCE, cost, INFINITE, usage * spared)
        if period + 1 < self._free.last:
            self._link_stock(product, period + 1, cell, node, node + 1)
        elif period + 1 == self._data.horizon:
            self._link_stock(product, period + 1, cell, node, SOURCE)

    def _link_stock(self, product: int, layer: int, cell: int, tail: int, head: int) -> None:
        stock, usage = self._solution.stock[product, layer], self._data.usage[product]
        top = stock + self._solution.shelf_slack(product, layer)
        top, fines = min(top, self._data.most_stock[product, layer]), 0.0
        column = self._data.stock_column(product, layer - 1)
        for entry in range(self._data.first_entry[column], self._data.first_entry[column + 1]):
            row, space = self._data.row[entry], self._data.per_unit[entry]
            activity = self._solution.activity.value[row]
            top = min(top, max(stock, 0.0) + (self._penalty.rhs[row] - activity) / space)
            if self._penalty.excess(row, activity) > 0:
                fines += space * self._penalty.fine(row)
        low = self._data.least_stock[product, layer]
        for arc in range(STOCK, self._arcs_a_cell):
            high = INFINITE
            for k in range(self._data.kink_count):
                if low < self._data.kink[product, layer, k] < high:
                    high = self._data.kink[product, layer, k]
            cost = (
                self._data.stock_slope(product, layer, low) + (fines if low >= 0 else 0.0)
            ) / usage
            more, less = min(high, top) - max(low, stock), min(high, stock) - low
            self._arcs[cell, arc] = self._flows.link(tail, head, cost, usage * more, usage * less)
            low = high

    def _follow_flows(self, product: int, first_cell: int) -> None:
        first, last, usage = self._free.first, self._free.last, self._data.usage[product]
        tolerance = self._data.tolerance[product]
        self._solution.count(self._solution.activity, product, first, last, -1.0)
        for period in range(first, last):
            cell = first_cell + period - first
            lot = self._solution.lot[product, period] + self._flow(cell, LOT) / usage
            lost = self._solution.lost[product, period] + self._flow(cell, LOST) / usage
            self._solution.lot[product, period] = lot if lot > tolerance else 0.0
            self._solution.lost[product, period] = lost if lost > tolerance else 0.0
            waste = self._solution.waste[product, period] + self._flow(cell, WASTE) / usage
            self._solution.waste[product, period] = waste if waste > tolerance else 0.0
            for arc in range(STOCK, self._arcs_a_cell):
                self._solution.stock[product, period + 1] += self._flow(cell, arc) / usage
        self._solution.count(self._solution.activity, product, first, last, 1.0)

    def _flow(self, cell: int, arc: int) -> float:
        return self._flows.flow(self._arcs[cell, arc])
