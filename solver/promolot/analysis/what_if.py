"""What each alternative to the best plan would cost."""

import contextlib
import math
import statistics
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from promolot.analysis.solve import conclude
from promolot.exact.alternatives import Alternatives, solve_change
from promolot.model.calendar import Breach
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.errors import ScenarioError
from promolot.model.monitor import Halted, Monitor, StopSignal
from promolot.model.questions import (
    Change,
    MoreCapacity,
    NoStart,
    Start,
    breach_of,
    changed_scenario,
)
from promolot.model.result import Diagnosis, Method, Result, Status, System, Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_REPORT_SECONDS = 0.05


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
    def question_count(self) -> int:
        return self.scenario.horizon * (len(self.scenario.levels) + 2)

    @property
    def is_complete(self) -> bool:
        return len(self.answers) == self.question_count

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
    step = usual_capacity_step(scenario) if capacity_step is None else capacity_step
    if not 0 < step <= MAX_MAGNITUDE:
        raise ScenarioError(tr("must be above 0"), "capacity_step")
    monitor = Monitor(None, stop)
    alternatives = Alternatives(scenario, monitor)
    best = conclude(alternatives.solve, scenario, monitor)
    answers: dict[Change, float | None] = {}
    if best.status is Status.OPTIMAL:
        reported_at = -math.inf
        with contextlib.suppress(Halted):
            for change, gain in alternatives.gains(_questions(scenario, step)):
                answers[change] = gain
                if progress and monitor.seconds - reported_at >= _REPORT_SECONDS:
                    reported_at = monitor.seconds
                    progress(WhatIfMap(scenario, best, step, dict(answers)))
    return WhatIfMap(scenario, best, step, answers)


def solve_changed(scenario: Scenario, change: Change, *, stop: StopSignal | None = None) -> Result:
    """The plan behind one answer, or the diagnosis that names the rule in its way."""
    monitor = Monitor(None, stop)
    if breach := breach_of(scenario, change):
        return _without_plan(scenario, breach, monitor)
    changed = changed_scenario(scenario, change)
    try:
        verdict = solve_change(scenario, change, monitor)
    except Halted as reason:
        verdict = Verdict(proven=False, note=str(reason))
    if isinstance(change, NoStart) and verdict.proven and monitor.plan is None:
        label = scenario.periods.label[change.period]
        message = tr("No plan exists in which nothing starts in {period}.", period=label)
        return _without_plan(scenario, Breach(change.period, message), monitor)
    return conclude(lambda: verdict, changed, monitor)


def usual_capacity_step(scenario: Scenario) -> float:
    """About a tenth of the usual capacity, as a round number."""
    limits = [capacity for capacity in scenario.periods.capacity if capacity]
    return float(f"{statistics.median(limits) / 10:.1g}") if limits else 1.0


def _questions(scenario: Scenario, step: float) -> list[Change]:
    questions: list[Change] = []
    for period in range(scenario.horizon):
        questions += [Start(period, level.name) for level in scenario.levels]
        questions += [NoStart(period), MoreCapacity(period, step)]
    return questions


def _without_plan(scenario: Scenario, breach: Breach, monitor: Monitor) -> Result:
    diagnosis = Diagnosis(
        scenario.periods.label[breach.period], breach.period, None, breach.message
    )
    return Result(
        Status.INFEASIBLE,
        System.INTEGRATED,
        Method.EXACT,
        plan=None,
        bound=None,
        nodes=monitor.nodes,
        seconds=monitor.seconds,
        diagnosis=diagnosis,
    )
