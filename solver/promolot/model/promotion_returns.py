"""What each promotion of a plan sells, gives away and brings back."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from promolot.model.arrays import Floats
from promolot.model.calendar import demand_and_price, promotions
from promolot.model.level import Level
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.product import Product


@dataclass(frozen=True)
class PromotionReturn:
    """One promotion's extra sales, spend and return.

    At price less unit cost: setups, holding and overtime belong to no one promotion.
    """

    product: str
    level: Level
    start: int
    cost: float
    extra_units: float
    """Over base demand until the next promotion starts, less any dip and any lift left unmet."""
    extra_margin: float
    """Of those units, at the list price."""
    discount: float
    """Given on every unit that is sold while it runs."""
    taken_units: float
    """From other products. Negative is a halo."""
    taken_margin: float

    @property
    def spend(self) -> float:
        return self.cost + self.discount

    @property
    def net(self) -> float:
        return self.extra_margin - self.taken_margin - self.spend

    @property
    def return_on_spend(self) -> float | None:
        """0.25 is a quarter more back than was spent. None where nothing was."""
        return self.net / self.spend if self.spend else None


def promotion_returns(portfolio: Portfolio, plan: PortfolioPlan) -> list[PromotionReturn]:
    """The return of each promotion that the plan starts, by time and then by product."""
    found = [
        each
        for product in portfolio.products
        for each in _returns_of(portfolio, product, plan.plans[product.name])
    ]
    return sorted(found, key=lambda each: each.start)


def _returns_of(portfolio: Portfolio, product: Product, plan: Plan) -> Iterator[PromotionReturn]:
    lift = demand_and_price(product, plan.promotion)[0] - product.periods.baseline
    extra = lift - np.clip(plan.lost, 0.0, np.maximum(lift, 0.0))
    margin = extra * _unit_margin(product)
    discount = np.subtract(product.periods.price, plan.price) * np.subtract(plan.demand, plan.lost)
    started = [each for each in promotions(product, plan.promotion) if each.start >= 0]
    ends = [each.start for each in started[1:]] + [product.horizon]
    for promotion, end in zip(started, ends, strict=False):
        level, lasts, runs = promotion.level, slice(promotion.start, end), promotion.runs
        taken_units = taken_margin = 0.0
        for name, percent in level.takes_from.items():
            rival = portfolio.product(name)
            taken = np.array(rival.periods.baseline[runs]) * percent / 100
            taken_units += float(taken.sum())
            taken_margin += float(taken @ _unit_margin(rival)[runs])
        yield PromotionReturn(
            product=product.name,
            level=level,
            start=promotion.start,
            cost=level.cost[promotion.start],
            extra_units=float(extra[lasts].sum()),
            extra_margin=float(margin[lasts].sum()),
            discount=float(discount[runs].sum()),
            taken_units=taken_units,
            taken_margin=taken_margin,
        )


def _unit_margin(product: Product) -> Floats:
    margin: Floats = np.subtract(product.periods.price, product.periods.unit_cost)
    return margin
