"""A scenario as the kernel sees it: arrays, and no rule but missing edges and two limits."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from promolot.exact.graph import Graph, States, at_rest, graph_of, states_of
from promolot.exact.lots import Lots, Terms, lots_of, terms_of
from promolot.exact.starts import Starts, no_starts, starts_of
from promolot.model.arrays import Flags, Floats
from promolot.model.calendar import Calendar, changed_periods, demand_and_price, promotion_spend
from promolot.model.route import Route
from promolot.model.scenario import Scenario
from promolot.model.stock_curve import StockCurve
from promolot.model.supply import stock_value

# A baseline of 0 would not empty a period, as a running promotion's lift in units is demand too.
_EMPTY_PERIOD = {
    **dict.fromkeys(("baseline", "price", "sheddable", "shed_cost", "may_lose", "receipts"), 0.0),
    **dict.fromkeys(("orders", "least_waste"), 0.0),
    "taken": np.inf,
}
_BLUR = 4e-14  # twice the share of an intercept that the kernel takes for a tie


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
    route: Route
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
    orders: Floats
    least_waste: Floats
    most_waste: float
    """More than any period could write off, or 0 where none may."""
    stock: StockCurve
    """By layer: the opening stock, and then the end of each period."""
    tolerance: float
    """Quantities this close differ only by rounding, as of an opening stock to 13 digits."""

    @property
    def states(self) -> States:
        return self.graph.states

    @cached_property
    def cost_tolerance(self) -> float:
        """By how much a deterrent cost a unit may blur any cost. With none it is 0.

        A piece is held as intercept + slope · stock, and a steep one has a huge intercept.
        """
        stock, lots = self.stock, self.lots
        rates = (stock.slope, stock.under, stock.over, lots.rate[lots.width > 0])
        plant = self.scenario.plant
        penalty = max(plant.lost_sale_penalty or 0.0, plant.waste_cost or 0.0)
        steepest = max(each.max(initial=penalty) for each in rates)
        return float(_BLUR * steepest * self.useful_lot.max() * (steepest > self.sharp_rate))

    @property
    def sharp_rate(self) -> float:
        """The highest cost a unit that blurs no proof."""
        stakes = self.price.max() * self.peak_demand.sum() + min(self.scenario.periods.setup_cost)
        return float(1e-11 * stakes / (_BLUR * max(self.useful_lot.max(), 1e-100)))

    def with_most_stock(self, most: Floats) -> "Problem":
        return replace(self, stock=replace(self.stock, most=most))

    def delayed(self, periods: int) -> "Problem":
        """Led by so many periods in which nothing happens, except that starts keep their place."""
        if not periods:
            return self
        stock = self.stock.led_by(self.scenario.plant.opening_stock, periods)
        columns: dict[str, Any] = {"stock": stock}
        for name, value in _EMPTY_PERIOD.items():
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
    plant, route, curve = scenario.plant, Route.of(scenario.plant), StockCurve.of(scenario)
    market, terms = market or market_of(scenario), terms or terms_of(scenario)
    baseline, states = market.baseline, market.states
    receipts = np.array(scenario.periods.receipts)
    peak = baseline + np.maximum(baseline * states.share.max(), states.units.max())
    orders = np.array(scenario.periods.orders)
    peak = np.maximum(peak, orders)
    peak -= np.minimum(terms.taken, 0.0)
    still_to_sell = np.cumsum(peak[::-1])[::-1]
    fixed = np.fmax(terms.fixed_production, 0.0)
    forced = plant.opening_stock + (fixed + receipts).sum() + curve.target.max()
    # With more stock than this, the latest open lot could be cut and no rule would notice.
    useful = still_to_sell + forced + route.min_lot + 2 * route.lot_multiple
    if terms.sheddable.any():
        useful += np.cumsum(terms.sheddable)  # shedding may pay by itself, and leave stock behind
    least_stock = np.maximum(curve.least, -np.cumsum(peak))
    curve = replace(curve, least=least_stock, most=np.minimum(useful, curve.most))
    useful_lot, most_waste = (
        curve.most + peak + np.append(0.0, np.maximum(-least_stock[:-1], 0)),
        0.0,
    )
    if plant.waste_cost is not None:  # a lot may be too large for the store, and lose the rest
        useful_lot += route.least_lot + route.lot_multiple
        most_waste = float(useful.max() + useful_lot.max() + peak.sum())
    lots, late_cost = lots_of(route, terms, useful_lot)
    starts, sunk_cost = market.starts, market.sunk_cost + late_cost
    sunk_cost += stock_value(scenario) * float(plant.opening_stock + receipts.sum())
    if market.calendar is None:
        starts = replace(starts, cost=starts.cost + terms.start_surcharge)
    else:
        started = [(t, scenario.level_index(n)) for t, n in enumerate(market.calendar) if n]
        sunk_cost += sum(float(terms.start_surcharge[start]) for start in started)
    return Problem(
        scenario=scenario,
        terms=terms,
        route=route,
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
        useful_lot=useful_lot,
        peak_demand=peak,
        receipts=receipts,
        orders=orders,
        least_waste=np.zeros(scenario.horizon),
        most_waste=most_waste,
        stock=curve.led_by(plant.opening_stock),
        tolerance=float(
            1e-13 * (5 * forced + np.maximum(baseline, orders).sum()) + 1e-14 * still_to_sell[0]
        ),
    )
