"""Optimal profit against the budget, the capacity or the lift."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from numbers import Real

from promolot.analysis.scaling import scale_capacity, scale_lift
from promolot.analysis.solve import solve
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.checks import check_choice
from promolot.model.errors import ScenarioError
from promolot.model.monitor import StopSignal
from promolot.model.result import Result, Status
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_SCALES = [percent / 100 for percent in range(50, 151, 10)]
_MOST_BUDGET_STEPS = 16


class Lever(StrEnum):
    BUDGET = "budget"
    CAPACITY = "capacity"
    LIFT = "lift"


@dataclass(frozen=True)
class Point:
    value: float
    """A budget, or a factor on the capacity or the lift."""
    result: Result
    """Its profit is the optimum only if its status says so."""


@dataclass(frozen=True)
class Sweep:
    lever: Lever
    values: tuple[float, ...]
    """All that were asked for, rising."""
    points: tuple[Point, ...]
    """Those solved so far, rising."""
    current: float | None
    """The scenario's own value. None is an unlimited budget."""

    @property
    def is_complete(self) -> bool:
        return len(self.points) == len(self.values)


def sweep(
    scenario: Scenario,
    lever: str,
    values: Iterable[float] | None = None,
    *,
    time_limit: float | None = None,
    progress: Callable[[Sweep], object] | None = None,
    stop: StopSignal | None = None,
) -> Sweep:
    """Solve at each value, for at most `time_limit` seconds each.

    Left to itself it takes factors from 0.5 to 1.5, or budgets from 0 to past what the best
    plan would spend with no budget. `progress` gets the sweep as it grows. On Stop, the sweep
    holds the points finished by then.
    """
    lever = check_choice(Lever, lever, "lever")

    def solve_one(changed: Scenario) -> Result:
        return solve(changed, time_limit=time_limit, stop=stop)

    if lever is Lever.BUDGET:
        current = scenario.rules.budget
        unlimited = solve_one(scenario.with_rules(budget=None))
        asked = _rising(_budgets(scenario, unlimited) if values is None else values)
        solving = _solve_budgets(scenario, asked, unlimited, solve_one)
    else:
        current = 1.0
        scale = scale_capacity if lever is Lever.CAPACITY else scale_lift
        asked = _rising(_SCALES if values is None else values)
        nearest_first = sorted(asked, key=lambda factor: abs(factor - 1))
        solving = (Point(factor, solve_one(scale(scenario, factor))) for factor in nearest_first)

    found = Sweep(lever, asked, (), current)
    for point in solving:
        if stop is not None and stop.is_set():
            break
        points = sorted([*found.points, point], key=lambda each: each.value)
        found = Sweep(lever, asked, tuple(points), current)
        if progress:
            progress(found)
    return found


def _rising(values: Iterable[float]) -> tuple[float, ...]:
    asked = set(values)
    if not all(isinstance(value, Real) and 0 <= float(value) <= MAX_MAGNITUDE for value in asked):
        raise ScenarioError(tr("must be finite and not negative"), "values")
    return tuple(sorted(map(float, asked)))


def _budgets(scenario: Scenario, unlimited: Result) -> list[float]:
    own = [] if scenario.rules.budget is None else [scenario.rules.budget]
    useful = unlimited.plan.breakdown.promotion if unlimited.plan else 0.0
    dearest = max((max(level.cost) for level in scenario.levels), default=0.0)
    reach = useful or max([*own, dearest]) or 1.0
    step = _round_step(reach / _MOST_BUDGET_STEPS)
    steps = (float(f"{count * step:.12g}") for count in range(math.ceil(reach / step) + 2))
    return [min(budget, MAX_MAGNITUDE) for budget in steps] + own


def _round_step(least: float) -> float:
    magnitude = 10.0 ** math.floor(math.log10(least))
    return next(size * magnitude for size in (1, 2, 2.5, 5, 10, 20) if size * magnitude >= least)


def _solve_budgets(
    scenario: Scenario,
    budgets: tuple[float, ...],
    result: Result,
    solve_one: Callable[[Scenario], Result],
) -> Iterator[Point]:
    """Downward from the unlimited result, since an answer often holds for smaller budgets too."""
    for budget in reversed(budgets):
        if not _holds_within(result, budget):
            result = solve_one(scenario.with_rules(budget=budget))
        yield Point(budget, result)


def _holds_within(result: Result, budget: float) -> bool:
    if result.plan is None:
        return result.status is Status.INFEASIBLE
    return result.status is Status.OPTIMAL and result.plan.breakdown.promotion <= budget
