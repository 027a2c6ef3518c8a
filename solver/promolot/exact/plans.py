"""From an end of the forward search to decisions, and from those to a priced plan."""

from dataclasses import dataclass

import numpy as np

from promolot.exact.kernel.trace import Trace
from promolot.exact.problem import Problem
from promolot.model.arrays import Floats
from promolot.model.audit import audit_profit
from promolot.model.calendar import Calendar
from promolot.model.plan import Plan, price_plan
from promolot.model.surplus import without_surplus


@dataclass(frozen=True)
class Decisions:
    """A plan as the search found it, with one value a period in each array."""

    profit: float
    """As the search counts it, under the problem's terms."""
    calendar: Calendar
    lots: Floats
    """By the period in which they are made."""
    lost: Floats
    shed: Floats
    waste: Floats
    outflow: Floats
    """What is sold or written off."""
    stock: Floats
    """Below 0 where units are owed."""
    rounding: float
    """Profits this close to `profit` may differ only by rounding."""


def decisions_of(problem: Problem, trace: Trace, cost: float) -> Decisions:
    scenario, terms, skipped = problem.scenario, problem.terms, problem.graph.foresight
    names = [level.name for level in scenario.levels]
    started = np.array(trace.level)[: scenario.horizon].tolist()
    calendar = problem.calendar or tuple(names[k] if k >= 0 else None for k in started)
    lots, unmet = np.array(trace.lot)[skipped:], np.array(trace.unmet)[skipped:]
    penalty = scenario.plant.lost_sale_penalty
    shed = np.minimum(unmet, terms.sheddable)
    if penalty is not None:
        shed[terms.shed_cost > penalty] = 0.0
    lost = np.zeros_like(unmet) if penalty is None else unmet - shed
    stock, waste = np.array(trace.stock)[skipped:], np.array(trace.waste)[skipped:]
    outflow = lots + problem.receipts[skipped:] + stock[:-1] - stock[1:]
    turnover = abs(2 * float(problem.price[skipped:] @ outflow) + cost)  # revenue and costs
    rounding = 1e-11 * abs(cost) + 1e-13 * turnover
    if lead := min(scenario.plant.lead_time, len(lots)):
        lots = np.append(lots[lead:], np.nan_to_num(terms.fixed_production[-lead:]))
    return Decisions(-cost, calendar, lots, lost, shed, waste, outflow, stock[1:], rounding)


def plan_of(problem: Problem, decisions: Decisions, *, is_optimal: bool = False) -> Plan:
    """The decisions, replayed and priced.

    Unless they are optimal they may earn more than the search counted, since a trace can find a
    better way back than the one that a narrow pass kept.
    """
    scenario, terms = problem.scenario, problem.terms
    taken = terms.taken + decisions.shed
    plan = price_plan(
        scenario, decisions.calendar, decisions.lots, decisions.lost, taken, decisions.waste
    )
    started = [(t, scenario.level_index(name)) for t, name in enumerate(plan.promotion) if name]
    charges = (
        sum(terms.start_surcharge[start] for start in started) + terms.shed_cost @ decisions.shed
    )
    counted = decisions.profit + float(charges)
    audit_profit(
        counted if is_optimal else max(counted, plan.profit), plan.profit, [(scenario, plan)]
    )
    spare = plan.stock[-1] - scenario.periods.safety_stock[-1]
    if spare <= problem.tolerance and not np.minimum(plan.waste, plan.backlog).any():
        return plan
    cut = without_surplus(scenario, plan)
    return price_plan(scenario, decisions.calendar, cut.production, cut.lost, taken, cut.waste)
