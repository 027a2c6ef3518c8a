"""A head start: the plan from before an edit, or the agreed one, fitted to a portfolio."""

import contextlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from promolot.coordination.kernel.draft import Draft
from promolot.coordination.products import levels_in
from promolot.coordination.rows import Kind
from promolot.coordination.workshop import Workshop
from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor
from promolot.model.plan import InvalidPlan, Plan, price_plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import price_portfolio
from promolot.model.product import Product
from promolot.model.result import Result


@dataclass(frozen=True)
class Sketch:
    draft: Draft
    """Its calendars and lots need not fit anything."""
    open_from: list[int]
    """By product, the first period that it says nothing about."""
    broken: list[int]
    """The products whose lots no longer suit their calendars or their own rules."""


def places_in(start: Result | None, portfolio: Portfolio) -> list[int]:
    """Each period's position in the earlier result, or −1. Renamed periods keep their position."""
    earlier = start.labels if start else ()
    if len(set(earlier)) < len(earlier) or not set(earlier) & set(portfolio.labels):
        return [period if period < len(earlier) else -1 for period in range(portfolio.horizon)]
    positions = {label: position for position, label in enumerate(earlier)}
    return [positions.get(label, -1) for label in portfolio.labels]


def offer_unchanged(
    portfolio: Portfolio,
    calendars: Mapping[str, Calendar] | None,
    start: Result | None,
    monitor: Monitor,
) -> None:
    """Many edits leave the earlier plan valid."""
    earlier, names = _plans_of(start), [each.name for each in portfolio.products]
    if all(name in earlier for name in names) and (
        calendars is None or all(earlier[name].promotion == calendars[name] for name in names)
    ):
        with contextlib.suppress(InvalidPlan):
            monitor.offer(price_portfolio(portfolio, {name: earlier[name] for name in names}))


def sketch_of(shop: Workshop, start: Result | None) -> Sketch | None:
    draft, horizon = Draft(shop.facts), shop.horizon
    earlier, places = _plans_of(start), places_in(start, shop.portfolio)
    open_from, intact = [0] * len(shop.products), set()

    def lined_up(values: Sequence[float]) -> list[float]:
        return [values[place] if place >= 0 else 0.0 for place in places]

    for number, product in enumerate(shop.portfolio.products):
        shop.monitor.check()
        decided = shop.calendars[product.name] if shop.calendars else None
        if plan := earlier.get(product.name):
            calendar = tuple(plan.promotion[place] if place >= 0 else None for place in places)
            lots = lined_up(plan.production)
            np.asarray(draft.lost)[number] = lined_up(plan.lost)
            np.asarray(draft.stock)[number, 1:] = lined_up(plan.stock)
            open_from[number] = max((t + 1 for t in range(horizon) if places[t] >= 0), default=0)
            if places == list(range(horizon)) and _is_valid(product, decided or calendar, plan):
                intact.add(number)
        elif agreed := product.rules.agreed:
            calendar = (*agreed.starts, *[None] * horizon)[:horizon]
            lots = [lot or 0.0 for lot in (*(agreed.lots or ()), *[0.0] * horizon)[:horizon]]
            open_from[number] = len(agreed.starts)
        else:
            continue
        lead = min(product.plant.lead_time, horizon)
        np.asarray(draft.level)[number] = levels_in(product, decided or calendar)
        np.asarray(draft.lot)[number, lead:] = lots[: horizon - lead]
    draft.recount()
    intact -= _drop_starts_without_room(shop, draft)
    broken = [number for number in shop.products if number not in intact]
    return Sketch(draft, open_from, broken) if any(open_from) else None


def _drop_starts_without_room(shop: Workshop, draft: Draft) -> set[int]:
    """Where a budget or slots were cut, the latest promotions go. Returns their products."""
    rows, levels, losers = shop.rows, np.asarray(draft.level), set()
    is_on_starts = np.isin(rows.kind, (Kind.TOTAL, Kind.SLOTS))
    excess = np.where(is_on_starts, rows.excess(np.asarray(draft.use)), -np.inf)
    if shop.calendars or not (excess > 0).any():
        return set()
    for period, product in np.argwhere(levels.T >= 0)[::-1].tolist():
        start = (product * shop.horizon + period) * rows.level_count + levels[product, period]
        claims = slice(*rows.by_start.first[start : start + 2])
        is_optional = np.isfinite(shop.problems[product].starts.quiet_cost[period])
        if is_optional and (excess[rows.by_start.row[claims]] > 0).any():
            excess[rows.by_start.row[claims]] -= rows.by_start.amount[claims]
            levels[product, period] = -1
            losers.add(product)
    draft.recount()
    return losers


def _plans_of(start: Result | None) -> Mapping[str, Plan]:
    return (start and start.plans) or {}


def _is_valid(product: Product, calendar: Calendar, plan: Plan) -> bool:
    with contextlib.suppress(InvalidPlan):
        return bool(price_plan(product, calendar, plan.production, plan.lost, plan.taken))
    return False
