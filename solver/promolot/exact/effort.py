"""How hard the searches for one answer try."""

import math
from collections.abc import Callable

from promolot.exact.kernel.meter import Meter
from promolot.model.monitor import Monitor
from promolot.model.scenario import Scenario

EXACT_PIECES = 16
FIRST_WIDTH = 8
WORK_FOR_A_YEAR = 200_000_000  # pieces: about a second
_WEEKS = 52


class Effort:
    """A limit on work, which is counted in pieces so that a search always ends at the same point.

    A search begins with `exact_pieces` of each function in its bounds and a beam of `width`.
    """

    def __init__(
        self,
        monitor: Monitor,
        work: float = math.inf,
        on_poll: Callable[[], None] | None = None,
    ) -> None:
        self.monitor, self.meter, self._work = monitor, Meter(monitor, on_poll), work
        self.exact_pieces, self.width = EXACT_PIECES, FIRST_WIDTH

    def allows(self, more_work: int = 0) -> bool:
        return self.meter.work + more_work < self._work


def usual_work(scenario: Scenario) -> float:
    """Unlimited, except under lot multiples or a shelf life, where a proof can be out of reach."""
    if scenario.plant.lot_multiple or scenario.plant.shelf_life:
        return WORK_FOR_A_YEAR * max(1.0, scenario.horizon / _WEEKS)
    return math.inf


def effort_for(
    scenario: Scenario, monitor: Monitor, on_poll: Callable[[], None] | None = None
) -> Effort:
    """A time limit takes the place of the limit on work."""
    work = math.inf if monitor.has_time_limit else usual_work(scenario)
    return Effort(monitor, work, on_poll=on_poll)
