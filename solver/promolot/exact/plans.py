"""From an end of the forward search to decisions, and from those to a priced plan."""

from dataclasses import dataclass

import numpy as np

from promolot.exact.kernel.trace import Trace
from promolot.exact.problem import Problem
from promolot.exact.states import Integers
from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar
from promolot.model.plan import Plan, price_plan


@dataclass(frozen=True)
class Decisions:
    """One value a period in each array."""

    profit: float
    """As the search counts it, under the problem's terms."""
    calendar: Calendar
    level: Integers
    """The calendar again, with −1 where nothing starts."""
    lots: Floats
    """By the period in which they are made."""
    lost: Floats
    shed: Floats
    stock: Floats


def decisions_of(problem: Problem, trace: Trace, cost: float) -> Decisions:
    scenario, terms = problem.scenario, problem.terms
    names = [level.name for level in scenario.levels]
    calendar = problem.calendar or tuple(names[k] if k >= 0 else None for k in trace.level)
    level = np.array([names.index(name) if name else -1 for name in calendar])
    lots, stock, unmet = np.array(trace.lot), np.array(trace.stock)[1:], np.array(trace.unmet)
    penalty = scenario.plant.lost_sale_penalty
    shed = np.minimum(unmet, terms.sheddable)
    if penalty is not None:
        shed[terms.shed_cost > penalty] = 0.0
    lost = np.zeros_like(unmet) if penalty is None else unmet - shed
    _cut_surplus(problem, stock, lots, lost)
    if lead := min(scenario.plant.lead_time, len(lots)):
        lots = np.append(lots[lead:], np.nan_to_num(terms.fixed_production[-lead:]))
    return Decisions(-cost, calendar, level, lots, lost, shed, stock)


def plan_of(problem: Problem, decisions: Decisions) -> Plan:
    taken = problem.terms.taken + decisions.shed
    return price_plan(problem.scenario, decisions.calendar, decisions.lots, decisions.lost, taken)


def _cut_surplus(problem: Problem, stock: Floats, lots: Floats, lost: Floats) -> None:
    """Where stock costs nothing, a plan that makes too much ties with one that does not."""
    surplus, tolerance = np.inf, 4 * problem.tolerance
    for period in reversed(range(len(lots))):
        surplus = min(surplus, stock[period] - problem.safety_stock[period + 1])
        if surplus <= tolerance:
            return
        lot = lots[period]
        if problem.lots.may_idle[period]:
            fits_whole, step = lot <= surplus + tolerance, problem.lots.multiple[period]
            spare = (surplus + tolerance) // step * step if step else surplus
            lots[period] = 0.0 if fits_whole else max(lot - spare, problem.lots.least[period])
        sold_after_all = min(lost[period], max(surplus - lot + lots[period], 0.0))
        lost[period] -= sold_after_all
        cut = lot - lots[period] + sold_after_all
        stock[period:] -= cut
        surplus -= cut
