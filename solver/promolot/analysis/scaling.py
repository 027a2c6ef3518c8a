"""A scenario with one of its estimates larger or smaller throughout."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from promolot.analysis.shapes import with_each
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.level import DecayLift, Level, Lift
from promolot.model.portfolio import Portfolio, SameShape
from promolot.model.scenario import Scenario


def scale_lift(scenario: SameShape, factor: float) -> SameShape:
    """Every level's lift at every age, and so any dip after it too."""
    return with_each(scenario, lambda product: with_scaled_lifts(product, lambda _: factor))


def with_scaled_lifts(product: Scenario, factor_of: Callable[[Level], float]) -> Scenario:
    levels = [
        replace(each, lift=_scaled_lift(each.lift, factor_of(each))) for each in product.levels
    ]
    return replace(product, levels=tuple(levels))


def scale_capacity(scenario: SameShape, factor: float) -> SameShape:
    """Regular capacity only. Unlimited stays unlimited, and a shutdown a shutdown."""

    def scaled(column: Sequence[float | None]) -> tuple[float | None, ...]:
        return tuple(None if hours is None else _scaled(hours, factor) for hours in column)

    own = with_each(
        scenario, lambda each: each.with_periods(capacity=scaled(each.periods.capacity))
    )
    if isinstance(own, Portfolio):
        lines = tuple(replace(line, capacity=scaled(line.capacity)) for line in own.lines)
        return replace(own, lines=lines)
    return own


def _scaled_lift(lift: Lift, factor: float) -> Lift:
    if isinstance(lift, DecayLift):
        return replace(lift, peak=_scaled(lift.peak, factor))
    return replace(lift, curve=tuple(_scaled(value, factor) for value in lift.curve))


def _scaled(value: float, factor: float) -> float:
    return max(-MAX_MAGNITUDE, min(value * factor, MAX_MAGNITUDE))
