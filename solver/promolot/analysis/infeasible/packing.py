"""Fits a known demand into a line's hours, from the last period back and whatever the cost.

It takes milliseconds where a search takes seconds. Where it fails, nothing is proven.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from promolot.analysis.infeasible.lots import (
    fixed_lots,
    hours_on_offer,
    largest_lots,
    least_sales,
    least_stock,
    lot_for,
    whole_multiples,
)
from promolot.analysis.infeasible.parts import stock_limits
from promolot.analysis.infeasible.room import with_room_shared
from promolot.model.arrays import Floats, as_limits
from promolot.model.plan import InvalidPlan
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import Decisions, PortfolioPlan, price_portfolio
from promolot.model.product import Product
from promolot.model.supply import arrivals

_ROUNDING = 1e-11


def packed_plan(supply: Portfolio) -> PortfolioPlan | None:
    """For a portfolio with no promotions."""
    plan = _packed(supply)
    return _packed(with_room_shared(supply)) if plan is None and stock_limits(supply) else plan


def _packed(supply: Portfolio) -> PortfolioPlan | None:
    decisions = {}
    sharing = [(supply.products_on(line), hours_on_offer(line)) for line in supply.lines]
    sharing += [([p], hours_on_offer(p.periods)) for p in supply.products if p.line is None]
    for products, hours in sharing:
        lots, _ = Packer(products).pack(hours)
        for product, own in zip(products, lots, strict=True):
            nothing = (None,) * supply.horizon
            decisions[product.name] = Decisions(nothing, own, _lost_sales(product, own))
    try:
        return price_portfolio(supply, decisions)
    except InvalidPlan:
        return None


@dataclass(frozen=True)
class _Range:
    """A product's total of lots that are not fixed, before each period and after the last."""

    plant: Plant
    least: list[float]
    most: list[float]
    largest: list[float]


class Packer:
    def __init__(self, products: Sequence[Product]) -> None:
        self._ranges = [_range_of(product) for product in products]
        self._fixed = np.array([fixed_lots(product) for product in products])
        self._fixed_hours = np.sum(
            [_hours(p.plant, lots) for p, lots in zip(products, self._fixed, strict=True)], axis=0
        )

    def pack(self, hours: Floats) -> tuple[Floats, float]:
        """The lots of as many periods as `hours` has, and the hours that they overrun in all."""
        ranges, count = self._ranges, len(hours)
        lots, overrun = self._fixed[:, :count].copy(), 0.0
        left = [each.least[count] for each in ranges]
        for t, free in reversed(list(enumerate((hours - self._fixed_hours[:count]).tolist()))):
            ready = [
                min(total - each.least[t], each.largest[t])
                for total, each in zip(left, ranges, strict=True)
            ]
            urgent = [
                lot_for(each.plant, min(total - each.most[t], most))
                if total - each.most[t] > _ROUNDING * total and most > 0
                else 0.0
                for total, each, most in zip(left, ranges, ready, strict=True)
            ]
            free -= sum(_hours(each.plant, lot) for each, lot in zip(ranges, urgent, strict=True))
            overrun += max(-free, 0.0)
            for i in sorted(range(len(ranges)), key=lambda i: self._rank(i, urgent[i], ready[i])):
                plant, taken = ranges[i].plant, _hours(ranges[i].plant, urgent[i])
                room = (free + taken - plant.setup_time) / plant.capacity_usage
                lot = whole_multiples(plant, min(ready[i], room))
                if _ROUNDING * left[i] < left[i] - lot < plant.min_lot:
                    lot = left[i] - lot_for(plant, 0.0)
                if lot < max(urgent[i], plant.min_lot, _ROUNDING * left[i]):
                    lot = urgent[i]
                free -= _hours(plant, lot) - taken
                lots[i, t] += lot
                left[i] = max(left[i] - lot, ranges[i].least[t])
        return lots, overrun

    def _rank(self, index: int, urgent: float, ready: float) -> tuple[bool, float]:
        """Those that are set up anyway, then those that lose the least share to a setup."""
        plant = self._ranges[index].plant
        return not urgent, plant.setup_time / (plant.capacity_usage * ready) if ready > 0 else 0.0


def _hours(plant: Plant, lots: Floats | float) -> float:
    return plant.capacity_usage * lots + plant.setup_time * (lots > 0)  # type: ignore[return-value]


def _range_of(product: Product) -> _Range:
    plant, periods, horizon = product.plant, product.periods, product.horizon
    demand = np.array(periods.baseline)
    given = plant.opening_stock + np.cumsum(arrivals(product, fixed_lots(product)))
    least = np.cumsum(least_sales(product, demand)) + least_stock(product) - given
    sold = np.cumsum(demand)
    most = sold + as_limits(periods.storage_limit) - given
    if (life := plant.shelf_life) and life < horizon:
        most[:-life] = np.minimum(most[:-life], sold[life:] - given[:-life])
    arrives = np.minimum(np.arange(horizon) + plant.lead_time, horizon - 1)
    needs = np.maximum.accumulate(np.where(least > _ROUNDING * given, least, 0.0))[arrives]
    largest = largest_lots(product, hours_on_offer(periods))
    largest[[lot is not None for lot in periods.fixed_production]] = 0.0
    ceilings = [0.0]
    for ceiling, lot in zip(most[arrives].tolist(), largest.tolist(), strict=True):
        ceilings.append(min(ceiling, ceilings[-1] + lot))
    floors = [lot_for(plant, need) if need else 0.0 for need in (0.0, *needs.tolist())]
    return _Range(plant, floors, ceilings, largest.tolist())


def _lost_sales(product: Product, lots: Floats) -> Floats | None:
    """It sells all that the safety stock of this and later periods can spare."""
    if product.plant.lost_sale_penalty is None:
        return None
    joined = product.plant.opening_stock + np.cumsum(arrivals(product, lots))
    spare = np.minimum.accumulate((joined - least_stock(product))[::-1])[::-1]
    lost_by = np.maximum.accumulate(np.maximum(np.cumsum(product.periods.baseline) - spare, 0.0))
    return np.diff(lost_by, prepend=0.0)
