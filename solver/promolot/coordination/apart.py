"""Products that share nothing are planned one by one, by the exact method."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from promolot.coordination.workshop import Workshop
from promolot.exact.method import solve_exactly, supply_calendar
from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor, Progress
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import price_portfolio
from promolot.model.product import Product
from promolot.model.result import System, Verdict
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
    portfolio: Portfolio,
    system: System,
    calendars: Mapping[str, Calendar] | None,
    monitor: Monitor,
    gap: float,
) -> Verdict:
    [product] = portfolio.products
    passed_on = None

    def pass_on(progress: Progress) -> None:
        nonlocal passed_on
        monitor.activity = progress.activity
        if progress.plan and progress.plan is not passed_on:
            passed_on = progress.plan
            monitor.offer(price_portfolio(portfolio, {product.name: progress.plan}))
        if progress.bound is not None:
            monitor.tighten(progress.bound)

    verdict = _solve(portfolio, product, system, calendars, monitor.aside(pass_on), gap)
    decided = {product.name: verdict.calendar} if verdict.calendar else None
    return replace(verdict, calendar=None, calendars=decided)


def solve_each(shop: Workshop, gap: float) -> Verdict | None:
    """A verdict only if a product is proven to have no plan."""
    portfolio = shop.portfolio

    def solve(product: Product) -> tuple[Verdict, Monitor]:
        own = Monitor(stop=shop.crew)
        return _solve(portfolio, product, System.INTEGRATED, shop.calendars, own, gap), own

    shop.monitor.activity = tr("Searching calendars and lots")
    plans, bound = {}, 0.0
    ends = shop.crew.map(solve, portfolio.products)
    for product, (verdict, own) in zip(portfolio.products, ends, strict=True):
        if own.plan:
            plans[product.name] = own.plan
        elif verdict.proven:
            return Verdict(proven=True)
        bound += math.inf if own.bound is None else own.bound
    if len(plans) == len(ends):
        shop.monitor.offer(price_portfolio(portfolio, plans))
    shop.monitor.tighten(bound)
    return None


def _solve(
    portfolio: Portfolio,
    product: Product,
    system: System,
    calendars: Mapping[str, Calendar] | None,
    monitor: Monitor,
    gap: float,
) -> Verdict:
    scenario = _with_its_line(portfolio, product)
    if calendars is None:
        return solve_exactly(scenario, system, monitor, gap)
    return supply_calendar(scenario, calendars[product.name], monitor, gap)


def _with_its_line(portfolio: Portfolio, product: Product) -> Scenario:
    if product.line is None:
        return product.alone()
    line, ceiling = portfolio.line(product.line), as_limits(product.periods.capacity)
    capacity: Floats = np.minimum(as_limits(line.capacity), ceiling)
    headroom = ceiling - np.where(np.isfinite(capacity), capacity, 0.0)
    periods = replace(
        product.periods,
        capacity=tuple(each if each < math.inf else None for each in capacity.tolist()),
        overtime_capacity=tuple(np.minimum(line.overtime_capacity, headroom).tolist()),
        overtime_cost=line.overtime_cost,
    )
    return replace(product.alone(), periods=periods)
