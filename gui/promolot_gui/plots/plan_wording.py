"""The sentences and readouts that describe a plan, its lines and its limits."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from promolot.model.amounts import amount, capacity, estimated_money, percent
from promolot.model.calendar import promotions
from promolot.model.changes import CHANGE_TITLES
from promolot.model.limit import LIMITED_TITLES, Limit, Limited
from promolot.model.plan import Plan
from promolot.model.product import Product
from promolot.model.result import Result, Status
from promolot.model.text import from_to, listed, tr
from promolot.model.units import Units
from promolot.model.utilisation import Utilisation
from promolot.time_axis.timeline import read_timeline
from promolot.time_axis.words import Unit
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
    if plan and plan.backlog[period]:
        yield tr("Backlog {units}", units=figure(plan.backlog[period]))
    if plan and plan.waste[period]:
        yield tr("Written off {units}", units=figure(plan.waste[period]))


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


# Lines, limits and cover, in words.


def describe_line(shown: Shown, line: Utilisation, period: int) -> str:
    units, load = shown.portfolio.units, line.load[period]
    parts = [line.name, shown.portfolio.labels[period]]
    if not shown.plan:
        if np.isfinite(hours := line.capacity[period]):
            parts.append(tr("Capacity {units}", units=capacity(hours, units)))
        return SEPARATOR.join(parts)
    parts.append(load_text(load, line.capacity[period], units))
    if line.overtime[period]:
        parts.append(tr("Overtime {units}", units=amount(line.overtime[period])))
    if (worth := shown.worth_of(line)) and worth[period] > 0:
        parts.append(tr("More is worth {rate} (estimate)", rate=rate_text(worth[period], units)))
    loads = [(shown.plans[each.name].load[period], each.name) for each in shown.planned_on(line)]
    made = [f"{name} {amount(hours)}" for hours, name in sorted(loads, reverse=True) if hours]
    return SEPARATOR.join([*parts, listed(made)] if made else parts)


def describe_limit(shown: Shown, limit: Limit, period: int) -> str:
    labels, span = shown.portfolio.labels, limit.span(shown.portfolio.horizon)
    is_within = span.start <= period < span.stop
    is_whole = limit.on.is_a_total or not is_within
    when = from_to(labels[span.start], labels[span.stop - 1]) if is_whole else labels[period]
    parts = [limit.name, when, tr(LIMITED_TITLES[limit.on])]
    if shown.plan:
        use = shown.plan.limits[limit.name]
        used = use.used if is_whole else use.by_period[period]
        parts.append(limit_use_text(limit, used, shown.portfolio.units))
    prices = shown.worth.limits.get(limit.name) if shown.worth else None
    if prices and is_within and prices[period] > 0:
        worth = estimated_money(prices[period], shown.portfolio.units)
        parts.append(tr("One more is worth {money} (estimate)", money=worth))
    return SEPARATOR.join(parts)


def load_text(load: float, available: float, units: Units) -> str:
    if not 0 < available < np.inf:
        return capacity(load, units)
    used = tr("{count} of {most}", count=amount(load, available), most=capacity(available, units))
    return f"{used} ({percent(load / available, 0)})"


def limit_use_text(limit: Limit, used: float, units: Units) -> str:
    figures = [amount(used, limit.most), amount(limit.most)]
    count, most = map(units.of_money, figures) if limit.on is Limited.SPEND else figures
    return tr("{count} of {most}", count=count, most=most)


def rate_text(worth: float, units: Units) -> str:
    """The worth of capacity in words, such as "€120 an hour"."""
    return units.for_each_capacity_unit(estimated_money(worth, units))


def cover_title(labels: Sequence[str]) -> str:
    timeline = read_timeline(labels)
    titles = {
        Unit.DAY: tr("Days of cover"),
        Unit.WEEK: tr("Weeks of cover"),
        Unit.MONTH: tr("Months of cover"),
    }
    title = titles.get(timeline.unit) if timeline and timeline.step == 1 else None
    return title or tr("Periods of cover")
