"""A scenario as the kernel sees it: arrays, and no rule but missing edges and two limits."""

from dataclasses import dataclass

import numpy as np

from promolot.exact.lots import Lots, lots_of
from promolot.exact.starts import Starts, no_starts, starts_of
from promolot.exact.states import States, at_rest, states_of
from promolot.model.arrays import Floats, as_limits
from promolot.model.calendar import Calendar, demand_and_price, promotion_spend
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Problem:
    scenario: Scenario
    calendar: Calendar | None
    """Where it is decided beforehand. It is then part of `baseline`, `price` and `sunk_cost`."""
    sunk_cost: float
    baseline: Floats
    price: Floats
    states: States
    starts: Starts
    lots: Lots
    useful_lot: Floats
    least_stock: Floats
    most_stock: Floats
    holding_cost: Floats
    """These three are by layer: the opening stock, then the end of each period."""
    tolerance: float
    """Quantities this close differ only by rounding."""


def problem_of(scenario: Scenario, calendar: Calendar | None = None) -> Problem:
    periods, plant = scenario.periods, scenario.plant
    if calendar is None:
        baseline, price = np.array(periods.baseline), np.array(periods.price)
        states, starts, sunk_cost = states_of(scenario), starts_of(scenario), 0.0
    else:
        baseline, price = demand_and_price(scenario, calendar)
        states, starts = at_rest(scenario.horizon), no_starts(scenario.horizon)
        sunk_cost = promotion_spend(scenario, calendar)

    peak = baseline + np.maximum(baseline * states.share.max(), states.units.max())
    still_to_sell = np.cumsum(peak[::-1])[::-1]
    forced = (
        plant.opening_stock
        + sum(filter(None, periods.fixed_production))
        + max(periods.safety_stock)
    )
    # With more stock than this, the latest open lot could be cut and no rule would notice.
    useful = still_to_sell + forced + plant.min_lot
    most_stock = np.minimum(useful, as_limits(periods.storage_limit))
    return Problem(
        scenario=scenario,
        calendar=calendar,
        sunk_cost=sunk_cost,
        baseline=baseline,
        price=price,
        states=states,
        starts=starts,
        lots=lots_of(scenario, most_stock + peak),
        useful_lot=most_stock + peak,
        least_stock=np.array([plant.opening_stock, *periods.safety_stock]),
        most_stock=np.concatenate([[plant.opening_stock], most_stock]),
        holding_cost=np.array([0.0, *periods.holding_cost]),
        tolerance=float(1e-13 * (forced + baseline.sum()) + 1e-14 * still_to_sell[0]),
    )
