"""The room that each product's stock needs, and one way to share out a warehouse."""

from dataclasses import replace
from itertools import accumulate

import numpy as np

from promolot.analysis.infeasible.lots import fixed_lots, least_stock
from promolot.analysis.infeasible.parts import stock_limits
from promolot.model.arrays import Floats, as_column, as_limits
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.supply import arrivals


def lowest_stock(product: Product, most_demand: Floats) -> Floats:
    changes = arrivals(product, fixed_lots(product)) - most_demand
    steps = zip(changes.tolist(), least_stock(product).tolist(), strict=True)
    stocks = accumulate(
        steps,
        lambda stock, step: max(stock + step[0], step[1]),
        initial=product.plant.opening_stock,
    )
    return np.array(list(stocks)[1:])


def with_room_shared(supply: Portfolio) -> Portfolio:
    """With no promotions. Each product may store what it must, and of the rest by its demand."""
    storage = {each.name: as_limits(each.periods.storage_limit) for each in supply.products}
    for limit in stock_limits(supply):
        products = [each for each in supply.products_under(limit) if each.plant.space]
        span, sales = limit.span(supply.horizon), [sum(each.periods.baseline) for each in products]
        lowest = [lowest_stock(each, np.array(each.periods.baseline)) for each in products]
        spaces = np.array([each.plant.space for each in products])
        if not (volume := float(spaces @ sales)):
            continue
        spare = np.maximum(limit.most - spaces @ np.array(lowest), 0.0)
        for product, least, sold in zip(products, lowest, sales, strict=True):
            own = storage[product.name]
            own[span] = np.minimum(own, least + spare * sold / volume)[span]
    limited = (
        each.with_periods(storage_limit=as_column(storage[each.name])) for each in supply.products
    )
    return replace(supply, products=tuple(limited))
