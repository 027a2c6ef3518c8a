"""Stock as a length of time: so many periods of the demand that follows."""

from collections.abc import Sequence

import numpy as np


def stock_for_cover(demand: Sequence[float], periods: float | Sequence[float]) -> tuple[float, ...]:
    """For the end of each period, the demand of the `periods` after it, which need not be whole.

    Past the horizon, demand stays at that of the last period.
    """
    ends = np.arange(1, len(demand) + 1)
    sold = np.cumsum(demand)
    until = ends + np.asarray(periods, dtype=np.float64)
    sold_by_then = np.interp(until, ends, sold) + np.maximum(until - len(demand), 0) * demand[-1]
    return tuple(float(f"{stock:.10g}") for stock in sold_by_then - sold)
