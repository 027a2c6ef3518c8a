"""A plan, and the one function that checks and prices it, whoever found it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from promolot.model.arrays import Flags, Floats, as_limits
from promolot.model.calendar import Calendar, changed_periods, demand_and_price, first_breach
from promolot.model.scenario import Scenario
from promolot.model.supply import arrivals, still_fresh, stock_value, unsold_refund
from promolot.model.text import mark

ROUNDING = 1e-10
"""How far past a limit a quantity may be, as a share of all the stock that the plan moves."""


class InvalidPlan(ValueError):
    """A plan breaks a rule of its scenario. From a solver, that is a bug."""


@dataclass(frozen=True)
class Breakdown:
    """The parts of a profit. Revenue is after discounts and lost sales, and the rest are costs."""

    revenue: float
    promotion: float
    setup: float
    production: float
    holding: float
    overtime: float
    lost_sales: float
    safety_stock: float = 0.0
    changes: float = 0.0
    backlog: float = 0.0
    waste: float = 0.0
    stock_used: float = 0.0
    """The value of the opening stock and the receipts, less that of the closing stock."""

    @property
    def costs(self) -> dict[str, float]:
        return {name: getattr(self, name) for name in PART_TITLES if name != "revenue"}

    @property
    def profit(self) -> float:
        return self.revenue - sum(self.costs.values())

    @property
    def penalties(self) -> float:
        """The costs that only steer the plan, and that nobody pays."""
        return sum(getattr(self, name) for name in PENALTIES)

    @property
    def earnings(self) -> float:
        """The profit before penalties, which finance can reconcile."""
        return self.profit + self.penalties

    def signed(self, name: str) -> float:
        """A row of `statement`, with a cost as a negative amount."""
        value: float = getattr(self, name)
        return value if name in ("revenue", *TOTALS) else -value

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
    "waste": mark("Write-off cost"),
    "stock_used": mark("Value of stock used"),
    "lost_sales": mark("Lost sale penalty"),
    "backlog": mark("Late delivery cost"),
    "safety_stock": mark("Safety stock penalty"),
    "changes": mark("Cost of changes"),
}
PENALTIES = ("lost_sales", "backlog", "safety_stock", "changes")
TOTALS = ("earnings", "profit")
EARNINGS_TITLE = mark("Profit before penalties")
AFTER_PENALTIES_TITLE = mark("Profit after penalties")
_RARE_PARTS = ("waste", "stock_used", "backlog", "safety_stock", "changes")


def statement(*breakdowns: Breakdown) -> dict[str, str]:
    """The rows of a profit statement for these plans, as attributes of Breakdown with titles.

    Revenue and the costs that any of them has come first. Penalties follow the money's own total.
    """
    used = [name for name in PART_TITLES if any(getattr(each, name) for each in breakdowns)]
    money = {name: PART_TITLES[name] for name in ("revenue", *used) if name not in PENALTIES}
    if penalties := {name: PART_TITLES[name] for name in used if name in PENALTIES}:
        return {**money, "earnings": EARNINGS_TITLE, **penalties, "profit": AFTER_PENALTIES_TITLE}
    return {**money, "profit": mark("Profit")}


def parts_in_use(*breakdowns: Breakdown) -> dict[str, str]:
    """PART_TITLES, less the parts that few scenarios have where none of these has them."""
    return {
        name: title
        for name, title in PART_TITLES.items()
        if name not in _RARE_PARTS or any(getattr(b, name) for b in breakdowns)
    }


@dataclass(frozen=True)
class Plan:
    """One product's priced plan, with a value a period in each tuple. `price_plan` makes it."""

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
    backlog: tuple[float, ...]
    """What is owed to customers at the end of the period."""
    waste: tuple[float, ...]
    is_checked: bool
    """False for a best effort, which may break rules."""

    @property
    def profit(self) -> float:
        return self.breakdown.profit

    @property
    def units_sold(self) -> float:
        """What is still owed after the last period is never sold."""
        return sum(self.demand) - sum(self.lost) - self.backlog[-1]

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
    "backlog": mark("Backlog"),
    "waste": mark("Written off"),
}


def price_plan(
    scenario: Scenario,
    calendar: Calendar,
    production: Sequence[float] | Floats,
    lost: Sequence[float] | Floats | None = None,
    taken: Sequence[float] | Floats | None = None,
    waste: Sequence[float] | Floats | None = None,
    *,
    checks: bool = True,
) -> Plan:
    """Replay one product's decisions against every rule of its own. Raises InvalidPlan.

    Without `checks` it prices a plan that breaks rules, and what has no cost of its own is free.
    """
    periods, plant = scenario.periods, scenario.plant
    lots = np.array(production, dtype=np.float64)
    unmet, to_rivals, wasted = (
        np.zeros_like(lots) if given is None else np.array(given, dtype=np.float64)
        for given in (lost, taken, waste)
    )
    check_calendar(scenario, calendar)
    if not len(lots) == len(unmet) == len(wasted) == scenario.horizon:
        raise InvalidPlan("the plan and the scenario differ in length")
    if not np.isfinite([lots, unmet, wasted]).all():
        raise InvalidPlan("the plan holds a quantity that is not a finite number")

    demand, price = demand_and_price(scenario, calendar)
    demand = np.maximum(demand - to_rivals, 0.0)
    net = plant.opening_stock + np.cumsum(arrivals(scenario, lots) - demand + unmet - wasted)
    load = plant.capacity_usage * lots + plant.setup_time * (lots > 0)
    overtime = np.maximum(load - as_limits(periods.capacity), 0.0)
    moved = plant.opening_stock + np.cumsum(demand + lots + periods.receipts)
    slack = ROUNDING * moved[-1]
    if checks:
        if breach := first_breach(scenario, calendar):
            raise InvalidPlan(breach.message)
        for rule, holds in _rules(scenario, demand, lots, unmet, wasted, net, overtime, slack):
            if not holds.all():
                raise InvalidPlan(f"the plan breaks {rule} in {periods.label[int(holds.argmin())]}")

    # Only what has moved by then can leave dust, so a huge later period hides no real stock.
    dust = ROUNDING * moved
    stock, backlog = np.where(net > dust, net, 0.0), np.where(net < -slack, -net, 0.0)
    overtime[overtime <= dust * plant.capacity_usage + ROUNDING * plant.setup_time] = 0.0
    sold = price * (demand - unmet)
    money = _money(scenario, calendar, sold, lots, stock, overtime, unmet, backlog, wasted)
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
        backlog=tuple(backlog.tolist()),
        waste=tuple(wasted.tolist()),
        is_checked=checks,
    )


