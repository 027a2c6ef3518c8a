"""A scenario as the kernel sees it: arrays, and no rule but missing edges and two limits."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from promolot.exact.graph import Graph, graph_of
from promolot.exact.lots import Lots, lots_of
from promolot.exact.starts import Starts, no_starts, starts_of
from promolot.exact.states import States, at_rest, states_of
from promolot.exact.terms import Terms, terms_of
from promolot.model.arrays import Flags, Floats
from promolot.model.calendar import Calendar, changed_periods, demand_and_price, promotion_spend
from promolot.model.scenario import Scenario

_COLUMNS = (
    *("baseline", "price", "taken", "sheddable", "shed_cost", "may_lose", "receipts"),
    *("safety_stock", "holding_cost", "crowded_from", "crowding_cost"),
)


@dataclass(frozen=True)
class Market:
    """The side of a problem that no terms change."""

    calendar: Calendar | None
    """Where it is decided beforehand. It is then part of `baseline`, `price` and `sunk_cost`."""
    sunk_cost: float
    baseline: Floats
    price: Floats
    states: States
    starts: Starts


@dataclass(frozen=True)
class Problem:
    scenario: Scenario
    terms: Terms
    calendar: Calendar | None
    sunk_cost: float
    baseline: Floats
    price: Floats
    taken: Floats
    sheddable: Floats
    shed_cost: Floats
    may_lose: Flags
    graph: Graph
    starts: Starts
    lots: Lots
    useful_lot: Floats
    peak_demand: Floats
    receipts: Floats
    least_stock: Floats
    safety_stock: Floats
    most_stock: Floats
    holding_cost: Floats
    crowded_from: Floats
    crowding_cost: Floats
    """What a unit in stock above `crowded_from` costs more. These six are by layer: the opening
    stock, then the end of each period."""
    tolerance: float
    """Quantities this close differ only by rounding."""

    @property
    def states(self) -> States:
        return self.graph.states

    def delayed(self, periods: int) -> "Problem":
        """Led by so many periods in which nothing happens, except that starts keep their place."""
        if not periods:
            return self
        opening = self.scenario.plant.opening_stock
        leading = dict.fromkeys(_COLUMNS, 0.0) | {"least_stock": opening, "most_stock": opening}
        # A baseline of 0 is not enough: a running promotion's lift in units would still be demand.
        leading["taken"] = np.inf
        columns: dict[str, Any] = {}
        for name, value in leading.items():
            column = getattr(self, name)
            columns[name] = np.concatenate([np.full(periods, value, column.dtype), column])
        lots = self.lots.delayed(periods, len(self.baseline) + periods)
        return replace(self, lots=lots, starts=self.starts.extended(periods), **columns)


def market_of(scenario: Scenario, calendar: Calendar | None = None) -> Market:
    periods, agreed = scenario.periods, scenario.rules.agreed
    if calendar is None:
        baseline, price = np.array(periods.baseline), np.array(periods.price)
        return Market(None, 0.0, baseline, price, states_of(scenario), starts_of(scenario))
    changes = agreed.change_cost * len(changed_periods(scenario, calendar)) if agreed else 0.0
    return Market(
        calendar,
        promotion_spend(scenario, calendar) + changes,
        *demand_and_price(scenario, calendar),
        at_rest(scenario.horizon),
        no_starts(scenario.horizon),
    )


def problem_of(
    scenario: Scenario, market: Market | None = None, terms: Terms | None = None
) -> Problem:
    plant, safety_stock = scenario.plant, np.array([0.0, *scenario.periods.safety_stock])
    market, terms = market or market_of(scenario), terms or terms_of(scenario)
    baseline, states = market.baseline, market.states
    receipts = np.array(scenario.periods.receipts)
    peak = baseline + np.maximum(baseline * states.share.max(), states.units.max())
    peak -= np.minimum(terms.taken, 0.0)
    still_to_sell = np.cumsum(peak[::-1])[::-1]
    fixed = np.fmax(terms.fixed_production, 0.0)
    forced = plant.opening_stock + (fixed + receipts).sum() + safety_stock.max()
    # With more stock than this, the latest open lot could be cut and no rule would notice.
    useful = still_to_sell + forced + plant.min_lot + 2 * (plant.lot_multiple or 0.0)
    if terms.sheddable.any():
        useful += np.cumsum(terms.sheddable)  # shedding may pay by itself, and leave stock behind
    most_stock = np.minimum(useful, terms.storage_limit)
    lots, late_cost = lots_of(plant, terms, most_stock + peak)
    least_stock = safety_stock * (plant.safety_stock_penalty is None)
    least_stock[0] = plant.opening_stock
    starts, sunk_cost = market.starts, market.sunk_cost + late_cost
    if market.calendar is None:
        starts = replace(starts, cost=starts.cost + terms.start_surcharge)
    else:
        started = [(t, scenario.level_index(n)) for t, n in enumerate(market.calendar) if n]
        sunk_cost += sum(float(terms.start_surcharge[start]) for start in started)
    return Problem(
        scenario=scenario,
        terms=terms,
        calendar=market.calendar,
        sunk_cost=sunk_cost,
        baseline=baseline,
        price=market.price,
        taken=terms.taken,
        sheddable=terms.sheddable,
        shed_cost=terms.shed_cost,
        may_lose=np.full(scenario.horizon, plant.lost_sale_penalty is not None),
        graph=graph_of(states),
        starts=starts,
        lots=lots,
        useful_lot=most_stock + peak,
        peak_demand=peak,
        receipts=receipts,
        least_stock=least_stock,
        safety_stock=safety_stock,
        most_stock=np.append(plant.opening_stock, most_stock),
        holding_cost=np.append(0.0, terms.holding_cost),
        crowded_from=np.zeros(scenario.horizon + 1),
        crowding_cost=np.zeros(scenario.horizon + 1),
        tolerance=float(1e-13 * (forced + baseline.sum()) + 1e-14 * still_to_sell[0]),
    )
