"""Why no plan exists."""

from promolot.analysis.infeasible.explanation import explain, shortfall
from promolot.analysis.infeasible.obstacle import ObstacleSearch
from promolot.model.calendar import Calendar
from promolot.model.monitor import Halted, Monitor
from promolot.model.result import Diagnosis
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def diagnose(scenario: Scenario, monitor: Monitor, calendar: Calendar | None) -> Diagnosis:
    """For a scenario, or a calendar of it, that is proven to have no plan.

    If the monitor halts it, it names the earliest period that is known to fail, and says so.
    """
    labels, last = scenario.periods.label, scenario.horizon - 1
    search = ObstacleSearch(scenario, calendar, monitor)
    try:
        obstacle = search.obstacle()
    except Halted:
        period = min(search.latest, last)
        message = _unfinished(scenario, search.earliest, period)
        return Diagnosis(labels[period], period, None, message, calendar)
    if obstacle is None:
        message = tr("A limit is missed by no more than a rounding error. Loosen it slightly.")
        return Diagnosis(labels[last], last, None, message, calendar)
    return Diagnosis(
        labels[obstacle.period],
        obstacle.period,
        shortfall(scenario, obstacle),
        explain(scenario, obstacle, is_decided=calendar is not None),
        calendar,
    )


def _unfinished(scenario: Scenario, earliest: int, latest: int) -> str:
    labels = scenario.periods.label
    if earliest >= latest:
        return tr(
            "No plan gets through {period}. The search ended before it found the cause.",
            period=labels[latest],
        )
    return tr(
        "No plan gets through {period}. The search ended before it found the cause, "
        "which may lie as early as {earliest}.",
        period=labels[latest],
        earliest=labels[earliest],
    )
