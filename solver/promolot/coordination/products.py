"""Each product as the exact kernel sees it when it has its line to itself."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from promolot.exact.fresh_graph import with_lot_ages, with_peak_limits
from promolot.exact.problem import Problem, market_of, problem_of
from promolot.exact.starts import Starts
from promolot.exact.terms import terms_of
from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import Calendar
from promolot.model.limit import Limited
from promolot.model.line import Line
from promolot.model.monitor import Monitor
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rivals import demand_taken

_SHORT_LIFE = 4  # periods, up to which the search has to know how old the latest lot is
_MOST_AGED_FUNCTIONS = 20_000


def problems_of(
    portfolio: Portfolio, calendars: Mapping[str, Calendar] | None, monitor: Monitor
) -> list[Problem]:
    """A product's own budget and count are left out: they are rows, like those that are shared."""
    ranges, problems = _taken_ranges(portfolio, calendars), []
    for product in portfolio.products:
        monitor.check()
        (least, most), nothing = ranges[product.name], np.zeros(product.horizon)
        terms = replace(
            terms_of(product, least),
            capacity=np.minimum(_room(product.periods), _room(maker_of(portfolio, product))),
            overtime_capacity=nothing,
            overtime_cost=nothing,
            sheddable=most - least,
        )
        market = market_of(product)
        starts = _unlimited(market.starts)
        if calendars is not None:
            starts = _only(starts, levels_in(product, calendars[product.name]))
        problem = problem_of(product, replace(market, starts=starts), terms)
        if life := product.plant.shelf_life:
            problem = with_peak_limits(problem)
            if life <= _SHORT_LIFE:
                problem = with_lot_ages(problem, _MOST_AGED_FUNCTIONS) or problem
        problems.append(problem)
    return problems


def maker_of(portfolio: Portfolio, product: Product) -> Line | Periods:
    """What has the product's capacity and overtime."""
    return product.periods if product.line is None else portfolio.line(product.line)


def levels_in(product: Product, calendar: Calendar) -> list[int]:
    """−1 where nothing starts, or a level that the product does not have."""
    numbers: dict[str | None, int] = {level.name: n for n, level in enumerate(product.levels)}
    return [numbers.get(name, -1) for name in calendar]


def _room(maker: Line | Periods) -> Floats:
    return as_limits(maker.capacity) + maker.overtime_capacity


def _unlimited(starts: Starts) -> Starts:
    return replace(starts, spend=0 * starts.spend, budget=0.0, count=0 * starts.count, most=0)


def _only(starts: Starts, levels: list[int]) -> Starts:
    started = np.array(levels)
    is_chosen = started[:, None] == np.arange(starts.cost.shape[1])
    return replace(
        starts,
        cost=np.where(is_chosen, starts.cost, np.inf),
        quiet_cost=np.where(started < 0, starts.quiet_cost, np.inf),
    )


def _taken_ranges(
    portfolio: Portfolio, calendars: Mapping[str, Calendar] | None
) -> dict[str, tuple[Floats, Floats]]:
    """The least and the most units that rivals can take from each product in each period."""
    if calendars is not None:
        return {name: (t, t) for name, t in demand_taken(portfolio.products, calendars).items()}
    takes: dict[str, dict[str, list[float]]] = {product.name: {} for product in portfolio.products}
    for product in portfolio.products:
        for level in product.levels:
            for loser, percent in level.takes_from.items():
                takes[loser].setdefault(product.name, [0.0]).append(percent / 100)
    ranges = {}
    for product in portfolio.products:
        rivals, baseline = takes[product.name], np.array(product.periods.baseline)
        at_once = _most_at_once(portfolio, list(rivals))
        least = np.cumsum([0.0, *sorted(map(min, rivals.values()))])
        most = np.cumsum([0.0, *sorted(map(max, rivals.values()), reverse=True)])
        ranges[product.name] = baseline * least[at_once], baseline * most[at_once]
    return ranges


def _most_at_once(portfolio: Portfolio, names: list[str]) -> list[int]:
    """By period, how many of these products can have a promotion running."""
    most = np.full(portfolio.horizon, len(names))
    for limit in portfolio.limits if names else ():
        if limit.on is Limited.RUNNING:
            span, exempt = limit.span(portfolio.horizon), sum(not limit.covers(n) for n in names)
            most[span] = np.minimum(most[span], int(min(limit.most + 1e-9, len(names))) + exempt)
    return list(most)
