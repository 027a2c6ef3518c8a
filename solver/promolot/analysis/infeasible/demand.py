"""Each product's demand: under known calendars, or the least and most that any could make it."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar, demand_and_price, promotions, required_starts
from promolot.model.level import Level, LiftUnit
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rivals import demand_taken

Calendars = Mapping[str, Calendar]


@dataclass(frozen=True)
class Demand:
    least: Floats
    most: Floats
    least_by: Floats
    """In all, by the end of each period. A dip has a peak before it, so this is no mere sum."""


def required_calendars(portfolio: Portfolio) -> dict[str, Calendar]:
    return {product.name: required_starts(product) for product in portfolio.products}


def known_demand(portfolio: Portfolio, calendars: Calendars) -> dict[str, Demand]:
    taken, found = demand_taken(portfolio.products, calendars), {}
    for product in portfolio.products:
        own, _ = demand_and_price(product, calendars[product.name])
        demand = np.maximum(own - taken[product.name], 0.0)
        found[product.name] = Demand(demand, demand, np.cumsum(demand))
    return found


def possible_demand(portfolio: Portfolio) -> dict[str, Demand]:
    """No calendars that keep the pinned and frozen promotions lie outside it."""
    takes, found = _extreme_takes(portfolio), {}
    for product in portfolio.products:
        least, most = _own_range(product)
        least_taken, most_taken = np.outer(takes[product.name], product.periods.baseline) / 100
        least = np.maximum(least - most_taken, 0.0)
        least_by = np.cumsum(least)
        if product.line is not None:  # only the count of a line's hours reads it
            least_by = np.maximum(least_by, _least_own_by(product) - np.cumsum(most_taken))
        found[product.name] = Demand(least, most - least_taken, least_by)
    return found


def _extreme_takes(portfolio: Portfolio) -> dict[str, Floats]:
    """The least and the most percent that its rivals together may take from each product."""
    takes = {product.name: np.zeros(2) for product in portfolio.products}
    for product in portfolio.products:
        for loser in {name for level in product.levels for name in level.takes_from}:
            percents = [0.0, *(level.takes_from.get(loser, 0.0) for level in product.levels)]
            takes[loser] += min(percents), max(percents)
    return takes


def _own_range(product: Product) -> tuple[Floats, Floats]:
    baseline, required = np.array(product.periods.baseline), required_starts(product)
    certain, _ = demand_and_price(product, required)
    least, most = certain.copy(), certain.copy()
    for level in product.levels:
        lifts = level.lift.by_age(product.horizon)
        for bound, extreme in ((least, np.minimum), (most, np.maximum)):
            # By period t it can have any age up to t.
            extreme(bound, _lifted(baseline, level, extreme.accumulate(lifts)), out=bound)
    locked = _locked(product)
    return np.where(locked, certain, least), np.where(locked, certain, most)


def _least_own_by(product: Product) -> Floats:
    """A shortest path over starts, with no regard for budgets or the gaps between free ones."""
    baseline, required = np.array(product.periods.baseline), required_starts(product)
    lifts = {level.name: level.lift.by_age(product.horizon) for level in product.levels}
    least = np.cumsum(demand_and_price(product, (None,) * product.horizon)[0])
    for start, is_locked in enumerate(_locked(product)):
        if required[start]:
            least[start:] = np.inf
        for level in product.levels:
            if level.name == required[start] or not is_locked:
                demand = _lifted(baseline[start:], level, lifts[level.name][: len(least) - start])
                before = least[start - 1] if start else 0.0
                np.minimum(least[start:], before + np.cumsum(demand), out=least[start:])
    return least


def _locked(product: Product) -> list[bool]:
    """The periods in which nothing but what is required can start."""
    frozen = product.rules.agreed.frozen if product.rules.agreed else 0
    locked = np.arange(product.horizon) < frozen
    for each in promotions(product, required_starts(product)):
        free_from = each.start + each.level.duration + product.rules.min_gap
        locked[max(each.start, 0) : max(free_from, 0)] = True
    return list(locked.tolist())


def _lifted(baseline: Floats, level: Level, lifts: Floats) -> Floats:
    extra = baseline * (lifts / 100) if level.lift.unit is LiftUnit.PERCENT else lifts
    return np.maximum(baseline + extra, 0.0)
