"""A scenario with one of its estimates larger or smaller throughout."""

from dataclasses import replace

from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.level import DecayLift, Lift
from promolot.model.scenario import Scenario


def scale_lift(scenario: Scenario, factor: float) -> Scenario:
    """Every level's lift at every age, and so any dip after it too."""
    levels = [replace(level, lift=_scaled_lift(level.lift, factor)) for level in scenario.levels]
    return replace(scenario, levels=tuple(levels))


def scale_capacity(scenario: Scenario, factor: float) -> Scenario:
    """Regular capacity only. Unlimited stays unlimited, and a shutdown a shutdown."""
    limits = scenario.periods.capacity
    return scenario.with_periods(
        capacity=[None if limit is None else _scaled(limit, factor) for limit in limits]
    )


def _scaled_lift(lift: Lift, factor: float) -> Lift:
    if isinstance(lift, DecayLift):
        return replace(lift, peak=_scaled(lift.peak, factor))
    return replace(lift, curve=tuple(_scaled(value, factor) for value in lift.curve))


def _scaled(value: float, factor: float) -> float:
    return max(-MAX_MAGNITUDE, min(value * factor, MAX_MAGNITUDE))
