"""[2-3] Wagner and Whitin's lot sizing, which ignores capacity."""

from array import array

from promolot.paper.lot_sizing import Column, LotSizing
from promolot.paper.pulse import Pulse


class WagnerWhitin:
    """F(t) = min over j ≤ t of F(j − 1) + the cost of making the demand of j … t in j."""

    def __init__(self, problem: LotSizing, pulse: Pulse) -> None:
        self.lots = problem.new_column()
        self._problem = problem
        self._pulse = pulse
        # By j: the term under the minimum, and the cost of one more unit made in j and held to t.
        self._total = problem.new_column()
        self._rate = problem.new_column()
        self._made_in = array("i", [0]) * problem.periods

    def solve(self, surcharge: Column) -> int:
        """Leave in `lots` the cheapest plan when each period's units cost `surcharge` more."""
        cheapest = 0.0
        horizon = 0
        for period in range(self._problem.periods):
            self._total[period] = cheapest + self._problem.setup_cost[period]
            self._rate[period] = self._problem.unit_cost[period] + surcharge[period]
            best = self._serve(horizon, period)
            if self._problem.demand[period] > 0:  # no setup while nothing is needed
                self._made_in[period] = best
                cheapest = self._total[best]
                # A planning horizon: a setup that is behind, and no cheaper a unit, stays behind.
                while horizon < best and self._rate[horizon] >= self._rate[best]:
                    horizon += 1
            self._pulse.spend(period - horizon + 10)
        self._trace_lots()
        return 0

    def _serve(self, horizon: int, period: int) -> int:
        """Charge the period's demand to each setup that could make it, and return the best."""
        demand = self._problem.demand[period]
        holding_cost = self._problem.holding_cost[period]
        best = horizon
        for setup in range(horizon, period + 1):
            self._total[setup] += self._rate[setup] * demand
            self._rate[setup] += holding_cost
            if self._total[setup] <= self._total[best]:
                best = setup
        return best

    def _trace_lots(self) -> None:
        lot = 0.0
        setup = -1
        for period in range(self._problem.periods - 1, -1, -1):
            if lot == 0 and self._problem.demand[period] > 0:
                setup = self._made_in[period]
            lot += self._problem.demand[period]
            self.lots[period] = 0.0
            if period == setup:
                self.lots[period] = lot
                lot = 0.0
