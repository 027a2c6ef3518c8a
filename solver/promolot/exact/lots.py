"""What can join the stock from the plant in each period, on what terms and at what cost."""

from dataclasses import dataclass, fields

import numpy as np

from promolot.model.arrays import Flags, Floats, as_limits
from promolot.model.route import Route
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Terms:
    """The inputs of one product that a portfolio may set otherwise, for what is shared."""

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


@dataclass(frozen=True)
class Lots:
    """The lots that can arrive in each period. A lot is `least`, and then more from each tier."""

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
