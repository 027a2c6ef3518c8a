"""The regular price in each period of a history, and how far below it the product sold."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from promolot.model.arrays import Flags, Floats
from promolot.model.history import History

LEAST_CUT = 0.029
"""A price that is less far below the regular one only wavers, unless a promotion is marked."""

_LONGEST_CUT_YEARS = 0.3  # a price that stays low for longer is the new regular price
_BELIEVABLE = (0.1, 3.0)  # times the median price


def regular_and_cut(history: History) -> tuple[Floats, Floats] | None:
    """The regular price, and the share of it that was taken off: NaN where no price is known.

    Under a promotion the regular price is the last one before it. None without prices.
    """
    prices = np.array(history.price, dtype=np.float64)
    if history.cut:
        return _with_known_cuts(prices, np.array(history.cut, dtype=np.float64))
    if not (prices > 0).any():
        return None
    relative = prices / np.median(prices[prices > 0])
    prices[(relative < _BELIEVABLE[0]) | (relative > _BELIEVABLE[1])] = np.nan
    priced = np.flatnonzero(prices > 0)
    window = max(5, round(_LONGEST_CUT_YEARS * history.periods_a_year))
    is_regular = np.zeros(len(prices), dtype=np.bool_)
    is_regular[priced] = prices[priced] > (1 - LEAST_CUT) * _envelope(prices[priced], window)
    unmarked = is_regular & np.array([name is None for name in history.promotion])
    regular = np.fmax(_carried_forward(prices, unmarked if unmarked.any() else is_regular), prices)
    return regular, 1 - prices / regular


def _with_known_cuts(prices: Floats, cuts: Floats) -> tuple[Floats, Floats]:
    """Beside a discount, a table may give the price before it or after it."""
    cuts = np.minimum(cuts, 1 - _BELIEVABLE[0])
    is_regular = (prices > 0) & (cuts < LEAST_CUT)
    if not is_regular.any():
        return np.ones(len(prices)), cuts
    return _carried_forward(prices, is_regular), cuts


def _envelope(prices: Floats, window: int) -> Floats:
    """A morphological closing: it fills dips shorter than the window and keeps every step.

    It takes a window's second highest price, so that one mistyped price makes no cut of the rest.
    """
    if len(prices) <= window:
        return np.full(len(prices), np.sort(prices)[-2:][0])
    highs = np.sort(sliding_window_view(prices, window), axis=1)[:, -2]
    padded = np.pad(highs, window - 1, constant_values=np.inf)
    envelope: Floats = sliding_window_view(padded, window).min(axis=1)
    return envelope


def _carried_forward(prices: Floats, is_regular: Flags) -> Floats:
    known = np.flatnonzero(is_regular)
    latest = np.searchsorted(known, np.arange(len(prices)), side="right") - 1
    carried: Floats = prices[known[np.maximum(latest, 0)]]
    return carried
