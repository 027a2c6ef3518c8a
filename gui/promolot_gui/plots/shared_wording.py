"""Lines, limits and cover, in words."""

from collections.abc import Sequence

import numpy as np

from promolot.model.amounts import amount, capacity, estimated_money, percent
from promolot.model.limit import LIMITED_TITLES, Limit, Limited
from promolot.model.text import from_to, listed, tr
from promolot.model.units import Units
from promolot.model.utilisation import Utilisation
from promolot.time_axis.timeline import read_timeline
from promolot.time_axis.words import Unit
from promolot_gui.plots.plan_wording import SEPARATOR
from promolot_gui.plots.shown import Shown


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
