"""A construction heuristic: lots for known calendars, packed from the last period back.

It ignores money, and takes milliseconds where a search takes seconds. Where it fails, nothing is
proven.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from promolot.coordination.balance import Balance, Calendars, balances, required_calendars
from promolot.coordination.parts import stock_limits
from promolot.model.arrays import Floats
from promolot.model.monitor import Monitor
from promolot.model.plan import InvalidPlan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import Decisions, PortfolioPlan, price_portfolio
from promolot.model.route import Route, hours_on_offer
from promolot.model.supply import arrivals

_TOLERANCE = 1e-11
_ROOMY = 0.85
"""A search finds a plan by itself where the lots would fit in this share of the hours."""
_BUILD_UPS = (0.25, 1.0)  # shares of the horizon


def construct(portfolio: Portfolio, calendars: Calendars) -> PortfolioPlan | None:
    """A plan with these calendars, which has been replayed. It makes only what has to be sold."""
    every = balances(portfolio, calendars)
    return _construct(portfolio, calendars, every, every)


def plan_for_tight_lines(portfolio: Portfolio, monitor: Monitor) -> PortfolioPlan | None:
    """A warm start with only the required promotions. None if no line is tight.

    It serves all demand on time, even that which may be lost or late, or allowing those would spoil
    it. Soft safety stocks are kept where they fit: at once, or else built up ever more slowly.
    """
    calendars = required_calendars(portfolio)
    every = balances(portfolio, calendars)
    for attempt, shares in enumerate(_safety_shares(portfolio)):
        monitor.check()
        aims = [each.selling_all().keeping(shares) for each in every]
        if not (attempt or any(overruns(portfolio, aims, monitor, _ROOMY).values())):
            break
        if plan := _construct(portfolio, calendars, every, aims):
            return plan
    return None


def _safety_shares(portfolio: Portfolio) -> Iterator[Floats]:
    """How much of the soft safety stocks to keep in each period, from all to none."""
    horizon, products = portfolio.horizon, portfolio.products
    if any(each.plant.safety_stock_penalty and any(each.periods.safety_stock) for each in products):
        yield np.ones(horizon)
        yield from (np.minimum(np.arange(horizon) / (part * horizon), 1.0) for part in _BUILD_UPS)
    yield np.zeros(horizon)


def overruns(
    portfolio: Portfolio, every: Sequence[Balance], monitor: Monitor, share: float = 1.0
) -> dict[str, float]:
    """By line, the hours by which packing overruns this share of what it offers."""
    found = {}
    for line in portfolio.lines:
        monitor.check()
        if on_line := [each for each in every if each.product.line == line.name]:
            _, found[line.name] = Packer(on_line).pack(share * hours_on_offer(line))
    return found


def _construct(
    portfolio: Portfolio, calendars: Calendars, every: Sequence[Balance], aims: Sequence[Balance]
) -> PortfolioPlan | None:
    """The lots are made for `aims`, which may ask for more than the rules in `every` do."""
    floors = {each.name: each.floor for each in every}
    plan = _packed(portfolio, calendars, aims, floors)
    if plan is None and stock_limits(portfolio):
        return _packed(portfolio, calendars, with_room_shared(portfolio, aims), floors)
    return plan


def with_room_shared(portfolio: Portfolio, every: Sequence[Balance]) -> list[Balance]:
    """Each product may store what it must, and of the rest of a warehouse a share by its sales."""
    ceilings = {each.name: each.ceiling.copy() for each in every}
    for limit in stock_limits(portfolio):
        stored = [each for each in every if limit.covers(each.name) and each.product.plant.space]
        span, sales = limit.span(portfolio.horizon), [each.most_sales.sum() for each in stored]
        spaces = np.array([each.product.plant.space for each in stored])
        if not (volume := float(spaces @ sales)):
            continue
        spare = np.maximum(limit.most - spaces @ [each.lowest_stock for each in stored], 0.0)
        for each, sold in zip(stored, sales, strict=True):
            own = ceilings[each.name]
            own[span] = np.minimum(own, each.lowest_stock + spare * sold / volume)[span]
    return [replace(each, ceiling=ceilings[each.name]) for each in every]


def _packed(
    portfolio: Portfolio,
    calendars: Calendars,
    every: Sequence[Balance],
    floors: Mapping[str, Floats],
) -> PortfolioPlan | None:
    sharing = [
        ([each for each in every if each.product.line == line.name], hours_on_offer(line))
        for line in portfolio.lines
    ]
    sharing += [([each], each.hours) for each in every if each.product.line is None]
    decisions = {}
    for products, hours in (pair for pair in sharing if pair[0]):
        for each, lots in zip(products, Packer(products).pack(hours)[0], strict=True):
            ruled = replace(each, floor=floors[each.name])
            waste = ruled.write_offs(lots)
            lost = _lost_sales(ruled, lots, waste)
            decisions[each.name] = Decisions(calendars[each.name], lots, lost, waste)
    try:
        return price_portfolio(portfolio, decisions)
    except InvalidPlan:  # the heuristic does not look at every rule
        return None


def _lost_sales(balance: Balance, lots: Floats, waste: Floats) -> Floats | None:
    """It sells all that the floors of this and later periods can spare."""
    product = balance.product
    if product.plant.lost_sale_penalty is None:
        return None
    joined = product.plant.opening_stock + np.cumsum(arrivals(product, lots) - waste)
    spare = np.minimum.accumulate((joined - balance.floor)[::-1])[::-1]
    lost_by = np.maximum.accumulate(np.maximum(np.cumsum(balance.most_sales) - spare, 0.0))
    return np.diff(lost_by, prepend=0.0)


@dataclass(frozen=True)
class _Totals:
    """Bounds on a product's total of lots that are not fixed, before each period and after all."""

    route: Route
    least: list[float]
    most: list[float]
    largest_lots: list[float]

    @classmethod
    def of(cls, balance: Balance) -> "_Totals":
        route, given, horizon = balance.route, balance.given, len(balance.floor)
        wasted = np.cumsum(balance.write_offs(balance.fixed_lots))
        least = balance.least_sold + wasted + balance.floor - given
        sold = np.cumsum(balance.most_sales) + wasted
        most = sold + balance.ceiling - given
        if life := balance.product.plant.shelf_life:
            most[:-life] = np.minimum(most[:-life], sold[life:] - given[:-life])
        arrives = np.minimum(np.arange(horizon) + route.lead_time, horizon - 1)
        needs = np.maximum.accumulate(np.where(least > _TOLERANCE * given, least, 0.0))[arrives]
        largest = np.where(balance.is_fixed, 0.0, balance.largest_lots()).tolist()
        ceilings = [0.0]
        for ceiling, lot in zip(most[arrives].tolist(), largest, strict=True):
            ceilings.append(min(ceiling, ceilings[-1] + lot))
        floors = [route.round_up(need) if need else 0.0 for need in (0.0, *needs.tolist())]
        return cls(route, floors, ceilings, largest)


