"""What each alternative to the best plan would cost."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from promolot.model.change import Change, MoreCapacity, NoStart, Start
from promolot.model.monitor import StopSignal
from promolot.model.result import Result
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class WhatIfMap:
    scenario: Scenario
    best: Result
    """The scenario as it stands. Unless this is optimal, there are no answers."""
    capacity_step: float
    answers: Mapping[Change, float | None]
    """The proven change in optimal profit, or None where no plan would exist.

    A question that is not yet proven is absent.
    """

    @property
    def is_complete(self) -> bool:
        return len(self.answers) == self.scenario.horizon * (len(self.scenario.levels) + 2)

    def to_dict(self) -> dict[str, Any]:
        """Only for a complete map, since null must mean that no plan exists."""
        periods, answers = range(self.scenario.horizon), self.answers
        return {
            "profit": self.best.profit,
            "start": {
                level.name: [answers[Start(period, level.name)] for period in periods]
                for level in self.scenario.levels
            },
            "no_start": [answers[NoStart(period)] for period in periods],
            "capacity_step": self.capacity_step,
            "more_capacity": [
                answers[MoreCapacity(period, self.capacity_step)] for period in periods
            ],
        }


def what_if(
    scenario: Scenario,
    *,
    capacity_step: float | None = None,
    progress: Callable[[WhatIfMap], object] | None = None,
    stop: StopSignal | None = None,
) -> WhatIfMap:
    """`progress` gets the map as it fills. On Stop, the map holds what was proven by then."""
    raise NotImplementedError


def solve_changed(scenario: Scenario, change: Change, *, stop: StopSignal | None = None) -> Result:
    """The plan behind one answer, or the diagnosis that names the rule in its way."""
    raise NotImplementedError
