"""What becomes of a plan if the lift was misjudged and nobody reacts."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from promolot.analysis.scaling import scale_lift
from promolot.model.arrays import Flags, Floats, as_limits
from promolot.model.calendar import demand_and_price
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.checks import check_value
from promolot.model.fields import Field
from promolot.model.limit import Limited
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import Decisions, PortfolioPlan, price_portfolio, replayed
from promolot.model.product import Product
from promolot.model.scenario import Scenario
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
    """The periods that lose more sales than the plan meant to."""
    below_safety_stock: tuple[int, ...]
    """Further than the plan meant to."""
    over_storage_limit: tuple[int, ...]
    past_shelf_life: tuple[int, ...] = ()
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
    Demand that finds no stock is lost, at the scenario's penalty if it has one. Safety stock
    is sold, storage overflows and stock grows old at no further cost; the outcome says where.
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
    decisions = {}
    for product in portfolio.products:
        own = plan.plans[product.name]
        decisions[product.name] = Decisions(own.promotion, own.production, _lost(product, own))
    limits = tuple(
        replace(limit, most=MAX_MAGNITUDE) if limit.on is Limited.STOCK else limit
        for limit in portfolio.limits
    )
    after = price_portfolio(replace(portfolio.with_each(_relaxed), limits=limits), decisions)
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


def _relaxed(product: Product) -> Product:
    plant = product.plant
    return product.with_periods(storage_limit=None).with_plant(
        lost_sale_penalty=plant.lost_sale_penalty or 0.0,
        safety_stock_penalty=plant.safety_stock_penalty or 0.0,
        shelf_life=None,
    )


def _outcome(product: Scenario, planned: Plan, after: Plan) -> Outcome:
    stock, noise, periods = np.array(after.stock), _noise(product, after), product.periods
    fresh = still_fresh(product, np.array(after.production))
    return Outcome(
        after,
        runs_out=_where(np.subtract(after.lost, planned.lost) > noise),
        below_safety_stock=_where(stock < np.minimum(periods.safety_stock, planned.stock) - noise),
        over_storage_limit=_where(stock > as_limits(periods.storage_limit) + noise),
        past_shelf_life=_where(stock > fresh + noise),
    )


def _lost(product: Scenario, plan: Plan) -> Floats:
    """A tiny shortage is left to the tolerance of `price_plan`."""
    demand = np.maximum(demand_and_price(product, plan.promotion)[0] - plan.taken, 0.0)
    joining, least = arrivals(product, np.array(plan.production)), _noise(product, plan) / 100
    stock, lost = product.plant.opening_stock, np.zeros_like(demand)
    for period, wanted in enumerate(demand):
        stock += joining[period]
        # A plan that turns demand away while it holds stock is saving that stock for later.
        saved = plan.stock[period] if plan.lost[period] > 0 else 0.0
        if (shortage := wanted - (stock - saved)) > least:
            lost[period] = min(shortage, wanted)
        stock -= wanted - lost[period]
    return lost


def _noise(product: Scenario, plan: Plan) -> float:
    return _NOISE * (product.plant.opening_stock + sum(plan.demand) + sum(plan.production))


def _where(holds: Flags) -> tuple[int, ...]:
    return tuple(np.flatnonzero(holds).tolist())
