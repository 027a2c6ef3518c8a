"""Of the calendars that fail in the first period, the one that misses by least."""

import contextlib
import math
from dataclasses import replace

from promolot.analysis.infeasible import probes
from promolot.analysis.infeasible.counting import first_broken_rule
from promolot.analysis.infeasible.demand import required_calendars
from promolot.analysis.infeasible.faults import Impasse
from promolot.analysis.infeasible.lots import least_stock
from promolot.analysis.infeasible.obstacle import Obstacle, ObstacleSearch, follow
from promolot.analysis.infeasible.parts import is_plain
from promolot.model.portfolio import Portfolio


def closest_obstacle(search: ObstacleSearch) -> Obstacle | None:
    """The solver is asked only for one plain product, where it is quick and sure."""
    furthest, portfolio, monitor = search.obstacle(), search.portfolio, search.monitor
    if furthest is None:
        return None
    if not search.is_free or _none_does_better(search, furthest):
        return replace(furthest, is_closest=True)
    product, period = portfolio.products[0], furthest.period
    if portfolio.limits or not is_plain(portfolio, [each.name for each in portfolio.products]):
        return furthest
    miss, calendars = _miss(portfolio, furthest), None
    with contextlib.suppress(probes.Undecided):
        if product.periods.storage_limit[period] is not None:
            calendars = probes.calendars_of_least_stock(portfolio, period, miss, monitor)
        calendars = calendars or probes.calendars_of_most_stock(portfolio, period, miss, monitor)
    found = follow(portfolio, calendars, monitor) if calendars else furthest
    is_alike = (found.breach, overflows(found)) == (furthest.breach, overflows(furthest))
    is_tie = is_alike and math.isclose(_miss(portfolio, found), miss)
    # The solver adds promotions that make no difference.
    return replace(furthest if is_tie or found.period != period else found, is_closest=True)


def overflows(obstacle: Obstacle) -> bool:
    return isinstance(obstacle.fault, Impasse) and obstacle.fault.above is not None


def _none_does_better(search: ObstacleSearch, obstacle: Obstacle) -> bool:
    fault, hopeful = obstacle.fault, search.hopeful
    certain = first_broken_rule(search.portfolio, required_calendars(search.portfolio))
    if certain and certain.period == obstacle.period:
        return True
    if isinstance(fault, Impasse) and fault.is_clash:
        return True
    if obstacle.breach or not fault or not hopeful:
        return False
    if not (isinstance(fault, Impasse) and isinstance(hopeful, Impasse)):
        return fault == hopeful
    if (hopeful.period, hopeful.products) != (fault.period, fault.products):
        return False
    return hopeful.below == fault.below if hopeful.above is None else hopeful.above == fault.above


def _miss(portfolio: Portfolio, obstacle: Obstacle) -> float:
    """The size of the quantities at stake, for the probes' precision."""
    fault, product = obstacle.fault, portfolio.products[0]
    if isinstance(fault, Impasse) and fault.above is not None:
        return fault.above - (product.periods.storage_limit[fault.period] or 0.0)
    if isinstance(fault, Impasse) and fault.below is not None:
        return float(least_stock(product)[fault.period]) - fault.below
    return max(product.periods.baseline) or 1.0
