"""The inputs of one product that a portfolio may set otherwise, to price what is shared."""

from dataclasses import dataclass

import numpy as np

from promolot.model.arrays import Floats, as_limits
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Terms:
    """The columns of Periods as arrays, and four more. No cost of the plant may be negative."""

    unit_cost: Floats
    setup_cost: Floats
    capacity: Floats
    """Infinite where there is no limit."""
    overtime_capacity: Floats
    overtime_cost: Floats
    fixed_production: Floats
    """NaN where the lot is open."""
    start_surcharge: Floats
    """By period and level. It is no part of the spend, and an infinite one forbids the start."""
    taken: Floats
    """The units that rivals take from demand. Negative is a halo."""
    sheddable: Floats
    shed_cost: Floats
    """So many more units of demand may be given up, at this cost each beside the lost revenue."""


def terms_of(scenario: Scenario, taken: Floats | None = None) -> Terms:
    periods, horizon = scenario.periods, scenario.horizon
    return Terms(
        unit_cost=np.array(periods.unit_cost),
        setup_cost=np.array(periods.setup_cost),
        capacity=as_limits(periods.capacity),
        overtime_capacity=np.array(periods.overtime_capacity),
        overtime_cost=np.array(periods.overtime_cost),
        fixed_production=np.array(periods.fixed_production, dtype=np.float64),
        start_surcharge=np.zeros((horizon, len(scenario.levels))),
        taken=np.zeros(horizon) if taken is None else np.asarray(taken, dtype=np.float64),
        sheddable=np.zeros(horizon),
        shed_cost=np.zeros(horizon),
    )
