"""From a scenario to a result."""

from collections.abc import Callable

from promolot.model.monitor import Progress, StopSignal
from promolot.model.result import Result
from promolot.model.scenario import Scenario


def solve(
    scenario: Scenario,
    system: str = "integrated",
    method: str = "exact",
    *,
    time_limit: float | None = None,
    gap: float = 0.0,
    progress: Callable[[Progress], object] | None = None,
    stop: StopSignal | None = None,
) -> Result:
    raise NotImplementedError
