"""Periods that sold nothing because nothing was on sale."""

import numpy as np

from promolot.model.arrays import Flags, Floats
from promolot.model.history import History

_LEAST_STRETCH = 4
_SLOW_MOVER = 0.1  # where more periods than this sell nothing, that is demand


def find_closures(history: History) -> tuple[Flags, Flags]:
    """The periods that were closed, and those in a long stretch of nothing, as before a launch.

    Closed are those marked so, and a day of the week or a time of year that keeps selling nothing.
    """
    sales = history.sales_array()
    closed = np.isin(np.arange(len(sales)), list(history.closed))
    sales[closed] = np.nan
    off_sale = _stretches(sales)
    year = max(round(history.periods_a_year), 1)
    recurring = np.zeros_like(closed)
    for cycle, least in ((history.days_a_week, _LEAST_STRETCH), (year, 2)):
        if np.count_nonzero(sales == 0) >= least:
            for phase in range(min(cycle, len(sales))):
                recurring[phase::cycle] |= _stretches(sales[phase::cycle], least)
    if is_slow_mover(sales[~off_sale & ~recurring]):
        return closed, np.zeros_like(closed)
    return closed | recurring, off_sale & ~recurring


def is_slow_mover(sales: Floats) -> bool:
    return bool(np.count_nonzero(sales == 0) > _SLOW_MOVER * np.count_nonzero(sales >= 0))


def _stretches(sales: Floats, least: int = _LEAST_STRETCH) -> Flags:
    known = np.flatnonzero(~np.isnan(sales))
    found = np.zeros(len(sales), dtype=np.bool_)
    for stretch in np.split(known, np.flatnonzero(np.diff(sales[known] == 0)) + 1):
        found[stretch] = len(stretch) >= least and not sales[stretch].any()
    return found
