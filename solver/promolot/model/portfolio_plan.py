"""A plan for several products, and the one function that checks and prices it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import BUDGET_SLACK, Calendar, promotions
from promolot.model.errors import ScenarioError
from promolot.model.limit import Limit, Limited
from promolot.model.line import Line
from promolot.model.plan import (
    PART_TITLES,
    ROUNDING,
    Breakdown,
    InvalidPlan,
    Plan,
    check_calendar,
    price_plan,
)
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rivals import demand_taken
from promolot.model.scenario import Scenario
from promolot.model.text import tr


class Decisions(NamedTuple):
    """All that is chosen for one product. A Plan has the same four, and serves as well."""

    promotion: Calendar
    production: Sequence[float] | Floats
    lost: Sequence[float] | Floats | None = None
    waste: Sequence[float] | Floats | None = None


@dataclass(frozen=True)
class LineUse:
    """A line's load and overtime in each period."""

    load: tuple[float, ...]
    overtime: tuple[float, ...]


@dataclass(frozen=True)
class LimitUse:
    """How much of a limit a plan uses."""

    by_period: tuple[float, ...]
    """0 outside the limit's periods."""
    used: float
    """What is held against the limit: the total of those, or else the highest."""


@dataclass(frozen=True)
class PortfolioPlan:
    """Each product's priced plan, and its use of lines and limits, in the portfolio's order."""

    plans: Mapping[str, Plan]
    lines: Mapping[str, LineUse]
    limits: Mapping[str, LimitUse]
    breakdown: Breakdown
    """The products' added up, with the lines' overtime."""

    @classmethod
    def of(cls, product: Scenario, plan: Plan) -> "PortfolioPlan":
        """The plan of a product that shares nothing, and so needs no second pricing."""
        return cls({product.name: plan}, {}, {}, plan.breakdown)

    @property
    def profit(self) -> float:
        return self.breakdown.profit

    @property
    def is_checked(self) -> bool:
        """False for a best effort, which may break rules."""
        return all(plan.is_checked for plan in self.plans.values())

    @property
    def only(self) -> Plan:
        """The plan of its one product."""
        [plan] = self.plans.values()
        return plan

    @property
    def calendars(self) -> dict[str, Calendar]:
        return {name: plan.promotion for name, plan in self.plans.items()}

    @property
    def promotion_count(self) -> int:
        return sum(plan.promotion_count for plan in self.plans.values())


def price_portfolio(
    portfolio: Portfolio, decisions: Mapping[str, Decisions | Plan], *, checks: bool = True
) -> PortfolioPlan:
    """Replay each product's decisions, and then all that they share. Raises InvalidPlan.

    Without `checks` it prices a plan that breaks rules.
    """
    if decisions.keys() != {product.name for product in portfolio.products}:
        raise InvalidPlan("the plan and the portfolio differ in their products")
    for product in portfolio.products:
        check_calendar(product, decisions[product.name].promotion)
    taken = demand_taken(portfolio.products, {name: d.promotion for name, d in decisions.items()})
    plans = {}
    for product in portfolio.products:
        name, own = product.name, decisions[product.name]
        try:
            plans[name] = price_plan(
                product,
                own.promotion,
                own.production,
                own.lost,
                taken[name],
                own.waste,
                checks=checks,
            )
        except InvalidPlan as error:
            raise InvalidPlan(f"{name}: {error}") from None
    lines = {line.name: _line_use(portfolio, line, plans, checks) for line in portfolio.lines}
    limits = {limit.name: _limit_use(portfolio, limit, plans, checks) for limit in portfolio.limits}
    parts = {part: [getattr(p.breakdown, part) for p in plans.values()] for part in PART_TITLES}
    parts["overtime"] += [
        float(np.dot(line.overtime_cost, lines[line.name].overtime)) for line in portfolio.lines
    ]
    breakdown = Breakdown(**{part: math.fsum(amounts) for part, amounts in parts.items()})
    return PortfolioPlan(plans, lines, limits, breakdown)


def replayed(portfolio: Portfolio, plan: PortfolioPlan) -> PortfolioPlan:
    """A caller's plan, priced under this portfolio. Raises ScenarioError if it does not fit."""
    try:
        return price_portfolio(portfolio, plan.plans, checks=plan.is_checked)
    except InvalidPlan as error:
        raise ScenarioError(tr("The plan does not belong to this scenario")) from error


def promotion_use(on: Limited, product: Product, calendar: Calendar) -> Floats:
    """What the calendar counts, in each period, towards a limit on promotions."""
    use = np.zeros(product.horizon)
    for promotion in promotions(product, calendar):
        start = promotion.start
        if on is Limited.RUNNING:
            use[promotion.runs] = 1.0
        elif start >= 0:
            use[start] = promotion.level.cost[start] if on is Limited.SPEND else 1.0
    return use


def _line_use(portfolio: Portfolio, line: Line, plans: Mapping[str, Plan], checks: bool) -> LineUse:
    load = np.zeros(portfolio.horizon)
    for product in portfolio.products_on(line):
        load += plans[product.name].load
    overtime = np.maximum(load - as_limits(line.capacity), 0.0)
    is_over = overtime > np.add(line.overtime_capacity, ROUNDING * load.sum())
    if checks and is_over.any():
        label = portfolio.labels[int(is_over.argmax())]
        raise InvalidPlan(f"the plan breaks the capacity of {line.name} in {label}")
    overtime[overtime <= ROUNDING * np.cumsum(load)] = 0.0
    return LineUse(tuple(load.tolist()), tuple(overtime.tolist()))


def _limit_use(
    portfolio: Portfolio, limit: Limit, plans: Mapping[str, Plan], checks: bool
) -> LimitUse:
    use, span = np.zeros(portfolio.horizon), limit.span(portfolio.horizon)
    slack = BUDGET_SLACK * limit.most
    for product in portfolio.products_under(limit):
        plan, space = plans[product.name], product.plant.space
        if limit.on is Limited.STOCK:
            use[span] += space * np.array(plan.stock[span])
            slack += ROUNDING * space * (sum(plan.demand) + max(plan.stock))
        else:
            use[span] += promotion_use(limit.on, product, plan.promotion)[span]
    used = float(use.sum() if limit.on.is_a_total else use.max())
    if checks and used > limit.most + slack:
        raise InvalidPlan(f"the plan breaks the limit {limit.name}")
    return LimitUse(tuple(use.tolist()), used)
