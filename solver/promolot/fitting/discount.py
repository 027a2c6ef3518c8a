"""How far below the regular price a level sold."""

import numpy as np

from promolot.model.history import History

_NEIGHBOURS = 6


def estimate_discount(history: History, level: str) -> float | None:
    """In percent, or None without prices. The regular price is that of the nearest quiet periods,
    so that a change of the list price is not taken for a discount.
    """
    prices = np.array(history.price, dtype=np.float64)
    priced = np.flatnonzero(prices > 0)
    quiet = np.array([period for period in priced if history.promotion[period] is None])
    promoted = [period for period in priced if history.promotion[period] == level]
    if not len(quiet) or not promoted:
        return None
    shares = [
        prices[period] / np.median(prices[quiet[np.abs(quiet - period).argsort()[:_NEIGHBOURS]]])
        for period in promoted
    ]
    percent = max(0.0, 100 * (1 - float(np.median(shares))))
    # Prices are rounded to cents, so 5% off 9.50 would come back as 4.9%.
    return round(percent, 0 if abs(percent - round(percent)) < 0.1 else 1)
