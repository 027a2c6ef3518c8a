"""Moving the horizon on, as if the first periods had gone to plan."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from promolot.editing.structure import delete_periods, insert_periods
from promolot.model.calendar import Calendar, promotion_spend, promotions
from promolot.model.ceilings import MAX_PERIODS, MAX_SPAN
from promolot.model.checks import check_value
from promolot.model.fields import Field, Kind, fields_of
from promolot.model.periods import Periods
from promolot.model.plan import Plan, reprice
from promolot.model.rules import Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr
from promolot.time_axis.labels import continue_labels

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

_NOT_SEASONAL = ("label", "fixed_production", "closed", "pinned")


def roll_forward(
    scenario: Scenario,
    plan: Plan,
    periods: int,
    *,
    added: int | None = None,
    repeat_season: bool = False,
) -> Scenario:
    """Drop the first `periods` of the plan, and add as many (or `added`) at the end.

    The stock, the latest promotion and what is left of the budget and the count carry over.
    New periods copy the last one or, with `repeat_season`, the one a whole horizon earlier.
    """
    added = periods if added is None else added
    check_value(replace(DROPPED, maximum=scenario.horizon), periods, tr(DROPPED.title))
    check_value(ADDED, added, tr(ADDED.title))
    plan = reprice(scenario, plan)
    periods, added = int(periods), int(added)
    labels = continue_labels(scenario.periods.label, added, dropped=periods)
    rolled = delete_periods(_lengthened(scenario, labels, repeat_season), range(periods))
    rolled = replace(rolled, rules=_rules_after(scenario, plan.promotion, periods))
    # The running sum of a plan leaves noise in the last digits, which a form would show.
    return rolled.with_plant(opening_stock=float(f"{plan.stock[periods - 1]:.13g}"))


def _rules_after(scenario: Scenario, calendar: Calendar, periods: int) -> Rules:
    rules = scenario.rules
    past = [each for each in promotions(scenario, calendar) if each.start < periods]
    paid = [each.level.cost[each.start] for each in past if each.start >= 0]
    if past:
        age = min(periods - past[-1].start, MAX_SPAN)
        rules = replace(rules, running=Running(past[-1].level.name, age))
    if rules.max_promotions is not None:
        rules = replace(rules, max_promotions=rules.max_promotions - len(paid))
    if rules.budget is not None:
        # In decimal, 0.3 less 0.1 is 0.2. Rounding must never price out the rest of the plan.
        left = Decimal(repr(rules.budget)) - sum(Decimal(repr(cost)) for cost in paid)
        still_planned = promotion_spend(scenario, (None,) * periods + calendar[periods:])
        rules = replace(rules, budget=max(float(left), float(f"{still_planned:.15g}")))
    return rules


def _lengthened(scenario: Scenario, labels: list[str], repeat_season: bool) -> Scenario:
    """The last safety stock is the closing target: it moves to the new end, and is not copied."""
    safety = scenario.periods.safety_stock
    ongoing = scenario.with_period(-1, safety_stock=safety[-2:][0])
    longer = insert_periods(ongoing, scenario.horizon, len(labels), labels)
    if repeat_season:
        longer = _with_season_repeated(longer, scenario.horizon)
    return longer.with_period(-1, safety_stock=safety[-1])


def _with_season_repeated(scenario: Scenario, season: int) -> Scenario:
    def repeated(column: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(column[period % season] for period in range(scenario.horizon))

    seasonal = [name for name in fields_of(Periods) if name not in _NOT_SEASONAL]
    levels = tuple(replace(level, cost=repeated(level.cost)) for level in scenario.levels)
    return replace(scenario, levels=levels).with_periods(
        **{name: repeated(getattr(scenario.periods, name)) for name in seasonal}
    )
