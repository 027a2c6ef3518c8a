"""Products that share nothing are planned one by one, by the exact method."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from promolot.coordination.decomposition import Decomposition
from promolot.exact.method import solve_product
from promolot.exact.record import Pricer
from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, price_portfolio
from promolot.model.product import Product
from promolot.model.result import Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def shares_nothing(portfolio: Portfolio) -> bool:
    products = portfolio.products
    users = Counter(product.line for product in products)
    limited = [line for line in portfolio.lines if set(line.capacity) != {None}]
    return not (
        portfolio.limits
        or any(users[line.name] > 1 for line in limited)
        or any(level.takes_from for product in products for level in product.levels)
    )


def solve_only_product(
    portfolio: Portfolio, calendars: Mapping[str, Calendar] | None, monitor: Monitor, gap: float
) -> Verdict:
    [product] = portfolio.products

    def with_lines(plan: Plan) -> PortfolioPlan:
        return price_portfolio(portfolio, {product.name: plan})

    price = with_lines if portfolio.lines else None
    return _solve(portfolio, product, calendars, monitor, gap, price)


def solve_each(model: Decomposition, gap: float) -> Verdict | None:
    """A verdict only if a product is proven to have no plan."""
    portfolio = model.portfolio

    def solve(product: Product) -> tuple[Verdict, Monitor]:
        own = Monitor(stop=model.workers)
        return _solve(portfolio, product, model.calendars, own, gap), own

    model.monitor.activity = tr("Searching calendars and lots")
    plans, bound = {}, 0.0
    ends = model.workers.map(solve, portfolio.products)
    for product, (verdict, own) in zip(portfolio.products, ends, strict=True):
        if own.best:
            plans[product.name] = own.best.only
        elif verdict.proven:
            return Verdict(proven=True)
        bound += math.inf if own.bound is None else own.bound
    if len(plans) == len(ends):
        model.monitor.offer(price_portfolio(portfolio, plans))
    model.monitor.tighten(bound)
    return None


def _solve(
    portfolio: Portfolio,
    product: Product,
    calendars: Mapping[str, Calendar] | None,
    monitor: Monitor,
    gap: float,
    price: Pricer | None = None,
) -> Verdict:
    calendar = calendars[product.name] if calendars else None
    return solve_product(_with_its_line(portfolio, product), calendar, monitor, gap, price)


def _with_its_line(portfolio: Portfolio, product: Product) -> Scenario:
    if product.line is None:
        return product
    line, ceiling = portfolio.line(product.line), as_limits(product.periods.capacity)
    capacity: Floats = np.minimum(as_limits(line.capacity), ceiling)
    headroom = ceiling - np.where(np.isfinite(capacity), capacity, 0.0)
    periods = replace(
        product.periods,
        capacity=tuple(each if each < math.inf else None for each in capacity.tolist()),
        overtime_capacity=tuple(np.minimum(line.overtime_capacity, headroom).tolist()),
        overtime_cost=line.overtime_cost,
    )
    return replace(product, line=None, periods=periods)
