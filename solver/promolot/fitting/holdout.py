"""How well a model of the earlier periods forecasts the last ones."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from promolot.fitting.activity import Activity, find_activity
from promolot.fitting.borrowing import estimate_together
from promolot.fitting.demand import DemandModel
from promolot.fitting.evidence import gather_evidence
from promolot.model.arrays import Floats, Integers
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.text import tr


@dataclass(frozen=True)
class Holdout:
    periods: Integers
    """Of the rows that were held out, in time order."""
    forecast: Floats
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
    histories: Mapping[str, History],
    activities: Mapping[str, Activity],
    rows: int | None,
    check: Callable[[], None],
) -> dict[str, Holdout | ScenarioError]:
    """All is estimated again without each history's last rows, of which only the sales are hidden.

    An error stands for a history whose rest is too little, or whose last rows sold nothing.
    """
    tests: dict[str, Holdout | ScenarioError] = {}
    held, evidence, plain = {}, {}, {}
    for name, history in histories.items():
        check()
        count = default_holdout(history) if rows is None else rows
        try:
            held[name] = _last_rows(history, count)
            known = history.with_sales_before(held[name][0])
            bare = known.without_promotions()
            unaware = gather_evidence(bare, find_activity(bare, {}))
            evidence[name] = gather_evidence(known, activities[name])
            plain[name] = DemandModel(replace(unaware, is_rough=evidence[name].is_rough), check)
        except ScenarioError as error:
            tests[name] = error.within(tr("with the last {count} rows held out", count=count))
    for name, model in estimate_together(evidence, activities, check).items():
        periods = held[name]
        actual, forecast = histories[name].sales_array()[periods], model.forecast()[periods]
        tests[name] = Holdout(
            periods,
            forecast,
            _wape(forecast, actual),
            _wape(plain[name].forecast()[periods], actual),
            bool(activities[name].is_promoted[periods].any()),
        )
    return tests


def _last_rows(history: History, count: int) -> Integers:
    last = max(period for period, sales in enumerate(history.sales) if sales is not None)
    past = sorted(period for period in history.rows if period <= last)  # later rows are plans
    periods = np.array(past[-count:])
    if not np.nansum(history.sales_array()[periods]):
        raise ScenarioError(tr("the periods held out have no sales to compare with"))
    return periods


def _wape(forecast: Floats, actual: Floats) -> float:
    return float(np.nansum(np.abs(forecast - actual)) / np.nansum(actual))
