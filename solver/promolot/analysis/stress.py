"""What becomes of a plan if the lift was misjudged and nobody reacts."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from promolot.analysis.scaling import scale_lift
from promolot.model.arrays import Flags, Floats, as_limits
from promolot.model.calendar import demand_and_price
from promolot.model.checks import check_value
from promolot.model.exceptions import needs_stock
from promolot.model.fields import Field
from promolot.model.limit import Limited
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import Decisions, PortfolioPlan, price_portfolio, replayed
from promolot.model.scenario import Scenario
from promolot.model.stock_curve import StockCurve
from promolot.model.supply import arrivals, still_fresh
from promolot.model.text import mark

LIFT_ERROR = Field(
    mark("Lift is off by"),
    mark("How much higher or lower than expected the lift of every promotion turns out."),
    mark("percent"),
    default=20.0,
    maximum=100,
)

_NOISE = 1e-9
"""A quantity below this share of all the stock that a plan moves is rounding."""


@dataclass(frozen=True)
class Outcome:
    """The plan's promotions and lots under another lift. Periods count from 0."""

    plan: Plan | PortfolioPlan
    """Of all products, or in `products` of one."""
    runs_out: tuple[int, ...]
    """The periods that lose or owe more than the plan meant to."""
    below_safety_stock: tuple[int, ...]
    """Further than the plan meant to."""
    over_storage_limit: tuple[int, ...]
    past_shelf_life: tuple[int, ...] = ()
    """Stock is too old, or more of it is written off than the plan meant to."""
    products: Mapping[str, "Outcome"] = field(default_factory=dict)
    """Each product's own. The periods above are then those in which any has the trouble."""
    over_limits: Mapping[str, tuple[int, ...]] = field(default_factory=dict)
    """By the name of each shared limit on stock that overflows."""


@dataclass(frozen=True)
class StressTest:
    """A plan's outcome under a lower, the expected and a higher lift."""

    percent: float
    lower: Outcome
    expected: Outcome
    higher: Outcome
    own_ranges: bool = False

    def of_product(self, name: str) -> "StressTest":
        lower, expected, higher = (
            each.products[name] for each in (self.lower, self.expected, self.higher)
        )
        return replace(self, lower=lower, expected=expected, higher=higher)


def stress_test(
    portfolio: Portfolio, plan: PortfolioPlan, percent: float = 20.0, *, own_ranges: bool = False
) -> StressTest:
    """Replay the plan with every lift `percent` lower and higher.

    With `own_ranges`, a level that has a likely range goes to the ends of that instead.
    Demand that finds no stock waits where it may, and is otherwise lost. Stock that expires is
    written off where it may be, safety stock is sold and storage overflows. Each costs what the
    scenario says, if it says anything, and the outcome tells where.
    """
    check_value(LIFT_ERROR, percent, "percent")
    whole = replayed(portfolio, plan)

    def off_by(own: float | None) -> float:
        return (own if own_ranges and own is not None else percent) / 100

    lower, expected, higher = (
        _replay(scale_lift(portfolio, lambda level: 1 - off_by(level.lift_lower_by)), whole),
        _replay(portfolio, whole),
        _replay(scale_lift(portfolio, lambda level: 1 + off_by(level.lift_higher_by)), whole),
    )
    return StressTest(percent, lower, expected, higher, own_ranges)


def has_own_ranges(portfolio: Portfolio) -> bool:
    levels = (level for product in portfolio.products for level in product.levels)
    return any((each.lift_lower_by, each.lift_higher_by) != (None, None) for each in levels)


def _replay(portfolio: Portfolio, plan: PortfolioPlan) -> Outcome:
    decisions = {p.name: _without_reacting(p, plan.plans[p.name]) for p in portfolio.products}
    after = price_portfolio(portfolio, decisions, checks=False)
    products = {
        each.name: _outcome(each, plan.plans[each.name], after.plans[each.name])
        for each in portfolio.products
    }
    overflows = {
        limit.name: _where(np.array(after.limits[limit.name].by_period) > limit.most * (1 + _NOISE))
        for limit in portfolio.limits
        if limit.on is Limited.STOCK
        and after.limits[limit.name].used > plan.limits[limit.name].used
    }

    def in_any(trouble: str) -> tuple[int, ...]:
        return tuple(sorted({t for each in products.values() for t in getattr(each, trouble)}))

    return Outcome(
        after,
        in_any("runs_out"),
        in_any("below_safety_stock"),
        in_any("over_storage_limit"),
        in_any("past_shelf_life"),
        products,
        {name: periods for name, periods in overflows.items() if periods},
    )


def _outcome(product: Scenario, planned: Plan, after: Plan) -> Outcome:
    stock, noise, periods = np.array(after.stock), _noise(product, after), product.periods
    fresh = still_fresh(product, np.array(after.production))

    def grows(column: str) -> Flags:
        more: Floats = np.subtract(getattr(after, column), getattr(planned, column))
        return more > noise

    return Outcome(
        after,
        runs_out=_where(grows("lost") | grows("backlog")),
        below_safety_stock=_where(
            needs_stock(after) & (stock < np.minimum(periods.safety_stock, planned.stock) - noise)
        ),
        over_storage_limit=_where(stock > as_limits(periods.storage_limit) + noise),
        past_shelf_life=_where((stock > fresh + noise) | grows("waste")),
    )


def _without_reacting(product: Scenario, plan: Plan) -> Decisions:
    """The plan's promotions and lots, with the losses and write-offs that follow from them."""
    demand = np.maximum(demand_and_price(product, plan.promotion)[0] - plan.taken, 0.0)
    lots, dust = np.array(plan.production), _noise(product, plan) / 100
    joining, planned = arrivals(product, lots), np.subtract(plan.stock, plan.backlog)
    may_wait = (StockCurve.of(product).least < 0) | (planned < 0)
    # A plan that turns demand away while it holds stock is saving that stock for later.
    floors = np.where(np.array(plan.lost) > 0, planned, np.where(may_wait, -np.inf, 0.0))
    expires = product.plant.shelf_life and (product.plant.waste_cost is not None or any(plan.waste))
    fresh = still_fresh(product, lots) if expires else np.full(product.horizon, np.inf)
    net, (lost, waste) = product.plant.opening_stock, np.zeros((2, product.horizon))
    for period, wanted in enumerate(demand):
        owed = max(-net, 0.0)
        net += joining[period] - wanted
        if (shortage := min(floors[period] - net, wanted + owed)) > dust:
            _turn_away(shortage, demand[: period + 1], lost)
            net += shortage
        meant = min(plan.waste[period], net - planned[period])
        if (excess := max(meant, net - fresh[period])) > dust:
            waste[period], net = excess, net - excess
    return Decisions(plan.promotion, lots, lost, waste)


def _turn_away(units: float, demand: Floats, lost: Floats) -> None:
    """Adds them to `lost`, the latest demand first. What can wait no longer is lost too."""
    for period in reversed(range(len(demand))):
        more = min(units, demand[period] - lost[period])
        lost[period] += more
        if (units := units - more) <= 0:
            return


def _noise(product: Scenario, plan: Plan) -> float:
    return _NOISE * (product.plant.opening_stock + sum(plan.demand) + sum(plan.production))


def _where(holds: Flags) -> tuple[int, ...]:
    return tuple(np.flatnonzero(holds).tolist())
