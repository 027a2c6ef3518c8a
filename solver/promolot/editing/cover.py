"""Stock as a length of time: so many periods of the demand that follows."""

from collections.abc import Collection, Sequence

import numpy as np

from promolot.editing.products import with_products
from promolot.model.portfolio import Portfolio
from promolot.time_axis.timeline import read_timeline
from promolot.time_axis.words import Unit

_DAYS = {Unit.DAY: 1, Unit.WEEK: 7}


def stock_for_cover(demand: Sequence[float], periods: float | Sequence[float]) -> tuple[float, ...]:
    """The stock at each period's end that covers the next `periods`, whole or not.

    Past the horizon, demand stays at that of the last period.
    """
    ends = np.arange(1, len(demand) + 1)
    sold = np.cumsum(demand)
    until = ends + np.asarray(periods, dtype=np.float64)
    sold_by_then = np.interp(until, ends, sold) + np.maximum(until - len(demand), 0) * demand[-1]
    return tuple(float(f"{stock:.10g}") for stock in sold_by_then - sold)


def with_cover(portfolio: Portfolio, names: Collection[str], periods: float) -> Portfolio:
    """The safety stock of the products so named covers this many periods of base demand."""
    changed = {
        at: product.with_periods(safety_stock=stock_for_cover(product.periods.baseline, periods))
        for at, product in enumerate(portfolio.products)
        if product.name in names
    }
    return with_products(portfolio, changed)


def days_in_a_period(labels: Sequence[str]) -> float | None:
    """The days in a period, or None where the labels do not tell. Days off do not count."""
    timeline = read_timeline(labels)
    if not timeline or not timeline.periods_a_year:
        return None
    if timeline.unit in _DAYS:
        return _DAYS[timeline.unit] * timeline.step
    return Unit.DAY.value / timeline.periods_a_year
