"""The solver's demand model, estimated: baseline × (1 + lift of the latest promotion)."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from promolot.fitting.ages import Ages, choose_durations, find_ages
from promolot.fitting.baseline import Baseline, Shape, choose_shape, fit_baseline
from promolot.fitting.curves import LEAST_QUIET_PERIODS, CurveSearch, LiftAtAge
from promolot.fitting.outliers import find_outliers
from promolot.model.arrays import Floats, Integers
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.text import tr

LEAST_PERIODS = 12

Curves = tuple[tuple[LiftAtAge, ...], ...]

_NEARLY_NOTHING = 0.005  # of the usual sales, in place of 0, so that every factor stays finite
_LEAST_FACTOR = 0.05  # a deeper dip leaves too few sales to tell the baseline from


@dataclass(frozen=True)
class DemandModel:
    baseline: Baseline
    durations: Mapping[str, int]
    curves: Curves
    """In the order of `durations`."""
    outliers: tuple[int, ...]
    """Periods that were left out."""

    def expected_sales(self, history: History) -> Floats:
        """Under the promotions of `history`, which may go on past the one that was fitted."""
        factors = _factors(self.curves, find_ages(history, self.durations))
        return self.baseline.at(np.arange(len(history))) * factors


def estimate_demand(
    history: History, is_long: Mapping[str, bool], check: Callable[[], None] = lambda: None
) -> DemandModel:
    """Raises ScenarioError where the history has too little to go on."""
    check_enough(history)
    durations = choose_durations(history, is_long)
    ages = find_ages(history, durations)
    sales = history.sales_array()
    outliers = find_outliers(sales, ages, history.periods_a_year)
    sales[sales == 0] = _NEARLY_NOTHING * np.median(sales[sales > 0])
    sales[outliers] = np.nan

    def search(shape: Shape) -> Curves:
        found = CurveSearch(sales, ages, shape, check)
        return tuple(found.curve(level) for level in range(len(durations)))

    # The shape is judged on sales with the lift taken out, so a first estimate of that comes first.
    flat = Shape(history.periods_a_year)
    curves = search(flat)
    shape = choose_shape(*_without_lift(sales, curves, ages), history.periods_a_year)
    if shape != flat:
        curves = search(shape)
    baseline = fit_baseline(shape, *_without_lift(sales, curves, ages))
    return DemandModel(baseline, durations, curves, tuple(np.flatnonzero(outliers).tolist()))


def _factors(curves: Curves, ages: Ages) -> Floats:
    factors = np.ones(len(ages.age))
    for level, curve in enumerate(curves):
        for lift in curve:
            if lift.is_kept:
                factors[ages.of(level, lift.age, lift.age)] = 1 + lift.percent / 100
    return factors


def _without_lift(sales: Floats, curves: Curves, ages: Ages) -> tuple[Integers, Floats]:
    factors = _factors(curves, ages)
    periods = np.flatnonzero(~np.isnan(sales) & (factors > _LEAST_FACTOR))
    return periods, sales[periods] / factors[periods]


def check_enough(history: History) -> None:
    known = [period for period, sales in enumerate(history.sales) if sales is not None]
    if len(known) < LEAST_PERIODS:
        cause = tr(
            "a fit needs the sales of at least {least} periods, and there are {count}",
            least=LEAST_PERIODS,
            count=len(known),
        )
        raise ScenarioError(cause)
    quiet = [period for period in known if history.promotion[period] is None]
    selling = sum(bool(history.sales[period]) for period in quiet)
    if selling < LEAST_QUIET_PERIODS:
        cause = tr(
            "lift is measured against periods with sales and no promotion. At least {least} are "
            "needed, and there are {count}",
            least=LEAST_QUIET_PERIODS,
            count=selling,
        )
        raise ScenarioError(cause)
