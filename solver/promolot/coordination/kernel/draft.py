"""A plan in the making. Each product keeps its own rules, but rows may be overfull."""

import numpy as np

from promolot.coordination.kernel.facts import Facts
from promolot.exact.kernel.buffers import floats, integers

_ARRAYS = ("level", "state", "lot", "lost", "demand", "price", "taken", "stock", "is_whole", "use")


class Draft:
    """By product and period or layer. `use` is by row, and `is_whole` says which products keep
    their lot multiples. A `level` of −1 starts nothing."""

    def __init__(self, facts: Facts) -> None:
        self._facts = facts
        by_period = facts.product_count, facts.horizon
        by_layer = facts.product_count, facts.horizon + 1
        self.level, self.state = integers(np.full(by_period, -1)), integers(np.zeros(by_layer))
        self.lot, self.lost = floats(np.zeros(by_period)), floats(np.zeros(by_period))
        self.demand, self.price = floats(np.zeros(by_period)), floats(np.zeros(by_period))
        self.taken, self.stock = floats(np.zeros(by_period)), floats(np.zeros(by_layer))
        self.is_whole = integers(np.zeros(facts.product_count))
        self.use = floats(np.array(facts.base))

    def copy(self) -> "Draft":
        twin = Draft(self._facts)
        for name in _ARRAYS:
            np.copyto(np.asarray(getattr(twin, name)), getattr(self, name))
        return twin

    def recount(self) -> None:
        for row in range(self._facts.row_count):
            self.use[row] = self._facts.base[row]
        for product in range(self._facts.product_count):
            self.count(product, 0, self._facts.horizon, 1.0)

    def count(self, product: int, first: int, last: int, sign: float) -> None:
        """Add to `use` what the product claims in these periods, or take it off."""
        for period in range(first, last):
            if self.lot[product, period] > 0:
                load = self._facts.load(product, self.lot[product, period])
                self.use[self._facts.hours_row(product, period)] += sign * load
            if self.level[product, period] >= 0:
                start = self._facts.start(product, period, self.level[product, period])
                end = self._facts.start_claims[start + 1]
                for claim in range(self._facts.start_claims[start], end):
                    self.use[self._facts.start_row[claim]] += sign * self._facts.start_amount[claim]
            cell = product * self._facts.horizon + period
            for claim in range(self._facts.stock_claims[cell], self._facts.stock_claims[cell + 1]):
                space = self._facts.space[product] * self.stock[product, period + 1]
                self.use[self._facts.stock_row[claim]] += sign * space
            if self._facts.taken_row[product] >= 0:
                row = self._facts.taken_row[product] + period
                self.use[row] -= sign * self.taken[product, period]

    def take(self, source: "Draft", product: int, first: int, last: int) -> None:
        """Follow `source` in these periods."""
        self.count(product, first, last, -1.0)
        for period in range(first, last):
            self.level[product, period] = source.level[product, period]
            self.lot[product, period] = source.lot[product, period]
            self.lost[product, period] = source.lost[product, period]
            self.demand[product, period] = source.demand[product, period]
            self.price[product, period] = source.price[product, period]
            self.taken[product, period] = source.taken[product, period]
            self.state[product, period + 1] = source.state[product, period + 1]
            self.stock[product, period + 1] = source.stock[product, period + 1]
        self.count(product, first, last, 1.0)

    def cost(self, product: int, first: int, last: int) -> float:
        """The product's own, without overtime."""
        cost = self._facts.sunk_cost[product] if first == 0 else 0.0
        for period in range(first, last):
            level, lot = self.level[product, period], self.lot[product, period]
            if level >= 0:
                cost += self._facts.start_cost[self._facts.start(product, period, level)]
            else:
                cost += self._facts.quiet_cost[product, period]
            if lot > 0:
                beyond = lot - self._facts.least_lot[product, period]
                cost += self._facts.least_cost[product, period]
                cost += self._facts.unit_cost[product, period] * beyond
            stock = self.stock[product, period + 1]
            under = max(self._facts.safety_stock[product, period + 1] - stock, 0.0)
            cost += self._facts.holding_cost[product, period + 1] * stock
            cost += self._facts.shortfall_cost[product] * under
            cost += self._facts.penalty[product] * self.lost[product, period]
            cost -= self.price[product, period] * self.sales(product, period, period + 1)
        return cost

    def sales(self, product: int, first: int, last: int) -> float:
        sales = 0.0
        for period in range(first, last):
            sales += self.demand[product, period] - self.lost[product, period]
        return sales

    def fresh_room(self, product: int, layer: int) -> float:
        """How much more stock could be sold in time. Negative where some is not."""
        life = self._facts.shelf_life[product]
        if life == 0 or (layer > 0 and layer + life > self._facts.horizon):
            return self._facts.most_stock[product, layer]
        if layer > 0:
            return self.sales(product, layer, layer + life) - self.stock[product, layer]
        room, sold = self._facts.most_stock[product, 0], 0.0
        for period in range(min(life, self._facts.horizon)):
            sold += self.sales(product, period, period + 1)
            room = min(room, sold - self._facts.due[product, period])
        return room

    def is_stale(self, product: int, layer: int) -> bool:
        return self.fresh_room(product, layer) < -20 * self._facts.tolerance[product]

    def is_fresh(self, product: int, first: int, last: int) -> bool:
        """Whether the shelf life is kept wherever these periods bear on it."""
        life = self._facts.shelf_life[product]
        for layer in range(max(first - life, 0), last + 1 if life else 0):
            if self.is_stale(product, layer):
                return False
        return True

    def is_surprised(self, product: int, first: int, last: int) -> bool:
        """Whether rivals take anything else than the product's plan allows for."""
        row = self._facts.taken_row[product]
        for period in range(first, last if row >= 0 else first):
            if abs(self.use[row + period]) > self._facts.dust[row + period]:
                return True
        return False

    def has_pattern_of(self, other: "Draft", product: int, first: int, last: int) -> bool:
        """Whether the product has the same starts and setups in both."""
        for period in range(first, last):
            if self.level[product, period] != other.level[product, period]:
                return False
            if (self.lot[product, period] > 0) != (other.lot[product, period] > 0):
                return False
        return True
