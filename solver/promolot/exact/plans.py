"""From an end of the forward search to a priced plan."""

import numpy as np

from promolot.exact.kernel.trace import Trace
from promolot.exact.problem import Problem
from promolot.model.arrays import Floats
from promolot.model.plan import Plan, price_plan


def plan_of(problem: Problem, trace: Trace) -> Plan:
    scenario = problem.scenario
    names = [level.name for level in scenario.levels]
    calendar = problem.calendar or tuple(names[k] if k >= 0 else None for k in trace.level)
    lots, lost = np.array(trace.lot), np.array(trace.lost)
    _cut_surplus(problem, np.array(trace.stock), lots, lost)
    return price_plan(scenario, calendar, lots, lost)


def _cut_surplus(problem: Problem, stock: Floats, lots: Floats, lost: Floats) -> None:
    """Where stock costs nothing, a plan that makes too much ties with one that does not."""
    scenario, surplus = problem.scenario, np.inf
    tolerance = 4 * problem.tolerance
    for period in reversed(range(scenario.horizon)):
        surplus = min(surplus, stock[period + 1] - problem.least_stock[period + 1])
        if surplus <= tolerance:
            return
        if scenario.periods.fixed_production[period] is None:
            lot = lots[period]
            fits_whole = lot <= surplus + tolerance
            lots[period] = 0.0 if fits_whole else max(lot - surplus, scenario.plant.min_lot)
            surplus -= lot - lots[period]
        sold_after_all = min(lost[period], max(surplus, 0.0))
        lost[period] -= sold_after_all
        surplus -= sold_after_all
