"""The best plan with no promotions, against which a plan's promotions are valued."""

from promolot.analysis.shapes import calendars_by, with_each
from promolot.analysis.solve import solve_calendar
from promolot.model.monitor import StopSignal
from promolot.model.portfolio import AnyScenario
from promolot.model.result import Result


def solve_without_promotions(
    scenario: AnyScenario, *, time_limit: float | None = None, stop: StopSignal | None = None
) -> Result:
    """Not even a pinned or agreed one starts. `Gain.of(plan, this)` is what promotions add."""
    free = with_each(scenario, lambda each: each.with_periods(pinned=None).with_rules(agreed=None))
    nothing = calendars_by(free, lambda each: each.periods.pinned)
    return solve_calendar(free, nothing, time_limit=time_limit, stop=stop)
