"""The stock with which a rolled plan starts: how much, how old, and what is on its way."""

import numpy as np

from promolot.model.arrays import Floats
from promolot.model.plan import Plan
from promolot.model.product import Product
from promolot.model.supply import arrivals, still_fresh
from promolot.weekly.agreement import without_noise


def with_stock_after(product: Product, plan: Plan, periods: int) -> Product:
    """For a start in period `periods`. The product may have more periods than the plan."""
    made = np.zeros(product.horizon)
    made[:periods] = plan.production[:periods]
    stock, receipts = plan.stock[periods - 1], arrivals(product, made)
    on_the_way = [
        given if given == joining else without_noise(joining)
        for given, joining in zip(product.periods.receipts, receipts, strict=True)
    ]
    due = _due(product, stock, receipts, periods) if product.plant.shelf_life else made * 0
    carried = product.with_periods(receipts=on_the_way, expiring=_by_period(due, stock))
    return carried.with_plant(opening_stock=without_noise(stock))


def with_counted_stock(product: Product, counted: float) -> Product:
    """The oldest stock sells first, so that is where the count differs from the plan."""
    recounted = product.with_plant(opening_stock=counted)
    due, surplus = np.cumsum(product.periods.expiring), counted - product.plant.opening_stock
    due = np.where(due > 0, np.maximum(due + surplus, 0.0), 0.0)
    return recounted.with_periods(expiring=_by_period(due, counted))


def _due(product: Product, stock: float, arrived: Floats, periods: int) -> Floats:
    """By the end of each period, how much of the stock must have been sold."""
    assert product.plant.shelf_life is not None
    arrived = np.where(np.arange(product.horizon) < periods, arrived, 0.0)
    fresh = still_fresh(product.with_periods(receipts=arrived), np.zeros(product.horizon))
    due: Floats = np.maximum(stock - fresh, 0.0)
    due[:periods] = 0.0
    # The newest stock lasts as long as any opening stock, and needs no entry.
    last = periods + product.plant.shelf_life - 1
    due[last:] = due[min(last, product.horizon) - 1]
    return due


def _by_period(due: Floats, stock: float) -> list[float]:
    amounts = np.diff(due, prepend=0.0)
    return [without_noise(amount) if amount > 1e-12 * stock else 0.0 for amount in amounts]
