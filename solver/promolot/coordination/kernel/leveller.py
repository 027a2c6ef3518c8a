"""Shifts hours between the lots of a line, with its calendars and setups as they are.

Hours flow from a source through the line's periods into lots, and on through stock to demand. A
lost sale is a way round the line. So the best quantities are a circulation.
"""

import math

import cython
import numpy as np

from promolot.coordination.kernel.circulation import Circulation
from promolot.coordination.kernel.facts import Facts
from promolot.coordination.kernel.request import Request
from promolot.exact.kernel.buffers import integers

INFINITE = math.inf
SOURCE = 0
LOT, LOST, STOCK, SHORTFALL = 0, 1, 2, 3


class Leveller:
    """It works on the periods of the request, and leaves products with whole lots alone."""

    def __init__(self, facts: Facts, request: Request) -> None:
        self._facts, self._request = facts, request
        self._draft, self._tariff = request.draft, request.tariff
        most = int(np.unique(facts.line_row, return_counts=True)[1].max())
        self._flows = Circulation(1 + (most + 1) * facts.horizon, (4 * most + 3) * facts.horizon)
        self._members = integers(np.zeros(most))
        self._links = integers(np.zeros((most * facts.horizon, 4)))

    def level(self, line_row: int) -> bool:
        with cython.nogil:
            return self.shift_hours(line_row)

    def shift_hours(self, line_row: int) -> bool:
        """False if that has broken a shelf life."""
        first, last, count, lead = self._request.first, self._request.last, 0, 0
        for product in range(self._facts.product_count):
            if self._facts.line_row[product] == line_row and not self._draft.is_whole[product]:
                self._members[count] = product
                count, lead = count + 1, max(lead, self._facts.lead_time[product])
        if count == 0:
            return True
        self._first_row, rows = line_row + max(first - lead, 0), last - max(first - lead, 0)
        dust, tie = self._facts.dust[line_row] / 100, 1e-7 * self._tariff.scale[line_row]
        self._flows.reset(1 + rows + count * (last - first), dust, tie)
        for row in range(self._first_row, self._first_row + rows):
            self._link_hours(row)
        for member in range(count):
            for period in range(first, last):
                cell = member * (last - first) + period - first
                self._link_period(self._members[member], period, cell, 1 + rows + cell)
        self._request.work += self._flows.settle() // 2
        is_fresh = True
        for member in range(count):
            self._follow_flows(self._members[member], member * (last - first))
            is_fresh &= self._draft.is_fresh(self._members[member], first, last)
        return is_fresh

    def _link_hours(self, row: int) -> None:
        node, extra = 1 + row - self._first_row, self._facts.extra[row]
        left = self._tariff.room[row] - self._draft.use[row]
        self._flows.link(SOURCE, node, 0.0, left, INFINITE)
        bought = min(max(-left, 0.0), extra)
        self._flows.link(SOURCE, node, self._facts.extra_cost[row], extra - bought, bought)
        self._flows.link(SOURCE, node, self._tariff.fine(row), 0.0, -left - extra)

    def _link_period(self, product: int, period: int, cell: int, node: int) -> None:
        usage = self._facts.usage[product]
        lot, lost = self._draft.lot[product, period], self._draft.lost[product, period]
        for kind in range(4):
            self._links[cell, kind] = -1
        if lot > 0:
            self._links[cell, LOT] = self._flows.link(
                1 + self._facts.hours_row(product, period) - self._first_row,
                node,
                self._facts.unit_cost[product, period] / usage,
                usage * (self._facts.most_lot[product, period] - lot),
                usage * (lot - self._facts.least_lot[product, period]),
            )
        if self._facts.may_lose[product]:
            cost = self._draft.price[product, period] + self._facts.penalty[product]
            more = usage * (self._draft.demand[product, period] - lost)
            self._links[cell, LOST] = self._flows.link(
                SOURCE, node, cost / usage, more, usage * lost
            )
        if period + 1 < self._request.last:
            self._link_stock(product, period + 1, cell, node, node + 1)
        elif period + 1 == self._facts.horizon:
            self._link_stock(product, period + 1, cell, node, SOURCE)

    def _link_stock(self, product: int, layer: int, cell: int, tail: int, head: int) -> None:
        """Stock below a soft safety stock has an arc of its own, since it saves the penalty."""
        usage, space = self._facts.usage[product], self._facts.space[product]
        stock, cost = self._draft.stock[product, layer], self._facts.holding_cost[product, layer]
        more = self._facts.most_stock[product, layer] - stock
        more = min(more, self._draft.fresh_room(product, layer))
        place = product * self._facts.horizon + layer - 1
        for claim in range(self._facts.stock_claims[place], self._facts.stock_claims[place + 1]):
            row = self._facts.stock_row[claim]
            if space > 0:
                more = min(more, (self._tariff.room[row] - self._draft.use[row]) / space)
            if self._tariff.excess(self._draft, row) > 0:
                cost += space * self._tariff.fine(row)
        above = stock - self._facts.safety_stock[product, layer]
        if self._facts.least_stock[product, layer] < self._facts.safety_stock[product, layer]:
            missing, saving = max(-above, 0.0), self._facts.shortfall_cost[product]
            below = usage * (stock - max(above, 0.0))
            self._links[cell, SHORTFALL] = self._flows.link(
                tail, head, (cost - saving) / usage, usage * min(more, missing), below
            )
            more -= missing
        self._links[cell, STOCK] = self._flows.link(
            tail, head, cost / usage, usage * more, usage * above
        )

    def _follow_flows(self, product: int, first_cell: int) -> None:
        first, last, usage = self._request.first, self._request.last, self._facts.usage[product]
        self._draft.count(product, first, last, -1.0)
        for period in range(first, last):
            cell = first_cell + period - first
            lot = self._draft.lot[product, period] + self._flow(cell, LOT) / usage
            lost = self._draft.lost[product, period] + self._flow(cell, LOST) / usage
            held = (self._flow(cell, STOCK) + self._flow(cell, SHORTFALL)) / usage
            self._draft.lot[product, period] = lot if lot > self._facts.tolerance[product] else 0.0
            self._draft.lost[product, period] = lost if lost > self._facts.tolerance[product] else 0
            self._draft.stock[product, period + 1] += held
        self._draft.count(product, first, last, 1.0)

    def _flow(self, cell: int, kind: int) -> float:
        return self._flows.flow(self._links[cell, kind])
