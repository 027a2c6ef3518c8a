"""The first fault that counting alone finds. It proves that no plan gets through, and no more."""

from collections.abc import Iterator, Mapping

import numpy as np

from promolot.analysis.infeasible.demand import Calendars, Demand
from promolot.analysis.infeasible.faults import BrokenRule, Crowding, Expiry, Fault
from promolot.analysis.infeasible.lots import hours_for
from promolot.analysis.infeasible.overload import find_overload
from promolot.analysis.infeasible.parts import stock_limits
from promolot.analysis.infeasible.reach import find_impasse
from promolot.analysis.infeasible.room import lowest_stock
from promolot.model.amounts import money
from promolot.model.arrays import Floats
from promolot.model.calendar import BUDGET_SLACK, first_breach
from promolot.model.fields import quote
from promolot.model.limit import Limit, Limited
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import promotion_use
from promolot.model.product import Product
from promolot.model.supply import opening_stock_due
from promolot.model.text import listed, mark, number, tr

_ROUNDING = 1e-9
_OVER_LIMIT = {
    Limited.SPEND: mark("By {period} the promotions of {products} cost {needed}."),
    Limited.STARTS: mark("By {period} the number of promotions of {products} is {needed}."),
    Limited.RUNNING: mark("In {period} the promotions of {products} run at once: {needed} in all."),
}


def first_broken_rule(portfolio: Portfolio, calendars: Calendars) -> BrokenRule | None:
    found = [
        BrokenRule(breach.period, (product.name,), breach.message)
        for product in portfolio.products
        if (breach := first_breach(product, calendars[product.name]))
    ]
    for limit in portfolio.limits:
        if limit.on is not Limited.STOCK:
            found += _over_limit(portfolio, limit, calendars)
    return min(found, key=lambda rule: rule.period, default=None)


def first_fault(
    portfolio: Portfolio, demands: Mapping[str, Demand], monitor: Monitor
) -> Fault | None:
    """Of faults in one period, a line's comes first: its hours say most."""
    found: list[Fault | None] = []
    for product in portfolio.products:
        if found:  # one product is counted even after Stop, to say why it has no plan
            monitor.check()
        demand = demands[product.name]
        found.append(find_impasse(product, hours_for(portfolio, product), demand, monitor))
        found.append(_expiry(product, demand.most))
    found += [_crowding(portfolio, limit, demands) for limit in stock_limits(portfolio)]
    first = min(filter(None, found), key=lambda fault: fault.period, default=None)
    for product in portfolio.products:
        if product.line is None and product.plant.shelf_life:
            before = first.period if first else portfolio.horizon
            first = find_overload(portfolio, [product], demands, before, monitor) or first
    for line in reversed(portfolio.lines):
        if products := portfolio.products_on(line):
            if len(products) > 1:
                monitor.check()
            before = first.period + 1 if first else portfolio.horizon
            first = find_overload(portfolio, products, demands, before, monitor) or first
    return first


def limit_use(portfolio: Portfolio, limit: Limit, calendars: Calendars) -> dict[str, Floats]:
    """What each product's promotions hold against the limit at each period, a total so far."""
    is_within = np.zeros(portfolio.horizon)
    is_within[limit.span(portfolio.horizon)] = 1.0
    uses = {
        product.name: is_within * promotion_use(limit.on, product, calendars[product.name])
        for product in portfolio.products_under(limit)
    }
    return {name: np.cumsum(use) if limit.on.is_a_total else use for name, use in uses.items()}


def _over_limit(portfolio: Portfolio, limit: Limit, calendars: Calendars) -> Iterator[BrokenRule]:
    uses = limit_use(portfolio, limit, calendars)
    total = np.sum(list(uses.values()), axis=0)
    if (is_over := total > limit.most * (1 + BUDGET_SLACK)).any():
        period = int(is_over.argmax())
        names = sorted((n for n in uses if uses[n][period]), key=lambda n: -uses[n][period])
        needed, most = (
            money(each, portfolio.units) if limit.on is Limited.SPEND else number(each)
            for each in (total[period], limit.most)
        )
        label, products = portfolio.labels[period], listed(names)
        use = tr(_OVER_LIMIT[limit.on], period=label, products=products, needed=needed)
        allowed = tr("The limit {limit} allows {most}.", limit=quote(limit.name), most=most)
        yield BrokenRule(period, tuple(names), f"{use} {allowed}", limit.name)


def _expiry(product: Product, most_demand: Floats) -> Expiry | None:
    if not (life := product.plant.shelf_life):
        return None
    due, stocks = opening_stock_due(product), lowest_stock(product, most_demand)
    for period, sold in enumerate(sold_by := np.cumsum(most_demand).tolist()):
        if due[period] > sold * (1 + _ROUNDING):
            return Expiry(period, (product.name,), None, float(due[period]), sold)
        if (held_in := period - life) >= 0:
            stock, sales = float(stocks[held_in]), sold - sold_by[held_in]
            if stock > sales + _ROUNDING * sold:
                return Expiry(period, (product.name,), held_in, stock, sales)
    return None


def _crowding(portfolio: Portfolio, limit: Limit, demands: Mapping[str, Demand]) -> Crowding | None:
    products, span = portfolio.products_under(limit), limit.span(portfolio.horizon)
    spaces = {p.name: p.plant.space * lowest_stock(p, demands[p.name].most) for p in products}
    dust = _ROUNDING * sum(p.plant.space * demands[p.name].most.sum() for p in products)
    is_over = np.sum(list(spaces.values()), axis=0)[span] > limit.most * (1 + _ROUNDING) + dust
    if not is_over.any():
        return None
    period = span.start + int(is_over.argmax())
    needs = {name: float(space[period]) for name, space in spaces.items() if space[period]}
    return Crowding(period, tuple(sorted(needs, key=lambda name: -needs[name])), limit.name, needs)
