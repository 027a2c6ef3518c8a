"""From one way of writing a lift to the other, as nearly as it can be done."""

import math

from promolot.model.level import CurveLift, DecayLift, Lift

_VISIBLE_SHARE = 0.01
_SUDDEN_DECAY = 5.0  # leaves under 1% for the second period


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
