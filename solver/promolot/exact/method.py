"""The exact method for each system. Plans and bounds go to the Monitor; Halted passes through."""

from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor
from promolot.model.result import System, Verdict
from promolot.model.scenario import Scenario


def is_compiled() -> bool:
    raise NotImplementedError


def solve_exactly(
    scenario: Scenario, system: System, monitor: Monitor, gap: float = 0.0
) -> Verdict:
    raise NotImplementedError


def supply_calendar(
    scenario: Scenario, calendar: Calendar, monitor: Monitor, gap: float = 0.0
) -> Verdict:
    """The best production for these promotions. A calendar that breaks a rule has no plan."""
    raise NotImplementedError
