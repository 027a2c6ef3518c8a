"""One period of a product's plan, in words."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from promolot.model.amounts import amount, capacity, percent
from promolot.model.calendar import promotions
from promolot.model.changes import CHANGE_TITLES
from promolot.model.plan import Plan
from promolot.model.product import Product
from promolot.model.result import Result, Status
from promolot.model.text import tr
from promolot_gui.plots.plan_series import largest_lot
from promolot_gui.plots.shown import Shown

SEPARATOR = "  ·  "


def describe_period(shown: Shown, product: Product, period: int, *, is_named: bool = False) -> str:
    plan = shown.plans.get(product.name)
    return SEPARATOR.join(
        [
            *[product.name] * is_named,
            product.labels[period],
            *_decisions(shown, product, period),
            *_quantities(product, plan, period),
            *_hours(shown, product, plan, period),
        ]
    )


def titled(title: str, unit: str) -> str:
    """A title with its unit, where the file names one."""
    return tr("{name}, {unit}", name=title, unit=unit) if unit else title


def why_no_plan(result: Result) -> str:
    if result.status is not Status.INFEASIBLE:
        return result.note or tr("No plan was found.")
    return result.diagnosis.message if result.diagnosis else tr("No plan exists.")


def _decisions(shown: Shown, product: Product, period: int) -> Iterator[str]:
    if pin := product.periods.pinned[period]:
        yield tr("{level} pinned", level=pin)
    else:
        for promotion in promotions(product, shown.calendar_of(product)):
            if promotion.start == period:
                yield tr("{level} starts", level=promotion.level.name)
            elif promotion.runs.start <= period < promotion.runs.stop:
                yield tr("{level} runs", level=promotion.level.name)
    if product.periods.closed[period]:
        yield tr("Closed")
    if product.rules.agreed and period < product.rules.agreed.frozen:
        yield tr("Frozen")
    for change in shown.changes_of(product):
        if period in (entry.period for entry in (change.agreed, change.planned) if entry):
            title = tr(CHANGE_TITLES[change.kind])
            agreed = change.agreed and change.agreed.text(product)
            yield (
                tr("{change} (agreed: {agreed})", change=title, agreed=agreed) if agreed else title
            )


def _quantities(product: Product, plan: Plan | None, period: int) -> Iterator[str]:
    periods, fixed = product.periods, product.periods.fixed_production[period]
    figure = partial(amount, beside=max(plan.demand if plan else periods.baseline))
    demand = figure((plan.demand if plan else periods.baseline)[period])
    if product.units.quantity:  # once, as the line is short of room
        demand = product.units.of_quantity(demand)
    yield tr("Demand {units}", units=demand) if plan else tr("Base demand {units}", units=demand)
    if plan and plan.lost[period]:
        yield tr("Lost {units}", units=figure(plan.lost[period]))
    if fixed is not None:
        yield tr("Fixed lot {units}", units=figure(fixed))
    elif plan:
        yield tr("Lot {units}", units=figure(plan.production[period]))
    if plan:
        yield tr("Stock {units}", units=figure(plan.stock[period]))


def _hours(shown: Shown, product: Product, plan: Plan | None, period: int) -> Iterator[str]:
    units, own = product.units, product.periods.capacity[period]
    if plan and plan.load[period] and (product.line or units.capacity):
        yield tr("Takes {hours}", hours=capacity(plan.load[period], units))
    if plan and plan.overtime[period]:
        yield tr("Overtime {units}", units=amount(plan.overtime[period]))
    if own is not None:
        largest = float(largest_lot(product, np.array(own)))
        text = capacity(own, units) if units.capacity else amount(own)
        if largest != own:
            text += f" ({units.of_quantity(amount(largest))})"
        yield tr("Capacity {units}", units=text)
    if plan and (line := shown.line_of(product)) and np.isfinite(share := line.shares[period]):
        yield tr("{line} at {share}", line=line.name, share=percent(share, 0))
