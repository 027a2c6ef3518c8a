"""Where stock costs nothing, a plan that makes too much ties with one that does not."""

import math

import numpy as np

from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar, demand_and_price
from promolot.model.plan import Plan
from promolot.model.portfolio_plan import Decisions
from promolot.model.scenario import Scenario
from promolot.model.supply import stock_value

_DUST = 1e-13


def without_surplus(scenario: Scenario, plan: Plan) -> Decisions:
    """The plan, less what no rule forces and no demand takes. It earns no less."""
    plant, periods = scenario.plant, scenario.periods
    lots, lost = np.array(plan.production), np.array(plan.lost)
    dust, surplus = _DUST * (plant.opening_stock + lots.sum()), math.inf
    value = stock_value(scenario)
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
        pays = plan.price[period] + (plant.lost_sale_penalty or 0.0) >= value
        sold_after_all = min(lost[period], max(surplus, 0.0)) if pays else 0.0
        lost[period] -= sold_after_all
        surplus -= sold_after_all
    return Decisions(_without_idle_starts(scenario, plan.promotion), lots, lost, _waste(plan))


def _waste(plan: Plan) -> Floats:
    """Nothing is written off while customers wait. Where waiting is free, that would only tie."""
    waste, put_off = np.array(plan.waste), 0.0
    for period, owed in enumerate(plan.backlog):
        due = waste[period] + put_off
        put_off = min(due, owed)
        waste[period] = due - put_off
    return waste


def _without_idle_starts(scenario: Scenario, calendar: Calendar) -> Calendar:
    """A level that is still empty ties with no promotion, except where it cuts a dip short."""
    empty = {
        level.name
        for level in scenario.levels
        if not (level.takes_from or level.lift.by_age(scenario.horizon, 0).any())
    }
    agreed = scenario.rules.agreed.starts if scenario.rules.agreed else ()
    for period, name in enumerate(calendar if empty else ()):
        is_agreed = period < len(agreed) and agreed[period] == name
        if name in empty and not (is_agreed or scenario.periods.pinned[period]):
            without = (*calendar[:period], None, *calendar[period + 1 :])
            before, after = (demand_and_price(scenario, each) for each in (calendar, without))
            calendar = without if np.array_equal(before, after) else calendar
    return calendar


def _least_lot(scenario: Scenario, needed: float) -> float:
    lot, multiple = max(needed, scenario.plant.min_lot), scenario.plant.lot_multiple
    return multiple * math.ceil(lot / multiple * (1 - _DUST)) if multiple else lot
