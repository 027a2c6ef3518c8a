"""A kind of promotion, and the extra demand that it brings."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np

from promolot.model.arrays import Floats
from promolot.model.ceilings import MAX_MAGNITUDE, MAX_PERIODS, MAX_SPAN
from promolot.model.checks import check_attributes, check_list, check_name, check_type, check_value
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, declare, fields_of, quote
from promolot.model.frozen_dict import FrozenDict
from promolot.model.text import mark, tr

_FADED = 1e-9


class LiftUnit(StrEnum):
    UNITS = "units"
    PERCENT = "percent"


@dataclass(frozen=True)
class DecayLift:
    """peak · exp(−decay · age), until it has faded."""

    unit: LiftUnit
    peak: float = declare(
        Field(mark("Peak lift"), mark("Extra demand in the starting period."), required=True)
    )
    decay: float = declare(
        Field(
            mark("Decay"),
            mark("How fast the lift fades: 0 never, 0.7 halves it each period."),
            required=True,
        )
    )

    def __post_init__(self) -> None:
        object.__setattr__(self, "unit", _check_unit(self.unit))
        check_attributes(self, "lift.")

    def by_age(self, count: int, first_age: int = 0) -> Floats:
        """The lift, in its own unit, at `count` ages in a row."""
        share = np.exp(-self.decay * np.arange(first_age, first_age + count, dtype=np.float64))
        return np.where(share < _FADED, 0.0, self.peak * share)


@dataclass(frozen=True)
class CurveLift:
    """A value for each age, and 0 after the last."""

    unit: LiftUnit
    curve: tuple[float, ...] = declare(
        Field(
            mark("Lift curve"),
            mark("Extra demand in the starting period and each one after. Negative is a dip."),
            required=True,
            minimum=-MAX_MAGNITUDE,
        )
    )

    def __post_init__(self) -> None:
        object.__setattr__(self, "unit", _check_unit(self.unit))
        about = fields_of(CurveLift)["curve"]
        curve = check_list(self.curve, "lift.curve", MAX_PERIODS)
        if not about.holds_as_stored(curve):
            curve = [
                check_value(about, value, tr("{place}, age {age}", place="lift.curve", age=age))
                for age, value in enumerate(curve)
            ]
        object.__setattr__(self, "curve", tuple(curve))

    def by_age(self, count: int, first_age: int = 0) -> Floats:
        """The lift, in its own unit, at `count` ages in a row."""
        values = np.zeros(count)
        known = self.curve[first_age : first_age + count]
        values[: len(known)] = known
        return values


Lift = DecayLift | CurveLift

TAKEN_PERCENT = Field(
    mark("Takes from"),
    mark(
        "The share of another product's base demand that is lost while the promotion runs. "
        "Negative is a halo."
    ),
    mark("percent"),
    minimum=-100,
    maximum=100,
)


@dataclass(frozen=True, kw_only=True)
class Level:
    """The Scenario that holds a level checks its `cost` and spreads it over the periods."""

    name: str = declare(
        Field(
            mark("Name"),
            mark("What this kind of promotion is called."),
            kind=Kind.TEXT,
            default="",
            required=True,
        )
    )
    cost: tuple[float, ...] = declare(
        Field(
            mark("Promotion cost"),
            mark("Paid once, in the period in which the promotion starts."),
            mark("money"),
        )
    )
    lift: Lift
    discount_percent: float = declare(
        Field(
            mark("Discount"),
            mark("Off the price of every unit sold while the promotion runs."),
            mark("percent"),
            maximum=100,
        )
    )
    duration: int = declare(
        Field(
            mark("Duration"),
            mark("How long the promotion runs. Its lift may last longer."),
            mark("periods"),
            kind=Kind.WHOLE,
            default=1,
            minimum=1,
            maximum=MAX_SPAN,
        )
    )
    lift_lower_by: float | None = declare(
        Field(
            mark("Lift may be lower by"),
            mark("The low end of the lift's likely range, for the stress test. 100 is no lift."),
            mark("percent"),
            default=None,
            blank=mark("not known"),
            maximum=100,
        )
    )
    lift_higher_by: float | None = declare(
        Field(
            mark("Lift may be higher by"),
            mark("The high end of the lift's likely range, for the stress test. 100 is twice it."),
            mark("percent"),
            default=None,
            blank=mark("not known"),
            maximum=1000,
        )
    )
    takes_from: Mapping[str, float] = field(default_factory=FrozenDict)
    """By the name of another product of the portfolio: see TAKEN_PERCENT."""

    def __post_init__(self) -> None:
        check_attributes(self, "", skip="cost")
        object.__setattr__(self, "takes_from", _check_takes(self.takes_from))
        check_type(self.lift, "lift", CurveLift, DecayLift)
        check_name(self.name)


def _check_unit(unit: object) -> LiftUnit:
    if not isinstance(unit, str) or unit not in list(LiftUnit):
        cause = tr('must be "units" or "percent", not {value}', value=quote(unit))
        raise ScenarioError(cause, "lift.unit")
    return LiftUnit(unit)


def _check_takes(takes: object) -> FrozenDict[Value]:
    if not isinstance(takes, Mapping):
        raise ScenarioError(tr("must be an object, not {value}", value=quote(takes)), "takes_from")
    return FrozenDict(
        (name, check_value(TAKEN_PERCENT, percent, f"takes_from {quote(name)}"))
        for name, percent in takes.items()
    )
