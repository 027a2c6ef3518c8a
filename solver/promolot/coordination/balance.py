"""Bounds on each product's stock balance: what it must and can sell, make and hold.

This is all that presolve and construction know of a product's rules. Every bound must hold for
every plan, so a rule that allows more has to widen one here.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate

import numpy as np

from promolot.model.arrays import Flags, Floats
from promolot.model.calendar import Calendar, demand_and_price, promotions, required_starts
from promolot.model.level import Level, LiftUnit
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rivals import contested, demand_taken
from promolot.model.route import Route, hours_on_offer
from promolot.model.stock_curve import StockCurve
from promolot.model.supply import arrivals, still_fresh

Calendars = Mapping[str, Calendar]
"""By product."""


@dataclass(frozen=True)
class Balance:
    """One product's bounds. Arrays are by period."""

    product: Product
    route: Route
    floor: Floats
    ceiling: Floats
    """The least and the most stock less backlog. Where any amount may be owed, the floor is −∞."""
    least_sales: Floats
    most_sales: Floats
    least_sold: Floats
    """In all, by the end of each period. A dip has a peak before it, so this is no mere sum."""
    is_fixed: Flags
    fixed_lots: Floats
    hours: Floats
    """Its own capacity and overtime."""

    @classmethod
    def of(cls, product: Product, least: Floats, most: Floats, least_by: Floats) -> "Balance":
        """For a demand between `least` and `most`, which adds up to `least_by` or more."""
        curve, fixed = StockCurve.of(product), np.array(product.periods.fixed_production, float)
        must_sell = float(product.plant.lost_sale_penalty is None)
        return cls(
            product,
            Route.of(product.plant),
            curve.least,
            curve.most,
            must_sell * least,
            most,
            must_sell * least_by,
            ~np.isnan(fixed),
            np.where(np.isnan(fixed), 0.0, fixed),
            hours_on_offer(product.periods),
        )

    @property
    def name(self) -> str:
        return self.product.name

    @property
    def may_waste(self) -> bool:
        return self.product.plant.waste_cost is not None

    @cached_property
    def given(self) -> Floats:
        """All that has joined the stock by each period, whatever the plan."""
        joined: Floats = np.cumsum(arrivals(self.product, self.fixed_lots))
        return joined + self.product.plant.opening_stock

    @cached_property
    def lowest_stock(self) -> Floats:
        """With the most sold or written off, and nothing made but what the floor takes."""
        if self.may_waste:
            return np.maximum(self.floor, 0.0)
        left = self.given - np.cumsum(self.most_sales)
        return np.maximum(left + np.maximum.accumulate(np.maximum(self.floor - left, 0.0)), 0.0)

    def selling_all(self) -> "Balance":
        """As if no sale could be lost or late. It holds only for some plans."""
        sales, floor = self.most_sales, np.maximum(self.floor, 0.0)
        return replace(self, floor=floor, least_sales=sales, least_sold=np.cumsum(sales))

    def keeping(self, shares: Floats) -> "Balance":
        """As if these shares of a soft safety stock were hard. It holds only for some plans."""
        if not self.product.plant.safety_stock_penalty:
            return self
        kept = np.minimum(shares * self.product.periods.safety_stock, self.ceiling)
        return replace(self, floor=np.maximum(self.floor, kept))

    def write_offs(self, lots: Floats) -> Floats:
        """What neither fits nor keeps, with these lots and the most sold. It is no bound."""
        product, waste = self.product, np.zeros(len(lots))
        if self.may_waste:
            most = self.ceiling
            if product.plant.shelf_life:
                most = np.minimum(most, np.maximum(still_fresh(product, lots), 0.0))
            changes, net = arrivals(product, lots) - self.most_sales, product.plant.opening_stock
            for period, change in enumerate(changes.tolist()):
                waste[period] = max(net + change - most[period], 0.0)
                net = max(net + change - waste[period], min(self.floor[period], 0.0))
        return waste

    def highest_stock(self, largest_lots: Floats) -> Floats:
        """With the least sold and the most made. Only earlier ceilings hold it down."""
        changes = (arrivals(self.product, largest_lots) - self.least_sales).tolist()
        steps = zip([np.inf, *self.ceiling.tolist()], changes, strict=False)
        stocks = accumulate(
            steps,
            lambda stock, step: min(stock, step[0]) + step[1],
            initial=self.product.plant.opening_stock,
        )
        return np.array(list(stocks)[1:])

    def largest_lots(self, line_hours: Floats | float = np.inf) -> Floats:
        """If it had its line to itself."""
        route, hours = self.route, np.minimum(self.hours, line_hours)
        least = np.full(len(hours), route.least_lot)
        free = np.maximum(route.round_down(route.units_in(hours)), least)
        return np.where(self.is_fixed, self.fixed_lots, np.where(route.fits(least, hours), free, 0))


