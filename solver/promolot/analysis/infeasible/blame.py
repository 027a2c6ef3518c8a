"""Finds by solving what is in the way, where counting finds nothing and yet there is no plan."""

import contextlib
from dataclasses import replace

import numpy as np

from promolot.analysis.infeasible.demand import known_demand, required_calendars
from promolot.analysis.infeasible.faults import Crowding, Fault, Misfit, Overload
from promolot.analysis.infeasible.lots import fixed_lots, hours_on_offer, least_stock, lot_for
from promolot.analysis.infeasible.parts import supply_part
from promolot.analysis.infeasible.probes import Undecided, best_plan, can_supply
from promolot.model.arrays import as_column
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.limit import Limit
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio

_HARD_INPUTS = ("lot_multiple", "shelf_life")


def blame(supply: Portfolio, monitor: Monitor) -> Fault:
    """`supply` has no promotions and no plan, and is cut after the period that fails."""
    names = tuple(product.name for product in supply.products)
    demands = known_demand(supply, required_calendars(supply))
    unlimited = replace(supply, limits=())
    with contextlib.suppress(Undecided):
        for product in supply.products:
            alone = supply_part(unlimited, [product.name], demands)
            inputs = [name for name in _HARD_INPUTS if getattr(product.plant, name)]
            if inputs and not can_supply(alone, monitor):
                return _misfit(alone, inputs, monitor)
        for line in supply.lines:
            shared = supply_part(unlimited, [p.name for p in supply.products_on(line)], demands)
            if not can_supply(shared, monitor) and (overload := _overload(shared, monitor)):
                return overload
        for count, limit in enumerate(supply.limits, 1):
            limited = replace(supply, limits=supply.limits[:count])
            if not can_supply(limited, monitor):
                return _crowding(limited, limit, monitor)
    return Fault(supply.horizon - 1, names)


def _misfit(alone: Portfolio, inputs: list[str], monitor: Monitor) -> Misfit:
    [product] = alone.products
    enough = [
        name
        for name in inputs
        if can_supply(alone.with_product(product.with_plant(**{name: None})), monitor)
    ]
    return Misfit(alone.horizon - 1, (product.name,), tuple(enough or inputs))


def _overload(shared: Portfolio, monitor: Monitor) -> Overload | None:
    """The period that the plan with the least overrun overruns most. It leaves that till late."""
    [line], offered = shared.lines, hours_on_offer(shared.lines[0])
    ample = sum(
        p.plant.setup_time
        + p.plant.capacity_usage
        * lot_for(p.plant, sum(p.periods.baseline) + max(least_stock(p) + fixed_lots(p)))
        for p in shared.products
    )
    elastic = replace(
        line,
        capacity=as_column(offered),
        overtime_capacity=(min(ample, MAX_MAGNITUDE),) * shared.horizon,
        overtime_cost=tuple(np.linspace(1.001, 1.0, shared.horizon).tolist()),
    )
    if (plan := best_plan(replace(shared, lines=(elastic,)), monitor)) is None:
        return None
    worst = int(np.argmax(plan.lines[line.name].overtime))
    needs = {name: own.load[worst] for name, own in plan.plans.items() if own.load[worst]}
    names = tuple(sorted(needs, key=lambda name: -needs[name]))
    period, available = shared.horizon - 1, float(offered[worst])
    return Overload(
        period, names, line.name, worst, worst, needs, available, is_of_closest_plan=True
    )


def _crowding(supply: Portfolio, limit: Limit, monitor: Monitor) -> Crowding:
    """With the least stock in the last period, if only that one lacks room."""
    period, products = supply.horizon - 1, supply.products_under(limit)
    plan = None
    if limit.last == supply.horizon:
        earlier = (replace(limit, last=period),) if (limit.first or 1) <= period else ()
        question = replace(supply, limits=(*supply.limits[:-1], *earlier))
        for product in products:
            held = product.with_period(period, holding_cost=product.plant.space)
            question = question.with_product(held)
        with contextlib.suppress(Undecided):
            plan = best_plan(question, monitor)
    spaces = (
        {p.name: p.plant.space * plan.plans[p.name].stock[-1] for p in products} if plan else {}
    )
    needs = {name: space for name, space in spaces.items() if space}
    names = sorted(needs, key=lambda name: -needs[name]) or [each.name for each in products]
    return Crowding(period, tuple(names), limit.name, needs)
