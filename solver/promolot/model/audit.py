"""The check of a search against the replay of its plans.

A search that has been taught half of a rule still runs. Its plans are only worse, or refused. So
each such defect is a warning, which fails the tests and costs a user nothing.
"""

import warnings
from collections.abc import Iterable

from promolot.model.plan import ROUNDING, Plan
from promolot.model.scenario import Scenario
from promolot.model.stock_curve import StockCurve


class SearchDefect(RuntimeWarning):
    """A search and the replay disagree about a plan. That is a bug, and never the user's fault."""


def report_defect(cause: str) -> None:
    warnings.warn(f"A search disagrees with the replay: {cause}", SearchDefect, stacklevel=2)


def audit_profit(claimed: float, replayed: float, plans: Iterable[tuple[Scenario, Plan]]) -> None:
    """A search's own profit of these plans must be the replayed one, but for rounding."""
    difference = abs(claimed - replayed)
    if difference > ROUNDING * max(abs(replayed), 1.0) and difference > sum(
        _rounding(*p) for p in plans
    ):
        report_defect(f"it counts a profit of {claimed}, and the replay {replayed}")


def _rounding(product: Scenario, plan: Plan) -> float:
    """The replay takes a quantity within its tolerance as exact, whatever a unit of it costs."""
    periods, curve = product.periods, StockCurve.of(product)
    units = product.plant.opening_stock + sum(plan.demand) + sum(plan.production) + max(plan.stock)
    rates = sum(periods.price + periods.unit_cost)
    rates += (product.plant.lost_sale_penalty or 0.0) * product.horizon
    rates += (product.plant.waste_cost or 0.0) * product.horizon
    rates += abs(curve.slope).sum() + curve.under.sum() + curve.over.sum()
    rates += sum(periods.overtime_cost) * product.plant.capacity_usage
    return float(ROUNDING * (units * rates + sum(map(abs, plan.breakdown.costs.values()))))
