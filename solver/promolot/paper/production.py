"""From a scenario and a demand to the paper's production problem."""

from collections.abc import Sequence

import numpy as np

from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import Calendar
from promolot.model.plan import price_plan
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.scenario import Scenario
from promolot.paper.lot_sizing import ROUNDING, LotSizing


def production_problem(scenario: Scenario, demand: Floats) -> LotSizing:
    """For as many periods as `demand` has. The opening stock serves the first of it."""
    periods, plant, count = scenario.periods, scenario.plant, len(demand)
    uncovered = np.cumsum(demand) - plant.opening_stock
    is_short = uncovered > ROUNDING * plant.opening_stock
    return LotSizing(
        np.where(is_short, np.minimum(demand, uncovered), 0.0).tolist(),
        (as_limits(periods.capacity[:count]) / plant.capacity_usage).tolist(),
        periods.setup_cost[:count],
        periods.unit_cost[:count],
        periods.holding_cost[:count],
    )


def opening_stock_cost(scenario: Scenario, demand: Floats) -> float:
    """What holding the opening stock costs, which no choice of lots can change."""
    left = np.maximum(scenario.plant.opening_stock - np.cumsum(demand), 0.0)
    return float(left @ scenario.periods.holding_cost[: len(demand)])


def priced(scenario: Scenario, calendar: Calendar, lots: Sequence[float]) -> PortfolioPlan:
    return PortfolioPlan.of(scenario, price_plan(scenario, calendar, lots))
