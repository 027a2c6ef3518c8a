"""Section 2: marketing chooses the calendar, and then production serves it."""

import numpy as np

from promolot.model.calendar import Calendar, demand_and_price, promotion_spend
from promolot.model.monitor import Monitor
from promolot.model.result import System, Verdict
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot.paper.branch_and_bound import BranchAndBound
from promolot.paper.options import PaperOptions
from promolot.paper.production import opening_stock_cost, priced, production_problem
from promolot.paper.promotion import best_calendar


def decide_apart(
    scenario: Scenario, system: System, monitor: Monitor, options: PaperOptions
) -> Verdict:
    monitor.activity = tr("Choosing marketing's calendar")
    unit_cost = np.array(scenario.periods.unit_cost)
    counted = unit_cost if system is System.DECENTRALIZED_MARGIN else np.zeros_like(unit_cost)
    calendar = best_calendar(scenario, counted, monitor)
    monitor.activity = tr("Planning production for marketing's calendar")
    return _supply(scenario, calendar, monitor, options)


def _supply(
    scenario: Scenario, calendar: Calendar, monitor: Monitor, options: PaperOptions
) -> Verdict:
    demand, price = demand_and_price(scenario, calendar)
    problem = production_problem(scenario, demand)
    if not problem.has_plan():
        return Verdict(proven=True, calendars={scenario.name: calendar})
    settled_costs = promotion_spend(scenario, calendar) + opening_stock_cost(scenario, demand)
    before_production = float(price @ demand) - settled_costs

    def publish(search: BranchAndBound) -> None:
        plan = priced(scenario, calendar, search.lots)
        monitor.offer(plan)
        # The calendar is settled, so a bound on production cost bounds this system's profit.
        if search.is_proven:
            monitor.tighten(plan.profit)
        elif search.bound > 0:
            monitor.tighten(before_production - search.bound)

    search = BranchAndBound(problem, options, monitor, publish)
    search.run()
    if search.is_proven:
        return Verdict(proven=True, calendars={scenario.name: calendar})
    note = tr(
        "Here it can pay to make early, because unit costs rise by more than the holding cost. "
        "The paper's method does not try every such plan, so the exact method may do better."
    )
    return Verdict(proven=False, note=note, calendars={scenario.name: calendar})
