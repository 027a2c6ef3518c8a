"""Changes to the pins and the promotion rules that may clear an obstacle."""

from collections.abc import Iterator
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
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr, tr_count

_PINS_TO_TRY = 3


def rule_fixes(trouble: Trouble) -> Iterator[Fix]:
    """Each loosens one rule just enough for the whole of the obstacle's calendar."""
    scenario, calendar = trouble.scenario, trouble.obstacle.calendar
    rules, started = scenario.rules, promotions(scenario, calendar)
    new = [promotion for promotion in started if promotion.start >= 0]

    spend = promotion_spend(scenario, calendar)
    if rules.budget is not None and rules.budget * (1 + BUDGET_SLACK) < spend <= MAX_MAGNITUDE:
        budget = float(f"{spend:.14g}")
        description = tr("Raise the budget to {budget}.", budget=number(budget))
        yield Fix(description, scenario.with_rules(budget=budget))

    if rules.max_promotions is not None and len(new) > rules.max_promotions:
        description = tr_count("Allow {count} promotion.", "Allow {count} promotions.", len(new))
        yield Fix(description, scenario.with_rules(max_promotions=len(new)))

    gaps = [later.start - one.start - one.level.duration for one, later in pairwise(started)]
    gap = min((gap for gap in gaps if gap >= 0), default=rules.min_gap)
    if gap < rules.min_gap:
        description = tr("Shorten the quiet gap to {gap}.", gap=number(gap))
        yield Fix(description, scenario.with_rules(min_gap=gap))

    closed = list(scenario.periods.closed)
    for promotion in new:
        running = slice(promotion.start, promotion.start + promotion.level.duration)
        closed[running] = [False] * len(closed[running])
    if opened := [t for t, was in enumerate(scenario.periods.closed) if was and not closed[t]]:
        description = tr_count(
            "Open {period} to promotions.",
            "Open {count} closed periods to promotions, from {period} on.",
            len(opened),
            period=scenario.periods.label[opened[0]],
        )
        yield Fix(description, scenario.with_periods(closed=closed))


def pin_fixes(trouble: Trouble) -> Iterator[Fix]:
    """Drop one of the likeliest pins, or all those that break a rule."""
    scenario = trouble.scenario
    for period in _suspect_pins(trouble)[:_PINS_TO_TRY]:
        description = tr(
            "Drop the pin of {level} in {period}.",
            level=scenario.periods.pinned[period],
            period=scenario.periods.label[period],
        )
        yield Fix(description, scenario.with_period(period, pinned=None))
    kept = _without_broken_pins(trouble)
    dropped = [t for t, pin in enumerate(scenario.periods.pinned) if pin != kept[t]]
    if len(dropped) > 1:
        description = tr(
            "Drop the {count} pins that break a rule, from {period} on.",
            count=number(len(dropped)),
            period=scenario.periods.label[dropped[0]],
        )
        yield Fix(description, scenario.with_periods(pinned=kept))


def _suspect_pins(trouble: Trouble) -> list[int]:
    """The latest pin, then those that take the most of what is short."""
    scenario, obstacle = trouble.scenario, trouble.obstacle
    pins = {t: pin for t, pin in enumerate(scenario.periods.pinned[: obstacle.period + 1]) if pin}
    latest_first = list(reversed(pins))
    if not obstacle.breach:
        weights = _added_demand(scenario, latest_first[::-1], obstacle.period)
    elif scenario.rules.budget is not None:
        weights = {t: scenario.level(pin).cost[t] for t, pin in pins.items()}
    else:
        return latest_first
    return latest_first[:1] + sorted(latest_first[1:], key=lambda t: -weights[t])


def _added_demand(scenario: Scenario, starts: list[int], last: int) -> dict[int, float]:
    lift = demand_and_price(scenario, scenario.periods.pinned)[0] - scenario.periods.baseline
    return {start: float(lift[start:end].sum()) for start, end in pairwise([*starts, last + 1])}


def _without_broken_pins(trouble: Trouble) -> tuple[str | None, ...]:
    scenario = trouble.scenario
    unpinned, pins = scenario.with_periods(pinned=None), list(scenario.periods.pinned)
    while breach := first_breach(unpinned, tuple(pins)):
        trouble.monitor.check()
        pins[next(t for t in range(breach.period, -1, -1) if pins[t])] = None
    return tuple(pins)
