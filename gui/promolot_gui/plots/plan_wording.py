"""One period of a plan, in words."""

from functools import partial

import numpy as np

from promolot.model.amounts import amount
from promolot.model.plan import Plan
from promolot.model.result import Result, Status
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.plots.plan_series import largest_lot


def describe_period(scenario: Scenario, plan: Plan | None, period: int) -> str:
    periods = scenario.periods
    shown = partial(amount, beside=max(plan.demand if plan else periods.baseline))
    parts = [periods.label[period]]
    if pin := periods.pinned[period]:
        parts.append(tr("{level} pinned", level=pin))
    elif plan and (level := plan.promotion[period]):
        parts.append(tr("{level} starts", level=level))
    if periods.closed[period]:
        parts.append(tr("Closed"))
    if plan is None:
        parts.append(tr("Base demand {units}", units=shown(periods.baseline[period])))
    else:
        parts.append(tr("Demand {units}", units=shown(plan.demand[period])))
        if plan.lost[period]:
            parts.append(tr("Lost {units}", units=shown(plan.lost[period])))
        if periods.fixed_production[period] is None:
            parts.append(tr("Lot {units}", units=shown(plan.production[period])))
        if plan.overtime[period]:
            parts.append(tr("Overtime {units}", units=shown(plan.overtime[period])))
    if (fixed := periods.fixed_production[period]) is not None:
        parts.append(tr("Fixed lot {units}", units=shown(fixed)))
    if (capacity := periods.capacity[period]) is not None:
        units = float(largest_lot(scenario, np.array(capacity)))
        if units == capacity:
            parts.append(tr("Capacity {units}", units=amount(capacity)))
        else:
            text = tr(
                "Capacity {capacity} ({units} units)",
                capacity=amount(capacity),
                units=shown(units),
            )
            parts.append(text)
    if plan:
        parts.append(tr("Stock {units}", units=shown(plan.stock[period])))
    return "  ·  ".join(parts)


def why_no_plan(result: Result) -> str:
    if result.status is not Status.INFEASIBLE:
        return result.note or tr("No plan was found.")
    return result.diagnosis.message if result.diagnosis else tr("No plan exists.")
