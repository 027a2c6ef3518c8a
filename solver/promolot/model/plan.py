"""A plan, and the one function that checks and prices it, whoever found it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from promolot.model.arrays import Flags, Floats, as_limits
from promolot.model.calendar import Calendar, changed_periods, demand_and_price, first_breach
from promolot.model.scenario import Scenario
from promolot.model.supply import arrivals, still_fresh
from promolot.model.text import mark

ROUNDING = 1e-10
"""How far past a limit a quantity may be, as a share of all the stock that the plan moves."""


class InvalidPlan(ValueError):
    """A plan breaks a rule of its scenario. From a solver, that is a bug."""


@dataclass(frozen=True)
class Breakdown:
    """Revenue is after discounts and lost sales. Every other part is a cost."""

    revenue: float
    promotion: float
    setup: float
    production: float
    holding: float
    overtime: float
    lost_sales: float
    safety_stock: float = 0.0
    changes: float = 0.0

    @property
    def costs(self) -> dict[str, float]:
        return {name: getattr(self, name) for name in PART_TITLES if name != "revenue"}

    @property
    def profit(self) -> float:
        return self.revenue - sum(self.costs.values())

    def gains_over(self, other: "Breakdown") -> dict[str, float]:
        """What each part adds to profit against `other`. They sum to the difference in profit."""
        savings = {name: getattr(other, name) - cost for name, cost in self.costs.items()}
        return {"revenue": self.revenue - other.revenue, **savings}


PART_TITLES = {
    "revenue": mark("Revenue"),
    "promotion": mark("Promotion cost"),
    "setup": mark("Setup cost"),
    "production": mark("Production cost"),
    "holding": mark("Holding cost"),
    "overtime": mark("Overtime cost"),
    "lost_sales": mark("Lost sale penalty"),
    "safety_stock": mark("Safety stock penalty"),
    "changes": mark("Cost of changes"),
}


def parts_in_use(*breakdowns: Breakdown) -> dict[str, str]:
    """PART_TITLES, less the parts that few scenarios have where none of these has them."""
    return {
        name: title
        for name, title in PART_TITLES.items()
        if name not in ("safety_stock", "changes") or any(getattr(b, name) for b in breakdowns)
    }


@dataclass(frozen=True)
class Plan:
    """One value a period in each tuple. Only `price_plan` makes one."""

    promotion: Calendar
    demand: tuple[float, ...]
    price: tuple[float, ...]
    production: tuple[float, ...]
    stock: tuple[float, ...]
    lost: tuple[float, ...]
    overtime: tuple[float, ...]
    load: tuple[float, ...]
    """The capacity that the lot and its setup take."""
    taken: tuple[float, ...]
    """What other products' promotions take. `demand` is what is left."""
    breakdown: Breakdown

    @property
    def profit(self) -> float:
        return self.breakdown.profit

    @property
    def promotion_count(self) -> int:
        return sum(start is not None for start in self.promotion)


COLUMN_TITLES = {
    "promotion": mark("Promotion"),
    "demand": mark("Demand"),
    "production": mark("Production"),
    "stock": mark("Stock"),
    "lost": mark("Lost sales"),
    "overtime": mark("Overtime"),
}


