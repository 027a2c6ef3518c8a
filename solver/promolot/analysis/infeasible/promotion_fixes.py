"""Changes to the pins, the agreement and the promotion rules that may clear an obstacle."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from promolot.analysis.infeasible.fix import Fix, Trouble
from promolot.model.calendar import (
    BUDGET_SLACK,
    demand_and_price,
    first_breach,
    promotion_spend,
    promotions,
)
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.product import Product
from promolot.model.text import number, tr, tr_count

_PINS_TO_TRY = 3


def rule_fixes(trouble: Trouble) -> Iterator[Fix]:
    """Each loosens one rule just enough for the whole of the obstacle's calendar."""
    product, calendar = trouble.product, trouble.obstacle.calendars[trouble.product.name]
    rules, started = product.rules, promotions(product, calendar)
    new = [promotion for promotion in started if promotion.start >= 0]

    spend = promotion_spend(product, calendar)
    if rules.budget is not None and rules.budget * (1 + BUDGET_SLACK) < spend <= MAX_MAGNITUDE:
        budget = float(f"{spend:.14g}")
        description = tr(
            "Raise the budget to {budget}.", budget=product.units.of_money(number(budget))
        )
        yield trouble.fix(description, product.with_rules(budget=budget))

    if rules.max_promotions is not None and len(new) > rules.max_promotions:
        description = tr_count("Allow {count} promotion.", "Allow {count} promotions.", len(new))
        yield trouble.fix(description, product.with_rules(max_promotions=len(new)))

    gaps = [later.start - one.start - one.level.duration for one, later in pairwise(started)]
    gap = min((gap for gap in gaps if gap >= 0), default=rules.min_gap)
    if gap < rules.min_gap:
        description = tr("Shorten the gap between promotions to {gap}.", gap=number(gap))
        yield trouble.fix(description, product.with_rules(min_gap=gap))

    closed = list(product.periods.closed)
    for promotion in new:
        running = slice(promotion.start, promotion.start + promotion.level.duration)
        closed[running] = [False] * len(closed[running])
    if opened := [t for t, was in enumerate(product.periods.closed) if was and not closed[t]]:
        description = tr_count(
            "Open {period} to promotions.",
            "Open {count} closed periods to promotions, from {period} on.",
            len(opened),
            period=product.periods.label[opened[0]],
        )
        yield trouble.fix(description, product.with_periods(closed=closed))


def pin_fixes(trouble: Trouble) -> Iterator[Fix]:
    """Drop one of the likeliest pins, or all those that break a rule."""
    product = trouble.product
    for period in _suspect_pins(trouble)[:_PINS_TO_TRY]:
        description = tr(
            "Drop the pin of {level} in {period}.",
            level=product.periods.pinned[period],
            period=product.periods.label[period],
        )
        yield trouble.fix(description, product.with_period(period, pinned=None))
    kept = _without_broken_pins(trouble)
    dropped = [t for t, pin in enumerate(product.periods.pinned) if pin != kept[t]]
    if len(dropped) > 1:
        description = tr(
            "Drop the {count} pins that break a rule, from {period} on.",
            count=number(len(dropped)),
            period=product.periods.label[dropped[0]],
        )
        yield trouble.fix(description, product.with_periods(pinned=kept))


def agreement_fixes(trouble: Trouble) -> Iterator[Fix]:
    """Keeps as many periods frozen as it can. A change in the others is still charged."""
    product, agreed = trouble.product, trouble.product.rules.agreed
    if not (agreed and agreed.frozen):
        return

    def frozen_for(count: float) -> Product:
        return product.with_rules(agreed=replace(agreed, frozen=int(count)))

    # Marketing may choose otherwise once it is free to, which only solving shows.
    if (count := 0 if trouble.decided else trouble.most(frozen_for, agreed.frozen)) is not None:
        label = product.labels[int(count)]
        description = tr("Unfreeze the agreed promotions from {period} on.", period=label)
        yield trouble.fix(description, frozen_for(count))


def _suspect_pins(trouble: Trouble) -> list[int]:
    """The latest pin, then those that take the most of what is short."""
    product, obstacle = trouble.product, trouble.obstacle
    pins = {t: pin for t, pin in enumerate(product.periods.pinned[: obstacle.period + 1]) if pin}
    latest_first = list(reversed(pins))
    if not obstacle.breach:
        weights = _added_demand(product, latest_first[::-1], obstacle.period)
    elif product.rules.budget is not None:
        weights = {t: product.level(pin).cost[t] for t, pin in pins.items()}
    else:
        return latest_first
    return latest_first[:1] + sorted(latest_first[1:], key=lambda t: -weights[t])


def _added_demand(product: Product, starts: list[int], last: int) -> dict[int, float]:
    lift = demand_and_price(product, product.periods.pinned)[0] - product.periods.baseline
    return {start: float(lift[start:end].sum()) for start, end in pairwise([*starts, last + 1])}


def _without_broken_pins(trouble: Trouble) -> tuple[str | None, ...]:
    product = trouble.product
    unpinned = product.with_periods(pinned=None).with_rules(agreed=None)
    pins = list(product.periods.pinned)
    while breach := first_breach(unpinned, tuple(pins)):
        trouble.monitor.check()
        pins[next(t for t in range(breach.period, -1, -1) if pins[t])] = None
    return tuple(pins)
