"""The production problem, (3) in the paper: meet a given demand at the least cost."""

from array import array
from collections.abc import MutableSequence, Sequence
from itertools import zip_longest

Column = MutableSequence[float]

ROUNDING = 1e-12
"""Two quantities or costs that differ by less than this share are the same."""


class LotSizing:
    """In the paper's letters the columns are d, cap / b, s, p and h. Stock starts at 0."""

    def __init__(
        self,
        demand: Sequence[float],
        largest_lot: Sequence[float],
        setup_cost: Sequence[float],
        unit_cost: Sequence[float],
        holding_cost: Sequence[float],
    ) -> None:
        self.periods = len(demand)
        self.demand = array("d", demand)
        self.largest_lot = array("d", largest_lot)
        self.setup_cost = array("d", setup_cost)
        self.unit_cost = array("d", unit_cost)
        self.holding_cost = array("d", holding_cost)
        self.slack = ROUNDING * sum(demand)

    def copy(self) -> "LotSizing":
        return LotSizing(
            self.demand, self.largest_lot, self.setup_cost, self.unit_cost, self.holding_cost
        )

    def new_column(self) -> Column:
        return array("d", [0.0]) * self.periods

    def making_early_can_pay(self) -> bool:
        """Unless it can, the branching is exact: p_t + h_t ≥ p_(t+1) for every t."""
        for period in range(self.periods - 1):
            made_early = self.unit_cost[period] + self.holding_cost[period]
            if made_early < self.unit_cost[period + 1] * (1 - ROUNDING):
                return True
        return False

    def has_plan(self) -> bool:
        return self.complete(()) is not None

    def complete(self, first_lots: Sequence[float]) -> list[float] | None:
        """Lots that serve the first periods, topped up as late as can be to serve the rest too."""
        rest = self.copy()
        for period, lot in enumerate(first_lots):
            rest.demand[period] = 0.0
            rest.largest_lot[period] = max(0.0, self.largest_lot[period] - lot)
        lots = self.new_column()
        if rest.make_late(lots) > self.slack:
            return None
        return [first + late for first, late in zip_longest(first_lots, lots, fillvalue=0.0)]

    def cut_from(self, whole: "LotSizing", periods: int, pushed: float) -> None:
        """Turn a copy of `whole` into its first periods, which must also leave `pushed` units."""
        self.periods = periods
        for period in range(periods):
            self.demand[period] = whole.demand[period]
        self.demand[periods - 1] += pushed

    def lot_for(self, period: int, outstanding: float) -> float:
        """As much as the capacity allows. A crumb of rounding is not left for another setup."""
        largest = self.largest_lot[period]
        return outstanding if largest > 0 and outstanding <= largest + self.slack else largest

    def make_late(self, lots: Column) -> float:
        """Fill in the latest plan, and return the demand that it leaves unmet."""
        outstanding = 0.0
        for period in range(self.periods - 1, -1, -1):
            outstanding += self.demand[period]
            lots[period] = self.lot_for(period, outstanding)
            outstanding -= lots[period]
        return outstanding

    def cost_of(self, lots: Column) -> float:
        cost = stock = 0.0
        for period in range(self.periods):
            stock += lots[period] - self.demand[period]
            cost += self.holding_cost[period] * stock
            if lots[period] > 0:
                cost += self.setup_cost[period] + self.unit_cost[period] * lots[period]
        return cost
