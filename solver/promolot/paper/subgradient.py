"""[2-2] The subgradient method: a lower bound on cost, and plans along the way."""

import math
from array import array

from promolot.paper.lot_sizing import LotSizing
from promolot.paper.options import PaperOptions
from promolot.paper.pulse import Pulse
from promolot.paper.wagner_whitin import WagnerWhitin


class Subgradient:
    """Prices capacity with multipliers u ≥ 0, and lets Wagner-Whitin solve what is left.

    Capacity is counted in units, so a multiplier here is the paper's u·b. The steps are the same.
    """

    def __init__(self, problem: LotSizing, options: PaperOptions, pulse: Pulse) -> None:
        self.cost = math.inf
        self.lots = problem.new_column()
        """The best plan that fits the capacity. It costs `cost`."""
        self.rounds = 0
        self.bounds = array("d", [0.0]) * options.rounds
        """The best bound after each of the `rounds` so far."""
        self._problem = problem
        self._relaxed = WagnerWhitin(problem, pulse)
        self._multipliers = problem.new_column()
        self._direction = problem.new_column()
        self._most_rounds = options.rounds
        self._tolerance = options.tolerance
        self._unlimited = math.inf

    def run(self, enough: float) -> float:
        """The best bound on a problem that has a plan. It ends early on a bound of `enough`."""
        self._start()
        factor = 2.0
        bound = previous = 0.0
        while self.rounds < self._most_rounds:
            # Step 2. The relaxed value is the plan's own cost plus u·(b·x − cap).
            self._relaxed.solve(self._multipliers)
            cost = self._problem.cost_of(self._relaxed.lots)
            if self._find_direction() and cost < self.cost:
                self._keep(cost)
            value = cost + self._penalty()
            bound = max(bound, value)
            self.bounds[self.rounds] = bound
            self.rounds += 1
            # Step 5.
            if bound >= enough or self.cost - bound <= self._tolerance * self.cost:
                break
            # Steps 3 and 4.
            if value < previous:
                factor /= 2
            previous = value
            self._move(factor * (self.cost - value))
        return bound

    def _start(self) -> None:
        """Step 1, with the plan that the first step size needs."""
        self.rounds = 0
        for period in range(self._problem.periods):
            self._multipliers[period] = 0.0
        self._problem.make_late(self.lots)
        self.cost = self._problem.cost_of(self.lots)

    def _find_direction(self) -> bool:
        """Use less capacity, wherever there is a limit. Returns whether the relaxed plan fits."""
        fits = True
        for period in range(self._problem.periods):
            lot = self._relaxed.lots[period]
            largest = self._problem.largest_lot[period]
            self._direction[period] = lot - largest if largest < self._unlimited else 0.0
            if self._problem.lot_for(period, lot) < lot:
                fits = False
        return fits

    def _keep(self, cost: float) -> None:
        self.cost = cost
        for period in range(self._problem.periods):
            self.lots[period] = self._relaxed.lots[period]

    def _penalty(self) -> float:
        penalty = 0.0
        for period in range(self._problem.periods):
            penalty += self._multipliers[period] * self._direction[period]
        return penalty

    def _move(self, distance: float) -> None:
        squared_length = 0.0
        for period in range(self._problem.periods):
            squared_length += self._direction[period] * self._direction[period]
        step = distance / squared_length if squared_length > 0 else 0.0
        for period in range(self._problem.periods):
            moved = self._multipliers[period] + step * self._direction[period]
            self._multipliers[period] = max(0.0, moved)
