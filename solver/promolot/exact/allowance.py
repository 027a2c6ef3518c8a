"""How much work a search may do where a proof can be out of reach."""

import math

from promolot.model.monitor import Monitor
from promolot.model.scenario import Scenario

WORK_FOR_A_YEAR = 200_000_000  # pieces: about a second and a half
_WEEKS = 52


class Allowance:
    """Counted in pieces, so that the search ends at the same point every time."""

    def __init__(self, work: float = math.inf) -> None:
        self.left = work

    @property
    def is_spent(self) -> bool:
        return self.left <= 0


def allowance_for(scenario: Scenario, monitor: Monitor) -> Allowance:
    """Only lot multiples and shelf life need one, and only where no time limit ends the search."""
    if monitor.has_time_limit or not (scenario.plant.lot_multiple or scenario.plant.shelf_life):
        return Allowance()
    return Allowance(WORK_FOR_A_YEAR * max(1.0, scenario.horizon / _WEEKS))
