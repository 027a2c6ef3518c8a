"""Questions to the exact solver about the first periods of a scenario, with money left out."""

from dataclasses import replace
from typing import Any

from promolot.exact.method import solve_exactly
from promolot.model.calendar import Calendar
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.fields import fields_of
from promolot.model.monitor import Halted, Monitor
from promolot.model.periods import Periods
from promolot.model.result import System
from promolot.model.scenario import Scenario

_MONEY = ("price", "unit_cost", "setup_cost", "holding_cost", "overtime_cost")
_ANY_PLAN = 1.0  # no profit is above 0, so every plan is within this gap
_PRECISION = 1e-7


def calendar_through(scenario: Scenario, period: int, monitor: Monitor) -> Calendar | None:
    """A calendar that some plan follows to the end of `period`. After it come only the pins."""
    return _best_calendar(scenario, _cut_after(scenario, period), monitor, _ANY_PLAN)


def calendar_of_most_stock(
    scenario: Scenario, period: int, miss: float, monitor: Monitor
) -> Calendar | None:
    """The calendar that leaves the least to be made in `period`, were there no limit on it."""
    # More safety stock by one minimum lot keeps that lot from hiding a smaller need.
    target = min(scenario.periods.safety_stock[period] + scenario.plant.min_lot, MAX_MAGNITUDE)
    question = _cut_after(
        scenario,
        period,
        unit_cost=_weight(scenario, miss),
        safety_stock=target,
        capacity=None,
        fixed_production=None,
        storage_limit=None,
    )
    return _best_calendar(scenario, question, monitor)


def calendar_of_least_stock(
    scenario: Scenario, period: int, miss: float, monitor: Monitor
) -> Calendar | None:
    """The calendar that gets through `period` with the least stock, were there room for any."""
    weight = _weight(scenario, miss)
    question = _cut_after(scenario, period, holding_cost=weight, storage_limit=None)
    return _best_calendar(scenario, question, monitor)


def _weight(scenario: Scenario, miss: float) -> float:
    """A cost for each unit beside which the whole budget is a negligible share of `miss`."""
    budget = scenario.rules.budget
    return min(budget / (_PRECISION * miss), MAX_MAGNITUDE) if budget else 1.0


def _cut_after(scenario: Scenario, period: int, **last_values: float | None) -> Scenario:
    """Promotions keep their costs only where a budget counts them."""
    count = period + 1
    columns: dict[str, Any] = {
        name: [0.0] * count if name in _MONEY else list(getattr(scenario.periods, name)[:count])
        for name in fields_of(Periods)
    }
    for name, value in last_values.items():
        columns[name][period] = value
    has_budget = scenario.rules.budget is not None
    plant = scenario.plant
    return Scenario(
        periods=Periods(**columns),
        plant=replace(plant, lost_sale_penalty=0.0) if plant.lost_sale_penalty else plant,
        levels=tuple(
            replace(level, cost=level.cost[:count] if has_budget else (0.0,) * count)
            for level in scenario.levels
        ),
        rules=scenario.rules,
    )


def _best_calendar(
    scenario: Scenario, question: Scenario, monitor: Monitor, gap: float = 0.0
) -> Calendar | None:
    side = monitor.aside()
    side.check()
    verdict = solve_exactly(question, System.INTEGRATED, side, gap)
    if not (verdict.proven or side.plan):
        raise Halted(verdict.note or "")
    return side.plan.promotion + scenario.periods.pinned[question.horizon :] if side.plan else None
