"""Why no plan exists."""

from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor
from promolot.model.result import Diagnosis
from promolot.model.scenario import Scenario


def diagnose(scenario: Scenario, monitor: Monitor, calendar: Calendar | None) -> Diagnosis | None:
    """For a scenario, or a calendar of it, that is proven to have no plan."""
    return None
