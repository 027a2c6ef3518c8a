"""Prices by row for the search, and by name and period for people and for the next search."""

import numpy as np

from promolot.coordination.workshop import Workshop
from promolot.model.arrays import Floats
from promolot.model.limit import Limit
from promolot.model.worth import Worth


def worth_of(shop: Workshop, prices: Floats) -> Worth:
    def of_limit(limit: Limit) -> tuple[float, ...]:
        by_period = np.zeros(shop.horizon)
        by_period[limit.span(shop.horizon)] = prices[_rows_of(shop, limit)]
        return tuple(by_period.tolist())

    lines = shop.rows.of_lines.items()
    return Worth(
        {name: tuple(prices[row : row + shop.horizon].tolist()) for name, row in lines},
        {limit.name: of_limit(limit) for limit in shop.portfolio.limits},
    )


def first_prices(shop: Workshop, earlier: Worth | None, places: list[int]) -> Floats:
    """`places` has each period's position in `earlier`, or −1. Demand taken costs its margin."""
    prices, horizon = np.zeros(shop.rows.count), shop.horizon

    def lined_up(by_period: tuple[float, ...]) -> Floats:
        return np.append(by_period, np.mean(by_period))[places]

    for name, row in shop.rows.of_lines.items():
        if earlier and name in earlier.lines:
            prices[row : row + horizon] = lined_up(earlier.lines[name])
    for limit in shop.portfolio.limits:
        if earlier and limit.name in earlier.limits:
            known = lined_up(earlier.limits[limit.name])[limit.span(horizon)]
            prices[_rows_of(shop, limit)] = known.mean() if limit.on.is_a_total else known
    prices[~np.isfinite(shop.rows.room)] = 0.0
    for number, product in enumerate(shop.portfolio.products):
        if (row := shop.rows.taken_row[number]) >= 0:
            hours = prices[shop.rows.line_row[number] + np.arange(horizon)]
            cost = product.periods.unit_cost + product.plant.capacity_usage * hours
            prices[row : row + horizon] = product.periods.price - cost
    return prices


def _rows_of(shop: Workshop, limit: Limit) -> slice:
    first, span = shop.rows.of_limits[limit.name], limit.span(shop.horizon)
    return slice(first, first + (1 if limit.on.is_a_total else span.stop - span.start))
