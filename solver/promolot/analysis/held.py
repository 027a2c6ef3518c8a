"""One product of a portfolio, planned afresh while the other products' plans are held."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from promolot.analysis.infeasible.cause import find_cause
from promolot.analysis.infeasible.diagnosis import describe, describe_numbers
from promolot.analysis.infeasible.probes import Prober
from promolot.analysis.leftovers import Leftovers
from promolot.coordination.presolve import broken_rule
from promolot.exact.alternatives import changed_problem
from promolot.exact.effort import effort_for
from promolot.exact.method import search_for
from promolot.exact.plans import plan_of
from promolot.exact.record import Record
from promolot.exact.terms import Terms, terms_of
from promolot.model.amounts import money
from promolot.model.arrays import Floats
from promolot.model.calendar import Breach, Calendar, demand_and_price, required_starts
from promolot.model.monitor import Monitor
from promolot.model.plan import Plan, price_plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.questions import Change, MoreCapacity, Start, adopt, changed_scenario
from promolot.model.rules import Rules
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_NOISE = 1e-9


@dataclass(frozen=True, eq=False)
class Room:
    """The product by itself, free to choose its promotions in these periods."""

    scenario: Scenario
    periods: range
    taken: Floats
    surcharge: Floats

    def terms(self, scenario: Scenario) -> Terms:
        return replace(terms_of(scenario, self.taken), start_surcharge=self.surcharge)

    def search(self, change: Change | None, monitor: Monitor) -> tuple[Plan | None, bool]:
        """The best plan found, and whether that is proven."""
        problem, record = changed_problem(self.scenario, change, self.terms), Record()
        search_for(problem, record, effort_for(self.scenario, monitor)).run()
        return plan_of(problem, record.best) if record.best else None, record.is_closed


class Held:
    """What its promotions take from other products counts at their price less unit cost.

    The search keeps one budget. So where shared budgets cover different periods, a question also
    holds this product's promotions outside the budget period that it is about.
    """

    def __init__(self, portfolio: Portfolio, plan: PortfolioPlan, name: str) -> None:
        self.portfolio, self.whole_plan = portfolio, plan
        self.product = portfolio.product(name)
        self._leftovers = Leftovers(portfolio, plan, self.product)
        self.scenario = self._leftovers.alone()
        self.budget_periods = self._leftovers.budget_periods()
        self._margins = _margins_taken(portfolio, name)
        own = plan.plans[name]
        self.plan = price_plan(self.scenario, own.promotion, own.production, own.lost, own.taken)
        """After `settle`, its best."""
        self._first_value = self.value(self.plan)

    @property
    def takes_from_others(self) -> bool:
        return bool(self._margins.any())

    @property
    def improvement(self) -> float:
        """What `settle` has gained. It can only be where the whole plan is not the best."""
        return self.value(self.plan) - self._first_value

    def conditions(self) -> Iterator[str]:
        """What the answers take as given, in words."""
        yield tr("The other products' plans are held.")
        if len(self.budget_periods) > 1:
            yield tr("Its promotions move only within a budget period.")
        if self.takes_from_others:
            yield tr("What it takes from them counts at their margin.")
        if self.improvement:
            gain = money(self.improvement, self.product.units, self.plan.profit)
            yield tr("Planned again by itself, it earns {gain} more than in the plan.", gain=gain)

    def margin_taken(self, plan: Plan) -> float:
        index = self.scenario.level_index
        return float(sum(self._margins[t, index(s)] for t, s in enumerate(plan.promotion) if s))

    def value(self, plan: Plan) -> float:
        return plan.profit - self.margin_taken(plan)

    def settle(self, monitor: Monitor) -> bool:
        """Replan until no budget period gains, so that all answers have one base. Is it proven?"""
        settled: list[bool] = []
        turn, runs = 0, self.budget_periods
        while len(settled) < len(runs):
            plan, is_proven = self.room_for(runs[turn % len(runs)].start).search(None, monitor)
            noise = _NOISE * (self.plan.breakdown.revenue + abs(self.plan.profit))
            if plan and self.value(plan) > self.value(self.plan) + noise:
                self.plan, settled = plan, []
            settled.append(is_proven)
            turn += 1
        return all(settled)

    def room_for(self, period: int) -> Room:
        periods, calendar = (
            next(each for each in self.budget_periods if period in each),
            self.plan.promotion,
        )
        surcharge = self._margins.copy()
        surcharge[[t for t, start in enumerate(calendar) if not start and t not in periods]] = (
            np.inf
        )
        scenario = self._leftovers.within(self.scenario, periods, calendar)
        return Room(scenario, periods, np.array(self.plan.taken), surcharge)

    def why_not(self, change: Change, monitor: Monitor) -> Breach:
        """For a change that is proven to leave no plan, in terms of the whole portfolio."""
        room = self.room_for(change.period)
        starts = list(required_starts(room.scenario))
        if not isinstance(change, MoreCapacity):
            starts[change.period] = change.level if isinstance(change, Start) else None
        calendar, calendars = tuple(starts), self.whole_plan.calendars
        if rule := broken_rule(self.portfolio, calendars | {self.product.name: calendar}):
            return Breach(rule.period, rule.breach or describe_numbers(self.portfolio, rule))
        cause = tr("The other products' plans leave too little capacity or room for it.")
        supply = _with_known_demand(changed_scenario(room.scenario, change), calendar, room.taken)
        found = find_cause(supply, Prober(monitor))
        if not found.products:
            return Breach(change.period, cause)
        message = tr(
            "In what the other products' plans leave: {cause}", cause=describe(supply, found)
        )
        return Breach(found.period, message)

    def adopt(self, change: Change, plan: Plan) -> Portfolio | None:
        """The portfolio with the change made, if an edit can say so."""
        portfolio, product = self.portfolio, self.product
        if (changed := adopt(product, change, plan)) is None:
            return None
        edited = portfolio.with_product(changed)
        if not isinstance(change, MoreCapacity) or product.line is None:
            return edited
        line = portfolio.line(product.line)
        if (hours := line.capacity[change.period]) is None:
            return edited
        capacity = list(line.capacity)
        capacity[change.period] = hours + change.step
        larger = replace(line, capacity=tuple(capacity))
        return replace(
            edited, lines=tuple(larger if each is line else each for each in portfolio.lines)
        )


def _margins_taken(portfolio: Portfolio, name: str) -> Floats:
    """By period and level: what a start there costs the other products. Negative is a halo."""
    product, horizon = portfolio.product(name), portfolio.horizon
    margins = np.zeros((horizon, len(product.levels)))
    for index, level in enumerate(product.levels):
        ends = np.minimum(np.arange(horizon) + level.duration, horizon)
        for rival, percent in level.takes_from.items():
            periods = portfolio.product(rival).periods
            earned = np.subtract(periods.price, periods.unit_cost) * periods.baseline
            by_start = np.append(0.0, np.cumsum(earned))
            margins[:, index] += (by_start[ends] - by_start[:-1]) * percent / 100
    return margins


def _with_known_demand(scenario: Scenario, calendar: Calendar, taken: Floats) -> Portfolio:
    demand = np.maximum(demand_and_price(scenario, calendar)[0] - taken, 0.0)
    unpinned = scenario.with_periods(baseline=demand.tolist(), pinned=None)
    return Portfolio.of(replace(unpinned, levels=(), rules=Rules()))
