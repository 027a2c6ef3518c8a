"""Changing and reading either shape of scenario, product by product."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import cast

from promolot.model.calendar import Calendar
from promolot.model.portfolio import AnyScenario, Portfolio, SameShape
from promolot.model.portfolio_plan import AnyPlan, PortfolioPlan
from promolot.model.scenario import Scenario

AnyCalendar = Calendar | Mapping[str, Calendar]
"""For a portfolio, by product."""


def with_each(scenario: SameShape, change: Callable[[Scenario], Scenario]) -> SameShape:
    """With this change made to every product."""
    if isinstance(scenario, Portfolio):
        changed = tuple(map(change, scenario.products))
        return cast(SameShape, replace(scenario, products=changed))  # type: ignore[arg-type]
    assert isinstance(scenario, Scenario)
    return cast(SameShape, change(scenario))


def promotion_count(plan: AnyPlan) -> int:
    plans = plan.plans.values() if isinstance(plan, PortfolioPlan) else [plan]
    return sum(start is not None for each in plans for start in each.promotion)


def calendars_by(scenario: AnyScenario, calendar_of: Callable[[Scenario], Calendar]) -> AnyCalendar:
    if isinstance(scenario, Portfolio):
        return {product.name: calendar_of(product) for product in scenario.products}
    return calendar_of(scenario)
