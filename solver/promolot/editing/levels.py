"""Adding, changing and removing the promotion levels of one product."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from promolot.model.ceilings import MAX_LEVELS
from promolot.model.errors import ScenarioError
from promolot.model.level import CurveLift, DecayLift, Level, Lift, LiftUnit
from promolot.model.product import Product
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot.time_axis.labels import unused_names

_VISIBLE_SHARE = 0.01
_SUDDEN_DECAY = 5.0  # leaves under 1% for the second period


def add_level(product: Product, level: Level | None = None) -> Product:
    """Append the level, under another name if its own is taken, or else an empty one to fill in."""
    if len(product.levels) >= MAX_LEVELS:
        raise ScenarioError(tr("A product can have at most {limit} levels", limit=MAX_LEVELS))
    level = level or _empty_level(product)
    [name] = unused_names(level.name, [other.name for other in product.levels], 1)
    return replace(product, levels=(*product.levels, replace(level, name=name)))


def change_level(product: Product, index: int, **values: Any) -> Product:
    """Set attributes of a level. Pins, agreed starts and the running promotion follow its name."""
    levels = list(product.levels)
    old_name = levels[index].name
    levels[index] = replace(levels[index], **values)
    return _with_levels(product, levels, old_name, levels[index].name)


def remove_level(product: Product, index: int) -> Product:
    """The product without a level, its pins, its agreed starts and its running promotion."""
    levels = list(product.levels)
    gone = levels.pop(index)
    return _with_levels(product, levels, gone.name, None)


def copy_levels(product: Product, levels: Sequence[Level]) -> Product:
    """Another product's levels. Each replaces its namesake, but for whom that one takes from."""
    for level in levels:
        names = [own.name for own in product.levels]
        if level.name in names:
            values = vars(level) | {"takes_from": product.level(level.name).takes_from}
            product = change_level(product, names.index(level.name), **values)
        else:
            product = add_level(product, replace(level, takes_from={}))
    return product


def is_free(level: Level) -> bool:
    """Whether a level brings demand for nothing, so that a plan would run it whenever it can."""
    lift = level.lift
    peak = max(lift.curve, default=0.0) if isinstance(lift, CurveLift) else lift.peak
    return peak > 0 and not level.discount_percent and not any(level.cost)


def is_committed(product: Scenario, name: str) -> bool:
    """The level is pinned, agreed or already running."""
    running, agreed = product.rules.running, product.rules.agreed
    starts = (*product.periods.pinned, *(agreed.starts if agreed else ()))
    return name in starts or (running is not None and running.level == name)


def _empty_level(product: Scenario) -> Level:
    """It lifts nothing, since any guess would show as a gain that the planner never entered."""
    # A percentage of no base demand would do nothing.
    unit = LiftUnit.PERCENT if any(product.periods.baseline) else LiftUnit.UNITS
    return Level(name=tr("Promotion"), lift=CurveLift(unit, ()))


def _with_levels(product: Product, levels: Sequence[Level], old: str, new: str | None) -> Product:
    def renamed(names: Sequence[str | None]) -> tuple[str | None, ...]:
        return tuple(new if name == old else name for name in names)

    periods, rules = product.periods, product.rules
    if new != old and old in periods.pinned:
        periods = replace(periods, pinned=renamed(periods.pinned))
    if rules.running and rules.running.level == old:
        rules = replace(rules, running=None if new is None else replace(rules.running, level=new))
    if rules.agreed:
        rules = replace(rules, agreed=replace(rules.agreed, starts=renamed(rules.agreed.starts)))
    return replace(product, periods=periods, levels=tuple(levels), rules=rules)


# From one way of writing a lift to the other, as nearly as it can be done.


def visible_ages(lift: Lift, horizon: int) -> int:
    """How many periods it takes for the lift to end, or to fall under 1% of its peak."""
    if isinstance(lift, CurveLift):
        return len(lift.curve)
    ages = -math.log(_VISIBLE_SHARE) / lift.decay if lift.decay else math.inf
    return horizon if ages >= horizon else math.floor(ages) + 1


def as_curve(lift: Lift, horizon: int) -> CurveLift:
    if isinstance(lift, CurveLift):
        return lift
    values = lift.by_age(visible_ages(lift, horizon))
    return CurveLift(lift.unit, (lift.peak, *(float(f"{value:.4g}") for value in values[1:])))


def as_decay(lift: Lift) -> DecayLift:
    """Through the curve's first two values. A dip cannot be kept."""
    if isinstance(lift, DecayLift):
        return lift
    first, second = (max(float(value), 0.0) for value in lift.by_age(2))
    if not first or not second:
        return DecayLift(lift.unit, first, _SUDDEN_DECAY)
    return DecayLift(lift.unit, first, round(max(math.log(first) - math.log(second), 0.0), 3))