def required_calendars(portfolio: Portfolio) -> dict[str, Calendar]:
    return {product.name: required_starts(product) for product in portfolio.products}


def balances(portfolio: Portfolio, calendars: Calendars | None) -> list[Balance]:
    """Under these calendars, or under any that keep the pinned and frozen promotions."""
    if calendars is None:
        takes = _extreme_takes(portfolio)
        return [_under_any_calendar(each, takes[each.name]) for each in portfolio.products]
    taken, found = demand_taken(portfolio.products, calendars), []
    for product in portfolio.products:
        own, _ = demand_and_price(product, calendars[product.name])
        demand = np.maximum(own - taken[product.name], 0.0)
        found.append(Balance.of(product, demand, demand, np.cumsum(demand)))
    return found


def _under_any_calendar(product: Product, takes: Floats) -> Balance:
    locked = _locked(product)
    certain, _ = demand_and_price(product, required_starts(product))
    least, most = certain.copy(), certain.copy()
    for level in product.levels:
        lifts = level.lift.by_age(product.horizon)
        for bound, extreme in ((least, np.minimum), (most, np.maximum)):
            # By period t it can have any age up to t.
            lifted = _lifted(product, level, extreme.accumulate(lifts))
            extreme(bound, lifted, out=bound, where=~locked)
    least_taken, most_taken = np.outer(takes, contested(product)) / 100
    least = np.maximum(least - most_taken, 0.0)
    least_by = np.cumsum(least)
    if product.line and (least < certain).any():  # only the count of a line's hours reads it
        least_by = np.maximum(least_by, _least_own_by(product, locked) - np.cumsum(most_taken))
    return Balance.of(product, least, most - least_taken, least_by)


def _extreme_takes(portfolio: Portfolio) -> dict[str, Floats]:
    """The least and the most percent that its rivals together may take from each product."""
    takes = {product.name: np.zeros(2) for product in portfolio.products}
    for product in portfolio.products:
        for loser in {name for level in product.levels for name in level.takes_from}:
            percents = [0.0, *(level.takes_from.get(loser, 0.0) for level in product.levels)]
            takes[loser] += min(percents), max(percents)
    return takes


def _least_own_by(product: Product, locked: Flags) -> Floats:
    """A shortest path over starts, with no regard for budgets or the gaps between free ones."""
    required = required_starts(product)
    lifts = {level.name: level.lift.by_age(product.horizon) for level in product.levels}
    least = np.cumsum(demand_and_price(product, (None,) * product.horizon)[0])
    for start, is_locked in enumerate(locked.tolist()):
        if required[start]:
            least[start:] = np.inf
        for level in product.levels:
            if level.name == required[start] or not is_locked:
                demand = _lifted(product, level, lifts[level.name][: len(least) - start])
                before = least[start - 1] if start else 0.0
                np.minimum(least[start:], before + np.cumsum(demand), out=least[start:])
    return least


def _locked(product: Product) -> Flags:
    """The periods in which nothing but what is required can start."""
    frozen = product.rules.agreed.frozen if product.rules.agreed else 0
    locked = np.arange(product.horizon) < frozen
    for each in promotions(product, required_starts(product)):
        free_from = each.start + each.level.duration + product.rules.min_gap
        locked[max(each.start, 0) : max(free_from, 0)] = True
    return locked


def _lifted(product: Product, level: Level, lifts: Floats) -> Floats:
    """Demand in as many of the last periods as there are lifts."""
    last = slice(product.horizon - len(lifts), None)
    baseline = np.array(product.periods.baseline[last])
    extra = baseline * (lifts / 100) if level.lift.unit is LiftUnit.PERCENT else lifts
    demand: Floats = np.maximum(baseline + extra, product.periods.orders[last])
    return demand
