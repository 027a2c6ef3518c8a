"""One product of a portfolio, planned afresh while the other products' plans are held."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from promolot.analysis.infeasible.cause import find_cause
from promolot.analysis.infeasible.diagnosis import describe, describe_numbers
from promolot.analysis.infeasible.probes import Prober
from promolot.coordination.presolve import broken_rule
from promolot.exact.alternatives import changed_problem
from promolot.exact.effort import effort_for
from promolot.exact.lots import Terms, terms_of
from promolot.exact.method import search_for
from promolot.exact.plans import plan_of
from promolot.exact.record import Record
from promolot.model.amounts import money
from promolot.model.arrays import Floats, as_column, as_limits
from promolot.model.calendar import (
    BUDGET_SLACK,
    Breach,
    Calendar,
    demand_and_price,
    promotion_spend,
    required_starts,
)
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.limit import Limit, Limited
from promolot.model.monitor import Monitor
from promolot.model.plan import Plan, price_plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, promotion_use
from promolot.model.product import Product
from promolot.model.questions import Change, MoreCapacity, Start, adopt, changed_scenario
from promolot.model.rivals import contested
from promolot.model.rules import Rules
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_NOISE = 1e-9


@dataclass(frozen=True, eq=False)
class Neighbourhood:
    """The product by itself, free to choose its promotions in these periods."""

    product: Product
    periods: range
    taken: Floats
    surcharge: Floats

    def terms(self, changed: Scenario) -> Terms:
        return replace(terms_of(changed, self.taken), start_surcharge=self.surcharge)

    def search(self, change: Change | None, monitor: Monitor) -> tuple[Plan | None, bool]:
        """The best plan found, and whether that is proven."""
        problem, record = changed_problem(self.product, change, self.terms), Record()
        search_for(problem, record, effort_for(self.product, monitor)).run()
        return plan_of(problem, record.best) if record.best else None, record.is_closed


class Held:
    """One product, free to be planned again while the other products' plans are fixed.

    What its promotions take from other products counts at their price less unit cost.

    The search keeps one budget. So where shared budgets cover different periods, a question also
    holds this product's promotions outside the budget period that it is about.

    Raises InvalidPlan for a best effort in which this product's own plan breaks a rule.
    """

    def __init__(self, portfolio: Portfolio, plan: PortfolioPlan, name: str) -> None:
        self.portfolio, self.whole_plan = portfolio, plan
        self.product = portfolio.product(name)
        self._residuals = Residuals(portfolio, plan, self.product)
        self.alone = self._residuals.alone()
        self.budget_periods = self._residuals.budget_periods()
        self._margins = _margins_taken(portfolio, name)
        own = plan.plans[name]
        self.plan = price_plan(
            self.alone, own.promotion, own.production, own.lost, own.taken, own.waste
        )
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
        index = self.alone.level_index
        return float(sum(self._margins[t, index(s)] for t, s in enumerate(plan.promotion) if s))

    def value(self, plan: Plan) -> float:
        return plan.profit - self.margin_taken(plan)

    def settle(self, monitor: Monitor) -> bool:
        """Replan until no budget period gains, so that all answers have one base. Is it proven?"""
        settled: list[bool] = []
        turn, runs = 0, self.budget_periods
        while len(settled) < len(runs):
            plan, is_proven = self.neighbourhood_of(runs[turn % len(runs)].start).search(
                None, monitor
            )
            noise = _NOISE * (self.plan.breakdown.revenue + abs(self.plan.profit))
            if plan and self.value(plan) > self.value(self.plan) + noise:
                self.plan, settled = plan, []
            settled.append(is_proven)
            turn += 1
        return all(settled)

    def neighbourhood_of(self, period: int) -> Neighbourhood:
        periods, calendar = (
            next(each for each in self.budget_periods if period in each),
            self.plan.promotion,
        )
        surcharge = self._margins.copy()
        surcharge[[t for t, start in enumerate(calendar) if not start and t not in periods]] = (
            np.inf
        )
        scenario = self._residuals.within(self.alone, periods, calendar)
        return Neighbourhood(scenario, periods, np.array(self.plan.taken), surcharge)

    def why_not(self, change: Change, monitor: Monitor) -> Breach:
        """For a change that is proven to leave no plan, in terms of the whole portfolio."""
        nearby = self.neighbourhood_of(change.period)
        starts = list(required_starts(nearby.product))
        if not isinstance(change, MoreCapacity):
            starts[change.period] = change.level if isinstance(change, Start) else None
        calendar, calendars = tuple(starts), self.whole_plan.calendars
        if rule := broken_rule(self.portfolio, calendars | {self.product.name: calendar}):
            return Breach(rule.period, rule.breach or describe_numbers(self.portfolio, rule))
        cause = tr("The other products' plans leave too little capacity or room for it.")
        supply = _with_known_demand(
            changed_scenario(nearby.product, change), calendar, nearby.taken
        )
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
            loser = portfolio.product(rival)
            earned = np.subtract(loser.periods.price, loser.periods.unit_cost) * contested(loser)
            by_start = np.append(0.0, np.cumsum(earned))
            margins[:, index] += (by_start[ends] - by_start[:-1]) * percent / 100
    return margins


def _with_known_demand(scenario: Scenario, calendar: Calendar, taken: Floats) -> Portfolio:
    demand = np.maximum(demand_and_price(scenario, calendar)[0] - taken, 0.0)
    unpinned = scenario.with_periods(baseline=demand.tolist(), orders=0.0, pinned=None)
    return Portfolio.of(replace(unpinned, levels=(), rules=Rules()))


class Residuals:
    """What the other products' plans leave to one product, as inputs of its own.

    Never less than the product's own plan uses, which rounding might otherwise shut out.
    """

    def __init__(self, portfolio: Portfolio, plan: PortfolioPlan, product: Product) -> None:
        self._portfolio, self._plan, self._product = portfolio, plan, product
        self._own = plan.plans[product.name]
        self._limits = [limit for limit in portfolio.limits if limit.covers(product.name)]

    def alone(self) -> Product:
        """With the hours, the room and the slots that are left, but no shared budget."""
        product = self._product
        storage, closed = as_limits(product.periods.storage_limit), np.array(product.periods.closed)
        for limit in self._limits:
            span = limit.span(product.horizon)
            if limit.on is Limited.STOCK and product.plant.space:
                room = (limit.most - self._others(limit)) / product.plant.space
                storage[span] = np.minimum(storage, np.maximum(room, self._own.stock))[span]
            elif limit.on is Limited.RUNNING:
                closed[span] |= (self._others(limit) + 1 > limit.most)[span]
        alone = Product.of(product.alone(), product.name).with_periods(
            storage_limit=as_column(storage), closed=closed.tolist()
        )
        return alone.with_periods(**self._hours()) if product.line else alone

    def budget_periods(self) -> list[range]:
        """The runs of periods in which a start counts towards the same totals."""
        horizon = self._product.horizon
        spans = [range(horizon)[each.span(horizon)] for each in self._limits if each.on.is_a_total]
        runs = groupby(range(horizon), lambda period: [period in span for span in spans])
        return [range(periods[0], periods[-1] + 1) for periods in (list(run) for _, run in runs)]

    def within(self, alone: Product, periods: range, calendar: Calendar) -> Product:
        """Outside these periods the calendar is pinned, which makes all totals one of each kind."""
        pins = [alone.periods.pinned[t] if t in periods else s for t, s in enumerate(calendar)]
        budget, most = alone.rules.budget, alone.rules.max_promotions
        for limit in self._limits:
            span = limit.span(alone.horizon)
            if limit.on.is_a_total and periods.start in range(alone.horizon)[span]:
                own = promotion_use(limit.on, self._product, calendar)
                used = self._others(limit).sum() + own[span].sum()
                spare = max(float(limit.most * (1 + BUDGET_SLACK) - used), 0.0)
                if limit.on is Limited.SPEND:
                    total = min(promotion_spend(alone, calendar) + spare, MAX_MAGNITUDE)
                    budget = total if budget is None else min(budget, total)
                else:
                    count = min(math.floor(own.sum() + spare), alone.horizon)
                    most = count if most is None else min(most, count)
        return alone.with_periods(pinned=pins).with_rules(budget=budget, max_promotions=most)

    def _hours(self) -> dict[str, object]:
        """What is left of the regular hours, then of the overtime, up to its own ceiling."""
        line = self._portfolio.line(self._product.line or "")
        others = np.subtract(self._plan.lines[line.name].load, self._own.load)
        regular = as_limits(line.capacity) - others
        total = np.minimum(
            regular + line.overtime_capacity, as_limits(self._product.periods.capacity)
        )
        total = np.maximum(total, self._own.load)
        regular = np.clip(regular, 0.0, total)
        overtime = np.subtract(total, regular, np.zeros_like(total), where=np.isfinite(total))
        return {
            "capacity": as_column(regular),
            "overtime_capacity": overtime.tolist(),
            "overtime_cost": line.overtime_cost,
        }

    def _others(self, limit: Limit) -> Floats:
        """By period, and 0 outside the limit's."""
        use, span = (
            np.array(self._plan.limits[limit.name].by_period),
            limit.span(len(self._own.stock)),
        )
        use[span] -= _own_use(limit, self._product, self._own)[span]
        return use


def _own_use(limit: Limit, product: Product, plan: Plan) -> Floats:
    if limit.on is Limited.STOCK:
        return np.array([product.plant.space * stock for stock in plan.stock])
    return promotion_use(limit.on, product, plan.promotion)
