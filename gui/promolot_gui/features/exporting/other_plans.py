"""The other plans that an export sets its plan beside. Working them out can take seconds."""

from dataclasses import dataclass

from promolot.analysis.headlines import solve_without_promotions
from promolot.model.changes import changes, changes_promotions
from promolot.model.monitor import StopSignal
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result, Status
from promolot.weekly.agreement import solve_as_agreed

_SECONDS = 10.0
"""For each search. One that is cut off is reported as not proven."""


@dataclass(frozen=True)
class OtherPlans:
    without_promotions: Result | None = None
    rivals: tuple[Result, ...] = ()
    """Of other systems. The first is that of `rival_of`."""
    kept: Result | None = None
    """With the agreed calendar."""


def completed(
    known: OtherPlans, portfolio: Portfolio, result: Result, stop: StopSignal
) -> OtherPlans:
    """The known plans, with those that the report's opening needs solved as well."""
    if result.status is Status.BEST_EFFORT:  # it breaks rules that the others would have to keep
        return OtherPlans()
    without = known.without_promotions
    is_known = without and without.status is not Status.UNKNOWN
    if not is_known and any(product.levels for product in portfolio.products):
        without = solve_without_promotions(portfolio, time_limit=_SECONDS, stop=stop)
    return OtherPlans(without, known.rivals, kept_calendar(portfolio, result, stop))


def kept_calendar(portfolio: Portfolio, result: Result, stop: StopSignal) -> Result | None:
    """The best result with the agreed calendar, or None where the plan keeps it anyway."""
    plan = result.best
    if plan and plan.is_checked and changes_promotions(changes(portfolio, plan)):
        return solve_as_agreed(portfolio, result, time_limit=_SECONDS, stop=stop)
    return None