def price_plan(
    scenario: Scenario,
    calendar: Calendar,
    production: Sequence[float] | Floats,
    lost: Sequence[float] | Floats | None = None,
    taken: Sequence[float] | Floats | None = None,
) -> Plan:
    """Replay one product's decisions against every rule of its own. Raises InvalidPlan."""
    periods, plant = scenario.periods, scenario.plant
    lots = np.array(production, dtype=np.float64)
    unmet = np.zeros_like(lots) if lost is None else np.array(lost, dtype=np.float64)
    check_calendar(scenario, calendar)
    if not len(lots) == len(unmet) == scenario.horizon:
        raise InvalidPlan("the plan and the scenario differ in length")
    if not (np.isfinite(lots).all() and np.isfinite(unmet).all()):
        raise InvalidPlan("the plan holds a quantity that is not a finite number")
    if breach := first_breach(scenario, calendar):
        raise InvalidPlan(breach.message)

    demand, price = demand_and_price(scenario, calendar)
    to_rivals = np.zeros_like(lots) if taken is None else np.array(taken, dtype=np.float64)
    demand = np.maximum(demand - to_rivals, 0.0)
    stock = plant.opening_stock + np.cumsum(arrivals(scenario, lots) - demand + unmet)
    setups = lots > 0
    load = plant.capacity_usage * lots + plant.setup_time * setups
    overtime = np.maximum(load - as_limits(periods.capacity), 0.0)
    moved = plant.opening_stock + np.cumsum(demand + lots + periods.receipts)
    slack = ROUNDING * moved[-1]
    load_slack = slack * plant.capacity_usage + ROUNDING * plant.setup_time
    fixed = np.array(periods.fixed_production, dtype=np.float64)  # NaN where not fixed
    losable = 0.0 if plant.lost_sale_penalty is None else demand
    least_stock = np.array(periods.safety_stock) if plant.safety_stock_penalty is None else 0.0

    def require(holds: Flags, rule: str) -> None:
        if not holds.all():
            raise InvalidPlan(f"the plan breaks {rule} in {periods.label[int(holds.argmin())]}")

    require(lots >= 0, "production ≥ 0")
    require((unmet >= 0) & (unmet <= losable + slack), "the limit on lost sales")
    require(stock >= least_stock - slack, "the least stock")
    require(stock <= as_limits(periods.storage_limit) + slack, "the storage limit")
    require(overtime <= np.array(periods.overtime_capacity) + load_slack, "the capacity")
    require(np.isnan(fixed) | (np.abs(lots - fixed) <= slack), "a fixed lot")
    require(~np.isnan(fixed) | ~setups | (lots >= plant.min_lot - slack), "the minimum lot")
    if multiple := plant.lot_multiple:
        is_whole = np.abs(lots - multiple * np.round(lots / multiple)) <= slack
        require(~np.isnan(fixed) | is_whole, "the lot multiple")
    if plant.shelf_life:
        require(stock <= still_fresh(scenario, lots) + slack, "the shelf life")

    # Only what has moved by then can leave dust, so a huge later period hides no real stock.
    dust = ROUNDING * moved
    stock[stock <= dust] = 0.0
    overtime[overtime <= dust * plant.capacity_usage + ROUNDING * plant.setup_time] = 0.0
    money = _money(scenario, calendar, price * (demand - unmet), lots, stock, overtime, unmet)
    return Plan(
        promotion=tuple(calendar),
        demand=tuple(demand.tolist()),
        price=tuple(price.tolist()),
        production=tuple(lots.tolist()),
        stock=tuple(stock.tolist()),
        lost=tuple(unmet.tolist()),
        overtime=tuple(overtime.tolist()),
        load=tuple(load.tolist()),
        taken=tuple(to_rivals.tolist()),
        breakdown=Breakdown(
            **{part: math.fsum(amounts.tolist()) for part, amounts in money.items()}
        ),
    )


def check_calendar(scenario: Scenario, calendar: Calendar) -> None:
    """Checks a calendar's length and levels. `first_breach` checks its rules."""
    if len(calendar) != scenario.horizon:
        raise InvalidPlan("the plan and the scenario differ in length")
    if not set(calendar) <= {None, *(level.name for level in scenario.levels)}:
        raise InvalidPlan("the plan starts a level that the scenario does not have")


def money_by_period(scenario: Scenario, plan: Plan) -> dict[str, Floats]:
    """The amounts by period that add up to each part of the plan's breakdown."""
    lost = np.array(plan.lost)
    revenue = np.multiply(plan.price, plan.demand - lost)
    lots, stock, overtime = map(np.array, (plan.production, plan.stock, plan.overtime))
    return _money(scenario, plan.promotion, revenue, lots, stock, overtime, lost)


def _money(
    scenario: Scenario,
    calendar: Calendar,
    revenue: Floats,
    lots: Floats,
    stock: Floats,
    overtime: Floats,
    lost: Floats,
) -> dict[str, Floats]:
    periods, costs = scenario.periods, {level.name: level.cost for level in scenario.levels}
    safety_stock = np.array(periods.safety_stock)
    under = np.where(stock < safety_stock * (1 - ROUNDING), safety_stock - stock, 0.0)
    changes = np.zeros(scenario.horizon)
    if agreed := scenario.rules.agreed:
        changes[changed_periods(scenario, calendar)] = agreed.change_cost
    return {
        "revenue": revenue,
        "promotion": np.array([costs[name][t] if name else 0.0 for t, name in enumerate(calendar)]),
        "setup": np.where(lots > 0, periods.setup_cost, 0.0),
        "production": np.multiply(periods.unit_cost, lots),
        "holding": np.multiply(periods.holding_cost, stock),
        "overtime": np.multiply(periods.overtime_cost, overtime),
        "lost_sales": (scenario.plant.lost_sale_penalty or 0.0) * lost,
        "safety_stock": (scenario.plant.safety_stock_penalty or 0.0) * under,
        "changes": changes,
    }
