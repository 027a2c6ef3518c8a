"""Where stock costs nothing, a plan that makes too much ties with one that does not."""

import math

import numpy as np

from promolot.model.plan import Plan
from promolot.model.portfolio_plan import Decisions
from promolot.model.scenario import Scenario

_DUST = 1e-13


def without_surplus(scenario: Scenario, plan: Plan) -> Decisions:
    """The plan, less what no rule forces and no demand takes. It earns no less."""
    plant, periods = scenario.plant, scenario.periods
    lots, lost = np.array(plan.production), np.array(plan.lost)
    dust, surplus = _DUST * (plant.opening_stock + lots.sum()), math.inf
    is_open = np.array([fixed is None for fixed in periods.fixed_production])
    lots[is_open & (np.arange(scenario.horizon) + plant.lead_time >= scenario.horizon)] = 0.0
    for period in reversed(range(scenario.horizon)):
        surplus = min(surplus, plan.stock[period] - periods.safety_stock[period])
        if surplus <= dust:
            break
        if (made := period - plant.lead_time) >= 0 and is_open[made]:
            lot = lots[made]
            lots[made] = 0.0 if lot <= surplus + dust else _least_lot(scenario, lot - surplus)
            surplus -= lot - lots[made]
        sold_after_all = min(lost[period], max(surplus, 0.0))
        lost[period] -= sold_after_all
        surplus -= sold_after_all
    return Decisions(plan.promotion, lots, lost)


def _least_lot(scenario: Scenario, needed: float) -> float:
    lot, multiple = max(needed, scenario.plant.min_lot), scenario.plant.lot_multiple
    return multiple * math.ceil(lot / multiple * (1 - _DUST)) if multiple else lot
