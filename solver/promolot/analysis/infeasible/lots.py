"""What a product can make in each period, and what it must sell and keep."""

import math

import numpy as np

from promolot.model.arrays import Floats, as_limits
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product

ROUNDING = 1e-12
"""Room for rounding, as a share of the quantities that were added up."""

Ranges = list[tuple[float, float]]
"""Closed ranges in rising order. A minimum lot leaves a gap between them."""


def hours_on_offer(offer: Line | Periods) -> Floats:
    hours: Floats = as_limits(offer.capacity) + offer.overtime_capacity
    return hours


def hours_for(portfolio: Portfolio, product: Product) -> Floats:
    """Its own capacity and overtime, and no more than all that its line has."""
    own = hours_on_offer(product.periods)
    return (
        own if product.line is None else own.clip(0, hours_on_offer(portfolio.line(product.line)))
    )


def room_for_lots(plant: Plant, hours: Floats) -> Floats:
    """The most units that these hours can make, after a setup."""
    return np.maximum((hours - plant.setup_time) / plant.capacity_usage, 0.0)


def possible_lots(product: Product, hours: Floats) -> list[Ranges]:
    """Only the ends of a range are whole multiples. It is empty where a fixed lot does not fit."""
    plant = product.plant
    least = lot_for(plant, plant.lot_multiple or 0.0)
    setup = plant.setup_time / plant.capacity_usage

    def lots(room: float, fixed: float | None) -> Ranges:
        fits = room + ROUNDING * (room + setup)
        if fixed is not None:
            return [(fixed, fixed)] if fixed <= fits else []
        most = max(least, whole_multiples(plant, room))
        return [(0.0, 0.0), (least, most)] if least <= fits else [(0.0, 0.0)]

    return list(map(lots, room_for_lots(plant, hours).tolist(), product.periods.fixed_production))


def largest_lots(product: Product, hours: Floats) -> Floats:
    pairs = zip(possible_lots(product, hours), product.periods.fixed_production, strict=True)
    return np.array([lots[-1][1] if fixed is None else fixed for lots, fixed in pairs])


def fixed_lots(product: Product) -> Floats:
    return np.array([lot or 0.0 for lot in product.periods.fixed_production])


def lot_for(plant: Plant, need: float) -> float:
    """The least lot that covers it."""
    lot, multiple = max(need, plant.min_lot), plant.lot_multiple
    return multiple * math.ceil(lot / multiple * (1 - ROUNDING)) if multiple else lot


def whole_multiples(plant: Plant, units: float) -> float:
    multiple = plant.lot_multiple
    if not multiple or math.isinf(units):
        return units
    return multiple * math.floor(units / multiple * (1 + ROUNDING))


def least_sales(product: Product, demand: Floats) -> Floats:
    return demand if product.plant.lost_sale_penalty is None else np.zeros_like(demand)


def least_stock(product: Product) -> Floats:
    """The safety stock, where it is a hard floor."""
    is_hard = product.plant.safety_stock_penalty is None
    return np.array(product.periods.safety_stock) if is_hard else np.zeros(product.horizon)
