"""Optimal profit against the budget, the capacity or the lift."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from numbers import Real

from promolot.analysis.scaling import scale_budgets, scale_capacity, scale_lift
from promolot.analysis.solve import solve
from promolot.editing.limits import add_limits
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.checks import check_choice
from promolot.model.errors import ScenarioError
from promolot.model.limit import Limited
from promolot.model.monitor import StopSignal
from promolot.model.portfolio import AnyScenario, Portfolio, portfolio_of
from promolot.model.result import Result, Status
from promolot.model.text import tr

_SCALES = [percent / 100 for percent in range(50, 151, 10)]
_BUDGET_SCALES = [percent / 100 for percent in range(0, 201, 25)]
_MOST_BUDGET_STEPS = 16

_Solve = Callable[[AnyScenario, Result | None], Result]


class Lever(StrEnum):
    BUDGET = "budget"
    CAPACITY = "capacity"
    LIFT = "lift"


@dataclass(frozen=True)
class Point:
    value: float
    """A budget, or a factor on the budgets, the capacity or the lift."""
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
    is_by_factor: bool

    @property
    def is_complete(self) -> bool:
        return len(self.points) == len(self.values)


def sweep(
    scenario: AnyScenario,
    lever: str,
    values: Iterable[float] | None = None,
    *,
    time_limit: float | None = None,
    progress: Callable[[Sweep], object] | None = None,
    stop: StopSignal | None = None,
) -> Sweep:
    """Solve at each value, for at most `time_limit` seconds each.

    Left to itself it takes factors from 0.5 to 1.5, or budgets from 0 to past what the best
    plan would spend with no budget. Where a portfolio has budgets, the values are factors on all
    of them. `progress` gets the sweep as it grows. On Stop, it holds the points finished by then.
    """
    lever = check_choice(Lever, lever, "lever")

    def solve_one(changed: AnyScenario, start: Result | None) -> Result:
        return solve(changed, time_limit=time_limit, stop=stop, start=start)

    if is_by_factor(scenario, lever):
        usual = _BUDGET_SCALES if lever is Lever.BUDGET else _SCALES
        found = Sweep(lever, _rising(usual if values is None else values), (), 1.0, True)
        solving = _solve_factors(scenario, lever, found.values, solve_one)
    else:
        current = None if isinstance(scenario, Portfolio) else scenario.rules.budget
        unlimited = solve_one(_with_budget(scenario, None), None)
        asked = _rising(_budgets(scenario, current, unlimited) if values is None else values)
        found = Sweep(lever, asked, (), current, False)
        solving = _solve_budgets(scenario, asked, unlimited, solve_one)
    for point in solving:
        if stop is not None and stop.is_set():
            break
        points = sorted([*found.points, point], key=lambda each: each.value)
        found = replace(found, points=tuple(points))
        if progress:
            progress(found)
    return found


def is_by_factor(scenario: AnyScenario, lever: Lever) -> bool:
    if lever is not Lever.BUDGET:
        return True
    return isinstance(scenario, Portfolio) and (
        any(limit.on is Limited.SPEND for limit in scenario.limits)
        or any(product.rules.budget is not None for product in scenario.products)
    )


def _solve_factors(
    scenario: AnyScenario, lever: Lever, factors: tuple[float, ...], solve_one: _Solve
) -> Iterator[Point]:
    """Outward from the scenario as it stands. Each starts from the nearest plan so far."""
    plans: dict[float, Result] = {}
    for factor in sorted(factors, key=lambda each: abs(each - 1)):
        if isinstance(scenario, Portfolio) and lever is Lever.BUDGET:
            changed: AnyScenario = scale_budgets(scenario, factor)
        else:
            changed = (scale_capacity if lever is Lever.CAPACITY else scale_lift)(scenario, factor)
        nearest = min(plans, key=lambda each: abs(each - factor), default=factor)
        result = solve_one(changed, plans.get(nearest))
        if result.best:
            plans[factor] = result
        yield Point(factor, result)


def _with_budget(scenario: AnyScenario, budget: float | None) -> AnyScenario:
    """A portfolio that has none gets one for all its products."""
    if not isinstance(scenario, Portfolio):
        return scenario.with_rules(budget=budget)
    return scenario if budget is None else add_limits(scenario, Limited.SPEND, budget)


def _rising(values: Iterable[float]) -> tuple[float, ...]:
    asked = set(values)
    if not all(isinstance(value, Real) and 0 <= float(value) <= MAX_MAGNITUDE for value in asked):
        raise ScenarioError(tr("must be finite and not negative"), "values")
    return tuple(sorted(map(float, asked)))


def _budgets(scenario: AnyScenario, current: float | None, unlimited: Result) -> list[float]:
    own = [] if current is None else [current]
    useful = unlimited.best.breakdown.promotion if unlimited.best else 0.0
    levels = (level for product in portfolio_of(scenario).products for level in product.levels)
    dearest = max((max(level.cost) for level in levels), default=0.0)
    reach = useful or max([*own, dearest]) or 1.0
    step = _round_step(reach / _MOST_BUDGET_STEPS)
    steps = (float(f"{count * step:.12g}") for count in range(math.ceil(reach / step) + 2))
    return [min(budget, MAX_MAGNITUDE) for budget in steps] + own


def _round_step(least: float) -> float:
    magnitude = 10.0 ** math.floor(math.log10(least))
    return next(size * magnitude for size in (1, 2, 2.5, 5, 10, 20) if size * magnitude >= least)


def _solve_budgets(
    scenario: AnyScenario, budgets: tuple[float, ...], result: Result, solve_one: _Solve
) -> Iterator[Point]:
    """Downward from the unlimited result, since an answer often holds for smaller budgets too."""
    for budget in reversed(budgets):
        if not _holds_within(result, budget):
            result = solve_one(_with_budget(scenario, budget), result)
        yield Point(budget, result)


def _holds_within(result: Result, budget: float) -> bool:
    """A plan with a bound keeps both."""
    if result.best is None:
        return result.status is Status.INFEASIBLE
    return result.bound is not None and result.best.breakdown.promotion <= budget
