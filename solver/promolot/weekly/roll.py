"""Moving the horizon on, as if the first periods had gone to plan."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from promolot.editing.structure import delete_periods
from promolot.model.calendar import Calendar, promotions
from promolot.model.ceilings import MAX_PERIODS, MAX_SPAN
from promolot.model.checks import check_value
from promolot.model.fields import Field, Kind
from promolot.model.limit import Limit
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, promotion_use, replayed
from promolot.model.product import Product
from promolot.model.rules import Rules, Running
from promolot.model.text import mark, tr
from promolot.time_axis.labels import continue_labels
from promolot.weekly.new_periods import lengthened
from promolot.weekly.stock import with_stock_after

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


def roll_forward(
    portfolio: Portfolio,
    plan: PortfolioPlan,
    periods: int,
    *,
    added: int | None = None,
    repeat_season: bool = False,
) -> Portfolio:
    """Drop the first `periods` of the plan, and add as many (or `added`) at the end.

    The stock and its age, lots on their way, the latest promotion, the agreement and what is left
    of each limit carry over. New periods copy the last one or, with `repeat_season`, the one a
    whole horizon earlier.
    """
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
        rules = replace(rules, max_promotions=rules.max_promotions - len(paid))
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
    """In decimal, 0.3 less 0.1 is 0.2. Rounding must never price out the rest of the plan."""
    left = Decimal(repr(most)) - sum(Decimal(repr(each)) for each in used)
    return max(float(left), float(f"{sum(planned):.15g}"))
