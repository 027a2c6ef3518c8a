"""What can join the stock from the plant in each period, and at what cost."""

from dataclasses import dataclass

import numpy as np

from promolot.exact.terms import Terms
from promolot.model.arrays import Flags, Floats
from promolot.model.plant import Plant


@dataclass(frozen=True)
class Lots:
    """By the period in which they arrive.

    A lot is `least`, then up to `regular` more units, then up to `overtime` more.
    """

    may_idle: Flags
    least: Floats
    least_cost: Floats
    """With the setup. Infinite where nothing can be made."""
    regular: Floats
    regular_rate: Floats
    overtime: Floats
    overtime_rate: Floats
    late_cost: float
    """Of the fixed lots that arrive after the horizon. Infinite if one cannot be made."""


def lots_of(plant: Plant, terms: Terms, useful: Floats, extra_capacity: float = 0.0) -> Lots:
    """No lot is larger than `useful` where it arrives, which keeps unlimited capacity finite."""
    usage, fixed = plant.capacity_usage, terms.fixed_production
    lead = min(plant.lead_time, len(fixed))
    in_time = len(fixed) - lead
    is_open = np.isnan(fixed)
    setup_units = plant.setup_time / usage
    regular_room = (terms.capacity + extra_capacity) / usage - setup_units
    room = regular_room + terms.overtime_capacity / usage
    premium = terms.overtime_cost * usage

    least = np.where(is_open, plant.min_lot, fixed)
    most = np.where(is_open, np.minimum(room, np.append(useful[lead:], np.zeros(lead))), fixed)
    fits = (room >= least - 1e-12 * (least + setup_units)) & (most > 0)
    least_cost = (
        terms.setup_cost + terms.unit_cost * least + premium * np.maximum(least - regular_room, 0.0)
    )
    least_cost = np.where(fits, least_cost, np.inf)
    regular_end = np.where(premium > 0, np.minimum(regular_room, most), most)
    may_idle = is_open | (fixed == 0)

    def on_arrival(column: Floats, until_then: float = 0.0) -> Floats:
        return np.append(np.full(lead, until_then), column[:in_time]) if lead else column

    return Lots(
        may_idle=on_arrival(may_idle * 1.0, 1.0) > 0,
        least=on_arrival(least),
        least_cost=on_arrival(least_cost, np.inf),
        regular=on_arrival(np.maximum(regular_end - least, 0.0)),
        regular_rate=on_arrival(terms.unit_cost),
        overtime=on_arrival(np.maximum(most - np.maximum(regular_end, least), 0.0)),
        overtime_rate=on_arrival(terms.unit_cost + premium),
        late_cost=float(least_cost[in_time:][~may_idle[in_time:]].sum()),
    )
