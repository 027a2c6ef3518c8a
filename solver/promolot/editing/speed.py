"""A line's speed, as planners give it. The model holds its inverse, `plant.capacity_usage`."""

from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.fields import Field
from promolot.model.text import mark

SPEED = Field(
    mark("Speed"),
    mark("How much the line makes in an hour, or whatever capacity is counted in. 1 if in units."),
    mark("units a capacity unit"),
    default=1.0,
    minimum=1 / MAX_MAGNITUDE,
    maximum=1e9,
    name="speed",
)


def speed_of(capacity_usage: float) -> float:
    return _inverse(capacity_usage)


def usage_of(speed: float) -> float:
    return _inverse(speed)


def _inverse(value: float) -> float:
    """A short figure comes back exactly from there and back, even through Excel's 15 digits."""
    inverse = 1 / value
    short = float(f"{inverse:.9g}")
    return short if abs(short - inverse) <= 1e-14 * inverse else inverse
