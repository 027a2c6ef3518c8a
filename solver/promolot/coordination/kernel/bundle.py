"""The prices that the plans found so far suggest: a proximal bundle method (Kiwiel, 1990).

Its master problem blends each product's plans, and pays a smooth penalty on the rows. The slope of
that penalty is the price. Pairwise Frank-Wolfe steps solve it, one product at a time.
"""

import math

import cython
import numpy as np

from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.facts import Facts
from promolot.coordination.rows import Rows
from promolot.exact.kernel.buffers import floats, integers
from promolot.model.arrays import Floats

INFINITE = math.inf
KEPT = 32  # plans of each product


class Bundle:
    """A price leaves its `centre` by its `step` for each unit by which the blend is overfull."""

    def __init__(self, facts: Facts, rows: Rows, centre: Floats, step: Floats) -> None:
        """It shares `centre` and `step`, so that the caller can move them."""
        self._facts, self._centre, self._step = facts, floats(centre), floats(step)
        self._rows = integers(np.concatenate(rows.of_products))
        self._first = integers(np.cumsum([0, *map(len, rows.of_products)]))
        self._claims = floats(np.zeros(KEPT * len(self._rows)))
        shape = facts.product_count, KEPT
        self._cost, self._weight = floats(np.full(shape, np.inf)), floats(np.zeros(shape))
        self._value = floats(np.zeros(KEPT))
        self._own_prices = floats(np.zeros(max(map(len, rows.of_products))))
        self.use, self.price = floats(np.array(facts.base)), floats(centre.copy())

    def add(self, draft: Draft, product: int) -> float:
        """Take the product's plan and return its cost at `price`. The draft uses only the base."""
        is_first = self._cost[product, 0] == INFINITE
        plan = self._vacate(product)
        first, place = self._first[product], self._place(product, plan)
        cost, charges = draft.cost(product, 0, self._facts.horizon), 0.0
        draft.count(product, 0, self._facts.horizon, 1.0)
        for index in range(self._first[product + 1] - first):
            row = self._rows[first + index]
            claim = draft.use[row] - self._facts.base[row]
            draft.use[row] = self._facts.base[row]
            if self._facts.is_own[row]:
                cost += self._facts.extra_cost[row] * max(claim - self._facts.room[row], 0.0)
            self._claims[place + index] = claim
            self.use[row] += claim if is_first else 0.0
            charges += self.price[row] * claim
        self._cost[product, plan], self._weight[product, plan] = cost, 1.0 if is_first else 0.0
        return cost + charges

    def settle(self, passes: int) -> float:
        """Move `price` on. Returns what the products' cheapest plans cost together at it."""
        cost = 0.0
        with cython.nogil:
            for _ in range(passes):
                for product in range(self._facts.product_count):
                    self._improve(product)
            for row in range(self._facts.row_count):
                self.price[row] = self._price_of(row)
            for product in range(self._facts.product_count):
                cost += self._value[self._appraise(product)]
        return cost

    def _place(self, product: int, plan: int) -> int:
        first = self._first[product]
        return KEPT * first + plan * (self._first[product + 1] - first)

    def _price_of(self, row: int) -> float:
        if self._step[row] == 0:
            return 0.0
        price = self._centre[row] + self._step[row] * (self.use[row] - self._facts.room[row])
        if self._facts.is_taken[row]:
            return price
        if price <= self._facts.extra_cost[row]:
            return max(price, 0.0)
        return max(price - self._step[row] * self._facts.extra[row], self._facts.extra_cost[row])

    def _appraise(self, product: int) -> int:
        """Leaves each plan's priced cost in `_value`, and returns the cheapest plan."""
        first, best = self._first[product], 0
        count = self._first[product + 1] - first
        for index in range(count):
            self._own_prices[index] = self._price_of(self._rows[first + index])
        for plan in range(KEPT):
            value, place = self._cost[product, plan], self._place(product, plan)
            for index in range(count if value < INFINITE else 0):
                value += self._claims[place + index] * self._own_prices[index]
            self._value[plan] = value
            best = plan if value < self._value[best] else best
        return best

    def _improve(self, product: int) -> None:
        best = worst = self._appraise(product)
        for plan in range(KEPT):
            if self._weight[product, plan] > 0 and self._value[plan] > self._value[worst]:
                worst = plan
        if worst == best:
            return
        first, count = self._first[product], self._first[product + 1] - self._first[product]
        to, away, curvature = self._place(product, best), self._place(product, worst), 0.0
        for index in range(count):
            change = self._claims[to + index] - self._claims[away + index]
            curvature += self._step[self._rows[first + index]] * change * change
        share, saving = self._weight[product, worst], self._value[worst] - self._value[best]
        if saving < share * curvature:
            share = saving / curvature
        self._weight[product, worst] -= share
        self._weight[product, best] += share
        for index in range(count):
            change = self._claims[to + index] - self._claims[away + index]
            self.use[self._rows[first + index]] += share * change

    def _vacate(self, product: int) -> int:
        """The place of the dearest plan outside the blend, or else of one merged into another."""
        self._appraise(product)
        unused, lightest = -1, 0
        for plan in range(KEPT):
            if self._weight[product, plan] < self._weight[product, lightest]:
                lightest = plan
            if self._weight[product, plan] == 0 and (
                unused < 0 or self._value[plan] > self._value[unused]
            ):
                unused = plan
        if unused >= 0:
            return unused
        into = (lightest + 1) % KEPT
        self._weight[product, into] += self._weight[product, lightest]
        share = self._weight[product, lightest] / self._weight[product, into]
        self._cost[product, into] += share * (
            self._cost[product, lightest] - self._cost[product, into]
        )
        to, away = self._place(product, into), self._place(product, lightest)
        for index in range(self._first[product + 1] - self._first[product]):
            self._claims[to + index] += share * (
                self._claims[away + index] - self._claims[to + index]
            )
        return lightest
