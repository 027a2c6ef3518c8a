"""The planner's own promotions against the best that the rules allow."""

from dataclasses import dataclass

from promolot.analysis.solve import solve, solve_calendar
from promolot.model.monitor import StopSignal
from promolot.model.result import Result
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class CalendarEvaluation:
    own: Result
    """The pinned promotions and no others, with the best production for them."""
    best: Result
    """With nothing pinned, or the pins would be judged against themselves."""


def evaluate_calendar(
    scenario: Scenario, *, time_limit: float | None = None, stop: StopSignal | None = None
) -> CalendarEvaluation:
    """Two solves, each of at most `time_limit` seconds."""
    return CalendarEvaluation(
        own=solve_calendar(scenario, scenario.periods.pinned, time_limit=time_limit, stop=stop),
        best=solve(scenario.with_periods(pinned=None), time_limit=time_limit, stop=stop),
    )
