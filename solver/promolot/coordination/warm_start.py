"""A warm start: the plan from before an edit, or the agreed one, fitted to a portfolio."""

import contextlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from promolot.coordination.blocks import levels_in
from promolot.coordination.decomposition import Decomposition
from promolot.coordination.kernel.solution import Solution
from promolot.coordination.rows import Variable
from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor
from promolot.model.plan import InvalidPlan, Plan, price_plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import price_portfolio
from promolot.model.product import Product
from promolot.model.result import Result


@dataclass(frozen=True)
class WarmStart:
    solution: Solution
    """Its calendars and lots need not fit anything."""
    known_until: list[int]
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


def warm_start_of(model: Decomposition, start: Result | None) -> WarmStart | None:
    solution, horizon = Solution(model.data), model.horizon
    earlier, places = _plans_of(start), places_in(start, model.portfolio)
    known_until, intact = [0] * len(model.products), set()

    def lined_up(values: Sequence[float]) -> list[float]:
        return [values[place] if place >= 0 else 0.0 for place in places]

    for number, product in enumerate(model.portfolio.products):
        model.monitor.check()
        decided = model.calendars[product.name] if model.calendars else None
        if plan := earlier.get(product.name):
            calendar = tuple(plan.promotion[place] if place >= 0 else None for place in places)
            lots = lined_up(plan.production)
            np.asarray(solution.lost)[number] = lined_up(plan.lost)
            np.asarray(solution.waste)[number] = lined_up(plan.waste)
            np.asarray(solution.stock)[number, 1:] = np.subtract(
                lined_up(plan.stock), lined_up(plan.backlog)
            )
            known_until[number] = max((t + 1 for t in range(horizon) if places[t] >= 0), default=0)
            if places == list(range(horizon)) and _is_valid(product, decided or calendar, plan):
                intact.add(number)
        elif agreed := product.rules.agreed:
            calendar = (*agreed.starts, *[None] * horizon)[:horizon]
            lots = [lot or 0.0 for lot in (*(agreed.lots or ()), *[0.0] * horizon)[:horizon]]
            known_until[number] = len(agreed.starts)
        else:
            continue
        lead = min(product.plant.lead_time, horizon)
        np.asarray(solution.level)[number] = levels_in(product, decided or calendar)
        np.asarray(solution.lot)[number, lead:] = lots[: horizon - lead]
    solution.recount()
    intact -= _drop_starts_over_limits(model, solution)
    broken = [number for number in model.products if number not in intact]
    return WarmStart(solution, known_until, broken) if any(known_until) else None


def _drop_starts_over_limits(model: Decomposition, solution: Solution) -> set[int]:
    """Where a budget or slots were cut, the latest promotions go. Returns their products."""
    rows, levels, losers = model.rows, np.asarray(solution.level), set()
    excess = np.where(rows.is_on_starts, rows.excess(solution.activity.value), -np.inf)
    if model.calendars or not (excess > 0).any():
        return set()
    for period, product in np.argwhere(levels.T >= 0)[::-1].tolist():
        entries = rows.entries(product, period, Variable.START + levels[product, period])
        is_optional = np.isfinite(model.problems[product].starts.quiet_cost[period])
        if is_optional and (excess[rows.matrix.row[entries]] > 0).any():
            excess[rows.matrix.row[entries]] -= rows.matrix.per_unit[entries]
            levels[product, period] = -1
            losers.add(product)
    solution.recount()
    return losers


def _plans_of(start: Result | None) -> Mapping[str, Plan]:
    return (start and start.plans) or {}


def _is_valid(product: Product, calendar: Calendar, plan: Plan) -> bool:
    with contextlib.suppress(InvalidPlan):
        return bool(
            price_plan(product, calendar, plan.production, plan.lost, plan.taken, plan.waste)
        )
    return False
