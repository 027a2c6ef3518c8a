"""The best plan with no promotions, against which a plan's promotions are valued."""

from promolot.analysis.solve import solve_calendar
from promolot.model.calendar import required_starts
from promolot.model.monitor import StopSignal
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result


def solve_without_promotions(
    portfolio: Portfolio, *, time_limit: float | None = None, stop: StopSignal | None = None
) -> Result:
    """Not even a pinned or agreed one starts. `Gain.of(plan, this)` is what promotions add."""
    free = portfolio.with_each(lambda each: each.with_periods(pinned=None).with_rules(agreed=None))
    return solve_calendar(free, required_starts, time_limit=time_limit, stop=stop)
