"""A plan as the search holds it, and what it uses of each row."""

import numpy as np
from numpy.typing import ArrayLike

from promolot.coordination.kernel.data import ProblemData
from promolot.exact.kernel.buffers import blank_integers, floats, integers

_ARRAYS = ("level", "state", "lot", "lost", "waste", "demand", "price", "ceded", "stock")


class Activity:
    """The left-hand `value` of each row. It lists the rows that have `changed`, so that judging
    or undoing a small step need not look at the others."""

    def __init__(self, data: ProblemData, values: ArrayLike) -> None:
        self._data, self.value = data, floats(np.array(values))
        self.changed, self.changed_count = blank_integers(data.row_count), 0
        self._is_listed = integers(np.zeros(data.row_count))

    def add(self, column: int, quantity: float, sign: float) -> None:
        """Count a variable of this value towards its rows or, with a sign of −1, take it off."""
        if quantity == 0:
            return
        for entry in range(self._data.first_entry[column], self._data.first_entry[column + 1]):
            row = self._data.row[entry]
            self.value[row] += sign * (
                self._data.fixed[entry] + self._data.per_unit[entry] * quantity
            )
            if not self._is_listed[row]:
                self._is_listed[row], self.changed[self.changed_count] = True, row
                self.changed_count += 1

    def forget_changes(self) -> None:
        for index in range(self.changed_count):
            self._is_listed[self.changed[index]] = False
        self.changed_count = 0


class Solution:
    """Every product's decisions. Each keeps its own rules, but a row may be violated.

    Arrays are by product and then by period or layer. A `level` of −1 starts nothing, `state` is
    that of the calendar graph, and `ceded` is the demand that the plan leaves to rivals.
    A `stock` below 0 is backlog. `is_whole` says which products keep their lot multiples.
    """

    def __init__(self, data: ProblemData) -> None:
        self._data = data
        by_period = data.product_count, data.horizon
        by_layer = data.product_count, data.horizon + 1
        self.level, self.state = integers(np.full(by_period, -1)), integers(np.zeros(by_layer))
        self.lot, self.lost = floats(np.zeros(by_period)), floats(np.zeros(by_period))
        self.demand, self.price = floats(np.zeros(by_period)), floats(np.zeros(by_period))
        self.ceded, self.stock = floats(np.zeros(by_period)), floats(np.zeros(by_layer))
        self.waste = floats(np.zeros(by_period))
        self.is_whole = integers(np.zeros(data.product_count))
        self.activity = Activity(data, data.constant)

    def copy(self) -> "Solution":
        twin = Solution(self._data)
        for name in (*_ARRAYS, "is_whole"):
            np.copyto(np.asarray(getattr(twin, name)), getattr(self, name))
        np.copyto(np.asarray(twin.activity.value), self.activity.value)
        return twin

    def recount(self) -> None:
        """Work out the activity afresh."""
        for row in range(self._data.row_count):
            self.activity.value[row] = self._data.constant[row]
        for product in range(self._data.product_count):
            self.count(self.activity, product, 0, self._data.horizon, 1.0)

    def count(self, activity: Activity, product: int, first: int, last: int, sign: float) -> None:
        """Add the product's decisions in these periods to an activity, or take them off."""
        for period in range(first, last):
            stock, ceded = max(self.stock[product, period + 1], 0.0), self.ceded[product, period]
            activity.add(self._data.lot_column(product, period), self.lot[product, period], sign)
            activity.add(self._data.stock_column(product, period), stock, sign)
            activity.add(self._data.ceded_column(product, period), ceded, sign)
            level = self.level[product, period]
            if level >= 0:
                activity.add(self._data.start_column(product, period, level), 1.0, sign)

    def follow(self, source: "Solution", product: int, first: int, last: int) -> None:
        """Copy the product's decisions in these periods, and leave the activity as it is."""
        for period in range(first, last):
            self.level[product, period] = source.level[product, period]
            self.lot[product, period] = source.lot[product, period]
            self.lost[product, period] = source.lost[product, period]
            self.waste[product, period] = source.waste[product, period]
            self.demand[product, period] = source.demand[product, period]
            self.price[product, period] = source.price[product, period]
            self.ceded[product, period] = source.ceded[product, period]
            self.state[product, period + 1] = source.state[product, period + 1]
            self.stock[product, period + 1] = source.stock[product, period + 1]

    def cost(self, product: int, first: int, last: int) -> float:
        """The product's own cost in these periods. Overtime is a cost of the rows."""
        cost = self._data.sunk_cost[product] if first == 0 else 0.0
        for period in range(first, last):
            level, lot = self.level[product, period], self.lot[product, period]
            if level >= 0:
                cost += self._data.start_cost[product, period, level]
            else:
                cost += self._data.quiet_cost[product, period]
            if lot > 0:
                beyond = lot - self._data.least_lot[product, period]
                cost += self._data.least_cost[product, period]
                cost += self._data.unit_cost[product, period] * beyond
            cost += self._data.stock_cost(product, period + 1, self.stock[product, period + 1])
            cost += self._data.lost_sale_penalty[product] * self.lost[product, period]
            cost += self._data.waste_cost[product] * self.waste[product, period]
            sales = self.demand[product, period] - self.lost[product, period]
            cost -= self.price[product, period] * sales
        return cost

    def outflow(self, product: int, first: int, last: int) -> float:
        """What is sold or written off in these periods."""
        units = 0.0
        for period in range(first, last):
            units += self.demand[product, period] - self.lost[product, period]
            units += self.waste[product, period]
        return units

    def shelf_slack(self, product: int, layer: int) -> float:
        """How much more stock could be sold within its shelf life. Negative where some is not."""
        life = self._data.shelf_life[product]
        if life == 0 or (layer > 0 and layer + life > self._data.horizon):
            return self._data.most_stock[product, layer]
        if layer > 0:
            return self.outflow(product, layer, layer + life) - self.stock[product, layer]
        slack, sold = self._data.most_stock[product, 0], 0.0
        for period in range(min(life, self._data.horizon)):
            sold += self.outflow(product, period, period + 1)
            slack = min(slack, sold - self._data.due[product, period])
        return slack

    def is_stale(self, product: int, layer: int) -> bool:
        return self.shelf_slack(product, layer) < -20 * self._data.tolerance[product]

    def is_fresh(self, product: int, first: int, last: int) -> bool:
        """Whether the shelf life is kept wherever these periods bear on it."""
        life = self._data.shelf_life[product]
        for layer in range(max(first - life, 0), last + 1 if life else 0):
            if self.is_stale(product, layer):
                return False
        return True

    def misjudges_rivals(self, product: int, first: int, last: int) -> bool:
        """Whether rivals take anything else in these periods than the product cedes."""
        row = self._data.ceded_row[product]
        for period in range(first, last if row >= 0 else first):
            if abs(self.activity.value[row + period]) > self._data.row_tolerance[row + period]:
                return True
        return False

    def has_pattern_of(self, other: "Solution", product: int, first: int, last: int) -> bool:
        """Whether the product has the same starts and setups in both."""
        for period in range(first, last):
            if self.level[product, period] != other.level[product, period]:
                return False
            if (self.lot[product, period] > 0) != (other.lot[product, period] > 0):
                return False
        return True
