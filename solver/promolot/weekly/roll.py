"""Moving the horizon on, as if the first periods had gone to plan."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any, TypeVar

import numpy as np

from promolot.editing.structure import COMMITMENTS, delete_periods, insert_periods
from promolot.model.arrays import Floats
from promolot.model.calendar import BUDGET_SLACK, Calendar, promotions
from promolot.model.ceilings import MAX_PERIODS, MAX_SPAN
from promolot.model.checks import check_value
from promolot.model.fields import Field, Kind, fields_of
from promolot.model.limit import Limit
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, promotion_use, replayed
from promolot.model.product import Product
from promolot.model.rules import Rules, Running
from promolot.model.supply import arrivals, still_fresh
from promolot.model.text import mark, tr
from promolot.time_axis.labels import continue_labels
from promolot.weekly.agreement import without_noise
from promolot.weekly.owed import with_owed

DROPPED = Field(
    mark("Periods gone by"),
    mark("They are dropped from the start, as if they had gone to plan."),
    mark("periods"),
    kind=Kind.WHOLE,
    default=1,
    minimum=1,
    maximum=MAX_PERIODS,
)
ADDED = Field(
    mark("New periods"),
    mark("They are added at the end."),
    mark("periods"),
    kind=Kind.WHOLE,
    default=1,
    maximum=MAX_PERIODS,
)
_CAPACITIES = ("capacity", "overtime_capacity")
_DAYS_A_WEEK = 7
_Columns = TypeVar("_Columns", Periods, Line)


def roll_forward(
    portfolio: Portfolio,
    plan: PortfolioPlan,
    periods: int,
    *,
    added: int | None = None,
    repeat_season: bool = False,
) -> Portfolio:
    """Drop the first `periods` of the plan, and add as many (or `added`) at the end.

    The stock and its age, what is owed, lots on their way, the latest promotion, the agreement and
    what is left of each limit carry over. New periods copy the last one or, with `repeat_season`,
    the one a whole horizon earlier.
    """
    rolled = rolled_but_for_owed(portfolio, plan, periods, added, repeat_season)
    return with_owed(rolled, replayed(portfolio, plan), periods)


def rolled_but_for_owed(
    portfolio: Portfolio, plan: PortfolioPlan, periods: int, added: int | None, repeat_season: bool
) -> Portfolio:
    """For a caller that reads a new forecast first, since what is owed comes on top of that."""
    added = periods if added is None else added
    check_value(replace(DROPPED, maximum=portfolio.horizon), periods, tr(DROPPED.title))
    check_value(ADDED, added, tr(ADDED.title))
    whole_plan = replayed(portfolio, plan)
    periods, added = int(periods), int(added)
    labels = continue_labels(portfolio.labels, added, dropped=periods)
    longer = lengthened(portfolio, labels, repeat_season)
    carried = replace(
        longer,
        products=tuple(_after(p, whole_plan.plans[p.name], periods) for p in longer.products),
        limits=tuple(_limit_after(each, portfolio, whole_plan, periods) for each in longer.limits),
    )
    return delete_periods(carried, range(periods)).with_each(_tidied)


def _after(product: Product, plan: Plan, periods: int) -> Product:
    """Set for a start in period `periods`, though the earlier ones are still there."""
    product = with_stock_after(product, plan, periods)
    return replace(product, rules=_rules_after(product, plan.promotion, periods))


def _tidied(product: Product) -> Product:
    agreed = product.rules.agreed
    return product.with_rules(agreed=None) if agreed and not agreed.starts else product


def _rules_after(product: Product, calendar: Calendar, periods: int) -> Rules:
    rules, started = product.rules, promotions(product, calendar)
    past = [each for each in started if each.start < periods]
    paid = [each.level.cost[each.start] for each in past if each.start >= 0]
    if past:
        age = min(periods - past[-1].start, MAX_SPAN)
        rules = replace(rules, running=Running(past[-1].level.name, age))
    if rules.max_promotions is not None:
        rules = replace(rules, max_promotions=max(rules.max_promotions - len(paid), 0))
    if rules.budget is not None:
        planned = [each.level.cost[each.start] for each in started[len(past) :]]
        rules = replace(rules, budget=_left(rules.budget, paid, planned))
    return rules


def _limit_after(limit: Limit, portfolio: Portfolio, plan: PortfolioPlan, periods: int) -> Limit:
    if not limit.on.is_a_total:
        return limit
    span = limit.span(portfolio.horizon)
    uses = [
        promotion_use(limit.on, product, plan.plans[product.name].promotion).tolist()
        for product in portfolio.products_under(limit)
    ]
    used = [each for use in uses for each in use[span.start : min(periods, span.stop)]]
    planned = [each for use in uses for each in use[max(periods, span.start) : span.stop]]
    return replace(limit, most=_left(limit.most, used, planned))


def _left(most: float, used: Iterable[float], planned: Iterable[float]) -> float:
    """In decimal, 0.3 less 0.1 is 0.2. Rounding must never price out the rest of the plan.

    A best effort that really passes the limit does not raise it.
    """
    left = float(Decimal(repr(most)) - sum(Decimal(repr(each)) for each in used))
    rest = float(f"{sum(planned):.15g}")
    return max(left, rest if rest <= left + 2 * BUDGET_SLACK * most else 0.0)


def lengthened(portfolio: Portfolio, labels: Sequence[str], repeat_season: bool) -> Portfolio:
    """The figures of the periods that rolling forward adds.

    New periods copy the last one, or else the one a whole horizon earlier.
    """
    old = portfolio.horizon
    sources = [new % old if repeat_season else old - 1 for new in range(len(labels))]
    longer = insert_periods(portfolio, old, len(labels), labels)
    return replace(
        longer,
        products=tuple(_product_from(product, old, sources) for product in longer.products),
        lines=tuple(_columns_from(line, old, sources) for line in longer.lines),
    )


def _product_from(product: Product, old: int, sources: list[int]) -> Product:
    """The last safety stock is the closing target: it moves to the new end, and is not copied."""
    safety = product.periods.safety_stock[:old]
    ongoing = product.with_period(old - 1, safety_stock=safety[-2:][0])
    levels = tuple(replace(each, cost=_copied(each.cost, old, sources)) for each in product.levels)
    copied = replace(ongoing, periods=_columns_from(ongoing.periods, old, sources), levels=levels)
    return copied.with_period(-1, safety_stock=safety[-1])


def _columns_from(part: _Columns, old: int, sources: list[int]) -> _Columns:
    working = [_unless_shut_once(part.capacity[:old], source) for source in sources]
    kind: type = type(part)
    columns = {
        name: _copied(getattr(part, name), old, working if name in _CAPACITIES else sources)
        for name in fields_of(kind).keys() - {"name", "label", *COMMITMENTS}
    }
    return replace(part, **columns)


def _copied(column: tuple[Any, ...], old: int, sources: list[int]) -> Any:
    return (*column[:old], *(column[source] for source in sources))


def _unless_shut_once(capacity: Sequence[float | None], period: int) -> int:
    """For a shutdown, the nearest period that works. A day off in every week is no shutdown."""
    same_days = capacity[period % _DAYS_A_WEEK :: _DAYS_A_WEEK]
    if capacity[period] != 0 or (len(capacity) >= 2 * _DAYS_A_WEEK and set(same_days) == {0}):
        return period
    working = (other for other, offered in enumerate(capacity) if offered != 0)
    return min(working, key=lambda other: abs(other - period), default=period)


# The stock with which a rolled plan starts: how much, how old, and what is on its way.


def with_stock_after(product: Product, plan: Plan, periods: int) -> Product:
    """The product with the stock for a start in period `periods`, which the plan reaches."""
    made = np.zeros(product.horizon)
    made[:periods] = plan.production[:periods]
    stock, receipts = plan.stock[periods - 1], arrivals(product, made)
    on_the_way = [
        given if given == joining else without_noise(joining)
        for given, joining in zip(product.periods.receipts, receipts, strict=True)
    ]
    due = _due(product, stock, receipts, periods) if product.plant.shelf_life else made * 0
    carried = product.with_periods(receipts=on_the_way, expiring=_by_period(due, stock))
    return carried.with_plant(opening_stock=without_noise(stock))


def with_counted_stock(product: Product, counted: float) -> Product:
    """The oldest stock sells first, so that is where the count differs from the plan."""
    recounted = product.with_plant(opening_stock=counted)
    due, surplus = np.cumsum(product.periods.expiring), counted - product.plant.opening_stock
    due = np.where(due > 0, np.maximum(due + surplus, 0.0), 0.0)
    return recounted.with_periods(expiring=_by_period(due, counted))


def _due(product: Product, stock: float, arrived: Floats, periods: int) -> Floats:
    """By the end of each period, how much of the stock must have been sold."""
    assert product.plant.shelf_life is not None
    arrived = np.where(np.arange(product.horizon) < periods, arrived, 0.0)
    fresh = still_fresh(product.with_periods(receipts=arrived), np.zeros(product.horizon))
    due: Floats = np.maximum(stock - fresh, 0.0)
    due[:periods] = 0.0
    # The newest stock lasts as long as any opening stock, and needs no entry.
    last = periods + product.plant.shelf_life - 1
    due[last:] = due[min(last, product.horizon) - 1]
    return due


def _by_period(due: Floats, stock: float) -> list[float]:
    amounts = np.diff(due, prepend=0.0)
    return [without_noise(amount) if amount > 1e-12 * stock else 0.0 for amount in amounts]
