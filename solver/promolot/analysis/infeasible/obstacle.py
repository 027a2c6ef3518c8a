"""The first period that no plan gets through: the first after which a cut portfolio has no plan.

Counting under known calendars shows where they fail. Letting demand be anything that promotions
could make it shows how far plans get at most. The two mostly agree. The solver decides where they
differ, and where products share a line or lots are restricted: counting may then miss a fault.
"""

import contextlib
from dataclasses import dataclass, replace

from promolot.analysis.infeasible import probes
from promolot.analysis.infeasible.blame import blame
from promolot.analysis.infeasible.counting import first_broken_rule, first_fault
from promolot.analysis.infeasible.demand import (
    Calendars,
    Demand,
    known_demand,
    possible_demand,
    required_calendars,
)
from promolot.analysis.infeasible.faults import BrokenRule, Fault
from promolot.analysis.infeasible.parts import (
    cut_after,
    is_plain,
    part_with,
    production_groups,
    supply_part,
)
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio

_MOST_UNDECIDED = 2


@dataclass(frozen=True)
class Obstacle:
    """Where calendars fail: by a promotion rule, in supply, or by both at once."""

    period: int
    calendars: Calendars
    demands: dict[str, Demand]
    breach: BrokenRule | None
    fault: Fault | None
    is_closest: bool = False
    """No other calendars could do better in this period."""

    @property
    def products(self) -> tuple[str, ...]:
        cause = self.breach or self.fault
        return cause.products if cause else ()


def follow(portfolio: Portfolio, calendars: Calendars, monitor: Monitor) -> Obstacle:
    """As far as counting shows. Its period is the horizon where that finds nothing."""
    demands = known_demand(portfolio, calendars)
    breach, fault = (
        first_broken_rule(portfolio, calendars),
        first_fault(portfolio, demands, monitor),
    )
    period = min((each.period for each in (breach, fault) if each), default=portfolio.horizon)
    return Obstacle(
        period,
        calendars,
        demands,
        breach if breach and breach.period == period else None,
        fault if fault and fault.period == period else None,
    )


class ObstacleSearch:
    """Over all calendars, or for those that were decided beforehand. Its methods raise Halted."""

    def __init__(
        self,
        portfolio: Portfolio,
        decided: Calendars | None,
        monitor: Monitor,
        patience: float = probes.PATIENCE_SECONDS,
    ) -> None:
        """`patience` is the seconds that it waits for one hard question to the solver."""
        self.portfolio, self.monitor, self._patience = portfolio, monitor, patience
        self.is_free = decided is None and any(product.levels for product in portfolio.products)
        self.furthest = follow(portfolio, decided or required_calendars(portfolio), monitor)
        """Of calendars that get through every period before `earliest`."""
        self._groups = production_groups(portfolio)
        self._hard_groups = [each for each in self._groups if not is_plain(portfolio, each)]
        self._undecided: list[int] = []
        self.earliest = 0 if self._hard_groups else self.furthest.period
        self.latest = self.furthest.period
        """What is known so far of the first period. The horizon stands for none."""
        self.hopeful: Fault | None = None
        """What stops plans at the latest, whatever the calendars."""
        if self.is_free and self.latest < portfolio.horizon:
            # No calendars keep the promotion rules for longer than the required ones alone.
            certain = first_broken_rule(portfolio, self.furthest.calendars)
            self.hopeful = first_fault(portfolio, possible_demand(portfolio), monitor)
            periods = (each.period for each in (certain, self.hopeful) if each)
            self.latest = min(periods, default=portfolio.horizon)

    def gets_through(self, period: int) -> bool:
        """False also where it is too hard to tell."""
        if self.earliest <= period < self.latest:
            self._probe(period)
        return period < self.earliest

    def first_period(self) -> int:
        """Where it is too hard to tell, the earliest that it may be."""
        self.gets_through(self.furthest.period - 1)
        stride = 0  # short scenarios solve faster, so the probes move outwards
        while len(self._undecided) < _MOST_UNDECIDED:
            end = min([*self._undecided, self.latest])
            if self.earliest >= end:
                break
            self._probe(min(self.earliest + stride, (self.earliest + end) // 2))
            stride = 2 * stride + 1
        return self.earliest

    def close_in(self) -> None:
        """Where the first period is too hard to tell, try to prove the one that counting finds."""
        for period in (self.furthest.period, (self.furthest.period + self.latest) // 2):
            if self.earliest <= period < self.latest and period not in self._undecided:
                self._probe(period)

    def obstacle(self) -> Obstacle | None:
        """In the first period or, where that is too hard to tell, the first that counting finds."""
        period, furthest = self.first_period(), self.furthest
        if period == self.portfolio.horizon:
            return None
        if furthest.period == period or period < self.latest:
            return furthest if furthest.period < self.portfolio.horizon else None
        for group in self._hard_groups:
            supply = self._supply(group, furthest, period)
            with contextlib.suppress(probes.Undecided):
                if not probes.can_supply(supply, self.monitor, self._patience):
                    fault = blame(supply, self.monitor)
                    return replace(furthest, period=period, breach=None, fault=fault)
        return None

    def _probe(self, period: int) -> None:
        """Only the products that are stuck get to choose their promotions, until none are left."""
        trial, free = self.furthest, set[str]()
        try:
            while stuck := self._stuck(trial, period, free):
                # If they are stuck again, the solver forgave more rounding than counting does.
                is_open = self.is_free and not stuck <= free
                free |= stuck
                part = part_with(self.portfolio, free)
                found = is_open and probes.calendars_through(
                    part, period, self.monitor, self._patience
                )
                if not found:
                    self.latest = period
                    return
                calendars = {**required_calendars(self.portfolio), **found}
                trial = follow(self.portfolio, calendars, self.monitor)
        except probes.Undecided:
            self._undecided.append(period)
            return
        self.furthest, self.earliest = trial, period + 1 if self._hard_groups else trial.period
        self.latest = max(self.latest, self.earliest)

    def _stuck(self, trial: Obstacle, period: int, solved: set[str]) -> set[str]:
        """Products that these calendars do not get through the period, if there are any."""
        if trial.period <= period:
            groups = [group for group in self._groups if not group.isdisjoint(trial.products)]
            return set[str]().union(*groups)
        for group in (each for each in self._hard_groups if not each <= solved):
            if not probes.can_supply(
                self._supply(group, trial, period), self.monitor, self._patience
            ):
                return set(group)
        return set()

    def _supply(self, group: frozenset[str], trial: Obstacle, period: int) -> Portfolio:
        return cut_after(supply_part(self.portfolio, group, trial.demands), period)
