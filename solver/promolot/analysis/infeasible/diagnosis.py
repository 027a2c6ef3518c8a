"""Why no plan exists."""

from promolot.analysis.infeasible.closest import closest_obstacle
from promolot.analysis.infeasible.demand import Calendars
from promolot.analysis.infeasible.explanation import explain, shortfall
from promolot.analysis.infeasible.obstacle import ObstacleSearch
from promolot.analysis.infeasible.speed import speed_doubt
from promolot.model.monitor import Halted, Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.result import Diagnosis
from promolot.model.text import tr


def certainly_has_no_plan(
    portfolio: Portfolio, decided: Calendars | None, monitor: Monitor
) -> bool:
    """By counting, and a brief look at the periods up to where that fails. False proves nothing."""
    search = ObstacleSearch(portfolio, decided, monitor)
    if search.latest == portfolio.horizon:
        search.gets_through(search.furthest.period)
    return search.latest < portfolio.horizon


def diagnose(
    portfolio: Portfolio,
    monitor: Monitor,
    decided: Calendars | None,
    *,
    doubts_speed: bool = True,
) -> Diagnosis:
    """For a scenario, or calendars of it, that is proven to have no plan.

    If it is halted or too hard, it names the earliest period that is known to fail, and says so.
    """
    period, missing, sentences = _examine(portfolio, decided, monitor)
    if doubts_speed and (doubt := speed_doubt(portfolio)):
        sentences.append(doubt.question)
    message = " ".join(sentences)
    return Diagnosis(portfolio.labels[period], period, missing, message, decided)


def _examine(
    portfolio: Portfolio, decided: Calendars | None, monitor: Monitor
) -> tuple[int, float | None, list[str]]:
    labels, last = portfolio.labels, portfolio.horizon - 1
    try:
        search = ObstacleSearch(portfolio, decided, monitor)
    except Halted:
        return last, None, [_unfinished(labels, 0, last)]
    try:
        obstacle = closest_obstacle(search)
        search.close_in()
    except Halted:
        obstacle = search.furthest if search.furthest.period <= last else None
    if search.earliest > last:
        message = tr("A limit is missed by no more than a rounding error. Loosen it slightly.")
        return last, None, [message]
    period = min(search.latest, last)
    if obstacle is None:
        cause = tr("The search ended before it found the cause.")
        return period, None, [_unfinished(labels, search.earliest, period), cause]
    sentences = [explain(portfolio, obstacle, is_decided=decided is not None)]
    if search.earliest < period:
        return period, None, [*sentences, _unfinished(labels, search.earliest, period)]
    return period, shortfall(portfolio, obstacle), sentences


def _unfinished(labels: tuple[str, ...], earliest: int, latest: int) -> str:
    if earliest >= latest:
        return tr("No plan gets through {period}.", period=labels[latest])
    return tr(
        "It is proven that no plan gets through {period}, but the trouble may begin as early as "
        "{earliest}.",
        period=labels[latest],
        earliest=labels[earliest],
    )
