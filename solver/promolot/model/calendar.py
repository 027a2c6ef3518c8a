"""What a promotion calendar does to demand and price, and the rules that it must keep."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from promolot.model.arrays import Floats
from promolot.model.level import Level, LiftUnit
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr

Calendar = tuple[str | None, ...]
"""For each period, the name of the level that starts in it."""

BUDGET_SLACK = 1e-12
"""Relative room for rounding, so that costs of 0.1 and 0.2 fit a budget of 0.3."""


@dataclass(frozen=True)
class Promotion:
    """One run of a level."""

    level: Level
    start: int
    """Negative for the promotion that is already running."""

    @property
    def runs(self) -> slice:
        """The periods in which it runs. Its lift may last longer."""
        return slice(max(self.start, 0), max(self.start + self.level.duration, 0))


@dataclass(frozen=True)
class Breach:
    """A broken rule, in the first period that the calendar does not get through."""

    period: int
    message: str


def promotions(scenario: Scenario, calendar: Calendar) -> list[Promotion]:
    """A calendar's promotions in order of time, led by the one already running."""
    levels = {level.name: level for level in scenario.levels}
    running = scenario.rules.running
    earlier = [Promotion(levels[running.level], -running.age)] if running else []
    return earlier + [
        Promotion(levels[name], start) for start, name in enumerate(calendar) if name is not None
    ]


def demand_and_price(scenario: Scenario, calendar: Calendar) -> tuple[Floats, Floats]:
    """Demand, which is never below the orders, and the price after any discount, by period."""
    demand = np.array(scenario.periods.baseline)
    price = np.array(scenario.periods.price)
    started = promotions(scenario, calendar)
    replaced_at = [promotion.start for promotion in started[1:]] + [scenario.horizon]
    for promotion, end in zip(started, replaced_at, strict=False):
        level, first = promotion.level, max(promotion.start, 0)
        lift = level.lift.by_age(end - first, first - promotion.start)
        if level.lift.unit is LiftUnit.PERCENT:
            lift = demand[first:end] * (lift / 100)
        demand[first:end] += lift
        discount_end = max(first, min(end, promotion.start + level.duration))
        price[first:discount_end] *= 1 - level.discount_percent / 100
    return np.maximum(demand, scenario.periods.orders), price


def promotion_spend(scenario: Scenario, calendar: Calendar) -> float:
    started = promotions(scenario, calendar)
    return float(sum(each.level.cost[each.start] for each in started if each.start >= 0))


def required_starts(scenario: Scenario) -> Calendar:
    """The pins and the frozen promotions. If this calendar breaks a rule, every calendar does."""
    pins, agreed = scenario.periods.pinned, scenario.rules.agreed
    return (*agreed.starts[: agreed.frozen], *pins[agreed.frozen :]) if agreed else pins


def changed_periods(scenario: Scenario, calendar: Calendar) -> list[int]:
    """The agreed periods in which the calendar starts something else."""
    starts = scenario.rules.agreed.starts if scenario.rules.agreed else ()
    return [period for period, start in enumerate(starts) if calendar[period] != start]


def first_breach(scenario: Scenario, calendar: Calendar) -> Breach | None:
    """The earliest promotion rule that the calendar breaks."""
    return min(_breaches(scenario, calendar), key=lambda breach: breach.period, default=None)


def _breaches(scenario: Scenario, calendar: Calendar) -> Iterator[Breach]:
    labels = scenario.periods.label
    for period, pin in enumerate(scenario.periods.pinned):
        if pin is not None and calendar[period] != pin:
            message = tr("{level} is pinned in {period}.", level=pin, period=labels[period])
            yield Breach(period, message)
            break
    agreed, changed = scenario.rules.agreed, changed_periods(scenario, calendar)
    if agreed and changed and changed[0] < agreed.frozen:
        message = tr("The promotions of {period} are frozen as agreed.", period=labels[changed[0]])
        yield Breach(changed[0], message)
    spend, count, previous = 0.0, 0, None
    for promotion in promotions(scenario, calendar):
        if promotion.start >= 0:
            spend += promotion.level.cost[promotion.start]
            count += 1
            if closed := _closed_period(scenario, promotion):
                yield closed
            for cause in (
                _too_close(scenario, previous, promotion) if previous else None,
                _over_limit(scenario, labels[promotion.start], spend, count),
            ):
                if cause:
                    yield Breach(promotion.start, cause)
                    return
        previous = promotion


def _closed_period(scenario: Scenario, promotion: Promotion) -> Breach | None:
    start, labels = promotion.start, scenario.periods.label
    closed = scenario.periods.closed[start : start + promotion.level.duration]
    if not any(closed):
        return None
    period = start + closed.index(True)
    message = tr(
        "{level} from {period} would run in {closed}, which is closed to promotions.",
        level=promotion.level.name,
        period=labels[start],
        closed=labels[period],
    )
    return Breach(period, message)


def _too_close(scenario: Scenario, previous: Promotion, promotion: Promotion) -> str | None:
    needed = previous.level.duration + scenario.rules.min_gap
    if promotion.start - previous.start >= needed:
        return None
    return tr(
        "{level} in {period} is too close to the {earlier} before it: with the gap between "
        "promotions, their starts must be {needed} periods apart and are {available}.",
        level=promotion.level.name,
        period=scenario.periods.label[promotion.start],
        earlier=previous.level.name,
        needed=number(needed),
        available=number(promotion.start - previous.start),
    )


def _over_limit(scenario: Scenario, label: str, spend: float, count: int) -> str | None:
    budget, most = scenario.rules.budget, scenario.rules.max_promotions
    if budget is not None and spend > budget * (1 + BUDGET_SLACK):
        return tr(
            "By {period} the promotions cost {needed}, and the budget is {available}.",
            period=label,
            needed=scenario.units.of_money(number(spend)),
            available=scenario.units.of_money(number(budget)),
        )
    if most is not None and count > most:
        return tr(
            "By {period} the number of promotions is {needed}, and the most allowed is "
            "{available}.",
            period=label,
            needed=number(count),
            available=number(most),
        )
    return None
