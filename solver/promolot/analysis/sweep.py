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
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result, Status
from promolot.model.text import tr

_SCALES = [percent / 100 for percent in range(50, 151, 10)]
_BUDGET_SCALES = [percent / 100 for percent in range(0, 201, 25)]
_MOST_BUDGET_STEPS = 16

_Solve = Callable[[Portfolio, Result | None], Result]


class Lever(StrEnum):
    BUDGET = "budget"
    CAPACITY = "capacity"
    LIFT = "lift"


_SCALINGS: dict[Lever, Callable[[Portfolio, float], Portfolio]] = {
    Lever.BUDGET: scale_budgets,
    Lever.CAPACITY: scale_capacity,
    Lever.LIFT: scale_lift,
}


@dataclass(frozen=True)
class Point:
    """The result at one value of a sweep."""

    value: float
    """A budget, or a factor on the budgets, the capacity or the lift."""
    result: Result
    """Its profit is the optimum only if its status says so."""


@dataclass(frozen=True)
class Sweep:
    """The best plan at each value of one lever."""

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
    portfolio: Portfolio,
    lever: str,
    values: Iterable[float] | None = None,
    *,
    time_limit: float | None = None,
    progress: Callable[[Sweep], object] | None = None,
    stop: StopSignal | None = None,
    by_factor: bool = False,
) -> Sweep:
    """Solve at each value, for at most `time_limit` seconds each.

    Left to itself it takes factors from 0.5 to 1.5, or budgets from 0 to past what the best
    plan would spend with no budget. With `by_factor`, the values of a budget sweep are factors on
    all the budgets. `progress` gets the sweep as it grows. On Stop, it holds the finished points.
    """
    lever = check_choice(Lever, lever, "lever")

    def solve_one(changed: Portfolio, start: Result | None) -> Result:
        return solve(changed, time_limit=time_limit, stop=stop, start=start)

    if by_factor or is_by_factor(portfolio, lever):
        usual = _BUDGET_SCALES if lever is Lever.BUDGET else _SCALES
        found = Sweep(lever, _rising(usual if values is None else values), (), 1.0, True)
        solving = _solve_factors(portfolio, lever, found.values, solve_one)
    else:
        current = portfolio.products[0].rules.budget
        unlimited = solve_one(_with_budget(portfolio, None), None)
        asked = _rising(_budgets(portfolio, current, unlimited) if values is None else values)
        found = Sweep(lever, asked, (), current, False)
        solving = _solve_budgets(portfolio, asked, unlimited, solve_one)
    for point in solving:
        if stop is not None and stop.is_set():
            break
        points = sorted([*found.points, point], key=lambda each: each.value)
        found = replace(found, points=tuple(points))
        if progress:
            progress(found)
    return found


def is_by_factor(portfolio: Portfolio, lever: Lever) -> bool:
    """A single product's budget is swept in money. Several budgets can only be scaled together."""
    return lever is not Lever.BUDGET or (not portfolio.is_single and has_budgets(portfolio))


def has_budgets(portfolio: Portfolio) -> bool:
    is_shared = any(limit.on is Limited.SPEND for limit in portfolio.limits)
    return is_shared or any(product.rules.budget is not None for product in portfolio.products)


def _solve_factors(
    portfolio: Portfolio, lever: Lever, factors: tuple[float, ...], solve_one: _Solve
) -> Iterator[Point]:
    """Outward from the scenario as it stands. Each starts from the nearest plan so far."""
    plans: dict[float, Result] = {}
    for factor in sorted(factors, key=lambda each: abs(each - 1)):
        changed = _SCALINGS[lever](portfolio, factor)
        nearest = min(plans, key=lambda each: abs(each - factor), default=factor)
        result = solve_one(changed, plans.get(nearest))
        if result.best:
            plans[factor] = result
        yield Point(factor, result)


def _with_budget(portfolio: Portfolio, budget: float | None) -> Portfolio:
    """With a single product's own budget set, or else a shared one added."""
    if portfolio.is_single:
        return portfolio.with_each(lambda product: product.with_rules(budget=budget))
    return portfolio if budget is None else add_limits(portfolio, Limited.SPEND, budget)


def _rising(values: Iterable[float]) -> tuple[float, ...]:
    asked = set(values)
    if not all(isinstance(value, Real) and 0 <= float(value) <= MAX_MAGNITUDE for value in asked):
        raise ScenarioError(tr("must be finite and not negative"), "values")
    return tuple(sorted(map(float, asked)))


def _budgets(portfolio: Portfolio, current: float | None, unlimited: Result) -> list[float]:
    own = [] if current is None else [current]
    useful = unlimited.best.breakdown.promotion if unlimited.best else 0.0
    levels = (level for product in portfolio.products for level in product.levels)
    dearest = max((max(level.cost) for level in levels), default=0.0)
    reach = useful or max([*own, dearest]) or 1.0
    step = _round_step(reach / _MOST_BUDGET_STEPS)
    steps = (float(f"{count * step:.12g}") for count in range(math.ceil(reach / step) + 2))
    return [min(budget, MAX_MAGNITUDE) for budget in steps] + own


def _round_step(least: float) -> float:
    magnitude = 10.0 ** math.floor(math.log10(least))
    return next(size * magnitude for size in (1, 2, 2.5, 5, 10, 20) if size * magnitude >= least)


def _solve_budgets(
    portfolio: Portfolio, budgets: tuple[float, ...], result: Result, solve_one: _Solve
) -> Iterator[Point]:
    """Downward from the unlimited result, since an answer often holds for smaller budgets too."""
    for budget in reversed(budgets):
        if not _holds_within(result, budget):
            result = solve_one(_with_budget(portfolio, budget), result)
        yield Point(budget, result)


def _holds_within(result: Result, budget: float) -> bool:
    """A plan with a bound keeps both."""
    if result.best is None:
        return result.status is Status.INFEASIBLE
    return result.bound is not None and result.best.breakdown.promotion <= budget