class Packer:
    """Fits products into hours that they share. Each lot is made as late as there is time for."""

    def __init__(self, products: Sequence[Balance]) -> None:
        self._totals = [_Totals.of(each) for each in products]
        self._fixed = np.array([each.fixed_lots for each in products])
        self._fixed_hours = np.sum([each.route.load(each.fixed_lots) for each in products], axis=0)

    def pack(self, hours: Floats) -> tuple[Floats, float]:
        """The lots of as many periods as `hours` has, and the hours that they overrun in all."""
        totals, count = self._totals, len(hours)
        lots, overrun = self._fixed[:, :count].copy(), 0.0
        left = [each.least[count] for each in totals]
        for t, free in reversed(list(enumerate((hours - self._fixed_hours[:count]).tolist()))):
            ready = [
                min(total - each.least[t], each.largest_lots[t])
                for total, each in zip(left, totals, strict=True)
            ]
            urgent = [  # what cannot be made earlier
                each.route.round_up(min(total - each.most[t], most))
                if total - each.most[t] > _TOLERANCE * total and most > 0
                else 0.0
                for total, each, most in zip(left, totals, ready, strict=True)
            ]
            free -= sum(each.route.load(lot) for each, lot in zip(totals, urgent, strict=True))
            overrun += max(-free, 0.0)
            for i in sorted(range(len(totals)), key=lambda i: self._rank(i, urgent[i], ready[i])):
                route = totals[i].route
                taken = route.load(urgent[i])
                lot = float(route.round_down(min(ready[i], route.units_in(free + taken))))
                if _TOLERANCE * left[i] < left[i] - lot < route.min_lot:
                    lot = left[i] - route.round_up(0.0)
                if lot < max(urgent[i], route.min_lot, _TOLERANCE * left[i]):
                    lot = urgent[i]
                free -= route.load(lot) - taken
                lots[i, t] += lot
                left[i] = max(left[i] - lot, totals[i].least[t])
        return lots, overrun

    def _rank(self, index: int, urgent: float, ready: float) -> tuple[bool, float]:
        """Those that are set up anyway, then those that lose the least share to a setup."""
        route = self._totals[index].route
        return not urgent, route.setup_time / (route.capacity_usage * ready) if ready > 0 else 0.0
