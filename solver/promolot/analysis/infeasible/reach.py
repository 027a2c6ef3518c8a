"""The stocks that one product can reach, period by period and whatever the cost."""

import math
from bisect import bisect_left, bisect_right
from itertools import compress

import numpy as np

from promolot.analysis.infeasible.demand import Demand
from promolot.analysis.infeasible.faults import Impasse
from promolot.analysis.infeasible.lots import ROUNDING, least_sales, least_stock, possible_lots
from promolot.model.arrays import Floats, as_limits
from promolot.model.monitor import Monitor
from promolot.model.product import Product

_FEW_RANGES = 32


def find_impasse(
    product: Product, hours: Floats, demand: Demand, monitor: Monitor
) -> Impasse | None:
    """Exact for a known demand, unless there is a lot multiple or a shelf life. Else hopeful."""
    periods, opening, names = product.periods, product.plant.opening_stock, (product.name,)
    storage: list[float] = as_limits(periods.storage_limit).tolist()
    floors: list[float] = least_stock(product).tolist()
    last_limited = max((t for t, limit in enumerate(storage) if limit < math.inf), default=-1)
    least_out = (least_sales(product, demand.least) - periods.receipts).tolist()
    most_out = (demand.most - periods.receipts).tolist()
    moved = opening + np.cumsum(demand.least + periods.receipts) + np.maximum.accumulate(floors)
    slacks = (ROUNDING * moved).tolist()
    made, lead_time = possible_lots(product, hours), product.plant.lead_time

    lows, highs = [opening], [opening]  # the ends of each range of stock within reach
    capped_in, lifted_in, lifted_to = None, None, opening
    for t, (floor, ceiling, slack) in enumerate(zip(floors, storage, slacks, strict=True)):
        if not made[t] or floor > ceiling:
            return Impasse(t, names, None, None)
        lots = made[t - lead_time] if t >= lead_time else [(0.0, 0.0)]
        if t > last_limited:  # with no storage limit ahead, more stock is never worse
            lows, highs = lows[-1:], highs[-1:]
        if len(lows) > _FEW_RANGES:
            monitor.check()  # a cheap walk finishes even after Stop
        lows, highs = _union(
            _shifted(lows, [least - most_out[t] for least, _ in lots]),
            _shifted(highs, [most - least_out[t] for _, most in lots]),
            slack,
        )
        first, end = bisect_left(highs, floor - slack), bisect_right(lows, ceiling + slack)
        if first >= end:
            below = highs[first - 1] if first else None
            above = lows[end] if end < len(lows) else None
            return Impasse(t, names, below, above, capped_in, lifted_in, lifted_to)
        if highs[-1] > ceiling + slack:
            capped_in = t
        if lows[0] < floor - slack:
            lifted_in, lifted_to = t, max(lows[first], floor)
        lows, highs = lows[first:end], highs[first:end]
        lows[0], highs[-1] = max(lows[0], floor), min(highs[-1], ceiling)
    return None


def _shifted(ends: list[float], shifts: list[float]) -> list[float]:
    return sorted([end + shift for shift in shifts for end in ends])


def _union(lows: list[float], highs: list[float], slack: float) -> tuple[list[float], list[float]]:
    """With both ends sorted apart, a gap lies wherever a range begins past the end before it."""
    is_gap = [low - high > slack for low, high in zip(lows[1:], highs, strict=False)]
    return [lows[0], *compress(lows[1:], is_gap)], [*compress(highs, is_gap), highs[-1]]
