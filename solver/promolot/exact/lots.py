"""What each period can make, and at what cost."""

from dataclasses import dataclass

import numpy as np

from promolot.exact.states import Flags
from promolot.model.arrays import Floats, as_limits
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Lots:
    """By period. A lot is `least`, then up to `regular` more units, then up to `overtime` more."""

    may_idle: Flags
    least: Floats
    least_cost: Floats
    """With the setup. Infinite where nothing can be made."""
    regular: Floats
    regular_rate: Floats
    overtime: Floats
    overtime_rate: Floats


def lots_of(scenario: Scenario, useful: Floats, extra_capacity: float = 0.0) -> Lots:
    """No lot is larger than `useful`, which keeps unlimited capacity finite."""
    periods, usage = scenario.periods, scenario.plant.capacity_usage
    fixed = np.array(periods.fixed_production, dtype=np.float64)  # NaN where not fixed
    is_open = np.isnan(fixed)
    setup_units = scenario.plant.setup_time / usage
    regular_room = (as_limits(periods.capacity) + extra_capacity) / usage - setup_units
    room = regular_room + np.array(periods.overtime_capacity) / usage
    unit_cost, premium = np.array(periods.unit_cost), np.array(periods.overtime_cost) * usage

    least = np.where(is_open, scenario.plant.min_lot, fixed)
    most = np.where(is_open, np.minimum(room, useful), fixed)
    fits = (room >= least - 1e-12 * (least + setup_units)) & (most > 0)
    least_cost = (
        periods.setup_cost + unit_cost * least + premium * np.maximum(least - regular_room, 0.0)
    )
    regular_end = np.where(premium > 0, np.minimum(regular_room, most), most)
    regular = np.maximum(regular_end - least, 0.0)
    return Lots(
        may_idle=is_open | (fixed == 0),
        least=least,
        least_cost=np.where(fits, least_cost, np.inf),
        regular=regular,
        regular_rate=unit_cost,
        overtime=np.maximum(most - np.maximum(regular_end, least), 0.0),
        overtime_rate=unit_cost + premium,
    )
