"""The first period that no plan gets through: the first after which a cut scenario has no plan.

Following one calendar is cheap, and shows how far plans get at least. Letting each period's demand
be anything that promotions could make it shows how far they get at most. The two mostly agree.
Where they differ, a promotion may be what gets a plan through, and the exact solver decides.
"""

import math
from dataclasses import dataclass

import numpy as np

from promolot.analysis.infeasible import probes
from promolot.analysis.infeasible.reach import Impasse, find_impasse
from promolot.model.arrays import Floats
from promolot.model.calendar import Breach, Calendar, demand_and_price, first_breach, promotions
from promolot.model.level import LiftUnit
from promolot.model.monitor import Monitor
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Obstacle:
    """Where a calendar fails: by a promotion rule, by its stock, or by both at once."""

    period: int
    calendar: Calendar
    breach: Breach | None
    impasse: Impasse | None

    @property
    def overflows(self) -> bool:
        return self.impasse is not None and self.impasse.above is not None


class ObstacleSearch:
    """Over all calendars, or for one that was decided beforehand. Its methods raise Halted."""

    def __init__(self, scenario: Scenario, calendar: Calendar | None, monitor: Monitor) -> None:
        self.earliest, self.latest = 0, scenario.horizon
        """What is known so far of the first period. The horizon stands for none."""
        self._scenario, self._monitor = scenario, monitor
        self._is_free = calendar is None and bool(scenario.levels)
        self._start = scenario.periods.pinned if calendar is None else calendar
        self._furthest: Obstacle | None = None
        self._hopeful: Impasse | None = None
        self._certain_breach: Breach | None = None

    def gets_through(self, period: int) -> bool:
        self._bracket()
        if self.earliest <= period < self.latest:
            self._probe(period)
        return period < self.earliest

    def first_period(self) -> int:
        self._bracket()
        stride = 0  # short scenarios solve faster, so the probes move outwards
        while self.earliest < self.latest:
            self._probe(min(self.earliest + stride, (self.earliest + self.latest) // 2))
            stride = 2 * stride + 1
        return self.latest

    def obstacle(self) -> Obstacle | None:
        """In the first period, on the calendar that comes closest to getting through it."""
        period = self.first_period()
        furthest, scenario, monitor = self._furthest, self._scenario, self._monitor
        if furthest is None or not self._is_free or self._is_closest(furthest):
            return furthest
        miss, closest = self._miss(furthest), None
        if scenario.periods.storage_limit[period] is not None:
            closest = probes.calendar_of_least_stock(scenario, period, miss, monitor)
        closest = closest or probes.calendar_of_most_stock(scenario, period, miss, monitor)
        found = closest and self._follow(closest)
        if not found or found.period != period:
            return furthest
        is_alike = (found.breach, found.overflows) == (furthest.breach, furthest.overflows)
        is_tie = is_alike and math.isclose(self._miss(found), miss)
        return furthest if is_tie else found  # the solver adds promotions that make no difference

    def _bracket(self) -> None:
        # No calendar keeps the promotion rules for longer than the one with only the pins.
        self._certain_breach = first_breach(self._scenario, self._start)
        if self._certain_breach:
            self.latest = self._certain_breach.period
        self._advance(self._start)
        if not self._is_free:
            self.latest = self.earliest
        elif self._furthest:
            least, most = _demand_range(self._scenario)
            self._hopeful = find_impasse(self._scenario, least, most, self._monitor)
            if self._hopeful:
                self.latest = min(self.latest, self._hopeful.period)

    def _probe(self, period: int) -> None:
        calendar = probes.calendar_through(self._scenario, period, self._monitor)
        if calendar:
            self._advance(calendar)
        if self.earliest <= period:  # also where the solver forgave more rounding than we do
            self.latest = period

    def _advance(self, calendar: Calendar) -> None:
        obstacle = self._follow(calendar)
        reached = obstacle.period if obstacle else self._scenario.horizon
        if reached >= self.earliest:
            self.earliest, self._furthest = reached, obstacle

    def _follow(self, calendar: Calendar) -> Obstacle | None:
        demand, _ = demand_and_price(self._scenario, calendar)
        breach = first_breach(self._scenario, calendar)
        impasse = find_impasse(self._scenario, demand, demand, self._monitor)
        period = min((fault.period for fault in (breach, impasse) if fault), default=None)
        if period is None:
            return None
        return Obstacle(
            period,
            calendar,
            breach if breach and breach.period == period else None,
            impasse if impasse and impasse.period == period else None,
        )

    def _is_closest(self, obstacle: Obstacle) -> bool:
        """No other calendar could do better in this period."""
        impasse, hopeful, certain = obstacle.impasse, self._hopeful, self._certain_breach
        if (certain and certain.period == obstacle.period) or (impasse and impasse.is_clash):
            return True
        if obstacle.breach or not impasse or not hopeful or hopeful.period != impasse.period:
            return False
        if hopeful.above is not None:
            return hopeful.above == impasse.above
        return hopeful.below == impasse.below

    def _miss(self, obstacle: Obstacle) -> float:
        """The size of the quantities at stake, for the probes' precision."""
        impasse, periods = obstacle.impasse, self._scenario.periods
        if impasse and impasse.above is not None:
            return impasse.above - (periods.storage_limit[impasse.period] or 0.0)
        if impasse and impasse.below is not None:
            return periods.safety_stock[impasse.period] - impasse.below
        return max(periods.baseline) or 1.0


def _demand_range(scenario: Scenario) -> tuple[Floats, Floats]:
    """No calendar that keeps the pins has less demand in a period, or more."""
    baseline, pins = np.array(scenario.periods.baseline), scenario.periods.pinned
    pinned_demand, _ = demand_and_price(scenario, pins)
    least, most = pinned_demand.copy(), pinned_demand.copy()
    for level in scenario.levels:
        lifts = level.lift.by_age(scenario.horizon)
        for bound, extreme in ((least, np.minimum), (most, np.maximum)):
            lift = extreme.accumulate(lifts)  # by period t it can have any age up to t
            if level.lift.unit is LiftUnit.PERCENT:
                lift = baseline * (lift / 100)
            extreme(bound, np.maximum(baseline + lift, 0.0), out=bound)
    for pin in promotions(scenario, pins):
        free_from = pin.start + pin.level.duration + scenario.rules.min_gap
        locked = slice(max(pin.start, 0), max(free_from, 0))
        least[locked] = most[locked] = pinned_demand[locked]
    return least, most
