"""The planner's own promotions against the best that the rules allow."""

from dataclasses import dataclass

from promolot.analysis.solve import solve, solve_calendar
from promolot.model.calendar import required_starts
from promolot.model.monitor import StopSignal
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result


@dataclass(frozen=True)
class CalendarEvaluation:
    """The planner's own calendar beside the best one."""

    own: Result
    """The pinned and frozen promotions and no others, with the best production for them."""
    best: Result
    """With nothing pinned, or the pins would be judged against themselves."""


def evaluate_calendar(
    portfolio: Portfolio, *, time_limit: float | None = None, stop: StopSignal | None = None
) -> CalendarEvaluation:
    """Two solves, each of at most `time_limit` seconds."""
    unpinned = portfolio.with_each(lambda each: each.with_periods(pinned=None))
    return CalendarEvaluation(
        own=solve_calendar(portfolio, required_starts, time_limit=time_limit, stop=stop),
        best=solve(unpinned, time_limit=time_limit, stop=stop),
    )
