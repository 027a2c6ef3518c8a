"""What can join the stock from the plant in each period, and at what cost."""

from dataclasses import dataclass, fields

import numpy as np

from promolot.exact.terms import Terms
from promolot.model.arrays import Flags, Floats
from promolot.model.route import Route


@dataclass(frozen=True)
class Lots:
    """By the period in which they arrive. A lot is `least`, and then more from each tier."""

    may_idle: Flags
    least: Floats
    least_cost: Floats
    """With the setup. Infinite where nothing can be made."""
    width: Floats
    rate: Floats
    """By period and tier, its units and the cost of each. The rates rise."""
    multiple: Floats
    """Where it is not 0, a lot and each width are a whole number of these."""

    def delayed(self, periods: int, horizon: int) -> "Lots":
        """Led by so many periods in which nothing arrives, and cut to `horizon`."""
        if not periods:
            return self
        columns = {}
        for name in (field.name for field in fields(self)):
            column = getattr(self, name)
            nothing = {"may_idle": True, "least_cost": np.inf}.get(name, 0.0)
            leading = np.full((periods, *column.shape[1:]), nothing)
            columns[name] = np.concatenate([leading, column])[:horizon]
        return Lots(**columns)


def lots_of(
    route: Route, terms: Terms, useful: Floats, extra_capacity: float = 0.0
) -> tuple[Lots, float]:
    """No lot is larger than `useful` where it arrives, which keeps unlimited capacity finite.

    Also gives the cost of the fixed lots that arrive after the horizon: infinite if one cannot be
    made.
    """
    horizon = len(useful)
    lead = min(route.lead_time, horizon)
    if not lead:
        return _lots_as_made(route, terms, useful, extra_capacity), 0.0
    useful = np.concatenate([useful[lead:], np.zeros(lead)])
    made = _lots_as_made(route, terms, useful, extra_capacity)
    late = slice(horizon - lead, None)
    return made.delayed(lead, horizon), float(made.least_cost[late][~made.may_idle[late]].sum())


def _lots_as_made(route: Route, terms: Terms, useful: Floats, extra_capacity: float) -> Lots:
    fixed, step = terms.fixed_production, route.lot_multiple
    is_open = np.isnan(fixed)
    regular_hours = terms.capacity + extra_capacity
    hours, regular_room = regular_hours + terms.overtime_capacity, route.units_in(regular_hours)
    premium = terms.overtime_cost * route.capacity_usage

    def overtime_cost(lot: Floats) -> Floats:
        return premium * np.maximum(lot - regular_room, 0.0)

    least = np.where(is_open, route.least_lot, fixed)
    most = np.where(is_open, route.round_down(np.minimum(route.units_in(hours), useful)), fixed)
    fits = route.fits(least, hours) & (most > 0)
    most = np.maximum(most, least)
    regular_end = np.where(premium > 0, route.round_down(np.minimum(regular_room, most)), most)
    regular_end = np.where(is_open, np.maximum(regular_end, least), least)
    ends, rates = [least, regular_end, most], [terms.unit_cost, terms.unit_cost + premium]
    if step:  # one multiple is made partly in overtime
        ends.insert(2, np.minimum(regular_end + step, most))
        extra = overtime_cost(regular_end + step) - overtime_cost(regular_end)
        rates.insert(1, terms.unit_cost + extra / step)
    width = np.array(ends[1:]) - ends[:-1]
    least_cost = terms.setup_cost + terms.unit_cost * least + overtime_cost(least)
    return Lots(
        may_idle=is_open | (fixed == 0),
        least=least,
        least_cost=np.where(fits, least_cost, np.inf),
        width=width.T.copy(),
        rate=np.array(rates).T.copy(),
        multiple=np.where(is_open, step, 0.0),
    )
