"""A scenario with one of its estimates larger or smaller throughout."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.level import DecayLift, Level, Lift, LiftUnit
from promolot.model.limit import Limited
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rivals import strongest_takes
from promolot.model.scenario import Scenario


def scale_lift(portfolio: Portfolio, factor: float | Callable[[Level], float]) -> Portfolio:
    """Every level's lift at every age, and so any dip after it too. What it takes stays."""
    takes = strongest_takes(portfolio.products)

    def scaled(product: Product) -> Product:
        taken, levels = sum(takes.get(product.name, {}).values()), []
        for level in product.levels:
            deepest = _deepest_dip(product, level.lift, taken)
            by = factor(level) if callable(factor) else factor
            levels.append(replace(level, lift=_scaled_lift(level.lift, by, deepest)))
        return replace(product, levels=tuple(levels))

    return portfolio.with_each(scaled)


def scale_capacity(portfolio: Portfolio, factor: float) -> Portfolio:
    """Regular capacity only. Unlimited stays unlimited, and a shutdown a shutdown."""

    def scaled(column: Sequence[float | None]) -> tuple[float | None, ...]:
        return tuple(None if hours is None else _scaled(hours, factor) for hours in column)

    own = portfolio.with_each(lambda p: p.with_periods(capacity=scaled(p.periods.capacity)))
    lines = tuple(replace(line, capacity=scaled(line.capacity)) for line in own.lines)
    return replace(own, lines=lines)


def scale_budgets(portfolio: Portfolio, factor: float) -> Portfolio:
    """The shared ones, and the products' own."""
    own = portfolio.with_each(
        lambda p: p.with_rules(budget=p.rules.budget and _scaled(p.rules.budget, factor))
    )
    limits = (
        replace(limit, most=_scaled(limit.most, factor)) if limit.on is Limited.SPEND else limit
        for limit in portfolio.limits
    )
    return replace(own, limits=tuple(limits))


def _deepest_dip(product: Scenario, lift: Lift, taken_percent: float) -> float:
    """A dip and the rivals together cannot take more than there is."""
    if not taken_percent:
        return -math.inf
    least = min(filter(None, product.periods.baseline), default=math.inf)
    whole = 100.0 if lift.unit is LiftUnit.PERCENT else least
    return whole * min(taken_percent / 100 - 1, 0.0)  # orders may let rivals pass 100


def _scaled_lift(lift: Lift, factor: float, deepest: float) -> Lift:
    if isinstance(lift, DecayLift):
        return replace(lift, peak=_scaled(lift.peak, factor))
    curve = (max(_scaled(value, factor), min(deepest, value)) for value in lift.curve)
    return replace(lift, curve=tuple(curve))


def _scaled(value: float, factor: float) -> float:
    return max(-MAX_MAGNITUDE, min(value * factor, MAX_MAGNITUDE))
