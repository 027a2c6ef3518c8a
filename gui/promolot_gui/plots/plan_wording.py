"""One period of a plan, in words."""

import numpy as np

from promolot.model.plan import Plan
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.look.amounts import amount
from promolot_gui.plots.plan_series import largest_lot


def describe_period(scenario: Scenario, plan: Plan | None, period: int) -> str:
    periods = scenario.periods
    parts = [periods.label[period]]
    if pin := periods.pinned[period]:
        parts.append(tr("{level} pinned", level=pin))
    elif plan and (level := plan.promotion[period]):
        parts.append(tr("{level} starts", level=level))
    if periods.closed[period]:
        parts.append(tr("Closed"))
    if plan is None:
        parts.append(tr("Base demand {units}", units=amount(periods.baseline[period])))
    else:
        parts.append(tr("Demand {units}", units=amount(plan.demand[period])))
        if plan.lost[period]:
            parts.append(tr("Lost {units}", units=amount(plan.lost[period])))
        if periods.fixed_production[period] is None:
            parts.append(tr("Lot {units}", units=amount(plan.production[period])))
        if plan.overtime[period]:
            parts.append(tr("Overtime {units}", units=amount(plan.overtime[period])))
    if (fixed := periods.fixed_production[period]) is not None:
        parts.append(tr("Fixed lot {units}", units=amount(fixed)))
    if (capacity := periods.capacity[period]) is not None:
        units = float(largest_lot(scenario, np.array(capacity)))
        if units == capacity:
            parts.append(tr("Capacity {units}", units=amount(capacity)))
        else:
            text = tr(
                "Capacity {capacity} ({units} units)",
                capacity=amount(capacity),
                units=amount(units),
            )
            parts.append(text)
    if plan:
        parts.append(tr("Stock {units}", units=amount(plan.stock[period])))
    return "  ·  ".join(parts)
