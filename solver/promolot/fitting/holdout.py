"""How well a model of the earlier periods forecasts the last ones."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from promolot.fitting.demand import estimate_demand
from promolot.model.arrays import Floats
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.text import tr


@dataclass(frozen=True)
class Holdout:
    rows: int
    first_period: int
    forecast: Floats
    """From `first_period` on."""
    wape: float
    """The sum of the absolute errors, as a share of the sum of the sales. Outliers count."""
    wape_without_promotions: float
    has_promotions: bool


def default_holdout(history: History) -> int:
    """Half a year, or a fifth of a shorter history."""
    return min(
        round(history.periods_a_year / 2), sum(sales is not None for sales in history.sales) // 5
    )


def hold_out(
    history: History, rows: int, is_long: Mapping[str, bool], check: Callable[[], None]
) -> Holdout:
    """Everything is estimated again without the last `rows`. Only their promotions are known.

    Raises ScenarioError where the rest is too little, or the last rows sold nothing.
    """
    last = max(period for period, sales in enumerate(history.sales) if sales is not None)
    past = sorted(period for period in history.rows if period <= last)  # later rows are plans
    first = past[-min(rows, len(past))]
    actual = history.sales_array()[first:]
    if not np.nansum(actual):
        raise ScenarioError(tr("the periods held out have no sales to compare with"))
    forecast, plain = (
        estimate_demand(each.before(first), is_long, check).expected_sales(each)[first:]
        for each in (history, history.without_promotions())
    )
    has_promotions = any(history.promotion[first : last + 1])
    return Holdout(
        rows, first, forecast, _wape(forecast, actual), _wape(plain, actual), has_promotions
    )


def _wape(forecast: Floats, actual: Floats) -> float:
    return float(np.nansum(np.abs(forecast - actual)) / np.nansum(actual))