def _rules(
    scenario: Scenario,
    demand: Floats,
    lots: Floats,
    lost: Floats,
    waste: Floats,
    net: Floats,
    overtime: Floats,
    slack: float,
) -> Iterator[tuple[str, Flags]]:
    """Each rule of the plant, and the periods in which it holds. `net` is stock less backlog."""
    periods, plant = scenario.periods, scenario.plant
    fixed = np.array(periods.fixed_production, dtype=np.float64)  # NaN where not fixed
    is_open, load_slack = (
        np.isnan(fixed),
        slack * plant.capacity_usage + ROUNDING * plant.setup_time,
    )
    losable = 0.0 if plant.lost_sale_penalty is None else demand
    floor = np.array(periods.safety_stock) * (plant.safety_stock_penalty is None)
    may_owe = np.isfinite(as_limits(periods.backlog_cost)) & (floor == 0)
    yield "production ≥ 0", lots >= 0
    yield "the limit on lost sales", (lost >= 0) & (lost <= losable + slack)
    yield (
        "the limit on write-offs",
        (waste >= 0) & ((waste <= slack) | (plant.waste_cost is not None)),
    )
    yield "the least stock", may_owe | (net >= floor - slack)
    yield "the storage limit", net <= as_limits(periods.storage_limit) + slack
    yield "the capacity", overtime <= np.array(periods.overtime_capacity) + load_slack
    yield "a fixed lot", is_open | (np.abs(lots - fixed) <= slack)
    yield "the minimum lot", ~is_open | (lots == 0) | (lots >= plant.min_lot - slack)
    if multiple := plant.lot_multiple:
        is_whole = np.abs(lots - multiple * np.round(lots / multiple)) <= slack
        yield "the lot multiple", ~is_open | is_whole
    if plant.shelf_life:
        yield "the shelf life", net <= still_fresh(scenario, lots) + slack


def check_calendar(scenario: Scenario, calendar: Calendar) -> None:
    """Checks a calendar's length and levels. `first_breach` checks its rules."""
    if len(calendar) != scenario.horizon:
        raise InvalidPlan("the plan and the scenario differ in length")
    if not set(calendar) <= {None, *(level.name for level in scenario.levels)}:
        raise InvalidPlan("the plan starts a level that the scenario does not have")


def money_by_period(scenario: Scenario, plan: Plan) -> dict[str, Floats]:
    """The amounts by period that add up to each part of the plan's breakdown."""
    lost = np.array(plan.lost)
    sold = np.multiply(plan.price, plan.demand - lost)
    lots, stock, overtime = map(np.array, (plan.production, plan.stock, plan.overtime))
    backlog, waste = np.array(plan.backlog), np.array(plan.waste)
    return _money(scenario, plan.promotion, sold, lots, stock, overtime, lost, backlog, waste)


def _money(
    scenario: Scenario,
    calendar: Calendar,
    sold: Floats,
    lots: Floats,
    stock: Floats,
    overtime: Floats,
    lost: Floats,
    backlog: Floats,
    waste: Floats,
) -> dict[str, Floats]:
    periods, plant = scenario.periods, scenario.plant
    costs, net = {level.name: level.cost for level in scenario.levels}, stock - backlog
    safety_stock = np.array(periods.safety_stock)
    under = np.where(net < safety_stock * (1 - ROUNDING), safety_stock - net, 0.0)
    changes, refund = np.zeros((2, scenario.horizon))
    if agreed := scenario.rules.agreed:
        changes[changed_periods(scenario, calendar)] = agreed.change_cost
    refund[-1] = unsold_refund(scenario) * backlog[-1]
    used = np.append(plant.opening_stock, stock[:-1]) + periods.receipts - stock
    return {
        "revenue": sold - refund,
        "promotion": np.array([costs[name][t] if name else 0.0 for t, name in enumerate(calendar)]),
        "setup": np.where(lots > 0, periods.setup_cost, 0.0),
        "production": np.multiply(periods.unit_cost, lots),
        "holding": np.multiply(periods.holding_cost, stock),
        "overtime": np.multiply(periods.overtime_cost, overtime),
        "waste": (plant.waste_cost or 0.0) * waste,
        "stock_used": stock_value(scenario) * used + 0.0,  # never −0.0
        "lost_sales": (plant.lost_sale_penalty or 0.0) * lost,
        "backlog": np.multiply([cost or 0.0 for cost in periods.backlog_cost], backlog),
        "safety_stock": (plant.safety_stock_penalty or 0.0) * under,
        "changes": changes,
    }
